"""Grammar files as courses hand them out. In these tables, " / " is a line break unless the text has a real one."""

import math
import random
import subprocess
import sys
import zipfile
from collections import defaultdict
from xml.sax.saxutils import escape

import pytest

import pcyk
from pcyk.advice import worded
from pcyk.errors import GrammarError, PcykError
from pcyk.grammar.formats.layouts.choice import LAYOUTS
from pcyk.grammar.model import Category, Word
from pcyk.grammar.reading import load_grammar, read_grammar
from tests.grammar.test_reading import mutate


def read(text, name="g.txt", **options):
    return read_grammar(text if "\n" in text else text.replace(" / ", "\n"), origin=name, **options)


def rules(grammar):
    return {str(rule): pytest.approx(rule.weight) for rule in grammar.rules}


def parse(grammar, sentence):
    return pcyk.Parser(pcyk.Grammar(grammar)).parse(sentence)


def kinds(grammar):
    return [warning.kind for warning in grammar.warnings]


def mistakes(text, name="g.txt", **options):
    with pytest.raises(GrammarError) as caught:
        read(text, name, **options)
    return caught.value.problems


WEIGHTED = [
    ("g.txt", "S -> N V 1,0 / N -> moths 0,75 / N -> wasps 0,25 / V -> hum 1,0"),
    ("g.txt", "S -> N V 100% / N -> moths 75% / N -> wasps 25% / V -> hum 100%"),
    ("g.pcfg", "S -> N V 1.0 / N -> moths 0.75 / N -> wasps 0.25 / V -> hum 1.0"),
    ("g.txt", "S -> N V 1 / N -> moths .75 | wasps .25 / V -> hum 1"),
    ("g.txt", "S\t->\tN V\t1.0\r\n\r\nN\t->\t'moths'\t7.5e-1 # most\r\nN\t->\t'wasps'\t1/4\r\nV\t->\t'hum'\t1\r\n"),
    ("g.txt", "S -> N V / N -> moths 0.75 / N -> wasps 0.25 / V -> hum"),
    ("g.pcfg", "# start\nS ; 1.0\n\n# rules\nN -> moths ; 0.75\nN -> wasps ; 0.25\nS -> N V ; 1.0\nV -> hum ; 1.0"),
    ("g.txt", "S->N V:1 / N->moths:0.75 / N->wasps:0.25 / V->hum:1"),
    ("g.txt", "S → N V (1.0) / N → moths (0.75) | wasps (0.25) / V → hum (1.0)"),
    ("g.txt", "// insects / S --> N V, 1.0 / N --> moths, 0.75 / N --> wasps, 0.25 / V --> hum, 1.0"),
    ("g.txt", "S -> N V | 1.0 / N -> moths | 0.75 / N -> wasps | 0.25 / V -> hum | 1.0"),
    ("g.txt", "S => N V <1.0> / N => moths <0.75> / N => wasps <0.25> / V => hum <1.0>"),
    ("g.txt", "S -> N V 0.0 / N -> moths -0.287682072 / N -> wasps -1.386294361 / V -> hum 0.0"),
    ("g.pcfg", "S -> N V [1.0] / N -> moths [0.75] | wasps [0.25] / V -> hum [1.0]"),
    ("g.txt", "S -> N V # 1.0 / N -> moths # 0.75 / N -> wasps # 0.25 / V -> hum # 1.0"),
    ("g.cfg", "# Insects\nS -> N V\t#1\nN -> 'moths'\t#.75\n  | 'wasps' # 0.25 rare\nV -> 'hum'\t#1\n"),
    ("g.txt", "1.0 S -> N V / 0.75 N -> moths / 0.25 N -> wasps / 1.0 V -> hum"),
    ("g.txt", "1.0: S -> N V / 0.75: N -> moths / 0.25: N -> wasps / 1.0: V -> hum"),
    ("g.txt", "[1.0] S -> N V / [0.75] N -> moths / [0.25] N -> wasps / [1.0] V -> hum"),
    ("g.txt", "S -> 1.0 N V / N -> 0.75 moths | 0.25 wasps / V -> 1.0 hum"),
    ("g.gr", "3 S -> N V / 3 N -> moths / 1 N -> wasps / 2 V -> hum"),
    ("g.lt", "1\tS --> N V / 6\tN --> moths / 2\tN --> wasps / 1\tV --> hum"),
    ("grammar", "3 S N V / 3 N moths # many / 1 N wasps / 2 V hum"),
    ("g.txt", "% counts / 3\tN\tmoths / 1\tN\twasps / 2\tV\thum / 3\tS\tN V"),
    ("g.txt", "S N V 1.0 / N moths 0.75 / N wasps 0.25 / V hum 1.0"),
    ("g.pcfg", "S / N\tmoths\t0.75 / N\twasps\t0.25 / V\thum\t1 / S\tN V\t1"),
    ("g.csv", "S,N,V,1.0 / N,moths,0.75 / N,wasps,0.25 / V,hum,1.0"),
    ("g.txt", "4 NONTERMINAL S / 3 UNARYRULE N moths / 1 UNARYRULE N wasps / 4 BINARYRULE S N V / 4 UNARYRULE V hum"),
    ("g.gr", "4\tUNARYRULE\tV\thum / 3\tUNARYRULE\tN\tmoths / 1\tUNARYRULE\tN\twasps / 4\tBINARYRULE\tS\tN\tV"),
]


