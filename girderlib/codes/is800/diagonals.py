"""Diagonal stiffeners (8.7.7): a strut across the panel, for the shear that the web cannot carry."""

from math import sqrt

from girderlib.calc.check import Rule
from girderlib.calc.equation import equation
from girderlib.calc.sheet import Sheet
from girderlib.calc.units import Force, Length
from girderlib.codes.is800 import struts
from girderlib.codes.shared import flats
from girderlib.model.girder import Section
from girderlib.model.places import Panel

DIAGONAL = Rule(
    "diagonal_stiffener",
    "Diagonal stiffener",
    "8.7.7",
    Force,
    ("F_dg", "F_xd"),
    "Use wider or thicker flats.",
)


@equation("IS 800 8.7.7")
def L_dg(c: Length, d: Length) -> Length:
    """Length of the diagonal."""
    return sqrt(c**2 + d**2)


@equation("IS 800 8.7.7")
def F_dg(V: Force, V_d: Force, L_dg: Length, d: Length) -> Force:
    """Force in the diagonal."""
    return max(V - V_d, 0) * L_dg / d


@equation("IS 800 8.7.7")
def V_dd(V_d: Force, F_xd: Force, d: Length, L_dg: Length) -> Force:
    """Strength of web and diagonal."""
    return V_d + F_xd * d / L_dg


def with_diagonal(sheet: Sheet, section: Section, panel: Panel, design: float) -> float:
    """Check a panel's diagonal, and return the design shear strength with it."""
    assert panel.diagonal and panel.extent
    web = section.web
    sheet.note(
        f"The diagonal is {struts.described(panel.diagonal, sheet)}, pinned at its ends, with no web counted."
    )
    sheet.skip("the welds of diagonal stiffeners, and their thrust on the parts that they meet")
    length = sheet.add(L_dg, c=panel.extent[1] - panel.extent[0], d=web.width)
    column = flats.strut(sheet, struts.core(sheet, panel.diagonal, section), 0.0, web.thickness)
    slenderness = sheet.add(struts.slenderness, K=1.0, L=length, r_x=column.radius)
    stress = struts.compressive_stress(sheet, slenderness, panel.diagonal.plate.fy)
    resistance = sheet.add(struts.F_xd, A_x=column.area, f_cd=stress)
    sheet.check(DIAGONAL, sheet.add(F_dg, V=panel.shear, V_d=design, L_dg=length, d=web.width), resistance)
    return sheet.add(V_dd, V_d=design, F_xd=resistance, d=web.width, L_dg=length)
