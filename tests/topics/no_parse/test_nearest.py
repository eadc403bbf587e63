import json
import pickle

import pytest

import pcyk
from pcyk.engine.parser import Engine
from pcyk.grammar.model import Category, Grammar, Rule, Word
from pcyk.grammar.reading import read_grammar
from pcyk.limits import Limits
from pcyk.topics.no_parse.diagnosis import diagnose
from pcyk.topics.no_parse.nearest import find_nearest
from tests.reference import all_strings, engine_for, random_grammar

PLAIN = "S -> NP VP\nNP -> Det N\nVP -> V NP\nDet -> the\nN -> dog | cat\nV -> saw\n"
LEMMAS = """
rules: |
  S -> NP[num=?n] VP[form=fin, num=?n]
  NP[num=?n] -> Det N[num=?n] [0.7] | N[num=?n, +mass] [0.3]
  VP[form=?f, num=?n] -> V[takes=nothing, form=?f, num=?n] | V[takes=np, form=?f, num=?n] NP
  VP[form=?f, num=?n] -> V[takes=np_np, form=?f, num=?n] NP NP
  VP[form=fin, num=sg] -> Aux VP[form=pass]
  Det -> the
  Aux -> was
paradigms:
  noun:
    spellings:
      pl: -s
    forms:
      both: lemma[num=sg, -mass] | pl[num=pl, +mass]
      one: lemma[num=sg, +mass]
    classes:
      count: N
      mass: N one
  verb:
    spellings:
      s: -s
      past: -ed
      en: past
    forms:
      active: s[form=fin, num=sg] | lemma[form=fin, num=pl] | past[form=fin]
      passive: en[form=pass]
    classes:
      alone: V[takes=nothing]
      np: V[takes=np] | V[takes=nothing] passive
      np_np: V[takes=np_np]
lemmas:
  noun:
    dog: count
    talk: count
    water: mass
  verb:
    bark: alone
    lick: np
    give: np_np past=gave en=given
"""


def no_parse(text, sentence):
    return pcyk.Parser(pcyk.loads(text)).parse(sentence).diagnosis().to_json()


def repairs(text, sentence):
    return no_parse(text, sentence)["nearest"][0]["repairs"]


@pytest.mark.parametrize(
    ("sentence", "kind", "span", "line"),
    [
        ("the dog saw cat", "missing_word", [3, 3], "NP -> N"),
        ("the dog saw the the cat", "extra_word", [4, 5], "NP -> Det Det N"),
        ("the dog saw the saw", "word_class", [4, 5], "N -> 'saw'"),
        ("the wug saw the cat", "word_class", [1, 2], "N -> 'wug'"),
    ],
)
def test_each_kind_in_a_plain_grammar(sentence, kind, span, line):
    [repair] = repairs(PLAIN, sentence)
    assert (repair["kind"], repair["span"], repair["add"]) == (kind, span, {"line": line, "paradigm": None})
    assert pcyk.Parser(pcyk.loads(PLAIN + line)).parse(sentence)


@pytest.mark.parametrize(
    ("sentence", "words", "paradigm", "line"),
    [
        ("the dog gave the talk", 'does not list "gave" with an object alone', "verb", "give: np"),
        ("the dog licked", 'does not list "licked" with nothing after it', "verb", "lick: alone"),
        ("the dog was barked", 'does not list "barked" as a passive participle', "verb", "bark: np"),
        ("the dogs watered the talk", '"watered" would fit as a V', "verb", "water: np"),
        ("the dogs talk", 'does not list "talk" as a V, only as N', "verb", "talk: alone"),
    ],
)
def test_a_gap_in_the_lexicon_is_the_grammars_and_its_line_mends_it(sentence, words, paradigm, line):
    [repair] = repairs(LEMMAS, sentence)
    assert words in repair["description"]
    assert (repair["kind"], repair["add"]) == ("word_class", {"line": line, "paradigm": paradigm})
    mended = LEMMAS.replace("  verb:\n    bark", "  verb: |\n    bark") + f"    {line}\n"
    assert pcyk.Parser(pcyk.loads(mended)).parse(sentence)


def test_a_clash_marks_both_words_and_offers_no_line():
    [repair] = repairs(LEMMAS, "the dogs barks")
    assert '"dogs" is plural, "barks" is singular' in repair["description"]
    assert repair["nodes"] == [{"label": "N", "span": [1, 2]}, {"label": "V", "span": [2, 3]}]
    assert (repair["span"], repair["add"]) == ([1, 3], None)


def test_no_one_is_told_to_make_a_function_word_a_noun():
    assert [repair["add"] for repair in repairs(LEMMAS, "the was barks")] == [None]


