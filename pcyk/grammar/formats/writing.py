"""A grammar as text: YAML that pcyk reads back unchanged, and NLTK's notation."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import groupby

from pcyk.advice import Advice, PerFront
from pcyk.errors import PcykError
from pcyk.grammar.analysis import rules_by_lhs
from pcyk.grammar.compile.lemmas import spelled_out
from pcyk.grammar.formats.notation import ARROW, EMPTY, WEIGHT, quote
from pcyk.grammar.heads import HEAD, Description, HeadRule
from pcyk.grammar.model import (
    GAP_FEATURES,
    Category,
    Compound,
    Features,
    Grammar,
    Marked,
    Role,
    Rule,
    Symbol,
    Word,
    format_features,
)
from pcyk.limits import DEFAULT_LIMITS

_WIDTH = 100
_LONGEST_KEY = 250  # YAML allows 1,024 bytes before a colon, unless the key is announced with a question mark
_NLTK_TOLERANCE = 0.01

_BARE_NAME = re.compile(r"-?\w(?:[-\w/^<>$'=@.+~]*[-\w>$'])?|<[-\w]+>")
_HELPER_NAME = re.compile(r"_[^\s\[\]|:?‘’‚“”„]+(?<![*+)])")
_PLAIN_WORD = re.compile(r"\w[-\w'.]*(?: \w[-\w'.]*)*|<[-\w]+>")
_PLAIN_TEXT = re.compile(r"(?:-?\w|[\\(<])(?:[^:#‘’‚“”„]|:(?=\S)|(?<=\S)#)*(?<! )")
_LEXICON_NOTATION = re.compile(rf" \| | {WEIGHT}$")


def write_yaml(grammar: Grammar, *, comment: str = "") -> str:
    """A category whose alternatives are all single words goes into the lexicon."""
    lemmas = None if _is_compiled(grammar) else grammar.lemmas
    gaps = GAP_FEATURES if _is_compiled(grammar) else grammar.gaps
    tables = [] if _is_compiled(grammar) else _head_tables(grammar.head_rules)
    grammar = _without_lemmas(grammar) if lemmas else spelled_out(grammar, DEFAULT_LIMITS)
    grammar = _renamed(grammar, _yaml_name, flatten=_is_compiled(grammar))
    groups = rules_by_lhs(grammar.rules)
    heads = {lhs.name for lhs in groups} | {rule.lhs.name for rule in (lemmas.rules() if lemmas else ())}
    lines = [f"# {_printable(line)}".rstrip() for line in comment.splitlines()]
    lines += [f"{key}: {_scalar(text)}" for key in ("name", "description") if (text := getattr(grammar, key))]
    lines.append(f"start: {_scalar(_format_category(grammar.start))}")
    if grammar.tokenize != "words":
        lines.append(f"tokenize: {grammar.tokenize}")
    if gaps != GAP_FEATURES:
        lines.append(f"gaps: [{', '.join(gaps)}]")
    if grammar.examples:
        lines += ["examples:", *(f"  - {_scalar(example)}" for example in grammar.examples)]

    sections: dict[str, list[str]] = {"rules": [], "lexicon": []}
    for lhs, rules in groups.items():
        words = [rule.rhs[0].text for rule in rules if len(rule.rhs) == 1 and isinstance(rule.rhs[0], Word)]
        is_lexical = len(words) == len(rules) and not any(map(_LEXICON_NOTATION.search, words))
        if is_lexical:
            items = [word if _PLAIN_WORD.fullmatch(word) and word not in EMPTY else _in_quotes(word) for word in words]
        else:
            items = [_scalar(_format_right_side(rule.rhs, heads)) for rule in rules]
        section, key = sections["lexicon" if is_lexical else "rules"], _key(_scalar(_format_category(lhs)), "  ")
        if grammar.weighted:
            section.append(key)
            section += [f"{_key(item, '    ')} {_weight(rule)!r}" for item, rule in zip(items, rules, strict=True)]
        elif is_lexical:
            section += _wrapped_list(key, items)
        elif len(items) == 1:
            section.append(f"{key} {items[0]}")
        else:
            section += [key, *(f"    - {item}" for item in items)]
    for heading, section in sections.items():
        lines += ["", f"{heading}:", *section] if section else []
    return "\n".join(lines + tables) + "\n" + (f"\n{lemmas.source}" if lemmas else "")


def _head_tables(rules: Sequence[HeadRule]) -> list[str]:
    lines = []
    for heading, is_named in (("heads", False), ("relations", True)):
        own = [rule for rule in rules if bool(rule.relation) == is_named]
        lines += ["", f"{heading}:"] if own else []
        for parent, run in groupby(own, key=lambda rule: rule.parent):
            lines.append(_key(_scalar(_format_category(parent)), "  "))
            for rule in run:
                child = _scalar(_format_description(rule.description))
                lines.append(f"{_key(child, '    ')} {_scalar(rule.relation)}" if is_named else f"    - {child}")
    return lines


def _format_description(description: Description) -> str:
    def text(symbol: Category | Word | None) -> str:
        return HEAD if symbol is None else _format_right_side((symbol,), None)

    child, only, sisters = description
    return " ".join([only, text(child), *(f"{side} {text(sister)}" for side, sister in sisters)]).strip()


def write_arrow_line(rule: Rule, heads: Collection[str]) -> str:
    """Without its weight. `heads` has the names of the categories that have rules."""
    return f"{_format_category(rule.lhs)} -> {_format_right_side(rule.rhs, heads)}"


def _without_lemmas(grammar: Grammar) -> Grammar:
    listed = set(grammar.lemmas.rules() if grammar.lemmas else ())
    return replace(grammar, rules=tuple(rule for rule in grammar.rules if rule not in listed), lemmas=None)


def write_nltk(grammar: Grammar) -> str:
    """Text for `nltk.CFG`, `nltk.PCFG` or, if the grammar was written with features, `FeatureGrammar`."""
    grammar = spelled_out(grammar, DEFAULT_LIMITS)
    if marked := next((rule for rule in grammar.rules if any(isinstance(s, Marked) for s in rule.rhs)), None):
        raise PcykError(f"NLTK has no optional or repeated categories, as in {marked}.\n  Write the grammar as YAML.")
    unifies = not _is_compiled(grammar) and any(category.features for category in _categories(grammar))
    if unifies and grammar.weighted:
        raise PcykError("NLTK has no grammars with both features and weights.\n  Write the grammar as YAML.")
    if grammar.weighted:
        check_nltk_sums(grammar)
    grammar = _renamed(grammar, _fcfg_name if unifies else _cfg_name, flatten=not unifies)
    lines = [f"%start {_nltk_symbol(grammar.start)}"]
    for rule in grammar.rules:
        # NLTK reads no exponents.
        weight = [f"[{Decimal(repr(_weight(rule))):f}]"] if grammar.weighted else []
        lines.append(" ".join([_nltk_symbol(rule.lhs), "->", *map(_nltk_symbol, rule.rhs), *weight]))
    return "\n".join(lines) + "\n"


def check_nltk_sums(grammar: Grammar) -> None:
    for lhs, rules in rules_by_lhs(grammar.rules).items():
        if not 1 - _NLTK_TOLERANCE < (total := sum(rule.weight for rule in rules)) < 1 + _NLTK_TOLERANCE:
            raise PcykError(
                Advice(
                    "NLTK accepts only weights that sum to 1 for each category,"
                    f" and those of {lhs} sum to {total:.6g}.\n"
                    "  Keep the grammar in pcyk's own format. Or, if it has no features, scale its weights with ",
                    PerFront("--normalize (in Python, normalize=True).", "normalize=True."),
                )
            )


def _is_compiled(grammar: Grammar) -> bool:
    """Once compiled, `N` and `N[num=sg]` are two categories. A reader would unify them, so features go into names."""
    return any(rule.sources or rule.lhs.role not in (Role.SHOWN, Role.HELPER) for rule in grammar.rules)


def _weight(rule: Rule) -> float:
    """Rounding can leave a computed weight a hair above 1, which no reader accepts."""
    return 1.0 if 1 < rule.weight < 1 + 1e-9 else float(rule.weight)


def _categories(grammar: Grammar) -> Iterator[Category]:
    yield grammar.start
    for rule in grammar.rules:
        yield rule.lhs
        yield from (s.category if isinstance(s, Marked) else s for s in rule.rhs if not isinstance(s, Word))


def _renamed(grammar: Grammar, legal_name: Callable[[Category], str], *, flatten: bool = False) -> Grammar:
    """Categories that differ only in role, or in what `legal_name` drops, are told apart by a number."""

    def identity(category: Category) -> Category:
        return category if flatten else Category(category.name, (), category.role)

    categories = list(dict.fromkeys(_categories(grammar)))
    wanted = {key: legal_name(_flattened(key)) for key in map(identity, categories)}
    names: dict[Category, str] = {}
    taken, reserved = set(), set(wanted.values())
    numbers: defaultdict[str, int] = defaultdict(lambda: 1)
    # The user's own names come first, so they are the ones that stay.
    for key in sorted(wanted, key=lambda key: (key.role not in (Role.SHOWN, Role.HELPER), wanted[key] != str(key))):
        name = stem = wanted[key]
        while name in taken or (name != stem and name in reserved):
            numbers[stem] += 1
            name = f"{stem}_{numbers[stem]}"
        names[key] = name
        taken.add(name)
    new = {
        old: Category(
            names[identity(old)], () if flatten else old.features, old.role if old.role == Role.HELPER else Role.SHOWN
        )
        for old in categories
    }

    def rename(symbol: Symbol) -> Symbol:
        if isinstance(symbol, Marked):
            return Marked(new[symbol.category], symbol.mark)
        return symbol if isinstance(symbol, Word) else new[symbol]

    rules = tuple(Rule(new[rule.lhs], tuple(map(rename, rule.rhs)), rule.weight) for rule in grammar.rules)
    return replace(grammar, start=new[grammar.start], rules=rules)


def _yaml_name(category: Category) -> str:
    """A helper is known by its bare name, so that name cannot be escaped."""
    if category.role != Role.HELPER or (_HELPER_NAME.fullmatch(category.name) and not ARROW.search(category.name)):
        return category.name
    return "_" + (re.sub(r"\W", "_", category.name.removeprefix("_")) or "_")


def _flattened(category: Category) -> Category:
    """`V[+aux, num=sg]` becomes `V^aux^num-sg`."""
    values = [{"+": name, "-": f"not-{name}"}.get(value, f"{name}-{value}") for name, value in category.features]
    return Category("^".join([category.name, *values]), (), category.role)


def _cfg_name(category: Category) -> str:
    return _spell_out(category.name, r"^[^\w/]|[^\w/^<>-]|(?<=-)>")


def _fcfg_name(category: Category) -> str:
    return _spell_out(category.name, r"^-|[^-\w]")


def _spell_out(name: str, illegal: str) -> str:
    words = {"'": "bar", "$": "S", ",": "COMMA", ".": "PERIOD", ":": "COLON", "#": "HASH", "`": "Q", "+": "_plus_"}
    return re.sub(illegal, lambda match: words.get(match[0], "_"), name)


def _nltk_symbol(symbol: Symbol) -> str:
    if isinstance(symbol, Category):
        return symbol.name + format_features(_quoted_values(symbol.features, r"\??[A-Za-z_][A-Za-z0-9_]*", repr))
    if isinstance(symbol, Word) and "'" in symbol.text and '"' in symbol.text:
        raise PcykError(
            f"NLTK cannot quote {symbol.text}, which has both kinds of quote.\n  Write the grammar as YAML."
        )
    return str(symbol)


def _quoted_values(features: Features, bare: str, in_quotes: Callable[[str], str]) -> Features:
    pattern = rf"[-+]|0|[1-9][0-9]*|(?!(?:True|False|None)$)(?:{bare})"
    return tuple(
        (name, value if isinstance(value, Compound) or re.fullmatch(pattern, value) else in_quotes(value))
        for name, value in features
    )


def _is_bare(name: str) -> bool:
    return bool(_BARE_NAME.fullmatch(name)) and name not in EMPTY and not ARROW.search(name)


def _format_category(category: Category, *, escape: bool = False) -> str:
    name = category.name
    if category.role != Role.HELPER and (escape or name[0] == "_" or not _is_bare(name)):
        name = "\\" + quote(name)
    return name + format_features(_quoted_values(category.features, r"\?\w+|[-+.\w]+", quote))


def _format_right_side(rhs: tuple[Symbol, ...], heads: Collection[str] | None) -> str:
    """Bare, a category without rules would be read as a word, and a repeated `A+` as any category of that name."""
    tokens = []
    for symbol in rhs:
        if isinstance(symbol, Word):
            tokens.append(quote(symbol.text))
            continue
        category, mark = (symbol.category, symbol.mark) if isinstance(symbol, Marked) else (symbol, "")
        escape = heads is not None and (category.name not in heads or (bool(mark) and str(symbol) in heads))
        text = _format_category(category, escape=escape)
        tokens.append(f"({text})" if mark == "?" else text + mark)
    return " ".join(tokens) or ("" if heads and "ε" in heads else "ε")


def _scalar(text: str) -> str:
    return text if _PLAIN_TEXT.fullmatch(text) and text.isprintable() else _in_quotes(text)


def _in_quotes(text: str) -> str:
    """Curly quotes are escaped too, so that they are not taken for a word processor's."""

    def escape(letter: str) -> str:
        if letter.isprintable() and letter not in "‘’‚“”„":
            return "\\" + letter if letter in '\\"' else letter
        return "\\n" if letter == "\n" else f"\\u{ord(letter):04x}" if letter <= "\uffff" else f"\\U{ord(letter):08x}"

    return f'"{"".join(map(escape, text))}"'


def _printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


def _key(text: str, indent: str) -> str:
    return f"{indent}{text}:" if len(text) <= _LONGEST_KEY else f"{indent}? {text}\n{indent}:"


def _wrapped_list(key: str, items: list[str]) -> list[str]:
    lines = [f"{key} [{items[0]}"]
    for item in items[1:]:
        if len(lines[-1]) + len(item) + 3 > _WIDTH:
            lines[-1] += ","
            lines.append(f"    {item}")
        else:
            lines[-1] += f", {item}"
    lines[-1] += "]"
    return lines
