import json
import math
from pathlib import Path

import pytest

from pcyk.draw.terminal import Screen
from pcyk.engine.parser import Engine
from pcyk.grammar.reading import load_grammar
from pcyk.topics.ambiguity.choices import AmbiguityFinder, explain_briefly
from pcyk.topics.ambiguity.wording import Wording, explanation_text, short_lines, with_article
from tests.engine.test_known_answers import OWLS
from tests.reference import engine_for

FLAT = (
    "S -> NP VP; NP -> (Det) Adj* N PP* | NP and NP; VP -> V NP PP*; PP -> P NP; "
    "N -> I | men | women | hills | N and N; V -> saw; Det -> the; Adj -> old; P -> on"
)


def points(engine, sentence):
    forest = engine.parse(sentence)
    return [Wording(forest.sentence.tokens).sentence(choice, 9) for choice in AmbiguityFinder(forest).choices]


def test_an_attachment_is_reported_once():
    # The shares are 0.4 and 0.3 out of 0.7.
    assert points(engine_for(OWLS), "owls see owls near owls") == [
        '"near owls" attaches to the VP "see owls" (57%) or the NP "owls" (43%)'
    ]


def test_flat_rules_and_their_helpers_give_the_same_wording():
    assert points(engine_for(FLAT), "I saw the men on hills") == [
        '"on hills" attaches to the NP "the men" (1 tree) or the VP "saw the men" (1 tree)'
    ]


def test_coordination_is_a_grouping():
    (point,) = points(engine_for(FLAT), "I saw old men and women")
    assert point.startswith('"old men and women" is grouped as')
    assert "old [N men and women] (1 tree)" in point
    assert "[NP old men] and women (1 tree)" in point


def test_a_premodifier_attaches_forwards():
    engine = engine_for("NP -> Adj NP | NP and NP | men | women; Adj -> old")
    assert points(engine, "old men and women") == [
        '"old" attaches to the NP "men" (1 tree) or the NP "men and women" (1 tree)'
    ]


def test_word_classes_that_go_together_are_one_choice():
    engine = engine_for("S -> Det N [.75] | Pro V [.25]; Det -> her; Pro -> her; N -> duck; V -> duck")
    text = explanation_text(AmbiguityFinder(engine.parse("her duck")).explanation, Screen())
    assert text.count("(75%)") == 1
    assert "accordingly" in text
    assert "Reading 1 is 3 times as likely" in text
    assert "Only reading 2 uses S -> Pro V [0.25]" in text


def test_features_do_not_split_a_constituent():
    engine = engine_for("S -> NP V [1]; NP[n=?n] -> N[n=?n]; N[n=sg] -> sheep; N[n=pl] -> sheep; V -> slept")
    explanation = AmbiguityFinder(engine.parse("sheep slept"))
    assert {fact: (round(share, 9), trees) for fact, share, trees in explanation.constituents}["NP", 0, 1] == (1, 2)
    assert short_lines(explain_briefly(explanation.forest)) == ['"sheep" is an N[n=sg] or an N[n=pl]']


def test_the_place_of_an_empty_constituent():
    engine = engine_for("S -> say VP[-gap] PP [.6] | say VP[+gap] [.4]; VP[-gap] -> left; VP[+gap] -> left PP; PP -> ε")
    assert short_lines(explain_briefly(engine.parse("say left"))) == [
        'an empty PP stands in the S "say left" or in the VP "left"'
    ]


def test_a_constituent_that_repeats_on_a_cycle_counts_once():
    explanation = AmbiguityFinder(engine_for("A -> B [.5] | x [.5]; B -> A").parse("x"))
    assert {fact.name: share for fact, share, _ in explanation.constituents} == pytest.approx({"A": 1, "B": 0.5})
    # The shares are 1/2, 1/4, 1/8, ...
    assert explanation.entropy == pytest.approx(2)


def test_every_one_of_many_independent_choices_is_found():
    engine = engine_for("S -> S W | W; W -> N | V; N -> fish; V -> fish")
    choices = AmbiguityFinder(engine.parse(["fish"] * 35)).choices
    assert sorted(choice.start for choice in choices) == list(range(35))
    assert {option.trees for choice in choices for option in choice.options} == {2**34}


