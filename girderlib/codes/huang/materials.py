"""American plate steels of the 1960s, and working loads."""

from math import inf

from girderlib.calc.syntax import Constant
from girderlib.calc.units import unit
from girderlib.model.loading import Factors
from girderlib.model.steel import Grade

KSI, INCH = unit("ksi").size, unit("in").size
SF = Constant(1.65)  # the safety factor between his eq. 6.7 and 6.8

# Greatest thickness in inches, then fy and fu in ksi. The thesis has no such table.
_LOW_ALLOY = ((0.75, 50, 70), (1.5, 46, 67), (4, 42, 63))
_STEELS = {
    "A36": ((8, 36, 58), (inf, 32, 58)),
    "A7": ((inf, 33, 60),),
    "A242": _LOW_ALLOY,
    "A441": (*_LOW_ALLOY, (8, 40, 60)),
    "A514": ((2.5, 100, 115), (4, 90, 105)),
}
# The allowance keeps a plate of exactly the limit in its band, whatever the round-off.
GRADES = {
    name: Grade(name, tuple((t * INCH + 1e-9, fy * KSI, fu * KSI) for t, fy, fu in bands))
    for name, bands in _STEELS.items()
}

WORKING = (
    Factors(dead=1.0, helping_dead=1.0, live=1.0, other_live=1.0),
    Factors(dead=1.0, helping_dead=1.0, live=1.0, other_live=1.0, wind=1.0),
)
