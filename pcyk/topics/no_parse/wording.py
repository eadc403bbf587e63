"""Why a sentence has no parse, as text and JSON."""

from collections.abc import Sequence
from typing import Any

from pcyk.advice import CHECK, FULL_STOP, WORDS_ELSEWHERE, Advice, Front, PerFront, Setting, worded
from pcyk.draw.numbers import in_a_row, plural
from pcyk.draw.terminal import Screen, printable, under_headline
from pcyk.draw.tree_notation import penn
from pcyk.sentence.model import Bracket
from pcyk.topics.no_parse.clashes import Clash
from pcyk.topics.no_parse.dead_end import DeadEnd
from pcyk.topics.no_parse.diagnosis import BracketFault, Diagnosis, Piece
from pcyk.topics.no_parse.figures import figures_of, figures_text
from pcyk.topics.no_parse.phrase import Phrase
from pcyk.topics.no_parse.repair_words import (
    MOST_WORDS_QUOTED,
    Tokens,
    a_or_an,
    nearest_json,
    quoted,
    repair_lines,
    shortened,
)
from pcyk.topics.no_parse.slips import MissingBar

MOST_NAMED = 8
MOST_PIECES_SHOWN = 20

_UNSPACED = Advice(
    "If each character is a word, ",
    PerFront("add --tokenize chars", 'pass tokenize="chars"', "put spaces between them"),
    FULL_STOP,
)


def diagnosis_text(diagnosis: Diagnosis, screen: Screen) -> str:
    return under_headline(diagnosis_lines(diagnosis), screen) + figures_text(figures_of(diagnosis), screen)


def diagnosis_lines(diagnosis: Diagnosis, front: Front = "command") -> list[str]:
    """Plain paragraphs. The first is the headline, and the causes follow."""
    tokens = diagnosis.sentence.tokens
    lines = [_headline(diagnosis)]
    if parts := diagnosis.sentence.parts:
        each = listed([quoted(part.text.split()) for part in parts], "and")
        lines.append(f"These are {len(parts):,} sentences: {each}. Give one at a time.")
    lines += _unknown_lines(diagnosis)
    if diagnosis.is_unspaced:
        lines.append(_UNSPACED)
    if diagnosis.lacks_lexicon:
        lines.append(Advice(WORDS_ELSEWHERE))
    if diagnosis.missing_bar:
        lines.append(_bar_line(diagnosis.missing_bar))
    if diagnosis.bracket_fault:
        lines.append(_bracket_line(diagnosis.bracket_fault, tokens))
    lines += (told := _tree_lines(diagnosis))
    # In a large grammar nearly any words can go on somehow, so the dead end lies past the mistake, and only distracts.
    is_told = told and diagnosis.has_lemmas
    if diagnosis.dead_end and not is_told:
        lines.append(_dead_end_line(diagnosis.dead_end, diagnosis))
    if not is_told and len(diagnosis.pieces) > 1 and any(piece.labels for piece in diagnosis.pieces):
        shown = [_piece(piece, tokens) for piece in diagnosis.pieces[:MOST_PIECES_SHOWN]]
        lines.append("The largest pieces: " + " ".join(shown) + (" ..." if diagnosis.pieces[len(shown) :] else ""))
    if (others := diagnosis.other_starts) and (diagnosis.phrase or not is_told):
        covers = f"{listed(others, 'and')} {'covers' if len(others) == 1 else 'each cover'}"
        line = f"The start symbol is {diagnosis.start}, but {covers} all of it. If that is what you meant, "
        lines.append(
            Advice(line, Setting("start", diagnosis.phrase.label if diagnosis.phrase else others[0]), FULL_STOP)
        )
    return [printable(worded(line, front)) for line in lines]


def caption_lines(diagnosis: Diagnosis) -> list[str]:
    """For a picture: the headline, and what its trees show."""
    return [printable(line) for line in (_headline(diagnosis), *_tree_lines(diagnosis))]


def _headline(diagnosis: Diagnosis) -> str:
    typed = diagnosis.sentence.text.split()
    return f"No parse for {quoted(typed, 3 * MOST_WORDS_QUOTED) if typed else 'the empty sentence'}."


def _tree_lines(diagnosis: Diagnosis) -> list[str]:
    lines = [_phrase_line(diagnosis.phrase)] if diagnosis.phrase else []
    return lines + (repair_lines(diagnosis.offered, diagnosis.sentence.tokens) if diagnosis.offered else [])


def listed(items: Sequence[str], conjunction: str, most: int = MOST_NAMED) -> str:
    """As in "A, B or C" and "A, B or 12 others"."""
    if len(items) > most + 1:
        items = [*items[:most], f"{len(items) - most:,} others"]
    return in_a_row(items, conjunction)


def _unknown_lines(diagnosis: Diagnosis) -> list[str]:
    lines = []
    for position, suggestions in diagnosis.unknown[:MOST_NAMED]:
        line = f"{quoted([diagnosis.sentence.tokens[position]])}, word {position + 1}, is unknown"
        near = listed([f'"{word}"' for word in suggestions], "or")
        lines.append(f"{line}: did you mean {near}?" if near else f"{line}: the grammar has no entry for it.")
    if more := len(diagnosis.unknown[MOST_NAMED:]):
        lines.append(f"... and {more:,} more.")
    return lines


