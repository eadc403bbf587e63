"""Errors and warnings as the page shows them. The server needs these too, so nothing heavy is imported."""

from typing import Any

from pcyk.advice import Advice, raise_limit, worded
from pcyk.errors import InputError, LimitError, PcykError, Problem


def problems_of(error: PcykError) -> list[Problem]:
    if isinstance(error, LimitError):
        return [Problem(error.cause, raise_limit("", error.limit, error.suggested))]
    if isinstance(error, InputError):
        return list(error.problems)
    cause, _, remedy = error.worded("page").partition("\n")
    return [Problem(cause, remedy.strip())]


def problem_json(problem: Problem) -> dict[str, Any]:
    place = {"file": problem.origin, "file_line": problem.line} if problem.is_included else {}
    if problem.is_included:  # "line" is one of the main file's
        problem = Problem(Advice(f"{problem.origin}, line {problem.line}: ", problem.cause), problem.remedy)
    cause, remedy = worded(problem.cause, "page"), worded(problem.remedy, "page")
    return {"line": problem.line, "cause": cause, "remedy": remedy, **place}


def error_json(error: PcykError) -> dict[str, Any]:
    return {"error": problem_json(problems_of(error)[0])}
