"""Sentences as they are pasted from textbooks: numbers, judgments, quotes, capitals, and several on a line."""

import json
import math
from pathlib import Path

import pytest

import pcyk
from pcyk.api.workbench.question import Question, Source
from pcyk.api.workbench.readings_view import readings
from pcyk.api.workbench.work import Work
from pcyk.sentence.tokens import Vocabulary

# "I saw the man he left" has a tree, with a relative clause.
GRAMMAR = """
rules:
  S: NP VP
  NP: [Pro, Det N, Det N NP V, NP Poss N]
  VP: [V, V NP]
lexicon:
  Pro: [I, he, me]
  Det: [the]
  Poss: ["'s", "'"]
  N: [man, boys, dog, <unk>]
  V: [saw, left, <unk>]
"""
PARSER = pcyk.Parser(pcyk.loads(GRAMMAR))
LEXICON = "I he she the man saw left sat no so did at on a b why asked Yahoo! Abt. <unk>"
WORDS = Vocabulary(LEXICON.split())


@pytest.mark.parametrize(
    "before",
    [
        *["1. ", "(3a) ", "• ", "12)\t", "(12) b. ", "(iv) ", "ii. ", "(4′) ", "(2.14) ", "[7] ", "•", "(3)", "3."],
        *["7\t", "(B) ", "\uf0b7 ", "– ", "(3)\u00a0a.\u2003", "*", "* ", "?", "??", "#", "%", "?*", "∗", "(*) "],
        *["✓", "?/* ", "(3) a.*", "(3b)??", "- *"],
    ],
)
def test_numbers_and_judgments_are_left_out_and_named(before):
    forest = PARSER.parse(before + "I saw the dog")
    assert (forest.tokens, forest.count) == (["I", "saw", "the", "dog"], 1)
    assert "".join(note.split('"')[1] for note in forest.notes).replace(" ", "") == "".join(before.split())
    [result] = PARSER.parse_many([before + "I saw the dog"])
    assert (result.count, result.notes) == (1, forest.notes)


@pytest.mark.parametrize(
    ("words", "text", "tokenize", "tokens"),
    [
        ("* a", "*a", "words", "* a"),
        ("#1 a", "#1 a", "words", "#1 a"),
        ("( ) 1 + 2", "(1) + 2", "words", "( 1 ) + 2"),
        ("1. Mai", "1. Mai", "words", "1. Mai"),
        ("a b", "#ab", "chars", "# a b"),
        ("a b", "1. a", "space", "1. a"),
        ("a b", ["*", "a"], "words", "* a"),
        ("3 dogs", "3 dogs", "words", "3 dogs"),
        ("3.5 dogs", "3.5 dogs", "words", "3.5 dogs"),
        ("<unk>", "A. Smith left", "words", "A. Smith left"),
        ("5", "- 5", "words", "- 5"),
        ("' a", "'a'", "words", "' a '"),
        ("' 's 'tis the boys", "‘Tis the boys’", "words", "‘Tis the boys ’"),
    ],
)
def test_what_belongs_to_the_sentence_stays(words, text, tokenize, tokens):
    assert Vocabulary(words.split()).read(text, tokenize).tokens == tuple(tokens.split())


@pytest.mark.parametrize("symbol", ["*", "§", "→", "🙂"])
def test_a_symbol_is_never_guessed_to_be_a_verb(symbol):
    assert PARSER.parse("I blicked the dog")
    forest = PARSER.parse(f"I {symbol} the dog")
    assert not forest and forest.diagnosis().to_json()["cause"] == "unknown_words"


@pytest.mark.parametrize(
    "text", ["‘I saw the man’", "'I saw the man.'", "(2) *‘I saw the man’.", "‘*I saw the man’", "I saw ‘the man’"]
)
def test_quotes_are_not_possessives(text):
    assert PARSER.parse(text).tokens == ["I", "saw", "the", "man"]


def test_a_possessive_inside_quotes():
    assert PARSER.parse("‘I saw the boys’ dog’").tokens == ["I", "saw", "the", "boys", "’", "dog"]


@pytest.mark.parametrize(
    "marked",
    [
        *["I saw the man.| He left.", "I saw the man;| he left", "I saw the man?!| He left", "I saw the man.| he left"],
        *["I saw the man .| He left .", "I saw the man.|He left", "I saw the man;|he left", "I left。|He left。"],
        *["“I left.”| “He left.”", "I saw the wug.| Kim left", "He sat.| She sat.| I sat.", "So did I.| He left"],
        *["No.| Kim left", "I left at 5 p.m.| She sat", "I left in 1990.| Kim sat", "I left.| b. *He left"],
        *["[I left.]| [He left.]", "I didn't.| he left", "I saw Mr. Smith.| Lee left", "I left at 14.| Kim sat"],
        *["Mr. Smith left", "I left at 5 p.m. on Mon. morning", "I left on Sat. Kim said", "the U.S. Army left"],
        *["J. A. Smith left", "John F. Kennedy left", "I saw St. Louis", "I saw No. 5", "I ... left", "I . . . left"],
        *["I… He left", "I left . . .", "I saw 3.5 men", "I saw nltk.org", "“Why?” she asked", "I (?) left"],
        *["I saw ?him", "Yahoo! left", "Abt. Drei left", "a, b, etc., left", "I saw e.g. The Who", "am 3. Mai"],
        *["the Ph.D. student left", "Acme Pty. Ltd. left", "I left?!", "¿Why left?"],
    ],
)
def test_where_sentences_end(marked):
    parts = WORDS.read(marked.replace("|", ""), "words").parts
    assert [part.text for part in parts] == ([each.strip() for each in marked.split("|")] if "|" in marked else [])


