"""The keywords, for type checkers and editors. The program alone checks them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Literal, SupportsIndex, TypedDict, Union

Number = Union[SupportsIndex, str]
"""An integer, or a formula such as "2*i+1"."""

Numbers = Union[Number, Iterable[Number]]
"""A number, a range or a list."""

Variables = Union[Mapping[str, Numbers], str, Iterable[str]]
"""Each variable's name and values, or strings such as "k=1..9". The first changes slowest."""


class _Common(TypedDict, total=False):
    steps: Numbers
    rhyme: str
    opening: Numbers
    held: Numbers
    sieve: bool
    hit_first: bool
    pattern: str
    skips: Numbers
    spell: str
    on_last: bool
    lives_each: Numbers
    one_based: bool
    start: object
    reverse: bool
    line: bool
    verbose: bool
    method: Literal["auto", "simulate"]
    max_work: Number
    max_memory: Number


class Game(_Common, total=False):
    """The keywords of one game."""

    hit: Number
    skip: Number
    step: Number
    lives: Number


class Family(_Common, total=False):
    """The keywords of many games, where a number of the rule may be a list."""

    hit: Numbers
    skip: Numbers
    step: Numbers
    lives: Numbers


class Order(Game, total=False):
    from_: Number
    count: Number


class Table(Family, total=False):
    for_: Variables
    across: str
    who: Numbers
    when: Numbers
    last: Number
    restore: bool
    cycles: bool
    face_down: bool


class Drawing(Game, total=False):
    round: Numbers
    lap: Numbers
    visit: Numbers
    columns: Number
    width: str
    no_title: bool


class StepSearch(Game, total=False):
    place: Number
    spare: object
    order: object
    any_lives: bool
    min: Number
    max: Number


class SizeSearch(Family, total=False):
    survivor: Numbers
    place: Number
