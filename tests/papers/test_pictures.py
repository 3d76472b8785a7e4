import random
from io import BytesIO

import pytest
from PIL import Image

from calculators.papers.pictures import MOST_BYTES, PictureError, clean_picture, picture_type


def saved(image, file_format, **options):
    file = BytesIO()
    image.save(file, file_format, **options)
    return file.getvalue()


def test_a_photograph_is_turned_upright_scaled_and_stripped():
    exif = Image.Exif()
    exif[0x0112], exif[0x010F] = 6, "Camera maker"
    photograph = saved(Image.new("RGB", (4000, 3000)), "JPEG", exif=exif, comment="a secret")
    cleaned = clean_picture(photograph + b"<script>")
    assert picture_type(cleaned) == "image/jpeg"
    assert Image.open(BytesIO(cleaned)).size == (1200, 1600)
    assert not any(word in cleaned for word in (b"Camera maker", b"a secret", b"<script>"))


@pytest.mark.parametrize(
    ("mode", "colour", "seen"),
    [("RGBA", (0, 0, 0, 0), 255), ("LA", (0, 255), 0), ("1", 1, 255), ("I;16", 0x8000, 128)],
)
def test_a_drawing_stays_a_png_on_white(mode, colour, seen):
    cleaned = clean_picture(saved(Image.new(mode, (8, 8), colour), "PNG"))
    assert picture_type(cleaned) == "image/png"
    assert Image.open(BytesIO(cleaned)).getpixel((0, 0)) == (seen,) * 3


def test_a_noisy_picture_is_kept_small():
    noise = Image.frombytes("L", (900, 900), random.Random(1).randbytes(900 * 900))
    assert len(clean_picture(saved(noise, "PNG"))) <= 300 * 1024


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: b"", "not a picture"),
        (lambda: b"<svg xmlns='http://www.w3.org/2000/svg'/>", "not a picture"),
        (lambda: saved(Image.linear_gradient("L"), "PNG")[:200], "damaged"),
        (lambda: bytes(MOST_BYTES + 1), "8 MB"),
        (lambda: saved(Image.new("1", (8000, 8000)), "PNG"), "52 million pixels"),
    ],
)
def test_refusals(make, message, monkeypatch):
    # As it is once a PDF has been printed.
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)
    with pytest.raises(PictureError, match=message):
        clean_picture(make())
