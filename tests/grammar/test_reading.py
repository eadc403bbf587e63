import random

import pytest

from pcyk.bundled import bundled_files
from pcyk.errors import GrammarError, LimitError, PcykError
from pcyk.grammar.model import Category, Marked, Role, Word
from pcyk.grammar.reading import brief_warnings, load_grammar, read_grammar
from pcyk.limits import Limits

YAML = """\
name: Owls
examples: [owls hoot, "the owls: they hoot"]
lexicon:
  N[num=pl]: {owls: 0.6, barn owls: 0.4}
  Det: [the, no]
rules:
  S: NP[num=?n] _rest
  NP[num=?n]:
    (Det) N[num=?n]: 0.7
    NP 'and' NP+: 0.3
  _rest: hoot [0.9] | ε
"""
ARROWS = """\
# Owls
S -> NP[num=?n] _rest
NP[num=?n] --> (Det) N[num=?n] [0.7]
    | NP 'and' NP+ [3/10]   # lists
_rest → hoot [9e-1] |
N[num=pl] ::= owls [.6] | \\
    'barn   owls'
Det->"the"|no
"""
NLTK = "% start S\nNP -> 'owls' [0.5]| NP PP[0.5]\nS -> NP 'hoot' '#' [1.0] # a comment\nPP -> \\\n  'near' NP [1]\n"
GR = "# counts\n3\tROOT\tNP .\n1 ROOT NP ?  # asked\n1 NP owls\n1 NP 's [\n"


def weights(text, **options):
    return {str(rule): pytest.approx(rule.weight) for rule in read_grammar(text, **options).rules}


def mistakes(text, **options):
    with pytest.raises(GrammarError) as caught:
        read_grammar(text, **options)
    return caught.value.problems


def right_side(text):
    return (
        read_grammar(f"S -> {text}\nA -> a\nN' -> a\nS/NP -> a\nPRP$ -> a\nNP-SBJ -> a", layout="arrows").rules[0].rhs
    )


@pytest.mark.parametrize("text", [YAML, ARROWS, "rules: |\n" + "".join(f"  {line}\n" for line in ARROWS.split("\n"))])
def test_every_form_gives_the_same_grammar(text):
    assert weights(text) == {
        "S -> NP[num=?n] _rest": 1,
        "NP[num=?n] -> (Det) N[num=?n]": 0.7,
        "NP[num=?n] -> NP 'and' NP+": 0.3,
        "_rest -> 'hoot'": 0.9,
        "_rest -> ε": 0.1,
        "N[num=pl] -> 'owls'": 0.6,
        "N[num=pl] -> 'barn owls'": 0.4,
        "Det -> 'the'": 0.5,
        "Det -> 'no'": 0.5,
    }
    grammar = read_grammar(text, origin="owls.yaml")
    assert (grammar.start, grammar.weighted, grammar.warnings) == (Category("S"), True, ())
    assert grammar.rules[0].rhs[1].role == Role.HELPER
    assert "hoot" in grammar.lines[grammar.rules[3].line - 1]


def test_settings():
    grammar = read_grammar(YAML + "tokenize: space\nstart: NP\ndescription: Night birds")
    assert (grammar.name, grammar.description, grammar.tokenize) == ("Owls", "Night birds", "space")
    assert (grammar.start, grammar.examples) == (Category("NP"), ("owls hoot", "the owls: they hoot"))
    assert read_grammar(YAML + "start: NP", start="N[num=pl]").start == Category("N", (("num", "pl"),))


def test_nltk_files():
    assert weights(NLTK, origin="owls.pcfg") == {
        "NP -> 'owls'": 0.5,
        "NP -> NP PP": 0.5,
        "S -> NP 'hoot' '#'": 1,
        "PP -> 'near' NP": 1,
    }
    grammar = read_grammar("S -> owls _x 'a''b'\n_x -> 'x'", origin="OWLS.CFG")
    assert grammar.rules[0].rhs == (Category("owls"), Category("_x"), Word("a"), Word("b"))
    assert [(warning.kind, warning.line) for warning in grammar.warnings] == [("undefined", 1)]
    assert not grammar.weighted
    assert "NLTK" in mistakes("S -> (A) A\nA -> 'a'", origin="owls.cfg")[0].cause


