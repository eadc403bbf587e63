import math
from itertools import combinations

import pytest

from pcyk.draw.labels import full_label
from pcyk.draw.tree_notation import penn
from pcyk.engine.parser import Engine
from pcyk.grammar.reading import load_grammar, read_grammar
from pcyk.topics.ambiguity import narrowing
from pcyk.topics.ambiguity.choices import AmbiguityFinder
from pcyk.topics.ambiguity.facts import facts_of
from pcyk.topics.ambiguity.narrowing import UNRANKED, keep

OWLS = "S -> NP VP\nVP -> V NP [.6] | VP PP [.4]\nNP -> NP PP [.3] | owls [.7]\nPP -> P NP\nV -> see\nP -> near"


def options_of(forest):
    return [option for choice in AmbiguityFinder(forest).choices for option in choice.options]


def trees(readings):
    return sorted(penn(reading.tree, full_label) for reading in readings)


@pytest.mark.parametrize(
    ("grammar", "sentence"),
    [
        ("telescope", "I saw the man on the hill with the telescope in the park"),
        ("telescope", "I saw [the man on the hill with the telescope] in the park"),
        ("time-flies", "time flies like an arrow"),
        ("english", "old men and women saw her duck in the park"),
        ("hopcroft", "aaaaa"),
    ],
)
@pytest.mark.parametrize("most_ranked", [1, 500])
def test_it_keeps_what_a_filter_over_all_readings_keeps(grammar, sentence, most_ranked, monkeypatch):
    monkeypatch.setattr(narrowing, "MOST_RANKED", most_ranked)
    forest = Engine(load_grammar(grammar)).parse(sentence)
    everything, options = list(forest.readings()), options_of(forest)
    assert len(options) > 1
    for picked in [*combinations(options, 1), *list(combinations(options, 2))[::3]]:
        expected = [
            each for each in everything if all(option.condition.holds(facts_of(each.tree).facts) for option in picked)
        ]
        kept = keep(forest, picked, 1000)
        assert trees(kept.readings) == trees(expected)
        assert (kept.trees, kept.has_more, kept.stopped_early) == (len(expected), False, False)
        assert [each.share for each in kept.readings] == pytest.approx([each.share for each in expected])
        assert [each.rank for each in kept.readings] == [
            each.rank if each.rank <= most_ranked else UNRANKED for each in expected
        ]


def test_a_rare_attachment_is_found_among_742_900_readings():
    forest = Engine(read_grammar(OWLS)).parse("owls see owls" + " near owls" * 12)
    rarest = min((option for option in options_of(forest) if option.condition.wanted), key=lambda option: option.share)
    kept = keep(forest, [rarest], 4)
    assert len(kept.readings) == 4 and kept.has_more and not kept.stopped_early
    assert all(rarest.condition.holds(facts_of(reading.tree).facts) for reading in kept.readings)


def test_a_search_that_gives_up_says_so(monkeypatch):
    monkeypatch.setattr(narrowing, "MOST_RANKED", 1)
    monkeypatch.setattr(narrowing, "MOST_SEARCHED", 2)
    forest = Engine(read_grammar(OWLS)).parse("owls see owls" + " near owls" * 5)
    option = max(options_of(forest), key=lambda option: option.trees)
    kept = keep(forest, [option], 10)
    assert kept.stopped_early and len(kept.readings) < kept.trees == option.trees


def test_infinitely_many_readings_are_no_obstacle():
    forest = Engine(load_grammar("parens")).parse("()()()")
    for option in options_of(forest)[:2]:
        kept = keep(forest, [option], 3)
        assert (len(kept.readings), kept.trees, kept.has_more) == (3, math.inf, True)
