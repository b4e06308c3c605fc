"""The section, to scale, with its stiffeners."""

from collections.abc import Collection

from girderlib.calc.figures import number_text
from girderlib.calc.units import Length, System, kind_of
from girderlib.model.girder import Girder
from girderlib.model.steel import Plate
from girderlib.report.elevation import cross
from girderlib.report.svg import SOFT, STEEL, WEB, Canvas

WIDTH, TOP, DEEPEST, WIDEST = 170, 20, 140, 100


def plate_size(plate: Plate, system: System) -> str:
    """As in "610 × 50", with inch plates in fractions."""

    def figure(value: float) -> str:
        value /= kind_of(Length).unit(system).size
        whole, part = divmod(round(value * 32), 32)
        if system == "SI" or not part or abs(value * 32 - round(value * 32)) > 1e-6:
            return number_text(value, 5)
        common = part & -part
        return f"{whole or ''} {part // common}/{32 // common}".strip()

    return f"{figure(plate.width)} × {figure(plate.thickness)}"


def cross_section(girder: Girder, system: System, failing: Collection[str]) -> str:
    section, canvas = girder.section, Canvas(WIDTH, "Section of the girder")
    web, top, bottom = section.web, section.top, section.bottom
    scale = min(DEEPEST / section.depth, WIDEST / max(top.width, bottom.width))
    centre, low, web_top = WIDTH / 2 + 4, TOP + section.depth * scale, TOP + top.thickness * scale

    def plate(width: float, y: float, height: float) -> None:
        canvas.box(
            centre - max(width * scale, 1.4) / 2, y, max(width * scale, 1.4), max(height * scale, 1.4), STEEL
        )

    widest = max(top.width, bottom.width) * scale / 2
    for stiffener in (*(end.stiffener for end in girder.ends[:1]), *girder.stiffeners[:1]):
        if stiffener:
            reach = min((stiffener.plate.width + web.thickness / 2) * scale, widest + 6)
            x = centre - reach * (stiffener.sides - 1)
            canvas.box(
                x, web_top, reach * stiffener.sides, web.width * scale, WEB, stroke=SOFT, stroke_width=0.5
            )
    for stiffener in girder.longitudinals:
        reach, y = min(stiffener.plate.width * scale, widest + 6), web_top + stiffener.at * web.width * scale
        canvas.line(
            (centre - reach * (stiffener.sides - 1), y), (centre + reach, y), stroke=STEEL, stroke_width=1.3
        )
    plate(top.width, TOP, top.thickness)
    plate(web.thickness, web_top, web.width)
    plate(bottom.width, low - bottom.thickness * scale, bottom.thickness)
    canvas.text(centre, TOP - 8, plate_size(top, system))
    canvas.text(centre, low + 18, plate_size(bottom, system))
    canvas.upright_text(centre + widest + 20, (TOP + low) / 2, f"web {plate_size(web, system)}")
    depth = number_text(section.depth / kind_of(Length).unit(system).size, 5)
    canvas.dimension((centre - widest - 14, TOP), (centre - widest - 14, low), depth)
    for name, y in (("Top flange", TOP), ("Bottom flange", low)):
        if name in failing or "Both flanges" in failing:
            cross(canvas, centre, y + (4 if y == TOP else -4))
    return canvas.svg(max(low + 24, (TOP + low) / 2 + 50))
