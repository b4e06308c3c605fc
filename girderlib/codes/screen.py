"""What a code offers the design search: its own equations, applied to arrays of girders.

Every answer is a necessary condition. It may let a bad girder through, since only a check accepts one.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Protocol

import numpy as np

from girderlib.calc.check import Rule
from girderlib.model import properties
from girderlib.model.analysis import Analysis
from girderlib.model.places import Segment, Station

Array = Any  # floats or booleans that broadcast together


def within(demand: Array, capacity: Array) -> Array:
    return demand <= capacity * (1 + 1e-6)


@dataclass(frozen=True)
class Plates:
    width: Array
    thickness: Array
    fy: Array
    fu: Array

    def __getitem__(self, chosen: Any) -> "Plates":
        return Plates(self.width[chosen], self.thickness[chosen], self.fy[chosen], self.fu[chosen])


class Sections:
    """Sections with equal flanges."""

    def __init__(self, web: Plates, flange: Plates) -> None:
        self.web, self.flange = web, flange
        self.d, self.t_w, self.b_f, self.t_f = web.width, web.thickness, flange.width, flange.thickness
        self._plates = self.b_f, self.t_f, self.b_f, self.t_f, self.d, self.t_w

    @cached_property
    def A_f(self) -> Array:
        return properties.A_f(self.b_f, self.t_f)

    @cached_property
    def A(self) -> Array:
        return properties.A(self.A_f, self.A_f, self.d, self.t_w)

    @cached_property
    def D(self) -> Array:
        return properties.D(self.d, self.t_f, self.t_f)

    @cached_property
    def h_f(self) -> Array:
        return properties.h_f(self.d, self.t_f, self.t_f)

    @cached_property
    def I_z(self) -> Array:
        return properties.I_z_equal(self.A_f, self.t_f, self.h_f, self.d, self.t_w)

    @cached_property
    def Z_e(self) -> Array:
        return properties.Z_e_equal(self.I_z, self.D)

    @cached_property
    def Z_p(self) -> Array:
        return properties.Z_p_equal(self.A_f, self.h_f, self.d, self.t_w)

    @cached_property
    def I_y(self) -> Array:
        return properties.I_y(*self._plates)

    @cached_property
    def r_y(self) -> Array:
        return properties.r_y(self.I_y, self.A)

    @cached_property
    def I_t(self) -> Array:
        return properties.I_t(*self._plates)


class Forces(Protocol):
    """The least forces that each of the sections can have, given its own weight."""

    analysis: Analysis  # of a stand-in girder, for its options and its places

    def least(self, effect: Callable[[Analysis], float]) -> Array: ...


def moment(forces: Forces) -> Array:
    return forces.least(lambda analysis: max(abs(cut.moment) for cut in analysis.cuts))


def shear(forces: Forces) -> Array:
    return forces.least(lambda analysis: max(panel.shear for panel in analysis.panels))


def push(forces: Forces, station: Station) -> Array:
    return forces.least(
        lambda analysis: next(each.push for each in analysis.stations if each.place == station.place)
    )


def segments(forces: Forces) -> Iterator[tuple[Segment, Array]]:
    """Each unbraced length with its moment."""
    for segment in forces.analysis.segments:

        def effect(analysis: Analysis, place: str = segment.place) -> float:
            return next((abs(each.moment) for each in analysis.segments if each.place == place), 0.0)

        yield segment, forces.least(effect)


def stiff_enough(sections: Sections, forces: Forces, E: float) -> Array:
    if (service := forces.analysis.service) is None:
        return np.True_
    limit = service.span / forces.analysis.job.options.deflection_limit
    return within(abs(service.greatest_deflection()[1]) / (E * sections.I_z), limit)


Condition = tuple[Rule, Callable[[Sections, Forces], Array]]


class Screen(ABC):
    resistance_factor: float  # divides the yield stress in the trial sizing
    flanges_help = False  # a panel's shear strength depends on them, even with no tension field
    both_panels = False  # a stiffener must suit the panel on each side, and not only the shorter

    def __init__(self, analysis: Analysis) -> None:
        self.job, self.options = analysis.job, analysis.job.options

    @property
    def uses_field(self) -> bool:
        """Whether a panel can gain strength from its flanges or its neighbours."""
        return False

    @abstractmethod
    def conditions(self) -> Sequence[Condition]:
        """On the three plates, cheapest first. Each sees only the sections that met those before it."""

    @abstractmethod
    def panel(self, section: Sections, c: Array | None, M: Array, at_end: bool, field: bool) -> Array:
        """Design shear strength of panels of length c under a moment M, or 0 where the web is too thin.

        c is None in a girder with no intermediate stiffeners.
        """

    @abstractmethod
    def bare(self, sections: Sections, station: Station, load: Array) -> Array:
        """Whether the web may do without a stiffener at a support or a point load."""

    @abstractmethod
    def loaded(
        self, sections: Sections, flats: Plates, station: Station, load: Array, forces: Forces
    ) -> Array:
        """Whether a pair of these flats may serve at a support or a point load."""

    @abstractmethod
    def intermediate(self, section: Sections, flats: Plates, sides: int, c: Array, V: Array) -> Array:
        """Whether these flats may serve beside a panel of length c under a shear V."""
