"""The bundled X-bar grammar."""

import math
from functools import cache

import pytest

import pcyk
from pcyk.draw.parsed import sketch_of
from pcyk.draw.tree_notation import square
from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.grammar.mass import log_masses
from pcyk.grammar.reading import load_grammar
from pcyk.topics.corpus.cases import load_corpus


@cache
def engine():
    return Engine(load_grammar("xbar"))


@cache
def cases():
    return load_corpus("xbar", engine(), None, None).cases


@cache
def readings(sentence):
    """The whole grammar is compiled once, which for so many sentences is quicker than a part for each."""
    forest = Forest(engine().compiled, engine().read(sentence))
    return forest.best(9, shares=False) if forest.has_parse else []


def trees(sentence):
    return [square(reading.tree) for reading in readings(sentence)]


def test_the_corpus_passes_and_rests_on_no_missing_word():
    assert [case.sentence for case in cases() if len(trees(case.sentence)) != case.trees] == []
    assert [case.sentence for case in cases() if engine().read(case.sentence).unknown] == []


def test_the_ambiguous_sentences_have_distinct_trees_that_the_brackets_pick():
    groups = []
    for case in cases():
        if "[" in case.sentence:
            groups[-1][1].extend(trees(case.sentence))
        elif case.trees:
            groups.append((case, []))
    ambiguous = [(trees(case.sentence), picked) for case, picked in groups if case.trees > 1]
    assert len(groups) >= 60
    assert len(ambiguous) >= 20
    for found, picked in ambiguous:
        assert len(set(found)) == len(found)
        assert not picked or sorted(picked) == sorted(found)


def test_no_warnings_and_a_finite_weight():
    assert engine().grammar.warnings == ()
    assert 0.1 < math.exp(log_masses(engine().plain)[engine().plain.start]) < 1.1


def dp(determiner, noun):
    return f"[DP [D' [D {determiner}] [NP [N' [N {noun}]]]]]"


def verb(word, complement):
    return f"[VP [V' [V {word}] {complement}]]"


def tp(subject, tense, vp):
    return f"[TP {subject} [T' [T {tense}] {vp}]]"


def statement(clause):
    return f"[CP [C' [C ] {clause}]]"


TRACE = "[DP ]"


@pytest.mark.parametrize(
    ("sentence", "tree"),
    [
        (
            "Which book did the student read?",
            f"[CP {dp('Which', 'book')} [C' [C did] {tp(dp('the', 'student'), '', verb('read', TRACE))}]]",
        ),
        ("The cake was eaten.", statement(tp(dp("The", "cake"), "was", verb("eaten", TRACE)))),
        (
            "Kim seems to like Sandy.",
            statement(tp(dp("", "Kim"), "", verb("seems", tp(TRACE, "to", verb("like", dp("", "Sandy")))))),
        ),
        (
            "Kim tried to like Sandy.",
            statement(
                tp(dp("", "Kim"), "", verb("tried", statement(tp("[DP [PRO ]]", "to", verb("like", dp("", "Sandy"))))))
            ),
        ),
    ],
)
def test_textbook_trees(sentence, tree):
    assert trees(sentence) == [tree]


@pytest.mark.parametrize(
    ("sentence", "arrows"),
    [
        ("Which book did the student read?", {(5, "did"), (6, "Which book")}),
        ("The cake was eaten.", {(4, "The cake")}),
        ("Kim seems to like Sandy.", {(2, "Kim")}),
        ("Which cake was eaten?", {(2, "Which cake"), (4, "t")}),
        ("The cake seems to have been eaten.", {(3, "The cake"), (7, "t")}),
        ("Is Kim happy?", {(2, "Is"), (2, "t")}),
        ("Kim tried to smile.", set()),
    ],
)
def test_arrows_lead_from_each_trace_one_step_up(sentence, arrows):
    """Each is the number of words before the trace, and what it points at."""
    (reading,) = readings(sentence)
    found = sketch_of(reading.tree, gaps=reading.gaps).arrows
    assert {
        (trace.start, " ".join(leaf.text for leaf in filler if leaf.text != "ε")) for trace, filler in found
    } == arrows


def test_a_moved_phrase_does_what_its_trace_does():
    text = " ".join(pcyk.Parser(pcyk.load("xbar")).parse("When did Kim say that the cake was eaten?").explain().split())
    for statement in ['"When" goes with "say"', '"When" goes with "eaten"', '"the cake" is the object of "eaten"']:
        assert statement in text


def test_every_trace_in_the_corpus_has_an_arrow_to_its_own_kind():
    for case in cases():
        for reading in readings(case.sentence):
            traces = [node for node in reading.tree.nodes() if not node.children and "trace" in str(node.category)]
            root, arrows = sketch_of(reading.tree, gaps=reading.gaps)
            assert len(arrows) == len(traces), case.sentence
            for trace, _ in arrows:
                names = {shape.name for shape in root.shapes() if shape.kind == "node" and shape.index == trace.index}
                mother = next(shape.name for shape in root.shapes() if trace in shape.children)
                assert names <= ({"C", "T"} if mother in ("T", "V") else {mother}), case.sentence
