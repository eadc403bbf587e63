"""A grammar that stands on its own: every category has a plain name, shows in trees, and can be written down."""

from dataclasses import replace

from pcyk.cnf.step import equally_likely
from pcyk.grammar.analysis import categories, words
from pcyk.grammar.compile.expand import expand
from pcyk.grammar.compile.lemmas import spelled_out
from pcyk.grammar.model import Category, Grammar, Role, Rule, Symbol, Word
from pcyk.grammar.naming import HelperNames
from pcyk.limits import Limits

_JOINT = "\0"  # no grammar can hold this character


def plain_with_names(written: Grammar, limits: Limits) -> Grammar:
    """`NP[num=sg]` becomes `NP^num-sg`, and `_subject` becomes `subject`.

    An entry of several words stays one word. Split, its parts would count as known words wherever they stand.
    """
    written = spelled_out(written, limits)
    joined: dict[Symbol, Symbol] = {
        Word(text): Word(text.replace(" ", _JOINT)) for text in words(written) if " " in text
    }
    plain = expand(_substituted(written, joined), limits)
    restored: dict[Symbol, Symbol] = {new: old for old, new in joined.items()}
    return _substituted(plain, restored | _plain_names(plain))


def with_helpers_shown(grammar: Grammar) -> Grammar:
    """The names are already all different."""
    return _substituted(grammar, {c: Category(c.name) for c in categories(grammar) if c.role is not Role.SHOWN})


def with_a_rule(grammar: Grammar) -> Grammar:
    """A grammar file needs a rule for its start symbol. `S -> S S` is in normal form, and gives no sentence."""
    if any(rule.lhs == grammar.start for rule in grammar.rules):
        return grammar
    return replace(grammar, rules=(Rule(grammar.start, (grammar.start, grammar.start), 1.0), *grammar.rules))


def lost_words(before: Grammar, after: Grammar) -> list[str]:
    kept = set(words(after))
    return [word for word in words(before) if word not in kept]


def keeping_known(grammar: Grammar, lost: list[str]) -> tuple[Grammar, Category | None]:
    """Where unknown words are guessed, lost words go into a category that nothing uses, and so stay known."""
    if not lost or not any(word.startswith("<unk") for word in words(grammar)):
        return grammar, None
    unused = HelperNames(grammar).fresh("Unused", Role.SHOWN)
    entries = equally_likely(Grammar(unused, tuple(Rule(unused, (Word(word),), 1.0) for word in lost)))
    return replace(grammar, rules=grammar.rules + entries.rules), unused


def _plain_names(grammar: Grammar) -> dict[Symbol, Symbol]:
    symbols = categories(grammar)
    taken = {category.name for category in symbols if category == Category(category.name)}
    names = HelperNames(grammar)
    new: dict[Symbol, Symbol] = {}
    for category in symbols:
        if category != Category(category.name):
            values = [value + name if value in ("+", "-") else f"{name}-{value}" for name, value in category.features]
            wanted = "^".join([category.name.lstrip("_") or "helper", *values])
            name = wanted
            while name in taken:
                name = names.fresh(wanted, Role.SHOWN).name
            taken.add(name)
            new[category] = Category(name)
    return new


def _substituted(grammar: Grammar, new: dict[Symbol, Symbol]) -> Grammar:
    if not new:
        return grammar
    heads = {old: symbol for old, symbol in new.items() if isinstance(symbol, Category)}
    rules = tuple(
        Rule(heads.get(lhs, lhs), tuple([new.get(symbol, symbol) for symbol in rhs]), weight, line, sources)
        for lhs, rhs, weight, line, sources, _ in grammar.rules
    )
    return replace(grammar, start=heads.get(grammar.start, grammar.start), rules=rules)
