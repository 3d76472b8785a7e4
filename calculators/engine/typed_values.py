"""Turns what was typed into a problem's given values, or into a message for each bad field."""

from collections.abc import Mapping
from typing import Any, TypeVar

from calculators.engine.errors import InputError, unknown_name
from calculators.engine.formula import Symbol
from calculators.engine.inputs import ChoiceInput, FlagInput, Input, Inputs, QuantityInput, Rows
from calculators.engine.quantities import (
    Kind,
    Reading,
    UnreadableValue,
    kinds,
    read_quantity,
    show,
    unusual,
)

G = TypeVar("G", bound=Inputs)

_FLAGS = dict.fromkeys(("true", "yes", "on", "1"), True)
_FLAGS |= dict.fromkeys(("false", "no", "off", "0"), False)


def is_empty(typed: object) -> bool:
    return typed is None or (isinstance(typed, str) and not typed.strip())


def read_typed(typed: object, kind: Kind, bare_unit: str | None = None) -> Reading:
    """Text, a bare number, or the `{"value", "unit"}` of a solution's own JSON."""
    if isinstance(typed, Mapping) and isinstance(unit := typed.get("unit"), str):
        # Here a fraction above 1 is meant as it stands, not as a percentage.
        kind = kinds.NUMBER if kind is kinds.FRACTION and not unit else kind
        return read_quantity(f"{_as_text(typed.get('value'))} {unit}", kind, kind.unit)
    return read_quantity(_as_text(typed), kind, bare_unit)


def read_field(declared: QuantityInput[Any], typed: object) -> Reading:
    """One field's value, held to its sign and limits. Raises UnreadableValue."""
    reading = read_typed(typed, declared.kind, declared.unit)
    if declared.allow == "positive" and reading.value <= 0:
        raise UnreadableValue("This must be greater than zero.")
    if declared.allow == "zero" and reading.value < 0:
        raise UnreadableValue("This cannot be negative.")
    if declared.limits and not declared.limits[0] <= reading.value <= declared.limits[1]:
        low, high = (show(limit, declared.kind) for limit in declared.limits)
        raise UnreadableValue(f"This must lie between {low} and {high}.")
    return reading


class GivenReader:
    """Reads every field before it complains, so that all mistakes show at once."""

    def __init__(self) -> None:
        self.errors: dict[str, list[str]] = {}
        self.warnings: list[str] = []
        # By field name; a row's fields are named as in `loads-0-position`.
        self.readings: dict[str, Reading] = {}

    def read(self, inputs: type[G], typed: object) -> G:
        given = self._read_all(inputs, typed, "", 0)
        if self.errors:
            raise InputError(self.errors)
        return given

    def _read_all(self, inputs: type[G], typed: object, prefix: str, row_number: int) -> G:
        declared = inputs.declared()
        if not isinstance(typed, Mapping):
            self._refuse(prefix.rstrip("-"), "Give the values as pairs of name and value.")
            return inputs({}, frozenset())
        for name in [name for name in typed if name not in declared][:10]:
            self._refuse(f"{prefix}{name!s:.60}", unknown_name("input", name, declared))
        stated = frozenset(name for name in declared if not is_empty(typed.get(name)))
        values = {
            name: self._value(
                one, typed[name] if name in stated else one.default, prefix, row_number
            )
            for name, one in declared.items()
        }
        for name, one in declared.items():
            if one.required and name not in stated and one.applies(values):
                self._refuse(prefix + name, "This value is needed.")
        return inputs(values, stated)

    def _value(self, declared: Input[Any], typed: object, prefix: str, row_number: int) -> Any:
        field = prefix + declared.name
        try:
            if isinstance(declared, Rows):
                return self._rows(declared, [] if typed is None else typed, field)
            if typed is None:
                return None
            if isinstance(declared, QuantityInput):
                return self._quantity(declared, typed, field, row_number)
            return read_option(declared, typed)
        except UnreadableValue as error:
            self._refuse(field, str(error))
            return None

    def _quantity(
        self, declared: QuantityInput[Any], typed: object, field: str, row_number: int
    ) -> Symbol:
        reading = self.readings[field] = read_field(declared, typed)
        for remark in (reading.note, unusual(reading, declared.kind, declared.usual)):
            if remark:
                row = f" (row {row_number})" if row_number else ""
                self.warnings.append(f"{declared.label}{row}: {remark}")
        symbol = declared.numbered_symbol.replace("#", str(row_number))
        return Symbol(
            symbol, reading.value, declared.kind, name=field, label=declared.label, exact=True
        )

    def _rows(self, declared: Rows[Any], typed: object, field: str) -> list[Inputs]:
        if not isinstance(typed, list | tuple):
            raise UnreadableValue("Give these as a list of rows.")
        if len(typed) > declared.limit:
            raise UnreadableValue(f"There are {len(typed)} rows; the limit is {declared.limit}.")
        return [
            self._read_all(declared.row, row, f"{field}-{index}-", index + 1)
            for index, row in enumerate(typed)
        ]

    def _refuse(self, field: str, message: str) -> None:
        self.errors.setdefault(field, []).append(message)


def read_option(declared: Input[Any], typed: object) -> str | bool:
    """The value of a choice or a flag. Raises UnreadableValue."""
    if isinstance(typed, Mapping):
        typed = typed.get("value")
    text = (str(typed) if isinstance(typed, bool) else _as_text(typed)).strip().lower()
    if isinstance(declared, FlagInput):
        if text not in _FLAGS:
            raise UnreadableValue("Answer yes or no.")
        return _FLAGS[text]
    assert isinstance(declared, ChoiceInput)
    for option in declared.options:
        if option.lower() in (text, text.replace(" ", "_").replace("-", "_")):
            return option
    raise UnreadableValue(f"Choose one of: {', '.join(declared.options)}.")


def _as_text(typed: object) -> str:
    if isinstance(typed, str):
        return typed
    if isinstance(typed, bool) or not isinstance(typed, int | float):
        raise UnreadableValue("Give this as text or as a number.")
    if abs(typed) > 1e300:
        raise UnreadableValue("This number is too large.")
    return repr(typed)
