"""The commands that set and mark an assignment."""
