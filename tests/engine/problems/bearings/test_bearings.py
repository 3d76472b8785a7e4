"""Routes through the bearings that no published problem takes, against plain arithmetic."""

from math import log, pi

import pytest

from calculators.engine import InputError, solve

JOURNAL = {"diameter": 50, "length": 50, "speed": 1200, "viscosity": 0.03}
# ZN/K = 0.01 × 600/10 = 0.6 MPa is the most that keeps a film.
THIN_OIL = {
    "load": 6000,
    "speed": 600,
    "viscosity": 0.01,
    "allowable_pressure": 1.5,
    "design_characteristic_number": 30,
}
BALL = {"radial_load": 2000, "dynamic_capacity": 20000}
CYCLE = [{"time_fraction": 1, "radial_load": 1000}, {"time_fraction": 3, "radial_load": 2000}]


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (
            # T = 4 π² Z n r³ l/cr, in metres.
            JOURNAL | {"friction_method": "petroff"},
            {"friction_torque": 4000 * pi**2 * 0.03 * 20 * 0.025**3 * 0.05 / 25e-6},
        ),
        (JOURNAL | {"bearing_pressure": 2}, {"load": 5000, "sommerfeld_number": 0.3}),
        (JOURNAL | {"minimum_film_thickness": 0.01}, {"safe_load": 0.6 / 0.121 * 2500}),
        (JOURNAL | {"allowable_pressure": 1}, {"safe_load": 2500}),
        (
            JOURNAL | {"viscosity": "", "load": 5000, "sommerfeld_number": 0.3},
            {"viscosity": 0.3 * 2e6 / (20 * 1000**2)},
        ),
        (
            {"diameter": 50, "length": 50, "load": 5000, "friction_coefficient": 0.004},
            {"friction_torque": 500},
        ),
        (THIN_OIL | {"viscosity": ""}, {"bearing_modulus": 10}),
        (THIN_OIL, {"diameter": 100, "length": 100}),
        (THIN_OIL | {"diameter": 80}, {"length": 125}),
        (THIN_OIL | {"length": 130}, {"diameter": 80}),
        (
            {
                "load": 5000,
                "diameter": 50,
                "length": 60,
                "friction_coefficient": 0.004,
                "heat_dissipated": 100,
            },
            {"speed": 100 / 20 / (pi * 0.05) * 60},
        ),
    ],
)
def test_journal(given, expected):
    results = solve("journal-bearing", given).results
    assert {name: results[name].value for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (BALL | {"bearing_type": "roller"}, {"life_revolutions": 1e6 * 10 ** (10 / 3)}),
        (
            BALL | {"reliability": "50 %"},
            {"life_revolutions": 1e9 * (log(0.5) / log(0.9)) ** (1 / 1.17)},
        ),
        (BALL | {"axial_load": 400, "static_capacity": 10000}, {"equivalent_load": 2000}),
        (
            BALL
            | {
                "axial_load": 1000,
                "radial_factor": 0.56,
                "axial_factor": 1.5,
                "rotation_factor": 1.2,
                "service_factor": 2,
            },
            {"equivalent_load": 2 * (0.56 * 1.2 * 2000 + 1500)},
        ),
        ({"axial_load": 700, "static_capacity": 10000}, {"equivalent_load": 1.6 * 700}),
        (
            {"dynamic_capacity": 20000, "life_revolutions": 8e6, "service_factor": 2},
            {"radial_load": 5000},
        ),
        ({"radial_load": 900, "life_revolutions": 6e7, "speed": 1000}, {"life": 3.6e6}),
        (BALL | {"radial_factor": 1, "axial_factor": 0}, {"radial_factor": 1, "axial_factor": 0}),
        ({"duty": CYCLE}, {"equivalent_load": 1000 * (25 / 4) ** (1 / 3)}),
        # It needs 3 × 5 = 15 kN: 6205 has 14 kN, and 6206 has 19.5 kN.
        (
            {"radial_load": 3000, "life_revolutions": 125e6, "series": "light"},
            {"bore": 30, "dynamic_capacity": 19500},
        ),
    ],
)
def test_rolling(given, expected):
    results = solve("rolling-bearing", given).results
    assert {name: results[name].value for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize(("thrust", "warned"), [(0, True), (200, True), (1000, False)])
def test_factors_that_give_less_than_the_radial_load(thrust, warned):
    given = BALL | {"axial_load": thrust, "radial_factor": 0.56, "axial_factor": 1.5}
    assert any("X = 1" in text for text in solve("rolling-bearing", given).warnings) is warned


@pytest.mark.parametrize(
    ("slug", "given", "field"),
    [
        ("journal-bearing", JOURNAL | {"load": 900, "speed": ""}, "speed"),
        (
            "journal-bearing",
            JOURNAL | {"load": 90, "friction_method": "raimondi_boyd"},
            "friction_method",
        ),
        ("journal-bearing", JOURNAL | {"length": 80, "friction_method": "raimondi_boyd"}, "length"),
        ("rolling-bearing", BALL | {"axial_load": 500}, "static_capacity"),
        ("rolling-bearing", BALL | {"axial_load": 500, "radial_factor": 0.56}, "axial_factor"),
        ("rolling-bearing", BALL | {"life": 5000}, "speed"),
        ("rolling-bearing", BALL | {"reliability": "100 %"}, "reliability"),
        ("rolling-bearing", {"radial_load": 9000, "life_revolutions": 1e9, "bore": 20}, "bore"),
        ("rolling-bearing", {"radial_load": 900, "life_revolutions": 1e7, "bore": 23}, "bore"),
    ],
)
def test_refusals(slug, given, field):
    with pytest.raises(InputError) as refusal:
        solve(slug, given)
    assert list(refusal.value.errors) == [field]
