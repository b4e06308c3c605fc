"""Classes (1-1 Table 5.2), effective widths (1-5 4.4) and shear lag (1-5 section 3)."""

from math import sqrt

from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Area, Distance, Length, Ratio
from girderlib.codes.en1993.materials import epsilon_f, snapped
from girderlib.model.job import Description
from girderlib.model.steel import Plate

_CLASSES, _WIDTHS = "EN 1993 1-1 Table 5.2", "EN 1993 1-5 4.4"


@equation(_CLASSES)
def c_f(b_f: Length, t_w: Length, s: Length) -> Length:
    """Outstand of the flange, clear of the weld."""
    return max((b_f - t_w) / 2 - s, 0)


@equation(_CLASSES)
def c_w(h_w: Length, s: Length) -> Length:
    """Depth of the web, clear of the welds."""
    return h_w - 2 * s


@equation(_CLASSES, symbol="beta_f")
def flange_slenderness(c_f: Length, t_f: Length, epsilon_f: Ratio) -> Ratio:
    """Slenderness of the outstand."""
    return c_f / (t_f * epsilon_f)


@equation(_CLASSES)
def class_f(beta_f: Ratio) -> Ratio:
    """Class of the flange."""
    if beta_f <= 9:
        return 1
    if beta_f <= 10:
        return 2
    if beta_f <= 14:
        return 3
    return 4


@equation(_CLASSES)
def alpha(d_c: Length, s: Length, c_w: Length) -> Ratio:
    """Share of the web in compression when plastic."""
    return min(max((d_c - s) / c_w, 0.01), 1)


@equation(_CLASSES)
def psi(z_c: Length, s: Length, c_w: Length) -> Ratio:
    """Ratio of the web's elastic edge stresses, taken as no less than −3."""
    return 1 - c_w / max(z_c - s, c_w / 4)


@equation(_CLASSES)
def beta_1(alpha: Ratio) -> Ratio:
    """Limit of class 1."""
    if alpha > 0.5:
        return 396 / (13 * alpha - 1)
    return 36 / alpha


@equation(_CLASSES)
def beta_2(alpha: Ratio) -> Ratio:
    """Limit of class 2."""
    if alpha > 0.5:
        return 456 / (13 * alpha - 1)
    return 41.5 / alpha


@equation(_CLASSES)
def beta_3(psi: Ratio) -> Ratio:
    """Limit of class 3."""
    if psi > -1:
        return 42 / (0.67 + 0.33 * psi)
    return 62 * (1 - psi) * sqrt(-psi)


@equation(_CLASSES)
def class_w(beta: Ratio, beta_1: Ratio, beta_2: Ratio, beta_3: Ratio) -> Ratio:
    """Class of the web."""
    if beta > beta_3:
        return 4
    if beta > beta_2:
        return 3
    if beta > beta_1:
        return 2
    return 1


@equation(_WIDTHS)
def lambda_p(beta: Ratio, k_sigma: Ratio) -> Ratio:
    """Plate slenderness."""
    return beta / (28.4 * sqrt(k_sigma))


@equation(_WIDTHS)
def rho_f(lambda_p: Ratio) -> Ratio:
    """Share of the outstand that is effective."""
    if lambda_p <= 0.748:
        return 1
    return min((lambda_p - 0.188) / lambda_p**2, 1)


@equation(_WIDTHS)
def b_eff(b_f: Length, rho_f: Ratio, c_f: Length) -> Length:
    """Width of the flange without its tips."""
    return b_f - 2 * (1 - rho_f) * c_f


@equation("EN 1993 1-5 Table 4.1")
def k_sigma(psi: Ratio) -> Ratio:
    """Buckling factor of the web."""
    if psi > 0:
        return 8.2 / (1.05 + psi)
    if psi > -1:
        return 7.81 - 6.29 * psi + 9.78 * psi**2
    if psi < -1:
        return 5.98 * (1 - psi) ** 2
    return 23.9


@equation(_WIDTHS)
def rho(lambda_p: Ratio, psi: Ratio) -> Ratio:
    """Share of the compressed web that is effective."""
    if lambda_p <= 0.5 + sqrt(0.085 - 0.055 * psi):
        return 1
    return min((lambda_p - 0.055 * (3 + psi)) / lambda_p**2, 1)


@equation("EN 1993 1-5 Table 4.1")
def b_c(c_w: Length, psi: Ratio) -> Length:
    """Depth of web in compression."""
    return c_w / (1 - min(psi, 0))


@equation("EN 1993 1-5 Table 4.1")
def b_e1(rho: Ratio, b_c: Length, psi: Ratio) -> Length:
    """Effective part beside the compression flange."""
    if psi < 0:
        return 0.4 * rho * b_c
    return 2 * rho * b_c / (5 - psi)


