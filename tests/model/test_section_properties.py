"""Section properties against the finite elements of the sectionproperties package."""

import pytest
from sectionproperties.analysis import Section as Reference
from sectionproperties.pre.library import mono_i_section

from girderlib import Sheet
from girderlib.model.girder import Section
from girderlib.model.properties import section_properties
from girderlib.model.steel import Plate

SECTIONS = {
    "equal": ((1820, 16), (610, 50), (610, 50)),
    "unequal": ((1200, 10), (400, 25), (250, 20)),
    "plastic axis in the top flange": ((400, 8), (500, 40), (150, 12)),
    "plastic axis in the bottom flange": ((400, 8), (150, 12), (500, 40)),
}


def both(web, top, bottom, mesh=0):
    depth = web[0] + top[1] + bottom[1]
    shape = mono_i_section(
        d=depth, b_t=top[0], b_b=bottom[0], t_ft=top[1], t_fb=bottom[1], t_w=web[1], r=0, n_r=1
    )
    reference = Reference(shape.create_mesh(mesh, coarse=not mesh))
    reference.calculate_geometric_properties()
    plates = (Plate(*size, 250, 410) for size in (web, top, bottom))
    return section_properties(Sheet(), Section(*plates)), reference


@pytest.mark.parametrize(("web", "top", "bottom"), SECTIONS.values(), ids=SECTIONS)
def test_elastic_and_plastic_properties(web, top, bottom):
    ours, reference = both(web, top, bottom)
    reference.calculate_plastic_properties()
    centroid, plastic_axis = reference.get_c()[1], reference.get_pc()[1]
    expected = {
        "A": reference.get_area(),
        "y_b": centroid - bottom[1] / 2,
        "y_t": bottom[1] + web[0] + top[1] / 2 - centroid,
        "d_p": min(max(bottom[1] + web[0] - plastic_axis, 0), web[0]),
        "I_z": reference.get_ic()[0],
        "I_y": reference.get_ic()[1],
        "r_y": reference.get_rc()[1],
        "Z_e": min(reference.get_z()[:2]),
        "Z_p": reference.get_s()[0],
    }
    assert {name: getattr(ours, name) for name in expected} == pytest.approx(expected, rel=1e-5)


def test_torsion_constant_of_thin_plates():
    ours, reference = both((600, 8), (300, 10), (200, 10), mesh=100)
    reference.calculate_warping_properties()
    # The sum of b t³/3 leaves out the plates' ends and junctions, which count for about t/b.
    assert ours.I_t == pytest.approx(reference.get_j(), rel=0.03)
