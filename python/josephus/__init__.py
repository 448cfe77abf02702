"""Exact answers to Josephus-type questions, at any size.

    >>> import josephus
    >>> josephus.survivor(41, step=3, one_based=True)
    31
    >>> list(josephus.order(["Ana", "Bo", "Cy"], step=2))
    ['Bo', 'Ana', 'Cy']

The first argument is the number of soldiers, or a sequence whose items are the soldiers.
Labels count from 0 unless one_based=True; places always count from 1.

The keywords are the flags of the josephus command, with underscores. The commonest are:

    step=3       hit every third soldier; a formula is a string, such as "2*i+1"
    hit=4        skip one soldier, and hit four in a row; skip=2 skips two
    lives=10     give everyone ten lives, or "inf"
    start=5      visit this soldier first
    pattern="UD" repeat a word of U (under: skip) and D (down: hit)

Bad input raises ValueError, an unknown keyword TypeError, and a game beyond reach LimitError.
"""

from ._client import LimitError, Note
from ._display import Explanation, Picture
from ._questions import cycles, draw, explain, order, survivor, table, when, who
from ._searches import Period, find_period, find_size, find_step

__all__ = [
    "Explanation",
    "LimitError",
    "Note",
    "Period",
    "Picture",
    "cycles",
    "draw",
    "explain",
    "find_period",
    "find_size",
    "find_step",
    "order",
    "survivor",
    "table",
    "when",
    "who",
]
