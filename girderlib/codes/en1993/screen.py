"""The equations of EN 1993 on arrays, for the design search."""

from collections.abc import Sequence
from functools import lru_cache
from math import inf
from typing import Any, NamedTuple

import numpy as np

from girderlib.calc.equation import Equation
from girderlib.calc.sheet import Sheet
from girderlib.codes.en1993 import DEFLECTION, bending, lateral, moments, patch, patch_strength, stiffeners
from girderlib.codes.en1993 import classification as classes
from girderlib.codes.en1993 import shear as strength
from girderlib.codes.en1993.materials import CURVE_C, CURVE_D, E, epsilon, snapped
from girderlib.codes.screen import (
    Array,
    Condition,
    Forces,
    Plates,
    Screen,
    Sections,
    moment,
    segments,
    shear,
    stiff_enough,
    within,
)
from girderlib.codes.shared.flats import A_q
from girderlib.model.analysis import Analysis
from girderlib.model.places import Station


class _Arrays(Sheet):
    """Lets the check's own procedures run on arrays, and keeps no steps."""

    def add(self, equation: Equation, /, **arguments: Array) -> Array:
        return equation(*(arguments[name] for name in equation.arguments))


ARRAYS = _Arrays()


def _plate(plates: Plates) -> Any:
    """Plates stand in for a plate, whose fields they share."""
    return plates


class Flanges(NamedTuple):
    klass: Array
    A_c: Array
    A_t: Array
    d_c: Array
    M_pl: Array
    M_f_Rd: Array


