"""The other tabs: the CYK table and its practice, surprisal, the normal form and the grammar's check."""

from functools import lru_cache
from typing import Any

from pcyk.advice import worded
from pcyk.api.answers.check import CheckAnswer
from pcyk.api.answers.cnf import CnfAnswer
from pcyk.api.answers.surprisal import SurprisalAnswer
from pcyk.api.workbench.problems import problem_json
from pcyk.api.workbench.question import Question
from pcyk.api.workbench.readings_view import figures_json, no_parse
from pcyk.api.workbench.work import Work
from pcyk.draw.numbers import format_count, format_probability, plural
from pcyk.engine.parser import Engine
from pcyk.grammar.model import Grammar
from pcyk.limits import Limits
from pcyk.maths.graphs import grouped
from pcyk.topics.check import wording as check_words
from pcyk.topics.normal_form.wording import conversion_json, remarks
from pcyk.topics.readings.notes import sentence_notes
from pcyk.topics.surprisal.plot import surprisal_svg
from pcyk.topics.table import wording as table_words
from pcyk.topics.table.model import Entry, Table, span_name
from pcyk.topics.table.practice import judge_cell

MOST_LISTED = 100  # rules in one list, names in one list, or faults of one kind
_NOTHING = ("nothing", "none", "empty", "-", "–", "—", "∅", "{}")
_EXCERPT = "The grammar is large, so these are the rules that this sentence’s trees show, without features or weights."


def table(work: Work, question: Question) -> dict[str, Any]:
    filled = work.chart(question.features, question.plain).data
    return {
        "tokens": filled.sentence.tokens,
        "verdict": table_words.outcome_lines(filled) + sentence_notes(filled.sentence),
        "is_plain": filled.is_plain,
        "asks_only_parsed": _asks_only_parsed(work, filled),
        "legend": table_words.legend(filled),
        "empties": table_words.empty_lines(filled),
        "cells": [
            {
                "span": span,
                "name": span_name(*span),
                "words": filled.words(*span),
                "entries": [_entry_json(filled, entry, span[0]) for entry in filled.cell(*span)],
                "steps": table_words.narration(filled, *span),
            }
            for span in filled.spans()
        ],
    }


def _entry_json(filled: Table, entry: Entry, start: int) -> dict[str, Any]:
    return {
        "label": str(entry.label),
        "marked": table_words.marked(entry),
        "helper": entry.label.helper,
        "in_parse": entry.in_parse,
        "probability": format_probability(entry.log_prob) if filled.weighted else "",
        "ways": [
            {
                "text": table_words.pointer_text(filled, pointer, start),
                "product": table_words.product_text(pointer) if filled.weighted else "",
                "children": [
                    {"label": str(child.label), "span": [child.start, child.end]} for child in pointer.children
                ],
            }
            for pointer in entry.back_pointers
        ],
    }


def practice(work: Work, question: Question) -> dict[str, Any]:
    """Categories are asked for without their features."""
    start, end = question.cell
    filled = work.chart(False, question.plain).data
    verdict = judge_cell(filled, start, end, _category_names(filled, question.answer), _asks_only_parsed(work, filled))
    return {
        "correct": verdict.correct,
        "right": verdict.right,
        "remarks": [
            f"{name} fits only as a phrase with a gap, so the table leaves it out." for name in verdict.unlisted
        ],
        "wrong": [f"{label}: {why}" for label, why in verdict.wrong],
        "missing": [hint for _, hint in verdict.missing],
    }


def _asks_only_parsed(work: Work, filled: Table) -> bool:
    """Nobody can know all the dead ends of a large grammar."""
    return work.is_large and filled.has_parse


def _category_names(filled: Table, answer: str) -> list[str]:
    """Commas and spaces separate names, but a treebank has a category called ","."""
    known = {label.name for label in filled.rules}
    if answer.strip() not in known and answer.strip(" .\"'“”").lower() in _NOTHING:
        return []
    return [name for chunk in answer.split() for name in ([chunk] if chunk in known else chunk.split(","))]


def surprisal_plot(work: Work, question: Question) -> dict[str, Any]:
    if not work.sentence.strip() and not work.forest.has_parse:
        return {"no_parse": no_parse(work)}
    answer = SurprisalAnswer(work.engine, work.forest)
    return {"svg": surprisal_svg(answer.data), "notes": answer.notes, "no_parse": None if answer.ok else no_parse(work)}


