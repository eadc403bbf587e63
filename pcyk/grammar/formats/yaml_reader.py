"""Grammars in YAML: the settings, the rules and the lexicon."""

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import pairwise
from typing import cast, get_args

from pcyk.grammar.formats.arrow_reader import read_arrow_lines
from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.notation import (
    ARROW,
    EMPTY,
    QUOTED,
    WEIGHT,
    NotationError,
    make_word,
    quote,
    read_weight,
    shorten,
    split_tokens,
    straighten_delimiters,
    unquote,
)
from pcyk.grammar.formats.yaml_mistakes import compose_leniently
from pcyk.grammar.formats.yaml_nodes import Items, Node, Pairs, Text
from pcyk.grammar.model import Category, Tokenization

_KEYS = (
    "rules",
    "lexicon",
    "lemmas",
    "paradigms",
    "heads",
    "relations",
    "gaps",
    "include",
    "weights",
    "start",
    "normalize",
    "tokenize",
    "name",
    "description",
    "examples",
)
_QUOTES = ("'", '"')
_DECIMAL_COMMA = re.compile(r"(: *+\d++),(?=\d++ *+(?:[,}\]]|$))")
_TRAILING_WEIGHT = re.compile(rf"(?<=.){WEIGHT}$")


def read_yaml(text: str, draft: Draft) -> None:
    draft.is_yaml = True
    # YAML forbids tabs because their width is unknown, which matters only beside spaces.
    if "\n\t" in text and not re.search(r"^\t*+ ++[^\s#]", text, re.MULTILINE):
        text = re.sub(r"^\t+", lambda tabs: " " * 2 * len(tabs[0]), text, flags=re.MULTILINE)
    root = compose_leniently(straighten_delimiters(text), draft.report, draft.limits)
    if root is not None:
        _Reader(draft).read(root)


