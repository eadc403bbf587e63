"""Grammars in several files. Each file is read into a draft of its own, and the drafts are joined."""

import os
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path, PurePosixPath

from pcyk.bundled import Located, bundled_files, bundled_parts
from pcyk.grammar.formats.draft import Draft, Entry, Token
from pcyk.grammar.formats.notation import NotationError, shorten
from pcyk.grammar.formats.symbols import Symbols
from pcyk.grammar.formats.weights import SUM_TOLERANCE
from pcyk.grammar.heads import HeadRule
from pcyk.grammar.model import Category, Word


def gather(main: Draft, file: Located | None, added: list[Located], read: Callable[[Located], Draft]) -> list[Draft]:
    """Every file once, each after those that it includes, and the added ones last."""
    drafts: list[Draft] = []
    seen = {os.path.realpath(file.path)} if file else set()

    def visit(first: Draft, its_file: Located | None) -> None:
        stack = [(first, its_file, iter(first.includes))]
        while stack:
            draft, including, names = stack[-1]
            name, line = next(names, ("", 0))
            if not name:
                drafts.append(stack.pop()[0])
                if stack and stack[-1][0].start is None:
                    stack[-1][0].start = draft.start
                continue
            try:
                found = _find(name, including)
                path = os.path.realpath(found.path)
                if path in (above := [os.path.realpath(each.path) if each else "" for _, each, _ in stack]):
                    cycle = [each.report.origin for each, _, _ in stack[above.index(path) :]] + [found.origin]
                    raise NotationError(f"The files include each other: {' → '.join(cycle)}.", "Take one include out.")
            except NotationError as error:
                # Without the file, every rule that needs it would be blamed too.
                draft.report.mistake(line, error.cause, error.remedy)
                draft.report.raise_mistakes()
            if path not in seen:
                seen.add(path)
                stack.append((inner := read(found), found, iter(inner.includes)))

    visit(main, file)
    for each in added:
        if (real := os.path.realpath(each.path)) not in seen:
            seen.add(real)
            visit(read(each), each)
    return drafts


def _find(name: str, including: Located | None) -> Located:
    """A file beside the one that names it, or else a bundled one. Text from no file can name only the latter."""
    name = name.replace("\\", "/")
    if including is not None and os.path.isfile(path := including.path.parent / name):  # noqa: PTH113 - as in `locate`
        return Located(path, (Path(including.origin).parent / name).as_posix(), including.encoding)
    bundled = bundled_files("grammars") | bundled_parts()
    if (key := name.removesuffix(".yaml")) in bundled:
        return Located(bundled[key], f"{key}.yaml", None)
    from difflib import get_close_matches

    if near := get_close_matches(str(PurePosixPath(key))[:100], bundled, 1, 0.8):
        remedy = f"Did you mean {near[0]}?"
    elif including is None:
        remedy = f"Only these can be included here: {', '.join(bundled_files('grammars'))}."
    else:
        remedy = f"Check its spelling, and the folder: pcyk looked in {including.path.absolute().parent}."
    raise NotationError(f'There is no file "{shorten(name)}" to include, and no such grammar comes with pcyk.', remedy)


def join(drafts: list[Draft], main: Draft) -> None:
    """Put the rules and words of all the drafts, in their order, into the one that the user named."""
    for draft in drafts:
        draft.entries = _on_its_own_terms(draft, drafts)
    if main.start is None:
        phrasal = (draft for draft in drafts if draft.start is not None or _has_phrases(draft, drafts))
        leading = next(phrasal, main)
        if leading.entries or leading.start is not None:
            main.start = leading.entries[0][0] if leading.start is None else leading.start
    main.tokenize = main.tokenize or next(filter(None, (draft.tokenize for draft in drafts)), None)
    in_common = {id(draft): _in_common_notation(draft, drafts) for draft in drafts}
    entries: list[Entry] = []
    settings, lemma_lines, new_weights = [], [], []
    head_rules: list[HeadRule] = []
    gaps: dict[str, int] = {}
    # Counts in the main file say nothing about another file's weights, which may be probabilities or be missing.
    has_gaps = any(weight is None for draft in drafts for _, _, weight, _ in draft.entries)
    scales_all = main.normalize and not (main.has_counts and has_gaps)
    for draft in drafts:
        own = in_common[id(draft)]
        shift = 0 if draft is main else main.report.include(draft.report)
        own = [(lhs, tokens, weight, line + shift) for lhs, tokens, weight, line in own]
        if draft.weight_lines:
            new_weights += [entry for entry in own if entry[3] - shift in draft.weight_lines]
            own = [entry for entry in own if entry[3] - shift not in draft.weight_lines]
        if draft.normalize and not scales_all:
            own = _scaled(own, {lhs: 1 / total for lhs, (total, _) in _written_totals(own).items() if total})
        entries = entries + own if scales_all else _squeezed_in(entries, own)
        settings += [setting._replace(line=setting.line + shift) for setting in draft.settings]
        lemma_lines += [block._replace(line=block.line + shift) for block in draft.lemma_lines]
        # A later file overrules those that it includes.
        head_rules[:0] = [rule._replace(line=rule.line + shift) for rule in draft.head_rules]
        gaps |= {name: line + shift for name, line in draft.gaps.items()}
    main.normalize, main.head_rules, main.gaps = scales_all, head_rules, gaps
    main.heads = {text: head for draft in drafts for text, head in draft.heads.items()}
    main.entries, main.weight_lines = entries + new_weights, {line for _, _, _, line in new_weights}
    main.settings, main.lemma_lines, main.nltk = settings, lemma_lines, False


