"""The sample paper that anyone can view and an instructor can copy."""

import json
from importlib.resources import files

from calculators.papers.document import Paper


def sample_paper() -> Paper:
    """A fresh copy each time. Its items are solved by the tests, not on every request."""
    content = json.loads((files(__package__) / "sample.json").read_bytes())
    return Paper.model_validate(content["paper"])
