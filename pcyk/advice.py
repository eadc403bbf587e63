"""Advice as data. The command line words a setting as a flag, Python as an argument, and the page as a control."""

import re
from typing import Literal, NamedTuple, Self, TypeAlias

from pcyk.limits import LIMIT_NAMES

Front: TypeAlias = Literal["command", "python", "page"]

# What the page calls its control for a setting, and how one is told to use it.
_CONTROLS = {
    "normalize": ("“Normalize”", "tick “Normalize” under the grammar"),
    "layout": ("a line %layout NAME", "put the line %layout {} at the top of the grammar"),
    "keep_weights": ("a line %keep-weights", "put the line %keep-weights at the top of the grammar"),
    "start": ("the start symbol", "type {} as the start symbol, under the grammar"),
    "max_length": ("“Most words”", "set “Most words” to {}"),
    "sentence": ("“Convert the whole grammar”", "untick “Convert the whole grammar”"),
}


class Setting(NamedTuple):
    """With a value, it is worded as a step to take: "add --start NP". Without one, it is only named."""

    name: str
    value: str | int | None = None  # True for a switch

    def worded(self, front: Front) -> str:
        name, value = self
        if front == "python":
            argument = f"limits=pcyk.Limits({name}={value})" if name in LIMIT_NAMES else f"{name}={value!r}"
            return name if value is None else f"pass {argument}"
        if front == "page" and name in _CONTROLS:
            return _CONTROLS[name][value is not None].format(value)
        if name in LIMIT_NAMES:
            lead = "Whoever sets it up can allow more: pcyk site or pcyk serve" if front == "page" else "add"
            return f"{lead} --limit {name}={value}"
        flag = "--" + name.replace("_", "-")
        return flag if value is None else f"add {flag}" if value is True else f"add {flag} {shell_word(str(value))}"


class PerFront(NamedTuple):
    """Words that differ between the fronts. One that has none of its own gets the command line's."""

    command: str
    python: str | None = None
    page: str | None = None

    def worded(self, front: Front) -> str:
        own: str | None = getattr(self, front)
        return self.command if own is None else own


class Advice(str):
    """Text that keeps the settings in it apart. As a plain string, it is the command line's wording."""

    parts: tuple[str | Setting | PerFront, ...]

    def __new__(cls, *parts: str | Setting | PerFront) -> Self:
        advice = super().__new__(cls, "".join(worded(part, "command") for part in parts))
        advice.parts = parts
        return advice

    def worded(self, front: Front) -> str:
        return "".join(worded(part, front) for part in self.parts)


def worded(message: object, front: Front) -> str:
    """Plain text, advice, a problem or an error, as this front says it."""
    word = getattr(message, "worded", None)
    return str(word(front) if word else message)


def shell_word(text: str) -> str:
    """As it is typed in a command. Double quotes work on Windows too, but do not protect a dollar sign."""
    return text if re.fullmatch(r"[\w/-]+", text) else f"'{text}'" if "$" in text[:-1] else f'"{text}"'


def raise_limit(lead: str, limit: str, value: int) -> Advice:
    return Advice(PerFront(lead, page="The workbench keeps requests small. "), Setting(limit, value))


NORMALIZE = Setting("normalize", True)
WORDS_ELSEWHERE = PerFront(
    "If the words are in another file, add --lexicon FILE.",
    "If the words are in another file, pass its name as lexicon.",
    "If the words are in another file, paste them under the rules.",
)
CHECK = PerFront("`pcyk check`", "grammar.check()", "The Check tab")
FULL_STOP = PerFront("", ".", ".")  # after a flag's value, one would be copied along with it
