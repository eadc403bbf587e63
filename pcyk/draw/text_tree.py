"""Trees drawn for the terminal: with branches where there is room, and as an indented outline where not."""

import unicodedata
from collections.abc import Set

from pcyk.draw.labels import Constituent, Labeller, plain_label
from pcyk.draw.lanes import routes
from pcyk.draw.parsed import sketch_of
from pcyk.draw.sketch import EMPTY, Arrow, Shape, Sketch
from pcyk.draw.terminal import display_width, paint, printable
from pcyk.draw.text_branches import NARROWEST_COLUMN, Twig, draw_branches
from pcyk.engine.tree import Node

# Beyond these, an outline is easier to read.
DEEPEST_DRAWN = 40
MOST_WORDS_DRAWN = 60
LEFT_TO_RIGHT_MARK = "\u200e"

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_IN_ASCII = str.maketrans("│─└┘▲", "|-++^")


def draw_tree(
    tree: Node | Sketch,
    *,
    width: int,
    label: Labeller = plain_label,
    highlight: Set[Constituent] = frozenset(),
    colour: bool = False,
    unicode: bool = True,
) -> str:
    """Lines for a terminal `width` columns wide, with no newline at the end."""
    sketch, pen = sketch_of(tree, label, highlight), _Pen(colour, unicode)
    if _may_fit(sketch.root, width, pen) and (drawing := _draw_branches(sketch, width, pen)):
        return drawing
    return _draw_outline(sketch.root, width, pen)


class _Pen:
    """Writes labels and leaves."""

    def __init__(self, colour: bool, unicode: bool) -> None:
        self.colour, self.unicode = colour, unicode

    def plain(self, shape: Shape) -> str:
        if shape.kind == "silent" and shape.text == EMPTY and not self.unicode:
            return "(empty)"
        is_lowered = self.unicode and shape.index.isascii() and shape.index.isdigit()
        index = shape.index.translate(_SUBSCRIPTS) if is_lowered else shape.index and "_" + shape.index
        return printable(shape.text + index + shape.features) or "." * (shape.kind == "node")

    def columns(self, shape: Shape) -> int:
        return display_width(self.plain(shape))

    def write(self, shape: Shape) -> str:
        text = self.plain(shape)
        if not text.isascii() and any(unicodedata.bidirectional(letter) in ("R", "AL", "AN") for letter in text):
            # Or a terminal that knows Hebrew and Arabic would swap neighbouring words, away from their branches.
            text = LEFT_TO_RIGHT_MARK + text + LEFT_TO_RIGHT_MARK
        return paint(text, "highlight", self.colour and shape.is_highlighted)


def _may_fit(root: Shape, width: int, pen: _Pen) -> bool:
    """A drawing is at least as wide as its words, with a column between the branches of each two-way fork."""
    depth = words = needed = 0
    for shape, entering in root.walk():
        if shape.children:
            depth += 1 if entering else -1
            needed += NARROWEST_COLUMN * (entering and len(shape.children) == 2 and not shape.is_triangle)
        elif entering:
            words += 1
            needed += pen.columns(shape)
        if depth > DEEPEST_DRAWN or words > MOST_WORDS_DRAWN or needed > width:
            return False
    return bool(root.children)


