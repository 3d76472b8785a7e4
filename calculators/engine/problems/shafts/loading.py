"""The loads at a section of a shaft, with their shock and column factors."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, greatest, number, pi, sqrt, total
from calculators.engine.inputs import Choice, Inputs, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problems.shafts.material import ShaftMaterial
from calculators.engine.quantities.kinds import FORCE, LENGTH, MODULUS, MOMENT
from calculators.engine.tables import DataTable, grid
from calculators.engine.work import Work

_SHOCK, _AXIAL = "Shock and fatigue", "Axial load"
# For a rotating shaft: the wording, K_m and K_t.
_LOADINGS = {
    "gradual": ("gradually applied or steady", (1.5, 1.5), (1.0, 1.0)),
    "minor_shock": ("suddenly applied with minor shock", (1.5, 2.0), (1.0, 1.5)),
    "heavy_shock": ("suddenly applied with heavy shock", (2.0, 3.0), (1.5, 3.0)),
}
_SLENDER = 115
# The short-column formula at that slenderness; a more slender shaft is never the stronger.
_LEAST_SLENDER_FACTOR = 2.024


def _range(low: float, high: float) -> str:
    return f"{low:.1f}" if low == high else f"{low:.1f} to {high:.1f}"


SHOCK_FACTORS = DataTable(
    slug="shaft-shock-factors",
    title="Combined shock and fatigue factors for shafts",
    source="ASME code for the design of transmission shafting",
    grid=grid(
        ("Shaft", "Load", "K_m", "K_t"),
        (
            ("stationary", "gradually applied", "1.0", "1.0"),
            ("stationary", "suddenly applied", "1.5 to 2.0", "1.5 to 2.0"),
            *(("rotating", load, _range(*m), _range(*t)) for load, m, t in _LOADINGS.values()),
        ),
    ),
    note="A solution takes the upper end of each range, unless the question states the factor.",
    unconfirmed="K_t for minor shock, which some books print as 1.5 to 2.0.",
)
TABLES = (SHOCK_FACTORS,)


class ShockFactors(Inputs):
    bending_shock_factor = OptionalQuantity(
        "Shock and fatigue factor in bending",
        "K_m",
        usual=(1, 4),
        also=("K_b", "C_m", "k_b", "combined shock and fatigue factor for bending"),
        hints=("factor for bending", "bending factor"),
        group=_SHOCK,
    )
    torsion_shock_factor = OptionalQuantity(
        "Shock and fatigue factor in torsion",
        "K_t",
        usual=(1, 4),
        also=("C_t", "k_t", "combined shock and fatigue factor for torsion"),
        hints=("factor for torsion", "torsion factor", "factor for twisting"),
        group=_SHOCK,
    )
    loading = Choice(
        "Kind of load",
        {"none": "No shock or fatigue factors"}
        | {key: wording.capitalize() for key, (wording, _, _) in _LOADINGS.items()},
        cues={
            "gradual": ("gradually applied", "steady load", "applied gradually"),
            "minor_shock": ("minor shock", "light shock", "moderate shock", "suddenly applied"),
            "heavy_shock": (
                "heavy shock",
                "major shock",
                "severe shock",
                "suddenly applied with heavy shock",
                "suddenly applied with major shock",
            ),
        },
        help="Sets the two factors where the question does not state them.",
        group=_SHOCK,
        quiet=True,
    )


class StatedMoment(Inputs):
    bending_moment = OptionalQuantity(
        "Bending moment",
        "M",
        MOMENT,
        allow="zero",
        also=("M_b", "B.M.", "maximum bending moment"),
        hints=("in bending",),
        group="Loads",
    )


class ShaftLoading(ShockFactors, ShaftMaterial):
    axial_load = OptionalQuantity(
        "Axial load",
        "F",
        FORCE,
        allow="zero",
        also=("F_a", "axial thrust", "thrust", "axial pull", "axial force"),
        group=_AXIAL,
    )
    column_length = OptionalQuantity(
        "Length as a column",
        "L_c",
        LENGTH,
        also=("unsupported length", "length between bearings under thrust"),
        hints=("bearings apart", "distance between bearings"),
        help="The distance between bearings, only if the axial load is a thrust on a long shaft.",
        group=_AXIAL,
    )
    end_fixity = Quantity(
        "End fixity coefficient",
        "C",
        default="1.6",
        limits=(0.2, 4),
        help="1.6 in bearings, 1 for hinged ends, 2.25 for fixed ends.",
        group=_AXIAL,
    )
    elastic_modulus = Quantity(
        "Modulus of elasticity",
        "E",
        MODULUS,
        default="200 GPa",
        also=("Young's modulus",),
        group=_AXIAL,
    )


@dataclass(frozen=True)
class Loads:
    """Torque, bending moment, axial load and the shock factors. None is no load, or no factor."""

    T: Symbol | None
    M: Symbol | None
    F: Symbol | None = None
    Km: Symbol | None = None
    Kt: Symbol | None = None

    @property
    def twisting(self) -> Expr | None:
        return self.Kt * self.T if self.Kt and self.T else self.T

    @property
    def bending(self) -> Expr | None:
        return self.Km * self.M if self.Km and self.M else self.M

    @property
    def combined(self) -> bool:
        return bool(self.F or (self.T and self.M))

    def bending_with_axial(self, d: Expr, k: Expr | None, alpha: Expr | None) -> Expr:
        """The moment that stresses the surface as much as bending and axial load together."""
        assert self.F is not None
        axial = (self.F if alpha is None else alpha * self.F) * d
        return total([self.bending, (axial if k is None else axial * (1 + k**2)) / 8])


def nonzero(value: Symbol | None) -> Symbol | None:
    return value if value is not None and value.value else None


def shock_factors(work: Work, given: ShockFactors) -> tuple[Symbol | None, Symbol | None]:
    """K_m and K_t, stated or looked up."""
    Km, Kt = given.bending_shock_factor, given.torsion_shock_factor
    if (Km and Kt) or given.loading == "none":
        return Km and work.keep(Km), Kt and work.keep(Kt)
    wording, (_, in_bending), (_, in_torsion) = _LOADINGS[given.loading]
    text = f"For a rotating shaft, with the load {wording}."

    def factor(stated: Symbol | None, name: str, letter: str, value: float) -> Symbol:
        if stated:
            return work.keep(stated)
        return work.lookup(name, letter, value, text=text, table=SHOCK_FACTORS)

    with work.step("Shock and fatigue factors", why="They raise the loads to allow for service."):
        return (
            factor(Km, "bending_shock_factor", "K_m", in_bending),
            factor(Kt, "torsion_shock_factor", "K_t", in_torsion),
        )


def slenderness(L: Symbol, d: Expr, k: Expr | None) -> Expr:
    return 4 * L / (d if k is None else d * sqrt(1 + k**2))


def column_formula(given: ShaftLoading, ratio: Expr) -> Expr:
    """The column factor at this slenderness. With no yield strength, the least that it can be."""
    if ratio < _SLENDER:
        return 1 / (1 - 0.0044 * ratio)
    if given.yield_strength is None:
        return number(_LEAST_SLENDER_FACTOR)
    euler = given.yield_strength * ratio**2 / (given.end_fixity * pi**2 * given.elastic_modulus)
    return greatest(euler, _LEAST_SLENDER_FACTOR)


def column_factor(work: Work, given: ShaftLoading, d: Symbol, k: Symbol | None) -> Symbol | None:
    """The slenderness and the column factor, as lines of the open step; None for no column."""
    if given.column_length is None:
        work.assume("The axial load is a pull, or the shaft is too short to buckle: α = 1.")
        work.keep(Symbol("α", 1), "column_factor")
        return None
    ratio = work.result("slenderness_ratio", "λ", slenderness(given.column_length, d, k))
    if ratio >= _SLENDER:
        message = f"The slenderness is {ratio}; from {_SLENDER} on, the yield strength is needed."
        need(given.yield_strength, "yield_strength", message)
    return work.result("column_factor", "α", column_formula(given, ratio), lead="Column factor")


def shock_sentence(given: ShockFactors) -> str:
    factors = listed(
        stating("{} in bending", given.bending_shock_factor),
        stating("{} in torsion", given.torsion_shock_factor),
    )
    return sentences(
        "" if given.loading == "none" else f"The load is {_LOADINGS[given.loading][0]}.",
        f"The combined shock and fatigue factor is {factors}." if factors else "",
    )


def axial_sentence(given: ShaftLoading) -> str:
    F = nonzero(given.axial_load)
    thrust = "It also carries an axial thrust of {}, between bearings {} apart."
    return stating(thrust, F, F and given.column_length) or stating(
        "It also carries an axial load of {}.", F
    )
