"""One question for each rule of reading. Every expected value is read off its own text."""

import pytest

from calculators.address import flattened
from calculators.reader import read_question

KNUCKLE = "Design a knuckle joint for 90 kN. "
STRESSES = {
    "allowable_tension": "80 MPa",
    "allowable_shear": "50 MPa",
    "allowable_crushing": "130 MPa",
}
SHAFT = "Find the diameter of a shaft for 18 kW at 250 rpm. The shear stress is 45 MPa. "
SHAFT_DATA = {"power": "18 kW", "speed": "250 rpm", "allowable_shear": "45 MPa"}
SCREW = "A square threaded power screw of 8 mm pitch raises 14 kN. "
ROD = "Find the diameter of a rod by Soderberg's line. Syt = 380 MPa, Se = 220 MPa, FOS = 2. "
BELT = "An open belt drive transmits 9 kW with μ = 0.3 between shafts 2 m apart. "
BRACKET = "bolts fix a bracket to a wall, in pairs 60 mm and 310 mm from the lower edge. "


def read(text):
    return flattened(read_question(text)[0].given)


@pytest.mark.parametrize(
    "stresses",
    [
        "Allow 80 in tension, 50 in shear and 130 MPa in crushing.",
        "Permissible stresses: tension 80 MPa shear 50 MPa crushing 130 MPa",
        "The allowable tensile shear and crushing stresses are 80, 50 and 130 MPa.",
        "The safe stresses in tension, shear and bearing are 80, 50 and 130 MPa.",
        "Fork, eye and pin take 80, 50 and 130 MPa in tension, shear and crushing respectively.",
        "Tensile stress = compressive stress = 80 MPa; shear = 50 MPa; crushing = 130 MPa.",
        "The tensile stress is 80 MPa.The shear stress is 50 MPa.The crushing stress is 130 MPa.",
        "the tensile stress is 80 MPa. the shear stress is 50 MPa. the crushing stress is 130 MPa.",
        "The tensile stress is 80 MPa The shear stress is 50 MPa The crushing stress is 130 MPa",
    ],
)
def test_loosely_written_lists_are_told_apart(stresses):
    assert read(KNUCKLE + stresses) == {"load": "90 kN", **STRESSES}


def test_a_question_in_capitals_is_read():
    assert read(SHAFT.upper()) == {name: text.upper() for name, text in SHAFT_DATA.items()}


