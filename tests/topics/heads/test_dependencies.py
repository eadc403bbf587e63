import json
import random
from pathlib import Path

import conllu
import pytest

import pcyk
from pcyk.engine.parser import Engine
from pcyk.topics.heads.conllu import conllu_block
from pcyk.topics.heads.finder import HeadFinder
from tests.reference import all_strings, random_grammar

OWLS = """
rules: |
  S -> NP VP
  NP -> (Det) N | NP PP | NP Conj NP | Adj NP
  VP -> V NP | V NP NP | VP PP
  PP -> P NP
lexicon:
  N: [owls, mice, hills, New York]
  V: [see, give]
  P: [near]
  Det: [the]
  Adj: [old]
  Conj: [and]
"""
RELATIONS = """
relations:
  S:
    NP before head: subject
  VP:
    NP before NP: indirect object
    NP: object
"""


def arcs(text, sentence):
    """For each reading, "word>head" or "word>head:relation" for each word."""
    answer = pcyk.Parser(pcyk.loads(text)).parse(sentence).readings(None)
    answer.save("readings.conllu")
    return [
        " ".join(
            f"{token['form']}>{token['head']}" + f":{token['deprel']}" * (token["deprel"] not in ("dep", "root"))
            for token in block
        )
        for block in conllu.parse(Path("readings.conllu").read_text(encoding="utf-8"))
    ]


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("rules", "sentence", "expected"),
    [
        ("NP -> Det N'; N' -> A N; Det -> a; A -> b; N -> c", "a b c", "a>3 b>3 c>0"),
        ("NP -> N N; N -> a | b", "a b", "a>2 b>0"),  # a compound
        ("VP -> V VP | V; V -> a | b", "a b", "a>0 b>1"),
        ("VP -> Aux VP | V; Aux -> a; V -> b", "a b", "a>2 b>0"),
        ("S -> NP VP; NP -> DT NN; VP -> VBD; DT -> a; NN -> b; VBD -> c", "a b c", "a>2 b>3 c>0"),
        ("PP -> NP P; NP -> a; P -> b", "a b", "a>2 b>0"),  # a postposition
        ("S -> NP VP/NP; VP/NP -> Adv V; NP -> a; Adv -> b; V -> c", "a b c", "a>3 b>3 c>0"),
        ("TP -> T VP; T -> ε; VP -> Adv V; Adv -> a; V -> b", "a b", "a>2 b>0"),
        ("X -> Y Z; Y -> a; Z -> b", "a b", "a>0 b>1"),
    ],
)
def test_a_head_is_of_its_phrases_family(rules, sentence, expected):
    assert arcs(rules.replace("; ", "\n"), sentence) == [expected]


def test_each_reading_is_a_block():
    assert sorted(arcs(OWLS + RELATIONS, "owls see mice near hills")) == [
        "owls>2:subject see>0 mice>2:object near>2 hills>4",
        "owls>2:subject see>0 mice>2:object near>3 hills>4",
    ]


def test_the_first_relation_that_fits_is_given():
    assert arcs(OWLS + RELATIONS, "owls give mice New York") == [
        "owls>2:subject give>0 mice>2:indirect_object New>2:object York>4:fixed"
    ]


def test_the_file_overrules_the_family():
    assert arcs(OWLS + "heads:\n  NP: Det | last N", "the owls see mice") == ["the>3 owls>1 see>0 mice>3"]


def test_a_file_overrules_what_it_includes(cli):
    Path("owls.yaml").write_text(OWLS + "heads:\n  S: VP\n" + RELATIONS)
    Path("mine.yaml").write_text("include: [owls.yaml]\nheads:\n  S: NP\nrelations:\n  VP:\n    NP: obj")
    (block,) = conllu.parse(cli("parse", "mine.yaml", "owls see mice", "--format", "conllu").out)
    assert [(token["head"], token["deprel"]) for token in block] == [(0, "root"), (1, "dep"), (2, "obj")]


def test_features_and_words_can_be_asked_for():
    text = """
rules: |
  S -> V[t=?t] 'of' N
  V[t=x] -> a
  V[t=y] -> b
  N -> c
heads:
  S: N after V[t=x] | 'of'
"""
    assert arcs(text, "a of c") + arcs(text, "b of c") == ["a>3 of>3 c>0", "b>2 of>0 c>2"]


