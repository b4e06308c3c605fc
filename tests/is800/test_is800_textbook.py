"""Textbook examples 8.1 and 8.2, against the corrected figures of the rule sheet."""

import pytest
from working import analysed, example, failures, kN, kNm, near, sides, value, values, worst


def first(**keys):
    return example("unstiffened-web-as-printed", **{"self_weight": "6.940 kN/m", **keys})


def second(**keys):
    return example("point-loads-as-printed", **{"self_weight": "8.548 kN/m", **keys})


def ratio(expected, tolerance=0.01):
    return pytest.approx(expected, abs=tolerance)


def found(result, symbols, *titles):
    return [value(result, symbol, *titles) for symbol in symbols.split()]


def test_self_weights_of_the_three_plates():
    assert analysed(first(self_weight=True, supports=None).job).self_weight == near(6.940)
    assert analysed(second(self_weight=True, stiffeners=None).job).self_weight == near(8.548)


def test_first_as_the_book_assumed():
    result = first(self_weight="5.25 kN/m", options={"yield_by_thickness": False})
    assert sides(result, "bending") == near((8268.75 * kNm, 12962.5 * kNm))
    assert worst(result, "shear").demand == near(1653.75 * kN)


def test_first_bending_shear_and_deflection():
    result = first()
    assert analysed(result.job).section.top.fy == 230
    assert [value(result, "b/t_f"), 8.4 * value(result, "epsilon_f")] == near([5.94, 8.76])
    assert sides(result, "bending") == near((8395.5 * kNm, 11925.5 * kNm))
    assert found(result, "tau_cr lambda_w V_cr I_z") == near([74.74, 1.390, 2176.5 * kN, 6.138e10])
    assert sides(result, "shear") == near((1679.1 * kN, 1978.6 * kN))
    assert sides(result, "deflection") == near((17.82, 66.7))


def test_first_with_the_rejected_web():
    result = first(section={"web": "1820 x 12"})
    assert found(result, "tau_cr lambda_w V_cr") == near([42.04, 1.853, 918.2 * kN])
    assert "shear" in failures(result)


def test_first_with_16_mm_flats():
    result = first(supports={"stiffener": "224 x 16"})
    assert found(result, "F_w F_cdw") == near([909.1 * kN, 352.3 * kN])
    assert found(result, "A_x r_x") == near([12288, 104.15])
    assert [values(result, name, "Supports", "Left")[-1] for name in ("KL/r", "f_cd")] == near(
        [12.23, 227.27]
    )
    assert worst(result, "stiffener_buckling").capacity == near(2792.7 * kN)
    assert sides(result, "stiffener_bearing") == near((770.0 * kN, 1520 * kN))
    assert sides(result, "stiffener_contact") == near((1679.1 * kN, 1900 * kN))
    assert sides(result, "torsional_stiffness") == near((189.47e6, 133.19e6))


def test_first_welds():
    result = first()
    assert value(result, "q_v") == near(390.1)
    assert worst(result, "flange_weld").capacity == near(1060.5)
    assert sides(result, "flange_weld_size") == (10, 8)
    assert value(result, "T_d") == near(916.4 * kN)
    assert worst(result, "stiffener_weld").demand == near(234.5)


def test_first_verdict():
    result = first()
    assert failures(result) == {"torsional_stiffness", "flange_weld_size"}
    assert sides(result, "torsional_stiffness") == near((189.47e6, 149.84e6))
    expected = {"torsional_stiffness": 1.26, "bending": 0.70, "shear": 0.85}
    expected |= {"stiffener_buckling": 0.56, "stiffener_contact": 0.79, "deflection": 0.27}
    assert {id: worst(result, id).ratio for id in expected} == ratio(expected)


def test_first_repaired():
    result = example("unstiffened-web-repaired", self_weight="6.940 kN/m")
    assert result.ok
    assert worst(result, "torsional_stiffness").ratio == ratio(0.92)


