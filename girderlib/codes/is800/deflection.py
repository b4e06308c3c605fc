"""Deflection and camber (5.6.1)."""

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Length
from girderlib.codes.is800.materials import E
from girderlib.codes.shared.deflection import check_deflection, deflection_rule
from girderlib.model.analysis import Analysis
from girderlib.model.properties import Properties

DEFLECTION = deflection_rule("5.6.1")
CAMBERED_ABOVE = 25_000


@equation("IS 800 5.6.1.1")
def delta_c(delta_D: Length, delta_L: Length) -> Length:
    """Camber at midspan."""
    return delta_D + delta_L / 2


def check_service(sheet: Sheet, analysis: Analysis, properties: Properties) -> None:
    EI = E * properties.I_z
    topic = check_deflection(sheet, analysis, DEFLECTION, EI, "all service loads but self-weight")
    if topic is None or analysis.envelope is None:
        return
    span = analysis.envelope.span
    if span <= CAMBERED_ABOVE:
        topic.note("The span is within 25 m, so the code asks for no camber.")
        return
    topic.note("The span exceeds 25 m, so the girder is cambered for the dead load and half the live load.")
    dead, live = (analysis.envelope.deflection(kind, span / 2) / EI for kind in ("dead", "live"))
    topic.given("delta_D", dead, Length, "Midspan deflection under dead load and self-weight.")
    topic.given("delta_L", live, Length, "Midspan deflection under live load.")
    topic.add(delta_c, delta_D=dead, delta_L=live)
