"""What the algorithms are given: a grammar in strict Chomsky normal form, and a list of words.

In that form every rule is `A -> B C` or `A -> word`, so two dicts hold a grammar. The rest of this file reads them from
a grammar file and refuses what the algorithms cannot take. You can follow the algorithms without it.
"""

import os
import sys
import warnings
from collections.abc import Sequence
from pathlib import PurePath
from typing import NamedTuple

from pcyk.errors import GrammarError, PcykError, Problem
from pcyk.grammar.model import Category, Grammar, Marked, Rule, Word
from pcyk.grammar.reading import brief_warnings, load_grammar, read_grammar


class StrictGrammar(NamedTuple):
    start: str
    binary: dict[tuple[str, str, str], float]  # binary["VP", "V", "NP"] is the weight of VP -> V NP
    lexical: dict[tuple[str, str], float]  # lexical["V", "saw"] is the weight of V -> saw


def load(source: str | os.PathLike[str]) -> StrictGrammar:
    """Read a grammar file, or a bundled grammar by its name."""
    if not isinstance(source, str | os.PathLike):
        raise PcykError('textbook.load takes the name of a grammar or a file, such as "astronomers".')
    return _strict(load_grammar(source), os.fspath(source))


def loads(text: str) -> StrictGrammar:
    """Read a grammar from YAML or arrow lines."""
    if not isinstance(text, str):
        raise PcykError('textbook.loads takes the text of a grammar, such as "S -> hoot". For a file, use load.')
    return _strict(read_grammar(text), "your-grammar.txt")


def check_input(grammar: StrictGrammar, words: Sequence[str]) -> None:
    if not isinstance(grammar, StrictGrammar):
        raise PcykError(
            'The textbook algorithms need a grammar from textbook.load, as in textbook.load("astronomers").'
        )
    if isinstance(words, str) or not isinstance(words, Sequence):
        raise PcykError('Give a sentence as a list of words, as in "owls hoot".split() or list("baaba").')
    if not words:
        raise PcykError("The sentence has no words, so its table has no cells. Give at least one word.")
    known = {word for _, word in grammar.lexical}
    for word in words:
        if word not in known:
            remedy = 'Write each word exactly as the grammar does; an entry such as "at last" is one word.'
            warnings.warn(f"The grammar has no word {word!r}, so the sentence has no tree. {remedy}", stacklevel=2)


def check_underflow(probability: float) -> None:
    """A product of many weights can get too small for a float. It is then rounded, at last to 0, and all trees tie."""
    if probability < sys.float_info.min:
        raise PcykError(
            "This sentence's probabilities are too small for the textbook algorithms (below 1e-308)."
            " Give a shorter one, or use pcyk.Parser, which works with logarithms."
        )


def _strict(written: Grammar, file: str) -> StrictGrammar:
    grammar = StrictGrammar(written.start.name, {}, {})
    start_is_a_child = any(written.start in rule.rhs for rule in written.rules)
    for rule in written.rules:
        match rule:
            case Rule(Category(parent, ()), (Category(left, ()), Category(right, ()))):
                grammar.binary[parent, left, right] = rule.weight
            case Rule(Category(parent, ()), (Word(word),)):
                grammar.lexical[parent, word] = rule.weight
            case Rule(written.start, ()) if not start_is_a_child:
                pass  # `pcyk cnf` keeps this rule for the empty sentence. No other sentence can use it.
            case _:
                raise GrammarError(_not_strict(rule, written, file))
    for problem in brief_warnings(written.warnings):
        warnings.warn(str(problem), stacklevel=3)
    return grammar


def _not_strict(rule: Rule, written: Grammar, file: str) -> Problem:
    if any(isinstance(symbol, Category) and symbol.features for symbol in (rule.lhs, *rule.rhs)):
        fault = "has features"
    elif any(isinstance(symbol, Marked) for symbol in rule.rhs):
        fault = "has an optional or repeated category"
    else:
        fault = "has neither two categories nor one word on its right"
    converted = "_".join(PurePath(file).stem.split()) + "-cnf.yaml"
    return Problem(
        f"The textbook algorithms need strict Chomsky normal form, but {rule} {fault}.",
        f'Convert the grammar with `pcyk cnf "{file}" -o {converted}`, and load {converted}.',
        written.origin,
        rule.line,
        written.lines[rule.line - 1] if 0 < rule.line <= len(written.lines) else "",
    )
