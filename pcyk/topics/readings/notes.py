"""What a user should know about how their sentence was read."""

from pcyk.draw.numbers import in_a_row
from pcyk.sentence.model import Sentence


def sentence_notes(sentence: Sentence) -> list[str]:
    guessed = list(dict.fromkeys(f'"{sentence.tokens[position]}"' for position in sentence.guessed))
    if not guessed:
        return []
    if len(guessed) == 1:
        return [f"The grammar does not know {guessed[0]}, so its word class is guessed."]
    return [f"The grammar does not know {in_a_row(guessed, 'or')}, so their word classes are guessed."]
