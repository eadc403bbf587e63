import math
import pickle
from itertools import islice

import joblib
import nltk
import pytest

import pcyk

TELESCOPE = "I saw the man with the telescope"


@pytest.fixture(scope="module")
def parser():
    return pcyk.Parser(pcyk.load("telescope"))


def test_a_forest(parser):
    forest = parser.parse(TELESCOPE)
    best, second = forest.best(5)
    assert (forest.count, best.rank, best.share) == (2, 1, pytest.approx(0.4 / (0.4 + 0.25)))
    assert math.exp(forest.log_prob) == pytest.approx(math.exp(best.log_prob) + math.exp(second.log_prob))
    assert best.tree == nltk.Tree.fromstring(str(best))
    assert [parse.tree for parse in parser.parse(TELESCOPE.split())] == [best.tree, second.tree]
    assert "attaches to" in forest.explain()


def test_a_parse_outlives_its_forest(parser):
    (best,) = parser.parse("I saw [the man with the telescope]").best(1)
    assert pickle.loads(pickle.dumps(best)).share == best.share == pytest.approx(0.25 / (0.4 + 0.25))


def test_no_parse(parser):
    forest = parser.parse("I saw the teleskope")
    assert (bool(forest), forest.count, forest.log_prob, list(forest)) == (False, 0, -math.inf, [])
    assert (forest.unknown, '"telescope"' in forest.explain()) == (["teleskope"], True)


def test_iterating_infinitely_many_is_lazy():
    forest = pcyk.Parser(pcyk.loads("A -> A [0.5] | x [0.5]")).parse("x")
    assert (forest.count, forest.cycle, forest.without_cycles().count) == (math.inf, ["A"], 1)
    assert [parse.share for parse in islice(forest, 3)] == pytest.approx([0.5, 0.25, 0.125])


def test_to_nltk_and_back(parser):
    exported = parser.grammar.to_nltk()
    (theirs,) = nltk.ViterbiParser(exported).parse(TELESCOPE.split())
    for grammar in (pcyk.Grammar.from_nltk(exported), pcyk.loads(parser.grammar.to_yaml())):
        assert math.exp(pcyk.Parser(grammar).parse(TELESCOPE).best(1)[0].log_prob) == pytest.approx(theirs.prob())


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_batch_keeps_its_order_and_goes_on_past_a_bad_sentence(parser, jobs):
    sentences = ["I saw the man" + " with the dog" * (number % 4) for number in range(40)]
    *results, refused = parser.parse_many([*sentences, "I [saw"], k=2, jobs=jobs)
    assert [result.count for result in results] == [1, 2, 5, 14] * 10
    assert [parse.tree for parse in results[2].parses] == [parse.tree for parse in parser.parse(sentences[2]).best(2)]
    assert isinstance(refused.error, pcyk.PcykError)


def test_a_batch_runs_on_the_backend_that_joblib_is_given(parser):
    submitted = []

    class Counting(joblib.parallel.ThreadingBackend):
        def submit(self, *arguments, **options):
            submitted.append(1)
            return super().submit(*arguments, **options)

    with joblib.parallel_config(backend=Counting(), n_jobs=2):
        assert [result.count for result in parser.parse_many([TELESCOPE] * 40)] == [2] * 40
    assert submitted


def test_notebook_display_keeps_words_as_text():
    grammar = pcyk.loads("S -> A | B\nA -> '<b>'\nB -> '<b>'")
    forest = pcyk.Parser(grammar, tokenize="space").parse("<b>")
    assert forest._repr_html_().count("<svg") == 2
    for shown in (grammar, forest, forest.best(1)[0], pcyk.Parser(grammar).parse(["<b>", "<b>"])):
        assert "&lt;b&gt;" in shown._repr_html_()


def test_warnings_reach_the_caller():
    with pytest.warns(UserWarning, match="NP"):
        assert pcyk.loads("S -> Np V\nNP -> owls\nV -> hoot").warnings


@pytest.mark.parametrize(
    "mistake",
    [
        lambda parser: pcyk.load("no such grammar"),
        lambda parser: pcyk.load(None),
        lambda parser: pcyk.loads("S -> a [3]"),
        lambda parser: pcyk.Parser("english"),
        lambda parser: pcyk.Parser(parser.grammar, tokenize="letters"),
        lambda parser: pcyk.Parser(parser.grammar, limits=pcyk.Limits(memory=1)).parse(["I"] * 500),
        lambda parser: parser.parse(7),
        lambda parser: parser.parse(TELESCOPE).best(-1),
        lambda parser: parser.parse_many(TELESCOPE),
    ],
)
def test_every_error_is_a_pcyk_error_and_can_cross_processes(parser, mistake):
    with pytest.raises(pcyk.PcykError) as caught:
        mistake(parser)
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)
