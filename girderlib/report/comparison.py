"""Theories against tests: as tables for the terminal, and as a plot."""

from collections.abc import Iterable
from io import BytesIO
from pathlib import Path
from typing import TYPE_CHECKING

from girderlib.calc.blocks import Block, Table, Text
from girderlib.calc.errors import Fault, InputError
from girderlib.comparing.scores import LOADS, STATUSES, Comparison, Load, Omission, Score
from girderlib.report.svg import ACCENT, FAIL_WASH, INK, RULE, SOFT

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes

_SETS = {"measured": "fully specified", "inferred": "partly inferred"}
_DOTS = {"measured": (ACCENT, "o", -0.17), "inferred": ("#d55e00", "^", 0.17)}  # colour, shape, offset
_NAMES_SHOWN = 3
_TICKS = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.5, 2, 3, 5, 10, 20, 50)


def _table(scores: list[Score]) -> Table:
    rows = [
        [
            score.method.title,
            str(len(score.ratios)),
            f"{score.mean:.3f}",
            "-" if score.cov is None else f"{score.cov:.3f}",
            f"{min(score.ratios):.3f}",
            str(score.warned or ""),
        ]
        for score in scores
    ]
    return Table(["Theory or rule", "Tests", "Mean", "CoV", "Least", "Warned"], rows, "Lrrrrr")


def _omissions(left_out: Iterable[Omission]) -> Table:
    groups: dict[str, list[str]] = {}
    for each in left_out:
        groups.setdefault(each.reason, []).append(each.name)
    rows = [
        [
            str(len(names)),
            reason,
            ", ".join(names) if len(names) <= _NAMES_SHOWN else f"{names[0]}, …, {names[-1]}",
        ]
        for reason, names in groups.items()
    ]
    return Table(["Left out", "Why", "Which"], rows, "rLL")


def summary(comparison: Comparison) -> list[Block]:
    blocks: list[Block] = [Text("Below 1, the girder was weaker than predicted.\n", "Test over prediction.")]
    for load in LOADS:
        for status in STATUSES:
            if scores := comparison.scores(load, status):
                reasons = dict.fromkeys(each.test.reason for score in scores for each in score.predictions)
                blocks.append(
                    Text(" ".join(filter(None, reasons)), f"{load.title()}, {_SETS[status]} tests.")
                )
                blocks.append(_table(scores))
    blocks.append(
        Text(
            "CoV is the coefficient of variation. Code rules have no partial factor.\n"
            "Warned counts tests on which the theory warns, as outside its range; they are included."
        )
    )
    if comparison.left_out:
        blocks.append(_omissions(comparison.left_out))
    return blocks


def plot_format(path: Path) -> str:
    if (ending := path.suffix.lower()) not in (".png", ".svg", ".pdf"):
        raise InputError(Fault(str(path), "is not a kind of plot; end the name in .png, .svg or .pdf"))
    return ending[1:]


def _titles(comparison: Comparison, load: Load) -> list[str]:
    return list(
        {score.method.title: None for status in STATUSES for score in comparison.scores(load, status)}
    )


def _draw(axes: "Axes", comparison: Comparison, load: Load) -> None:
    titles = _titles(comparison, load)
    sets = {status: scores for status in STATUSES if (scores := comparison.scores(load, status))}
    for status, scores in sets.items():
        colour, shape, offset = _DOTS[status]
        for score in scores:
            y = titles.index(score.method.title) + offset * (len(sets) > 1)
            for each in score.predictions:
                fill = "none" if each.warnings else colour
                axes.plot(each.ratio, y, shape, color=colour, mfc=fill, alpha=0.65, ms=4.5, mew=0.8)
            axes.plot(score.mean, y, "|", color=INK, ms=11, mew=2)
        axes.plot([], [], shape, color=colour, label=_SETS[status].capitalize())
    axes.plot([], [], "o", color=SOFT, mfc="none", label="The theory warns")
    axes.plot([], [], "|", color=INK, ms=11, mew=2, label="Mean")
    axes.set_xscale("log")  # a rule that is ten times too safe must not squash the others
    axes.axvline(1, color=SOFT, linewidth=1, zorder=1)
    low, high = axes.get_xlim()
    axes.set_xlim(limits := (min(low, 0.88), max(high, 1.12)))
    axes.axvspan(
        limits[0], 1, color=FAIL_WASH, alpha=0.4, linewidth=0, zorder=0, label="Weaker than predicted"
    )
    ticks = [tick for tick in _TICKS if limits[0] <= tick <= limits[1]]
    ticks = [tick for tick in ticks if limits[1] < 5 * limits[0] or tick not in (0.7, 0.9, 1.1)]
    axes.set_xticks(ticks, [f"{tick:g}" for tick in ticks])
    axes.minorticks_off()
    axes.set_yticks(range(len(titles)), titles)
    axes.set_ylim(len(titles) - 0.5, -0.5)
    axes.hlines([row + 0.5 for row in range(len(titles) - 1)], *limits, color=RULE, linewidth=0.7)
    axes.tick_params(axis="y", length=0)
    axes.spines[["top", "right", "left"]].set_visible(False)
    axes.set_title(load.title(), loc="left", fontweight="bold")
    axes.set_xlabel("Test / prediction")


def plot(comparison: Comparison, ending: str) -> bytes:
    """One row of dots for each method, so that bias and scatter can be compared at a glance."""
    from matplotlib.figure import Figure

    rows = {load: len(titles) for load in LOADS if (titles := _titles(comparison, load))}
    figure = Figure((10, 0.4 + sum(0.9 + 0.42 * count for count in rows.values())), layout="constrained")
    grid = figure.add_gridspec(len(rows), height_ratios=list(rows.values()))
    legend: dict[str, Artist] = {}
    for number, load in enumerate(rows):
        _draw(axes := figure.add_subplot(grid[number]), comparison, load)
        legend |= {label: handle for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)}
    figure.legend(list(legend.values()), list(legend), loc="outside lower center", ncols=5, frameon=False)
    figure.savefig(content := BytesIO(), format=ending, dpi=150)
    return content.getvalue()
