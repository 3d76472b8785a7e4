"""Kennedy keys: two square keys 90° apart, each with a diagonal on the shaft's surface."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, sqrt
from calculators.engine.inputs import OptionalQuantity
from calculators.engine.phrases import stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.keys import FAMILY
from calculators.engine.problems.keys.kennedy_figure import kennedy_figure
from calculators.engine.problems.keys.materials import STATED
from calculators.engine.problems.keys.strength import (
    KeyProblem,
    key_question,
    loaded_shaft,
    work_key,
)
from calculators.engine.quantities.kinds import LENGTH
from calculators.engine.work import Work


class Given(KeyProblem):
    key_width = OptionalQuantity(
        "Side of each key",
        "b",
        LENGTH,
        usual=(1, 200),
        also=("w", "width of the key", "square keys of side", "cross-section"),
        hints=("first of two sizes", "second of two sizes"),
        help="Left empty, it is a quarter of the shaft's diameter.",
        group=STATED,
    )


@dataclass(frozen=True)
class KennedyKeys:
    """Each takes half the torque, shears across its diagonal and bears on half that height."""

    d: Symbol
    w: Symbol

    def force(self, T: Symbol) -> Expr:
        return T / self.d

    def in_shear(self, F: Symbol, other: Symbol) -> Expr:
        return F / (sqrt(2) * self.w * other)

    def in_crushing(self, F: Symbol, other: Symbol) -> Expr:
        return sqrt(2) * F / (self.w * other)

    def shear_torque(self, length: Symbol, tau: Symbol) -> Expr:
        return sqrt(2) * self.w * length * tau * self.d

    def crushing_torque(self, length: Symbol, sigma_c: Symbol) -> Expr:
        return self.w / sqrt(2) * length * sigma_c * self.d


def method(work: Work, given: Given) -> None:
    materials, T, d = loaded_shaft(work, given)
    need(T or given.key_length, "key_allowable_shear", "Give the allowable stresses of the keys.")
    why = "Two square keys share the torque; each shears across its diagonal, √2 b."
    with work.step("Key section", why=why):
        b = work.size("key_width", "b", None if given.key_width else d / 4)
    work.require(2 * b < d, "The keys would meet: each side must be under half the shaft.", b, d)
    work.assume("The two keys share the torque equally.")
    work.answer(None if given.key_width else b)
    worked = work_key(work, given, KennedyKeys(d, b), T, materials)
    work.figure(kennedy_figure, d=d, b=b, length=worked.length, F=worked.F)


def question(given: Given) -> str:
    section = stating("Each key is {} square.", given.key_width)
    sizes = "length" if section else "section and length"
    return key_question(given, "a pair of Kennedy keys", section, f"the {sizes} of the keys")


PROBLEM = Problem(
    slug="kennedy-key",
    title="Kennedy keys",
    family=FAMILY,
    rank=3,
    summary="Length, stresses or torque of two square keys set 90° apart for a heavy drive.",
    synonyms=("Kennedy key", "two square keys", "tangent keys", "keys at 90 degrees"),
    given=Given,
    main=(
        "shaft_diameter",
        "power",
        "speed",
        "key_width",
        "key_allowable_shear",
        "key_allowable_crushing",
        "key_length",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Length for 45 kW",
            {
                "shaft_diameter": "55 mm",
                "power": "45 kW",
                "speed": "300 rpm",
                "key_width": "12 mm",
                "key_allowable_shear": "55 MPa",
                "key_allowable_crushing": "100 MPa",
            },
        ),
        Example(
            "Power that a pair carries",
            {
                "shaft_diameter": "70 mm",
                "key_width": "14 mm",
                "key_length": "45 mm",
                "speed": "200 rpm",
                "key_yield_strength": "360 MPa",
                "factor_of_safety": "3.5",
            },
        ),
    ),
)
