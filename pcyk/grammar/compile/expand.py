"""From a grammar as written to a plain context-free grammar with the same trees."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING, TypeAlias

from pcyk.grammar.analysis import categories_of
from pcyk.grammar.compile.instances import instantiate
from pcyk.grammar.compile.repeats import merge_overlapping, spell_out_marks
from pcyk.grammar.model import Category, Features, Grammar, Role, Rule, Symbol, Word
from pcyk.limits import DEFAULT_LIMITS, Limits

if TYPE_CHECKING:
    from pcyk.grammar.structures.terms import Logic

Words: TypeAlias = Sequence[Collection[str]]


def expand(grammar: Grammar, limits: Limits = DEFAULT_LIMITS, words: Words | None = None) -> Grammar:
    """Split entries of several words, spell out optional and repeated categories, and compile features away.

    Given `words`, the result need only serve the sentence whose tokens can be these.
    """
    split = _split_entries(grammar)
    if not grammar.structured:
        spelled = spell_out_marks(split, limits)
        plain = instantiate(spelled, limits)
    if grammar.structured or _leaves_ties(spelled, plain):
        spelled, plain = _unified(split, limits, words)
    else:
        plain = replace(plain, logic=_logic_of(grammar) if plain.rules is not spelled.rules else None)
    if plain.rules is grammar.rules:
        return plain
    has_marks_and_features = plain.rules is not spelled.rules and any(
        rule.lhs.role is Role.REPEAT for rule in spelled.rules
    )
    plain = replace(plain, rules=_merged(plain.rules))
    return merge_overlapping(plain, limits) if has_marks_and_features else plain


def _unified(grammar: Grammar, limits: Limits, words: Words | None) -> tuple[Grammar, Grammar]:
    """The grammar without its meanings and marks, and then without variables."""
    from pcyk.grammar.structures.in_sentence import InSentence
    from pcyk.grammar.structures.instances import Instantiation
    from pcyk.grammar.structures.tested import Cutting

    cutting = Cutting(grammar)
    spelled = spell_out_marks(cutting.cut_grammar(), limits)
    if words is None:
        return spelled, Instantiation(spelled, cutting, limits).plain_grammar()
    return spelled, InSentence(spelled, cutting, limits).plain_grammar(words)


def _leaves_ties(spelled: Grammar, plain: Grammar) -> bool:
    """Whether `X[f=?x, g=?x]` is ever built with ?x unset. Flat instances cannot say that f and g are still one."""
    if plain.rules is spelled.rules:
        return False
    tied = {features for features in {rule.lhs.features for rule in spelled.rules} if _tied(features)}
    if not tied:
        return False
    if any(rule.lhs.features in tied and not categories_of(rule) for rule in spelled.rules):
        return True
    built = ((rule.lhs, rule.sources[0].lhs) for rule in plain.rules if rule.sources)
    return any(not _tied(lhs.features) <= dict(head.features).keys() for head, lhs in built if lhs.features in tied)


@lru_cache(4096)
def _tied(features: Features) -> set[str]:
    values = [value for _, value in features]
    return {name for name, value in features if value[0] == "?" and values.count(value) > 1}


def _logic_of(flat: Grammar) -> "Logic | None":
    """Even a word as the root's `sem` is a meaning."""
    roots = (rule.lhs for rule in flat.rules if rule.lhs.name == flat.start.name)
    if not any(name.lower() == "sem" for root in roots for name, _ in root.features):
        return None
    from pcyk.grammar.structures.terms import Logic

    return Logic(())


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
    alike: dict[tuple[Category, tuple[Symbol, ...]], list[Rule]] = {}
    for rule in rules:
        first = unique.setdefault((rule.lhs, rule.rhs), rule)
        if first is not rule:
            alike.setdefault((rule.lhs, rule.rhs), [first]).append(rule)
    for sides, group in alike.items():
        total = sum(rule.weight for rule in group)
        sources = tuple(source for rule in group for source in rule.sources or (rule,))
        shares = tuple(share * rule.weight / total for rule in group for share in rule.shares or (1.0,))
        unique[sides] = group[0]._replace(weight=min(1.0, total), sources=sources, shares=shares)
    return tuple(unique.values())
