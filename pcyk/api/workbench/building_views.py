"""The tabs for a user's own trees: building them, setting them as a sheet, and drawing them."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from pcyk.advice import worded
from pcyk.api.answers.draw import draw
from pcyk.api.workbench.problems import problem_json, problems_of
from pcyk.api.workbench.question import LONGEST_SENTENCE, Question
from pcyk.api.workbench.readings_view import sketch_json
from pcyk.api.workbench.work import Work
from pcyk.draw.numbers import format_count, in_a_row, plural
from pcyk.draw.sketch import Shape, brackets, with_primes
from pcyk.draw.tree_reader import read_tree
from pcyk.errors import InputError, PcykError, Problem
from pcyk.files import clean_text
from pcyk.grammar.model import SLASH, Role, Word
from pcyk.topics.mark.exercise import Attempt, Outline
from pcyk.topics.mark.wording import MOST_LINES, describe_difference, describe_fault
from pcyk.topics.readings.notes import sentence_notes, several_error

MOST_LABELS = 60
MOST_SENTENCES = 30
DEEPEST = 150  # levels: the page walks a tree by recursion
_HEADLINES = {
    "right": "Right: the grammar allows this tree.",
    "again": "The grammar allows this tree, but you have found that reading already.",
    "vague": "The grammar allows this, but a triangle hides where the readings differ. Draw what is inside it.",
    "wrong": "The grammar does not allow this tree.",
    "other_words": "This tree does not have the words of the sentence.",
    "unfinished": "This is not one tree yet. Join the pieces under one label.",
}


def exercise(work: Work, question: Question) -> dict[str, Any]:
    """Nothing here gives a reading away: the labels are those of the whole grammar."""
    task, notes = work.exercise, sentence_notes(work.exercise.sentence)
    if task.sentence.parts:
        raise several_error(task.sentence)
    if task.sentence.brackets:
        notes.append("The brackets in the sentence are left out here.")
    if task.to_find < task.readings:
        notes.append("Readings that differ only in features or in unspoken parts count as one.")
    if task.sentence.tokens and not task.readings:
        notes.append(f"{_why_none(work)} Marking a tree shows where it fails.")
    return {
        "words": [_piece(Shape("word", token)) for token in task.sentence.tokens],
        "labels": _labels(work),
        "to_find": format_count(task.to_find),
        "notes": notes,
    }


def _why_none(work: Work) -> str:
    sentence = work.exercise.sentence
    unknown = [f'"{sentence.tokens[at]}"' for at in sentence.unknown[:5]]
    return f"The grammar does not know {in_a_row(unknown, 'or')}." if unknown else "The grammar gives it no tree."


def _labels(work: Work) -> list[list[str]]:
    """Word classes, then phrases. Any that do not fit on the page can be typed."""
    lead: Counter[str] = Counter()  # of a label's rules for words over its other rules
    for rule in work.engine.grammar.rules:
        if rule.lhs.role is Role.SHOWN:
            name = rule.lhs.name.partition(SLASH)[0] if SLASH in dict(rule.lhs.features) else rule.lhs.name
            lead[name] += 1 if rule.rhs and all(isinstance(each, Word) for each in rule.rhs) else -1
    classes = [name for name in lead if lead[name] > 0 and not name[1:].endswith("P")]
    return [sorted(names[: MOST_LABELS // 2]) for names in (classes, [name for name in lead if name not in classes])]


def draft(work: Work, question: Question) -> dict[str, Any]:
    """What the student has so far: the pieces of the tree in hand, and the readings found."""
    return _read_draft(work, question.tree)[1] | {"found": list(_found(work, question).values())}


def marked(work: Work, question: Question) -> dict[str, Any]:
    pieces, reply = _read_draft(work, question.tree)
    found = _found(work, question)
    if len(pieces) == 1 and pieces[0].children:
        attempt = work.exercise.attempt(pieces[0])
        reply["verdict"] = _verdict("again" if attempt.outline in found else attempt.outcome, attempt)
        if attempt.outcome == "right":
            found.setdefault(attempt.outline, _figure(question.tree, len(found)))
    elif "problem" not in reply:
        reply["verdict"] = _verdict("unfinished", Attempt("wrong"))
    return reply | {"found": list(found.values())}


def _found(work: Work, question: Question) -> dict[Outline, dict[str, Any]]:
    """They are marked afresh, as the grammar may have changed."""
    found: dict[Outline, dict[str, Any]] = {}
    for tree in question.found:
        if (attempt := work.exercise.attempt(read_tree(tree).root)).outcome == "right":
            found.setdefault(attempt.outline, _figure(tree, len(found)))
    return found


def _figure(tree: str, earlier: int) -> dict[str, Any]:
    return {"heading": f"Your tree {earlier + 1}", **sketch_json(read_tree(tree))}


def _verdict(outcome: str, attempt: Attempt) -> dict[str, Any]:
    faults, hints = [], []
    if verdict := attempt.verdict:
        tokens = verdict.sentence.tokens
        faults = [
            {
                "text": worded(describe_fault(fault, tokens), "page"),
                "label": fault.phrase.label,
                "span": [fault.phrase.start, fault.phrase.end],
            }
            for fault in verdict.faults[:MOST_LINES]
        ]
        hints = [describe_difference(each, tokens) for each in verdict.differences[:MOST_LINES]]
    return {"outcome": outcome, "headline": _HEADLINES[outcome], "faults": faults, "hints": hints}


def _read_draft(work: Work, text: str) -> tuple[list[Shape], dict[str, Any]]:
    try:
        pieces = _read_pieces(text, work.exercise.sentence.tokens) if text.strip() else []
        return pieces, {"pieces": [_piece(each) for each in pieces]}
    except InputError as error:
        return [], {"problem": _problem(error)}


def _read_pieces(text: str, words: Sequence[str]) -> list[Shape]:
    """One tree, or words and phrases side by side, as in `[NP I] saw [NP the man]`."""
    first, surplus = text.lstrip()[0], text.count("[") - text.count("]")
    if first == "[" or (first == "(" and "(" not in words[:1]):
        try:
            return [read_tree(text).root]
        except InputError:
            if surplus or first == "(":
                raise
    if surplus:
        cause = f"The tree has {plural(abs(surplus), 'bracket')} too few."
        raise InputError(Problem(cause, "Give each [ its ], as in [NP the man]."))
    try:
        return read_tree(f"[pieces {text}]").root.children
    except InputError:
        raise InputError(Problem("A ] comes before its [.", "Write each phrase like this: [NP the man]")) from None


def _piece(shape: Shape, depth: int = 0) -> dict[str, Any]:
    """`typed` is how it is written in brackets, and `text` how it is shown."""
    if depth > DEEPEST:
        raise InputError(Problem(f"The tree has more than {DEEPEST} levels.", "Use pcyk mark on the command line."))
    alone = brackets(Shape(shape.kind, shape.text, shape.index, shape.features))
    if shape.kind != "node":
        return {"typed": alone, "text": shape.name or shape.text, "is_silent": shape.kind == "silent"}
    return {
        "typed": alone[1:-1],
        "text": with_primes(shape.name, "′") + shape.features,
        "is_triangle": shape.is_triangle,
        "children": [_piece(child, depth + 1) for child in shape.children],
    }


def _problem(error: InputError) -> dict[str, Any]:
    """The remedy of a tree's error begins with a line that points into the excerpt."""
    problem = error.problems[0]
    pointer, _, remedy = str(problem.remedy).rpartition("\n")
    excerpt = f"{problem.text}\n{pointer.removeprefix('  ')}" if pointer else ""
    return {"cause": problem.cause, "remedy": remedy.strip(), "excerpt": excerpt}


