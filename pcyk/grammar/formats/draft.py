"""What a reader has found in a file so far, and the step from there to a grammar."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import chain
from operator import itemgetter
from typing import TYPE_CHECKING, TypeAlias, cast

from pcyk.advice import Advice, PerFront
from pcyk.errors import GrammarError, LimitError, Problem
from pcyk.files import straighten_quotes
from pcyk.grammar.formats.empties import read_empties
from pcyk.grammar.formats.notation import (
    EMPTY,
    WEIGHT,
    NotationError,
    read_category,
    read_weight,
    shorten,
    split_tokens,
)
from pcyk.grammar.formats.report import Report
from pcyk.grammar.formats.symbols import Symbols, doubt_list, refuse_escaped_quotes
from pcyk.grammar.formats.weights import Alternative, reweighted, settle_weights
from pcyk.grammar.model import (
    GAP_FEATURES,
    SLASH,
    Category,
    Compound,
    Grammar,
    Marked,
    Role,
    Rule,
    Symbol,
    Tokenization,
    Word,
)
from pcyk.limits import DEFAULT_LIMITS, Limits

if TYPE_CHECKING:
    from pcyk.grammar.compile.lemmas import Lemmas
    from pcyk.grammar.formats.lemma_reader import LemmaLines
    from pcyk.grammar.formats.paradigm_reader import Setting
    from pcyk.grammar.heads import HeadRule

# A token as written, or a symbol that the reader is sure of.
Token: TypeAlias = str | Symbol
Entry: TypeAlias = tuple[Category, tuple[Token, ...], float | None, int]  # left side, right side, weight and line

# The tools that these files are written for tell "Some" from "some", and the weights count on it.
_EXACT_FORMATS = (".pcfg", ".gr")
_WEIGHT = re.compile(WEIGHT)
_SLASH_FEATURE = re.compile(r"/[?\[]|\]\s*/")

_ONE_TO_COPY = PerFront(
    "`pcyk grammars telescope` prints a grammar to copy.",
    'pcyk.load("telescope").to_yaml() is a grammar to copy.',
    "The grammar “telescope” is one to copy from.",
)


@dataclass
class Draft:
    report: Report
    limits: Limits = DEFAULT_LIMITS
    nltk: bool = False  # every bare symbol is a category
    is_yaml: bool = False
    normalize: bool = False
    start: str | Category | None = None
    start_line: int = 0
    tokenize: Tokenization | None = None
    name: str = ""
    description: str = ""
    examples: tuple[str, ...] = ()
    heads: dict[str, Category] = field(default_factory=dict)  # left sides, by their spelling
    entries: list[Entry] = field(default_factory=list)
    includes: list[tuple[str, int]] = field(default_factory=list)  # with their lines
    settings: list["Setting"] = field(default_factory=list)  # of the paradigms
    lemma_lines: list["LemmaLines"] = field(default_factory=list)
    weight_lines: set[int] = field(default_factory=set)  # their entries are no rules, but new weights for rules
    head_rules: list["HeadRule"] = field(default_factory=list)
    gaps: dict[str, int] = field(default_factory=dict)  # the features that the file names as gaps, with their lines
    has_counts: bool = False  # the layout's weights are relative, unless the user keeps them as written
    exact: bool = False  # the layout is that of a tool which tells "Some" from "some"
    bare_words: set[Word] = field(default_factory=set)  # which another file may yet give a rule
    remarks: list[str] = field(default_factory=list)  # for the note that names the layout
    used: set[object] = field(default_factory=set)  # the symbols read on right sides

    def left_side(self, text: str) -> Category:
        if text not in self.heads:
            self.heads[text] = read_category(text, helpers=not self.nltk)
        return self.heads[text]

    def add_alternatives(self, lhs: Category, text: str, line: int, given: float | None = None) -> None:
        """Add a right side such as `Det N [0.7] | NP PP [0.3]`. A weight `given` elsewhere is for one alternative."""
        self._check_size(text.count("|"))
        if "\\" in text:
            refuse_escaped_quotes(text)
        tokens = split_tokens(text, nltk=self.nltk)
        if tokens and tokens[-1][0] == "#" and tokens.pop() and (not tokens or tokens[-1] == "|"):
            cause = "A # begins a comment, so the alternative before it is empty."
            self.report.warn("note", line, cause, "Write ε if that is meant. For the word, write '#'.")
        if "|" in tokens:
            self._check_bars(tokens, line, given)
        symbols: list[str] = []
        weight = None
        for token in tokens:
            if token == "|":
                self.entries.append((lhs, tuple(symbols), weight, line))
                symbols, weight = [], None
            elif weight is not None:
                raise NotationError(
                    f"{shorten(token)} comes after a weight, but a weight ends its alternative.",
                    "Put a | between alternatives: Det N [0.7] | NP PP [0.3]",
                )
            elif token[0] == "[" and _WEIGHT.fullmatch(token):
                weight = read_weight(token[1:-1])
            else:
                symbols.append(token)
        if weight is not None and given is not None:
            raise NotationError("This alternative has two weights.", "Keep one of them.")
        self.entries.append((lhs, tuple(symbols), given if weight is None else weight, line))

    def _check_size(self, coming: int = 0) -> None:
        if (size := len(self.entries) + coming) > self.limits.rules:
            cause = f"{self.report.origin or 'The grammar'} has more than {self.limits.rules:,} rules."
            raise LimitError(cause, "rules", 2 * size)

    def _check_bars(self, tokens: list[str], line: int, given: float | None) -> None:
        if given is not None:
            raise NotationError("One weight is given for several alternatives.", "Give each its own line and weight.")
        for opening, closing in ("()", "{}"):
            if opening in tokens and closing in tokens:
                first = tokens.index(opening)
                inside = tokens[first + 1 : tokens.index(closing)]
                if "|" in inside[1:-1] and "|" not in (inside[0], inside[-1]):
                    cause = (
                        f"{opening} and {closing} are read as words: they do not group the alternatives between them."
                    )
                    remedy = f"Give the choice a rule of its own. For the words, write '{opening}' and '{closing}'."
                    self.report.warn("note", line, cause, remedy)

    def split_slashes(self) -> None:
        if not self.report.lines or any(_SLASH_FEATURE.search(line) for line in self.report.lines if SLASH in line):
            from pcyk.grammar.formats.slashes import read_slashes

            read_slashes(self)

    def finish(self) -> Grammar:
        self._check_size()
        self.split_slashes()
        lemmas, has_counts = self._read_lemmas()
        listed = lemmas.rules() if lemmas else []
        symbols, alternatives = self._read_alternatives(listed)
        weighted = has_counts or any(weight is not None for _, _, weight, _ in alternatives)
        if self.weight_lines:
            own = [each for each in alternatives if each[3] not in self.weight_lines]
            new = [each for each in alternatives if each[3] in self.weight_lines]
            rules = reweighted(settle_weights(own, self.report, normalize=self.normalize), new, self.report)
        else:
            rules = settle_weights(alternatives, self.report, normalize=self.normalize)
        start = self._read_start(symbols)
        if start is None or not rules:
            self.report.raise_mistakes()
            remedy = Advice("Write one rule a line, such as S -> NP VP. ", _ONE_TO_COPY)
            cause = "Every rule has weight 0." if weighted else "There are no rules here."
            raise GrammarError(Problem(cause, remedy, self.report.origin))
        self.report.raise_mistakes()
        if self.tokenize == "chars":
            self._warn_of_long_words(alternatives)
        if self.gaps:
            self._warn_of_unknown_gaps()
        if self.head_rules:
            from pcyk.grammar.formats.head_tables import warn_of_unknown

            warn_of_unknown(self.head_rules, symbols, self.report)
        return Grammar(
            start=start,
            rules=_with_listed(rules, listed),
            weighted=weighted,
            tokenize=self.tokenize or "words",
            name=self.name,
            description=self.description,
            examples=self.examples,
            origin=self.report.origin,
            lines=self.report.lines,
            warnings=self.report.sorted_warnings(),
            included=self.report.included,
            exact=self.exact or self.report.origin.lower().endswith(_EXACT_FORMATS),
            lemmas=lemmas,
            head_rules=tuple(self.head_rules),
            gaps=tuple(self.gaps) or GAP_FEATURES,
            structured=self._is_structured([start, *(rule.lhs for rule in listed)]),
        )

    def alternatives(self) -> list[Alternative]:
        """In the order read, with the weights as written."""
        self.split_slashes()
        lemmas, _ = self._read_lemmas()
        return self._read_alternatives(lemmas.rules() if lemmas else [])[1]

    def _read_alternatives(self, listed: list[Rule]) -> tuple[Symbols, list[Alternative]]:
        symbols = Symbols([*self.heads.values(), *(rule.lhs for rule in listed)], nltk=self.nltk)
        return symbols, _straighten_words(self.read_symbols(symbols))

    def _warn_of_unknown_gaps(self) -> None:
        known = {name.lower() for head in self.heads.values() for name, _ in head.features}
        for name, line in self.gaps.items():
            if name.lower() not in known:
                cause = f'No category has a feature "{shorten(name)}", so it gives no traces.'
                self.report.warn("gaps", line, cause, "Name a feature as the rules spell it: gap, for VP[gap=np].")

    def _is_structured(self, more: list[Category]) -> bool:
        symbols = (
            each.category if isinstance(each, Marked) else each for each in (*self.heads.values(), *self.used, *more)
        )
        features = chain.from_iterable([each.features for each in symbols if isinstance(each, Category)])
        return Compound in map(type, map(itemgetter(1), features))

    def _read_lemmas(self) -> tuple["Lemmas | None", bool]:
        if not self.settings and not self.lemma_lines:
            return None, False
        from pcyk.grammar.formats.lemma_reader import read_lemmas

        return read_lemmas(self.settings, self.lemma_lines, self.report)

    def read_symbols(self, symbols: Symbols) -> list[Alternative]:
        sure: dict[Token, Symbol] = {}  # tokens that need no warning wherever they stand
        alternatives = []
        for lhs, tokens, weight, line in read_empties(self.entries, self.heads, self.report):
            if len(tokens) == 1 and type(tokens[0]) is Word:  # most of a large grammar
                rhs: tuple[object, ...] = tokens
            elif None in (rhs := tuple(map(sure.get, tokens))):
                try:
                    rhs = self._read_new_symbols(lhs, tokens, line, symbols, sure)
                except NotationError as error:
                    self.report.mistake(line, error.cause, error.remedy)
                    continue
                self.used.update(rhs)
            alternatives.append((lhs, rhs, weight, line))
        read = cast(list[Alternative], alternatives)
        self._warn_of_idle_features(sure.values(), read, symbols)
        return read

    def _warn_of_idle_features(self, used: Iterable[Symbol], alternatives: list[Alternative], symbols: Symbols) -> None:
        """A feature that no left side of its category has matches anything, so agreement is silently lost."""
        idle: dict[Symbol, tuple[str, str]] = {}
        for symbol in used:
            category = symbol.category if isinstance(symbol, Marked) else symbol
            for feature, _ in category.features if isinstance(category, Category) else ():
                if feature not in symbols.heads[name := category[0]]:
                    idle[symbol] = name, feature
        if not idle:
            return
        # Words may well lack a feature, as "the" lacks number.
        phrases = {lhs.name for lhs, rhs, _, _ in alternatives if any(type(symbol) is not Word for symbol in rhs)}
        lines = {idle[symbol]: line for _, rhs, _, line in reversed(alternatives) for symbol in rhs if symbol in idle}
        for (name, feature), line in lines.items():
            if (near := symbols.near_feature(name, feature)) or name in phrases:
                cause = f"No rule gives {name} the feature {feature}, so any {name} fits here."
                remedy = f"Put it on the left of the rules for {name} too, as in {name}[{feature}=?x] -> ..."
                self.report.warn("note", line, cause, f"Did you mean {near}?" if near else remedy)

    def _read_new_symbols(
        self, lhs: Category, tokens: tuple[Token, ...], line: int, symbols: Symbols, sure: dict[Token, Symbol]
    ) -> tuple[Symbol, ...]:
        read: list[Symbol] = []
        bare_words = []
        for token in tokens:
            if not isinstance(token, str):
                read.append(token)
                if isinstance(token, Category) and token.name not in symbols.heads:
                    self._warn_of_ruleless(token.name, line, symbols)
            elif token in sure:
                read.append(sure[token])
            elif token not in EMPTY or (token.isalpha() and token in self.heads):
                read.append(symbol := symbols.read(token))
                if not isinstance(symbol, Word):
                    name = (symbol.category if isinstance(symbol, Marked) else symbol).name
                    if name in symbols.heads:
                        sure[token] = symbol
                    else:
                        self._warn_of_ruleless(name, line, symbols)
                elif token[0] not in "'\"":
                    bare_words.append(token)
                elif " | " in token:
                    cause = f"{shorten(token)} is read as one word, with the | in it."
                    self.report.warn("note", line, cause, "Check that each word has both its quotes.")
                else:
                    sure[token] = symbol
        in_phrase = bool(bare_words) and any(not isinstance(symbol, Word) for symbol in read)
        if bare_words and (doubt := doubt_list(bare_words, in_phrase=in_phrase)):
            self.report.warn("undefined", line, *doubt)
            return tuple(read)
        for token in dict.fromkeys(bare_words):
            if doubt := symbols.doubt(token, lhs, alone=len(read) == 1, in_phrase=in_phrase):
                self.report.warn("undefined", line, *doubt)
        return tuple(read)

    def _warn_of_ruleless(self, name: str, line: int, symbols: Symbols) -> None:
        near, shown = symbols.near(name), shorten(name)
        remedy = (
            f"Did you mean {near}?"
            if near
            else symbols.or_elsewhere(f"Give it a rule, or write '{shown}' if it is a word.")
        )
        self.report.warn("undefined", line, f"The category {shown} has no rules, so nothing can match it.", remedy)

    def _warn_of_long_words(self, alternatives: list[Alternative]) -> None:
        for _, rhs, _, line in alternatives:
            for word in rhs:
                if isinstance(word, Word) and not word.text.startswith("<unk"):
                    spaced = " ".join(word.text[:30].replace(" ", ""))
                    if spaced != word.text[:30].strip():
                        cause = f'Under "tokenize: chars" every token is one character, so "{shorten(word.text)}"'
                        remedy = f"Write its characters apart, as in {spaced}, or use another kind of tokenize."
                        self.report.warn("unmatchable", line, cause + " never matches.", remedy)

    def _read_start(self, symbols: Symbols) -> Category | None:
        if not self.entries:
            return None
        if self.start is None:
            return self.entries[0][0]
        start = self.start
        if isinstance(start, str):
            try:
                start = read_category(straighten_quotes(start).strip(), helpers=not self.nltk)
            except NotationError:
                start = Category(str(start))
            if start.role == Role.HELPER and all(head.role != Role.HELPER for head in self.heads.values()):
                start = start._replace(role=Role.SHOWN)  # a .gr file has no helpers
        if start.name in symbols.heads:
            return start
        if any(re.match(rf"\W*{re.escape(start.name)}(?!\w)", each.text) for each in self.report.mistakes):
            return None  # it has a rule, whose mistake is reported
        from difflib import get_close_matches

        near = [symbols.near(start.name), *get_close_matches(start.name[:100], symbols.heads)]
        if names := [name for name in dict.fromkeys(near) if name]:
            remedy = f"Did you mean {' or '.join(names[:3])}?"
        else:
            remedy = f"Name a category that has rules, such as {self.entries[0][0].name}."
        self.report.mistake(self.start_line, f'The start symbol "{shorten(start.name)}" has no rules.', remedy)
        return None


def _with_listed(rules: tuple[Rule, ...], listed: list[Rule]) -> tuple[Rule, ...]:
    """A lemma of several words may stand in the lexicon too, and no rule may come twice."""
    written = {rule[:2] for rule in rules} if listed else set()
    return (*rules, *(rule for rule in listed if rule[:2] not in written))


def _straighten_words(alternatives: list[Alternative]) -> list[Alternative]:
    """Curly quotes become straight, unless a rule is given both ways, as in a grammar that counts spellings."""
    words = {
        symbol for _, rhs, _, _ in alternatives for symbol in rhs if type(symbol) is Word and not symbol.text.isascii()
    }
    straight: dict[Symbol, Symbol] = {
        word: Word(text) for word in words if (text := straighten_quotes(word.text)) != word.text
    }
    if not straight:
        return alternatives
    involved = {*straight, *straight.values()}
    places = [index for index, (_, rhs, _, _) in enumerate(alternatives) if not involved.isdisjoint(rhs)]
    written = {alternatives[index][:2] for index in places}
    for index in places:
        lhs, rhs, weight, line = alternatives[index]
        rhs = tuple(straight.get(symbol, symbol) for symbol in rhs)
        if (lhs, rhs) not in written:
            alternatives[index] = (lhs, rhs, weight, line)
    return alternatives
