"""Schedules: a table with one girder to a row."""
