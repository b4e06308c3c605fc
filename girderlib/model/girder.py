"""The steel of a job: each plate with its strength, each stiffener in its place."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from functools import cached_property

from girderlib.calc.errors import Fault, InputError
from girderlib.model import tables
from girderlib.model.fields import Size
from girderlib.model.job import Description
from girderlib.model.steel import DENSITY, Grade, Plate


@dataclass(frozen=True, slots=True)
class Section:
    web: Plate
    top: Plate
    bottom: Plate

    @property
    def symmetric(self) -> bool:
        return self.top == self.bottom

    @property
    def area(self) -> float:
        return self.web.area + self.top.area + self.bottom.area

    @property
    def depth(self) -> float:
        return self.web.width + self.top.thickness + self.bottom.thickness

    def flanges(self, moment: float) -> tuple[Plate, Plate]:
        """The compression flange and the tension flange."""
        return (self.top, self.bottom) if moment >= 0 else (self.bottom, self.top)


@dataclass(frozen=True, slots=True)
class Stiffener:
    """One flat or a pair. `at` is along the span, or for a longitudinal one its share of the web depth."""

    plate: Plate
    at: float
    sides: int = 2
    weld: float | None = None

    @property
    def area(self) -> float:
        return self.sides * self.plate.area


@dataclass(frozen=True, slots=True)
class End:
    side: str
    x: float
    stiffener: Stiffener | None
    post: Stiffener | None
    bearing: float
    projection: float
    rotation_held: bool
    twist_held: bool


@dataclass(frozen=True)
class Girder:
    """With given forces the span may be None, and one stiffener stands for all at the `spacing`."""

    span: float | None
    section: Section
    ends: tuple[End, End]
    stiffeners: tuple[Stiffener, ...]
    spacing: float | None
    longitudinals: tuple[Stiffener, ...]
    diagonals: tuple[Stiffener, ...]

    def panel_round(self, x: float) -> tuple[float, float]:
        """The stiffeners or supports on each side of a position."""
        bounds = [0.0, *(each.at for each in self.stiffeners), self.span or 0.0]
        start = max(bound for bound in bounds[:-1] if bound <= x)
        return start, min(bound for bound in bounds if bound > start)

    def _volumes(self, span: float) -> Iterator[float]:
        depth = self.section.web.width
        count = len(tables.equal_bays(0, span, self.spacing)) - 2 if self.spacing else 1
        yield span * (self.section.area + sum(each.area for each in self.longitudinals))
        yield depth * count * sum(each.area for each in self.stiffeners)
        yield depth * sum(each.area for end in self.ends for each in (end.stiffener, end.post) if each)
        for diagonal in self.diagonals:
            start, end = self.panel_round(diagonal.at)
            yield diagonal.area * ((end - start) ** 2 + depth**2) ** 0.5

    @cached_property
    def mass(self) -> float | None:
        """In kg: the three plates over the span, and the stiffeners."""
        return DENSITY * sum(self._volumes(self.span)) if self.span else None


def _end(job: Description, side: str, x: float, steel: Grade) -> End:
    def value(key: str) -> float:
        return job.supports.value(side, key) or 0.0

    size, post = job.supports.value(side, "stiffener"), job.supports.value(side, "end_post")
    weld, outward = value("weld") or job.welds.stiffener, -1 if side == "left" else 1
    return End(
        side,
        x,
        stiffener=Stiffener(steel.plate(*size), x, 2, weld) if isinstance(size, Size) else None,
        post=Stiffener(steel.plate(*post.size), x + outward * post.distance, 2, weld) if post else None,
        bearing=value("bearing"),
        projection=max(value("end_projection"), post.distance if post else 0.0),
        rotation_held=bool(value("rotation_held")),
        twist_held=bool(value("twist_held")),
    )


def placed_stiffeners(job: Description) -> list[tuple[float, tables.Stiffeners]]:
    """Each position with its group. Where two meet, a listed one stays, or else the larger."""
    return tables.placed(job.stiffeners, job.span or 0.0)


def steel_of(job: Description, choice: str | tables.Steel | None, grade: Callable[[str], Grade]) -> Grade:
    """`grade` gives the design code's steel of a name."""
    choice = choice or job.steel
    return grade(choice) if isinstance(choice, str) else Grade.uniform("", choice.fy, choice.fu)


def is_sized(job: Description) -> bool:
    """Whether it gives all three plates, and so can be checked."""
    return bool(job.section and job.section.web and (job.section.flanges or job.section.top_flange))


def missing_plates(given: Collection[str]) -> list[Fault]:
    """What a check needs of [section], which a design does not."""
    absent = {"web": "1820 x 16"} if "web" not in given else {}
    absent |= {"flanges": "610 x 50"} if not {"flanges", "top_flange", "bottom_flange"} & set(given) else {}
    remedy = 'is missing; add it under [section], as in {} = "{}", or have the girder designed'
    return [Fault(f"section.{key}", remedy.format(key, size)) for key, size in absent.items()]


def build(job: Description, grade: Callable[[str], Grade]) -> Girder:
    """The girder that a job describes."""

    def steel(choice: str | tables.Steel | None) -> Grade:
        return steel_of(job, choice, grade)

    plates = job.section or tables.Plates.model_construct()
    top, bottom = plates.flanges or plates.top_flange, plates.flanges or plates.bottom_flange
    if not (plates.web and top and bottom):
        raise InputError(*missing_plates(plates.model_fields_set))
    flanges, flats = steel(job.steel), steel(job.stiffener_steel)
    placed = [(0.0, group) for group in job.stiffeners] if job.forces else placed_stiffeners(job)
    return Girder(
        job.span,
        Section(steel(job.web_steel).plate(*plates.web), flanges.plate(*top), flanges.plate(*bottom)),
        (_end(job, "left", 0.0, flats), _end(job, "right", job.span or 0.0, flats)),
        tuple(Stiffener(flats.plate(*g.size), x, g.sides, g.weld or job.welds.stiffener) for x, g in placed),
        job.stiffeners[0].spacing if job.forces and job.stiffeners else None,
        tuple(Stiffener(flats.plate(*g.size), g.level, g.sides) for g in job.longitudinal_stiffeners),
        tuple(Stiffener(flats.plate(*g.size), x) for g in job.diagonal_stiffeners for x in g.at),
    )
