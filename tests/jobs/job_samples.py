"""Jobs for the tests in this folder."""

import tomllib
from pathlib import Path

import pytest

import girderlib as gl

HERE = Path(__file__).parent
LIVE = {"kind": "live", "udl": "30 kN/m"}
SECTION = {"web": "1820 x 16", "flanges": "610 x 50"}
PLAIN = {"span": "20 m", "steel": "E250", "loads": [LIVE], "section": SECTION}
FORCES = {"span": None, "loads": None, "bracing": "5 m", "forces": [{"moment": "900 kNm", "shear": "80 kN"}]}


def job(**keys):
    return gl.Job(**PLAIN | keys)


def faults(**keys):
    with pytest.raises(gl.InputError) as refused:
        job(**keys)
    return {fault.field: fault.message for fault in refused.value.faults}


def keys_of(name):
    return tomllib.loads((HERE / f"{name}.toml").read_text(encoding="utf-8"))
