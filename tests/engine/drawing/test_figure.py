import math
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from fontTools.ttLib import TTFont
from hypothesis import given, settings
from hypothesis import strategies as st

from calculators.engine import solve
from calculators.engine.drawing import Axis, BarChart, Beam, Figure, Plot, View
from calculators.engine.drawing.geometry import Box
from calculators.engine.drawing.lettering import text_size
from calculators.engine.formula import Symbol
from calculators.engine.quantities.kinds import FORCE, LENGTH

SVG = "{http://www.w3.org/2000/svg}"
FONT = Path(__file__).parents[3] / "static/fonts/stix-two-text-regular.ttf"


def labels(view, **options):
    root = ElementTree.fromstring(Figure("Test", view).panels(**options)[0].svg)
    return ["".join(text.itertext()).replace("\xa0", " ") for text in root.iter(f"{SVG}text")]


def boxes(view):
    return {text.text: text.box for text in view.paint().texts}


def plate(width=100, height=40):
    view = View("Plate")
    view.rect(0, 0, width, height, fill="hatch")
    return view


def loaded_plate():
    view = plate()
    view.horizontal((0, 0), (100, 0), Symbol("d_1", 1250, LENGTH), diameter=True)
    view.force((100, 20), "right", Symbol("P", 25000, FORCE))
    view.note((50, 20), "R_A = 5 kN")
    return view


def test_symbols_print_with_their_values():
    assert sorted(labels(loaded_plate())) == ["P = 25 kN", "RA = 5 kN", "d1 = Ø1250"]


def test_symbols_only_gives_no_value_away():
    assert sorted(labels(loaded_plate(), symbols_only=True)) == ["P", "RA", "d1"]
    svg = Figure("Test", loaded_plate()).panels(symbols_only=True)[0].svg
    assert "kN" not in svg


def test_text_stays_text():
    view = plate()
    view.label((0, 0), '<b a="1">&')
    assert labels(view) == ['<b a="1">&']
    root = ElementTree.fromstring(Figure('"><b>', view).panels()[0].svg)
    assert root.get("aria-label").startswith('"><b>')


def test_a_panel_needs_no_styles_or_ids():
    panel = Figure("Test", loaded_plate()).panels()[0]
    root = ElementTree.fromstring(panel.svg)
    assert root.get("viewBox") == f"0 0 {panel.width} {panel.height}"
    assert root.get("role") == "img"
    assert not {"style", "id", "class"} & {name for each in root.iter() for name in each.attrib}


def test_a_thumbnail_is_the_outline_alone():
    root = ElementTree.fromstring(Figure("Test", loaded_plate()).thumbnail())
    assert [each.tag for each in root.iter()] == [f"{SVG}svg", f"{SVG}g", f"{SVG}path"]
    assert int(root.get("width")) <= 120


@pytest.mark.parametrize("ends", [((0, 0), (0, 40)), ((0, 40), (0, 0))])
def test_the_crests_of_an_upright_thread_rise_to_the_right(ends):
    view = View()
    view.thread(*ends, 20, pitch=8)
    path = ElementTree.fromstring(Figure("Test", view).panels()[0].svg).find(f".//{SVG}path")
    crests = [list(map(float, crest.split())) for crest in path.get("d").split("M")[1:]]
    assert len(crests) == 5
    # In SVG, y runs down.
    assert all((x1 - x0) * (y1 - y0) < 0 for x0, y0, x1, y1 in crests)


def test_an_abbreviation_takes_a_subscript():
    view = View()
    view.rect(0, 0, 40, 10)
    view.label((20, 10), "FS_a = 2")
    assert labels(view) == ["FSa = 2"]


def test_text_is_as_wide_as_the_font_makes_it():
    font, text = TTFont(FONT), "Working point, 25.4 MPa × Ø"
    units = sum(font["hmtx"][font.getBestCmap()[ord(letter)]][0] for letter in text)
    assert text_size(text)[0] == pytest.approx(12 * units / font["head"].unitsPerEm, abs=0.7)


def test_the_shortest_dimension_is_nearest():
    view = plate()
    view.horizontal((0, 0), (100, 0), "long")
    view.horizontal((20, 0), (60, 0), "short")
    placed = boxes(view)
    assert placed["long"].top < placed["short"].bottom < placed["short"].top < 0


def test_text_moves_out_of_a_narrow_dimension():
    view = plate()
    view.horizontal((0, 0), (1, 0), "t = 1")
    box = boxes(view)["t = 1"]
    assert box.left > 3 or box.right < 0


def test_matched_views_share_a_scale():
    long, short = plate(200, 20), plate(100, 20)
    short.same_scale_as(long)
    assert long.paint().bounds.width == pytest.approx(2 * short.paint().bounds.width)


