"""Values worked by hand from the rules quoted by Fujii et al. (1971), and what must hold between them."""

from itertools import pairwise
from math import sqrt

import pytest
from working import checked, checks, exactly, failures, near, sides, spaced, value

import girderlib as gl
from girderlib.codes.japanese import aij_equations as aij
from girderlib.codes.japanese import bridges, jnr, jra, ship

KGF, TF, CM4 = 0.0980665, 98.0665, 1e4  # kgf/cm2 and tf/cm2 in MPa


def panel(code, web, flanges="400 x 20", moment=1e8, shear=0.0, **keys):
    given = [{"moment": f"{moment} Nmm", "shear": f"{shear} N", "panel": "inner"}]
    keys = {"steel": "SS41", "span": None, "load_level": None, "bottom_bracing": "continuous"} | keys
    return checked(web, flanges, code=code, forces=given, **keys)


def building(web, **keys):
    return panel("AIJ 1970", web, steel={"fy": "2.4 tf/cm2", "fu": "4.1 tf/cm2"}, **keys)


def lines(*levels, size="100 x 10"):
    return [{"size": size, "level": level} for level in levels]


def railway_curve(x, grade):
    column = jnr.TABLE[grade]
    return jnr.sigma_ca(x, column.compression * KGF, column.slope * KGF, column.x_1, column.x_2) / KGF


def test_allowable_compression():
    railway = panel("JNR 1970", "1600 x 10", bracing="6 m")  # l/b = 15, Aw/Af = 2
    assert sides(railway, "lateral_buckling")[1] == near(994 * KGF)
    assert sides(panel("JRA 1964", "500 x 10", bracing="8 m"), "lateral_buckling")[1] == near(1060 * KGF)


@pytest.mark.parametrize(
    ("grade", "x_2", "line", "hyperbola", "plateau"),
    [("SS41", 130, 434.0, 437.9, 1250), ("SM50", 115, 562.5, 559.5, 1700), ("SM53", 105, 671.6, 671.2, 1900)],
)
def test_the_railway_curve(grade, x_2, line, hyperbola, plateau):
    assert (railway_curve(x_2, grade), railway_curve(x_2 + 1e-6, grade)) == near((line, hyperbola))
    curve = [railway_curve(x / 4, grade) for x in range(1, 1200)]
    assert curve[0] == max(curve) == exactly(plateau)
    assert all(after <= before * 1.01 for before, after in pairwise(curve))


@pytest.mark.parametrize(
    ("grade", "limit", "stress"),
    [("SS41", 30, 760), ("SS50", 30, 790), ("SM53", 27, 979.4), ("SM58", 25, 1150)],
)
def test_the_highway_curve_ends_at_its_limit(grade, limit, stress):
    keys = {"steel": grade, "stiffeners": None if grade == "SS50" else spaced(500)}
    at, beyond = (panel("JRA 1964", "500 x 10", bracing=f"{400 * limit + e} mm", **keys) for e in (0, 10))
    assert at.ok and sides(at, "lateral_buckling")[1] == near(stress * KGF)
    assert failures(beyond) == {"lateral_slenderness"}


@pytest.mark.parametrize(
    ("code", "grade", "expected"),
    [
        ("JNR 1970", "SMA41", (1250, 1400, 800)),
        ("JNR 1970", "SM50", (1700, 1900, 1100)),
        ("JNR 1970", "SMA50", (1900, 2100, 1200)),
        ("JRA 1964", "SS41", (1300, 1400, 800)),
        ("JRA 1964", "SS50", (1600, 1700, 1000)),
        ("JRA 1964", "SM50Y", (2000, 2100, 1200)),
        ("JRA 1964", "SM58", (2400, 2600, 1500)),
        ("AIJ 1970", "SM53", (2400, 2400, 2400 / sqrt(3))),
    ],
)
def test_allowable_stresses(code, grade, expected):
    result = panel(code, "500 x 10", steel=grade, stiffeners=None if grade == "SS50" else spaced(500))
    assert [c.capacity / KGF for c in checks(result, "bending") + checks(result, "shear")] == near(expected)


@pytest.mark.parametrize("sign", [1, -1])
def test_stresses_with_unequal_flanges(sign):
    axis = (8000 * 10 + 10_000 * 520 + 4000 * 1030) / 22_000  # below the top face
    inertia = 10e9 / 12 + 600 * 20**3 / 12 + 8000 * (axis - 10) ** 2
    inertia += 10_000 * (axis - 520) ** 2 + 4000 * (axis - 1030) ** 2
    result = panel("JNR 1970", "1000 x 10", ("400 x 20", "200 x 20"), sign * 1e8, stiffeners=spaced(900))
    faces = [1e8 * axis / inertia, 1e8 * (1040 - axis) / inertia][::sign]
    assert [check.demand for check in checks(result, "bending")] == exactly(faces)
    assert any("in compression" in each for each in result.warnings) == (sign < 0)


