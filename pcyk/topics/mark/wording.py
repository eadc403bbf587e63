"""A marked tree as text, JSON and a row of a table."""

import re
from collections.abc import Sequence
from typing import Any

from pcyk.advice import Advice, PerFront, Setting
from pcyk.draw.numbers import format_count, format_share, in_a_row, plural
from pcyk.draw.parsed import sketch_of
from pcyk.draw.terminal import Screen, paint, printable, wrap
from pcyk.draw.text_tree import draw_tree
from pcyk.draw.tree_notation import penn
from pcyk.grammar.model import SLASH, format_features
from pcyk.topics.mark.faults import Fault, Value
from pcyk.topics.mark.submission import Phrase
from pcyk.topics.mark.verdict import Difference, Verdict
from pcyk.topics.no_parse.feature_words import (
    NO_COMPLEMENT,
    feature_as_written,
    feature_in_words,
    feature_predicate,
    meaning_of,
)
from pcyk.topics.readings.wording import json_count, quoted_sentence, words_json

CSV_COLUMNS = ("tree", "licensed", "rank", "count", "sentence", "faults", "differences", "error")
MOST_NAMED = 4
MOST_WORDS_QUOTED = 10
MOST_LINES = 12

Tokens = Sequence[str]


def verdict_json(verdict: Verdict) -> dict[str, Any]:
    tokens, reading = verdict.sentence.tokens, None
    if verdict.reading:
        figures = {"rank": verdict.rank, "log_prob": verdict.log_prob, "share": verdict.share}
        reading = figures | {"tree": penn(verdict.reading)}
    return words_json(verdict.sentence) | {
        "licensed": verdict.is_licensed,
        "rank": verdict.rank if verdict.is_licensed else None,
        "count": json_count(verdict.count),
        "faults": [
            {
                "kind": fault.kind,
                "label": fault.phrase.label,
                "span": [fault.phrase.start, fault.phrase.end],
                "description": str(describe_fault(fault, tokens)),
            }
            for fault in verdict.faults
        ],
        "differences": [
            {
                "drawn": each.drawn or None,
                "wanted": each.wanted or None,
                "span": [each.start, each.end],
                "description": describe_difference(each, tokens),
            }
            for each in verdict.differences
        ],
        "closest": reading,
    }


def verdict_cells(verdict: Verdict) -> list[str]:
    """The columns between the tree and the error."""
    tokens = verdict.sentence.tokens
    return [
        "TRUE" if verdict.is_licensed else "FALSE",
        str(verdict.rank or "") if verdict.is_licensed else "",
        str(verdict.count).replace("inf", "Inf"),
        verdict.sentence.text,
        " ".join(describe_fault(fault, tokens) for fault in verdict.faults),
        "; ".join(describe_difference(each, tokens) for each in verdict.differences),
    ]


def headline(verdict: Verdict) -> str:
    sentence = quoted_sentence(verdict.sentence)
    if not verdict.is_licensed:
        return f"The grammar does not allow this tree of {sentence}."
    return f"The grammar allows this tree. It is {_which(verdict, ' of ' + sentence)}."


def verdict_text(verdict: Verdict, screen: Screen, is_brief: bool = False) -> str:
    """`is_brief` leaves out the closest reading's picture."""
    tokens = verdict.sentence.tokens
    lines = [paint(wrap(headline(verdict), screen.width), "bold", screen.colour)]
    if verdict.is_licensed and verdict.has_triangles and verdict.count > 1:
        lines.append("Triangles are filled in the likeliest way.")
    lines += _listed([describe_fault(fault, tokens) for fault in verdict.faults], screen)
    if not verdict.count:
        hint = Advice("These words have no other tree either. ", PerFront("pcyk parse", "Parser.parse"), " says why.")
        lines += [wrap(hint, screen.width)] * (not verdict.sentence.unknown)
    elif verdict.reading and not verdict.is_licensed:
        lines += [""] * (not is_brief)
        lines.append(wrap(f"The closest is {_which(verdict)}{':' if verdict.differences else '.'}", screen.width))
        lines += _listed([describe_difference(each, tokens) for each in verdict.differences], screen)
        wanted = {(each.wanted, each.start, each.end) for each in verdict.differences}
        if not is_brief:
            sketch = sketch_of(verdict.reading, highlight=wanted, gaps=verdict.gaps)
            lines += ["", draw_tree(sketch, width=screen.width, colour=screen.colour, unicode=screen.unicode)]
    return "\n".join(lines) + "\n"


def _listed(lines: list[str], screen: Screen) -> list[str]:
    if len(lines) > MOST_LINES + 1:
        lines = [*lines[:MOST_LINES], f"... and {len(lines) - MOST_LINES:,} more."]
    return ["  " + wrap(printable(line), screen.width - 2, " " * 4) for line in lines]


def _which(verdict: Verdict, whose: str = "") -> str:
    if verdict.count == 1:
        return f"the only reading{whose}"
    share = "" if verdict.share is None else f" (share {format_share(verdict.share)})"
    if verdict.rank is None:
        return f"one of the {plural(verdict.count, 'reading')}{whose}, past the best {verdict.most_ranked:,}{share}"
    of_all = f"the {format_count(verdict.count)} readings" if whose else format_count(verdict.count)
    return f"reading {verdict.rank:,} of {of_all}{whose}{share}"


