"""The design search under AISC 360."""

import random
from itertools import product

import numpy as np
import pytest
from aisc_jobs import ASD, FIELD, forces, point, udl

import girderlib as gl
from girderlib.codes import CODES
from girderlib.codes.screen import Sections
from girderlib.sizing.demands import LeastForces
from girderlib.sizing.search import Search

LOADS = [udl(1, "dead"), udl(2, "live")]
PROBLEMS = {
    "plain": {},
    "ASD": {"options": ASD, "bracing": "20 ft"},
    "field": {"options": FIELD, "loads": [*LOADS, point(60, 20, "live", bearing="6 in")]},
    "uplift": {"loads": [*LOADS, udl(-3, "wind")], "bottom_bracing": "20 ft"},
    "hybrid": {"web_steel": "A36"},
    "load by a support": {"loads": [*LOADS, point(40, 0.5, "live")], "supports": {"twist_held": True}},
    "given forces": {"loads": [], "forces": forces(3000, 250, reaction="250 kip"), "options": FIELD},
    "SI": {"units": "SI", "span": "12 m"},
}


def problem(**keys):
    given = {"code": "AISC 360", "units": "US", "span": "40 ft", "steel": "A572-50", "bracing": "10 ft"}
    return gl.Job(**given | {"loads": LOADS} | keys)


def size(plate):
    return f"{plate[0]} x {plate[1]}"


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_design_passes_and_no_girder_near_it_that_passes_is_screened_out(name):
    job = problem(**PROBLEMS[name])
    best, rng = gl.design(job).job, random.Random(0)
    assert gl.check(best).ok
    (h, t_w), (b, t_f), passed = best.section.web, best.section.flanges, 0
    for _ in range(12):
        web = h + rng.choice([-25, 0, 25]), t_w + rng.choice([0, 0, 2])
        flange = b + rng.choice([-10, 0, 10, 40]), t_f + rng.choice([-1, 0, 2])
        section = {"web": f"{size(web)} mm", "flanges": f"{size(flange)} mm"}
        if gl.check(best.replace(section=section)).ok:
            search, passed = Search(job.replace(section=section), CODES[job.code]), passed + 1
            sections = Sections(search.stock.webs, search.stock.flanges)
            least = LeastForces(search.demands, search.stock.web_areas + search.stock.flange_areas)
            assert [
                rule.id for rule, met in search.screen.conditions() if not np.all(met(sections, least))
            ] == []
            assert search.best()
    assert passed


def test_sizes_are_round_in_the_units_of_the_job():
    us, si = gl.design(problem()).job, gl.design(problem(**PROBLEMS["SI"])).job
    for job, step in ((us, 25.4 / 16), (si, 1)):
        sizes = np.array([*job.section.web, *job.section.flanges, job.welds.flange]) / step
        assert sizes == pytest.approx(sizes.round())


@pytest.mark.parametrize(
    "keys",
    [{}, {"options": ASD}, {"bracing": "ends"}, {"supports": {"twist_held": True, "bearing": "12 in"}}],
)
def test_a_proven_design_is_the_lightest_of_every_girder(keys):
    thicknesses = [0.25, 0.5, 0.875]
    grid = {"max_depth": "50 in", "depth_step": "12 in", "outstand_step": "2 in", "thicknesses": thicknesses}
    grid |= {"min_flange_width": "8 in", "max_flange_width": "16 in", "width_step": "4 in"}
    job = problem(span="30 ft", design=grid | {"intermediate_stiffeners": False}, **keys)

    def volume(girder):
        (h, t_w), (b, t_f), flat = girder
        return 360 * (h * t_w + 2 * b * t_f) + (4 * h * flat[0] * flat[1] if flat else 0)

    def checked(web, flange, flat):
        section = {"web": size(web), "flanges": size(flange)}
        return gl.check(job.replace(section=section, supports={"stiffener": size(flat) if flat else "none"}))

    flats = [None, *product((2, 4, 6), thicknesses)]
    girders = product(product((12, 24, 36, 48), thicknesses), product((8, 12, 16), thicknesses), flats)
    lightest = next(result for each in sorted(girders, key=volume) if (result := checked(*each)).ok)
    best = gl.design(job)
    assert best.proven
    assert best.mass_kg == pytest.approx(lightest.mass_kg, rel=1e-9)