def _draw_branches(sketch: Sketch, width: int, pen: _Pen) -> str | None:
    """None where the drawing turns out too wide."""
    twigs: dict[Shape, Twig] = {}
    words: dict[Twig, dict[Shape, Twig]] = {}  # the words of a triangle are one leaf

    def twig_of(shape: Shape) -> Twig:
        columns = pen.columns(shape)
        return Twig(pen.write(shape) + " " * (not columns), max(columns, 1))

    def leaf_of(shapes: list[Shape]) -> Twig:
        parts = {shape: twig_of(shape) for shape in shapes}
        leaf = Twig(" ".join(part.text for part in parts.values()), sum(part.width + 1 for part in parts.values()) - 1)
        words[leaf] = parts
        return leaf

    folded = {leaf for shape in sketch.root.shapes() if shape.is_triangle for leaf in shape.children}
    for shape, entering in sketch.root.walk():
        if not entering and shape not in folded:
            below = shape.children[:1] if shape.is_triangle else shape.children
            if shape.is_triangle:
                twigs[below[0]] = leaf_of(shape.children)
            twigs[shape] = twig_of(shape) if below else leaf_of([shape])
            twigs[shape].children = [twigs[child] for child in below]
    lines, needed = draw_branches(list(twigs.values()), pen.unicode)
    if needed > width:
        return None
    extents = {}
    for leaf, parts in words.items():
        at = leaf.left
        for shape, part in parts.items():
            extents[shape], at = (at, at + part.width - 1), at + part.width + 1
    for shape in sketch.root.shapes():
        if shape.is_triangle:
            lines[-2] = _with_roof(lines[-2], extents[shape.children[0]][0], extents[shape.children[-1]][1], pen)
    lines += [line if pen.unicode else line.translate(_IN_ASCII) for line in _draw_arrows(sketch.arrows, extents)]
    return "\n".join(lines)


def _with_roof(line: str, first: int, last: int, pen: _Pen) -> str:
    left, right = "╱╲" if pen.unicode else "/\\"
    roof = left + "_" * (last - first - 1) + right if last > first else "△" if pen.unicode else "^"
    return line.ljust(first)[:first] + roof + line[last + 1 :]


def _draw_arrows(arrows: list[Arrow], extents: dict[Shape, tuple[int, int]]) -> list[str]:
    found = routes(arrows, extents, 1)
    if not found:
        return []
    rows = [[" "] * (max(right for _, right in extents.values()) + 3) for _ in range(1 + max(r.level for r in found))]
    ends = [(max(0, int(route.source + 0.01)), max(0, int(route.target + 0.01))) for route in found]
    for route, pair in zip(found, ends, strict=True):
        left, right = sorted(pair)
        rows[route.level][left : right + 1] = "└" + "─" * (right - left - 1) + "┘"
        if len(filler := route.arrow.filler) > 1:
            left, right = extents[filler[0]][0], extents[filler[-1]][1]
            rows[0][left : right + 1] = "└" + "─" * (right - left - 1) + "┘"
    for route, (source, target) in zip(found, ends, strict=True):
        for row in rows[: route.level]:
            row[source] = row[target] = "│"
    for _, target in ends:
        rows[0][target] = "▲"
    return ["".join(row).rstrip() for row in rows]


def _draw_outline(root: Shape, width: int, pen: _Pen) -> str:
    """A node a line. Past half the width the indentation starts over, and each line says its depth."""
    fork, corner, bar = ("├─ ", "└─ ", "│  ") if pen.unicode else ("|- ", "`- ", "|  ")
    levels_shown = max(2, width // 2 // len(bar))
    lines = []
    guides: list[str] = []  # what passes by this line for each ancestor below the root
    stack = [(root, 0, True)]
    while stack:
        shape, depth, is_last = stack.pop()
        line = ""
        if depth:
            del guides[depth - 1 :]
            hidden = (depth - 1) // levels_shown * levels_shown
            line = (f"[+{hidden}] " if hidden else "") + "".join(guides[hidden:]) + (corner if is_last else fork)
            guides.append(" " * len(bar) if is_last else bar)
        room = width - len(line) - pen.columns(shape)
        line += pen.write(shape)
        words = [child for child in shape.children if child.kind != "node"]
        if shape.is_triangle:
            line += ("  △ " if pen.unicode else "  ^ ") + " ".join(map(pen.write, shape.children))
        elif words and words == shape.children and (len(words) < 2 or sum(pen.columns(w) + 1 for w in words) < room):
            line += "  " + " ".join(map(pen.write, words))
        else:
            stack += [(child, depth + 1, not place) for place, child in enumerate(reversed(shape.children))]
        lines.append(line)
    return "\n".join(lines)
