"""Clutches on the routes that no published problem takes, against plain arithmetic."""

from math import cos, pi, radians, sin, sqrt

import pytest

from calculators.engine import solve
from tests.engine.problems.solving import assert_results, refused, solved

LAWS = {
    "maximum": {"pressure_basis": "maximum"},
    "average": {"pressure_basis": "average"},
    "uniform": {"theory": "uniform_pressure"},
}
# Each clutch, its pairs of faces, and the sine of its faces' slope.
CLUTCHES = [
    ("plate-clutch", {"surface_pairs": 2}, 2, 1),
    ("cone-clutch", {"semi_cone_angle": 30}, 1, 0.5),
]
RING = {"outer_diameter": 240, "inner_diameter": 160}
PLATE = RING | {"friction_coefficient": 0.25}
SHOES = {"speed": 600, "drum_diameter": 300, "centroid_radius": 120, "friction_coefficient": 0.25}


def facts(sine):
    return RING | {
        "mean_diameter": 200,
        "face_width": 40 / sine,
        "outer_to_inner_ratio": 1.5,
        "width_ratio": 2.5 * sine,
    }


def summed_torque(law, pairs, sine):
    """Over thin rings between radii of 80 and 120 mm, with μ = 0.25 and p = 0.2 MPa."""
    radii = [80 + (index + 0.5) / 25 for index in range(1000)]
    at = {"maximum": 80, "average": 100}.get(law)
    force = [0.2 * (at / r if at else 1) * 2 * pi * r / 25 / sine for r in radii]
    return pairs * 0.25 * sum(f * r for f, r in zip(force, radii, strict=True))


@pytest.mark.parametrize(("slug", "clutch", "pairs", "sine"), CLUTCHES)
@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize(
    ("fact", "sized"),
    [
        ("outer_diameter", "inner_diameter"),
        ("inner_diameter", "outer_diameter"),
        ("mean_diameter", "face_width"),
        ("face_width", "mean_diameter"),
        ("outer_to_inner_ratio", "inner_diameter"),
        ("width_ratio", "mean_diameter"),
    ],
)
def test_any_one_fact_sizes_the_same_lining(slug, clutch, pairs, sine, law, fact, sized):
    duty = {"torque": f"{summed_torque(law, pairs, sine)} N·mm", "allowable_pressure": 0.2}
    given = clutch | duty | LAWS[law] | {"friction_coefficient": 0.25, fact: facts(sine)[fact]}
    solution = solved(slug, given)
    assert solution.results[sized].required == pytest.approx(facts(sine)[sized], rel=1e-5)
    assert solution.safe


@pytest.mark.parametrize(("slug", "clutch", "pairs", "sine"), CLUTCHES)
def test_any_two_facts_fix_the_same_lining(slug, clutch, pairs, sine):
    known = facts(sine)
    names = list(known)
    duty = {"friction_coefficient": 0.25, "allowable_pressure": 0.2} | LAWS["maximum"]
    for index, first in enumerate(names[:4]):
        for second in names[index + 1 :]:
            given = clutch | duty | {first: known[first], second: known[second]}
            expected = {name: known[name] for name in names[:4]}
            torque = summed_torque("maximum", pairs, sine)
            assert_results(slug, given, torque_capacity=torque, **expected)


def test_usual_proportions_with_nothing_given():
    duty = {"torque": 200, "friction_coefficient": 0.25, "allowable_pressure": 0.2}
    inner = (8 * 200e3 / (2 * 0.25 * pi * 0.2 * 2)) ** (1 / 3)
    assert solved("plate-clutch", duty).results["inner_diameter"].required == pytest.approx(inner)
    cone = solved("cone-clutch", duty | {"semi_cone_angle": 15}).results["mean_diameter"]
    assert cone.required == pytest.approx(2 * (3 * 200e3 / (2 * pi * 0.25 * 0.2)) ** (1 / 3))


def test_a_given_force_limits_the_plates():
    # One pair carries 0.25 × 1000 N × 0.1 m = 25 N·m.
    given = PLATE | {"torque": 110, "axial_force": 1000}
    assert_results("plate-clutch", given, surface_pairs=6, axial_force=110e3 / 150, driven_discs=3)
    odd = solve("plate-clutch", given, {"surface_pairs": 5})
    assert (odd.results["driving_discs"].value, odd.safe) == (3, True)
    assert not solve("plate-clutch", given, {"surface_pairs": 4}).safe


def test_a_weak_spring_slips():
    solution = solved(
        "plate-clutch", PLATE | {"torque": 100, "axial_force": 1000, "surface_pairs": 2}
    )
    assert solution.results["slip_factor_of_safety"].value == pytest.approx(0.5)
    assert not solution.safe


