"""A girder, and the lightest design, under each code side by side."""

from collections.abc import Callable, Sequence

from girderlib.calc.blocks import Block, Cell, Figures, Heading, Table, Text
from girderlib.calc.check import Check, governing
from girderlib.calc.document import bar, verdict
from girderlib.calc.figures import number_text, ratio_text, show
from girderlib.calc.units import Force, Mass, Moment, Stress, System, kind_of
from girderlib.codes.face import Calculation
from girderlib.comparing.codes import CARRYING, Entry
from girderlib.report.chart import COLOURS
from girderlib.report.cross_section import plate_size
from girderlib.report.svg import INK, SOFT, Canvas

COMMON = {
    "bending": "Bending",
    "lateral_buckling": "Lateral buckling",
    "shear": "Shear",
    "deflection": "Deflection",
}
Fact = Callable[[Calculation], Cell]


def _worst(calculation: Calculation, id_: str = "") -> Check | None:
    alike = [check for check in calculation.sheet.checks if id_ in ("", check.id)]
    return governing(alike) if alike else None


def _table(entries: Sequence[Entry], facts: dict[str, Fact]) -> list[Block]:
    rows = [
        [name, *(fact(each.calculation) if each.calculation else "" for each in entries)]
        for name, fact in facts.items()
    ]
    refusals = [Text(each.refusal, f"{each.code}:", "warning") for each in entries if each.refusal]
    return [Table(["", *(each.code for each in entries)], rows, "l" + "L" * len(entries)), *refusals]


def _bars(
    title: str, groups: dict[str, list[tuple[float, str] | None]], codes: Sequence[str], limit: float | None
) -> str:
    """A bar for each code in each group, named beside it so that it reads without colour."""
    canvas, y = Canvas(810, title), 26.0
    scale = 520 / max(
        [limit or 0.0, *(each[0] for values in groups.values() for each in values if each), 1e-9]
    )
    canvas.text(0, 14, title, "start", font_weight="bold")
    for name, values in groups.items():
        canvas.text(0, y + 11, name, "start")
        for code, value, colour in zip(codes, values, COLOURS, strict=False):
            if value:
                canvas.text(192, y + 11, code, "end", SOFT)
                canvas.box(200, y + 1, value[0] * scale, 12, colour)
                canvas.text(206 + max(value[0], limit or 0.0) * scale, y + 11, value[1], "start")
                y += 15
        y += 8
    if limit:
        canvas.line(
            (200 + limit * scale, 22), (200 + limit * scale, y - 4), stroke=INK, stroke_dasharray="4 3"
        )
    return canvas.svg(y)


def _steel(calculation: Calculation, system: System) -> str:
    job, section = calculation.analysis.job, calculation.analysis.section
    web, flange = (show(plate.fy, Stress, system) for plate in (section.web, section.top))
    return f"{job.steel if isinstance(job.steel, str) else 'as given'}: " + (
        web if web == flange else f"web {web}, flange {flange}"
    )


def _governing(calculation: Calculation) -> str:
    check = governing(calculation.sheet.checks)
    return f"{check.title}, {ratio_text(check.ratio, check.ok)}"


def checked_blocks(entries: Sequence[Entry], system: System) -> list[Block]:
    def factors(calculation: Calculation) -> str:
        rows = calculation.code.factors(calculation.analysis.job.options)[0]
        row = max(rows, key=lambda each: each.live)
        return (
            "as given"
            if calculation.analysis.job.forces
            else f"{number_text(row.dead)} dead + {number_text(row.live)} live"
        )

    def ratio(id_: str) -> Fact:
        return lambda calculation: bar(check) if (check := _worst(calculation, id_)) else "–"

    facts: dict[str, Fact] = {
        "Steel": lambda each: _steel(each, system),
        "Gravity combination": factors,
        "Greatest moment": lambda each: show(
            max(abs(cut.moment) for cut in each.analysis.cuts), Moment, system
        ),
        "Greatest shear": lambda each: show(
            max(panel.shear for panel in each.analysis.panels), Force, system
        ),
        **{title: ratio(id_) for id_, title in COMMON.items()},
        "Governing check": _governing,
        "Verdict": lambda each: verdict(governing(each.sheet.checks)),
    }
    groups = {}
    for id_, title in (COMMON | {"": "Governing"}).items():
        checks = [each.calculation and _worst(each.calculation, id_) for each in entries]
        if any(
            values := [
                (min(c.ratio, 3.0), ratio_text(c.ratio, c.ok)) if c and c.ratio is not None else None
                for c in checks
            ]
        ):
            groups[title] = values
    plot = _bars("Demand over capacity", groups, [each.code for each in entries], 1.0)
    return [
        Heading("This girder under each code"),
        *_table(entries, facts),
        Figures([(plot, 1)]),
        Text(CARRYING, style="small"),
    ]


def designed_blocks(entries: Sequence[Entry], system: System) -> list[Block]:
    def mass(calculation: Calculation) -> str:
        return show(kg, Mass, system) if (kg := calculation.analysis.girder.mass) else "–"

    def stiffeners(calculation: Calculation) -> str:
        girder = calculation.analysis.girder
        return "yes" if girder.spacing else str(len(girder.stiffeners))

    facts: dict[str, Fact] = {
        "Steel": lambda each: _steel(each, system),
        "Web": lambda each: plate_size(each.analysis.section.web, system),
        "Flanges": lambda each: plate_size(each.analysis.section.top, system),
        "Stiffeners in the span": stiffeners,
        "Mass": mass,
        "Governing check": _governing,
    }
    masses = [
        (kg, mass(c)) if (c := each.calculation) and (kg := c.analysis.girder.mass) else None
        for each in entries
    ]
    plot = _bars(
        f"Mass, {kind_of(Mass).unit(system).name}", {"": masses}, [each.code for each in entries], None
    )
    return [
        Heading("The best design to each code"),
        *_table(entries, facts),
        *[Figures([(plot, 1)])] * any(masses),
    ]
