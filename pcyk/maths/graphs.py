"""Graph searches, without recursion. Results come in an order fixed by the input."""

import heapq
from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Generic, TypeVar

T = TypeVar("T", bound=Hashable)
Item = TypeVar("Item")


class Numbering(Generic[T]):
    """Numbers things as they are first met. A loop over `items` also sees those met on the way."""

    def __init__(self, first: Iterable[T] = ()) -> None:
        self.items = list(first)
        self._numbers = {item: number for number, item in enumerate(self.items)}

    def number(self, item: T) -> int:
        if item not in self._numbers:
            self._numbers[item] = len(self.items)
            self.items.append(item)
        return self._numbers[item]


def grouped(items: Iterable[Item], key: Callable[[Item], T]) -> dict[T, list[Item]]:
    groups = defaultdict(list)
    for item in items:
        groups[key(item)].append(item)
    return dict(groups)


def reachable_from(seeds: Iterable[T], successors: Mapping[T, Iterable[T]]) -> list[T]:
    """The seeds and all that they lead to, nearest first."""
    found = list(dict.fromkeys(seeds))
    seen = set(found)
    for node in found:
        for successor in successors.get(node, ()):
            if successor not in seen:
                seen.add(successor)
                found.append(successor)
    return found


def components(successors: Mapping[T, Iterable[T]]) -> list[list[T]]:
    """Strongly connected components (Tarjan 1972), each after every component that it leads to."""
    finished: list[list[T]] = []
    done: set[T] = set()
    lowest: dict[T, int] = {}
    open_nodes: list[T] = []
    for root in successors:
        if root in lowest:
            continue
        lowest[root] = 0
        open_nodes.append(root)
        path = [(root, 0, iter(successors[root]))]
        while path:
            node, place, remaining = path[-1]
            for successor in remaining:
                if successor not in lowest:
                    lowest[successor] = len(open_nodes)
                    path.append((successor, len(open_nodes), iter(successors.get(successor, ()))))
                    open_nodes.append(successor)
                    break
                if successor not in done:
                    lowest[node] = min(lowest[node], lowest[successor])
            else:
                path.pop()
                if lowest[node] == place:
                    finished.append(open_nodes[place:])
                    done.update(finished[-1])
                    del open_nodes[place:]
                else:
                    parent = path[-1][0]
                    lowest[parent] = min(lowest[parent], lowest[node])
    return finished


def is_cyclic(component: list[T], successors: Mapping[T, Iterable[T]]) -> bool:
    return len(component) > 1 or component[0] in successors.get(component[0], ())


def shortest_cycle(node: T, successors: Mapping[T, Iterable[T]]) -> list[T]:
    """The nodes of a shortest way round, beginning with `node`; none if it is on no cycle."""
    came_from: dict[T, T] = {}
    queue = deque([node])
    while queue:
        current = queue.popleft()
        for successor in successors.get(current, ()):
            if successor == node:
                cycle = [current]
                while cycle[-1] != node:
                    cycle.append(came_from[cycle[-1]])
                return cycle[::-1]
            if successor not in came_from:
                came_from[successor] = current
                queue.append(successor)
    return []


def cheapest_trees(terms: Sequence[tuple[int, Sequence[int], float]]) -> dict[int, float]:
    """Each head's least cost, where a (head, children, cost) term costs its own plus its children's.

    This is Knuth's (1977) generalization of Dijkstra's algorithm. A head comes after the children of its cheapest tree.
    """
    missing = [len(children) for _, children, _ in terms]
    waiting = defaultdict(list)
    for index, (_, children, _) in enumerate(terms):
        for child in children:
            waiting[child].append(index)
    cheapest: dict[int, float] = {}
    ready = sorted((cost, head) for head, children, cost in terms if not children)
    while ready:
        total, settled = heapq.heappop(ready)
        if settled not in cheapest:
            cheapest[settled] = total
            for index in waiting[settled]:
                missing[index] -= 1
                if not missing[index]:
                    head, children, cost = terms[index]
                    heapq.heappush(ready, (cost + sum(cheapest[child] for child in children), head))
    return cheapest
