"""The stiffeners of several rule sets side by side, and beside the plate solver."""

import math
from collections.abc import Sequence

from girderlib.calc.blocks import Block, Cell, Heading, Table, Text
from girderlib.calc.document import Writer
from girderlib.calc.equation import equation
from girderlib.calc.figures import number_text, show
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Inertia, Length, Ratio, System, kind_of
from girderlib.codes.shared.flats import flats
from girderlib.comparing.stiffeners import LEVEL, Answer, Demand, Web
from girderlib.model.fields import Size
from girderlib.report.svg import SOFT, STEEL, WEB, Canvas
from girderlib.theories.plate import buckle


@equation("")
def gamma(I_s: Inertia, d: Length, t_w: Length) -> Ratio:
    """Rigidity of the stiffener over that of the web."""
    return 10.92 * I_s / (d * t_w**3)


def _rigidity(size: Size, sides: int, web: Web) -> float:
    return gamma(flats(Sheet(), *size, sides, web.thickness).stiffness, web.depth, web.thickness)


def _size(size: Size | None, system: System) -> str:
    unit = kind_of(Length).unit(system).size
    return " × ".join(number_text(each / unit, 3) for each in size) if size else "–"


def drawing(web: Web, answers: Sequence[Answer], system: System) -> str:
    """Each transverse stiffener in plan, all to one scale."""
    canvas, pitch = Canvas(810, "The transverse stiffener of each rule set"), 810 / len(answers)
    widest = max((each.transverse.size.width for each in answers if each.transverse.size), default=100.0)
    scale = min(66 / (widest + web.thickness / 2), 2.0)
    for number, answer in enumerate(answers):
        x, half = pitch * (number + 0.5), web.thickness * scale / 2
        canvas.box(x - pitch / 2 + 8, 98 - half, pitch - 16, 2 * half, WEB, stroke=SOFT, stroke_width=0.6)
        if size := answer.transverse.size:
            for top in (98 - half - size.width * scale, 98 + half)[: web.sides]:
                canvas.box(
                    x - size.thickness * scale / 2, top, size.thickness * scale, size.width * scale, STEEL
                )
        canvas.text(x, 16, answer.code.edition.partition(":")[0], font_weight="bold")
        canvas.text(x, 184, _size(size, system))
    return canvas.svg(192)


def _why(demand: Demand) -> str:
    return demand.remark or (f"{demand.check.title} ({demand.check.clause})" if demand.check else "")


def table(web: Web, answers: Sequence[Answer], system: System) -> list[Block]:
    unit, blocks = kind_of(Length).unit(system).name, list[Block]()
    for kind, sides in (("transverse", web.sides), ("longitudinal", 1))[: 1 + web.longitudinal]:
        rows: list[list[Cell]] = []
        for answer in answers:
            demand: Demand = getattr(answer, kind)
            rigidity = number_text(_rigidity(demand.size, sides, web), 3) if demand.size else ""
            name = answer.code.edition + " (historical)" * answer.code.historical
            rows.append([name, answer.steel, _size(demand.size, system), rigidity, _why(demand)])
        blocks.append(
            Table(
                ["Rule set", "Steel", f"Flat, {unit}", "Rigidity γ", "Set by"],
                rows,
                "llrrL",
                f"The least {kind} stiffener",
            )
        )
    failing = [
        (
            a.code.edition,
            {c.title.lower() for c in a.calculation.sheet.checks if not c.ok and "weld" not in c.id},
        )
        for a in answers
        if a.calculation
    ]
    blocks += [
        Text("; ".join(sorted(titles)) + ".", f"{name} still fails:", "small")
        for name, titles in failing
        if titles
    ]
    note = "Each rule set takes its nearest grade of steel, "
    note += "and one that factors its loads takes these as live load. Welds are left out."
    return [Heading("Side by side"), *blocks, Text(note, style="small")]


def working(answer: Answer, system: System) -> list[Block]:
    blocks: list[Block] = [Heading(answer.code.edition), Text(answer.code.standing, style="small")]
    if answer.calculation is None:
        return [*blocks, Text(answer.transverse.remark, "Not covered.")]
    writer = Writer(system, answer.calculation.analysis.job.code)
    for topic in (entry for entry in answer.calculation.sheet.entries if isinstance(entry, Sheet)):
        if any(
            check.id.startswith(("stiffener_", "longitudinal_")) and "weld" not in check.id
            for check in topic.checks
        ):
            blocks += [Heading(topic.title, 2), *writer.blocks(topic, 3)]
    return blocks


def solver(web: Web, answers: Sequence[Answer], system: System) -> list[Block]:
    aspect = web.spacing / web.depth
    cases = {"transverse": ("Two panels in shear, with the stiffener between them", web.sides)}
    cases |= (
        {"longitudinal": ("One panel in bending, with the stiffener at a fifth of its depth", 1)}
        if web.longitudinal
        else {}
    )
    blocks: list[Block] = [Heading("The plate solver's answer")]
    for kind, (title, sides) in cases.items():

        def k(rigidity: float, area: float = 0.0, kind: str = kind) -> float:
            if kind == "transverse":
                return buckle(aspect=2 * aspect, shear=1, transverse=[(0.5, rigidity)]).k
            return buckle(aspect=aspect, direct=1, longitudinal=[(LEVEL, rigidity, area)]).k

        found = [("No stiffener", "", 0.0, k(0.0))]
        for answer in answers:
            if size := getattr(answer, kind).size:
                rigidity, area = (
                    _rigidity(size, sides, web),
                    size.width * size.thickness / (web.depth * web.thickness),
                )
                found.append((answer.code.edition, _size(size, system), rigidity, k(rigidity, area)))
        found.append(("A rigid stiffener", "", math.inf, rigid := k(math.inf)))
        rows = [
            [
                name,
                size,
                "∞" if g == math.inf else number_text(g, 3),
                number_text(value),
                f"{100 * value / rigid:.1f} %",
            ]
            for name, size, g, value in found
        ]
        blocks.append(
            Table(
                ["Stiffener", "Flat", "Rigidity γ", "Coefficient k", "Of the rigid value"],
                rows,
                "Lrrrr",
                title,
            )
        )
    note = f"Elastic buckling of a pinned web {show(web.depth, Length, system)} deep. "
    note += "A rule may ask for more, to hold the line after buckling."
    return [*blocks, Text(note, style="small")]
