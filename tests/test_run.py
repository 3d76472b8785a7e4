import subprocess

import pytest

import run


@pytest.fixture
def commands(tmp_path, monkeypatch):
    """Point run.py at an empty project, and record what it would have run."""
    (tmp_path / "requirements").mkdir()
    (tmp_path / "requirements" / "site.txt").write_text("django==5.2")
    python = tmp_path / "python"
    for name in ("ROOT", "VENV", "SCRIPTS"):
        monkeypatch.setattr(run, name, tmp_path)
    monkeypatch.setattr(run, "PYTHON", str(python))
    modules = []

    def succeeds(*command):
        python.touch()
        modules.append(command[2])
        return True

    monkeypatch.setattr(run, "succeeds", succeeds)
    return modules


def test_dependencies_are_installed_once_and_again_when_their_pins_change(commands, tmp_path):
    run.install("site.txt")
    run.install("site.txt")
    assert commands == ["venv", "pip"]
    (tmp_path / "requirements" / "site.txt").write_text("django==5.2.1")
    run.install("site.txt")
    assert commands.count("pip") == 2


@pytest.mark.usefixtures("commands")
def test_a_python_without_venv_is_told_what_to_install(monkeypatch):
    monkeypatch.setattr(run, "succeeds", lambda *_: False)
    with pytest.raises(SystemExit, match="apt-get install python3-venv"):
        run.install("site.txt")


@pytest.mark.usefixtures("commands")
@pytest.mark.parametrize(
    ("platform", "advice"), [("linux", "dnf install pango"), ("darwin", "brew install pango")]
)
def test_missing_pango_is_named_with_its_install_command(platform, advice, monkeypatch, capsys):
    with monkeypatch.context() as patch:
        patch.setattr(run.subprocess, "run", lambda *_, **__: subprocess.CompletedProcess([], 1))
        patch.setattr(run.shutil, "which", lambda name: name == "dnf")
        patch.setattr(run.sys, "platform", platform)
        run.warn_if_pango_is_missing()
    assert advice in capsys.readouterr().err
