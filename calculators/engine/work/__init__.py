"""The page on which a method works. Each module adds one ability to the one before it."""

from calculators.engine.work.trials import Work

__all__ = ["Work"]
