"""The screen may let a bad girder through, but never stops a good one."""

import random

import numpy as np
import pytest
from design_problems import random_problem

import girderlib as gl
from girderlib.codes import CODES
from girderlib.codes.screen import Sections
from girderlib.sizing.demands import LeastForces
from girderlib.sizing.search import Search

OPEN = {"section": None, "design": None, "stiffeners": None, "supports": None}


def passing_girders(seed):
    """Random girders close to a design, where a condition that is too strict would show."""
    rng = random.Random(seed)
    problem = random_problem(seed).replace(**OPEN).replace(units="SI", design={"equal_spacing": True})
    try:
        best = gl.design(problem).job
    except gl.NoDesign:
        return
    for _ in range(25):
        (d, t_w), (b, t_f) = best.section.web, best.section.flanges
        web = f"{d + rng.choice([-50, 0, 0, 50])} x {t_w + rng.choice([0, 0, 1, 4])}"
        flanges = f"{b + rng.choice([-20, 0, 0, 10, 60])} x {t_f + rng.choice([-1, 0, 0, 2])}"
        if (result := gl.check(best.replace(section={"web": web, "flanges": flanges}))).ok:
            yield problem, result


@pytest.mark.parametrize("seed", range(100, 108))
def test_a_girder_that_passes_is_never_screened_out(seed):
    for problem, result in passing_girders(seed):
        job = result.job
        # With its plates given and nothing else, the search must still find a girder.
        plates = problem.replace(section=job.to_dict()["section"])
        search = Search(plates, CODES[job.code])
        sections, forces = screened(search)
        for rule, condition in search.screen.conditions():
            assert np.all(condition(sections, forces)), rule.id
        assert search.stiffening.possible_webs().all()
        assert search.best()
        assert Search(job, CODES[job.code]).best()


def screened(search):
    stock = search.stock
    return Sections(stock.webs, stock.flanges), LeastForces(
        search.demands, stock.web_areas + stock.flange_areas
    )


@pytest.mark.parametrize("seed", range(110, 116))
def test_given_stiffeners_do_not_screen_out_the_web_that_they_suit(seed):
    best = gl.design(random_problem(seed).replace(**OPEN).replace(welds=None))
    search = Search(best.job.replace(section={"web": None}), CODES[best.job.code])
    (depth, thickness), webs = best.job.section.web, search.stock.webs
    chosen = np.isclose(webs.width, depth) & np.isclose(webs.thickness, thickness)
    assert search.stiffening.possible_webs()[chosen].tolist() == [True]
