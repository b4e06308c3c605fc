"""The equations of AISC 360 on arrays, for the design search."""

from collections.abc import Sequence
from functools import cache, partial

import numpy as np

from girderlib.calc.sheet import Sheet
from girderlib.codes.aisc360 import bare_web, bending, fillets, intermediate, lateral, loaded, welds
from girderlib.codes.aisc360 import shear_strength as strength
from girderlib.codes.aisc360 import slenderness as limits
from girderlib.codes.aisc360.deflection import DEFLECTION
from girderlib.codes.aisc360.materials import ABRUPT, FLEXURE, LOCAL_YIELD, MEMBER, SHEAR, SWAY, WELD, E
from girderlib.codes.aisc360.shear import ALPHA, MOST_STRESS, PLAIN, u_M
from girderlib.codes.screen import (
    Array,
    Condition,
    Forces,
    Plates,
    Screen,
    Sections,
    moment,
    push,
    shear,
    stiff_enough,
    within,
)
from girderlib.codes.shared import flats as geometry
from girderlib.codes.shared.welds import q_patch, q_v
from girderlib.model.analysis import Analysis
from girderlib.model.places import Station


class _Flexure:
    """F2 to F5 for equal flanges."""

    def __init__(self, s: Sections) -> None:
        self.s, self.F_y = s, np.minimum(s.web.fy, s.flange.fy)
        F_y, ratio = self.F_y, limits.lambda_w(s.d, s.t_w)
        compact, noncompact = limits.lambda_pw(F_y), limits.lambda_rw(F_y)
        self.compact, self.slender = ratio <= compact, ratio > noncompact
        self.F_L, self.a_w = limits.F_L(F_y), limits.a_w(s.d, s.t_w, s.b_f, s.t_f)
        self.R_pg, first = bending.R_pg(self.a_w, ratio, F_y), bending.M_yc(F_y, s.Z_e)
        factor = bending.R_pc(bending.M_p_limited(F_y, s.Z_p, s.Z_e), first, ratio, compact, noncompact)
        self.M_0 = np.where(self.compact, bending.M_p(F_y, s.Z_p), bending.M_0(factor, first))

    def local(self) -> Array:
        s, k_c = self.s, limits.k_c(self.s.d, self.s.t_w)
        flange = (
            k_c,
            limits.lambda_f(s.b_f, s.t_f),
            limits.lambda_pf(self.F_y),
            limits.lambda_rf(k_c, self.F_L),
        )
        slender = bending.M_n_slender(self.R_pg, bending.F_cr_local(self.F_y, *flange), s.Z_e)
        return np.where(self.slender, slender, bending.M_nc(self.M_0, self.F_L, s.Z_e, *flange))

    def lateral(self, L_b: float, C_b: float) -> Array:
        s, F_y, r_t = self.s, self.F_y, lateral.r_t(self.s.b_f, self.a_w)
        L_p, j = lateral.L_p(r_t, F_y), lateral.j(s.I_t, s.Z_e, s.h_f)
        stress = lateral.F_cr(C_b, F_y, L_b, L_p, lateral.L_r_slender(r_t, F_y), r_t)
        radius = np.where(self.compact, lateral.r_ts(s.I_y, s.h_f, s.Z_e), r_t)
        lengths = (
            np.where(self.compact, lateral.L_p_compact(s.r_y, F_y), L_p),
            lateral.L_r(radius, self.F_L, j),
        )
        other = lateral.M_n(C_b, self.M_0, self.F_L, s.Z_e, L_b, *lengths, radius, j)
        return np.where(self.slender, bending.M_n_slender(self.R_pg, stress, s.Z_e), other)


def _uniform_moment(length: float, analysis: Analysis) -> float:
    """The worst on unbraced lengths this long: over Cb, unless the job gives that."""
    given = analysis.job.options.moment_factor
    alike = [each for each in analysis.segments if round(each.length, 3) == length]
    factors = [1.0 if given else lateral.moment_factor(Sheet(), analysis, each) for each in alike]
    return max((abs(each.moment) / C_b for each, C_b in zip(alike, factors, strict=True)), default=0.0)


def _least_leg(t_w: Array, thickness: Array) -> Array:
    thinner = np.minimum(t_w, thickness)
    return np.where(fillets.is_metric(t_w), fillets.s_min_metric(thinner), fillets.s_min(thinner))


def _yield_shear(s: Sections) -> Array:
    return strength.V_n(s.web.fy, strength.A_w(s.D, s.t_w), 1.0)


def _reference(s: Sections, c: Array) -> Array:
    k_v = np.where(within(c, strength.LONGEST * s.d), strength.k_v(c, s.d), strength.K_UNSTIFFENED)
    return strength.lambda_v(k_v, s.web.fy)


