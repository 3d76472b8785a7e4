from pathlib import Path

import pypdfium2
import pytest

from calculators.papers.document import NumericalItem
from calculators.papers.paper_file import read_paper_file


@pytest.fixture
def version_1():
    """A file of the first version. It must open for ever, so it is never written afresh."""
    return Path(__file__).parent / "files" / "version-1.json"


@pytest.fixture
def class_test(version_1):
    return read_paper_file(version_1.read_bytes())


@pytest.fixture
def joint():
    stresses = {"allowable_tension": "56", "allowable_shear": "40", "allowable_crushing": "70"}
    return NumericalItem(id="joint", problem="knuckle-joint", given={"load": "25 kN", **stresses})


@pytest.fixture
def page_texts():
    def texts(pdf):
        pages = pypdfium2.PdfDocument(pdf)
        return [" ".join(page.get_textpage().get_text_range().split()) for page in pages]

    return texts