class _Reader:
    def __init__(self, draft: Draft) -> None:
        self.draft, self.report = draft, draft.report
        # A lone symbol in YAML's quotes, with its place among the entries: see _settle_quoted.
        self.quoted_alone: list[tuple[int, Text]] = []
        self.quoted_phrases: list[Text] = []
        # Unquoted lexicon entries of several words, with their lines and whether each is its category's only entry.
        self.phrases: list[tuple[str, int, bool]] = []

    def read(self, root: Node) -> None:
        if not isinstance(root, Pairs):
            self._read_section(root, lexicon=False)
            return
        settings: dict[str, int] = {}
        lexicons, new_weights = [], []
        for key, value in root.pairs():
            name = key.value if isinstance(key, Text) else ""
            if name == "rules":
                self._read_section(value, lexicon=False)
            elif name == "lexicon":
                lexicons.append(value)
            elif name == "weights":
                new_weights.append(value)
            elif name in ("lemmas", "paradigms"):
                from pcyk.grammar.formats.yaml_lemmas import read_lemma_section, read_paradigm_section

                read = read_lemma_section if name == "lemmas" else read_paradigm_section
                read(value, self.draft)
            elif name in ("heads", "relations"):
                from pcyk.grammar.formats.head_tables import read_heads, read_relations

                (read_heads if name == "heads" else read_relations)(value, self.draft)
            elif name not in _KEYS:
                self._report_unknown_key(name, key.line)
            elif settings.setdefault(name, key.line) != key.line:
                self.report.mistake(key.line, f"{name} is set twice (first on line {settings[name]}).", "Keep one.")
            else:
                self._attempt(key.line, self._read_setting, name, value)
        # Last, so that the first of the rules gives the start symbol wherever the lexicon stands.
        for lexicon in lexicons:
            self._read_section(lexicon, lexicon=True)
        for section in new_weights:
            first = len(self.draft.entries)
            self._read_section(section, lexicon=False)
            self.draft.weight_lines.update(line for _, _, _, line in self.draft.entries[first:])
        self._settle_quoted()
        names = {head.name for head in self.draft.heads.values()}
        for phrase, line, alone in self.phrases:
            if remedy := _doubt_phrase(phrase, alone, names):
                cause = f'"{shorten(phrase)}" is read as one entry of several words.'
                self.report.warn("note", line, cause, f"{remedy} If one entry is meant, put it in quotes.")

    def _attempt(self, line: int, step: Callable[..., None], *arguments: object) -> None:
        try:
            step(*arguments)
        except NotationError as error:
            self.report.mistake(line, error.cause, error.remedy)

    def _report_unknown_key(self, name: str, line: int) -> None:
        from difflib import get_close_matches

        synonyms = {"grammar": "rules", "productions": "rules", "words": "lexicon", "vocabulary": "lexicon"}
        near = get_close_matches(name[:40].lower(), [*_KEYS, *synonyms], n=1)
        if near and len(name) > 2:
            remedy = f'Did you mean "{synonyms.get(near[0], near[0])}:"?'
        else:
            remedy = (
                'If it is a category, indent it under a line "rules:". If it is a remark, put # before it. '
                f"The headings are {', '.join(_KEYS)}."
            )
        self.report.mistake(line, f'"{shorten(name)}" is not a heading that a grammar file can have.', remedy)

    def _read_setting(self, name: str, node: Node) -> None:
        if name == "include":
            files = node.nodes if isinstance(node, Items) else [node]
            if not all(isinstance(file, Text) and file.value.strip() for file in files):
                raise NotationError("include takes a list of files.", "Write include: [english, my-words.yaml]")
            self.draft.includes = [(cast(Text, file).value.strip(), file.line) for file in files]
            return
        if name == "gaps":
            listed = node.nodes if isinstance(node, Items) else [node]
            names = " ".join(each.value if isinstance(each, Text) else "?" for each in listed).replace(",", " ").split()
            if not names or not all(re.fullmatch(r"\w[-\w]*", each) for each in names):
                raise NotationError("gaps takes the names of features.", "Write gaps: [gap, moved]")
            self.draft.gaps = dict.fromkeys(names, node.line)
            return
        if name == "examples":
            examples = node.nodes if isinstance(node, Items) else [node]
            texts = [example for example in examples if isinstance(example, Text)]
            if len(texts) < len(examples):
                raise NotationError("examples must be a list of sentences.", "Put a sentence with a colon in quotes.")
            lines = [line.strip() for text in texts for line in text.value.split("\n")]
            self.draft.examples = tuple(filter(None, lines))
            return
        if not isinstance(node, Text):
            raise NotationError(f"{name} takes one value, not a list.", "Write it after the colon, with no brackets.")
        value = node.value.strip()
        if name == "start":
            self.draft.start, self.draft.start_line = value or None, node.line
        elif name == "normalize":
            if value.lower() not in ("true", "yes", "on", "false", "no", "off"):
                raise NotationError(f'normalize cannot be "{shorten(value)}".', "Write true or false.")
            self.draft.normalize = value.lower() in ("true", "yes", "on")
        elif name == "tokenize":
            if value.lower() not in get_args(Tokenization):
                raise NotationError(f'tokenize cannot be "{shorten(value)}".', "Write words, space or chars.")
            self.draft.tokenize = cast(Tokenization, value.lower())
        elif name == "name":
            self.draft.name = value
        else:
            self.draft.description = value

    def _read_section(self, section: Node, *, lexicon: bool) -> None:
        for node in section.nodes if isinstance(section, Items) else [section]:
            if isinstance(node, Text):
                read_arrow_lines(self._arrow_lines(node), self.draft)
            elif isinstance(node, Items):
                self.report.mistake(node.line, "This list has no category.", "Write a rule like NP: [Det N, NP PP]")
            else:
                for key, value in node.pairs():
                    self._attempt(key.line, self._read_category, key, value, lexicon)

    def _arrow_lines(self, node: Text) -> Iterator[tuple[int, str]]:
        if node.style == "|":
            yield from enumerate(node.value.split("\n"), node.line + 1)
        elif node.style == ">" or (not node.style and node.last_line > node.line):
            # YAML has run these lines together, so they are taken from the file.
            if not node.style:
                yield node.line, re.sub(r"^\s*(?:rules:|lexicon:|- )", "", self.report.lines[node.line - 1])
            yield from enumerate(self.report.lines[node.line : node.last_line], node.line + 1)
        else:
            yield from ((node.line, line) for line in node.value.split("\n"))

    def _read_category(self, key: Node, value: Node, lexicon: bool) -> None:
        if not isinstance(key, Text):
            raise NotationError("A list stands where a category belongs.", "Write a rule like NP: [Det N, NP PP]")
        if ARROW.search(key.value.partition("[")[0]) and " " in key.value and key.value[0] != "\\":
            if isinstance(value, Text) and re.fullmatch(WEIGHT, f"[{value.value}]"):
                read_arrow_lines([(key.line, f"{key.value} [{value.value}]")], self.draft)
                return
            raise NotationError("This rule has both an arrow and a colon.", "Put a colon that is a word in quotes.")
        is_empty = not value[0] and not (isinstance(value, Text) and value.style in _QUOTES)
        if key.value in ("rules", "lexicon") and (is_empty or (isinstance(value, Pairs) and not _has_weights(value))):
            raise NotationError(f'"{key.value}:" is indented like a category.', "Move it to the start of the line.")
        lhs = self.draft.left_side(key.value.strip())
        if is_empty:
            raise NotationError(
                f"Nothing follows {shorten(key.value)}.",
                "Give its alternatives, on this line or indented below it. For an empty right side, write ε; "
                "for the word #, write '#'.",
            )
        read = self._read_words if lexicon else self._read_right_side
        nodes = value.nodes if isinstance(value, Items) else [value]
        for node in nodes:
            if isinstance(node, Text):
                self._attempt(node.line, read, lhs, node, None, len(nodes) == 1)
            elif isinstance(node, Pairs):
                self._read_weighted(lhs, node, read)
            else:
                self._attempt(node.line, _refuse_inner_list, node)

    def _read_weighted(self, lhs: Category, node: Pairs, read: Callable[..., None]) -> None:
        for key, value in node.pairs():
            try:
                if (
                    not isinstance(key, Text)
                    or not isinstance(value, Text)
                    or re.match(r"(?!nan|inf)[A-Za-z]", value.value)
                ):
                    raise NotationError(
                        f"Under {lhs}, an alternative is followed by something other than a weight.",
                        "Write it like Det N: 0.7. If this line begins another category, indent it less.",
                    )
                if not value.value:
                    self._refuse_decimal_comma(key)
                    self._refuse_tight_colon(key)
                read(lhs, key, read_weight(value.value) if value.value else None, False)
            except NotationError as error:
                self.report.mistake(key.line, error.cause, error.remedy)

    def _refuse_tight_colon(self, node: Text) -> None:
        """YAML reads `N:0.5` as one name."""
        if ":" in node.value and not node.style and re.search(r"\D:\.?\d[-\d./e]*+(?!\S)", node.value):
            line = re.sub(r":(?=[\d.])", ": ", self.report.lines[node.line - 1][:1000])
            raise NotationError("A colon needs a space after it.", f"Write it like this:\n    {line.strip()}")

    def _refuse_decimal_comma(self, key: Text) -> None:
        """In { }, YAML reads `man: 0,5` as the weight 0 and the word 5."""
        if key.value.isdigit() and key.line in self.decimal_commas:
            line = _DECIMAL_COMMA.sub(r"\1.", self.report.lines[key.line - 1][:1000])
            cause = "A weight needs a decimal point, not a comma."
            raise NotationError(cause, f"Write it like this:\n    {line.strip()}")

    @cached_property
    def decimal_commas(self) -> set[int]:
        return {number for number, line in enumerate(self.report.lines, 1) if _DECIMAL_COMMA.search(line)}

    def _read_right_side(self, lhs: Category, node: Text, weight: float | None, alone: bool) -> None:
        if not node.value and not node.style:
            raise NotationError(
                "Nothing follows the dash.", "For an empty right side, write ε; for a word, use quotes."
            )
        if node.style in _QUOTES:
            _refuse_stray_quotes(node)
            if len(node.value.split()) > 1:
                self.quoted_phrases.append(node)
            elif not _is_notation(node.value):
                self.quoted_alone.append((len(self.draft.entries), node))
                self.draft.entries.append((lhs, (make_word(node.value),), weight, node.line))
                return
        if weight is None:
            self._refuse_tight_colon(node)
        self._refuse_run_on(node)
        if not node.style and ARROW.match(node.value):
            raise NotationError("This rule has both a colon and an arrow.", "Delete the arrow, or put it in quotes.")
        text = straighten_delimiters(node.value)
        for number, line in _block_lines(node, text):
            self.draft.add_alternatives(lhs, line, number, weight)

    def _read_words(self, lhs: Category, node: Text, weight: float | None, alone: bool) -> None:
        if node.value.isalnum() and node.value not in EMPTY:
            self.draft.entries.append((lhs, (make_word(node.value),), weight, node.line))
            return
        if not node.value and not node.style:
            raise NotationError("Nothing follows the dash.", "For no word at all, write ε. Put punctuation in quotes.")
        is_quoted = node.style in _QUOTES
        if is_quoted:
            _refuse_stray_quotes(node)
        elif alone and ", " in node.value and "|" not in node.value:
            listed = " ".join(re.sub(r"^\((.*)\)$", r"\1", node.value[:1000]).split())
            cause = "Words with commas between them need [ ] round them."
            raise NotationError(cause, f"Write it like this:\n    {lhs}: [{listed}]")
        elif re.search(r"\w[，、،]\s*\w", node.value):
            raise NotationError("Only the Latin comma separates words.", "Type , between them, and [ ] round the list.")
        if weight is None:
            self._refuse_tight_colon(node)
        self._refuse_run_on(node)
        for number, line in _block_lines(node, node.value):
            entries = [line] if is_quoted and " | " not in line else line.split("|")
            if len(entries) > 1 and weight is not None:
                raise NotationError("One weight is given for several words.", "Give each its own weight.")
            for entry in map(str.strip, entries):
                own_weight = weight
                written = _TRAILING_WEIGHT.search(entry)
                if written and (not is_quoted or entry[written.start() - 1] == " "):
                    if weight is not None:
                        raise NotationError("This word has two weights.", "Keep one of them.")
                    entry, own_weight = entry[: written.start()].strip(), read_weight(written[0][1:-1])
                if re.search(r"\w\[.*=.*\]$", entry[-200:]) and not is_quoted:
                    remedy = "Put them on the category, on a line of its own: N[num=sg]: [dog, cat]"
                    raise NotationError("A word cannot have features.", remedy)
                if " " in entry and not is_quoted and entry[0] not in _QUOTES:
                    self.phrases.append((entry, number, alone and len(entries) == 1 and node.style != "|"))
                if not is_quoted or len(entries) > 1:
                    entry = "" if entry in EMPTY else unquote(entry) if re.fullmatch(QUOTED, entry) else entry
                word = make_word(entry)
                self.draft.entries.append((lhs, (word,) if word.text else (), own_weight, number))

    def _refuse_run_on(self, node: Text) -> None:
        """YAML joins an indented line to the one above, which would make one alternative of two."""
        if node.style == ">" or (node.last_line > node.line and not node.style):
            lines = [line.strip() for line in self.report.lines[node.line - 1 : node.last_line] if line.strip()]
            lines = lines[1:] if node.style else lines
            if any("|" not in (above[-1], below[0]) for above, below in pairwise(lines)):
                raise NotationError(
                    f'YAML joins this line and the next into one alternative, "{shorten(node.value.strip())}".',
                    "Separate alternatives with a | (inside [ ], with a comma), or begin each with a dash and a space.",
                )

    def _settle_quoted(self) -> None:
        """`Pro: 'I'` is a word even beside a category I. But a file that writes "V NP" also means V by "V"."""
        names = {head.name for head in self.draft.heads.values()}
        doubtful = [(index, node) for index, node in self.quoted_alone if node.value in names]
        if not doubtful:
            return
        phrases = [node for node in self.quoted_phrases if set(split_tokens(node.value, nltk=False)) & names]
        styles, lines = {node.style for node in phrases}, {node.line for node in phrases}
        for index, node in doubtful:
            if node.style in styles:
                lhs, _, weight, line = self.draft.entries[index]
                self.draft.entries[index] = (lhs, (node.value,), weight, line)
                if lines.isdisjoint((line - 1, line, line + 1)):
                    cause = f"{node.value} is read as a category, since this file puts other categories in quotes too."
                    remedy = f"Drop the quotes. For the word, write {quote(quote(node.value))}, or use the lexicon."
                    self.report.warn("note", line, cause, remedy)


