"""The answers, against a plain loop, the command line and published values."""

import collections
import itertools
import pickle
import random
import subprocess
import tempfile
import unittest
import xml.etree.ElementTree
from pathlib import Path

import josephus
from josephus import _keywords, _process


def play(soldiers, step):
    circle = collections.deque(soldiers)
    while circle:
        circle.rotate(1 - step)
        yield circle.popleft()


def command(*args):
    return subprocess.run([_process.find_program(), *args], capture_output=True, check=True, encoding="utf-8").stdout


class Numbers(unittest.TestCase):
    def test_against_a_plain_loop(self):
        generator = random.Random(1)
        for _ in range(100):
            n, step, first = generator.randint(1, 60), generator.randint(1, 80), generator.randint(0, 1)
            rule = {"step": step, "one_based": first == 1}
            want = list(play(range(first, first + n), step))
            place = generator.randint(1, n)
            with self.subTest(n=n, **rule):
                self.assertEqual(list(josephus.order(n, **rule)), want)
                self.assertEqual(list(josephus.order(n, from_=place, count=3, **rule)), want[place - 1 :][:3])
                self.assertEqual(josephus.survivor(n, **rule), want[-1])
                self.assertEqual(josephus.survivor(n, last=place, **rule), want[-place:])
                self.assertEqual(josephus.who(n, place, **rule), want[place - 1])
                self.assertEqual(josephus.who(n, range(n, 0, -2), **rule), want[::-2])
                self.assertEqual(josephus.when(n, want[place - 1], **rule), place)
                self.assertEqual(josephus.when(n, want, **rule), list(range(1, n + 1)))

    def test_a_long_order(self):
        self.assertEqual(list(josephus.order(200_000, step=3)), list(play(range(200_000), 3)))

    def test_a_list_stays_a_list(self):
        self.assertEqual(josephus.who(2000, [1, 500]), [1, 999])
        self.assertEqual(josephus.who(2000, [1]), [1])
        self.assertEqual(josephus.who(2, "1..n//2"), [1])
        self.assertEqual(josephus.who(41, "n", step=3), 30)
        self.assertEqual(josephus.who(41, (place for place in (2, 1)), step=3), [5, 2])
        self.assertEqual(list(josephus.order(5, count=0)), [])

    def test_cycles_and_the_clock(self):
        self.assertEqual(josephus.cycles(7, step=3), [[0, 2, 1, 5], [3, 6], [4]])
        self.assertEqual(josephus.cycles(7, step=3, restore=True), 4)
        self.assertEqual(josephus.cycles(3, step=1, face_down=True), [[0, 2], [1]])
        self.assertEqual(josephus.when(41, 5, step=3, clock=True), 6)

    def test_each_keyword_is_its_flag(self):
        rules = [
            "hit=3 skip=2 lives=2 start=4 one_based reverse",
            "step=3 line",
            "steps=3,-2 opening=5 method=simulate max_work=1e9 max_memory=1GiB",
            "step=out held=1..9 opening=2",
            "rhyme=a-b-c hit_first",
            "pattern=UDD lives_each=1..9",
            "skips=1,2",
            "spell=ace on_last",
            "step=i+1 sieve",
        ]
        tried = {"verbose"}  # with the notes
        for rule in rules:
            keywords = {key: value or True for key, _, value in (word.partition("=") for word in rule.split())}
            flags = ["--" + word.replace("_", "-") for word in rule.split()]
            with self.subTest(rule):
                want = list(map(int, command("order", "9", *flags).split()))
                self.assertEqual(list(josephus.order(9, **keywords)), want)
            tried.update(keywords)
        self.assertEqual(tried, set(_keywords.Game.__annotations__))


