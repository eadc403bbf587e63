"""Feature structures: their notation, and what the commands make of them."""

import math
import random
import subprocess
import sys

import pytest
from nltk.sem.logic import LogicParser

import pcyk
from pcyk.grammar.formats.term_check import is_plainly_a_term

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

GERMAN = """
S -> NP[CASE=nom, AGR=?a] V[AGR=?a] [1]
NP[CASE=?c, AGR=?a] -> Det[CASE=?c, AGR=?a] N[AGR=?a] [1]
Det[CASE=nom, AGR=[GND=masc, NUM=sg]] -> der [0.5]
Det[CASE=nom, AGR=[NUM=pl]] -> die [0.5]
N[AGR=[GND=masc, NUM=sg]] -> Hund [0.75]
N[AGR=[GND=masc, NUM=pl]] -> Hunde [0.25]
V[AGR=[NUM=sg]] -> bellt [0.5]
V[AGR=[NUM=pl]] -> bellen [0.5]
"""
GAPS = """
S[-INV] -> NP VP | NP S/NP
S[-INV]/?x -> NP VP/?x
VP -> V NP
VP/?x -> V NP/?x
NP/NP -> ε
NP -> you | cats
V -> like
"""


def parse(text, sentence):
    return pcyk.Parser(pcyk.loads(text)).parse(sentence)


@pytest.mark.parametrize(("wanted", "count"), [("f=p, g=q", 0), ("f=p, g=p", 1), ("f=p", 1)])
@pytest.mark.parametrize("below", ["A[f=?x]", "a", "(A[f=?x]) A*"])
def test_features_that_share_an_unset_variable_stay_tied(wanted, count, below):
    assert parse(f"S -> X[{wanted}]\nX[f=?x, g=?x] -> {below}\nA -> a", "a").count == count


def test_a_tie_passes_a_value_across():
    rules = "S -> X[f=p, g=?v] B[f=?v]\nX[f=?x, g=?x] -> a\nB[f=p] -> b\nB[f=q] -> c"
    assert (parse(rules, "a b").count, parse(rules, "a c").count) == (1, 0)


def test_nested_values_unify_and_keep_their_weights():
    [reading] = parse(GERMAN, "die Hunde bellen")
    assert math.exp(reading.log_prob) == pytest.approx(0.5 * 0.25 * 0.5)
    assert reading.tree_with_features[0].label() == "NP[AGR=[GND=masc, NUM=pl], CASE=nom]"


def test_surprisal_generate_and_check_are_exact():
    grammar = pcyk.loads(GERMAN)
    assert set(grammar.generate(40, seed=1)) == {"der Hund bellt", "die Hunde bellen"}
    words = pcyk.Parser(grammar).parse("die Hunde bellen").surprisal().to_json()["words"]
    assert [word["surprisal"] for word in words[:3]] == pytest.approx([2, 0, 0])  # 1/16 of 1/16 + 3/16
    assert grammar.check().ok and pcyk.loads(GAPS).check().ok
    assert "No sentence can use" in str(pcyk.loads(GERMAN + "V[AGR=[NUM=du]] -> bellu [0.1]").check())


def test_a_nested_clash_is_explained_by_its_path():
    said = " ".join(str(parse(GERMAN, "der Hund bellen").diagnosis()).split())
    assert '"Hund" is singular (AGR.NUM=sg), "bellen" is plural (AGR.NUM=pl)' in said


def test_a_slash_variable_passes_the_gap_down():
    [reading] = parse(GAPS, "cats you like")
    assert str(reading) == "(S (NP cats) (S/NP (NP you) (VP/NP (V like) (NP/NP ))))"
    assert reading.tree_with_features[1].label() == "S[-INV]/NP"
    assert parse(GAPS, "you like").count == 0
    assert parse(GAPS, "cats [S/NP you like]").count == 1
    assert pcyk.Parser(pcyk.loads(GAPS, start="S/NP")).parse("you like").count == 1


def test_without_a_slash_variable_the_slash_is_part_of_a_name():
    [reading] = parse("S -> VP/NP[num=sg]\nVP/NP[num=sg] -> likes", "likes")
    assert reading.tree_with_features[0].label() == "VP/NP[num=sg]"


def test_lists_unify_place_by_place():
    rules = "S -> A[f=[?x, q]] B[f=?x]\nA[f=[p, q]] -> a\nA[f=[p, q, r]] -> long\nB[f=p] -> b\nB[f=q] -> c"
    assert [parse(rules, sentence).count for sentence in ("a b", "a c", "long b")] == [1, 0, 0]


def test_a_list_of_complements_is_used_up():
    rules = """
    S -> V[SUB=nil]
    V[SUB=?rest] -> V[SUB=[FIRST=?c, REST=?rest]] X[CAT=?c]
    V[SUB=[FIRST=n, REST=[FIRST=p, REST=nil]]] -> put
    X[CAT=n] -> it
    X[CAT=p] -> down
    """
    assert [parse(rules, sentence).count for sentence in ("put it down", "put down it", "put it")] == [1, 0, 0]


@pytest.mark.parametrize(
    "growth",
    [
        "X[N=[S=?n]] -> X[N=?n] a",
        "X[N=[L=?m, R=?n]] -> X[N=?m] X[N=?n]",
        "X[N=(?n + a)] -> X[N=?n] a",
        "X[N=<ff(?n)>] -> X[N=?n] a",
    ],
)
def test_a_value_that_grows_is_refused_only_if_it_is_tested(growth):
    with pytest.raises(pcyk.GrammarError, match="feature N of X can grow without end") as refusal:
        parse(f"S -> X[N=?n] X[N=?n]\n{growth}\nX[N=nil] -> a", "a a")
    assert refusal.value.problems[0].line == 2
    assert parse(f"S[N=?n] -> X[N=?n]\n{growth}\nX[N=nil] -> a", "a a").count == 1


