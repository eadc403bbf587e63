import nltk
import pytest
from nltk.grammar import FeatureGrammar

from pcyk.errors import PcykError
from pcyk.grammar.formats.nltk_bridge import grammar_from_nltk, grammar_to_nltk
from pcyk.grammar.reading import read_grammar

CFG = "%start S\nNP -> 'owls' | NP NP |\nS -> NP 'NP' _x"
PCFG = "S -> S S [0.25] | 'a' [0.75]"
FCFG = "S -> N[num=?n, per=3] S/NP\nN[num='sg', +count, -wh] -> 'owl'\nS/NP -> 'hoots'"


@pytest.mark.parametrize(("kind", "text"), [(nltk.CFG, CFG), (nltk.PCFG, PCFG), (FeatureGrammar, FCFG)])
def test_nltks_reading_equals_ours(kind, text):
    theirs, ours = grammar_from_nltk(kind.fromstring(text)), read_grammar(text, origin="a.fcfg")
    assert [rule[:3] for rule in theirs.rules] == [rule[:3] for rule in ours.rules]
    assert (theirs.start, theirs.weighted) == (ours.start, kind is nltk.PCFG)


@pytest.mark.parametrize(("kind", "text"), [(nltk.CFG, CFG), (nltk.PCFG, PCFG)])
def test_to_nltk(kind, text):
    ours, theirs = grammar_to_nltk(read_grammar(text, origin="a.cfg")), kind.fromstring(text)
    assert (type(ours), ours.start(), ours.productions()) == (kind, theirs.start(), theirs.productions())


@pytest.mark.parametrize(
    ("category", "construct"), [("A[agr=[n=1]]", "nested"), ("A/?x", "slash"), ("A[sem=<owl(x)>]", "semantics")]
)
def test_unsupported_features_are_named(category, construct):
    with pytest.raises(PcykError, match=construct):
        grammar_from_nltk(FeatureGrammar.fromstring(f"S -> {category}"))


def test_refusals():
    with pytest.raises(PcykError, match=r"S sum to 0\.8"):
        grammar_to_nltk(read_grammar("S -> a [0.8]"))
    with pytest.raises(PcykError, match="not one of NLTK's grammars"):
        grammar_from_nltk("S -> 'a'")
