"""A problem in words and a drawing."""

from itertools import pairwise

from girderlib.calc.blocks import Block, Figures, Heading, Table, Text
from girderlib.calc.figures import show
from girderlib.calc.quantities import write_quantity, write_size
from girderlib.calc.units import Distance, Force, Length, LineLoad, kind_of
from girderlib.codes import CODES
from girderlib.course.assignments.roster import Student
from girderlib.files.jobs import Job
from girderlib.model.analysis import SimpleSpan
from girderlib.report.elevation import Elevation
from girderlib.sizing.stock import Stock


def beams(problem: Job) -> list[float]:
    return sorted({load.at for load in problem.loads if load.at is not None})


class _Outline(Elevation):
    """Dimensions the loads and braces, since there are no stiffeners yet."""

    def _dimensions(self) -> float:
        analysis, y = self.analysis, self.bottom + 32
        marks = sorted({0.0, *self._point_labels(), *analysis.braces(1), analysis.span})
        for start, end, level in [*((*bay, y) for bay in pairwise(marks)), (0.0, analysis.span, y + 19)]:
            words = show(end - start, Distance, self.system)
            self.canvas.dimension((self.x(start), level), (self.x(end), level), words)
        return y + 25


def drawing(problem: Job) -> Figures:
    web = write_size(problem.design.max_depth or 1000.0, 10, "SI")
    outline = problem.replace(section={"web": web, "flanges": "300 x 20 mm"}, self_weight=False)
    analysis = CODES[problem.code].analyse(outline)
    assert isinstance(analysis, SimpleSpan)
    held = "The dashed line is continuous bracing" if problem.bracing == "continuous" else "A ring is a brace"
    return Figures([(_Outline(analysis, ()).svg(), 1)], f"Loads are unfactored. {held}.")


def bracing(problem: Job) -> str:
    if not isinstance(problem.bracing, tuple):
        return "continuously"
    return "at " + ", ".join(show(x, Distance, problem.units) for x in problem.bracing)


def loads(problem: Job) -> list[list[str]]:
    """A row for the uniform load and for each cross-beam: where, dead and live."""
    system = problem.units

    def total(kind: str, at: float | None) -> str:
        value = sum(
            each.udl or each.point or 0.0 for each in problem.loads if (each.kind, each.at) == (kind, at)
        )
        return show(value, LineLoad if at is None else Force, system)

    places = {None: "Uniform, over the whole span"} | {
        at: f"Cross-beam at {show(at, Distance, system)}" for at in beams(problem)
    }
    return [[words, total("dead", at), total("live", at)] for at, words in places.items()]


def _conditions(problem: Job) -> Table:
    def length(value: float | None) -> str:
        return write_quantity(value or 0.0, Length, problem.units)

    supports, limits, options = problem.supports, problem.design, problem.options
    field = next(about.readings for key, about, _ in options.described() if key == "tension_field")
    with_dead = any(row.dead for row in CODES[problem.code].factors(options)[1])
    service = "the dead and live loads above, without self-weight" if with_dead else "live load"
    rows = {
        "Steel": f"{problem.steel}, for every plate",
        "Overall depth": f"At most {length(limits.max_depth)}, flanges included",
        "Web thickness": f"At least {length(limits.min_web_thickness)}",
        "Top flange": f"Held sideways {bracing(problem)}",
        "Supports": f"Stiff bearings {length(supports.bearing)} long. The girder runs "
        f"{length(supports.end_projection)} past their centres. Cross-frames stop its ends twisting. No end posts",
        "Cross-beams": f"Each bears on {length(max(load.bearing for load in problem.loads))} of the top flange",
        "Loading": "Add the girder's own weight. All loads act on the top flange. Live load may be absent from "
        "any part of the span",
        "Deflection": f"At most span/{options.deflection_limit:g} under {service}",
        "Tension field": field[options.tension_field].capitalize(),
        "Welds": "Shop fillets that match the plate",
    }
    return Table(["Condition", "As set"], [list(row) for row in rows.items()], "lL")


def _stock(problem: Job) -> str:
    stock, unit = Stock(problem, CODES[problem.code]), kind_of(Length).unit(problem.units)
    sizes = [
        write_quantity(each, Length, problem.units).removesuffix(f" {unit.name}")
        for each in stock.thicknesses
    ]
    depth, width, flat = (
        write_quantity(step, Length, problem.units)
        for step in (stock.depth_step, stock.width_step, stock.flat_step)
    )
    return (
        f"Its mass is compared with that of the lightest girder found from plates {', '.join(sizes)} {unit.name} "
        f"thick, in steps of {depth} for the web's depth, {width} for a flange's width and {flat} for a "
        "stiffener's outstand. You may use other sizes."
    )


def statement(problem: Job, student: Student, starter: str) -> list[Block]:
    """`starter` is the name of the job file that goes with it."""
    span = show(problem.span or 0.0, Distance, problem.units)
    return [
        Heading(problem.title, 0),
        Text(str(student), "Student"),
        Text(
            f"Design a welded plate girder to {CODES[problem.code].edition}. It is simply supported over {span}, "
            "has one section throughout, and carries a floor and two cross-beams. Make it as light as you can."
        ),
        drawing(problem),
        Table(["Load, placed from the left support", "Dead", "Live"], loads(problem), "Lrr"),
        _conditions(problem),
        Heading("Your task", 2),
        Text(
            "the web and flanges; the stiffeners at the supports, under the cross-beams and elsewhere, with their "
            "positions; and the welds. Everything else is fixed, and the code's options stay at girderlib's defaults.",
            "Choose",
        ),
        Text(
            f"one job file. Either run the notebook, which saves it, or edit {starter} and run girderlib check on it. "
            "That command does not apply the two limits on depth and web thickness, so check those yourself.",
            "Hand in",
        ),
        Text(
            "Your girder is checked against this page, whatever your file says of the span, loads or conditions. "
            f"It must pass every check. {_stock(problem)}",
            "Marking.",
        ),
    ]
