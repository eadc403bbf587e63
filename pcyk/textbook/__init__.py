"""The parsing algorithms as a lecture writes them: dicts and loops."""
