"""The published shear tests as panels, and the tables of printed beside computed values."""

import csv
from dataclasses import replace
from importlib.resources import files

from girderlib.theories.panel import Panel
from girderlib.theories.shear import fujii, interaction, shear_strength

INCH, KIP, TON, KGF = 25.4, 4448.2216, 9964.02, 9.80665
KSI = KIP / INCH**2
E = 30_000 * KSI
UNITS = {  # of length, stress and load
    "in; long ton/in2; long ton": (INCH, TON / INCH**2, TON),
    "mm; kgf/mm2; tonne-force": (1, KGF, 1000 * KGF),
    "in; ksi; kip": (INCH, KSI, KIP),
    "in; in2; ksi; kip; kip-in": (INCH, KSI, KIP),
}
BASLER_RULE = {"2": "P", "4": "B-uncapped", "5": "Q", "6": "P", "7": "B"}

_TEXT = (files("girderlib.theories") / "data" / "shear-tests.csv").read_text(encoding="utf-8")
ROWS = {f"{row['table']} {row['test']}": row for row in csv.DictReader(_TEXT.splitlines())}
ROCKEY = [name for name, row in ROWS.items() if row["table"] in BASLER_RULE]
FUJII = [name for name, row in ROWS.items() if row["table"] == "2.1.4" and row["usable"] != "no"]
SPECIFIED = [name for name, row in ROWS.items() if row["usable"] == "yes"]
INFERRED = [name for name in ROCKEY if ROWS[name]["usable"] == "inferred"]

# Heading, column of the data, tolerance, and the tests whose printed value is known not to follow from their data.
COLUMNS = {
    "v": ("tcr_ty_printed", {"abs": 0.002}, ()),
    "c/b": ("cb_printed", {"abs": 0.002}, ("2 TG14", "2 TG22")),
    "V/Vp": ("tult_ty_printed", {"abs": 0.003}, ("2 TG14", "2 TG22", "4 G4", "4 G5", "4 G6", "6 24")),
    "Load": ("load_RS_printed", {"rel": 0.002}, ("2 TG14", "2 TG22", "6 A1", "6 A2", "6 24")),
    "Basler": ("VB_Vexp_printed", {"abs": 0.01}, ()),
    "Fujii": ("VF_Vexp_printed", {"abs": 0.01}, ("5 G1", "5 G2", "7 G7-T2")),
    "Ostapenko": ("VO_Vexp_printed", {"abs": 0.01}, tuple(name for name in ROCKEY if name[0] in "45")),
}


def number(name, column):
    row = ROWS[name]
    return float(row.get(column) or row[f"{column}_inferred"])


def panel(name):
    length, stress, _ = UNITS[ROWS[name]["units"]]
    d, tf = number(name, "d"), number(name, "tf")
    if name in FUJII:
        b, t, bf = number(name, "aspect_printed") * d, number(name, "Aw") / d, number(name, "Af") / tf
    else:
        b, t, bf = (number(name, column) for column in ("b", "t", "bf"))
    sizes = {"length": b, "depth": d, "thickness": t, "flange_width": bf, "flange_thickness": tf}
    yields = {"fy_web": number(name, "fyw") * stress, "fy_flange": number(name, "fyf") * stress}
    return Panel(**{key: size * length for key, size in sizes.items()}, **yields, E=E)


def load_unit(name):
    """The shear in N for one unit of the row's load."""
    return UNITS[ROWS[name]["units"]][2] / (2 if ROWS[name]["load_kind"] == "W" else 1)


def measured(name):
    return number(name, "load_measured") * load_unit(name)


def computed(name):
    girder = panel(name)
    result = shear_strength(girder, "rockey-skaloud")
    rule = BASLER_RULE[ROWS[name]["table"]]
    return {
        "v": result.details["buckling ratio"],
        "c/b": result.hinge / girder.length,
        "V/Vp": result.value / result.details["plastic shear"],
        "Load": result.value / load_unit(name),
        "Basler": shear_strength(girder, "basler", inelastic=rule).value / measured(name),
        "Fujii": shear_strength(girder, "fujii").value / measured(name),
        "Ostapenko": shear_strength(girder, "chern-ostapenko").value / measured(name),
    }


def polygon(name):
    """With the printed flange strength at D, where there is one. No test's ray reaches the side AB."""
    girder, row = panel(name), ROWS[name]
    found = interaction(girder, bending_strength=float(row["Mp_printed"]) * KIP * INCH)
    if not row["eps_printed"]:
        return found
    details, a = shear_strength(girder, "fujii").details, girder.aspect
    v = details["buckling ratio"]
    p = fujii.p(a, v)
    R = fujii.R(a, p)
    shear = fujii.V_u(
        details["plastic shear"], v, a, float(row["eps_printed"]), fujii.epsilon_3(a, v, p, R), R
    )
    return replace(found, points=(*found.points[:3], (0.0, shear)))


def ray_ratio(name):
    return polygon(name).ratio(number(name, "moment_measured") * KIP * INCH, measured(name))


def _table(headings, rows):
    lines = [f"| {' | '.join(cells)} |" for cells in (headings, *rows)]
    return "\n".join([lines[0], "|" + "---|" * len(headings), *lines[1:]])


def rockey_table():
    def cell(name, heading, value):
        column, _, apart = COLUMNS[heading]
        printed = ROWS[name][column]
        text = f"{printed or '–'} / {value:{'#.4g' if heading == 'Load' else '.3f'}}"
        return f"**{text}**" if printed and name in apart else text

    rows = [[name, *(cell(name, *each) for each in computed(name).items())] for name in ROCKEY]
    return _table(["Table, test", *COLUMNS], rows)


def fujii_table():
    rows = []
    for name in FUJII:
        row, details = ROWS[name], shear_strength(panel(name), "fujii").details
        epsilon = f"{row['eps_printed'] or '–'} / {details['epsilon']:.4f}"
        plastic = f"{row['Vp_printed']} / {details['plastic shear'] / KIP:.1f}"
        epsilon = f"**{epsilon}**" if row["test"] == "H1-T2" else epsilon
        rows.append([row["test"], epsilon, plastic, f"{ray_ratio(name):.3f}"])
    return _table(["Test", "ε", "Vp, kip", "Test over polygon"], rows)
