"""Formulas, scopes, and which readings mean the same."""

import json
import pickle

import pytest
from nltk.sem import Expression
from nltk.sem.drt import DrtExpression

import pcyk

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

STORAGE = r"""
S[SEM=[CORE=<?v(?np)>, STORE=?s]] -> NP[SEM=[CORE=?np, STORE=?s]] V[SEM=?v]
NP[SEM=[CORE=<@x>, STORE=((<bo(?d(?n),@x)>) + ?s)]] -> Det[SEM=?d] N[SEM=[CORE=?n, STORE=?s]]
N[SEM=[CORE=<\x.friend(x,?y)>, STORE=?s]] -> friend of NP[SEM=[CORE=?y, STORE=?s]]
N[SEM=[CORE=<dog>, STORE=(/)]] -> dog
Det[SEM=<\P Q.all x.(P(x) -> Q(x))>] -> every
Det[SEM=<\P Q.exists x.(P(x) & Q(x))>] -> a
V[SEM=<bark>] -> barks
"""


def parse(grammar, sentence):
    return pcyk.Parser(pcyk.load(grammar) if grammar.isalpha() else pcyk.loads(grammar)).parse(sentence)


def formulas(texts):
    return list(map(Expression.fromstring, texts))


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("Kim chases no black cat", ["-exists x.(black(x) & cat(x) & chase(kim,x))"]),
        ("Kim or Lee sleeps", ["sleep(kim) | sleep(lee)"]),
        ("no dog barks and Kim sleeps", ["-exists x.(dog(x) & bark(x)) & sleep(kim)"]),
        ("a book that Kim reads sleeps", ["exists x.(book(x) & read(kim,x) & sleep(x))"]),
        ("Kim sees a bat", ["exists x.(bat_animal(x) & see(kim,x))", "exists x.(bat_club(x) & see(kim,x))"]),
        (
            "Kim sees a man with a telescope",
            [
                "exists x.(man(x) & see(kim,x)) & exists y.(telescope(y) & with(kim,y))",
                "exists x.(man(x) & exists y.(telescope(y) & with(x,y)) & see(kim,x))",
            ],
        ),
    ],
)
def test_the_bundled_grammar(sentence, expected):
    assert formulas(each.meaning for each in parse("meanings", sentence)) == formulas(expected)


@pytest.mark.parametrize(
    ("grammar", "sentence", "expected"),
    [
        (
            "meanings",
            "every student reads a book",
            [
                "all x.(student(x) -> exists y.(book(y) & read(x,y)))",
                "exists y.(book(y) & all x.(student(x) -> read(x,y)))",
            ],
        ),
        ("meanings", "every dog does not bark", ["all x.(dog(x) -> -bark(x))", "-all x.(dog(x) -> bark(x))"]),
        # With "a friend of y" outside "every dog", y would be unbound.
        (STORAGE, "a friend of every dog barks", ["all y.(dog(y) -> exists x.(friend(x,y) & bark(x)))"]),
        (
            STORAGE.replace("STORE=((<bo(?d(?n),@x)>) + ?s)", "STORE={{<bo(?d(?n),@x)>} + ?s}").replace("(/)", "{/}"),
            "a friend of every dog barks",
            ["all y.(dog(y) -> exists x.(friend(x,y) & bark(x)))"],
        ),
    ],
)
def test_scopes(grammar, sentence, expected):
    [reading] = parse(grammar, sentence)
    assert formulas(reading.scopes) == formulas(expected)
    assert pickle.loads(pickle.dumps(reading)).scopes == reading.scopes == reading.to_json()["scopes"]


def test_meanings_stay_out_of_the_chart():
    forest = parse("S[SEM=<pair(?a,?b)>] -> S[SEM=?a] S[SEM=?b]\nS[SEM=<leaf>] -> a", "a " * 15)
    assert forest.count == 2_674_440  # the 14th Catalan number
    assert len(forest._forest.compiled.symbols) == 1
    assert len({each.meaning for each in forest.best(20)}) == 20


def test_rules_that_differ_only_in_meaning_are_two_readings_and_others_one():
    words = "\nW[SEM=<aa>] -> a\nW[SEM=<bb>] -> b"
    first = "S[SEM=<ff(?x,?y)>] -> W[SEM=?x] W[SEM=?y] [0.75]\n"
    swapped = parse(first + "S[SEM=<ff(?x,?y)>] -> W[SEM=?y] W[SEM=?x] [0.25]" + words, "a b")
    assert {each.meaning: each.share for each in swapped} == pytest.approx({"ff(aa,bb)": 0.75, "ff(bb,aa)": 0.25})
    assert parse(first + "S[SEM=<ff(?p,?q)>] -> W[SEM=?p] W[SEM=?q] [0.25]" + words, "a b").count == 1


