"""Widgets for the app notebooks. They hold no engineering formula."""
