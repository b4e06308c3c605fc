"""Format 1 keeps its keys and their meanings, and its page describes them."""

import re
import tomllib

import pytest
from job_samples import HERE, keys_of

import girderlib as gl
from girderlib.codes import CODES
from girderlib.model import tables
from girderlib.model.steel import Plate

PAGE = (HERE.parents[1] / "docs" / "job-file.md").read_text(encoding="utf-8")
BLOCKS = re.findall(r"```toml\n(.*?)```", PAGE, re.S)
TABLES = {
    "": gl.Job,
    "web_steel": tables.Steel,
    "loads": tables.Load,
    "forces": tables.Forces,
    "section": tables.Plates,
    "supports": tables.Supports,
    "end_post": tables.EndPost,
    "stiffeners": tables.Stiffeners,
    "longitudinal_stiffeners": tables.LongitudinalStiffeners,
    "diagonal_stiffeners": tables.DiagonalStiffeners,
    "welds": tables.Welds,
    "design": tables.Design,
}


def used(value, table=""):
    if isinstance(value, list):
        return {pair for each in value for pair in used(each, table)}
    if not isinstance(value, dict):
        return set()
    return {pair for key, each in value.items() for pair in {(table, key)} | used(each, key)}


def analysed(name):
    job = gl.load(HERE / f"{name}.toml")
    return CODES[job.code].check(job).analysis


def test_the_kept_jobs_use_every_key():
    every = TABLES | {"options": CODES["IS 800"].options}
    wanted = {(name, key) for name, table in every.items() for key in table.names()}
    assert wanted - used([keys_of("every_key"), keys_of("every_key_forces")]) == set()


def test_no_table_is_overlooked():
    defined = {each for each in vars(tables).values() if isinstance(each, type) and each is not tables.Table}
    known = {base for table in TABLES.values() for base in table.__mro__}
    assert {each for each in defined if issubclass(each, tables.Table)} <= known


def test_steel_and_plates_mean_what_they_say():
    section = analysed("every_key").section
    assert section.web == Plate(2250, 16, 300, 440)
    assert (section.top, section.bottom) == (Plate(750, 50, 230, 410), Plate(650, 40, 240, 410))


def test_each_end_overrides_the_common_support():
    left, right = analysed("every_key").girder.ends
    assert (left.stiffener.plate, left.stiffener.weld) == (Plate(280, 25, 330, 490), 8)
    assert (right.stiffener.plate, right.stiffener.weld) == (Plate(270, 20, 330, 490), 10)
    assert (left.bearing, left.rotation_held, left.twist_held) == (100, True, False)
    assert (right.bearing, right.rotation_held, right.twist_held) == (150, False, True)
    assert (left.post.at, right.post.at, left.projection) == (-300, 30_300, 400)


def test_stiffeners_and_braces_stand_where_they_are_put():
    analysis = analysed("every_key")
    girder = analysis.girder
    spaced = [(x, 1, 6) for x in (10_000, 13_000, 16_000, 19_000)]
    assert [(each.at, each.sides, each.weld) for each in girder.stiffeners] == [(7000, 2, 7), *spaced]
    assert [(each.at, each.sides) for each in girder.longitudinals] == [(0.2, 2)]
    assert [panel.extent for panel in analysis.panels if panel.diagonal] == [(10_000, 13_000)]
    assert analysis.braces(1) == list(range(0, 30_001, 5000))
    assert analysis.braces(-1) == [0, 10_000, 20_000, 30_000]


def test_loads_give_the_reactions_found_by_hand():
    analysis = analysed("every_key")
    dead, live, wind, factored = 9 * 15 + 150 * 23 / 30, 300 * 23 / 30, -12 * 15, 2 * 15
    most, least = 1.5 * (dead + live) + factored, 0.9 * dead + 1.5 * wind + factored
    assert analysis.envelope.reactions(0) == pytest.approx((most * 1e3, least * 1e3))
    loaded = next(station for station in analysis.stations if station.x == 7000)
    assert (loaded.push, loaded.bearing, loaded.rotation_held) == (225e3, 200, True)


def test_welds_options_and_limits_are_read():
    job = gl.load(HERE / "every_key.toml")
    assert list(dict(job.welds).values()) == [10, 6, True, 480, 150, 100, 80, 120]
    assert keys_of("every_key")["options"].items() <= dict(job.options).items()
    assert (job.design.intermediate_stiffeners, job.design.max_depth, job.shown_in) == (False, 2500, "US")


def test_forces_are_used_as_given():
    analysis, kip = analysed("every_key_forces"), 4448.2216152605
    assert [cut.moment for cut in analysis.cuts] == pytest.approx([0, -2500 * kip * 304.8])
    assert [panel.shear for panel in analysis.panels] == pytest.approx([200 * kip, 180 * kip])
    assert [(bool(panel.ends), panel.spacing) for panel in analysis.panels] == [
        (True, 1828.8),
        (False, 1828.8),
    ]
    assert [(each.place, each.length) for each in analysis.segments] == [("Pier", 3810)]
    assert [each.push for each in analysis.stations if each.end] == pytest.approx([210 * kip])
    assert (analysis.section.web.width, analysis.section.top.thickness) == (1524, 38.1)


@pytest.mark.parametrize("block", BLOCKS, ids=range(len(BLOCKS)))
def test_each_job_on_the_page_is_checked(block):
    assert gl.check(gl.Job(**tomllib.loads(block))).checks


def test_the_page_names_every_key():
    named = set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", PAGE))))
    assert {key for table in TABLES.values() for key in table.names()} - named == set()
    assert len(BLOCKS) >= 2