def test_meanings_pass_through_helpers_marks_words_and_gaps():
    rules = r"""
    S[sem=<?v(?n)>] -> (Det) Adj* N[sem=?n] does _rest[sem=?v] Adv*
    _rest[sem=<\x.?e(?v(x))>] -> V[sem=?v] E[sem=?e]
    E[sem=<\P.-P>] -> ε
    N[sem=<kim>] -> 'Kim Lee'
    V[sem=<run>] -> run
    Det -> the
    Adj -> old
    Adv -> well
    """
    for sentence in ("Kim Lee does run", "the old old Kim Lee does run well well"):
        assert [each.meaning for each in parse(rules, sentence)] == ["-run(kim)"]


def test_values_joined_with_a_plus():
    forest = parse("S[SEM=(?a + WHERE + ?b)] -> A[SEM=?a] A[SEM=?b]\nA[SEM='SELECT x'] -> a\nA[SEM=''] -> b", "a b")
    assert forest.best()[0].meaning == "(SELECT x, WHERE, )"
    assert str(forest).endswith("Meaning: SELECT x WHERE")


def test_discourse_representations():
    rules = r"""
    S[SEM=<app(?subj,?vp)>] -> NP[SEM=?subj] VP[SEM=?vp]
    NP[SEM=<app(?det,?n)>] -> Det[SEM=?det] N[SEM=?n]
    VP[SEM=<app(?v,?obj)>] -> V[SEM=?v] NP[SEM=?obj]
    Det[SEM=<\P Q.((DRS([x],[])+P(x))+Q(x))>] -> a
    N[SEM=<\x.([],[dog(x)])>] -> dog
    V[SEM=<\X x.X(\y.([],[bite(x,y)]))>] -> bites
    """
    [reading] = parse(rules, "a dog bites a dog")
    assert DrtExpression.fromstring(reading.meaning) == DrtExpression.fromstring("([x,y],[dog(x),dog(y),bite(x,y)])")


def test_a_flat_sem_is_a_meaning_and_without_one_there_is_none():
    assert parse("S[Sem=?s] -> A[f=?s]\nA[f=yes] -> a", "a").best()[0].meaning == "yes"
    plain = parse("S -> a", "a").best()[0]
    assert (plain.meaning, plain.scopes, plain.to_json()["meaning"]) == (None, [], None)


@pytest.mark.parametrize("term", [r"\P.P(P)", r"\P.(P(P)(P))", r"\P.(P(P) & P(P))", r"\P Q.P(P(P(P(P(P(Q))))))"])
def test_a_term_that_does_not_reduce_gets_a_message(term):
    forest = parse(f"S[SEM=<?a(?a)>] -> A[SEM=?a]\nA[SEM=<{term}>] -> a", "a")
    assert "(line 1 of the grammar): The term does not reduce" in " ".join(str(forest).split())
    assert forest.to_json()["parses"][0]["meaning"] is None
    with pytest.raises(pcyk.PcykError, match="does not reduce"):
        _ = forest.best()[0].meaning


@pytest.mark.parametrize(
    ("sentence", "groups", "verdict"),
    [
        ("Kim and Sandy and Lee sleep", [[1, 2]], "mean the same, so their ambiguity is spurious"),
        ("Kim sees a man with a telescope", [[1], [2]], "all have different formulas"),
        ("every student reads a book", [[1]], "2 orders of scope"),
    ],
)
def test_explain_groups_the_readings_by_meaning(sentence, groups, verdict):
    answer = parse("meanings", sentence).ambiguities()
    assert [group["readings"] for group in answer.to_json()["meanings"]] == groups
    assert verdict in " ".join(str(answer).split())
    assert "Nothing is ambiguous" not in str(answer)


@pytest.mark.parametrize(
    ("format", "root", "node"),
    [
        *((each, "∀x.(dog(x) → bark(x))", "λQ.∀x.(dog(x) → Q(x))") for each in ("text", "svg", "html")),
        ("latex", r"\forall x.\,\allowbreak (\textrm{dog}(x) \rightarrow", r"\lambda Q."),
        ("json", '"meaning": "all x.(dog(x) -> bark(x))"', json.dumps(r"\Q.all x.(dog(x) -> Q(x))")),
    ],
)
def test_every_format_shows_the_formula_and_on_request_each_nodes(cli, format, root, node):
    plain = cli("parse", "meanings", "every dog barks", "--format", format)[1]
    assert root in plain and node not in plain
    assert node in cli("parse", "meanings", "every dog barks", "--format", format, "--meanings")[1]
