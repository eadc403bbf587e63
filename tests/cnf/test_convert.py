import math
import random
from dataclasses import replace

import nltk
import pytest

from pcyk.cnf.convert import STEPS, convert, faults, read_order
from pcyk.cnf.forecast import foreseen_refusal
from pcyk.engine.parser import Engine
from pcyk.errors import GrammarError, InputError, LimitError
from pcyk.grammar.analysis import categories, rules_by_lhs
from pcyk.grammar.model import Category, Role, Word
from pcyk.grammar.reading import load_grammar, read_grammar
from pcyk.limits import Limits
from pcyk.topics.normal_form.wording import grammar_text
from tests.reference import Reference, all_strings, catalan, probability_of_pairs, random_grammar

TWENTY_NULLABLE = "; ".join(["X -> " + " ".join(f"N{n}" for n in range(20)), *(f"N{n} -> w{n} | ε" for n in range(20))])


def grammar_of(text):
    return read_grammar(text.replace("; ", "\n"))


def printed(grammar, notation="yaml"):
    return read_grammar(grammar_text(convert(grammar), notation), origin="g.pcfg" if notation == "nltk" else "")


def probability(grammar, sentence):
    return math.exp(Engine(grammar).parse(sentence).log_total)


def found(conversion, kind):
    return {category.name for category in next(s.step.found[kind] for s in conversion.stages if kind in s.step.found)}


def texts(grammar):
    return sorted(map(str, grammar.rules))


def assert_strict(grammar):
    for rule in grammar.rules:
        assert 0 < rule.weight <= 1
        if rule.rhs:
            assert [type(symbol) for symbol in rule.rhs] in ([Word], [Category, Category])
        else:
            assert rule.lhs == grammar.start
            assert not any(grammar.start in other.rhs for other in grammar.rules)


def with_sums(grammar, total):
    return replace(grammar, rules=tuple(r._replace(weight=min(1.0, r.weight / 0.9 * total)) for r in grammar.rules))


def test_unproductive_symbols():
    conversion = convert(
        grammar_of(
            "stmt -> id := id | while ( expr ) stmt; expr -> term + term; term -> factor * factor; factor -> ( expr )"
        )
    )
    assert found(conversion, "unproductive") == {"expr", "term", "factor"}
    assert texts(conversion.stages[0].step.grammar) == ["stmt -> 'id' ':=' 'id'"]


def test_unreachable_symbols():
    text = (
        "program -> stmt | stmt program; stmt -> assignment; assignment -> expr = expr; "
        "ifStmt -> if ( expr ) stmt else stmt; expr -> id"
    )
    assert found(convert(grammar_of(text)), "unreachable") == {"ifStmt"}


def test_nullable_symbols():
    grammar = read_grammar(
        "program -> seq\nseq -> stmt | stmt ';' seq\nstmt -> ε | assignment | block\n"
        "block -> { seq }\nassignment -> id = id"
    )
    assert found(convert(grammar, order=["empty"]), "nullable") == {"program", "seq", "stmt"}
    engine = Engine(printed(grammar))
    accepted = [engine.parse(text.split()).has_parse for text in ("{ }", ";", "", "{ id = id ; }", "{")]
    assert accepted == [True, True, True, True, False]


def test_the_order_of_the_clean_up_matters():
    grammar = grammar_of("S -> B C | ε; C -> D; D -> a; R -> r; B -> B B")
    assert texts(convert(grammar, order=["unproductive", "unreachable"]).last) == ["S -> ε"]
    assert texts(convert(grammar, order=["unreachable", "unproductive"]).last) == ["C -> D", "D -> 'a'", "S -> ε"]


def test_binarizing_first_avoids_the_blow_up():
    grammar = grammar_of(TWENTY_NULLABLE)
    assert len(convert(grammar).result.rules) < 2 * 20**2
    # With a start symbol above it, X keeps no empty rule: 2^20 - 1 rules of X, 20 words, and S with and without X.
    name, error = convert(grammar_of("S -> X end; " + TWENTY_NULLABLE), order=["empty", "binarize"]).stopped
    assert (name, error.suggested) == ("empty", 2**20 - 1 + 20 + 2)


@pytest.mark.parametrize("right_side", ["A A A A", "A B A B A", "A B x A A B", "A x B x A"])
def test_the_blow_up_is_foretold_exactly(right_side):
    grammar = grammar_of(f"S -> X x; X -> {right_side}; A -> a | ε; B -> b | ε")
    size = len(convert(grammar, order=["empty"]).last.rules)
    assert convert(grammar, Limits(rules=size - 1), ["empty"]).stopped[1].suggested == size


def test_removing_empty_rules_brings_unit_rules_back():
    conversion = convert(grammar_of("S -> A B; A -> a | ε; B -> b"), order=["unit", "empty"])
    assert {name: list(map(str, rules)) for name, rules in faults(conversion.last).items()} == {"unit": ["S -> B"]}


