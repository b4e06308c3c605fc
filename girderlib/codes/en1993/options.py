"""Choices under EN 1993. Each nationally determined parameter defaults to its recommended value."""

from typing import Annotated

from girderlib.calc.units import Ratio
from girderlib.model.fields import quantity
from girderlib.model.options import About, DeflectionLimit, MomentFactor, Options

Partial = Annotated[float, quantity(Ratio, 1, 2)]
OnLoad = Annotated[float, quantity(Ratio, 1.05, 2)]
Share = Annotated[float, quantity(Ratio, 0, 1)]
_NO_CHOICE = "no choice in this code: its shear rule always applies in full"


class EN1993Options(Options):
    tension_field: Annotated[
        bool, About("Tension field", "1-5 5.2", {False: _NO_CHOICE, True: f"set, but {_NO_CHOICE}"})
    ] = False
    deflection_limit: DeflectionLimit = 300.0
    moment_factor: MomentFactor = None
    gamma_m0: Annotated[Partial, About("Partial factor γM0", "1-1 6.1", hint="for cross-sections")] = 1.0
    gamma_m1: Annotated[
        Partial, About("Partial factor γM1", "1-1 6.1", hint="for buckling; often 1.1 in bridges")
    ] = 1.0
    gamma_m2: Annotated[Partial, About("Partial factor γM2", "1-8 2.2", hint="for welds and rupture")] = 1.25
    eta: Annotated[
        float, quantity(Ratio, 1, 1.2), About("Shear factor η", "1-5 5.1", hint="always 1 above S460")
    ] = 1.2
    hybrid_limit: Annotated[
        Partial, About("Hybrid limit φh", "1-5 4.3", hint="flange yield stress over the web's")
    ] = 2.0
    gamma_g: Annotated[OnLoad, About("Load factor γG", "EN 1990 A1.3", hint="on dead load")] = 1.35
    gamma_q: Annotated[OnLoad, About("Load factor γQ", "EN 1990 A1.3", hint="on live load and wind")] = 1.5
    psi_live: Annotated[
        Share, About("Combination factor ψ0, live load", "EN 1990 A1.2", hint="1 for storage")
    ] = 0.7
    psi_wind: Annotated[Share, About("Combination factor ψ0, wind", "EN 1990 A1.2")] = 0.6
