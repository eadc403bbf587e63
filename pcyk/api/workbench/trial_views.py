"""The tabs that try a grammar out: on a list of sentences, by learning from one, and by making sentences up."""

from typing import Any

from pcyk.advice import worded
from pcyk.api.answers.fit import FitAnswer, read_examples
from pcyk.api.answers.generate import GenerateAnswer
from pcyk.api.answers.test import CorpusAnswer
from pcyk.api.workbench.question import Question
from pcyk.api.workbench.work import Work
from pcyk.draw.numbers import format_probability
from pcyk.draw.terminal import Screen
from pcyk.errors import InputError, Problem
from pcyk.topics.corpus.wording import found_line, passed_text
from pcyk.topics.fit.wording import fit_headline, moved_most

MOST_LINES = 300
SENTENCES_MADE_UP = 12
_UNWRAPPED = Screen()._replace(width=10_000)


def marked_corpus(work: Work, question: Question) -> dict[str, Any]:
    """A failure is not diagnosed here: a click on it shows the reason, or the trees."""
    corpus = "\n".join(work.engine.grammar.examples) if question.corpus is None else question.corpus
    if not (lines := _lines(corpus, "test")):
        return {"corpus": corpus, "headline": "Type some sentences", "summary": [], "results": []}
    answer = CorpusAnswer(work.engine, lines, None, None, jobs=1, progress=False, column=None, summary=True)
    headline, *summary = passed_text(answer.data, _UNWRAPPED).splitlines()
    return {
        "corpus": corpus,
        "headline": headline.removesuffix("."),
        "summary": summary + [worded(note, "page") for note in answer.notes],
        "results": [
            {
                "line": each.case.line,
                "sentence": each.case.sentence,
                "is_starred": each.case.trees == 0,
                "passed": each.passed,
                "found": "" if each.passed else f"{found_line(each)} {each.error}".strip(),
            }
            for each in answer.data
        ],
    }


def fitted(work: Work, question: Question) -> dict[str, Any]:
    if not (lines := _lines(question.corpus or "", "fit")):
        return {"headline": "Type some sentences to learn from"}
    examples = read_examples(work.engine, lines, None, None, None)
    answer = FitAnswer(examples, rounds=None, prior=1, jobs=1, progress=False)
    origin = question.source.origin if answer.keeps_layout() else "fitted.yaml"
    return {
        "headline": fit_headline(answer.data),
        "notes": [worded(note, "page") for note in (*answer.notes, *answer.notes_on_text())],
        "likelihoods": list(map(format_probability, answer.data.log_likelihoods)),
        "moved": {
            kind: [[str(rule), f"{rule.weight:.3g}", f"{weight:.3g}", f"{uses:.2f}"] for rule, weight, uses in moves]
            for kind, moves in moved_most(answer.data).items()
        },
        "skipped": answer.to_json()["skipped"],
        "source": {"text": answer.text, "origin": origin, "normalize": False},  # the new weights need no scaling
    }


def _lines(corpus: str, command: str) -> list[str]:
    """None at all, if they are only blanks and comments."""
    lines = corpus.split("\n")
    if (length := sum(bool(line.strip()) for line in lines)) > MOST_LINES:
        cause = f"The list has {length:,} lines, and the workbench {command}s at most {MOST_LINES}."
        raise InputError(Problem(cause, f"{command.title()} a part of it, or use pcyk {command} on the command line."))
    return lines if any(line.strip() and not line.lstrip().startswith("#") for line in lines) else []


def made_up(work: Work, question: Question) -> dict[str, Any]:
    answer = GenerateAnswer(work.engine, SENTENCES_MADE_UP, question.seed, question.max_length or None, False, False)
    return {"sentences": answer.sentences, "notes": [worded(note, "page") for note in answer.notes]}
