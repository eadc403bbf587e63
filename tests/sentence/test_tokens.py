import random
import subprocess
import sys
import unicodedata
from dataclasses import replace

import pytest

from pcyk.errors import InputError
from pcyk.sentence.tokens import Vocabulary


def read(words, sentence, tokenize="words"):
    return Vocabulary(word.replace("_", " ") for word in words.split()).read(sentence, tokenize)


@pytest.mark.parametrize("text", ["Owls hoot.", "“Owls hoot!”", "(Owls, hoot...)", "Owls—hoot?!", "\ufeffOwls - hoot"])
def test_punctuation_that_the_grammar_lacks_is_skipped_and_never_guessed(text):
    sentence = read("owls hoot <unk> <unk-symbol>", text)
    assert sentence.matches == (("owls",), ("hoot",))
    assert not sentence.guessed and sentence.skipped


def test_tokens_stay_as_typed_and_known_punctuation_stays():
    sentence = read("owls can't rompió !", "“OWLS can’t rompio\u0301!”")
    assert sentence.tokens == ("OWLS", "can’t", "rompio\u0301", "!")
    assert sentence.matches == (("owls",), ("can't",), ("rompió",), ("!",))
    assert sentence.skipped == ("“", "”")


@pytest.mark.parametrize(
    ("words", "text", "tokens"),
    [
        ("typed", "typed", "typed"),
        ("cannot can not", "cannot", "cannot"),
        ("can not", "cannot", "can not"),
        ("ca n't", "can’t,", "ca n’t"),
        ("do n't", "won't", "wo n't"),
        ("John 's", "John´s", "John ´s"),
        ("l' homme", "L’homme", "L’ homme"),
        ("John 's", "John's Mary's", "John 's Mary 's"),
        ("dogs '", "dogs' bones", "dogs ' bones"),
        ("dogs", "dogs'", "dogs"),
        ("at p.m. ,", "at p.m., at p.m.", "at p.m. , at p.m."),
        ("Mr. Smith .", "Mr. Smith.", "Mr. Smith ."),
        ("Smith J . <unk>", "Dr. J. Smith left. ", "Dr. J. Smith left ."),
        (". <unk>", "the U.S.", "the U.S."),
        ("owls hoot .", "Owls hoot. Owls hoot.", "Owls hoot . Owls hoot ."),
        ("owls", "can't gonna owls", "can't gonna owls"),
        ("( ) + * 2 3 4", "(2+3)*4", "( 2 + 3 ) * 4"),
        ("( ) + * 2 3 4", "(2+7)*x", "( 2 + 7 ) * x"),
        ("( )", "(())()", "( ( ) ) ( )"),
        ("id := : =", "id:=id", "id := id"),
        ("- x y", "x-y", "x - y"),
        ("- well known <unk>", "well-known", "well-known"),
        (". , 3 5 1 000 <unk>", "3.5, 1,000 .5", "3.5 , 1,000 .5"),
        ("5", "-5 - 5", "-5 - 5"),
        ("$ % <unk>", "$5 5%", "$ 5 5 %"),
        ("C++ <b> a^b PRP$", "C++, <b> a^b PRP$.", "C++ <b> a^b PRP$"),
        ("猫头鹰 叫", "「猫头鹰，叫。」", "猫头鹰 叫"),
        ("a", 'a"b,c', "a b c"),
        ("St._Louis", "St. Louis.", "St. Louis"),
        ("John's_hat John 's", "John's dog", "John 's dog"),
    ],
)
def test_splitting(words, text, tokens):
    assert read(words, text).tokens == tuple(tokens.split())


def test_a_grammar_with_both_kinds_of_quote_gets_the_one_typed():
    assert read("'s ’s 'd", "’s 's ’d", "space").matches == (("’s",), ("'s",), ("'d",))


def test_letter_case():
    words = "Bill bill BILL May straße"
    assert read(words, "Bill Bill bill may STRASSE").matches == (
        ("Bill", "bill"),
        ("Bill",),
        ("bill",),
        ("May",),
        ("straße",),
    )
    assert read(words, "“Bill bILL").matches == (("Bill", "bill"), ("bill", "BILL", "Bill"))


def test_a_piece_of_an_entry_is_known_only_inside_the_entry():
    sentence = read("ice_cream ice New_York", "Ice cream, cream, ice, new york, York")
    assert sentence.matches == (("ice",), ("cream",), (), ("ice",), ("New",), ("York",), ())
    assert read("ice_cream <unk>", "ice ice cream").guessed == (0,)
    assert read("ice_cream", ["ice cream"]).matches == (("ice",), ("cream",))