@pytest.mark.parametrize(("name", "text"), WEIGHTED)
def test_weights_wherever_they_stand(name, text):
    grammar = read(text, name)
    assert rules(grammar) == {"S -> N V": 1, "N -> 'moths'": 0.75, "N -> 'wasps'": 0.25, "V -> 'hum'": 1}
    assert (grammar.start.name, grammar.weighted, kinds(grammar)) == ("S", True, ["note"])


JFLAP = """<?xml version="1.0" encoding="UTF-8" standalone="no"?><!--Created with JFLAP 7.1.--><structure>&#13;
\t<type>grammar</type>&#13;
\t<production>&#13;\n<left>S</left>&#13;\n<right>xSy</right>&#13;\n</production>
\t<production><left>S</left><right/></production>
</structure>"""
PROLOG = """/* Agreement. */ :- use_module(library(lists)).
s(s(A, B)) --> np(A, Num), vp(B, Num).   % it's a tree
np(np(N), Num) --> ([the] ; []), [N], {noun(N, Num)}.
np(np(i), pl) --> ['I'].
vp(vp(hum), pl) --> [hum].
vp(vp(hums), sg) -->
    [hums], ([] | [at, night]).
noun(moths, pl). noun(moth, sg).
parse(S) :- s(_, S, []).
"""
LANGUAGES = [
    ("S / S -> moths hum", "moths hum", "moths"),
    ("3\nS\n\nN -> moths\nV -> hum\nS -> N V", "moths hum", "moths"),
    ("S N V / moths hum / S / N -> moths / S -> N V / V -> hum", "moths hum", "moths"),
    (
        "Terminals: moths, hum / Variables: S, N / Start symbol: S / Rules: / N -> moths / S -> N hum",
        "moths hum",
        "moths",
    ),
    ("Grammar\nS -> N V\n\nLexicon\nN -> moths\nV -> hum", "moths hum", "moths"),
    ("% insects\nS -> N V  % a clause\n/* the\nwords */\nN -> moths\n  -> wasps\nV -> hum", "wasps hum", "moths"),
    ("S = N V / N = moths | wasps / V = hum", "wasps hum", "moths"),
    ("S : N V ;\nN : moths\n  | wasps ;\nV : hum ;", "wasps hum", "moths"),
    ("S N V / N moths / V hum", "moths hum", "moths"),
    ("My second homework / S -> N V / N -> moths / V -> hum", "moths hum", "moths"),
    ("S -> N V / N: moths, wasps / V = {hum}", "wasps hum", "moths"),
    ("<s> ::= <noun phrase><verb> / <noun phrase> ::= moths / <verb> ::= hum", "moths hum", "moths"),
    ("S -> N V / N -> Moths 0.6 / N -> Wasps 0.4 / V -> W / W -> Hum", "Moths Hum", "Moths"),
    ("S -> N V / V -> W / W -> X / X -> Y / Y -> Hum / N -> Moths # 0.6 / N -> Wasps # 0.4", "Moths Hum", "Moths"),
    ("S,N,V / N,moths / V,hum", "moths hum", "moths"),
    ("S / x y / S P Q / S PQ QP / P x / Q y", "xy, yx", "xx"),
    ("S -> xSy | ε", "xxyy", "xxy"),
    ("S->PQ|QP / P->x / Q->y", "xy, yx", "xx"),
    ("S → 0S1 | λ", "0011", "011"),
    ("S -> aaaSbbbb | ab", "aaaabbbbb", "aabb"),
    ("S -> AB, A -> aA | a, B -> b", "aab", "ba"),
    ("S->(S)S|eps", "(())()", "(()"),
    ("E -> E+T | T / T -> T*F | F / F -> (E) | id", "(id+id)*id", "id+"),
    ("S0 -> A1B' \nA1 -> aA1/a\nB' -> b", "aab", "b"),
    ("S -> aSb 0.5 / S -> ab 0.5", "aabb", "abb"),
    *((f"S -> A hum / A -> moths | {empty}", "hum", "x") for empty in ["λ", "∅", "Ø", "epsilon", "eps", "EPSILON"]),
    ("S → N hum / N → moth, wasp", "moth hum, wasp hum", "moth wasp hum"),
    ("(1) S → N hum\n(2) N → {moth, bumble bee,\n  wasp, ...}", "bumble bee hum, wasp hum", "bee hum"),
    ("S --> NP + VP / NP --> moths / VP --> hum", "moths hum", "moths + hum"),
    ("S -> NP+VP / NP -> (Det)+N / Det -> the / N -> moths / VP -> hum", "moths hum, the moths hum", "moths moths hum"),
    ("VP -> V {NP/CP} / V -> see / NP -> moths / CP -> that NP", "see moths, see that moths", "see"),
    ("VP -> V ({NP, CP}) / V -> see / NP -> moths / CP -> that NP", "see, see that moths", "see moths moths"),
    ("VP -> V (NP) (PP+) / V -> see, hear / NP -> moths / PP -> here", "see, hear moths here here", "see here moths"),
    ("NP -> (Det Adj) N / Det -> the / Adj -> old / N -> moth", "moth, the old moth", "the moth"),
    ("NP -> N (Conj N)* / Conj -> and / N -> moth", "moth, moth and moth and moth", "moth and"),
    ("S -> N V. / N -> moths. / V -> hum.", "moths hum", "moths"),
    ("S -> N V . / N -> moths . / V -> hum .", "moths hum", "moths"),
    ("S -> N, V / N -> moths, wasps / V -> hum", "moths hum", "moths"),
    ("<s> ::= <n> { and <n> } [<v>] ;\n<n> ::= moths ;\n<v> ::= hum ;", "moths, moths and moths hum", "hum"),
    ("s --> n, v. / n --> [moths]. / v --> [hum].", "moths hum", "moths"),
    ("s-->n(X),v(X).\nn(pl)-->[moths].\nv(pl)-->[hum]. v(sg)-->[hums].", "moths hum", "moths hums"),
    (PROLOG, "the moth hums at night, moths hum, I hum", "moth hum"),
    (JFLAP, "xxyy", "xyy"),
    (JFLAP.replace("&#13;", "").replace("\n", "").replace("xSy", "&lt;S&gt;") + "\n", "<<>>", "<>>"),
    ("S -> a S|<b-c> / S|<b-c> -> b c", "a b c", "a b"),
    (
        "Grammar with 3 productions (start state = S)\n , -> ',' [1.0]\n S -> 'a' S|<,-b>^<T> [1.0]\n"
        " S|<,-b>^<T> -> , 'b' [1.0]",
        "a,b",
        "a",
    ),
]


