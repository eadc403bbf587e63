import pytest

from pcyk.draw.terminal import Screen
from pcyk.engine.parser import Engine
from pcyk.grammar.model import Role
from pcyk.topics.no_parse.diagnosis import diagnose
from pcyk.topics.no_parse.wording import diagnosis_json, diagnosis_lines, diagnosis_text
from tests.reference import Reference, all_strings, engine_for, random_grammar

OWLS = "S -> N V; N -> owls; V -> hoot"
ATTACHMENT = "S -> NP VP; VP -> V NP | VP PP; NP -> NP PP | owls; PP -> P NP; V -> see; P -> near"


def diagnosis_of(rules, sentence):
    engine = engine_for(rules)
    return diagnose(engine, engine.parse(sentence))


@pytest.mark.parametrize(
    ("rules", "sentence", "line"),
    [
        (OWLS, "hoot owls", 'No sentence begins with "hoot". Expected N.'),
        (OWLS, "owsl hoot", '"owsl", word 1, is unknown: did you mean "owls"?'),
        (OWLS, "owls", "The sentence stops too early. Expected next: V."),
        (OWLS, "", "A sentence needs words. Expected next: N."),
        (OWLS, "owls hoot owls", "Expected the sentence to end there."),
        (OWLS, "owls hoot owls", "The largest pieces: [S owls hoot] [N owls]"),
        ("N -> owls; S -> N V; V -> hoot", "owls hoot", "The start symbol is N, but S covers all of it."),
        ("S -> D N'; N' -> N N; D -> the; N -> owl", "owl owl", '''--start "N'"'''),
        ("S -> A '?' | B '!'; A -> who; B -> go", "who !", 'from "who" with "!", word 2. Expected "?".'),
        ("S -> S then S | go", "then", 'Expected "go".'),
        ("S -> a S b | a b", "aabb", 'did you mean "a a b b"?'),
        ("S -> N V; N -> 猫头鹰; V -> 睡觉", "猫头鹰睡觉。", 'did you mean "猫头鹰 睡觉"?'),
        ("S -> S a", "a", "No words can be parsed as S"),
        (ATTACHMENT, "[owls see] owls", '"owls see" is never a constituent'),
        (ATTACHMENT, "[S owls see owls] near owls", '"owls see owls" is never a constituent'),
        (ATTACHMENT, "[owls] see [VP owls near owls]", "No reading has [VP owls near owls]"),
        (ATTACHMENT, "owls see [VP owls near owls]", "can only be NP."),
        ("S -> A B | C D; A -> x; B -> y; C -> x; D -> y", "[A x] [D y]", "[A x] and [D y] each fit a reading"),
        (OWLS, "[N hoot] owls", 'No sentence begins with "hoot"'),
    ],
)
def test_explanations(rules, sentence, line):
    assert line in " ".join(diagnosis_lines(diagnosis_of(rules, sentence)))


def test_pieces_that_are_only_the_words_again_are_left_out():
    assert "pieces" not in " ".join(diagnosis_lines(diagnosis_of("S -> a b", "b a")))


def test_json():
    data = diagnosis_json(diagnosis_of(OWLS, "hoot owls"))
    assert data["cause"] == "structure"
    assert data["dead_end"] == {
        "position": 0,
        "word": "hoot",
        "expected": ["N"],
        "expected_words": [],
        "could_end": False,
    }
    assert [(piece["span"], piece["labels"]) for piece in data["pieces"]] == [([0, 1], ["V"]), ([1, 2], ["N"])]
    unknown = diagnosis_json(diagnosis_of(OWLS, "owls hoto"))
    assert unknown["unknown"] == [{"word": "hoto", "position": 1, "suggestions": ["hoot"]}]
    assert unknown.keys() == data.keys()


def test_text_is_brief_and_cannot_command_the_terminal():
    text = diagnosis_text(diagnosis_of(OWLS, "a\x1bb " + " ".join(f"w{n}" for n in range(200))), Screen())
    assert "\x1b" not in text
    assert len(text.splitlines()) < 15


def test_pieces_are_the_fewest_shown_constituents():
    sizes = set()
    for seed in range(25):
        grammar = random_grammar(seed, empty=False, helpers=True)
        engine = Engine(grammar)
        for tokens in all_strings(4, 4)[::2]:
            forest = engine.parse(tokens)
            if forest.has_parse or forest.sentence.unknown:
                continue
            live = {(each.name, i, j) for each, i, j in Reference(grammar, tokens).live if each.role is Role.SHOWN}
            fewest = [0]
            for end in range(1, 5):
                fewest.append(1 + min(fewest[i] for i in {end - 1} | {i for _, i, j in live if j == end}))
            pieces = diagnose(engine, forest).pieces
            assert len(pieces) == fewest[4]
            assert [0, *(piece.end for piece in pieces)] == [*(piece.start for piece in pieces), 4]
            assert all(set(labels) == {name for name, *span in live if span == [i, j]} for i, j, labels in pieces)
            sizes.add(len(pieces))
    assert len(sizes) > 2


def test_a_category_that_is_hardly_ever_used_is_not_a_pieces_first_label():
    rules = "S -> N V [0.9999] | N Odd [0.0001]; N -> owls; V -> hoot [0.1] | fly [0.9]; Odd -> hoot"
    assert [piece.labels for piece in diagnosis_of(rules, "hoot owls").pieces] == [("V", "Odd"), ("N",)]
