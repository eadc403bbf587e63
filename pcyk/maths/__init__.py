"""Semirings, graphs, linear equations and closures. Nothing here knows of grammars."""
