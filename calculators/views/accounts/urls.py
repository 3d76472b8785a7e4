"""The routes under /accounts/."""

from django.contrib.auth.views import LogoutView, PasswordResetDoneView
from django.urls import path
from django.views.decorators.cache import never_cache

from calculators.views.accounts import passwords, signing_in

urlpatterns = [
    path("login/", signing_in.SignIn.as_view(), name="login"),
    path("logout/", LogoutView.as_view(), name="logout"),
    path("sign-up/", signing_in.SignUp.as_view(), name="sign-up"),
    path("email/", passwords.email, name="email"),
    path("password/", never_cache(passwords.Change.as_view()), name="password_change"),
    path("reset/", passwords.Reset.as_view(), name="password_reset"),
    path("reset/sent/", PasswordResetDoneView.as_view(), name="password_reset_done"),
    path(
        "reset/<uidb64>/<token>/", passwords.ConfirmReset.as_view(), name="password_reset_confirm"
    ),
]
