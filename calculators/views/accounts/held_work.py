"""A form that arrives after its login has ended is held, to be shown again after signing in.

It rides in the login form, so nothing is stored for a stranger. It is never saved unseen: the
request that brought it may have been forged.
"""

import json

from django.http import HttpRequest

FIELD = "held"
_SESSION_KEY = "held_work"


def packed(request: HttpRequest) -> str:
    """What this request's form held, for the login form to carry."""
    if request.method != "POST":
        return ""
    secret = ("password", "csrfmiddlewaretoken")
    fields = {k: v for k, v in request.POST.lists() if not any(word in k for word in secret)}
    held = {"path": request.get_full_path(), "fields": fields, "had_files": bool(request.FILES)}
    return json.dumps(held, ensure_ascii=False)


def keep(request: HttpRequest, text: str) -> None:
    if text:
        request.session[_SESSION_KEY] = text


class Typed:
    """The form that this request sends, or else the one that was held for its address."""

    def __init__(self, request: HttpRequest) -> None:
        self.is_sent = request.method == "POST"
        self.was_held = self.lost_files = False
        self.lists: dict[str, list[str]] = dict(request.POST.lists())
        if not self.is_sent and _SESSION_KEY in request.session:
            self._take_held(request)
        self.values = {name: texts[-1] for name, texts in self.lists.items() if texts}

    def __bool__(self) -> bool:
        return self.is_sent or self.was_held

    @property
    def revision(self) -> int | None:
        text = self.values.get("revision", "")
        return int(text) if text.isdecimal() and len(text) < 10 else None

    def _take_held(self, request: HttpRequest) -> None:
        try:
            held = json.loads(request.session[_SESSION_KEY])
            if held["path"] != request.get_full_path():
                return
            self.lists = {name: list(map(str, texts)) for name, texts in held["fields"].items()}
            self.was_held, self.lost_files = True, bool(held["had_files"])
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            self.lists = {}
        del request.session[_SESSION_KEY]