def test_gr_files_hold_counts():
    expected = {"ROOT -> NP '.'": 0.75, "ROOT -> NP '?'": 0.25, "NP -> 'owls'": 0.5, "NP -> \"'s\" '['": 0.5}
    assert weights(GR, origin="owls.gr") == expected
    assert read_grammar("1 NP owls\n1 ROOT NP", origin="owls.gr").start == Category("ROOT")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("N' S/NP PRP$ NP-SBJ", [Category("N'"), Category("S/NP"), Category("PRP$"), Category("NP-SBJ")]),
        ("( A ) * [ A ]", [Word("("), Category("A"), Word(")"), Word("*"), Word("["), Category("A"), Word("]")]),
        ("(A) A* A+ (A)* (A+)", [Marked(Category("A"), mark) for mark in "?*+**"]),
        ("A[x=1, +y]*", [Marked(Category("A", (("x", "1"), ("y", "+"))), "*")]),
        ("A[-b, a='s g', c=True]", [Category("A", (("a", "s g"), ("b", "-"), ("c", "+")))]),
        ("'A' 'ε' '|' '->'", [Word("A"), Word("ε"), Word("|"), Word("->")]),
        ("A 's N'", [Category("A"), Word("'s"), Category("N'")]),
        ("“A” ‘can’t’ N’ can’t", [Word("A"), Word("can't"), Category("N'"), Word("can't")]),
        ("'it''s \"x\"' \\'A'", [Word('it\'s "x"'), Category("A")]),
        ("rompio\u0301 猫头鹰 ינשוף <unk>", [Word("rompió"), Word("猫头鹰"), Word("ינשוף"), Word("<unk>")]),
        (") a^b [ <b> C#", [Word(")"), Word("a^b"), Word("["), Word("<b>"), Word("C#")]),
        ("''", []),
        ('""', []),
        ("ε", []),
        ("| a", []),
    ],
)
def test_symbols(text, expected):
    assert list(right_side(text)) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("(A N')", "groups"),
        ("(A|N')", "groups"),
        ("{A, N'}", "groups"),
        ("('a') A", "groups"),
        ("A, A", "punctuation"),
        ("[A] A", "neither a weight nor"),
        ("A [x=1]", "neither a weight nor"),
        ("A*[x=1]", "features follow the mark"),
        ("'a'*", "touches the closing quote"),
        ("'dog | 'cat'", "touches the closing quote"),
        ('"dog', "never closed"),
        ("a T -> b", "second arrow"),
        ("a [0.5] b", "after a weight"),
        ("A[x=1, x=2]", "twice"),
        ("A[sg]", "not a feature"),
        ("A[x=1", "do not pair up"),
        ("a\x07", "control character"),
    ],
)
def test_notation_that_is_not_supported_is_refused(text, cause):
    with pytest.raises(GrammarError, match=f"line 1: .*{cause}"):
        right_side(text)


