"""Every factor is checked against Pint, which is given each unit in a spelling that it knows."""

import re

import pint
import pytest

from calculators.engine.quantities import kinds

PINT_NAMES = {
    "°C": "delta_degC",
    "°F": "delta_degF",
    "°": "degree",
    "%": "percent",
    "rev": "revolution",
    "cycles": "count",
    "PS": "metric_horsepower",
    "ton": "t",
    "kcal": "kilointernational_calorie",
    "Mpsi": "megapsi",
}
WEIGHTS = {"kg": "kgf", "t": "tf", "ton": "tf", "lb": "lbf"}
MASSES = {"N": "(N/standard_gravity)", "kN": "(kN/standard_gravity)"}
OF_MASS = (kinds.MASS, kinds.DENSITY, kinds.MASS_PER_LENGTH, kinds.INERTIA, kinds.MASS_FLOW)
PER_MASS = (kinds.SPECIFIC_HEAT,)


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


def for_pint(name, kind):
    names = PINT_NAMES | (MASSES if kind in OF_MASS + PER_MASS else WEIGHTS)
    # Pint counts a hertz as one radian a second; here it is one turn.
    if kind is kinds.FREQUENCY:
        names |= {"rad": f"(1/{2 * 3.141592653589793})", "rpm": "(1/min)"}
    text = re.sub(r"°[CF]?|%|[A-Za-zµ]+", lambda word: names.get(word[0], word[0]), name)
    return "1" + (text if text.startswith("/") or not text else f"*{text}")


@pytest.mark.parametrize("kind", kinds.ALL, ids=lambda kind: kind.name)
def test_every_factor_agrees_with_pint(registry, kind):
    base = registry.Quantity(for_pint(kind.unit, kind))
    for name in {unit.name for unit in kind.units.values()}:
        ratio = (registry.Quantity(for_pint(name, kind)) / base).to("dimensionless").magnitude
        assert kind.factor(name) == pytest.approx(ratio, rel=1e-9), name


@pytest.mark.parametrize("kind", kinds.ALL, ids=lambda kind: kind.name)
def test_a_kind_knows_its_own_units_by_their_canonical_spelling(kind):
    assert kind.find(kind.unit).name == kind.unit
    assert kind.factor(kind.unit) == 1
    assert kind.find(kind.field_unit)


def test_a_unit_of_another_kind_has_no_factor():
    with pytest.raises(ValueError, match="not a unit of force"):
        kinds.FORCE.factor("mm")
