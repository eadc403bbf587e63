"""The conversion to normal form as text and as JSON, step by step or as a grammar to load."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from pcyk.advice import Advice, raise_limit
from pcyk.cnf.convert import Conversion, Stage, faults
from pcyk.cnf.step import Merge, is_proper
from pcyk.draw.numbers import format_count, format_probability, plural
from pcyk.draw.terminal import Screen, paint, printable, wrap
from pcyk.grammar.analysis import categories, useful_rules
from pcyk.grammar.formats.weights import SUM_TOLERANCE
from pcyk.grammar.formats.writing import write_nltk, write_yaml
from pcyk.grammar.model import Grammar, Rule, Word
from pcyk.topics.readings.wording import json_count

MOST_RULES_SHOWN = 100  # a longer list is cut to its first few
FEW_RULES = 8
MOST_MERGES_SHOWN = 20
MOST_NAMES_SHOWN = 40
MOST_SOURCES_SHOWN = 6
MOST_RULES_IN_JSON = 1000  # in one list of one step

_STEPS = {
    "unproductive": ("Remove unproductive symbols", "A category is productive if it can cover some string of words."),
    "unreachable": ("Remove unreachable symbols", "A category is reachable if the start symbol leads to it."),
    "words": ("Put words alone on the right", "A word beside other symbols gets a category of its own."),
    "binarize": ("Cut right sides to two symbols", "A helper stands for the first symbols of a long right side."),
    "empty": ("Remove empty rules", "Each rule is written with and without each child that can be empty."),
    "unit": ("Remove unit rules", "Where unit rules lead from A to B, A gets a copy of B's other rules."),
    "start": ("Add a start symbol", "A new one is needed if the old one stands on a right side."),
    "rescale": ("Rescale the weights", "Weight moves between rules, and every tree's weight stays the same."),
}
_FAULTS = {
    "words": "a word beside other symbols",
    "binarize": "more than two symbols",
    "empty": "an empty right side",
    "unit": "a single category",
}
_WHY_UNITS_RETURN = "Removing empty rules makes new unit rules, and so does a new start symbol: unit must come later."
_WHY_LEFTOVERS = "Removing rules can cut other categories off, so end with unproductive and then unreachable."


class _Changes(NamedTuple):
    removed: list[Rule]
    added: list[Rule]
    reweighted: list[Rule]


def _changes(stage: Stage) -> _Changes:
    if stage.step.grammar is stage.before:
        return _Changes([], [], [])
    before, after = ({rule[:2]: rule for rule in grammar.rules} for grammar in (stage.before, stage.step.grammar))
    kept = [rule for sides, rule in after.items() if sides in before] if stage.before.weighted else []
    return _Changes(
        [rule for sides, rule in before.items() if sides not in after],
        [rule for sides, rule in after.items() if sides not in before],
        [rule for rule in kept if abs(rule.weight / before[rule[:2]].weight - 1) > 1e-12],
    )


def _size(grammar: Grammar) -> dict[str, int]:
    symbols = sum(1 + len(rule.rhs) for rule in grammar.rules)
    return {"rules": len(grammar.rules), "categories": len(categories(grammar)), "symbols": symbols}


def _leftovers(grammar: Grammar) -> list[str]:
    """The categories that still have rules, though no sentence can use them."""
    used = {rule.lhs for rule in useful_rules(grammar)}
    return [str(lhs) for lhs in dict.fromkeys(rule.lhs for rule in grammar.rules) if lhs not in used]


def _names(items: Sequence[object], most: int = MOST_NAMES_SHOWN, between: str = ", ") -> str:
    more = f" and {len(items) - most:,} more" if len(items) > most else ""
    return between.join(map(str, items[:most])) + more or "none"


def _brief(lines: Iterator[str], count: int, most: int = MOST_RULES_SHOWN) -> list[str]:
    if count <= most:
        return list(lines)
    return [*(next(lines) for _ in range(FEW_RULES)), f"... and {count - FEW_RULES:,} more"]


def _rule_text(rule: Rule, grammar: Grammar) -> str:
    return f"{rule} [{rule.weight:.4g}]" if grammar.weighted else str(rule)


def _merge_text(merge: Merge) -> str:
    sources = _names(merge.rule.sources or [merge.rule], MOST_SOURCES_SHOWN, "; ")
    return f"{merge.rule} stands for {plural(merge.ways, 'way')}, from {sources}"


def verdict_lines(conversion: Conversion) -> list[str]:
    """Whether the steps arrived at the normal form, and if not, why."""
    done = [stage.name for stage in conversion.stages]
    if conversion.stopped:
        name, error = conversion.stopped
        lines = [f"Stopped at step {len(done) + 1}, {name}. {error.cause}"]
        if name == "empty" and any(len(rule.rhs) > 2 for rule in conversion.last.rules):
            lines.append(
                "Each nullable child doubles a rule's copies. With binarize before empty, a rule has at most three."
            )
        return [*lines, Advice(raise_limit("To go on all the same, ", error.limit, error.suggested), ".")]
    found = faults(conversion.last)
    lines = [f"The result is {'not ' if found else ''}in Chomsky normal form."]
    for name, rules in found.items():
        has = f"{plural(len(rules), 'rule')} {'has' if len(rules) == 1 else 'have'}"
        lines.append(f"{has} {_FAULTS[name]}: {_names(rules, FEW_RULES, '; ')}.")
        lines.append(_WHY_UNITS_RETURN if name == "unit" and name in done else f"The step that mends this is {name}.")
    if leftovers := _leftovers(conversion.last):
        lines.append(f"Left over, though no sentence can use them: {_names(leftovers)}.")
        lines.append(_WHY_LEFTOVERS)
    return lines


def remarks(conversion: Conversion) -> list[str]:
    """What someone who uses the result should know."""
    lines = []
    if not useful_rules(conversion.last):
        start = conversion.last.start
        lines.append(f"The grammar gives no sentence at all, as {start} is unproductive.")
        if all(rule.lhs != start for rule in conversion.last.rules):
            lines.append(f"A file needs a rule, so it has {start} -> {start} {start}, which gives none either.")
    if lost := [Word(word) for word in conversion.lost_words]:
        kept = f" {conversion.unused} keeps them from being guessed as unknown words." if conversion.unused else ""
        lines.append(f"These words were only in rules that no sentence can use: {_names(lost)}.{kept}")
    if conversion.last.weighted and not is_proper(conversion.last, SUM_TOLERANCE):
        lines.append(
            "Some categories' weights do not sum to 1. Scaling them would change the sentences' probabilities."
        )
    if merges := [merge for stage in conversion.stages for merge in stage.step.merges]:
        added = ", and their probabilities are added" if conversion.last.weighted else ""
        lines.append(f"Separate readings merge where one rule stands for several ways to build a phrase{added}:")
        lines += ["  " + line for line in _brief(map(_merge_text, merges), len(merges), MOST_MERGES_SHOWN)]
    else:
        lines.append("No readings merge.")
    return lines


def grammar_text(conversion: Conversion, notation: str, preface: str = "") -> str:
    """The result in the notation "yaml" or "nltk". `preface` takes the place of the verdict in the opening comment."""
    grammar = conversion.result
    lines = [*(preface.splitlines() or verdict_lines(conversion)), *remarks(conversion)]
    if notation == "nltk" and grammar.tokenize != "words":
        lines.append(f"To parse with it in pcyk, add --tokenize {grammar.tokenize}.")
    lines = [part for line in lines for part in wrap(printable(line), 98, "    ").split("\n")]
    if notation == "yaml":
        return write_yaml(grammar, comment="\n".join(lines))
    return "".join(f"# {line}".rstrip() + "\n" for line in lines) + write_nltk(grammar)


def lesson_text(conversion: Conversion, screen: Screen, *, steps: bool, with_result: bool = True) -> str:
    """The size after each step and the verdict; with `steps`, each step's work before that."""

    def section(heading: str, lines: Sequence[str]) -> str:
        body = ("  " + wrap(printable(line), screen.width - 2, "      ") for line in lines)
        return "\n".join([paint(printable(heading), "bold", screen.colour), *body])

    def rules_of(heading: str, grammar: Grammar) -> str:
        rules = _brief((_rule_text(rule, grammar) for rule in grammar.rules), len(grammar.rules))
        return section(f"{heading}, with the start symbol {grammar.start}", rules or ["No rule is left."])

    parts = [rules_of("The grammar", conversion.original)] if steps else []
    for number, stage in enumerate(conversion.stages if steps else (), 1):
        parts.append(section(f"Step {number}. {_STEPS[stage.name][0]}", list(_stage_lines(stage))))
    if with_result and not conversion.stopped:
        parts.append(rules_of("The result", conversion.last))
    parts.append(_size_table(conversion))
    parts.append("\n".join(wrap(printable(line), screen.width) for line in verdict_lines(conversion)))
    return "\n\n".join(parts) + "\n"