def _doubt_phrase(entry: str, alone: bool, categories: set[str]) -> str:
    """What to write if a lexicon entry of several words looks like something else."""
    if re.search(r" \(?0?\.\d+\)?$", entry):
        return "Write weights like {dog: 0.6, cat: 0.4}."
    if categories.issuperset(entry.split()):
        return 'If these are categories, move the rule from "lexicon:" to "rules:".'
    if alone or re.search("[;,/] ", entry):
        return "Write separate words like [dog, cat]."
    return ""


def _has_weights(node: Pairs) -> bool:
    return all(isinstance(value, Text) and value.value[:1].isdigit() for value in node.nodes[1::2])


def _is_notation(symbol: str) -> bool:
    """Whether a lone symbol in YAML's quotes is more than a word: quoted again, escaped, marked or with features."""
    pattern = rf"\s*|ε|{QUOTED}|\(?\\['\"].+|\(?\w[^\[]*\[.+|\([A-Z_].*\)\*?|[A-Z_][-\w']*[*+]|\w+(?:\|\w+)+"
    return bool(re.fullmatch(pattern, symbol))


def _block_lines(node: Text, text: str) -> list[tuple[int, str]]:
    """In a block, each line holds alternatives of its own."""
    if node.style != "|":
        return [(node.line, text.replace("\n", " "))]
    lines = [(number, line.strip()) for number, line in enumerate(text.split("\n"), node.line + 1)]
    return [(number, line.strip("|")) for number, line in lines if line and line[0] != "#"]


def _refuse_stray_quotes(node: Text) -> None:
    """In `['s, ']`, YAML pairs two apostrophes that were meant as parts of words."""
    if node.style == "'" and re.match(r"\w+(?:[\]}]\s|,\s*$|: [\d.]+,\s*$)", node.value):
        word = re.split(r"\W", node.value)[0]
        raise NotationError(f"YAML takes the apostrophe of '{word} for an opening quote.", f'Write "\'{word}".')


def _refuse_inner_list(node: Items) -> None:
    symbols = " ".join(item.value for item in node.nodes if isinstance(item, Text))
    raise NotationError(
        "An alternative is a list of its own here.",
        f"Write its symbols with only spaces between them: {shorten(symbols) or 'ε'}",
    )