def to_convert(work: Work, question: Question) -> Grammar:
    return work.excerpt if question.plain and work.is_large else work.engine.grammar


def normal_form(work: Work, question: Question) -> dict[str, Any]:
    grammar = to_convert(work, question)
    view = _conversion(grammar, work.engine.limits)
    excerpt = [] if grammar is work.engine.grammar else [_EXCERPT]
    return view | {"verdict": excerpt + view["verdict"], "is_large": work.is_large}


@lru_cache(2)  # a class asks for the same one at the same time
def _conversion(grammar: Grammar, limits: Limits) -> dict[str, Any]:
    conversion = CnfAnswer(grammar, limits, steps=True).data
    data = conversion_json(conversion, with_result=False)
    first, last = (
        _rule_list("", "", len(rules), [(str(rule), rule.weight if weighted else None) for rule in rules[:MOST_LISTED]])
        for rules, weighted in [(each.rules, each.weighted) for each in (conversion.original, conversion.last)]
    )
    steps = [
        _step_json("The grammar", f"The start symbol is {conversion.original.start}.", data["size"], [], [first]),
        *map(_stage_json, data["steps"]),
    ]
    if not conversion.stopped:
        start = f"The start symbol is {conversion.last.start}."
        steps.append(_step_json("The result", start, data["steps"][-1]["size"], remarks(conversion), [last]))
    advice = "A small grammar, such as “while”, is easier to follow." if conversion.stopped else ""
    return {
        "verdict": [worded(line, "page") for line in [*data["verdict"], advice] if line],
        "steps": steps,
        "is_finished": not conversion.stopped,
    }


def _stage_json(stage: dict[str, Any]) -> dict[str, Any]:
    lines = [f"{kind.capitalize()}: {_names(found)}" for kind, found in stage["found"].items()]
    edges = list(stage["unit_graph"].items())
    lines += [f"{parent} leads to {_names(children)}" for parent, children in edges[:MOST_LISTED]]
    lines += [f"... and {len(edges) - MOST_LISTED:,} more"] * (len(edges) > MOST_LISTED)
    lists = [
        _rule_list(
            heading, sign, stage[kind]["count"], [(each["text"], each["weight"]) for each in stage[kind]["rules"]]
        )
        for kind, heading, sign in [
            ("removed", "Removed", "−"),
            ("added", "Added", "+"),
            ("reweighted", "New weights", "~"),
        ]
        if stage[kind]["count"]
    ]
    return _step_json(stage["title"], stage["explanation"], stage["size"], lines, lists)


def _step_json(
    title: str, explanation: str, size: dict[str, int], lines: list[str], lists: list[dict[str, Any]]
) -> dict[str, Any]:
    rules = plural(size["rules"], "rule")
    return {"title": title, "explanation": explanation, "size": rules, "lines": lines, "lists": lists}


def _rule_list(heading: str, sign: str, count: int, rules: list[tuple[str, float | None]]) -> dict[str, Any]:
    return {
        "heading": heading and f"{heading} ({format_count(count)})",
        "sign": sign,
        "rules": [[text, "" if weight is None else f"{weight:.4g}"] for text, weight in rules[:MOST_LISTED]],
        "more": _more(count),
    }


def _names(names: list[str]) -> str:
    return f"{', '.join(names[:MOST_LISTED])} {_more(len(names))}".strip() or "none"


def _more(count: int) -> str:
    return f"... and {count - MOST_LISTED:,} more" if count > MOST_LISTED else ""


@lru_cache(2)
def checkup(engine: Engine) -> dict[str, Any]:
    found = CheckAnswer(engine).data
    probability = check_words.probability_line(found.probability) if found.probability else ""
    return {
        "headline": plural(len(found.faults), "fault") if found.faults else "No faults",
        "summary": list(filter(None, [check_words.size_line(found), probability])),
        "kinds": [
            {
                "heading": check_words.HEADINGS[kind],
                "faults": list(map(problem_json, faults[:MOST_LISTED])),
                "more": _more(len(faults)),
            }
            for kind, faults in grouped(found.faults, lambda fault: fault.kind).items()
        ],
        "ambiguity": worded(check_words.ambiguity_line(found.ambiguity), "page"),
        "readings": figures_json(found.ambiguity.readings, features=False),
    }