@pytest.mark.parametrize(("text", "good", "bad"), LANGUAGES)
@pytest.mark.parametrize("name", ["g.txt", "g.cfg"])
def test_each_layout_gives_its_language_and_one_note(text, good, bad, name):
    grammar = read(text, name)
    assert [parse(grammar, sentence).count for sentence in good.split(", ")] == [1] * len(good.split(", "))
    assert parse(grammar, bad).count == 0
    assert set(kinds(grammar)) == {"note"}
    assert sum("Read as" in warning.cause for warning in grammar.warnings) <= 1


@pytest.mark.parametrize("text", ["s --> np, vp. / np --> det, n. / vp --> v.", "S -> NP, VP / NP -> Det, N / VP -> V"])
def test_commas_between_categories_whose_words_are_missing(text):
    assert len(read(text).rules[1].rhs) == 2


def test_treebank_tags_are_categories_and_words():
    grammar = read("S -> NP . '' 1.0 / NP -> # PRP$ 1.0 / . -> . 1.0 / '' -> '' 1.0 / # -> # 1.0 / PRP$ -> 's 1.0")
    assert [rule.rhs for rule in grammar.rules[2:]] == [(Word(text),) for text in (".", "''", "#", "'s")]
    assert grammar.rules[0].rhs == (Category("NP"), Category("."), Category("''"))
    assert grammar.rules[1].rhs == (Category("#"), Category("PRP$"))


