"""Lemmas and paradigms, against the same grammars with every form written out."""

import math
import random

import pytest

import pcyk
from pcyk.engine.parser import Engine
from pcyk.grammar.compile.lemmas import spelled_out
from pcyk.grammar.model import STAND_IN
from pcyk.grammar.reading import read_grammar
from pcyk.limits import DEFAULT_LIMITS

GRAMMAR = """\
rules: |
  S -> N[num=?n] V[takes=nothing, num=?n] [0.5] | N[num=?n] V[takes=np, num=?n] N [0.25]
  S -> N[num=?n] V[takes=pp, prep=?p, num=?n] P[prep=?p] N [0.25]
lexicon:
  P[prep=at]: [at]
  P[prep=on]: [on]
paradigms:
  noun:
    spellings:
      pl: -y > -ies after [^aeiou] | -es after [sx] | -s
    forms:
      all: lemma[num=sg] [0.5] | pl[num=pl] [0.5]
    default: -human
    marks:
      person: +human
    classes:
      count: N[human=?human]
  verb:
    spellings:
      s: -s
      past: -~ed after ^[^aeiou]*[aeiou][pt] | -ed
    forms:
      all: s[num=sg] [0.5] | lemma[num=pl] [0.5] | past [0.5]
    values:
      prep: at on
    classes:
      alone: V[takes=nothing]
      np: V[takes=np]
      pp:?prep: V[takes=pp, prep=?prep]
lemmas:
  noun: |
    fly 1: count
    fox 1: count  # a comment
    boy 1: count person
    ice cream 1: count
  verb: |
    hop 2: alone pp:on
    eat 1: np alone past=ate
    hit 1: np past=hit
"""


def parse(sentence, text=GRAMMAR):
    return pcyk.Parser(pcyk.loads(text)).parse(sentence)


@pytest.mark.parametrize(
    ("sentence", "count"),
    [
        ("flies hop", 1),
        ("Foxes hopped on boys", 1),
        ("boy eats ice creams", 1),
        ("fox ate", 1),
        ("flys hop", 0),
        ("boies hop", 0),
        ("flies hops", 0),
        ("flies hoped", 0),
        ("fox eated", 0),
        ("flies hop at boys", 0),
        ("flies hit", 0),
    ],
)
def test_forms_and_classes(sentence, count):
    assert parse(sentence).count == count


def test_a_past_tense_spelled_like_the_present_gives_one_tree():
    assert parse("boys hit flies").count == parse("boy hit flies").count == 1


def test_a_words_weight_is_its_lemmas_times_its_classs_times_its_forms():
    rule, noun = 0.5, 1 / 4 * 0.5
    first_class, second_class = 1 / (1 + 1 / 4), (1 / 4) / (1 + 1 / 4)
    assert math.exp(parse("flies hop").log_prob) == pytest.approx(rule * noun * (2 / 4 * first_class * 0.5))
    assert math.exp(parse("flies eat").log_prob) == pytest.approx(rule * noun * (1 / 4 * second_class * 0.5))


def test_a_mark_sets_a_feature():
    assert parse("boys hop").best()[0].tree_with_features[0].label() == "N[+human, num=pl]"


def test_a_second_line_adds_a_class_and_keeps_the_irregular_forms():
    text = GRAMMAR + "    eat: pp:at\n"
    assert parse("flies ate at boys", text).count == 1
    assert parse("flies eated at boys", text).count == 0


def test_a_lemma_can_be_a_key_and_a_spelling_can_have_a_prefix():
    text = (
        "rules: {S: V}\nparadigms:\n v:\n  spellings: {part: -en > ge-t}\n  forms: {all: part}\n  classes: {weak: V}\n"
    )
    assert parse("gemacht", text + "lemmas:\n v:\n  machen: weak\n").count == 1


def random_lemmas(chance):
    lines = []
    for _ in range(8):
        word = "".join(chance.choices("aptsy", k=chance.randint(1, 3)))
        classes = chance.sample(["alone", "np", "pp:at", "pp:on,at"], chance.randint(1, 3))
        irregular = chance.choice(["", "", f" past={word}", " past=tap,pat", " s=-"])
        lines.append(f"    {word} {chance.randint(1, 9)}: {' '.join(classes)}{irregular}\n")
    return GRAMMAR + "".join(lines)