@pytest.mark.parametrize(
    "text",
    [
        f"Module 2, Q4 (a): {SHAFT}",
        f"7-12 {SHAFT}",
        f"{SHAFT}Draw it to scale 1:2.",
        f"{SHAFT}It is (A) 36 mm (B) 43 mm (C) 51 mm (D) 60 mm",
    ],
)
def test_the_furniture_of_a_paper_is_no_data(text):
    reading = read_question(text)[0]
    assert (reading.given, reading.unused) == (SHAFT_DATA, [])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            (
                "The mean diameter of a square threaded screw having a pitch of 8 mm is 46 mm. It "
                "raises 14 kN with μ = 0.12. Find the torque."
            ),
            {"mean_diameter": "46 mm", "pitch": "8 mm"},
        ),
        (
            f"{SCREW}Mean diameter 46 mm. Friction is 0.12 at the threads and 0.18 at the pad.",
            {"friction_coefficient": "0.12", "collar_friction_coefficient": "0.18"},
        ),
        (
            (
                "A clutch has four discs on the driving shaft and three on the driven shaft, of "
                "200 mm and 120 mm diameter. Find the torque for μ = 0.2 and a pressure of 0.3 "
                "MPa."
            ),
            {"driving_discs": "4", "driven_discs": "3"},
        ),
        (
            f"{BELT}A pump runs at 300 rpm. The motor runs at 960 rpm.",
            {"speed": "960 rpm", "driven_speed": "300 rpm"},
        ),
        (
            f"{BELT}At 400 rpm a 620 mm pulley drives a 280 mm pulley.",
            {"driver_diameter": "620 mm", "driven_diameter": "280 mm"},
        ),
        (
            (
                "Design a key for a 50 mm shaft carrying 600 N-m. The shear stress for the shaft "
                "is 55 MPa; for the key, τ = 45 MPa and σc = 95 MPa."
            ),
            {"allowable_shear": "55 MPa", "key_allowable_shear": "45 MPa"},
        ),
        (
            "A key of 16 × 10 × 80 mm on a 55 mm shaft transmits 700 N-m. Find its stresses.",
            {"key_width": "16 mm", "key_thickness": "10 mm", "key_length": "80 mm"},
        ),
        (
            (
                "Find the wall thickness of a thin cylinder of 800 mm bore at 15 bar. The "
                "allowable stress is 90 MPa and 2 mm is added for corrosion."
            ),
            {"pressure": "15 bar", "corrosion_allowance": "2 mm"},
        ),
        (
            (
                "A right angled bell crank lever lifts 4 kN at the end of its short arm, 120 mm "
                "long. The effort arm is 400 mm. Take 70 MPa in bending, 50 MPa in shear and a "
                "bearing pressure of 10 MPa."
            ),
            {"load_arm": "120 mm", "allowable_tension": "70 MPa"},
        ),
        (
            f"Four M16 {BRACKET}Find their stress under 9 kN at 400 mm from the wall.",
            {"bolt_diameter": "16 mm", "eccentricity": "400 mm"},
        ),
        (
            (
                "A helical spring of 8 mm wire has a mean coil radius of 36 mm and 9.5 turns. "
                "Find its deflection under 300 N."
            ),
            {"mean_diameter": "72 mm", "active_coils": "9.5"},
        ),
        (
            (
                "A thin cylinder has an inside diameter of 40 in and a wall 0.4 in thick. Find "
                "the hoop stress at a pressure of 200 psi."
            ),
            {"inner_diameter": "40 in", "wall_thickness": "0.4 in"},
        ),
        (
            (
                "A wagon of 15 tonnes at 1.5 m/s is brought to rest by a pair of buffers that "
                "deflect 200 mm. Design the springs for an index of 6 and a shear stress of 550 "
                "MPa."
            ),
            {"spring_count": "2"},
        ),
        (
            f"{ROD}It carries a mean load of 90 kN and an alternating load of 30 kN.",
            {"maximum_load": "120 kN", "minimum_load": "60 kN"},
        ),
        (
            f"{ROD}The torque varies from 100 N-m anticlockwise to 400 N-m clockwise.",
            {"maximum_torque": "400 N-m", "minimum_torque": "-100 N-m"},
        ),
        (
            (
                "A shaft in bearings 900 mm apart transmits 8 kW at 240 rpm. A gear of 200 mm "
                "diameter is 200 mm. to left of right bearing. A pulley of 450 mm diameter is 300 "
                "mm from the left bearing. The ratio of tensions is 3 and the allowable shear "
                "stress 40 MPa."
            ),
            {"loads-0-kind": "pulley", "loads-0-position": "300 mm", "loads-1-position": "700 mm"},
        ),
    ],
)
def test_words_lead_to_the_field(text, expected):
    assert expected.items() <= read(text).items()


@pytest.mark.parametrize(
    ("text", "empty"),
    [
        (f"{KNUCKLE}The ultimate strength in tension is 420 MPa.", "allowable_tension"),
        (f"{KNUCKLE}Syt = 400 MPa. See sheet 4 for the layout.", "factor_of_safety"),
        (
            (
                "Design a helical spring of index 6 for 2 kN and a deflection of 40 mm. The "
                "factor of safety is equal to 2."
            ),
            "spring_count",
        ),
        (
            "A ball bearing carries a radial load of 4 kN at 900 rpm for 8 hours per day.",
            "life",
        ),
        (
            (
                "A block brake on a 300 mm drum absorbs 200 N-m with μ = 0.3. The handle lies 500 "
                "mm beyond the block."
            ),
            "shoe_distance",
        ),
        (
            (
                "A bolt takes a pull of 9 kN and a shear force of 4 kN. Syt = 320 MPa, FOS = 2. "
                "Find its diameter by the principal strain, principal stress and shear stress "
                "theories."
            ),
            "theory",
        ),
        (
            # With both strengths and no factor of safety, the method turns to the code by itself.
            "Design a shaft for 18 kW at 250 rpm by the ASME code. Sut = 600 MPa, Syt = 380 MPa.",
            "stress_basis",
        ),
    ],
)
def test_a_field_is_left_empty_without_good_grounds(text, empty):
    assert empty not in read(text)


def test_a_sentence_may_open_in_small_letters():
    riveted = read("Design a lap joint with zig-zag riveting for 13 mm thick plates. ft = 80 MPa")
    assert riveted["plate_thickness"] == "13 mm"
    muff = read("muff coupling. 35 kw. shear stress for shaft 40 mpa. crushing stress 80 mpa.")
    assert (muff["allowable_shear"], muff["allowable_crushing"]) == ("40 mpa", "80 mpa")


def test_what_a_thing_is_compared_with_is_not_chosen():
    given = read(
        "Design a double riveted butt joint for 14 mm plates at 80, 60 and 120 MPa in tension, "
        "shear and crushing. A rivet is 1.8 times as strong as in single shear."
    )
    assert given["joint"] == "double_strap"
