"""Data to text, SVG, PNG, LaTeX, HTML and JSON."""
