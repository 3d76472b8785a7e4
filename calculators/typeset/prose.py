"""The engine's sentences as HTML."""

from functools import lru_cache
from html import escape

from calculators.engine.prose import Run, runs


@lru_cache(maxsize=4096)
def prose_html(text: str) -> str:
    """Escaped, with `σ_t` as an italic letter and its subscript. Not for text that users typed."""
    return "".join(map(_html, runs(text)))


def _html(run: Run) -> str:
    html = escape(run.text)
    if run.italic:
        html = f"<i>{html}</i>"
    return f"<sub>{html}</sub>" if run.subscript else html
