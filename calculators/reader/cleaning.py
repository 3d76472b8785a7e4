"""Strips what a paste brings with it (LaTeX, line breaks, marks), remembering where all stood."""

import re
from collections.abc import Callable
from dataclasses import dataclass

_COMMANDS = {
    "sigma": "σ", "tau": "τ", "mu": "μ", "theta": "θ", "alpha": "α", "beta": "β", "delta": "δ",
    "eta": "η", "rho": "ρ", "nu": "ν", "phi": "φ", "omega": "ω", "times": "×", "cdot": "·",
    "circ": "°", "degree": "°", "pm": "±", "quad": " ", "qquad": " ",
}  # fmt: skip
_LOOKALIKES = str.maketrans(
    "µ𝜇𝜎𝜏ϭбƬԏ–—‐‑−’‘º˚＝\uf073\uf074\uf06d\uf0b0\uf0b4", "μμστσσττ-----''°°=στμ°×"
)
_LIGATURES = {"ﬁ": "fi", "ﬂ": "fl", "ﬀ": "ff", "ﬃ": "ffi", "ﬄ": "ffl", "&": " and "}
_SESSION = (
    r"jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|summer|winter|gate|ies|ese|gtu|vtu|msbte|"
    r"au\b|anna|[sw]-"
)
_QUESTION_NUMBER = r"(?:q(?:ue(?:stion)?)?|ex(?:ample)?|problem)[. ]*(?:no[. ]*)?\d+(?:\.\d+)?"
_OPENERS = (
    "The|It|Its|If|Take|Taking|Assume|Assuming|Find|Determine|Calculate|Design|Use|Also|What|Draw|"
    "Consider|Neglect|Allow|Add"
)
_CAPITALS = re.compile(r"(?<![\d/.-])(?<!\d )\b[A-Z]{2,}|\b(?:IN|AND|FOR|AT|TO)\b")