class AISC360Screen(Screen):
    flanges_help = True  # the shear area runs through them
    both_panels = True

    def __init__(self, analysis: Analysis) -> None:
        super().__init__(analysis)
        self._analysis, self._method = analysis, self.options.method
        self._uniform_moment = cache(_uniform_moment)
        self._flexure, self._shear = FLEXURE.factor(self._method), SHEAR.factor(self._method)
        self.resistance_factor = 1 / self._flexure

    @property
    def uses_field(self) -> bool:
        return bool(self.options.tension_field)

    def conditions(self) -> Sequence[Condition]:
        return (
            (
                bending.BENDING,
                lambda s, f: within(moment(f), self._flexure * bending.M_p(s.flange.fy, s.Z_p)),
            ),
            (PLAIN, lambda s, f: within(shear(f), self._shear * _yield_shear(s))),
            (
                bending.WEB_AREA,
                lambda s, f: within(limits.a_w(s.d, s.t_w, s.b_f, s.t_f), bending.MOST_WEB_AREA),
            ),
            (bending.BENDING, lambda s, f: within(moment(f), self._flexure * _Flexure(s).local())),
            (DEFLECTION, lambda s, f: stiff_enough(s, f, E)),
            (lateral.BUCKLING, self._stable),
            (bare_web.SIDESWAY, self._upright),
            (welds.FLANGE.least, lambda s, f: self._leg_suits(s.t_w, s.t_f, self.job.welds.flange)),
            (welds.FLANGE.strength, lambda s, f: within(self._flow(s, shear(f)), self._flange_weld(s))),
        )

    def _stable(self, s: Sections, forces: Forces) -> Array:
        stable, flexure = np.True_, _Flexure(s)
        for length in {round(each.length, 3) for each in forces.analysis.segments}:
            M = forces.least(partial(self._uniform_moment, length))
            stable = stable & within(
                M, self._flexure * flexure.lateral(length, self.options.moment_factor or 1.0)
            )
        return stable

    def _resists_sway(self, s: Sections, station: Station, load: Array, M: Array) -> Array:
        if not (length := bare_web.sway_length(self._analysis, station)):
            return np.True_
        held, ratio = station.rotation_held, bare_web.u_s(s.d, s.t_w, length, s.b_f)
        C_r = bare_web.C_r(bare_web.ALPHA_S[self._method], M, np.minimum(s.web.fy, s.flange.fy), s.Z_e)
        nominal = (bare_web.R_sway_held if held else bare_web.R_sway_free)(C_r, s.t_w, s.t_f, s.d, ratio)
        return (ratio > bare_web.SWAY_LIMITS[held]) | within(load, SWAY.factor(self._method) * nominal)

    def _upright(self, s: Sections, forces: Forces) -> Array:
        """Sidesway that no stiffener can prevent."""
        met = np.True_
        for station in forces.analysis.stations:
            if station.push and not (station.end or station.rotation_held):
                M = forces.least(partial(bare_web.moment_at, station=station))
                met = met & self._resists_sway(s, station, push(forces, station), M)
        return met

    def _leg_suits(self, t_w: Array, thickness: Array, leg: float | None) -> Array:
        return within(_least_leg(t_w, thickness), leg) if leg else np.True_

    def _flow(self, s: Sections, V: Array) -> Array:
        return q_v(V, s.A_f, s.h_f / 2, s.I_z)

    def _flange_weld(self, s: Sections) -> Array:
        given, thinner = self.job.welds, np.minimum(s.t_w, s.t_f)
        nominal = fillets.q_n(given.fu or np.minimum(s.web.fu, s.flange.fu), given.flange or thinner, thinner)
        if given.flange_run and given.flange_gap:
            nominal = fillets.q_n_intermittent(nominal, given.flange_run, given.flange_gap)
        return WELD.factor(self._method) * nominal

    def _end_field(self, s: Sections, c: Array, M: Array, C_v2: Array) -> Array:
        """Where panels are yet to be laid out, the end stiffener is given no plastic moment, so any will do."""
        F_y, d_e, posts = np.minimum(s.web.fy, s.flange.fy), strength.d_e(s.t_w, C_v2), []
        for end in self._analysis.girder.ends:
            if end.stiffener and self.job.stiffeners:
                flat = end.stiffener.plate
                outside = strength.l_e(end.projection, flat.thickness, s.t_w, s.web.fy)
                modulus = strength.Z_st(strength.b_p(flat.width, s.t_w), flat.thickness, d_e, outside, s.t_w)
                posts.append(strength.M_pst(np.minimum(s.web.fy, flat.fy), modulus))
        hinges = strength.M_pf(F_y, s.b_f, s.t_f, d_e, s.t_w), np.minimum(*posts) if len(posts) == 2 else 0.0
        share = strength.beta_v(*hinges, strength.M_pm(*hinges), s.d, s.t_w, s.web.fy, np.atleast_1d(C_v2))
        field = strength.V_end(s.web.fy, strength.A_w(s.D, s.t_w), C_v2, share, c, s.d)
        if self.job.forces:  # the shear itself bends the panel
            most = MOST_STRESS / u_M(ALPHA[self._method], c, s.Z_e, F_y)
            field = np.minimum(field, most / self._shear)
        return np.where(within(u_M(ALPHA[self._method], M, s.Z_e, F_y), MOST_STRESS), field, 0.0)

    def panel(self, section: Sections, c: Array | None, M: Array, at_end: bool, field: bool) -> Array:
        s, F_y, a = section, section.flange.fy, np.inf if c is None else c
        reference, stiffened = _reference(s, a), within(a, strength.LONGEST * s.d)
        nominal = _yield_shear(s) * strength.C_v1(s.d, s.t_w, reference)
        if field and self.options.tension_field and c is not None:
            area, C_v2 = strength.A_w(s.D, s.t_w), strength.C_v2(s.d, s.t_w, reference)
            if at_end:
                helped = self._end_field(s, c, M, C_v2)
            else:
                full = within(strength.u_f(area, s.A_f, s.A_f, s.d, s.b_f), 1)
                sizes = s.web.fy, area, C_v2, c, s.d
                helped = np.where(full, strength.V_full(*sizes), strength.V_narrow(*sizes))
            nominal = np.maximum(nominal, helped * stiffened)
        limit = np.where(within(a, 1.5 * s.d), limits.lambda_close(F_y), limits.lambda_wide(F_y))
        return (
            self._shear
            * nominal
            * within(s.d / s.t_w, np.where(stiffened, limit, limits.lambda_unstiffened(F_y)))
        )

    def bare(self, sections: Sections, station: Station, load: Array) -> Array:
        s, method, given = sections, self._method, self.job.welds
        x = bare_web.from_end(self._analysis, station)
        leg = 0.0 if given.flange_run else given.flange or _least_leg(s.t_w, s.t_f)
        length = bare_web.l_s(bare_web.k(s.t_f, leg), station.bearing, x, s.D)
        crippling = bare_web.R_crippling(s.t_w, s.t_f, station.bearing, s.D, x, s.web.fy)
        return (
            (station.end is None or station.end.twist_held)
            & within(load, LOCAL_YIELD.factor(method) * bare_web.R_yielding(s.web.fy, s.t_w, length))
            & within(load, ABRUPT.factor(method) * crippling)
            & within(q_patch(0.0, 0.0, load, length), self._flange_weld(s))
            & self._resists_sway(s, station, load, 0.0)
        )

    def loaded(
        self, sections: Sections, flats: Plates, station: Station, load: Array, forces: Forces
    ) -> Array:
        s, b, t, method = sections, flats.width, flats.thickness, self._method
        strip = (loaded.l_w_end if station.end else loaded.l_w)(s.t_w, np.inf, np.inf)
        area = geometry.A_x(2, b, t, strip, s.t_w)
        inertia = geometry.I_x_pair(geometry.I_s_pair(b, t, s.t_w), strip, s.t_w)
        ratio = loaded.lambda_c(s.d, geometry.r_x(inertia, area))
        stress = loaded.F_n(np.minimum(s.web.fy, flats.fy), loaded.F_e(ratio), ratio)
        contact = loaded.R_contact(np.minimum(flats.fy, s.flange.fy), loaded.A_pb(b, t))
        leg = (station.end and self.job.supports.value(station.end.side, "weld")) or self.job.welds.stiffener
        return (
            within(b, intermediate.b_max(t, flats.fy))
            & self._leg_suits(s.t_w, t, leg)
            & within(load, MEMBER.factor(method) * loaded.R_strut(stress, area))
            & within(load, ABRUPT.factor(method) * contact)
        )

    def intermediate(self, section: Sections, flats: Plates, sides: int, c: Array, V: Array) -> Array:
        s, b, t, plastic = section, flats.width, flats.thickness, self._shear * _yield_shear(section)
        buckling = plastic * strength.C_v2(s.d, s.t_w, _reference(s, c))
        needed = ~np.asarray(within(V, plastic * strength.C_v1(s.d, s.t_w, _reference(s, np.inf))))
        share = needed * intermediate.rho_w(V, self.panel(s, c, 0.0, False, True), buckling)
        least = intermediate.I_min(
            intermediate.I_st1(s.d, s.web.fy, flats.fy), intermediate.I_st2(c, s.d, s.t_w), share
        )
        stiffness = geometry.I_s_pair(b, t, s.t_w) if sides == 2 else geometry.I_s_single(b, t)
        allowed = within(b, intermediate.b_max(t, flats.fy)) & self._leg_suits(
            s.t_w, t, self.job.welds.stiffener
        )
        return allowed & (within(s.d / s.t_w, intermediate.lambda_st(s.web.fy)) | within(least, stiffness))
