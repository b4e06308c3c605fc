"""What a student is given: a notebook, a PDF and a job file to start from. None of it comes from the solution."""

import base64
from typing import Any

import typst

from girderlib.calc import markdown
from girderlib.calc.blocks import Block, Figures, Heading
from girderlib.calc.units import Distance, LineLoad, kind_of
from girderlib.codes import CODES
from girderlib.course.assignments.roster import Student
from girderlib.course.assignments.statement import beams, statement
from girderlib.files.jobs import Job
from girderlib.model.fields import write_positions
from girderlib.report import formats
from girderlib.version import __version__

# Web, flange, flat and weld: the same for everyone, and too small for any problem.
_GUESSES = {
    "SI": ("800 x 10", "250 x 16", "100 x 10", "5 mm"),
    "US": ("32 x 3/8", "10 x 1/2", "4 x 3/8", "3/16 in"),
}
_PICTURE = b"""#set page(width: auto, height: auto, margin: 6pt)
#image(bytes(sys.inputs.svg), format: "svg", width: 640pt)"""
_IMPORTS = """\
import handcalcs.render

import girderlib as gl
from girderlib.course.assignments.rules import verdict"""
_HEAD = """\
# Your problem, with sizes that are only placeholders. Change [section], [[stiffeners]], [welds] and the
# stiffener under [supports]. Leave the rest: `project` says whose file this is.
"""


def placeholders(problem: Job) -> dict[str, Any]:
    web, flange, flat, weld = _GUESSES[problem.units]
    return {
        "section": {"web": web, "flanges": flange},
        "supports": {"stiffener": flat},
        "stiffeners": [{"size": flat, "at": write_positions(beams(problem), problem.units)}],
        "welds": {"flange": weld, "stiffener": weld},
    }


def _call(function: str, keys: dict[str, Any]) -> str:
    """Python source. Every value goes through `repr`, so a name cannot become code."""

    def source(value: Any) -> str:
        if isinstance(value, list) and isinstance(value[0], dict):
            return "[\n" + "".join(f"        {each!r},\n" for each in value) + "    ]"
        return repr(value)

    return f"{function}(\n" + "".join(f"    {key}={source(value)},\n" for key, value in keys.items()) + ")"


def _prose(block: Block) -> dict[str, Any]:
    if isinstance(block, Figures):
        # JupyterLab shows no SVG in a Markdown cell.
        drawn = {"svg": block.drawings[0][0]}
        png = typst.compile(_PICTURE, format="png", ppi=120, sys_inputs=drawn, ignore_system_fonts=True)
        attached = {"girder.png": {"image/png": base64.b64encode(png).decode()}}
        return _markdown(f"![The girder](attachment:girder.png)\n\n{markdown.render(block)}") | {
            "attachments": attached
        }
    if isinstance(block, Heading):
        return _markdown(f"{'##' if block.level else '#'} {markdown.text(block.text)}")
    return _markdown(markdown.render(block))


def _markdown(source: str) -> dict[str, Any]:
    return {"cell_type": "markdown", "source": source}


def _code(source: str) -> dict[str, Any]:
    return {"cell_type": "code", "source": source, "execution_count": None, "outputs": []}


def _first_steps(problem: Job) -> str:
    along, line = (kind_of(measure).unit(problem.units) for measure in (Distance, LineLoad))
    dead, live = (
        sum(each.udl or 0.0 for each in problem.loads if each.kind == kind) for kind in ("dead", "live")
    )
    factors = max(CODES[problem.code].factors(problem.options)[0], key=lambda row: (row.live, row.dead))
    return (
        "%%render\n"
        f"L = {(problem.span or 0.0) / along.size:g}  # {along.name}\n"
        f"w_D = {dead / line.size:g}  # {line.name}\n"
        f"w_L = {live / line.size:g}  # {line.name}\n"
        f"w_u = {factors.dead:g} * w_D + {factors.live:g} * w_L  # {line.name}, before self-weight"
    )


def _notebook(problem: Job, blocks: list[Block], saved: str) -> bytes:
    cells = [
        *map(_prose, blocks),
        _markdown("## The problem as a job\n\nRun this cell as it is."),
        _code(f"{_IMPORTS}\n\nproblem = {_call('gl.Job', problem.to_dict())}"),
        _markdown(
            "## Your working\n\nA `%%render` cell prints each line as a hand calculation. Go on from here: "
            "the reactions, the greatest moment and shear, then a trial section."
        ),
        _code(_first_steps(problem)),
        _markdown(
            "## Your girder\n\nThese sizes are placeholders, and they fail. Put in your own. A plate is width x "
            "thickness, and `stiffeners` takes as many groups as you like. Each run saves the file to hand in."
        ),
        _code(
            f"girder = {_call('problem.replace', placeholders(problem))}\n"
            f"girder.save({saved!r})\nprint(verdict(girder))"
        ),
        _markdown("The record shows each of the code's checks, to hold against your own working."),
        _code("gl.check(girder)"),
    ]
    return formats.notebook_of(
        [cell | {"id": f"cell-{number}", "metadata": {}} for number, cell in enumerate(cells, 1)]
    )


def handouts(problem: Job, student: Student, stem: str) -> dict[str, bytes]:
    """By the ending of each file's name."""
    own = problem.replace(author=student.name or None)
    blocks, footer = statement(own, student, f"{stem}.toml"), f"girderlib {__version__}"
    return {
        ".ipynb": _notebook(own, blocks, f"{stem}-girder.toml"),  # not over a starter that has been edited
        ".pdf": formats.printed([blocks], own.project, footer),
        ".toml": (_HEAD + own.replace(**placeholders(own)).to_toml()).encode(),
    }
