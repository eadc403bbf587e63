import math

import pytest

from pcyk.engine.parser import Engine
from pcyk.grammar.reading import load_grammar, read_grammar
from pcyk.topics.table.plain import plain_table
from pcyk.topics.table.practice import judge_cell
from pcyk.topics.table.wording import narration, pointer_text

GAPS = """
S[gap=no] -> NP[kind=wh] S[gap=np] [.2]
S[gap=?g] -> NP[kind=name] VP[gap=?g] [.8]
VP[gap=?g] -> V _objects[gap=?g] [1]
_objects[gap=?g] -> NP[kind=name] PP[gap=?g] [.5]
_objects[gap=no] -> NP[kind=name] 'up' [.25]
PP[gap=no] -> P NP[kind=name] [1]
PP[gap=np] -> P NP[kind=gap] [1]
NP[kind=gap] -> ε [1]
NP[kind=name] -> Kim [.5] | Lee [.5]
NP[kind=wh] -> who [1]
V -> sends [1]
P -> to [1]
"""


def table_of(sentence, grammar=None):
    engine = Engine(grammar or read_grammar(GAPS, start="S[gap=no]"))
    return plain_table(engine, engine.parse(sentence))


def cells(table):
    return {span: sorted(str(entry.label) for entry in entries) for span, entries in table.cells.items()}


def test_a_phrase_with_a_gap_is_left_out_unless_a_parse_has_it():
    words = {(0, 1): ["NP"], (1, 2): ["V"], (2, 3): ["NP"], (3, 4): ["P"], (4, 5): ["NP"]}
    assert cells(table_of("Kim sends Lee to Kim")) == words | {(3, 5): ["PP"], (1, 5): ["VP"], (0, 5): ["S"]}
    assert cells(table_of("who Kim sends Lee to"))[4, 5] == ["P", "PP"]


def test_a_helpers_children_and_weight_go_to_its_parent():
    table = table_of("Kim sends Lee up")
    ((pointer,),) = (entry.back_pointers for entry in table.cell(1, 4))
    assert pointer_text(table, pointer, 1) == "V[1,2] NP[2,3] 'up'[3,4]"
    assert narration(table, 1, 4)[0]["text"].endswith("[2,4] is empty. A longer rule divides [2,4] again.")
    assert (math.exp(pointer.log_weight), math.exp(pointer.log_prob)) == pytest.approx((0.25, 0.125))


def test_practice_speaks_of_no_helper():
    table = table_of("Kim sends Lee to Kim")
    (missing,) = judge_cell(table, 1, 5, []).missing
    assert missing.text == "Split at 2: which rule joins V in [1,2], NP in [2,3] and PP in [3,5]?"
    assert judge_cell(table, 1, 3, ["VP"]).wrong[0].text == 'No rule of VP fits "sends Lee".'
    verdict = judge_cell(table, 3, 4, ["P", "PP"])
    assert verdict.correct and verdict.unlisted == ("PP",)


@pytest.mark.parametrize("name", ["english", "french", "japanese", "meanings", "while", "parens", "arithmetic"])
def test_it_has_every_node_of_the_best_trees_and_tells_how_each_entry_comes(name):
    engine = Engine(load_grammar(name))
    for sentence in engine.grammar.examples:
        forest = engine.parse(sentence)
        table = plain_table(engine, forest)
        parsed = {(each.label.name, *span) for span, cell in table.cells.items() for each in cell if each.in_parse}
        nodes = [node for reading in forest.best(5) for node in reading.tree.nodes() if node.start < node.end]
        assert {(node.category.name, node.start, node.end) for node in nodes} <= parsed
        for span, labels in cells(table).items():
            assert sorted(label for part in narration(table, *span) for label in part["adds"]) == labels
            assert not any(entry.label.helper for entry in table.cell(*span))


def test_with_is_no_phrase_in_english():
    assert cells(table_of("I saw the man with the telescope", load_grammar("english")))[4, 5] == ["P"]
