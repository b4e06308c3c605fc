"""A laboratory panel as a section that a code can be applied to."""

from girderlib.model.girder import Section
from girderlib.model.steel import Plate
from girderlib.theories.panel import Panel


def section_of(panel: Panel) -> Section:
    """Cover plates are left out, and the code keeps its own E."""
    flange = Plate(panel.flange_width, panel.flange_thickness, panel.fy_flange, panel.fy_flange)
    return Section(Plate(panel.depth, panel.thickness, panel.fy_web, panel.fy_web), flange, flange)
