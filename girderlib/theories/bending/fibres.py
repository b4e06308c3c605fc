"""Moment against curvature with residual stress, after Nishino and Okumura 1971. The steel does not harden."""

from collections.abc import Callable
from math import sqrt

import numpy as np
from numpy.typing import ArrayLike, NDArray

from girderlib.calc.errors import Fault, InputError
from girderlib.theories.panel import Panel

Array = NDArray[np.float64]


def _points(strips: int) -> Array:
    """From 0 to 1. Two Gauss points to a strip make the elastic stiffness exact."""
    return (np.arange(strips)[:, None] + 0.5 + np.array([-1, 1]) / sqrt(12)).ravel() / strips


def _root(rising: Callable[[Array], Array], low: Array, high: Array) -> Array:
    for _ in range(36):
        middle = (low + high) / 2
        above = rising(middle) > 0
        low, high = np.where(above, low, middle), np.where(above, middle, high)
    return (low + high) / 2


def upper_half(panel: Panel, web: float, tips: float) -> tuple[Array, Array, Array, Array]:
    """Height, area, yield stress and residual stress (tension positive) of the fibres above mid-depth.

    The stress is parabolic in each plate, from these compressions to a tension where the plates meet.
    """
    up = _points(40)
    across, through = (each.ravel() for each in np.meshgrid(_points(10), _points(2)))
    counts, half = [up.size, across.size], panel.depth / 2
    height = np.concatenate([up * half, half + through * panel.flange_thickness])
    plates = np.array([half * panel.thickness, panel.flange_width * panel.flange_thickness])
    area, fy = np.repeat(plates / counts, counts), np.repeat([panel.fy_web, panel.fy_flange], counts)
    nearness, compression = np.concatenate([up**2, 1 - across**2]), np.repeat([web, tips], counts)

    def pattern(tension: Array) -> Array:
        return np.clip(tension * nearness - compression * (1 - nearness), -fy, fy)

    # A light flange would need more than its yield stress; the yielded zone then spreads instead.
    tension = _root(lambda trial: pattern(trial) @ area, np.array(0.0), np.array(100 * web))
    return height, area, fy, pattern(tension)


def moments(panel: Panel, curvatures: ArrayLike, web: float, tips: float) -> Array:
    try:
        kappa = np.asarray(curvatures, dtype=float)
    except (TypeError, ValueError):
        kappa = np.array(np.nan)
    if not np.isfinite(kappa).all():
        raise InputError(Fault("curvatures", "are not all finite numbers; give them in 1/mm"))
    height, area, fy, residual = upper_half(panel, web, tips)
    bending = panel.E * kappa[..., None] * height

    def stresses(axial: Array, side: int) -> Array:
        return np.clip(residual + axial[..., None] + side * bending, -fy, fy)

    # Residual stress makes one side yield first, so the neutral axis moves to keep the net force zero.
    reach = np.full(kappa.shape, np.abs(residual).max())
    axial = _root(lambda trial: (stresses(trial, 1) + stresses(trial, -1)) @ area, -reach, reach)
    return np.asarray((stresses(axial, 1) - stresses(axial, -1)) @ (area * height))
