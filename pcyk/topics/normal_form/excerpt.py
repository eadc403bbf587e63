"""A small grammar cut from a large one: the rules that one sentence's trees show."""

from pcyk.cnf.step import equally_likely
from pcyk.engine.forest import Forest
from pcyk.engine.tree import Leaf
from pcyk.errors import InputError, Problem
from pcyk.grammar.model import Category, Grammar, Rule, Word

MOST_TREES = 20


def rules_used(grammar: Grammar, forest: Forest) -> Grammar:
    """Without features and helpers, and so without weights, which belong to rules that have them."""
    if not forest.has_parse:
        raise InputError(Problem("The sentence has no parse, and so it uses no rules.", "Give one that parses."))
    trees = [reading.tree for reading in forest.best(MOST_TREES, shares=False)]
    rules = dict.fromkeys(
        Rule(
            Category(node.category.name),
            tuple(
                Word(each.text) if isinstance(each, Leaf) else Category(each.category.name) for each in node.children
            ),
            1.0,
        )
        for tree in trees
        for node in tree.nodes()
    )
    in_order = sorted(rules, key=lambda rule: set(map(type, rule.rhs)) == {Word})
    start, examples = Category(trees[0].category.name), (" ".join(forest.sentence.tokens),)
    tokenize = grammar.tokenize
    return equally_likely(Grammar(start, tuple(in_order), weighted=False, tokenize=tokenize, examples=examples))
