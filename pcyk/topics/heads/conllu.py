"""Dependencies in CoNLL-U, the ten columns of Universal Dependencies."""

import re

from pcyk.engine.tree import Leaf, Node, Reading
from pcyk.grammar.model import Category, Role
from pcyk.topics.heads.dependencies import dependencies
from pcyk.topics.heads.finder import HeadFinder

NOTHING = "_"


def conllu_block(reading: Reading, finder: HeadFinder, sentence_id: int, features: bool) -> str:
    tree = reading.in_full(features).tree
    words = tree.words()
    if not words:
        return ""
    arcs = [(0, "root")] * len(words)
    classes: dict[int, Category] = {}
    for node in tree.nodes():
        if all(isinstance(child, Leaf) for child in node.children):
            # The words of one entry, such as "New York", hang on its first.
            arcs[node.start + 1 : node.end] = [(node.start + 1, "fixed")] * (node.end - node.start - 1)
            classes |= _classes(node)
    for each in dependencies(reading, finder):
        if not each.is_extra:
            arcs[each.word[0]] = (each.heads[0][0] + 1, _field(each.relation or "dep"))
    lines = [f"# sent_id = {sentence_id}-{reading.rank}", f"# text = {' '.join(' '.join(words).split())}"]
    lines.append(f"# rank = {reading.rank}")
    if reading.log_prob is not None:
        lines.append(f"# log_prob = {reading.log_prob}")
    for position, (word, (head, relation)) in enumerate(zip(words, arcs, strict=True)):
        category = classes.get(position, Category(NOTHING))
        shown = "|".join(f"{_field(name)}={_field(value)}" for name, value in category.features) if features else ""
        form = " ".join(word.split()) or NOTHING
        columns = [position + 1, form, NOTHING, NOTHING, _field(category.name), shown or NOTHING, head, relation]
        lines.append("\t".join(map(str, [*columns, NOTHING, NOTHING])))
    return "\n".join(lines) + "\n\n"


def _classes(node: Node) -> dict[int, Category]:
    return dict.fromkeys(range(node.start, node.end), node.category) if node.category.role is Role.SHOWN else {}


def _field(text: str) -> str:
    """Only a word may hold a space, and | and = divide the features."""
    return re.sub(r"\s+", "_", text).replace("|", "/").replace("=", ":")
