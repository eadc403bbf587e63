"""Points of ambiguity, worded as a teacher would."""

import math
from collections.abc import Sequence
from typing import Any

from pcyk.draw.numbers import format_probability, format_share, in_a_row, plural
from pcyk.draw.terminal import Screen, display_width, paint, printable, wrap
from pcyk.topics.ambiguity.choices import Choice, Explanation, Option
from pcyk.topics.ambiguity.comparison import Comparison, RuleUse
from pcyk.topics.ambiguity.facts import Attachment, Constituent, Scope, WordClass
from pcyk.topics.ambiguity.lookalikes import Difference, telling_features
from pcyk.topics.heads.wording import role_lines, roles_json
from pcyk.topics.readings.wording import json_count, summary_json, summary_lines, summary_text

# What fits on one screen, with the headline and the two best readings' rules.
LINES_FOR_CHOICES = 20
MOST_OPTIONS, MOST_RULES, MOST_WORDS = 4, 4, 7
CHOICES_IN_SHORT, OPTIONS_IN_SHORT = 3, 3


def with_article(name: str) -> str:
    """Short names and initials are read letter by letter: "an NP", "a VP", but "a Noun"."""
    spelled = not name[1:2].islower()
    return ("an " if name[:1].upper() in ("AEFHILMNORSX" if spelled else "AEIOU") else "a ") + name


