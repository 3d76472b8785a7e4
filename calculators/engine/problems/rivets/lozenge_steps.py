"""The steps that lay out a diamond joint and test each of its sections."""

import math
from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, least
from calculators.engine.problems.rivets.lozenge_rows import rivets_before
from calculators.engine.problems.rivets.strength import resistance
from calculators.engine.quantities.kinds import FORCE, LENGTH
from calculators.engine.rounding import NOISE, Rounding, down, up
from calculators.engine.work import Work

FIVES = up(5)


@dataclass(frozen=True)
class Bar:
    joint: str
    b: Symbol
    t: Symbol
    d: Symbol
    sigma_t: Symbol

    def net_width(self, holes: int) -> Expr:
        return self.b - (self.d if holes == 1 else holes * self.d)


def most_in_row(bar: Bar, margin: Symbol) -> int:
    """Rivets that fit across the bar, two diameters apart."""
    gaps = (bar.b - 2 * margin) / (2 * bar.d)
    return max(1, 1 + math.floor(gaps.value + NOISE))


def check_width(work: Work, bar: Bar, margin: Symbol, fullest: int) -> None:
    """Our own width grows to hold the fullest row. With a given one, the pitch is checked."""
    gaps = 0 if work.is_fixed(bar.b) else fullest - 1
    needed = 2 * margin + 2 * gaps * bar.d if gaps else 2 * margin
    advice = "Use a wider bar or a smaller rivet."
    label = "Width for the rivets"
    work.check("plate_width", bar.b, at_least=needed, label=label, revise=bar.b, advice=advice)


def tear_sections(
    work: Work, bar: Bar, rows: list[int], value: Symbol, load: Symbol | None
) -> tuple[Symbol, list[Symbol]]:
    """The least strength in tearing, and that of each section."""
    lap = bar.joint == "lap"
    why = "The bar can tear through a row only if the rivets before that row give way too."
    sections = []
    with work.step("Tearing at each section", why=why):
        for i, holes in enumerate(rows, 1):
            strength = bar.net_width(holes) * bar.t * bar.sigma_t
            if before := rivets_before(rows, i - 1, lap=lap):
                strength = strength + (value if before == 1 else before * value)
            name, lead = f"section_strength_{i}", f"Section {i}-{i}"
            label = f"Strength at section {i}-{i}"
            sections.append(work.result(name, f"P_t{i}", strength, FORCE, lead=lead, label=label))
        tearing = resistance(work, "tearing", least(*sections), "The least")
        advice = "Use a wider bar, or fewer rivets in the weakest row."
        work.check("tearing_resistance", tearing, at_least=load, revise=bar.b, advice=advice)
    return tearing, sections


def space_rivets(work: Work, bar: Bar, rows: list[int], m: Symbol) -> tuple[Symbol, Symbol | None]:
    """The distance between the rows, and the pitch along the fullest if it has one."""
    d, gaps = bar.d, max(rows) - 1
    with work.step("Distance between the rows", why="Khurmi & Gupta take 2.5 d, Bhandari 2 d."):
        back_pitch = work.size("back_pitch", "p_b", 2.5 * d, FIVES)
    if not gaps:
        return back_pitch, None
    with work.step("Pitch", why="The usual 3 d + 5 mm, if the fullest row has room for it."):
        between = bar.b - 2 * m
        work.require(between >= gaps, "The margins leave no room for the rivets.", m, bar.b)
        space = between / gaps if gaps > 1 else between
        room = work.result("pitch_room", "p_max", space, LENGTH, lead="Room")
        usual = 3 * d + 5
        p = work.size("pitch", "p", least(usual, room), _pitch_rounding(usual, room, d))
        advice = "Put fewer rivets in a row."
        work.check("minimum_pitch", p, at_least=2 * d, label="Room for the heads", advice=advice)
        work.check("maximum_pitch", p, at_most=room, label="Room in the bar", advice=advice)
    return back_pitch, p


def _pitch_rounding(usual: Expr, room: Symbol, d: Symbol) -> Rounding:
    widest = down().apply(room.value)
    if FIVES.apply(usual.value) <= widest:
        return FIVES
    if widest < 2 * d.value <= room.value:
        widest = 2 * d.value
    return Rounding("as wide as the room allows", lambda _: widest, safe_side="down")


def design_straps(work: Work, bar: Bar, innermost: int, P: Symbol) -> Symbol | None:
    if bar.joint == "lap":
        return None
    two = bar.joint == "double_strap"
    why = "They are weakest at the innermost row, where they carry the whole load."
    with work.step("Cover plates" if two else "Cover plate", why=why):
        label = f"Thickness of {'each' if two else 'the'} cover plate"
        t1 = work.size("strap_thickness", "t_1", (0.75 if two else 1.25) * bar.t, label=label)
        width = 2 * bar.net_width(innermost) if two else bar.net_width(innermost)
        strength = work.result("strap_strength", "P_cp", width * t1 * bar.sigma_t, FORCE)
        advice = "Use thicker cover plates."
        work.check("strap_strength", strength, at_least=P, revise=t1, advice=advice)
    return t1
