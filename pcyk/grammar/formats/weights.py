"""From weights as written, with their gaps and repeats, to one weight for each rule."""

import math
from collections import defaultdict
from typing import TypeAlias

from pcyk.advice import NORMALIZE, Advice, PerFront
from pcyk.grammar.formats.notation import shorten
from pcyk.grammar.formats.report import Report
from pcyk.grammar.model import Category, Rule, Symbol

# Left side, right side, weight if one was written, and line.
Alternative: TypeAlias = tuple[Category, tuple[Symbol, ...], float | None, int]

SUM_TOLERANCE = 0.0101  # three times 0.33 is meant as 1
_ROUNDING = 1e-12
_USE_NORMALIZE = Advice(
    "If the weights are relative counts, ",
    NORMALIZE,
    PerFront(", or", ", or add", ", or add"),
    ' the line "normalize: true" to a YAML file.',
)


def settle_weights(alternatives: list[Alternative], report: Report, *, normalize: bool) -> tuple[Rule, ...]:
    """The rules in the order written, each once, without those of weight 0."""
    all_were_read = not report.mistakes
    merged = _merge_duplicates(alternatives, report, normalize)
    groups: defaultdict[Category, list[Alternative]] = defaultdict(list)
    for alternative in merged:
        groups[alternative[0]].append(alternative)

    shares: dict[Category, float] = {}  # what an alternative without a weight gets
    totals: dict[Category, float] = {}
    for lhs, group in groups.items():
        written = [weight for _, _, weight, _ in group if weight is not None]
        total = sum(written)
        if total == math.inf:
            report.mistake(group[0][3], f"The weights of {lhs} are too large to add up.", "Use smaller numbers.")
        elif len(written) < len(group):
            if total > 1 - _ROUNDING and (normalize or max(written) <= 1):
                _report_nothing_left(group, total, report, normalize)
            shares[lhs], total = (1 - total) / (len(group) - len(written)), 1.0
        elif total == 0:
            report.warn("sum", group[0][3], f"Every rule of {lhs} has weight 0.", "Give one of them a weight above 0.")
        totals[lhs] = total
    if not normalize and all_were_read:
        _check_sums(groups, totals, report)

    rules = []
    for lhs, rhs, weight, line in merged:
        if weight is None:
            weight = shares.get(lhs, 0.0)
        elif normalize and weight:
            weight /= totals[lhs]
            if weight == 0 and totals[lhs] < math.inf:
                report.mistake(line, "This weight is too small beside the others to tell from 0.", "Make it larger.")
        if weight > 0:
            rules.append(Rule(lhs, rhs, weight, line))
    return tuple(rules)


def reweighted(rules: tuple[Rule, ...], new: list[Alternative], report: Report) -> tuple[Rule, ...]:
    """With the weights under the heading `weights`. For each rule, the last one counts."""
    weights = {(rule.lhs, rule.rhs): rule.weight for rule in rules}
    for lhs, rhs, weight, line in new:
        shown = shorten(str(Rule(lhs, rhs, 1)))
        if weight is None or weight > 1:
            cause = f'Under "weights:", {shown} needs a weight from 0 to 1.'
            report.mistake(line, cause, 'Write it last, as in [0.3]. A new rule belongs under "rules:".')
        elif (lhs, rhs) in weights:
            weights[lhs, rhs] = weight
        else:
            cause = f"The grammar has no rule {shown}, so this weight is not used."
            report.warn("weights", line, cause, "Write the rule as its own file does, or delete this line.")
    return tuple(rule._replace(weight=weight) for rule in rules if (weight := weights[rule.lhs, rule.rhs]))


def _merge_duplicates(alternatives: list[Alternative], report: Report, normalize: bool) -> list[Alternative]:
    merged: dict[object, Alternative] = {}
    for alternative in alternatives:
        lhs, rhs, weight, line = alternative
        if weight is not None and weight > 1 and not normalize:
            report.mistake(line, f"The weight {weight:.12g} is above 1, so it is not a probability.", _USE_NORMALIZE)
        first = merged.setdefault((lhs, rhs), alternative)
        if first is alternative:
            continue
        earlier = first[2]
        cause = f"{shorten(str(Rule(lhs, rhs, 1)))} is given twice (first on {report.place(first[3])})"
        if weight is None or earlier is None:
            weight = earlier if weight is None else weight
            report.warn("duplicate", line, f"{cause}, and counts once.", "Delete one of the two.")
        else:
            if not normalize and max(weight, earlier) <= 1 < weight + earlier - _ROUNDING:
                report.mistake(
                    line, f"{cause}, and its weights add up to more than 1.", Advice("Delete one. ", _USE_NORMALIZE)
                )
            weight = weight + earlier if normalize else min(weight + earlier, 1.0)
            report.warn("duplicate", line, f"{cause}; its weights are added.", "Write it once, with the sum.")
        merged[lhs, rhs] = (lhs, rhs, weight, first[3])
    return list(merged.values())


def _report_nothing_left(group: list[Alternative], total: float, report: Report, normalize: bool) -> None:
    lhs, rhs, _, line = next(alternative for alternative in group if alternative[2] is None)
    report.mistake(
        line,
        f"{shorten(str(Rule(lhs, rhs, 1)))} has no weight, and none is left for it: "
        f"the other weights of {lhs} add up to {total:.6g}.",
        f"Give every alternative of {lhs} a count." if normalize else "Give it a weight, and lower the others.",
    )


def _check_sums(groups: dict[Category, list[Alternative]], totals: dict[Category, float], report: Report) -> None:
    """With features, weights may sum to 1 for each left side as written, for all that share a name, or for all of
    those that also have the same value of some feature. A file that adds to an included one cannot be held to that.
    """
    sums: defaultdict[object, float] = defaultdict(float)
    in_main_file: defaultdict[str, set[bool]] = defaultdict(set)
    main_lines = report.included[0][1] if report.included else math.inf
    for lhs, total in totals.items():
        in_main_file[lhs.name].update(line <= main_lines for _, _, _, line in groups[lhs] if lhs.features)
        for feature in (None, *lhs.features):
            sums[lhs.name, feature] += total
    for lhs, total in totals.items():
        if len(in_main_file[lhs.name]) > 1:
            continue
        candidates = [total, *(sums[lhs.name, feature] for feature in (None, *lhs.features))]
        if total and min(abs(each - 1) for each in candidates) > SUM_TOLERANCE:
            cause = f"The weights of {lhs} sum to {total:.6g}, not 1. They are used as written."
            report.warn("sum", groups[lhs][0][3], cause, Advice("To scale them to 1, ", NORMALIZE, "."))