def test_two_repairs_and_no_more():
    data = no_parse(PLAIN, "dog saw cat")
    assert data["nearest"][0]["tree"] == "(S (NP (Det ) (N dog)) (VP (V saw) (NP (Det ) (N cat))))"
    assert no_parse(PLAIN, "dog cat")["nearest"] == []


def test_no_weight_outbids_a_repair():
    engine = engine_for("S -> A [1e-200] | B B B [1.0]; A -> C C [1e-200] | D [1.0]; B -> x; C -> x; D -> y y y y y")
    [repair] = find_nearest(engine, engine.parse("x")).repairs
    assert repair.category.name == "C"


def test_of_equally_few_repairs_the_likeliest_tree_wins():
    for likely, rare in ("AB", "BA"):
        [repair] = repairs(f"S -> {likely} N [0.9] | {rare} N [0.1]\nA -> a [1]\nB -> b [1]\nN -> n [1]", "n")
        assert repair["nodes"] == [{"label": likely, "span": [0, 0]}]


def test_the_rule_for_a_single_repair_mends_it_in_random_grammars():
    mended = 0
    for seed in range(30):
        grammar = random_grammar(seed, empty=False, helpers=seed % 2 == 0)
        engine = Engine(grammar)
        for tokens in all_strings(3, 1):
            nearest = None if (forest := engine.parse(tokens)).has_parse else find_nearest(engine, forest)
            if nearest and len(nearest.repairs) == 1 and nearest.repairs[0].addition:
                lhs, _, *rhs = nearest.repairs[0].addition.line.split()
                symbols = tuple(Word(each.strip("'")) if each[0] == "'" else Category(each) for each in rhs)
                rules = (*grammar.rules, Rule(Category(lhs), symbols, 0.1))
                assert Engine(Grammar(grammar.start, rules)).parse(tokens).has_parse, (seed, tokens)
                mended += 1
    assert mended > 50


def test_a_phrase_is_offered_with_its_readings():
    rules = "S -> 'the' Nom V\nNom -> Nom Nom | 'small' | 'animal' | 'hospital'\nV -> 'closed'"
    phrase = no_parse(rules, "small animal hospital")["phrase"]
    assert (phrase["label"], {each["tree"] for each in phrase["readings"]}) == (
        "Nom",
        {
            "(Nom (Nom (Nom small) (Nom animal)) (Nom hospital))",
            "(Nom (Nom small) (Nom (Nom animal) (Nom hospital)))",
        },
    )


def test_it_is_never_passed_off_as_a_parse(cli):
    status, out, _ = cli("parse", "telescope", "I saw man", "--format", "json")
    data = json.loads(out)
    assert (status, data["count"], data["parses"], len(data["no_parse"]["nearest"])) == (1, 0, [], 1)
    assert cli("parse", "telescope", "I saw man", "--format", "brackets")[:2] == (1, "()\n")
    assert "*Det" in cli("parse", "telescope", "I saw man").out


def test_a_brief_diagnosis_does_not_compile_the_whole_grammar():
    engine = Engine(read_grammar(LEMMAS))
    assert diagnose(engine, engine.parse("the dogs barks"), brief=True).pieces
    assert "compiled" not in vars(engine)


def test_a_search_that_would_pass_the_memory_limit_leaves_the_rest_of_the_diagnosis():
    rules = "S -> a S b | a b\n" + "".join(f"X{n} -> c\n" for n in range(100))
    tokens = ["a"] * 31 + ["b"] * 29
    found = [Engine(read_grammar(rules), limits) for limits in (Limits(), Limits(memory=3))]
    roomy, tight = (diagnose(engine, engine.parse(tokens)) for engine in found)
    assert pickle.loads(pickle.dumps(roomy)).nearest.repairs
    assert (tight.nearest, tight.dead_end) == (None, roomy.dead_end)


@pytest.fixture(scope="module")
def english():
    return pcyk.Parser(pcyk.load("english"))


@pytest.mark.parametrize(
    ("sentence", "parts"),
    [
        ("the dogs barks", ['"dogs" is plural, "barks" is singular']),
        ("she have eaten", ['"she" is singular, "have" is plural']),
        ("the key to the cabinets are old", ['"key" is singular, "are" is plural']),
        ("she met a women", ['"a" is singular, "women" is plural']),
        ("him saw she", ['"him" is accusative, but this place needs nominative', '"she" is nominative']),
        ("she has eat", ['"eat" is a base form', "a past participle"]),
        ("he slept the book", ['does not list "slept" with an object alone', "sleep: np"]),
        ("she devoured", ['does not list "devoured" with nothing after it', "devour: alone"]),
        ("the children very happy", ["needs a V", 'after "children"']),
        ("small animal hospital", ["It is not a whole sentence, but it is a Nom"]),
    ],
)
def test_english_mistakes(english, sentence, parts):
    told = " ".join(english.parse(sentence).diagnosis().lines)
    assert all(part in told for part in parts), told
