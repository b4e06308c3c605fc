"""The girder app's widgets, without a browser."""

import re
from pathlib import Path

import pytest

import girderlib as gl
from girderlib.apps import girder
from girderlib.apps.girder import GirderApp
from girderlib.files import examples

EVERY_KEY = sorted((Path(__file__).parents[1] / "jobs").glob("every_key*.toml"))


@pytest.fixture
def app():
    app = GirderApp()
    app.lay_out([app.form.widget], app.view.widgets, app.tools)
    app.open_example(examples.FIRST)
    return app


def type_in(app, path, text):
    app.form.field(path).editor.value = text


def headline(app):
    return re.sub(r"<[^>]+>", " ", app.view.headline.widget.value)


def test_every_key_of_a_job_survives_the_form(app):
    assert len(EVERY_KEY) >= 2
    for path in [*EVERY_KEY, *map(examples.path, examples.names())]:
        job = gl.load(path)
        app.open(job)
        assert app.result.job == job
        assert app.result.to_dict() == gl.check(job).to_dict()


def test_changing_units_does_not_change_the_girder(app):
    type_in(app, "section.web", "1820 x 16")
    type_in(app, "welds.flange", "10")
    type_in(app, "units", "US")
    assert app.result.job.section.web == (1820, 16)
    assert app.result.job.welds.flange == 10
    assert "lb" in headline(app)


@pytest.mark.parametrize(
    ("text", "bracing"),
    [
        ("5 m", 5000),
        ("at 5 m", (5000,)),
        ("7 m, 13 m", (7000, 13000)),
        ("7, 13 m", (7000, 13000)),
        ("7 m;13000 mm", (7000, 13000)),
        ("Continuous", "continuous"),
        ("", "ends"),
    ],
)
def test_bracing_as_typed(app, text, bracing):
    type_in(app, "bracing", text)
    assert app.result.job.bracing == bracing


@pytest.mark.parametrize("text", ["7,13 m", "7, 13", "7, 13 m, 15"])
def test_a_doubtful_list_is_refused(app, text):
    type_in(app, "bracing", text)
    assert app.result is None
    assert "Top flange bracing" in headline(app)


def test_all_faults_stand_beside_their_fields(app):
    type_in(app, "span", "20")
    type_in(app, "loads[1].udl", "5 kN")
    marked = {path for path, _, each in app.form.fields("", "") if "gl-invalid" in each.widget._dom_classes}
    assert marked == {"span", "loads[1].udl"}


def test_an_unexpected_error_reaches_the_page(app, monkeypatch):
    monkeypatch.setattr(girder, "check", lambda job: 1 / 0)
    type_in(app, "span", "21 m")
    assert app.result is None
    assert "NO RESULT" in headline(app)
    assert "ZeroDivisionError" in app._notice.widget.value


def designed(app):
    app.designer.start()
    app.designer.thread.join()
    return app.result


def test_design_keeps_what_is_ticked(app):
    app.designer._keep["web"].set(True)
    result = designed(app)
    assert result.ok and result.job.section.web == (1820, 16)
    assert result.mass_kg < 14406


def test_a_design_that_fails_or_is_stopped_leaves_the_inputs(app, monkeypatch):
    type_in(app, "design.max_depth", "300 mm")
    before = app.form.get()
    designed(app)
    assert "max_depth" in app._notice.widget.value
    monkeypatch.setattr(app.designer._stop, "is_set", lambda: True)
    designed(app)
    assert "Stopped" in app._notice.widget.value
    assert app.form.get() == before


def test_a_download_leaves_the_note_on_the_steel(app):
    app.form.code.editor.value = "EN 1993"
    app._save_record(".html")
    assert "the nearest, S235, is used" in app._notice.widget.value
