"""Jobs in and out of files."""
