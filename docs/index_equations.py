"""Writes the index of equations from the library itself: python docs/index_equations.py"""

import importlib
import inspect
import pkgutil
from itertools import groupby
from pathlib import Path

import girderlib
from girderlib.calc.equation import Equation

FOLDER = Path(__file__).parent / "equations"
TITLES = {
    "model": "Sections and statics",
    "is800": "IS 800",
    "en1993": "EN 1993",
    "aisc360": "AISC 360",
    "huang": "Huang 1968",
    "japanese": "Japanese provisions",
    "shared": "Common to the codes",
    "shear": "Shear theories",
    "bending": "Bending theories",
    "plate": "Plate buckling",
    "sizing": "Trial sizing",
}
INTRODUCTION = """# Index of equations

Every public equation, by the module to import it from. It takes and gives N, mm and radians; in a notebook,
its bare name shows the formula. `python docs/index_equations.py` writes these pages.

```python
from girderlib.codes.is800.shear_strength import tau_b

assert round(tau_b(lambda_w=1.0, f_yw=250), 1) == 121.2
```

| Page | Equations |
|---|---|
"""


def family(module):
    parts = module.split(".")
    return parts[2] if parts[1] in ("codes", "theories") else parts[1]


def equations():
    """Each under the name that it was defined with. Those of the lessons and the displays are not public."""
    for found in pkgutil.walk_packages(girderlib.__path__, "girderlib."):
        if found.name.split(".")[1] in ("model", "codes", "theories", "sizing"):
            for name, each in vars(importlib.import_module(found.name)).items():
                own = isinstance(each, Equation) and (each.__module__, each.__name__) == (found.name, name)
                if own and not name.startswith("_"):
                    yield each


def page(title, listed):
    lines = [f"# Equations: {title}"]
    for module, group in groupby(listed, key=lambda each: each.__module__):
        source = Path(inspect.getfile(importlib.import_module(module))).relative_to(
            Path(girderlib.__file__).parents[1]
        )
        lines += [
            "",
            f"## [`{module}`](../../{source.as_posix()})",
            "",
            "| Equation | Gives | Source |",
            "|---|---|---|",
        ]
        for each in group:
            caption = each.caption.replace("|", r"\|")
            lines.append(f"| `{each.__name__}({', '.join(each.arguments)})` | {caption} | {each.clause} |")
    return "\n".join(lines) + "\n"


def pages():
    families = {name: [] for name in TITLES}
    for each in equations():
        families[family(each.__module__)].append(each)
    rows = "".join(f"| [{TITLES[name]}]({name}.md) | {len(listed)} |\n" for name, listed in families.items())
    return {"README.md": INTRODUCTION + rows} | {
        f"{name}.md": page(TITLES[name], listed) for name, listed in families.items()
    }


if __name__ == "__main__":
    for name, text in pages().items():
        (FOLDER / name).write_text(text, "utf-8")
