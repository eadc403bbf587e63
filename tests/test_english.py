"""The bundled English, French and Japanese grammars against their corpora."""

import math
import re
from functools import cache
from itertools import islice
from pathlib import Path

import pytest

from pcyk.bundled import bundled_files, bundled_parts
from pcyk.draw.tree_notation import penn
from pcyk.engine.parser import Engine
from pcyk.grammar.mass import log_masses
from pcyk.grammar.reading import load_grammar
from pcyk.topics.corpus.cases import load_corpus, run_case
from pcyk.topics.surprisal.bits import surprisal

MANUAL = Path(__file__).parents[1] / "docs" / "english.md"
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
def forest(language, sentence):
    return engine(language).parse(sentence)


@cache
def trees(language, sentence):
    """The best trees, as a reader sees them: without features."""
    return [penn(reading.tree) for reading in islice(forest(language, sentence).readings(shares=False), 20)]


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
def test_bracketed_lines_pick_every_reading(language, corpus):
    for case, readings in ambiguities(language, corpus):
        picked = [tree for reading in readings for tree in trees(language, reading.sentence)]
        assert sorted(set(picked)) == sorted(set(trees(language, case.sentence))), case.sentence


def test_the_natural_reading_is_first_and_not_by_a_tie_except_where_marked_misranked():
    lines = bundled_files("corpora")["ambiguous"].read_text(encoding="utf-8").split("\n")
    ranks_right = {}
    for case, readings in ambiguities("english", "ambiguous"):
        if "no favourite" not in lines[case.line - 1]:
            best, second = forest("english", case.sentence).best(2)
            is_first = [penn(best.tree)] == trees("english", readings[0].sentence)
            ranks_right[lines[case.line - 1]] = is_first and best.share > 1.1 * second.share
    assert [line for line, is_right in ranks_right.items() if is_right == ("misranked" in line)] == []
    assert f"{sum(ranks_right.values())} of the {len(ranks_right)}" in MANUAL.read_text(encoding="utf-8")


def test_features_double_a_reading_only_where_a_form_belongs_to_two_lemmas():
    uncounted = [case for case in cases("english", "grammatical") if case.or_more or case.trees > 1]
    found = {case.sentence: trees("english", case.sentence) for case in uncounted}
    doubled = [sentence for sentence, each in found.items() if len(set(each)) < len(each)]
    assert doubled == [
        "Buffalo buffalo Buffalo buffalo buffalo buffalo Buffalo buffalo.",  # the first is the city or the animal
    ]


def test_the_corpora_and_the_lexicon_are_as_large_as_the_manual_says():
    assert len(ambiguities("english", "ambiguous")) >= 60
    assert len(cases("english", "grammatical")) >= 400
    assert len(cases("english", "starred")) >= 200
    lists = [path.read_text(encoding="utf-8") for name, path in bundled_parts().items() if name.startswith("english/")]
    assert len(re.findall(r"^    [^<\s].* \d+: ", "".join(lists), re.MULTILINE)) > 16_000


def test_a_file_that_includes_english_starts_as_it_does(tmp_path):
    (tmp_path / "mine.yaml").write_text("include: [english]\nlemmas:\n  verb:\n    grok: np\n")
    mine = Engine(load_grammar(tmp_path / "mine.yaml"))
    assert [mine.parse(sentence).count for sentence in ["she grokked it", "she grokked", "she devoured"]] == [1, 0, 0]


def test_the_rules_for_one_sentence_give_what_the_whole_grammar_gives():
    english = engine("english")
    for case in cases("english", "grammatical")[::20]:
        narrowed = forest("english", case.sentence)
        whole = english.in_whole_grammar(narrowed)
        assert (whole.count, whole.log_total) == (narrowed.count, pytest.approx(narrowed.log_total)), case.sentence


@pytest.mark.parametrize("language", LANGUAGES)
def test_grammar_has_no_warnings_and_ambiguous_examples(language):
    grammar = load_grammar(language)
    assert grammar.warnings == ()
    assert min(engine(language).parse(example).count for example in grammar.examples[:3]) >= 2
    assert all(trees(language, example) for example in grammar.examples)


@pytest.mark.parametrize("language", LANGUAGES)
def test_total_weight_is_finite(language):
    """Surprisal divides by it, and weights that sum to 1 for each left side as written do not ensure it."""
    grammar = engine(language).plain
    assert 0.05 < math.exp(log_masses(grammar)[grammar.start]) < 1.1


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


def test_headlines_pass_their_corpus_and_load_without_warnings():
    assert [
        case.sentence for case in cases("headlines", "headlines") if not run_case(engine("headlines"), case).passed
    ] == []
    assert engine("headlines").grammar.warnings == ()


@pytest.mark.parametrize(("heading", "parses"), [("Accepted, but wrong", True), ("Good English, but rejected", False)])
def test_the_known_faults_in_the_manual_are_still_faults(heading, parses):
    table = MANUAL.read_text(encoding="utf-8").partition(heading)[2].partition("\n\n")[0]
    examples = [each for row in table.split("\n")[2:] for each in row.split("|")[2].partition("(")[0].split(";")]
    assert {each: forest("english", each).has_parse for each in examples} == dict.fromkeys(examples, parses)
    assert len(examples) > 5
