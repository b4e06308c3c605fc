"""Geometry and mechanics that every code uses alike."""