class EN1993Screen(Screen):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__(analysis)
        self.resistance_factor, self._analysis = self.options.gamma_m0, analysis
        self._leg = classes.weld_leg(self.job)
        self._flanges, self._bending = lru_cache(2)(self._effective_flanges), lru_cache(2)(self._resistance)

    @property
    def uses_field(self) -> bool:
        return True

    def conditions(self) -> Sequence[Condition]:
        gamma = self.options.gamma_m0
        return (
            (
                bending.BENDING,
                lambda s, f: within(moment(f), s.Z_p * np.maximum(s.web.fy, s.flange.fy) / gamma),
            ),
            (strength.YIELD, lambda s, f: within(shear(f), self._plastic(s, gamma))),
            (DEFLECTION, lambda s, f: stiff_enough(s, f, E)),
            (bending.HYBRID, lambda s, f: within(s.flange.fy / s.web.fy, self.options.hybrid_limit)),
            (bending.BENDING, lambda s, f: within(moment(f), moments.M_c_Rd(self._bending(s)[0], gamma))),
            (lateral.BUCKLING, self._stable),
            (bending.INDUCED, lambda s, f: within(s.d / s.t_w, self._bending(s)[1])),
        )

    def _effective_flanges(self, s: Sections) -> Flanges:
        klass, *outstand = classes.flange_class(ARRAYS, _plate(s.flange), s.t_w, self._leg)
        width = np.where(klass == 4, classes.effective_width(ARRAYS, _plate(s.flange), *outstand), s.b_f)
        kappa = classes.kappa(s.b_f, classes.lag_length(self.job, 1) or inf)
        A_t = classes.A_eff(s.b_f, s.t_f, classes.beta_span(kappa), kappa)
        A_c = A_t * width / s.b_f
        N_c, N_t = moments.N_c(A_c, s.flange.fy), moments.N_t(A_t, s.flange.fy)
        d_c = moments.d_c(s.d, s.t_w, s.web.fy, N_c, N_t)
        plastic = moments.M_pl(N_c, s.t_f, N_t, s.t_f, s.d, s.t_w, s.web.fy, d_c)
        return Flanges(klass, A_c, A_t, d_c, plastic, moments.M_f_Rd(N_c, N_t, s.h_f, self.options.gamma_m0))

    def _resistance(self, s: Sections) -> tuple[Array, Array]:
        """The characteristic moment, and the web slenderness that holds the flange."""
        flanges, leg, f_yf = self._flanges(s), self._leg, s.flange.fy
        plates = flanges.A_c, s.t_f, flanges.A_t, s.t_f, s.d, s.t_w
        area, clear = moments.A_1(flanges.A_c, flanges.A_t, s.d, s.t_w), classes.c_w(s.d, leg)
        gross = moments.z_c(*plates, area)
        alpha, psi = snapped(classes.alpha(flanges.d_c, leg, clear)), snapped(classes.psi(gross, leg, clear))
        of_web, slenderness = classes.web_class(
            ARRAYS, clear, s.t_w, epsilon(np.maximum(s.web.fy, f_yf)), alpha, psi
        )
        lost, centre = classes.web_hole(ARRAYS, clear, slenderness, psi, leg)
        hole = lost * (of_web == 4), centre, s.t_w
        axis = moments.z_eff(gross, area, *hole)
        inertia = moments.I_eff(moments.I_1(*plates, gross), area, gross, axis, *hole)
        elastic = moments.M_el(inertia, axis, s.d, s.t_f, f_yf, s.t_f, f_yf)
        elastic = moments.M_hy(
            elastic, moments.sigma_w(elastic, inertia, axis, s.d), s.web.fy, axis, s.d, s.t_w, s.h_f
        )
        plastic = np.maximum(flanges.klass, of_web) <= 2
        limit = bending.induced_limit(np.where(plastic, 0.4, 0.55), f_yf, s.d, s.t_w, flanges.A_c)
        return np.where(plastic, flanges.M_pl, elastic), limit

    def _stable(self, s: Sections, forces: Forces) -> Array:
        reverses, worst = bool(self.job.forces), dict[tuple[float, bool], Array]()
        for segment, M in segments(forces):
            key = segment.length, bool(lateral.loaded_flange(self.job, segment, reverses))
            worst[key] = np.maximum(worst.get(key, 0.0), M)
        stable, C_2 = np.True_, lateral.height_factor(self.job, reverses)
        for (length, destabilised), M in worst.items():
            warping = lateral.I_w(lateral.I_fc(s.b_f, s.t_f), s.h_f / 2, s.h_f)
            arm = lateral.z_0(C_2, destabilised * s.D / 2, 0.0, 0.0)
            critical = lateral.M_cr(
                self.options.moment_factor or 1.0, lateral.N_cr(s.I_y, length), warping, s.I_y, s.I_t, arm
            )
            alpha: Array = np.where(within(s.D, 2 * s.b_f), CURVE_C, CURVE_D)
            stable = stable & within(
                M,
                lateral.buckling_moment(ARRAYS, self._bending(s)[0], critical, alpha, self.options.gamma_m1),
            )
        return stable

    def _eta(self, s: Sections) -> Array:
        return strength.eta(self.options.eta, snapped(s.web.fy))

    def _plastic(self, s: Sections, gamma: float) -> Array:
        return strength.V_pl_Rd(self._eta(s), s.d, s.t_w, s.web.fy, gamma)

    def _is_stocky(self, s: Sections) -> Array:
        return within(s.d / s.t_w, strength.unstiffened_limit(epsilon(s.web.fy), self._eta(s)))

    def panel(self, section: Sections, c: Array | None, M: Array, at_end: bool, field: bool) -> Array:
        """Without `field`, a stiffened web counts alone, as in an end panel. With it, the moment counts too."""
        s, web, eta, gamma = section, _plate(section.web), self._eta(section), self.options.gamma_m1
        k, yields = strength.LONG_PANEL, self._is_stocky(s)
        if c is not None:
            k = strength.k_tau(c, s.d)
            yields = yields | within(s.d / s.t_w, strength.stiffened_limit(epsilon(web.fy), k, eta))
        rigid = (field and not at_end) or all(end.post for end in self._analysis.girder.ends)
        plastic = self._plastic(s, self.options.gamma_m0)
        alone = np.where(yields, plastic, strength.web_part(ARRAYS, web, k, eta, gamma, rigid))
        if c is None and self._analysis.envelope:
            # The one panel is the span, so its moment is known here, less the girder's weight.
            c, M = self._analysis.envelope.span, max(abs(each.moment) for each in self._analysis.cuts)
        elif c is None or not field:
            return alone
        flanges = self._flanges(s)
        width = strength.flange_width(ARRAYS, web, _plate(s.flange))
        helped = strength.flange_part(ARRAYS, web, _plate(s.flange), width, c, M, flanges.M_f_Rd, gamma)
        whole = np.where(yields, plastic, strength.V_b_Rd(alone, helped, self._plastic(s, gamma)))
        if not field:
            return whole
        # Expression (7.1) solved for the shear, as if the panel's greatest moment acted with it.
        M_pl = flanges.M_pl / self.options.gamma_m0
        spare = np.clip((M_pl - M) / (M_pl - flanges.M_f_Rd), 0, 1)
        return np.where(spare < 1, alone * (1 + np.sqrt(spare)) / 2, whole)

    def bare(self, sections: Sections, station: Station, load: Array) -> Array:
        s, analysis, end = sections, self._analysis, station.end
        if (
            end
            and not end.twist_held
            and any(end in each.ends for each in analysis.segments if each.moment > 0)
        ):
            return np.zeros(np.shape(s.A), bool)
        # A long panel is taken, as the stiffeners are not yet placed.
        kind, clear, bearing = (
            "c" if end else "a",
            patch.to_end(analysis, station),
            np.minimum(station.bearing, s.d),
        )
        capacity = patch_strength.resistance(
            ARRAYS,
            _plate(s.web),
            _plate(s.flange),
            bearing,
            inf if end else 2 * s.d,
            kind,
            clear,
            self.options.gamma_m1,
        )
        if end:
            return within(load, capacity) & self._is_stocky(s)
        M = analysis.envelope.moments(station.x or 0.0)[0] if analysis.envelope else 0.0
        return within(load, capacity) & within(
            patch.with_moment(load, capacity, M, self._bending(s)[0] / self.options.gamma_m0), 1.4
        )

    def _strut(
        self, s: Sections, flats: Plates, sides: int, room: float, K: float
    ) -> tuple[Array, Array, Array]:
        """Whether the flats do not twist, their stiffness and their resistance."""
        web, plate, f_y = _plate(s.web), _plate(flats), np.minimum(flats.fy, s.web.fy)
        column = stiffeners.strut(ARRAYS, web, plate, sides, (room, inf))
        capacity = stiffeners.strut_resistance(
            ARRAYS, web, plate, sides, column, K, f_y, self.options.gamma_m1
        )
        return within(flats.width, stiffeners.b_max(flats.thickness, flats.fy)), column.inertia, capacity

    def loaded(
        self, sections: Sections, flats: Plates, station: Station, load: Array, forces: Forces
    ) -> Array:
        room = station.room[0] if station.end else inf
        allowed, _, capacity = self._strut(sections, flats, 2, room, stiffeners.length_factor(station))
        contact = stiffeners.F_c_Rd(
            A_q(flats.width, stiffeners.CUT_OUT, flats.thickness), flats.fy, self.options.gamma_m0
        )
        return allowed & within(load, np.minimum(capacity, contact))

    def intermediate(self, section: Sections, flats: Plates, sides: int, c: Array, V: Array) -> Array:
        allowed, inertia, capacity = self._strut(section, flats, sides, inf, 0.75)
        force = stiffeners.field_force(ARRAYS, _plate(section.web), 2 * c, V, self.options.gamma_m1)
        return (
            allowed & within(stiffeners.I_min(c, section.d, section.t_w), inertia) & within(force, capacity)
        )
