from io import BytesIO

import pypdf
import pypdfium2
import pytest

from calculators.engine import solve


class Printed:
    """A PDF, read back by two libraries that had no part in making it."""

    def __init__(self, pdf):
        self.reader = pypdf.PdfReader(BytesIO(pdf), strict=True)
        self.pages = list(pypdfium2.PdfDocument(pdf))
        self.texts = [" ".join(page.get_textpage().get_text_range().split()) for page in self.pages]
        self.text = " ".join(self.texts)
        self.squeezed = self.text.replace(" ", "")

    def ink(self, page):
        """The page in black and white at 4 px to the millimetre, with ink as the set pixels."""
        image = self.pages[page].render(scale=4 * 25.4 / 72).to_pil().convert("L")
        return image.point(lambda grey: 255 if grey < 200 else 0)

    def font_names(self):
        fonts = self.reader.pages[0]["/Resources"]["/Font"].values()
        return {font.get_object()["/BaseFont"].split("+")[1] for font in fonts}


@pytest.fixture
def read():
    return Printed


@pytest.fixture
def knuckle_given():
    return {
        "load": "150 kN",
        "allowable_tension": "75 MPa",
        "allowable_shear": "60 MPa",
        "allowable_crushing": "150 MPa",
    }


@pytest.fixture
def knuckle(knuckle_given):
    return solve("knuckle-joint", knuckle_given)
