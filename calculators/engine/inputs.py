"""A problem declares its inputs as a class; the form, the API and the reader are built from it."""

from __future__ import annotations

import functools
from collections.abc import Mapping
from typing import Any, Generic, Literal, TypedDict, TypeVar, Unpack

from calculators.engine.formula import Symbol
from calculators.engine.quantities import Kind, kinds

T = TypeVar("T")
R = TypeVar("R", bound="Inputs")

MAX_ROWS = 40


class Inputs:
    """The given values of one problem, or of one of its rows. It remembers which were looked at."""

    def __init__(self, values: Mapping[str, Any], typed: frozenset[str]) -> None:
        self.values_by_name = values
        self.typed_names = typed
        self.consulted: set[str] = set()

    @classmethod
    @functools.cache
    def declared(cls) -> dict[str, Input[Any]]:
        """The class's own inputs, then those that it inherits."""
        found: dict[str, Input[Any]] = {}
        for base in cls.__mro__:
            for name, value in vars(base).items():
                if isinstance(value, Input):
                    found.setdefault(name, value)
        return found

    def states(self, name: str) -> bool:
        """Whether the user gave this input, as against its default standing in."""
        return name in self.typed_names


class Details(TypedDict, total=False):
    # Other names and symbols that papers use for it.
    also: tuple[str, ...]
    # More wordings, for the question reader alone: no form shows them.
    hints: tuple[str, ...]
    help: str
    # The heading under which the form folds it away, unless it is a main input.
    group: str
    # It applies only while each named choice or flag has one of these values (None: empty).
    when: Mapping[str, tuple[str | bool | None, ...]]
    # Its default changes nothing (a factor of 1), so is not listed as an assumption.
    quiet: bool


class Input(Generic[T]):
    name = ""
    symbol = ""
    required = False
    default: Any = None

    def __init__(self, label: str, **details: Unpack[Details]) -> None:
        self.label = label
        self.also = details.get("also", ())
        self.hints = details.get("hints", ())
        self.help = details.get("help", "")
        self.group = details.get("group", "Options")
        self.when = details.get("when", {})
        self.quiet = details.get("quiet", False)

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, given: Inputs, owner: type) -> T:
        given.consulted.add(self.name)
        value: T = given.values_by_name[self.name]
        return value

    def applies(self, choices: Mapping[str, object]) -> bool:
        return all(choices.get(name) in values for name, values in self.when.items())

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "label": self.label,
            "required": self.required,
            "default": self.default,
            "also": list(self.also),
            "when": {name: list(values) for name, values in self.when.items()},
        }


class QuantityDetails(Details, total=False):
    # Printed beside the field and taken by a bare number, if not the kind's own.
    unit: str
    allow: Literal["positive", "zero", "signed"]
    # Possible values (ends included), then usual ones, in the kind's base unit.
    limits: tuple[float, float]
    usual: tuple[float, float]
    # For the question reader: values, each with the phrases that imply it without a number.
    implied: Mapping[str, tuple[str, ...]]


class QuantityInput(Input[T]):
    """In a row, a `#` in the symbol becomes the row's number."""

    def __init__(
        self, label: str, symbol: str, kind: Kind = kinds.NUMBER, **details: Unpack[QuantityDetails]
    ) -> None:
        self.unit = details.pop("unit", kind.field_unit)
        self.allow = details.pop("allow", "positive")
        self.limits = details.pop("limits", None)
        self.usual = details.pop("usual", None)
        self.implied = details.pop("implied", {})
        super().__init__(label, **details)  # type: ignore[misc]
        self.numbered_symbol = symbol
        self.symbol = symbol.replace("#", "i")
        self.kind = kind

    def to_dict(self) -> dict[str, Any]:
        described = {"symbol": self.symbol, "quantity": self.kind.name, "unit": self.unit}
        return super().to_dict() | {"type": "quantity"} | described


class Quantity(QuantityInput[Symbol]):
    """Always has a value: it is required, unless it has a default (as typed: "84 GPa")."""

    def __init__(
        self,
        label: str,
        symbol: str,
        kind: Kind = kinds.NUMBER,
        *,
        default: str | None = None,
        **details: Unpack[QuantityDetails],
    ) -> None:
        super().__init__(label, symbol, kind, **details)
        self.default = default
        self.required = default is None


class OptionalQuantity(QuantityInput[Symbol | None]):
    """None when left empty."""


class ChoiceInput(Input[T]):
    """`options` maps each value to its label; `cues` lists words by which a question picks it."""

    def __init__(
        self,
        label: str,
        options: Mapping[str, str],
        *,
        default: str | None = None,
        cues: Mapping[str, tuple[str, ...]] | None = None,
        **details: Unpack[Details],
    ) -> None:
        super().__init__(label, **details)
        self.options = options
        self.cues = cues or {}
        self.default = default or (next(iter(options)) if isinstance(self, Choice) else None)

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {"type": "choice", "options": dict(self.options)}


class Choice(ChoiceInput[str]):
    """The first option is the default, unless another is named."""


class OptionalChoice(ChoiceInput[str | None]):
    """None when left empty: the method then chooses from the data."""


class FlagInput(Input[T]):
    def __init__(self, label: str, *, default: bool = False, **details: Unpack[Details]) -> None:
        super().__init__(label, **details)
        self.default = default if isinstance(self, Flag) else None

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {"type": "flag"}


class Flag(FlagInput[bool]):
    """Yes or no."""


class OptionalFlag(FlagInput[bool | None]):
    """Yes, no, or None when left empty: the method then decides from the data."""


class Rows(Input[list[R]]):
    """Repeated rows, typed as a list of mappings. `noun` names one: "load", "rivet"."""

    limit = MAX_ROWS

    def __init__(self, label: str, row: type[R], noun: str, **details: Unpack[Details]) -> None:
        super().__init__(label, **details)
        self.row = row
        self.noun = noun

    def to_dict(self) -> dict[str, Any]:
        columns = [declared.to_dict() for declared in self.row.declared().values()]
        return super().to_dict() | {"type": "rows", "inputs": columns, "limit": self.limit}
