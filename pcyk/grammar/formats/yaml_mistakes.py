"""PyYAML's errors in words for someone who has never heard of YAML.

YAML stops at its first error. To find the others too, the line is corrected, or else blanked, and the text is read
again. A correction is offered only once YAML has accepted it.
"""

import re
from collections.abc import Iterator
from typing import TypeAlias

import yaml

from pcyk.errors import LimitError
from pcyk.grammar.formats.notation import ARROW, QUOTED, WEIGHT, quote
from pcyk.grammar.formats.report import Report
from pcyk.grammar.formats.yaml_nodes import Node, compose
from pcyk.limits import DEFAULT_LIMITS, Limits

# The index of the faulty line, the cause, the remedy, and what to read in its place if reading can go on.
Diagnosis: TypeAlias = tuple[int, str, str, str | None]

_LINES_SEARCHED = 50
_MOST_ROUNDS = 30
_MOST_LETTERS_READ_AGAIN = 3_000_000
_LONGEST_LINE_CORRECTED = 2_000

_NAME = r"""(?:"[^"]*"|'[^']*'|[^\s:\[]+(?:\[[^\]]*\])?)"""
_ENTRY = re.compile(rf"(\s*(?:- +)?{_NAME} *:(?: +|$)|\s*- +)(.*?)(\s+#.*)?")
_ITEM = re.compile(rf"\s*((?:{QUOTED}(?=\s*(?:[,:]|$))|\[[^\[\]]*\]|[^,])+)")
_RESERVED = "'\"*&!%@`|>?:#[]{},"


