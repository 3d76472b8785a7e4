import re
from html import escape

import pytest

from calculators.engine import solve
from calculators.engine.formula import number, sqrt, total
from calculators.engine.formula.substitution import Substitution
from calculators.engine.inputs import Inputs
from calculators.engine.lines import Calculation, Grid, Line
from calculators.engine.quantities import kinds
from calculators.engine.solution import Step
from calculators.engine.work import Work
from calculators.sheets import Heading, answer_sheet, print_view

MARKUP = '<img src="x.png"> {{ 7*7 }} </style> a_b & "c"'


def working(*formulas):
    lines = [
        Calculation(
            role="calculation",
            symbol="y",
            working=Substitution(formula),
            value=formula.value,
            unit="",
            kind=kinds.NUMBER,
        )
        for formula in formulas
    ]
    return [Step("Trial", "", lines)]


def test_a_sheet_has_its_parts_in_the_order_that_an_examiner_wants(knuckle, read):
    heading = Heading("Design the joint.", "A. Student", "007", "A Polytechnic")
    text = read(answer_sheet(knuckle, heading)).text
    parts = ["A Polytechnic", knuckle.title, "A. Student", "007", "Design the joint."]
    parts += ["Given data", "Fig. 1.", f"1. {knuckle.steps[0].title}", "Answer", knuckle.verdict]
    places = [text.index(part) for part in parts]
    assert places == sorted(places)


def test_a_usual_design_fills_two_or_three_numbered_a4_pages(knuckle, read):
    sheet = read(answer_sheet(knuckle, Heading()))
    assert len(sheet.pages) in (2, 3)
    assert sheet.pages[0].get_size() == pytest.approx((595.3, 841.9), abs=0.1)
    for page, text in enumerate(sheet.texts, 1):
        assert f"Page {page} of {len(sheet.pages)}" in text


def test_formulas_are_text_in_reading_order_and_the_sketch_is_no_bitmap(knuckle, read):
    sheet = read(answer_sheet(knuckle, Heading()))
    first, second = (f"{n + 1}.{knuckle.steps[n].title}".replace(" ", "") for n in (0, 1))
    # √(4 × 150 000 / (π × 75)) = 50.46 mm
    assert "50.46mm" in sheet.squeezed.split(first)[1].split(second)[0]
    assert not any(page.images for page in sheet.reader.pages)


def test_with_no_question_typed_the_problem_states_its_own(knuckle, read):
    knuckle.wording = lambda: "Take σ_t as given."
    assert "Takeσtasgiven." in read(answer_sheet(knuckle, Heading(question=" "))).squeezed


def test_an_unsafe_choice_and_a_warning_are_said_in_words(knuckle_given, read):
    unsafe = solve("knuckle-joint", knuckle_given, {"pin_diameter": "10 mm"})
    unsafe.warnings.append("Was kN meant?")
    text = read(answer_sheet(unsafe, Heading())).text
    assert "Not safe" in text.split("Answer")[-1]
    assert "Warning. Was kN meant?" in text


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        (number(2) * (number(80) ** 4 - number(50) ** 4), "(804−504)"),
        (2 * (number(80) ** 4 - number(79.9) ** 4), "(804−79.94)=408.8×103"),
        (0.707 * number(15), "=10.61"),
        (number(-60) ** 2, "(−60)2"),
        (120 - number(-40), "120−(−40)"),
        (number(0.25) * 3.1415927 / 180_000, "4.363×10−6"),
    ],
)
def test_brackets_signs_and_small_numbers_survive_printing(knuckle, read, formula, printed):
    knuckle.steps = working(formula)
    assert printed in read(answer_sheet(knuckle, Heading())).squeezed


def test_float_noise_does_not_round_a_printed_size_up(knuckle, read):
    work = Work(Inputs({}, frozenset()), {})
    with work.step("Size", why=""):
        work.size("depth", "h", 1.1 * number(50))
    knuckle.steps = work.steps
    assert "Adopth=55mm" in read(answer_sheet(knuckle, Heading())).squeezed


def test_nothing_passes_the_margins(knuckle, read):
    torque = sqrt((1.5 * number(12_345_678)) ** 2 + (1.2 * number(9_876_543)) ** 2)
    long = total([number(12_345_678 + i) ** 2 for i in range(12)])
    knuckle.steps = working(torque, sqrt(long), long / long)
    cells = ("−123.4 × 10⁶",) * 12
    knuckle.steps[0].lines += [
        Line(role="table", grid=Grid(cells[:n], (cells[:n],))) for n in (7, 12)
    ]
    sheet = read(answer_sheet(knuckle, Heading("W" * 300, "N" * 200, "7" * 200, "I" * 300)))
    for page in range(len(sheet.pages)):
        left, _, right, _ = sheet.ink(page).getbbox()
        assert left >= 4 * 19.5
        assert right <= 4 * 194.5


@pytest.mark.parametrize("lines", range(16))
def test_a_growing_question_parts_no_title_from_its_working(knuckle, read, lines):
    question = "\n".join(f"Line {n} of the question." for n in range(lines))
    sheet = read(answer_sheet(knuckle, Heading(question)))
    pages = [text.replace(" ", "") for text in sheet.texts]
    assert all(f"Line {n} of" in sheet.text for n in range(lines))
    for count, step in enumerate(knuckle.steps, 1):
        title = f"{count}.{step.title}".replace(" ", "").replace("_", "")
        (page,) = (page for page in pages if title in page)
        why = step.why.replace(" ", "").replace("_", "")
        assert re.search("[=≤≥]", page.split(title)[1].removeprefix(why))
    (with_caption,) = (page for page in pages if "Fig.1." in page)
    assert "Ø" in with_caption
    assert knuckle.verdict in sheet.texts[-1].split("Answer")[1]


def test_working_fills_the_page_that_a_figure_is_too_tall_for(knuckle, read):
    first, second, *_ = read(answer_sheet(knuckle, Heading("A line.\n" * 24))).texts
    assert f"1. {knuckle.steps[0].title}" in first
    assert "Fig. 1." in second


def test_markup_in_the_head_is_printed_as_typed(knuckle, read):
    heading = Heading(MARKUP, MARKUP, MARKUP, MARKUP)
    assert read(answer_sheet(knuckle, heading)).squeezed.count(MARKUP.replace(" ", "")) == 4
    assert print_view(knuckle, heading).count(escape(MARKUP)) == 4


def test_a_table_in_the_working_is_printed(knuckle, read):
    grid = Grid(("Point", "M_v"), (("Pulley", "320.8"),))
    knuckle.steps = [Step("Moments", "", [Line(role="table", grid=grid)])]
    assert "PointMvPulley320.8" in read(answer_sheet(knuckle, Heading())).squeezed


def test_the_print_view_has_mathml_and_no_inline_styles_or_scripts(knuckle):
    html = print_view(knuckle, Heading())
    assert "<mfrac>" in html
    assert "<svg" in html
    assert not re.search(r"<style|<script| style=|<img", html)
