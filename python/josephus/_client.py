"""Questions and their answers: rows or text, with notes as warnings and refusals as exceptions."""

from __future__ import annotations

import contextlib
import json
import sys
import warnings
from collections.abc import Generator, Mapping
from types import FrameType

from . import _integers, _process, _values
from ._process import Failure, Line
from ._values import Json, Row

Question = Mapping[str, Json]


class LimitError(Exception):
    """A valid question that lies beyond a limit.

    max_work and max_memory are the values of those keywords that would do, or None
    where the budget sufficed or no amount is known. Of a table, rows has all that was
    answered, with None for each answer beyond reach.
    """

    __module__ = "josephus"

    max_work: int | None = None
    max_memory: int | None = None
    rows: list[Row]


class Note(UserWarning):
    """Says that a valid question may not mean what was intended."""

    __module__ = "josephus"


def rows(question: Question) -> list[Row]:
    """Return the rows of an answer. A search that finds nothing has none, or has None in them."""
    found: list[Row] = []
    with answer(question) as lines:
        for line in lines:
            found += map(_values.decode_row, line.get("rows", ()))
            raise_refusal(line, found)
    return found


def numbers(question: Question) -> list[int]:
    """Return the answers alone, without the other columns."""
    return list(map(_integers.from_text, text({**question, "format": "text"}).split()))


def text(question: Question) -> str:
    """Return an answer that is text. If a search finds nothing and prints nothing, the text says why."""
    parts = []
    with answer(question) as lines:
        for line in lines:
            parts.append(line.get("text", ""))
            raise_refusal(line, [])
    return "".join(parts) or line.get("error", {}).get("message", "")


def answer(question: Question, may_pause: bool = False) -> contextlib.closing[Generator[Line, None, None]]:
    """Return the lines of an answer. To leave them early, as after Ctrl-C, stops the process."""
    return contextlib.closing(_lines(question, may_pause))


def _lines(question: Question, may_pause: bool) -> Generator[Line, None, None]:
    process, line = _process.start(json.dumps(question).encode() + b"\n")
    try:
        while line.get("more"):
            _warn(line)
            with _process.paused(process) if may_pause and "text" in line else contextlib.nullcontext():
                yield line
            line = process.read()
    except BaseException:
        process.stop()
        raise
    process.release()
    _warn(line)
    yield line


def _warn(line: Line) -> None:
    for note in line.get("notes", ()):
        warnings.warn(note, Note, stacklevel=_depth_of_caller())


def raise_refusal(line: Line, answered: list[Row]) -> None:
    failure = line.get("error")
    if failure is not None and failure["kind"] != "not_found":
        raise _exception(failure, answered)


def _exception(failure: Failure, answered: list[Row]) -> Exception:
    if failure["kind"] != "limit":
        kinds = {"invalid": ValueError, "unknown_key": TypeError}
        return kinds.get(failure["kind"], RuntimeError)(failure["message"])
    error = LimitError(failure["message"])
    error.rows = answered
    if "max_work" in failure:
        error.max_work = _integers.from_text(failure["max_work"])
    if "max_memory" in failure:
        error.max_memory = _integers.from_text(failure["max_memory"])
    return error


def _depth_of_caller() -> int:
    """Return the stacklevel at which a warning points to the user's own line."""
    frame: FrameType | None = sys._getframe(1)
    depth = 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, depth = frame.f_back, depth + 1
    return depth
