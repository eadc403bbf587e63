"""A probabilistic chart parser for teaching and studying ambiguity."""
