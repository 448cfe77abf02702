"""Answers that a notebook shows: strings, with the methods by which IPython finds their other forms."""

from __future__ import annotations

import functools
import re

from . import _client


class Explanation(str):
    """The working for an answer, as plain text. A notebook typesets it."""

    __module__ = "josephus"

    _question: _client.Question

    @classmethod
    def _ask(cls, question: _client.Question) -> Explanation:
        explanation = cls(_client.text({**question, "format": "text"}).rstrip("\n"))
        explanation._question = question
        return explanation

    @functools.cached_property
    def markdown(self) -> str:
        """The same as Markdown, with formulas between dollar signs."""
        return _client.text({**self._question, "format": "markdown"})

    @functools.cached_property
    def latex(self) -> str:
        """The same as LaTeX, for the body of a document."""
        return _client.text({**self._question, "format": "latex"})

    def __repr__(self) -> str:
        return str(self)

    def _repr_markdown_(self) -> str:
        # Jupyter looks for formulas after it has undone the escapes, so a name's $ and \ must stand apart.
        return re.sub(r"\\([\\$])", lambda escape: f"<span>&#{ord(escape[1])};</span>", self.markdown)


class Picture(str):
    """A drawing, as the text of an SVG file. A notebook shows it."""

    __module__ = "josephus"

    def __repr__(self) -> str:
        return f"<josephus.Picture: {len(self)} characters of SVG>"

    def _repr_svg_(self) -> str:
        return str(self)
