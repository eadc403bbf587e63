"""A sentence's surprisals as bars in the terminal, as JSON and as CSV."""

import math
from collections.abc import Iterable
from typing import Any, Literal, NamedTuple

from pcyk.draw.numbers import format_share
from pcyk.draw.spreadsheet import csv_text, not_a_formula
from pcyk.draw.terminal import Screen, display_width, paint, printable, wrap
from pcyk.topics.readings.wording import words_json
from pcyk.topics.surprisal.bits import Surprisal

END, BRACKETS = "(end)", "(brackets)"
EQUAL_SHARES = "The grammar has no weights, so each category's alternatives count as equally likely."
CSV_COLUMNS = ("sentence", "position", "kind", "word", "surprisal", "guessed_as")

LONGEST_BAR, WIDEST_WORD_COLUMN = 50, 30
_EIGHTHS = " ▏▎▍▌▋▊▉"


class Row(NamedTuple):
    kind: Literal["word", "end", "brackets"]
    label: str
    bits: float | None
    guessed_as: str | None = None


def rows(data: Surprisal) -> list[Row]:
    """One for each bar."""
    found = [Row("word", *word) for word in data.words] + [Row("end", END, data.end)]
    return [*found, Row("brackets", BRACKETS, data.brackets)] if data.sentence.brackets else found


def highest_bits(table: Iterable[Row]) -> float:
    return max((row.bits for row in table if row.bits is not None and row.bits < math.inf), default=0.0)


def total_lines(data: Surprisal) -> list[str]:
    if data.end == math.inf:
        return ["A sentence can begin so, but none ends here." if data.words else "No sentence is empty."]
    if data.end is None:
        position = [word.bits for word in data.words].index(math.inf)
        word = data.words[position].word
        return [f'No sentence can go on with "{word}" there.' if position else f'No sentence begins with "{word}".']
    lines = [f"In all, {data.total:.2f} bits."]
    most = max((word.bits or 0.0 for word in data.words), default=0.0)
    peaks = [word.word for word in data.words if (word.bits or 0.0) > most - 0.005]
    if len(peaks) == 1 and len(data.words) > 1 and most >= data.end:
        lines[0] += f' The most surprising word is "{peaks[0]}".'
    if data.brackets == math.inf:
        lines.append("No reading fits the brackets.")
    elif data.brackets is not None:
        share = format_share(2**-data.brackets)
        lines.append(f"The brackets keep {share} of the probability, which costs {data.brackets:.2f} bits more.")
    return lines


def surprisal_text(data: Surprisal, screen: Screen) -> str:
    summary = "".join(wrap(printable(line), screen.width) + "\n" for line in total_lines(data))
    return f"{surprisal_bars(data, screen)}\n{summary}"


def surprisal_bars(data: Surprisal, screen: Screen) -> str:
    table = rows(data)
    labels = [printable(row.label) for row in table]
    column = max(width for width in map(display_width, labels) if width <= WIDEST_WORD_COLUMN)
    marks = [f"  guessed as {row.guessed_as}" if row.guessed_as else "" for row in table]
    room = max(5, min(LONGEST_BAR, screen.width - column - 10 - max(map(display_width, marks))))
    per_bit = room / max(1.0, highest_bits(table))
    lines = [paint(f"{'word':{column}}    bits", "bold", screen.colour)]
    for row, label, mark in zip(table, labels, marks, strict=True):
        if row.bits is None:
            figure, bar = "-", ""
        elif row.bits == math.inf:
            figure, bar = "∞" if screen.unicode else "inf", paint("impossible", "error", screen.colour)
        else:
            figure, bar = f"{row.bits:.2f}", _bar(row.bits * per_bit, screen.unicode)
        padded = label + " " * (column - display_width(label))
        name = padded if row.kind == "word" else paint(padded, "dim", screen.colour)
        lines.append(f"{name} {figure:>7}  {bar}{paint(printable(mark), 'dim', screen.colour)}".rstrip())
    return "\n".join(lines) + "\n"


def _bar(columns: float, unicode: bool) -> str:
    whole, eighths = divmod(round(columns * 8), 8)
    return ("█" * whole + _EIGHTHS[eighths]).rstrip() if unicode else "#" * round(columns)


def surprisal_json(data: Surprisal) -> dict[str, Any]:
    """JSON has no infinity: such a figure is null, with a flag beside it."""
    sentence = data.sentence
    result: dict[str, Any] = {
        **words_json(sentence),
        "log_prob": data.log_prob,
        "words": [
            {"word": word, "surprisal": _finite(bits), "infinite": bits == math.inf, "guessed_as": guessed_as}
            for word, bits, guessed_as in data.words
        ],
        "end": _finite(data.end),
        "end_infinite": data.end == math.inf,
        "total": _finite(data.total),
    }
    if sentence.brackets:
        share = None if data.brackets is None else 2**-data.brackets
        result["share"] = share
        result["brackets"] = {"surprisal": _finite(data.brackets), "infinite": data.brackets == math.inf}
    return result


def _finite(bits: float | None) -> float | None:
    return None if bits == math.inf else bits


def surprisal_csv(data: Surprisal, number: int = 1) -> str:
    """The lines under CSV_COLUMNS. `Inf` is infinity to R, pandas and Julia alike."""
    return csv_text(
        [number, position, kind, not_a_formula(label), "Inf" if bits == math.inf else bits, not_a_formula(guess or "")]
        for position, (kind, label, bits, guess) in enumerate(rows(data), 1)
    )
