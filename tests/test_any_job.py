"""What must hold for any job under any current code, however unsafe, slender, tiny or huge."""

import json
import math
import re
from itertools import pairwise

import pytest
from random_jobs import random_job
from working import analysed, job, point, udl

import girderlib as gl
from girderlib.calc.blocks import Table
from girderlib.calc.sheet import Given, Step
from girderlib.comparing.codes import current_codes
from girderlib.model.shares import moment_table

CASES = [(code, seed) for code in current_codes() for seed in range(200)]


def numbers(result):
    for entry in result.sheet.walk():
        if isinstance(entry, Step):
            yield from entry.arguments.items()
        if isinstance(entry, Step | Given):
            yield entry.symbol, entry.value
        elif isinstance(entry, gl.Check) and entry.demand is not None:
            yield from ((entry.id, entry.demand), (entry.id, entry.capacity))


def tables(result):
    yield from (entry() for entry in result.sheet.walk() if callable(entry))
    if envelope := analysed(result.job).envelope:
        for loaded in envelope.arrangements[1] + envelope.arrangements[-1]:
            for x in (*envelope.breaks, envelope.span / 2):
                yield moment_table(loaded, x, "SI", "")


def assert_no_residue(result, least=1e-9):
    assert not [(name, each) for name, each in numbers(result) if 0 < abs(each) < least]
    for table in tables(result):
        assert isinstance(table, Table)
        assert not [cell for row in table.rows for cell in row if re.search("×10⁻[¹²³].|^-0$", cell)]


def ratio(check):
    return math.inf if check.ratio is None else check.ratio


def ratios(result):
    """The worst ratio of each rule, and whether any place fails it."""
    found = {}
    for check in result.checks:
        worst = max(found.get(check.id, 0), ratio(check))
        found |= {check.id: worst, f"{check.id} fails": found.get(f"{check.id} fails", False) or not check.ok}
    return found


@pytest.mark.parametrize(("code", "seed"), CASES)
def test_any_job(code, seed):
    result = gl.check(random_job(seed, code))
    assert result.ok == result.governing.ok
    assert all(math.isfinite(each) for _, each in numbers(result))
    assert all(min(each.demand, each.capacity) >= 0 for each in result.checks if each.demand is not None)
    text = json.dumps(result.to_dict(), allow_nan=False)
    assert json.loads(text) == result.to_dict()
    assert "-0.0," not in text
    assert_no_residue(result)


@pytest.mark.parametrize(("code", "seed"), CASES)
def test_units_and_direction_do_not_matter(code, seed):
    result, metric, mirrored = (
        gl.check(random_job(seed, code, **keys)) for keys in ({}, {"units": "SI"}, {"mirrored": True})
    )
    assert [each.id for each in metric.checks] == [each.id for each in result.checks]
    assert [ratio(each) for each in metric.checks] == pytest.approx(
        [ratio(each) for each in result.checks], rel=1e-9
    )
    # Places are kept to a millionth of a millimetre, and high shear is found by a search.
    assert ratios(mirrored) == pytest.approx(ratios(result), rel=1e-6)
    in_order = "shear", "web_thickness", "stiffener_stiffness", "stiffener_field_force"
    for id in () if result.job.forces else in_order:
        along, back = ([ratio(each) for each in one.checks if each.id == id] for one in (result, mirrored))
        assert back[::-1] == pytest.approx(along, rel=1e-6)


@pytest.mark.parametrize(("code", "seed"), CASES)
def test_more_gravity_load_never_helps(code, seed):
    results = [gl.check(random_job(seed, code, gravity=True, more=more)) for more in (1, 1.25, 4)]
    governing = [result.governing.severity for result in results]
    assert governing == sorted(governing)
    # Most of these girders fail on something gross, which would hide a fault in any other rule.
    for lighter, heavier in pairwise(map(ratios, results)):
        for id in {each.id for each in results[0].checks if each.kind != "detailing"}:
            assert heavier[id] >= lighter[id] * (1 - 1e-9), id


def stretch(w, start, end, kind):
    return udl(w, kind, **{"from": f"{start} m", "to": f"{end} m"})


CANCELLING = {
    "uniform": [udl(7.3, "dead")],
    "no shear between": [point(33.3, 7.1, "live"), point(33.3, 20.2, "live")],
    "antisymmetric": [stretch(7.7, 0, 13.65, "dead"), stretch(-7.7, 13.65, 27.3, "dead")],
    "self-balanced": [point(-10.1, 3.3, "dead"), point(20.2, 5.5, "dead"), point(-10.1, 7.7, "dead")],
    "on the supports": [point(77.7, 0, "dead"), point(12.3, 27.3, "live")],
    "points that cancel": [point(each, 9.1, "dead") for each in (0.0001, 0.0002, -0.0003)],
    "uniform loads that cancel": [udl(each, "live") for each in (0.1, 0.2, -0.3)],
    "wind that just lifts": [
        udl(1.1, "dead"),
        udl(-0.66, "wind"),
        point(1.1, 4, "dead"),
        point(-0.66, 4, "wind"),
    ],
}


@pytest.mark.parametrize("loads", CANCELLING.values(), ids=CANCELLING)
@pytest.mark.parametrize("patterned", [False, True])
@pytest.mark.parametrize("self_weight", [False, True])
def test_forces_that_cancel_are_exactly_zero(loads, patterned, self_weight):
    keys = {"span": "27.3 m", "bracing": "3.9 m", "stiffeners": [{"size": "100 x 10", "spacing": "2.1 m"}]}
    girder = job("600 x 10", "250 x 16", loads=loads, pattern_live=patterned, self_weight=self_weight, **keys)
    assert_no_residue(gl.check(girder), 1e-6)
