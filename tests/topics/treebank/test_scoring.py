import pytest

from pcyk.engine.parser import Engine
from pcyk.grammar.reading import read_grammar
from pcyk.topics.treebank.reading import read_trees
from pcyk.topics.treebank.scoring import Score, add_scores, score_sentence, score_tree

# S, NP(I), VP, NP(owls with hats), NP(owls), PP, NP(hats)
NOUN_ATTACHED = "(S (NP (P I)) (VP (V saw) (NP (NP (N owls)) (PP (IN with) (NP (N hats))))) (. .))"
VERB_ATTACHED = "(S (NP (P I)) (VP (V saw) (NP (N owls)) (PP (IN with) (NP (N hats)))) (. .))"


def score(gold, parse):
    return score_tree(read_trees(gold)[0], parse and read_trees(parse)[0])


def test_a_wrong_attachment_misses_one_of_seven():
    found = score(NOUN_ATTACHED, VERB_ATTACHED)
    assert found == Score(sentences=1, gold=7, proposed=6, matched=6, words=5, tagged=5)
    assert (found.precision, found.recall, found.f1) == pytest.approx((100, 600 / 7, 1200 / 13))


def test_no_parse_counts_against_recall_only():
    total = add_scores([score(VERB_ATTACHED, VERB_ATTACHED), score(NOUN_ATTACHED, None)])
    assert (total.sentences, total.failed, total.exact_match, total.tagging_accuracy) == (2, 1, 50, 50)
    assert (total.precision, total.recall, total.f1) == pytest.approx((100, 600 / 13, 1200 / 19))


@pytest.mark.parametrize(
    ("gold", "parse", "counts"),
    [
        ("(S (VP (V go)) (. .))", "(S (VP (V go) (. .)))", (2, 2, 2)),
        ("(S (`` “) (VP (V go)) ('' ”))", "(S (VP (N “) (V go) (X (N ”))))", (2, 2, 2)),  # the gold tag decides
        ("(S (VP (V go)) (N x))", "(S (VP (V go) (. x)))", (2, 2, 1)),
        ("(S (VP (V go)) (-RRB- -RRB-))", "(S (VP (V go) (-RRB- -RRB-)))", (2, 2, 1)),  # brackets are words
        ("(VP (V go) (PRT (RP up)))", "(VP (V go) (ADVP (RB up)))", (2, 2, 2)),
        ("(NP (NP (N x)))", "(NP (N x))", (2, 1, 1)),
        ("(NP (N x))", "(NP (NP (NP (N x))))", (1, 3, 1)),
        ("(TOP (NP-SBJ (N x)))", "(ROOT (NP (V x)))", (1, 1, 1)),
        ("(NP (N x))", "(VP (N x))", (1, 1, 0)),
        ("(X (. .))", "(Y (. .))", (0, 0, 0)),
    ],
)
def test_conventions(gold, parse, counts):
    found = score(gold, parse)
    assert (found.gold, found.proposed, found.matched) == counts


def test_tags_are_scored_apart_from_constituents():
    found = score("(NP (J old) (N man) (. .))", "(NP (N old) (N man) (N .))")
    assert (found.f1, found.exact, found.tagging_accuracy) == (100, 1, 50)


def test_nothing_to_divide_by():
    assert (Score().precision, Score().recall, Score().f1) == (0, 0, 0)


def test_a_written_grammar_keeps_its_start_symbol_and_loses_its_empty_constituents():
    engine = Engine(read_grammar("S -> NP-SBJ VP\nNP-SBJ -> Det N\nDet -> ε\nN -> owls\nVP -> 'do' V\nV -> hoot"))
    [gold] = read_trees("( (S (NP (N owls)) (VP (AUX do) (V hoot))))")
    assert score_sentence(engine, gold) == Score(1, exact=1, gold=3, proposed=3, matched=3, words=3, tagged=2)
