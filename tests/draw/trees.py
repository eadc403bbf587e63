"""Trees for the drawing tests, from nested tuples: ("S", ("NP", "owls"), ("VP", "hoot"))."""

from pcyk.engine.tree import Leaf, Node, Reading
from pcyk.grammar.model import Category


def build(spec, start=0):
    label, *parts = spec
    children, end = [], start
    for part in parts:
        children.append(Leaf(part, end) if isinstance(part, str) else build(part, end))
        end = end + 1 if isinstance(part, str) else children[-1].end
    return Node(Category(label) if isinstance(label, str) else label, start, end, tuple(children))


def deep(depth):
    """S -> a S | a"""
    tree = Node(Category("S"), depth - 1, depth, (Leaf("a", depth - 1),))
    for start in reversed(range(depth - 1)):
        tree = Node(Category("S"), start, depth, (Leaf("a", start), tree))
    return tree


_MAN = ("NP", ("Det", "the"), ("N", "man"))
_WITH = ("PP", ("P", "with"), ("NP", ("Det", "the"), ("N", "telescope")))
VERB_ATTACHMENT = build(("S", ("NP", "I"), ("VP", ("VP", ("V", "saw"), _MAN), _WITH)))
NOUN_ATTACHMENT = build(("S", ("NP", "I"), ("VP", ("V", "saw"), ("NP", _MAN, _WITH))))
TELESCOPE = [Reading(1, VERB_ATTACHMENT, -7.0, 0.62), Reading(2, NOUN_ATTACHMENT, -7.5, 0.38)]

AWKWARD_WORDS = [")", "a^b", "[", "<b>", "PRP$", "a,b=c", "50%", "\\", "{x}", "&", "#_~", "--", '"']
AWKWARD = build(("S", ("PRP$", *AWKWARD_WORDS[:6]), ("Det",), ("S/NP", *AWKWARD_WORDS[6:]), ("N'", "x")))
SCRIPTS = build(("S", ("N", "猫头鹰"), ("VP", ("V", "rompio\u0301"), ("N", "ינשוף"), ("N", "לילה")), ("Adv", "ʃəŋ")))
