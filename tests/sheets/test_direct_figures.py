import pytest
from PIL import ImageChops, ImageFilter

from calculators.engine import problems, solve
from calculators.engine.drawing import Figure, View
from calculators.sheets import render_pdf
from calculators.sheets.pieces import panel_html


def labelled(text):
    view = View()
    view.rect(0, 0, 40, 10)
    view.label((20, 10), text)
    return Figure("Test", view).panels()[0]


@pytest.mark.parametrize("slug", ["knuckle-joint", "shaft-with-pulleys", "helical-spring"])
def test_a_panel_drawn_directly_has_the_ink_of_its_svg(slug, read):
    for panel in solve(slug, problems()[slug].examples[0].given).figures[0].panels():
        assert panel_html(panel).startswith("<img")
        pages = (f'<div class="panel">{html}</div>' for html in (panel_html(panel), panel.svg))
        ours, theirs = (read(render_pdf(page)).ink(0) for page in pages)
        for one, other in ((ours, theirs), (theirs, ours)):
            # Pango kerns a label, and we do not: allow half a millimetre.
            stray = ImageChops.subtract(one, other.filter(ImageFilter.MaxFilter(5)))
            assert stray.histogram()[255] < one.histogram()[255] / 200


def test_labels_stay_text(read):
    assert "σt=56<MPa" in read(render_pdf(panel_html(labelled("σ_t = 56 < MPa")))).squeezed


def test_a_label_in_another_script_is_left_to_weasyprint():
    panel = labelled("भार")
    assert panel_html(panel) == panel.svg