def _stage_lines(stage: Stage) -> Iterator[str]:
    step, changes = stage.step, _changes(stage)
    yield _STEPS[stage.name][1]
    for kind, found in step.found.items():
        yield f"{kind.capitalize()}: {_names(found)}"
    if step.unit_graph:
        yield "Unit graph:"
        edges = (f"{parent} leads to {_names(children)}" for parent, children in step.unit_graph.items())
        yield from ("  " + line for line in _brief(edges, len(step.unit_graph)))
    if scales := [f"{category} by {format_probability(log)}" for category, log in step.scales.items() if log]:
        yield f"Divide a category's own weights, and multiply those of the rules that use it: {_names(scales)}"
    for heading, sign, rules in zip(("Removed", "Added", "New weights"), "-+~", changes, strict=True):
        if rules:
            yield f"{heading}:"
            yield from (
                "  " + line for line in _brief((f"{sign} {_rule_text(r, step.grammar)}" for r in rules), len(rules))
            )
    if step.merges:
        yield "Readings merge:"
        yield from ("  " + line for line in _brief(map(_merge_text, step.merges), len(step.merges), MOST_MERGES_SHOWN))
    if not any(changes):
        yield "Nothing changes."


def _size_table(conversion: Conversion) -> str:
    grammars = [("At first", conversion.original)]
    grammars += [(f"{number}. {stage.name}", stage.step.grammar) for number, stage in enumerate(conversion.stages, 1)]
    lines = [f"{'After step':<18}{'Rules':>10}{'Categories':>12}{'Symbols':>11}  Normal form"]
    for name, grammar in grammars:
        rules, count, symbols = map(format_count, _size(grammar).values())
        lines.append(f"{name:<18}{rules:>10}{count:>12}{symbols:>11}  {'no' if faults(grammar) else 'yes'}")
    return "\n".join(lines)


