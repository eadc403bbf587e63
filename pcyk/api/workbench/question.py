"""What the page asks, and what it gets back. A question carries its grammar's text, and so never names a file."""

from typing import Any, NamedTuple, TypeVar

from pcyk.errors import PcykError

T = TypeVar("T")

LONGEST_SENTENCE = 4_000  # characters, which leaves room for a whole tree in brackets
LONGEST_NAME = 255
READINGS_AT_FIRST, MOST_READINGS = 6, 60
MOST_WORDS = 100
MOST_PICKS = 30
LONGEST_TREE = 8_000  # characters
MOST_TREES_FOUND = 200
MOST_TRIANGLES = 100
GRAMMARS_REMEMBERED = 8  # by whatever answers


class Source(NamedTuple):
    """A grammar as the editor holds it. `origin` is only a label, whose extension can choose the notation."""

    text: str
    origin: str = ""
    start: str = ""
    normalize: bool = False
    files: tuple[tuple[str, str], ...] = ()  # the included files that were edited: their names and texts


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
    plain: bool = False  # a table without helpers and gaps; of a large grammar, only the sentence's normal form
    blank: bool = False  # a table to download with nothing in it
    corpus: str | None = None  # the lines to test; None for the grammar's examples
    seed: int = 0
    max_length: int = 0  # of a made-up sentence; 0 for the usual
    triangles: tuple[str, ...] = ()  # the categories to fold
    roles: bool = False  # who does what in each reading
    tree: str = ""  # in brackets, to draw or to mark
    found: tuple[str, ...] = ()  # the student's earlier trees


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
    files = _field(grammar, "files", dict[str, str]())
    if any(type(text) is not str for text in files.values()):
        raise _malformed("files")
    source = Source(
        _field(grammar, "text", ""),
        _field(grammar, "origin", "")[-LONGEST_NAME:],
        _field(grammar, "start", "").strip()[:LONGEST_NAME],
        _field(grammar, "normalize", False),
        tuple(sorted(files.items())),
    )
    question = Question(
        view,
        source,
        _optional_text(data, "sentence"),
        _field(data, "k", 4),
        _field(data, "features", False),
        _texts(data, "picks", MOST_PICKS),
        tuple(_field(data, "cell", [0, 1])),
        _field(data, "answer", "")[:LONGEST_SENTENCE],
        _field(data, "format", ""),
        _field(data, "plain", False),
        _field(data, "blank", False),
        _optional_text(data, "corpus"),
        _field(data, "seed", 0),
        _field(data, "max_length", 0),
        _texts(data, "triangles", MOST_TRIANGLES),
        _field(data, "roles", False),
        _field(data, "tree", ""),
        _texts(data, "found", MOST_TREES_FOUND),
    )
    if len(question.sentence or "") > LONGEST_SENTENCE:
        cause = f"The sentence has more than {LONGEST_SENTENCE:,} characters, the most that the workbench takes."
        raise Refusal(413, f"{cause} Give one sentence at a time.")
    if not 1 <= question.k <= MOST_READINGS:
        raise Refusal(400, f"The workbench draws from 1 to {MOST_READINGS} readings.")
    if not 0 <= question.max_length <= MOST_WORDS:
        raise Refusal(400, f"The workbench makes up sentences of at most {MOST_WORDS} words.")
    if max(map(len, (question.tree, *question.found))) > LONGEST_TREE:
        cause = f"The tree has more than {LONGEST_TREE:,} characters, the most that the workbench takes."
        raise Refusal(413, f"{cause} Use the command line for it.")
    if list(map(type, question.cell)) != [int, int]:
        raise _malformed("cell")
    return question


def _field(data: Any, name: str, default: T) -> T:
    """A value of the same type as the default."""
    if not isinstance(data, dict) or type(value := data.get(name, default)) is not type(default):
        raise _malformed(name)
    found: T = value
    return found


def _texts(data: Any, name: str, most: int) -> tuple[str, ...]:
    texts = _field(data, name, list[str]())
    if len(texts) > most or any(type(text) is not str for text in texts):
        raise _malformed(name)
    return tuple(texts)


def _optional_text(data: Any, name: str) -> str | None:
    return None if data.get(name) is None else _field(data, name, "")


def _malformed(name: str) -> Refusal:
    return Refusal(400, f'The request\'s "{name}" is not what the workbench expects. Reload the page.')
