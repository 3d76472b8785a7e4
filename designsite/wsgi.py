"""The WSGI application. Importing it collects the static files, if they have changed."""

import os

import django
from django.conf import settings
from django.core.handlers.wsgi import WSGIHandler

from designsite.static_files import collect_if_stale
from designsite.warming import warm_up

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "designsite.settings")
os.environ.setdefault("DESIGNSITE_COLLECT_STATIC", "true")
os.environ.setdefault("DESIGNSITE_PDF_WORKERS", "1")

django.setup(set_prefix=False)
if settings.COLLECT_STATIC:
    collect_if_stale()

application = WSGIHandler()
warm_up()
