"""`mark` against listings of all the trees: pcyk's own for ranks, and the naive parser's for what is licensed."""

import random
from collections import Counter

import pytest

from pcyk.draw.labels import full_label
from pcyk.draw.tree_notation import penn, square
from pcyk.draw.tree_reader import read_tree
from pcyk.engine.parser import Engine
from pcyk.grammar.reading import load_grammar
from pcyk.topics.mark.verdict import mark_tree
from tests.reference import Reference, all_strings, as_reference_tree, random_grammar, subtrees

MOST_TREES = 150


def mark(engine, text):
    return mark_tree(engine, read_tree(text).root)


def spoken(tree):
    """(label, children), without empty constituents."""
    children = (
        child if isinstance(child, str) else spoken(child)
        for child in tree[3]
        if child[1:2] != child[2:3] or isinstance(child, str)
    )
    return (tree[0].name, tuple(children))


def typed(tree):
    return tree if isinstance(tree, str) else f"[{tree[0]} {' '.join(map(typed, tree[1]))}]"


def spans(tree, start=0):
    found, end = Counter(), start
    for child in tree[1]:
        below, end = (Counter(), end + 1) if isinstance(child, str) else spans(child, end)
        found += below
    return found + Counter([(tree[0], start, end)]), end


def changed(tree, labels):
    """Every tree with one node relabelled, taken out or put in."""
    label, children = tree
    yield from ((other, children) for other in labels if other != label)
    for at, child in enumerate(children):
        for end in range(at + 1, len(children) + 1):
            yield from ((label, (*children[:at], (other, children[at:end]), *children[end:])) for other in labels)
        if not isinstance(child, str):
            yield (label, (*children[:at], *child[1], *children[at + 1 :]))
            yield from ((label, (*children[:at], each, *children[at + 1 :])) for each in changed(child, labels))


@pytest.mark.parametrize("seed", range(60))
def test_every_listed_tree_is_licensed_with_its_rank(seed):
    engine = Engine(random_grammar(seed, empty=seed % 2, cycles=seed % 3 == 0, helpers=seed % 4 < 2))
    for tokens in random.Random(seed).sample(all_strings(4, 1), 5):
        listed = [penn(reading.tree) for reading in engine.parse(tokens).best(12)]
        for text in listed:
            verdict = mark(engine, text)
            # Helpers can make two readings look the same.
            assert (verdict.is_licensed, verdict.rank, verdict.faults) == (True, listed.index(text) + 1, ()), text


@pytest.mark.parametrize("seed", range(60))
def test_a_changed_tree_is_licensed_just_when_it_is_listed(seed):
    grammar = random_grammar(seed, empty=seed % 2, cycles=False, helpers=seed % 4 < 2)
    engine, rng = Engine(grammar), random.Random(seed)
    labels = sorted({rule.lhs.name for rule in grammar.rules} - {"_h"})
    for tokens in rng.sample(all_strings(4, 1), 6):
        reference = Reference(grammar, tokens)
        if not 0 < reference.count() <= MOST_TREES:
            continue
        listed = dict.fromkeys(spoken(tree) for _, tree in reference.trees())
        model = rng.choice(list(listed))
        variants = list(changed(model, labels))
        for tree in [model, *rng.sample(variants, min(8, len(variants))), *[t for t in variants if t in listed][:3]]:
            verdict = mark(engine, typed(tree))
            assert verdict.is_licensed == (tree in listed), typed(tree)
            # Without features, some one node is to blame.
            assert bool(verdict.faults) != verdict.is_licensed and "whole" not in [f.kind for f in verdict.faults]
            # Two labels in the other order over one span count as a difference here, but not in a count of spans.
            own = spans(tree)[0]
            least = min(((own - spans(each)[0]) + (spans(each)[0] - own)).total() for each in listed)
            distance = sum(bool(each.drawn) + bool(each.wanted) for each in verdict.differences)
            has_chain = len({span[1:] for span in own}) < own.total()
            assert distance >= least if has_chain else distance == least, typed(tree)


@pytest.mark.parametrize("seed", range(30))
def test_a_triangle_stands_for_the_best_tree_that_has_its_phrase(seed):
    engine, rng = Engine(random_grammar(seed, empty=False, cycles=False)), random.Random(seed)

    def folded(tree, place):
        if isinstance(tree, str):
            return tree
        if (tree[0].name, *tree[1:3]) == place:
            return f"[^{place[0]} {' '.join(tokens[place[1] : place[2]])}]"
        return f"[{tree[0].name} {' '.join(folded(child, place) for child in tree[3])}]"

    for tokens in rng.sample(all_strings(5, 3), 6):
        if trees := [as_reference_tree(reading.tree) for reading in engine.parse(tokens).best(30)]:
            category, start, end, _ = rng.choice(list(subtrees(tree := rng.choice(trees))))
            texts = [folded(each, (category.name, start, end)) for each in trees]
            text = texts[trees.index(tree)]
            assert mark(engine, text).rank == texts.index(text) + 1, text


@pytest.mark.parametrize("name", ["english", "french", "japanese", "arithmetic", "parens", "meanings", "while"])
def test_the_trees_of_bundled_grammars(name):
    engine = Engine(load_grammar(name))
    for sentence in engine.grammar.examples[:4]:
        readings = engine.parse(sentence).best(4)
        for notation in (penn, square):
            listed = [notation(reading.tree, full_label) for reading in readings]
            assert [mark(engine, text).rank for text in listed] == [listed.index(text) + 1 for text in listed]
            assert all(mark(engine, notation(reading.tree)).is_licensed for reading in readings)