@equation("EN 1993 1-5 Table 4.1")
def b_h(rho: Ratio, b_c: Length) -> Length:
    """Depth of web that is lost."""
    return (1 - rho) * b_c


@equation("EN 1993 1-5 Table 4.1")
def z_h(s: Length, b_e1: Length, b_h: Length) -> Length:
    """Its centre, from the web's compressed edge."""
    return s + b_e1 + b_h / 2


@equation("EN 1993 1-5 3.2.1")
def kappa(b_f: Length, L_e: Distance) -> Ratio:
    """Outstand over the length between points of zero moment."""
    return b_f / (2 * L_e)


@equation("EN 1993 1-5 Table 3.1", symbol="beta")
def beta_span(kappa: Ratio) -> Ratio:
    """Shear lag factor in a span."""
    if kappa <= 0.02:
        return 1
    if kappa <= 0.7:
        return 1 / (1 + 6.4 * kappa**2)
    return 1 / (5.9 * kappa)


@equation("EN 1993 1-5 Table 3.1", symbol="beta")
def beta_support(kappa: Ratio) -> Ratio:
    """Shear lag factor over a support."""
    if kappa <= 0.02:
        return 1
    if kappa <= 0.7:
        return 1 / (1 + 6 * (kappa - 1 / (2500 * kappa)) + 1.6 * kappa**2)
    return 1 / (8.6 * kappa)


@equation("EN 1993 1-5 3.3")
def A_eff(b: Length, t: Length, beta: Ratio, kappa: Ratio) -> Area:
    """Area of the flange, reduced for shear lag."""
    return b * t * max(beta**kappa, beta)


_web_slenderness = flange_slenderness.named(
    "beta", "Slenderness of the web.", c_f="c_w", t_f="t_w", epsilon_f="epsilon"
)
_lambda_f = lambda_p.named("lambda_p", "Plate slenderness of the outstand.", beta="beta_f")


def weld_leg(job: Description) -> float:
    """The leg that shortens the plates. None is counted unless the job gives a continuous weld."""
    return 0.0 if job.welds.flange_run else job.welds.flange or 0.0


def lag_length(job: Description, sign: int) -> float | None:
    """Le of Figure 3.1. Given forces may come from a continuous girder, so they take its shortest."""
    return job.span and job.span * (1.0 if not job.forces else 0.7 if sign > 0 else 0.5)


def flange_class(sheet: Sheet, flange: Plate, t_w: float, s: float) -> tuple[float, float, float]:
    """Its class, its outstand and its slenderness."""
    outstand, ratio = sheet.add(c_f, b_f=flange.width, t_w=t_w, s=s), sheet.add(epsilon_f, f_y=flange.fy)
    slenderness = snapped(sheet.add(flange_slenderness, c_f=outstand, t_f=flange.thickness, epsilon_f=ratio))
    return sheet.add(class_f, beta_f=slenderness), outstand, slenderness


def effective_width(sheet: Sheet, flange: Plate, outstand: float, slenderness: float) -> float:
    share = sheet.add(rho_f, lambda_p=sheet.add(_lambda_f, beta=slenderness, k_sigma=0.43))
    return sheet.add(b_eff, b_f=flange.width, rho_f=share, c_f=outstand)


def web_class(
    sheet: Sheet, depth: float, t_w: float, ratio: float, share: float, stresses: float
) -> tuple[float, float]:
    """Its class and its slenderness, from its clear depth and ε, α and ψ."""
    slenderness = snapped(sheet.add(_web_slenderness, c_f=depth, t_f=t_w, epsilon_f=ratio))
    first, second = sheet.add(beta_1, alpha=share), sheet.add(beta_2, alpha=share)
    third = sheet.add(beta_3, psi=stresses)
    return sheet.add(class_w, beta=slenderness, beta_1=first, beta_2=second, beta_3=third), slenderness


def web_hole(
    sheet: Sheet, depth: float, slenderness: float, stresses: float, s: float
) -> tuple[float, float]:
    """The depth of web that buckling makes useless, and its centre."""
    relative = sheet.add(lambda_p, beta=slenderness, k_sigma=sheet.add(k_sigma, psi=stresses))
    share, pressed = sheet.add(rho, lambda_p=relative, psi=stresses), sheet.add(b_c, c_w=depth, psi=stresses)
    kept, lost = sheet.add(b_e1, rho=share, b_c=pressed, psi=stresses), sheet.add(b_h, rho=share, b_c=pressed)
    return lost, sheet.add(z_h, s=s, b_e1=kept, b_h=lost)
