import pytest

from calculators.engine import problems
from calculators.search import search, search_site


@pytest.mark.parametrize(
    ("query", "slug"),
    [
        ("sleeve coupling", "muff-coupling"),
        ("shoe brake", "block-brake"),
        ("Design of KNUCKLE joints", "knuckle-joint"),
        ("nuckle", "knuckle-joint"),
        ("knuc", "knuckle-joint"),
        ("helicle spring", "helical-spring"),
    ],
)
def test_a_type_is_found_by_synonym_beginning_or_misspelling(query, slug):
    assert search(query)[0].slug == slug


@pytest.mark.parametrize("problem", problems().values(), ids=problems())
def test_every_type_is_first_for_its_title_and_found_by_its_synonyms(problem):
    assert search(problem.title)[0] is problem
    assert [name for name in problem.synonyms if problem not in search(name)] == []


@pytest.mark.parametrize("query", ["", "the of", "zzzzqq", "((*", "x" * 10_000])
def test_nonsense_finds_nothing(query):
    assert search(query) == []


@pytest.mark.parametrize(
    ("query", "slug"), [("define factor of safety", "factor-of-safety"), ("crepe", "creep")]
)
def test_theory_comes_first_where_it_fits_better(query, slug):
    found = search_site(query)
    assert found.theory_first
    assert found.answers[0].slug == slug


@pytest.mark.parametrize("query", ["knuckle", "knuckle joint"])
def test_the_name_of_a_part_finds_its_type_before_its_theory(query):
    found = search_site(query)
    assert "knuckle" in found.answers[0].slug
    assert not found.theory_first
