"""Designing a seam for a given plate: rivet, pitch, row spacing, margin and straps."""

from collections.abc import Callable
from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, greatest, least, pi, sqrt, symbol
from calculators.engine.inputs import Choice, Flag
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.rivets.diameter import (
    TEXTBOOK,
    Riveted,
    hole_rounding,
    series_input,
    standard_hole,
    stated_diameters,
    states_diameter,
)
from calculators.engine.problems.rivets.seam import (
    Layout,
    Seam,
    SeamSizes,
    leak_tight_pitch,
    maximum_pitch,
    minimum_pitch,
    pitch_constant,
    require_plate_between_holes,
    seam_efficiency,
    seam_strength,
)
from calculators.engine.problems.rivets.strength import Strength, double_shear_input, shear_area
from calculators.engine.quantities.kinds import LENGTH
from calculators.engine.rounding import Rounding, down, up
from calculators.engine.work import Work

THINNEST_FOR_UNWIN = 8
SEAM_ANSWER = (
    *("hole_diameter", "pitch", "inner_pitch", "back_pitch", "inner_back_pitch", "margin"),
    *("strap_thickness", "wide_strap_thickness", "narrow_strap_thickness", "efficiency"),
)


class RivetDesign(Riveted):
    rivet_series = series_input("boiler")
    diameter_rule = Choice(
        "Rule for the rivet diameter",
        {
            "auto": "Unwin's formula from 8 mm plate, else shearing = crushing",
            "unwin": "Unwin's formula",
            "shear_crushing": "Shearing = crushing",
        },
        cues={
            "unwin": ("Unwin", "empirical formula"),
            "shear_crushing": ("equating shearing and crushing", "equally strong in crushing"),
        },
        group=TEXTBOOK,
        quiet=True,
    )


class SeamDesign(RivetDesign):
    double_shear_factor = double_shear_input("1.875")
    pitch_basis = Choice(
        "Pitch makes tearing equal to",
        {
            "shearing": "Shearing (Khurmi & Gupta, Bhandari)",
            "weaker": "The weaker of shearing and crushing",
        },
        cues={"weaker": ("rivet value", "least of shearing and crushing", "maximum efficiency")},
        help="Books on strength of materials take the weaker.",
        group=TEXTBOOK,
    )
    ibr_limit = Flag(
        "Keep within the I.B.R. maximum pitch",
        default=True,
        also=("Indian Boiler Regulations", "I.B.R.", "leak-proof", "steam tight"),
        help="Turn off for a joint that need not be leak-tight.",
        group=TEXTBOOK,
    )


@dataclass(frozen=True)
class DesignedSeam:
    sizes: SeamSizes
    strength: Strength
    efficiency: Symbol


def design_seam(
    work: Work, given: SeamDesign, seam: Seam, t: Symbol, stresses: Allowables
) -> DesignedSeam:
    layout, sigma_t = seam.layout, stresses.needed("tension")

    def leaves_no_pitch(hole: float) -> bool:
        widest = leak_tight_pitch(pitch_constant(layout.joint, seam.n.value), t)
        return given.ibr_limit and widest < up().apply((4 if layout.half else 2) * hole)

    d = design_rivet(work, given, t, stresses, leaves_no_pitch, seam)
    if not states_diameter(given):
        work.hold_to_required(d)
    p = design_pitch(work, given, seam, t, d, stresses)
    back_pitch, inner_back_pitch, margin = space_rows(work, layout, p, d, binding=True)
    straps = design_straps(work, layout, t, d, p)
    sizes = SeamSizes(t, d, p, back_pitch, inner_back_pitch, margin, *straps)
    strength = seam_strength(work, seam, sizes, stresses)
    eta, _ = seam_efficiency(work, sizes, strength, sigma_t)
    assert strength
    assert eta
    return DesignedSeam(sizes, strength, eta)


