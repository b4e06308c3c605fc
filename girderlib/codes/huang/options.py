"""Choices under Huang's rules. Each default is the safer one."""

from typing import Annotated

from girderlib.calc.units import Ratio
from girderlib.model import fields
from girderlib.model.options import About, DeflectionLimit, MomentFactor, Options, TensionField

WITHOUT_RULE = ("tension_field", "deflection_limit", "moment_factor")  # read so that a job can change code


class HuangOptions(Options):
    tension_field: TensionField = False
    deflection_limit: DeflectionLimit = 300.0
    moment_factor: MomentFactor = None
    shear_ratio: Annotated[
        float,
        fields.quantity(Ratio, 0, 1),
        About("Shear over shear capacity, V/Vu", "6.5", hint="at every stiffener", disputed=True),
    ] = 1.0
    single_stiffener: Annotated[
        str,
        About(
            "One-sided transverse stiffener",
            "6.5",
            {"plate": "a plate", "angle": "an angle, of which only the outstanding leg counts"},
        ),
    ] = "plate"
    area_depth: Annotated[
        str,
        About(
            "Depth in the area rule, with a longitudinal stiffener",
            "5.2.2, ch. 8",
            {"overall": "the whole web", "sub-panel": "the deepest sub-panel"},
            disputed=True,
        ),
    ] = "overall"
    cut_short: Annotated[
        float | None,
        fields.quantity(Ratio, 0, 100),
        About("Gap at the tension flange, in web thicknesses", "ch. 8", hint="of intermediate stiffeners"),
    ] = None