def test_over_a_billion_trees_fit_on_one_screen():
    forest = Engine(load_grammar("telescope")).parse("I saw the man" + " with a telescope" * 18)
    assert forest.count > 10**9
    assert len(explanation_text(AmbiguityFinder(forest).explanation, Screen()).splitlines()) <= 32


@pytest.mark.parametrize("expected", ["an NP", "a VP", "an Adj", "a Noun", "an N", "a Det", "an S", "an N'"])
def test_articles(expected):
    assert with_article(expected.split()[1]) == expected


def test_json(cli):
    Path("owls.txt").write_text(OWLS.replace("; ", "\n"))
    report = json.loads(cli("explain", "owls.txt", "owls see owls near owls", "--format", "json").out)
    (choice,) = report["choices"]
    assert (choice["words"], choice["span"], choice["kind"]) == ("near owls", [3, 5], "attachment")
    assert [(each["trees"], each["share"]) for each in choice["options"]] == [(1, pytest.approx(n / 7)) for n in (4, 3)]
    assert {"label": "NP", "span": [2, 5], "share": pytest.approx(3 / 7), "trees": 1} in report["constituents"]
    assert report["entropy"] == pytest.approx(-sum(n / 7 * math.log2(n / 7) for n in (3, 4)))


def test_no_parse(cli):
    outcome = cli("explain", "telescope", "saw I", "--format", "json")
    assert (outcome.status, json.loads(outcome.out)["choices"]) == (1, [])


def test_a_hidden_start_symbol_is_no_constituent():
    assert points(engine_for("_s -> a [0.25] | A [0.75]; A -> a"), "a") == ['"a" is an A (75%) or not an A (25%)']


@pytest.mark.parametrize("stop", [1e-3, 1e-5, 1e-7])
def test_entropy_where_a_cycle_weighs_nearly_one(stop):
    weights = [0.5, 0.5 - stop, stop]
    forest = engine_for("S -> S [{}] | A [{}] | a [{}]; A -> S".format(*weights)).parse("a")
    # The same choice is made 1 / stop times on average.
    assert AmbiguityFinder(forest).entropy == pytest.approx(-sum(w * math.log2(w) for w in weights) / stop, rel=1e-4)


def test_entropy_is_infinite_where_trees_have_no_average_size():
    assert AmbiguityFinder(engine_for("S -> S S [0.5] | ε [0.5]").parse("")).entropy == math.inf


def test_a_narrow_screen_puts_the_figures_under_their_option():
    forest = engine_for(OWLS).parse("owls see owls near owls near owls")
    lines = explanation_text(AmbiguityFinder(forest).explanation, Screen(width=40)).splitlines()
    assert max(map(len, lines)) <= 40
    assert lines[lines.index('    the VP "see owls near owls"') + 1].split()[:2] == ["2", "trees"]


def test_what_follows_attaches_and_not_the_auxiliary_before_it():
    engine = engine_for("VP -> Aux VP | VP Adv | V | V Adv; Aux -> could; V -> leave; Adv -> early")
    assert [each.split()[0] for each in points(engine, "could leave early") if "attaches" in each] == ['"early"']
    engine = engine_for("VP -> V VP Adv | V VP | Aux VP | V | V Adv; Aux -> could; V -> leave | ask; Adv -> early")
    assert [each.partition(" to ")[0] for each in points(engine, "ask could leave early")] == ['"early" attaches']


@pytest.mark.parametrize(
    ("rules", "sides"),
    [
        ("S -> N[k=a] V [.6] | N[k=b] V [.4]; N[k=a] -> x; N[k=b] -> x", ["S -> N[k=a] V", "S -> N[k=b] V"]),
        ("S -> _a V [.6] | _b V [.4]; _a -> N; _b -> N; N -> x", ["S -> N V (_a, line 2)", "S -> N V (_b, line 3)"]),
    ],
)
def test_a_rule_that_both_readings_use_shows_what_differs(rules, sides):
    comparison = AmbiguityFinder(engine_for(rules + "; V -> y").parse("x y")).comparison
    assert [[use.text for use in uses] for uses in comparison[1:]] == [[side] for side in sides]
    assert comparison.log_ratio == pytest.approx(math.log(0.6 / 0.4))


def test_a_long_share_keeps_clear_of_the_count():
    forest = engine_for(OWLS.replace("[.3]", "[.00001]")).parse("owls see owls near owls")
    assert "tree  >99.9%" in explanation_text(AmbiguityFinder(forest).explanation, Screen())