class Sequences(unittest.TestCase):
    def test_its_own_items_come_back(self):
        awkward = ["Diaz, Ana", "@file", "--help", " a..b\n", "", "7", 7, (1, 2), None, object()]
        for items in (awkward, [*awkward, [3], {}], tuple(awkward), range(10, 50, 3), "ABCDEFG"):
            for one_based in (False, True):
                rule = {"step": 3, "one_based": one_based}
                want = list(play(items, 3))
                with self.subTest(items=items, **rule):
                    self.assertEqual(list(josephus.order(items, **rule)), want)
                    self.assertEqual(josephus.survivor(items, last=2, **rule), want[-2:])
                    self.assertEqual(josephus.who(items, 2, **rule), want[1])
                    places = list(range(1, len(items) + 1))
                    self.assertEqual([josephus.when(items, item, **rule) for item in want], places)
                    self.assertEqual(josephus.when(items, want, **rule), places)
        self.assertIs(josephus.who(awkward, 1, step=10), awkward[-1])

    def test_keywords_take_items(self):
        names = ["Ana", "Bo", "Cy", "Dev"]
        self.assertEqual(list(josephus.order(names, step=1, start="Cy")), ["Cy", "Dev", "Ana", "Bo"])
        self.assertEqual(josephus.survivor([5, 0, 1], step=1, start=0), 5)
        self.assertEqual(josephus.cycles(names, step=2), [["Ana", "Bo", "Dev"], ["Cy"]])
        for name, step in zip(names, josephus.find_step(names, survivor=names)):
            self.assertEqual(list(play(names, step))[-1], name)
        step = josephus.find_step(names, spare={"Ana", "Cy"}, one_based=True)
        self.assertCountEqual(list(play(names, step))[2:], ["Ana", "Cy"])

    def test_a_range_may_be_huge(self):
        self.assertEqual(josephus.survivor(range(1, 10**30 + 1)), josephus.survivor(10**30, one_based=True))
        self.assertEqual(josephus.when(range(5, 10**30), 6), 1)

    def test_an_order_keeps_its_soldiers(self):
        names = ["Ana", "Bo", "Cy"]
        for name in josephus.order(names):
            names.remove(name)
        self.assertEqual(names, [])

    def test_a_string_with_a_digit_is_a_number(self):
        self.assertEqual(josephus.survivor("2^10+1"), 2)


class Tables(unittest.TestCase):
    def test_rows(self):
        want = [
            {"n": n, "step": step, "survivor": list(play(range(n), step))[-1]}
            for n, step in itertools.product(range(1, 100), (1, 500))
        ]
        self.assertEqual(josephus.table(range(1, 100), step=[1, 500]), want)
        self.assertEqual(josephus.table([1, 500], step=1), [{"n": 1, "survivor": 0}, {"n": 500, "survivor": 499}])
        self.assertEqual([row["lives"] for row in josephus.table(5, lives=[1, "inf"])], [1, "inf"])

    def test_many_rows(self):
        rows = josephus.table(range(1, 50_001))
        self.assertEqual(rows, [{"n": n, "survivor": 2 * n - 2 ** n.bit_length()} for n in range(1, 50_001)])

    def test_variables_keep_their_order(self):
        rows = josephus.table("z+a", for_={"z": [1, 2], "a": "z..2"}, step=1)
        self.assertEqual([list(row.values()) for row in rows], [[1, 1, 2, 1], [1, 2, 3, 2], [2, 2, 4, 3]])
        self.assertEqual(josephus.table("z+a", for_=["z=1,2", "a=z..2"], step=1), rows)

    def test_across_and_formats(self):
        self.assertEqual(josephus.table(41, step=[2, 3], across="step"), [{"n": 41, "step=2": 18, "step=3": 30}])
        self.assertEqual(josephus.table(range(1, 3), format="bfile"), "1 0\n2 0\n")