def test_features_too_many_to_compile_are_compiled_for_the_sentence():
    slots = range(12)
    rule = f"S[{', '.join(f'f{n}=?v{n}' for n in slots)}] -> {' '.join(f'A[f=[g=?v{n}]]' for n in slots)}\n"
    grammar = pcyk.loads(
        rule + "".join(f"A[f=[g=v{n}]] -> a{n // 2}\n" for n in range(9)), limits=pcyk.Limits(rules=9000)
    )
    parser = pcyk.Parser(grammar)
    assert parser.parse("a0 a1 a2" + " a4" * 9).count == 8
    assert "No parse" in str(parser.parse("a0 a1"))


@pytest.mark.parametrize(
    ("category", "message"),
    [
        ("X[f=[g=a]", "do not pair up"),
        ("X[f=[g=a, g=b]]", "given twice"),
        ("X[f->(1)]", "points to nothing"),
        ("X[f=a|b]", "one rule for each value"),
        ("X[f=(a b)]", "a comma"),
        ("X[f=a]/", "No category follows"),
        (r"X[SEM=<\x.dog(x>]", "cannot be read"),
        (r"X[SEM=<\dog.dog>]", "cannot be read"),
        (r"X[SEM=<\x.dog(x)]", "never closed"),
        ("X[f=" + "[g=" * 99 + "a" + "]" * 100, "levels deep"),
    ],
)
def test_mistakes_are_errors_at_their_line(category, message):
    with pytest.raises(pcyk.GrammarError, match=message) as refusal:
        pcyk.loads(f"S -> a\n{category} -> a")
    assert [problem.line for problem in refusal.value.problems] == [2]


def test_nltk_reads_every_term_that_is_passed_without_it():
    rng, passed = random.Random(0), 0
    pieces = [
        "x",
        "e1",
        "P",
        "dog",
        "?v",
        "(",
        ")",
        "(x)",
        "(x,y)",
        ",",
        r"\x.",
        r"\P x.",
        "all y.",
        "-",
        "&",
        "->",
        "=",
    ]
    for _ in range(20_000):
        source = rng.choice(["", " "]).join(rng.choices(pieces, k=rng.randint(1, 6)))
        if is_plainly_a_term(source):
            passed += bool(LogicParser().parse(source))
    assert passed > 300


def test_lemmas_take_nested_values():
    text = """
rules:
  - S -> N[agr=?a] V[agr=?a]
  - V[agr=[num=sg, per=3]] -> barks
paradigms:
  noun:
    spellings:
      pl: -s
    forms:
      all: lemma[agr=[per=3, num=sg]] | pl[agr=[num=pl]]
    classes:
      count: N
lemmas:
  noun:
    dog: count
    cat: count
"""
    assert (parse(text, "dog barks").count, parse(text, "cats barks").count) == (1, 0)
    with pytest.raises(pcyk.GrammarError, match="variable inside a value"):
        pcyk.loads(text.replace("num=pl", "num=?n"))


def test_nothing_is_imported_before_it_is_needed():
    script = """
import sys, pcyk
list(pcyk.Parser(pcyk.load("french")).parse("je dors"))
assert not [name for name in sys.modules if name.startswith("pcyk.grammar.structures")]
forest = pcyk.Parser(pcyk.load("meanings")).parse("every dog barks")
assert forest.count == 1 and "nltk" not in sys.modules
assert forest.best()[0].meaning == "all x.(dog(x) -> bark(x))"
"""
    subprocess.run([sys.executable, "-c", script], check=True, cwd=pcyk.__path__[0] + "/..")


def test_nltks_freedom_with_spaces_commas_and_quotes(tmp_path):
    (path := tmp_path / "odd.fcfg").write_text(
        r"""% start S
S[SEM = <exists e.?a(e)>]->X[SEM=?a, c=-1, ]X[+b] | 'gap' Y[SEM=?a] /NP[+wh]  # it's a comment
X[+b, d=x_2[+cp, e=?A, ], t='a]b -> c', u="it's", SEM=<\e.(rain(e) <-> -(dry | hot))>] -> 'q' | "q's"
Y[SEM=<fall>]/NP -> 'g'
""",
        encoding="utf-8",
    )
    parser = pcyk.Parser(pcyk.load(path))
    assert [each.meaning for each in parser.parse(["q", "q's"])] == ["exists e.(rain(e) <-> -(dry | hot))"]
    assert [each.meaning for each in parser.parse("gap g")] == ["exists e.fall(e)"]


def test_an_included_file_keeps_its_slashes(tmp_path):
    rules = "S -> NP S/NP\nS/?x -> V NP/?x\nNP/NP ->\nV -> 'like'\n"
    (tmp_path / "gaps.fcfg").write_text(rules, encoding="utf-8")
    (tmp_path / "mine.yaml").write_text("include: [gaps.fcfg]\nlexicon:\n  NP: [dogs]", encoding="utf-8")
    grammar = pcyk.load(tmp_path / "mine.yaml")
    assert (grammar.warnings, pcyk.Parser(grammar).parse("dogs like").count) == ([], 1)