def conversion_json(conversion: Conversion, *, steps: bool = True, with_result: bool = True) -> dict[str, Any]:
    """A step's lists hold their `count` and their first `rules`. The result's rules are all there."""
    weighted = conversion.original.weighted

    def rule_json(rule: Rule) -> dict[str, Any]:
        rhs = [{"word": symbol.text} if isinstance(symbol, Word) else {"category": str(symbol)} for symbol in rule.rhs]
        return {"text": str(rule), "lhs": str(rule.lhs), "rhs": rhs, "weight": rule.weight if weighted else None}

    def with_sources(rule: Rule) -> dict[str, Any]:
        return rule_json(rule) | {"sources": [str(source) for source in rule.sources]}

    def stage_json(stage: Stage) -> dict[str, Any]:
        step, (title, explanation) = stage.step, _STEPS[stage.name]
        data = {
            "name": stage.name,
            "title": title,
            "size": _size(step.grammar),
            "normal_form": not faults(step.grammar),
        }
        if not steps:
            return data
        return data | {
            "explanation": explanation,
            "found": {kind: list(map(str, found)) for kind, found in step.found.items()},
            "unit_graph": {str(parent): list(map(str, children)) for parent, children in step.unit_graph.items()},
            "log_scales": {str(category): log for category, log in step.scales.items() if log},
            **{
                kind: {
                    "count": len(rules),
                    "rules": list(map(rule_json if kind == "removed" else with_sources, rules[:MOST_RULES_IN_JSON])),
                }
                for kind, rules in _changes(stage)._asdict().items()
            },
        }

    merges = [(stage.name, merge) for stage in conversion.stages for merge in stage.step.merges]
    stopped = conversion.stopped
    data: dict[str, Any] = {
        "order": list(conversion.order),
        "size": _size(conversion.original),
        "steps": list(map(stage_json, conversion.stages)),
        "stopped": {"step": stopped[0], "reason": stopped[1].cause} if stopped else None,
        "normal_form": not stopped and not faults(conversion.last),
        "verdict": verdict_lines(conversion),
        "leftovers": _leftovers(conversion.last),
        "lost_words": conversion.lost_words,
        "merge_count": len(merges),
        "merges": [
            {"step": name, "rule": with_sources(rule), "ways": json_count(ways)}
            for name, (rule, ways) in merges[:MOST_RULES_IN_JSON]
        ],
        "grammar": None,
    }
    if with_result and not stopped:
        data["grammar"] = {
            "start": str(conversion.result.start),
            "rules": list(map(rule_json, conversion.result.rules)),
        }
    return data
