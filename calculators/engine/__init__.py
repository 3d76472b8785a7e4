"""Works machine design problems. Standard library only; nothing here knows of Django."""

from calculators.engine.errors import InputError
from calculators.engine.registry import problems
from calculators.engine.solving import solve

__all__ = ["InputError", "problems", "solve"]