def _bar_line(bar: MissingBar) -> str:
    choices = " | ".join(bar.row[:MOST_NAMED]) + (" | ..." if bar.row[MOST_NAMED:] else "")
    return (
        f"The grammar has {quoted([bar.word])} only as a part of {quoted(bar.row)} ({bar.place}). "
        f"If each of those words can be {bar.category} by itself, put a bar between them: {choices}"
    )


def _bracket_line(fault: BracketFault, tokens: Tokens) -> str:
    def written(bracket: Bracket) -> str:
        return f"[{bracket.label + ' ' if bracket.label else ''}{shortened(tokens[bracket.start : bracket.end])}]"

    cause = "The brackets are the cause: the sentence parses without them."
    if len(fault.brackets) > 1:
        return f"{cause} {listed(list(map(written, fault.brackets)), 'and')} each fit a reading, but none has them all."
    bracket = fault.brackets[0]
    words = quoted(tokens[bracket.start : bracket.end])
    can_be = f"can only be {listed(fault.labels, 'or')}" if fault.labels else "is never a constituent"
    return f"{cause} No reading has {written(bracket)}: in this sentence, {words} {can_be}."


def _phrase_line(phrase: Phrase) -> str:
    readings = "at least " * phrase.has_more + plural(len(phrase.readings), "reading")
    return f"It is not a whole sentence, but it is {a_or_an(phrase.label)}, with {readings}."


def _dead_end_line(dead_end: DeadEnd, diagnosis: Diagnosis) -> str:
    tokens, position = diagnosis.sentence.tokens, dead_end.position
    # Neither kind may crowd the other out.
    words = [f'"{word}"' for word in dead_end.words]
    room = max(MOST_NAMED // 2, MOST_NAMED - len(words))
    expected = listed([*dead_end.categories[:room], *words, *dead_end.categories[room:]], "or")
    if not expected and not position:
        return Advice(
            f"No words can be parsed as {diagnosis.start} with this grammar. ", CHECK, " looks for the reason."
        )
    if position == len(tokens):
        return f"{'The sentence stops too early' if tokens else 'A sentence needs words'}. Expected next: {expected}."
    word = quoted([tokens[position]])
    if position:
        line = f"No sentence goes on from {quoted(tokens[:position])} with {word}, word {position + 1}."
    else:
        line = f"No sentence begins with {word}."
    if not expected:
        return f"{line} Expected the sentence to end there." if dead_end.could_end else line
    line += f" Expected {expected}{', or the end of the sentence' if dead_end.could_end else ''}."
    if same := [name for name in dead_end.found if name in dead_end.categories]:
        line += f" Though {word} can be {listed(same, 'or')}, its features do not fit here."
    return line


def _piece(piece: Piece, tokens: Tokens) -> str:
    words = shortened(tokens[piece.start : piece.end])
    return f"[{piece.labels[0]} {words}]" if piece.labels else words


def diagnosis_json(diagnosis: Diagnosis) -> dict[str, Any]:
    """Every key is always there. A `position` counts from 0, and is the gap before the word."""
    tokens, fault = diagnosis.sentence.tokens, diagnosis.bracket_fault
    causes = {
        "several_sentences": diagnosis.sentence.parts,
        "unknown_words": diagnosis.unknown,
        "brackets": fault,
        "features": diagnosis.clashes,
        "structure": True,
    }
    return {
        "cause": next(cause for cause, evidence in causes.items() if evidence),
        "explanation": diagnosis_lines(diagnosis)[1:],
        "unknown": [
            {"word": tokens[position], "position": position, "suggestions": list(suggestions)}
            for position, suggestions in diagnosis.unknown
        ],
        "brackets": [
            {"label": label, "span": [start, end], "possible_labels": list(fault.labels)}
            for label, start, end in fault.brackets
        ]
        if fault
        else [],
        "clashes": [_clash_json(clash, tokens) for clash in diagnosis.clashes],
        "dead_end": _dead_end_json(diagnosis.dead_end, tokens) if diagnosis.dead_end else None,
        "pieces": [
            {"words": " ".join(tokens[start:end]), "span": [start, end], "labels": list(labels)}
            for start, end, labels in diagnosis.pieces
        ],
        "other_starts": list(diagnosis.other_starts),
        "nearest": [nearest_json(diagnosis.nearest, tokens)] if diagnosis.nearest else [],
        "phrase": diagnosis.phrase and _phrase_json(diagnosis.phrase),
    }


def _phrase_json(phrase: Phrase) -> dict[str, Any]:
    readings = [{"tree": penn(tree), "share": share} for tree, share in phrase.readings]
    return {"label": phrase.label, "readings": readings, "has_more": phrase.has_more}


def _dead_end_json(dead_end: DeadEnd, tokens: Tokens) -> dict[str, Any]:
    return {
        "position": dead_end.position,
        "word": tokens[dead_end.position] if dead_end.position < len(tokens) else None,
        "expected": list(dead_end.categories),
        "expected_words": list(dead_end.words),
        "could_end": dead_end.could_end,
    }


def _clash_json(clash: Clash, tokens: Tokens) -> dict[str, Any]:
    return {
        "feature": clash.fact.feature,
        "values": [
            {"words": " ".join(tokens[fact.start : fact.end]), "span": [fact.start, fact.end], "value": fact.value}
            for fact in (clash.fact, clash.other)
            if fact
        ],
        "required": None if clash.other else clash.wanted,
        **(clash.place.to_json() if clash.place else {"line": None}),
    }
