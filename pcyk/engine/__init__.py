"""Tokens in, forest out."""
