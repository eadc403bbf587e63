"""A sentence's readings as text, brackets and JSON. Each comes in pieces, so that a long list streams."""

import json
import math
from collections.abc import Callable, Iterator, Sequence, Set
from itertools import chain, islice
from typing import Any

from pcyk.draw.labels import Constituent, Labeller, differing, full_label, label_trees
from pcyk.draw.numbers import format_count, format_probability, format_share, plural
from pcyk.draw.terminal import Screen, paint, printable, under_headline, wrap
from pcyk.draw.text_tree import draw_tree
from pcyk.draw.tree_notation import penn
from pcyk.engine.forest import Forest
from pcyk.engine.listing import Listing
from pcyk.engine.tree import Node, Reading
from pcyk.grammar.model import Category
from pcyk.sentence.model import Sentence

# Trees are compared only while they can be held at once. A longer list shows every feature, so that no two look alike.
MOST_TREES_COMPARED = 2000
LONGEST_SENTENCE_QUOTED = 200


def _labelled(readings: Iterator[Reading], features: bool) -> tuple[list[Node], Iterator[tuple[Reading, Labeller]]]:
    """The trees that are compared, and every reading with its labeller."""
    first = list(islice(readings, MOST_TREES_COMPARED + 1))
    if len(first) > MOST_TREES_COMPARED:
        return [], ((reading, full_label) for reading in chain(first, readings))
    trees = [reading.tree for reading in first]
    return trees, zip(first, label_trees(trees, features), strict=True)


def bracket_lines(listing: Listing, notation: Callable[[Node, Labeller], str], features: bool) -> Iterator[str]:
    for reading, label in _labelled(listing.readings(shares=False), features)[1]:
        yield printable(notation(reading.tree, label)) + "\n"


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


def sentence_json(forest: Forest) -> dict[str, Any]:
    data = words_json(forest.sentence) | _totals_json(forest)
    if forest.cycle:
        data["cycle"] = list(map(str, forest.cycle))
    if forest.sentence.brackets:
        data["share"], data["whole"] = forest.share, _totals_json(forest.without_brackets)
    return data


def _totals_json(forest: Forest) -> dict[str, Any]:
    total = forest.log_total if forest.weighted else -math.inf
    data = {"count": json_count(forest.count), "log_prob": total if math.isfinite(total) else None}
    return data | {"diverges": True} if total == math.inf else data


def reading_json(reading: Reading, label: Labeller) -> dict[str, Any]:
    return {
        "rank": reading.rank,
        "log_prob": reading.log_prob,
        "share": reading.share,
        "tree": penn(reading.tree, label),
    }


def json_line(listing: Listing, features: bool, more: dict[str, Any]) -> Iterator[str]:
    """One object on one line, with the keys in `more` added."""
    data = sentence_json(listing.forest) | more
    if listing.leaves_out_cycles:
        data["count_without_cycles"] = listing.size
    yield json.dumps(data)[:-1] + ', "parses": ['
    for reading, label in _labelled(listing.readings(), features)[1]:
        yield (", " if reading.rank > 1 else "") + json.dumps(reading_json(reading, label))
    yield "]}\n"


def quoted_sentence(forest: Forest) -> str:
    text = " ".join(forest.sentence.text.split())
    return f'"{printable(text if len(text) <= LONGEST_SENTENCE_QUOTED else text[:60] + " ... " + text[-60:])}"'


def describe_cycle(cycle: Sequence[Category]) -> str:
    return printable(" -> ".join(map(str, [*cycle, cycle[0]])))


def summary_lines(forest: Forest) -> list[str]:
    """How many readings a sentence that parses has, and how probable it is. The first line is the headline."""
    lines = [f"{quoted_sentence(forest)} has {plural(forest.count, 'reading')}."]
    if forest.cycle:
        lines.append(f"The cycle {describe_cycle(forest.cycle)} can repeat without end over the same words.")
    if forest.sentence.brackets:
        share = "" if forest.share is None else f", with {format_share(forest.share)} of its probability"
        whole = format_count(forest.without_brackets.count)
        lines.append(f"Without brackets it has {whole}; they keep {format_count(forest.count)}{share}.")
    if forest.weighted and forest.log_total == math.inf:
        lines.append("The readings' weights add up without limit, so there are no shares. Try --normalize.")
    elif forest.weighted:
        lines.append(
            f"{'Its' if forest.count == 1 else 'Together their'} probability is {format_probability(forest.log_total)}."
        )
    return lines


def summary_text(forest: Forest, screen: Screen) -> str:
    return under_headline(summary_lines(forest), screen)


def cycles_left_out(listing: Listing) -> str:
    return (
        f"Listing the {plural(listing.size, 'tree')} in which no node dominates another of the same category and span."
        " With -k, the others are ranked too."
    )


def text_pieces(listing: Listing, screen: Screen, features: bool) -> Iterator[str]:
    yield summary_text(listing.forest, screen)
    if listing.leaves_out_cycles:
        yield wrap(cycles_left_out(listing), screen.width) + "\n"
    compared, readings = _labelled(listing.readings(), features)
    highlight = differing(compared) if screen.colour else set()
    for reading, label in readings:
        yield "\n" + reading_text(reading, label, highlight, screen) + "\n"
    if listing.k is not None and listing.k < listing.forest.count:
        yield "\n" + wrap(_how_to_see_more(listing.k, listing.forest), screen.width) + "\n"


def reading_text(reading: Reading, label: Labeller, highlight: Set[Constituent], screen: Screen) -> str:
    figures = [] if reading.log_prob is None else [f"probability {format_probability(reading.log_prob)}"]
    figures += [] if reading.share is None else [f"share {format_share(reading.share)}"]
    heading = paint(f"Reading {reading.rank}", "bold", screen.colour) + (": " if figures else "") + ", ".join(figures)
    drawing = draw_tree(
        reading.tree, width=screen.width, label=label, highlight=highlight, colour=screen.colour, unicode=screen.unicode
    )
    return f"{heading}\n{drawing}"


def _how_to_see_more(shown: int, forest: Forest) -> str:
    these = "This is the best" if shown == 1 else f"These are the best {shown:,}"
    more = f"For more, add -k {min(forest.count, 4 * shown)}"
    or_all = "" if forest.count > forest.compiled.limits.trees else " or --all"
    if forest.count == math.inf:
        return f"{these}. {more}, or --all for those without a cycle."
    return f"{these} of {format_count(forest.count)}. {more}{or_all}."
