"""What holds of every design."""

from itertools import pairwise

import pytest
from design_problems import random_problem, textbook
from working import analysed

import girderlib as gl


def assert_kept(problem, job):
    def holds(given, now):
        if isinstance(given, dict):
            return all(holds(value, now[key]) for key, value in given.items())
        return now[: len(given)] == given if isinstance(given, list) else now == given

    assert holds(problem.to_dict(), job.to_dict())
    for side in ("left", "right"):
        if given := problem.supports.value(side, "stiffener"):
            assert job.supports.value(side, "stiffener") == given


def assert_within_limits(problem, job):
    limits, given, section = problem.design, problem.section, analysed(job).section
    web, flanges = given and given.web, given and (given.flanges or given.top_flange)
    if not (web and flanges):
        assert section.depth <= (limits.max_depth or 1e9) + 1e-6
    if not web:
        assert section.web.thickness >= (limits.min_web_thickness or 0)
    if not flanges:
        assert (limits.min_flange_width or 0) <= section.top.width <= (limits.max_flange_width or 1500)
    added = job.stiffeners[len(problem.stiffeners) :]
    if problem.forces:
        assert not added or (limits.intermediate_stiffeners and not problem.stiffeners)
        return
    loaded = {round(load.at) for load in problem.loads if load.point}
    plain = [(x, group) for group in added for x in group.at if round(x) not in loaded]
    assert not plain or (limits.intermediate_stiffeners and not problem.stiffeners)
    assert all(group.sides == limits.stiffener_sides for _, group in plain)
    if limits.one_stiffener_size:
        assert len({group.size for _, group in plain}) <= 1
    if limits.equal_spacing and plain and not loaded:
        panels = [end - start for start, end in pairwise([0, *sorted(x for x, _ in plain), problem.span])]
        assert max(panels) - min(panels) <= 1


@pytest.mark.parametrize("seed", [*range(9), *range(10, 16)])
def test_any_problem_gives_a_sound_design_or_a_reason(seed, tmp_path):
    problem = random_problem(seed)
    try:
        best = gl.design(problem)
    except gl.NoDesign as reason:
        assert str(reason).startswith("No girder")
        return
    best.job.save(tmp_path / "best.toml")
    again = gl.check(gl.load(tmp_path / "best.toml"))
    assert again.ok and again.mass_kg == pytest.approx(best.mass_kg)
    assert_kept(problem, best.job)
    assert_within_limits(problem, best.job)
    assert gl.design(problem).job == best.job
    best.save(tmp_path / "best.html")
    assert "The design" in (tmp_path / "best.html").read_text(encoding="utf-8")
    assert all(gl.check(each.job).ok for each in best.alternatives)


def test_the_greatest_depth_counts_both_of_unequal_flanges():
    # A web of 750 is too shallow, and one of 1500 makes 1500 + 50 + 32 = 1582.
    flanges = {"top_flange": "700 x 50", "bottom_flange": "690 x 32"}
    problem = textbook(section=flanges, design={"max_depth": "1582 mm", "depth_step": "750 mm"})
    assert gl.design(problem).job.section.web.width == 1500
    with pytest.raises(gl.NoDesign, match="max_depth"):
        gl.design(problem.replace(design={"max_depth": "1570 mm"}))
