"""Deflection under service loads."""

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Distance, Length, Ratio
from girderlib.model.analysis import Analysis
from girderlib.model.shares import deflection_table


@equation("")
def delta_lim(L: Distance, n: Ratio) -> Length:
    """Limit."""
    return L / n


def deflection_rule(clause: str) -> Rule:
    advice = "Deepen the web, or enlarge the flanges."
    return Rule("deflection", "Deflection", clause, Length, ("delta", "delta_lim"), advice, "service")


def check_deflection(sheet: Sheet, analysis: Analysis, rule: Rule, EI: float, loads: str) -> Sheet | None:
    """Check the deflection, and return its topic. `loads` says which loads the code counts."""
    if analysis.service is None:
        sheet.skip("deflection (it needs unfactored loads)")
        return None
    topic = sheet.topic("Deflection", f"By bending alone, under {loads}.")
    x, times_EI, loaded = analysis.service.greatest_deflection()
    if loaded:
        topic.table(lambda: deflection_table(loaded, x, EI, sheet.units))
    drop = topic.given(
        "delta", abs(times_EI) / EI, Length, f"Greatest deflection, at {sheet.show(x, Distance)}."
    )
    limit = topic.add(delta_lim, L=analysis.service.span, n=analysis.job.options.deflection_limit)
    topic.check(rule, drop, limit, x)
    return topic