def test_second_bending_shear_and_deflection():
    result = second()
    assert value(result, "w") + 1.5 * 8.548 == near(81.82)
    assert found(result, "b/t_f I_z") == near([7.34, 1.1439e11])
    assert sides(result, "bending") == near((14560.0 * kNm, 18034.1 * kNm))
    assert found(result, "k_v tau_cr lambda_w V_cr") == near([8.590, 78.52, 1.356, 2826.7 * kN])
    assert sides(result, "shear") == near((1992.3 * kN, 2569.7 * kN))
    assert sides(result, "deflection") == near((37.49, 100))
    live = [load for load in result.job.to_dict()["loads"] if load["kind"] == "live"]
    assert worst(second(loads=live), "deflection").demand == near(25.32)


def test_second_bare_web():
    result = second()
    assert worst(result, "web_bearing", "Left").capacity == near(2272.7 * kN)
    assert worst(result, "web_buckling", "Left").capacity == near(366.4 * kN)
    assert found(result, "KL/r f_cd", "Supports") == near([341, 13.67])
    assert sides(result, "web_bearing", "Load at 7") == near((765 * kN, 909.1 * kN))
    assert sides(result, "web_buckling", "Load at 7") == near((765 * kN, 514.1 * kN))


@pytest.mark.parametrize(("bearing", "enough"), [("1.1 m", False), ("1.2 m", True)])
def test_second_would_need_a_bearing_over_1100_mm(bearing, enough):
    loads = [
        load | {"bearing": bearing} if "at" in load else load for load in second().job.to_dict()["loads"]
    ]
    assert worst(second(loads=loads), "web_buckling", "Load").ok == enough


def test_second_stiffeners_and_welds():
    result = second()
    assert sides(result, "stiffener_stiffness") == near((11.197e6, 10.074e6))
    assert found(result, "q_v q_s") == near([375.6, 512])
    assert value(second(self_weight=False), "q_v") == near(339.3)
    assert worst(result, "flange_weld").capacity == near(1060.5)
    assert sides(result, "flange_weld_size") == (10, 8)
    assert sides(result, "stiffener_weld") == near((512 / 2, 795.4))


def test_second_passes_stiffness_by_the_literal_reading():
    result = second(options={"stiffener_web_thickness": "least"})
    assert value(result, "t_min") == pytest.approx(14.7, abs=0.05)
    # The check value 8.68e6 is for 14.7 mm exactly, and the need goes with the cube.
    assert worst(result, "stiffener_stiffness").demand == near(8.68e6 * (value(result, "t_min") / 14.7) ** 3)
    assert "stiffener_stiffness" not in failures(result)
    needs = values(result, "I_min", "Intermediate")
    assert [11.197e6 / max(needs), 11.197e6 / min(needs)] == pytest.approx([1.3, 2.9], abs=0.05)


def test_second_verdict():
    result = second()
    assert failures(result) == {
        "web_buckling",
        "support_stiffener",
        "flange_weld",
        "flange_weld_size",
        "stiffener_stiffness",
    }
    assert (result.governing.id, result.governing.ratio) == ("web_buckling", ratio(5.45, 0.02))
    assert worst(result, "web_buckling", "Load").ratio == ratio(1.49)
    assert worst(result, "flange_weld", "Load").ratio == ratio(1.52)
    expected = {"stiffener_stiffness": 1.11, "bending": 0.81, "shear": 0.78, "deflection": 0.37}
    assert {id: worst(result, id).ratio for id in expected} == ratio(expected)
    assert second(supports={"rotation_held": False}).governing.ratio == ratio(10.72, 0.02)


def test_second_repaired():
    assert example("point-loads-repaired", self_weight="8.548 kN/m").ok


def test_bundled_examples_with_their_real_weight():
    assert failures(example("unstiffened-web-as-printed")) == {"torsional_stiffness", "flange_weld_size"}
    assert example("point-loads-as-printed").governing.ratio == ratio(5.45, 0.02)
    assert all(
        example(name).ok for name in ("unstiffened-web-repaired", "point-loads-repaired", "tension-field")
    )
    assert worst(example("tension-field"), "shear", "Panel 2").clause == "8.4.2.2(b)"
