import csv
import io
import json
import re
import shutil

from pypdf import PdfReader

from tests.deployment.running import Visitor, eventually
from tests.instructors import fields

JOBS = """
import json
from calculators.models import Job
from django_tasks_db.models import DBTaskResult
print(json.dumps({
    "attempts": list(Job.objects.values_list("attempts", flat=True)),
    "workers": len({w for task in DBTaskResult.objects.all() for w in task.worker_ids}),
}))
"""
MIGRATIONS = """
from django.db.migrations.recorder import MigrationRecorder
print(MigrationRecorder.Migration.objects.filter(app="calculators", name="0001_initial").count())
"""


def order_a_class_set(instructor, students):
    order = instructor.new_paper(**{"from": "sample"}) + "sets/new/"
    form = fields(instructor.get(order)) | {"pasted": students, "do": "preview"}
    started = instructor.post(order, fields(instructor.post(order, form)) | {"do": "start"})
    assert started.status == 302
    return started.headers["Location"]


def test_two_servers_and_two_workers_share_one_class_set(install):
    first = install("postgresql", DESIGNSITE_COLLECT_STATIC="true")
    second, *workers = (install(**first.settings) for _ in range(3))
    # All four start at once, on a database with no tables.
    instructor = Visitor(first.gunicorn(), second.gunicorn())
    for worker in workers:
        worker.start("designsite", "worker")

    style = re.search(r"/static/css/site\.[0-9a-f]{12}\.css", instructor.get("/").text)[0]
    assert [instructor.get(style).status for _ in range(2)] == [200, 200]
    assert instructor.sign_up().status == 302
    class_set = order_a_class_set(instructor, "Roll No,Name\n007,Asha\n008,Binu\n009,Chitra")

    def download(name):
        response = instructor.get(f"{class_set}files/{name}")
        return response.status == 200 and response.body

    names = ["question-papers.pdf", "model-answers.pdf", "answer-key.csv", "answer-key.xlsx"]
    files = {name: eventually(lambda name=name: download(name)) for name in names}
    eventually(lambda: download("moodle.xml"))
    key = csv.DictReader(io.StringIO(files["answer-key.csv"].decode("utf-8-sig")))
    assert [row["name"] for row in key] == ["Asha", "Binu", "Chitra"]
    pages = PdfReader(io.BytesIO(files["question-papers.pdf"])).pages
    assert "Chitra" in "".join(page.extract_text() for page in pages)
    assert json.loads(first.shell(JOBS)) == {"attempts": [1] * 6, "workers": 2}
    assert first.shell(MIGRATIONS).strip() == "1"

    for machine in (first, second, *workers):
        machine.stop()
        assert "Traceback" not in machine.log.read_text()
        shutil.rmtree(machine.data)
    instructor.ports = [install(**first.settings | {"DESIGNSITE_COLLECT_STATIC": "0"}).gunicorn()]
    assert {name: download(name) for name in names} == files


def test_without_its_database_a_server_says_so_serves_students_and_recovers(
    install, postgresql_cluster
):
    site = install("postgresql")
    monitor = Visitor(site.gunicorn())
    assert monitor.get("/healthz").status == 200
    postgresql_cluster.stop()
    try:
        assert monitor.get("/healthz").status == 503
        assert monitor.get("/problems/knuckle-joint/").status == 200
        refusal = site.run("--port", "0").stderr
        assert refusal.startswith("Cannot use the database")
    finally:
        postgresql_cluster.start()
    assert monitor.get("/healthz").status == 200


def test_postgresql_needs_a_key_that_every_server_shares(install):
    finished = install("postgresql").run("--port", "0", DESIGNSITE_SECRET_KEY="")
    assert finished.returncode == 1
    assert finished.stderr.startswith("With PostgreSQL, set DESIGNSITE_SECRET_KEY")


def test_another_kind_of_database_is_refused(install):
    finished = install(DATABASE_URL="mysql:///site").run("--port", "0")
    assert finished.stderr.startswith("DATABASE_URL must start with postgres://")
