import pytest

from pcyk.topics.no_parse.diagnosis import diagnose
from pcyk.topics.no_parse.wording import diagnosis_json
from tests.reference import engine_for

SPANISH = (
    "NP -> Det[GEN=?g, NUM=?n] N[GEN=?g, NUM=?n] Adj[GEN=?g, NUM=?n]*; Det[GEN=f, NUM=sg] -> la; "
    "Det[GEN=m, NUM=pl] -> los; N[GEN=f, NUM=sg] -> casa; Adj[GEN=m, NUM=sg] -> rojo; Adj[GEN=f, NUM=sg] -> roja"
)


def clashes(engine, sentence):
    diagnosis = diagnose(engine, engine.parse(sentence))
    [repair] = diagnosis_json(diagnosis)["nearest"][0]["repairs"]
    assert repair["kind"] == "features"
    return repair["description"]


@pytest.mark.parametrize(
    ("rules", "sentence", "parts"),
    [
        (SPANISH, "los casa", ['"los" is masculine, "casa" is feminine', '"los" is plural, "casa" is singular']),
        (SPANISH, "la casa roja rojo", ['"roja" is feminine, "rojo" is masculine']),
        ("S -> N[num=?n] V[num=?n]; N[num=du] -> x; V[num=pl] -> y", "x y", ['"x" is marked [num=du], "y" is plural']),
        ("S -> N[cl=?c] V[cl=?c]; N[cl=7] -> x; V[cl=2] -> y", "x y", ['"x" is marked [cl=7], "y" is marked [cl=2]']),
        ("S -> N V[+aux]; N -> x; V[-aux] -> y; V[+aux] -> z", "x y", ['"y" is marked [-aux]', "[+aux] would fit"]),
        ("S -> A[p=?v] B[q=?v]; A[p=1] -> 'x x'; B[q=2] -> y", "x x y", ['"x x" is marked [p=1], "y" is marked [q=2]']),
        (
            "S -> D[n=?n] _N[n=?n]; _N[n=1] -> N[n=1]; _N[n=2] -> N[n=2]; D[n=1] -> x; N[n=1] -> z; N[n=2] -> y",
            "x y",
            ['"x" is marked [n=1], "y" is marked [n=2]'],
        ),
        ("S -> A[k=a] V; A[k=b] -> N N; N -> x; V -> y", "x x y", ['"x x" is marked [k=b]', "k=a"]),
    ],
)
def test_any_feature_grammar(rules, sentence, parts):
    told = clashes(engine_for(rules), sentence)
    assert all(part in told for part in parts), told


def test_json_traces_each_value_to_its_word():
    engine = engine_for(SPANISH)
    data = diagnosis_json(diagnose(engine, engine.parse("la casa rojo")))
    values = [{"words": "casa", "span": [1, 2], "value": "f"}, {"words": "rojo", "span": [2, 3], "value": "m"}]
    assert data["cause"] == "features"
    assert data["clashes"] == [{"feature": "GEN", "values": values, "required": None, "line": 1}]
