import itertools
import math
import random
from collections import defaultdict
from dataclasses import replace

import nltk
import pytest

from pcyk.draw.tree_notation import penn
from pcyk.engine.parser import Engine
from pcyk.grammar.formats.writing import write_yaml
from pcyk.grammar.reading import read_grammar
from pcyk.topics.treebank import annotation, phrases
from pcyk.topics.treebank.reading import read_treebank, read_trees
from pcyk.topics.treebank.training import DEFAULT, PLAIN, TrainingOptions, train

BUNDLED = read_treebank(["treebank"]).trees
EVERY_SETTING = [
    TrainingOptions(parent=parent, splits=splits, markov=markov, shapes=rest, fallback=rest)
    for parent, splits, rest in itertools.product([False, True], repeat=3)
    for markov in (None, 0, 1, 3)
]


def learn(trees, settings=DEFAULT):
    """The grammar as a user gets it: written, and read back."""
    grammar = read_grammar(write_yaml(train(read_trees(trees) if isinstance(trees, str) else trees, settings)))
    assert not grammar.warnings
    return grammar


def weights(grammar):
    return {str(rule): rule.weight for rule in grammar.rules}


def best(engine, sentence):
    return penn(engine.parse(sentence).best(1)[0].tree)


@pytest.fixture(scope="module")
def engine():
    return Engine(learn(BUNDLED))


def test_plain_weights_agree_with_nltk():
    productions = [rule for tree in BUNDLED for rule in nltk.Tree.fromstring(penn(tree)).productions()]
    expected = {
        (str(rule.lhs()), *map(str, rule.rhs())): rule.prob()
        for rule in nltk.induce_pcfg(nltk.Nonterminal("ROOT"), productions).productions()
    }
    found = {(rule.lhs.name, *(symbol[0] for symbol in rule.rhs)): rule.weight for rule in learn(BUNDLED, PLAIN).rules}
    assert found == pytest.approx(expected, rel=1e-5)


def test_parent_annotation_tells_subjects_from_objects_and_merges_rare_parents():
    trees = "(S (NP (P we)) (VP (V see) (NP (N owls))))" * 15 + "(S (NP (N owls)) (VP (V see) (NP (N owls))))" * 5
    found = weights(learn(trees + "(X (NP (P we))) (Y (NP (N owls)))", replace(PLAIN, parent=True)))
    assert (found["NP[parent=S] -> P"], found["NP[parent=S] -> N"], found["NP[parent=VP] -> N"]) == (0.75, 0.25, 1)
    assert found["NP[parent=other] -> P"] == 0.5


def test_markovization_allows_rules_never_seen():
    # Before a J comes a D (1/2) or another J (1/2), so three Js have 1/2 × 1/2 × 1/2.
    trees, sentence = "(NP (D a) (J big) (J big) (N owl))", "a big big big owl"
    forest = Engine(learn(trees, replace(PLAIN, markov=1))).parse(sentence)
    assert (forest.count, forest.log_total) == (1, pytest.approx(math.log(1 / 8)))
    assert penn(forest.best(1)[0].tree) == "(ROOT (NP (D a) (J big) (J big) (J big) (N owl)))"
    assert not Engine(learn(trees, PLAIN)).parse(sentence).has_parse


@pytest.mark.parametrize(("copies", "parses"), [(1, True), (20, False)])
def test_only_a_rare_history_is_shortened(copies, parses):
    grammar = learn("(NP (D a) (J big) (J big) (N owl))" * copies, replace(PLAIN, markov=2))
    assert Engine(grammar).parse("a big big big owl").has_parse == parses


def test_a_word_is_split_off_only_if_its_neighbours_differ():
    # "of" gains 200 × ln 3 = 220 nats; "on" and "in" each gain 200 × ln 1.5 = 81, less than the 100 needed.
    trees = ("(X (P of) (N it))" + "(Y (P on) (N it))" + "(Y (P in) (N it))") * 200
    found = weights(learn(trees, replace(PLAIN, splits=True)))
    assert (found["P[word=of] -> 'of'"], found["P[word=other] -> 'on'"], found["N -> 'it'"]) == (1, 0.5, 1)


