"""The Readings tab: the trees, the points of ambiguity, and the reason when there is no parse."""

import json
import math
from collections.abc import Sequence
from typing import Any

from pcyk.advice import worded
from pcyk.api.answer import Answer
from pcyk.api.workbench.question import MOST_READINGS, Question
from pcyk.api.workbench.work import Work
from pcyk.draw import pictures
from pcyk.draw.formulas import composition_lines, meaning_lines
from pcyk.draw.labels import differing, label_trees
from pcyk.draw.numbers import format_count, format_probability, format_share, plural
from pcyk.draw.parsed import sketch_of
from pcyk.draw.sketch import Sketch, brackets
from pcyk.draw.svg_tree import tree_svg
from pcyk.draw.terminal import Screen
from pcyk.engine.tree import Reading
from pcyk.topics.ambiguity.choices import Choice, Option
from pcyk.topics.ambiguity.comparison import Comparison
from pcyk.topics.ambiguity.narrowing import MOST_RANKED, UNRANKED, Kept, keep
from pcyk.topics.ambiguity.wording import Wording, comparison_line, entropy_line
from pcyk.topics.heads.roles import analyse, in_brief
from pcyk.topics.heads.wording import statement
from pcyk.topics.meanings.synonyms import by_meaning
from pcyk.topics.meanings.wording import synonyms_verdict
from pcyk.topics.no_parse.diagnosis import diagnose
from pcyk.topics.no_parse.figures import figures_of
from pcyk.topics.no_parse.wording import diagnosis_lines
from pcyk.topics.readings.notes import sentence_notes
from pcyk.topics.readings.summary import summarize
from pcyk.topics.readings.wording import summary_lines


def readings(work: Work, question: Question) -> dict[str, Any]:
    forest = work.forest
    if not forest.has_parse:
        return {"no_parse": no_parse(work)}
    picked = _picked(work, question)
    kept = keep(forest, [option for _, option in picked.values()], question.k)
    figures = figures_json(kept.readings, question.features, question.triangles)
    if question.roles:
        for figure, roles in zip(figures, _roles(work, kept.readings), strict=True):
            figure["roles"] = roles
    notes = [pictures.LEGEND] if differing([reading.tree for reading in kept.readings]) else []
    if kept.has_more and question.k == MOST_READINGS:
        notes.append(f"The workbench draws {MOST_READINGS} readings at most. To reach others, click an option above.")
    return {
        "headline": plural(forest.count, "reading").capitalize(),
        "summary": [
            worded(line, "page") for line in summary_lines(summarize(forest))[1:] + sentence_notes(forest.sentence)
        ],
        "meanings": synonyms_verdict(groups, forest.count) if (groups := by_meaning(forest)) else "",
        "is_ambiguous": forest.count > 1,
        "picks": [{"key": key, "text": text} for key, (text, _) in picked.items()],
        "kept": _kept_line(kept) if picked else "",
        "readings": figures,
        "foldable": _foldable(kept.readings),
        "notes": notes,
        "has_more": kept.has_more and question.k < MOST_READINGS,
    }


def figures_json(listed: Sequence[Reading], features: bool, triangles: Sequence[str] = ()) -> list[dict[str, Any]]:
    listed = [reading.in_full(features) for reading in listed]
    trees = [reading.tree for reading in listed]
    highlight = differing(trees)
    return [
        {
            "heading": f"A reading past the best {MOST_RANKED}" if each.rank == UNRANKED else f"Reading {each.rank}",
            "probability": "" if each.log_prob is None else f"probability {format_probability(each.log_prob)}",
            **_share_json(each.share),
            **sketch_json(sketch_of(each.tree, label, highlight, gaps=each.gaps, triangles=triangles)),
            "meaning": [{"label": line.label, "text": line.text} for line in meaning_lines(each)],
            "composition": [{"label": line.label, "text": line.text} for line in composition_lines(each)],
        }
        for each, label in zip(listed, label_trees(trees, features), strict=True)
    ]


def sketch_json(sketch: Sketch) -> dict[str, Any]:
    return {"svg": tree_svg(sketch), "brackets": brackets(sketch.root)}


def _foldable(listed: Sequence[Reading]) -> list[str]:
    """The categories that stand over several words, below the top."""
    phrases = (node for each in listed for node in each.tree.nodes() if node is not each.tree)
    return sorted({node.category.name for node in phrases if node.end - node.start > 1})


def _roles(work: Work, listed: Sequence[Reading]) -> list[list[dict[str, Any]]]:
    """For each reading: its subjects and objects, where its phrases go, and all that sets it apart from the others."""
    analyses = [analyse(reading, None, work.finder.heads) for reading in listed]
    quote = Wording(work.forest.sentence.tokens).located
    return [
        [{"text": statement(each, quote), "differs": differs} for each, differs in told] for told in in_brief(analyses)
    ]


def _share_json(share: float | None) -> dict[str, Any]:
    return {"share": share, "share_text": "" if share is None else format_share(share)}


