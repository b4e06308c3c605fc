"""Learn, check and design steel plate girders, with every step shown as a hand calculation."""

from girderlib.api import Design, Result, bending_strength, buckle, check, design, shear_strength
from girderlib.calc.check import Check
from girderlib.calc.equation import equation
from girderlib.calc.errors import EquationError, InputError, NoDesign
from girderlib.calc.sheet import Sheet
from girderlib.calc.syntax import Constant
from girderlib.calc.units import (
    Angle,
    Area,
    Distance,
    Flow,
    Force,
    Inertia,
    Length,
    LineLoad,
    Modulus,
    Moment,
    Ratio,
    Stress,
    Warping,
)
from girderlib.comparison import Comparison, compare_codes
from girderlib.files.jobs import Job, load
from girderlib.theories.panel import Panel
from girderlib.theories.strength import Strength
from girderlib.version import __version__

__all__ = [
    "Angle",
    "Area",
    "Check",
    "Comparison",
    "Constant",
    "Design",
    "Distance",
    "EquationError",
    "Flow",
    "Force",
    "Inertia",
    "InputError",
    "Job",
    "Length",
    "LineLoad",
    "Modulus",
    "Moment",
    "NoDesign",
    "Panel",
    "Ratio",
    "Result",
    "Sheet",
    "Strength",
    "Stress",
    "Warping",
    "__version__",
    "bending_strength",
    "buckle",
    "check",
    "compare_codes",
    "design",
    "equation",
    "load",
    "shear_strength",
]
