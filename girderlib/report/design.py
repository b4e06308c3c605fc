"""What a design adds to the record: the trial section, why the chosen one differs, and the trade-off."""

from collections.abc import Iterator, Sequence
from string import ascii_uppercase

from girderlib.calc.blocks import Block, Cell, Figures, Heading, Table, Text
from girderlib.calc.check import governing
from girderlib.calc.document import Writer
from girderlib.calc.figures import number_text, ratio_text, show
from girderlib.calc.units import Length, Mass, Stress, System, kind_of
from girderlib.codes.face import Calculation
from girderlib.model.steel import DENSITY
from girderlib.report.chart import Series, chart
from girderlib.report.cross_section import plate_size
from girderlib.sizing.outcome import Outcome
from girderlib.sizing.search import Found


def proof(outcome: Outcome) -> Text:
    search = outcome.search
    best = "cheapest" if search.job.design.objective == "cost" else "lightest"
    effort = f"Of {search.stock.size:,} sections, the search had to check {outcome.checks} in full."
    if outcome.doubts:
        return Text(f"It is not proven: {'; '.join(outcome.doubts)}. {effort}", f"The {best} girder found.")
    scope = "among the stock's plates, with equal flanges and the same flats at both ends"
    return Text(f"None is better {scope}. {effort}", f"Proven the {best}.")


def _mass(outcome: Outcome, found: Found) -> float:
    """In display units; over the nominal length if the job gives no span."""
    girder, stock = found.calculation.analysis.girder, outcome.search.stock
    flats = sum(
        g.sides * g.size.width * g.size.thickness * (len(g.positions) or 2)
        for g in found.proposal.groups
        if g.size
    )
    mass = girder.mass or DENSITY * (stock.length * girder.section.area + flats * girder.section.web.width)
    return mass / kind_of(Mass).unit(outcome.search.job.shown_in).size


def _worst(calculation: Calculation) -> str:
    check = governing(calculation.sheet.checks)
    return f"{check.title}, {ratio_text(check.ratio, check.ok)}"


def summary(found: Found) -> Table:
    """What was chosen, as it goes into the job."""
    rows = []
    for table, keys in found.additions.items():
        for entry in keys if isinstance(keys, list) else [keys]:
            flat = {
                k: v
                for key, value in entry.items()
                for k, v in (value.items() if isinstance(value, dict) else [(key, value)])
            }
            said = (
                f"{key} {', '.join(value) if isinstance(value, list) else value}"
                for key, value in flat.items()
            )
            rows.append([table.title(), "; ".join(said)])
    return Table(["Chosen", ""], rows or [["Nothing", "the job already gives every part"]], "lL")


def letter(outcome: Outcome, found: Found) -> str:
    return ascii_uppercase[[each.proposal for each in outcome.alternatives].index(found.proposal)]


def trade_off_table(outcome: Outcome) -> Table:
    job = outcome.search.job
    system, priced = job.shown_in, job.design.objective == "cost"
    rows: list[list[Cell]] = []
    for found in outcome.alternatives:
        section, mass = found.calculation.analysis.section, _mass(outcome, found)
        plates = [plate_size(each, system) for each in (section.web, section.top)]
        figures = [number_text(mass), f"{100 * (mass / _mass(outcome, outcome.best) - 1):+.1f} %"]
        cost = [number_text(found.proposal.cost)] * priced
        rows.append(
            [
                letter(outcome, found),
                *plates,
                str(found.proposal.intermediates),
                *figures,
                *cost,
                _worst(found.calculation),
            ]
        )
    header = [
        "",
        "Web",
        "Flanges",
        "Stiffeners",
        f"Mass, {kind_of(Mass).unit(system).name}",
        "Over A",
        *["Cost"] * priced,
        "Governing check",
    ]
    length = "" if job.span else f", over a length of {show(outcome.search.stock.length, Length, system)}"
    return Table(
        header, rows, "lllrrr" + "r" * priced + "L", f"A is the design; each of the others passes too{length}"
    )