def describe_difference(difference: Difference, tokens: Tokens) -> str:
    start, end, drawn, wanted, is_grouped = difference
    words = _quoted(tokens, start, end)
    if drawn and wanted:
        return f"{words} should be {_a(wanted)}, not {_a(drawn)}"
    if wanted:
        return (
            f"{words} needs {_a(wanted)} node"
            if is_grouped or end - start == 1
            else f"{words} should form {_a(wanted)}"
        )
    return f"{words} has {_a(drawn)} node too many" if is_grouped else f"{words} should not form {_a(drawn)}"


def describe_fault(fault: Fault, tokens: Tokens) -> str:
    phrase, label = fault.phrase, fault.phrase.label
    words = _quoted(tokens, phrase.start, phrase.end)
    others = in_a_row([_a(each) for each in fault.instead[:MOST_NAMED]], "or")
    it_can_be = f" It can be {others}." if others else ""
    match fault.kind:
        case "word":
            return f"The grammar does not know {in_a_row([_quoted([word], 0, 1) for word in fault.instead], 'or')}."
        case "label" if not label:
            return f"The bracket round {words} has no label."
        case "label":
            near = f" Did you mean {in_a_row(fault.instead[:MOST_NAMED], 'or')}?" if fault.instead else ""
            return f"The grammar has no category {label}, which stands over {words}.{near}"
        case "empty":
            return f"No rule allows {f'an empty {label}' if label else 'a trace'} {_place(tokens, phrase.start)}."
        case "triangle":
            return f"{words} cannot be {_a(label)}.{it_can_be}"
        case "word_class" if len(phrase.children) == 1:
            return f"{words} is not listed as {_a(label)}.{it_can_be}"
        case "word_class":
            return f"No rule puts {words} straight under {label}. For a triangle, write [^{label} ...]."
        case "rule":
            these = f" These daughters can make {others}." if others else ""
            return f"No rule allows {_local_tree(phrase, tokens)}, over {words}.{these}"
        case "features":
            return _clash(fault, tokens)
        case "incomplete":
            whole = f": a whole one is {fault.instead[0]}" if fault.instead[0] != label else ", as something is missing"
            return f"{words} can be {_a(label)} only inside a longer sentence{whole}."
        case "start":
            lead = f"The top of the tree is {label}, but the grammar starts from {fault.instead[0]}."
            return Advice(lead, " To mark a phrase, ", Setting("start", label), ".")
    return f"Each node fits a rule, but their features do not add up to a whole {label}."


def _clash(fault: Fault, tokens: Tokens) -> str:
    phrase, feature = fault.phrase, fault.feature
    words = _quoted(tokens, phrase.start, phrase.end)
    if fault.values and fault.values[0].daughter is phrase:
        return f"{_says(fault.values[0], feature, tokens)}, but its label says {format_features(phrase.features)}."
    lead = f"{_local_tree(phrase, tokens)} does not fit {words}"
    if not fault.values:
        return f"No rule allows {_local_tree(phrase, tokens)} with these words: {words}."
    if meaning_of(feature) == "complement":
        head, kinds = fault.values[0]
        takes = [feature_in_words(feature, kind) or feature_as_written(feature, kind) for kind in kinds]
        takes = ["no complement" if kind == NO_COMPLEMENT else kind for kind in takes]
        what = f"takes {in_a_row(takes, 'or')}" if len(takes) <= MOST_NAMED else "does not take these complements"
        return f"{lead}: {_quoted(tokens, head.start, head.end)} {what}."
    facts = [_says(value, feature, tokens) for value in fault.values]
    return f"{lead}: {in_a_row(facts, 'but' if len(facts) == 2 else 'and')}."


def _says(value: Value, feature: str, tokens: Tokens) -> str:
    daughter = value.daughter
    subject = _quoted(tokens, daughter.start, daughter.end) if daughter.start < daughter.end else "the empty node"
    if feature == SLASH:
        return f"{subject} has {'a' if '+' in value.values else 'no'} gap"
    return f"{subject} {in_a_row([feature_predicate(feature, each, '') for each in value.values[:MOST_NAMED]], 'or')}"


def _local_tree(phrase: Phrase, tokens: Tokens) -> str:
    daughters = (f"'{tokens[each]}'" if isinstance(each, int) else each.label or "t" for each in phrase.children)
    return f"{phrase.label} -> {' '.join(daughters)}"


def _place(tokens: Tokens, gap: int) -> str:
    return f"after {_quoted(tokens, gap - 1, gap)}" if gap else "at the start"


def _quoted(tokens: Tokens, start: int, end: int) -> str:
    words = tokens[start:end]
    return f'"{" ".join(words if len(words) <= MOST_WORDS_QUOTED else [*words[:4], "...", *words[-4:]])}"'


def _a(label: str) -> str:
    """By its sound: an NP and an S are spelled out, but a Nom and a Det are words."""
    sounds = "[AEIOUaeiou]|[FHLMNRSX](?![a-z])"
    return f"{'an' if re.match(sounds, label) else 'a'} {label}"
