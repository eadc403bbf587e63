"""What a user should know about how their sentence was read."""

from pcyk.draw.numbers import in_a_row
from pcyk.errors import InputError, Problem
from pcyk.sentence.model import Sentence


def sentence_notes(sentence: Sentence) -> list[str]:
    notes = [number_note(sentence)] if sentence.number else []
    for mark in dict.fromkeys(each.judgment for each in (sentence, *sentence.parts) if each.judgment):
        notes.append(f'The "{mark}" before the sentence is read as a judgment, and left out.')
    return notes + _guess_notes(sentence)


def number_note(sentence: Sentence) -> str:
    return f'"{sentence.number}" is read as an example\'s number or bullet, and left out.'


def several_error(sentence: Sentence) -> InputError:
    """For an answer that has room for only one sentence."""
    cause = f'These are {len(sentence.parts):,} sentences: the first ends with "{sentence.parts[0].text[-30:]}".'
    return InputError(Problem(cause, "Give one at a time, or put each on a line of its own."))


def _guess_notes(sentence: Sentence) -> list[str]:
    guessed = list(dict.fromkeys(f'"{sentence.tokens[position]}"' for position in sentence.guessed))
    if not guessed:
        return []
    if len(guessed) == 1:
        return [f"The grammar does not know {guessed[0]}, so its word class is guessed."]
    return [f"The grammar does not know {in_a_row(guessed, 'or')}, so their word classes are guessed."]