def compose_leniently(text: str, report: Report, limits: Limits) -> Node | None:
    """The tree of the text, corrected as far as it must be. Every correction is reported as a mistake."""
    lines = text.split("\n")
    tried = set()
    for _ in range(max(1, min(_MOST_ROUNDS, _MOST_LETTERS_READ_AGAIN // (len(text) + 1)))):
        try:
            return compose("\n".join(lines), report.origin, limits)
        except yaml.MarkedYAMLError as error:
            index, cause, remedy, replacement = _diagnose(error, lines)
        if index in tried:
            break
        tried.add(index)
        report.mistake(index + 1, cause, remedy)
        if replacement is None:
            break
        lines[index] = replacement
    report.raise_mistakes()
    return None


def _diagnose(error: yaml.MarkedYAMLError, lines: list[str]) -> Diagnosis:
    problem, context = error.problem or "", error.context or ""
    last = max((index for index, line in enumerate(lines) if line.strip()), default=0)
    found = min(error.problem_mark.line if error.problem_mark else 0, last)
    began = min(error.context_mark.line, last) if error.context_mark else found
    if "recursive alias" in problem:
        return found, "This alias (*name) stands inside the very list that it names.", "Take it out.", None
    if "another document" in problem:
        return found, "A line of --- begins a second document, but a file holds one grammar.", "Delete the line.", ""
    if re.match(r" *\t", lines[found]):
        cause = "This line is indented with a tab, and YAML allows only spaces."
        line = lines[found].expandtabs(2)
        return found, cause, f"Type spaces in place of each tab:\n    {line.rstrip()}", line

    above = lines[began - 1] if began else ""
    if "simple key" in context and above.lstrip().startswith("- ") and _indent(above) == _indent(lines[began]):
        line = f"{' ' * _indent(above)}- {lines[began].lstrip().lstrip('-–—•').strip()}"
        return began, "This line of the list does not begin with a dash and a space.", _write(line), line

    # An open quote or bracket is noticed only on a later line.
    is_open = "quoted scalar" in context or "flow" in context or "simple key" in context
    suspects = [began] if is_open else [found]
    suspects += [
        index
        for index in range(found - 1, max(found - _LINES_SEARCHED, began - 1, -1), -1)
        if _opens_quote(lines[index])
    ]
    for index in suspects:
        if len(lines[index]) <= _LONGEST_LINE_CORRECTED and (index == began or "flow" not in context):
            if "flow" in context and began < found and not _begins_entry(lines, began, found):
                break
            if not _is_entry(lines[index]):
                for cause, line in _corrections(lines[index]):
                    if _is_entry(line):
                        return index, cause, _write(line), line
    if "flow" in context and began < found and not _begins_entry(lines, began, found):
        return _diagnose_long_list(lines, began, found)
    if "quoted scalar" in context:
        if correction := _correct_items(lines, began):
            return correction
        remedy = 'Close it. If it is part of a word, put the word in the other kind of quotes, as in "\'s".'
        return began, "A quote or a backslash on this line cannot be read.", remedy, None
    if _is_entry(lines[found]) and (diagnosis := _diagnose_indent(lines, found)):
        return diagnosis
    remedy = (
        "Write a category, a colon and a space, then its alternatives: NP: Det N | NP PP. Put punctuation in quotes."
    )
    index = began if is_open else found
    return index, "This line is not laid out as YAML needs.", remedy, None if "flow" in context else ""


def _write(line: str) -> str:
    return f"Write it like this:\n    {line.strip()}"


def _opens_quote(line: str) -> bool:
    return bool(re.search(r"""(?:[\[{,]|:\s|-\s)\s*['"]""", line[:_LONGEST_LINE_CORRECTED])) and not _is_entry(line)


def _begins_entry(lines: list[str], began: int, found: int) -> bool:
    """Whether the line after an open bracket starts afresh, as opposed to going on with the list."""
    following = next((line for line in lines[began + 1 : found + 1] if line.strip()[:1] not in ("", "#")), "")
    return _indent(following) <= _indent(lines[began]) and bool(_ENTRY.fullmatch(following[:200]))


def _diagnose_long_list(lines: list[str], began: int, found: int) -> Diagnosis:
    """A mistake inside brackets that run over several lines."""
    for index in range(max(began, found - _LINES_SEARCHED), found + 1):
        if correction := _correct_items(lines, index):
            return correction
    cause = "The list that begins here is never closed, or a comma is missing in it."
    return began, cause, f"Look between here and line {found + 1}: items need commas, and a ] or }} at the end.", None


def _correct_items(lines: list[str], index: int) -> Diagnosis | None:
    """The line is taken as a part of a longer list."""
    if len(lines[index]) > _LONGEST_LINE_CORRECTED:
        return None
    start, items, end = re.findall(rf"^(\s*(?:{_NAME}: +[\[{{])?)(.*?)([\]}},]?)$", lines[index].rstrip())[0]
    corrected = _quote_items(items)
    if not end or items[:1] == "#" or _is_entry(f"X: [{items}]") or not _is_entry(f"X: [{corrected}]"):
        return None
    cause = "Inside [ ] or { }, an item with a bracket, or with punctuation at its start, needs quotes."
    return index, cause, _write(start + corrected + end), start + corrected + end


def _diagnose_indent(lines: list[str], found: int) -> Diagnosis | None:
    line = lines[found]
    above = [index for index in range(found) if lines[index].strip()[:1] not in ("", "#")]
    if not above:
        return None
    previous = lines[above[-1]]
    if not _ENTRY.fullmatch(previous[:_LONGEST_LINE_CORRECTED]) and not previous.rstrip().endswith(("]", "}")):
        for cause, corrected in _corrections(previous[:_LONGEST_LINE_CORRECTED]):
            if _is_entry(corrected):
                return above[-1], cause, _write(corrected), corrected
    is_item = line.lstrip().startswith("- ")
    if is_item != previous.lstrip().startswith("- ") and _indent(line) == _indent(previous):
        cause = "Some lines of this list begin with a dash and others do not."
        return found, cause, "Begin all of them with a dash and a space, or none.", ""
    if _indent(line) == _indent(previous):
        return None
    depths = sorted({_indent(lines[index]) for index in above} - {_indent(line)}, reverse=True)
    depth = (
        _indent(previous) if _indent(line) > _indent(previous) else min(depths, key=lambda d: abs(d - _indent(line)))
    )
    remedy = f"Lines that belong together start in the same column. Try {depth} spaces before it, not {_indent(line)}."
    return found, "This line is not lined up with the lines above it.", remedy, " " * depth + line.lstrip()


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _is_entry(line: str) -> bool:
    """Whether the line, taken alone, is a well-formed `name: value` or `- item`."""
    if len(line) > _LONGEST_LINE_CORRECTED:
        return False
    try:
        node = compose(line.strip(), "", DEFAULT_LIMITS)
    except (yaml.YAMLError, LimitError):
        return False
    return node is not None and isinstance(node[0], list)


def _corrections(line: str) -> Iterator[tuple[str, str]]:
    """Likely causes, each with the line as it would then be meant."""
    indent, text = " " * _indent(line), line.strip()
    if "\t" in text:
        yield "This line has a tab in it, and YAML allows only spaces here.", line.replace("\t", " ")
    if "：" in text:
        yield "YAML knows only the Latin colon and comma.", re.sub("： *", ": ", re.sub("[，、] *", ", ", line))
    if re.match(r"[–—•*] ", text):
        yield "An item of a list begins with a plain hyphen.", f"{indent}-{text[1:]}"
    entry = _ENTRY.fullmatch(line.rstrip())
    if entry is None:
        if arrow := ARROW.search(text):
            corrected = f"{indent}{text[: arrow.start()].strip()}: {text[arrow.end() :].strip()}"
            yield "This line has an arrow, but the lines round it have a colon.", corrected
        if ":" in text:
            yield "A colon needs a space after it.", indent + text.replace(":", ": ", 1)
            name, _, value = text.rpartition(": ")
            yield "YAML takes the punctuation before the colon for its own.", f"{indent}{quote(name)}: {value}"
        yield "A dash needs a space after it.", indent + re.sub("^-", "- ", text)
        yield "This line has no colon after its category.", indent + re.sub(r"\s*=\s+|\s+|$", ": ", text, count=1)
        return
    start, value = entry[1], entry[2]
    if entry[3] and value[:1] in ("[", "{") and value.endswith(",") and re.search(r"[\]}]$", entry[3]):
        value += entry[3]  # the word #, which YAML took for a comment
    if re.fullmatch(rf"{QUOTED}(?:\s*[|,]\s*{QUOTED})+", value):
        items = ", ".join(re.findall(QUOTED, value))
        yield "YAML cannot read several quoted words unless they are in a list.", f"{start}[{items}]"
    if value[:1] in ("[", "{"):
        closing = "]" if value[0] == "[" else "}"
        yield "A comma is missing after a weight.", start + re.sub(r"(: +[\d./]+);? +(?=[^,:]+: )", r"\1, ", value)
        if shared := re.fullmatch(rf"\[([^\[\]]+)\] *({WEIGHT})", value):
            items = " | ".join(f"{item.strip()} {shared[2]}" for item in shared[1].split(","))
            yield "A weight cannot follow a list: each alternative takes its own.", start + items
        if value.count(value[0]) > value.count(closing):
            items = value[1:].rstrip(",}" if closing == "]" else ",]")
            yield f"The {value[0]} on this line is never closed.", f"{start}{value[0]}{_quote_items(items)}{closing}"
        elif value[-1] == closing and not re.search(r"[\]}] *\| *[\[{]", value):
            cause = (
                f"Inside {value[0]} {closing}, an item with a bracket, or with punctuation at its start, needs quotes."
            )
            yield cause, f"{start}{value[0]}{_quote_items(value[1:-1])}{closing}"
    if re.fullmatch(r"(?:[^:,]++: *+[\d./]++,? *+)+", value) and "," in value:
        yield "Alternatives with weights on one line need { } round them.", f"{start}{{{value}}}"
    elif re.fullmatch(r"[^:]+: *[\d./]+", value):
        yield "An alternative with a weight needs { } round it, or a line of its own.", f"{start}{{{value}}}"
    if value:
        sign = ":" if value[0] not in _RESERVED + "-" else value[0]
        yield f"YAML gives the {sign} here a meaning of its own, so the whole text needs quotes.", start + quote(value)
    name, colon, _ = start.strip().rpartition(":")
    if colon:
        yield "YAML takes the punctuation before the colon for its own.", f"{indent}{quote(name)}: {value}"


def _quote_items(text: str) -> str:
    items = []
    text = re.sub(r"(^|, ),(?=,|$)", r"\1','", text)
    for item in filter(None, map(str.strip, _ITEM.findall(text))):
        name, weight = re.findall(r"^(.*?)(: +[-\d./e]+)?$", item)[0]
        needs_quotes = name[:1] in _RESERVED or name == "-" or re.search(r"[\[\]{}?]|: ", name)
        items.append((quote(name) if needs_quotes and not re.fullmatch(QUOTED, name) else name) + weight)
    return ", ".join(items)
