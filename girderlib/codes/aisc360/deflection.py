"""Deflection. Chapter L sets no limit, so the job does."""

from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Length
from girderlib.codes.aisc360.materials import E
from girderlib.codes.shared.deflection import check_deflection, deflection_rule
from girderlib.model.analysis import Analysis
from girderlib.model.properties import Properties

DEFLECTION = deflection_rule("L2")


def check_service(sheet: Sheet, analysis: Analysis, properties: Properties) -> None:
    EI = E * properties.I_z
    topic = check_deflection(sheet, analysis, DEFLECTION, EI, "the live load, or 0.6 of the wind")
    if topic is not None and (envelope := analysis.envelope):
        dead = envelope.deflection("dead", envelope.span / 2) / EI
        topic.given(
            "delta_D", dead, Length, "Midspan deflection under dead load and self-weight, for camber."
        )
        sheet.skip("deflection under dead load (the working gives it, for camber)")
