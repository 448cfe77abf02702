"""The module with NumPy, pandas and IPython, where those are installed."""

import importlib
import os
import unittest

import josephus


def optional(name):
    try:
        return importlib.import_module(name)
    except ImportError:
        if os.environ.get("JOSEPHUS_REQUIRE_PACKAGES"):
            raise
        raise unittest.SkipTest(f"{name} is not installed") from None


class Neighbours(unittest.TestCase):
    def test_numpy(self):
        numpy = optional("numpy")
        survivor = josephus.survivor(numpy.int64(41), step=numpy.uint8(3), one_based=numpy.True_)
        self.assertEqual((survivor, type(survivor)), (31, int))
        self.assertEqual(josephus.who(41, numpy.arange(1, 3), step=3), [2, 5])
        self.assertEqual(josephus.who(41, numpy.array([1]), step=3), [2])
        self.assertEqual(list(josephus.order(numpy.array([10, 20, 30]), start=numpy.int32(20))), [30, 20, 10])
        self.assertEqual(josephus.survivor(numpy.array([41])), 41)
        for value in (numpy.float64(3), numpy.array(3.0), numpy.array([3.0])):
            self.assertRaises(ValueError, josephus.survivor, 41, steps=value)

    def test_pandas(self):
        pandas = optional("pandas")
        frame = pandas.DataFrame(josephus.table(range(13, 15), hit=4, lives=[1, 2]))
        self.assertEqual(list(frame.dtypes), ["int64"] * 3)
        self.assertEqual(frame["survivor"].tolist(), [10, 10, 5, 5])
        self.assertEqual(josephus.survivor(pandas.Series(["Ana", "Bo", "Cy"], index=[2, 1, 0])), "Cy")

    def test_ipython(self):
        formatter = optional("IPython.core.formatters").DisplayFormatter()
        forms, _ = formatter.format(josephus.explain(100, step=2))
        self.assertIn("$2^{6} = 64$", forms["text/markdown"])
        self.assertIn("\n2^6 = 64", forms["text/plain"])
        forms, _ = formatter.format(josephus.draw(5))
        self.assertTrue(forms["image/svg+xml"].startswith("<svg"))
        self.assertNotIn("<svg", forms["text/plain"])
