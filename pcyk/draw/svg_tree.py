"""One tree as SVG.

Sister subtrees stand side by side without overlapping, so the words are in order and no branches cross.
The tree of a Hebrew or Arabic sentence is mirrored.
A page can style and script the result: a constituent is `g.node` (also `.differs` if highlighted), a word is
`text.word`, and both carry `data-start` and `data-end`. An arrow is `g.arrow`.
"""

from collections.abc import Set
from dataclasses import dataclass

from pcyk.draw import svg
from pcyk.draw.direction import runs_right_to_left
from pcyk.draw.labels import Constituent, Labeller, plain_label
from pcyk.draw.lanes import routes
from pcyk.draw.parsed import sketch_of
from pcyk.draw.sketch import Shape, Sketch, brackets, with_primes
from pcyk.draw.svg import Drawing
from pcyk.engine.tree import Node

LEVEL_HEIGHT = 50
BOX_HEIGHT = 24
BASELINE = 17.5  # below the top of a label's box
BOX_PADDING = 6
SISTER_GAP = 6
MARGIN = 4
INDEX_SIZE, INDEX_DROP, FEATURE_SIZE = 11, 4, 13
WORD_PADDING = 2.2  # under a triangle, where words are only a space apart
TRIANGLE_SLOPE = 0.11  # a long triangle is taller, so that it does not flatten into a line
LANE_HEIGHT, ARROWS_APART, BEND = 16, 10, 8


@dataclass(slots=True)
class _Spot:
    """Where a label or a leaf goes."""

    width: float
    top: float = MARGIN
    x: float = 0  # of the text's middle: from the mother's middle at first, and from the left edge in the end
    left: float = 0  # how far the subtree reaches either way from the text's middle
    right: float = 0

    @property
    def bottom(self) -> float:
        return self.top + BOX_HEIGHT


Spots = dict[Shape, _Spot]


def tree_svg(tree: Node | Sketch, label: Labeller = plain_label, highlight: Set[Constituent] = frozenset()) -> str:
    """An `<svg>` with no background, ids, styles or script, so that a page can hold many."""
    sketch = sketch_of(tree, label, highlight)
    return svg.svg_document(tree_drawing(sketch), brackets(sketch.root), css_class="tree", background=None)


def tree_drawing(sketch: Sketch) -> Drawing:
    shapes = sketch.root.shapes()
    spots = {shape: _Spot(_text_width(shape) + 2 * BOX_PADDING) for shape in shapes}
    for shape in reversed(shapes):
        _centre_over_children(shape, spots)
    root = spots[sketch.root]
    root.x = MARGIN + root.left
    for shape in shapes:
        spot = spots[shape]
        extra = max(0, (spot.left + spot.right) * TRIANGLE_SLOPE - LEVEL_HEIGHT + BOX_HEIGHT) * shape.is_triangle
        for child in shape.children:
            spots[child].x += spot.x
            spots[child].top = spot.top + LEVEL_HEIGHT + min(round(extra), LEVEL_HEIGHT)
    width = root.x + root.right + MARGIN
    if runs_right_to_left(sketch.root.words()):
        for spot in spots.values():
            spot.x = width - spot.x
    arrows, lowest = _draw_arrows(sketch, spots)
    height = max(lowest, *(spot.bottom for spot in spots.values())) + MARGIN
    return Drawing("\n".join([*(_draw_shape(shape, spots) for shape in shapes), *arrows]), width, height)


def highlight_box(x: float, y: float, width: float, height: float, *, is_shown: bool = True) -> str:
    """A box that is not shown still gives the pointer something to rest on."""
    paint = f'fill="{svg.PALE_ORANGE}" stroke="{svg.ORANGE}" stroke-width="1.2"' if is_shown else 'fill-opacity="0"'
    return f'<rect class="box" x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" rx="5" {paint}/>'


def _text_width(shape: Shape) -> float:
    sized = ((shape.text, svg.FONT_SIZE), (shape.index, INDEX_SIZE), (shape.features, FEATURE_SIZE))
    return sum(svg.text_width(text, size, shape.is_highlighted) for text, size in sized if text)


def _centre_over_children(shape: Shape, spots: Spots) -> None:
    spot, children = spots[shape], [spots[child] for child in shape.children]
    spot.left = spot.right = spot.width / 2
    if not children:
        return
    edge, gap = 0.0, 0 if shape.is_triangle else SISTER_GAP
    for child in children:
        if shape.is_triangle:
            child.width -= 2 * (BOX_PADDING - WORD_PADDING)
            child.left = child.right = child.width / 2
        child.x = edge + child.left
        edge = child.x + child.right + gap
    middle = edge / 2 if shape.is_triangle else (children[0].x + children[-1].x) / 2
    for child in children:
        child.x -= middle
    margin = BOX_PADDING * shape.is_triangle
    spot.left, spot.right = max(spot.left, middle + margin), max(spot.right, edge - gap - middle + margin)


