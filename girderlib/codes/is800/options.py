"""Choices under IS 800. Where a clause can be read in two ways, the first reading is the default."""

from typing import Annotated, Any

from girderlib.model.options import About, DeflectionLimit, MomentFactor, Options, TensionField

# Table 15 with the twist held: the effective length factor, normal and destabilising.
WARPING = {
    "free": (1.00, 1.20),
    "compression flange partly held": (0.85, 1.00),
    "both flanges partly held": (0.80, 0.95),
    "compression flange held": (0.75, 0.90),
    "both flanges held": (0.70, 0.85),
}


def _disputed(title: str, clause: str, readings: dict[Any, str]) -> About:
    return About(title, clause, readings, disputed=True)


class IS800Options(Options):
    tension_field: TensionField = False
    deflection_limit: DeflectionLimit = 300.0
    moment_factor: MomentFactor = None
    warping: Annotated[str, About("Warping at the supports", "Table 15", {key: key for key in WARPING})] = (
        "free"
    )
    bottom_flange_bolted: Annotated[
        bool,
        About(
            "Unstiffened support",
            "Table 15",
            {False: "the flange only bears", True: "the flange is bolted down"},
        ),
    ] = False
    single_end_post: Annotated[
        bool,
        About(
            "End stiffener as a single end post",
            "8.5.2",
            {False: "no: the end panel anchors the field", True: "yes: it anchors a field in the end panel"},
        ),
    ] = False
    show_2007_tension_field: Annotated[
        bool,
        About(
            "Tension field as printed in 2007",
            "8.4.2.2(b)",
            {False: "not used, being unsafe", True: "shown for comparison, but not used"},
            disputed=True,
        ),
    ] = False
    yield_by_thickness: Annotated[
        bool,
        _disputed(
            "Yield stress",
            "Table 1",
            {True: "by each plate's thickness", False: "the thin-plate value throughout"},
        ),
    ] = True
    semi_compact_flange: Annotated[
        str,
        _disputed(
            "Semi-compact flanges on a thin web",
            "8.2.1.1",
            {"elastic": "elastic modulus of the flange pair", "uniform": "uniform stress"},
        ),
    ] = "elastic"
    reduce_anchor_force: Annotated[
        bool,
        _disputed(
            "Anchor force", "8.5.3", {False: "not reduced", True: "reduced where the field is not fully used"}
        ),
    ] = False
    stiffener_web_thickness: Annotated[
        str,
        _disputed(
            "Web thickness for stiffener stiffness",
            "8.7.2.4",
            {"actual": "the actual thickness", "least": "the least that the panels need"},
        ),
    ] = "actual"
    stiffener_force: Annotated[
        str,
        _disputed(
            "Force on a stiffener from the field",
            "8.7.2.5",
            {"full": "V − Vcr/γm0", "reduced": "(V − Vcr)/γm0"},
        ),
    ] = "full"
    end_strut_web: Annotated[
        str,
        _disputed(
            "Web in the strut at a girder end",
            "8.7.1.5",
            {"existing": "only the web that exists", "both sides": "20 thicknesses on both sides"},
        ),
    ] = "existing"
    torsion_length: Annotated[
        str,
        _disputed(
            "End torsion, flange held throughout",
            "8.7.9",
            {"span": "length is the span, as in erection", "zero": "length is zero", "none": "not checked"},
        ),
    ] = "span"
    longitudinal_position: Annotated[
        str,
        _disputed(
            "First longitudinal stiffener",
            "8.7.13",
            {
                "web depth": "at a fifth of the web depth",
                "neutral axis": "a fifth of the way to the neutral axis",
            },
        ),
    ] = "web depth"
    thick_plate_weld: Annotated[
        str,
        _disputed("Least weld on plates over 32 mm", "Table 21", {"full": "10 mm", "first run": "8 mm"}),
    ] = "full"
