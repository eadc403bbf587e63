"""The CYK table in words and as JSON: what every format says about it, and the story of its filling."""

from typing import Any

from pcyk.draw.numbers import format_probability, plural
from pcyk.grammar.model import Word
from pcyk.maths.graphs import grouped
from pcyk.topics.readings.wording import words_json
from pcyk.topics.table.model import BackPointer, Entry, Label, Span, Table, span_name

IN_PARSE, SEVERAL_WAYS = "*", "+"
MOST_ENTRIES_IN_A_BOX = 12
MOST_RULES_NARRATED = 12  # for one split


def title(table: Table) -> str:
    return f'CYK table for "{" ".join(table.sentence.text.split())}"'


def outcome_lines(table: Table) -> list[str]:
    if table.is_blank:
        return ["In each cell, write every category that can cover its words. Begin with the cells of length 1."]
    if not table.length:
        can = "can be empty, so the sentence parses" if table.has_parse else "cannot be empty, so there is no parse"
        return [f"There are no words, and so no cells. {table.start} {can}."]
    whole = span_name(0, table.length)
    if table.has_parse:
        return [f"The start symbol {table.start} is in cell {whole}, so the sentence parses."]
    if any(entry.label == table.start for entry in table.cell(0, table.length)):
        return [f"No parse: {table.start} is in cell {whole}, but is ruled out by its features or by the brackets."]
    if parts := table.sentence.parts:
        return [f"No parse: these are {len(parts):,} sentences, and no cell reaches across two. Give one at a time."]
    unknown = ", ".join(f'"{table.sentence.tokens[position]}"' for position in table.sentence.unknown)
    lines = [f"No parse: the start symbol {table.start} is not in cell {whole}."]
    return lines + [f"The grammar does not know {unknown}."] * bool(unknown)


def legend(table: Table) -> list[str]:
    """Only for what the table has."""
    entries = [entry for cell in table.cells.values() for entry in cell]
    keys = {
        f"{IN_PARSE} belongs to a full parse": any(entry.in_parse for entry in entries),
        f"{SEVERAL_WAYS} is built in more than one way": any(entry.ambiguous for entry in entries),
        "(in parentheses) a helper, which trees do not show": any(entry.label.helper for entry in entries),
    }
    return [key for key, applies in keys.items() if applies]


def marked(entry: Entry) -> str:
    return f"{entry.label}{IN_PARSE * entry.in_parse}{SEVERAL_WAYS * entry.ambiguous}"


def boxed(entries: list[Entry]) -> tuple[list[Entry], int]:
    """The entries that a cell's box has room for, and how many are left out."""
    ranked = sorted(entries, key=lambda entry: (not entry.in_parse, entry.label.helper, -entry.log_prob))
    kept = {entry.label for entry in ranked[:MOST_ENTRIES_IN_A_BOX]}
    return [entry for entry in entries if entry.label in kept], len(entries) - len(kept)


def pointer_text(table: Table, pointer: BackPointer, start: int) -> str:
    """`NP[0,1] VP[1,3]`, or the word."""
    if pointer.children:
        return " ".join(
            f"{child.label}{span_name(child.start, child.end) if child.start < child.end else '[empty]'}"
            for child in pointer.children
        )
    word = str(Word(table.sentence.tokens[start]))
    return f"{word} as {table.sentence.matches[start][0]}" if start in table.sentence.guessed else word


def product_text(pointer: BackPointer, times: str = "×") -> str:
    """The rule's weight times its children's probabilities."""
    factors = [pointer.log_weight, *(child.log_prob for child in pointer.children)]
    result = format_probability(pointer.log_prob)
    return f"{f' {times} '.join(map(format_probability, factors))} = {result}" if pointer.children else result


def empty_lines(table: Table) -> list[str]:
    return [
        f"{label} -> {' '.join(map(str, empty.children)) or 'ε'}"
        + (f"  {format_probability(empty.log_prob)}" if table.weighted else "")
        for label, empty in table.empties.items()
    ]


