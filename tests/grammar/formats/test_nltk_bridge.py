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


@pytest.mark.parametrize("category", ["A[agr=[n=1]]", "A/?x", "A[sem=<owl(x)>]", "A[a=(1)[], b->(1)]", "A[s=(?a + b)]"])
def test_feature_structures_come_as_from_a_file(category):
    text = f"S -> {category}"
    assert (
        grammar_from_nltk(FeatureGrammar.fromstring(text)).rules[0].rhs
        == read_grammar(text, origin="a.fcfg").rules[0].rhs
    )


def test_refusals():
    with pytest.raises(PcykError, match=r"S sum to 0\.8"):
        grammar_to_nltk(read_grammar("S -> a [0.8]"))
    with pytest.raises(PcykError, match="not one of NLTK's grammars"):
        grammar_from_nltk("S -> 'a'")