def sheet(work: Work, question: Question) -> dict[str, Any]:
    """For the teacher: how much each sentence asks for."""
    text = work.sentence if question.corpus is None else clean_text(question.corpus)
    lines = [line.strip() for line in text.split("\n") if line.strip()]
    if len(lines) > MOST_SENTENCES:
        cause = f"The sheet has {len(lines):,} sentences, and one takes at most {MOST_SENTENCES}."
        raise InputError(Problem(cause, "Make several sheets of it."))
    return {"sentences": [{"sentence": line, **_task(Work(work.engine, line))} for line in lines]}


def _task(work: Work) -> dict[str, Any]:
    try:
        if len(work.sentence) > LONGEST_SENTENCE:
            raise PcykError(f"It has more than {LONGEST_SENTENCE:,} characters.")
        if work.exercise.sentence.parts:
            raise several_error(work.exercise.sentence)
    except PcykError as error:
        return {"has_tree": False, "remark": problem_json(problems_of(error)[0])["cause"]}
    to_find = work.exercise.to_find
    return {"has_tree": to_find > 0, "remark": f"{plural(to_find, 'reading')} to find" if to_find else _why_none(work)}


def drawing(tree: str) -> dict[str, Any]:
    try:
        return {"figure": sketch_json(read_tree(tree)), "notes": draw(tree).notes}
    except InputError as error:
        return {"problem": _problem(error)}
