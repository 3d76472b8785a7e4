"""The site's routes."""

from django.urls import include, path

urlpatterns = [path("", include("calculators.urls"))]

handler404 = "calculators.views.errors.not_found"
