"""Made-up sentences as text and JSON."""

from collections.abc import Sequence
from typing import Any

from pcyk.advice import Advice, Setting
from pcyk.draw.labels import Labeller
from pcyk.draw.parsed import sketch_of
from pcyk.draw.terminal import Screen, paint, printable
from pcyk.draw.text_tree import draw_tree
from pcyk.draw.tree_notation import penn
from pcyk.topics.generate.sampling import Sample

DIVERGES = Advice(
    "The weights of this grammar's sentences add up without limit, so long sentences are favoured."
    " For shorter ones, lower ",
    Setting("max_length"),
    " or the weights of the recursive rules.",
)
RESCALED = (
    "A cycle over the same words makes some sentences' weights infinite,"
    " so each category's weights were scaled down to sum to less than 1."
)


def sample_text(sample: Sample, separator: str, label: Labeller, screen: Screen, gaps: Sequence[str]) -> str:
    text, empty = printable(separator.join(sample.tokens)), "ε" if screen.unicode else "(empty)"
    if sample.tree is None:
        # Another program would take ε for a word.
        return text or (paint(empty, "dim", screen.colour) if screen.is_terminal else "")
    sketch = sketch_of(sample.tree, label, gaps=gaps)
    drawing = draw_tree(sketch, width=screen.width, colour=screen.colour, unicode=screen.unicode)
    return f"{paint(text or empty, 'bold', screen.colour)}\n{drawing}"


def sample_json(sample: Sample, separator: str, label: Labeller) -> dict[str, Any]:
    tree = {"tree": penn(sample.tree, label)} if sample.tree else {}
    return {"sentence": separator.join(sample.tokens), "tokens": list(sample.tokens), **tree}