@pytest.mark.parametrize("sentence", ["Owls can’t hoot. !", ["Owls", "can’t", "hoot.", "!"]])
def test_space_changes_nothing(sentence):
    result = read("owls can't hoot", sentence, "space")
    assert result.tokens == ("Owls", "can’t", "hoot.", "!")
    assert result.unknown == (0, 2, 3)


def test_a_list_keeps_its_tokens_and_only_its_first_word_may_lose_a_capital():
    result = read("the owls hoot <unk-first>", ["The", "Owls", "hoot."], "words")
    assert result.matches == (("the",), (), ())
    assert read("Bill bill", ["Bill"], "words").matches == read("Bill bill", "Bill", "words").matches


def test_chars_are_exact_and_keep_their_accents():
    sentence = read("a é", "aA e\u0301ŋ\u030a.", "chars")
    assert sentence.tokens == ("a", "A", "é", "ŋ\u030a", ".")
    assert sentence.unknown == (1, 3, 4)


def test_treebank_names_for_brackets_and_quotes():
    sentence = read("-LRB- -RRB- -LSB- -RSB- -LCB- -RCB- `` '' a", '"(a)" [a] “{a}”')
    expected = "`` -LRB- a -RRB- '' -LSB- a -RSB- `` -LCB- a -RCB- ''"
    assert [word for (word,) in sentence.matches] == expected.split()
    assert sentence.tokens[:2] == ('"', "(")
    assert read('( -LRB- " ``', '( "').matches == (("(",), ('"',))


@pytest.mark.parametrize("tokenize", ["words", "space"])
def test_a_guess_takes_only_the_finest_shape(tokenize):
    sentence = read("<unk> <unk-cap> <unk-first> <unk-*ing> <unk-*g> is", "Zed is Zed zing zig zed", tokenize)
    expected = "<unk-first> is <unk-cap> <unk-*ing> <unk-*g> <unk>"
    assert [word for (word,) in sentence.matches] == expected.split()
    assert sentence.guessed == (0, 2, 3, 4, 5)


def test_guessed_positions_do_not_count_skipped_marks():
    sentence = read("<unk-digit>", "“x, 7”")
    assert (sentence.unknown, sentence.guessed) == ((0,), (1,))
    assert read("a <unk>", "ab", "chars").guessed == (1,)


def test_suggestions():
    vocabulary = Vocabulary(["owls", "bowls", "the", "toe", "a", "telescope", "ice cream", "<unk>"])
    assert vocabulary.suggest("owsl") == ["owls"]
    assert vocabulary.suggest("Teh") == ["the"]
    assert vocabulary.suggest("telliscope") == ["telescope"]
    assert vocabulary.suggest("cream") == vocabulary.suggest("icecream") == ["ice cream"]
    assert vocabulary.suggest("x") == vocabulary.suggest("<unk") == vocabulary.suggest("zebra") == []


@pytest.mark.parametrize("sentence", [None, 7, ["owls", 7], b"owls"])
def test_what_is_not_a_sentence(sentence):
    with pytest.raises(InputError, match="list of words"):
        read("owls", sentence)


def test_nothing_typed_is_lost_or_invented():
    pieces = [*"ab1 .,'\"`()-+$:…’“猫\u0301[]", "n't", "cannot", "...", "''", " ", "NP "]
    rng = random.Random(1)
    for _ in range(3000):
        words = [unicodedata.normalize("NFC", "".join(rng.choices(pieces[:11], k=rng.randint(1, 2)))) for _ in range(4)]
        vocabulary = Vocabulary([*words, rng.choice(["[", "<unk>"])], ["NP"])
        text = "".join(rng.choices(pieces, k=rng.randint(0, 9)))
        try:
            sentence = vocabulary.read(text, "words")
        except InputError:
            assert "[" in text or "]" in text
            continue
        assert all(sentence.tokens) and len(sentence.tokens) == len(sentence.matches)
        parts = sentence.parts or [replace(sentence, number="", judgment="")]
        if not any(part.brackets for part in parts) and "[NP" not in text:
            kept = [piece for part in parts for piece in (part.number, part.judgment, *part.tokens, *part.skipped)]
            kept += [sentence.number, sentence.judgment]
            assert sorted("".join(kept).replace(" ", "")) == sorted(text.replace(" ", ""))


def test_ordinary_sentences_do_not_load_nltk():
    program = """
import sys
from pcyk.sentence.tokens import Vocabulary
Vocabulary("owls can't John 's 2 + ( )".split()).read("Owls can't, John's owsl (2+2).", "words")
sys.exit("nltk" in sys.modules)
"""
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0
