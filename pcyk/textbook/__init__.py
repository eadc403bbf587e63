"""The parsing algorithms as a lecture writes them: dicts and loops. Start reading at cyk.py.

    from pcyk import textbook

    grammar = textbook.load("astronomers")
    probability, tree = textbook.best_parse(grammar, "astronomers saw stars with ears".split())
    print(probability, textbook.brackets(tree))

pcyk's commands use `engine/` instead, which is far quicker and takes any grammar. The tests hold the two to each other.
"""

from pcyk.textbook.counting import count_trees
from pcyk.textbook.cyk import best_parse, brackets, fill_table
from pcyk.textbook.inputs import StrictGrammar, load, loads
from pcyk.textbook.inside_outside import (
    expected_counts,
    inside_table,
    outside_table,
    reestimate,
    sentence_probability,
    span_posteriors,
)
from pcyk.textbook.kbest import k_best

__all__ = [
    "StrictGrammar",
    "best_parse",
    "brackets",
    "count_trees",
    "expected_counts",
    "fill_table",
    "inside_table",
    "k_best",
    "load",
    "loads",
    "outside_table",
    "reestimate",
    "sentence_probability",
    "span_posteriors",
]
