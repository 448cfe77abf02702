"""Python's values as the protocol has them, and back."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Mapping, Sequence
from typing import TypeVar, Union

from . import _integers

Json = Union[bool, int, str, list["Json"], dict[str, "Json"], None]
RawRow = dict[str, Union[bool, str, None]]
Row = dict[str, Union[int, str, None]]
T = TypeVar("T")


class NotAnIntegerError(TypeError, ValueError):
    """A float, say: a wrong type by Python's custom, and bad input by ours."""


def encode(keyword: str, value: object) -> Json:
    """Return the value of a keyword for a question."""
    if value is None or isinstance(value, (bool, str)):
        return value
    if type(value).__name__ in ("bool", "bool_"):  # NumPy's
        return bool(value)
    if isinstance(value, range):
        return _range_text(value)
    number = as_integer(value)
    if number is not None:
        return number if number.bit_length() <= _integers.SHORT_BITS else _integers.to_text(number)
    if isinstance(value, Mapping):
        return [{str(name): encode(keyword, values)} for name, values in value.items()]
    if is_collection(value) and isinstance(value, Iterable):
        return [encode(keyword, item) for item in value]
    raise NotAnIntegerError(
        f"{keyword}: a {type(value).__name__} is not an integer, and nothing is rounded; "
        'write one such as 10**18, or a string such as "1e18"'
    )


def given(**keywords: object) -> dict[str, object]:
    """Return the keywords that have a value."""
    return {keyword: value for keyword, value in keywords.items() if value is not None}


def as_integer(value: object) -> int | None:
    """Return a value as an int if it is an integer of any library, and otherwise None."""
    try:
        return int(operator.index(value))  # type: ignore[arg-type]
    except TypeError:
        return None


def is_collection(value: object) -> bool:
    """Tell whether a value holds several, rather than being one."""
    is_scalar = isinstance(value, (str, bytes)) or getattr(value, "ndim", None) == 0 or as_integer(value) is not None
    return isinstance(value, Iterable) and not is_scalar


def is_several(numbers: object) -> bool:
    """Tell whether numbers were given as a list or a range, even one of a single number."""
    return is_collection(numbers) or (isinstance(numbers, str) and ".." in numbers)


def one_or_all(answers: Sequence[T], several: bool) -> T | list[T]:
    """Return a list if several were asked about, and otherwise the one answer."""
    return list(answers) if several or len(answers) != 1 else answers[0]


def _range_text(numbers: range) -> Json:
    """Keep a range short, however many numbers it has."""
    if not numbers:
        return []
    parts = [numbers[0], numbers[-1]] if numbers.step == 1 else [numbers[0], numbers[-1], numbers.step]
    return "..".join(map(_integers.to_text, parts))


def decode_row(row: RawRow) -> Row:
    """Turn a row's numbers into ints. Other cells, such as the lives "inf", stay as they are."""
    return {
        column: _integers.from_text(cell) if isinstance(cell, str) and cell.lstrip("-").isdecimal() else cell
        for column, cell in row.items()
    }
