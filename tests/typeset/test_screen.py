from xml.etree import ElementTree

from calculators.engine.formula import cbrt, number, sqrt, symbol
from calculators.engine.formula.notation import Digits, Name, Sign, Words
from calculators.engine.formula.writing import write
from calculators.typeset import mathml, prose_html


def pieces(row):
    return [ElementTree.fromstring(piece) for piece in mathml(row).split("<wbr>")]


def texts(row):
    return ["".join(piece.itertext()) for piece in pieces(row)]


def test_a_line_can_wrap_before_each_equals_sign():
    row = (Name("d"), Sign("="), Name("r"), Sign("="), Digits("24"), Words("\xa0mm"))
    assert texts(row) == ["d", "=r", "=24\xa0mm"]


def test_a_long_sum_can_wrap_at_its_operators_but_not_inside_a_number():
    row = write(number(11111) + 636600 - 33333 + 44444)
    assert texts(row) == ["11111", "+636.6×103", "−33333", "+44444"]


def test_a_root_too_wide_for_a_phone_comes_also_as_a_power_that_can_wrap():
    row = write(sqrt((1.5 * number(12_345_678)) ** 2 + (1.2 * number(9_876_543)) ** 2))
    wide, narrow = ElementTree.fromstring(f"<p>{mathml(row).replace('<wbr>', '')}</p>")
    assert (wide.get("class"), narrow.get("class")) == ("math-wide", "math-narrow")
    assert wide.find("math/msqrt") is not None
    assert ["".join(piece.itertext()) for piece in narrow] == [
        "[(1.5×12.345678×106)2",
        "+(1.2×9.876543×106)2]1/2",
    ]


def test_a_fraction_under_a_cube_root_keeps_its_structure():
    (piece,) = pieces(write(cbrt(number(16) / 3)))
    fraction, index = piece.find("mroot")
    assert [part.text for part in fraction] == ["16", "3"]
    assert (fraction.tag, index.text) == ("mfrac", "3")


def test_a_negative_number_is_squared_with_its_brackets():
    (piece,) = pieces(write(number(-60) ** 2))
    assert ["".join(part.itertext()) for part in piece.find("msup")] == ["(−60)", "2"]


def test_a_subscript_and_an_exponent_share_their_letter():
    (piece,) = pieces(write(symbol("d_o") ** 4))
    assert [part.text for part in piece.find("msubsup")] == ["d", "o", "4"]


def test_only_brackets_around_something_tall_stretch():
    a, b = symbol("a"), symbol("b")
    assert 'stretchy="false"' in mathml(write((a + b) ** 2))
    assert 'stretchy="false"' not in mathml(write((a / b) ** 2))


def test_signs_and_words_are_escaped():
    assert texts((Name("τ"), Sign("<"), Words("<b>&"))) == ["τ", "<<b>&"]


def test_an_empty_row_gives_no_markup():
    assert mathml(()) == ""


def test_prose_is_escaped_and_its_symbols_get_subscripts():
    assert prose_html("Keep σ_t < 56 & <b>") == "Keep <i>σ</i><sub>t</sub> &lt; 56 &amp; &lt;b&gt;"


def test_an_abbreviation_stays_upright_over_its_subscript():
    assert prose_html("FS_a < BHN_min") == "FS<sub>a</sub> &lt; BHN<sub>min</sub>"
    assert prose_html("DESIGNSITE_DATA") == "DESIGNSITE_DATA"
