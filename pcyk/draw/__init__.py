"""Trees and numbers as terminal text, SVG, PNG, LaTeX and HTML. It is given data, and never parses."""
