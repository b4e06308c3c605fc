"""Sets each student of a roster a girder of their own, and marks what they hand in."""
