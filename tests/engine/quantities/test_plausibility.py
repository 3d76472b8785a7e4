import pytest

from calculators.engine.quantities import kinds, read_quantity, unusual


def warning(text, kind, usual=None):
    sentence = unusual(read_quantity(text, kind), kind, usual)
    return sentence and sentence.replace("\N{NO-BREAK SPACE}", " ")


def test_a_misprinted_modulus_is_queried():
    assert warning("85 KN/m²", kinds.MODULUS) == (
        "85 kN/m² is 0.085 MPa, far below what is usual. Was 85 kN/mm² meant?"
    )


@pytest.mark.parametrize(
    ("text", "kind", "usual", "meant"),
    [
        ("84000", kinds.MODULUS, None, "84000 MPa"),
        ("84 MPa", kinds.MODULUS, None, "84 GPa"),
        ("42 N/m2", kinds.STRESS, None, "42 N/mm²"),
        ("−60 GPa", kinds.STRESS, None, "−60 MPa"),
        ("5 W", kinds.POWER, None, "5 kW"),
        ("7.2", kinds.DENSITY, None, "7.2 g/cm³"),
        ("17", kinds.VISCOSITY, None, "17 cP"),
        ("1.5", kinds.LENGTH, (100, 5000), "1.5 m"),
        ("25", kinds.NUMBER, (0.05, 0.6), "25 %"),
    ],
)
def test_the_likely_unit_is_named(text, kind, usual, meant):
    assert warning(text, kind, usual).endswith(f"Was {meant} meant?")


def test_no_unit_is_suggested_when_none_would_help():
    assert warning("40", kinds.NUMBER, (1, 20)) == (
        "40 is above what is usual. Check it against the question."
    )


@pytest.mark.parametrize(
    ("text", "kind"),
    [("0", kinds.STRESS), ("-40", kinds.STRESS), ("25 kN", kinds.FORCE), ("1e9", kinds.NUMBER)],
)
def test_an_ordinary_value_passes_in_silence(text, kind):
    assert warning(text, kind) is None
