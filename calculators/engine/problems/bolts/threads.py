"""ISO metric coarse threads, for every family that picks a bolt."""

import math
from dataclasses import dataclass

from calculators.engine.quantities import round_figures
from calculators.engine.rounding import Rounding, series
from calculators.engine.tables import DataTable, grid

_FIRST_CHOICE = {3: 0.5, 4: 0.7, 5: 0.8, 6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 16: 2, 20: 2.5, 24: 3}
_FIRST_CHOICE |= {30: 3.5, 36: 4, 42: 4.5, 48: 5, 56: 5.5, 64: 6, 72: 6, 80: 6, 90: 6, 100: 6}
_SECOND_CHOICE = {14: 2, 18: 2.5, 22: 2.5, 27: 3, 33: 3.5, 39: 4, 45: 4.5, 52: 5, 60: 5.5}
_SECOND_CHOICE |= {68: 6, 76: 6}


@dataclass(frozen=True)
class Thread:
    diameter: float
    pitch: float

    @property
    def name(self) -> str:
        return f"M{self.diameter:g}"

    @property
    def preferred(self) -> bool:
        return self.diameter in _FIRST_CHOICE

    @property
    def core_diameter(self) -> float:
        return round(self.diameter - 1.226869 * self.pitch, 3)

    @property
    def stress_area(self) -> float:
        return round_figures(math.pi / 4 * (self.diameter - 0.938194 * self.pitch) ** 2, 3)


THREADS = tuple(Thread(*size) for size in sorted((_FIRST_CHOICE | _SECOND_CHOICE).items()))

THREAD_TABLE = DataTable(
    slug="metric-threads",
    title="ISO metric coarse threads",
    source="IS 4218, ISO 261 and ISO 724; stress areas from ISO 898-1",
    grid=grid(
        ("Size", "Pitch p (mm)", "Core diameter d_c (mm)", "Stress area (mm²)"),
        (
            (t.name if t.preferred else f"({t.name})", t.pitch, t.core_diameter, t.stress_area)
            for t in THREADS
        ),
    ),
    note=(
        "Sizes in brackets are second choices. The core is d − 1.226869 p. Khurmi & Gupta print "
        "cores about 0.07 mm smaller for M48 to M56."
    ),
    unconfirmed="The stress areas of M45, M52, M60, M68 and M76, which come from the formula.",
)
TABLES = (THREAD_TABLE,)


def thread_of(diameter: float) -> Thread | None:
    """The thread of this nominal diameter, if it is a standard one."""
    return next((thread for thread in THREADS if math.isclose(thread.diameter, diameter)), None)


def metric_sizes(*, preferred_only: bool = False, smallest: float = 0) -> Rounding:
    """Rounds a nominal diameter up to a standard bolt."""
    usable = (t for t in THREADS if t.diameter >= smallest and (t.preferred or not preferred_only))
    return series(
        (thread.diameter for thread in usable),
        "the next standard bolt",
        beyond="The bolts would be larger than M100. Use more of them, or check the load.",
        table=THREAD_TABLE,
        designation=lambda size: thread.name if (thread := thread_of(size)) else "",
    )
