"""The number of repairs, against a search that makes every repair in turn and asks the naive parser."""

import itertools
import random
from collections import Counter
from functools import cache

from pcyk.engine.parser import Engine
from pcyk.grammar.model import Category, Grammar, Rule, Word
from pcyk.topics.no_parse.nearest import EXTRA, find_nearest
from tests.reference import Reference, all_strings, random_grammar


def one_edit_away(tokens, words):
    """The tree keeps at least one of the words."""
    for at in range(len(tokens) + 1):
        for word in words:
            yield (*tokens[:at], word, *tokens[at:])
            if at < len(tokens):
                yield (*tokens[:at], word, *tokens[at + 1 :])
        if at < len(tokens) > 1:
            yield (*tokens[:at], *tokens[at + 1 :])


def fewest_repairs(tokens, words, clashes_in):
    """`clashes_in` gives the fewest clashes in any tree of some words, and 3 or more if there is none."""
    once = set(one_edit_away(tokens, words))
    twice = {edited for each in once for edited in one_edit_away(each, words)}
    fewest = 3
    for edits, strings in enumerate([[tokens], once, twice]):
        if edits < fewest:
            fewest = min(fewest, edits + min(map(clashes_in, strings)))
    return fewest


def repairs_found(engine, tokens):
    forest = engine.parse(list(tokens))
    if forest.has_parse:
        return 0
    if (nearest := find_nearest(engine, forest)) is None:
        return 3
    assert nearest.tree.words() == list(tokens)
    assert (nearest.tree.start, nearest.tree.end) == (0, len(tokens))
    nodes = {(node.category.name, node.start, node.end) for node in nearest.tree.nodes()}
    assert all(repair.marked and nodes.issuperset(repair.marked) for repair in nearest.repairs)
    extra = sum(node.category is EXTRA for node in nearest.tree.nodes())
    assert extra == sum(repair.kind == "extra_word" for repair in nearest.repairs)
    return len(nearest.repairs)


def test_with_empty_rules_cycles_and_helpers():
    seen = Counter()
    for seed in range(40):
        grammar = random_grammar(seed, helpers=seed % 3 == 0, empty=seed % 2 == 0)
        words = sorted({symbol.text for rule in grammar.rules for symbol in rule.rhs if isinstance(symbol, Word)})
        engine, clashes_in = Engine(grammar), cache(lambda tokens, g=grammar: 0 if Reference(g, tokens).ways else 3)
        for tokens in map(tuple, [*all_strings(3, 1), *all_strings(4, 4)[seed % 5 :: 5]]):
            expected = fewest_repairs(tokens, words, clashes_in)
            assert repairs_found(engine, tokens) == expected, (seed, tokens)
            seen[expected] += 1
    assert min(seen[count] for count in range(4)) >= 10, seen


def random_feature_grammar(seed):
    """No cycles or empty rules, so that the trees can be listed. Each word has a category of its own as well."""
    rng = random.Random(seed)

    def category(name, values):
        value = rng.choice(values)
        return Category(name, (("num", value),) if value else ())

    rules = {(category(name, ["sg", "pl"]), (Word(rng.choice("abc")),)): 0.2 for name in "AABB"}
    for name in "SSAB":
        rhs = tuple(category(rng.choice("AB"), ["?n", "?n", "?n", "sg", "pl"]) for _ in range(2))
        rules[category(name, ["?n", "sg", "pl", None]), rhs] = 0.2
    return Grammar(Category("S"), tuple(Rule(*sides, weight) for sides, weight in rules.items()))


def clash_counter(grammar):
    """A clash is a node that keeps its number back. A `?` stands for a missing or reclassed word: any word at all."""

    @cache
    def built(name, tokens):
        found = {}
        for lhs, rhs, *_ in (rule for rule in grammar.rules if rule.lhs.name == name):
            own = dict(lhs.features).get("num")
            if isinstance(rhs[0], Word):
                found |= {own: 0} if tokens in ((rhs[0].text,), ("?",)) else {}
                continue
            for split in range(1, len(tokens)):
                halves = built(rhs[0].name, tokens[:split]).items(), built(rhs[1].name, tokens[split:]).items()
                for children in itertools.product(*halves):
                    pairs = [(each.features[0][1], value) for each, (value, _) in zip(rhs, children, strict=True)]
                    bound = {value for asked, value in pairs if asked == "?n" and value}
                    if len(bound) < 2 and all(asked == "?n" or value in (asked, None) for asked, value in pairs):
                        value = next(iter(bound), None) if own == "?n" else own
                        found[value] = min(found.get(value, 3), sum(clashes for _, clashes in children))
        return found | {None: min(found.get(None, 3), min(found.values()) + 1)} if found else {}

    return lambda tokens: min(built("S", tokens).values(), default=3)


def test_with_features():
    kinds = Counter()
    for seed in range(40):
        grammar = random_feature_grammar(seed)
        engine, clashes_in, rng = Engine(grammar), clash_counter(grammar), random.Random(seed)
        words = sorted({rule.rhs[0].text for rule in grammar.rules if len(rule.rhs) == 1})
        for tokens in (tuple(rng.choices(words, k=length)) for length in (1, 2, 2, 3, 3, 4, 4, 5, 6)):
            expected = fewest_repairs(tokens, ["?"], clashes_in)
            assert repairs_found(engine, tokens) == expected, (seed, tokens)
            if expected in (1, 2):
                kinds.update(repair.kind for repair in find_nearest(engine, engine.parse(list(tokens))).repairs)
    assert len(kinds) == 4, kinds
