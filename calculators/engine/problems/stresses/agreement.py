"""A question may state one thing in two ways, so long as they agree."""

import math

from calculators.engine.formula import Expr, Symbol
from calculators.engine.phrases import in_sentence
from calculators.engine.quantities import show
from calculators.engine.work import Work

# Papers round what they state.
TOLERANCE = 0.02


def require_agreement(work: Work, stated: Symbol | None, implied: Expr) -> None:
    """Refuse a stated value, if there is one, that the other data contradict."""
    if stated is None:
        return
    message = (
        f"The other data make the {in_sentence(stated.label)} {show(implied.value, stated.kind)}. "
        "Correct this value, or leave it empty."
    )
    work.require(math.isclose(stated.value, implied.value, rel_tol=TOLERANCE), message, stated.name)
