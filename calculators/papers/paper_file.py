"""A paper with its pictures as one versioned JSON file. docs/paper-file.md has the format."""

import base64
import json
import re
from collections import Counter
from collections.abc import Mapping
from itertools import accumulate
from typing import Any

from pydantic import ValidationError

from calculators.papers.document import OwnItem, Paper
from calculators.papers.pictures import PictureError, clean_picture
from calculators.papers.soundness import broken_items

FORMAT = "designsite-paper"
VERSION = 1
MOST_BYTES = 25 * 1024 * 1024
MOST_NESTING = 20
# A file's pictures were scaled down on upload, and there may be many of them to decode.
_MOST_PIXELS = 4_000_000
_MOST_BRACKETS = 100_000
_MOST_VALUES = 250_000
_MOST_FAULTS_TOLD = 5
_STRING = re.compile(r'"(?:[^"\\]++|\\.?)*+"?')
_NOT_OURS = "This is not a Designsite paper file."


class PaperFileError(ValueError):
    """The message is for the person who chose the file."""


def write_paper_file(paper: Paper, pictures: Mapping[str, bytes]) -> bytes:
    """Pictures that no item shows are left out."""
    used = [name for name in _picture_names(paper) if name in pictures]
    content = {
        "format": FORMAT,
        "version": VERSION,
        "paper": paper.model_dump(mode="json"),
        "pictures": {name: base64.b64encode(pictures[name]).decode() for name in used},
    }
    return (json.dumps(content, ensure_ascii=False, indent=1) + "\n").encode()


def read_paper_file(data: bytes) -> tuple[Paper, dict[str, bytes]]:
    """The paper, every item of which can be printed, and its cleaned pictures by name."""
    content = _json(_text(data))
    _check_version(content)
    try:
        paper = Paper.model_validate(content.get("paper"))
    except ValidationError as error:
        faults = [_validation_fault(one["loc"], one["msg"]) for one in error.errors()]
        raise _refusal("This paper file is damaged.", faults) from None
    pictures = _pictures(content.get("pictures", {}), _picture_names(paper))
    if broken := broken_items(paper, pictures):
        raise _refusal("This paper cannot be used.", broken)
    return paper, pictures


def _picture_names(paper: Paper) -> list[str]:
    names = (item.picture for item in paper.items() if isinstance(item, OwnItem))
    return list(dict.fromkeys(filter(None, names)))


def _text(data: bytes) -> str:
    if len(data) > MOST_BYTES:
        raise PaperFileError(f"A paper file can be {MOST_BYTES // 2**20} MB at most.")
    try:
        text = data.decode(json.detect_encoding(data)).lstrip("\ufeff")
    except UnicodeError:
        ours = FORMAT.encode() in data
        advice = "This paper file is not in UTF-8. Save it again in that encoding."
        raise PaperFileError(advice if ours else _NOT_OURS) from None
    if not text.strip():
        raise PaperFileError("This file is empty.")
    return text


def _json(text: str) -> Any:
    # Each small value takes many times its length in memory, so they are counted first.
    structure, strings = _STRING.subn("", text, _MOST_VALUES)
    brackets = structure.count("{") + structure.count("[")
    if brackets > _MOST_BRACKETS or max(strings, structure.count(",")) >= _MOST_VALUES:
        raise PaperFileError(f"{_NOT_OURS} It holds far more than a paper can.")
    steps = (1 if bracket in "[{" else -1 for bracket in re.findall(r"[][{}]", structure))
    if max(accumulate(steps), default=0) > MOST_NESTING:
        raise PaperFileError(f"{_NOT_OURS} It is nested more than {MOST_NESTING} deep.")
    try:
        return json.loads(text, object_pairs_hook=_without_repeats, parse_int=_integer)
    except json.JSONDecodeError as error:
        if FORMAT not in text:
            raise PaperFileError(_NOT_OURS) from None
        place = f"line {error.lineno}, column {error.colno}"
        raise PaperFileError(f"This paper file is damaged or cut short at {place}.") from None


def _integer(digits: str) -> int:
    if len(digits) > 20:
        raise PaperFileError("This paper file is damaged: it holds an enormous number.")
    return int(digits)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    content = dict(pairs)
    if len(content) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise PaperFileError(f"This paper file is damaged: {key[:60]!r} is given twice.")
    return content


def _check_version(content: Any) -> None:
    if not isinstance(content, dict) or content.get("format") != FORMAT:
        raise PaperFileError(_NOT_OURS)
    version: Any = content.get("version")
    if type(version) not in (int, float) or not version >= 1 or version % 1:
        raise PaperFileError("This paper file is damaged: its version must be a whole number.")
    if version > VERSION:
        raise PaperFileError(
            f"This file is of version {version}, from a newer Designsite; this one reads "
            f"version {VERSION}. Update Designsite to open it."
        )


def _pictures(encoded: Any, names: list[str]) -> dict[str, bytes]:
    if not isinstance(encoded, dict):
        raise PaperFileError("This paper file is damaged: its pictures cannot be read.")
    pictures = {}
    for name in (name for name in names if name in encoded):
        try:
            pictures[name] = clean_picture(base64.b64decode(encoded[name]), _MOST_PIXELS)
        except PictureError as error:
            raise PaperFileError(f"Picture “{name}”: {error}") from None
        except (TypeError, ValueError):
            raise PaperFileError(f"Picture “{name}” is damaged.") from None
    return pictures


def _validation_fault(location: tuple[int | str, ...], message: str) -> str:
    place = " › ".join(str(p + 1) if isinstance(p, int) else p[:40] for p in ("paper", *location))
    return f"{place}: {message.removeprefix('Value error, ').rstrip('.')[:200]}."


def _refusal(opening: str, faults: list[str]) -> PaperFileError:
    more = len(faults) - _MOST_FAULTS_TOLD
    told = faults[:_MOST_FAULTS_TOLD] + ([f"There are {more} more."] if more > 0 else [])
    return PaperFileError(" ".join([opening, *told]))