Replacement = str | Callable[[re.Match[str]], str]
_RULES: tuple[tuple[str, Replacement], ...] = (
    (r"[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]", ""),
    (r"[ﬁﬂﬀﬃﬄ&]", lambda match: _LIGATURES[match[0]]),
    (r"\\[dt]?frac\{([^{}]{1,12})\}\{([^{}]{1,12})\}", lambda match: f"{match[1]}/{match[2]}"),
    (r"\\([A-Za-z]+)", lambda match: _COMMANDS.get(match[1], "")),
    (r"\\[,;:! ]|~", " "),
    (r"\\[()\[\]]|[\\${}]|\*\*(?![\d(-])", ""),
    (r"\^\s?[°o]|(?<=\d)[oO⁰](?=[\s.,;)C]|$)(?<!10⁰)", "°"),
    (r"(?<=[a-z])-[ \t]?\r?\n(?=[a-z])", ""),
    # A line that ends in a value and is followed by a capital is an item of a list.
    (r"(?<=[\d²%°am])[ \t]?\r?\n(?=[A-Z][a-z]+ )", "; "),
    (r"\s+", " "),
    (r"(?<=[a-z]{3})\.(?=[A-Z\d])|(?<=[A-Za-z]),(?=\d)", lambda match: f"{match[0]} "),
    # Sentences that have lost their space, their capital or their full stop; then stray stops.
    (r"(?<=[a-zN])\.(?=[A-Z][a-z]+ |A )", ". "),
    (rf"(?<=\. )(?<!\.\w\. )(?:{_OPENERS.lower()})(?= )", lambda match: match[0].capitalize()),
    (rf"(?<=[\w²%°]) (?=(?:{_OPENERS}) [a-z])(?<!and )", ". "),
    (r"(?<=[\d ][mc]m)\.(?= [a-z])", ""),
    (r"(?i)\bscale (?:of )?\d+ ?: ?\d+", "scale"),
    (r"(?<=[a-z]{2})(?<!mm)(?<!cm)(?=\d+(?:\.\d+)? ?(?:mm|[kK][NW]|M[Pp]a|N|rpm)\b)", " "),
    (r"\b(?:is |are )?equals? to (?=[\d.])", "is "),
    (r"σ_? ?-1\b", "σe"),
    (r"(?:(?<=shear and )|(?<=shearing and )|(?<=tension and ))bearing(?! pressure)", "crushing"),
    # The answers of a multiple-choice question are no data.
    (r"(?i)\(?\ba\) ?-?[\d.]+[^()]{0,24}(?:\(?\b[b-d]\) ?-?[\d.]+[^()]{0,24}){3}$", " "),
    # Question numbers, marks, sessions, outcomes and the numbers of sub-questions.
    (r"(?i)^ ?(?:(?:module|unit|section|part)[ -]*(?:\d|[ivx]{1,4}|[a-e])\b[,.:;) -]*)+", ""),
    (r"^ ?\d{1,2}[-.]\d{1,3}\.? (?=(?:An?|The|Design|Find|Determine) )", ""),
    (rf"(?i)^ ?(?:{_QUESTION_NUMBER}|\d{{1,2}}(?=[.)] | ?\(?[a-e][.)]))[.:) -]*", ""),
    (r"(?i)[(\[]? ?\b\d{1,2} ?marks?\b ?[)\]]?|[(\[]? ?\bmarks? ?[:=-]? ?\d{1,2}\b ?[)\]]?", " "),
    (r"[(\[] ?\d{1,2}(?: ?\+ ?\d{1,2})* ?M? ?[)\]]", " "),
    (r"\b(?:CO|BTL|BL|PO)[ -]?\d\b|(?<=\. )\d\d? ?M? ?$", " "),
    (rf"(?i)[(\[](?:{_SESSION})[^()\[\]]{{0,40}}\d\d[^()\[\]]{{0,12}}[)\]]", " "),
    (r"(?i)\b(?:gate|ies|ese|summer|winter|dec|nov|june?|may|april)[ -]*(?:19|20)\d\d\b", " "),
    (r"(?<![\w/])\(?(?:[a-e]|i{1,3}|iv|vi?)\)(?! ?(?:=|is|of|as)\b)(?! ?=)", ";"),
    (r"(?:(?<=[:;.,] )|(?<=and |ind |ine |ate )|(?<=ing to ))[1-6][.)] (?=[A-Za-z])", "; "),
    (r"(?i)\b(?:fig(?:ure)?|table)\.? ?(?:no\.? ?)?Q?\.? ?\d+(?:[.-]\d+)*", "figure"),
)  # fmt: skip
_COMPILED = [(re.compile(pattern), replacement) for pattern, replacement in _RULES]


@dataclass(frozen=True)
class Cleaned:
    """`origins[i]` is the place in the pasted text from which `text[i]` comes."""

    text: str
    origins: list[int]

    def original_span(self, start: int, end: int) -> tuple[int, int]:
        return self.origins[start], self.origins[end - 1] + 1


def clean(pasted: str) -> Cleaned:
    text = pasted.translate(_LOOKALIKES)
    cleaned = Cleaned(_unshouted(text) if _is_shouted(text) else text, list(range(len(pasted))))
    for pattern, replacement in _COMPILED:
        cleaned = _replace(cleaned, pattern, replacement)
    return cleaned


def _is_shouted(text: str) -> bool:
    return len(re.findall("[A-Z]", text)) > 5 * len(re.findall("[a-z]", text))


def _unshouted(text: str) -> str:
    """In small letters but for units, so that "IS 90" is no standard."""

    def calm(word: re.Match[str]) -> str:
        opens = text.endswith(". ", 0, word.start())
        return word[0].capitalize() if opens else word[0].lower()

    return _CAPITALS.sub(calm, text)


def _replace(cleaned: Cleaned, pattern: re.Pattern[str], replacement: Replacement) -> Cleaned:
    pieces: list[str] = []
    origins: list[int] = []
    done = 0
    for match in pattern.finditer(cleaned.text):
        start, end = match.span()
        new = replacement if isinstance(replacement, str) else replacement(match)
        pieces += [cleaned.text[done:start], new]
        origins += cleaned.origins[done:start]
        if new:
            first, last = cleaned.origins[start], cleaned.origins[max(start, end - 1)]
            origins += [first] * (len(new) - 1) + [last]
        done = end
    return Cleaned("".join(pieces) + cleaned.text[done:], origins + cleaned.origins[done:])
