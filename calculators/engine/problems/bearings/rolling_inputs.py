"""What a question on a ball or roller bearing may state, and its wording."""

import math

from calculators.engine.inputs import (
    Choice,
    Inputs,
    OptionalChoice,
    OptionalQuantity,
    Quantity,
    Rows,
)
from calculators.engine.phrases import facts, listed, sentences, stating
from calculators.engine.problems.bearings.rolling_tables import SERIES
from calculators.engine.quantities.kinds import FORCE, FRACTION, LENGTH, SPEED, TIME

FACTORS, LIFE, SELECTION = "Load factors", "Life and reliability", "Choosing a ball bearing"


class Part(Inputs):
    time_fraction = Quantity(
        "Share of the time",
        "f_#",
        also=("fraction of the cycle", "of the time"),
        hints=("remaining", "of the cycle"),
    )
    radial_load = Quantity("Radial load", "F_r#", FORCE, allow="zero", also=("load",))
    axial_load = Quantity(
        "Axial load", "F_a#", FORCE, default="0 N", allow="zero", also=("thrust",), quiet=True
    )
    speed = OptionalQuantity("Speed", "N_#", SPEED, allow="zero")
    service_factor = OptionalQuantity("Service factor", "K_s#", usual=(1, 5))


class Given(Inputs):
    bearing_type = Choice(
        "Bearing",
        {"ball": "Ball bearing", "roller": "Roller bearing"},
        cues={
            "ball": ("ball bearing", "deep groove", "angular contact"),
            "roller": ("roller bearing", "cylindrical roller", "taper roller", "needle bearing"),
        },
    )
    radial_load = OptionalQuantity(
        "Radial load",
        "F_r",
        FORCE,
        allow="zero",
        also=("W_R", "radial force", "equivalent load", "load"),
        help="Leave it empty to find the load for a given life.",
    )
    axial_load = Quantity(
        "Axial load",
        "F_a",
        FORCE,
        default="0 N",
        allow="zero",
        also=("W_A", "thrust load", "axial thrust", "thrust"),
        quiet=True,
    )
    speed = OptionalQuantity("Speed", "N", SPEED, also=("n", "running at", "rotates at"))
    life = OptionalQuantity(
        "Life",
        "L_h",
        TIME,
        unit="h",
        usual=(3.6e4, 2e9),
        also=("expected life", "desired life", "life in hours", "L_10h", "L_H"),
        help="Leave it empty to find it.",
    )
    dynamic_capacity = OptionalQuantity(
        "Dynamic load capacity",
        "C",
        FORCE,
        usual=(500, 1e7),
        also=("basic dynamic load rating", "dynamic load carrying capacity", "dynamic rating"),
        help="Leave it empty to find it.",
        hints=("rated at", "catalogue rating"),
    )
    life_revolutions = OptionalQuantity(
        "Life in revolutions",
        "L",
        usual=(1e4, 1e12),
        also=("million revolutions", "revolutions", "L_10"),
        help="In full: 50 million is 50e6.",
        group=LIFE,
    )
    reliability = Quantity(
        "Reliability",
        "R",
        FRACTION,
        default="90 %",
        limits=(0, 1),
        also=("probability of survival", "of the bearings survive"),
        help="The rating life is that at 90 %, and the median or average life that at 50 %.",
        group=LIFE,
        quiet=True,
    )
    radial_factor = OptionalQuantity(
        "Radial factor",
        "X",
        allow="zero",
        usual=(0, 1),
        also=("radial load factor",),
        group=FACTORS,
    )
    axial_factor = OptionalQuantity(
        "Thrust factor", "Y", allow="zero", usual=(0, 6), also=("axial load factor",), group=FACTORS
    )
    static_capacity = OptionalQuantity(
        "Static load capacity",
        "C_0",
        FORCE,
        also=("basic static load rating", "static load carrying capacity", "C_o"),
        help="To read X and Y from the table.",
        group=FACTORS,
    )
    rotation_factor = Quantity(
        "Rotation factor",
        "V",
        default="1",
        usual=(1, 1.5),
        also=("race rotation factor",),
        help="1.2 if the outer ring turns.",
        group=FACTORS,
        quiet=True,
    )
    service_factor = Quantity(
        "Service factor",
        "K_s",
        default="1",
        usual=(1, 5),
        also=("load factor", "application factor", "shock factor"),
        help="Light shock 1.5, moderate 2, heavy 2.5.",
        group=FACTORS,
        quiet=True,
    )
    bore = OptionalQuantity(
        "Bore", "d", LENGTH, also=("shaft diameter", "diameter of the shaft"), group=SELECTION
    )
    series = OptionalChoice(
        "Series",
        {name: f"{name.replace('_', ' ').capitalize()} ({code})" for name, code in SERIES.items()},
        cues={n: (f"{n.replace('_', ' ')} series", f"{code} series") for n, code in SERIES.items()},
        group=SELECTION,
    )
    duty = Rows(
        "Work cycle",
        Part,
        "part",
        also=("duty cycle", "load cycle", "cyclic loads"),
        help="In place of one steady load. With no speeds, the shares are of the revolutions.",
        group="Work cycle",
    )


