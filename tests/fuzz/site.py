"""An instructor with a shared paper and a class set, and an address for every route."""

import re
from contextlib import contextmanager

from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from calculators.engine import problems
from tests import instructors


def routes(patterns, prefix=""):
    for one in patterns:
        if isinstance(one, URLResolver):
            yield from routes(one.url_patterns, prefix + str(one.pattern))
        else:
            yield one.name, re.findall(r"(\w+)>", prefix + str(one.pattern))


ROUTES = dict(routes(get_resolver().url_patterns))


class Site:
    def __init__(self):
        self.user = instructors.signed_in("owner").user
        self.stored = instructors.store_small_paper(self.user)
        self.stored.share()
        self.stored.refresh_from_db()
        self.known = {"paper_id": self.stored.pk, "token": self.stored.share_token, "uidb64": "MQ"}
        self.known |= {"document": "model-answer", "form": "html", "key": "gib"}
        self.known |= {"set_id": instructors.start_class_set(self.stored).pk, "name": "moodle.xml"}

    def address(self, route, slug="knuckle-joint"):
        if "theory" in route or "family" in route:
            slug = "keyway-effect" if "theory" in route else problems()[slug].family.slug
        known = self.known | {"slug": slug}
        return reverse(route, kwargs={name: known[name] for name in ROUTES[route]})

    @contextmanager
    def visit(self, signed_in=True):
        with transaction.atomic():
            client = Client()
            if signed_in:
                client.force_login(self.user)
            yield client
            transaction.set_rollback(True)
