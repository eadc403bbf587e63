"""Random grammars with flat, nested, shared and slashed features have the trees of NLTK's FeatureChartParser."""

import random
from collections import Counter

import pytest
from nltk import featstruct
from nltk.grammar import FeatureGrammar
from nltk.parse.featurechart import FeatureChartParser
from nltk.sem.logic import Expression, Variable

import pcyk
from pcyk.engine import parser
from pcyk.engine.parser import Engine
from pcyk.errors import GrammarError
from pcyk.grammar.formats.nltk_bridge import grammar_from_nltk
from pcyk.grammar.formats.writing import write_yaml
from pcyk.grammar.reading import read_grammar
from tests.reference import all_strings

VALUES = {
    "flat": ["?x", "?x", "?x", "?y", "p", "q"],
    "nested": ["?x", "?x", "?x", "?y", "p", "[h=p]", "[h=q]", "[k=p]", "[h=?y]", "[h=?y, k=?y]", "[h=p, k=[h=?y]]"],
    "others": ["?x", "?x", "?x", "?y", "(p + q)", "(/)", "(p, q)", "{q, p}", "{p, q}", "T[h=p]", "U[]", "''"],
}
SLASHES = ["", "", "", "", "/?z", "/?z", "/A", "/B", "/A[f=?x]"]


def random_grammar(rng, kind):
    def category(name, odds, slashes=SLASHES):
        values = VALUES.get(kind, VALUES["flat"])
        features = [f"{feature}={rng.choice(values)}" for feature in "fg" if rng.random() < odds]
        if kind == "nested" and rng.random() < 0.1:
            features = [f"f=(1){rng.choice(['[]', '[h=p]', '[k=?y]'])}", "g->(1)"]
        return (
            name + (f"[{', '.join(features)}]" if features else "") + (rng.choice(slashes) if kind == "slashed" else "")
        )

    lines = ["% start S"]
    for lhs, below in (("S", "SAB"), ("S", "AB"), ("S", "AB"), ("A", "AB"), ("A", "B"), ("B", "AB")):
        length = rng.choice([1, 2]) if lhs not in below and lhs != "B" else rng.choice([2, 2, 3])
        children = [category(rng.choice(below), 0.5) for _ in range(length)]
        if rng.random() < 0.3:
            children.insert(rng.randint(0, length), category("E", 0.5))
        lines.append(f"{category(lhs, 0.6)} -> {' '.join(children)}")
    lines += [f"{category('E', 0.6, ['', '/A', '/?z'])} ->" for _ in range(2)]
    lines += [f"{category(lhs, 0.6, ['', '', '', '/A', '/B[f=p]'])} -> '{word}'" for lhs in "AB" for word in "aab"]
    return "\n".join(dict.fromkeys(lines))


def canonical(label):
    """Variables and shared structures are numbered, and a variable that shares nothing is left out."""
    structures = list(label.walk())
    parts = [part for each in structures for part in (each.values() if isinstance(each, dict) else each)]
    uses, numbers = Counter(part for part in parts if isinstance(part, Variable)), {}

    def shape(value):
        if isinstance(value, Variable):
            return numbers.setdefault(value, len(numbers)) if uses[value] > 1 else None
        if not isinstance(value, featstruct.FeatStruct):
            return repr(value)
        if id(value) in numbers:
            return numbers[id(value)]
        numbers[id(value)] = len(numbers)
        items = sorted(value.items()) if isinstance(value, dict) else enumerate(value)
        shapes = ((str(name), shape(part)) for name, part in items if part is not False)
        return tuple(pair for pair in shapes if pair[1] is not None)

    return shape(label)


def from_nltk(tree):
    return tree if isinstance(tree, str) else (canonical(tree.label()), *map(from_nltk, tree))


def from_pcyk(node):
    if not hasattr(node, "children"):
        return node.text
    return (canonical(featstruct.FeatStruct(str(node.category))), *map(from_pcyk, node.children))


def engine_or_by_sentence(grammar, monkeypatch):
    """A grammar whose values grow without end is refused. It can still be compared, a sentence at a time."""
    try:
        return Engine(grammar)
    except GrammarError as error:
        assert "can grow without end" in str(error)
        monkeypatch.setattr(parser, "QUICK_COMPILING", 0)
        return Engine(grammar)


@pytest.mark.parametrize("seed", range(15))
@pytest.mark.parametrize("kind", ["flat", "nested", "slashed", "others"])
def test_the_trees_are_nltks(kind, seed, monkeypatch):
    rng = random.Random(f"{kind} {seed}")
    text = random_grammar(rng, kind)
    theirs = FeatureGrammar.fromstring(text)
    grammar = read_grammar(text, origin="random.fcfg")
    grammar = [grammar, read_grammar(write_yaml(grammar)), grammar_from_nltk(theirs)][seed % 3]
    if seed % 5 == 4:
        monkeypatch.setattr(parser, "QUICK_COMPILING", 0)
    engine = engine_or_by_sentence(grammar, monkeypatch)
    for tokens in rng.sample(all_strings(3, 1), 4):
        forest = engine.parse(tokens)
        ours = Counter(from_pcyk(reading.in_full().tree) for reading in forest.readings())
        assert ours == Counter(set(map(from_nltk, FeatureChartParser(theirs).parse(tokens)))), (text, tokens)
        assert forest.count == ours.total()


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("kind", ["nested", "slashed"])
def test_a_meaning_that_rules_test_in_part_loses_no_tree_and_gains_none(kind, seed, monkeypatch):
    """Two ways to put one meaning together are two readings here, so each tree is compared once."""
    rng = random.Random(f"sem {kind} {seed}")
    text = random_grammar(rng, kind).replace("f=", "SEM=")
    oracle = FeatureChartParser(FeatureGrammar.fromstring(text))
    engine = engine_or_by_sentence(read_grammar(text, origin="random.fcfg"), monkeypatch)
    for tokens in rng.sample(all_strings(3, 1), 4):
        ours = {from_pcyk(reading.in_full().tree) for reading in engine.parse(tokens).readings()}
        assert ours == set(map(from_nltk, oracle.parse(tokens))), (text, tokens)


@pytest.mark.parametrize("seed", range(10))
def test_the_meanings_are_nltks(seed):
    rng = random.Random(seed)
    terms = [r"\x.(?a(x) & ?b(x))", r"\x.exists y.(?a(y) & ?b(x))", r"\y.-?b(y)", r"\x.all y.(?b(y) -> ?a(x))"]
    lines = [
        f"S[N=?n, SEM=<{term}>] -> S[{rng.choice(['N=?n, ', ''])}SEM=?a] W[N=?n, SEM=?b]"
        for term in rng.sample(terms, 2)
    ]
    lines += ["S[N=?n, SEM=?a] -> W[N=?n, SEM=?a]"]
    lines += [
        rf"W[N={rng.choice('pq')}, SEM=<\x.{word}{word}{sense}(x)>] -> '{word}'" for sense, word in enumerate("aab")
    ]
    theirs = FeatureGrammar.fromstring(["%start S", *lines])
    ours = pcyk.Parser(pcyk.loads("\n".join(lines)))
    for tokens in rng.sample(all_strings(3, 1), 3):
        expected = [tree.label()["SEM"] for tree in FeatureChartParser(theirs).parse(tokens)]
        found = [Expression.fromstring(parse.meaning) for parse in ours.parse(tokens)]
        assert len(found) == len(expected)
        assert all(found.count(meaning) == expected.count(meaning) for meaning in expected)
