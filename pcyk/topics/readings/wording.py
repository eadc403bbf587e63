"""A sentence's readings as text, brackets and JSON. Each comes in pieces, so that a long list streams."""

import math
from collections.abc import Collection, Iterator, Sequence, Set
from functools import cache
from itertools import chain, islice
from typing import TYPE_CHECKING, Any

from pcyk.advice import Advice, Setting
from pcyk.draw.labels import Constituent, Labeller, differing, full_label, label_trees, plain_label
from pcyk.draw.numbers import format_count, format_probability, format_share, plural
from pcyk.draw.parsed import sketch_of
from pcyk.draw.terminal import Screen, paint, printable, under_headline, wrap
from pcyk.draw.text_tree import draw_tree
from pcyk.draw.tree_notation import Bracketing, penn
from pcyk.engine.tree import Node, Notation, Reading
from pcyk.grammar.model import Category
from pcyk.sentence.model import Sentence
from pcyk.topics.readings.summary import Extent, Summary

if TYPE_CHECKING:
    from pcyk.engine.meanings import Meaning

# Trees are compared only while they can be held at once. A longer list shows every feature, so that no two look alike.
MOST_TREES_COMPARED = 2000
LONGEST_SENTENCE_QUOTED = 200


def _labelled(readings: Iterator[Reading], features: bool) -> tuple[list[Node], Iterator[tuple[Reading, Labeller]]]:
    """The trees that are compared, and every reading with its labeller."""
    readings = (reading.in_full(features) for reading in readings)
    first = list(islice(readings, MOST_TREES_COMPARED + 1))
    if len(first) > MOST_TREES_COMPARED:
        return [], ((reading, full_label) for reading in chain(first, readings))
    trees = [reading.tree for reading in first]
    return trees, zip(first, label_trees(trees, features), strict=True)


def _bracketed(
    readings: Iterator[Reading], brackets: Bracketing, features: bool
) -> Iterator[tuple[Reading, Labeller, str]]:
    known: dict[Labeller, dict[Node, str]] = {plain_label: {}, full_label: {}}
    for reading, label in _labelled(readings, features)[1]:
        yield reading, label, brackets(reading.tree, label, known.get(label))


def bracket_lines(readings: Iterator[Reading], brackets: Bracketing, features: bool) -> Iterator[str]:
    return (printable(text) + "\n" for _, _, text in _bracketed(readings, brackets, features))


def long_list_notation(brackets: Bracketing) -> Notation:
    """As `bracket_lines` writes more than MOST_TREES_COMPARED trees."""
    return Notation(
        cache(lambda category: printable(brackets.opening(str(category) if category.features else category.name))),
        cache(lambda word: printable(brackets.word(word))),
        brackets.closing,
    )


def batch_lines(texts: list[str]) -> str:
    """Of trees in that notation."""
    return "\n".join([text[1:] for text in texts]) + "\n"


def json_count(count: int | float) -> int | str:
    return "infinite" if count == math.inf else int(count)


def words_json(sentence: Sentence) -> dict[str, Any]:
    """The keys that every report on a sentence begins with."""
    return {
        "sentence": sentence.text,
        "tokens": list(sentence.tokens),
        "unknown": sentence.lacking,
        "guessed": [sentence.tokens[position] for position in sentence.guessed],
    }


def summary_json(summary: Summary) -> dict[str, Any]:
    data = words_json(summary.sentence) | _totals_json(summary)
    if summary.cycle:
        data["cycle"] = list(map(str, summary.cycle))
    if summary.whole:
        data["share"], data["whole"] = summary.share, _totals_json(summary.whole)
    return data


def _totals_json(summary: Summary) -> dict[str, Any]:
    total = -math.inf if summary.log_total is None else summary.log_total
    data = {"count": json_count(summary.trees), "log_prob": total if math.isfinite(total) else None}
    return data | {"diverges": True} if total == math.inf else data


def reading_json(reading: Reading, label: Labeller, composition: bool = False, tree: str = "") -> dict[str, Any]:
    return {
        "rank": reading.rank,
        "log_prob": reading.log_prob,
        "share": reading.share,
        "tree": tree or penn(reading.tree, label),
    } | (_meaning_json(reading.meaning, composition) if reading.meaning else {"meaning": None, "scopes": []})


