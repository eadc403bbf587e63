"""Expected uses, held to a listing of the trees."""

import itertools
import math
import random
from collections import Counter
from dataclasses import replace

import pytest

from pcyk.engine.parser import Engine
from pcyk.grammar.model import Category, Rule, Word
from pcyk.grammar.reading import read_grammar
from pcyk.topics.fit.counting import count_uses, traceable
from tests.reference import Reference, all_strings, random_grammar, subtrees


def counted(grammar, sentence):
    engine = Engine(traceable(grammar, [rule.weight for rule in grammar.rules]))
    log_total, uses = count_uses(engine, engine.read(sentence))
    return math.exp(log_total), [uses.get(index, 0.0) for index in range(len(grammar.rules))]


def rules_in(tree):
    for category, _, _, children in subtrees(tree):
        yield category, tuple(Word(child) if isinstance(child, str) else child[0] for child in children)


def by_listing(grammar, trees):
    uses, total = Counter(), 0.0
    for weight, tree in trees:
        total += weight
        for sides in rules_in(tree):
            uses[sides] += weight
    return total, [uses[rule[:2]] / (total or 1) for rule in grammar.rules]


def by_slopes(grammar, probability):
    """A rule's expected uses are the slope of the sentence's log-probability against the rule's log weight."""

    def log_with(index, factor):
        rules = [
            rule._replace(weight=rule.weight * factor) if at == index else rule for at, rule in enumerate(grammar.rules)
        ]
        return math.log(probability(replace(grammar, rules=tuple(rules))))

    step = 1e-5
    return [
        (log_with(at, math.exp(step)) - log_with(at, math.exp(-step))) / (2 * step) for at in range(len(grammar.rules))
    ]


@pytest.mark.parametrize("seed", range(25))
def test_all_the_trees_of_grammars_with_empty_rules(seed):
    grammar = random_grammar(seed, cycles=False)
    for tokens in all_strings(3):
        total, uses = by_listing(grammar, Reference(grammar, tokens).trees())
        assert counted(grammar, tokens) == (pytest.approx(total), pytest.approx(uses))


@pytest.mark.parametrize("seed", range(20))
def test_the_likeliest_trees_of_grammars_with_cycles(seed):
    """With light rules, the trees beyond the first few hundred weigh next to nothing."""
    heavy = random_grammar(seed)
    grammar = replace(heavy, rules=tuple(rule._replace(weight=rule.weight / 30) for rule in heavy.rules))
    for tokens in all_strings(2):
        trees = itertools.takewhile(lambda pair: pair[0] > 1e-40, Reference(grammar, tokens).trees())
        total, uses = by_listing(grammar, itertools.islice(trees, 300))
        assert counted(grammar, tokens) == (pytest.approx(total, rel=1e-4), pytest.approx(uses, abs=1e-4))


@pytest.mark.parametrize("seed", range(12))
def test_heavy_cycles_and_helpers_against_the_slopes(seed):
    grammar = random_grammar(seed, helpers=seed % 2)
    tokens = next((each for each in all_strings(3, 1)[::-1] if Reference(grammar, each).ways), None)
    slopes = by_slopes(grammar, lambda changed: Reference(changed, tokens).probability())
    assert counted(grammar, tokens)[1] == pytest.approx(slopes, abs=1e-6)


@pytest.mark.parametrize("seed", range(20))
def test_brackets_keep_only_their_trees(seed):
    grammar, rng = random_grammar(seed, cycles=False, empty=seed % 2), random.Random(seed)
    for tokens in all_strings(3, 3):
        reference = Reference(grammar, tokens)
        if not 0 < reference.count() < 500:
            continue
        trees = list(reference.trees())
        label, start, end, _ = rng.choice([node for node in subtrees(rng.choice(trees)[1]) if node[1] < node[2]])
        kept = [pair for pair in trees if any(node[:3] == (label, start, end) for node in subtrees(pair[1]))]
        total, uses = by_listing(grammar, kept)
        text = " ".join([*tokens[:start], f"[.{label.name}", *tokens[start:end], "]", *tokens[end:]])
        assert counted(grammar, text) == (pytest.approx(total), pytest.approx(uses))


def with_features(grammar, rng):
    """Some rules come twice, with different features, so that two may build the same node."""

    def dressed(symbol):
        value = rng.choice(["x", "y", "?v", "?v", None])
        return symbol._replace(features=(("f", value),)) if isinstance(symbol, Category) and value else symbol

    rules = [
        Rule(dressed(rule.lhs), tuple(map(dressed, rule.rhs)), rule.weight / 2)
        for rule in grammar.rules
        for _ in range(rng.choice([1, 2]))
    ]
    return replace(grammar, rules=tuple({rule[:2]: rule for rule in rules}.values()))


