"""The traces of parsed trees. Each expected tree is the one that a textbook gives."""

import pytest

import pcyk
from pcyk.draw.parsed import sketch_of
from pcyk.draw.sketch import brackets
from tests.reference import engine_for

XBAR = """
CP -> DP[+wh] C'[gap=dp] | C'[gap=no]
C'[gap=?g] -> C[+aux] TP[gap=?g, head=t] | C[-aux] TP[gap=?g, head=no]
TP[gap=?g, head=?h] -> DP[gap=no, raised=no] T'[gap=?g, head=?h, raised=no] | DP T'[gap=?g, head=?h, raised=dp]
T'[gap=?g, head=?h, raised=?r] -> T[head=?h] VP[gap=?g, raised=?r]
VP[gap=dp, raised=no] -> V[-passive] DP[gap=dp]
VP[gap=no, raised=dp] -> V[+passive] DP[raised=dp]
DP[gap=dp, raised=no, -wh] -> ε
DP[gap=no, raised=dp, -wh] -> ε
DP[gap=no, raised=no, +wh] -> 'what'
DP[gap=no, raised=no, -wh] -> 'she' | 'it'
T[head=t] -> ε
T[head=no] -> 'was'
C[+aux] -> 'will' | 'was'
C[-aux] -> ε
V[-passive] -> 'read'
V[+passive] -> 'eaten'
"""

# Here the empty NP has no gap feature of its own, and `neg` is no gap at all.
RELATIVES = """
NP[-wh, -empty] -> NP[-empty] CP | NP[-empty] S[gap=np] | Det N
CP -> C S[gap=np] | NP[+wh] S[gap=np] | C NP VP[gap=np] | PP[gap=pp] S[gap=pp]
S[gap=?g] -> NP[-wh, -empty] VP[gap=?g] | S[gap=?g] 'and' S[gap=?g]
VP[gap=np] -> V NP[+empty]
VP[gap=pp] -> V PP[gap=pp]
PP[gap=pp] -> ε | 'where'
NP[+wh, -empty] -> 'which'
NP[+empty, -wh] -> ε
Det -> ε
C -> 'that' | 'for'
N -> 'books' | 'owls'
V -> 'read'
"""


def drawn(grammar, sentence, **settings):
    return sketch_of(engine_for(grammar).parse(sentence).best(1)[0].tree, **settings)


def outline(sketch):
    """The leaves, and the labels that have an index."""
    shown = (each for each in sketch.root.shapes() if each.index or not each.children)
    return " ".join(each.text + each.index for each in shown)


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("what will she read", "DP1 what C2 will she t2 read t1"),
        ("it was eaten", "ε DP1 it was eaten t1"),
        ("was it eaten", "C1 was DP2 it t1 eaten t2"),
    ],
)
def test_each_gap_feature_is_followed_by_itself(sentence, expected):
    sketch = drawn(XBAR, sentence, gaps=["gap", "head", "raised"])
    assert outline(sketch) == expected and len(sketch.arrows) == expected.count(" t")


def test_a_file_names_its_gap_features(tmp_path):
    text = "gaps: [gap, head]\nrules: |" + XBAR.replace("\n", "\n  ")
    (tmp_path / "base.yaml").write_text(text, encoding="utf-8")
    (tmp_path / "more.yaml").write_text("include: [base.yaml]\ngaps: raised")
    including = pcyk.load(tmp_path / "more.yaml")
    for grammar, arrows in [(pcyk.loads(text), 1), (including, 2), (pcyk.loads(including.to_yaml()), 2)]:
        assert str(pcyk.Parser(grammar).parse("was it eaten")).count("▲") == arrows
    with pytest.warns(UserWarning, match='line 1: No category has a feature "haed"'):
        pcyk.loads(text.replace("head]", "haed]", 1))
    with pytest.raises(pcyk.GrammarError, match="names of features"):
        pcyk.loads(text.replace("[gap, head]", "{gap: np}"))


def test_other_features_leave_an_empty_constituent_as_it_is():
    assert outline(drawn(XBAR, "what will she read")) == "DP1 what will she ε read t1"


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("books which owls read", "ε books NP1 which ε owls read t1"),
        ("books where owls read", "ε books PP1 where ε owls read t1"),
        ("books which owls read and owls read", "ε books NP1 which ε owls read t1 and ε owls read t1"),
        ("books that owls read", "ε books that ε owls read t"),
        ("books owls read", "ε books ε owls read t"),
        ("books for owls read", "ε books for ε owls read t"),
    ],
)
def test_only_a_moved_phrase_is_a_filler(sentence, expected):
    assert outline(drawn(RELATIVES, sentence)) == expected


@pytest.mark.parametrize("slash", ["?x", "NP"])
def test_slashes_as_features_and_as_names(slash):
    grammar = f"S -> NP S/NP; S/{slash} -> NP VP/{slash}; VP/{slash} -> V NP/{slash}; NP/NP -> ε; NP -> a | b; V -> c"
    assert outline(drawn(grammar, "a b c")) == "NP1 a b c t1"


def test_a_chain_has_one_index_and_an_arrow_for_each_step():
    grammar = "CP -> C TP[gap=t]; TP[gap=t] -> T[gap=t] VP[gap=v]; VP[gap=v] -> V DP; T -> ε; V -> ε; C -> a; DP -> b"
    sketch = drawn(grammar, "a b")
    assert outline(sketch) == "C1 a t1 t1 b" and [filler[0].text for _, filler in sketch.arrows] == ["a", "t"]


def test_an_empty_determiner_does_not_show_in_a_folded_filler():
    grammar = "S -> NP S/NP; S/NP -> V NP/NP; NP/NP -> ε; NP -> Det N; Det -> ε; N -> owls; V -> hoot"
    sketch = drawn(grammar, "owls hoot", triangles=["NP"])
    assert outline(sketch) == "NP1 owls hoot t1" and [leaf.text for leaf in sketch.arrows[0].filler] == ["owls"]


def test_a_triangle_keeps_its_traces_and_drops_what_is_merely_empty():
    sketch = drawn(RELATIVES, "books which owls read", triangles=["NP", "S"])
    assert brackets(sketch.root) == "[NP [^NP books] [CP [^NP_1 which] [^S owls read t_1]]]" and len(sketch.arrows) == 1


@pytest.mark.parametrize(
    ("sentence", "fillers"),
    [
        ("which book did the student read", ["which book"]),
        ("who do you think she saw", ["who"]),
        ("the book that she read is old", []),
    ],
)
def test_english(sentence, fillers):
    drawing = pcyk.draw(pcyk.Parser(pcyk.load("english")).parse(sentence).best(1)[0]).to_json()
    assert [" ".join(drawing["tokens"][slice(*arrow["to"])]) for arrow in drawing["arrows"]] == fillers
    assert ("(NP t_1)" if fillers else "(NP t)") in drawing["tree"]
