import gzip
import re
import tomllib
from importlib.metadata import distributions
from zipfile import ZipFile

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

QUERY = "?load=25+kN&allowable_tension=56&allowable_shear=40&allowable_crushing=70"


@pytest.fixture
def installed(designsite, pytestconfig, tmp_path):
    """The command, run from an unpacked wheel that is built with no network."""
    source, target = str(pytestconfig.rootpath), tmp_path / "installed"
    built = designsite.python("-m", "build", "--wheel", "--no-isolation", "-o", "dist", source)
    assert built.returncode == 0, built.stdout + built.stderr
    with ZipFile(next(tmp_path.glob("dist/*.whl"))) as wheel:
        wheel.extractall(target)
    (package,) = distributions(path=[str(target)])
    assert package.entry_points["designsite"].value == "designsite.cli:main"
    designsite.env["PYTHONPATH"] = str(target)
    return designsite


def test_the_wheel_serves_a_page_a_static_file_and_a_pdf_outside_the_checkout(installed):
    compressed = {"Accept-Encoding": "gzip"}
    with installed.serving() as fetch:
        page = fetch(f"/problems/knuckle-joint/{QUERY}", **compressed)
        assert page.status == 200
        html = gzip.decompress(page.body).decode()
        assert "23.84" in html

        style = fetch(re.search(r"/static/css/site\.[0-9a-f]{12}\.css", html)[0], **compressed)
        assert b"{" in gzip.decompress(style.body)
        assert "immutable" in style.headers["Cache-Control"]

        assert fetch(f"/problems/knuckle-joint/pdf/{QUERY}").body.startswith(b"%PDF")
        assert fetch("/no-such-page/").status == 404
    assert (installed.data / "designsite.sqlite3").exists()


def test_the_pinned_versions_meet_what_the_project_declares(pytestconfig):
    root = pytestconfig.rootpath
    project = tomllib.loads((root / "pyproject.toml").read_text(encoding="utf-8"))
    site, server, dev = (
        dict(
            re.findall(
                r"^([\w.-]+)==(\S+)", (root / "requirements" / name).read_text(), re.MULTILINE
            )
        )
        for name in ("site.txt", "server.txt", "dev.txt")
    )
    assert site.items() <= server.items() <= dev.items()
    wanted = [
        (project["project"]["dependencies"], site),
        (project["project"]["optional-dependencies"]["server"], server),
        (project["dependency-groups"]["dev"], dev),
    ]
    for declared, pins in wanted:
        for requirement in map(Requirement, declared):
            assert pins[canonicalize_name(requirement.name)] in requirement.specifier


def test_the_engine_needs_only_the_standard_library(designsite):
    # -S leaves site-packages off the path.
    finished = designsite.python("-S", "-c", "import calculators.engine as e; print(*e.problems())")
    assert "knuckle-joint" in finished.stdout, finished.stderr
