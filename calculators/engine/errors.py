"""The one exception that input can cause."""

import difflib
from collections.abc import Iterable, Mapping, Sequence
from typing import Self, TypeVar

T = TypeVar("T")


class InputError(Exception):
    """`errors` maps an input's name ("" for the problem as a whole) to its messages."""

    def __init__(self, errors: Mapping[str, Sequence[str]]) -> None:
        self.errors = {name: list(messages) for name, messages in errors.items()}
        super().__init__(self.errors)

    @classmethod
    def at(cls, name: str, message: str) -> Self:
        return cls({name: [message]})

    def __str__(self) -> str:
        return "\n".join(
            f"{name}: {message}" if name else message
            for name, messages in self.errors.items()
            for message in messages
        )


class AdoptionError(InputError):
    """An InputError whose names are those of adopted sizes, which inputs may share."""


def need(value: T | None, name: str, message: str) -> T:
    """The value of an optional input that this route through the method cannot do without."""
    if value is None:
        raise InputError.at(name, message)
    return value


def unknown_name(what: str, name: object, known: Iterable[str]) -> str:
    typed = str(name)[:60]
    nearest = difflib.get_close_matches(typed.lower(), list(known), n=1, cutoff=0.3)
    return f"There is no {what} “{typed}”." + (f" Did you mean “{nearest[0]}”?" if nearest else "")
