"""Reduce the many ways of writing a unit to one key: `N-M`, `N.m` and `newton metres` to `nm`."""

import re
import unicodedata
from functools import lru_cache

_MARKS = str.maketrans(
    {"º": "°", "˚": "°", "″": '"', "”": '"', "“": '"', "′": "'", "’": "'", "−": "-", "–": "-"}
)
_WORDS = {
    "newton": "n", "pascal": "pa", "watt": "w", "joule": "j", "metre": "m", "meter": "m",
    "mtr": "m", "gram": "g", "gramme": "g", "gm": "g", "kg": "kg", "litre": "l", "liter": "l",
    "lit": "l", "ltr": "l", "inch": "in", "inche": "in", "foot": "ft", "feet": "ft",
    "pound": "lb", "lb": "lb", "kip": "kip", "force": "f", "tonne": "t", "ton": "ton",
    "second": "s", "sec": "s", "minute": "min", "min": "min", "hour": "h", "hr": "h",
    "day": "day", "year": "year", "radian": "rad", "rad": "rad", "revolution": "rev",
    "rev": "rev", "cycle": "cycle", "turn": "turn", "degree": "°", "deg": "°", "celsius": "c",
    "centigrade": "c", "kelvin": "k", "fahrenheit": "f", "hertz": "hz", "poise": "p",
    "bar": "bar", "calorie": "cal", "micron": "μm", "mm": "mm", "cm": "cm", "per": "/",
    "percent": "%", "horsepower": "hp",
}  # fmt: skip
_PREFIXES = {
    "giga": "g", "mega": "m", "kilo": "k", "deca": "da", "centi": "c", "milli": "m", "micro": "μ",
}  # fmt: skip
_PREFIXED = re.compile(f"({'|'.join(_PREFIXES)})?(.*)")
_SQUARE = re.compile(r"\b(?:(sq)(?:uare)?|cu(?:bic)?)[. ]*([a-z]+)")
_INVERSE = re.compile(r"(°?[a-z]+)\^?\(?-(\d)\)?")
_MILLI = re.compile(r"\s*(?:m[NWJ]\b(?!\s*/\s*m\W*[2²])|(?i:milli\s*(?:newton|watt|joule)))")


@lru_cache(maxsize=2048)
def unit_key(spelling: str) -> str:
    """The key under which a spelling is looked up. Case counts only in mN, mW and mJ."""
    text = unicodedata.normalize("NFKC", spelling.translate(_MARKS)).translate(_MARKS).lower()
    text = re.sub(r"per\s*cent\b", "%", text).replace("''", '"')
    text = re.sub(r"\bdeg(?=[cfk]\b)", "°", text)
    text = _SQUARE.sub(lambda match: match[2] + ("2" if match[1] else "3"), text)
    text = _INVERSE.sub(lambda match: f"/{match[1]}{match[2].strip('1')}", text)
    text = re.sub(r"[a-z]+", lambda match: _abbreviate(match[0]), text)
    above, slash, below = re.sub(r"[\s.·⋅•*×^()\[\]-]", "", text).partition("/")
    milli = "milli" if _MILLI.match(spelling) else ""
    return milli + above + slash + below.replace("/", "")


def _abbreviate(word: str) -> str:
    match = _PREFIXED.match(word)
    prefix, stem = match.groups("") if match else ("", word)
    return _PREFIXES.get(prefix, "") + _WORDS.get(stem, _WORDS.get(stem.removesuffix("s"), stem))