def _loads(part: Given | Part) -> str:
    return listed(
        stating("a radial load of {}", part.radial_load),
        f"a thrust of {part.axial_load}" if part.axial_load.value else "",
    )


def asks_equivalent_load(given: Given) -> bool:
    """Whether it is more than the radial load, or is all that the data can give."""
    further = any(map(given.states, ("dynamic_capacity", "life", "life_revolutions")))
    factored = any(map(given.states, ("radial_factor", "rotation_factor", "service_factor")))
    return bool(given.duty or given.axial_load.value) or factored or not further


def question(given: Given) -> str:
    whole = math.isclose(sum(part.time_fraction.value for part in given.duty), 1)
    timed = given.speed or any(part.speed for part in given.duty)
    share = f"{'of' if whole else 'parts of'} the {'time' if timed else 'revolutions'}"
    parts = [
        sentences(
            _loads(part),
            stating("at {}", part.speed),
            stating("with a service factor of {}", part.service_factor),
            f"for {part.time_fraction} {share}",
        )
        for part in given.duty
    ]
    loads = "" if parts else _loads(given)
    duty = listed(loads and f"carries {loads}", stating("runs at {}", given.speed))
    life = stating("{}", given.life) or stating("{} revolutions", given.life_revolutions)
    data = facts(
        stating("its dynamic capacity is {}", given.dynamic_capacity),
        stating("its static capacity is {}", given.static_capacity),
        stating("its bore is {}", given.bore),
        f"it is of the {given.series.replace('_', ' ')} series" if given.series else "",
        life and f"it must last {life}",
        f"its reliability is to be {given.reliability}" if given.states("reliability") else "",
    )
    factors = listed(stating("X = {}", given.radial_factor), stating("Y = {}", given.axial_factor))
    return sentences(
        f"A {given.bearing_type} bearing {duty or 'supports a shaft'}.",
        f"Its work cycle is: {'; '.join(parts)}." if parts else "",
        data,
        factors and f"The load factors are {factors}.",
        _wanted(given, loaded=bool(parts or loads), lasting=bool(life)),
    )


def _wanted(given: Given, *, loaded: bool, lasting: bool) -> str:
    if not loaded:
        return "Find the radial load that it can carry."
    load = "the equivalent load" if asks_equivalent_load(given) else ""
    if not lasting:
        rated = given.dynamic_capacity or (given.bore and given.series)
        return f"Find {listed(load, 'the life' if rated else '')}."
    if given.dynamic_capacity:
        task = "check whether it will last so long"
    elif given.bearing_type == "ball" and (given.bore or given.series):
        task = "select a deep groove ball bearing"
    else:
        return f"Find {listed(load, 'the dynamic load capacity needed')}."
    return facts(load and f"find {load}", task)