def test_mirrored_and_placed_parts_land_where_they_should():
    view = View()
    with view.mirrored(y=0), view.placed((0, 10), 90):
        view.rect(0, 0, 30, 8)
    bounds = view.paint().bounds
    assert bounds.height / bounds.width == pytest.approx(80 / 8)


def test_a_later_part_is_painted_over_earlier_hatching():
    view = plate()
    view.rect(20, 10, 40, 30)
    root = ElementTree.fromstring(Figure("Test", view).panels()[0].svg)
    assert [path.get("fill") for path in root.iter(f"{SVG}path")] == ["#fff", None, "#fff"]


def test_faults_name_overlapping_labels():
    view = plate()
    for text in ("one", "two"):
        view.paint().write(text, Box(0, 0, 20, 13))
    assert Figure("Test", view).faults() == ["Plate: 'one' overlaps 'two'"]


@pytest.mark.parametrize("size", [math.nan, math.inf, 1e300, 0])
def test_impossible_geometry_is_refused_at_once(size):
    with pytest.raises(ValueError, match=r"cannot be drawn|no size"):
        Figure("Test", plate(size, size))


def test_a_huge_count_is_bounded():
    view = View()
    view.coil((0, 0), (0, 100), 20, 1e12, wire=2)
    view.thread((40, 0), (40, 100), 10, pitch=1e-9)
    assert len(Figure("Test", view).panels()[0].svg) < 40_000


shares = st.floats(0, 1)
sizes = st.floats(-6, 9).map(lambda power: 10**power)


@settings(max_examples=25, derandomize=True, deadline=None)
@given(sizes, sizes, st.lists(st.tuples(shares, shares), min_size=1, max_size=4))
def test_labels_never_collide(width, height, spots):
    view = plate(width, height)
    for n, (across, up) in enumerate(spots):
        at = (across * width, up * height)
        view.horizontal((0, 0), at, f"a_{n} = 123.4")
        view.vertical((0, 0), at, f"b_{n} = 56")
        view.force(at, 360 * up, f"F_{n} = 12 kN")
        view.note(at, "Part")
    assert Figure("Test", view).faults() == []
    assert len(labels(view)) == 4 * len(spots)


def test_a_circle_is_round_on_equal_axes():
    plot = Plot("Mohr", Axis("σ", include=[400]), Axis("τ"), equal=True)
    plot.circle((40, 0), 70, fill="grey")
    data = re.search(r'd="([^"]*)" fill="#bbb"', Figure("Test", plot).panels()[0].svg)[1]
    numbers = list(map(float, re.findall(r"[\d.]+", data)))
    box = Box.around(zip(numbers[::2], numbers[1::2], strict=True))
    assert box.width == pytest.approx(box.height, abs=0.5)


def test_a_log_axis_refuses_zero():
    plot = Plot("S–N", Axis("N", log=True), Axis("S"))
    plot.curve([(0, 500), (1e6, 200)])
    with pytest.raises(ValueError, match="logarithmic"):
        Figure("Test", plot)


def test_ordinates_stand_under_their_loads():
    beam = Beam("Shaft", 0, 900)
    beam.load(300, "W")
    beam.diagram("Moment", [(0, 0), (300, 600), (700, -250), (900, 0)])
    placed = boxes(beam)
    assert set(placed) == {"W", "Moment", "600", "−250"}
    middles = {text: (box.left + box.right) / 2 for text, box in placed.items()}
    assert middles["600"] == pytest.approx(middles["W"])
    assert placed["−250"].top < placed["600"].bottom


def test_a_limit_line_keeps_off_the_labels_of_bars():
    chart = BarChart("Modes", [("Tearing of the plate", 50), ("Shear", 100)], limit=("Load", 20))
    canvas = chart.paint()
    assert [text.text for text in canvas.texts] == ["Tearing of the plate", "Shear", "Load"]
    assert not any(canvas.is_inked(text.box) for text in canvas.texts)


@pytest.mark.parametrize("method", ["proportions", "strength"])
@pytest.mark.parametrize("load", ["200 N", "30 kN", "5000 kN"])
def test_the_knuckle_joint_is_clean_at_any_size(load, method):
    stresses = {"allowable_tension": "60", "allowable_shear": "42", "allowable_crushing": "75"}
    solution = solve("knuckle-joint", {"load": load, "method": method, **stresses})
    [figure] = solution.figures
    assert figure.faults() == []
    assert f"Ø{solution.results['pin_diameter'].value:g}" in figure.panels()[0].svg
    assert max(panel.width for panel in figure.panels()) <= 320


@pytest.mark.parametrize("letter", "ilrt")
def test_a_very_narrow_label_is_drawn(letter):
    view = plate()
    for x in range(0, 100, 13):
        view.label((x, 40), letter)
    assert labels(view) == [letter] * 8