@pytest.mark.parametrize(
    "text",
    [
        "E -> E + T | T / T -> T * F | F / F -> ( E ) | x",
        "S -> S + N | N / N -> 1 | 2",
        "S -> A 1 / A -> B 0 / B -> 1 1",
        "S -> moths hum .",
        "S -> N V # 1 / N -> moths # 2 / V -> hum # 3",
        "S -> N V # 2.1 / N -> moths # 2.2 / V -> hum # 3.1",
        "S -> (A) A+ b / A -> a",
        "S -> ab | ba",
        "S -> A B ; / A -> x ; / B -> ;",
        "S -> N e N / N -> a | b | c | d | e",
        "S -> N Op N / Op -> - | ^ / N -> x",
        "S -> a | 'epsilon' | 'λ'",
    ],
)
def test_files_in_pcyks_own_notation_are_left_alone(text):
    grammar = read(text)
    assert (grammar.rules, grammar.warnings) == (read(text, layout="arrows").rules, ())


@pytest.mark.parametrize("text", ["S -> Greek / Greek -> alpha | epsilon", "S -> λ x | λ", "S -> Æ | Ø | Å"])
def test_a_name_for_nothing_may_be_a_word(text):
    assert all(rule.rhs for rule in read(text).rules)


@pytest.mark.parametrize("text", ["S -> a S | e", "S -> a S | ^", "S->aSb|e", "S -> D moths / D -> the | e"])
def test_e_and_the_caret_stay_words_with_a_warning(text):
    grammar = read(text)
    assert all(rule.rhs for rule in grammar.rules)
    assert "write ε" in grammar.warnings[-1].remedy


@pytest.mark.parametrize(
    ("text", "layout", "rule"),
    [
        ("S -> N V 3 / N -> moths 2 / V -> hum 2", "weight-last", "N -> 'moths'"),
        ("S -> N V # 3 / N -> moths # 2 / V -> hum # 2", "weight-comment", "N -> 'moths'"),
        ("1 S -> N V / 2 N -> moths / 3 N -> wasps / 4 V -> hum", "weight-first", "N -> 'moths'"),
        ("S -> xSy | ε", "arrows", "S -> 'xSy'"),
    ],
)
def test_where_two_layouts_fit_the_choice_is_named_on_each_front(text, layout, rule):
    (warning,) = read(text).warnings
    assert f"--layout {layout}" in worded(warning, "command")
    assert f"layout='{layout}'" in worded(warning, "python")
    assert f"%layout {layout}" in worded(warning, "page")
    assert rule in rules(read(text, layout=layout))
    assert rules(read(f"%layout {layout} / {text}")) == rules(read(text, layout=layout))


def test_a_layout_that_does_not_exist():
    assert "weight-last" in mistakes("S -> a", layout="last")[0].remedy


@pytest.mark.parametrize(
    "text",
    ["0.5 ROOT A / 0.5 ROOT B / 0.01 A hum / 1 B hum", ".5\tROOT -> A\n.5\tROOT -> B\n.01\tA -> hum\n1\tB -> hum"],
)
def test_rescaled_probabilities_are_told_and_can_be_kept(text, cli, tmp_path):
    (tmp_path / "g.gr").write_text(text.replace(" / ", "\n"))
    assert "--keep-weights" in worded(read(text, "g.gr").warnings[-1], "command")
    assert rules(read(text, "g.gr"))["A -> 'hum'"] == 1
    assert rules(read("%keep-weights\n" + text.replace(" / ", "\n"), "g.gr"))["A -> 'hum'"] == 0.01
    assert "0.005" in cli("parse", "g.gr", "hum", "--keep-weights").out


