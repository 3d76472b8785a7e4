"""A small type with rows and conditional inputs, which no change to a real type can disturb."""

from urllib.parse import parse_qsl

import pytest

from calculators.engine.formula import total
from calculators.engine.inputs import Choice, Flag, Inputs, OptionalQuantity, Quantity, Rows
from calculators.engine.problem import Family, Problem
from calculators.engine.quantities.kinds import FORCE, LENGTH, POWER
from calculators.forms import Entered


class Load(Inputs):
    kind = Choice("Kind", {"force": "Force", "pulley": "Pulley"})
    force = Quantity("Force", "W_#", FORCE)
    diameter = OptionalQuantity("Diameter", "D_#", LENGTH, when={"kind": ("pulley",)})


class Given(Inputs):
    span = Quantity("Span", "L", LENGTH, also=("l", "distance between bearings"))
    loads = Rows("Loads", Load, "load")
    power = OptionalQuantity("Power", "P", POWER, group="Drive")
    section = Choice("Section", {"solid": "Solid", "hollow": "Hollow"}, group="Section")
    lined = Flag("Lined", when={"section": ("hollow",)}, group="Section")
    lining = Quantity("Lining", "t", LENGTH, when={"lined": (True,)}, group="Section")


def method(work, given):
    with work.step("Sum", why="The loads add."):
        work.result("total", "W", total([row.force for row in given.loads] or [0]), FORCE)
        work.answer(work.size("depth", "h", given.span / 30))


BEAM = Problem(
    slug="beam",
    title="Beam",
    family=Family("beams", "Beams", "", 1, ()),
    rank=1,
    summary="",
    synonyms=(),
    given=Given,
    main=("span", "loads"),
    method=method,
    question=lambda given: "",
    examples=(),
)


@pytest.fixture
def enter():
    return lambda query: Entered(BEAM, dict(parse_qsl(query, keep_blank_values=True)))
