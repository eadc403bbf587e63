"""The textbook algorithms and the engine, held to each other on seeded random grammars with many ties."""

import itertools
import math
import random
from collections import Counter

import pytest

from pcyk import textbook
from pcyk.engine.parser import Engine
from pcyk.engine.tree import Leaf
from pcyk.grammar.reading import load_grammar, read_grammar

pytestmark = pytest.mark.filterwarnings("ignore:The grammar has no word")

MOST_TREES_LISTED = 300
for_each_seed = pytest.mark.parametrize("seed", range(30))


def close(expected):
    return pytest.approx(expected, rel=1e-9, abs=0)


def random_case(seed):
    """A grammar for each parser, and sentences: three that it derives, and three of random words."""
    rng = random.Random(seed)
    categories = "SABC"[: rng.randint(2, 4)]
    pairs = {each: rng.sample(list(itertools.product(categories, repeat=2)), rng.randint(1, 3)) for each in categories}
    lexicon = {each: rng.sample("abc", rng.randint(1, 2)) for each in categories}
    lines = []
    for parent in categories:
        sides = [*map(" ".join, pairs[parent]), *lexicon[parent]]
        counts = [rng.choice([1, 1, 2, 5]) for _ in sides]
        lines += [f"{parent} -> {side} [{count / sum(counts)}]" for side, count in zip(sides, counts, strict=True)]

    def derive(category, length):
        if length == 1:
            return [rng.choice(lexicon[category])]
        (left, right), split = rng.choice(pairs[category]), rng.randrange(1, length)
        return derive(left, split) + derive(right, length - split)

    sentences = [derive("S", length) for length in (4, 5, 8)] + [rng.choices("abc", k=length) for length in (1, 3, 6)]
    return textbook.loads("\n".join(lines)), Engine(read_grammar("\n".join(lines))), sentences


def as_tuples(node):
    return node.text if isinstance(node, Leaf) else (node.category.name, *map(as_tuples, node.children))


def rule_of(node):
    return (
        node.category.name,
        *(each.text if isinstance(each, Leaf) else each.category.name for each in node.children),
    )


@for_each_seed
def test_count_and_sum(seed):
    grammar, engine, sentences = random_case(seed)
    for words in sentences:
        forest = engine.parse(words)
        assert textbook.count_trees(grammar, words) == forest.count
        assert textbook.sentence_probability(grammar, words) == close(math.exp(forest.log_total))


@for_each_seed
def test_best_and_k_best(seed):
    grammar, engine, sentences = random_case(seed)
    k = 2 + seed % 9
    for words in sentences:
        # Trees that tie may come in any order, so list the engine's until the ties with the kth are over.
        listed, expected = {}, []
        for reading in engine.parse(words).readings():
            probability = math.exp(reading.log_prob)
            if len(expected) < k:
                expected.append(probability)
            elif probability != close(expected[-1]):
                break
            listed[as_tuples(reading.tree)] = probability

        ranking = textbook.k_best(grammar, words, k)
        assert [probability for probability, _ in ranking] == close(expected)
        assert [listed[tree] for _, tree in ranking] == close(expected)
        assert len({tree for _, tree in ranking}) == len(expected)

        probability, tree = textbook.best_parse(grammar, words)
        if expected:
            assert [probability, listed[tree]] == close([expected[0]] * 2)
        else:
            assert (probability, tree) == (0, None)


@for_each_seed
def test_posteriors_and_expected_counts_add_up_the_listed_trees(seed):
    grammar, engine, sentences = random_case(seed)
    few = [words for words in sentences if engine.parse(words).count <= MOST_TREES_LISTED]
    assert sentences[0] in few
    for words in few:
        posteriors, counts = Counter(), Counter()
        for reading in engine.parse(words).readings():
            for node in reading.tree.nodes():
                posteriors[node.start, node.end, node.category.name] += reading.share
                counts[rule_of(node)] += reading.share
        assert textbook.span_posteriors(grammar, words) == close(dict(posteriors))
        assert textbook.expected_counts(grammar, words) == close(dict(counts))


@pytest.mark.parametrize("seed", range(10))
def test_a_round_never_makes_the_sentences_less_probable(seed):
    grammar, _, sentences = random_case(seed)
    likelihoods = []
    for _ in range(4):
        likelihoods.append(sum(math.log(textbook.sentence_probability(grammar, words)) for words in sentences[:3]))
        grammar = textbook.reestimate(grammar, sentences[:3])
    assert likelihoods[1] > likelihoods[0]
    assert all(later > earlier - 1e-9 for earlier, later in itertools.pairwise(likelihoods))


@pytest.mark.parametrize("name", ["telescope", "time-flies", "parens", "french"])
def test_what_pcyk_cnf_writes_loads_and_keeps_the_probabilities(name, cli):
    assert cli("cnf", name, "-o", "normal.yaml").status == 0
    grammar, engine = textbook.load("normal.yaml"), Engine(load_grammar(name))
    forests = [engine.parse(example) for example in engine.grammar.examples]
    assert any(forest.has_parse for forest in forests)
    for forest in forests:
        words = [matches[0] for matches in forest.sentence.matches]
        probability = textbook.sentence_probability(grammar, words)
        assert (probability > 0) == forest.has_parse
        if forest.weighted:
            assert probability == close(math.exp(forest.log_total))
