"""The order of a design, and the parts of a record that guide it."""

from girderlib.api import Result, record_of
from girderlib.calc.blocks import Block, Cell, Table
from girderlib.calc.document import bar, compared, verdict
from girderlib.report.svg import ACCENT, ACCENT_WASH, FAIL, SOFT, Canvas

_STEPS = (
    ("Forces", "guess the", "self-weight"),
    ("Trial section", "choose the", "slenderness"),
    ("Flanges", "moment and", "deflection"),
    ("Web", "shear, panel", "by panel"),
    ("Stiffeners", "stiffness and", "reactions"),
    ("Welds", "shear flow,", "least size"),
    ("Check", "everything,", "as drawn"),
)


def route() -> str:
    canvas, pitch, width = Canvas(810, "The seven steps of a design"), 117, 104
    for number, (title, *lines) in enumerate(_STEPS):
        left = 2 + pitch * number
        canvas.box(left, 6, width, 84, ACCENT_WASH, stroke=ACCENT, rx=6)
        canvas.text(left + width / 2, 23, str(number + 1), fill=ACCENT, font_weight="bold")
        canvas.text(left + width / 2, 41, title, font_weight="bold")
        for line, words in enumerate(lines):
            canvas.text(left + width / 2, 62 + 16 * line, words, fill=SOFT)
        if number:
            canvas.arrow((left - pitch + width, 48), (left, 48), ACCENT, 7, 1.5)
    last, third = (2 + pitch * number + width / 2 for number in (6, 2))
    canvas.line((last, 90), (last, 116), (third, 116), (third, 104), stroke=FAIL, stroke_width=1.5)
    canvas.arrow((third, 116), (third, 91), FAIL, 8, 1.5)
    canvas.text(
        (last + third) / 2, 134, "change a plate, and everything after it must be checked again", fill=FAIL
    )
    return canvas.svg(144)


def panels(result: Result) -> Table:
    """Shear in the left half of the girder."""
    checks = [check for check in result.checks if check.id == "shear"]
    rows: list[list[Cell]] = [
        [check.place, *compared(check, result.sheet.units), bar(check), verdict(check)]
        for check in checks[: (len(checks) + 1) // 2]
    ]
    return Table(["Panel", "Shear", "Strength", "Ratio", ""], rows, "Lrrll")


def envelopes(result: Result) -> list[Block]:
    return record_of(result).envelopes()
