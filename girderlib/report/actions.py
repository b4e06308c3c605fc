"""Load combinations, reactions, and how the greatest moments add up."""

from collections.abc import Iterator

from girderlib.calc.blocks import Block, Table, Text
from girderlib.calc.figures import number_text, show
from girderlib.calc.units import Force
from girderlib.model.analysis import SimpleSpan
from girderlib.model.loading import Combination
from girderlib.model.shares import moment_table


def _in_words(combination: Combination) -> str:
    def term(case: object, harming: float, helping: float) -> str:
        relief = f" ({number_text(helping)} where it helps)" if 0 < helping != harming else ""
        return f"{number_text(harming)} × {case}{relief}"

    return " + ".join(term(case, *factors) for case, factors in combination.items())


def action_blocks(analysis: SimpleSpan) -> Iterator[Block]:
    envelope, system = analysis.envelope, analysis.job.shown_in
    if not envelope.parts:
        yield Text("No load acts.")
        return
    combinations = [
        [str(number), _in_words(each)] for number, each in enumerate(filter(None, envelope.combinations), 1)
    ]
    yield Table(
        ["", "Combinations for strength; live load and wind are left out where they help"], combinations, "lL"
    )
    reactions = [
        [f"{side} support", *(show(value, Force, system) for value in envelope.reactions(index))]
        for index, side in enumerate(("Left", "Right"))
    ]
    yield Table(["Reaction, upward", "Greatest", "Least"], reactions, "Lrr")
    for sign, name in ((1, "sagging"), (-1, "hogging")):
        peak = envelope.greatest_moment(sign, 0.0, analysis.span)
        if peak.under:
            yield moment_table(peak.under, peak.x, system, f"The loads that give the greatest {name} moment")
