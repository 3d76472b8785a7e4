import html
import re
from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from pypdf import PdfReader

from calculators.links import problem_link
from calculators.models import Picture, StoredPaper
from calculators.papers.sample import sample_paper
from calculators.sheets import PdfUnavailable
from tests.instructors import KNUCKLE, PASSWORD, fields, signed_in, small_paper


def test_a_copy_has_the_pictures_but_not_the_link(owner, stored, home):
    stored.share()
    owner.post(f"{home}manage/", {"do": "copy"})
    copy = StoredPaper.objects.exclude(pk=stored.pk).get()
    assert copy.paper.questions == small_paper().questions
    assert (copy.picture_data(), copy.share_token) == (stored.picture_data(), None)


def test_a_share_link_uses_the_sites_public_address(settings, owner, home):
    page = owner.post(f"{home}manage/", {"do": "share"}, follow=True)
    assert re.search(r'href="http://testserver/papers/shared/[\w-]{32}/"', page.text)
    settings.SITE_URL = "https://design.example"
    assert 'href="https://design.example/papers/shared/' in owner.get(home).text


def test_the_sample_is_copied(owner):
    owner.post("/papers/new/", {"from": "sample"})
    assert StoredPaper.objects.get(owner=owner.user).paper == sample_paper()


def test_a_deleted_paper_comes_back_until_it_is_erased(owner, home):
    manage = f"{home}manage/"
    owner.post(manage, {"do": "erase"})
    assert "Undo" in owner.post(manage, {"do": "delete"}, follow=True).text
    owner.post(manage, {"do": "restore"})
    assert f'href="{home}"' in owner.get("/papers/").text
    owner.post(manage, {"do": "delete"})
    assert f'href="{home}"' not in owner.get("/papers/").text
    owner.post(manage, {"do": "erase"})
    assert (owner.get(home).status_code, Picture.objects.count()) == (404, 0)


def test_an_export_imports_into_another_account(owner, home):
    other, file = signed_in("other"), owner.get(f"{home}export/")
    assert file["Content-Disposition"] == 'attachment; filename="secret-subject.json"'
    other.post("/papers/import/", {"file": SimpleUploadedFile("a.json", file.content)})
    imported = StoredPaper.objects.get(owner=other.user)
    assert (imported.paper, list(imported.picture_data())) == (small_paper(), ["gib"])


def test_a_file_that_is_no_paper_is_refused(owner):
    response = owner.post("/papers/import/", {"file": SimpleUploadedFile("a.json", b"[1]")})
    assert (response.status_code, StoredPaper.objects.count()) == (422, 0)
    assert "not a Designsite paper file" in response.text


@pytest.mark.parametrize("limit", ["papers", "pictures"])
def test_a_limit_is_stated_and_leaves_no_half_copy(settings, owner, home, limit):
    setattr(settings, f"MOST_{limit.upper()}", 1)
    page = owner.post(f"{home}manage/", {"do": "copy"}, follow=True).text
    assert f"An account can hold 1 {limit}" in page
    assert f"1 of at most 1 {limit}" in page
    assert StoredPaper.objects.count() == 1


def test_the_pdfs_are_those_of_the_paper(owner, home):
    def text(name):
        pages = PdfReader(BytesIO(owner.get(f"{home}{name}.pdf").content)).pages
        return " ".join(page.extract_text() for page in pages)

    assert "Name this part." in text("question-paper")
    assert "A gib" in text("model-answer")


def test_without_pango_the_print_view_is_offered(owner, home, monkeypatch):
    def unavailable(html):
        raise PdfUnavailable

    monkeypatch.setattr("calculators.papers.printing.render_pdf", unavailable)
    response = owner.get(f"{home}model-answer.pdf")
    assert response.status_code == 503
    assert 'href="model-answer.html"' in response.text


def link(page, text):
    return html.unescape(re.search(rf'href="([^"]+)"[^>]*>{text}<', page.text)[1])


def test_adding_a_solution_survives_signing_up(client):
    typed = {"adopt.pin_diameter": "30", "question": "A tie carries 25 kN.", "student": "Rao"}
    add = link(client.get(problem_link("knuckle-joint", KNUCKLE | typed)), "Add to a paper")
    assert "Rao" not in add
    sign_up = client.get(link(client.get(add, follow=True), "Create an account"))
    account = {"username": "new", "password1": PASSWORD, "password2": PASSWORD}
    assert client.post("/accounts/sign-up/", fields(sign_up) | account)["Location"] == add
    client.post(add, {"place": "new", "marks": "6"})
    [item] = StoredPaper.objects.get().paper.items()
    assert (item.given, item.adopt, item.marks) == (KNUCKLE, {"pin_diameter": "30"}, 6)
    assert item.wording == "A tie carries {load}."


def test_theory_is_added_to_a_chosen_question_of_ones_own_paper(owner, stored, change, saved):
    add, place = "/papers/add/theory/wahl-factor/", {"place": f"{stored.pk}/one"}
    typed = fields(owner.get(add)) | place
    assert signed_in("other").post(add, typed).status_code == 422
    change("group")
    stale = owner.post(add, typed)
    assert stale.status_code == 409
    owner.post(add, fields(stale) | place)
    assert [part.id == "own" for part in saved().questions[0].parts] == [False, True, False]
    assert saved().questions[0].parts[-1].slug == "wahl-factor"


def test_data_that_do_not_solve_cannot_be_added(owner):
    assert owner.get("/papers/add/problem/knuckle-joint/?load=x").status_code == 422
