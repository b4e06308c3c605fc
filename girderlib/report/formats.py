"""A record as the bytes of a file."""

import json
from collections.abc import Mapping, Sequence
from html import escape
from pprint import pformat

from girderlib.calc import html as markup
from girderlib.calc.blocks import Block
from girderlib.report.record import Record

_PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{title}</title>
<style>body {{ max-width: 920px; margin: 24px auto; padding: 0 16px; }}</style>
{style}
</head>
<body>
{body}
</body>
</html>
"""


def page(blocks: Sequence[Block], title: str) -> bytes:
    return _PAGE.format(title=escape(title), style=markup.stylesheet(), body=markup.body(blocks)).encode()


def printed(parts: Sequence[Sequence[Block]], title: str, footer: str, author: str = "") -> bytes:
    from girderlib.report.pdf import typeset

    return typeset(parts, title, footer, author)


def html(record: Record) -> bytes:
    return page(record.blocks(), record.title)


def pdf(record: Record) -> bytes:
    return printed(
        [record.first_page(), record.later_pages()], record.title, record.footer, record.job.author
    )


def notebook(record: Record) -> bytes:
    """A notebook that holds the record, and makes it again when it is run."""
    job, call = (record.design.search.job, "design") if record.design else (record.job, "check")
    keys = "".join(
        f"    {key}={pformat(value, width=100, sort_dicts=False)},\n".replace(
            "\n ", "\n" + " " * (len(key) + 6)
        )
        for key, value in job.to_dict().items()
    )
    shown = {"text/html": markup.fragment(record.blocks()), "text/plain": record.verdict().word}
    output = {"output_type": "execute_result", "execution_count": 2, "metadata": {}, "data": shown}
    sources = {
        "job": f"import girderlib as gl\n\njob = gl.Job(\n{keys})",
        "record": f"result = gl.{call}(job)\nresult",
    }
    cells = [
        {
            "cell_type": "code",
            "id": name,
            "metadata": {},
            "source": source,
            "execution_count": count,
            "outputs": outputs,
        }
        for count, (name, source), outputs in zip((1, 2), sources.items(), ([], [output]), strict=True)
    ]
    return notebook_of(cells)


def notebook_of(cells: Sequence[Mapping[str, object]]) -> bytes:
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    document = {"cells": cells, "metadata": {"kernelspec": kernel}, "nbformat": 4, "nbformat_minor": 5}
    return json.dumps(document, indent=1, ensure_ascii=False).encode()
