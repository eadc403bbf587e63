"""What the page asks, and what it gets back. A question carries its grammar's text, and so never names a file."""

from typing import Any, NamedTuple, TypeVar

from pcyk.errors import PcykError

T = TypeVar("T")

LONGEST_SENTENCE = 4_000  # characters, which leaves room for a whole tree in brackets
LONGEST_NAME = 255
MOST_READINGS = 60
MOST_PICKS = 30
GRAMMARS_REMEMBERED = 8  # by whatever answers


class Source(NamedTuple):
    """A grammar as the editor holds it. `origin` is only a label, whose extension can choose the notation."""

    text: str
    origin: str = ""
    start: str = ""
    normalize: bool = False


class Question(NamedTuple):
    view: str
    source: Source
    sentence: str | None = None  # None for the grammar's first example
    k: int = 4
    features: bool = False
    picks: tuple[str, ...] = ()  # the keys of the options that were clicked
    cell: tuple[int, ...] = (0, 1)
    answer: str = ""  # what the student wrote in that cell
    format: str = ""  # of a download


class Reply(NamedTuple):
    status: int
    content_type: str
    body: bytes


class Refusal(PcykError):
    """A request that gets no answer, with its HTTP status."""

    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status


def read_question(view: str, data: object) -> Question:
    grammar = _field(data, "grammar", {"text": ""})
    source = Source(
        _field(grammar, "text", ""),
        _field(grammar, "origin", "")[-LONGEST_NAME:],
        _field(grammar, "start", "").strip()[:LONGEST_NAME],
        _field(grammar, "normalize", False),
    )
    question = Question(
        view,
        source,
        _field(data, "sentence", "") if isinstance(data, dict) and data.get("sentence") is not None else None,
        _field(data, "k", 4),
        _field(data, "features", False),
        tuple(_field(data, "picks", list[str]())),
        tuple(_field(data, "cell", [0, 1])),
        _field(data, "answer", "")[:LONGEST_SENTENCE],
        _field(data, "format", ""),
    )
    if len(question.sentence or "") > LONGEST_SENTENCE:
        cause = f"The sentence has more than {LONGEST_SENTENCE:,} characters, the most that the workbench takes."
        raise Refusal(413, f"{cause} Give one sentence at a time.")
    if not 1 <= question.k <= MOST_READINGS:
        raise Refusal(400, f"The workbench draws from 1 to {MOST_READINGS} readings.")
    if len(question.picks) > MOST_PICKS or any(type(pick) is not str for pick in question.picks):
        raise _malformed("picks")
    if list(map(type, question.cell)) != [int, int]:
        raise _malformed("cell")
    return question


def _field(data: Any, name: str, default: T) -> T:
    """A value of the same type as the default."""
    if not isinstance(data, dict) or type(value := data.get(name, default)) is not type(default):
        raise _malformed(name)
    found: T = value
    return found


def _malformed(name: str) -> Refusal:
    return Refusal(400, f'The request\'s "{name}" is not what the workbench expects. Reload the page.')
