"""Envelopes against brute force: every combination of Table 4, on every choice of loaded lengths."""

import random
from itertools import pairwise, product

import numpy as np
import pytest
from working import analysed, exactly, job, kNm, point, udl

SPAN = 12.0  # this file works in m and kN
GRID = np.linspace(0, SPAN, 7)  # loads start, end and stand here
# Dead, leading live, other live, wind.
TABLE_4 = [(1.5, 1.5, 1.05, 0), (1.2, 1.2, 1.05, 0.6), (1.2, 1.2, 0.53, 1.2), (1.5, 0, 0, 1.5)]


def effects(force, at):
    """Of a point load, by influence lines: shear left and right of each grid point, moment, both reactions."""
    left = 1 - at / SPAN
    shears = [left - (at < GRID[1:]), left - (at <= GRID[:-1])]
    return force * np.concatenate([*shears, left * GRID - np.maximum(GRID - at, 0), [left, 1 - left]])


def pieces(load):
    """A uniform load, cut at the grid, acts on the grid as its resultants do."""
    if "point" in load:
        return [effects(number(load["point"]), number(load["at"]))]
    bays = [(a, b) for a, b in pairwise(GRID) if number(load["from"]) <= a and b <= number(load["to"])]
    return [effects(number(load["udl"]) * (b - a), (a + b) / 2) for a, b in bays]


def number(text):
    return float(text.split()[0])


def brute_force(loads, patterned):
    cases = {"dead": {}, "live": {}, "wind": {}}
    for load in loads:
        cases[load["kind"]].setdefault(load["case"], []).extend(pieces(load))
    dead, live, wind = ([np.array(each) for each in kind.values()] for kind in cases.values())
    nothing, totals = 0 * effects(0, 0), []
    for (on_dead, leading, other, on_wind), leader in product(TABLE_4, range(len(live) or 1)):
        if on_wind and not wind:
            continue
        choices = [[factor * case.sum(0) for factor in (on_dead, 0.9)] for case in dead]
        choices.append([nothing, *(on_wind * case.sum(0) for case in wind)])
        for index, case in enumerate(live):
            factor = leading if index == leader else other
            choices += [[nothing, factor * piece] for piece in (case if patterned else [case.sum(0)])]
        every = nothing[None]
        for options in choices:
            every = (every[:, None] + np.array(options)).reshape(-1, len(nothing))
        totals.append(every)
    return np.vstack(totals).max(0), np.vstack(totals).min(0)


def random_load(rng, kind):
    size, case = (
        rng.uniform(1, 30) * rng.choice([1, -1] if kind == "wind" else [1, 1, 1, -1]),
        rng.choice(["", "b"]),
    )
    if rng.random() < 0.4:
        return point(5 * size, rng.choice(GRID), kind, case=case)
    start, end = sorted(rng.sample(list(GRID), 2))
    return udl(size, kind, case=case, **{"from": f"{start} m", "to": f"{end} m"})


@pytest.mark.parametrize("patterned", [False, True])
@pytest.mark.parametrize("seed", range(25))
def test_against_brute_force(seed, patterned):
    rng = random.Random(seed)
    counts = {"dead": rng.randint(1, 3), "live": rng.randint(0, 2), "wind": rng.randint(0, 2)}
    loads = [random_load(rng, kind) for kind, count in counts.items() for _ in range(count)]
    envelope, xs = analysed(job(span="12 m", loads=loads, pattern_live=patterned)).envelope, GRID * 1000
    found = [envelope.shears(x, -1) for x in xs[1:]] + [envelope.shears(x, 1) for x in xs[:-1]]
    found += [np.divide(envelope.moments(x), 1000) for x in xs] + [envelope.reactions(end) for end in (0, 1)]
    assert np.transpose(found) / 1000 == pytest.approx(np.array(brute_force(loads, patterned)), abs=1e-8)

    # The peaks, which are found without searching, bound the envelope everywhere and are reached.
    for start, end in ((0, 12_000), (1500, 7000)):
        fine = [x for x in range(0, 12_001, 20) if start <= x <= end]
        shear = max(max(envelope.shear(a, 1), envelope.shear(b, -1)) for a, b in pairwise(fine))
        assert envelope.greatest_shear(start, end)[0] == exactly(shear)
        for sign in (1, -1):
            moment = max(0, *(sign * envelope.moments(x)[sign < 0] for x in fine))
            # Within 10 mm of a peak, 150 kN/m lowers the moment by less than 7500 Nmm.
            assert -1e-3 <= sign * envelope.greatest_moment(sign, start, end).moment - moment < 7500


@pytest.mark.parametrize(("patterned", "shear"), [(True, 1.5 * 10 * 20_000 / 8), (False, 0)])
def test_patterning_raises_the_shear_at_midspan(patterned, shear):
    assert analysed(job(loads=[udl(10, "live")], pattern_live=patterned)).envelope.shear(10_000) == exactly(
        shear
    )


@pytest.mark.parametrize(
    ("loads", "most", "least"),
    [
        ([], 1.5 * 2, 0.9 * 2),
        ([udl(-10, "wind")], 1.5 * 2, 0.9 * 2 - 15),
        ([udl(10, "live"), udl(4, "live")], 3 + 21, 1.8),
        ([udl(10, "live", case="a"), udl(4, "live", case="A")], 3 + 21, 1.8),
        ([udl(10, "live", case="a"), udl(4, "live", case="b")], 3 + 15 + 4.2, 1.8),
        ([udl(10, "wind", case="a"), udl(4, "wind", case="b")], 3 + 15, 1.8),
        ([udl(10, "live"), udl(10, "wind")], 1.2 * 22, 1.8),
        ([udl(10), udl(-4)], 3 + 6, 1.8 + 6),
        ([udl(10, case="a"), udl(-4, case="b")], 3 + 10, 1.8 - 4),
    ],
)
def test_combinations_by_hand(loads, most, least):
    envelope = analysed(job(loads=loads, self_weight="2 kN/m")).envelope
    assert envelope.moments(10_000) == exactly((most * 50 * kNm, least * 50 * kNm))


def test_self_weight_counts_the_stiffeners():
    girder = job(
        self_weight=True,
        supports={"stiffener": "200 x 16"},
        stiffeners=[{"size": "100 x 10", "spacing": "5 m"}],
    )
    volume = 52_000 * 20_000 + 2000 * (4 * 3200 + 6 * 1000)
    assert analysed(girder).self_weight == exactly(volume * 7850e-9 * 9.81 / 20_000)