@pytest.mark.parametrize("seed", range(15))
def test_looking_a_word_up_is_like_writing_every_form_out(seed):
    lazy = read_grammar(random_lemmas(random.Random(seed)))
    full = spelled_out(lazy, DEFAULT_LIMITS)
    one, other = (pcyk.Parser(pcyk.Grammar(grammar)) for grammar in (lazy, full))
    for word in lazy.lemmas.words:
        for sentence in (f"flies {word}", f"fox {word} at boys", f"boys {word} fox"):
            assert one.parse(sentence).count == other.parse(sentence).count
            assert one.parse(sentence).log_prob == pytest.approx(other.parse(sentence).log_prob)
    for rule in lazy.rules:
        if rule.rhs == (STAND_IN,):
            assert rule.weight == pytest.approx(sum(each.weight for each in lazy.lemmas.words_under(rule.lhs)))


def test_every_command_sees_the_words():
    grammar = pcyk.loads(GRAMMAR)
    parser, full = pcyk.Parser(grammar), pcyk.Parser(pcyk.Grammar(spelled_out(read_grammar(GRAMMAR), DEFAULT_LIMITS)))
    assert all(parser.parse(sentence) for sentence in grammar.generate(30, seed=1))
    bits = [
        [word["surprisal"] for word in each.parse("flies hop").surprisal().to_json()["words"]]
        for each in (parser, full)
    ]
    assert bits[0] == pytest.approx(bits[1])
    assert [fault["text"].strip() for fault in grammar.check().to_json()["faults"]] == ["P[prep=at]: [at]"]  # no verb's
    assert '"flies" is plural' in parser.parse("flies hops").explain()
    assert "hopped" in parser.parse("flies hoppd").explain()
    expected = parser.parse("foxes ate ice cream").log_prob
    for copy in (pcyk.loads(grammar.to_yaml()), grammar.cnf().grammar):
        assert pcyk.Parser(copy).parse("foxes ate ice cream").log_prob == pytest.approx(expected)


def test_check_finds_an_ambiguity_among_lemmas():
    found = pcyk.loads(GRAMMAR.replace("boy 1: count person", "sheep 1: count pl=sheep")).check().to_json()
    assert "sheep" in found["ambiguity"]["tokens"]


@pytest.mark.parametrize(
    ("old", "new", "advice"),
    [
        ("hop 2: alone", "hop 2: alnoe", "Did you mean alone?"),
        ("alone pp:on", "alone pp:under", "pp:at"),
        ("alone pp:on", "alone pp", "pp:at"),
        ("past=ate", "pats=ate", "Did you mean past?"),
        ("past=ate", "past=", "past=went"),
        ("fly 1: count", "fly count", "word 20: count"),
        ("fly 1: count", "fly 0: count", "word 20: count"),
        ("fly 1: count", "fly, bee: count", "word 20: count"),
        ("boy 1: count person", "boy 1: person", "count"),
        ("s: -s", "s: add s", "-y > -ies"),
        ("s: -s", "s: -s after a*a*a*b", "-y > -ies"),
        ("| past [0.5]", "| passed [0.5]", "past"),
        ("| past [0.5]", "| past [2]", "[0.7]"),
        ("np: V[takes=np]", "np: V[takes=np] some", "all"),
        ("np: V[takes=np]", "np: later", "Put a class after"),
        ("pp:?prep:", "pp:?other:", "values"),
        ("    marks:", "    mraks:", "Did you mean marks?"),
    ],
)
def test_a_mistake_is_reported_at_its_line(old, new, advice):
    with pytest.raises(pcyk.GrammarError) as caught:
        pcyk.loads(GRAMMAR.replace(old, new))
    [problem] = caught.value.problems
    assert new in problem.text
    assert advice in problem.remedy


def test_mutated_files_give_a_grammar_or_an_error():
    chance, loaded = random.Random(0), 0
    for _ in range(300):
        at = chance.randrange(GRAMMAR.index("paradigms"), len(GRAMMAR))
        text = GRAMMAR[:at] + chance.choice(["", *":|[]?-=, \n#~^*0"]) + GRAMMAR[at + chance.randint(0, 4) :]
        try:
            pcyk.Parser(pcyk.Grammar(read_grammar(text))).parse("flies hop")
            loaded += 1
        except pcyk.PcykError:
            pass
    assert 0 < loaded < 300


@pytest.mark.parametrize("seed", range(5))
def test_the_part_of_the_grammar_that_a_sentence_needs_gives_the_whole_grammars_trees(seed):
    engine = Engine(read_grammar(random_lemmas(random.Random(seed))))
    for word in engine.grammar.lemmas.words:
        narrow = engine.parse(f"flies {word} on ice cream")
        whole = engine.in_whole_grammar(narrow)
        assert len(narrow.compiled.symbols) < len(whole.compiled.symbols)
        assert (narrow.count, narrow.log_total) == (whole.count, pytest.approx(whole.log_total))
