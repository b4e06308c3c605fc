"""Drawings and records."""
