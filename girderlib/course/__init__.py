"""The course: what its lessons display, their exercises, and assignments. It holds no engineering formula."""
