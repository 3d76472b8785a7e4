from math import isfinite, pi

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.engine.quantities import (
    NUMBER_PATTERN,
    Reading,
    UnreadableValue,
    find_unit,
    kinds,
    number_value,
    read_quantity,
    show,
)

SAME_VALUE = [
    (kinds.POWER, 40e3, ["40KW", "40 kw", "40 kilowatts", "40", "40 K.W.", "40 kilo watt"]),
    (kinds.POWER, 11185.5, ["15 H.P.", "15hp", "15 horsepower"]),
    (kinds.SPEED, 120, ["120 r.p.m", "120 RPM", "2 rev/s", "12.566 rad/s", "2 Hz", "120 min⁻¹"]),
    (kinds.SPEED, 120, ["120 revolutions per minute", "120/min", "120 1/min", "2 r.p.s."]),
    (kinds.ANGULAR_VELOCITY, 4 * pi, ["120 rpm", "12.566"]),
    (kinds.TORQUE, 250e3, ["250 Nm", "250 N-M", "250 N.m", "0.25 kNm", "250000 N-mm", "250"]),
    (kinds.TORQUE, 250e3, ["250 N*m", "250 newton metres", "250 kN mm", "250 N – m", "25 daN·m"]),
    (kinds.TORQUE, 1355.82, ["1 ft·lbf", "12 lbf·in", "12 in-lbs", "1 lb ft"]),
    (kinds.STRESS, 42, ["42 N/mm2", "42 N/mm²", "42 Mpa", "42 mPa", "42 N/mm^2", "42 MN/m²"]),
    (kinds.STRESS, 42, ["42 N per sq. mm", "42 N mm^-2", "42 N·mm⁻²", "420 bar", "42 mN/m2"]),
    (kinds.STRESS, 84e3, ["84KN/mm²", "84 GN/m2", "0.84 x 10^5 N/mm²"]),
    (kinds.STRESS, 6.8647, ["70 kg/cm2", "70 kgf/cm²", "70 kg/sq.cm"]),
    (kinds.STRESS, 41.369, ["6 ksi", "6000 psi"]),
    (kinds.STRESS, -40, ["−40 MPa", "-40", "– 40 MPa"]),
    (kinds.FORCE, 120e3, ["1,20,000", "120,000", "120 000 N", "1.2e5 N", "1.2 x 10^5 N"]),
    (kinds.FORCE, 120e3, ["1.2×10⁵ N", "1.2*10**5", "1.2·10⁵", "1.2 lakh N", "१२० kN", "0.12 MN"]),
    (kinds.LENGTH, 1600, ["160 cm", "1.6m", "1,600", "\xa01.6\u202fm\xa0", "\u200b1600 mm."]),
    (kinds.LENGTH, 12.5, ["12,5 mm", "12·5", "12½", "0,0125 m", ".0125 m"]),
    (kinds.LENGTH, 19.05, ["3/4 in", "¾″", "0.75 inches"]),
    (kinds.LENGTH, 38.1, ['1 1/2"', "1½ in", "1-1/2 inch", "1 1/2”"]),
    (kinds.LENGTH, 20, ["M20", "Ø20", "⌀ 20 mm"]),
    (kinds.ANGLE, 14.5, ["14.5", "14½°", "14°30'", "14.5 deg", "14.5º", "14.5 degrees"]),
    (kinds.ANGLE_PER_LENGTH, 0.25, ["0.25° per metre", "0.25 deg/m", "4.3633e-6 rad/mm"]),
    (kinds.TEMPERATURE, 100, ["100 degC", "100°C", "100 ℃", "373.15 K", "212 °F"]),
    (kinds.TEMPERATURE_RISE, 10, ["10 K", "18 degF", "10 degrees Celsius"]),
    (kinds.HEAT_TRANSFER, 280, ["280 W/(m^2*K)", "280 W/m²/°C", "280 W m⁻² K⁻¹"]),
    (kinds.SPECIFIC_HEAT, 1900, ["1900 J/(kg*K)", "1.9 kJ/kg°C"]),
    (kinds.VISCOSITY, 0.017, ["17 cP", "0.017 Pa*s", "0.017 kg/m-s", "17 centipoise", "17 mPa s"]),
    (kinds.EXPANSION, 12e-6, ["12e-6", "12 × 10⁻⁶ /°C", "12 x 10^(-6) per K", "12e-6 K⁻¹"]),
    (kinds.MASS, 2000, ["2 tonne", "2 t", "2000 kgs", "19.6133 kN"]),
    (kinds.DENSITY, 1019.7, ["0.01 N/cm³", "1019.7 kg/m^3", "1.0197 g/cc"]),
    (kinds.FRACTION, 0.8, ["80 %", "80", "0.8", "80 per cent", "4/5"]),
    (kinds.NUMBER, 0.25, ["25 %", "1/4", "1:4", "1 in 4"]),
    (kinds.NUMBER, 5e6, ["5 million", "5 million revolutions", "5×10⁶ cycles"]),
    (kinds.COUNT, 1e6, ["10^6", "10⁶"]),
]


