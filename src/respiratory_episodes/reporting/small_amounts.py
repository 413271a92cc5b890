"""Which amounts to suppress in a table of reports by categories, whose row and column totals are known.

Take reports and categories as the nodes of a graph, and hidden cells as its edges. Whatever follows from adding and
subtracting the shown figures is a sum over the edges that cut the graph in two. So no cut may rest on 1 to 10 people.
"""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Set
from typing import NamedTuple

from respiratory_episodes.reporting.small_cells import LARGEST_SMALL_COUNT

Place = tuple[Hashable, str]  # a report and a category
Node = tuple[str, Hashable]
WITHHELD: Node = ("reports", None)  # only the sum of their totals is known
UNSHOWN: Node = ("categories", None)  # likewise


class Cell(NamedTuple):
    amount: float
    people: Set[str]  # all of them, or more than ten


def amounts_to_hide(cells: Mapping[Place, Cell], withheld: Set[Hashable]) -> set[Place]:
    """Among the cells that are not zero. The peers' figure may be shown only for a category with a cell left."""
    hidden = {place for place, cell in cells.items() if place[0] in withheld or _is_few(cell.people)}
    while more := _complements(cells, withheld, hidden):
        hidden |= more
    return hidden


def _is_few(people: Set[str]) -> bool:
    return len(people) <= LARGEST_SMALL_COUNT


def _complements(cells: Mapping[Place, Cell], withheld: Set[Hashable], hidden: Set[Place]) -> set[Place]:
    """For each small cut, the smallest shown cell that would mend it, or else the nearest."""
    shown = [place for place in cells if place not in hidden]
    shown_categories = {category for _, category in shown}
    ends = {
        (report, category): (
            WITHHELD if report in withheld else ("report", report),
            ("category", category) if category in shown_categories else UNSHOWN,
        )
        for report, category in cells
    }
    parts = _Parts()
    cuts = parts.join_across_large_cuts([(*ends[place], cells[place].people) for place in cells if place in hidden])
    beside: dict[Node, list[Place]] = defaultdict(list)
    for place in shown:
        for part in {parts.of(node) for node in ends[place]}:
            beside[part].append(place)

    more, mended = set(), set()
    for cut in cuts:
        near, far = sorted(cut, key=lambda part: len(beside[part]))
        if near not in mended and (options := beside[near] or beside[far]):
            more.add(min(options, key=lambda at: ({*map(parts.of, ends[at])} != {*cut}, abs(cells[at].amount))))
            mended.add(near)
        if options and not beside[near]:  # each of these hides a cell anywhere, so look again first
            break
    return more


class _Parts:
    """Sets of nodes that no small cut can divide."""

    def __init__(self) -> None:
        self._parents: dict[Node, Node] = {}

    def of(self, node: Node) -> Node:
        while node in self._parents:
            parent = self._parents[node]
            self._parents[node] = self._parents.get(parent, parent)
            node = parent
        return node

    def join_across_large_cuts(self, edges: list[tuple[Node, Node, Set[str]]]) -> list[tuple[Node, Node]]:
        """Returns the pairs of parts that are still linked by few people."""
        while True:
            links: dict[frozenset[Node], tuple[tuple[Node, Node], set[str]]] = {}
            for first, second, people in edges:
                if (pair := (self.of(first), self.of(second)))[0] != pair[1]:
                    links.setdefault(frozenset(pair), (pair, set()))[1].update(people)
            large = [pair for pair, people in links.values() if not _is_few(people)]
            if not large:
                return [pair for pair, _ in links.values()]
            for first, second in large:
                if self.of(first) != self.of(second):
                    self._parents[self.of(first)] = self.of(second)
