"""Verdicts and hints on problems whose values are worked here by plain arithmetic."""

import math

import pytest

from calculators.engine import InputError
from calculators.practice import mark

SHAFT = {"power": "15 kW", "speed": "720 rpm", "allowable_shear": "42 MPa"}
TORQUE = 60 * 15000 / (2 * math.pi * 720)  # 198.9 N·m
KNUCKLE = {
    "load": "25 kN",
    "allowable_tension": "56 MPa",
    "allowable_shear": "35 MPa",
    "allowable_crushing": "70 MPa",
}
ROD = math.sqrt(4 * 25000 / (math.pi * 56))  # 23.84 mm
SPRING = {
    "load": "1000 N",
    "deflection": "25 mm",
    "spring_index": "6",
    "allowable_shear": "420 MPa",
    "shear_modulus": "84 GPa",
}


def verdicts(slug, given, answers):
    marked = mark(slug, given, answers).to_dict()["answers"]
    return [marked[name]["verdict"] for name in answers]


def hint(slug, given, name, typed):
    marked = mark(slug, given, {name: typed}).answers[name]
    assert marked.verdict == "wrong"
    return marked.hint


def test_a_wrong_torque_is_followed_through_the_shaft_and_the_key():
    given = SHAFT | {"key_allowable_shear": "42 MPa", "key_allowable_crushing": "80 MPa"}
    answers = {
        "design_torque": "398 N·m",
        "shaft_diameter.required": "36.4 mm",
        "shaft_diameter": "40",
        "key_width": "14",
        "key_length_by_shear": f"{2 * 398000 / (40 * 14 * 42):.1f}",
    }
    assert verdicts("sunk-key", given, answers) == ["wrong", *["follow_through"] * 4]


@pytest.mark.parametrize("wahl", [1.2525, 1.25])
def test_a_factor_may_be_kept_to_few_figures_or_many(wahl):
    wire = math.sqrt(wahl * 8 * 1000 * 6 / (math.pi * 420))
    answers = {"stress_factor": str(wahl), "wire_diameter.required": f"{wire:.3g}"}
    assert verdicts("helical-spring", SPRING, answers) == ["right", "right"]


@pytest.mark.parametrize("zero", ["0", "0 MPa"])
def test_zero_can_be_the_right_answer(zero):
    given = {"stress_x": "80 MPa", "stress_y": "20 MPa", "shear_stress": "40 MPa"}
    assert verdicts("principal-stresses", given, {"minimum_principal_stress": zero}) == ["right"]


@pytest.mark.parametrize("torque", [0, -199, 1e11])
def test_an_absurd_value_earns_no_follow_through(torque):
    followed = math.cbrt(16000 * torque / (math.pi * 42))
    answers = {"design_torque": f"{torque} N·m", "shaft_diameter.required": f"{followed:.4g}"}
    assert verdicts("shaft", SHAFT, answers) == ["wrong", "wrong"]


def test_an_unreadable_entry_is_queried_and_costs_nothing_later():
    answers = {"design_torque": "199 kN", "shaft_diameter.required": "2.89 cm"}
    assert verdicts("shaft", SHAFT, answers) == ["unreadable", "right"]


@pytest.mark.parametrize("rod", [24, 25, 28])
def test_a_safe_rounding_is_accepted_and_carried_on(rod):
    answers = {"rod_diameter": str(rod), "eye_thickness.required": str(1.25 * rod)}
    assert verdicts("knuckle-joint", KNUCKLE, answers) == ["right", "right"]


@pytest.mark.parametrize(("rod", "said"), [("23", "not safe"), ("60", "too far"), ("0", "zero")])
def test_another_size_is_explained(rod, said):
    assert said in hint("knuckle-joint", KNUCKLE, "rod_diameter", rod)


@pytest.mark.parametrize(
    ("slug", "given", "name", "value", "said"),
    [
        ("shaft", SHAFT, "design_torque", TORQUE / 1000, "power of ten"),
        ("shaft", SHAFT, "design_torque", TORQUE / 60, "60"),
        ("shaft", SHAFT, "design_torque", TORQUE * 2 * math.pi, "2π"),
        ("knuckle-joint", KNUCKLE, "rod_diameter.required", ROD**2, "square root"),
        ("knuckle-joint", KNUCKLE, "rod_diameter.required", ROD / 1000**0.5, "kN"),
        ("knuckle-joint", KNUCKLE, "rod_diameter.required", ROD / 2, "radius"),
        ("knuckle-joint", KNUCKLE, "pin_shear_stress", 25000 / (math.pi * 144), "single shear"),
        ("knuckle-joint", KNUCKLE, "pin_diameter_by_shear", (1e5 / math.pi / 35) ** 0.5, "single"),
        ("knuckle-joint", KNUCKLE, "rod_stress", 4 * 25000 / (math.pi * 12**2), "radius"),
    ],
)
def test_a_slip_is_named(slug, given, name, value, said):
    assert said in hint(slug, given, name, f"{value:.4g}")


def test_nothing_is_said_when_unsure():
    assert hint("shaft", SHAFT, "design_torque", "271") == ""


def test_an_unknown_result_suggests_the_nearest():
    with pytest.raises(InputError, match="design_torque"):
        mark("shaft", SHAFT, {"desing_torque": "199"})
