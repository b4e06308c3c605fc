"""The design search under EN 1993."""

import random
from itertools import product

import numpy as np
import pytest
from working import example, forces, point, sides, udl

import girderlib as gl
from girderlib.codes import CODES
from girderlib.codes.screen import Sections
from girderlib.sizing.demands import LeastForces
from girderlib.sizing.search import Search

PROBLEMS = {
    "braced": {"loads": [udl(60, "live")], "bracing": "continuous"},
    "column": {"loads": [udl(20, "dead"), point(500, 4, "live", bearing="150 mm")], "bracing": "4 m"},
    "uplift": {"loads": [udl(10, "dead"), udl(-30, "wind")], "bottom_bracing": "6 m"},
    "hybrid": {"loads": [udl(90, "live")], "bracing": "3 m", "web_steel": "S235"},
    "forces": {"forces": [forces(-2500, 900, reaction="900 kN")], "bottom_bracing": "4 m"},
}


def problem(**keys):
    return gl.Job(**{"code": "EN 1993", "steel": "S355", "span": "12 m"} | keys)


def test_the_example_passes():
    assert example("eurocode-girder").ok


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_design_passes_and_the_screen_keeps_the_good_girders_near_it(name):
    rng, job = random.Random(0), problem(**PROBLEMS[name])
    best = gl.design(job).job
    assert gl.check(best).ok
    (d, t_w), (b, t_f) = best.section.web, best.section.flanges
    for _ in range(20):
        web = f"{d + rng.choice([-50, 0, 0, 50])} x {t_w + rng.choice([0, 0, 1, 4])}"
        section = {
            "web": web,
            "flanges": f"{b + rng.choice([-20, 0, 10, 60])} x {t_f + rng.choice([-1, 0, 2])}",
        }
        if gl.check(girder := best.replace(section=section)).ok:
            search = Search(girder, CODES["EN 1993"])
            stock = search.stock
            least = LeastForces(search.demands, stock.web_areas + stock.flange_areas)
            for rule, condition in search.screen.conditions():
                assert np.all(condition(Sections(stock.webs, stock.flanges), least)), rule.id


@pytest.mark.parametrize(("load", "bracing"), [(40, "continuous"), (110, "2 m"), (25, "ends")])
def test_a_design_is_the_lightest_of_a_small_grid(load, bracing):
    thicknesses = [6, 12, 20]
    limits = {
        "max_depth": "1300 mm",
        "depth_step": "300 mm",
        "thicknesses": thicknesses,
        "width_step": "100 mm",
    }
    limits |= {"min_flange_width": "200 mm", "max_flange_width": "400 mm", "intermediate_stiffeners": False}
    keys = {"supports": {"stiffener": "90 x 16"}, "welds": {"flange": "6 mm"}, "design": limits}
    job = problem(span="8 m", loads=[udl(load, "live")], bracing=bracing, **keys)
    results = (
        gl.check(job.replace(section={"web": f"{d} x {t_w}", "flanges": f"{b} x {t_f}"}))
        for d, t_w, b, t_f in product((300, 600, 900, 1200), thicknesses, (200, 300, 400), thicknesses)
    )
    assert gl.design(job).mass_kg == pytest.approx(min(each.mass_kg for each in results if each.ok))


def test_the_search_counts_the_flanges_of_an_unstiffened_web():
    keys = {
        "section": {"web": "900 x 6", "flanges": "300 x 30"},
        "design": {"intermediate_stiffeners": False},
    }
    best = gl.design(problem(span="5 m", bracing="continuous", loads=[udl(180)], **keys))
    web_alone = 0.83 * 86.4 * 6 * (235 / 355) ** 0.5 * 6 * 355 / 3**0.5
    assert best.ok
    assert sides(best, "shear")[0] > web_alone
