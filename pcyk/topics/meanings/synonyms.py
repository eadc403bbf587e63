"""The best readings of a sentence, grouped by what they mean."""

from pcyk.engine.forest import Forest
from pcyk.engine.tree import Reading
from pcyk.maths.graphs import grouped

READINGS_COMPARED = 20


def by_meaning(forest: Forest) -> list[list[Reading]]:
    """Nothing where the grammar gives no meanings. A reading whose meaning is unknown stands alone."""
    if forest.compiled.binarized.logic is None:
        return []
    readings = forest.best(READINGS_COMPARED, shares=False)
    if not any(reading.meaning and (reading.meaning.essence or reading.meaning.error) for reading in readings):
        return []
    return list(grouped(readings, lambda each: (each.meaning and each.meaning.essence) or each.rank).values())