@pytest.mark.parametrize(
    ("code", "inertia", "constant"), [("JNR 1970", 239.06, 2700), ("JRA 1964", 209.53, 2800)]
)
def test_bridge_stiffeners(code, inertia, constant):
    result = panel(code, "1500 x 10", shear=600 * KGF * 15_000, stiffeners=spaced(1000))
    assert sides(result, "stiffener_stiffness")[0] == near(inertia * CM4)
    assert sides(result, "stiffener_spacing") == near((1000, 10 * constant / sqrt(600)))
    assert sides(panel(code, "1500 x 10", stiffeners=spaced(1100)), "stiffener_stiffness")[0] == near(
        50 * CM4
    )
    assert [bridges.J(1500, d) for d in (1500, 3000, 1e9)] == [5, 5, 5]


def test_a_web_that_needs_no_stiffeners_needs_no_spacing():
    assert panel("JRA 1964", "600 x 10", shear=4e5, stiffeners=spaced(9000, "150 x 12")).ok


def test_railway_web_limits():
    assert [jnr.lambda_stiffened(s * KGF, 0) for s in (1250, 1700, 1900, 0)] == near([152.7, 131, 123.9, 200])
    assert [jnr.lambda_unloaded(s * KGF) for s in (800, 1100, 1200, 0)] == near([70.7, 60.3, 57.7, 110])

    def limit(**keys):
        return sides(panel("JNR 1970", "1500 x 10", **keys), "web_thickness")[1]

    for grade, bare, stiffened in (("SS41", 70, 155), ("SM50", 60, 130), ("SM53", 55, 125)):
        assert (limit(steel=grade), limit(steel=grade, moment=4e9, stiffeners=spaced(900))) == (
            bare,
            stiffened,
        )
    assert limit(options={"flange_loaded": False}) == 110
    cases = [(3000, 0.2, 1e8), (3000, 0.8, -1e8), (3010, 0.2, 1e8), (3000, 0.2, -1e8), (3000, 0.3, 1e8)]
    found = [limit(stiffeners=spaced(a), longitudinal_stiffeners=lines(at), moment=M) for a, at, M in cases]
    assert found == [250, 250, 200, 200, 200]


def test_highway_web_limits_go_with_the_root_of_yield():
    rows = (160, 259, 52, 207, 306, 49, 55, 202)
    columns = {grade: sum(column, ()) for grade, column in jra.STIFFENED.items()}
    for grade, fy in (("SS41", 2300), ("SM50", 3200), ("SM50Y", 3600), ("SM53", 3600), ("SM58", 4600)):
        assert columns[grade] == pytest.approx([row * sqrt(2300 / fy) for row in rows], abs=1.2)
    assert all(list(row) == sorted(row, reverse=True) for row in zip(*columns.values(), strict=True))
    assert sides(panel("JRA 1964", "500 x 10"), "web_thickness") == (50, 60)


def test_highway_portions_and_their_relief():
    inertia = 10 * 3000**3 / 12 + 2 * 8000 * (1510**2 + 400 / 12)
    keys = {"stiffeners": spaced(1500), "longitudinal_stiffeners": lines(0.16, 0.34)}
    result = panel("JRA 1964", "3000 x 10", moment=325 * KGF * inertia / 1500, **keys)  # a quarter of 1300
    found = [each for check in checks(result, "web_portion") for each in (check.demand, check.capacity)]
    assert found == near([48, 98, 54, 110, 198, 202])
    assert sides(result, "web_thickness") == (300, 306) and "b3" in result.not_checked[0]


def test_bridge_longitudinals():
    def needed(code, spacing, **keys):
        keys |= {"stiffeners": spaced(spacing), "longitudinal_stiffeners": lines(0.2)}
        return sides(panel(code, "2000 x 10", **keys), "longitudinal_stiffness")[0] / CM4

    assert [needed("JNR 1970", 2000), needed("JRA 1964", 2000), needed("JRA 1964", 400)] == near(
        [400, 454, 0]
    )
    printed = needed(
        "JRA 1964", 2000, shear=49 * KGF * 20_000, options={"longitudinal_spacing": "called for"}
    )
    assert printed == near(200 * (2.4 * 4 - 0.13))  # d = 2800/7 = 400 cm


@pytest.mark.parametrize(("depth", "share"), [(1300, 1), (1500, 0.9173), (2500, 0.4053)])
def test_building_webs_in_bending(depth, share):
    assert value(building(f"{depth} x 10"), "sigma_0") == near(share * 1.6 * TF)


@pytest.mark.parametrize(("depth", "share"), [(700, 1), (1000, 0.9594), (1500, 0.5708)])
def test_building_webs_in_shear(depth, share):
    result = building(f"{depth} x 10", stiffeners=spaced(depth))
    assert sides(result, "shear")[1] == near(share * 1.6 * TF / sqrt(3))
    assert bool(checks(result, "web_interaction")) == (depth > 710)


