"""Drawings in a row."""

import re

from girderlib.calc.blocks import Figures


def beside(*drawings: str, caption: str = "") -> Figures:
    """Side by side, at one scale."""
    widths = [float(re.findall(r'viewBox="0 0 (\d+)', svg)[0]) for svg in drawings]
    return Figures(list(zip(drawings, widths, strict=True)), caption)