def _extent(leaves: list[Shape], spots: Spots) -> tuple[float, float]:
    edges = [spots[leaf].x + side * _text_width(leaf) / 2 for leaf in leaves for side in (-1, 1)]
    return min(edges), max(edges)


def _draw_text(shape: Shape, spot: _Spot, fill: str, attributes: str = "") -> str:
    after = ""
    if shape.index:
        after += f'<tspan dy="{INDEX_DROP}" font-size="{INDEX_SIZE}">{svg.escape(shape.index)}</tspan>'
    if shape.features:
        rise = f' dy="-{INDEX_DROP}"' if shape.index else ""
        after += f'<tspan{rise} font-size="{FEATURE_SIZE}">{svg.escape(shape.features)}</tspan>'
    text = with_primes(shape.text, "′") if shape.kind == "node" else shape.text
    return svg.text_element(
        text, spot.x, spot.top + BASELINE, fill=fill, bold=shape.is_highlighted, attributes=attributes, after=after
    )


def _draw_shape(shape: Shape, spots: Spots) -> str:
    spot, marked = spots[shape], shape.is_highlighted
    span = f'data-start="{shape.start}" data-end="{shape.end}"'
    if shape.kind == "word":
        return _draw_text(shape, spot, svg.BLUE, f'class="word" {span}')
    if shape.is_trace:
        return _draw_text(shape, spot, svg.INK, 'class="empty trace" font-style="italic"')
    if shape.kind == "silent":
        return _draw_text(shape, spot, svg.MUTED, 'class="empty"')
    apex = f"M{spot.x:.1f} {spot.bottom if shape.text else spot.top:g}"
    if shape.is_triangle:
        left, right = _extent(shape.children, spots)
        spare = max(0, 20 - (right - left)) / 2
        lines = f"{apex}L{left - spare:.1f} {spots[shape.children[0]].top:g}H{right + spare:.1f}Z"
    else:
        lines = "".join(f"{apex}L{spots[child].x:.1f} {spots[child].top:g}" for child in shape.children)
    stroke = f'stroke="{svg.ORANGE}" stroke-width="2"' if marked else f'stroke="{svg.MUTED}" stroke-width="1.1"'
    return (
        f'<path class="branches{" differs" * marked}" d="{lines}" fill="none" {stroke} stroke-linecap="round"/>'
        f'<g class="node{" differs" * marked}" data-label="{svg.escape(shape.name)}" {span}>'
        + highlight_box(spot.x - spot.width / 2, spot.top, spot.width, BOX_HEIGHT, is_shown=marked)
        + _draw_text(shape, spot, svg.ORANGE if marked else svg.INK)
        + "</g>"
    )


def _draw_arrows(sketch: Sketch, spots: Spots) -> tuple[list[str], float]:
    """And how far down they reach. A filler of several words gets a line under them all."""
    if not sketch.arrows:
        return [], 0
    extents = {leaf: _extent([leaf], spots) for leaf in sketch.root.leaves()}
    feet = [(*extents[leaf], spots[leaf].bottom) for leaf in extents]
    feet += [(*_extent(each, spots), max(spots[leaf].bottom for leaf in each) + 4) for _, each in sketch.arrows]
    elements: list[str] = []
    lanes: list[float] = []
    for (trace, filler), source, target, inside, _ in routes(sketch.arrows, extents, ARROWS_APART):
        low, high = sorted((source, target))
        passed = [foot for left, right, foot in feet if left <= high + BEND and low - BEND <= right]
        lane = max([max(passed) + 4, *(lanes[number] for number in inside)]) + LANE_HEIGHT
        lanes.append(lane)
        tip, underline = max(spots[leaf].bottom for leaf in filler) + 1, ""
        if len(filler) > 1:
            left, right = _extent(filler, spots)
            tip, underline = tip + 3, f"M{left:.1f} {tip - 3:g}v4H{right:.1f}v-4"
        bend = min(BEND, (high - low) / 2) * (1 if target > source else -1)
        path = (
            f"M{source:.1f} {spots[trace].bottom + 2:g}V{lane - BEND:g}q0 {BEND} {bend:.1f} {BEND}"
            f"H{target - bend:.1f}q{bend:.1f} 0 {bend:.1f} -{BEND}V{tip + 6:g}{underline}"
        )
        elements.append(
            f'<g class="arrow"><path d="{path}" fill="none" stroke="{svg.INK}" stroke-width="1.1"/>'
            f'<path d="M{target:.1f} {tip:g}l3.8 8h-7.6z" fill="{svg.INK}"/></g>'
        )
    return elements, max(lanes)
