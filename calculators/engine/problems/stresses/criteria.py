"""The lines that bound mean stress and amplitude: Soderberg, Goodman and Gerber."""

from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, greatest, sqrt
from calculators.engine.work import Work

# Each criterion's title and subscript.
CRITERIA = {
    "soderberg": ("Soderberg", "S"),
    "goodman": ("Goodman", "G"),
    "gerber": ("Gerber", "Ge"),
    "modified_goodman": ("Modified Goodman", "MG"),
}


@dataclass(frozen=True)
class Swing:
    """The mean and the amplitude of a stress or a load."""

    mean: Expr
    amplitude: Expr


@dataclass(frozen=True)
class Limits:
    """The strengths in one kind of stress. One that is unknown is None."""

    endurance: Symbol
    yielding: Symbol | None
    ultimate: Symbol | None
    in_shear: bool = False

    def lacks(self, criterion: str, swing: Swing) -> str:
        """The input that this criterion needs and does not have, if any."""
        steady, modified = swing.mean.value != 0, criterion == "modified_goodman"
        if self.yielding is None and (modified or (steady and criterion == "soderberg")):
            return "yield_strength"
        by_yield_alone = criterion == "soderberg" or (modified and self.in_shear)
        return "ultimate_strength" if steady and not (by_yield_alone or self.ultimate) else ""

    def usage(self, criterion: str, swing: Swing) -> Expr:
        """1/n: the share of the way to the line. It grows in step with the load."""
        m, a = swing.mean, swing.amplitude
        varying = a / self.endurance
        if criterion == "modified_goodman":
            assert self.yielding is not None
            fatigue = varying if self.in_shear else self.usage("goodman", swing)
            return greatest(fatigue, (m + a) / self.yielding)
        if m.value == 0:
            return varying
        static = self.yielding if criterion == "soderberg" else self.ultimate
        assert static is not None
        if criterion == "gerber":
            half = a / (2 * self.endurance)
            return half + sqrt(half**2 + (m / static) ** 2)
        return m / static + varying

    def factor(self, criterion: str, swing: Swing) -> Expr:
        """The factor of safety."""
        if swing.mean.value == 0 and criterion != "modified_goodman":
            return self.endurance / swing.amplitude
        return 1 / self.usage(criterion, swing)

    def state(self, work: Work, criterion: str, swing: Swing, n: Symbol, lead: str = "") -> None:
        """The criterion as the books write it."""
        if criterion == "gerber" and swing.mean.value and self.ultimate:
            parabola = n * swing.amplitude / self.endurance + (n * swing.mean / self.ultimate) ** 2
            work.state(parabola, 1, lead=lead)
        else:
            work.state(1 / n, self.usage(criterion, swing), lead=lead)


def usual_criterion(has_yield: bool) -> str:
    return "soderberg" if has_yield else "goodman"


def chosen_criterion(work: Work, stated: str | None, has_yield: bool) -> str:
    if stated is not None:
        return stated
    criterion = usual_criterion(has_yield)
    work.assume(f"No criterion is named, so {CRITERIA[criterion][0]}'s line governs.")
    return criterion


def require_strength(work: Work, criterion: str, limits: Limits, swing: Swing) -> None:
    name = limits.lacks(criterion, swing)
    message = f"The {CRITERIA[criterion][0]} criterion needs the {name.replace('_', ' ')}."
    work.require(not name, message, name)