class Searches(unittest.TestCase):
    def test_step(self):
        self.assertEqual(josephus.find_step(26, spare=range(13)), 2504881)
        self.assertEqual(josephus.find_step(13, survivor=0), 21)
        self.assertEqual(josephus.find_step(13, survivor=[12, 0], min=2, max=3), [3, None])
        self.assertEqual(josephus.find_step(13, survivor=[0], max=3), [None])
        self.assertEqual(josephus.find_step(100, order=josephus.order(100, step=10**30)), 10**30)

    def test_nothing_found(self):
        self.assertIsNone(josephus.find_step(9, spare=[0, 1, 4, 7, 8]))
        self.assertIsNone(josephus.find_step(13, survivor=0, max=20))
        self.assertEqual(josephus.find_size(range(1, 10**50), step=2, survivor=1), [])

    def test_size(self):
        want = [n for n in range(1, 200) if list(play(range(n), 3))[-1] in (0, 1)]
        self.assertEqual(josephus.find_size(range(1, 200), step=3, survivor=[0, 1]), want)

    def test_period(self):
        self.assertEqual(josephus.find_period(8, hit=5), josephus.Period(period=9, from_=41))

    def test_a_family_gives_rows(self):
        self.assertEqual(josephus.find_period([8], hit=5), [{"n": 8, "period": 9, "from": 41}])
        self.assertEqual(josephus.find_period(8, hit=[5, 6])[0], {"n": 8, "hit": 5, "period": 9, "from": 41})
        self.assertEqual(josephus.find_step("2*k", for_={"k": [13]}, spare="0..k-1")[0]["step"], 2504881)
        self.assertEqual(josephus.find_step("12..13", survivor=12), [{"n": 13, "step": 1}])
        rows = josephus.find_size([4], step=[1, 2], survivor=0)
        self.assertEqual([(row["n"], row["step"]) for row in rows], [(4, 2)])


class Displays(unittest.TestCase):
    def test_explanation(self):
        explanation = josephus.explain(100, step=2)
        self.assertEqual(explanation + "\n", command("survivor", "100", "--step=2", "--explain"))
        self.assertEqual(repr(explanation), explanation)
        self.assertIn("$2^{6} = 64$", explanation._repr_markdown_())
        self.assertIn(r"\begin{tabular}", pickle.loads(pickle.dumps(explanation)).latex)

    def test_the_whole_working(self):
        short, whole = (josephus.explain(10**40, hit=5, lives=10, explain_all=all) for all in (False, True))
        self.assertIn("explain_all", short)
        self.assertGreater(len(whole), 2 * len(short))

    def test_other_explanations(self):
        for keywords, args in [
            ({"who": 3}, "who 10 3"),
            ({"when": 3, "clock": True}, "when 10 3 --clock"),
            ({"order": [3, 1, 4]}, "find step 10 --order 3,1,4"),
            ({"period": True, "hit": 5}, "find period 10 --hit 5"),
        ]:
            with self.subTest(args):
                self.assertEqual(josephus.explain(10, **keywords) + "\n", command(*args.split(), "--explain"))
        self.assertIn("no step", josephus.explain(10, order=[0, 1, 3]).lower())

    def test_names_are_shown_as_text(self):
        names = ["Zoë", "<b>&", "Zoë", "@c"]
        self.assertTrue(josephus.explain(names, step=1, start="@c").endswith("is Zoë.\n\nZoë"))
        self.assertIn("@c", josephus.explain(names, when="@c"))
        self.assertIn("is <span>&#36;</span>5.", josephus.explain(["$5", "$6"])._repr_markdown_())
        drawn = xml.etree.ElementTree.fromstring(josephus.draw(names)._repr_svg_())
        self.assertLessEqual(set(names), set(drawn.itertext()))

    def test_picture(self):
        with tempfile.TemporaryDirectory() as folder:
            picture = josephus.draw(13, hit=4, round=[1, 2], output=Path(folder, "game.pdf"))
            self.assertTrue(Path(folder, "game.pdf").read_bytes().startswith(b"%PDF"))
        self.assertEqual(picture, command("draw", "13", "--hit=4", "--round=1,2"))