def test_written_yaml_keeps_the_tables():
    text = OWLS + "heads:\n  NP | PP: [Det before N, \"'and'\", last N]\n" + RELATIONS
    assert arcs(pcyk.loads(text).to_yaml(), "the owls give mice hills") == arcs(text, "the owls give mice hills")


def test_a_file_of_sentences_numbers_its_blocks(cli):
    Path("in.txt").write_text("I saw the man\nsaw I\nI saw the man with a telescope\n")
    blocks = conllu.parse(cli("parse", "telescope", "--input", "in.txt", "--format", "conllu").out)
    assert [block.metadata["sent_id"] for block in blocks] == ["1-1", "3-1", "3-2"]
    assert [token["xpos"] for token in blocks[0]][1:] == ["V", "Det", "N"]


def test_features_are_written_when_asked_for(cli):
    Path("g.txt").write_text("S -> N V\nN[num=sg, +human] -> Kim\nV -> left")
    (block,) = conllu.parse(cli("parse", "g.txt", "Kim left", "--format", "conllu", "--features").out)
    assert [token["feats"] for token in block] == [{"human": "+", "num": "sg"}, None]


@pytest.mark.parametrize("seed", range(30))
def test_the_dependencies_of_any_tree_are_a_tree(seed):
    engine = Engine(random_grammar(seed, helpers=seed % 2 == 0))
    for tokens in random.Random(seed).sample(all_strings(5, 1), 6):
        forest = engine.parse(tokens)
        for reading in forest.best(3) if forest.has_parse else ():
            (block,) = conllu.parse(conllu_block(reading, HeadFinder(()), 1, False))
            assert [token["head"] for token in block].count(0) == 1
            reached = [block.to_tree()]
            for each in reached:
                reached += each.children
            assert sorted(each.token["id"] for each in reached) == list(range(1, len(tokens) + 1))


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ("heads: VP", "Categories belong here"),
        ("heads:\n  S:", "The head of S belongs here"),
        ("heads:\n  S: []", "The head of S belongs here"),
        ("heads:\n  S: NP VP", "does not describe one child"),
        ("heads:\n  S: NP, VP", "A comma does not separate"),
        ("heads:\n  S: NP after head", "before or after itself"),
        ("heads:\n  S: _rest", "is a helper"),
        ("heads:\n  S: VP[num=?n]", "A variable"),
        ("relations:\n  S: subject", "Categories belong here"),
        ("relations:\n  S:\n    NP: [a, b]", "one relation"),
    ],
)
def test_mistakes(tables, message):
    with pytest.raises(pcyk.GrammarError, match=message):
        pcyk.loads(OWLS + tables)


@pytest.mark.parametrize(("head", "warning"), [("Vp", "Did you mean VP?"), ("VP[num=sg]", "the feature num")])
def test_a_name_that_fits_nothing_is_pointed_out(cli, head, warning):
    Path("g.yaml").write_text(f"{OWLS}heads:\n  S: {head}")
    assert warning in cli("parse", "g.yaml", "owls see mice").err


def explained(text, sentence):
    return " ".join(pcyk.Parser(pcyk.loads(text)).parse(sentence).explain().split())


def test_explain_says_who_does_what():
    text = explained(OWLS + RELATIONS, "owls see the mice near hills")
    assert '"near hills" goes with "see"' in text
    assert '"near hills" goes with "mice"' in text
    assert 'In both: "owls" is the subject of "see"; "the mice" is the object of "see"' in text


def test_what_goes_with_a_coordination_goes_with_each_part():
    text = explained(OWLS, "old owls and mice see hills")
    assert '"old" goes with "owls" and "mice"' in text
    assert text.count('"old" goes with "owls"') == 2


def test_formal_languages_have_no_heads_to_speak_of():
    assert "Who does what" not in explained("E -> E + E | a", "a + a + a")


def test_json(cli):
    Path("g.yaml").write_text(OWLS + RELATIONS)
    (reading,) = json.loads(cli("explain", "g.yaml", "owls see mice", "--format", "json").out)["who_does_what"]
    assert [(each["span"], each["relation"], each["heads"]) for each in reading["dependencies"]] == [
        ([0, 1], "subject", [[1, 2]]),
        ([2, 3], "object", [[1, 2]]),
    ]