@pytest.mark.parametrize(
    ("text", "remedy"),
    [
        ("Np V", "Did you mean NP?"),
        ("(Np) V", "Did you mean (NP)?"),
        ("Np[num=sg] V", "Did you mean NP?"),
        ("exrp V", "Did you mean expr?"),
        ("Det V", "give it a rule"),
        ("Adj* V", "give Adj a rule"),
        ("NP? V", "write (NP)"),
        ("aVb", "put spaces"),
        ("NP V 0.5", "write [0.5]"),
        ("NP V.", "Delete the dot after V"),
        ("\u039d\u0420 V", "NP looks like it"),
        ("dog, cat, man", "Put a | between words"),
        ("dog,cat", "Put a | between words"),
        ("猫，狗", "Put a | between words"),
        ("dog / cat", "Put a | between words"),
        ("{dog cat}", "put a | between words"),
        ("NP V ∣ V", "Type |"),
        ("NP V // a clause", "Begin a comment with #"),
    ],
)
def test_words_that_look_like_something_else(text, remedy):
    (warning,) = read_grammar(f"NP -> owls\nV -> hoot\nexpr -> x\nS -> {text}", layout="arrows").warnings
    assert (warning.kind, warning.line, warning.text) == ("undefined", 4, f"S -> {text}")
    assert remedy in warning.remedy


def test_ordinary_words_raise_no_doubt():
    text = "S -> A a | if S then S | Name\nA -> a\nName -> John | I | Sam | New York\nNUM -> num\nDet -> den"
    assert read_grammar(text).warnings == ()


def test_punctuation_in_words_raises_no_doubt():
    assert read_grammar("S -> U.S. | 1,000 | and/or | a , b | S / x | S // S | { a } | 'Hello,' you").warnings == ()


@pytest.mark.parametrize("line", ["1. S -> a", "(12) b. S → a", "3) S->a", "•\tS 🡪 a", "S \uf0ae a"])
def test_rules_as_a_handout_numbers_them(line):
    assert weights(line) == {"S -> 'a'": 1}


@pytest.mark.parametrize(
    ("line", "remedy"),
    [
        ("0.5 S -> a", "put [0.5] at the end"),
        ("... S -> a", "Delete the ..."),
        ("Noun Phrase -> a", "Noun_Phrase"),
        ('grammar = nltk.CFG.fromstring("""', "triple quotes"),
        ('""")', "Python"),
    ],
)
def test_what_was_copied_along_with_the_rules(line, remedy):
    assert remedy in mistakes(f"S -> b\n{line}")[0].remedy


@pytest.mark.parametrize(
    ("subject", "remedies"),
    [
        ("N[NUM=?n]", ["Did you mean num?"]),
        ("N[number=?n]+", ["Did you mean num?"]),
        ("N[nmu=?n]", ["Did you mean num?"]),
        ("NP[num=?n]", ["Put it on the left of the rules for NP too, as in NP[num=?x] -> ..."]),
        ("Det[num=?n] N[num=?n]", []),
    ],
)
def test_features_that_constrain_nothing(subject, remedies):
    rules = f"NP -> Det N\nS -> {subject} V[num=?n]\nDet -> the\nN[num=pl] -> dogs\nV[num=sg] -> barks"
    assert [(each.line, each.remedy) for each in read_grammar(rules).warnings] == [(2, each) for each in remedies]


def test_curly_quotes_stay_only_where_a_rule_is_given_both_ways():
    assert list(weights("POS -> \"'s\" | '’s'\nMD -> '’ll'")) == ['POS -> "\'s"', "POS -> '’s'", 'MD -> "\'ll"']


def test_all_mistakes_come_at_once():
    problems = mistakes("S -> a [2]\nT => b\nU -> c\nV W -> d\n%start Ss", origin="owls.txt")
    assert [problem.line for problem in problems] == [1, 2, 4, 5]
    assert str(problems[1]).startswith("owls.txt, line 2: This line has no arrow")
    assert (problems[1].text, problems[1].remedy, problems[3].remedy) == ("T => b", "Write: T -> b", "Did you mean S?")


@pytest.mark.parametrize("text", ["", "# only a comment", "rules:", "---"])
def test_no_rules(text):
    assert "no rules" in mistakes(text)[0].cause


def test_long_words_never_match_characters():
    (warning,) = read_grammar("tokenize: chars\nrules:\n  S: a S | id").warnings
    assert (warning.kind, warning.line) == ("unmatchable", 3)
    assert "i d" in warning.remedy