def _plot(outcome: Outcome, girders: Sequence[Found], x: list[float], label: str) -> tuple[str, float]:
    masses, letters = [_mass(outcome, each) for each in girders], [letter(outcome, each) for each in girders]
    best = letters.index("A")
    series = [
        Series("", x, masses, points=True, labels=letters),
        Series("", [x[best]], [masses[best]], False, True, True),
    ]
    return chart(
        series, label, f"Mass, {kind_of(Mass).unit(outcome.search.job.shown_in).name}", height=190
    ), 1


def trade_off_plots(outcome: Outcome) -> Iterator[Figures]:
    unit = kind_of(Length).unit(outcome.search.job.shown_in)
    counts, depths = outcome.by_count, outcome.by_depth
    if len(outcome.alternatives) > 1:
        first = _plot(
            outcome, counts, [each.proposal.intermediates for each in counts], "Intermediate stiffeners"
        )
        second = _plot(
            outcome,
            depths,
            [each.proposal.web.width / unit.size for each in depths],
            f"Depth of the web, {unit.name}",
        )
        yield Figures(
            [first, second], "The best girder with no more stiffeners than each number, and at each depth."
        )


def _facts(calculation: Calculation, system: System) -> list[str]:
    girder, passes = calculation.analysis.girder, all(check.ok for check in calculation.sheet.checks)
    web, flange = girder.section.web, girder.section.top
    return [
        *(plate_size(each, system) for each in (web, flange)),
        number_text(web.width / web.thickness, 3),
        show(flange.fy, Stress, system),
        (f"every {show(girder.spacing, Length, system)}" if girder.spacing else str(len(girder.stiffeners)))
        if passes
        else "",
        show(girder.mass, Mass, system) if girder.mass and passes else "",
        "passes" if passes else "fails, however it is stiffened",
    ]


def _why(trial: Calculation, chosen: Calculation, system: System) -> str:
    first, second = trial.analysis.girder, chosen.analysis.girder
    reasons = []
    if failing := {check.id: check.title.lower() for check in trial.sheet.checks if not check.ok}:
        own = [
            title for id_, title in failing.items() if not id_.startswith(("web_b", "support", "flange_weld"))
        ]
        reasons.append(f"Unstiffened, the trial section fails {'; '.join(own or failing.values())}.")
    elif first.mass and second.mass:
        saving = 1 - second.mass / first.mass
        reasons.append(
            f"The chosen girder is {100 * abs(saving):.1f} % {'lighter' if saving >= 0 else 'heavier'}."
        )
    if (thick := first.section.top).fy < max(first.section.web.fy, second.section.top.fy):
        reasons.append(f"The trial flange is thick enough to yield at only {show(thick.fy, Stress, system)}.")
    reasons.append(
        "The rule of thumb fixes the web's slenderness and the flange's width beforehand, and knows only the moment. "
        "The search weighs the web against its stiffeners, under every check and the job's own limits."
    )
    return " ".join(reasons)


def trial_blocks(outcome: Outcome) -> Iterator[Block]:
    if outcome.trial is None:
        return
    (trial, checked), system = outcome.trial, outcome.search.job.shown_in
    yield Heading("Trial section")
    yield from Writer(system).blocks(trial.sheet, 2)
    if checked:
        names = [
            "Web",
            "Flanges",
            "Slenderness of the web",
            "Yield stress of the flanges",
            "Stiffeners in the span",
            "Mass",
            "Verdict",
        ]
        columns = (_facts(each, system) for each in (checked, outcome.best.calculation))
        yield Heading("Why the chosen girder differs", 2)
        yield Table(["", "Trial", "Chosen"], list(zip(names, *columns, strict=True)), "LLL")
        yield Text(_why(checked, outcome.best.calculation, system))


def design_blocks(outcome: Outcome) -> list[Block]:
    trade_off: list[Block] = [trade_off_table(outcome), *trade_off_plots(outcome)]
    return [*trial_blocks(outcome), Heading("The design"), proof(outcome), summary(outcome.best), *trade_off]
