"""The questions about one game, and tables of many."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Literal, TypeVar, overload

from . import _client, _order, _soldiers, _values
from ._display import Explanation, Picture
from ._keywords import Drawing, Game, Number, Numbers, Order, Table
from ._values import Row

if TYPE_CHECKING:
    from typing_extensions import Unpack

T = TypeVar("T")


@overload
def survivor(n: Number, *, last: None = None, **rule: Unpack[Game]) -> int: ...
@overload
def survivor(n: Number, *, last: Number, **rule: Unpack[Game]) -> list[int]: ...
@overload
def survivor(n: Sequence[T], *, last: None = None, **rule: Unpack[Game]) -> T: ...
@overload
def survivor(n: Sequence[T], *, last: Number, **rule: Unpack[Game]) -> list[T]: ...
def survivor(n: object, *, last: Number | None = None, **rule: Unpack[Game]) -> object:
    """Return the last of n soldiers, or with last=M a list of the last M in leaving order.

    >>> survivor(41, step=3, one_based=True)
    31
    """
    game = _soldiers.read(n, rule)
    found = [game.soldier(label) for label in _client.numbers(game.question("survivor", last=last))]
    return found[0] if last is None else found


@overload
def order(n: Number, **rule: Unpack[Order]) -> Iterator[int]: ...
@overload
def order(n: Sequence[T], **rule: Unpack[Order]) -> Iterator[T]: ...
def order(n: object, **rule: Unpack[Order]) -> Iterator[object]:
    """Return a lazy iterator over the soldiers as they leave, the survivor last.

    from_=P begins at place P, and count=C gives at most C soldiers.

    >>> list(order(7, step=3))
    [2, 5, 1, 6, 4, 0, 3]
    """
    game = _soldiers.read(n, rule)
    return map(game.soldier, _order.Labels(game.question("order", format="text")))


@overload
def who(n: Number, place: Number, **rule: Unpack[Game]) -> int: ...
@overload
def who(n: Number, place: Iterable[Number], **rule: Unpack[Game]) -> list[int]: ...
@overload
def who(n: Sequence[T], place: Number, **rule: Unpack[Game]) -> T: ...
@overload
def who(n: Sequence[T], place: Iterable[Number], **rule: Unpack[Game]) -> list[T]: ...
def who(n: object, place: Numbers, **rule: Unpack[Game]) -> object:
    """Return the soldier who leaves at a place, from 1, or a list for a list of places.

    >>> who(41, 10, step=3)
    29
    """
    game = _soldiers.read(n, rule)
    labels = _client.numbers(game.question("who", subjects=_values.encode("place", place)))
    return _values.one_or_all([game.soldier(label) for label in labels], _values.is_several(place))


@overload
def when(n: Number, soldier: Number, *, clock: bool = False, **rule: Unpack[Game]) -> int: ...
@overload
def when(n: Number, soldier: Iterable[Number], *, clock: bool = False, **rule: Unpack[Game]) -> list[int]: ...
@overload
def when(n: Sequence[T], soldier: list[T], *, clock: bool = False, **rule: Unpack[Game]) -> list[int]: ...
@overload
def when(n: Sequence[T], soldier: T, *, clock: bool = False, **rule: Unpack[Game]) -> int: ...
def when(n: object, soldier: object, *, clock: bool = False, **rule: Unpack[Game]) -> int | list[int]:
    """Return the place, from 1, at which a soldier leaves, or a list for a list of soldiers.

    clock=True gives the visit on which the soldier leaves instead.

    >>> when(52, 28, hit=3)
    45
    """
    game = _soldiers.read(n, rule)
    labels = _values.encode("soldier", game.labels("soldier", soldier))
    places = _client.numbers(game.question("when", subjects=labels, clock=clock))
    return _values.one_or_all(places, game.is_several(soldier))


@overload
def cycles(
    n: Number | Sequence[T], *, restore: Literal[True], face_down: bool = False, **rule: Unpack[Game]
) -> int: ...
@overload
def cycles(n: Number, *, face_down: bool = False, **rule: Unpack[Game]) -> list[list[int]]: ...
@overload
def cycles(n: Sequence[T], *, face_down: bool = False, **rule: Unpack[Game]) -> list[list[T]]: ...
def cycles(n: object, *, restore: bool = False, face_down: bool = False, **rule: Unpack[Game]) -> object:
    """Return the cycles of the permutation that takes the j-th soldier to the j-th who leaves.

    restore=True gives the number of deals that bring a deck back to its first order instead.
    face_down=True deals onto a pile, which reverses each deal.

    >>> cycles(7, step=3)
    [[0, 2, 1, 5], [3, 6], [4]]
    """
    game = _soldiers.read(n, rule)
    question = game.question("cycles", restore=bool(restore), face_down=face_down)
    if restore:
        return _client.numbers(question)[0]
    lines = _client.text({**question, "format": "text"}).splitlines()
    return [[game.soldier(int(label)) for label in line.split()] for line in lines]


@overload
def table(n: Numbers, *, format: None = None, **rule: Unpack[Table]) -> list[Row]: ...
@overload
def table(n: Numbers, *, format: str, **rule: Unpack[Table]) -> str: ...
def table(n: Numbers, *, format: str | None = None, **rule: Unpack[Table]) -> list[Row] | str:
    """Return a dict for each game, with n, each parameter that varies, and the survivor.

    n, hit, skip, step and lives may be lists or ranges. for_={"k": range(1, 9)} gives a variable
    for formulas, and across="hit" a column for each value. who, when, last, restore and cycles ask
    other questions. With format="latex", "markdown", "bfile", "csv" or "text" the table is a string.

    >>> table([13, 14], hit=4)
    [{'n': 13, 'survivor': 10}, {'n': 14, 'survivor': 5}]
    """
    question = _soldiers.Numbered(n, rule).question("table", format=format)
    return _client.rows(question) if format is None else _client.text(question)


def explain(
    n: Number | Sequence[object],
    *,
    who: Numbers | None = None,
    when: object = None,
    clock: bool | None = None,
    order: object = None,
    period: bool = False,
    explain_all: bool = False,
    **rule: Unpack[Game],
) -> Explanation:
    """Return the working for the survivor, as a string that a notebook typesets.

    who=P explains who leaves at a place instead, when=X when a soldier leaves, order=XS
    the step that removes those first, and period=True how the survivor repeats with the lives.
    explain_all=True leaves out no laps or digits.
    """
    game = _soldiers.read(n, {**rule, **_values.given(order=order, clock=clock)})
    asked = {"who": who, "when": when, "find_step": order, "find_period": period or None}
    ask, *others = [ask for ask, value in asked.items() if value is not None] or ["survivor"]
    if others:
        raise ValueError("who, when, order and period contradict each other: there is one question at a time")
    subjects = _values.encode(ask, who if when is None else game.labels("when", when))
    extent = "explain_all" if explain_all else "explain"
    return Explanation._ask(game.question(ask, subjects=subjects, **{extent: True}, **game.names()))


def draw(
    n: Number | Sequence[object], *, output: str | os.PathLike[str] | None = None, **rule: Unpack[Drawing]
) -> Picture:
    """Return a picture of the game's end, or of the moments that round, lap or visit choose.

    It is a string of SVG, which a notebook shows. output="game.pdf" also writes it to a
    file: .svg, .png, .pdf or .tex.
    """
    game = _soldiers.read(n, rule)
    question = game.question("draw", **game.names())
    if output is not None:
        _client.text({**question, "output": os.path.abspath(output)})
    return Picture(_client.text(question))
