"""What each load contributes, as tables that can be added up with a calculator."""

from collections.abc import Callable, Sequence

from girderlib.calc.blocks import Cell, Table
from girderlib.calc.figures import number_text, show
from girderlib.calc.units import Distance, Force, Length, LineLoad, Measure, Moment, System, kind_of
from girderlib.model.beam import Beam, Load, Point, SelfWeight, scaled
from girderlib.model.loading import Loaded

Effect = tuple[str, Measure, Callable[[Beam], float]]


def described(load: Load, span: float, system: System) -> str:
    if isinstance(load, Point):
        return f"{show(load.value, Force, system)} at {show(load.at, Distance, system)}"
    start, end = (show(x, Distance, system) for x in load[1:])
    return show(load.value, LineLoad, system) + ("" if load[1:] == (0, span) else f" from {start} to {end}")


def _table(loaded: Loaded, effects: Sequence[Effect], system: System, caption: str) -> Table:
    span = loaded.beam.span

    def values(beam: Beam) -> list[Cell]:
        return [
            number_text(effect(beam) / kind_of(measure).unit(system).size) for _, measure, effect in effects
        ]

    rows: list[list[Cell]] = []
    for part, factor in loaded.factors:
        for load in part.beam.loads:
            case = "self-weight" if isinstance(load, SelfWeight) else str(part.case)
            alone = Beam(span, scaled([load], factor))
            rows.append([case, described(load, span, system), number_text(factor), *values(alone)])
    if total := len(rows) > 1:
        rows.append(["Total", "", "", *values(loaded.beam)])
    header = [f"{name}, {kind_of(measure).unit(system).name}" for name, measure, _ in effects]
    return Table(["Case", "Load", "Factor", *header], rows, "lLr" + "r" * len(effects), caption, total)


def moment_table(loaded: Loaded, x: float, system: System, caption: str) -> Table:
    effects: list[Effect] = [
        ("Left reaction", Force, lambda beam: beam.reactions[0]),
        ("Right reaction", Force, lambda beam: beam.reactions[1]),
        (f"Moment at {show(x, Distance, system)}", Moment, lambda beam: beam.moment(x)),
    ]
    return _table(loaded, effects, system, caption)


def deflection_table(loaded: Loaded, x: float, EI: float, system: System) -> Table:
    effect = f"Deflection at {show(x, Distance, system)}", Length, lambda beam: beam.deflection(x) / EI
    return _table(loaded, [effect], system, "")
