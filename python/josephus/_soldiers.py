"""The first argument of a question: a number of soldiers, or the soldiers themselves."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Mapping, Sequence, Sized

from . import _values

# These keywords hold soldiers.
SOLDIER_KEYWORDS = ("start", "survivor", "spare", "order")
# The functions set these keys themselves, and what they return depends on them.
RESERVED_KEYS = frozenset(("ask", "n", "names", "subjects", "format", "explain", "explain_all"))


class Numbered:
    """Soldiers who are their labels. The program knows no others."""

    def __init__(self, size: object, options: Mapping[str, object]) -> None:
        for keyword in RESERVED_KEYS.intersection(options):
            advice = {"explain": "; use josephus.explain", "names": "; give the names in place of n"}
            raise TypeError(f'there is no keyword "{keyword}" here{advice.get(keyword, "")}')
        self._size = size
        self._options = options

    def question(self, ask: str, **more: object) -> dict[str, _values.Json]:
        """Return a question about these soldiers, with the user's keywords."""
        question = {"ask": ask, "n": self._size, **self._options, **more}
        return {key: _values.encode(key, value) for key, value in question.items()}

    def names(self) -> dict[str, object]:
        """Return what a question adds so that explanations and pictures name the soldiers."""
        return {}

    def is_several(self, soldiers: object) -> bool:
        return _values.is_several(soldiers)

    def labels(self, keyword: str, soldiers: object) -> object:
        """Return the label of one soldier, or the labels of several."""
        return soldiers

    def soldier(self, label: int) -> object:
        return label


class Listed(Numbered):
    """The items of a sequence. The program is asked about their labels."""

    def __init__(self, items: Iterable[object], options: Mapping[str, object]) -> None:
        self._first = 1 if options.get("one_based") else 0
        if isinstance(items, range):
            self._items: Sequence[object] = items
            size = items.index(items[-1]) + 1 if items else 0  # len fails above 2^63
        else:
            self._items = list(items)  # a copy, since an order outlives its call
            size = len(self._items)
        labelled = {key: self.labels(key, options[key]) for key in SOLDIER_KEYWORDS if options.get(key) is not None}
        super().__init__(size, {**options, **labelled, "one_based": self._first == 1})

    def names(self) -> dict[str, object]:
        most = 5_000_000  # as in a file of names
        if isinstance(self._items, range) and self._items[most:]:
            raise ValueError(f"only a range of up to {most} soldiers can be shown by name; give their number")
        return {"n": None, "names": [str(item) for item in self._items]}

    def is_several(self, soldiers: object) -> bool:
        return _values.is_collection(soldiers) and not self._positions(soldiers)

    def labels(self, keyword: str, soldiers: object) -> object:
        if self.is_several(soldiers) and isinstance(soldiers, Iterable):
            return [self._label(keyword, soldier) for soldier in soldiers]
        return self._label(keyword, soldiers)

    def soldier(self, label: int) -> object:
        return self._items[label - self._first]

    def _label(self, keyword: str, soldier: object) -> int:
        positions = self._positions(soldier)
        if len(positions) == 1:
            return positions[0] + self._first
        where = f"stands at both index {positions[0]} and index {positions[1]}" if positions else "is not among them"
        raise ValueError(f"{keyword}: the soldiers are the items of the sequence, and {soldier!r} {where}")

    def _positions(self, soldier: object) -> list[int]:
        if isinstance(self._items, range):
            number = _values.as_integer(soldier)
            return [self._items.index(number)] if number is not None and number in self._items else []
        try:
            return self._index.get(soldier, [])
        except TypeError:  # something has no hash
            return [
                position
                for position, item in enumerate(self._items)
                if item is soldier or (type(item) is type(soldier) and item == soldier)
            ]

    @functools.cached_property
    def _index(self) -> dict[object, list[int]]:
        index: dict[object, list[int]] = {}
        for position, item in enumerate(self._items):
            index.setdefault(item, []).append(position)
        return index


def read(soldiers: object, options: Mapping[str, object]) -> Numbered:
    """Tell a number of soldiers from a sequence of them. A string is a formula if it has a digit."""
    if isinstance(soldiers, str):
        is_number = any(map(str.isdigit, soldiers))
    else:
        is_number = not isinstance(soldiers, bytes) and not _values.is_collection(soldiers)
    if is_number:
        return Numbered(soldiers, options)
    is_sequence = isinstance(soldiers, Sized) and hasattr(soldiers, "__getitem__") and not isinstance(soldiers, Mapping)
    if is_sequence and isinstance(soldiers, Iterable):
        return Listed(soldiers, options)
    raise _values.NotAnIntegerError(f"n: a {type(soldiers).__name__} is neither an integer nor a sequence; give a list")
