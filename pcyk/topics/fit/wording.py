"""What `pcyk fit` says."""

from collections.abc import Iterator, Sequence
from typing import Any

from pcyk.advice import Advice, PerFront, Setting
from pcyk.draw.numbers import format_probability, in_a_row, plural
from pcyk.draw.terminal import Screen, paint, printable, wrap
from pcyk.errors import Problem
from pcyk.grammar.model import Word
from pcyk.topics.fit.outcome import Fitted, Move, Skipped

MOST_RULES, MOST_WORDS, MOST_SKIPPED, MOST_LABELS = 10, 5, 20, 8

_REASONS = {
    "brackets": "no reading has these brackets",
    "no_parse": "no parse",
    "infinite": "a cycle of rules weighs so much that its uses cannot be counted",
}
_AS_YAML = "so the result is the whole grammar in pcyk's YAML, without comments."
_WRITTEN = {
    "section": 'The weights that have no place in this file, as for included rules, are at its end under "weights:".',
    "layout": f"As the grammar is written, it has no place for each rule's weight, {_AS_YAML}",
    "added_files": f"The weights are spread over several files, which are not written over, {_AS_YAML}",
    "renamed": f"Under that name, the grammar's own text would be read differently, {_AS_YAML}",
    "nltk": "That extension asks for NLTK's notation, so the grammar is written anew, without comments.",
}


def fit_headline(fitted: Fitted) -> str:
    rounds = len(fitted.log_likelihoods) - 1
    return f"Learned from {plural(fitted.sentences, 'sentence')} in {plural(rounds, 'round')}"


def moved_most(fitted: Fitted) -> dict[str, list[Move]]:
    return {
        "rules": [move for move in fitted.moves if not _is_word(move)][:MOST_RULES],
        "words": [move for move in fitted.moves if _is_word(move)][:MOST_WORDS],
    }


def fit_text(fitted: Fitted, screen: Screen) -> str:
    lines = [paint(f"{fit_headline(fitted)}.", "bold", screen.colour), "", "Round  Log-likelihood  Likelihood"]
    for number, log in enumerate(fitted.log_likelihoods):
        lines.append(f"{number:5}  {log:14.4f}  {format_probability(log)}" + ("" if number else " (before fitting)"))
    for kind, moves in moved_most(fitted).items():
        lines += _moves_lines(kind, moves, screen)
    lines += [] if fitted.moves else ["", "No weight changed."]
    if fitted.skipped:
        lines += ["", f"{plural(len(fitted.skipped), 'sentence')} did not parse, and had no part in this:"]
        lines += _skipped_lines(fitted.skipped, MOST_SKIPPED)
    return "\n".join(lines)


def _is_word(move: Move) -> bool:
    return len(move.rule.rhs) == 1 and isinstance(move.rule.rhs[0], Word)


def _moves_lines(kind: str, moves: Sequence[Move], screen: Screen) -> Iterator[str]:
    if moves:
        yield from ["", f"{'Before':>9}{'After':>10}{'Uses':>9}  The {kind} that moved most"]
    for rule, weight, uses in moves:
        row = f"{rule.weight:9.3g}{weight:10.3g}{uses:9.2f}  "
        yield wrap(row + printable(str(rule)), screen.width, " " * (len(row) + 2))


def _skipped_lines(skipped: Sequence[Skipped], most: int) -> Iterator[str]:
    has_files = len({each.origin.file for each in skipped}) > 1
    for each in skipped[:most]:
        file, unit, number, text = each.origin
        shown = text if len(text) <= 60 else text[:57] + "..."
        yield printable(f'  {file + ", " if has_files else ""}{unit} {number}, "{shown}": {_reason(each)}')
    if skipped[most:]:
        yield f"  ... and {len(skipped) - most:,} more."


def _reason(skipped: Skipped) -> str:
    if skipped.unknown:
        return "the grammar lacks " + in_a_row([f'"{word}"' for word in skipped.unknown], "and")
    return " ".join(skipped.error.split()) or _REASONS[skipped.kind]


def fit_json(fitted: Fitted) -> dict[str, Any]:
    return {
        "sentences": fitted.sentences,
        "rounds": [{"round": number, "log_likelihood": log} for number, log in enumerate(fitted.log_likelihoods)],
        "settled": bool(fitted.is_settled),
        "moved": [
            {"rule": str(rule), "before": rule.weight, "after": weight, "uses": uses}
            | fitted.written.place(rule.line).to_json()
            for rule, weight, uses in fitted.moves
        ],
        "skipped": [
            {unit: number, "file": file or None, "sentence": text, "kind": each.kind, "reason": _reason(each)}
            for each in fitted.skipped
            for file, unit, number, text in [each.origin]
        ],
    }


def fit_notes(fitted: Fitted, starred: int, foreign_labels: Sequence[str], was_cut_short: bool) -> Iterator[str]:
    if starred:
        yield f"Left out {plural(starred, 'line')} marked as ungrammatical."
    if foreign_labels:
        named = ", ".join(foreign_labels[:MOST_LABELS]) + (" and more" if foreign_labels[MOST_LABELS:] else "")
        yield f"The trees have labels that the grammar lacks, so any category may stand there: {named}."
    if fitted.written.lemmas:
        yield "The words listed under lemmas keep their weights. Rules and lexicon entries are fitted."
    if lost := fitted.weights.count(0):
        cause = f"No sentence uses {plural(lost, 'rule or word', 'rules or words')}, and a weight of 0 takes "
        yield Advice(
            cause, f"{'it' if lost == 1 else 'them'} out of the grammar. To keep all, ", Setting("prior", 1), "."
        )
    if was_cut_short:
        longer = Advice(" To go on for longer, ", Setting("rounds", 50), ".")
        yield Advice("The weights were still moving.", PerFront(longer, longer.worded("python"), page=""))


def nothing_to_learn(skipped: Sequence[Skipped]) -> Problem:
    if not skipped:
        cause = "Every line is marked as ungrammatical, so there is nothing to learn from."
        return Problem(cause, "Add good sentences, without a star.")
    cause = "\n".join(["No sentence parses, so there is nothing to learn from.", *_skipped_lines(skipped, 3)])
    return Problem(cause, "Fitting changes weights, and adds no rules or words. Add those to the grammar first.")


def file_notes(kind: str) -> list[str]:
    """How the grammar was written, unless its weights were simply put in their places."""
    return [_WRITTEN[kind]] if kind in _WRITTEN else []