def narration(table: Table, start: int, end: int) -> list[dict[str, Any]]:
    """How a cell is filled: its word or each split, and then its unit steps.

    Each part has a `kind` (word, split or unit), a `split`, a heading `text`, `lines`, and the labels that it `adds`.
    """
    ways = [(entry, pointer) for entry in table.cell(start, end) for pointer in entry.back_pointers]
    by_split = grouped(ways, lambda way: way[1].split if way[1].children else start)
    added: set[Label] = set()

    def part(
        kind: str, split: int | None, text: str, own: list[tuple[Entry, BackPointer]], none: str
    ) -> dict[str, Any]:
        lines = [_rule_line(table, entry, pointer, start) for entry, pointer in own[:MOST_RULES_NARRATED]]
        if len(own) > MOST_RULES_NARRATED:
            lines.append(f"... and {len(own) - MOST_RULES_NARRATED:,} more")
        new = [label for label in dict.fromkeys(entry.label for entry, _ in own) if label not in added]
        added.update(new)
        return {
            "kind": kind,
            "split": split,
            "text": text,
            "lines": lines or [none],
            "adds": [str(each) for each in new],
        }

    parts = []
    if end - start == 1:
        none = "The grammar does not know it." if start in table.sentence.unknown else "No category comes of it here."
        parts.append(part("word", None, f'Look up "{table.words(start, end)}".', by_split.get(start, []), none))
    for split in range(start + 1, end):
        halves = (start, split), (split, end)
        text = f"Split at {split}: {'; '.join(_contents(table, half) for half in halves)}."
        if any(sum(each.start < each.end for each in way.children) > 2 for _, way in by_split.get(split, [])):
            text += f" A longer rule divides {span_name(split, end)} again."
        none = "No rule joins them." if all(half in table.cells for half in halves) else "Nothing to join."
        if any(start < first < end < last or first < start < last < end for _, first, last in table.sentence.brackets):
            none = "This cell crosses the brackets, so it stays empty."
        parts.append(part("split", split, text, by_split.get(split, []), none))
    if units := by_split.get(None):
        parts.append(part("unit", None, "Unit steps, over the same words:", _children_first(units, added), ""))
    return parts


def _children_first(units: list[tuple[Entry, BackPointer]], there: set[Label]) -> list[tuple[Entry, BackPointer]]:
    """A unit step is told only once its child is in the cell."""
    waiting = grouped(units, lambda way: next(child.label for child in way[1].children if child.start < child.end))
    ready = [label for label in waiting if label in there]
    ordered = []
    for label in ready:
        for way in waiting.pop(label, []):
            ordered.append(way)
            ready.append(way[0].label)
    return ordered


def _contents(table: Table, span: Span) -> str:
    entries, more = boxed(table.cell(*span))
    labels = ", ".join(str(entry.label) for entry in entries) + (f" and {more:,} more" if more else "")
    return f"{span_name(*span)} {'has ' + labels if entries else 'is empty'}"


def _rule_line(table: Table, entry: Entry, pointer: BackPointer, start: int) -> str:
    line = f"{entry.label} -> {pointer_text(table, pointer, start)}"
    if not table.weighted:
        return line
    best = f"  (the best of {plural(len(entry.back_pointers), 'way')})"
    return f"{line}  {product_text(pointer)}{best * (entry.ambiguous and pointer is entry.back_pointers[0])}"


def table_json(table: Table, *, steps: bool = False, cell: Span | None = None) -> dict[str, Any]:
    """With `steps`, every cell's narration too. With `cell`, that cell alone."""
    spans = [cell] if cell else list(table.spans())

    def log(value: float) -> float | None:
        return value if table.weighted else None

    def pointer_json(pointer: BackPointer, start: int) -> dict[str, Any]:
        return {
            "text": pointer_text(table, pointer, start),
            "split": pointer.split,
            "children": [_label_json(child.label) | {"span": [child.start, child.end]} for child in pointer.children],
            "rule_log_prob": log(pointer.log_weight),
            "log_prob": log(pointer.log_prob),
            "in_parse": pointer.in_parse,
        }

    def entry_json(entry: Entry, start: int) -> dict[str, Any]:
        return _label_json(entry.label) | {
            "log_prob": log(entry.log_prob),
            "in_parse": entry.in_parse,
            "ambiguous": entry.ambiguous,
            "back_pointers": [pointer_json(pointer, start) for pointer in entry.back_pointers],
        }

    data: dict[str, Any] = {
        **words_json(table.sentence),
        "start": table.start.name,
        "has_parse": None if table.is_blank else table.has_parse,
        "cells": [
            {"span": list(span), "entries": [entry_json(entry, span[0]) for entry in entries]}
            for span in spans
            if (entries := table.cell(*span))
        ],
        "empties": [
            _label_json(label) | {"log_prob": log(empty.log_prob), "children": list(map(_label_json, empty.children))}
            for label, empty in table.empties.items()
        ],
    }
    if steps:
        data["steps"] = [{"span": list(span), "parts": narration(table, *span)} for span in spans]
    return data


def _label_json(label: Label) -> dict[str, Any]:
    return {"label": label.name, "helper": label.helper}