@pytest.mark.parametrize(
    ("kind", "text", "value"),
    [(kind, text, value) for kind, value, texts in SAME_VALUE for text in texts],
)
def test_a_value_is_read_as_exam_papers_write_it(kind, text, value):
    assert read_quantity(text, kind).value == pytest.approx(value, rel=5e-5)


def test_a_reading_keeps_the_typed_number_and_names_its_unit():
    assert read_quantity("25KN", kinds.FORCE) == Reading(25000, 25, "kN", "")


def test_kilograms_for_a_force_are_kgf_with_a_note():
    reading = read_quantity("5 kg", kinds.FORCE)
    assert reading.value == 49.03325
    assert "kilogram-force" in reading.note


def test_only_a_bare_number_takes_the_unit_of_its_field():
    assert read_quantity("25", kinds.FORCE, "kN").value == 25000
    assert read_quantity("25 N", kinds.FORCE, "kN").value == 25
    assert read_quantity("0.5", kinds.FRACTION, "%").value == 0.005
    assert read_quantity("M20", kinds.LENGTH, "m").value == 20


def test_conversion_leaves_no_float_noise_to_upset_rounding_up():
    assert read_quantity("1.1 cm", kinds.LENGTH).value == 11
    assert read_quantity("1.1 x 10^5", kinds.FORCE).value == 110000


def test_milli_is_not_taken_for_mega():
    assert read_quantity("5 mN", kinds.FORCE).value == 0.005
    assert read_quantity("5 milliwatts", kinds.POWER).value == 0.005
    assert read_quantity("5 MW", kinds.POWER).value == 5e6


@pytest.mark.parametrize(
    ("kind", "text", "message"),
    [
        (kinds.TORQUE, "250 N", "This is a force, where a torque is wanted"),
        (kinds.FORCE, "250 N/mm2", "This is a stress, where a force is wanted"),
        (kinds.LENGTH, "5 kg", "This is a mass"),
        (kinds.NUMBER, "5 mm", "This is a length"),
        (kinds.LENGTH, "5 %", "This is a percentage"),
        (kinds.LENGTH, "5 furlongs", "“furlongs” is not a unit"),
        (kinds.COUNT, "2.5", "whole number"),
        (kinds.FORCE, "1e999", "too large"),
        (kinds.FORCE, "1e14 MN", "too large"),
        (kinds.FORCE, "1e-999", "too small"),
        (kinds.FORCE, "9" * 10_000, "too long"),
        (kinds.NUMBER, "3:0", "zero below the line"),
        *((kinds.FORCE, text, "Enter a number in N") for text in ["", "nan", "inf", "abc", "kN"]),
        *(
            (kinds.LENGTH, text, "not a single number")
            for text in [
                "9**9**9",
                "1,2,3",
                "1.2.3",
                "20 30",
                "20-30",
                "5²",
                "2+3",
                "1/2/3",
                "1 000/2",
            ]
        ),
        (kinds.MODULUS, "2 x 105 N/mm2", "power of ten"),
    ],
)
def test_what_cannot_be_read_is_refused_with_the_reason(kind, text, message):
    with pytest.raises(UnreadableValue, match=message):
        read_quantity(text, kind)


@given(
    st.text(max_size=20) | st.text("0123456789 .,/-+eEx×^*⁵½:°'%kNm", max_size=14),
    st.sampled_from(kinds.ALL),
)
def test_any_text_gives_a_finite_value_or_a_message(text, kind):
    try:
        value = read_quantity(text, kind).value
    except UnreadableValue:
        return
    assert isfinite(value)


@pytest.mark.parametrize("kind", [k for k in kinds.ALL if not k.whole], ids=lambda kind: kind.name)
@pytest.mark.parametrize("value", [4.363e-6, 0.25, -60, 23840, 6.366e8])
def test_a_shown_value_can_be_typed_back(kind, value):
    assert read_quantity(show(value, kind), kind).value == pytest.approx(value, rel=1e-3)


def test_numbers_and_units_can_be_found_in_prose():
    prose = "It carries 1,20,000 N on 1 1/2 in pins, with E = 2 × 10⁵ MPa."
    assert [number_value(match) for match in NUMBER_PATTERN.finditer(prose)] == [120e3, 1.5, 2e5]
    assert find_unit("N-M") == [(kinds.TORQUE, "N·m"), (kinds.MOMENT, "N·m"), (kinds.ENERGY, "N·m")]
    assert find_unit("kg") == [(kinds.MASS, "kg"), (kinds.FORCE, "kg")]
    assert find_unit("pins") == []
