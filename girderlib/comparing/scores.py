"""Test over prediction: for each test, and summed up for each theory."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean, stdev
from typing import Any, Literal, NamedTuple

from girderlib.calc.errors import InputError
from girderlib.codes import CODES
from girderlib.theories import bending, shear
from girderlib.theories.published import PublishedTest

Load = Literal["shear", "bending"]
LOADS: tuple[Load, ...] = ("shear", "bending")
STATUSES = ("measured", "inferred")


class Method(NamedTuple):
    """A theory, or a code's rule with no partial factor."""

    id: str
    title: str
    kind: Literal["theory", "code"]


class Prediction(NamedTuple):
    test: PublishedTest
    method: Method
    value: float
    warnings: Sequence[str] = ()

    @property
    def ratio(self) -> float:
        return (self.test.shear or self.test.moment or 0.0) / self.value


class Omission(NamedTuple):
    name: str
    reason: str
    theory: str | None = None  # the id, if only one theory leaves the test out


@dataclass(frozen=True)
class Score:
    """How one method fares on one set of tests."""

    method: Method
    predictions: Sequence[Prediction]

    @property
    def ratios(self) -> list[float]:
        return [each.ratio for each in self.predictions]

    @property
    def mean(self) -> float:
        return fmean(self.ratios)

    @property
    def cov(self) -> float | None:
        """The sample's standard deviation over its mean."""
        return stdev(self.ratios) / self.mean if len(self.predictions) > 1 else None

    @property
    def warned(self) -> int:
        return sum(bool(each.warnings) for each in self.predictions)

    def to_dict(self) -> dict[str, Any]:
        figures = {"count": len(self.ratios), "mean": self.mean, "cov": self.cov, "min": min(self.ratios)}
        return self.method._asdict() | figures


def load_of(test: PublishedTest) -> Load:
    return "shear" if test.shear else "bending"


@dataclass(frozen=True)
class Comparison:
    predictions: Sequence[Prediction]
    left_out: Sequence[Omission]

    def scores(self, load: Load, status: str) -> list[Score]:
        found: dict[Method, list[Prediction]] = {}
        for each in self.predictions:
            if (load_of(each.test), each.test.status) == (load, status):
                found.setdefault(each.method, []).append(each)
        return [Score(*pair) for pair in found.items()]

    def to_dict(self) -> dict[str, Any]:
        measured, inferred = (
            {str(load): [score.to_dict() for score in self.scores(load, status)] for load in LOADS}
            for status in STATUSES
        )
        return {**measured, "inferred": inferred, "left_out": [each._asdict() for each in self.left_out]}


def _by_theories(test: PublishedTest) -> Iterator[Prediction | Omission]:
    assert test.panel
    theories: Mapping[str, Any] = shear.THEORIES if test.shear else bending.THEORIES
    for name, theory in theories.items():
        try:
            strength = (
                shear.shear_strength(test.panel, name)
                if test.shear
                else bending.bending_strength(test.panel, name, unbraced_length=test.unbraced_length)
            )
        except InputError as refusal:
            yield Omission(test.name, f"{theory.title} does not apply ({refusal}).", name)
        else:
            yield Prediction(test, Method(name, theory.title, "theory"), strength.value, strength.warnings)


def _by_codes(test: PublishedTest) -> Iterator[Prediction]:
    if test.panel and test.shear:
        for code in CODES.values():
            for rule, value in code.nominal_shear(test.panel).items():
                yield Prediction(
                    test, Method(re.sub(r"\W+", "-", rule.lower()).strip("-"), rule, "code"), value
                )


def compare(tests: Iterable[PublishedTest]) -> Comparison:
    """Every test is either predicted by each method, or listed as left out."""
    predictions, left_out = [], []
    for test in tests:
        if not test.panel:
            left_out.append(Omission(test.name, test.reason))
        elif test.combined:
            left_out.append(Omission(test.name, "Moment and shear acted together."))
        else:
            for each in (*_by_theories(test), *_by_codes(test)):
                if isinstance(each, Omission):
                    left_out.append(each)
                elif each.value > 0:
                    predictions.append(each)
                else:
                    left_out.append(
                        Omission(test.name, f"{each.method.title} gives no strength.", each.method.id)
                    )
    return Comparison(predictions, left_out)
