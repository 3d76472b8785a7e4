"""What holds for each registered type, so that a new one is covered with no test of its own."""

import re
from collections import Counter
from xml.etree import ElementTree

import pypdfium2
import pytest

from calculators.address import HEADING_LIMITS, flattened
from calculators.engine import problems, solve
from calculators.forms import Attempt, Entered, ProblemForm
from calculators.links import problem_link
from calculators.typeset import prose_html

every_type = pytest.mark.parametrize("slug", problems())
every_example = pytest.mark.parametrize(
    ("slug", "given"),
    [
        pytest.param(slug, example.given, id=f"{slug}-{number}")
        for slug, problem in problems().items()
        for number, example in enumerate(problem.examples, 1)
    ],
)


@every_type
def test_a_blank_form_has_every_input_a_sketch_and_a_thumbnail(client, slug):
    html = client.get(problem_link(slug, {})).text
    inputs = problems()[slug].inputs
    assert [name for name in inputs if f'data-field="{name}"' not in html] == []
    assert not inputs.keys() & {"do", *HEADING_LIMITS}
    assert "<svg" in html
    picture = ElementTree.fromstring(client.get(f"/problems/{slug}/thumbnail.svg").content)
    assert picture.tag == "{http://www.w3.org/2000/svg}svg"


@every_example
def test_an_example_renders_as_a_page(client, slug, given):
    html = client.get(problem_link(slug, given)).text
    solution = solve(slug, given)
    answer = html.split('id="answer"')[1].split("</section>")[0]
    assert all(prose_html(result.text) in answer for result in solution.answer)
    assert html.count('<li class="step">') == len(solution.steps)
    assert "<figure" in html
    assert not re.search(r"<style|<script>| style=", html)
    ids = Counter(re.findall(r' id="([^"]+)"', re.sub(r"<svg.*?</svg>", "", html, flags=re.DOTALL)))
    assert [name for name, count in ids.items() if count > 1] == []


@every_example
def test_an_examples_form_sent_back_untouched_gives_the_same_results(slug, given):
    problem = problems()[slug]
    form = ProblemForm(Attempt(Entered(problem, flattened(given))))
    sent = {
        name: next((value for value, _, chosen in field.box.options if chosen), field.box.text)
        for name, field in form.fields.items()
    }
    again, first = Attempt(Entered(problem, sent)).solution, solve(slug, given)
    assert {name: result.value for name, result in again.results.items()} == {
        name: result.value for name, result in first.results.items()
    }


@every_example
def test_an_examples_look_ups_and_next_problems_are_linked(client, slug, given):
    html = client.get(problem_link(slug, given), headers={"HX-Request": "true"}).text
    solution = solve(slug, given)
    tables = {line.table for step in solution.steps for line in step.lines if line.table}
    assert set(re.findall(r'href="/data-book/#([^"]+)"', html)) == tables
    for following in solution.next_problems:
        assert f'href="/problems/{following.slug}/' in html
        assert following.given.keys() <= problems()[following.slug].inputs.keys()


@every_example
def test_an_example_renders_as_a_pdf_inside_its_margins(client, slug, given, caplog):
    pages = list(
        pypdfium2.PdfDocument(client.get(problem_link(slug, given, "problem-pdf")).content)
    )
    assert "Answer" in pages[-1].get_textpage().get_text_range()
    assert not caplog.records
    for page in pages:
        # One pixel to the millimetre.
        ink = page.render(scale=25.4 / 72).to_pil().convert("L").point(lambda grey: grey < 230)
        left, _, right, _ = ink.getbbox()
        assert left >= 19
        assert right <= 196
