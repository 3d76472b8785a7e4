"""How much each piece of evidence counts. `tools/fit_reader.py` writes the figures."""

import math
import tomllib
from collections.abc import Mapping
from pathlib import Path

Evidence = dict[str, float]

WEIGHTS_FILE = Path(__file__).with_name("weights.toml")
WEIGHTS: dict[str, dict[str, float]] = tomllib.loads(WEIGHTS_FILE.read_text(encoding="utf-8"))


def weigh(judgement: str, evidence: Mapping[str, float]) -> float:
    """The log-odds that the evidence gives, for a `field`, `wording`, `reading` or `trust`."""
    weights = WEIGHTS[judgement]
    return math.fsum(weights.get(name, 0) * amount for name, amount in evidence.items())
