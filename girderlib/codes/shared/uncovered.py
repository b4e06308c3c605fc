"""What no code here covers."""

from girderlib.calc.sheet import Sheet

UNCOVERED = (
    "fatigue",
    "splices",
    "curtailment",
    "web openings",
    "holes in the flanges",
    "axial force",
    "moving loads",
    "fire",
    "seismic detailing",
    "the braces and bearings themselves",
)


def skip_uncovered(sheet: Sheet) -> None:
    for what in UNCOVERED:
        sheet.skip(what)