def test_a_mark_that_the_grammar_has_is_left_to_it():
    assert pcyk.Parser(pcyk.loads("S -> 'go' | 'go' ';' S")).parse("go; go").count == 1


@pytest.mark.parametrize("mark", ".?!;")
def test_never_one_clause_across_a_stop(mark):
    assert PARSER.parse("I saw the man he left").count == 1
    forest = PARSER.parse(text := f"I saw the man{mark} He left.")
    assert (forest.count, forest.unknown, [each.count for each in forest.sentences]) == (0, [], [1, 1])
    assert "2 sentences" in str(forest.diagnosis())
    assert "2 sentences" in str(next(PARSER.parse_many([text])).error)


def test_a_bracket_cannot_join_two_sentences():
    with pytest.raises(pcyk.PcykError, match="one sentence into the next"):
        PARSER.parse("I saw [the man. He left]")


def test_several_sentences_in_each_command(cli):
    Path("g.yaml").write_text(GRAMMAR)
    text = "I saw the man. He left."
    status, out, err = cli("parse", "g.yaml", text)
    assert status == 0 and out.count("has 1 reading") == 2 and "2 sentences" in err
    assert cli("parse", "g.yaml", "I left. The saw").status == 1
    data = json.loads(cli("parse", "g.yaml", text, "--format", "json").out)
    assert (data["count"], data["no_parse"]["cause"]) == (0, "several_sentences")
    assert [each["tokens"] for each in data["sentences"]] == [["I", "saw", "the", "man"], ["He", "left"]]
    for command in (["explain"], ["surprisal"], ["chart"], ["parse", "--format", "brackets"], ["parse", "-o", "t.svg"]):
        status, out, err = cli(*command, "g.yaml", text)
        assert status and "2 sentences" in out + err, command


def test_the_page_reads_sentences_in_the_same_way():
    def shown(text):
        return readings(Work(PARSER._engine, text), Question("readings", Source(GRAMMAR), text))

    numbered = shown("(3) *‘I left’")
    assert numbered["headline"] == "1 reading" and "judgment" in numbered["summary"][-1]
    assert "2 sentences" in shown("I saw the man. He left.")["no_parse"]["lines"][0]


def test_a_corpus_line_parses_if_each_sentence_does():
    lines = ["I left. He left.", "* I left. The the.", "1 : I left; he left", "I left. The the.", "(4) #The dog saw me"]
    answer = PARSER.grammar.test(lines)
    assert [result["passed"] for result in answer.to_json()["results"]] == [True, True, True, False, True]
    assert 'No parse for "The the."' in str(answer) and "several sentences" in answer.notes[0]


def test_english():
    english = pcyk.Parser(pcyk.load("english"))
    assert [each.tokens[0] for each in english.parse("I saw the man. He left.").sentences] == ["I", "He"]
    assert english.parse("*Me and him left").tokens == ["Me", "and", "him", "left"]
    assert english.parse("‘I saw the man’") and english.parse("Mr. Smith left")
    assert len(english.parse("He left at 5 p.m. today").sentences) == 1


@pytest.mark.parametrize("text", ["İnek geldi", "Işık geldi", "IŞIK GELDİ", "istanbul geldi", "I\u0307nek geldi"])
def test_turkish_capitals(text):
    assert pcyk.Parser(pcyk.loads("S -> N 'geldi'\nN -> 'inek' | 'ışık' | 'İstanbul'")).parse(text).count == 1


def test_turkish_words_that_differ_only_in_their_dots():
    words = Vocabulary(["ılık", "ilik"])
    assert [words.read(text, "words").matches for text in ("ILIK", "İLİK")] == [(("ılık",),), (("ilik",),)]


@pytest.mark.parametrize(
    ("name", "text", "readings"),
    [
        ("g.pcfg", "S -> D [0.5] | N [0.5]\nD -> 'Some' [0.1] | 'some' [0.9]\nN -> 'some' [1.0]", [0.05]),
        ("g.GR", "1\tROOT\tD\r\n1\tROOT\tN\r\n1\tD\tSome\r\n9\tD\tsome\r\n1\tN\tsome\r\n", [0.05]),
        ("g.yaml", "rules:\n  S: [D, N]\nlexicon:\n  D: {Some: 0.1, some: 0.9}\n  N: [some]", [0.5, 0.05]),
    ],
)
@pytest.mark.filterwarnings("ignore")
def test_two_spellings_never_add_up(tmp_path, name, text, readings):
    (tmp_path / name).write_bytes(text.encode())
    parser = pcyk.Parser(pcyk.load(tmp_path / name))
    assert [math.exp(parse.log_prob) for parse in parser.parse("Some")] == pytest.approx(readings)
    assert math.exp(parser.parse("SOME").log_prob) == pytest.approx(0.95)


@pytest.mark.parametrize("text", ["aabb", "aa bb"])
def test_unspaced_input_gets_a_hint(cli, text):
    Path("g.cfg").write_text("S -> 'a' S 'b' | 'a' 'b'")
    assert "--tokenize chars" in cli("parse", "g.cfg", text).out
    assert cli("parse", "g.cfg", text, "--tokenize", "chars").status == 0
    assert "--tokenize" not in cli("parse", "g.cfg", text + "c").out