def test_capitals_in_a_word_class_of_a_gr_file():
    assert read("1 ROOT N V / 1 N HDTV / 1 N McCoy / 1 N MP3 / 1 N New York / 1 V hum", "g.gr").warnings == ()
    assert kinds(read("1 ROOT NP VP / 1 NP moths / 1 VP Verb", "g.gr")) == ["undefined"]


@pytest.mark.parametrize("code_page", ["cp437", "cp850", "cp1252"])
@pytest.mark.parametrize("text", ["S -> a S | ε", "rules:\n  S: [a S, ε]"])
def test_an_epsilon_that_powershell_damaged(text, code_page):
    (warning,) = read(text.encode().decode(code_page)).warnings
    assert "PowerShell" in warning.cause
    assert "-o" in warning.remedy


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ('import nltk\ng = nltk.CFG.fromstring("""\nS -> "a"\n""")', "Python"),
        ("RULES = '''\n  S -> N V\n'''\nprint(RULES)", "Python"),
        ("[S] ||| [N,1] [V,2] ||| [1] [2] ||| 0.5 / [N] ||| moths ||| Motten ||| 1", "cdec"),
        ("[X]\t|||\ta\t|||\tb", "cdec"),
        ("(S (N moths) (V hum))", "trees"),
        ("<structure><type>fa</type></structure>", "not a grammar"),
        ("<structure><production><left>aS</left><right>a</right></production></structure>", "not context-free"),
        ('<!DOCTYPE s [<!ENTITY a "aaaa">]>\n' + JFLAP[JFLAP.index("<structure>") :].replace("xSy", "&a;"), "entities"),
        ("s --> [a], {X is 1 + 2}.", "needs Prolog"),
        ("".join(f"A{n} -> a -0.{n}\n" for n in range(1, 9)), "below 0"),
        ("Dear class,\nplease\nread\nchapter\nthree\nby\nMonday", "no arrow"),
    ],
)
def test_what_is_not_read_is_named_once(text, named):
    (problem,) = mistakes(text)
    assert named in problem.cause


@pytest.mark.parametrize(
    "text", ["% start S / S -> 'a", "%start S / A -> 'a' / S[x -> A", "% start S / A -> 'a' / S A -> A"]
)
@pytest.mark.parametrize("name", ["g.txt", "g.fcfg"])
def test_a_mistake_in_the_start_symbols_rule_is_the_only_one(text, name):
    assert [problem.line for problem in mistakes(text, name)] == [text.count(" / ") + 1]


@pytest.mark.parametrize("name", ["g.txt", "g.cfg"])
def test_quotes(name):
    assert 'double quotes: "moth\'s wing"' in mistakes("S -> 'moth\\'s wing'", name)[0].remedy
    assert 'double quotes: "don\'t"' in mistakes("S ->\t'a' | 'don\\'t' 'go'", name)[0].remedy
    assert read("S -> 'N[P' 'c'", name).rules[0].rhs == (Word("N[P"), Word("c"))
    assert read('S -> "a[" "b]"\t"c"', name).rules[0].rhs == (Word("a["), Word("b]"), Word("c"))


@pytest.mark.parametrize("setting", [{"start": 3}, {"start": ["S"]}, {"layout": 1}, {"encoding": 8}, {"limits": 5}])
def test_a_setting_of_the_wrong_type(setting):
    with pytest.raises(PcykError, match=next(iter(setting))):
        pcyk.load("astronomers", **setting)


@pytest.mark.parametrize("name", ["trees.zip", "Tree Bank.ZIP"])
def test_an_archive_of_trees_is_named(name, cli, tmp_path):
    with zipfile.ZipFile(tmp_path / name, "w") as archive:
        archive.writestr("a.mrg", "(S (N moths) (V hum))")
    outcome = cli("parse", name, "moths hum")
    assert (outcome.status, "Unpack" in outcome.err, "pcyk train" in outcome.err) == (2, True, True)


def test_a_file_that_opened_is_not_refused_for_a_layout_that_it_resembles():
    grammar = read("S -> hello, S | Det x / S -> dog, cat")
    assert grammar.rules[0].rhs == (Word("hello,"), Category("S"))


