import random

import pytest

from pcyk.engine.parser import Engine
from pcyk.grammar.model import Category, Grammar, Rule, Word
from pcyk.topics.no_parse.diagnosis import diagnose
from tests.reference import all_strings, engine_for, random_grammar


def begins_a_sentence(grammar, prefix):
    """Bar-Hillel's intersection with an automaton that reads the prefix and then anything."""
    last = len(prefix)
    spans = {(Word(word), at, at + 1) for at, word in enumerate(prefix)} | {(Word(word), last, last) for word in "ab"}
    while True:
        size = len(spans)
        for rule in grammar.rules:
            for start in range(last + 1):
                ends = {start}
                for symbol in rule.rhs:
                    ends = {end for at in ends for end in range(at, last + 1) if (symbol, at, end) in spans}
                spans.update((rule.lhs, start, end) for end in ends)
        if len(spans) == size:
            return (grammar.start, 0, last) in spans


def damaged_grammar(seed):
    """Some rules are lost and one leads nowhere, so that symbols become unproductive and unreachable."""
    rng, grammar = random.Random(seed), random_grammar(seed, helpers=seed % 3 == 0)
    rules = [rule for rule in grammar.rules if rng.random() < 0.7]
    rules.append(Rule(grammar.start, (Word("a"), Word("b"), Category("Undefined")), 0.01))
    return Grammar(grammar.start, tuple(rules))


def test_dead_ends_agree_with_an_intersection():
    positions = set()
    for seed in range(50):
        grammar = damaged_grammar(seed)
        engine = Engine(grammar)
        viable = {tuple(prefix) for prefix in all_strings(4) if begins_a_sentence(grammar, prefix)}
        for tokens in all_strings(3):
            forest = engine.parse(tokens)
            if forest.has_parse:
                continue
            dead_end = diagnose(engine, forest).dead_end
            at = next((at for at in range(len(tokens)) if tuple(tokens[: at + 1]) not in viable), len(tokens))
            assert dead_end.position == at, (seed, tokens)
            can_follow = {word for word in "ab" if (*tokens[:at], word) in viable}
            of_classes = {
                rule.rhs[0].text
                for rule in grammar.rules
                if rule.lhs.name in dead_end.categories and len(rule.rhs) == 1 and isinstance(rule.rhs[0], Word)
            }
            assert of_classes | set(dead_end.words) == can_follow, (seed, tokens)
            positions.add(at)
    assert positions == {0, 1, 2, 3}


@pytest.mark.parametrize(
    ("rules", "sentence", "position", "categories", "words"),
    [
        ("S -> A '?' | B '!'; A -> who; B -> go", "who !", 1, (), ("?",)),
        ("S -> (Det) Adj* N; Det -> the; Adj -> old; N -> owls", "old the owls", 1, ("Adj", "N"), ()),
        ("S -> V N; V -> eat; N -> 'ice cream'", "eat eat", 1, ("N",), ()),
        ("S -> N[n=?n] V[n=?n] N; N[n=pl] -> owls; V[n=sg] -> sees; V[n=pl] -> see", "owls sees", 1, ("V",), ()),
        ("S -> S a", "a", 0, (), ()),
    ],
)
def test_what_could_have_come(rules, sentence, position, categories, words):
    engine = engine_for(rules)
    assert diagnose(engine, engine.parse(sentence)).dead_end.__dict__.items() >= {
        ("position", position),
        ("categories", categories),
        ("words", words),
    }
