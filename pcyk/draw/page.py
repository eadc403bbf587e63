"""The shell of a self-contained HTML page, for the screen and for print."""

from pcyk.draw import svg

_STYLE = f"""\
body {{ margin: 2rem auto; padding: 0 1.5rem; max-width: 75rem; line-height: 1.5;
  color: {svg.INK}; background: {svg.PAPER}; font-family: {svg.FONT_FAMILY}; }}
h1 {{ margin: 0 0 1.25rem; padding-bottom: .5rem; border-bottom: 1px solid {svg.FAINT};
  font-size: 1.5rem; overflow-wrap: anywhere; }}
svg {{ max-width: 100%; height: auto; }}
pre {{ margin: 1.25rem 0; padding-left: 1rem; border-left: 3px solid {svg.FAINT};
  font-size: .9rem; white-space: pre-wrap; overflow-wrap: anywhere; }}
figure, pre {{ break-inside: avoid; }}
@page {{ margin: 16mm; }}
@media print {{
  body {{ margin: 0; padding: 0; font-size: 11pt; print-color-adjust: exact; }}
  svg {{ zoom: .75; max-height: 290mm; }}
}}
"""


def html_page(title: str, body: str, style: str = "") -> str:
    """`title` is plain text, and heads the page. `body` is HTML and `style` is CSS."""
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{svg.escape(title)}</title>\n<style>\n{_STYLE}{style}</style>\n</head>\n"
        f'<body>\n<h1 dir="auto">{svg.escape(title)}</h1>\n{body}\n</body>\n</html>\n'
    )


def text_block(text: str) -> str:
    """Plain text that keeps its lines and columns."""
    return f"<pre>\n{svg.escape(text)}</pre>"


def notebook_frame(parts: list[str]) -> str:
    """It brings its own colours, for dark themes. The class keeps text between dollar signs from becoming a formula."""
    frame = f'class="tex2jax_ignore mathjax_ignore" style="padding:.25em;color:{svg.INK};background:{svg.PAPER}"'
    return "\n".join([f"<div {frame}>", *parts, "</div>"])
