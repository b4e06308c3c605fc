"""The columns of a schedule, and where each goes in a job."""

import csv

from girderlib.calc.units import Distance, Force, Length, LineLoad, Measure, Moment, Ratio, Stress
from girderlib.files import examples
from girderlib.files.tables import Column, table_bytes

UNIFORM = ("dead", "live", "wind")
GIVEN = ("moment", "shear", "reaction", "panel")
RESULTS = (
    *("Verdict", "Governing check", "Ratio", "Mass (kg)", "Section", "Stiffeners and welds"),
    *("Designed", "Remarks", "Not checked", "Record"),
)

# Heading: the key of the job, the kind of quantity, and other headings that mean the same.
_COLUMNS: dict[str, tuple[str, Measure | None, *tuple[str, ...]]] = {
    **{key: (key, None) for key in ("title", "project", "author", "checker", "units")},
    "code": ("code", None, "design code"),
    "span": ("span", Distance),
    "steel": ("steel", None, "steel grade"),
    "fy": ("steel.fy", Stress),
    "fu": ("steel.fu", Stress),
    **{key: (key, None) for key in ("web_steel", "stiffener_steel", "load_level", "pattern_live")},
    "bracing": ("bracing", Distance, "top bracing"),
    "bottom_bracing": ("bottom_bracing", Distance),
    "self_weight": ("self_weight", LineLoad),
    "dead": ("loads.udl", LineLoad, "dead load", "dead udl", "DL"),
    "live": ("loads.udl", LineLoad, "live load", "live udl", "LL", "imposed", "imposed load"),
    "wind": ("loads.udl", LineLoad, "wind load", "wind udl"),
    "moment": ("forces.moment", Moment, "bending moment"),
    "shear": ("forces.shear", Force, "shear force"),
    "reaction": ("forces.reaction", Force),
    "panel": ("forces.panel", None),
    "web": ("section.web", Length),
    "flanges": ("section.flanges", Length, "flange"),
    "top_flange": ("section.top_flange", Length),
    "bottom_flange": ("section.bottom_flange", Length),
    "end_stiffener": ("supports.stiffener", Length, "end stiffeners"),
    **{key: (f"supports.{key}", Length) for key in ("bearing", "end_projection")},
    **{key: (f"supports.{key}", None) for key in ("rotation_held", "twist_held")},
    "stiffener": ("stiffeners.size", Length, "stiffeners"),
    "spacing": ("stiffeners.spacing", Distance, "stiffener spacing"),
    "sides": ("stiffeners.sides", None),
    "flange_weld": ("welds.flange", Length),
    "stiffener_weld": ("welds.stiffener", Length),
    "tension_field": ("options.tension_field", None),
    **{key: (f"options.{key}", Ratio) for key in ("deflection_limit", "moment_factor")},
    "max_depth": ("design.max_depth", Length),
    **{key: (f"design.{key}", None) for key in ("intermediate_stiffeners", "equal_spacing")},
}
COLUMNS = tuple(Column(key, aliases, measure) for key, (_, measure, *aliases) in _COLUMNS.items())
HOMES = {key: home for key, (home, *_) in _COLUMNS.items()}


def template(ending: str) -> bytes:
    header, *rows = csv.reader((examples.FOLDER / "schedule.csv").read_text("utf-8").splitlines())
    return table_bytes(
        ending, header, [[int(cell) if cell.isdigit() else cell for cell in row] for row in rows]
    )
