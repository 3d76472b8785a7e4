"""An instructor's papers as a whole: listing, starting, copying, sharing, the bin and files."""

from http import HTTPStatus

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from calculators.forms.papers import ImportForm
from calculators.models import Picture, StoredPaper
from calculators.papers import editing
from calculators.papers.document import LONGEST_LINE, Paper
from calculators.papers.editing import EditError
from calculators.papers.outline import total_marks
from calculators.papers.paper_file import write_paper_file
from calculators.papers.sample import sample_paper
from calculators.views.accounts.held_work import Typed
from calculators.views.papers.access import instructor_of, instructors_only, owner_only

_COPY = " (copy)"
_SHARING: dict[str, dict[str, bool | None]] = {
    "revoke": {"share_token": None, "answers_released": False},
    "release": {"answers_released": True},
    "withhold": {"answers_released": False},
}


@require_safe
@never_cache
def index(request: HttpRequest) -> HttpResponse:
    if not request.user.is_authenticated:
        return render(request, "papers/welcome.html", {"sign_up_open": settings.SIGN_UP_OPEN})
    papers = list(StoredPaper.objects.filter(owner=request.user))
    context = {
        "papers": [(one, total_marks(one.paper)) for one in papers if not one.in_bin],
        "binned": [one for one in papers if one.in_bin],
        "paper_count": len(papers),
        "picture_count": Picture.objects.filter(paper__owner=request.user).count(),
        "most_papers": settings.MOST_PAPERS,
        "most_pictures": settings.MOST_PICTURES,
    }
    return render(request, "papers/index.html", context)


@instructors_only
def new(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return press_again(request, "papers")
    is_sample = request.POST.get("from") == "sample"
    return _start(request, sample_paper() if is_sample else blank_paper(instructor_of(request)), {})


@instructors_only
def import_file(request: HttpRequest) -> HttpResponse:
    typed = Typed(request)
    form = ImportForm(request.POST, request.FILES) if typed.is_sent else ImportForm()
    if form.is_valid():
        return _start(request, *form.cleaned_data["file"])
    status = HTTPStatus.UNPROCESSABLE_ENTITY if typed.is_sent else HTTPStatus.OK
    return render(request, "papers/import.html", {"form": form, "typed": typed}, status=status)


@owner_only
@require_safe
def export(request: HttpRequest, stored: StoredPaper) -> HttpResponse:
    name = f"{slugify(str(stored), allow_unicode=True)[:80] or 'paper'}.json"
    return HttpResponse(
        write_paper_file(stored.paper, stored.picture_data()),
        content_type="application/json",
        headers={"Content-Disposition": content_disposition_header(True, name)},
    )


@owner_only
def manage(request: HttpRequest, stored: StoredPaper) -> HttpResponse:
    """None of these changes what the paper says, so none needs its revision."""
    if request.method != "POST":
        return press_again(request, stored.get_absolute_url())
    match request.POST.get("do"):
        case "copy":
            return _start(request, _named_as_a_copy(stored.paper), stored.picture_data())
        case "delete":
            stored.set_state(in_bin=True)
            messages.info(request, f"“{stored}” is in the bin.", extra_tags=str(stored.pk))
            return redirect("papers")
        case "erase":
            StoredPaper.objects.filter(pk=stored.pk, in_bin=True).delete()
            return redirect("papers")
        case "restore":
            stored.set_state(in_bin=False)
            return redirect(stored)
        case "share":
            stored.share()
        case action if action in _SHARING:
            stored.set_state(**_SHARING[action])
    return redirect(f"{stored.get_absolute_url()}#sharing")


def blank_paper(owner: User) -> Paper:
    """With the institute of the last one, which is seldom different."""
    paper = editing.new_paper()
    if last := StoredPaper.objects.filter(owner=owner).first():
        paper.header.institute = last.paper.header.institute
    return paper


def _start(request: HttpRequest, paper: Paper, pictures: dict[str, bytes]) -> HttpResponse:
    try:
        return redirect(StoredPaper.start(instructor_of(request), paper, pictures))
    except EditError as error:
        messages.error(request, str(error))
        return redirect("papers")


def _named_as_a_copy(paper: Paper) -> Paper:
    name = paper.header.examination[: LONGEST_LINE - len(_COPY)]
    paper.header.examination = (name + _COPY).strip()
    return paper


def press_again(request: HttpRequest, address: str) -> HttpResponse:
    """A button's address is opened after signing in again."""
    if Typed(request).was_held:
        messages.warning(request, "Your login had ended, so that was not done. Press it again.")
    return redirect(address)
