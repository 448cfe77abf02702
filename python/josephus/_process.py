"""The josephus process, and the lines that go to and from it.

One process answers every question, unless it is busy with another thread's or with an order
that has been left half read. A further one is then started, so no call waits for another.
"""

from __future__ import annotations

import atexit
import contextlib
import csv
import functools
import io
import json
import os
import shutil
import subprocess
import sys
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import TypedDict

from ._values import RawRow

PROGRAM = "josephus.exe" if sys.platform == "win32" else "josephus"
MAX_IDLE = (os.cpu_count() or 1) + 4
MAX_PAUSED = 4


class Failure(TypedDict, total=False):
    kind: str
    message: str
    max_work: str
    max_memory: str


class Line(TypedDict, total=False):
    """One line of an answer."""

    rows: list[RawRow]
    text: str
    notes: list[str]
    error: Failure
    more: bool


class ProcessEndedError(RuntimeError):
    """The process was killed, or has crashed."""


class ProcessTakenError(Exception):
    """The process was taken away while it was paused."""


@functools.cache
def find_program() -> str:
    """Return the program that was installed with this module, or else the one on the PATH."""
    packages = Path(__file__).absolute().parent.parent
    # Under pip's --target the record is wrong, and the program is in bin.
    candidates = [packages / "bin" / PROGRAM]
    for record in packages.glob("josephus-*.dist-info/RECORD"):
        files = csv.reader(record.read_text(encoding="utf-8").splitlines())
        candidates += [packages / file[0] for file in files if file and Path(file[0]).name == PROGRAM]
    program = next((str(path) for path in candidates if path.is_file()), None) or shutil.which(PROGRAM)
    if program is None:
        raise RuntimeError("the josephus program is missing; install the package again with pip")
    return os.path.abspath(program)


class Process:
    """A running `josephus pipe`, which has one user at a time."""

    def __init__(self) -> None:
        # In a group of its own it gets no Ctrl-C from the terminal, which may be meant for other work.
        if sys.platform == "win32":
            flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
        else:
            flags = 0
        with _starting:
            self._child = subprocess.Popen(
                [find_program(), "pipe"],
                bufsize=0,  # a buffer has a lock, which a fork could copy while it is held
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                cwd=os.path.abspath(os.sep),
                start_new_session=True,
                creationflags=flags,
            )
            _running.add(self)
        assert isinstance(self._child.stdin, io.FileIO)
        assert isinstance(self._child.stdout, io.FileIO)
        self._questions, self._answers = self._child.stdin, self._child.stdout
        self._lines = io.BufferedReader(self._answers)

    def ask(self, question: bytes) -> Line:
        """Send a question, and return the first line of its answer."""
        unsent = memoryview(question)
        try:
            while unsent and self._child.poll() is None:
                unsent = unsent[self._questions.write(unsent) :]
        except OSError as error:
            raise self._ended() from error
        return self.read()

    def read(self) -> Line:
        """Return the next line of the answer."""
        text = self._lines.readline()
        if not text.endswith(b"\n"):
            raise self._ended()
        line: Line = json.loads(text)
        return line

    def _ended(self) -> ProcessEndedError:
        self.stop()
        return ProcessEndedError(f"the josephus process ended with status {self._child.returncode} before its answer")

    def release(self) -> None:
        """Keep the process for a later question. Its answer must have been read to the end."""
        if len(_idle) < MAX_IDLE:
            _idle.append(self)
        else:
            self.stop()

    def stop(self) -> None:
        self._child.kill()
        self._child.wait()
        self.disown()

    def disown(self) -> None:
        """Close the pipes, and leave the process to whoever else has them."""
        self._questions.close()
        self._answers.close()
        self._child.poll()  # in a forked copy this marks it as ended, so that no signal is ever sent
        _running.discard(self)


_running: set[Process] = set()
# Whoever takes a process out of one of these lists has it alone, so they need no lock.
_idle: list[Process] = []
_paused: list[Process] = []
# A fork must not copy pipes that are not yet in _running, as nothing would close them.
_starting = threading.Lock()


def start(question: bytes) -> tuple[Process, Line]:
    """Ask a process that is free, and return it with the first line of its answer."""
    while True:
        try:
            process, is_new = _idle.pop(), False
        except IndexError:
            process, is_new = Process(), True
        try:
            return process, process.ask(question)
        except ProcessEndedError:
            # One that was killed while idle says nothing about this question.
            if is_new:
                raise
        except BaseException:
            process.stop()
            raise


@contextlib.contextmanager
def paused(process: Process) -> Iterator[None]:
    """Let a process wait in the middle of an answer. A fork, or too many others waiting, takes it away."""
    _paused.append(process)
    if len(_paused) > MAX_PAUSED:
        with contextlib.suppress(IndexError):  # other threads have taken them all
            _paused.pop(0).stop()
    try:
        yield
    finally:
        try:
            _paused.remove(process)
            is_kept = True
        except ValueError:
            is_kept = False
    if not is_kept:
        raise ProcessTakenError


def _forget_all() -> list[Process]:
    _idle.clear()
    _paused.clear()
    return list(_running)


@atexit.register
def _stop_all() -> None:
    for process in _forget_all():
        process.stop()


def _disown_all() -> None:
    _starting.release()
    for process in _forget_all():
        process.disown()


if sys.platform != "win32":
    os.register_at_fork(before=_starting.acquire, after_in_parent=_starting.release, after_in_child=_disown_all)
