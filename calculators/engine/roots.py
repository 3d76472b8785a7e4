"""Finding a root by halving."""

import math
from collections.abc import Callable

_HALVINGS = 200


def bisect(function: Callable[[float], float], low: float, high: float) -> float | None:
    """Where the function changes sign between the two ends, or None if it does not."""
    at_low, at_high = function(low), function(high)
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    if math.isnan(at_low) or math.isnan(at_high) or (at_low > 0) == (at_high > 0):
        return None
    for _ in range(_HALVINGS):
        # The geometric mean crosses many powers of ten in a few steps.
        middle = math.sqrt(low * high) if 0 < 4 * low < high else (low + high) / 2
        if (function(middle) > 0) == (at_low > 0):
            low = middle
        else:
            high = middle
        if abs(high - low) <= 1e-13 * abs(high):
            break
    return high
