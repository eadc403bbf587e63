import csv
import io
import json
from pathlib import Path

import nltk
import pytest

import pcyk

AGREEING = pcyk.loads("""
S -> NP[num=?n] VP[num=?n]
NP[num=?n] -> (Det) _adjectives N[num=?n]
_adjectives -> Adj*
VP[num=?n] -> V[num=?n, takes=np] NP | V[num=?n, takes=nothing]
Det -> 'the'
Adj -> 'old'
N[num=sg] -> 'owl' | 'sheep'
N[num=pl] -> 'owls' | 'sheep'
V[num=sg, takes=nothing] -> 'hoots'
V[num=pl, takes=nothing] -> 'hoot'
V[num=pl, takes=np] -> 'see'
""")
SLASHED = pcyk.loads("""
S -> NP S/NP | NP VP
S/?x -> NP VP/?x
VP -> V NP
VP/?x -> V NP/?x
NP/NP -> ε
NP -> 'owls' | 'mice'
V -> 'see'
""")


def faults(grammar, tree):
    return [(each["label"], each["span"], each["description"]) for each in grammar.mark(tree).to_json()["faults"]]


def test_a_forgotten_vp(cli):
    tree = "[S [NP [Pron I]] [V saw] [NP [Det the] [N man]]]"
    status, out, _ = cli("mark", "telescope", tree)
    assert status == 1 and '"saw the man" should form a VP' in out and "S -> NP V NP" in out
    found = json.loads(cli("mark", "telescope", tree, "--format", "json").out)
    assert (found["licensed"], found["rank"], found["closest"]["rank"]) == (False, None, 1)
    assert [(each["label"], each["span"]) for each in found["faults"]] == [("S", [0, 4])]


@pytest.mark.parametrize(
    ("tree", "rank"),
    [
        ("[S [^NP I] [VP [^VP saw the man] [^PP with the telescope]]]", 1),
        ("(ROOT (S (^NP I) (VP (V saw) (^NP the man with the telescope)) (. .)))", 2),
        ("[S [^NP_1 I] [^VP saw the man with the telescope.]]", 1),
        (r"\Tree [.S [.NP [.Pron I ] ] [.VP [.V saw ] [.NP [.Det the ] [.N man ] ] ] ]", 1),
        ("[S [NP [Pron [I]]] [VP [V [saw]] [NP [Det [the]] [N [man]]]]]", 1),
        (nltk.Tree.fromstring("(S (NP (Pron I)) (VP (V saw) (NP (Pron you))))"), 1),
    ],
)
def test_ways_to_write_a_right_tree(tree, rank):
    answer = pcyk.load("telescope").mark(tree)
    assert answer.ok and answer.to_json()["rank"] == rank


@pytest.mark.parametrize(
    ("tree", "label", "span", "says"),
    [
        ("[S [NP [N owls]] [VP [V hoots]]]", "S", [0, 2], '"owls" is plural but "hoots" is singular'),
        ("[S [NP [N owls]] [VP [V see]]]", "VP", [1, 2], '"see" takes an object'),
        ("[S [NP [N owls]] [VP [V hoot] [^NP sheep]]]", "VP", [1, 3], '"hoot" takes no complement'),
        ("[S [NP [Adj owls] [N sheep]] [^VP hoot]]", "Adj", [0, 1], "It can be an N"),
        ("[S [NP the owls] [^VP hoot]]", "NP", [0, 2], "write [^NP ...]"),
        ("[S [^NP owls see] [^VP hoot]]", "NP", [0, 2], "cannot be an NP"),
        ("[S [^Np owls] [^VP hoot]]", "Np", [0, 1], "Did you mean NP"),
        ("[S [NP [N yaks]] [VP [V hoot]]]", "N", [0, 1], 'does not know "yaks"'),
        ("[S [NP [Det ∅] [N owls]] [^VP hoot]]", "Det", [0, 0], "an empty Det at the start"),
        ("[S [NP [N[num=sg] owls]] [^VP hoot]]", "N", [0, 1], "is plural, but its label says [num=sg]"),
        ("[NP [N owls]]", "NP", [0, 1], "--start NP"),
    ],
)
def test_the_one_faulty_node_is_named(tree, label, span, says):
    [(found_label, found_span, description)] = faults(AGREEING, tree)
    assert (found_label, found_span) == (label, span) and says in description


