"""The examples in the manual and in the docstrings."""

import doctest
import re
import unittest
from pathlib import Path

import josephus

ROOT = Path(__file__).parents[2]


class Docs(unittest.TestCase):
    def run_examples(self, name, text, variables):
        report = []
        examples = doctest.DocTestParser().get_doctest(text, variables, name, name, 0)
        failed, tried = doctest.DocTestRunner(verbose=False).run(examples, out=report.append)
        self.assertEqual(failed, 0, "".join(report))
        return tried

    def test_pages(self):
        tried = 0
        for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
            blocks = re.findall(r"```pycon\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
            tried += self.run_examples(page.name, "\n".join(blocks), {})
        self.assertGreater(tried, 0)

    def test_docstrings(self):
        public = {name: getattr(josephus, name) for name in josephus.__all__}
        documented = {**public, "josephus": josephus}
        self.assertGreater(sum(self.run_examples(name, it.__doc__, dict(public)) for name, it in documented.items()), 0)