def test_parentheses():
    grammar = printed(load_grammar("parens"))
    engine = Engine(grammar)
    counts = {"()()()": 2, "(()()())": 2, "()()()()": 5, "()()()" * 5: catalan(14), "": 1, "(()": 0}
    assert {text: engine.parse(text).count for text in counts} == counts
    assert probability(grammar, "()()()") == pytest.approx(probability_of_pairs(3))


@pytest.mark.parametrize("seed", range(40))
def test_every_step_in_any_order_keeps_each_probability(seed):
    grammar, rng = with_sums(random_grammar(seed), [0.9, 1][seed % 2]), random.Random(seed)
    strings = all_strings(2) + rng.sample(all_strings(3, 3), 1)
    # The naive parser crawls where the empty trees are critical, so the engine measures the proper grammars.
    if seed % 2:

        def measure(each):
            engine = Engine(each)
            return [math.exp(engine.parse(string).log_total) for string in strings]
    else:

        def measure(each):
            return [Reference(each, string).probability() for string in strings]

    conversion = convert(grammar) if seed % 4 < 2 else convert(grammar, order=rng.sample(list(STEPS), len(STEPS)))
    expected = measure(grammar)
    for stage in conversion.stages:
        if stage.step.grammar is not stage.before:
            assert measure(stage.step.grammar) == pytest.approx(expected, rel=1e-6), stage.name


@pytest.mark.parametrize("seed", range(60))
def test_the_printed_form_is_strict_and_keeps_each_probability(seed):
    grammar = with_sums(random_grammar(seed, helpers=seed % 2), [0.9, 1, 1.15][seed % 3])
    before = Engine(grammar)
    expected = [before.parse(string).log_total for string in all_strings(3)]
    try:
        loaded = printed(grammar)
    except GrammarError:
        assert seed % 3 == 2
        assert max(expected) > 0
        return
    assert_strict(loaded)
    after = Engine(loaded)
    assert [after.parse(string).log_total for string in all_strings(3)] == pytest.approx(expected, abs=1e-7)
    if seed % 3 == 1:
        assert not loaded.warnings


@pytest.mark.parametrize("seed", range(30))
def test_merges_are_reported_whenever_trees_are_lost(seed):
    grammar = random_grammar(seed, cycles=False)
    conversion = convert(grammar)
    before, after = Engine(grammar), Engine(conversion.result)
    lost = [before.parse(string).count - after.parse(string).count for string in all_strings(3)]
    assert min(lost) >= 0
    assert max(lost) == 0 or any(stage.step.merges for stage in conversion.stages)


def test_a_merge_names_its_sources():
    conversion = convert(grammar_of("S -> A [0.25] | B [0.5] | x [0.25]; A -> duck; B -> duck; U -> A | B"))
    [(rule, ways)] = [merge for stage in conversion.stages for merge in stage.step.merges]
    assert (str(rule), rule.weight, ways) == ("S -> 'duck'", 0.75, 2)
    assert sorted(map(str, rule.sources)) == ["A -> 'duck'", "B -> 'duck'", "S -> A", "S -> B"]


@pytest.mark.parametrize(
    "text",
    [
        "S -> ε [.4] | ( S ) [.4] | S S [.2]",
        "S -> S S [.5] | ε [.25] | a [.25]",
        "A -> B [.5] | x [.5]; B -> A",
        "S -> E a E; E -> E E [.5] | ε [.5]",
        "S -> N' V; N' -> D N' [.3] | owls [.7]; D -> the [.6] | ε [.4]; V -> hoot",
        "S -> N V; N[num=sg] -> owl [.3] | ε [.1]; N[num=pl] -> owls [.6]; V -> hoot",
    ],
)
def test_a_proper_grammar_comes_out_proper_and_nltk_reads_it(text):
    grammar = grammar_of(text)
    exported = nltk.PCFG.fromstring(grammar_text(convert(grammar), "nltk"))
    for rules in rules_by_lhs(printed(grammar).rules).values():
        assert sum(rule.weight for rule in rules) == pytest.approx(1)
    assert all(len(rule) == 2 or rule.is_lexical() or not rule.rhs() for rule in exported.productions())
    assert printed(grammar).warnings == printed(grammar, "nltk").warnings == ()


def test_nltk_finds_the_textbook_probability_in_the_export():
    exported = nltk.PCFG.fromstring(grammar_text(convert(load_grammar("astronomers")), "nltk"))
    [tree] = nltk.ViterbiParser(exported).parse(["astronomers", "saw", "stars", "with", "ears"])
    assert tree.prob() == pytest.approx(0.0009072)


