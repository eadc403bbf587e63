"""From a parsed tree to a sketch: its gaps become traces, and chosen phrases become triangles."""

from collections.abc import Collection, Sequence, Set
from itertools import count

from pcyk.draw.labels import Constituent, Labeller, constituent, plain_label
from pcyk.draw.movement import Movement, find_movements
from pcyk.draw.sketch import EMPTY, Arrow, Shape, Sketch, fold_triangles
from pcyk.engine.tree import Leaf, Node
from pcyk.grammar.model import GAP_FEATURES, SLASH, Category


def sketch_of(
    tree: Node | Sketch,
    label: Labeller = plain_label,
    highlight: Set[Constituent] = frozenset(),
    *,
    gaps: Sequence[str] = GAP_FEATURES,
    triangles: Collection[str] = (),
) -> Sketch:
    """A sketch is left as it is."""
    if isinstance(tree, Sketch):
        return tree
    categories: dict[Shape, Category] = {}
    stack = [Shape("node", "")]
    for item, entering in tree.walk():
        if isinstance(item, Leaf):
            stack[-1].children.append(Shape("word", item.text, start=item.position, end=item.position + 1))
        elif entering:
            name, start, end = constituent(item)
            shape = Shape("node", label(item), name=name, start=start, end=end)
            shape.is_highlighted = (name, start, end) in highlight
            is_chosen = name in triangles or name.partition(SLASH)[0] in triangles
            shape.is_triangle = is_chosen and start < end and len(stack) > 1
            shape.children = [] if item.children else [Shape("silent", EMPTY, start=start, end=end)]
            categories[shape] = item.category
            stack[-1].children.append(shape)
            stack.append(shape)
        else:
            stack.pop()
    root = stack[0].children[0]
    sketch = Sketch(root, _index(find_movements(root, categories, gaps), list(categories)))
    return fold_triangles(sketch) if triangles else sketch


def _index(movements: list[Movement], nodes: list[Shape]) -> list[Arrow]:
    """Chains are numbered from the left. A filler that is a trace itself hands its own index on."""
    traces = {trace.children[0]: filler for trace, filler in movements}

    def as_trace(filler: Shape) -> Shape | None:
        leaves = filler.leaves()
        return leaves[0] if len(leaves) == 1 and leaves[0] in traces else None

    heads: dict[Shape, Shape] = {}  # for each trace, the highest place of its chain
    for leaf, filler in traces.items():
        leaf.text, leaf.is_trace = "t", True
        passed = {leaf}
        while filler and (step := as_trace(filler)) and step not in passed:
            passed.add(step)
            if traces[step] is None:
                heads[leaf] = heads[step] = step
            filler = traces[step]
        if filler:
            heads[leaf] = filler
    numbers, chain_heads = count(1), set(heads.values())
    for node in nodes:
        for shape in (node, node.children[0]):
            if shape in chain_heads and not shape.index:
                shape.index = str(next(numbers))
    for leaf, head in heads.items():
        leaf.index = head.index
    return [Arrow(leaf, filler.leaves()) for leaf, filler in traces.items() if filler]
