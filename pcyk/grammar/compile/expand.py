"""From a grammar as written to a plain context-free grammar with the same trees."""

from collections.abc import Iterable
from dataclasses import replace

from pcyk.grammar.compile.instances import instantiate
from pcyk.grammar.compile.repeats import merge_overlapping, spell_out_marks
from pcyk.grammar.model import Category, Grammar, Rule, Symbol, Word
from pcyk.limits import DEFAULT_LIMITS, Limits


def expand(grammar: Grammar, limits: Limits = DEFAULT_LIMITS) -> Grammar:
    """Split entries of several words, spell out optional and repeated categories, and compile features away."""
    split = _split_entries(grammar)
    spelled = spell_out_marks(split, limits)
    plain = instantiate(spelled, limits)
    if plain.rules is grammar.rules:
        return plain
    has_marks_and_features = spelled is not split and plain.rules is not spelled.rules
    plain = replace(plain, rules=_merged(plain.rules))
    return merge_overlapping(plain, limits) if has_marks_and_features else plain


def _split_entries(grammar: Grammar) -> Grammar:
    spaced = {symbol for rule in grammar.rules for symbol in rule.rhs if type(symbol) is Word and " " in symbol.text}
    if not spaced:
        return grammar

    def split(rule: Rule) -> Rule:
        rhs: list[Symbol] = []
        for symbol in rule.rhs:
            rhs += map(Word, symbol.text.split()) if isinstance(symbol, Word) else [symbol]
        return Rule(rule.lhs, tuple(rhs), rule.weight, rule.line, (rule,))

    return replace(grammar, rules=tuple(rule if spaced.isdisjoint(rule.rhs) else split(rule) for rule in grammar.rules))


def _merged(rules: Iterable[Rule]) -> tuple[Rule, ...]:
    """Rules that came out alike are one rule, as they would be if written twice. Their weights add, up to 1."""
    unique: dict[tuple[Category, tuple[Symbol, ...]], Rule] = {}
    for rule in rules:
        first = unique.setdefault((rule.lhs, rule.rhs), rule)
        if first is not rule:
            sources = (first.sources or (first,)) + (rule.sources or (rule,))
            unique[rule.lhs, rule.rhs] = first._replace(weight=min(1.0, first.weight + rule.weight), sources=sources)
    return tuple(unique.values())