@pytest.mark.parametrize(
    ("text", "sentence", "expected"),
    [
        ("S -> X X [.1]; X -> A [1] | B [1]; A -> a; B -> a", "a a", 0.4),
        ("S -> X Y [1]; X -> A [1] | B [1]; A -> a; B -> a; Y -> y [.25]", "a y", 0.5),
        ("S -> S X [.5] | s [.1]; X -> A [1] | B [1]; A -> a; B -> a", "s a a", 0.1),
    ],
)
def test_weights_above_one_are_pushed_elsewhere(text, sentence, expected):
    assert probability(printed(grammar_of(text)), sentence) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("S -> A [1] | B [1]; A -> a; B -> a", "weights of at most 1"),
        ("S -> S X [.9] | s [.1]; X -> A [1] | B [1]; A -> a; B -> a", "weights of at most 1"),
        ("A -> B [1] | x [.5]; B -> A", "diverges"),
        ("S -> E a; E -> E E [.9] | ε [.9]", "diverges"),
        ("S -> A [1e-200]; A -> a [1e-200]", "too small"),
    ],
)
def test_weights_that_cannot_be_written_are_reported(text, message):
    with pytest.raises(GrammarError, match=message):
        convert(grammar_of(text))


def test_an_unweighted_grammar_stays_so_and_never_diverges():
    grammar = printed(grammar_of("S -> A* S A* | x; A -> B | ε; B -> A | A A | b"))
    assert not grammar.weighted
    assert Engine(grammar).parse("b x b b").has_parse


def test_an_empty_language_still_loads():
    grammar = grammar_of("S -> a S [1]")
    assert convert(grammar).last.rules == ()
    assert texts(printed(grammar)) == ["S -> S S"]


def test_the_way_that_words_are_read_survives():
    grammar = grammar_of(
        "S -> N V [.9] | Loop [.1]; N -> 'New York' [.5] | new [.3] | <unk> [.2]; V -> sleeps; Loop -> owl Loop"
    )
    expected = {"new york sleeps": 0.45, "York sleeps": 0.18, "cat sleeps": 0.18, "owl sleeps": 0}
    assert {text: probability(printed(grammar), text) for text in expected} == pytest.approx(expected)
    assert printed(load_grammar("arithmetic")).tokenize == "chars"


def test_names_collide_with_nothing():
    grammar = grammar_of(
        "S -> a A B [.2] | T_a A_B [.2] | _h h [.2] | S0 S [.2] | ε [.1] | T_a_A N N^n-sg [.1]; "
        "A -> x; B -> y; T_a -> t; "
        "A_B -> u; _h -> v; h -> w; S0 -> z; T_a_A -> q; N[n=sg] -> r; N^n-sg -> s"
    )
    assert all(category.role is Role.SHOWN for category in categories(convert(grammar).result))
    for notation in ("yaml", "nltk"):
        engine = Engine(printed(grammar, notation))
        accepted = ["a x y", "t u", "v w", "z", "q r s"]
        rejected = ["t x y", "a u", "w v", "q y", "q s r"]
        assert [text for text in accepted + rejected if engine.parse(text).has_parse] == accepted


def test_limits_and_bad_orders():
    with pytest.raises(LimitError):
        _ = convert(grammar_of("A -> B | a; B -> C | b; C -> A | c"), Limits(rules=8)).result
    assert read_order("TERM, bin del,unit") == ("words", "binarize", "empty", "unit")
    for text in ("", "units"):
        with pytest.raises(InputError, match="The steps are"):
            read_order(text)


@pytest.mark.parametrize(
    ("text", "size"),
    [("A -> B | a; B -> C | b; C -> A | c", 9), ("S -> A | B | x; A -> x | y; B -> A | y", 6)],
)
def test_the_refusal_to_copy_unit_rules_gives_the_size_that_works(text, size):
    error = convert(grammar_of(text), Limits(rules=size - 1), ["unit"]).stopped[1]
    assert error.limit == "rules"
    assert len(convert(grammar_of(text), Limits(rules=error.suggested), ["unit"]).last.rules) == error.suggested == size


def test_a_lexicon_of_lemmas_is_refused_early_only_where_the_conversion_would_be():
    text = "rules: |\n  S -> A | B\n  A -> D N\n  D -> the | ε\n  B -> N | A A\n"
    text += "paradigms:\n  noun:\n    spellings: {pl: -s}\n"
    text += "    forms: {all: 'lemma | pl'}\n    classes: {count: N}\nlemmas:\n  noun:\n"
    grammar = read_grammar(text + "".join(f"    {word}: count\n" for word in ("owl", "bat", "moth")))
    copies = 3 * 2 * len("NABS")  # each form of each lemma, under each category
    assert foreseen_refusal(grammar, Limits(rules=copies)) is None
    refusal = foreseen_refusal(grammar, Limits(rules=copies - 1))
    assert convert(grammar, Limits(rules=copies - 1)).stopped[0] == "unit"
    assert convert(grammar, Limits(rules=refusal.suggested)).stopped is None
