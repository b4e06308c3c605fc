"""Elastic stresses under working loads, and the checks that compare them with an allowable stress."""

from typing import NamedTuple

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Inertia, Length, Moment, Ratio, Stress
from girderlib.model.analysis import Analysis
from girderlib.model.girder import Section
from girderlib.model.places import Panel
from girderlib.model.properties import section_properties
from girderlib.model.steel import Plate


class Rules(NamedTuple):
    compression: Rule
    tension: Rule
    lateral: Rule
    shear: Rule
    web: Rule


def rules(clause: str) -> Rules:
    larger, braces = "Enlarge that flange, or deepen the web.", "Brace it closer, or widen the flange."
    return Rules(
        Rule("bending", "Bending, compression flange", clause, Stress, ("sigma_c", "sigma_ca"), larger),
        Rule("bending", "Bending, tension flange", clause, Stress, ("sigma_t", "sigma_ta"), larger),
        Rule("lateral_buckling", "Lateral buckling", clause, Stress, ("sigma_c", "sigma_ca"), braces),
        Rule("shear", "Shear", clause, Stress, ("tau", "tau_a"), "Thicken the web."),
        Rule(
            "web_thickness", "Web slenderness", clause, Ratio, ("lambda_w", "lambda_max"),
            "Thicken the web, or stiffen it.", "detailing",
        ),
    )  # fmt: skip


@equation("")
def sigma_c(M: Moment, y_f: Length, t_f: Length, I_z: Inertia) -> Stress:
    """Stress at the face of the compression flange."""
    return M * (y_f + t_f / 2) / I_z


@equation("")
def d_c(y_f: Length, t_f: Length) -> Length:
    """Neutral axis, from the compressed edge of the web."""
    return max(y_f - t_f / 2, 0)


@equation("")
def sigma(M: Moment, d_c: Length, I_z: Inertia) -> Stress:
    """Compression at the edge of the web."""
    return M * d_c / I_z


@equation("")
def tau(V: Force, D: Length, t: Length) -> Stress:
    """Mean shear stress in the web."""
    return V / (D * t)


@equation("")
def lambda_w(D: Length, t: Length) -> Ratio:
    """Slenderness of the web."""
    return D / t


sigma_t = sigma_c.named("sigma_t", "Stress at the face of the tension flange.")


class Elastic(NamedTuple):
    """A section, with the distance of each flange's centroid from the neutral axis."""

    section: Section
    I_z: float
    y_top: float
    y_bottom: float

    def flange(self, sign: float) -> dict[str, float]:
        """The flange that a moment of this sign compresses."""
        y_f = self.y_top if sign >= 0 else self.y_bottom
        return {"y_f": y_f, "t_f": self.section.flanges(sign)[0].thickness}

    def compression(self, sheet: Sheet, moment: float) -> float:
        return sheet.add(sigma_c, M=abs(moment), I_z=self.I_z, **self.flange(moment))

    def compressed_depth(self, sign: int) -> float:
        return d_c.floats(**self.flange(sign))

    def web_edge(self, sheet: Sheet, sign: int, moment: float) -> float:
        return sheet.add(sigma, M=moment, d_c=sheet.add(d_c, **self.flange(sign)), I_z=self.I_z)


def elastic_section(sheet: Sheet, section: Section) -> Elastic:
    properties = section_properties(sheet, section)
    return Elastic(section, properties.I_z, properties.y_t, properties.y_b)


def moments(panel: Panel) -> dict[int, float]:
    """The size of the panel's moment of each sign that it has."""
    return {sign: abs(moment) for sign, moment in ((1, panel.sagging), (-1, panel.hogging)) if moment}


def shear_stress(sheet: Sheet, panel: Panel, web: Plate) -> float:
    return sheet.add(tau, V=panel.shear, D=web.width, t=web.thickness)


def check_bending(
    topic: Sheet, analysis: Analysis, elastic: Elastic, rule: Rules, compression: float, tension: float
) -> None:
    topic.columns = ("sigma_c", "sigma_t")
    for cut in analysis.cuts:
        here, other = topic.at(cut.place, cut.x), -1 if cut.moment >= 0 else 1
        here.check(rule.compression, elastic.compression(here, cut.moment), compression)
        stress = here.add(sigma_t, M=abs(cut.moment), I_z=elastic.I_z, **elastic.flange(other))
        here.check(rule.tension, stress, tension)
