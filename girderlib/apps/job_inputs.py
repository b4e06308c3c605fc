"""The inputs for each table of a job that is the same under every code."""

from girderlib.apps.form import Choice, Entry, Group, Input, Positions, Rows, Tick

_KINDS = {"dead": "dead", "live": "live", "wind": "wind", "factored": "factored"}
_FLATS = "outstand × thickness"


def _uniform() -> list[Input]:
    return [
        Entry("udl", "Load", "down +", "such as 30 kN/m", needed=True),
        Choice("kind", "Kind", _KINDS, always=True),
        Entry("from", "From", example="left end", size="third"),
        Entry("to", "To", example="right end", size="third"),
        Entry("case", "Case name", size="third"),
    ]


def _point() -> list[Input]:
    return [
        Entry("point", "Load", "down +", "such as 150 kN", needed=True),
        Choice("kind", "Kind", _KINDS, always=True),
        Entry("at", "At", example="such as 7 m", size="third", needed=True),
        Entry("bearing", "Stiff bearing", example="0 mm", size="third"),
        Entry("case", "Case name", size="third"),
        Tick("rotation_held", "The loaded flange cannot rotate"),
    ]


def _forces() -> list[Input]:
    return [
        Entry("moment", "Moment", "hogging −", "such as 2500 kNm", needed=True),
        Entry("shear", "Shear", example="such as 800 kN", needed=True),
        Entry("reaction", "Reaction", size="third"),
        Choice("panel", "Panel", {"end": "end", "inner": "inner"}, size="third"),
        Entry("name", "Name", size="third"),
    ]


def _flats(*where: Input) -> list[Input]:
    return [
        Entry("size", "Flats", example="such as 130 x 12", size="third", needed=True, bare=True),
        Choice("sides", "Sides", {2: "a pair", 1: "one side"}, size="third"),
        Entry("weld", "Weld", example="as others", size="third", bare=True),
        *where,
    ]


def _spaced() -> list[Input]:
    return _flats(
        Entry("spacing", "Spacing", example="such as 2.5 m", size="third", needed=True),
        Entry("from", "From", example="left end", size="third"),
        Entry("to", "To", example="right end", size="third"),
    )


def _placed() -> list[Input]:
    return _flats(
        Positions("at", "Positions", "from the left", "such as 2.5, 5, 7.5 m", size="whole", needed=True)
    )


def _longitudinal() -> list[Input]:
    return [
        Entry("size", "Flat", example="such as 120 x 10", size="third", needed=True, bare=True),
        Entry("level", "Level", "÷ d", "such as 0.2", size="third", needed=True),
        Choice("sides", "Sides", {1: "one side", 2: "a pair"}, size="third"),
    ]


def _diagonal() -> list[Input]:
    return [
        Entry("size", "Flats", example="such as 120 x 12", needed=True, bare=True),
        Positions("at", "In the panels at", example="such as 1, 19 m", needed=True),
    ]


def support(own: bool) -> list[Input]:
    """The keys of both supports, or of one that differs from them."""

    def flag(key: str, label: str) -> Input:
        return (
            Choice(key, label, {None: "as both", True: "yes", False: "no"}, size="whole")
            if own
            else Tick(key, label)
        )

    def empty(example: str) -> str:
        return "as both" if own else example

    post = [
        Entry("size", "Outer flats", example=empty("none"), bare=True),
        Entry("distance", "Distance outside"),
    ]
    return [
        Entry("stiffener", "Stiffener", "flats of the pair", empty("none"), bare=True),
        Entry("weld", "Its weld", example=empty("as other stiffeners"), bare=True),
        Entry("bearing", "Stiff bearing", "length", empty("0 mm")),
        Entry("end_projection", "Girder beyond it", example=empty("0 mm")),
        flag("rotation_held", "The flange cannot rotate on its bearing"),
        flag("twist_held", "A cross-frame stops the end twisting"),
        Group("end_post", "Twin end post", post, folded=True),
    ]


