"""One tree as SVG.

Sister subtrees stand side by side without overlapping, so the words are in order and no branches cross.
The tree of a Hebrew or Arabic sentence is mirrored.
A page can style and script the result: a constituent is `g.node` (also `.differs` if highlighted), a word is
`text.word`, and both carry `data-start` and `data-end`.
"""

from collections.abc import Set
from dataclasses import dataclass, field

from pcyk.draw import svg
from pcyk.draw.direction import runs_right_to_left
from pcyk.draw.labels import Constituent, Labeller, constituent, plain_label
from pcyk.draw.svg import Drawing
from pcyk.draw.tree_notation import square
from pcyk.engine.tree import Leaf, Node

LEVEL_HEIGHT = 50
BOX_HEIGHT = 24
BASELINE = 17.5  # below the top of a label's box
BOX_PADDING = 6
SISTER_GAP = 6
MARGIN = 4


@dataclass(slots=True)
class _Spot:
    """Where a label or a word goes. `item` is None for the ε under an empty constituent."""

    item: Node | Leaf | None
    text: str
    depth: int
    is_highlighted: bool = False
    children: list["_Spot"] = field(default_factory=list)
    x: float = 0  # of the text's middle: from the mother's middle at first, and from the left edge in the end
    left: float = 0  # how far the subtree reaches either way from the text's middle
    right: float = 0

    @property
    def width(self) -> float:
        return svg.text_width(self.text, bold=self.is_highlighted) + 2 * BOX_PADDING

    @property
    def top(self) -> float:
        return MARGIN + self.depth * LEVEL_HEIGHT


def tree_svg(tree: Node, label: Labeller = plain_label, highlight: Set[Constituent] = frozenset()) -> str:
    """An `<svg>` with no background, ids, styles or script, so that a page can hold many."""
    drawing = tree_drawing(tree, label, highlight)
    return svg.svg_document(drawing, square(tree, label), css_class="tree", background=None)


def tree_drawing(tree: Node, label: Labeller, highlight: Set[Constituent]) -> Drawing:
    spots = _list_spots(tree, label, highlight)
    for spot in reversed(spots):
        _centre_over_children(spot)
    root = spots[0]
    root.x = MARGIN + root.left
    for spot in spots:
        for child in spot.children:
            child.x += spot.x
    width = root.x + root.right + MARGIN
    if runs_right_to_left(tree.words()):
        for spot in spots:
            spot.x = width - spot.x
    height = max(spot.top for spot in spots) + BOX_HEIGHT + MARGIN
    return Drawing("\n".join(map(_draw_spot, spots)), width, height)


def highlight_box(x: float, y: float, width: float, height: float, *, is_shown: bool = True) -> str:
    """A box that is not shown still gives the pointer something to rest on."""
    paint = f'fill="{svg.PALE_ORANGE}" stroke="{svg.ORANGE}" stroke-width="1.2"' if is_shown else 'fill-opacity="0"'
    return f'<rect class="box" x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" rx="5" {paint}/>'


def _list_spots(tree: Node, label: Labeller, highlight: Set[Constituent]) -> list[_Spot]:
    """Mothers before their daughters, and words in order."""
    spots: list[_Spot] = []
    ancestors: list[_Spot] = []
    for item, entering in tree.walk():
        if not entering:
            ancestors.pop()
            continue
        if isinstance(item, Leaf):
            spot = _Spot(item, item.text, len(ancestors))
        else:
            spot = _Spot(item, label(item), len(ancestors), constituent(item) in highlight)
        spots.append(spot)
        if ancestors:
            ancestors[-1].children.append(spot)
        if isinstance(item, Node):
            ancestors.append(spot)
            if not item.children:
                spot.children.append(_Spot(None, "ε", len(ancestors)))
                spots += spot.children
    return spots


def _centre_over_children(spot: _Spot) -> None:
    spot.left = spot.right = spot.width / 2
    if not spot.children:
        return
    edge = 0.0
    for child in spot.children:
        child.x = edge + child.left
        edge = child.x + child.right + SISTER_GAP
    middle = (spot.children[0].x + spot.children[-1].x) / 2
    for child in spot.children:
        child.x -= middle
    spot.left, spot.right = max(spot.left, middle), max(spot.right, edge - SISTER_GAP - middle)


def _draw_spot(spot: _Spot) -> str:
    item, baseline = spot.item, spot.top + BASELINE
    if item is None:
        return svg.text_element(spot.text, spot.x, baseline, fill=svg.MUTED, attributes='class="empty"')
    if isinstance(item, Leaf):
        attributes = f'class="word" data-start="{item.position}" data-end="{item.position + 1}"'
        return svg.text_element(spot.text, spot.x, baseline, fill=svg.BLUE, attributes=attributes)
    marked = spot.is_highlighted
    lines = "".join(f"M{spot.x:.1f} {spot.top + BOX_HEIGHT}L{child.x:.1f} {child.top}" for child in spot.children)
    stroke = f'stroke="{svg.ORANGE}" stroke-width="2"' if marked else f'stroke="{svg.MUTED}" stroke-width="1.1"'
    return (
        f'<path class="branches{" differs" * marked}" d="{lines}" fill="none" {stroke} stroke-linecap="round"/>'
        f'<g class="node{" differs" * marked}" data-label="{svg.escape(item.category.name)}"'
        f' data-start="{item.start}" data-end="{item.end}">'
        + highlight_box(spot.x - spot.width / 2, spot.top, spot.width, BOX_HEIGHT, is_shown=marked)
        + svg.text_element(spot.text, spot.x, baseline, fill=svg.ORANGE if marked else svg.INK, bold=marked)
        + "</g>"
    )
