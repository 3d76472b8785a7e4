import base64
import os
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

import pytest
from PIL import Image

from calculators.engine.formula import number
from calculators.engine.formula.writing import write
from calculators.sheets import PdfUnavailable, pdf, render_pdf
from calculators.sheets.pieces import formula_html

INDIAN_NAMES = "अनिल অনিল ਅਨਿਲ અનિલ ଅନିଲ அனில் అనిల్ ಅನಿಲ್ അനിൽ"
SIGNS = "σ τ θ Ø ≤ ⁴ → √ ₹ Śrī"
PRINT_FROM_STANDARD_INPUT = """
import sys, django
django.setup()
from calculators.sheets import render_pdf
sys.stdout.buffer.write(render_pdf(sys.stdin.buffer.read().decode()))
"""


def picture():
    file = BytesIO()
    Image.new("RGB", (8, 8), "black").save(file, "PNG")
    return file.getvalue()


def test_a_fraction_is_drawn_as_two_numbers_with_a_bar_between(read):
    ink = read(render_pdf(formula_html(write(number(16) / 3), 100))).ink(0)
    ink = ink.crop((0, 0, ink.width, ink.height // 2))
    ink = ink.crop(ink.getbbox())
    rows = [ink.crop((0, y, ink.width, y + 1)).histogram()[255] for y in range(ink.height)]
    bar = rows.index(max(rows))
    assert rows[bar] >= ink.width - 1
    for side in (rows[:bar], rows[bar + 1 :]):
        assert 0 in side
        assert sum(map(bool, side)) >= 8


def test_every_character_is_drawn_on_a_computer_with_no_fonts(tmp_path, read, pytestconfig):
    config = tmp_path / "fonts.conf"
    config.write_text(f"<fontconfig><cachedir>{tmp_path}</cachedir></fontconfig>")
    made = subprocess.run(
        [sys.executable, "-c", PRINT_FROM_STANDARD_INPUT],
        input=f"<p>{SIGNS} <i>{SIGNS}</i> <b>{SIGNS}</b> {INDIAN_NAMES}</p>".encode(),
        env={**os.environ, "FONTCONFIG_FILE": str(config)},
        cwd=pytestconfig.rootpath,
        capture_output=True,
        check=True,
    )
    sheet = read(made.stdout)
    assert b".notdef" not in made.stderr
    assert sheet.text.count(SIGNS) == 3
    assert len({name for name in sheet.font_names() if name.startswith("Noto")}) == 9


def test_no_file_is_read_on_a_documents_say_so(tmp_path, read):
    (tmp_path / "picture.png").write_bytes(picture())
    (tmp_path / "style.css").write_text("p::after { content: 'private' }")
    folder = tmp_path.as_uri()
    html = f"""<link rel="stylesheet" href="{folder}/style.css">
        <link rel="attachment" href="{folder}/style.css"><p><img src="{folder}/picture.png"></p>"""
    sheet = read(render_pdf(html))
    assert "private" not in sheet.text
    assert not sheet.reader.attachments
    assert not sheet.reader.pages[0].images


def fetching(address):
    """The ways in which HTML, CSS and SVG can name something to fetch."""
    drawing = f'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">\
        <image href="{address}" width="9" height="9"/><use href="{address}#a"/></svg>'
    return f"""<link rel="stylesheet" href="{address}"><a rel="attachment" href="{address}">a</a>
        <style>@import "{address}"; @font-face {{ font-family: f; src: url("{address}") }}
        p {{ font-family: f; background: url("{address}") }}</style><p>Text</p>
        <img src="{address}"><object data="{address}"></object><embed src="{address}">{drawing}
        <img src="data:image/svg+xml;base64,{base64.b64encode(drawing.encode()).decode()}">"""


def test_no_markup_brings_in_a_picture_from_a_file(tmp_path, read):
    (tmp_path / "picture.png").write_bytes(picture())
    made = render_pdf(fetching((tmp_path / "picture.png").as_uri()))
    assert "Text" in read(made).text
    assert not read(made).reader.pages[0].images
    assert b"EmbeddedFile" not in made


def test_no_host_is_reached_but_a_picture_inside_the_document_is_printed(read):
    inside = f'<img src="data:image/png;base64,{base64.b64encode(picture()).decode()}">'
    with socket.create_server(("127.0.0.1", 0)) as mock:
        sheet = read(render_pdf(fetching(f"http://127.0.0.1:{mock.getsockname()[1]}/") + inside))
        mock.setblocking(False)
        with pytest.raises(BlockingIOError):
            mock.accept()
    assert len(sheet.reader.pages[0].images) == 1


def test_threads_each_get_their_own_document(read):
    pages = [formula_html(write(number(1000 + n) + 1), 100) for n in range(6)]
    with ThreadPoolExecutor(3) as pool:
        made = list(pool.map(render_pdf, pages))
    assert all(f"{1000 + n}+1" in read(file).squeezed for n, file in enumerate(made))


def test_without_pango_the_error_says_what_to_install(monkeypatch):
    def no_pango(name):
        raise OSError("cannot load library 'libpango-1.0-0'")

    monkeypatch.setattr(pdf, "import_module", no_pango)
    monkeypatch.setattr(pdf, "_printer", pdf._printer.__wrapped__)
    with pytest.raises(PdfUnavailable, match=r"(?s)apt install.*brew install.*pacman"):
        render_pdf("<p>Anything</p>")
