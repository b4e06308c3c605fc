"""Choices under AISC 360."""

from typing import Annotated

from girderlib.model.options import About, DeflectionLimit, MomentFactor, Options, TensionField

_METHODS = {"LRFD": "LRFD: factored loads against φRn", "ASD": "ASD: working loads against Rn/Ω"}


class AISC360Options(Options):
    method: Annotated[str, About("Design method", readings=_METHODS)] = "LRFD"  # no clause: always reported
    tension_field: TensionField = False
    deflection_limit: DeflectionLimit = 360.0
    moment_factor: MomentFactor = None
