"""The start page, which lists the app notebooks by their own metadata."""

import json
from html import escape
from pathlib import Path

from girderlib.version import __version__

_PACKAGE = Path(__file__).parents[1]
# A wheel carries the notebooks inside the package; a checkout has them beside it.
NOTEBOOKS = _PACKAGE / "notebooks" if (_PACKAGE / "notebooks").is_dir() else _PACKAGE.parent / "notebooks"


def _cards(folder: str, prefix: str) -> str:
    about = {
        path.name: json.loads(path.read_bytes())["metadata"].get("girderlib")
        for path in (NOTEBOOKS / folder).glob("*.ipynb")
    }
    listed = sorted((card["order"], name, card) for name, card in about.items() if card)
    return "".join(
        f'<a class="gl-card" href="{prefix}{folder}/{name}"><b>{escape(card["title"])}</b>{escape(card["summary"])}</a>'
        for _, name, card in listed
    )


def start_page(prefix: str = "../") -> str:
    """`prefix` leads from the page to the notebooks' folder."""
    style = (_PACKAGE / "apps" / "assets" / "start.css").read_text("utf-8")
    return (
        f'<style>{style}</style><main class="gl-start"><header><h1>girderlib</h1>'
        "<p>Learn, check and design steel plate girders, with every step shown as a hand calculation.</p></header>"
        f"<h2>Apps</h2><nav>{_cards('apps', prefix)}</nav>"
        f"<h2>Lessons</h2><nav>{_cards('lessons', prefix)}</nav>"
        f"<footer>Version {__version__}. Not certified: "
        "a qualified engineer must check any result before it is built.</footer></main>"
    )
