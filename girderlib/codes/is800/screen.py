"""The equations of IS 800 on arrays, for the design search."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from girderlib.codes.is800 import (
    bare_web,
    bending,
    classification,
    fillets,
    lateral,
    loaded,
    struts,
    torsion,
    web,
    welds,
)
from girderlib.codes.is800 import shear_strength as strength
from girderlib.codes.is800.deflection import DEFLECTION
from girderlib.codes.is800.intermediate import I_min
from girderlib.codes.is800.materials import E, epsilon, gamma_m0
from girderlib.codes.is800.shear import YIELD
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
from girderlib.codes.shared import flats as geometry
from girderlib.model.places import Station


def _is_stocky(s: Sections) -> Array:
    return within(s.d / s.t_w, strength.beta_v(epsilon(s.web.fy)))


def _outstand(s: Sections) -> Array:
    return classification.outstand(s.b_f, s.t_w)


def _compressive_stress(slenderness: Array, f_y: Array) -> Array:
    relative = struts.relative_slenderness(slenderness, f_y)
    return struts.f_cd(relative, struts.Phi(relative), f_y)


def _core(flats: Plates) -> tuple[Array, Array]:
    """The outstand that counts, and whether the whole one is allowed."""
    ratio = epsilon(flats.fy)
    return struts.b_e(flats.width, flats.thickness, ratio), within(
        flats.width, struts.b_max(flats.thickness, ratio)
    )


class IS800Screen(Screen):
    resistance_factor = gamma_m0

    @property
    def uses_field(self) -> bool:
        return bool(self.options.tension_field)

    def conditions(self) -> Sequence[Condition]:
        return (
            (
                bending.WHOLE,
                lambda s, f: within(moment(f), bending.M_d_elastic(s.Z_p, np.maximum(s.web.fy, s.flange.fy))),
            ),
            (YIELD, lambda s, f: within(shear(f), strength.V_d(strength.V_p(s.d, s.t_w, s.web.fy)))),
            (
                classification.FLANGE,
                lambda s, f: within(_outstand(s) / s.t_f, classification.beta_3(epsilon(s.flange.fy))),
            ),
            (
                classification.SHEAR_LAG,
                lambda s, f: within(_outstand(s), classification.b_lag(self.job.span or np.inf)),
            ),
            (bending.FLANGES, lambda s, f: within(moment(f), self._bending(s)[0])),
            (DEFLECTION, lambda s, f: stiff_enough(s, f, E)),
            (lateral.BUCKLING, self._stable),
            (welds.FLANGE.least, self._weldable),
        )

    def _bending(self, s: Sections) -> tuple[Array, Array, Array]:
        """The design moment, and for a stocky web the modulus and yield stress behind it."""
        compact = within(
            _outstand(s) / s.t_f, classification.FLANGE_LIMITS[classification.COMPACT] * epsilon(s.flange.fy)
        )
        f_y = np.minimum(s.web.fy, s.flange.fy)
        whole = np.where(compact, bending.M_d_plastic(s.Z_p, s.Z_e, f_y), bending.M_d_elastic(s.Z_e, f_y))
        pair = {"y_f": s.h_f / 2, "h_f": s.h_f, "t_1": s.t_f, "t_2": s.t_f}
        elastic = bending.M_d_elastic(
            bending.Z_ef(bending.I_f(A_1=s.A_f, A_2=s.A_f, **pair), **pair), s.flange.fy
        )
        uniform = compact | (self.options.semi_compact_flange == "uniform")
        flanges = np.where(uniform, bending.M_d_flanges(s.A_f, s.flange.fy, s.h_f), elastic)
        return np.where(_is_stocky(s), whole, flanges), np.where(compact, s.Z_p, s.Z_e), f_y

    def _stable(self, s: Sections, forces: Forces) -> Array:
        moments: dict[float, Array] = {}
        for segment, M in segments(forces):
            length = lateral.L_LT(lateral.length_factor(forces.analysis, segment), segment.length)
            moments[length] = np.maximum(moments.get(length, 0.0), M)
        stable, (M_d, Z, f_y) = np.True_, self._bending(s)
        for length, M in moments.items():
            euler, warping = lateral.P_y(s.I_y, length), lateral.I_w_equal(s.I_y, s.h_f)
            critical = lateral.M_cr_equal(self.options.moment_factor or 1.0, euler, s.I_t, warping, length)
            relative = np.where(
                _is_stocky(s),
                lateral.lambda_LT(Z, s.Z_e, f_y, critical),
                lateral.lambda_LT_flanges(M_d, critical),
            )
            chi = lateral.chi_LT(relative, struts.Phi(relative))
            M_b = np.where(_is_stocky(s), lateral.M_b(chi, Z, f_y, M_d), lateral.M_b_flanges(chi, M_d))
            stable = stable & within(M, M_b) & ((M == 0) | within(length / s.r_y, lateral.MOST_SLENDER))
        return stable

    def _leg_suits(self, t_w: Array, thickness: Array, leg: float | None) -> Array:
        thinner, thick = np.minimum(t_w, thickness), fillets.thick_plate_leg(self.options)
        least = fillets.s_min(fillets.s_t(np.maximum(t_w, thickness), thick), thinner)
        return within(least, leg) & within(leg, thinner) if leg else within(least, thinner)

    def _weldable(self, s: Sections, forces: Forces) -> Array:
        return self._leg_suits(s.t_w, s.t_f, self.job.welds.flange)

    def _thick_enough(self, s: Sections, c: Array | None) -> Array:
        ratios = epsilon(s.web.fy), epsilon(s.flange.fy)
        if c is None:
            return within(
                s.d / s.t_w, np.minimum(web.beta_s_unstiffened(ratios[0]), web.beta_c_unstiffened(ratios[1]))
            )
        service = web.beta_s(c, s.d, ratios[0])
        if count := len(self.job.longitudinal_stiffeners):
            helped = web.beta_s_one(c, s.d, ratios[0]) if count == 1 else web.beta_s_two(ratios[0])
            service = np.where(within(c, 2.4 * s.d), helped, service)
        return within(s.d / s.t_w, np.minimum(service, web.beta_c(c, s.d, ratios[1])))

    def panel(self, section: Sections, c: Array | None, M: Array, at_end: bool, field: bool) -> Array:
        d, t_w, f_yw = section.d, section.t_w, section.web.fy
        k = strength.k_v(np.inf if c is None else c, d)
        stress = strength.tau_b(strength.lambda_w(f_yw, strength.tau_cr(k, d, t_w)), f_yw)
        nominal, plastic = strength.V_cr(d, t_w, stress), strength.V_p(d, t_w, f_yw)
        posts = all(self.job.supports.value(side, "end_post") for side in ("left", "right"))
        if field and c is not None and (posts or not at_end):
            slope, flange = strength.phi(d, c), (section.b_f, section.t_f, section.flange.fy)
            left = strength.M_fr(*flange, strength.N_f(M, section.h_f), strength.N_d(*flange))
            anchored = strength.s(slope, left, f_yw, t_w, c)
            band = (
                strength.w_tf(d, c, anchored, anchored, slope),
                t_w,
                strength.f_v(f_yw, stress, strength.psi(stress, slope)),
            )
            nominal = np.where(
                (c >= d) & (c <= 3 * d), strength.V_tf(nominal, *band, slope, plastic), nominal
            )
        yields = within(d / t_w, strength.beta_cr(epsilon(f_yw), k))
        return strength.V_d(np.where(yields, plastic, nominal)) * self._thick_enough(section, c)

    def _web_bearing(self, s: Sections, station: Station) -> Array:
        spread = bare_web.n_2_end(s.t_f) if station.end else bare_web.n_2(s.t_f, np.inf)
        return bare_web.F_w(station.bearing, spread, s.t_w, s.web.fy)

    def bare(self, sections: Sections, station: Station, load: Array) -> Array:
        s = sections
        stress = _compressive_stress(
            bare_web.web_strut_slenderness(bare_web.length_factor(station), s.d, s.t_w), s.web.fy
        )
        buckling = bare_web.F_cdw(
            station.bearing,
            bare_web.n_1_end(s.D) if station.end else bare_web.n_1(s.D, np.inf),
            s.t_w,
            stress,
        )
        strong = within(load, np.minimum(buckling, self._web_bearing(s, station)))
        return strong & _is_stocky(s) if station.end else strong

    def loaded(
        self, sections: Sections, flats: Plates, station: Station, load: Array, forces: Forces
    ) -> Array:
        s, t_q, (core, allowed) = sections, flats.thickness, _core(flats)
        contact, f_y = geometry.A_q(core, struts.CUT_OUT, t_q), np.minimum(flats.fy, s.web.fy)
        stiffness = geometry.I_s_pair(core, t_q, s.t_w)
        outside = station.room[0] if station.end and self.options.end_strut_web == "existing" else np.inf
        strip = struts.l_w(s.t_w, outside, np.inf)
        area = geometry.A_x(2, core, t_q, strip, s.t_w)
        radius = geometry.r_x(geometry.I_x_pair(stiffness, strip, s.t_w), area)
        stress = _compressive_stress(struts.slenderness(bare_web.length_factor(station), s.d, radius), f_y)
        leg = (station.end and self.job.supports.value(station.end.side, "weld")) or self.job.welds.stiffener
        met = [
            allowed,
            self._leg_suits(s.t_w, t_q, leg),
            within(load, loaded.F_psd(contact, flats.fy)),
            within(loaded.F_b(load, self._web_bearing(s, station)), loaded.F_bd(contact, f_y)),
            within(load, struts.F_xd(area, stress)),
        ]
        if (
            (end := station.end)
            and not end.twist_held
            and (found := torsion.unbraced_length(forces.analysis, end))
        ):
            met.append(within(torsion.I_torsion(torsion.alpha_s(found[0], s.r_y), s.D, s.t_f), stiffness))
        return reduce(np.logical_and, met)

    def intermediate(self, section: Sections, flats: Plates, sides: int, c: Array, V: Array) -> Array:
        t_w, (core, allowed) = section.t_w, _core(flats)
        allowed = allowed & self._leg_suits(t_w, flats.thickness, self.job.welds.stiffener)
        if self.options.stiffener_web_thickness != "actual":
            return allowed & (c > 0)
        stiffness = (
            geometry.I_s_pair(core, flats.thickness, t_w)
            if sides == 2
            else geometry.I_s_single(core, flats.thickness)
        )
        return allowed & within(I_min(c, section.d, t_w), stiffness)
