"""The forms of an instructor's account."""

from typing import Any

from django import forms
from django.conf import settings
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.models import User

PASSWORD_RULES = "At least 8 characters: not all digits, not a common password, not your name."


class SignUpForm(UserCreationForm):  # type: ignore[type-arg]
    email = forms.EmailField(
        label="Email address (optional)",
        help_text="Used only to reset your password.",
        required=False,
        max_length=254,
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].help_text = "Letters, digits and @ . + - _ only."
        self.fields["password1"].help_text = PASSWORD_RULES
        self.fields["password2"].label = "The same password again"
        self.fields["password2"].help_text = ""
        if not settings.SENDS_MAIL:
            del self.fields["email"]

    class Meta(UserCreationForm.Meta):
        fields = ("username", "email")


class EmailForm(forms.ModelForm):  # type: ignore[type-arg]
    email = SignUpForm.base_fields["email"]

    class Meta:
        model = User
        fields = ("email",)
