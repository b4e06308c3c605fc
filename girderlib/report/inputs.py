"""What the job says, and what is assumed where it says nothing."""

from collections.abc import Iterator

from girderlib.calc.blocks import Block, Cell, Table, Text
from girderlib.calc.figures import number_text, show
from girderlib.calc.units import Distance, Force, Length, LineLoad, Moment, Stress, System, kind_of
from girderlib.codes.face import Calculation
from girderlib.model import tables
from girderlib.model.analysis import Analysis, SimpleSpan
from girderlib.model.girder import End, Stiffener
from girderlib.model.job import Description
from girderlib.model.steel import Plate
from girderlib.report.cross_section import plate_size


def _positions(positions: list[float], system: System) -> str:
    unit = kind_of(Distance).unit(system)
    return f"{', '.join(number_text(x / unit.size, 5) for x in positions)} {unit.name}"


def _parts(analysis: Analysis) -> Iterator[tuple[str, Plate]]:
    girder, section, system = analysis.girder, analysis.section, analysis.job.shown_in

    def flats(stiffener: Stiffener) -> str:
        return "pairs" if stiffener.sides == 2 else "one side"

    yield "Web", section.web
    yield from (
        [("Flanges", section.top)]
        if section.symmetric
        else [("Top flange", section.top), ("Bottom flange", section.bottom)]
    )
    for name, end in _distinct_ends(analysis):
        if end.stiffener:
            yield f"Stiffener pair at {name.lower()}", end.stiffener.plate
        if end.post:
            yield (
                f"End post pair, {show(abs(end.post.at - end.x), Length, system)} outside {name.lower()}",
                end.post.plate,
            )
    groups: dict[tuple[Plate, str], list[float]] = {}
    for stiffener in girder.stiffeners:
        groups.setdefault((stiffener.plate, flats(stiffener)), []).append(stiffener.at)
    for (plate, sides), positions in groups.items():
        where = (
            f"every {show(girder.spacing, Distance, system)}"
            if girder.spacing
            else f"at {_positions(positions, system)}"
        )
        yield f"Stiffeners, {sides}, {where}", plate
    for stiffener in girder.longitudinals:
        yield (
            f"Longitudinal stiffener, {flats(stiffener)}, {stiffener.at:g} d below the top flange",
            stiffener.plate,
        )
    for diagonal in girder.diagonals:
        yield f"Diagonal pair in the panel at {show(diagonal.at, Distance, system)}", diagonal.plate


def _distinct_ends(analysis: Analysis) -> list[tuple[str, End]]:
    left, right = analysis.girder.ends
    if analysis.job.supports.left or analysis.job.supports.right:
        return [("Left support", left), ("Right support", right)]
    return [("Each support", left)]


def plates(analysis: Analysis) -> Table:
    system = analysis.job.shown_in
    length, stress = kind_of(Length).unit(system), kind_of(Stress).unit(system)
    rows = [
        [
            name,
            plate_size(plate, system),
            number_text(plate.fy / stress.size),
            number_text(plate.fu / stress.size),
        ]
        for name, plate in _parts(analysis)
    ]
    return Table(
        ["Plate", f"Size, {length.name}", f"Yield, {stress.name}", f"Tensile, {stress.name}"], rows, "Lrrr"
    )


def _load_row(load: tables.Load, job: Description) -> list[Cell]:
    system, case = job.shown_in, f"{load.kind} ({load.case})" if load.case else load.kind
    if load.udl is not None:
        start, end = (show(x, Distance, system) for x in load.extent(job.span or 0.0))
        whole = load.extent(job.span or 0.0) == (0, job.span)
        return [case, show(load.udl, LineLoad, system), "whole span" if whole else f"from {start} to {end}"]
    held = "cannot rotate" if load.rotation_held else "can rotate"
    at, bearing = show(load.at or 0.0, Distance, system), show(load.bearing, Length, system)
    where = f"at {at}; stiff bearing {bearing}; the flange {held}"
    return [case, show(load.point or 0.0, Force, system), where]


