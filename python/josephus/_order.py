"""The lazy order, which survives the loss of its process."""

from __future__ import annotations

import itertools
import threading
from collections.abc import Iterator

from . import _client, _integers
from ._client import Question
from ._process import ProcessEndedError, ProcessTakenError


class Labels(Iterator[int]):
    """The labels of an order. Threads may share it, which they could not do with a generator."""

    def __init__(self, question: Question) -> None:
        batches = _batches(question)
        first = next(batches, [])  # now, so that bad input raises an error at the call
        self._labels = itertools.chain(first, itertools.chain.from_iterable(batches))
        self._reading = threading.Lock()

    def __next__(self) -> int:
        with self._reading:
            return next(self._labels)


def _batches(question: Question) -> Iterator[list[int]]:
    """Yield the labels of an order in batches. If its process is lost, another goes on from there."""
    given = 0
    while True:
        given_before = given
        # The last label is asked for again, since there may be no place after it.
        repeated = min(given, 1)
        try:
            with _client.answer(_skipping(question, given - repeated), may_pause=True) as lines:
                for line in lines:
                    if "text" in line:
                        labels = line["text"].split()[repeated:]
                        given, repeated = given + len(labels), 0
                        yield list(map(_integers.from_text, labels))
                    _client.raise_refusal(line, [])
            return
        except ProcessTakenError:
            continue
        except ProcessEndedError:
            if given == given_before:
                raise


def _skipping(question: Question, places: int) -> Question:
    """Return an order's question without its first so many places."""
    if places == 0:
        return question
    first, count = question.get("from_") or 1, question.get("count")
    return {**question, "from_": f"({first})+{places}", "count": count and f"({count})-{places}"}
