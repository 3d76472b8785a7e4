"""The endurance limit of a real part: the specimen's, corrected by a row of factors."""

import functools
import operator
from dataclasses import dataclass
from statistics import NormalDist

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, least, number
from calculators.engine.inputs import Choice, OptionalChoice, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, stating
from calculators.engine.problems.stresses.criteria import CRITERIA
from calculators.engine.problems.stresses.notch_inputs import KT_NAMES
from calculators.engine.problems.stresses.strength import Strengths
from calculators.engine.quantities.kinds import FRACTION, STRESS
from calculators.engine.tables import DataTable, grid
from calculators.engine.work import Work

ENDURANCE = "Endurance limit and its factors"
# Each finish, with a and b of a × σ_u^b.
FINISHES = {
    "ground": ("Ground", 1.58, -0.085),
    "machined": ("Machined or cold drawn", 4.51, -0.265),
    "hot_rolled": ("Hot rolled", 57.7, -0.718),
    "forged": ("As forged", 272, -0.995),
}


def reliability_factor(reliability: float) -> float:
    return round(1 - 0.08 * NormalDist().inv_cdf(reliability), 3)


SURFACE_TABLE = DataTable(
    slug="surface-finish-factors",
    title="Surface finish factors for steel",
    source="Textbook values (Bhandari)",
    grid=grid(("Finish", "a", "b"), FINISHES.values()),
    note="The factor is a times σ_u (in MPa) to the power b, and at most 1. "
    "Charts read up to 10 % lower.",
)
RELIABILITY_TABLE = DataTable(
    slug="reliability-factors",
    title="Reliability factors in fatigue",
    source="Textbook values (Bhandari)",
    grid=grid(
        ("Reliability, %", "Factor"),
        ((r, reliability_factor(r / 100)) for r in (50, 90, 95, 99, 99.9, 99.99, 99.999)),
    ),
    note="The factor is 1 − 0.08 z, where z is the standard normal deviate.",
)
TABLES = (SURFACE_TABLE, RELIABILITY_TABLE)


class Endurance(Strengths):
    endurance_limit = OptionalQuantity(
        "Endurance limit",
        "σ_e0",
        STRESS,
        also=("S_e′", "σ_e", "f_e", "σ_−1", "endurance strength", "fatigue limit"),
        help="Of the polished specimen. Enter an already corrected limit here with no factors.",
        group=ENDURANCE,
    )
    endurance_ratio = Quantity(
        "Endurance limit over ultimate strength",
        "r_e",
        default="0.5",
        limits=(0.05, 0.9),
        also=("endurance ratio", "fatigue ratio"),
        hints=("endurance limit times the ultimate strength",),
        help="0.5 for steel, 0.4 for cast iron. Used when no endurance limit is given.",
        group=ENDURANCE,
    )
    surface_factor = OptionalQuantity(
        "Surface factor",
        "K_sur",
        limits=(0.01, 1.5),
        also=("K_a", "surface finish factor", "surface correction factor"),
        group=ENDURANCE,
    )
    surface_finish = Choice(
        "Surface finish",
        {"polished": "Polished"} | {key: row[0] for key, row in FINISHES.items()},
        cues={
            "polished": ("polished", "mirror finish"),
            "ground": ("ground",),
            "machined": ("machined", "cold drawn", "cold-drawn", "turned"),
            "hot_rolled": ("hot rolled", "hot-rolled"),
            "forged": ("forged",),
        },
        help="Used when no surface factor is given.",
        group=ENDURANCE,
    )
    size_factor = Quantity(
        "Size factor",
        "K_sz",
        default="1",
        limits=(0.01, 1.5),
        also=("K_b", "size effect factor", "size correction factor"),
        help="As a guide: 1 up to 7.5 mm, 0.85 up to 50 mm and 0.75 above.",
        group=ENDURANCE,
        quiet=True,
    )
    reliability = Quantity(
        "Reliability",
        "R",
        FRACTION,
        default="50 %",
        limits=(0.5, 1),
        also=("expected reliability",),
        group=ENDURANCE,
        quiet=True,
    )
    stress_concentration_factor = Quantity(
        "Stress concentration factor",
        "K_t",
        default="1",
        limits=(1, 100),
        also=(*KT_NAMES, "K_f", "fatigue stress concentration factor"),
        help="Enter a given K_f here, and leave the notch sensitivity at 1.",
        group=ENDURANCE,
        quiet=True,
    )
    notch_sensitivity = Quantity(
        "Notch sensitivity",
        "q",
        default="1",
        allow="zero",
        limits=(0, 1),
        also=("notch sensitivity factor", "sensitivity index"),
        group=ENDURANCE,
    )
    criterion = OptionalChoice(
        "Fatigue criterion",
        {key: title for key, (title, _) in CRITERIA.items()},
        cues={
            "soderberg": ("Soderberg",),
            "goodman": ("Goodman", "modified Goodman relation"),
            "gerber": ("Gerber", "parabolic relation"),
            "modified_goodman": ("modified Goodman diagram",),
        },
        help="If empty: Soderberg when the yield strength is known, else Goodman. Khurmi's "
        "“modified Goodman relation” is plain Goodman; Bhandari's diagram adds the yield line.",
    )


