import pytest


@pytest.fixture
def given():
    """The rod needs √(4 × 25000 / (π × 56)) = 23.84 mm."""
    return {
        "load": "25 kN",
        "allowable_tension": "56",
        "allowable_shear": "40",
        "allowable_crushing": "70",
    }
