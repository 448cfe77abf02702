"""Integers of every kind and length, bad input, and notes."""

import decimal
import fractions
import os
import pickle
import random
import sys
import tempfile
import unittest
import warnings
from pathlib import Path

import josephus
from josephus import _integers


class Integers(unittest.TestCase):
    def test_text(self):
        generator = random.Random(1)
        for bits in (1, 64, 1899, 1900, 1901, 1994, 3801, 20_000, 100_001):
            for value in (generator.getrandbits(bits), 2**bits, 2**bits - 1, -(2**bits), 10 ** (bits // 3) + 1):
                text = str(decimal.Decimal(value))
                self.assertEqual(_integers.to_text(value), text)
                self.assertTrue(_integers.from_text(text) == value, bits)

    def test_the_limit_on_digits_is_left_alone(self):
        has_limit = hasattr(sys, "set_int_max_str_digits")
        if has_limit:
            self.addCleanup(sys.set_int_max_str_digits, sys.get_int_max_str_digits())
            sys.set_int_max_str_digits(640)
        n = 3**100_000
        survivor = 2 * n - 2 ** n.bit_length()
        self.assertTrue(josephus.survivor(n) == survivor)
        self.assertTrue(list(josephus.order(n, from_=n)) == [survivor])
        self.assertTrue(josephus.table(range(n, n + 1)) == [{"n": n, "survivor": survivor}])
        self.assertEqual(josephus.who(7, 1, steps=[-n]), josephus.who(7, 1, steps=[-(n % 7) - 7]))
        self.assertTrue(not has_limit or sys.get_int_max_str_digits() == 640)

    def test_anything_with_an_index(self):
        class Three:
            def __index__(self):
                return 3

        self.assertEqual(list(josephus.order(Three(), steps=[Three()], from_=Three())), [1])

    def test_other_numbers_are_refused(self):
        for value in (3.0, float("inf"), fractions.Fraction(3), decimal.Decimal(3), 3j, b"3"):
            for kind in (ValueError, TypeError):
                with self.subTest(value), self.assertRaisesRegex(kind, "^step: .* is not an integer"):
                    josephus.survivor(41, step=value)
        self.assertRaisesRegex(ValueError, "^n: ", josephus.survivor, 1e3)
        self.assertRaisesRegex(ValueError, "^place: ", josephus.who, 41, [1, 2.0])


class Errors(unittest.TestCase):
    def test_bad_input(self):
        for message, call in [
            ("at least 1", lambda: josephus.order(0)),
            ("at least 1", lambda: josephus.survivor([])),
            ("not -3", lambda: josephus.survivor(-3)),
            ("neither an integer nor a sequence", lambda: josephus.survivor({1, 2})),
            ("^step and hit contradict", lambda: josephus.survivor(5, step=2, hit=2)),
            ("^lives_each", lambda: josephus.survivor(5, lives_each=[1, 2])),
            ("^from_", lambda: josephus.order(5, from_=6)),
            ("^step", lambda: josephus.survivor(5, step=[1, 500])),
            ("empty", lambda: josephus.table(range(0))),
            ("survivor.* is missing", lambda: josephus.find_step(5)),
            ("survivor.* is missing", lambda: josephus.find_size(5)),
            ("no soldier 9", lambda: josephus.find_step(5, survivor=[0, 9, 1])),
            ("'Di' is not among", lambda: josephus.when(["Ana", "Bo"], "Di")),
            ("index 0 and index 2", lambda: josephus.survivor(["Ana", "Bo", "Ana"], start="Ana")),
            ("one question at a time", lambda: josephus.explain(5, who=1, when=1)),
        ]:
            with self.subTest(message):
                with self.assertRaisesRegex(ValueError, message) as caught:
                    call()
                self.assertNotIn("--", str(caught.exception))

    def test_unknown_keywords(self):
        for keyword, message in [
            ("onebased", "did you mean one_based"),
            ("k", "say hit for the first or step"),
            ("count", "survivor takes no keyword"),
            ("explain", "use josephus.explain"),
            ("format", "no keyword"),
            ("ask", "no keyword"),
        ]:
            for value in (3, None):
                with self.subTest(keyword), self.assertRaisesRegex(TypeError, message):
                    josephus.survivor(41, **{keyword: value})

    def test_text_is_never_a_file_or_a_flag(self):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "list").write_text("3")
            for text in ("@" + os.path.join(folder, "list"), "@-", "--help", "--step=3"):
                with self.subTest(text):
                    self.assertRaises(ValueError, josephus.survivor, 41, step=text)
                    self.assertRaises(ValueError, josephus.who, 41, text)
                    self.assertRaises(ValueError, josephus.table, text)
                    self.assertRaises(ValueError, josephus.find_step, 41, order=text)
        self.assertEqual(josephus.survivor(41, spell="--ab"), 30)

    def test_a_limit_names_the_budget_that_would_do(self):
        with self.assertRaisesRegex(josephus.LimitError, "max_work") as caught:
            josephus.survivor(10**5, step=3, method="simulate", max_work=100)
        error = pickle.loads(pickle.dumps(caught.exception))
        self.assertIsNone(error.max_memory)
        self.assertEqual(josephus.survivor(10**5, step=3, method="simulate", max_work=error.max_work), 92619)

    def test_a_refused_table_keeps_its_rows(self):
        with self.assertRaises(josephus.LimitError) as caught:
            josephus.table([1, 10**30], step=10**29 + 7)
        self.assertEqual(caught.exception.rows, [{"n": 1, "survivor": 0}, {"n": 10**30, "survivor": None}])


class Notes(unittest.TestCase):
    def test_a_note_points_to_the_call(self):
        with self.assertWarnsRegex(josephus.Note, "^step: the comma") as caught:
            josephus.table(5, step="1,500")
        self.assertEqual(caught.filename, __file__)
        with self.assertWarnsRegex(josephus.Note, "^method: "):
            josephus.order(10**18, verbose=True)

    def test_lists_get_no_note(self):
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            self.assertEqual(len(josephus.table([1, 500], step=[range(1, 3), 500])), 6)