def design_rivet(
    work: Work,
    given: RivetDesign,
    t: Symbol,
    stresses: Allowables,
    too_large: Callable[[float], bool],
    seam: Seam | None = None,
) -> Symbol:
    """The hole. `too_large` says whether the joint would be unworkable with a hole of that size."""
    if states_diameter(given):
        return stated_diameters(work, given)[0]
    rule, rivet_series = given.diameter_rule, given.rivet_series
    thin = t < THINNEST_FOR_UNWIN and stresses.crushing is not None
    if rule == "unwin" or (rule == "auto" and not thin):
        with work.step("Rivet diameter", why="Unwin's formula gives it from the plate, in mm."):
            return _adopt_hole(work, 6 * sqrt(t), t, rivet_series)

    tau, sigma_c, d = stresses.needed("shear"), stresses.needed("crushing"), symbol("d")
    why = "The rivet is made as strong in shear as in crushing"
    with work.step("Rivet diameter", why=why + (", as the plate is under 8 mm." if thin else ".")):
        if seam:
            work.state(shear_area(d, seam.S) * tau, seam.n * d * t * sigma_c)
            balanced = 4 * seam.n * t * sigma_c / (pi * seam.S * tau)
        else:
            work.state(shear_area(d) * tau, d * t * sigma_c)
            balanced = 4 * t * sigma_c / (pi * tau)
        hole = hole_rounding(rivet_series).apply(min(greatest(balanced, t).value, 1e9))
        if rule == "auto" and too_large(hole):
            work.result("", "d_e", balanced, LENGTH)
            work.note("So large a rivet leaves no workable pitch. Use Unwin's formula instead.")
            return _adopt_hole(work, 6 * sqrt(t), t, rivet_series)
        return _adopt_hole(work, balanced, t, rivet_series)


def _adopt_hole(work: Work, required: Expr, t: Symbol, rivet_series: str) -> Symbol:
    if required < t:
        work.result("", "d_0", required, LENGTH)
        work.note("A hole smaller than the plate's thickness cannot be punched, so t governs.")
        required = t
    return standard_hole(work, required, rivet_series)


def design_pitch(
    work: Work, given: SeamDesign, seam: Seam, t: Symbol, d: Symbol, stresses: Allowables
) -> Symbol:
    sigma_t, sigma_c = stresses.needed("tension"), stresses.crushing
    rivets, mode = shear_area(d, seam.S) * stresses.needed("shear"), "shear"
    if given.pitch_basis == "weaker" and sigma_c:
        rivets, mode = least(rivets, seam.n * d * t * sigma_c), "the weaker of shear and crushing"
    why = f"The plate is made as strong in tearing as the rivets are in {mode}."
    with work.step("Pitch for equal strength", why=why):
        work.state((symbol("p") - d) * t * sigma_t, rivets)
        balanced = work.result("balanced_pitch", "p_e", d + rivets / (t * sigma_t), LENGTH)

    why = "The heads need room" + (", and too wide a pitch leaks." if given.ibr_limit else ".")
    with work.step("Pitch adopted", why=why):
        p_min = minimum_pitch(work, seam.layout, d)
        p_max = maximum_pitch(work, seam, t) if given.ibr_limit else None
        held = greatest(least(balanced, p_max), p_min)
        label = "Pitch of the outer row" if seam.layout.half else "Pitch"
        p = work.size("pitch", "p", held, _pitch_rounding(held, p_min, p_max), label=label)
        require_plate_between_holes(work, seam.layout, p, d)
        crossed = p_max is not None and p_max < up().apply(p_min.value)
        advice = "No pitch meets both limits: use a smaller rivet." if crossed else ""
        check_pitch(work, p, p_min, p_max, advice)
        if seam.layout.half:
            work.result("inner_pitch", "p_2", p / 2, LENGTH, label="Pitch of the inner rows")
    return p


def _pitch_rounding(held: Expr, p_min: Symbol, p_max: Symbol | None) -> Rounding:
    if p_max is None:
        return up()
    closest, widest = up().apply(p_min.value), down().apply(p_max.value)
    capped = closest <= widest < up().apply(held.value)
    return Rounding(
        "rounded down to stay within the maximum" if capped else up().rule,
        lambda pitch: max(min(up().apply(pitch), widest), closest),
        safe_side="down",
    )


