"""The bundled English, French and Japanese grammars against their corpora."""

import math
from functools import cache
from itertools import islice

import pytest

from pcyk.bundled import bundled_files
from pcyk.draw.tree_notation import penn
from pcyk.engine.parser import Engine
from pcyk.grammar.analysis import words
from pcyk.grammar.compile.expand import expand
from pcyk.grammar.mass import log_masses
from pcyk.grammar.reading import load_grammar
from pcyk.sentence.shapes import is_shape
from pcyk.topics.corpus.cases import load_corpus, run_case
from pcyk.topics.surprisal.bits import surprisal

LANGUAGES = ["english", "french", "japanese"]
CORPORA = [
    ("english", "ambiguous"),
    ("english", "grammatical"),
    ("english", "starred"),
    ("french", "french"),
    ("japanese", "japanese"),
]


@cache
def engine(language):
    return Engine(load_grammar(language))


@cache
def cases(language, corpus):
    return load_corpus(corpus, engine(language), None, None).cases


@cache
def trees(language, sentence):
    """The best trees, as a reader sees them: without features."""
    return [penn(reading.tree) for reading in islice(engine(language).parse(sentence).readings(shares=False), 20)]


def ambiguities(language, corpus):
    """Each ambiguous case, with the bracketed cases under it."""
    groups = []
    for case in cases(language, corpus):
        if "[" in case.sentence:
            groups[-1][1].append(case)
        else:
            groups.append((case, []))
    return [(case, readings) for case, readings in groups if case.trees > 1]


@pytest.mark.parametrize(("language", "corpus"), CORPORA)
def test_corpus_passes(language, corpus):
    results = [run_case(engine(language), case) for case in cases(language, corpus)]
    assert [(result.case.sentence, result.count) for result in results if not result.passed] == []


@pytest.mark.parametrize(("language", "corpus"), [pair for pair in CORPORA if pair[1] != "grammatical"])
def test_no_judgment_rests_on_a_missing_word(language, corpus):
    sentences = [engine(language).read(case.sentence) for case in cases(language, corpus)]
    assert [sentence.text for sentence in sentences if sentence.guessed or sentence.unknown] == []


@pytest.mark.parametrize(("language", "corpus"), [CORPORA[0], *CORPORA[3:]])
def test_bracketed_lines_pick_each_reading_once(language, corpus):
    for case, readings in ambiguities(language, corpus):
        picked = [tree for reading in readings for tree in trees(language, reading.sentence)]
        assert sorted(picked) == sorted(set(trees(language, case.sentence))), case.sentence


def test_the_natural_reading_is_first_and_not_by_a_tie():
    lines = bundled_files("corpora")["ambiguous"].read_text(encoding="utf-8").split("\n")
    for case, readings in ambiguities("english", "ambiguous"):
        if "no favourite" not in lines[case.line - 1]:
            best, second = engine("english").parse(case.sentence).best(2)
            assert [penn(best.tree)] == trees("english", readings[0].sentence), case.sentence
            assert best.share > 1.1 * second.share, case.sentence


def test_features_never_double_a_reading():
    for case in cases("english", "grammatical"):
        found = trees("english", case.sentence)
        assert len(set(found)) == len(found), case.sentence


def test_the_corpora_and_the_lexicon_are_as_large_as_the_manual_says():
    assert len(ambiguities("english", "ambiguous")) >= 60
    assert len(cases("english", "grammatical")) >= 400
    assert len(cases("english", "starred")) >= 200
    assert sum(not is_shape(word) for word in words(load_grammar("english"))) >= 4300


@pytest.mark.parametrize("language", LANGUAGES)
def test_grammar_has_no_warnings_and_ambiguous_examples(language):
    grammar = load_grammar(language)
    assert grammar.warnings == ()
    assert min(engine(language).parse(example).count for example in grammar.examples[:3]) >= 2
    assert all(trees(language, example) for example in grammar.examples)


@pytest.mark.parametrize("language", LANGUAGES)
def test_total_weight_is_finite(language):
    """Surprisal divides by it, and weights that sum to 1 for each left side as written do not ensure it."""
    grammar = expand(load_grammar(language))
    assert 0.1 < math.exp(log_masses(grammar)[grammar.start]) < 1.1


@pytest.mark.parametrize(
    ("sentence", "tree"),
    [
        ("time flies like an arrow", "(S (NP (N time)) (VP (V flies) (PP (P like) (NP (Det an) (N arrow)))))"),
        ("the old dog will sleep", "(S (NP (Det the) (Nom (Adj old) (N dog))) (VP (Aux will) (VP (V sleep))))"),
        ("what did Kim buy", "(S (NP (Pro what)) (S (Aux did) (NP (Name Kim)) (VP (V buy) (NP ))))"),
    ],
)
def test_trees_have_the_textbook_shape(sentence, tree):
    assert trees("english", sentence)[0] == tree


@pytest.mark.parametrize("verb", ["put it there", "read it", "cut it", "hit it", "shut it", "let him go", "quit"])
def test_a_verb_that_is_its_own_past_tense_gives_one_tree(verb):
    for subject in ["I", "she", "they", "they will", "they have"]:
        assert engine("english").parse(f"{subject} {verb}").count == 1, subject


@pytest.mark.parametrize(
    ("sentence", "phrase"),
    [
        ("what time is it", "(S (V is) (NP (Pro it)) (NP ))"),
        ("I had my hair cut", "(SC (NP (Det my) (N hair)) (VP (V cut)))"),
        ("the news made everyone nervous", "(SC (NP (Pro everyone)) (AP (Adj nervous)))"),
    ],
)
def test_the_best_tree_has_the_natural_phrase(sentence, phrase):
    assert phrase in trees("english", sentence)[0]


def test_surprisal_peaks_where_the_garden_path_ends():
    english = engine("english")
    garden_path, plain = (
        surprisal(english, english.parse(sentence))
        for sentence in ["the horse raced past the barn fell", "the horse that was raced past the barn fell"]
    )
    assert max(garden_path.words, key=lambda word: word.bits).word == "fell"
    assert garden_path.words[-1].bits > plain.words[-1].bits + 5
