"""Pairs the items of two sequences, keeping their order: by identity first, then by similarity."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

T = TypeVar("T")

# Positions in the old and the new sequence; None on the side that lacks the item.
Pair = tuple[int | None, int | None]
_Match = tuple[int, int]

_LEAST_SIMILARITY = 0.5
# How far from the diagonal a similar item is looked for, so that a long listing does not take quadratic time.
_REACH = 60


@dataclass(frozen=True)
class Traits:
    kind: Hashable  # only items of one kind are paired
    identity: Hashable  # None if the item has none; it may repeat
    words: frozenset[Hashable]
    is_landmark: bool = False  # its identity is settled before any other


_Key = Callable[[Traits], Hashable]
_KEYS: tuple[_Key, ...] = (
    lambda item: (item.kind, item.identity) if item.is_landmark else None,
    lambda item: None if item.identity is None else (item.kind, item.identity),
    lambda item: item,
)


def align(old: Sequence[Traits], new: Sequence[Traits]) -> list[Pair]:
    """Every position of both sequences once, in order; between two matches, the removed come before the added."""
    pairs: list[Pair] = []
    next_old = next_new = 0
    for i, j in [*_matches(old, new, range(len(old)), range(len(new))), (len(old), len(new))]:
        pairs += [(removed, None) for removed in range(next_old, i)]
        pairs += [(None, added) for added in range(next_new, j)]
        pairs.append((i, j))
        next_old, next_new = i + 1, j + 1
    return pairs[:-1]


def paired(old: Sequence[T], new: Sequence[T], pairs: Sequence[Pair]) -> list[tuple[T | None, T | None]]:
    return [(None if i is None else old[i], None if j is None else new[j]) for i, j in pairs]


def _matches(old: Sequence[Traits], new: Sequence[Traits], left: range, right: range) -> Iterator[_Match]:
    """Items whose key is unique on both sides split the rest into gaps, within which more keys become unique."""
    if not left or not right:
        return
    for key in _KEYS:
        before, after = _unique(old, left, key), _unique(new, right, key)
        if anchors := _in_order([(i, after[name]) for name, i in before.items() if name in after]):
            start_old, start_new = left.start, right.start
            for i, j in anchors:
                yield from _matches(old, new, range(start_old, i), range(start_new, j))
                yield i, j
                start_old, start_new = i + 1, j + 1
            yield from _matches(old, new, range(start_old, left.stop), range(start_new, right.stop))
            return
    yield from _most_similar(old, new, left, right)


def _unique(items: Sequence[Traits], positions: range, key: _Key) -> dict[Hashable, int]:
    names = [key(items[position]) for position in positions]
    counts = Counter(names)
    return {name: at for name, at in zip(names, positions, strict=True) if name is not None and counts[name] == 1}


def _in_order(matches: Sequence[_Match]) -> list[_Match]:
    return _heaviest_chain([(match, 1.0) for match in matches])


def _most_similar(old: Sequence[Traits], new: Sequence[Traits], left: range, right: range) -> list[_Match]:
    surplus = len(right) - len(left)
    candidates = []
    for offset, i in enumerate(left):
        near = right[max(offset + min(surplus, 0) - _REACH, 0) : offset + max(surplus, 0) + _REACH + 1]
        candidates += [((i, j), score) for j in reversed(near) if (score := _score(old[i], new[j]))]
    return _heaviest_chain(candidates)


def _score(old: Traits, new: Traits) -> float:
    """Dice's coefficient of the words, plus one for the same identity; zero for items that must not be paired."""
    if old.kind != new.kind:
        return 0.0
    size = len(old.words) + len(new.words)
    similarity = 2 * len(old.words & new.words) / size if size else 1.0
    if old.identity is not None and old.identity == new.identity:
        return 1 + similarity
    return similarity if similarity >= _LEAST_SIMILARITY else 0.0


def _heaviest_chain(candidates: Sequence[tuple[_Match, float]]) -> list[_Match]:
    """The matches of greatest total weight that rise on both sides. They come by rising old, then falling new."""
    # The best chain that ends at each new position, kept only if it outweighs all that end earlier.
    ends: list[int] = []
    chains: list[tuple[float, int]] = []
    previous: list[int] = []
    for index, ((_, j), weight) in enumerate(candidates):
        start = stop = bisect_left(ends, j)
        total, last = chains[start - 1] if start else (0.0, -1)
        total += weight
        previous.append(last)
        if start < len(ends) and ends[start] == j and chains[start][0] >= total:
            continue
        while stop < len(ends) and chains[stop][0] <= total:
            stop += 1
        ends[start:stop], chains[start:stop] = [j], [(total, index)]
    chain = []
    index = chains[-1][1] if chains else -1
    while index >= 0:
        chain.append(candidates[index][0])
        index = previous[index]
    return chain[::-1]
