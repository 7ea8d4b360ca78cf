"""The median of everyone else, for each owner of values, from one sort."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import TypeVar

K = TypeVar("K", bound=Hashable)


def medians_of_others(
    values: Sequence[float], owners: Sequence[K], fewest: int = 1
) -> dict[K, float]:
    """An owner is absent if the others have fewer than `fewest` values."""
    order = sorted(range(len(values)), key=values.__getitem__)
    own_ranks = defaultdict(list)
    for rank, position in enumerate(order):
        own_ranks[owners[position]].append(rank)

    def among_others(rank: int, skipped: list[int]) -> float:
        for own in skipped:
            rank += own <= rank
        return values[order[rank]]

    return {
        owner: (among_others((n - 1) // 2, ranks) + among_others(n // 2, ranks)) / 2
        for owner, ranks in own_ranks.items()
        if (n := len(values) - len(ranks)) >= fewest
    }