def test_features_are_optional_and_choose_between_readings_that_look_alike():
    tree = "[S [NP [Det the] [Adj old] [Adj old] [N owls]] [VP [V see] [NP [N{} sheep]]]]"
    ranks = [AGREEING.mark(tree.replace("{}", each)).to_json()["rank"] for each in ("", "[num=sg]", "{num=pl}")]
    assert ranks[0] == 1 and sorted(ranks[1:]) == [1, 2]


@pytest.mark.parametrize("verb_phrase", ["[V see]", "[V see] t_1", "[V see] [NP t_1]", "[V see] [NP/NP ]"])
def test_a_trace_may_be_drawn_or_left_out(verb_phrase):
    assert SLASHED.mark(f"[S [NP_1 mice] [S [NP owls] [VP {verb_phrase}]]]").ok


@pytest.mark.parametrize("rest", ["[VP t_1 [V see]]", "[VP [V see]] t_1", "[VP [V see] t_1 t_1]"])
def test_a_trace_that_is_drawn_is_in_its_place(rest):
    assert faults(SLASHED, f"[S [NP_1 mice] [S [NP owls] {rest}]]")


def test_nested_features_and_slashes_are_blamed():
    grammar = pcyk.loads("S -> N[agr=?a] V[agr=?a]\nN[agr=[num=sg]] -> 'it'\nV[agr=[num=pl]] -> 'hoot'")
    assert '"it" is singular' in faults(grammar, "[S [N it] [V hoot]]")[0][2]
    assert "something is missing" in faults(SLASHED, "[S [NP owls] [VP [V see]]]")[0][2]


def test_a_tree_among_billions_is_marked_without_listing_them():
    # Each S on the left costs more, so the tree that branches only to the left is the last.
    grammar = pcyk.loads("S -> A S [0.6] | S S [0.1] | 'a' [0.3]\nA -> 'a' [1]", limits=pcyk.Limits(ranked=50))
    tree = "[S " * 24 + "[S a]" + " [S a]]" * 24
    found = grammar.mark(tree).to_json()
    assert (found["licensed"], found["rank"]) == (True, None) and found["count"] > 10**12
    assert "--limit ranked=500" in grammar.mark(tree).notes[0]
    wrong = grammar.mark(tree.replace("[S [S a] [S a]]", "[S a] [S a]")).to_json()
    assert len(wrong["faults"]) == len(wrong["differences"]) == 1


def test_a_class_is_marked_row_by_row(cli):
    rows = 'name,answer\nAna,"[S [^NP I]\n [^VP saw you]]"\n=Bo,[S [^NP I] [V saw] [^NP you]]\nCy,[S [NP I\nDi,\n'
    Path("class.csv").write_text(rows)
    status, out, err = cli("mark", "telescope", "--input", "class.csv", "--format", "csv")
    marks = list(csv.DictReader(io.StringIO(out)))
    assert [(row["name"], row["licensed"], row["rank"], bool(row["error"])) for row in marks] == [
        ("Ana", "TRUE", "1", False),
        ("'=Bo", "FALSE", "", False),
        ("Cy", "FALSE", "", True),
        ("Di", "FALSE", "", True),
    ]
    assert marks[1]["differences"] == '"saw you" should form a VP' and status == 2 and "line 5" in err
    assert "Line 4: =Bo\nThe grammar does not allow" in cli("mark", "telescope", "--input", "class.csv").out


def test_a_tree_in_a_file_is_not_written_over(cli):
    Path("tree.txt").write_text("[S [^NP I] [^VP saw you]]")
    assert cli("mark", "telescope", "tree.txt").status == 0
    assert cli("mark", "telescope", "tree.txt", "-o", "tree.txt").status == 2
