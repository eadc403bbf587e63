"""Trees drawn for the terminal: with branches where there is room, and as an indented outline where not."""

import re
import unicodedata
from collections.abc import Set

from pcyk.draw.labels import Constituent, Labeller, constituent, plain_label
from pcyk.draw.terminal import display_width, paint, printable
from pcyk.engine.tree import Leaf, Node

# NLTK's drawing recurses, and its time grows faster than the square of the tree's size.
DEEPEST_DRAWN = 40
MOST_WORDS_DRAWN = 60
NARROWEST_COLUMN = 3
LEFT_TO_RIGHT_MARK = "\u200e"

# NLTK measures text with len, so it is given private-use characters: one for each column that the text takes.
_FIRST_STAND_IN = 0xF0000
_STAND_IN = re.compile("([\U000f0000-\U000ffffd])\\1*")


def draw_tree(
    tree: Node,
    *,
    width: int,
    label: Labeller = plain_label,
    highlight: Set[Constituent] = frozenset(),
    colour: bool = False,
    unicode: bool = True,
) -> str:
    """Lines for a terminal `width` columns wide, with no newline at the end."""
    pen = _Pen(label, highlight if colour else frozenset(), unicode)
    if _may_fit(tree, width, pen) and (drawing := _draw_branches(tree, width, pen)):
        return drawing
    return _draw_outline(tree, width, pen)


class _Pen:
    """Writes labels and words. None is the missing word of an empty constituent."""

    def __init__(self, label: Labeller, highlight: Set[Constituent], unicode: bool) -> None:
        self.label, self.highlight, self.unicode = label, highlight, unicode

    def plain(self, item: Node | Leaf | None) -> str:
        if item is None:
            return "ε" if self.unicode else "(empty)"
        return printable(item.text if isinstance(item, Leaf) else self.label(item))

    def columns(self, item: Node | Leaf | None) -> int:
        return display_width(self.plain(item))

    def write(self, item: Node | Leaf | None) -> str:
        text = self.plain(item)
        if not text.isascii() and any(unicodedata.bidirectional(letter) in ("R", "AL", "AN") for letter in text):
            # Or a terminal that knows Hebrew and Arabic would swap neighbouring words, away from their branches.
            text = LEFT_TO_RIGHT_MARK + text + LEFT_TO_RIGHT_MARK
        return paint(text, "highlight", isinstance(item, Node) and constituent(item) in self.highlight)


def _may_fit(tree: Node, width: int, pen: _Pen) -> bool:
    """A drawing is at least as wide as its words, with a column between the branches of each two-way fork."""
    depth = words = needed = 0
    for item, entering in tree.walk():
        if isinstance(item, Node):
            depth += 1 if entering else -1
            needed += NARROWEST_COLUMN * (entering and len(item.children) == 2)
        if isinstance(item, Leaf) or (entering and not item.children):
            words += 1
            needed += pen.columns(item if isinstance(item, Leaf) else None)
        if depth > DEEPEST_DRAWN or words > MOST_WORDS_DRAWN or needed > width:
            return False
    return True


def _draw_branches(tree: Node, width: int, pen: _Pen) -> str | None:
    """None where the drawing turns out too wide."""
    from nltk.tree import Tree, TreePrettyPrinter

    texts: list[str] = []
    words: list[str] = []

    def stand_in(item: Node | Leaf | None) -> str:
        columns = pen.columns(item)
        texts.append(pen.write(item) + ("" if columns else " "))
        return chr(_FIRST_STAND_IN + len(texts) - 1) * max(columns, 1)

    # With numbers for leaves, NLTK keeps the words in order.
    stack = [Tree("", [])]
    for item, entering in tree.walk():
        if not entering:
            stack.pop()
            continue
        if isinstance(item, Node):
            stack[-1].append(Tree(stand_in(item), []))
            stack.append(stack[-1][-1])
        if isinstance(item, Leaf) or not item.children:
            stack[-1].append(len(words))
            words.append(stand_in(item if isinstance(item, Leaf) else None))
    # NLTK wraps labels longer than `maxwidth`. Some releases refuse None there, and others a huge number.
    printer = TreePrettyPrinter(stack[0][0], sentence=words)
    drawing = printer.text(unicodelines=pen.unicode, maxwidth=min(max(width, 16), 1000))
    lines = [line.rstrip() for line in drawing.splitlines() if line.strip()]
    margin = min(len(line) - len(line.lstrip()) for line in lines)
    if max(map(len, lines)) - margin > width:
        return None
    drawing = "\n".join(line[margin:] for line in lines)
    return _STAND_IN.sub(lambda found: texts[ord(found[1]) - _FIRST_STAND_IN], drawing)


def _draw_outline(tree: Node, width: int, pen: _Pen) -> str:
    """A node a line. Past half the width the indentation starts over, and each line says its depth."""
    fork, corner, bar = ("├─ ", "└─ ", "│  ") if pen.unicode else ("|- ", "`- ", "|  ")
    levels_shown = max(2, width // 2 // len(bar))
    lines = []
    guides: list[str] = []  # what passes by this line for each ancestor below the root
    stack: list[tuple[Node | Leaf, int, bool]] = [(tree, 0, True)]
    while stack:
        item, depth, is_last = stack.pop()
        line = ""
        if depth:
            del guides[depth - 1 :]
            hidden = (depth - 1) // levels_shown * levels_shown
            line = (f"[+{hidden}] " if hidden else "") + "".join(guides[hidden:]) + (corner if is_last else fork)
            guides.append(" " * len(bar) if is_last else bar)
        room = width - len(line) - pen.columns(item)
        line += pen.write(item)
        if isinstance(item, Node):
            words = [child for child in item.children if isinstance(child, Leaf)]
            if len(words) == len(item.children) and (len(words) < 2 or sum(pen.columns(w) + 1 for w in words) < room):
                line += "  " + (" ".join(map(pen.write, words)) or pen.write(None))
            else:
                stack += [(child, depth + 1, not place) for place, child in enumerate(reversed(item.children))]
        lines.append(line)
    return "\n".join(lines)
