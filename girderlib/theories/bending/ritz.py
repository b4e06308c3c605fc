"""Buckling coefficients in pure bending, by Ritz's method, for a buckle w = f(y) sin(q x).

Lengths are in web depths, with y from the tension flange. Energies are over the web's flexural rigidity.
"""

from math import pi

import numpy as np
from numpy.typing import ArrayLike, NDArray

from girderlib.theories.bending.section import nu
from girderlib.theories.panel import Panel

Array = NDArray[np.float64]


def _least(energy: Array, work: Array) -> Array:
    """The least positive U/W over pi², for each pair of matrices. Only the energy is positive definite."""
    inverse = np.linalg.inv(np.linalg.cholesky(energy))
    return 1 / (pi**2 * np.linalg.eigvalsh(inverse @ work @ inverse.swapaxes(-1, -2))[..., -1])


def pinned_web(aspect: float, terms: int = 16) -> float:
    """For a web pinned on four edges, with f a sine series."""
    fewest = max(int(1.5 * aspect), 1)  # half waves, which prefer to be two thirds of the depth
    q = pi / aspect * np.array([fewest, fewest + 1])[:, None, None]
    i, j = np.mgrid[1 : terms + 1, 1 : terms + 1]
    stress = -16 * i * j * ((i + j) % 2) / (pi**2 * np.maximum((i**2 - j**2) ** 2, 1))
    return float(_least(np.eye(terms) * (q**2 + (pi * i) ** 2) ** 2, q**2 * stress).min())


def web_and_flange(panel: Panel, waves: ArrayLike, terms: int = 7) -> Array:
    """At each half wavelength in mm, with f made of y², y³, ..., so that the tension flange clamps the web."""
    h, t_w = panel.depth, panel.thickness / panel.depth
    b_f, t_f = panel.flange_width / h, panel.flange_thickness / h
    q = pi * h / np.asarray(waves, dtype=float)[:, None, None]
    i, j = np.mgrid[2 : terms + 2, 2 : terms + 2]
    bent_i, bent_j, n = i * (i - 1), j * (j - 1), i + j

    web = bent_i * bent_j / (n - 3) + q**4 / (n + 1)
    web += q**2 * (2 * (1 - nu) * i * j - nu * (bent_i + bent_j)) / (n - 1)
    I_f, J = t_f * b_f**3 / 12, b_f * t_f**3 / 3
    work = 2 / (n + 2) - 1 / (n + 1) + (b_f * t_f + (I_f + J / 4) * i * j) / t_w
    # In this basis only the first term sways the flange and only the second twists it. A heavy flange
    # would otherwise drown the web's energy in round-off.
    basis = np.eye(terms) - 2 * np.eye(terms, k=1) + np.eye(terms, k=2)
    basis[:2, :2] = [[3, -1], [-2, 1]]
    sway, twist = np.diag(np.arange(terms) == 0), np.diag(np.arange(terms) == 1)
    flange = (I_f * q**4 * sway + J / (2 * (1 + nu)) * q**2 * twist) * 12 * (1 - nu**2) / t_w**3
    return _least(basis.T @ web @ basis + flange, q**2 * (basis.T @ work @ basis))


def critical_wave(panel: Panel) -> float | None:
    """The half wavelength of the lowest local minimum, if any. Longer waves are lateral buckling."""
    waves = np.geomspace(0.2 * panel.depth, max(1.5 * panel.depth, 3 * panel.flange_width), 30)
    k = web_and_flange(panel, waves)
    dips = [n for n in range(1, len(k) - 1) if k[n - 1] >= k[n] <= k[n + 1]]
    if not dips:
        return None
    lowest = min(dips, key=lambda n: k[n])
    waves = np.linspace(waves[lowest - 1], waves[lowest + 1], 31)
    return float(waves[web_and_flange(panel, waves).argmin()])
