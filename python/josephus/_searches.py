"""The questions asked backwards."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple, TypeVar, cast, overload

from . import _client, _soldiers, _values
from ._keywords import Family, Game, Number, Numbers, SizeSearch, StepSearch, Variables
from ._values import Row

if TYPE_CHECKING:
    from typing_extensions import Unpack

T = TypeVar("T")


class Period(NamedTuple):
    """How the survivor repeats as the lives grow: the least period, and the least lives from which it holds."""

    period: int
    from_: int


Period.__module__ = "josephus"


@overload
def find_step(n: Numbers, *, for_: Variables, survivor: Numbers = ..., **rule: Unpack[StepSearch]) -> list[Row]: ...
@overload
def find_step(n: Number | Sequence[object], *, survivor: Number = ..., **rule: Unpack[StepSearch]) -> int | None: ...
@overload
def find_step(n: Number, *, survivor: Iterable[Number], **rule: Unpack[StepSearch]) -> list[int | None]: ...
@overload
def find_step(n: Sequence[T], *, survivor: list[T], **rule: Unpack[StepSearch]) -> list[int | None]: ...
@overload
def find_step(n: Sequence[T], *, survivor: T, **rule: Unpack[StepSearch]) -> int | None: ...
def find_step(
    n: object, *, for_: Variables | None = None, survivor: object = None, **rule: Unpack[StepSearch]
) -> object:
    """Return the least step that reaches a goal, or None if there is none.

    survivor=X saves a soldier, or with place=P makes that soldier leave there; a list of
    soldiers gives a list of steps. spare=XS leaves exactly those till last, and order=XS
    removes those first, in that order. With for_ there is a dict for each game, as in table.

    >>> find_step(26, spare=range(13))
    2504881
    """
    keywords = {**rule, "for_": for_, "survivor": survivor}
    game = _soldiers.read(n, keywords) if for_ is None else _soldiers.Numbered(n, keywords)
    question = game.question("find_step")
    rows = _client.rows(question)
    has_many_sizes = isinstance(n, str) and (".." in n or len({row["n"] for row in rows}) > 1)
    if _is_family(for_, rule, rows) or has_many_sizes:
        return rows
    if rows and "soldier" in rows[0]:
        return [row["step"] for row in rows]
    return rows[0]["step"] if rows else None


@overload
def find_size(n: Numbers, *, for_: None = None, **rule: Unpack[SizeSearch]) -> list[int]: ...
@overload
def find_size(n: Numbers, *, for_: Variables, **rule: Unpack[SizeSearch]) -> list[Row]: ...
def find_size(n: Numbers, *, for_: Variables | None = None, **rule: Unpack[SizeSearch]) -> object:
    """Return the sizes among n at which one of the soldiers survivor=XS survives, or leaves at place=P.

    With for_, or a list for a number of the rule, there is a dict for each game, as in table.

    >>> find_size(range(1, 100), step=3, survivor="n", one_based=True)
    [1, 2, 13, 20, 46]
    """
    rows = _client.rows(_soldiers.Numbered(n, rule).question("find_size", for_=for_))
    if _is_family(for_, rule, rows):
        return rows
    return [row["n"] for row in rows]


@overload
def find_period(n: Number, *, for_: None = None, **rule: Unpack[Game]) -> Period: ...
@overload
def find_period(n: Numbers, *, for_: Variables | None = None, **rule: Unpack[Family]) -> list[Row]: ...
def find_period(n: Numbers, *, for_: Variables | None = None, **rule: Unpack[Family]) -> Period | list[Row]:
    """Return the least period of the survivor in the lives, and the least lives from which it holds.

    With for_, or a list for n or a number of the rule, there is a dict for each game, as in table.

    >>> find_period(424, hit=5)
    Period(period=1215, from_=2346)
    """
    rows = _client.rows(_soldiers.Numbered(n, rule).question("find_period", for_=for_))
    if _is_family(for_, rule, rows) or _values.is_several(n) or len(rows) != 1:
        return rows
    return Period(cast("int", rows[0]["period"]), cast("int", rows[0]["from"]))


def _is_family(for_: Variables | None, rule: Mapping[str, object], rows: list[Row]) -> bool:
    """Tell whether the games differ in more than n, so that an answer alone would not say which game it is of."""
    has_list = any(_values.is_several(rule.get(number)) for number in ("hit", "skip", "step", "lives"))
    has_column = bool(rows) and not rule.keys().isdisjoint(rows[0])  # as from the string "2,3"
    return for_ is not None or has_list or has_column