def loads(analysis: Analysis) -> Table:
    job, system = analysis.job, analysis.job.shown_in
    if not isinstance(analysis, SimpleSpan):
        rows: list[list[Cell]] = []
        for cut, forces in zip(analysis.cuts, job.forces, strict=True):
            reaction = "" if forces.reaction is None else show(forces.reaction, Force, system)
            rows.append(
                [
                    cut.place,
                    show(forces.moment, Moment, system),
                    show(forces.shear, Force, system),
                    reaction,
                    forces.panel,
                ]
            )
        return Table(["Given forces", "Moment", "Shear", "Reaction", "Panel"], rows, "Lrrrl")
    source = (
        "from the plates and stiffeners"
        if job.self_weight is True
        else "as given"
        if job.self_weight
        else "left out"
    )
    own: list[Cell] = ["self-weight", show(analysis.self_weight, LineLoad, system), source]
    return Table(["Load", "Downward", "Where"], [own, *(_load_row(load, job) for load in job.loads)], "lrL")


def _bracing(bracing: str | float | tuple[float, ...], job: Description) -> str:
    if isinstance(bracing, str):
        return "held throughout" if bracing == "continuous" else "held at the supports only"
    if isinstance(bracing, tuple):
        return f"held at the supports and at {_positions(list(bracing), job.shown_in)}"
    return ("effective length " if job.forces else "held every ") + show(bracing, Distance, job.shown_in)


def _support(end: End, system: System) -> str:
    return (
        f"stiff bearing {show(end.bearing, Length, system)}; girder {show(end.projection, Length, system)} beyond its "
        f"centre; the flange {'cannot' if end.rotation_held else 'can'} rotate; "
        f"{'a' if end.twist_held else 'no'} cross-frame"
    )


def arrangement(analysis: Analysis) -> Table:
    job, system = analysis.job, analysis.job.shown_in
    named = ((job.steel, ""), (job.web_steel, " in the web"), (job.stiffener_steel, " in the stiffeners"))
    steels = [
        (steel if isinstance(steel, str) else "strengths as given") + part for steel, part in named if steel
    ]
    rows = (
        [("Span", show(job.span, Distance, system) + ("" if job.forces else ", simply supported"))]
        if job.span
        else []
    )
    rows += [("Steel", "; ".join(steels)), ("Top flange", _bracing(job.bracing, job))]
    if not job.forces or any(forces.moment < 0 for forces in job.forces):
        rows.append(("Bottom flange", _bracing(job.bottom_bracing, job)))
    rows += [(name, _support(end, system)) for name, end in _distinct_ends(analysis)]
    if job.forces:
        rows.append(("Forces", "used as given, with no factor, self-weight or pattern added"))
    else:
        level = "at the shear centre" if job.load_level == "centre" else f"on the {job.load_level} flange"
        pattern = (
            "may be absent from any part of the span" if job.pattern_live else "is all present or all absent"
        )
        rows.append(("Loads", f"act {level}; live load {pattern}"))
    rows.append(("Welds", f"{'site' if job.welds.site else 'shop'} fillets"))
    return Table([], rows, "lL")


def readings(job: Description, historical: bool) -> Table:
    rows = []
    for key, about, default in job.options.described():
        value = getattr(job.options, key)
        shared = not about.clause and value is not None  # these mean nothing under the rules of the past
        if about.disputed or value != default or (shared and not historical):
            words = about.readings[value] if about.readings else number_text(value)
            rows.append(
                [about.title, about.clause, words + ("" if value == default else " (set by the job)")]
            )
    return Table(["Option or disputed reading", "Clause", "Used here"], rows, "llL")


def input_blocks(calculation: Calculation) -> Iterator[Block]:
    analysis = calculation.analysis
    yield from (arrangement(analysis), plates(analysis), loads(analysis))
    if (chosen := readings(analysis.job, calculation.code.historical)).rows:
        yield chosen
    yield from map(Text, calculation.code.assumptions)