def test_the_other_layouts_are_loaded_only_when_needed():
    code = "import sys, pcyk; pcyk.load('english'); pcyk.loads('S -> NP VP\\nNP -> a\\nVP -> b'); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert "formats.one_file" in loaded
    assert "formats.layouts" not in loaded


RULE_FILES = {
    "a.txt": "S -> N V$",
    "a.cfg": "S -> N V$",
    "a.gr": "1 S N V$",
    "a.yaml": "rules: {S: N V$}",
    "last.pcfg": "S -> N V$ 1.0",
    "first.txt": "1.0 S -> N V$",
    "columns.txt": "S N V$ 1.0",
    "book.txt": "S -> N (V$ N) V$",
    "collins.txt": "2 BINARYRULE S N V$",
}
WORD_FILES = {
    "w.txt": "N -> moths | S\nV$ -> hum",
    "w.cfg": "N -> 'moths' | 'S'\nV$ -> 'hum'",
    "w.gr": "2 N moths\n2 N S\n1 V$ hum",
    "w.yaml": "lexicon: {N: [moths, S], V$: hum}",
    "last.lex": "N -> moths 0.5\nN -> wasps 0.5\nV$ -> hum 1.0",
    "columns.lex": "N\tmoths\t0.5\nN\twasps\t0.5\nV$\thum\t1.0",
    "commas.lex": "N → moths, wasps\nV$ → hum",
    "word-first.lex": "moths N\nwasps N\nhum V$",
    "counted.lex": "moths\tN 3\nhum\tV$ 1\tN 3",
    "table.csv": "word,category\nmoths,N\nNew York,N\nhum,V$",
    "table.tsv": "moths\tN\nNew York\tN\nhum\tV$",
    "colons.lex": "N: moths, wasps\nV$: hum",
    "listed.lex": "N moths wasps\nV$ hum",
}


@pytest.mark.parametrize("words", WORD_FILES)
@pytest.mark.parametrize("phrases", RULE_FILES)
def test_rules_in_one_file_and_words_in_another(phrases, words, tmp_path):
    for name, text in ((phrases, RULE_FILES[phrases]), (words, WORD_FILES[words])):
        (tmp_path / name).write_text(text, encoding="utf-8")
    for main, added in ((phrases, words), (words, phrases)):
        grammar = load_grammar(tmp_path / main, lexicon=[tmp_path / added])
        assert set(kinds(grammar)) <= {"note"}
        assert grammar.start == Category("S")
        assert rules(grammar)["N -> 'moths'"] == 0.5
        assert parse(grammar, "moths hum").count == 1


@pytest.mark.parametrize("phrases", RULE_FILES)
def test_rules_without_their_words_point_to_the_lexicon(phrases):
    assert (
        sum("--lexicon" in warning.remedy for warning in read(RULE_FILES[phrases].replace("$", ""), phrases).warnings)
        == 1
    )


def test_unknown_words_point_to_the_lexicon_only_if_categories_lack_words():
    assert "lexicon" in str(parse(read("S -> N V"), "moths hum").diagnosis())
    assert "lexicon" not in str(parse(read("S -> wasps hum"), "moths hum").diagnosis())


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("g.txt", "S -> N hum / N -> moth wasp"),
        ("g.cfg", "S -> N 'hum' / N ->\t'moth'\t'wasp'"),
        ("g.yaml", "rules: {S: N hum} / lexicon: {N: moth wasp}"),
    ],
)
def test_a_row_of_words_meant_as_choices_gets_a_hint_at_the_bar(name, text):
    said = " ".join(str(parse(read(text, name), "moth hum").diagnosis()).split())
    assert "(line 2)" in said
    assert "moth | wasp" in said
    assert "|" not in str(parse(read(text, name), "hum moth wasp").diagnosis())


@pytest.mark.parametrize(
    "text", ["D -> Some 0.1 / D -> some 0.9", "1 D Some / 9 D some", "0.1 D -> Some / 0.9 D -> some"]
)
def test_a_word_with_an_exact_entry_matches_only_that(text):
    assert math.exp(parse(read(text), "Some").log_prob) == pytest.approx(0.1)


