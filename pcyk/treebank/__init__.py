"""Learning a grammar from trees, and scoring parses against them."""
