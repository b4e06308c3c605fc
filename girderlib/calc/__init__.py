"""Equations, units, and the sheet of steps and checks. Knows no girders."""