def test_building_interaction():
    inertia = 10 * 1500**3 / 12 + 2 * 8000 * (760**2 + 400 / 12)
    result = building("1500 x 10", moment=100 * inertia / 750, shear=40 * 15_000, stiffeners=spaced(1500))
    expected = (100 / (0.9173 * 1.6 * TF)) ** 2 + (40 * sqrt(3) / (0.5708 * 1.6 * TF)) ** 2
    assert sides(result, "web_interaction")[0] == near(expected) and failures(result) == {"web_interaction"}


def test_the_shortcut_is_kept_for_pure_bending():
    keys = {"flanges": ("200 x 12", "600 x 40"), "web": "1350 x 10"}
    assert value(building(**keys), "sigma_0") < 0.9 * 1.6 * TF
    assert value(building(**keys, options={"stocky_in_bending": "always"}), "sigma_0") == near(1.6 * TF)


def test_building_curves():
    assert [aij.k_1(p) for p in (0, 1, 2)] == near([4, 9.333, 32])
    for curve, x, ends in ((aij.sigma_0, 56, (0.6040, 0.6059)), (aij.tau_0, 74, (0.6004, 0.6026))):
        assert (curve(x - 1e-6, 1), curve(x, 1)) == near(ends)
        values = [curve(x / 8, 1) for x in range(1, 2400)]
        assert max(values) == 1 and all(after <= before * 1.01 for before, after in pairwise(values))
    for beta in (0.3, 0.9, 1, 1.1, 4):
        assert aij.beta_e(aij.k_2_stiffened(aij.k_2(beta), 1, 0.2, beta, 0)) == exactly(beta)


def test_building_stiffeners():
    for spacing, inertia in ((500, 385), (999.999, 55), (2000, 55)):
        result = building("1000 x 10", stiffeners=spaced(spacing))
        assert sides(result, "stiffener_stiffness")[0] == near(inertia * CM4)
    flat = lines(0.2, size="100 x 11.00917")  # mu = 20
    result = building("2000 x 10", stiffeners=spaced(2000), longitudinal_stiffeners=flat)
    assert (value(result, "k_2"), value(result, "beta_e")) == near((15.182, 0.6910))
    assert sides(result, "stiffener_stiffness")[0] == near(220 * (1 / 0.691**2 - 0.5) * CM4)
    assert value(result, "p") == near(0.4) and len(checks(result, "web_interaction")) == 2
    assert any("no upper bound" in each for each in result.warnings)


@pytest.mark.parametrize(
    ("beta", "delta", "repaired", "printed"),
    [(0.5, 0.1, 3.27, 8.77), (1, 0.1, 5.58, 17.07), (1, 0.05, 6.97, 43.7), (1.5, 0.05, 10.80, 1879)],
)
def test_building_longitudinals(beta, delta, repaired, printed):
    keys = {
        "stiffeners": spaced(2000 * beta),
        "longitudinal_stiffeners": lines(0.2, size=f"100 x {200 * delta}"),
    }
    for reading, expected in (("repaired", repaired), ("printed", printed)):
        result = building("2000 x 10", options={"longitudinal_exponent": reading}, **keys)
        assert round(value(result, "i_0") / 10, len(f"{expected}".partition(".")[2])) == expected
        assert ("longitudinal_stiffness" not in failures(result)) == (10 / sqrt(3) > expected)


@pytest.mark.parametrize(
    ("depth", "spacing", "length", "position", "thickness"),
    [
        (2, 0.8, 105, "unstiffened", 12.5),
        (1, 0.2, 165, "unstiffened", 10),
        (1, 0.1, 166, "unstiffened", 10.5),
        (2, 1.0, 50, "beside the bottom", 12.1),
        (1, 3.0, 275, "between stiffeners", 13.9),
    ],
)
def test_ships(depth, spacing, length, position, thickness):
    web = ship.ship_web(
        depth=f"{depth} m", spacing=1e3 * spacing, ship_length=f"{length} m", position=position
    )
    assert web.thickness == exactly(thickness) and "Repaired" in web._repr_html_()


def test_the_ship_table_is_ordered_and_bounded():
    assert all(C_2 < C_1 < C_3 for C_1, C_2, C_3 in zip(*ship.POSITIONS.values(), strict=True))
    assert all(list(row) == sorted(row) for row in ship.POSITIONS.values())
    for key, wrong in (("ship_length", "276 m"), ("depth", 2.0), ("position", "deck"), ("units", "cgs")):
        with pytest.raises(gl.InputError) as refusal:
            ship.ship_web(**{"depth": "2 m", "spacing": "1 m", "ship_length": "200 m", key: wrong})
        assert refusal.value.faults[0].field == key
