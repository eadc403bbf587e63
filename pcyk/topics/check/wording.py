"""A grammar's checkup, as text and JSON."""

import math
from collections.abc import Iterator
from typing import Any

from pcyk.advice import Advice, PerFront
from pcyk.draw.labels import differing, label_trees
from pcyk.draw.numbers import format_probability, plural
from pcyk.draw.terminal import Screen, paint, printable, wrap
from pcyk.errors import LONGEST_LINE_SHOWN, Problem
from pcyk.grammar.model import Place
from pcyk.maths.graphs import grouped
from pcyk.topics.check.ambiguity import AmbiguitySearch
from pcyk.topics.check.checkup import Checkup
from pcyk.topics.check.weights import NEGLIGIBLE, Probability
from pcyk.topics.readings.wording import json_count, reading_json, reading_text

FAULTS_OF_A_KIND = 5
HEADINGS = {
    "undefined": "Undefined or mistyped symbols",
    "unmatchable": "Words that never match",
    "unproductive": "Unproductive categories",
    "unreachable": "Unreachable categories",
    "unusable": "Rules that their features shut out",
    "duplicate": "Rules given twice",
    "cycle": "Cycles",
    "sum": "Weights that do not sum to 1",
    "endless": "Probability lost to endless derivations",
    "divergent": "Weights that grow without limit",
}


def check_text(checkup: Checkup, screen: Screen, show_all: bool = False) -> str:
    def paragraph(text: str) -> str:
        return wrap(printable(text), screen.width)

    blocks = [paragraph(size_line(checkup))]
    for kind, faults in grouped(checkup.faults, lambda fault: fault.kind).items():
        shown = faults if show_all else faults[:FAULTS_OF_A_KIND]
        lines = [paint(f"{HEADINGS[kind]} ({len(faults):,})", "bold", screen.colour)]
        lines += [line for fault in shown for line in _fault_lines(fault, screen.width)]
        if more := len(faults) - len(shown):
            lines.append(f"  ... and {more:,} more. To see them, add --all.")
        blocks.append("\n".join(lines))
    if checkup.probability and (line := probability_line(checkup.probability)):
        blocks.append(paragraph(line))
    blocks.append(paragraph(ambiguity_line(checkup.ambiguity)))
    trees = [reading.tree for reading in checkup.ambiguity.readings]
    for reading, label in zip(checkup.ambiguity.readings, label_trees(trees), strict=True):
        blocks.append(reading_text(reading, label, differing(trees), screen))
    verdict = f"Found {plural(len(checkup.faults), 'fault') if checkup.faults else 'no faults'}."
    blocks.append(paint(verdict, "error" if checkup.faults else "good", screen.colour))
    return "\n\n".join(blocks) + "\n"


def _fault_lines(fault: Problem, width: int) -> Iterator[str]:
    file = f" of {fault.origin}" if fault.is_included else ""
    yield wrap(
        printable(f"  Line {fault.line}{file}: {fault.cause}" if fault.line else f"  {fault.cause}"), width, "    "
    )
    if text := fault.text.strip():
        room = min(LONGEST_LINE_SHOWN, max(width - 10, 20))
        yield printable(f"      {text if len(text) <= room else text[:room] + ' ...'}")
    if fault.remedy:
        yield wrap(printable(f"    {fault.remedy}"), width, "    ")


def size_line(checkup: Checkup) -> str:
    grammar = checkup.grammar
    rules, categories = plural(len(grammar.rules), "rule"), plural(checkup.categories, "category", "categories")
    sizes = f"{rules}, {categories} and {plural(checkup.words, 'word')}"
    return f"{grammar.origin or 'The grammar'} has {sizes}. Its start symbol is {grammar.start}."


def probability_line(probability: Probability) -> str:
    """Nothing where the sentences' probabilities sum to 1."""
    total = probability.log_total
    if abs(total) < 1e-4 or total == -math.inf:
        return ""
    amount = "without limit" if total == math.inf else f"to {format_probability(total)}, not 1"
    line = f"The weights of all sentences add up {amount}."
    if probability.clashes and probability.clashes > NEGLIGIBLE:
        line += f" Trees whose features clash take {probability.clashes:.4g}, which is no fault."
    if probability.endless == 0 and total < 0:
        line += " None is lost to endless derivations."
    elif probability.endless is None:
        line += " They still rank a sentence's readings."
    return line


def ambiguity_line(search: AmbiguitySearch) -> str:
    if search.tokens is None and search.ran_out and search.looked_to < 1:
        return "The grammar is too large to search for an ambiguous sentence."
    if search.tokens is None:
        line = f"No sentence of up to {plural(search.looked_to, 'word')} is ambiguous."
        if search.ran_out:
            return f"{line} There are too many longer ones to try, so they may be."
        return Advice(f"{line} Longer ones may be", PerFront("; --max-length looks further", page=""), ".")
    readings = plural(search.count, "reading")
    if not search.tokens:
        return f"The grammar is ambiguous: the empty sentence has {readings}."
    shortest = "" if search.ran_out else ", and no shorter sentence has two"
    return f'The grammar is ambiguous: "{" ".join(search.tokens)}" has {readings}{shortest}.'


def check_json(checkup: Checkup) -> dict[str, Any]:
    grammar, search = checkup.grammar, checkup.ambiguity
    labels = label_trees([reading.tree for reading in search.readings])
    return {
        "grammar": grammar.origin,
        "start": str(grammar.start),
        "rules": len(grammar.rules),
        "categories": checkup.categories,
        "words": checkup.words,
        "faults": list(map(_problem_json, checkup.faults)),
        "notes": list(map(_problem_json, checkup.notes)),
        "probability": _probability_json(checkup.probability) if checkup.probability else None,
        "ambiguity": {
            "tokens": None if search.tokens is None else list(search.tokens),
            "count": None if search.tokens is None else json_count(search.count),
            "parses": list(map(reading_json, search.readings, labels)),
            "unambiguous_up_to": search.looked_to,
            "stopped_early": search.ran_out,
        },
    }


def _problem_json(problem: Problem) -> dict[str, Any]:
    return {
        "kind": problem.kind,
        **Place(problem.origin, problem.line, problem.text, problem.is_included).to_json(),
        "text": problem.text,
        "cause": problem.cause,
        "remedy": problem.remedy,
    }


def _probability_json(probability: Probability) -> dict[str, Any]:
    return {
        "log_total": probability.log_total if math.isfinite(probability.log_total) else None,
        "diverges": probability.log_total == math.inf,
        "endless": probability.endless,
        "clashes": probability.clashes,
    }
