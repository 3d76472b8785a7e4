import csv
import io
import re
import shutil
from urllib.parse import urlencode

import psycopg
from pypdf import PdfReader

from tests.deployment.running import Visitor, eventually
from tests.instructors import KNUCKLE, fields

NAMES = [f"Student {letter}" for letter in "ABCDEFGHIJKL"]
FILES = ["question-papers.pdf", "model-answers.pdf", "answer-key.csv", "moodle.xml"]


def column(site, query):
    url = site.settings["DATABASE_URL"].removeprefix("postgres://tests@/")
    folder, _, name = url.rpartition("/")
    with psycopg.connect(host=folder, dbname=name, user="tests") as database:
        return [row[0] for row in database.execute(query)]


def workers_looking(site):
    query = "SELECT query FROM pg_stat_activity WHERE datname = current_database()"
    return sum(last.startswith("SELECT") and "dbtaskresult" in last for last in column(site, query))


def order_a_class_set(
    instructor,
):
    add = f"/papers/add/problem/knuckle-joint/?{urlencode(KNUCKLE)}"
    added = instructor.post(add, fields(instructor.get(add)) | {"place": "new"})
    order = added.headers["Location"].partition("#")[0] + "sets/new/"
    students = "\n".join(f"{roll:03},{name}" for roll, name in enumerate(NAMES, 1))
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
    eventually(lambda: workers_looking(first) == 2)
    class_set = order_a_class_set(instructor)

    def download(name):
        response = instructor.get(f"{class_set}files/{name}")
        return response.status == 200 and response.body

    eventually(
        lambda: not {"waiting", "running"} & {*column(first, "SELECT state FROM calculators_job")}
    )
    files = {name: download(name) for name in FILES}
    assert all(files.values())
    key = csv.DictReader(io.StringIO(files["answer-key.csv"].decode("utf-8-sig")))
    assert [row["name"] for row in key] == NAMES
    pages = PdfReader(io.BytesIO(files["question-papers.pdf"])).pages
    assert NAMES[-1] in "".join(page.extract_text() for page in pages)
    assert column(first, "SELECT attempts FROM calculators_job") == [1] * 6
    doers = column(first, "SELECT DISTINCT worker_ids FROM django_tasks_database_dbtaskresult")
    assert len(doers) == 2
    applied = column(first, "SELECT app || name FROM django_migrations")
    assert len(applied) == len(set(applied))

    for machine in (first, second, *workers):
        machine.stop()
        assert "Traceback" not in machine.log.read_text()
        shutil.rmtree(machine.data)
    instructor.ports = [install(**first.settings | {"DESIGNSITE_COLLECT_STATIC": "0"}).gunicorn()]
    assert {name: download(name) for name in FILES} == files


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
