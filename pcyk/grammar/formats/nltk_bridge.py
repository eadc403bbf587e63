"""NLTK's grammar objects, in and out."""

from typing import Any

from pcyk.errors import PcykError
from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.notation import NotationError, make_word
from pcyk.grammar.formats.report import Report
from pcyk.grammar.formats.writing import check_nltk_sums
from pcyk.grammar.model import Category, Grammar, Word


def grammar_from_nltk(grammar: Any) -> Grammar:
    """From a `CFG`, a `PCFG` or a `FeatureGrammar`."""
    from nltk.grammar import CFG, Nonterminal

    if not isinstance(grammar, CFG):
        raise PcykError(
            f"This is a {type(grammar).__name__}, not one of NLTK's grammars.\n"
            "  Give a CFG, a PCFG or a FeatureGrammar. For a grammar's text, use pcyk.loads(text)."
        )
    draft = Draft(Report(), nltk=True)
    for production in grammar.productions():
        try:
            lhs = _category(production.lhs())
            draft.heads[str(lhs)] = lhs
            symbols = [_category(s) if isinstance(s, Nonterminal) else make_word(str(s)) for s in production.rhs()]
            weight = float(production.prob()) if hasattr(production, "prob") else None
            if weight is not None and not weight >= 0:
                raise NotationError(f"The weight {weight} is not a probability.", "Give a number from 0 to 1.")
            draft.entries.append((lhs, tuple(symbol for symbol in symbols if symbol != Word("")), weight, 0))
        except NotationError as error:
            draft.report.mistake(0, f"In {production}: {error.cause}", error.remedy)
    draft.report.raise_mistakes()
    draft.start = _category(grammar.start())
    return draft.finish()


def _category(nonterminal: Any) -> Category:
    from nltk.featstruct import SLASH, TYPE, FeatStruct

    if not isinstance(nonterminal, FeatStruct):
        return Category(str(nonterminal.symbol()))
    if not isinstance(name := nonterminal.get(TYPE), str):
        raise NotationError("A category has a variable for a name, or no name.", "Give it a name, such as NP.")
    gap = nonterminal.get(SLASH)
    if len(nonterminal) == 2 and isinstance(gap, dict) and len(gap) == 1 and isinstance(gap.get(TYPE), str):
        return Category(f"{name}/{gap[TYPE]}")  # as it would be read from a file
    from pcyk.grammar.formats.nltk_features import features_from_nltk

    return Category(name, features_from_nltk(nonterminal))


def grammar_to_nltk(grammar: Grammar) -> Any:
    """A `PCFG`, or a `CFG` if no weights were written. The grammar must be plain."""
    from nltk.grammar import CFG, PCFG, Nonterminal, ProbabilisticProduction, Production

    if not grammar.rules:
        raise PcykError("This grammar gives no sentence and has no usable rule, and NLTK needs at least one.")
    if grammar.weighted:
        check_nltk_sums(grammar)
    nonterminals: dict[object, Any] = {}
    taken = set()

    def nonterminal(category: object) -> Any:
        if category not in nonterminals:
            name = str(category)
            while name in taken:  # categories of different roles may share a name
                name += "'"
            taken.add(name)
            nonterminals[category] = Nonterminal(name)
        return nonterminals[category]

    productions = []
    for rule in grammar.rules:
        sides = nonterminal(rule.lhs), [s.text if isinstance(s, Word) else nonterminal(s) for s in rule.rhs]
        productions.append(
            ProbabilisticProduction(*sides, prob=rule.weight) if grammar.weighted else Production(*sides)
        )
    return (PCFG if grammar.weighted else CFG)(nonterminal(grammar.start), productions)
