"""A grammar's results on a corpus, as text, JSON and CSV."""

import textwrap
from collections.abc import Sequence
from typing import Any

from pcyk.draw.numbers import format_count, plural
from pcyk.draw.parsed import sketch_of
from pcyk.draw.spreadsheet import carried_cells, carried_names, csv_text, not_a_formula
from pcyk.draw.terminal import Screen, paint, printable, wrap
from pcyk.draw.text_tree import draw_tree
from pcyk.draw.tree_notation import penn
from pcyk.topics.corpus.agreement import Agreement, agreement
from pcyk.topics.corpus.cases import Case, Corpus, Outcome
from pcyk.topics.no_parse.wording import diagnosis_json, diagnosis_lines
from pcyk.topics.readings.wording import describe_cycle, json_count

INDENT = "  "
CSV_COLUMNS = ("line", "sentence", "expected", "passed", "count", "unknown", "error")


def failure_text(result: Outcome, screen: Screen) -> str:
    heading = wrap(printable(f'Line {result.case.line}: "{result.case.sentence}"'), screen.width, INDENT)
    inner = screen._replace(width=screen.width - len(INDENT))
    body = textwrap.indent("\n".join(_evidence(result, inner)), INDENT)
    return f"{paint(heading, 'bold', screen.colour)}\n{body}\n"


def found_line(result: Outcome) -> str:
    expected = f"Expected {_expectation(result.case)}"
    if result.count is None:
        return f"{expected}, but the line cannot be used."
    return f"{expected}, but found {format_count(result.count) if result.count else 'none'}."


def _evidence(result: Outcome, screen: Screen) -> list[str]:
    lines = [found_line(result)]
    if result.count is None:
        return [*lines, printable(result.error)]
    if result.guessed:
        lines.append("Not in the grammar, and so guessed: " + ", ".join(f'"{word}"' for word in result.guessed) + ".")
    if result.diagnosis:
        # The headline says which sentence is meant, where the line has several.
        lines += diagnosis_lines(result.diagnosis)[result.sentences == 1 :]
    if result.cycle:
        lines.append(f"The cycle {describe_cycle(result.cycle)} can repeat without end over the same words.")
    lines = [wrap(printable(line), screen.width) for line in lines]
    if result.best:
        lines.append("Its tree:" if result.count == 1 else "Its best tree:")
        lines.append(draw_tree(sketch_of(result.best, gaps=result.gaps), width=screen.width, unicode=screen.unicode))
    return lines


def _expectation(case: Case) -> str:
    if case.or_more:
        return "a parse" if case.trees == 1 else f"at least {plural(case.trees, 'tree')}"
    return plural(case.trees, "tree") if case.trees else "no parse"


def passed_text(results: Sequence[Outcome], screen: Screen) -> str:
    passed, total = sum(result.passed for result in results), len(results)
    # Rounded down, so that only a full score reads 100%.
    score = f"Passed {passed:,} of {plural(total, 'sentence')} ({100 * passed // total}%)."
    lines = [paint(score, "good" if passed == total else "error", screen.colour)]
    if lucky := [result for result in results if result.passed_by_unknown_word]:
        example = f'"{lucky[0].unknown[0]}" on line {lucky[0].case.line}'
        has = "has" if len(lucky) == 1 else "have"
        remark = f"{plural(len(lucky), 'sentence')} that must not parse {has} a word that the grammar lacks"
        lines.append(wrap(printable(f"{remark}, such as {example}, and so passed for that alone."), screen.width))
    if found := agreement(results):
        lines += _agreement_lines(found)
    return "\n".join(lines) + "\n"


def _agreement_lines(found: Agreement) -> list[str]:
    def rate(part: int, whole: int) -> str:
        return f"{part:,} of {whole:,} ({1000 * part // whole / 10:g}%)"

    return [
        f"Good sentences that parse: {rate(found.good_parsed, found.good)}.",
        f"Starred sentences that fail: {rate(found.starred_failed, found.starred)}.",
        f"Matthews correlation: {found.matthews:.3f} (1 is full agreement, 0 is chance).",
    ]


def _agreement_json(found: Agreement) -> dict[str, Any]:
    return found._asdict() | {
        "good_parse_rate": found.good_parsed / found.good,
        "starred_fail_rate": found.starred_failed / found.starred,
        "matthews": found.matthews,
    }


def several_notes(results: Sequence[Outcome]) -> list[str]:
    several = [result.case.line for result in results if result.sentences > 1]
    if not several:
        return []
    which = f"Line {several[0]} holds" if len(several) == 1 else f"{len(several):,} lines, such as {several[0]}, hold"
    return [f"{which} several sentences. Such a line parses if each of them does."]


def results_json(corpus: Corpus, results: Sequence[Outcome]) -> dict[str, Any]:
    passed = sum(result.passed for result in results)
    return {
        "corpus": corpus.origin,
        "sentences": len(results),
        "passed": passed,
        "failed": len(results) - passed,
        "passed_by_unknown_word": sum(result.passed_by_unknown_word for result in results),
        **(_agreement_json(found) if (found := agreement(results)) else {}),
        "results": [_result_json(result) for result in results],
    }


def results_csv(results: Sequence[Outcome]) -> str:
    carried = list(dict.fromkeys(name for result in results for name, _ in result.case.columns))
    rows: list[Sequence[object]] = [[*CSV_COLUMNS, *carried_names(carried, CSV_COLUMNS)]]
    for result in results:
        case, cells = result.case, dict(result.case.columns)
        passed, count = "TRUE" if result.passed else "FALSE", "" if result.count is None else json_count(result.count)
        unknown, error = not_a_formula(" ".join(result.unknown)), not_a_formula(" ".join(result.error.split()))
        own = [case.line, not_a_formula(case.sentence), _expectation(case), passed, count, unknown, error]
        rows.append([*own, *carried_cells(cells.get(name, "") for name in carried)])
    return csv_text(rows)


def _result_json(result: Outcome) -> dict[str, Any]:
    case = result.case
    data: dict[str, Any] = {
        "line": case.line,
        "sentence": case.sentence,
        "expected": json_count(case.trees),
        "or_more": case.or_more,
        "passed": result.passed,
        "count": None if result.count is None else json_count(result.count),
        "unknown": list(result.unknown),
        "guessed": list(result.guessed),
    }
    if case.columns:
        data["columns"] = dict(case.columns)
    if result.sentences > 1:
        data["sentences"] = result.sentences
    if result.best:
        data["tree"] = penn(result.best)
    if result.diagnosis:
        data["no_parse"] = diagnosis_json(result.diagnosis)
    if result.error:
        data["error"] = result.error
    return data