def test_brief_warnings_keep_each_kind():
    warnings = read_grammar("".join(f"A{n} -> a [0.5]\n" for n in range(50)) + "B -> b | b").warnings
    brief = brief_warnings(warnings)
    assert len(warnings) == 51
    assert [warning.kind for warning in brief] == ["sum", "sum", "sum", "duplicate", "sum"]
    assert "47 more" in brief[-1].cause


def test_a_word_processors_file_reads_like_a_clean_one(tmp_path):
    clean = 'rules:\n  S: N\' "hoot"\n  N\': [ "the", \'ε x\' ]\nlexicon:\n  V: ["can\'t", "a, b"]\n'
    curly = "rules:\n  S: N’ “hoot”\n  N’: [ “the”, ‘ε x’ ]\nlexicon:\n  V: [“can’t”, “a, b”]\n"
    (path := tmp_path / "owls.yaml").write_bytes(curly.replace(" ", "\xa0").replace("\n", "\r\n").encode("utf-16"))
    assert load_grammar(path).rules == read_grammar(clean).rules


def test_bundled_names_and_the_fallback(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    name, path = next(iter(bundled_files("grammars").items()))
    fallback = load_grammar(f"grammars/{path.name}")
    assert fallback.rules == load_grammar(name).rules == load_grammar(path).rules
    assert fallback.warnings[0].kind == "note"
    (tmp_path / name).write_text("S -> mine")
    assert load_grammar(name).rules[0].rhs == (Word("mine"),)


def test_a_missing_file_suggests_near_names(tmp_path):
    (tmp_path / "homework.yaml.txt").write_text("S -> a")
    with pytest.raises(GrammarError, match=r"Did you mean .*homework\.yaml\.txt"):
        load_grammar(tmp_path / "homewrok.yaml")


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("#" * 2**21, "file_size"),
        ("rules: " + "[" * 500_000, "nesting"),
        ("rules:\n  " + "- " * 100_000, "nesting"),
        ("a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(9)) + "rules:", "aliases"),
        ("rules:\n  S: &long " + "a " * 100_000 + "\n  T: [" + "*long, " * 100 + "]", "aliases"),
        ("S -> " + "a | " * 2000, "rules"),
        ("lexicon:\n  N: [" + "a, " * 5000 + "]", "rules"),
    ],
    ids=lambda value: value[:9],
)
def test_limits(text, limit):
    with pytest.raises(LimitError) as caught:
        read_grammar(text, limits=Limits(file_size=1, rules=1000))
    assert caught.value.limit == limit


PIECES = [*"'\"[]{}()|:,#*&!?-+\\%=>/.\t\n ε’“0\0\ud800", "->", ": ", "\n  ", "- ", "nan", "1e999", "---", "&a ", "*a"]


def mutate(text, chance):
    for _ in range(chance.randint(1, 4)):
        start = chance.randrange(len(text) + 1)
        elsewhere = chance.randrange(len(text) + 1)
        added = chance.choice(["", chance.choice(PIECES), chance.choice(PIECES), text[elsewhere : elsewhere + 12]])
        text = text[:start] + added + text[start + chance.choice([0, 0, 1, 2, 10]) :]
    return text


@pytest.mark.parametrize(("text", "origin"), [(YAML, ""), (ARROWS, ""), (NLTK, "a.pcfg"), (GR, "a.gr")], ids=range(4))
def test_a_mutated_file_gives_a_grammar_or_an_explanation(text, origin):
    chance = random.Random(1)
    loaded = 0
    for _ in range(800):
        try:
            grammar = read_grammar(mutate(text, chance), origin=origin, normalize=chance.random() < 0.2)
        except PcykError as error:
            assert str(error).encode()
        else:
            loaded += 1
            assert all(0 < rule.weight <= 1 and Word("") not in rule.rhs for rule in grammar.rules)
            assert len({rule[:2] for rule in grammar.rules}) == len(grammar.rules)
    assert 50 < loaded < 750
