"""One tree as code for LaTeX's `forest` package."""

import textwrap

from pcyk.draw.direction import runs_right_to_left
from pcyk.draw.lanes import routes
from pcyk.draw.latex import latex_escape
from pcyk.draw.sketch import Shape, Sketch, brackets, with_primes
from pcyk.draw.svg_tree import LEVEL_HEIGHT, tree_drawing

# TeX has no length above 16,383 points, and forest takes minutes over a very deep or very large tree.
GREATEST_WIDTH = 12_000
MOST_LEVELS = 40
MOST_NODES = 400
LANE_HEIGHT, ARROWS_APART, LEAF_WIDTH = 9, 5, 100  # points; the last only puts leaves in order

FOREST_PREAMBLE = r"""\usepackage[linguistics]{forest}
\forestset{
  word/.style={text=pcykblue},
  differs/.style={draw=pcykorange, fill=pcykpale, text=pcykorange, rounded corners=2pt, font=\bfseries,
    inner ysep=1pt, for children={edge={pcykorange, thick}}},
}
"""


def fits_forest(sketch: Sketch) -> bool:
    if len(sketch.root.shapes()) > MOST_NODES:
        return False
    drawing = tree_drawing(sketch)
    return drawing.width <= GREATEST_WIDTH and drawing.height <= MOST_LEVELS * LEVEL_HEIGHT


def tree_latex(sketch: Sketch) -> str:
    """A `forest` environment, which needs FOREST_PREAMBLE. Braces keep commas and equals signs as text."""
    is_mirrored = runs_right_to_left(sketch.root.words())
    leaves = sketch.root.leaves()[:: -1 if is_mirrored else 1]
    names = {leaf: f"w{number}" for number, leaf in enumerate(leaves, 1)} if sketch.arrows else {}
    folded: set[Shape] = set()
    parts = []
    depth = 0
    for shape, entering in sketch.root.walk():
        style = f", name={names[shape]}" if shape in names else ""
        if shape in folded:
            continue
        if not entering:
            parts.append("]")
            depth -= shape.kind == "node"
        elif shape.kind != "node":
            parts.append(f" [{{{_text(shape)}}}{', word' * (shape.kind == 'word')}{style}")
        else:
            parts.append(f"\n{'  ' * depth}[{{{_text(shape)}}}{', differs' * shape.is_highlighted}{style}")
            depth += 1
            if shape.is_triangle:
                folded.update(shape.children)
                parts.append(_roof(shape.children[:: -1 if is_mirrored else 1], names))
    # In a band, nothing of another subtree stands below a leaf, where the arrows run.
    if options := ["reversed=true"] * is_mirrored + ["fit=band"] * bool(sketch.arrows):
        parts.insert(1, f", for tree={{{', '.join(options)}}}")
    return f"\\begin{{forest}}{''.join(parts)}{_arrows(sketch, names, leaves)}\n\\end{{forest}}"


def _text(shape: Shape) -> str:
    text = latex_escape(shape.text)
    if shape.kind == "node":
        text = "$'$".join(map(latex_escape, with_primes(shape.text, "\ue000").split("\ue000")))
    text = f"\\textit{{{text}}}" if shape.is_trace else text.replace("\\inUnicode{∅}", "$\\emptyset$")
    text += f"\\textsubscript{{{latex_escape(shape.index)}}}" if shape.index else ""
    return text + (f"{{\\footnotesize {latex_escape(shape.features)}}}" if shape.features else "")


def _roof(leaves: list[Shape], names: dict[Shape, str]) -> str:
    """The words are one node, named as the first of them."""
    name = f", name={names[leaves[0]]}-all" if names else ""
    return f" [{{{' '.join(map(_text, leaves))}}}, word, roof{name}]"


def _arrows(sketch: Sketch, names: dict[Shape, str], leaves: list[Shape]) -> str:
    if not sketch.arrows:
        return ""
    lines = []
    # TeX measures the words of a triangle, so that an arrow can meet one of them.
    ends = {leaf for arrow in sketch.arrows for leaf in (arrow.trace, *arrow.filler)}
    boxes = dict(names)
    for triangle in (shape for shape in sketch.root.shapes() if shape.is_triangle):
        words = sorted(triangle.children, key=leaves.index)
        whole = names[words[0]] + "-all"
        boxes |= dict.fromkeys(words, whole)
        for at, word in enumerate(words):
            if word in ends:
                before = "".join(_text(each) + "\\ " for each in words[:at])
                lines += [
                    f"\\node[anchor=base west, inner xsep=0, xshift=.333em] (before) at ({whole}.base west)"
                    f" {{\\phantom{{{before}}}}};",
                    f"\\node[anchor=base west, inner xsep=0] ({names[word]}) at (before.base east)"
                    f" {{\\strut\\phantom{{{_text(word)}}}}};",
                ]
    extents = {leaf: (LEAF_WIDTH * at, LEAF_WIDTH * at) for at, leaf in enumerate(leaves)}
    for number, ((trace, filler), source, target, inside, _) in enumerate(routes(sketch.arrows, extents, ARROWS_APART)):
        places = [leaves.index(leaf) for leaf in (trace, *filler)]
        passed = [boxes[leaf] for leaf in leaves[min(places) : max(places) + 1]] + [f"lane{each}" for each in inside]
        middle = (min(places[1:]) + max(places[1:])) / 2
        shifts = [
            f"[xshift={shift:g}pt]" * bool(shift)
            for shift in (source - extents[trace][0], target - LEAF_WIDTH * middle)
        ]
        lines += [
            f"\\node[inner sep=0, fit={_nodes([names[leaf] for leaf in filler])}] (filler) {{}};",
            f"\\node[inner sep=0, fit={_nodes(passed)}] (passed) {{}};",
            f"\\coordinate (trace) at ({shifts[0]}{names[trace]}.south);",
            f"\\coordinate (lane{number}) at ([yshift=-{LANE_HEIGHT}pt]trace |- passed.south);",
            *["\\draw (filler.south west) ++(0,2pt) |- (filler.south east) -- ++(0,2pt);"] * (len(filler) > 1),
            f"\\draw[-latex, rounded corners=4pt] (trace) -- (lane{number}) -| ({shifts[1]}filler.south);",
        ]
    return "".join("\n" + line for line in lines)


def _nodes(names: list[str]) -> str:
    return "".join(f"({name})" for name in dict.fromkeys(names))


def brackets_latex(sketch: Sketch) -> str:
    """A paragraph of labelled brackets, for a tree too large to draw."""
    lines = textwrap.wrap(brackets(sketch.root).replace("]]", "] ]"), break_long_words=False, break_on_hyphens=False)
    return "{\\raggedright\\small\n" + "\n".join(map(latex_escape, lines)) + "\\par}"
