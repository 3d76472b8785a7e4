"""Velocity ratio of a simple or two-stage belt drive, allowing for thickness and slip."""

from dataclasses import dataclass, replace

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, sqrt, symbol, total
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.phrases import facts, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.belts import FAMILY
from calculators.engine.problems.belts.inputs import Pulleys
from calculators.engine.problems.belts.ratio_figure import ratio_figure
from calculators.engine.problems.belts.wording import missing_diameter, pulley
from calculators.engine.quantities.kinds import FRACTION, LENGTH, SPEED
from calculators.engine.rounding import NOISE
from calculators.engine.work import Work

SLIP, COMPOUND = "Slip at each pulley", "Second stage of a compound drive"
SLIPS = ("slip", "driver_slip", "driven_slip")
NO_SLIP = "Speed if nothing slipped"
# A question may round a speed that it need not have given.
AGREEMENT = 0.01
THREE = "Give three of the two diameters and the two speeds, and leave the fourth empty."


class Given(Pulleys):
    belt_thickness = Quantity(
        "Thickness of the belt",
        "t",
        LENGTH,
        default="0 mm",
        allow="zero",
        usual=(0, 40),
        also=("thick",),
        quiet=True,
    )
    slip = Quantity(
        "Total slip of a belt",
        "s",
        FRACTION,
        default="0 %",
        allow="zero",
        usual=(0, 0.15),
        also=("slip", "total slip", "slip at each drive", "percentage slip"),
        quiet=True,
    )
    driver_slip = OptionalQuantity(
        "Slip on the driving pulley",
        "s_1",
        FRACTION,
        allow="zero",
        usual=(0, 0.15),
        also=("slip between the driver and the belt",),
        group=SLIP,
    )
    driven_slip = OptionalQuantity(
        "Slip on the driven pulley",
        "s_2",
        FRACTION,
        allow="zero",
        usual=(0, 0.15),
        also=("slip between the belt and the follower",),
        group=SLIP,
    )
    second_driver_diameter = OptionalQuantity(
        "Diameter of the second driving pulley",
        "d_3",
        LENGTH,
        usual=(20, 8000),
        also=("pulley on the line shaft", "pulley on the countershaft", "keyed to the same shaft"),
        help="It is on the shaft of the first driven pulley.",
        group=COMPOUND,
        hints=("third-mentioned pulley",),
    )
    second_driven_diameter = OptionalQuantity(
        "Diameter of the last pulley",
        "d_4",
        LENGTH,
        usual=(20, 8000),
        also=("pulley on the dynamo shaft", "second follower"),
        help="The speed of the driven shaft is then this pulley's.",
        group=COMPOUND,
        hints=("fourth-mentioned pulley",),
    )


@dataclass(frozen=True)
class Belts:
    """The thickness and the slip factor, where they matter, and the pulleys of a second stage."""

    t: Symbol | None
    kept: Symbol | None
    second: tuple[Symbol, Symbol] | None

    def pitch(self, d: Symbol) -> Expr:
        return total([d, self.t])

    def stage(self, driver: Symbol, driven: Symbol) -> Expr:
        return self.pitch(driver) / self.pitch(driven)

    def without_slip(self, d1: Symbol, d2: Symbol) -> Expr:
        first = self.stage(d1, d2)
        return first * self.stage(*self.second) if self.second else first

    def with_slip(self, ratio: Expr) -> Expr:
        if self.kept is None:
            return ratio
        return ratio * (self.kept**2 if self.second else self.kept)


def method(work: Work, given: Given) -> None:
    d1, d2, N1, N2 = given.driver_diameter, given.driven_diameter, given.speed, given.driven_speed
    empty = [name for name in Pulleys.declared() if not given.states(name)]
    if d1 and d2 and N1 and N2 and not any(map(given.states, SLIPS)):
        slip_from_speeds(work, belts_of(given, None), d1, d2, N1, N2)
        return
    kept = slip_factor(work, given)
    if len(empty) == 4 and kept is not None:
        work.answer(kept)
        work.figure(ratio_figure, (None, None), (None, None))
        return
    belts = belts_of(given, kept)
    if d1 and d2:
        N1, N2 = speeds(work, belts, d1, d2, N1, N2)
        if stated := given.driven_speed:
            assert N2 is not None
            message = f"The other data give {N2}. Leave this empty, or the slip to find it."
            work.require(abs(N2 / stated - 1) <= AGREEMENT, message, stated)
    else:
        d1, d2 = diameters(
            work, belts, d1, d2, need(N1, empty[0], THREE), need(N2, empty[0], THREE)
        )
    middle = other_speeds(work, belts, d1, d2, N1, N2) if N1 and N2 else None
    draw(work, belts, d1, d2, (N1, middle, N2))