def derivations(grammar, sentence):
    """(value of f, weight, rules used) for each way to use the written rules, unifying by hand."""
    skeleton = replace(
        grammar, rules=tuple(Rule(bare(rule.lhs), tuple(map(bare, rule.rhs)), 1) for rule in grammar.rules)
    )
    forest = Reference(skeleton, sentence)

    def of(item):
        for rule, children in forest.ways[item]:
            index = next(at for at, each in enumerate(skeleton.rules) if each is rule)
            lhs, rhs, weight, *_ = grammar.rules[index]
            asked = [dict(symbol.features).get("f") for symbol in rhs if isinstance(symbol, Category)]
            for row in itertools.product(*(of(child) for child in children if not isinstance(child, str))):
                pairs = [(wanted, value) for wanted, (value, _, _) in zip(asked, row, strict=True) if wanted and value]
                bound = {value for wanted, value in pairs if wanted == "?v"}
                if len(bound) < 2 and all(wanted in ("?v", value) for wanted, value in pairs):
                    own, used = dict(lhs.features).get("f"), [index, *(at for _, _, below in row for at in below)]
                    yield (
                        min(bound, default=None) if own == "?v" else own,
                        weight * math.prod(w for _, w, _ in row),
                        used,
                    )

    return list(of(forest.root)) if forest.ways else []


def bare(symbol):
    return symbol._replace(features=()) if isinstance(symbol, Category) else symbol


@pytest.mark.parametrize("seed", range(25))
def test_the_instances_of_a_rule_with_features_count_as_that_rule(seed):
    grammar = with_features(random_grammar(seed, cycles=False, empty=seed % 2), random.Random(seed))
    for tokens in all_strings(2 if seed % 2 else 3):
        listed = derivations(grammar, tokens)
        total = sum(weight for _, weight, _ in listed)
        uses = [
            sum(weight * used.count(at) for _, weight, used in listed) / (total or 1)
            for at in range(len(grammar.rules))
        ]
        assert counted(grammar, tokens) == (pytest.approx(total), pytest.approx(uses))


@pytest.mark.parametrize(
    ("rules", "sentence"),
    [
        ("S -> (A) B [0.3] | A B [0.2] | A* B+ [0.4]; A -> a [0.5] | b [0.4]; B -> b [0.9]", "b b"),
        ("S -> A* B [0.3] | A* [0.2] | A A+ [0.4]; A -> a [0.5] | b [0.4]; B -> b [0.9]", "a a a b"),
        ("S -> A[f=x]* A* [0.5] | A* B [0.4]; A[f=x] -> a [0.5] | b [0.2]; A[f=y] -> b [0.2]; B -> b [0.9]", "a a b"),
        ("S -> A b [0.9]; A[f=?v] -> (B[f=?v]) [0.4]; A -> ε [0.3]; B[f=x] -> a [0.9]", "b"),
        (
            "S -> A[f=[g=?v]] A[f=[g=?v]] [0.6] | A A [0.3]; A[f=[g=x]] -> a [0.5]; A[f=[g=y]] -> a [0.3] | b [0.1]",
            "a a",
        ),
        (r"S[sem=<?a(?b)>] -> A[sem=?a] A[sem=?b] [0.9]; A[sem=<p>] -> a [0.6]; A[sem=<q>] -> a [0.3]", "a a"),
        ("S -> 'a b' A [0.5] | a A A [0.4]; A -> b [0.9]", "a b b"),
        ("S -> S S [1e-200] | a [0.5] | A [1e-250]; A -> a a [1e-100]", "a a a"),  # too small for floats
    ],
)
def test_marks_and_structures_against_the_slopes(rules, sentence):
    grammar = read_grammar(rules.replace("; ", "\n"))
    scale = Engine(grammar).parse(sentence).log_total
    slopes = by_slopes(grammar, lambda changed: math.exp(Engine(changed).parse(sentence).log_total - scale))
    assert counted(grammar, sentence)[1] == pytest.approx(slopes, abs=1e-6)


def test_a_word_in_the_lexicon_and_among_the_lemmas_gets_its_part():
    grammar = read_grammar(
        "rules: {S: N}\nlexicon: {N: {fly: 0.25, bee: 0.75}}\n"
        "paradigms: {noun: {forms: {all: lemma}, classes: {count: N}}}\nlemmas: {noun: {fly: count, ant: count}}"
    )
    total, uses = counted(grammar, "fly")
    assert (total, uses[:3]) == (pytest.approx(0.25 + 0.5), pytest.approx([1, 1 / 3, 0]))
