"""What must hold for any panel, and what is refused."""

from math import inf, nan

import numpy as np
import pytest

from girderlib.calc.errors import InputError
from girderlib.theories.plate import Rib, best_position, buckle, needed_rigidity

MIXED = {"aspect": 1.3, "direct": 1, "shear": 0.4}


def same(one, other, factor=1):
    assert buckle(**one).k == pytest.approx(factor * buckle(**other).k, rel=1e-3)


def test_only_the_mix_of_stresses_matters():
    same(MIXED, MIXED | {"direct": 250, "shear": -100}, 250)


@pytest.mark.parametrize("aspect", [0.1, 0.4])
def test_a_panel_turned_on_its_side(aspect):
    upright = {"aspect": aspect, "shear": 1, "ends": "clamped", "longitudinal": [(0.3, 2 * aspect)]}
    same(
        {"aspect": 1 / aspect, "shear": 1, "flanges": "clamped", "transverse": [(0.3, 2)]}, upright, aspect**2
    )


def test_a_panel_upside_down():
    same(MIXED | {"longitudinal": [(0.3, 8, 0.1)]}, MIXED | {"direct": -1, "longitudinal": [(0.7, 8, 0.1)]})


def test_the_ends_of_the_range_of_rigidity():
    same(MIXED, MIXED | {"longitudinal": [Rib(0.3, 0)], "transverse": [Rib(0.01, 0)]})
    same(MIXED | {"transverse": [(0.4, 1e9)]}, MIXED | {"transverse": [(0.4, inf)]})


@pytest.mark.parametrize("strips", [2, 5, 10])
def test_rigid_stiffeners_make_square_cells(strips):
    ribs = [(n / strips, inf) for n in range(1, strips)]
    assert buckle(aspect=1, direct=1, psi=1, longitudinal=ribs).k == pytest.approx(4 * strips**2, rel=1e-3)


def test_restraint_never_weakens():
    ks = [buckle(**MIXED, longitudinal=[(0.3, rigidity)]).k for rigidity in (0, 1, 5, 25, inf)]
    assert ks == sorted(ks)


def test_the_needed_rigidity_gives_its_share():
    rigidity = needed_rigidity(**MIXED, at=0.5, share=0.9, direction="transverse")
    same(MIXED | {"transverse": [(0.5, rigidity)]}, MIXED | {"transverse": [(0.5, inf)]}, 0.9)
    assert needed_rigidity(aspect=2, direct=1, psi=1, at=0.5, direction="transverse") == 0  # on a nodal line


def test_the_shape_in_compression_is_a_product_of_sines():
    shape = buckle(aspect=3, direct=1, psi=1).shape(31, 11)
    sines = np.outer(np.sin(np.linspace(0, np.pi, 11)), np.sin(np.linspace(0, 3 * np.pi, 31)))
    assert shape * np.sign(shape[5, 5]) == pytest.approx(sines, abs=1e-3)


def test_the_first_row_is_the_compression_edge():
    assert abs(buckle(aspect=0.3, direct=1).shape(21, 21)).max(axis=1).argmax() < 10


def test_tension_does_not_buckle():
    result = buckle(aspect=1, direct=-1, psi=0)
    assert (result.k, result.buckles, result.converged) == (inf, False, True)
    assert "does not buckle" in repr(result) and "does not buckle" in result._repr_html_()
    assert not result.shape(5, 4).any()


@pytest.mark.parametrize("shear", [0.05, 1e-4])
def test_it_says_when_it_has_not_converged(shear):
    result = buckle(aspect=1, direct=-1, psi=1, shear=shear)
    assert not result.converged and result.warnings and "NOT CONVERGED" in repr(result)


@pytest.mark.parametrize(
    ("field", "change"),
    [
        *(("aspect", {"aspect": bad}) for bad in (0.09, 21, nan, "1", None, True, 10**400)),
        ("direct", {"direct": 0, "shear": 0}),
        ("shear", {"shear": inf}),
        ("psi", {"psi": 2}),
        ("flanges", {"flanges": "free"}),
        ("ends", {"ends": 1}),
        *(
            ("longitudinal", {"longitudinal": bad})
            for bad in (0.2, (0.2, 5), [(0.2,)], [(0.2, 5), (0.201, 5)])
        ),
        ("longitudinal[1].at", {"longitudinal": [(300, 5)]}),
        ("transverse[2].rigidity", {"transverse": [(0.2, 5), (0.5, -1)]}),
        ("transverse[1].area", {"transverse": [(0.2, 5, nan)]}),
        ("longitudinal", {"aspect": 20, "longitudinal": [(n / 30, 5) for n in range(1, 30)]}),
    ],
)
def test_refusals_name_the_field(field, change):
    with pytest.raises(InputError) as error:
        buckle(**MIXED | change)
    assert [fault.field for fault in error.value.faults] == [field]


def test_refusals_of_the_searches():
    with pytest.raises(InputError, match="share"):
        needed_rigidity(**MIXED, at=0.2, share=1)
    with pytest.raises(InputError, match="direction"):
        best_position(**MIXED, direction="diagonal")
    with pytest.raises(InputError, match="does not buckle"):
        best_position(aspect=1, direct=-1, psi=1)
