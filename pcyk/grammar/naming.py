"""Names for the categories that pcyk makes up."""

from pcyk.grammar.model import Category, Grammar, Role


class HelperNames:
    """Hands out categories whose names no category of the grammar has. Their role, not their name, marks them."""

    def __init__(self, grammar: Grammar) -> None:
        self._taken = {grammar.start.name, *[rule.lhs.name for rule in grammar.rules]}
        self._taken.update([symbol.name for rule in grammar.rules for symbol in rule.rhs if type(symbol) is Category])
        self._last_number: dict[str, int] = {}

    def fresh(self, wanted: str, role: Role) -> Category:
        name = wanted
        while name in self._taken:
            self._last_number[wanted] = number = self._last_number.get(wanted, 1) + 1
            name = f"{wanted}_{number}"
        self._taken.add(name)
        return Category(name, role=role)
