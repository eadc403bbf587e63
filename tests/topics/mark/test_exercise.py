import pytest

from pcyk.bundled import bundled_files
from pcyk.draw.tree_reader import read_tree
from pcyk.engine.parser import Engine
from pcyk.grammar.reading import read_grammar
from pcyk.limits import Limits
from pcyk.topics.mark.exercise import Exercise

TELESCOPE = bundled_files("grammars")["telescope"].read_text(encoding="utf-8")


def exercise(grammar, sentence):
    engine = Engine(read_grammar(grammar), Limits())
    return Exercise(engine, engine.read(sentence))


@pytest.mark.parametrize(
    ("tree", "outcome"),
    [
        ("[^S I saw the man with the telescope]", "vague"),
        ("[S [^NP I] [^VP saw the man with the telescope]]", "vague"),
        ("[S [^NP I] [VP [V saw] [^NP the man with the telescope]]]", "right"),
        ("[S [^NP I] [V saw] [^NP the man with the telescope]]", "wrong"),
        ("[S [^NP I] [^VP saw the man]]", "other_words"),
    ],
)
def test_a_tree_counts_only_if_it_shows_one_reading_of_these_words(tree, outcome):
    task = exercise(TELESCOPE, "I [saw the man] with the telescope.")
    assert task.to_find == 2
    assert task.attempt(read_tree(tree).root).outcome == outcome


def test_readings_that_look_alike_are_one_to_find():
    grammar = "S -> NP[num=?n] V[num=?n]\nNP[num=sg] -> 'sheep'\nNP[num=pl] -> 'sheep'\n"
    task = exercise(grammar + "V[num=sg] -> 'slept'\nV[num=pl] -> 'slept'", "sheep slept")
    assert (task.readings, task.to_find) == (2, 1)


def test_a_long_sentence_has_its_catalan_number_to_find():
    assert exercise(TELESCOPE, "I saw the man" + " with the dog" * 6).to_find == 429
