#!/usr/bin/env python3
"""Set up .venv with the pinned dependencies, then run Designsite.

python3 run.py [--host H] [--port N]   serve the site
python3 run.py solve|manage ...        the other commands of `designsite`
python3 run.py test [PYTEST ARGS]      run the tests
python3 run.py check [PATHS]           run the linters and the type checker
python3 run.py bench [SECTIONS]        measure speed and load (docs/performance.md)
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(SCRIPTS / ("python.exe" if os.name == "nt" else "python"))
OLDEST_PYTHON = (3, 11)
LOCKS = {"test": "dev.txt", "check": "dev.txt", "bench": "bench.txt"}

INSTALL_PANGO = {
    "apt-get": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "dnf": "sudo dnf install pango",
    "pacman": "sudo pacman -S pango",
    "apk": "sudo apk add pango harfbuzz-subset",
    "darwin": "brew install pango",
    "win32": "pacman -S mingw-w64-x86_64-pango (in the shell of MSYS2, from www.msys2.org)",
}


def succeeds(*command: str) -> bool:
    return subprocess.call(command, cwd=ROOT, stdout=sys.stderr) == 0


def install(lock_name: str) -> None:
    """Bring .venv up to a file of requirements/, unless it has been installed unchanged."""
    lock, stamp = ROOT / "requirements" / lock_name, VENV / f"installed-{lock_name}"
    if Path(PYTHON).exists() and stamp.exists() and stamp.read_bytes() == lock.read_bytes():
        return
    print("Installing the dependencies into .venv ...", file=sys.stderr)
    ready = Path(PYTHON).exists() and shutil.which("pip", path=SCRIPTS)
    if not ready and not succeeds(sys.executable, "-m", "venv", "--clear", str(VENV)):
        sys.exit("Could not make .venv. On Debian or Ubuntu: sudo apt-get install python3-venv")
    if not succeeds(PYTHON, "-m", "pip", "install", "-q", "-r", str(lock)):
        sys.exit("Could not install the dependencies. Check the network, then run this again.")
    shutil.copyfile(lock, stamp)


def warn_if_pango_is_missing() -> None:
    stamp = VENV / "found-pango"
    probe = [PYTHON, "-c", "import weasyprint"]
    if stamp.exists() or not subprocess.run(probe, capture_output=True, check=False).returncode:
        stamp.touch()
        return
    manager = next(filter(shutil.which, INSTALL_PANGO), "apt-get")
    command = INSTALL_PANGO.get(sys.platform, INSTALL_PANGO[manager])
    print(f"PDFs need the Pango library; all else works. Install it: {command}", file=sys.stderr)


def check(paths: "list[str]") -> int:
    passed = [
        succeeds(PYTHON, "-m", "ruff", "check", *paths),
        succeeds(PYTHON, "-m", "ruff", "format", "--check", *paths),
        succeeds(PYTHON, "-m", "mypy", *(path for path in paths if not path.startswith("tests"))),
        succeeds(str(SCRIPTS / "lint-imports")),
    ]
    return 0 if all(passed) else 1


def hand_over(*arguments: str) -> int:
    """Become .venv's Python, so that signals reach it. Windows can only wait for it."""
    os.environ["PYTHONPATH"] = str(ROOT)
    if os.name != "nt":
        os.execv(PYTHON, [PYTHON, *arguments])
    return subprocess.call([PYTHON, *arguments])


def main(arguments: "list[str]") -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"Designsite needs Python 3.11 or later; this is {sys.version.split()[0]}.")
    command = arguments[0] if arguments else "serve"
    if command in ("-h", "--help", "help"):
        print(__doc__)
        return 0
    install(LOCKS.get(command, "site.txt"))
    if command == "check":
        return check(arguments[1:])
    warn_if_pango_is_missing()
    if command == "test":
        os.chdir(ROOT)
        return hand_over("-m", "pytest", "-n", "auto", "--maxprocesses=4", *arguments[1:])
    if command == "bench":
        return hand_over("-m", "benchmarks", *arguments[1:])
    return hand_over("-m", "designsite", *arguments)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
