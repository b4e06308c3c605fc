"""The girder, its loads and its statics. Knows no design code."""
