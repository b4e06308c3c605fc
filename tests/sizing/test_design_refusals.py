"""When there is no design, or no time for one."""

import re

import pytest
from design_problems import textbook

import girderlib as gl


def refusal(problem):
    with pytest.raises(gl.NoDesign) as raised:
        gl.design(problem)
    return str(raised.value)


def test_a_depth_that_binds_is_named_with_one_that_is_enough():
    message = refusal(textbook(design={"max_depth": "400 mm", "min_web_thickness": "8 mm"}))
    assert "design.max_depth (400 mm)" in message and "min_web_thickness" not in message
    assert re.search("bending|deflection", message)
    enough = re.search(r"A depth of (.+?) is enough", message)[1]
    assert gl.design(textbook(design={"max_depth": enough, "min_web_thickness": "8 mm"})).ok


@pytest.mark.parametrize(
    ("keys", "table", "key"),
    [
        ({"section": {"web": "600 x 6"}}, "section", "web"),
        ({"section": {"flanges": "100 x 6"}, "design": {"max_depth": "1500 mm"}}, "section", "flanges"),
        (
            {"section": {"web": "2000 x 8"}, "design": {"intermediate_stiffeners": False}},
            "design",
            "intermediate_stiffeners",
        ),
        ({"design": {"thicknesses": [6]}}, "design", "thicknesses"),
        ({"supports": {"stiffener": "40 x 6"}}, "supports", "stiffener"),
        ({"welds": {"flange": "2 mm"}}, "welds", "flange"),
    ],
)
def test_the_limit_that_is_named_does_relieve(keys, table, key):
    problem = textbook(**keys)
    assert f"Without {table}.{key}" in refusal(problem)
    assert gl.design(problem.replace(**{table: {key: None}})).ok


def test_a_grid_past_the_limit_is_refused_before_any_search():
    calls = []
    with pytest.raises(gl.InputError, match="20,000,000"):
        gl.design(textbook(design={"depth_step": "1 mm", "width_step": "1 mm"}), progress=calls.append)
    assert not calls


def test_progress_is_a_share_and_can_stop_the_search():
    shares = []

    def stop(share):
        shares.append(share)
        if len(shares) == 20:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        gl.design(textbook(), progress=stop)
    assert len(shares) == 20 and all(0 <= share <= 1 for share in shares)
