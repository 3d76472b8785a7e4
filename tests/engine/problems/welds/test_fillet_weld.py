"""Routes through the lap joint, against plain arithmetic."""

import pytest

from calculators.engine import InputError, solve

BOTH = {"transverse_welds": 1, "parallel_welds": 2, "allowable_tension": 80, "allowable_shear": 60}
PLATE = {"plate_width": 100, "plate_thickness": 10}
LENGTHS = {"transverse_length": 100, "parallel_length": 150}


def results(given, adopt=None):
    return solve("fillet-weld", given, adopt).results


def failed(given, adopt=None):
    return [check.name for check in solve("fillet-weld", given, adopt).checks if not check.passed]


def test_size_for_static_and_fatigue_load():
    found = results(BOTH | LENGTHS | {"load": 90e3, "loading": "fatigue"})
    static = 90e3 / (0.707 * (100 * 80 + 2 * 150 * 60))
    fatigue = 90e3 / (0.707 * (100 * 80 / 1.5 + 2 * 150 * 60 / 2.7))
    assert found["static_weld_size"].value == pytest.approx(static)
    assert found["weld_size"].required == pytest.approx(fatigue)
    assert found["weld_size"].value == 11


def test_a_designed_size_is_at_least_3_mm():
    assert results(BOTH | LENGTHS | {"load": 5e3})["weld_size"].value == 3


def test_safe_load_for_static_and_fatigue_load():
    found = results(BOTH | LENGTHS | {"weld_size": 8, "loading": "fatigue"})
    assert found["static_safe_load"].value == pytest.approx(0.707 * 8 * (8000 + 18000))
    assert found["safe_load"].value == pytest.approx(0.707 * 8 * (8000 / 1.5 + 18000 / 2.7))


def test_transverse_length_for_static_and_fatigue_load():
    given = PLATE | {"transverse_welds": 2, "allowable_tension": 70, "load": 50e3}
    found = results(given | {"loading": "fatigue"})
    length = 50e3 / (2 * 7.07 * 70)
    assert found["static_transverse_run"].value == pytest.approx(length + 12.5)
    assert found["transverse_run"].required == pytest.approx(1.5 * length + 12.5)


@pytest.mark.parametrize(
    ("basis", "strength"),
    [("tension", 0.707 * 80), ("shear", 0.707 * 60), ("maximum_shear", 0.828 * 60)],
)
def test_each_basis_of_a_transverse_weld(basis, strength):
    found = results(BOTH | LENGTHS | {"weld_size": 10, "transverse_basis": basis})
    assert found["transverse_capacity"].value == pytest.approx(10 * 100 * strength)


def test_no_parallel_weld_where_the_transverse_one_is_enough():
    found = results(BOTH | PLATE | {"load": 20e3})
    assert found["parallel_length"].value == 0
    assert "parallel_run" not in found
    assert found["safe_load"].value == pytest.approx(7.07 * 87.5 * 80)


def test_shear_is_taken_from_tension_and_said_so():
    solution = solve("fillet-weld", PLATE | {"parallel_welds": 2, "allowable_tension": 80})
    assert solution.results["parallel_length"].value == pytest.approx(80e3 / (2 * 7.07 * 40))
    assert any("No shear stress" in sentence for sentence in solution.assumptions)


def test_reversed_load():
    given = {"parallel_welds": 2, "weld_size": 10, "load": 30e3, "loading": "reversed"}
    found = results(given | {"ultimate_strength": 400, "factor_of_safety": 2, "reliability": 99})
    limit = 0.5 * 400 * 272 * 400**-0.995 * 0.85 * 0.814
    assert found["parallel_length"].value == pytest.approx(30e3 * 2.7 / (2 * 7.07 * limit / 4))


def test_factor_of_safety_from_a_bare_strength():
    given = {"parallel_welds": 2, "parallel_length": 80, "weld_size": 6, "load": 40e3}
    factor = results(given | {"shear_strength": 200})["actual_factor_of_safety"]
    assert factor.value == pytest.approx(2 * 0.707 * 6 * 80 * 200 / 40e3)


def test_a_load_per_mm_needs_no_size():
    found = results({"parallel_welds": 2, "load": 60e3, "allowable_per_length": 400})
    assert found["parallel_length"].value == pytest.approx(75)


def test_failures_that_stand():
    assert failed(BOTH | PLATE, {"parallel_run": 30}) == ["safe_load"]
    assert failed(BOTH | PLATE | {"weld_size": 12}) == ["weld_size"]
    assert failed(BOTH | PLATE | {"load": 90e3}) == ["plate_capacity"]
    assert failed(PLATE | {"transverse_welds": 1, "allowable_tension": 80}) == ["transverse_run"]


@pytest.mark.parametrize(
    ("given", "field"),
    [
        (PLATE | {"allowable_shear": 60}, "parallel_welds"),
        (BOTH | PLATE | {"plate_width": 12}, "plate_width"),
        (BOTH | {"weld_size": 6}, "load"),
        (BOTH | {"weld_size": 6, "load": 50e3}, "plate_width"),
        (PLATE | {"parallel_welds": 2, "load": 50e3}, "allowable_shear"),
        (BOTH | LENGTHS, "weld_size"),
    ],
)
def test_refusals(given, field):
    with pytest.raises(InputError) as refusal:
        results(given)
    assert list(refusal.value.errors) == [field]
