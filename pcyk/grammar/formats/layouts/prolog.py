"""Prolog's definite clause grammars. Arguments become the features arg1, arg2 and so on."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from typing import TypeAlias

from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.layouts.prolog_terms import Term, clauses, read_term
from pcyk.grammar.formats.layouts.sheet import Fit, Layout, Sheet, most
from pcyk.grammar.formats.notation import NotationError, make_word, shorten
from pcyk.grammar.model import Category, Symbol

Bindings: TypeAlias = dict[str, Term]
Facts: TypeAlias = dict[tuple[str, int], list[Term]]
Clause: TypeAlias = tuple[Term, list[Term], int]  # its head, its body without choices and goals, and its line

_MOST_WAYS = 50_000


def _fit(sheet: Sheet) -> Fit:
    if "-->" not in sheet.text:
        return Fit.NO
    rules = [tokens for _, tokens in clauses(sheet.text) if "-->" in tokens]
    has_stops = len(rules) * 2 > sum(tokens.count("-->") for tokens in rules) and re.search(r"\.\s", sheet.text + " ")
    has_lists = any("[" in tokens for tokens in rules)
    heads = {tokens[0] for tokens in rules}
    has_calls = any("," in tokens and not heads.isdisjoint(tokens[2:]) for tokens in rules)
    is_named = sheet.extension in (".pl", ".pro", ".dcg", ".prolog")
    has_atoms = most([tokens[0][0].islower() or tokens[0][0] == "'" for tokens in rules], 0.6)
    return Fit.GOOD if has_stops and has_atoms and (has_lists or has_calls or is_named) else Fit.NO


def _read(sheet: Sheet, draft: Draft) -> None:
    found = list(clauses(sheet.text))
    facts: Facts = defaultdict(list)
    programs = {tokens[0].rstrip("(") for _, tokens in found if ":-" in tokens}
    for _, tokens in found:
        if tokens and "-->" not in tokens and tokens[0].rstrip("(") not in programs:
            with suppress(NotationError):  # the rest of the program is no part of the grammar
                fact = read_term(tokens)
                facts[fact.name, len(fact.parts)].append(fact)
    rules: list[Clause] = []
    for line, tokens in found:
        if "-->" not in tokens:
            continue
        try:
            arrow = tokens.index("-->")
            head = read_term(tokens[:arrow])
            if head.kind != "atom":
                raise NotationError("This rule's left side is not one category.", "Write it like: s --> np, vp.")
            for body, bindings in _ways(read_term(tokens[arrow + 1 :]), [([], {})], facts):
                rules.append((_bound(head, bindings), [_bound(term, bindings) for term in body], line))
        except NotationError as error:
            draft.report.mistake(line, error.cause, error.remedy)
    _add(rules, draft)


def _ways(term: Term, before: list[tuple[list[Term], Bindings]], facts: Facts) -> list[tuple[list[Term], Bindings]]:
    """Multiply out the choices, and the facts that a goal in braces looks up."""
    if len(before) > _MOST_WAYS:
        raise NotationError("This rule allows too many choices.", "Split it into several rules.")
    if term.kind == ";":
        return [way for part in term.parts for way in _ways(part, before, facts)]
    if term.kind in (",", "("):
        for part in term.parts:
            before = _ways(part, before, facts)
        return before
    if term.kind == "{":
        for goal in term.parts:
            ways = ((body, new) for body, bindings in before for new in _solve(goal, bindings, facts))
            before = _ways(Term(","), [way for way, _ in zip(ways, range(_MOST_WAYS + 1), strict=False)], facts)
        return before
    if term.kind in ("variable", "operator") or term.name in ("!", "call", "\\+"):
        raise NotationError(
            f"{shorten(term.name)} needs Prolog to run, and pcyk reads only categories, words and facts.",
            "Take it out, or write the rule with categories and [words] alone.",
        )
    return [([*body, term], bindings) for body, bindings in before]


def _solve(goal: Term, bindings: Bindings, facts: Facts) -> Iterator[Bindings]:
    parts = goal.parts
    candidates: list[tuple[Term, ...]]
    if goal.name == "member" and len(parts) == 2 and parts[1].kind == "[":
        candidates, parts = [(member,) for member in parts[1].parts], parts[:1]
    elif goal.name == "=" and len(parts) == 2 and parts[1].kind == "atom":
        candidates, parts = [parts[1:]], parts[:1]
    elif (goal.name, len(parts)) in facts:
        candidates = [fact.parts for fact in facts[goal.name, len(parts)]]
    else:
        raise NotationError(
            f"The goal {shorten(goal.name or goal.kind)} needs Prolog to run. In braces, pcyk only looks up facts.",
            "List its facts, as in noun(moths), or write the words into the rules: n --> [moths].",
        )
    for values in candidates:
        new = dict(bindings)
        for part, value in zip(parts, values, strict=True):
            if value.kind == "variable" or part.name == "_":
                continue
            if (new.setdefault(part.name, value) if part.kind == "variable" else part) != value:
                break
        else:
            yield new


def _bound(term: Term, bindings: Bindings) -> Term:
    if term.kind == "variable":
        return bindings.get(term.name, term)
    return term._replace(parts=tuple(_bound(part, bindings) for part in term.parts))


def _is_structure(term: Term) -> bool:
    return bool(term.parts) or term.kind not in ("atom", "variable")


def _add(rules: list[Clause], draft: Draft) -> None:
    calls = [(term, line) for _, body, line in rules for term in body if term.kind == "atom"]
    terms = [head for head, _, _ in rules] + [term for term, _ in calls]
    arities = defaultdict(set)
    for head, _, _ in rules:
        arities[head.name].add(len(head.parts))
    # An argument that the heads build, such as a tree, decides nothing. One that a body asks for would.
    built = {(term.name, place) for term in terms for place, part in enumerate(term.parts) if _is_structure(part)}
    if asked := next(((term, line) for term, line in calls if any(map(_is_structure, term.parts))), None):
        cause = f"{shorten(asked[0].name)} asks for a structure. Those are left out, so more may parse than in Prolog."
        draft.report.warn("layout", asked[1], cause, "Give each value an argument of its own: np(Number, Person).")
    elif built:
        draft.remarks.append("Arguments that hold structures, such as trees, are left out.")

    def category(term: Term) -> Category:
        count, known = len(term.parts), arities.get(term.name)
        name = term.name if not known or count == min(known) else f"{term.name}/{count}"
        features = (
            (f"arg{place + 1}", "?" + part.name if part.kind == "variable" else part.name)
            for place, part in enumerate(term.parts)
            if (term.name, place) not in built and part.name != "_"
        )
        return Category(name, tuple(sorted(features)))

    for head, body, line in rules:
        lhs = draft.heads.setdefault(str(category(head)), category(head))
        try:
            rhs = tuple(
                symbol for term in body for symbol in ([category(term)] if term.kind == "atom" else _words(term))
            )
        except NotationError as error:
            draft.report.mistake(line, error.cause, error.remedy)
        else:
            draft.entries.append((lhs, rhs, None, line))
    names = [head.name for head in draft.heads.values()]
    used = {term.name for term, _ in calls}
    if names and names[0] in used:
        draft.start = next((Category(name) for name in ("s", "sentence") if name in names), None)


def _words(term: Term) -> list[Symbol]:
    parts = [term] if term.kind == "string" else term.parts
    if any(part.kind not in ("atom", "string") or part.parts for part in parts):
        raise NotationError(
            "A list of words holds a variable or a structure.", "Write the word itself: [moths] or ['I']."
        )
    return [word for part in parts if (word := make_word(part.name)).text]


PROLOG = Layout("prolog", "a Prolog DCG", _fit, _read)