def check_pitch(work: Work, p: Symbol, p_min: Symbol, p_max: Symbol | None, advice: str) -> None:
    crowded = advice or "The heads cannot be formed: widen the pitch."
    work.check("minimum_pitch", p, at_least=p_min, label="Room for the heads", advice=crowded)
    leaks = advice or "The seam may leak: close the pitch."
    work.check("maximum_pitch", p, at_most=p_max, label="I.B.R. maximum pitch", advice=leaks)


def row_spacings(layout: Layout, p: Symbol, d: Symbol) -> tuple[Expr, Expr]:
    """The I.B.R. distances from the outer row to the next, and between two inner rows."""
    if not layout.half:
        spacing = 2 * d if layout.chain else 0.33 * p + 0.67 * d
        return spacing, spacing
    if layout.chain:
        return greatest(0.33 * p + 0.67 * d, 2 * d), 2 * d
    return 0.2 * p + 1.15 * d, 0.165 * p + 0.67 * d


def space_rows(
    work: Work, layout: Layout, p: Symbol, d: Symbol, *, binding: bool
) -> tuple[Symbol | None, Symbol | None, Symbol]:
    """The back pitch, that between full rows if it differs, and the margin."""

    def size(name: str, letter: str, required: Expr, label: str, lead: str = "") -> Symbol:
        adopted = work.size(name, letter, required, label=label, lead=lead)
        if binding:
            work.hold_to_required(adopted)
        return adopted

    back = inner = None
    outer_rule, inner_rule = row_spacings(layout, p, d)
    why = f"The I.B.R. rule for {'chain' if layout.chain else 'zig-zag'} riveting sets it."
    with work.step("Distance between the rows", why=why):
        if layout.rows > 1:
            lead = "Outer row to the next" if layout.half else ""
            back = size("back_pitch", "p_b", outer_rule, "Back pitch", lead)
        if layout.half and layout.has_two_full_rows:
            label = "Back pitch of the inner rows"
            inner = size("inner_back_pitch", "p_bi", inner_rule, label, "Between full rows")
        if back and not (layout.half or layout.chain):
            diagonal = sqrt(back**2 + (p / 2) ** 2)
            work.result("diagonal_pitch", "p_d", diagonal, LENGTH, lead="Diagonal pitch")
        if back and not layout.chain:
            _remark_on_diagonal(work, inner or back, p / (4 if layout.half else 2), d)
    with work.step("Margin", why="This much plate beyond a hole's centre will not split or shear."):
        return back, inner, size("margin", "m", 1.5 * d, "Margin")


def _remark_on_diagonal(work: Work, between_rows: Symbol, stagger: Expr, d: Symbol) -> None:
    if sqrt(between_rows**2 + stagger**2) < 2 * d:
        work.note(
            "Rivets of neighbouring rows are then less than 2 d apart on the diagonal. The rule "
            "allows it, but rows further apart would leave more room to form the heads."
        )


def design_straps(work: Work, layout: Layout, t: Symbol, d: Symbol, p: Symbol) -> list[Symbol]:
    if layout.joint == "lap":
        return []
    with work.step("Cover plates", why="The I.B.R. proportions make them stronger than the plate."):
        if layout.unequal:
            straps = [
                work.size("wide_strap_thickness", "t_1", 0.75 * t, lead="Wide, inside"),
                work.size("narrow_strap_thickness", "t_2", 0.625 * t, lead="Narrow, outside"),
            ]
        else:
            single = layout.joint == "single_strap"
            required = (1.125 if single else 0.625) * t
            if layout.half:
                required = required * ((p - d) / (p - 2 * d))
            label = f"Thickness of {'the' if single else 'each'} cover plate"
            straps = [work.size("strap_thickness", "t_1", required, label=label)]
        for strap in straps:
            work.hold_to_required(strap)
    return straps
