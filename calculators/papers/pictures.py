"""An instructor's picture, checked and drawn afresh so that nothing but its pixels is kept."""

import warnings
from io import BytesIO

from PIL import Image, ImageFile, ImageOps

MOST_BYTES = 8 * 1024 * 1024
MOST_PIXELS = 52_000_000
# 300 dots to the inch across the printed column.
LONGEST_SIDE = 1600
_LARGEST_KEPT = 300 * 1024
_BAND = 64
_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP")


class PictureError(ValueError):
    """The message is for the person who chose the file."""


def clean_picture(data: bytes, most_pixels: int = MOST_PIXELS) -> bytes:
    """Upright, on white and at most LONGEST_SIDE across: a PNG, or a JPEG for a photograph."""
    if len(data) > MOST_BYTES:
        raise PictureError(f"This picture is larger than {MOST_BYTES // 2**20} MB.")
    too_many = f"This picture has more than {most_pixels // 10**6} million pixels. Scale it down."
    # Importing WeasyPrint turns this on, and half a picture would then pass for a whole one.
    ImageFile.LOAD_TRUNCATED_IMAGES = False
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(BytesIO(data), formats=_FORMATS)
            if image.width * image.height > most_pixels:
                raise Image.DecompressionBombError
            photograph = image.format in ("JPEG", "MPO")
            pixels = _pixels(image)
    except Image.DecompressionBombError:
        raise PictureError(too_many) from None
    except (OSError, ValueError, SyntaxError, EOFError) as error:
        message = "This file is not a picture, or is damaged. Use a PNG, JPEG, GIF, WebP or BMP."
        raise PictureError(message) from error
    return _encoded(pixels, photograph=photograph)


def picture_type(data: bytes) -> str:
    """The media type of a cleaned picture."""
    return "image/png" if data.startswith(b"\x89PNG") else "image/jpeg"


def _pixels(image: Image.Image) -> Image.Image:
    image.draft(None, (LONGEST_SIDE, LONGEST_SIDE))
    ImageOps.exif_transpose(image, in_place=True)
    # A band at a time, since each whole copy of a large picture would take 200 MB.
    factor = max(1, max(image.size) // LONGEST_SIDE)
    sheet = Image.new("RGB", (-(-image.width // factor), -(-image.height // factor)), "white")
    for top in range(0, image.height, _BAND * factor):
        box = (0, top, image.width, min(top + _BAND * factor, image.height))
        band = _coloured(image.crop(box)).reduce(factor)
        sheet.paste(band, (0, top // factor), mask=band)
    sheet.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    return sheet


def _coloured(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):
        # A 16-bit scan would otherwise be clipped to white.
        image = image.convert("I").point(lambda grey: grey / 256).convert("L")
    return image.convert("RGBA")


def _encoded(image: Image.Image, *, photograph: bool) -> bytes:
    if not photograph and len(png := _saved(image, "PNG")) <= _LARGEST_KEPT:
        return png
    while len(jpeg := _saved(image, "JPEG", quality=85)) > _LARGEST_KEPT:
        image.thumbnail((max(image.size) * 0.85,) * 2)
    return jpeg


def _saved(image: Image.Image, file_format: str, **options: int) -> bytes:
    file = BytesIO()
    image.save(file, file_format, **options)
    return file.getvalue()