def test_a_time_stands_in_for_the_torque():
    given = PLATE | {"speed": 600, "driven_inertia": 2, "engagement_time": 4, "service_factor": 2}
    T = 2 * 2 * 20 * pi / 4 * 1000
    assert_results("plate-clutch", given, design_torque=T, axial_force=T / 50, engagement_time=2)


def test_a_cone_that_sticks():
    given = {"semi_cone_angle": 10, "friction_coefficient": 0.3, "mean_diameter": 200}
    given |= {"axial_force": 500, "engaging_friction_share": 0.25}
    drag = 0.3 * 500 * cos(radians(10)) / sin(radians(10))
    expected = {"engaging_force": 500 + drag / 4, "disengaging_force": drag - 500}
    assert_results("cone-clutch", given, self_locking=True, **expected)


def test_shoes_for_a_given_spring_or_engagement_speed():
    # 150 N·m needs 1000 N on each of four shoes.
    mass = 1700 / ((20 * pi) ** 2 * 0.12)
    speed = 600 * sqrt(700 / 1700)
    given = SHOES | {"torque": 150}
    assert_results(
        "centrifugal-clutch", given | {"spring_force": 700}, shoe_mass=mass, engagement_speed=speed
    )
    given |= {"engagement_speed": speed}
    assert_results("centrifugal-clutch", given, shoe_mass=mass, engaged_spring_force=700)
    assert not solved("centrifugal-clutch", given | {"shoe_mass": 0.9 * mass}).safe


def test_shoes_from_their_spring_and_engagement_speed():
    # At twice the engagement speed the centrifugal force is four times the spring's.
    given = SHOES | {"spring_force": 500, "engagement_speed": 300}
    mass = 500 / ((10 * pi) ** 2 * 0.12)
    assert_results("centrifugal-clutch", given, shoe_mass=mass, torque_capacity=1500 * 150)


@pytest.mark.parametrize(
    "spare",
    [{"face_width": 40}, {"mean_diameter": 200}, {"outer_to_inner_ratio": 1.5, "width_ratio": 2.5}],
)
def test_spare_facts_about_the_lining_that_agree(spare):
    given = PLATE | spare | {"axial_force": 1000}
    assert_results("plate-clutch", given, torque_capacity=2 * 0.25 * 1000 * 100)


def test_the_heat_is_the_kinetic_energy_lost():
    given = {"speed": 900, "driven_speed": 300, "driving_inertia": 2, "driven_inertia": 1}
    lost = (2 * 900**2 + 300**2 - 3 * 700**2) * (pi / 30) ** 2 / 2
    assert_results("clutch-engagement", given, common_speed=700, energy_lost=lost)


@pytest.mark.parametrize(
    ("slug", "given", "field"),
    [
        ("plate-clutch", PLATE | {"inner_diameter": 240}, "inner_diameter"),
        ("plate-clutch", PLATE | {"face_width": 50}, "face_width"),
        ("plate-clutch", {"outer_diameter": 200, "face_width": 100}, "face_width"),
        ("plate-clutch", {"face_width": 20, "outer_to_inner_ratio": 1}, "outer_to_inner_ratio"),
        ("plate-clutch", PLATE | {"driving_discs": 5, "driven_discs": 3}, "driven_discs"),
        ("plate-clutch", RING | {"torque": 100}, "friction_coefficient"),
        ("plate-clutch", PLATE | {"engagement_time": 2, "speed": 500}, "driven_inertia"),
        (
            "plate-clutch",
            PLATE | {"inner_diameter": "", "torque": 900, "allowable_pressure": 0.2},
            "outer_diameter",
        ),
        ("cone-clutch", PLATE | {"semi_cone_angle": 90}, "semi_cone_angle"),
        ("centrifugal-clutch", SHOES, "power"),
        ("centrifugal-clutch", SHOES | {"torque": 9, "engagement_ratio": 1}, "engagement_ratio"),
        ("centrifugal-clutch", SHOES | {"torque": 9, "centroid_radius": 150}, "centroid_radius"),
        ("centrifugal-clutch", SHOES | {"shoe_mass": 1, "spring_force": 500}, "spring_force"),
        ("centrifugal-clutch", SHOES | {"torque": 9, "contact_angle": 95}, "contact_angle"),
        ("clutch-engagement", {"speed": 90, "driven_speed": 90}, "driven_speed"),
        ("clutch-engagement", {"speed": 90, "driven_mass": 9}, "driven_gyration_radius"),
    ],
)
def test_refusals(slug, given, field):
    assert refused(slug, given) == [field]
