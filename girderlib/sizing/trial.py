"""The textbook's trial section: rules of thumb, not rules of any code."""

from typing import NamedTuple

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Force, Length, LineLoad, Moment, Ratio, Stress
from girderlib.model.fields import Size
from girderlib.sizing.search import Search

STIFFENED, UNSTIFFENED = 180.0, 105.0  # usual values of d/tw


@equation("", units=["kN", "kN/m"])
def w_s(W: Force) -> LineLoad:
    """Guess at the self-weight."""
    return W / 200


@equation("", symbol="d")
def economical_depth(M: Moment, k: Ratio, f_y: Stress) -> Length:
    """Depth of least area, if the flanges carry the moment."""
    return (M * k / f_y) ** (1 / 3)


@equation("", symbol="t_w")
def web_thickness(d: Length, k: Ratio) -> Length:
    """Thickness of the web."""
    return d / k


@equation("", symbol="A_f")
def flange_area(M: Moment, gamma: Ratio, f_y: Stress, d: Length) -> Area:
    """Area of each flange."""
    return M * gamma / (f_y * d)


@equation("", symbol="b_f")
def flange_width(d: Length) -> Length:
    """Width of the flange."""
    return d / 3


@equation("", symbol="t_f")
def flange_thickness(A_f: Area, b_f: Length) -> Length:
    """Thickness of the flange."""
    return A_f / b_f


class Trial(NamedTuple):
    sheet: Sheet
    web: Size
    flange: Size


def _moment(sheet: Sheet, search: Search) -> float:
    job = search.demands.stand_in
    if search.demands.varies:
        loaded = search.code.analyse(job.model_copy(update={"self_weight": False})).envelope
        assert loaded
        total = max(abs(sum(pair)) for pair in zip(loaded.reactions(0), loaded.reactions(1), strict=True))
        guess = sheet.add(w_s, W=sheet.given("W", total, Force, "Total factored load."))
        job = job.model_copy(update={"self_weight": guess})
    return sheet.given(
        "M", max(abs(cut.moment) for cut in search.code.analyse(job).cuts), Moment, "Factored moment."
    )


def trial_section(search: Search) -> Trial | None:
    """None if there is no moment to size it for."""
    stock, sheet = search.stock, Sheet("Trial section", search.job.shown_in)
    sheet.note(
        "The usual first guess, by rules of thumb. It is here for comparison: nothing below rests on it."
    )
    if not (moment := _moment(sheet, search)) or not stock.thicknesses:
        return None

    def stocked(thickness: float) -> float:
        return next((each for each in stock.thicknesses if each >= thickness), stock.thicknesses[-1])

    def stepped(length: float, step: float) -> float:
        return round(max(round(length / step), 2) * step, 9)

    f_y = sheet.given(
        "f_y", float(stock.flanges.fy.max()), Stress, "Yield stress, before thickness lowers it."
    )
    k = sheet.given(
        "k",
        STIFFENED if search.job.design.intermediate_stiffeners else UNSTIFFENED,
        Ratio,
        "A usual slenderness of the web.",
    )
    depth = stepped(sheet.add(economical_depth, M=moment, k=k, f_y=f_y), stock.depth_step)
    web = Size(
        depth,
        stocked(sheet.add(web_thickness, d=sheet.given("d", depth, Length, "Rounded to the stock."), k=k)),
    )
    area = sheet.add(flange_area, M=moment, gamma=search.screen.resistance_factor, f_y=f_y, d=depth)
    width = sheet.given(
        "b_f", stepped(sheet.add(flange_width, d=depth), stock.width_step), Length, "Rounded to the stock."
    )
    return Trial(sheet, web, Size(width, stocked(sheet.add(flange_thickness, A_f=area, b_f=width))))