def _meaning_json(meaning: "Meaning", composition: bool) -> dict[str, Any]:
    data: dict[str, Any] = {
        "meaning": meaning.formula and meaning.formula.text,
        "scopes": [scope.text for scope in meaning.scopes],
    }
    if meaning.has_more_scopes:
        data["has_more_scopes"] = True
    if composition:
        data["composition"] = [
            {"label": node.category.name, "span": [node.start, node.end], "meaning": formula.text}
            for node, formula in meaning.steps
        ]
    return data | {"meaning_error": meaning.error} if meaning.error else data


def readings_json(readings: Iterator[Reading], features: bool, composition: bool = False) -> Iterator[dict[str, Any]]:
    return (reading_json(each, label, composition, tree) for each, label, tree in _bracketed(readings, penn, features))


def quoted_sentence(sentence: Sentence) -> str:
    text = " ".join(sentence.text.split())
    return f'"{printable(text if len(text) <= LONGEST_SENTENCE_QUOTED else text[:60] + " ... " + text[-60:])}"'


def describe_cycle(cycle: Sequence[Category]) -> str:
    return printable(" -> ".join(map(str, [*cycle, cycle[0]])))


def summary_lines(summary: Summary) -> list[str]:
    """How many readings a sentence that parses has, and how probable it is. The first line is the headline."""
    lines = [f"{quoted_sentence(summary.sentence)} has {plural(summary.trees, 'reading')}."]
    if summary.cycle:
        lines.append(f"The cycle {describe_cycle(summary.cycle)} can repeat without end over the same words.")
    if summary.whole:
        share = "" if summary.share is None else f", with {format_share(summary.share)} of its probability"
        whole = format_count(summary.whole.trees)
        lines.append(f"Without brackets it has {whole}; they keep {format_count(summary.trees)}{share}.")
    if summary.log_total == math.inf:
        lines.append(
            Advice(
                "The readings' weights add up without limit, so there are no shares. Try ", Setting("normalize"), "."
            )
        )
    elif summary.log_total is not None:
        whose = "Its" if summary.trees == 1 else "Together their"
        lines.append(f"{whose} probability is {format_probability(summary.log_total)}.")
    return lines


def summary_text(summary: Summary, screen: Screen) -> str:
    return under_headline(summary_lines(summary), screen)


def cycles_left_out(listed: int) -> str:
    return (
        f"Listing the {plural(listed, 'tree')} in which no node dominates another of the same category and span."
        " With -k, the others are ranked too."
    )


def text_pieces(
    summary: Summary,
    extent: Extent,
    listed: Iterator[Reading],
    screen: Screen,
    features: bool,
    composition: bool = False,
    triangles: Collection[str] = (),
) -> Iterator[str]:
    yield summary_text(summary, screen)
    if extent.without_cycles is not None:
        yield wrap(cycles_left_out(extent.without_cycles), screen.width) + "\n"
    compared, readings = _labelled(listed, features)
    highlight = differing(compared) if screen.colour else set()
    for reading, label in readings:
        yield "\n" + reading_text(reading, label, highlight, screen, triangles) + "\n"
        if reading.meaning:
            from pcyk.topics.meanings.wording import meaning_text

            yield meaning_text(reading, screen, composition)
    if extent.k is not None and extent.k < summary.trees:
        yield "\n" + wrap(_how_to_see_more(extent.k, summary.trees, extent.can_list_all), screen.width) + "\n"


def reading_text(
    reading: Reading, label: Labeller, highlight: Set[Constituent], screen: Screen, triangles: Collection[str] = ()
) -> str:
    figures = [] if reading.log_prob is None else [f"probability {format_probability(reading.log_prob)}"]
    figures += [] if reading.share is None else [f"share {format_share(reading.share)}"]
    heading = paint(f"Reading {reading.rank}", "bold", screen.colour) + (": " if figures else "") + ", ".join(figures)
    sketch = sketch_of(reading.tree, label, highlight, gaps=reading.gaps, triangles=triangles)
    drawing = draw_tree(sketch, width=screen.width, colour=screen.colour, unicode=screen.unicode)
    return f"{heading}\n{drawing}"


def _how_to_see_more(shown: int, count: int | float, can_list_all: bool) -> str:
    these = "This is the best" if shown == 1 else f"These are the best {shown:,}"
    more = f"For more, add -k {min(count, 4 * shown)}"
    or_all = " or --all" if can_list_all else ""
    if count == math.inf:
        return f"{these}. {more}, or --all for those without a cycle."
    return f"{these} of {format_count(count)}. {more}{or_all}."
