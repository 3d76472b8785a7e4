"""What the two joints of a boiler share: the shell, and the thickness of its plate."""

from calculators.engine.formula import Symbol, symbol
from calculators.engine.inputs import Quantity
from calculators.engine.phrases import sentences
from calculators.engine.problems.rivets.diameter import TEXTBOOK, rivets_phrase
from calculators.engine.problems.rivets.materials import (
    Stresses,
    materials_sentence,
    rivet_stresses,
)
from calculators.engine.problems.rivets.seam_design import RivetDesign
from calculators.engine.problems.rivets.strength import optional_thickness_input
from calculators.engine.problems.rivets.tables import EFFICIENCY_TABLE
from calculators.engine.quantities.kinds import FRACTION, LENGTH, PRESSURE
from calculators.engine.rounding import up
from calculators.engine.work import Work

THINNEST_PLATE = 7
USUAL_FACTOR, LEAST_FACTOR = 5, 4


class Boiler(RivetDesign):
    inner_diameter = Quantity(
        "Inside diameter of the shell",
        "D",
        LENGTH,
        usual=(200, 8000),
        also=("D_i", "diameter of the boiler", "internal diameter", "bore", "drum diameter"),
        hints=("boiler shell in diameter", "diameter of the vessel"),
    )
    pressure = Quantity(
        "Steam pressure",
        "p_i",
        PRESSURE,
        usual=(0.05, 15),
        also=("P", "internal pressure", "working pressure", "design pressure", "gauge pressure"),
    )
    joint_efficiency = Quantity(
        "Assumed efficiency of the longitudinal joint",
        "η_l",
        FRACTION,
        default="100 %",
        limits=(0.01, 1),
        usual=(0.4, 1),
        also=("η", "joint efficiency", "efficiency of the joint", "longitudinal efficiency"),
        help="About 70 to 90 % for a butt joint. With none stated, Khurmi & Gupta take 100 %.",
    )
    corrosion_allowance = Quantity(
        "Corrosion allowance",
        "c",
        LENGTH,
        default="1 mm",
        allow="zero",
        usual=(0, 6),
        also=("CA", "allowance for corrosion"),
        implied={"0 mm": ("no allowance for corrosion", "neglect corrosion")},
        help="Khurmi & Gupta add 1 mm, Bhandari 2 mm.",
        group=TEXTBOOK,
    )
    plate_thickness = optional_thickness_input("Only if the question states it.")


def boiler_stresses(work: Work, given: Boiler) -> Stresses:
    stresses = rivet_stresses(work, given, USUAL_FACTOR)
    if stresses.factor and stresses.factor < LEAST_FACTOR and given.states("ultimate_strength"):
        work.warn("The Indian Boiler Regulations ask for a factor of safety of at least 4.")
    return stresses


def shell_thickness(work: Work, given: Boiler, sigma_t: Symbol) -> Symbol:
    p_i, D, eta = given.pressure, given.inner_diameter, given.joint_efficiency
    c = given.corrosion_allowance
    why = "The hoop stress acts across the longitudinal joint, which its holes weaken."
    with work.step("Thickness of the shell", why=why):
        work.state(p_i * D, 2 * (symbol("t") - c) * sigma_t * eta)
        if not given.states("joint_efficiency"):
            work.note(
                "No efficiency is stated, so the plate is first taken as solid, as Khurmi & Gupta "
                "do. A real butt joint reaches about 70 to 90 %.",
                table=EFFICIENCY_TABLE,
            )
        required = p_i * D / (2 * sigma_t * eta) + c
        rounding = up()
        if required < THINNEST_PLATE:
            rounding = rounding.at_least(THINNEST_PLATE, "and no boiler plate is under 7 mm")
        return work.size("plate_thickness", "t", required, rounding)


def warn_if_thick(work: Work, t: Symbol, D: Symbol) -> None:
    if t > D / 20:
        work.warn("The plate is over a twentieth of the bore: the thin-shell formula is rough.")


def shell_data(given: Boiler, stresses: Stresses) -> dict[str, Symbol | str | None]:
    """The values that the other joint of the same shell starts from."""
    stated = ("joint_efficiency", "corrosion_allowance")
    return {name: getattr(given, name) for name in stated if given.states(name)} | {
        "inner_diameter": given.inner_diameter,
        "pressure": given.pressure,
        "allowable_tension": stresses.tension,
        "allowable_shear": stresses.shear,
        "allowable_crushing": stresses.crushing,
    }


def rivet_data(work: Work) -> dict[str, str]:
    """The rivet and its hole as adopted, for the other joint."""
    return {name: work.results()[name].text for name in ("rivet_diameter", "hole_diameter")}


def shell_phrase(given: Boiler) -> str:
    return f"a boiler of {given.inner_diameter} inside diameter that works at {given.pressure}"


def shell_sentences(given: Boiler) -> str:
    assumed = f"Assume an efficiency of {given.joint_efficiency} for the longitudinal joint."
    if not given.states("joint_efficiency"):
        assumed = f"At first, take the longitudinal joint as {given.joint_efficiency} efficient."
    corrosion = f"Allow {given.corrosion_allowance} for corrosion."
    return sentences(
        f"The plate is {given.plate_thickness} thick." if given.plate_thickness else "",
        f"Use {rivets_phrase(given)}." if rivets_phrase(given) else "",
        materials_sentence(given),
        assumed,
        corrosion,
    )
