"""Grammars as courses hand them out. Each layout says how well a whole file fits it, and reads it."""
