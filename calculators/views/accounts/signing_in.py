"""Signing in and up, and the answer to a form whose login has ended."""

from datetime import timedelta
from http import HTTPStatus
from typing import Any

from django.conf import settings
from django.contrib.auth import login
from django.contrib.auth import views as auth_views
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.models import User
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.cache import add_never_cache_headers
from django_htmx.http import HttpResponseClientRedirect, reswap, retarget

from calculators.forms.accounts import SignUpForm
from calculators.views.accounts import held_work
from calculators.views.shared import wants_fragment

_PASSWORD_BACKEND = "django.contrib.auth.backends.ModelBackend"
_TOO_MANY_SIGN_UPS = (
    "This site has made as many accounts as it may in one hour. "
    "Try again later, or ask whoever runs it for an account."
)


class SignIn(auth_views.LoginView):
    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        held = self.request.POST.get(held_work.FIELD, "")
        return super().get_context_data(**kwargs) | _login_context(held)

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        response = super().form_valid(form)
        held_work.keep(self.request, self.request.POST.get(held_work.FIELD, ""))
        return response


class SignUp(auth_views.LoginView):
    """A login view, so that it goes on to `next` as safely."""

    form_class = SignUpForm  # type: ignore[assignment]
    template_name = "registration/sign_up.html"
    redirect_authenticated_user = True

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        if not settings.SIGN_UP_OPEN:
            return render(request, "registration/closed.html", status=HTTPStatus.FORBIDDEN)
        return super().dispatch(request, *args, **kwargs)

    def get_form_kwargs(self) -> dict[str, Any]:
        return {k: v for k, v in super().get_form_kwargs().items() if k != "request"}

    def form_valid(self, form: Any) -> HttpResponse:
        recent = User.objects.filter(date_joined__gt=timezone.now() - timedelta(hours=1))
        if recent.count() >= settings.SIGN_UPS_AN_HOUR:
            form.add_error("username", _TOO_MANY_SIGN_UPS)
            context = self.get_context_data(form=form)
            return self.render_to_response(context, status=HTTPStatus.TOO_MANY_REQUESTS)
        user = form.save(commit=False)
        try:
            with transaction.atomic():
                user.save()
        except IntegrityError:
            # A double tap: the first request took the name while this one hashed its password.
            form.add_error("username", "This account has just been made. If it is yours, sign in.")
            return self.form_invalid(form)
        login(self.request, user, _PASSWORD_BACKEND)
        return redirect(self.get_success_url())


def login_page(request: HttpRequest, status: int) -> HttpResponse:
    """A whole page in answer to any request, holding what was typed and the way back."""
    return _login_page(request, request.get_full_path(), held_work.packed(request), status)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    """Signing in or out changes the token, so every other open tab sends a stale one."""
    match = request.resolver_match
    if match and match.url_name == "login":
        way_back, held = request.POST.get("next", ""), request.POST.get(held_work.FIELD, "")
        return _login_page(request, way_back, held, HTTPStatus.FORBIDDEN, expired=True)
    if not match or not getattr(match.func, "holds_typed_work", False):
        return render(request, "registration/expired.html", status=HTTPStatus.FORBIDDEN)
    if not request.user.is_authenticated:
        return login_page(request, HTTPStatus.FORBIDDEN)
    held_work.keep(request, held_work.packed(request))
    go = HttpResponseClientRedirect if wants_fragment(request) else redirect
    return go(request.get_full_path())


def locked_out(request: HttpRequest, response: HttpResponse, credentials: object) -> HttpResponse:
    """The login page itself tells of the lock, so that any work it holds stays."""
    response.status_code = HTTPStatus.TOO_MANY_REQUESTS
    return response


def _login_page(
    request: HttpRequest, way_back: str, held: str, status: int, *, expired: bool = False
) -> HttpResponse:
    context = {"form": AuthenticationForm(request), "next": way_back, "expired": expired}
    context |= _login_context(held) | {"is_private": status == HTTPStatus.NOT_FOUND}
    response = render(request, "registration/login.html", context, status=status)
    add_never_cache_headers(response)
    if wants_fragment(request):
        reswap(retarget(response, "body"), "innerHTML show:window:top")  # type: ignore[arg-type]
    return response


def _login_context(held: str) -> dict[str, Any]:
    minutes = settings.AXES_COOLOFF_TIME.seconds // 60
    return {"held": held, "sign_up_open": settings.SIGN_UP_OPEN, "lock_minutes": minutes}
