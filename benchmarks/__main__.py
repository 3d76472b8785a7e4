"""Measure Designsite, and print Markdown tables. The exit status is 1 if a target is missed."""

import argparse
import os
import platform
import sys
import tempfile
from importlib import import_module
from importlib.metadata import version

import psutil

SECTIONS = {
    "pages": "speed.pages",
    "pdf": "speed.pdf",
    "slowest": "speed.slowest",
    "bytes": "served.first_visit",
    "scaling": "scaling.tenfold",
    "class-set": "scaling.class_set",
    "memory": "served.memory",
    "load": "load.load",
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="run.py bench", description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(SECTIONS))
    parser.add_argument("--quick", action="store_true", help="a fifth of the work; rough figures")
    options = parser.parse_args()
    if unknown := set(options.sections) - SECTIONS.keys():
        parser.error(f"no section is named {min(unknown)}; choose from {', '.join(SECTIONS)}")
    with tempfile.TemporaryDirectory(
        prefix="designsite-bench-", ignore_cleanup_errors=True
    ) as data:
        _start_django(data)
        print(_machine())
        met = [_run(name, 0.2 if options.quick else 1) for name in options.sections or SECTIONS]
    return 0 if all(met) else 1


def _start_django(data: str) -> None:
    """With the default settings, and never with the developer's own data."""
    for name in list(os.environ):
        if name.startswith("DESIGNSITE_") or name == "DATABASE_URL":
            del os.environ[name]
    os.environ |= {
        "DESIGNSITE_DATA": data,
        "DJANGO_SETTINGS_MODULE": "designsite.settings",
        # So that this process prints its own PDFs, and their CPU time is counted.
        "DESIGNSITE_PDF_WORKERS": "0",
    }
    import_module("designsite.wsgi")
    del os.environ["DESIGNSITE_PDF_WORKERS"]


def _machine() -> str:
    packages = ", ".join(f"{name} {version(name)}" for name in ("Django", "WeasyPrint", "efficalc"))
    return (
        f"{platform.system()} on {platform.machine()}, {psutil.cpu_count()} cores "
        f"({psutil.cpu_percent(1):.0f} % busy at the start). "
        f"Python {platform.python_version()}, {packages}."
    )


def _run(name: str, effort: float) -> bool:
    module, function = SECTIONS[name].split(".")
    table = getattr(import_module(f"benchmarks.{module}"), function)(effort)
    print(f"\n{table.markdown()}", flush=True)
    return bool(table.met)


if __name__ == "__main__":
    sys.exit(main())