class Wording:
    """Choices in the words of one sentence."""

    def __init__(self, tokens: Sequence[str], shorten: bool = True) -> None:
        self.tokens, self.shorten = tuple(tokens), shorten

    def words(self, start: int, end: int, most: int = MOST_WORDS) -> str:
        words = self.tokens[start:end]
        if self.shorten and len(words) > most:
            words = (*words[: most // 2 + 1], "...", *words[-2:])
        return printable(" ".join(words))

    def quote(self, start: int, end: int) -> str:
        return f'"{self.words(start, end)}"'

    def located(self, start: int, end: int) -> str:
        """The words, and where they are if the sentence has them twice."""
        words, size = self.tokens[start:end], end - start
        repeats = sum(self.tokens[at : at + size] == words for at in range(len(self.tokens))) > 1
        place = f"word {end}" if size == 1 else f"words {start + 1}-{end}"
        return self.quote(start, end) + (f" ({place})" if repeats else "")

    def heading(self, choice: Choice) -> str:
        verbs = {"attachment": "attaches to", "scope": "attaches to"}
        verb = verbs.get(choice.kind, "is" if _is_one_span(choice) else "is grouped as")
        return f"{self.located(choice.start, choice.end)} {verb}"

    def option(self, choice: Choice, option: Option) -> str:
        fact = option.condition.facts[0]
        name = printable(fact.name)
        if not option.condition.wanted:
            if isinstance(fact, Attachment):
                return f"(no {name} attaches here)"
            if isinstance(fact, Scope):
                return "(it is grouped otherwise)"
            if not _is_one_span(choice):
                return "(some other way)"
            return f"not {with_article(name)}" if len(option.condition.facts) == 1 else "none of these"
        if isinstance(fact, Attachment) and option.is_head:
            return (
                f"nothing: it heads {with_article(printable(fact.host))} with {self.quote(fact.host_start, fact.gap)}"
            )
        if isinstance(fact, Attachment):
            return f"the {printable(fact.host)} {self.quote(fact.host_start, fact.gap)}"
        if isinstance(fact, Scope):
            return f"the {name} {self.quote(fact.gap, fact.end)}"
        if isinstance(fact, Constituent) and not _is_one_span(choice):
            before, after = self.words(choice.start, fact.start, 6), self.words(fact.end, choice.end, 6)
            return f"{before} [{name} {self.words(fact.start, fact.end)}] {after}".strip()
        return with_article(name) if name else "part of a larger phrase"

    def sentence(self, choice: Choice, most: int) -> str:
        """A whole choice in one sentence."""
        options = choice.options
        if sum(option.condition.wanted for option in options) > 1:
            options = [option for option in options if option.condition.wanted]
        parts = [self.option(choice, option) + _figure(option) for option in options[:most]]
        if len(options) > most:
            parts.append(plural(len(options) - most, "other"))
        return f"{self.heading(choice)} {in_a_row(parts, 'or')}"

    def difference(self, difference: Difference) -> str:
        kind, first, second, name = difference
        if kind == "empty":
            hosts = [
                f"the {printable(node.category.name)} {self.quote(node.start, node.end)}"
                for node in (first, second)
                if node
            ]
            if len(hosts) == 1:
                return f"{hosts[0]} holds an empty {printable(name)} in only some readings"
            return f"an empty {printable(name)} stands in {hosts[0]} or in {hosts[1]}"
        if first and second:
            pairs = ((first.category, second.category), (second.category, first.category))
            labels = " or ".join(with_article(printable(str(telling_features(*pair)))) for pair in pairs)
            return f"{self.quote(first.start, first.end)} is {labels}"
        if kind == "layers":
            return "some readings differ only in which nodes stand above each other over the same words"
        return "some readings differ only in hidden helper categories"

    def consequences(self, choice: Choice) -> list[str]:
        return [
            f"and {self.quote(words[0].position, words[0].position + 1)} is accordingly {_classes(words)}"
            for words in choice.also_decides
        ]


def _classes(words: list[WordClass]) -> str:
    return " or ".join(with_article(printable(word.name)) for word in words)


def _is_one_span(choice: Choice) -> bool:
    facts = [option.condition.facts[0] for option in choice.options]
    return all(not isinstance(fact, Constituent) or fact[1:] == (choice.start, choice.end) for fact in facts)


def _figure(option: Option) -> str:
    if option.share is not None:
        return f" ({format_share(option.share)})"
    return "" if option.trees in (None, math.inf) else f" ({_trees(option)})"


def _trees(option: Option) -> str:
    if option.trees is None or option.trees == math.inf:
        return "" if option.trees is None else "infinitely many"
    return (
        plural(option.trees, "tree") if option.trees < 10**15 else f"{format_probability(math.log(option.trees))} trees"
    )


def short_lines(explanation: Explanation) -> list[str]:
    """The top few points, a sentence each."""
    wording = Wording(explanation.summary.sentence.tokens)
    lines = [wording.sentence(choice, OPTIONS_IN_SHORT) for choice in explanation.choices]
    lines += _unseen(explanation, wording)
    if len(lines) > CHOICES_IN_SHORT:
        lines[CHOICES_IN_SHORT:] = [f"and in {plural(len(lines) - CHOICES_IN_SHORT, 'more place')}: see pcyk explain."]
    return lines


def _unseen(explanation: Explanation, wording: Wording) -> list[str]:
    """Where there is a cycle, it has been named already, and its rounds would only crowd out the choices."""
    if explanation.unseen_difference is None or (explanation.choices and explanation.summary.cycle):
        return []
    return [wording.difference(explanation.unseen_difference)]


def short_text(explanation: Explanation, screen: Screen) -> str:
    """How `pcyk parse` ends."""
    if lines := [wrap("  " + line, screen.width, "      ") for line in short_lines(explanation)]:
        return "\n".join([paint("Where the readings differ:", "bold", screen.colour), *lines, ""])
    return "" if explanation.summary.trees == 1 else "To see where the readings differ, use pcyk explain.\n"


def handout_notes(explanation: Explanation) -> list[str]:
    """Blocks of text to go below a sentence's pictures."""
    notes = ["\n".join(summary_lines(explanation.summary))]
    if lines := short_lines(explanation):
        notes.append("\n  ".join(["Where the readings differ:", *lines]))
    return notes


def explanation_text(explanation: Explanation, screen: Screen, everything: bool = False) -> str:
    summary = explanation.summary
    text = summary_text(summary, screen)
    wording, lines, shown = Wording(summary.sentence.tokens), list[str](), 0
    roles = role_lines(explanation.analyses, summary.trees, wording.located, screen, everything)
    roles = ["", *roles] if roles else []
    if summary.trees == 1:
        verdict = ("Within these brackets, nothing" if summary.sentence.brackets else "Nothing") + " is ambiguous."
        return "\n".join([text + verdict, *roles, ""])
    room = max(LINES_FOR_CHOICES - len(roles), LINES_FOR_CHOICES // 2)
    if explanation.entropy is not None:
        text += wrap(entropy_line(explanation.entropy), screen.width) + "\n"
    for choice in explanation.choices:
        block = _choice_lines(choice, wording, screen, len(choice.options) if everything else MOST_OPTIONS)
        if lines and len(lines) + len(block) > room and not everything:
            left_out = plural(len(explanation.choices) - shown, "less contested point")
            lines.append(wrap(f"... and {left_out}: add --all.", screen.width, "    "))
            break
        lines, shown = lines + block, shown + 1
    lines += [wrap(line[0].upper() + line[1:], screen.width, "    ") for line in _unseen(explanation, wording)]
    lines += roles
    if explanation.comparison:
        lines += ["", *_comparison_lines(explanation.comparison, screen, everything)]
    return "\n".join([text, *lines, ""])


def entropy_line(bits: float) -> str:
    if bits == math.inf:
        return "The entropy over readings is infinite."
    equivalent = f"{2**bits:,.{1 if bits < 6 else 0}f}" if bits < 40 else format_probability(bits * math.log(2))
    return f"The entropy over readings is {bits:.2f} bits, as if {equivalent} were equally likely."


def _choice_lines(choice: Choice, wording: Wording, screen: Screen, most: int) -> list[str]:
    if choice.kind == "word class":
        lines = wrap(wording.sentence(choice, most), screen.width, "    ").split("\n")
        return lines + [wrap("    " + line, screen.width, "    ") for line in wording.consequences(choice)]
    hidden = choice.options[most - 1 :] if len(choice.options) > most else []
    rows = [(wording.option(choice, option), option) for option in choice.options[: len(choice.options) - len(hidden)]]
    if hidden:
        rows.append((plural(len(hidden), "other option"), _together(hidden)))
    counted = any(option.trees not in (None, math.inf) for _, option in rows)
    width = max(display_width(words) for words, _ in rows)
    count_width = max(len(_trees(option)) for _, option in rows)
    shares = [format_share(option.share) for _, option in rows if option.share is not None]
    share_width = max(6 if counted else 7, 2 + max(map(len, shares), default=0))
    figures = []
    for _, option in rows:
        trees = (
            f"    {_trees(option) + ' ' * (option.trees == 1 and count_width > 6):>{count_width}}" if counted else ""
        )
        share = "" if option.share is None else f"{format_share(option.share):>{share_width}}"
        figures.append(trees + share)
    fits = 4 + width + max(map(len, figures)) <= screen.width
    lines = [wrap(wording.heading(choice), screen.width, "  ")]
    for (words, _), figure in zip(rows, figures, strict=True):
        if fits:
            lines.append(f"    {words}{' ' * (width - display_width(words))}{figure}".rstrip())
        else:
            lines += wrap("    " + words, screen.width, "      ").split("\n") + ["    " + figure] * bool(figure.strip())
    return lines


def _together(options: list[Option]) -> Option:
    shares = [option.share for option in options if option.share is not None]
    counts = [option.trees for option in options if option.trees is not None]
    trees = math.inf if math.inf in counts else sum(counts) if len(counts) == len(options) else None
    return Option(options[0].condition, sum(shares) if shares else None, trees)


def comparison_line(comparison: Comparison) -> str:
    if comparison.log_ratio < 1e-9:
        return "Readings 1 and 2 are equally likely."
    ratio = (
        f"{math.exp(comparison.log_ratio):,.0f}"
        if 4.6 < comparison.log_ratio < 20
        else format_probability(comparison.log_ratio)
    )
    return f"Reading 1 is {ratio} times as likely as reading 2."


def _comparison_lines(comparison: Comparison, screen: Screen, everything: bool) -> list[str]:
    if not comparison.best_only and not comparison.second_only:
        return [wrap(f"{comparison_line(comparison)} They use the same rules.", screen.width)]
    lines = [wrap(comparison_line(comparison), screen.width)]
    for rank, uses in enumerate([comparison.best_only, comparison.second_only], 1):
        if not uses:
            continue
        # The least likely rules do most to explain the ratio.
        listed = (
            uses
            if everything or len(uses) <= 2 * MOST_RULES
            else sorted(uses, key=lambda use: use.log_weight)[:MOST_RULES]
        )
        parts = [_rule(use).replace(" ", "\0") for use in listed]
        parts += [f"and {len(uses) - len(listed)} more"] if len(listed) < len(uses) else []
        lines.append(wrap(f"  Only reading {rank} uses {', '.join(parts)}", screen.width, "      ").replace("\0", " "))
    return lines


def _rule(use: RuleUse) -> str:
    times = f" {use.times} times" if use.times > 2 else " twice" if use.times == 2 else ""
    return f"{printable(use.text)} [{format_probability(use.log_weight)}]{times}"


def explanation_json(
    explanation: Explanation, constituents: Sequence[tuple[Constituent, float | None, int | float | None]]
) -> dict[str, Any]:
    tokens = explanation.summary.sentence.tokens
    wording, comparison = Wording(tokens, shorten=False), explanation.comparison
    return summary_json(explanation.summary) | {
        "entropy": "infinite" if explanation.entropy == math.inf else explanation.entropy,
        "constituents": [
            {"label": name, "span": [start, end], "share": share, "trees": trees and json_count(trees)}
            for (name, start, end), share, trees in constituents
        ],
        "choices": [choice_json(choice, wording) for choice in explanation.choices],
        "other_differences": _unseen(explanation, wording),
        "who_does_what": roles_json(explanation.analyses, wording.located),
        "best_against_second": comparison and comparison_json(comparison),
    }


def choice_json(choice: Choice, wording: Wording) -> dict[str, Any]:
    return {
        "kind": "attachment" if choice.kind == "scope" else choice.kind,
        "words": " ".join(wording.tokens[choice.start : choice.end]),
        "span": [choice.start, choice.end],
        "question": wording.heading(choice),
        "options": [
            {
                "description": wording.option(choice, option),
                "trees": option.trees and json_count(option.trees),
                "share": option.share,
            }
            for option in choice.options
        ],
        "consequences": wording.consequences(choice),
    }


def comparison_json(comparison: Comparison) -> dict[str, Any]:
    def rules(uses: list[RuleUse]) -> list[dict[str, Any]]:
        return [
            {
                "rule": use.text,
                "weight": float(f"{math.exp(use.log_weight):.11g}"),
                "times": use.times,
                **use.place.to_json(),
            }
            for use in uses
        ]

    return {
        "log_ratio": comparison.log_ratio,
        "best_only": rules(comparison.best_only),
        "second_only": rules(comparison.second_only),
    }
