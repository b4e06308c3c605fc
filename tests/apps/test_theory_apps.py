"""The theory apps' widgets, without a browser."""

import itertools

import pytest

from girderlib.apps.bending_panel import BendingApp
from girderlib.apps.shear_panel import ShearPanelApp
from girderlib.theories import bending, shear

CORNERS = [
    dict(zip(("aspect", "slenderness", "width", "heft"), corner, strict=True))
    for corner in itertools.product((0.3, 4), (40, 400), (0.05, 0.6), (0.5, 30))
]


@pytest.mark.parametrize(
    ("kind", "theories"), [(ShearPanelApp, shear.THEORIES), (BendingApp, bending.THEORIES)]
)
def test_every_theory_has_a_result_at_the_ends_of_the_sliders(kind, theories):
    app = kind()
    for corner, theory in zip(CORNERS * 2, itertools.cycle(theories)):
        app.set(theory=theory, **corner)
        assert app.shown, app._notice.widget.value
        assert b"nan" not in app.record("HTML").partition(b"<body>")[2]


def test_every_published_test_loads():
    app = ShearPanelApp()
    assert len(app.picker.tests) >= 20
    for name in app.picker.tests:
        app.picker.set(name)
        assert app.picker.value == name
        assert "failed at" in app._figures.widget.value
