"""`pcyk draw`."""

from collections.abc import Iterable
from typing import Any

from pcyk.api.answer import PICTURES, Answer
from pcyk.api.arguments import checked_tree, checked_triangles
from pcyk.draw import bare
from pcyk.draw.numbers import in_a_row
from pcyk.draw.sketch import Sketch, brackets, fold_triangles
from pcyk.draw.terminal import Screen, printable
from pcyk.draw.text_tree import draw_tree
from pcyk.draw.tree_reader import read_tree


class DrawAnswer(Answer):
    formats = ("text", "brackets", "square", "json", *PICTURES)

    def __init__(self, sketch: Sketch) -> None:
        self._tree = sketch

    def to_json(self) -> dict[str, Any]:
        root, arrows = self._tree
        return {
            "tree": brackets(root, "()"),
            "tokens": root.words(),
            "arrows": [{"from": trace.start, "to": [filler[0].start, filler[-1].end]} for trace, filler in arrows],
        }

    def _as_text(self, screen: Screen) -> str:
        return draw_tree(self._tree, width=screen.width, unicode=screen.unicode)

    def _as_brackets(self, screen: Screen) -> str:
        return printable(brackets(self._tree.root, "()"))

    def _as_square(self, screen: Screen) -> str:
        return printable(brackets(self._tree.root))

    def _as_svg(self, screen: Screen) -> str:
        return bare.bare_svg(self._tree)

    def _as_latex(self, screen: Screen) -> str:
        return bare.bare_latex(self._tree)

    def _as_html(self, screen: Screen) -> str:
        return bare.bare_html(self._tree)

    def _picture_html(self) -> str:
        return bare.bare_svg(self._tree)


def draw(tree: Any, *, triangles: str | Iterable[str] = ()) -> Answer:
    """`pcyk draw`, on brackets, a parse or an `nltk.Tree`. `triangles` names the categories to fold."""
    folded = checked_triangles(triangles)
    sketch = tree._sketch() if hasattr(tree, "_sketch") else read_tree(checked_tree(tree))
    shapes = sketch.root.shapes()
    names = {name for shape in shapes for name in (shape.text, shape.name.partition("/")[0])}
    for shape in shapes[1:]:
        if shape.kind == "node" and shape.start < shape.end and {shape.text, shape.name.partition("/")[0]} & {*folded}:
            shape.is_triangle = True
    answer = DrawAnswer(fold_triangles(sketch))
    answer.notes = notes = [f"The tree has no {name} to fold into a triangle." for name in folded if name not in names]
    moved = {arrow.trace for arrow in sketch.arrows}
    pointed_at = {leaf for arrow in sketch.arrows for leaf in arrow.filler}
    if stray := [each.name for each in shapes if each.is_trace and each.index and each not in moved | pointed_at]:
        lead = f"There is no arrow from {in_a_row(list(dict.fromkeys(stray))[:5], 'or')}"
        notes.append(f"{lead}, as no other phrase has the same index. Give one that index, as in [DP_1 ...].")
    return answer