@dataclass(frozen=True)
class Corrections:
    factors: tuple[Symbol, ...]
    Kf: Symbol

    def applied_to(self, limit: Expr, load_factor: Symbol | None = None) -> Expr:
        """A factor of 1 is left out of the line."""
        factors = [k for k in (*self.factors, load_factor) if k is not None and k.value != 1]
        product: Expr = functools.reduce(operator.mul, factors, limit)
        return product if self.Kf.value == 1 else product / self.Kf


def unit_factor(work: Work, name: str, symbol: str) -> Symbol:
    """A factor of 1: a result, but not worth a line."""
    return work.keep(Symbol(symbol, 1, exact=True), name)


def corrections(work: Work, given: Endurance, ultimate: Symbol | None) -> Corrections:
    why = "A real part is rougher, larger and less uniform than the test specimen."
    with work.step("Factors on the endurance limit", why=why):
        Kt, name = given.stress_concentration_factor, "fatigue_concentration_factor"
        if Kt.value == 1:
            Kf = unit_factor(work, name, "K_f")
        else:
            Kf = work.result(name, "K_f", 1 + given.notch_sensitivity * (Kt - 1), lead="Notch")
            work.assume("K_f lowers the endurance limit, so it acts on the amplitude alone.")
        surface = _surface_factor(work, given, ultimate)
        if given.size_factor.value == 1:
            work.assume("The size factor is taken as 1.")
        return Corrections((surface, work.keep(given.size_factor), _reliability(work, given)), Kf)


def _surface_factor(work: Work, given: Endurance, ultimate: Symbol | None) -> Symbol:
    if given.surface_factor is not None:
        return work.keep(given.surface_factor)
    if given.surface_finish == "polished":
        return unit_factor(work, "surface_factor", "K_sur")
    message = "A finish needs the ultimate strength: give that, or the surface factor itself."
    strength = need(ultimate, "surface_finish", message)
    finish, a, b = FINISHES[given.surface_finish]
    work.note(f"{finish} surface: the constants are from the table.", table=SURFACE_TABLE)
    factor = a * strength ** number(b)
    capped = least(factor, 1) if factor > 1 else factor
    return work.result("surface_factor", "K_sur", capped, lead="Surface")


def _reliability(work: Work, given: Endurance) -> Symbol:
    R, name = given.reliability, "reliability_factor"
    work.require(R < 1, "The reliability must be below 100 %.", "reliability")
    if R.value == 0.5:
        return unit_factor(work, name, "K_r")
    factor, text = reliability_factor(R.value), f"For a reliability of {R}."
    return work.lookup(name, "K_r", factor, text=text, table=RELIABILITY_TABLE)


def specimen_limit(work: Work, given: Endurance, ultimate: Symbol | None) -> Symbol:
    """A line of the open step, unless it is given."""
    if given.endurance_limit is not None:
        return work.keep(given.endurance_limit)
    message = "Give the ultimate strength or the endurance limit."
    formula = given.endurance_ratio * need(ultimate, "ultimate_strength", message)
    return work.result("endurance_limit", "σ_e0", formula, STRESS, lead="Specimen")


def require_order(work: Work, Se: Symbol, Sy: Symbol | None, Su: Symbol | None) -> None:
    if Su is not None:
        message = "The yield strength cannot exceed the ultimate strength."
        work.require(Sy is None or Sy <= Su, message, "yield_strength")
        message = f"The endurance limit, {Se}, must be below 0.9 of the ultimate strength, {Su}."
        work.require(Se < 0.9 * Su, message, "endurance_limit")


def factors_sentence(given: Endurance) -> str:
    """For a question: the factors that are stated."""
    names = ("surface_factor", "size_factor", "reliability", "stress_concentration_factor")
    stated = [getattr(given, n) for n in (*names, "notch_sensitivity") if given.states(n)]
    finish = FINISHES.get(given.surface_finish)
    text = listed(
        stating("surface is {}", finish and finish[0].lower()),
        *(f"{value.label.lower()} is {value}" for value in stated),
    )
    return f"The {text.replace(', ', ', the ').replace(' and ', ' and the ')}." if text else ""
