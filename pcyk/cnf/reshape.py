"""The two steps that shorten right sides. They keep every tree, one for one, and the parser runs both."""

import re
import unicodedata
from dataclasses import replace

from pcyk.grammar.model import Category, Grammar, Role, Rule, Symbol, Word
from pcyk.grammar.naming import HelperNames

LONGEST_HELPER_NAME = 30
# Other signs go by their Unicode names.
_SIGN_NAMES = {
    **{"(": "lparen", ")": "rparen", "[": "lbracket", "]": "rbracket", "{": "lbrace", "}": "rbrace"},
    **{"+": "plus", "-": "minus", "*": "star", "/": "slash", "=": "equals", "<": "less", ">": "greater", ".": "dot"},
}


def isolate_words(grammar: Grammar) -> Grammar:
    """Words alone on the right: `S -> if S` becomes `S -> T_if S` and `T_if -> if`."""

    def is_mixed(rule: Rule) -> bool:
        return len(rule.rhs) > 1 and Word in map(type, rule.rhs)

    if not any(map(is_mixed, grammar.rules)):
        return grammar
    names = HelperNames(grammar)
    helpers: dict[Symbol, Rule] = {}
    rules = []
    for rule in grammar.rules:
        if is_mixed(rule):
            for symbol in rule.rhs:
                if isinstance(symbol, Word) and symbol not in helpers:
                    helper = names.fresh(f"T_{_spelled(symbol.text)}", Role.WORD)
                    helpers[symbol] = Rule(helper, (symbol,), 1.0, sources=(rule,))
            rhs = tuple(helpers[symbol].lhs if symbol in helpers else symbol for symbol in rule.rhs)
            rule = Rule(rule.lhs, rhs, rule.weight, rule.line, (rule,))
        rules.append(rule)
    return replace(grammar, rules=(*rules, *helpers.values()))


def binarize(grammar: Grammar) -> Grammar:
    """Arity two: `NP -> Det Adj N` becomes `NP -> Det_Adj N` and `Det_Adj -> Det Adj`.

    Rules that begin alike share their helpers.
    """
    if all(len(rule.rhs) <= 2 for rule in grammar.rules):
        return grammar
    names = HelperNames(grammar)
    helpers: dict[tuple[Symbol, Symbol], Rule] = {}
    rules = []
    for rule in grammar.rules:
        if len(rule.rhs) > 2:
            prefix = rule.rhs[0]
            for symbol in rule.rhs[1:-1]:
                pair = (prefix, symbol)
                if pair not in helpers:
                    helpers[pair] = Rule(names.fresh(_joined(*pair), Role.PREFIX), pair, 1.0, 0, (rule,))
                prefix = helpers[pair].lhs
            rule = Rule(rule.lhs, (prefix, rule.rhs[-1]), rule.weight, rule.line, (rule,))
        rules.append(rule)
    return replace(grammar, rules=(*rules, *helpers.values()))


def _joined(first: Symbol, second: Symbol) -> str:
    start, end = _stem(first), _stem(second)
    if len(start) > LONGEST_HELPER_NAME:
        start = start.partition("_")[0] + "_etc"
    return f"{start.lstrip('_')}_{end.lstrip('_')}"


def _stem(symbol: Symbol) -> str:
    """A name without the features that follow a ^ in it."""
    if isinstance(symbol, Category):
        return symbol.name.partition("^")[0] or symbol.name
    return _spelled(symbol[0])


def _spelled(word: object) -> str:
    """A word as part of a name: `(` is `lparen`."""

    def name(sign: re.Match[str]) -> str:
        return f" {_SIGN_NAMES.get(sign[0]) or unicodedata.name(sign[0], 'sign').lower()} "

    named = re.sub(r"[^\w ]", name, str(word))
    return "_".join(re.findall(r"\w+", named))[:LONGEST_HELPER_NAME]
