"""What a type checker sees. Mypy checks this file, which is never run."""

from collections.abc import Iterator
from typing import Optional

from typing_extensions import assert_type

import josephus

names = ["Ana", "Bo", "Cy"]
assert_type(josephus.survivor(41, step=3, one_based=True), int)
assert_type(josephus.survivor("1e40", last=2), list[int])
assert_type(josephus.survivor(names, start="Bo"), str)
assert_type(josephus.order(10**18, step="i+1", from_=5), Iterator[int])
assert_type(josephus.order(names), Iterator[str])
assert_type(josephus.who(41, 10), int)
assert_type(josephus.who(names, range(1, 3)), list[str])
assert_type(josephus.when(52, [28, 16]), list[int])
assert_type(josephus.when(names, "Bo"), int)
assert_type(josephus.when(names, ["Bo"]), list[int])
assert_type(josephus.cycles(names), list[list[str]])
assert_type(josephus.cycles(7, restore=True), int)
assert_type(josephus.table("2*k", for_={"k": range(1, 9)}, lives=[1, 2], format="latex"), str)
assert_type(josephus.find_step(26, spare=range(13)), Optional[int])
assert_type(josephus.find_step(13, survivor=[0, 1]), list[Optional[int]])
assert_type(josephus.find_size(range(1, 99), survivor="n-1"), list[int])
assert_type(josephus.find_period(424, hit=5).period, int)
assert_type(josephus.explain(100).latex, str)

# Strict mypy fails if either of these is not an error.
josephus.survivor(41, step=2.5)  # type: ignore[call-overload]
josephus.survivor(41, stepp=3)  # type: ignore[call-overload]