def test_unary_loops_give_finitely_many_trees():
    trees = "(NP (NP (N x))) (S (NP (S (N x))))"
    assert Engine(learn(trees, PLAIN)).parse("x").count == math.inf
    assert Engine(learn(trees)).parse("x").count < math.inf


def random_tree(chance, depth=0):
    """Awkward labels and words. X is both a tag and a phrase."""
    if depth > 2 or (depth and chance.random() < 0.5):
        tag = chance.choice(["X", ",", "PRP$", "''", "_t"])
        return f"({tag} {chance.choice(['a', 'A', '?', 'other', 'ε', '<unk>', '|', 'no', '#'])})"
    children = " ".join(random_tree(chance, depth + 1) for _ in range(chance.choice([1, 1, 2, 2, 3, 5])))
    return f"({chance.choice(['X', 'other', '?Q', 'N*'])} {children})"


@pytest.mark.parametrize("settings", EVERY_SETTING, ids=str)
def test_grammars_are_proper_and_give_each_tree_once(settings, monkeypatch):
    monkeypatch.setattr(annotation, "LEAST_GAIN_FOR_A_WORD", -1)
    monkeypatch.setattr(annotation, "LEAST_GAIN_FOR_A_FIRST_CHILD", -1)
    monkeypatch.setattr(annotation, "LEAST_USES_UNDER_A_PARENT", 4)
    monkeypatch.setattr(phrases, "LEAST_USES_OF_A_HISTORY", 2)
    chance = random.Random(str(settings))
    trees = read_trees("".join(random_tree(chance) for _ in range(20)) + "(ROOT (X a) (X (X a)))")
    grammar = learn(trees, settings)
    totals = defaultdict(float)
    for rule in grammar.rules:
        totals[rule.lhs] += rule.weight
    assert totals == pytest.approx(dict.fromkeys(totals, 1), abs=1e-5)

    engine = Engine(grammar)
    assert all(engine.parse(tree.words()).has_parse for tree in trees[:5])
    for tree in sorted(trees, key=lambda tree: tree.end)[:8:2] + trees[-1:]:
        forest = engine.parse(tree.words())
        shown = [penn(reading.tree) for reading in forest.best(100, shares=False)]
        assert len(shown) == len(set(shown))
        assert forest.count > len(shown) or penn(tree) in shown


@pytest.mark.parametrize("trees", ["(N x)", "(. .)", "(X (P of) (N a)) (Y (P on) (N b))" * 300])
def test_even_the_poorest_treebank_parses_anything(trees):
    engine = Engine(learn(trees))
    assert all(engine.parse(words).has_parse for words in (["Zz"], ["§"], ["of", "of", "x", "3", "."]))


def test_any_row_of_words_parses(engine):
    chance = random.Random(1)
    words = [*sorted({word for tree in BUNDLED for word in tree.words()}), "猫", "§", "X-9"]
    assert all(engine.parse(chance.sample(words, length)).has_parse for length in [1, 2, 3, 8] * 10)


def test_unknown_words_are_guessed_from_their_shapes(engine):
    expected = "(ROOT (S (NP (DT The) (NNS otters)) (VP (VBD paddled) (PP (TO to) (NP (NNP Oslo)))) (. .)))"
    assert best(engine, "The otters paddled to Oslo.") == expected


def test_an_unknown_word_is_never_a_full_stop(engine):
    assert "(. " not in best(engine, "The dog will yap")


def test_raw_brackets_and_quotes_find_the_treebanks(engine):
    tree = best(engine, "She said, “The owl (a bird) is cold.”")
    assert "(PRN (-LRB- -LRB-) (NP (DT a) (NN bird)) (-RRB- -RRB-))" in tree
    assert "(`` “)" in tree
    assert tree.endswith("(. .) ('' ”)))")


def test_curly_and_straight_quotes_are_one_word():
    assert weights(learn("(X (POS ’s) (POS 's))", PLAIN))['POS -> "\'s"'] == 1
