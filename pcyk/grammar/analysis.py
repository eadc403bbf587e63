"""Facts about a plain grammar. Each comes with its evidence."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from pcyk.grammar.model import STAND_IN, Category, Grammar, Rule, Word
from pcyk.maths.graphs import grouped, reachable_from


def categories_of(rule: Rule) -> list[Category]:
    """The categories on a rule's right side, with their marks taken off."""
    return [
        symbol if isinstance(symbol, Category) else symbol.category
        for symbol in rule.rhs
        if not isinstance(symbol, Word)
    ]


def categories(grammar: Grammar) -> list[Category]:
    """Every category that the grammar mentions: the start symbol, those with rules, then the rest."""
    found = dict.fromkeys([grammar.start, *(rule.lhs for rule in grammar.rules)])
    found.update((category, None) for rule in grammar.rules for category in categories_of(rule))
    return list(found)


def words(grammar: Grammar) -> list[str]:
    """This spells out every form of every lemma."""
    return list(dict.fromkeys(words_in_rules(grammar) + (grammar.lemmas.words if grammar.lemmas else [])))


def words_in_rules(grammar: Grammar) -> list[str]:
    found = dict.fromkeys(symbol for rule in grammar.rules for symbol in rule.rhs if type(symbol) is Word)
    return [word.text for word in found if word != STAND_IN]


def written_rules(rule: Rule) -> list[Rule]:
    """The rules of the grammar as written that a later one came from."""
    pending = [rule]
    for each in pending:
        pending += each.sources
    return [each for each in pending if not each.sources]


def rules_by_lhs(rules: Iterable[Rule]) -> dict[Category, list[Rule]]:
    return grouped(rules, lambda rule: rule.lhs)


def productive(grammar: Grammar) -> dict[Category, Rule]:
    """The categories that cover some string of words, each with a rule that shows it."""
    return _derivable(grammar.rules)


def nullable(grammar: Grammar) -> dict[Category, Rule]:
    """The categories that can cover no words at all, each with a rule that shows it."""
    if all(rule.rhs for rule in grammar.rules):
        return {}
    return _derivable([rule for rule in grammar.rules if Word not in map(type, rule.rhs)])


def reachable(grammar: Grammar) -> list[Category]:
    """The categories that the start symbol leads to, nearest first."""
    below = defaultdict(list)
    for rule in grammar.rules:
        below[rule.lhs].extend(categories_of(rule))
    return reachable_from([grammar.start], below)


def finishing_rules(grammar: Grammar) -> list[Rule]:
    """The rules whose categories are all productive."""
    known = productive(grammar)
    return [rule for rule in grammar.rules if all(child in known for child in categories_of(rule))]


def useful_rules(grammar: Grammar) -> list[Rule]:
    """The rules that occur in some sentence's tree."""
    rules = finishing_rules(grammar)
    reached = set(reachable(replace(grammar, rules=tuple(rules))))
    return [rule for rule in rules if rule.lhs in reached]


def _derivable(rules: Sequence[Rule]) -> dict[Category, Rule]:
    """A rule is ready once every category on its right is found. Counting down keeps this linear."""
    missing, waiting = [], defaultdict(list)
    for index, rule in enumerate(rules):
        needed = categories_of(rule)
        missing.append(len(needed))
        for category in needed:
            waiting[category].append(index)
    ready = [rule for rule, count in zip(rules, missing, strict=True) if not count]
    found: dict[Category, Rule] = {}
    for rule in ready:
        if rule.lhs not in found:
            found[rule.lhs] = rule
            for index in waiting[rule.lhs]:
                missing[index] -= 1
                if not missing[index]:
                    ready.append(rules[index])
    return found
