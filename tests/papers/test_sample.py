from importlib.resources import files

from calculators.papers.class_set import numerical_items
from calculators.papers.outline import faults, marks_of, total_marks
from calculators.papers.paper_file import read_paper_file
from calculators.papers.printing import model_answer, question_paper
from calculators.papers.sample import sample_paper
from calculators.papers.scheme import solution_scheme
from calculators.papers.solved import solution_of
from calculators.papers.wording import unstated_values


def test_the_sample_is_a_sound_paper_file():
    shipped = (files("calculators.papers") / "sample.json").read_bytes()
    assert read_paper_file(shipped) == (sample_paper(), {})
    assert faults(sample_paper()) == []


def test_a_candidate_answers_for_100_of_144_marks():
    paper = sample_paper()
    assert [marks_of(question) for question in paper.questions] == [18, 16, 16, 18, 16, 16]
    assert total_marks(paper) == 100
    assert (len(paper.items()), sum(item.marks for item in paper.items())) == (30, 144)


def test_its_problems_are_safe_and_their_wordings_and_splits_still_fit():
    items = numerical_items(sample_paper())
    assert list(items) == ["1(b)(ii)", "2(c)(ii)", "4(b)(ii)", "5(a)", "5(c)", "6(b)"]
    for item in items.values():
        solution = solution_of(item)
        assert solution.safe
        assert not solution_scheme(item, solution).outdated
        assert unstated_values(item) == []


def test_the_question_paper_numbers_its_figures_and_repeats_its_code(page_texts):
    pages = page_texts(question_paper(sample_paper(), {}))
    assert all("ME 501" in page for page in pages)
    text = " ".join(pages)
    for caption in ("Fig. 1, Q. 1(b)(ii)", "Fig. 2, Q. 4(b)(ii)", "Fig. 3, Q. 6(b)"):
        assert caption in text
    assert text.count("Attempt any") == 8
    assert "Seat No." in pages[0]


def test_the_model_answer_answers_every_choice_under_repeated_headings(page_texts):
    pages = page_texts(model_answer(sample_paper(), {}))
    assert all("Sub Q." in page and "ME 501" in page for page in pages)
    text = " ".join(pages)
    assert [text.count(f"[{marks}]") for marks in (4, 6, 8)] == [22, 4, 4]
    # The knuckle joint's rod: √(4 × 45000 / (π × 70)).
    assert "28.61" in text
