"""How a girder's weight depends on its depth."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from girderlib.api import Design, outcome_of
from girderlib.calc.blocks import Figures, Table
from girderlib.course.sketches.sections import to_scale
from girderlib.model.girder import Section
from girderlib.model.steel import Plate
from girderlib.report.chart import Series, chart
from girderlib.report.cross_section import plate_size
from girderlib.report.design import trade_off_plots
from girderlib.report.svg import INK, Point
from girderlib.sizing import trial


def three_depths(depths: Sequence[float], moment: float, slenderness: float, f_y: float) -> str:
    """Sections whose flanges just carry the moment, each under its area."""
    sections = {}
    for depth in depths:
        width = 500.0
        flange = Plate(
            width, trial.flange_thickness(trial.flange_area(moment, 1, f_y, depth), width), f_y, f_y
        )
        section = Section(Plate(depth, trial.web_thickness(depth, slenderness), f_y, f_y), flange, flange)
        sections[f"{section.area:.0f} mm²"] = section
    return to_scale(sections, max(depths))


def areas(depths: Sequence[float], total: Sequence[float], web: Sequence[float], yours: Point) -> str:
    series = [
        Series("Whole section", depths, total, bold=True),
        Series("Web", depths, web),
        Series("Both flanges", depths, [whole - part for whole, part in zip(total, web, strict=True)]),
        Series("Yours", yours[:1], yours[1:], False, True, True, INK),
    ]
    return chart(series, "Depth of the web, mm", "Area, mm²", y_range=(0, 120_000), width=810, height=270)


def compared(designs: Mapping[str, Design]) -> Table:
    def row(name: str, design: Design) -> list[str]:
        girder = outcome_of(design).best.calculation.analysis.girder
        web, flange = girder.section.web, girder.section.top
        figures = (web.width / web.thickness, len(girder.stiffeners), girder.mass)
        return [name, plate_size(web, "SI"), plate_size(flange, "SI"), *(f"{each:.0f}" for each in figures)]

    header = ["Girder", "Web", "Flanges", "Slenderness", "Pairs of stiffeners", "Mass, kg"]
    return Table(header, [row(*pair) for pair in designs.items()], "Lrrrrr")


def trade_off(design: Design) -> list[Figures]:
    caption = "Each letter is a girder that passes every check. A is the lightest."
    return [replace(figures, caption=caption) for figures in trade_off_plots(outcome_of(design))]
