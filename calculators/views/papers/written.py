"""The pages where an instructor writes: the header, a group's opening words and an own item."""

import secrets
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.http import require_safe

from calculators.forms.papers import GroupForm, HeaderForm, OwnForm
from calculators.models import StoredPaper
from calculators.papers import editing
from calculators.papers.document import Group, Header, OwnItem
from calculators.papers.editing import EditError
from calculators.papers.outline import marks_text
from calculators.papers.pictures import picture_type
from calculators.views.papers.access import owner_only
from calculators.views.papers.draft import Draft


@owner_only
def header(request: HttpRequest, stored: StoredPaper) -> HttpResponse:
    draft = Draft(request, stored)
    form = HeaderForm(draft.typed.values or None, initial=HeaderForm.initial_of(draft.paper))
    if draft.action and form.is_valid():
        values = dict(form.cleaned_data)
        head = Header(**{name: values.pop(name) for name in Header.model_fields})
        if draft.save(lambda paper: editing.update(paper, "", header=head, **values)):
            return draft.back_to_paper()
    return draft.page("papers/header.html", {"form": form})


@owner_only
def group(request: HttpRequest, stored: StoredPaper) -> HttpResponse:
    draft = Draft(request, stored)
    node = draft.existing(Group) or Group()
    form = GroupForm(draft.typed.values or None, initial={"text": node.text})
    if draft.action and form.is_valid():
        node = node.model_copy(update=form.cleaned_data)
        if draft.save_nodes(node):
            return draft.back_to_paper(node.id)
    return draft.page("papers/group.html", {"form": form})


@owner_only
def own(request: HttpRequest, stored: StoredPaper) -> HttpResponse:
    draft = Draft(request, stored)
    item = draft.existing(OwnItem)
    initial: dict[str, Any] = item.model_dump() if item else {}
    initial["marks"] = marks_text(item.marks if item else draft.usual_marks(4))
    values = draft.typed.values
    form = OwnForm(values or None, request.FILES or None, initial=initial)
    if draft.action and form.is_bound:
        values["item-picture"] = _kept_picture(stored, form)
        values.pop("item-drop_picture", None)
        if form.is_valid():
            typed = {name: form.cleaned_data[name] for name in ("text", "answer", "marks", "note")}
            item = OwnItem(id=draft.node_id, picture=values["item-picture"] or None, **typed)
            if draft.save_nodes(item):
                return draft.back_to_paper(item.id)
    has_picture = stored.pictures.filter(key=_picture_key(form)).exists()
    return draft.page("papers/own.html", {"form": form, "has_picture": has_picture})


@owner_only
@require_safe
def picture(request: HttpRequest, stored: StoredPaper, key: str) -> HttpResponse:
    data = bytes(get_object_or_404(stored.pictures, key=key).data)
    return HttpResponse(data, content_type=picture_type(data))


def _kept_picture(stored: StoredPaper, form: OwnForm) -> str:
    """An upload is stored at once, so that it outlasts a form that comes back with an error."""
    form.full_clean()
    if upload := form.cleaned_data.get("upload"):
        key = secrets.token_hex(8)
        try:
            stored.add_pictures({key: upload})
            return key
        except EditError as error:
            form.add_error("upload", str(error))
    key = _picture_key(form)
    is_kept = not form.cleaned_data["drop_picture"] and stored.pictures.filter(key=key).exists()
    return key if is_kept else ""


def _picture_key(form: OwnForm) -> str:
    return str(form["picture"].value() or "").replace("\0", "")
