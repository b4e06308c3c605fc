"""Buildings: Architectural Institute of Japan, 1970."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Annotated

from girderlib.calc.check import Rule, at_most
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Length, Ratio, Stress
from girderlib.codes.japanese import aij_equations as eq
from girderlib.codes.japanese import steel, stiffeners, stresses
from girderlib.codes.japanese.base import CommonOptions, WorkingStress, standing
from girderlib.codes.japanese.stresses import Elastic
from girderlib.codes.shared.flats import flats
from girderlib.model import fields
from girderlib.model.analysis import Analysis
from girderlib.model.options import About
from girderlib.model.places import Panel

RULES = stresses.rules("")
SHEAR = replace(
    RULES.shear, clause="eq. 4", symbols=("tau", "tau_0"), advice="Thicken the web, or stiffen it."
)
TRANSVERSE = stiffeners.transverse_rule("eq. 7")
INTERACTION = Rule(
    "web_interaction", "Web buckling in bending and shear", "eq. 2", Ratio, ("u", "limit"),
    "Thicken the web, or stiffen it.",
)  # fmt: skip
LONGITUDINAL = Rule(
    "longitudinal_stiffness", "Longitudinal stiffener", "eq. 9", Length, ("i_min", "i"),
    "Use a wider or thicker flat, or set transverse stiffeners closer.", "detailing",
)  # fmt: skip

_sigma_e = stresses.sigma.named("sigma_e")


class AIJOptions(CommonOptions):
    safety_factor: Annotated[
        float,
        fields.quantity(Ratio, 1, 5),
        About("Yield stress over allowable tension", hint="1.5 is customary for long-term loads"),
    ] = 1.5
    longitudinal_exponent: Annotated[
        str,
        About(
            "Exponent in the longitudinal stiffener rule",
            "eq. 9",
            {"repaired": "3, which fits buckling theory", "printed": "2, as printed, which asks more"},
            disputed=True,
        ),
    ] = "repaired"
    stocky_in_bending: Annotated[
        str,
        About(
            "Full bending stress up to 210/√F",
            "eq. 3",
            {"pure bending": "only if at most half the web is compressed", "always": "always, as printed"},
            disputed=True,
        ),
    ] = "pure bending"


def _fits(levels: tuple[float, ...], aspect: float) -> bool:
    low, high = (0.2, 0.5) if len(levels) == 1 else (0.15, 0.3)
    equal = len(levels) == 1 or abs(levels[1] - 2 * levels[0]) <= stiffeners.NEAR
    return equal and at_most(low, levels[0]) and at_most(levels[0], high)


@dataclass(frozen=True)
class _Web:
    analysis: Analysis
    elastic: Elastic
    levels: stiffeners.Levels
    F: float
    f_t: float
    D: float
    t: float

    def shear_coefficient(self, sheet: Sheet, panel: Panel, levels: tuple[float, ...]) -> float:
        if not panel.spacing:
            return sheet.given(
                "k_2", 5.34, Ratio, "Buckling coefficient in shear, with no stiffeners.", "eq. 5"
            )
        beta = sheet.add(eq.beta, a=panel.spacing, D=self.D)
        if not levels:
            return sheet.add(eq.k_2, beta=beta)
        weakest = min(
            flats(Sheet(), each.plate.width, each.plate.thickness, each.sides, self.t).stiffness
            for each in self.analysis.girder.longitudinals
        )
        plain, mu = sheet.add(eq.k_0, beta=beta), sheet.add(eq.mu, I_L=weakest, D=self.D, t=self.t)
        return sheet.add(eq.k_2_stiffened, k_0=plain, n=len(levels), eta=levels[0], beta=beta, mu=mu)

    def _remark_on_bound(self, sheet: Sheet, panel: Panel, levels: tuple[float, ...], k_2: float) -> None:
        deepest = max(end - start for start, end in pairwise((0, *levels, 1)))
        if panel.spacing and not at_most(k_2, eq.k_2.floats(panel.spacing / self.D / deepest) / deepest**2):
            sheet.warn(
                "Eq. 6 has no upper bound, and here gives a shear coefficient above that of the deepest "
                "sub-panel alone. The web may buckle in shear sooner than the rule says."
            )

    def _bending_limit(self, sheet: Sheet, stress: float, edge: dict[str, float], depth: float) -> float:
        balanced = at_most(edge["d_c"], self.D / 2) or self.analysis.job.options.stocky_in_bending == "always"
        if balanced and at_most(self.D / self.t, sheet.add(eq.lambda_3, F=self.F)):
            return sheet.given("sigma_0", self.f_t, Stress, "The web takes the full stress.", "eq. 3")
        gradient = sheet.add(eq.p, sigma_min=sheet.add(eq.sigma_min, d_1=depth, **edge), sigma=stress)
        x = sheet.add(eq.x_1, F=self.F, k_1=sheet.add(eq.k_1, p=gradient), d_1=depth, t=self.t)
        return sheet.add(eq.sigma_0, x_1=x, f_t=self.f_t)

    def _check_panel(self, sheet: Sheet, panel: Panel, sign: int, tau: float, f_s: float) -> None:
        levels = self.levels[panel][sign]
        k_2 = self.shear_coefficient(sheet, panel, levels)
        self._remark_on_bound(sheet, panel, levels, k_2)
        tau_0 = sheet.add(eq.tau_0, x_2=sheet.add(eq.x_2, F=self.F, k_2=k_2, D=self.D, t=self.t), f_s=f_s)
        sheet.check(SHEAR, tau, tau_0)
        if not (moment := stresses.moments(panel).get(sign)):
            return
        d_c = sheet.add(stresses.d_c, **self.elastic.flange(sign))
        sigma_e = sheet.add(_sigma_e, M=moment, d_c=d_c, I_z=self.elastic.I_z)
        for start, end in pairwise((0, *levels, 1)):
            if not sigma_e or at_most(d_c, start * self.D):
                break
            if levels:
                sheet.note(f"Sub-panel from {start:g} to {end:g} of the depth.")
            edge = {"sigma_e": sigma_e, "d_c": d_c, "z": start * self.D}
            stress = sheet.add(eq.sigma_part, **edge)
            limit = self._bending_limit(sheet, stress, edge, (end - start) * self.D)
            sheet.check(INTERACTION, sheet.add(eq.u, sigma=stress, sigma_0=limit, tau=tau, tau_0=tau_0), 1.0)

    def check_panels(self, sheet: Sheet) -> None:
        topic = sheet.topic("Shear and web buckling", columns=("tau", "k_2", "tau_0", "sigma_e"))
        topic.note(
            "Repaired (certain): the source has lost the root of F in eq. 1, the roots in the slendernesses of "
            "eqs. 3 and 4, and the square in the elastic branch of eq. 4. Restored, the branches meet and agree "
            "with plate theory."
        )
        f_s, slenderness = topic.add(eq.f_s, f_t=self.f_t), topic.add(stresses.lambda_w, D=self.D, t=self.t)
        if stocky := at_most(slenderness, topic.add(eq.lambda_1, F=self.F)):
            topic.given("tau_0", f_s, Stress, "This web needs none.", "eq. 1")
        for panel, by_sign in self.levels.items():
            here = topic.at(panel.place, panel.x)
            tau = stresses.shear_stress(here, panel, self.analysis.section.web)
            if stocky:
                here.check(SHEAR, tau, f_s)
            else:
                for sign in by_sign:
                    self._check_panel(here, panel, sign, tau, f_s)

    def transverse_need(self, sheet: Sheet, panel: Panel) -> float:
        if levels := max(self.levels[panel].values()):  # the greater eta gives the greater coefficient
            beta = sheet.add(eq.beta_e, k_2=self.shear_coefficient(sheet, panel, levels))
            return sheet.add(eq.I_0_stiffened, D=self.D, t=self.t, beta=beta)
        return sheet.add(
            eq.I_0, D=self.D, t=self.t, beta=sheet.add(eq.beta, a=panel.spacing or 0.0, D=self.D)
        )

    def check_longitudinals(self, sheet: Sheet) -> None:
        counted = [
            (levels[0], panel.spacing or 0.0)
            for panel, by_sign in self.levels.items()
            for levels in by_sign.values()
            if levels
        ]
        if not counted:
            return
        topic, n = sheet.topic("Longitudinal stiffeners"), len(self.analysis.girder.longitudinals)
        e = 3 if self.analysis.job.options.longitudinal_exponent == "repaired" else 2
        topic.note(
            "The source prints the exponent e as 2. Buckling theory favours 3 for a stiffener at a fifth of the "
            f"depth (likely, not certain); nearer mid-depth it often asks for more. Here e is {e}."
        )
        eta, a = max(counted, key=lambda pair: eq.Q.floats(pair[0], pair[1] / self.D, e))
        Q = topic.add(eq.Q, eta=eta, beta=topic.add(eq.beta, a=a, D=self.D), e=e)
        for here, stiffener, stiffness in stiffeners.longitudinals(topic, self.analysis):
            i = here.add(eq.i, I_L=stiffness, A_s=stiffener.area)
            ratios = {"n": n, "delta": here.add(eq.delta, A_s=stiffener.area, D=self.D, t=self.t)}
            C_m = here.add(eq.C_m, i=i, t=self.t, **ratios)
            here.check(LONGITUDINAL, here.add(eq.i_min, C_m=C_m, Q=Q, t=self.t), i)
            if at_most(200 * (n + 1) * ratios["delta"], Q):
                here.note("With so small an area, no radius of gyration will do.")
            else:
                here.add(eq.i_0, Q=Q, t=self.t, **ratios)


class AIJ(WorkingStress):
    edition = "AIJ 1970"
    standing = standing("The Architectural Institute of Japan rules of 1970 for steel buildings", "3.3")
    grades = steel.grades("SS41", "SS50", "SM50", "SM50Y", "SM53", "SM58")
    options = AIJOptions

    def check_girder(self, sheet: Sheet, analysis: Analysis, elastic: Elastic) -> None:
        plate, topic = analysis.section.web, sheet.topic("Bending")
        topic.note(
            "The allowable tension is not from the excerpt, which gives no value: F/1.5 is the customary one for "
            "long-term loads, and safety_factor changes it. Both flanges are held to it. F is the least yield "
            "stress of the steel."
        )
        f_t = topic.add(eq.f_t, F=plate.fy, nu=analysis.job.options.safety_factor)
        stresses.check_bending(topic, analysis, elastic, RULES, f_t, f_t)
        if analysis.segments:
            sheet.warn(
                "The compression flange is not held throughout, and the excerpt has no rule for lateral "
                "buckling. It may well govern: check it by other means."
            )
        sheet.skip("lateral buckling")
        rule = (
            "between transverse stiffeners, one at 0.2 to 0.5 of the depth from the compression flange, or two "
            "that cut off equal sub-panels of 0.15 to 0.3"
        )
        levels = stiffeners.counted_levels(sheet, analysis, _fits, rule)
        web = _Web(analysis, elastic, levels, plate.fy, f_t, plate.width, plate.thickness)
        web.check_panels(sheet)
        note = "With longitudinal stiffeners, eq. 8 puts an equivalent aspect ratio into eq. 7."
        stiffeners.check_transverse(sheet, analysis, TRANSVERSE, web.transverse_need, note)
        web.check_longitudinals(sheet)


CODE = AIJ()
