"""Chomsky normal form as named steps."""
