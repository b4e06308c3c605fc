"""Point loads on a bare web that stand close enough to share it."""

from girderlib.model.analysis import Analysis
from girderlib.model.beam import cleaned
from girderlib.model.places import Station


def is_bare(station: Station) -> bool:
    """A flat on one side would take a load off-centre, so only a pair counts as carrying it."""
    return station.stiffener is None or station.stiffener.sides == 1


def with_neighbours(analysis: Analysis, station: Station, spread: float, pulling: bool = False) -> float:
    """The station's load, plus that part of each nearby one that falls within the same length of web."""
    total = station.pull if pulling else station.push
    if station.end or station.x is None:
        return total  # a reaction already holds the loads beside it
    for other in analysis.stations:
        if other is not station and other.x is not None and not other.end and is_bare(other):
            own = spread - station.bearing + other.bearing
            overlap = min(spread, own, (spread + own) / 2 - abs(other.x - station.x))
            total += (other.pull if pulling else other.push) * max(overlap, 0.0) / own
    return total


def clear_of_end(analysis: Analysis, station: Station) -> float:
    """The length of girder beyond the stiff bearing of a load in the span, toward the nearer end."""
    left, right = analysis.girder.ends
    x = station.x or 0.0
    nearer = min(x + left.projection, right.x - x + right.projection)
    return max(0.0, cleaned(nearer - station.bearing / 2, right.x))
