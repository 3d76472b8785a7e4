"""A class set's own page: its progress, its files, and stopping or deleting it."""

from collections.abc import Mapping, Sequence
from uuid import UUID

from django.conf import settings
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.views.decorators.http import require_safe

from calculators.engine import InputError
from calculators.jobs import orders
from calculators.jobs.outputs import OUTPUTS
from calculators.models import Job, StoredClassSet, StoredPaper
from calculators.papers.class_set import numerical_items
from calculators.papers.document import NumericalItem, Paper
from calculators.papers.editing import EditError
from calculators.papers.solved import fields_of
from calculators.variation import Range
from calculators.views.papers.access import owner_only
from calculators.views.papers.library import press_again
from calculators.views.shared import wants_fragment


@owner_only
def page(request: HttpRequest, stored: StoredPaper, set_id: UUID) -> HttpResponse:
    class_set = get_object_or_404(stored.class_sets.defer("content"), pk=set_id)
    jobs = list(class_set.jobs.all())
    context = {
        "stored": stored,
        "class_set": class_set,
        "jobs": [(job, OUTPUTS.get(job.name)) for job in jobs],
        "is_under_way": any(job.state in Job.UNDER_WAY for job in jobs),
        "is_stopped": any(job.state in Job.STOPPED for job in jobs),
    }
    if wants_fragment(request):
        return render(request, "papers/_class_set_jobs.html", context)
    made = class_set.class_set
    context |= {
        "students": made.students,
        "varied": ranges_in_words(made.paper, made.ranges),
        "most_megabytes": settings.MOST_FILES_MB,
    }
    return render(request, "papers/class_set.html", context)


@owner_only
def manage(request: HttpRequest, stored: StoredPaper, set_id: UUID) -> HttpResponse:
    class_set = get_object_or_404(stored.class_sets.defer("content"), pk=set_id)
    if request.method != "POST":
        return press_again(request, class_set.get_absolute_url())
    this = StoredClassSet.objects.filter(pk=set_id)
    match request.POST.get("do"):
        case "cancel":
            orders.cancel(class_set)
        case "resume" if not class_set.in_bin:
            try:
                orders.resume(class_set)
            except EditError as error:
                messages.error(request, str(error))
        case "delete":
            orders.cancel(class_set)
            this.update(in_bin=True)
        case "restore":
            this.update(in_bin=False)
        case "erase" if class_set.in_bin:
            this.delete()
            return redirect(f"{stored.get_absolute_url()}#class-sets")
    return redirect(class_set)


@owner_only
@require_safe
def file(request: HttpRequest, stored: StoredPaper, set_id: UUID, name: str) -> HttpResponse:
    class_set = get_object_or_404(stored.class_sets.defer("content"), pk=set_id)
    if name not in OUTPUTS:
        raise Http404
    ready = class_set.jobs.filter(name=name, state=Job.State.DONE)
    data = ready.values_list("data", flat=True).first()
    if data is None:
        return redirect(class_set)
    saved_as = f"{slugify(str(stored), allow_unicode=True)[:60] or 'paper'}-{name}"
    headers = {"Content-Disposition": content_disposition_header(True, saved_as)}
    return HttpResponse(bytes(data), content_type=OUTPUTS[name].content_type, headers=headers)


def ranges_in_words(paper: Paper, ranges: Mapping[str, Sequence[Range]]) -> dict[str, list[str]]:
    """By question number."""
    return {
        number: [_in_words(item, one) for one in ranges[item.id]]
        for number, item in numerical_items(paper).items()
        if item.id in ranges
    }


def _in_words(item: NumericalItem, one: Range) -> str:
    try:
        label = fields_of(item)[one.name].label
    except (InputError, KeyError):
        # An old set's files are still wanted after its problem type has changed.
        label = one.name
    high = f"{one.high:.10g}\xa0{one.unit}".strip()
    return f"{label}: {one.low:.10g} to {high}, in steps of {one.step:.10g}"
