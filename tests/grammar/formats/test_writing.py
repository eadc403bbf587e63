import random

import nltk
import pytest
import yaml

from pcyk.errors import PcykError
from pcyk.grammar.formats.writing import write_nltk, write_yaml
from pcyk.grammar.model import Category, Grammar, Marked, Role, Rule, Word
from pcyk.grammar.reading import read_grammar

ODD = [
    *",.:#$|[]()*+?!&%@\\'\"-{}>=/_ε猫",
    *["''", '""', "``", "-LRB-", "PRP$", "->", "::=", "N'", "'s", "A", "A+", "(A)", "_x", "S/NP", "no", "007", "---"],
    *["rules", "<unk>", "a b", "a: b", "a #b", "a | b", "a [0.5]", "[0.5]", "A[n=1]", "x:1", "a\x7f", "w" * 1100],
]


def random_grammar(chance):
    def text():
        return "".join(chance.choices(ODD, k=chance.choice([1, 1, 1, 2, 3])))

    def features():
        names = sorted(chance.sample(["aux", "num"], chance.choice([0, 0, 0, 1, 2])))
        return tuple((name, chance.choice(["+", "-", "sg", "3", "?n", "True", "a" + text()])) for name in names)

    heads = [Category(text(), features()) for _ in range(4)] + [Category("_help", features(), Role.HELPER)]

    def symbol():
        category = chance.choice([*heads, Category(text())])
        return chance.choice([Word(text()), category, Marked(category, chance.choice("?*+"))])

    sides = {}
    for lhs in heads:
        is_lexical = chance.random() < 0.4
        for _ in range(chance.randint(1, 3)):
            sides[lhs, (Word(text()),) if is_lexical else tuple(symbol() for _ in range(chance.randint(0, 3)))] = None
    weighted = chance.random() < 0.5
    rules = [
        Rule(lhs, rhs, chance.random() ** 20 if weighted else 1 / sum(other == lhs for other, _ in sides))
        for lhs, rhs in sides
    ]
    tokenize = chance.choice(["words", "space", "chars"])
    return Grammar(chance.choice(heads), tuple(rules), weighted, tokenize, text(), f"“{text()}”\n{text()}", (text(),))


def contents(grammar):
    settings = grammar.start, grammar.weighted, grammar.tokenize, grammar.name, grammar.description, grammar.examples
    return settings, {rule[:3] for rule in grammar.rules}


def test_writing_and_reading_back_changes_nothing():
    chance = random.Random(1)
    for _ in range(500):
        grammar = random_grammar(chance)
        text = write_yaml(grammar, comment="rules: [\nS -> a")
        assert contents(read_grammar(text)) == contents(grammar), text


def test_layout():
    grammar = read_grammar("S -> N , N | N\nN -> owls | 'barn owls'\n, -> ','")
    assert yaml.safe_load(write_yaml(grammar)) == {
        "start": "S",
        "rules": {"S": ["N \\',' N", "N"]},
        "lexicon": {"N": ["owls", "barn owls"], "\\','": [","]},
    }


def test_generated_categories_give_way_to_the_users():
    made, own, other = Category("A", role=Role.PREFIX), Category("A"), Category("A_2")
    rules = (Rule(made, (own, other), 1), Rule(own, (Word("a"),), 1), Rule(other, (Word("b"),), 1))
    expected = ["A_3 -> A A_2", "A -> 'a'", "A_2 -> 'b'"]
    assert [str(rule) for rule in read_grammar(write_yaml(Grammar(made, rules))).rules] == expected
    assert [
        str(rule) for rule in nltk.CFG.fromstring(write_nltk(Grammar(made, rules, False))).productions()
    ] == expected


def test_nltk_reads_tiny_weights_and_odd_names():
    grammar = read_grammar("S -> N' PRP$ -LRB- , [1e-20] | ε\nN' -> \"it's\"\nPRP$ -> a\n-LRB- -> b\n, -> c\nNbar -> d")
    productions = nltk.PCFG.fromstring(write_nltk(grammar)).productions()
    assert [production.prob() for production in productions] == [1e-20, 1, 1, 1, 1, 1, 1]
    assert productions[0].rhs() == tuple(production.lhs() for production in productions[2:6])
    assert len({production.lhs() for production in productions}) == 6


def test_nltk_reads_features():
    text = "S -> N[n=?n] V[n=?n, +fin]\nN[n=3sg] -> 'owl'\nN[n=pl] -> 'owls'\nV[n=pl] -> 'hoot'"
    parser = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(write_nltk(read_grammar(text))))
    assert [len(list(parser.parse([noun, "hoot"]))) for noun in ("owls", "owl")] == [1, 0]


def test_compiled_features_become_names():
    plain, singular = Category("N"), Category("N", (("num", "sg"),))
    source = Rule(plain, (), 1)
    rules = (Rule(plain, (singular,), 1, 0, (source,)), Rule(singular, (Word("a"),), 1))
    assert write_nltk(Grammar(plain, rules)) == "%start N\nN -> N^num-sg [1.0]\nN^num-sg -> 'a' [1.0]\n"
    read_back = read_grammar(write_yaml(Grammar(plain, rules)))
    assert [str(rule) for rule in read_back.rules] == ["N -> N^num-sg", "N^num-sg -> 'a'"]


@pytest.mark.parametrize("text", ["S -> a S*", "S[n=1] -> a [1]", "S -> a [0.5]", "S -> 'it''s \"x\"'"])
def test_what_nltk_cannot_hold_is_refused(text):
    with pytest.raises(PcykError, match="NLTK"):
        write_nltk(read_grammar(text))