def section() -> Group:
    unequal = [
        Entry("top_flange", "Top flange", bare=True),
        Entry("bottom_flange", "Bottom flange", bare=True),
    ]
    plates = [
        Entry("web", "Web", "depth × thickness", "such as 1820 x 16", bare=True),
        Entry("flanges", "Flanges", "width × thickness", "such as 610 x 50", bare=True),
        Group("", "Unequal flanges", unequal, hint="Clear Flanges above, and give both here.", folded=True),
    ]
    return Group("section", "Section", plates, folded=False)


def loads() -> Group:
    levels = {"top": "top flange", "centre": "shear centre", "bottom": "bottom flange"}
    inputs = [
        Rows("loads", "Loads", [("Uniform load", "udl", _uniform), ("Point load", "point", _point)]),
        Entry("self_weight", "Self-weight", "a load, or no", "from the plates"),
        Choice("load_level", "Loads act at", levels),
        Tick("pattern_live", "Live load may be absent from any part", default=True),
        Group(
            "", "Forces from another program", [Rows("forces", "Forces", [("Factored forces", "moment", _forces)])],
            hint="These replace the loads. Bracing is then the effective length.", folded=True,
        ),
    ]  # fmt: skip
    return Group("", "Loads, unfactored", inputs, folded=False)


def stiffeners() -> Group:
    others = [
        Rows("longitudinal_stiffeners", "Longitudinal stiffeners", [("Longitudinal", "size", _longitudinal)]),
        Rows("diagonal_stiffeners", "Diagonal stiffeners", [("Diagonal", "size", _diagonal)]),
    ]
    inputs = [
        Rows(
            "stiffeners",
            "Stiffeners",
            [("At a spacing", "spacing", _spaced), ("At positions", "at", _placed)],
        ),
        Group("", "Longitudinal and diagonal", others, folded=True),
    ]
    return Group("", "Stiffeners", inputs, hint=f"Flats are {_FLATS}.", folded=False)


def welds() -> Group:
    runs = [
        Entry(f"{weld}_{part}", f"{weld.title()} {part}")
        for weld in ("flange", "stiffener")
        for part in ("run", "gap")
    ]
    inputs = [
        Entry("flange", "Flange weld", "leg", "sized for you", bare=True),
        Entry("stiffener", "Stiffener weld", "leg", "sized for you", bare=True),
        Tick("site", "Welded on site"),
        Group(
            "",
            "Weld metal and intermittent welds",
            [Entry("fu", "Tensile strength", example="as the plates", size="whole"), *runs],
            folded=True,
        ),
    ]
    return Group("welds", "Welds", inputs, folded=False)


def design() -> Group:
    inputs = [
        Entry("max_depth", "Greatest depth", "overall"),
        Entry("min_web_thickness", "Least web thickness", bare=True),
        Entry("min_flange_width", "Least flange width"),
        Entry("max_flange_width", "Greatest flange width"),
        Tick("intermediate_stiffeners", "Intermediate stiffeners are allowed", True),
        Tick("equal_spacing", "They are equally spaced"),
        Tick("one_stiffener_size", "They are all one size"),
        Choice("stiffener_sides", "They are", {2: "in pairs", 1: "on one side"}),
        Choice("objective", "Seek the least", {None: "mass", "cost": "cost", "mass": "mass, despite prices"}),
        Entry("price_per_kg", "Price per kg", size="third"),
        Entry("price_per_stiffener", "Per stiffener", size="third"),
        Entry("price_per_weld_metre", "Per m of weld", size="third"),
        Positions(
            "thicknesses", "Thicknesses in stock", example="such as 8, 10, 12, 16 mm", size="whole", bare=True
        ),
        Entry("depth_step", "Depth step", size="third"),
        Entry("width_step", "Width step", size="third"),
        Entry("outstand_step", "Outstand step", size="third"),
    ]
    return Group("design", "Limits, stock and prices for design", inputs, folded=True)