def _kept_line(kept: Kept) -> str:
    if kept.trees == 0:
        return "No reading has all of these."
    line = ""
    if kept.trees is not None:
        share = "" if kept.share is None else f", with {format_share(kept.share)} of the probability"
        line = f"That keeps {plural(kept.trees, 'reading')}{share}. "
    if kept.stopped_early:
        found = format_count(len(kept.readings)) if kept.readings else "none"
        line += f"The search stopped early, having found {found}. To reach others, put [brackets] in the sentence."
    return line.strip() or "These are the best readings that have all of them."


def _key(option: Option) -> str:
    """The same for the same option, however the weights change."""
    return json.dumps([option.condition.wanted, sorted(map(json.dumps, option.condition.facts))])


def _picked(work: Work, question: Question) -> dict[str, tuple[str, Option]]:
    """The clicked options, in words too. One that an edit of the grammar has done away with is dropped."""
    if not question.picks:
        return {}
    wording = Wording(work.forest.sentence.tokens)
    known = {
        _key(option): (f"{wording.heading(choice)} {wording.option(choice, option)}", option)
        for choice in work.finder.choices
        for option in choice.options
    }
    return {key: known[key] for key in question.picks if key in known}


def choices(work: Work, question: Question) -> dict[str, Any]:
    """Asked for after the readings, so that the trees need not wait for it."""
    if not work.forest.has_parse:
        return {"choices": [], "unseen": "", "entropy": "", "comparison": None}
    explanation, wording = work.finder.explanation, Wording(work.forest.sentence.tokens)
    unseen = wording.difference(explanation.unseen_difference) if explanation.unseen_difference else ""
    return {
        "choices": [_choice_json(choice, wording) for choice in explanation.choices],
        "unseen": unseen[:1].upper() + unseen[1:],
        "entropy": entropy_line(explanation.entropy) if explanation.entropy else "",
        "comparison": explanation.comparison and _comparison_json(explanation.comparison),
    }


def _choice_json(choice: Choice, wording: Wording) -> dict[str, Any]:
    return {
        "question": wording.heading(choice),
        "span": [choice.start, choice.end],
        "consequences": wording.consequences(choice),
        "options": [
            {
                "key": _key(option),
                "text": wording.option(choice, option),
                "trees": "" if option.trees is None else _readings_in_short(option.trees),
                **_share_json(option.share),
            }
            for option in choice.options
        ],
    }


def _readings_in_short(count: int | float) -> str:
    return f"{format_probability(math.log(count))} readings" if 10**9 <= count < math.inf else plural(count, "reading")


def _comparison_json(comparison: Comparison) -> dict[str, Any]:
    sides = [
        {
            "heading": f"Only reading {rank} uses",
            "rules": [
                {
                    "text": f"{text} [{format_probability(log_weight)}]" + f" × {times}" * (times > 1),
                    "line": 0 if place.is_included else place.line,
                    **({"file": place.origin, "file_line": place.line} if place.is_included else {}),
                }
                for text, log_weight, place, times in uses
            ],
        }
        for rank, uses in enumerate([comparison.best_only, comparison.second_only], 1)
        if uses
    ]
    return {"headline": comparison_line(comparison) + " They use the same rules." * (not sides), "sides": sides}


def no_parse(work: Work) -> dict[str, Any]:
    sentence = work.forest.sentence
    if not sentence.text.strip():
        return {"headline": "Type a sentence above", "lines": [], "pieces": [], "trees": []}
    diagnosis = diagnose(work.engine, work.forest)
    culprits = set(sentence.unknown) or ({diagnosis.dead_end.position} if diagnosis.dead_end else set())
    if diagnosis.offered and not sentence.unknown:
        spans_at_fault = (node[1:] for repair in diagnosis.offered.repairs for node in repair.marked)
        culprits = {at for start, end in spans_at_fault for at in range(start, end)} or culprits
    spans = diagnosis.pieces or [(position, position + 1, ()) for position in range(len(sentence.tokens))]
    return {
        "headline": "No parse",
        "lines": [*diagnosis_lines(diagnosis, "page")[1:], *sentence_notes(sentence)],
        "pieces": [
            {
                "label": labels[0] if labels else "",
                "words": [{"text": sentence.tokens[at], "is_culprit": at in culprits} for at in range(start, end)],
            }
            for start, end, labels in spans
        ],
        "trees": [{"heading": heading, **sketch_json(sketch)} for heading, sketch in figures_of(diagnosis)],
    }


class KeptAnswer(Answer):
    """The readings that are on the page, to download."""

    formats = ("svg", "png", "latex")

    def __init__(self, work: Work, question: Question) -> None:
        picked = _picked(work, question) if work.forest.has_parse else {}
        self._listed = keep(work.forest, [option for _, option in picked.values()], question.k).readings
        self._title, self._features = (
            "; ".join([work.sentence, *(text for text, _ in picked.values())]),
            question.features,
        )
        self._triangles = question.triangles
        if any(reading.rank == UNRANKED for reading in self._listed):
            self._listed = [reading._replace(rank=rank) for rank, reading in enumerate(self._listed, 1)]
            self._title += " (numbered among these)"

    def _as_svg(self, screen: Screen) -> str:
        return pictures.readings_svg(
            self._listed, features=self._features, title=self._title, triangles=self._triangles
        )

    def _as_latex(self, screen: Screen) -> str:
        return pictures.readings_latex(
            self._listed, features=self._features, title=self._title, triangles=self._triangles
        )
