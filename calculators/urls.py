"""The routes of the students' site and of the JSON interface."""

from django.urls import include, path

from calculators.views import api, browse, health, practice, problem, reader, sheet, theory

urlpatterns = [
    path("", browse.home, name="home"),
    path("families/<slug:slug>/", browse.family, name="family"),
    path("families/<slug:slug>/pdf/", theory.family_pdf, name="family-pdf"),
    path("families/<slug:slug>/print/", theory.family_printable, name="family-print"),
    path("theory/", theory.index, name="theory"),
    path("theory/<slug:slug>/", theory.answer, name="theory-answer"),
    path("practice/", practice.index, name="practice"),
    path("practice/<slug:slug>/", practice.question, name="practice-question"),
    path("practice/<slug:slug>/own/", practice.own_question, name="practice-own"),
    path("read/", reader.read, name="read"),
    path("data-book/", browse.data_book, name="data-book"),
    path("problems/<slug:slug>/", problem.page, name="problem"),
    path("problems/<slug:slug>/check/", problem.page, {"route": "problem-check"}, "problem-check"),
    path("problems/<slug:slug>/pdf/", sheet.pdf, name="problem-pdf"),
    path("problems/<slug:slug>/print/", sheet.printable, name="problem-print"),
    path("problems/<slug:slug>/thumbnail.svg", browse.thumbnail, name="problem-thumbnail"),
    path("papers/", include("calculators.views.papers.urls")),
    path("accounts/", include("calculators.views.accounts.urls")),
    path("api/v1/problems/", api.problem_list, name="api-problems"),
    path("api/v1/problems/<str:slug>/", api.problem, name="api-problem"),
    path("healthz", health.healthz, name="healthz"),
]
