"""The papers' printed rows, and what the library computes for each. Run it to print the manual's tables."""

import csv
from importlib.resources import files
from math import sqrt

from girderlib.theories.bending import bending_buckling, bending_strength, fujii
from girderlib.theories.panel import Panel

KSI, KGF = 6.894757, 9.80665
TF_M = KGF * 1e6


def series(name):
    text = (files("girderlib.theories") / "data" / "bending-tests.csv").read_text("utf-8")
    rows = [row for row in csv.DictReader(text.splitlines()) if name in row["series"].split(";")]
    return {row["test"]: {key: number(value) for key, value in row.items()} for row in rows}


def number(text):
    try:
        return float(text)
    except ValueError:
        return text


COOPER, FUJII, FUKUMOTO = map(series, ("cooper", "fujii", "fukumoto"))


def girder(slenderness=300, areas=1.0, fy=36 * KSI, E=29_000 * KSI, **changes):
    """A long panel with a flange too stocky to twist. `areas` is the web's over one flange's."""
    t_f = sqrt(1e6 / slenderness / areas / 8)
    plates = {
        "depth": 1000,
        "thickness": 1000 / slenderness,
        "flange_width": 8 * t_f,
        "flange_thickness": t_f,
    }
    return Panel(**{"length": 1500, "fy_web": fy, "fy_flange": fy, "E": E, **plates, **changes})


def step(result, symbol):
    return [each.value for each in result.sheet.walk() if getattr(each, "symbol", "") == symbol][-1]


def share_of_yield(result):
    return result.value / result.details["yield moment"]


def cooper_row():
    """The reduction in per cent, and test over theory, of G4-T2: the only row whose sizes are known."""
    row = COOPER["G4-T2"]
    panel = girder(row["web_slenderness"], row["A_w"] / row["A_f"], row["fy_flange"] * KSI)
    share = share_of_yield(bending_strength(panel, "basler-thurlimann"))
    return 100 * (1 - share), row["M_test"] / (share * row["M_y_printed"])


def fujii_row(row):
    """m_cr, m_u and test over theory, from the printed s and yield moment. The flange's thickness is assumed."""
    s = row["fujii_s_printed"]
    m_cr = fujii.m_cr(fujii.K_m(row["aspect_ratio"], 1), s)
    m_u = fujii.m_u(m_cr, fujii.B(fujii.xi(s), row["A_f"], row["A_w"]))
    C_m = fujii.C_m(0.0145, 1, row["fy_web"], row["fy_flange"], row["A_w"], row["A_f"])
    return m_cr, m_u, row["M_test"] / fujii.M_u(C_m, m_u, row["M_y_printed"])


def fukumoto_panel(row):
    return Panel(
        length=row["a_1"],
        depth=row["d_overall"] - 2 * row["t_flange"],
        thickness=row["t_web"],
        flange_width=row["b_flange"],
        flange_thickness=row["t_flange"],
        fy_web=row["fy_web"] * KGF / 100,
        fy_flange=row["fy_flange"] * KGF / 100,
        E=21_000 * KGF,
    )


def fukumoto_row(row):
    """In tf m, keyed by the printed column. The ends were clamped, which halves the length."""
    panel = fukumoto_panel(row)
    buckling = bending_buckling(panel)
    return {
        "M_y_printed": buckling.details["yield moment"] / TF_M,
        "M_wcr_printed": buckling.details["web buckling"] / TF_M,
        "M_ocr_printed": buckling.value / TF_M,
        "M_cr_printed": bending_strength(panel, "fukumoto", unbraced_length=row["L_0"] / 2).value / TF_M,
    }


def tables():
    """Each paper's Markdown table, with printed / computed in a cell."""

    def pair(printed, computed, places):
        return " / ".join("none" if each == "" else f"{each:.{places}f}" for each in (printed, computed))

    def table(heads, rows):
        lines = [f"| {' | '.join(cells)} |" for cells in (heads, *rows)]
        return "\n".join([lines[0], "|---" * len(heads) + "|", *lines[1:]])

    first, second, third = [], [], []
    for name, row in COOPER.items():
        printed = row["cooper_reduction_pct_printed"], row["cooper_test_over_theory_printed"]
        cells = map(pair, printed, cooper_row() if name == "G4-T2" else ("", ""), (1, 2))
        first.append([name, row["experimenters"], *cells])
    for name, row in FUJII.items():
        printed = [row[f"fujii_{key}_printed"] for key in ("m_cr", "m_u", "test_over_theory")]
        second.append([name, row["experimenters"], *map(pair, printed, fujii_row(row), (3, 3, 2))])
    for name, row in FUKUMOTO.items():
        found = fukumoto_row(row)
        cells = [pair(row[key], value, 1) for key, value in found.items()]
        third.append([name, *cells, f"{row['M_test']:.1f}", f"{row['M_test'] / found['M_cr_printed']:.2f}"])
    return {
        "cooper": table(["Girder", "Tested by", "Reduction, %", "Test over theory"], first),
        "fujii": table(["Girder", "Tested by", "m_cr", "m_u", "Test over theory"], second),
        "fukumoto": table(
            ["Girder", "M_y", "M_wcr", "M_ocr", "M_cr", "Test", "Test over computed M_cr"], third
        ),
    }


if __name__ == "__main__":
    print(*tables().values(), sep="\n\n")
