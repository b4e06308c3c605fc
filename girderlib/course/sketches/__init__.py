"""Drawings that only the lessons use."""
