"""The manual's examples run, and its lists are complete."""

import re
import runpy
import sys
from pathlib import Path

import pytest

import girderlib as gl
from girderlib.calc.check import Rule
from girderlib.codes import CODES
from girderlib.files import examples

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def text(name):
    return (ROOT / "docs" / name).read_text("utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_run_and_links_lead_somewhere(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    source = page.read_text("utf-8")
    for number, block in enumerate(re.findall(r"```python\n(.*?)```", source, re.S)):
        (script := tmp_path / f"example_{number}.py").write_text(block, "utf-8")
        runpy.run_path(str(script))
    links = re.findall(r"\]\((?!https?:|#)([^)#]+)", source)
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_every_public_name_and_example_is_described():
    assert [name for name in gl.__all__ if f"{name}" not in text("python.md") + "__version__"] == []
    assert [name for name in examples.names() if f"`{name}`" not in text("commands.md")] == []


def test_the_index_of_equations_is_current():
    wanted = runpy.run_path(str(ROOT / "docs" / "index_equations.py"))["pages"]()
    stale = [name for name, page in wanted.items() if text(f"equations/{name}") != page]
    assert stale == [], "run python docs/index_equations.py"


@pytest.mark.parametrize("name", CODES)
def test_a_code_page_lists_every_check_and_option(name):
    package = type(CODES[name]).__module__
    modules = [module for path, module in sys.modules.items() if f"{path}.".startswith(f"{package}.")]
    found = [
        each
        for module in modules
        for value in vars(module).values()
        for each in (value if isinstance(value, tuple) else [value])
    ]
    words = {each.id for each in found if isinstance(each, Rule)} | set(CODES[name].options.names())
    page = text(f"{package.split('.')[2]}.md")
    assert "shear" in words or len(words) > 3
    assert sorted(word for word in words if f"`{word}`" not in page) == []
