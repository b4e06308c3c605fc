"""The theories and the codes, held against laboratory tests."""
