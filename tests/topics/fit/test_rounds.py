import math
import random
from itertools import pairwise

import nltk
import pytest

import pcyk
from tests.reference import all_strings, random_grammar
from tests.topics.fit.test_counting import with_features

SENTENCE = "astronomers saw stars with ears"


def weights_of(answer):
    return {str(rule): rule.weight for rule in answer.grammar.rules}


def likelihoods(answer):
    return [each["log_likelihood"] for each in answer.to_json()["rounds"]]


def test_one_textbook_round_on_the_astronomers():
    """The readings have shares 4/7 and 3/7. So there are 3 + 4/7 NPs, and 1 + 3/7 VPs."""
    answer = pcyk.load("astronomers").fit([SENTENCE], rounds=1, prior=0)
    assert weights_of(answer) == {
        "S -> NP VP": 1,
        "PP -> P NP": 1,
        "VP -> V NP": 0.7,
        "VP -> VP PP": 0.3,
        "NP -> NP PP": 0.16,
        "NP -> 'astronomers'": 0.28,
        "NP -> 'ears'": 0.28,
        "NP -> 'stars'": 0.28,
        "V -> 'saw'": 1,
        "P -> 'with'": 1,
    }
    # The first is Manning and Schütze's.
    assert likelihoods(answer) == pytest.approx([math.log(0.0015876), math.log(0.28**3 * 0.7 * (0.16 + 0.3))])


def test_the_prior_is_shared_out_as_the_written_weights_are_in_every_round():
    answer = pcyk.load("astronomers").fit(["astronomers saw [stars with ears]"] * 2, rounds=3, prior=5)
    weights = weights_of(answer)
    assert weights["VP -> VP PP"] == pytest.approx((0 + 5 * 0.3) / (2 + 5), rel=1e-5)
    assert weights["NP -> NP PP"] == pytest.approx((2 + 5 * 0.4) / (8 + 5), rel=1e-5)
    assert weights["NP -> 'telescopes'"] == pytest.approx(5 * 0.1 / (8 + 5), rel=1e-5)


@pytest.mark.parametrize("seed", range(24))
def test_the_likelihood_never_falls_without_a_prior(seed):
    written = random_grammar(seed, helpers=seed % 4 == 1)
    written = with_features(written, random.Random(seed)) if seed % 2 == 0 else written
    answer = pcyk.Grammar(written).fit([" ".join(each) for each in all_strings(3, 1)], rounds=4, prior=0)
    logs = likelihoods(answer)
    assert len(logs) == 5
    assert all(later >= earlier - 1e-9 for earlier, later in pairwise(logs))
    assert logs[-1] > logs[0]


@pytest.mark.parametrize(
    ("written", "fitted"),
    [
        ((0.5, 0.5, 0.5, 0.5), (0.75, 0.25, 0.5, 0.5)),  # each left side sums to 1
        ((0.25, 0.25, 0.25, 0.25), (0.5, 1 / 6, 1 / 6, 1 / 6)),  # the name does
    ],
)
def test_weights_go_on_summing_to_one_where_they_did(written, fitted):
    grammar = pcyk.loads("S -> N\nN[n=sg] -> ox [{}] | elk [{}]\nN[n=pl] -> oxen [{}] | mice [{}]".format(*written))
    answer = grammar.fit(["ox", "ox", "ox", "elk", "oxen", "mice"], prior=0)
    assert list(weights_of(answer).values())[1:] == pytest.approx(fitted, rel=1e-5)


def test_it_stops_when_the_weights_settle():
    report = pcyk.loads("S -> a | b").fit(["a", "a", "b"]).to_json()
    assert (len(report["rounds"]), report["settled"]) == (3, True)


def test_trees_give_what_counting_them_gives():
    grammar = pcyk.load("telescope")
    trees = [
        parse.tree
        for sentence in grammar.generate(30, seed=1, max_length=12)
        for parse in pcyk.Parser(grammar).parse(sentence).best(1)
    ]
    induced = nltk.induce_pcfg(nltk.Nonterminal("S"), [rule for tree in trees for rule in tree.productions()])
    expected = {str(rule).rpartition(" [")[0]: rule.prob() for rule in induced.productions()}
    assert weights_of(grammar.fit(trees, prior=0)) == pytest.approx(expected, rel=1e-5)


def test_a_tree_may_have_other_labels_and_punctuation():
    tree = nltk.Tree.fromstring(
        "(ROOT (S (NP (NNS astronomers)) (VP (VBD saw) (NP (NP (NNS stars)) (PP (IN with) (NP (NNS ears))))) (. .)))"
    )
    answer = pcyk.load("astronomers").fit([tree], prior=0)
    assert "VP -> VP PP" not in weights_of(answer)
    assert "any category may stand there: NNS, VBD, IN." in answer.notes[0]


def test_a_sum_that_diverges_is_skipped():
    answer = pcyk.loads("S -> a | A\nA[f=x] -> b [1]\nA[f=?v] -> A[f=?v] [1]").fit(["a", "b"])
    assert [(each["line"], each["kind"]) for each in answer.to_json()["skipped"]] == [(2, "infinite")]


@pytest.mark.parametrize(
    "settings", [{"rounds": 0}, {"prior": -1}, {"prior": math.nan}, {"prior": "1"}, {"corpus": 3}, {"corpus": []}]
)
def test_bad_arguments(settings):
    with pytest.raises(pcyk.PcykError):
        pcyk.load("astronomers").fit(**{"corpus": [SENTENCE]} | settings)
