"""Contact sheets of figures as the PDF prints them: python tools/figures.py knuckle-joint"""

import argparse
import re
import sys
from collections.abc import Iterable, Iterator, Mapping
from html import escape
from pathlib import Path
from tempfile import gettempdir
from typing import Any

import pypdfium2
import weasyprint
from PIL import ImageOps

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from calculators.engine import InputError, solve  # noqa: E402
from calculators.engine.drawing import Figure  # noqa: E402
from calculators.engine.registry import find_problem  # noqa: E402

FONTS = (ROOT / "static" / "fonts").as_uri()
STYLE = f"""
@font-face {{ font-family: "STIX Two Text"; src: url("{FONTS}/stix-two-text-regular.ttf") }}
@font-face {{ font-family: "STIX Two Text"; src: url("{FONTS}/stix-two-text-italic.ttf");
              font-style: italic }}
@page {{ size: 1020px 1100px; margin: 6px }}
body {{ margin: 0; font: 11px "STIX Two Text" }}
div {{ display: inline-block; vertical-align: top; margin: 3px; border: 1px solid #ccc }}
p {{ margin: 2px; width: 314px; color: #555 }}
svg {{ display: block; margin: auto }}
"""
LOAD = re.compile(r"([\d.]+)(\s*(?:[kM]?N|[kM]?W)(?:[ ·.-]?mm?)?)")


def contact_sheets(
    figures: Iterable[Figure], stem: str | Path, *, symbols_only: bool = False
) -> list[Path]:
    """Write STEM-1.png, STEM-2.png … and print their names and the figures' faults."""
    cells = []
    for number, figure in enumerate(figures, 1):
        for fault in figure.faults():
            print(f"FAULT in figure {number}, {fault}")
        caption = f"{number}. {escape(figure.caption)}"
        cells += [
            f"<div>{panel.svg}<p>{caption} | {escape(panel.title)}</p></div>"
            for panel in figure.panels(symbols_only)
        ]
    fonts = weasyprint.text.fonts.FontConfiguration()
    style = weasyprint.CSS(string=STYLE, font_config=fonts)
    pdf = weasyprint.HTML(string="".join(cells)).write_pdf(stylesheets=[style], font_config=fonts)
    Path(stem).parent.mkdir(parents=True, exist_ok=True)
    paths = []
    for number, page in enumerate(pypdfium2.PdfDocument(pdf), 1):
        image = page.render(scale=1400 / page.get_width()).to_pil().convert("L")
        paths.append(Path(f"{stem}-{number}.png"))
        image.crop(ImageOps.invert(image).getbbox()).save(paths[-1])
        print(paths[-1])
    return paths


def scaled(given: Any, factor: float) -> Any:
    """The same question with its forces, moments and powers multiplied."""
    if isinstance(given, Mapping):
        return {name: scaled(value, factor) for name, value in given.items()}
    if isinstance(given, list | tuple):
        return [scaled(value, factor) for value in given]
    if isinstance(given, str) and (load := LOAD.fullmatch(given)):
        return f"{float(load[1]) * factor:.10g}{load[2]}"
    return given


def example_figures(slug: str, factor: float = 1) -> Iterator[Figure]:
    for example in find_problem(slug).examples:
        try:
            solution = solve(slug, scaled(example.given, factor))
        except InputError as error:
            if factor == 1:
                raise
            print(f"{slug}: an example is refused at this scale: {error}")
            continue
        for draw in solution.drawings:
            yield draw()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("slugs", nargs="+", metavar="SLUG")
    parser.add_argument("--out", type=Path, default=Path(gettempdir(), "figures"), metavar="DIR")
    parser.add_argument("--scale", type=float, default=1, help="multiply the examples' loads")
    parser.add_argument("--symbols", action="store_true", help="symbols without their values")
    options = parser.parse_args()
    figures = [figure for slug in options.slugs for figure in example_figures(slug, options.scale)]
    name = options.slugs[0] + ("" if options.scale == 1 else f"-x{options.scale:g}")
    contact_sheets(figures, options.out / name, symbols_only=options.symbols)


if __name__ == "__main__":
    main()
