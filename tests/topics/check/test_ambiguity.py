import random

from pcyk.engine.parser import Engine
from pcyk.grammar.model import Grammar
from pcyk.topics.check import ambiguity as check_ambiguity
from pcyk.topics.check.ambiguity import AmbiguitySearch, shortest_ambiguous
from pcyk.topics.check.wording import ambiguity_line
from tests.reference import Reference, all_strings, engine_for, random_grammar


def test_the_sentence_is_as_short_as_brute_force_finds():
    lengths = set()
    for seed in range(90):
        rng, whole = random.Random(seed), random_grammar(seed, empty=seed % 2 == 0, cycles=seed % 3 == 0)
        grammar = Grammar(whole.start, (whole.rules[0], *(rule for rule in whole.rules[1:] if rng.random() < 0.8)))
        shortest = next((len(each) for each in all_strings(4) if Reference(grammar, each).count() > 1), None)
        search = shortest_ambiguous(Engine(grammar), 4)
        if shortest is None:
            assert (search.tokens, search.looked_to) == (None, 4), seed
        else:
            assert len(search.tokens) == shortest, seed
            assert search.count == Reference(grammar, search.tokens).count() > 1
            assert len(search.readings) == 2
        lengths.add(shortest)
    assert lengths == {None, 0, 1, 2, 3, 4}


def test_the_dangling_else():
    search = shortest_ambiguous(engine_for("S -> if C then S | if C then S else S | go; C -> ok"))
    assert " ".join(search.tokens) == "if ok then if ok then go else go"


def test_entries_for_unknown_words_are_not_words():
    assert shortest_ambiguous(engine_for("S -> A | B; A -> '<unk>' | x; B -> '<unk>' | y")).tokens is None


def test_words_with_the_same_rules_are_tried_once():
    nouns = " | ".join(f"n{number}" for number in range(500))
    assert len(shortest_ambiguous(engine_for(f"S -> S and S | N N N; N -> {nouns}")).tokens) == 11


def test_a_search_that_runs_out_says_how_far_it_got(monkeypatch):
    monkeypatch.setattr(check_ambiguity, "MOST_WORK", 1000)
    search = shortest_ambiguous(engine_for("S -> a S | b S | a | b"), 10**9)
    # There are 2**n sentences of n words.
    assert search.ran_out
    assert 6 <= search.looked_to <= 8


def test_a_sentence_that_was_found_is_told_though_the_search_was_cut_short():
    search = AmbiguitySearch(looked_to=0, ran_out=True, tokens=("get", "read"), count=2)
    assert ambiguity_line(search) == 'The grammar is ambiguous: "get read" has 2 readings.'
