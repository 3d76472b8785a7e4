from pathlib import Path

from designsite.static_files import collect_if_stale


def test_static_files_are_served_without_being_collected(client):
    response = client.get("/static/css/site.css")
    assert response.status_code == 200
    assert response["Content-Type"].startswith("text/css")
    assert b"{" in b"".join(response.streaming_content)


def test_static_files_are_collected_again_only_when_they_change(settings, tmp_path):
    source = tmp_path / "source"
    source.mkdir()
    settings.STATICFILES_DIRS = [source]
    settings.STATICFILES_FINDERS = ["django.contrib.staticfiles.finders.FileSystemFinder"]
    settings.STATIC_ROOT = tmp_path / "collected"
    copy = Path(settings.STATIC_ROOT, "a.css")

    (source / "a.css").write_text("first")
    collect_if_stale()
    copy.write_text("left alone")
    collect_if_stale()
    assert copy.read_text() == "left alone"

    (source / "a.css").write_text("second")
    collect_if_stale()
    assert copy.read_text() == "second"
