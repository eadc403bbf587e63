"""Nested, shared and slashed features, and meanings. A grammar with flat features loads none of this."""
