"""The sections that carry a direct load: each one's area, and that formula turned round."""

from collections.abc import Mapping
from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, pi, sqrt

DIMENSIONS = {
    "round": ("diameter",),
    "hollow": ("outer_diameter", "inner_diameter"),
    "square": ("width",),
    "rectangle": ("width", "thickness"),
    "pin_in_plate": ("diameter", "thickness"),
    "punched_hole": ("diameter", "thickness"),
    "given_area": ("area",),
}


@dataclass
class Section:
    shape: str
    # By input name. One that is still to be found has no value.
    sizes: dict[str, Symbol]
    # The number of holes across a flat, and their diameter.
    holes: tuple[Symbol, Symbol] | None = None

    @property
    def lost_width(self) -> Expr | None:
        return self.holes[0] * self.holes[1] if self.holes else None

    @property
    def net_width(self) -> Expr:
        lost = self.lost_width
        return self.sizes["width"] - lost if lost else self.sizes["width"]

    def area(self) -> Expr:
        size: Mapping[str, Symbol] = self.sizes
        match self.shape:
            case "round":
                return pi / 4 * size["diameter"] ** 2
            case "hollow":
                return pi / 4 * (size["outer_diameter"] ** 2 - size["inner_diameter"] ** 2)
            case "square":
                return size["width"] ** 2
            case "rectangle":
                return self.net_width * size["thickness"]
            case "pin_in_plate":
                return size["diameter"] * size["thickness"]
            case "punched_hole":
                return pi * size["diameter"] * size["thickness"]
        return size["area"]

    def size_for(self, name: str, A: Symbol) -> Expr:
        """The dimension of this name that gives the area A."""
        other = next((size for key, size in self.sizes.items() if key != name), A)
        match self.shape, name:
            case "round", _:
                return sqrt(4 * A / pi)
            case "hollow", "outer_diameter":
                return sqrt(other**2 + 4 * A / pi)
            case "hollow", _:
                return sqrt(other**2 - 4 * A / pi)
            case "square", _:
                return sqrt(A)
            case "rectangle", "width":
                return A / other + self.lost_width if self.lost_width else A / other
            case "rectangle", _:
                return A / self.net_width
            case "pin_in_plate", _:
                return A / other
            case "punched_hole", _:
                return A / (pi * other)
        return A
