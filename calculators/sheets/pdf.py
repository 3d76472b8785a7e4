"""Turn the HTML of a printed document into a PDF, with the shipped fonts and nothing fetched."""

import re
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType

from django.contrib.staticfiles import finders

from calculators.sheets.direct import Drawings
from calculators.sheets.pieces import DEPTH_RULES

STYLESHEET = "sheets/sheet.css"

_TEXT_FACES = {
    "regular": "font-weight: 400",
    "italic": "font-style: italic",
    "semibold": "font-weight: 600",
}
# Unicode gives each of these 128 places, in this order, from U+0900.
_INDIAN_SCRIPTS = (
    *("devanagari", "bengali", "gurmukhi", "gujarati", "oriya"),
    *("tamil", "telugu", "kannada", "malayalam"),
)
_INDIAN_LETTER = re.compile("[\u0900-\u0d7f]")

# Pango's font map corrupts the heap when two threads use it at once.
_one_at_a_time = threading.Lock()
_chosen_printer: ContextVar[Callable[[str], bytes]] = ContextVar("printer")


class PdfUnavailable(RuntimeError):
    """This computer lacks the Pango library. The message says how to install it."""

    def __init__(self, *message: str) -> None:
        super().__init__(*message or [_INSTALL_PANGO])


_INSTALL_PANGO = """\
PDFs need the Pango library, which is missing here. Install it, then start Designsite again.
Debian or Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
Fedora: sudo dnf install pango
macOS: brew install pango
Windows: install MSYS2, then run in its shell: pacman -S mingw-w64-x86_64-pango"""


def render_pdf(html: str) -> bytes:
    """Print a document that extends `sheets/base.html`. Only `data:` addresses are loaded.

    In a request to a served site a worker process prints it. Let `PdfBusy` and `PdfFailed` pass:
    the middleware answers them.
    """
    return _chosen_printer.get(print_here)(html)


@contextmanager
def printing_with(printer: Callable[[str], bytes]) -> Iterator[None]:
    """Within this block, and in this thread alone, `render_pdf` hands its documents over."""
    token = _chosen_printer.set(printer)
    try:
        yield
    finally:
        _chosen_printer.reset(token)


def print_here(html: str) -> bytes:
    with _one_at_a_time:
        return _printer().print(html)


@cache
def _printer() -> "_Printer":
    try:
        return _Printer(import_module("weasyprint"))
    except OSError as error:
        if isinstance(error, FileNotFoundError):
            raise
        raise PdfUnavailable from error


class _Printer:
    """Keeps the fonts and the parsed stylesheet from one document to the next."""

    def __init__(self, weasyprint: ModuleType) -> None:
        self._weasyprint = weasyprint
        self._fonts = weasyprint.text.fonts.FontConfiguration()
        self._scripts: set[str] = set()
        self._own_files = weasyprint.URLFetcher(allowed_protocols=["file"])
        self._data_only = weasyprint.URLFetcher(allowed_protocols=["data"])
        for name, descriptors in _TEXT_FACES.items():
            self._add_font("STIX Two Text", f"stix-two-text-{name}.ttf", descriptors)
        rules = _static(STYLESHEET).read_text(encoding="utf-8")
        self._stylesheet = weasyprint.CSS(string=rules + DEPTH_RULES)

    def print(self, html: str) -> bytes:
        self._add_scripts_of(html)
        drawings = Drawings()
        html = drawings.take_from(html)
        pdf: bytes = self._weasyprint.HTML(string=html, url_fetcher=self._data_only).write_pdf(
            stylesheets=[self._stylesheet],
            font_config=self._fonts,
            cache=drawings,
            finisher=drawings.embed_faces,
        )
        return pdf

    def _add_scripts_of(self, html: str) -> None:
        """Each script's font is unpacked when it is first needed."""
        letters = set(_INDIAN_LETTER.findall(html))
        needed = {_INDIAN_SCRIPTS[(ord(letter) - 0x900) // 128] for letter in letters}
        for script in sorted(needed - self._scripts):
            # WeasyPrint takes two files of one family for the same font, so each has its own.
            self._add_font(f"Noto {script.title()}", f"noto-{script}.woff2", "font-weight: 400")
        self._scripts |= needed

    def _add_font(self, family: str, file: str, descriptors: str) -> None:
        source = _static(f"fonts/{file}").as_uri()
        rule = f'@font-face {{ font-family: "{family}"; src: url("{source}"); {descriptors} }}'
        self._weasyprint.CSS(string=rule, font_config=self._fonts, url_fetcher=self._own_files)


def _static(name: str) -> Path:
    found = finders.find(name)
    if not isinstance(found, str):
        raise FileNotFoundError(f"The static file {name} is missing from this installation.")
    return Path(found).resolve()