def random_rules(chance):
    """In the normal form, which every layout can hold, with counts."""
    counts = {("S", ("A", "B")): 2}
    for name in "SAB":
        counts[name, (chance.choice("xyz"),)] = chance.randint(2, 9)
        for _ in range(chance.randint(0, 3)):
            counts[name, tuple(chance.choices("AB", k=2))] = chance.randint(2, 9)
    totals = defaultdict(int)
    for (name, _), count in counts.items():
        totals[name] += count
    return [(name, rhs, count, count / totals[name]) for (name, rhs), count in counts.items()]


def each_line(pattern):
    return lambda listed: "\n".join(
        pattern.format(lhs=lhs, rhs=" ".join(rhs), glued="".join(rhs), count=count, p=p)
        for lhs, rhs, count, p in listed
    )


def as_collins(listed):
    lines = [f"{count} {'BINARY' if rhs[1:] else 'UNARY'}RULE {lhs} {' '.join(rhs)}" for lhs, rhs, count, _ in listed]
    return "%start S\n" + "\n".join(lines)


def as_jflap(listed):
    parts = (
        f"<production><left>{lhs}</left><right>{escape(''.join(rhs))}</right></production>" for lhs, rhs, _, _ in listed
    )
    return "<structure><type>grammar</type>" + "\n".join(parts) + "</structure>"


def as_prolog(listed):
    return "\n".join(f"{lhs} --> {', '.join(rhs) if rhs[1:] else f'[{rhs[0]}]'}.".lower() for lhs, rhs, _, _ in listed)


WITH_WEIGHTS = [
    *map(each_line, ["{lhs} -> {rhs} {p}", "{lhs} -> {rhs} ; {p}", "{lhs}->{rhs}:{p}", "{lhs} -> {rhs} # {p}"]),
    *map(each_line, ["{p} {lhs} -> {rhs}", "{p}: {lhs} -> {rhs}", "{count} {lhs} --> {rhs}", "{lhs} -> {glued} {p}"]),
    *map(each_line, ["{count}\t{lhs}\t{rhs}", "{lhs} {rhs} {p}", "{lhs} {rhs} {count}"]),
    as_collins,
]
WITHOUT = [
    *map(each_line, ["{lhs}->{glued}", "{lhs} → {rhs}.", "{lhs} {rhs}", "{lhs} => {rhs}"]),
    lambda listed: f"{len(listed)}\nS\n" + each_line("{lhs} -> {rhs}")(listed[::-1]),
    as_jflap,
    as_prolog,
]


@pytest.mark.parametrize("write", WITH_WEIGHTS + WITHOUT, ids=range(len(WITH_WEIGHTS + WITHOUT)))
def test_random_grammars_come_back_with_the_same_trees_and_probabilities(write):
    chance = random.Random(12)
    for trial in range(40):
        listed = random_rules(chance)
        own = read(each_line("{lhs} -> {rhs} [{p}]" if write in WITH_WEIGHTS else "{lhs} -> {rhs}")(listed))
        grammar = read(write(listed))
        assert {key.upper(): p for key, p in rules(grammar).items()} == {str(r).upper(): r.weight for r in own.rules}
        assert (grammar.start.name.upper(), grammar.weighted) == ("S", own.weighted)
        if trial < 3:
            words = {lhs: rhs[0] for lhs, rhs, _, _ in listed if not rhs[1:]}
            found, expected = (parse(each, f"{words['A']} {words['B']}") for each in (grammar, own))
            assert found.count == expected.count > 0
            assert not own.weighted or math.isclose(found.log_prob, expected.log_prob)


def test_a_mutated_file_of_any_layout_gives_a_grammar_or_an_explanation():
    chance = random.Random(2)
    samples = [*WEIGHTED, *(("g.txt", text) for text, _, _ in LANGUAGES), *WORD_FILES.items()]
    layouts = [None] * 20 + list(LAYOUTS)
    loaded = 0
    for name, text in samples * 25:
        try:
            grammar = read(mutate(text.replace(" / ", "\n"), chance), name, layout=chance.choice(layouts))
        except PcykError as error:
            assert str(error).encode()
        else:
            loaded += 1
            assert all(0 < rule.weight <= 1 and Word("") not in rule.rhs for rule in grammar.rules)
    assert len(samples) * 3 < loaded < len(samples) * 24
