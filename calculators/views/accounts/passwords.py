"""An instructor's password, and the address to which a reset is sent."""

from typing import Any
from urllib.parse import urlsplit

from axes.utils import reset as unlock
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import views as auth_views
from django.contrib.auth.decorators import login_required
from django.contrib.messages.views import SuccessMessageMixin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.views.decorators.cache import never_cache

from calculators.forms.accounts import PASSWORD_RULES, EmailForm


def _with_short_rules(form: Any) -> Any:
    form.fields["new_password1"].help_text = PASSWORD_RULES
    form.fields["new_password2"].label = "The new password again"
    form.fields["new_password2"].help_text = ""
    return form


class Change(SuccessMessageMixin, auth_views.PasswordChangeView):  # type: ignore[type-arg]
    success_url = reverse_lazy("papers")
    success_message = "Your password has been changed."

    def get_form(self, form_class: Any = None) -> Any:
        return _with_short_rules(super().get_form(form_class))

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(sends_mail=settings.SENDS_MAIL, **kwargs)


class Reset(auth_views.PasswordResetView):
    email_template_name = "registration/password_reset_email.txt"

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        if not settings.SENDS_MAIL:
            return render(request, "registration/password_reset_by_command.html")
        site = urlsplit(settings.SITE_URL).netloc
        self.extra_email_context = {"site_url": settings.SITE_URL, "site_name": site}
        return super().dispatch(request, *args, **kwargs)


class ConfirmReset(SuccessMessageMixin, auth_views.PasswordResetConfirmView):  # type: ignore[type-arg]
    success_url = reverse_lazy("login")
    success_message = "Your password has been set. Sign in with it."

    def get_form(self, form_class: Any = None) -> Any:
        return _with_short_rules(super().get_form(form_class))

    def form_valid(self, form: Any) -> HttpResponse:
        unlock(username=form.user.get_username())
        return super().form_valid(form)


@never_cache
@login_required
def email(request: HttpRequest) -> HttpResponse:
    form = EmailForm(request.POST if request.method == "POST" else None, instance=request.user)
    if form.is_valid():
        form.save()
        messages.success(request, "Your email address has been saved.")
        return redirect("papers")
    return render(request, "registration/email.html", {"form": form})
