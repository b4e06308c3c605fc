"""Problems for the design search: the textbook's, and seeded random ones."""

import random

from working import forces, point, udl

import girderlib as gl


def textbook(**keys):
    """Example 8.1 without its section."""
    given = {"span": "20 m", "steel": "E250", "bracing": "continuous", "pattern_live": False}
    return gl.Job(**given | {"loads": [udl(105, "live")]} | keys)


def random_problem(seed):
    rng = random.Random(seed)
    span, load = rng.choice([6, 8, 12, 15, 20, 24, 30, 42, 60]), rng.choice([5, 15, 30, 60, 100])
    depth = 50 * round(span * rng.uniform(1.4, 2)) + 200

    def some(chance, **keys):
        return keys if rng.random() < chance else {}

    loads = [udl(load / 2, "dead"), udl(load, "live")]
    for at in rng.sample(range(1, span), rng.choice([0, 0, 0, 1, 2, 3])):
        kind = rng.choice(["dead", "live"])
        loads.append(point(rng.choice([20, 150, 600]), at, kind, **some(0.5, bearing="150 mm")))
    loads += [udl(-1.5 * load, "wind")] * (rng.random() < 0.2)
    keys = {
        "span": f"{span} m",
        "steel": rng.choice(["E250", "E250", "E350", "E450"]),
        "bracing": rng.choice(["continuous", "continuous", "3 m", "6 m", "ends" if span < 30 else "6 m"]),
        "bottom_bracing": rng.choice(["continuous", "6 m", "ends" if span < 30 else "6 m"]),
        "pattern_live": rng.random() < 0.5,
        "loads": loads if rng.random() < 0.95 else [],
        "options": some(0.25, tension_field=True),
        **some(0.2, units="US"),
        **some(0.15, self_weight=False),
    }
    if rng.random() < 0.15:
        shear = load * span
        row = forces(rng.choice([1, 1, -1]) * shear * span / 4, shear, **some(0.5, reaction=f"{shear} kN"))
        keys |= {"loads": [], "forces": [row], "bracing": rng.choice(["continuous", "4 m"])}
        keys |= {"bottom_bracing": "4 m", **some(0.5, span=None)}
    flanges = rng.choice(
        [{}] * 7 + [{"flanges": "520 x 36 mm"}, {"top_flange": "600 x 40 mm", "bottom_flange": "450 x 32 mm"}]
    )
    keys["section"] = flanges | some(0.15, web=f"{depth + 20} x {rng.choice([10, 16, 25])} mm")
    keys["supports"] = rng.choice(
        [{}] * 7
        + [{"stiffener": "180 x 20 mm"}, {"stiffener": "none", "bearing": "300 mm"}]
        + [{"left": {"stiffener": "160 x 20 mm"}}, {"twist_held": True}]
    )
    keys |= some(0.12, stiffeners=[{"size": "110 x 10 mm", "spacing": f"{depth} mm"}])
    keys["welds"] = some(0.12, flange="8 mm") | some(0.12, stiffener="6 mm")
    keys["design"] = (
        some(0.25, max_depth=f"{depth} mm")
        | some(0.2, min_web_thickness="10 mm")
        | some(0.15, min_flange_width="300 mm")
        | some(0.15, max_flange_width="700 mm")
        | some(0.2, intermediate_stiffeners=False)
        | some(0.3, equal_spacing=True)
        | some(0.2, one_stiffener_size=True)
        | some(0.2, stiffener_sides=1)
        | some(0.2, objective="cost", price_per_kg=1.5, price_per_stiffener=80, price_per_weld_metre=6)
    )
    return gl.Job(**{key: value for key, value in keys.items() if value not in (None, {}, [])})
