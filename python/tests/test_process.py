"""What may happen to the process, and to Python."""

import concurrent.futures
import itertools
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
import unittest
from pathlib import Path

import josephus
from josephus import _process

posix_only = unittest.skipUnless(os.name == "posix", "needs signals and fork")


def pids():
    return {process._child.pid for process in _process._running}


def kill_all():
    for process in list(_process._running):
        process._child.kill()


def classic(n):
    return josephus.survivor(n, step=2)


def doubled_excess(n):
    return 2 * n - 2 ** n.bit_length()


def take(iterator, count):
    return list(itertools.islice(iterator, count))


def endless_call():
    josephus.survivor(1000, step=7, lives=10**12, method="simulate", max_work=10**30)


class Process(unittest.TestCase):
    def setUp(self):
        _process._stop_all()

    def test_one_process_answers_everything(self):
        classic(5)
        first = pids()
        self.assertRaises(ValueError, classic, 0)
        self.assertEqual(len(list(josephus.order(10**5))), 10**5)
        self.assertEqual(classic(41), 18)
        self.assertEqual((len(first), pids()), (1, first))

    def test_a_call_in_the_middle_of_an_order(self):
        self.assertEqual(take(map(classic, josephus.order(10**18)), 3), [0, 2, 2])

    def test_killed_while_idle(self):
        for _ in range(5):
            self.assertEqual(classic(41), 18)
            kill_all()

    def test_killed_during_a_call(self):
        with concurrent.futures.ThreadPoolExecutor() as pool:
            call = pool.submit(endless_call)
            while concurrent.futures.wait([call], timeout=0.2).not_done:
                kill_all()
        self.assertRaisesRegex(RuntimeError, "process ended", call.result)
        self.assertEqual(classic(41), 18)

    def test_killed_during_an_order(self):
        leaving = josephus.order(10**18, step=10, from_="2^2", count="4e5")
        got = take(leaving, 10)
        kill_all()
        self.assertEqual(got + list(leaving), list(range(39, 4_000_039, 10)))

    def test_abandoned_orders(self):
        for _ in range(3):
            next(josephus.order(10**18))
        self.assertEqual(pids(), set())

    def test_many_orders_at_once_share_few_processes(self):
        steps = range(10, 12 + _process.MAX_PAUSED)
        orders = [josephus.order(10**18, step=step) for step in steps]
        self.assertEqual(len(pids()), _process.MAX_PAUSED)
        for place, soldiers in enumerate(take(zip(*orders), 80_000), 1):
            self.assertEqual(soldiers, tuple(place * step - 1 for step in steps))

    def test_threads(self):
        with concurrent.futures.ThreadPoolExecutor(8) as pool:
            self.assertEqual(list(pool.map(classic, range(1, 500))), list(map(doubled_excess, range(1, 500))))

    def test_threads_may_share_an_order(self):
        with concurrent.futures.ThreadPoolExecutor(4) as pool:
            parts = pool.map(list, [josephus.order(200_000)] * 4)
        self.assertEqual(sorted(itertools.chain(*parts)), list(range(200_000)))

    def test_multiprocessing(self):
        classic(5)
        for method in multiprocessing.get_all_start_methods():
            with self.subTest(method), multiprocessing.get_context(method).Pool(2) as pool:
                self.assertEqual(pool.map(classic, range(1, 200)), list(map(doubled_excess, range(1, 200))))
                self.assertRaises(ValueError, pool.apply, classic, [0])
        self.assertEqual(classic(41), 18)

    @posix_only
    def test_an_order_goes_on_in_both_halves_of_a_fork(self):
        leaving = josephus.order(10**18, step=10)

        def read_on():
            self.assertEqual(take(leaving, 200_000), list(range(9, 2_000_000, 10)))

        child = multiprocessing.get_context("fork").Process(target=read_on)
        child.start()
        read_on()
        child.join()
        self.assertEqual(child.exitcode, 0)

    @posix_only
    def test_interrupt(self):
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        classic(5)
        with self.assertRaises(KeyboardInterrupt):
            threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
            endless_call()
        self.assertEqual(pids(), set())
        self.assertEqual(classic(41), 18)


@unittest.skipUnless(sys.platform == "linux", "needs /proc")
class Lifetime(unittest.TestCase):
    def check(self, script, kill):
        start = "import os, josephus, test_process as t; t.classic(5); print(*t.pids(), flush=True)\n"
        command = [sys.executable, "-B", "-c", start + script]
        with subprocess.Popen(
            command, cwd=Path(__file__).parent, stdin=subprocess.PIPE, stdout=subprocess.PIPE
        ) as user:
            pid = int(user.stdout.readline())
            if kill:
                time.sleep(0.3)
                self.assertTrue(self.is_alive(pid))
                user.kill()
            user.wait()
            deadline = time.monotonic() + 30
            while self.is_alive(pid) and time.monotonic() < deadline:
                time.sleep(0.02)
            if self.is_alive(pid):
                os.kill(pid, signal.SIGKILL)
                self.fail("the process outlived Python")

    @staticmethod
    def is_alive(pid):
        try:
            return ") Z " not in Path(f"/proc/{pid}/stat").read_text()
        except OSError:
            return False

    def test_python_ends_with_an_order_unread(self):
        self.check("kept = josephus.order(10**18)", kill=False)

    def test_python_is_killed_while_idle(self):
        self.check("input()", kill=True)

    def test_python_is_killed_during_a_call(self):
        self.check("t.endless_call()", kill=True)

    def test_a_fork_does_not_keep_the_process(self):
        self.check("os.fork(); os.read(0, 1)", kill=True)
