"""Instructors, a small paper, and a way to send a page's form as a browser would."""

import uuid
from html.parser import HTMLParser
from io import BytesIO

from django.contrib.auth.models import User
from django.test import Client
from django_tasks_db.models import DBTaskResult
from PIL import Image

from calculators.jobs import orders
from calculators.models import StoredPaper
from calculators.papers.class_list import Student
from calculators.papers.class_set import usual_ranges
from calculators.papers.document import Group, Header, NumericalItem, OwnItem, Paper, TheoryItem

PASSWORD = "gear-train-91"
QUICK_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
KNUCKLE = {
    "load": "25 kN",
    "allowable_tension": "56",
    "allowable_shear": "40",
    "allowable_crushing": "70",
}


def signed_in(name):
    client = Client()
    client.user = User.objects.create_user(name, password=PASSWORD)
    client.force_login(client.user)
    return client


def png(colour="red"):
    file = BytesIO()
    Image.new("RGB", (40, 30), colour).save(file, "PNG")
    return file.getvalue()


def small_paper():
    """1. any one of a) theory, b) own, 4 marks each; 2. a knuckle joint, 8 marks."""
    own = OwnItem(id="own", text="Name this part.", answer="A gib", picture="gib")
    theory = TheoryItem(id="theory", slug="keyway-effect")
    joint = NumericalItem(id="joint", problem="knuckle-joint", given=KNUCKLE, marks=8)
    return Paper(
        header=Header(subject="Secret subject"),
        questions=[Group(id="one", attempt=1, parts=[theory, own]), joint],
    )


def store_small_paper(user):
    return StoredPaper.start(user, small_paper(), {"gib": png()})


def start_class_set(stored, count=2):
    ranges = usual_ranges(stored.paper, count)
    return orders.start(stored, [Student()] * count, ranges, uuid.uuid4().hex)


def run_tasks(most=100):
    """As a worker would, but in this process and inside the test's transaction."""
    for _ in range(most):
        if queued := DBTaskResult.objects.ready().first():
            queued.claim("test")
            queued.set_successful(queued.task.call(*queued.args_kwargs["args"]))


def fields(response):
    """The values that the page's fields would send. Buttons and lists are left out."""
    reader = _Fields()
    reader.feed(response.text)
    return reader.values


class _Fields(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values, self.textarea = {}, None

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        if tag == "textarea":
            self.textarea = attrs["name"]
        elif tag == "input" and attrs.get("type") == "checkbox":
            if "checked" in attrs:
                self.values[attrs["name"]] = attrs.get("value", "on")
        elif tag == "input" and attrs.get("type") != "file":
            self.values[attrs["name"]] = attrs.get("value", "")

    def handle_data(self, data):
        if self.textarea:
            self.values[self.textarea], self.textarea = data.removeprefix("\n"), None
