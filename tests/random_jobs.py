"""Seeded random jobs. Each is drawn in inches and kips, and can be typed in either system or turned end for end."""

import random
from decimal import Decimal

import girderlib as gl
from girderlib.codes import CODES

INCH, KIP = Decimal("25.4"), Decimal("4448.2216152605")


def random_job(seed, code="IS 800", *, units="US", mirrored=False, gravity=False, more=1):
    """`more` multiplies every load, and `gravity` turns them all downward."""
    rng = random.Random(seed)
    scale = rng.choice([1, 1, 1, 1, 1, 1, 0.125, 5])
    span = rng.choice([24, 18_000]) if rng.random() < 0.1 else 24 * rng.randint(8, 60)

    def typed(value, us, si, factor):
        return f"{value} {us}" if units == "US" else f"{Decimal(str(value)) * factor:f} {si}"

    def length(inches):
        return typed(inches, "in", "mm", INCH)

    def plate(width, thickness):
        thickness = max(thickness * scale, 0.0625)
        sizes = max(width * scale, thickness), thickness
        return " x ".join(str(each if units == "US" else Decimal(str(each)) * INCH) for each in sizes)

    def position(x):
        return length(span - x if mirrored else x)

    def some(chance, keys):
        return keys if rng.random() < chance else {}

    def size():
        magnitude = rng.choice([0, 0.02, 0.1, 1, 1, 1, 3, 300]) * rng.randint(1, 9) * more
        return round(magnitude * (1 if rng.random() < 0.75 or gravity else -1), 8)

    def steel(*yield_stresses):
        grade = CODES[code].nearest_grade(rng.choice(yield_stresses))
        thickest, fy, fu = grade.bands[-1]
        return grade.name if thickest > 50.8 * scale else {"fy": f"{fy} MPa", "fu": f"{fu} MPa"}

    def flat():
        return plate(rng.choice([0.5, 3, 5, 8]), rng.choice([0.25, 0.5, 0.75]))

    def flange():
        return plate(rng.choice([6, 12, 20, 28]), rng.choice([0.5, 1, 1.25, 2]))

    def load():
        keys = {"kind": rng.choice(["dead", "dead", "live", "live", "live", "wind", "wind", "factored"])}
        keys |= some(0.2, {"case": "other"})
        if rng.random() < 0.5:
            keys |= {"point": typed(10 * size(), "kip", "N", KIP), "at": position(rng.choice(grid))}
            return keys | {"bearing": length(rng.choice([0, 4, 12])), "rotation_held": rng.random() < 0.5}
        ends = sorted(rng.sample(grid, 2) if rng.random() < 0.5 else [0, span], reverse=mirrored)
        return keys | {
            "udl": typed(size() / 8, "kip/in", "N/mm", KIP / INCH),
            "from": position(ends[0]),
            "to": position(ends[1]),
        }

    def row():
        keys = {
            "moment": typed(2000 * size(), "kip-in", "Nmm", KIP * INCH),
            "shear": typed(40 * size(), "kip", "N", KIP),
        }
        return (
            keys
            | some(0.5, {"reaction": typed(40 * size(), "kip", "N", KIP)})
            | some(0.5, {"panel": "inner"})
        )

    def support():
        post = some(0.3, {"end_post": {"size": flat(), "distance": length(12)}})
        keys = {"bearing": length(rng.choice([0, 6])), "end_projection": length(rng.choice([0, 6]))}
        keys |= {"rotation_held": rng.random() < 0.5, "twist_held": rng.random() < 0.5}
        return keys | some(0.8, {"stiffener": flat(), **post})

    def bracing():
        listed = [] if given else [[position(x) for x in rng.sample(grid, 3)]]
        return rng.choice(["continuous", "ends", length(span // 4), length(span // 3 + 1), *listed])

    grid, given = [span * i // 12 for i in range(13)], rng.random() < 0.15
    depth, top = rng.choice([16, 24, 48, 60, 90]), flange()
    readings = [
        (key, list(about.readings)) for key, about, _ in CODES[code].options.described() if about.readings
    ]
    options = {key: rng.choice(choices) for key, choices in readings if rng.random() < 0.3}
    keys = {
        "units": units,
        "span": length(span),
        "code": code,
        "steel": steel(165, 250, 350, 450),
        "web_steel": steel(250, 410),
        "section": {
            "web": plate(depth, rng.choice([0.125, 0.3125, 0.375, 0.5, 1])),
            "top_flange": top,
            "bottom_flange": rng.choice([top, flange()]),
        },
        "bracing": bracing(),
        "bottom_bracing": bracing(),
        "load_level": rng.choice(["top", "centre", "bottom"]),
        "self_weight": rng.random() < 0.6,
        "pattern_live": rng.random() < 0.5,
        "supports": dict(
            zip(["left", "right"][:: -1 if mirrored else 1], [support(), support()], strict=True)
        ),
        "options": options | some(0.5, {"tension_field": True}) | some(0.2, {"moment_factor": 1.3}),
        "welds": some(0.5, {"flange": length(0.3125), "stiffener": length(0.25)})
        | some(0.1, {"flange_run": length(4), "flange_gap": length(4)}),
    }
    keys |= {"forces": [row(), row()]} if given else {"loads": [load() for _ in range(rng.randint(0, 5))]}
    placed = {"spacing": length(max(depth * scale * rng.choice([0.75, 1, 1.5, 3]), span // 12))}
    if span > 24:
        listed = {"at": [position(x) for x in rng.sample(grid[1:-1], 3)]}
        placed = placed if given else rng.choice([placed, listed])
        keys |= some(0.7, {"stiffeners": [{"size": flat(), "sides": rng.choice([1, 2, 2]), **placed}]})
        keys |= some(0 if given else 0.15, {"diagonal_stiffeners": [{"size": flat(), "at": [position(0.5)]}]})
    levels = rng.sample([0.1, 0.2, 0.5, 0.8], 2)
    keys |= some(0.25, {"longitudinal_stiffeners": [{"size": flat(), "level": each} for each in levels]})
    return gl.Job(**keys)
