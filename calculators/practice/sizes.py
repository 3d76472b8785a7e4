"""Whether a size that a student adopted is a safe and sensible one."""

from calculators.engine.phrases import in_sentence, listed
from calculators.engine.quantities import kinds, show
from calculators.engine.solution import Result
from calculators.practice.rerun import Rerun

# A size may exceed ours by this share, or by one round step (5 mm for 12, 2 for a count).
_GENEROSITY = 0.25
_ROUND_STEP = 5
_COUNT_STEP = 2
# A proportion may be rounded to the nearest, if the checks that guard it still pass.
_NEAREST = 0.05
_HAIR = 0.001


def objection(before: Rerun, name: str, adopted: float) -> str:
    """Why this size will not do, given the working so far; empty if it will."""
    size = before.results.get(name)
    if size is None or size.kind is None or not isinstance(size.value, float):
        return "The working does not reach this size."
    if adopted <= 0:
        return "A size must be greater than zero."
    chosen = f"{size.symbol} = {show(adopted, size.kind)}"
    if size.required is None:
        return f"The question fixes {size.symbol}."
    after = before.taking(name, adopted, size.kind)
    if after.error and not before.error:
        return next(iter(after.error.errors.values()))[0]
    if failed := _new_failures(before, after):
        return f"{chosen} is not safe. It fails on {listed(*map(in_sentence, failed[:3]))}."
    return _too_far(before, size, adopted, chosen)


def _too_far(before: Rerun, size: Result, adopted: float, chosen: str) -> str:
    assert size.required is not None
    assert size.kind is not None
    upward = before.work.rounds_up(size.name)
    sign = 1 if upward else -1
    shortfall = sign * (size.required - adopted) / abs(size.required or 1)
    if shortfall > _HAIR and not (shortfall < _NEAREST and _guarded(before, size, upward)):
        return f"{chosen} is not safe: round the calculated value {'up' if upward else 'down'}."
    ours = float(size.value)
    step = _COUNT_STEP if size.kind.whole else _ROUND_STEP if size.kind is kinds.LENGTH else 0
    if sign * (adopted - ours) > max(_GENEROSITY * ours, min(step, ours / 2)):
        return f"{chosen} is safe, but too far from the calculated value to be a rounding of it."
    return ""


def _guarded(before: Rerun, size: Result, upward: bool) -> bool:
    """Whether some check would fail if the size were far on the unsafe side."""
    assert size.kind is not None
    if size.kind.whole:
        return False
    far = before.taking(size.name, float(size.value) * (0.5 if upward else 2), size.kind)
    return bool(far.error or _new_failures(before, far))


def _new_failures(before: Rerun, after: Rerun) -> list[str]:
    return [label for label in after.failures() if label not in before.failures()]
