"""Elastic buckling of a rectangular web panel with stiffeners, by the Ritz method."""

from girderlib.theories.plate.buckling import Buckling, buckle
from girderlib.theories.plate.problem import Rib
from girderlib.theories.plate.stiffening import best_position, needed_rigidity

__all__ = ["Buckling", "Rib", "best_position", "buckle", "needed_rigidity"]