def names_in(draft: Draft) -> set[str]:
    """What may be a category in a file. It tells which column of a word list is which."""
    names = {head.name for head in draft.heads.values()}
    for _, tokens, _, _ in draft.entries:
        for token in tokens:
            if type(token) is Category:
                names.add(token.name)
            elif type(token) is str and (len(tokens) > 1 or token[0].isupper()):
                names.add(token.partition("[")[0].strip("()*+"))
            elif token in draft.bare_words:
                names.add(token[0])
    return names


def _on_its_own_terms(draft: Draft, drafts: list[Draft]) -> list[Entry]:
    """A bare name is a category if another file has rules for it, but not in a list of words: `Pro -> I | you`."""
    if draft.nltk:
        return draft.entries
    elsewhere = {head.name: head for other in drafts if other is not draft for head in other.heads.values()}
    for head in draft.heads.values():
        elsewhere.pop(head.name, None)

    def name_of(token: Token) -> str:
        return token if isinstance(token, str) else token[0] if token in draft.bare_words else ""

    if not any(name_of(token) in elsewhere for _, tokens, _, _ in draft.entries for token in tokens):
        return draft.entries
    names = elsewhere.keys() | {head.name for head in draft.heads.values()}
    is_word_list = all(
        len(tokens) < 2 or not any(_is_category(each, names) for each in tokens) for _, tokens, _, _ in draft.entries
    )
    with_words = {lhs for lhs, tokens, _, _ in draft.entries if tokens and name_of(tokens[0]) not in names}
    phrases = {lhs for other in drafts for lhs, tokens, _, _ in other.entries if other is not draft and len(tokens) > 1}

    def read(token: Token, lhs: Category) -> Token:
        if (name := name_of(token)) not in elsewhere:
            return token
        if is_word_list and lhs not in phrases and (lhs in with_words or name in ("I", "a")):
            return Word(name)
        return token if isinstance(token, str) else Category(name, role=elsewhere[name].role)

    return [
        (lhs, tuple(read(each, lhs) for each in tokens), weight, line) for lhs, tokens, weight, line in draft.entries
    ]


def _is_category(token: Token, names: set[str]) -> bool:
    return type(token) is Category or (type(token) is str and token.split("[")[0].strip("()*+") in names)


def _has_phrases(draft: Draft, drafts: list[Draft]) -> bool:
    """A file of words alone has no say in the start symbol."""
    names = {head.name for each in drafts for head in each.heads.values()}
    tokens = (token for _, tokens, _, _ in draft.entries for token in tokens)
    return any(_is_category(token, names) for token in tokens)


def _in_common_notation(draft: Draft, drafts: list[Draft]) -> list[Entry]:
    """In NLTK's files every bare symbol is a category, which the joined draft could no longer tell."""
    if not draft.nltk:
        return draft.entries
    draft.split_slashes()
    symbols = Symbols([head for each in drafts for head in each.heads.values()], nltk=True)
    return list(draft.read_symbols(symbols))


def _written_totals(entries: list[Entry]) -> dict[Category, tuple[float, int]]:
    """The sum and the number of the weights, for each left side that has them on all its alternatives."""
    weights = defaultdict(list)
    for lhs, _, weight, _ in entries:
        weights[lhs].append(weight)
    return {lhs: (sum(filter(None, own)), len(own)) for lhs, own in weights.items() if None not in own}


def _scaled(entries: list[Entry], factors: dict[Category, float]) -> list[Entry]:
    return [(lhs, rhs, weight and weight * factors.get(lhs, 1), line) for lhs, rhs, weight, line in entries]


def _squeezed_in(earlier: list[Entry], added: list[Entry]) -> list[Entry]:
    """Where earlier files leave a category no weight, an unweighted addition gets their average. All then shrink."""
    wanted = {lhs for lhs, _, _, _ in added}
    totals = _written_totals([entry for entry in earlier if entry[0] in wanted])
    average = {lhs: total / count for lhs, (total, count) in totals.items() if abs(total - 1) <= SUM_TOLERANCE}
    if not average:
        return earlier + added
    added = [(lhs, rhs, average.get(lhs) if weight is None else weight, line) for lhs, rhs, weight, line in added]
    grown = _written_totals([entry for entry in earlier + added if entry[0] in average])
    return _scaled(earlier + added, {lhs: 1 / total for lhs, (total, _) in grown.items()})
