"""Jobs in inches and kips, with no self-weight or patterning, so that forces can be found by hand."""

import working

import girderlib as gl

INCH, KIP = 25.4, 4448.2216152605
KSI, KIP_IN, KIP_FT = KIP / INCH**2, KIP * INCH, 12 * KIP * INCH
ASD = {"method": "ASD"}
FIELD = {"tension_field": True}


def job(web="60 x 5/16", flanges="16 x 1", **keys):
    plain = {"code": "AISC 360", "units": "US", "steel": "A572-50", "span": "60 ft"}
    return working.job(web, flanges, **plain | {"supports": {"stiffener": "7 x 3/4"}} | keys)


def checked(*plates, **keys):
    return gl.check(job(*plates, **keys))


def udl(kip_per_ft, kind="factored", **keys):
    return {"kind": kind, "udl": f"{kip_per_ft} kip/ft", **keys}


def point(kips, at_ft, kind="factored", **keys):
    return {"kind": kind, "point": f"{kips} kip", "at": f"{at_ft} ft", **keys}


def forces(kip_ft=0, kips=0, **keys):
    return [{"moment": f"{kip_ft} kip-ft", "shear": f"{kips} kip", **keys}]


def spaced(inches, size="5 x 1/2", **keys):
    return [{"size": size, "spacing": f"{inches} in", **keys}]


def demand(result, id, place="", unit=KIP):
    return working.sides(result, id, place)[0] / unit


def capacity(result, id, place="", unit=KIP):
    return working.sides(result, id, place)[1] / unit
