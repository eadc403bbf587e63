"""The command line's advice, turned into what can be done on the page."""

import re
from collections.abc import Iterable
from typing import Any

from pcyk.errors import InputError, LimitError, PcykError, Problem

_ALLOW = "The workbench keeps requests small. Whoever starts it can allow more: pcyk serve "
_ON_THE_PAGE = {
    r"add --normalize, or the line": "tick “Normalize” under the grammar, or add the line",
    r"add --normalize": "tick “Normalize” under the grammar",
    r"--normalize": "“Normalize”",
    r"""add --start (['"]?)(\S+?)\1\.?$""": r"type \2 as the start symbol, under the grammar.",
    r"`pcyk grammars telescope` prints a grammar to copy": "The grammar “telescope” is one to copy from",
    r"`pcyk check`": "The Check tab",
    r"; --max-length looks further": "",
    r"To go on all the same, add (--limit \S+)\.$": _ALLOW + r"\1.",
    r", or name its encoding with --encoding:.*": ", or start pcyk serve with --encoding and its name.",
    r" If they are several sentences, give one a line\.": "",
}


def on_the_page(text: str) -> str:
    for pattern, replacement in _ON_THE_PAGE.items():
        text = re.sub(pattern, replacement, text)
    return text


def lines_on_the_page(lines: Iterable[str]) -> list[str]:
    return [on_the_page(line) for line in lines if line]


def problems_of(error: PcykError) -> list[Problem]:
    if isinstance(error, LimitError):
        return [Problem(error.cause, f"{_ALLOW}--limit {error.limit}={error.suggested}")]
    if isinstance(error, InputError):
        return list(error.problems)
    cause, _, remedy = str(error).partition("\n")
    return [Problem(cause, remedy.strip())]


def problem_json(problem: Problem) -> dict[str, Any]:
    return {"line": problem.line, "cause": on_the_page(problem.cause), "remedy": on_the_page(problem.remedy)}


def error_json(error: PcykError) -> dict[str, Any]:
    return {"error": problem_json(problems_of(error)[0])}