def draw(
    work: Work, belts: Belts, d1: Symbol, d2: Symbol, turning: tuple[Symbol | None, ...]
) -> None:
    """`turning` holds the speeds of the first, the middle and the last shaft."""
    N1, shafts = turning[0], turning if belts.second else turning[::2]
    work.figure(ratio_figure, (d1, d2, *(belts.second or ())), shafts)
    if belts.second is None and N1 is not None:
        text = "Find the length and the tensions of this belt"
        work.lead_to("flat-belt", text, driver_diameter=d1, driven_diameter=d2, speed=N1)


def belts_of(given: Given, kept: Symbol | None) -> Belts:
    t = given.belt_thickness
    return Belts(t if t > 0 else None, kept, second_stage(given))


def slip_from_speeds(
    work: Work, belts: Belts, d1: Symbol, d2: Symbol, N1: Symbol, N2: Symbol
) -> None:
    with work.step("Speed with no slip", why=why_the_ratio(belts)):
        ideal = N1 * belts.without_slip(d1, d2)
        N0 = work.result("no_slip_speed", "N_0", ideal, SPEED, label=NO_SLIP)
    message = f"Even with no slip it would turn at only {N0}. Check the data."
    work.require(N2 <= N0 * (1 + NOISE), message, N2)
    with work.step("Slip", why="It accounts for the speed that is lost."):
        work.result("velocity_ratio", "i", N2 / N1)
        kept = work.result("slip_factor", "c", sqrt(N2 / N0) if belts.second else N2 / N0)
        label = "Slip of each belt" if belts.second else "Total slip"
        work.answer(work.result("slip", "s", 1 - kept, FRACTION, label=label))
    draw(work, belts, d1, d2, (N1, middle_speed(work, replace(belts, kept=kept), d1, d2, N1), N2))


def slip_factor(work: Work, given: Given) -> Symbol | None:
    """None if nothing slips."""
    s1, s2, label = given.driver_slip, given.driven_slip, "Driven rim's speed over the driver's"
    with work.step("Slip", why="The driven rim falls behind the driving rim by the total slip."):
        if s1 or s2:
            work.assume("The two slips are added and their product is neglected, as the books do.")
            s = work.result("slip", "s", total([s1, s2]), FRACTION, label="Total slip")
        elif (s := given.slip).value == 0:
            work.assume("The belt does not slip.")
            work.keep(Symbol("c", 1, exact=True), "slip_factor", label=label)
            return None
        work.require(s < 1, "The total slip must be less than 100 %.", s1 or s2 or s)
        return work.result("slip_factor", "c", 1 - s, label=label)


def second_stage(given: Given) -> tuple[Symbol, Symbol] | None:
    d3, d4 = given.second_driver_diameter, given.second_driven_diameter
    if d3 is None and d4 is None:
        return None
    message = "A second stage needs both of its pulleys."
    return need(d3, "second_driver_diameter", message), need(d4, "second_driven_diameter", message)


def why_the_ratio(belts: Belts) -> str:
    return (
        "Speeds vary inversely as the diameters"
        + (", measured to the middle of the belt" if belts.t else "")
        + ("; the two stages multiply, and N_2 is the last shaft's." if belts.second else ".")
    )


def speeds(
    work: Work, belts: Belts, d1: Symbol, d2: Symbol, N1: Symbol | None, N2: Symbol | None
) -> tuple[Symbol | None, Symbol | None]:
    with work.step("Velocity ratio", why=why_the_ratio(belts)):
        ratio = belts.with_slip(belts.without_slip(d1, d2))
        work.state(symbol("N_2") / symbol("N_1"), ratio)
        i = work.result("velocity_ratio", "i", ratio)
    with work.step("Speed", why="The ratio is the last shaft's speed over the first's."):
        if N1 is not None:
            N2 = work.result(
                "driven_speed", "N_2", i * N1, SPEED, label="Speed of the driven shaft"
            )
            work.answer(N2)
        elif N2 is not None:
            N1 = work.result("speed", "N_1", N2 / i, SPEED, label="Speed of the driving shaft")
            work.answer(N1)
    work.answer(None if N1 else i)
    return N1, N2


