"""Girders that the EN 1993 tests share."""

from math import sqrt

import working

POSTS = {"stiffener": "120 x 12", "end_post": {"size": "120 x 12", "distance": "200 mm"}}
UNEQUAL = "1200 x 10", ("400 x 25", "300 x 20")


def checked(web="968 x 6", flanges="300 x 16", **keys):
    """By default the welded I of metku's tests, in S355."""
    defaults = {"code": "EN 1993", "steel": "S355", "supports": {"stiffener": "120 x 12"}}
    return working.checked(web, flanges, **defaults | keys)


def with_throat(**keys):
    """That girder with its throat of 4 mm."""
    return checked(welds={"flange": f"{4 * sqrt(2)} mm"}, **keys)


def reduction(slenderness, alpha=0.49):
    """A buckling curve, written out again for hand derivations."""
    phi = 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2)
    return min(1, 1 / (phi + sqrt(phi**2 - slenderness**2)))
