"""Questions as students paste them. Every expected value is read off the question's own text."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculators.address import flattened
from calculators.engine import InputError, solve
from calculators.reader import LONGEST_QUESTION, read_question, read_theory

KNUCKLE = "Design a knuckle joint to transmit 150 kN. "
STRESSES = {
    "allowable_tension": "75 MPa",
    "allowable_shear": "60 MPa",
    "allowable_crushing": "150 MPa",
}
SHAFT = (
    "Find the diameter of a shaft for 20 kW at 200 rpm if the shear stress is limited to 42 MPa. "
)


def first(text):
    return read_question(text)[0]


@pytest.mark.parametrize(
    "stresses",
    [
        "The design stresses are 75 MPa in tension, 60 MPa in shear and 150 MPa in compression.",
        "The stresses in tension, shear and crushing are 75, 60 and 150 MPa respectively.",
        "The crushing, tensile and shear stresses are 150 MPa, 75 MPa and 60 MPa.",
        "Allow 60, 150 and 75 MPa in shear, crushing and tension.",
        "ft = 75 MPa, fs = 60 MPa, fc = 150 MPa",
        "Tensile stress = 75 MPa Shear stress = 60 MPa Crushing stress = 150 MPa",
        r"Take $\sigma_t = 75\,\text{MPa}$, $\tau = 60$ MPa and $\sigma_{c} = 150$ MPa.",
        "The permis-\nsible tensle stress is 75\nMPa, the shear stress 60 MPa, crushing 150 MPa.",
    ],
)
def test_stresses_are_told_apart_however_they_are_written(stresses):
    reading = first(KNUCKLE + stresses)
    assert reading.problem == "knuckle-joint"
    assert reading.given == {"load": "150 kN", **STRESSES}
    assert reading.confident
    assert reading.unused == []


@pytest.mark.parametrize(
    ("sentence", "name", "value"),
    [
        ("The maximum torque is 25 % greater than the mean torque.", "service_factor", 1.25),
        ("The maximum torque exceeds the mean by 30 per cent.", "service_factor", 1.3),
        ("The inside diameter is half the outside diameter.", "diameter_ratio", 0.5),
        ("The outer diameter is twice the inner diameter.", "diameter_ratio", 0.5),
        ("It may twist 1° in a length of 20 diameters.", "twist_length_in_diameters", 20),
        ("It may twist 0.25° per metre. Take G = 0.8 x 10^5 N/mm2.", "shear_modulus", 80000),
    ],
)
def test_values_are_put_into_the_terms_of_the_field(sentence, name, value):
    reading = first(SHAFT + sentence)
    assert solve(reading.problem, reading.given).to_dict()["given"][name]["value"] == value


def test_a_radius_is_doubled_for_a_diameter():
    reading = first(
        "A band brake on a drum of 200 mm radius wraps 3/4th of the circumference. "
        "The coefficient of friction is 0.3 and the torque is 400 N-m. Find the tensions."
    )
    assert reading.given["drum_diameter"] == "400 mm"
    assert reading.given["lap_angle"] == "270°"


def test_each_part_gets_its_own_stress():
    reading = first(
        "Design a flange coupling with four bolts for 40KW at 120 r.p.m. Shear stress for shaft "
        "and key = 40 MPa Shear stress for bolts = 30 MPa Shear stress for cast iron = 8 MPa"
    )
    assert reading.given == {
        "bolt_count": "4",
        "power": "40 KW",
        "speed": "120 r.p.m",
        "allowable_shear": "40 MPa",
        "bolt_allowable_shear": "30 MPa",
        "flange_allowable_shear": "8 MPa",
    }


def test_places_are_measured_from_the_left_bearing_and_are_to_be_confirmed():
    reading = first(
        "A shaft in bearings 1000 mm apart transmits 10 kW at 300 rpm. A pulley of 400 mm diameter "
        "is 250 mm from the left bearing. A gear of 200 mm diameter is 300 mm to the left of the "
        "right bearing. The ratio of belt tensions is 3. Allowable shear stress is 40 MPa."
    )
    rows = [(row["kind"], row["position"], row["diameter"]) for row in reading.given["loads"]]
    assert rows == [("pulley", "250 mm", "400 mm"), ("gear", "700 mm", "200 mm")]
    assert "loads-1-position" in reading.doubtful


def test_a_denied_phrase_picks_the_other_option():
    spring = (
        "Design a helical spring for 900 N and a deflection of 30 mm. "
        "Spring index 6, shear stress 400 MPa. "
    )
    assert (
        first(spring + "Neglect the effect of curvature.").given["stress_correction"]
        == "direct_shear"
    )


def test_marks_and_unused_numbers_point_into_the_pasted_text():
    text = (
        "Q.3 (a) Design a  knuckle\njoint in 30C8 steel "
        "for $150\\,kN$ at 45 °C. ft = 75 MPa. [7 Marks]"
    )
    reading = first(text)
    marked = {field: text[start:end] for start, end, field in reading.marks}
    assert marked == {"load": "150\\,kN", "allowable_tension": "75 MPa"}
    assert reading.unused == [text[start:end] for start, end in reading.unused_spans] == ["45 °C"]


def test_values_whose_roles_are_a_toss_up_are_left_unused():
    reading = first(KNUCKLE + "The stresses are 75 MPa, 70 MPa and 80 MPa.")
    assert reading.given == {"load": "150 kN"}
    assert reading.unused == ["75 MPa", "70 MPa", "80 MPa"]


def test_a_topic_that_is_not_covered_is_never_read_with_confidence():
    text = (
        "Design a {} key for a 30 mm shaft transmitting 5 kW at 500 rpm. "
        "The shear stress is 50 MPa."
    )
    assert first(text.format("rectangular sunk")).confident
    assert not first(text.format("Woodruff")).confident


@pytest.mark.parametrize(
    "text",
    [
        "",
        "A train travels 120 km in 2 hours. Find its speed.",
        "A resistor of 10 ohm carries a current of 2 A. Find the power.",
        "Design a crane hook for a load of 50 kN.",
        "Who won the world cup?",
    ],
)
def test_other_text_is_not_recognised(text):
    assert read_question(text) == []
    assert read_theory(text) == []


@pytest.mark.parametrize(
    ("text", "slug"),
    [
        (
            "Q.2 (a) State the methods of reducing stress concentration. [4]",
            "reducing-stress-concentration",
        ),
        ("State the advantages of welded joints over riveted joints", "welded-versus-riveted"),
        (
            "Explain the design procedure of a knuckle joint. (8 marks)",
            "knuckle-joint-design-procedure",
        ),
    ],
)
def test_a_theory_question_leads_to_its_answer(text, slug):
    assert read_theory(text)[0] == slug
    assert read_question(text) == []


def test_a_problem_is_no_theory_question():
    assert read_theory(KNUCKLE) == []


@pytest.mark.parametrize("read", [read_question, read_theory])
def test_the_length_is_limited(read):
    assert read("x" * LONGEST_QUESTION) == []
    with pytest.raises(InputError, match=str(LONGEST_QUESTION)):
        read("x" * (LONGEST_QUESTION + 1))


PIECES = """shaft pulley bolts spring weld key brake bracket from left bearing and , . ( ) = × to of
respectively two half 0 1 5 -3 1/0 1e999 9**9**9 3:0 M20 mm MPa kN rpm % ° diameter shear times
\\frac{1}{2} $ ² ١٢ İ ſix fıve ß neglect <b> mid-span 10^400 overhang pairs""".split()  # noqa: SIM905


@settings(max_examples=60, derandomize=True, deadline=None)
@given(
    st.sampled_from([KNUCKLE, SHAFT, ""]),
    st.lists(st.sampled_from(PIECES) | st.text(max_size=4), max_size=40),
)
def test_any_text_gives_sound_readings(opening, pieces):
    text = opening + " ".join(pieces)
    read_theory(text)
    readings = read_question(text)
    assert readings == read_question(text)
    for reading in readings:
        names = flattened(reading.given)
        assert {mark.field for mark in reading.marks} | set(reading.doubtful) <= names.keys()
        spans = sorted({mark[:2] for mark in reading.marks} | set(reading.unused_spans))
        edges = [edge for span in spans for edge in span]
        assert edges == sorted(edges)
        assert all(0 <= edge <= len(text) for edge in edges)