def diameters(
    work: Work, belts: Belts, d1: Symbol | None, d2: Symbol | None, N1: Symbol, N2: Symbol
) -> tuple[Symbol, Symbol]:
    with work.step("Velocity ratio", why="It is the last shaft's speed over the first's."):
        i = work.result("velocity_ratio", "i", N2 / N1)

    def diameter(name: str, letter: str, pitch: Expr) -> Symbol:
        d = work.result(name, letter, pitch - belts.t if belts.t else pitch, LENGTH)
        work.require(d > 0, "The belt is too thick for any pulley to give this.", "belt_thickness")
        work.answer(d)
        return d

    second = belts.second and belts.stage(*belts.second)
    with work.step("Diameter of the pulley", why=why_the_ratio(belts)):
        work.state(i, belts.with_slip(belts.without_slip(symbol("d_1"), symbol("d_2"))))
        if d1 is not None:
            driving = belts.pitch(d1) * second if second else belts.pitch(d1)
            return d1, diameter("driven_diameter", "d_2", belts.with_slip(driving) / i)
        d2 = need(d2, "driver_diameter", THREE)
        driven = i * belts.pitch(d2)
        if second:
            driven /= belts.with_slip(second)
        elif belts.kept:
            driven /= belts.kept
        return diameter("driver_diameter", "d_1", driven), d2


def other_speeds(
    work: Work, belts: Belts, d1: Symbol, d2: Symbol, N1: Symbol, N2: Symbol
) -> Symbol | None:
    """Returns the speed of the middle shaft, if there is one."""
    with work.step("Speed with no slip", why="This shows how much speed the slip costs."):
        if belts.kept is None:
            work.keep(N2, "no_slip_speed", label=NO_SLIP)
        else:
            ideal = N1 * belts.without_slip(d1, d2)
            work.result("no_slip_speed", "N_0", ideal, SPEED, label=NO_SLIP)
    return middle_speed(work, belts, d1, d2, N1)


def middle_speed(work: Work, belts: Belts, d1: Symbol, d2: Symbol, N1: Symbol) -> Symbol | None:
    if belts.second is None:
        return None
    label = "Speed of the middle shaft"
    with work.step(label, why="The first belt alone drives it."):
        speed = N1 * belts.stage(d1, d2)
        speed = speed * belts.kept if belts.kept else speed
        return work.result("intermediate_speed", "N_m", speed, SPEED, label=label)


def question(given: Given) -> str:
    d3, d4, N2 = given.second_driver_diameter, given.second_driven_diameter, given.driven_speed
    asked = "the ratio of the driven rim's speed to the driver's"
    if given.driver_diameter and given.driven_diameter:
        shaft = "driving" if N2 else "last" if d4 else "driven"
        asked = f"the speed of the {shaft} shaft" if given.speed or N2 else "the velocity ratio"
        if given.speed and N2:
            asked = f"the speed of the {'last' if d4 else 'driven'} shaft, as a check"
            asked = asked if any(map(given.states, SLIPS)) else "the slip"
    return sentences(
        "Two belts form a compound drive." if d4 else "A belt connects two pulleys.",
        pulley("first driving" if d4 else "driving", given.driver_diameter, given.speed),
        pulley("first driven" if d4 else "driven", given.driven_diameter, None if d4 else N2),
        stating("On the middle shaft, a pulley of {} drives one of {} on the last shaft.", d3, d4),
        facts(
            stating("the last shaft runs at {}", d4 and N2),
            f"the belt is {given.belt_thickness} thick" * given.states("belt_thickness"),
            f"the slip of {'each' if d4 else 'the'} belt is {given.slip}" * given.states("slip"),
            stating("the slip on the driving pulley is {}", given.driver_slip),
            stating("the slip on the driven pulley is {}", given.driven_slip),
        ),
        f"Find {missing_diameter(given) or asked}.",
    )


PROBLEM = Problem(
    slug="belt-speed-ratio",
    title="Velocity ratio of a belt drive",
    family=FAMILY,
    rank=3,
    summary="A speed, a pulley's diameter or the slip, in a drive of one or two stages.",
    synonyms=(
        "speed ratio",
        "slip of belt",
        "compound belt drive",
        "line shaft",
        "countershaft",
        "speed of the follower",
    ),
    given=Given,
    main=("speed", "driver_diameter", "driven_speed", "driven_diameter", "belt_thickness", "slip"),
    method=method,
    question=question,
    examples=(
        Example(
            "Speed with thickness and slip",
            {
                "speed": "240 rpm",
                "driver_diameter": "800 mm",
                "driven_diameter": "355 mm",
                "belt_thickness": "6 mm",
                "slip": "3 %",
            },
        ),
        Example(
            "Pulley for a given speed",
            {
                "speed": "960 rpm",
                "driven_speed": "400 rpm",
                "driver_diameter": "200 mm",
                "driver_slip": "1.5 %",
                "driven_slip": "1 %",
            },
        ),
        Example(
            "Compound drive",
            {
                "speed": "180 rpm",
                "driver_diameter": "710 mm",
                "driven_diameter": "400 mm",
                "second_driver_diameter": "800 mm",
                "second_driven_diameter": "250 mm",
                "slip": "2.5 %",
            },
        ),
    ),
)
