"""`pcyk generate`."""

import random
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from pcyk.api.answer import Answer, json_line
from pcyk.draw.labels import full_label, plain_label
from pcyk.draw.terminal import Screen, printable
from pcyk.draw.tree_notation import penn, square
from pcyk.engine.parser import Engine
from pcyk.topics.generate.sampling import DEFAULT_MAX_LENGTH, Generator, Sample
from pcyk.topics.generate.wording import DIVERGES, RESCALED, sample_json, sample_text

__all__ = ["DEFAULT_MAX_LENGTH", "GenerateAnswer"]


class GenerateAnswer(Answer):
    """It keeps a seed and not the sentences, so that any number of them stream, the same ones in every format."""

    formats = ("text", "brackets", "square", "json")

    def __init__(
        self, engine: Engine, n: int, seed: int | None, max_length: int | None, trees: bool, features: bool
    ) -> None:
        self._generator = generator = Generator(engine, max_length)
        self._n, self._seed = n, random.SystemRandom().getrandbits(64) if seed is None else seed
        self._trees, self._label = trees or features, full_label if features else plain_label
        self._separator = "" if engine.grammar.tokenize == "chars" else " "
        self._gaps = engine.grammar.gaps
        self.notes = [RESCALED] if generator.rescaled else [DIVERGES] if generator.diverges else []

    @cached_property
    def sentences(self) -> list[str]:
        return [self._separator.join(sample.tokens) for sample in self._samples(trees=False)]

    def __iter__(self) -> Iterator[str]:
        return iter(self.sentences)

    def __len__(self) -> int:
        return self._n

    def __getitem__(self, index: int) -> str:
        return self.sentences[index]

    def to_json(self) -> list[dict[str, Any]]:
        """An object for each line that the command prints."""
        return [sample_json(sample, self._separator, self._label) for sample in self._samples(self._trees)]

    def _samples(self, trees: bool) -> Iterator[Sample]:
        return (sample for _, sample in zip(range(self._n), self._generator.samples(self._seed, trees), strict=False))

    def _as_text(self, screen: Screen) -> Iterator[str]:
        for index, sample in enumerate(self._samples(self._trees)):
            gap = "\n" if index and self._trees else ""
            yield f"{gap}{sample_text(sample, self._separator, self._label, screen, self._gaps)}\n"

    def _as_brackets(self, screen: Screen) -> Iterator[str]:
        return (printable(penn(sample.tree, self._label)) + "\n" for sample in self._samples(True) if sample.tree)

    def _as_square(self, screen: Screen) -> Iterator[str]:
        return (printable(square(sample.tree, self._label)) + "\n" for sample in self._samples(True) if sample.tree)

    def _as_json(self, screen: Screen) -> Iterator[str]:
        return (json_line(sample_json(sample, self._separator, self._label)) for sample in self._samples(self._trees))
