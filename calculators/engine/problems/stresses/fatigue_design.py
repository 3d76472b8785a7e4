"""Holding a cycle to the fatigue criteria: the size, the factor of safety or the strength."""

from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, cbrt, pi, sqrt, symbol
from calculators.engine.problems.stresses.criteria import CRITERIA, Limits, Swing
from calculators.engine.problems.stresses.cycles import Bar, Cycle
from calculators.engine.quantities.kinds import LENGTH, MOMENT, SECTION_MODULUS, STRESS
from calculators.engine.work import Work

# A swing of load or stress, and the strengths that it is held against.
Duty = tuple[Limits, Swing]


@dataclass(frozen=True)
class Aim:
    """The criterion that governs, and the factor of safety asked for."""

    criterion: str
    factor: Symbol | None
    # With no criterion named, the answer sets the others beside it.
    compared: bool = True

    def times(self, value: Expr) -> Expr:
        return self.factor * value if self.factor else value


def workable(duties: list[Duty], chosen: str) -> dict[str, str]:
    """Each criterion that the strengths allow, the chosen first, with one that it equals.

    With no mean stress the three plain lines meet, so only one of them needs working.
    """
    keys = [chosen, *(key for key in CRITERIA if key != chosen)]
    keys = [key for key in keys if not any(limits.lacks(key, swing) for limits, swing in duties)]
    plain = [key for key in keys if key != "modified_goodman"]
    reversed_only = not any(swing.mean.value for _, swing in duties)
    return {key: plain[0] if reversed_only and key in plain else key for key in keys}


def design_size(work: Work, bar: Bar, cycles: list[Cycle], duties: list[Duty], aim: Aim) -> Symbol:
    loading, unknown, n = cycles[0].loading, symbol(bar.letter), aim.factor or symbol("n")
    with work.step(
        "Stresses in terms of the size", why="Both parts of a cycle act on one section."
    ):
        for cycle in cycles:
            for stress, load in zip(
                _unknown(cycle), (cycle.swing.mean, cycle.swing.amplitude), strict=True
            ):
                work.state(stress, bar.stress(cycle.loading, load, unknown))
    stated = [_as_stress(cycle) for cycle in cycles]
    if len(cycles) > len(duties):
        duties, stated = [(duties[0][0], _equivalent_moments(work, cycles))], [_EQUIVALENT]
    sizes: dict[str, Symbol] = {}
    for key, same in workable(duties, aim.criterion).items():
        (title, mark), name = CRITERIA[key], f"{key}_size"
        label = f"{bar.name.capitalize()} by {title}"
        if same != key:
            sizes[key] = work.keep(sizes[same], name, label=label)
            continue
        with work.step(label, why="Put these stresses into the criterion and solve for the size."):
            if duties[1:]:
                required = _combined_diameter(work, key, duties, aim)
            else:
                limits, swing = duties[0]
                limits.state(work, key, stated[0], n)
                required = bar.size(loading, aim.times(limits.usage(key, swing)))
            sizes[key] = work.result(name, f"{bar.letter}_{mark}", required, LENGTH, label=label)
    with work.step(bar.name.capitalize(), why=f"The {CRITERIA[aim.criterion][0]} size governs."):
        size = work.size(bar.name, bar.letter, sizes[aim.criterion])
    work.answer(size, *_distinct(sizes, duties, aim))
    return size


_EQUIVALENT = Swing(Symbol("σ_em", 1), Symbol("σ_ea", 1))


def _unknown(cycle: Cycle) -> tuple[Symbol, Symbol]:
    letter = "τ" if cycle.loading == "torsion" else "σ"
    return symbol(f"{letter}_m"), symbol(f"{letter}_a")


def _as_stress(cycle: Cycle) -> Swing:
    """Symbols to state a criterion in. The mean is zero where the load's is, and so drops out."""
    mean, amplitude = _unknown(cycle)
    return Swing(Symbol(mean.symbol, cycle.swing.mean.value), amplitude)


def _distinct(found: dict[str, Symbol], duties: list[Duty], aim: Aim) -> list[Symbol]:
    """For the answer: the chosen criterion's result and the three lines', where they differ."""
    same = workable(duties, aim.criterion)
    keys = [k for k in found if same[k] == k and (k == aim.criterion or k != "modified_goodman")]
    return [found[key] for key in keys] if aim.compared and keys[1:] else []


def _equivalent_moments(work: Work, cycles: list[Cycle]) -> Swing:
    M, T = (cycle.swing for cycle in cycles)
    why = "By distortion energy (Bhandari), these bending moments are as severe as both loads."
    with work.step("Equivalent moments", why=why):
        mean, amplitude = (
            sqrt(M.mean**2 + 0.75 * T.mean**2),
            sqrt(M.amplitude**2 + 0.75 * T.amplitude**2),
        )
        return Swing(
            work.result("equivalent_mean_moment", "M_em", mean, MOMENT),
            work.result("equivalent_moment_amplitude", "M_ea", amplitude, MOMENT),
        )


def _combined_diameter(work: Work, key: str, duties: list[Duty], aim: Aim) -> Expr:
    mark = CRITERIA[key][1]
    Z, Zp = (
        work.result(
            f"{key}_{what}_modulus",
            f"Z_{what[0]}{mark}",
            aim.times(limits.usage(key, swing)),
            SECTION_MODULUS,
            lead=f"Modulus for {what} alone",
        )
        for what, (limits, swing) in zip(("bending", "torsion"), duties, strict=True)
    )
    work.note("The maximum shear stress theory joins the two (Khurmi).")
    return cbrt(16 / pi * sqrt(4 * Z**2 + Zp**2))


def factors_of_safety(work: Work, duties: list[Duty], aim: Aim, *, asked: bool) -> Symbol:
    """The chosen criterion's factor. `asked`: the others' are part of the answer too."""
    found: dict[str, Symbol] = {}
    why = "It is how many times the whole cycle may grow before it reaches the line."
    with work.step("Factor of safety", why=why):
        for key, same in workable(duties, aim.criterion).items():
            (title, mark), name = CRITERIA[key], f"{key}_factor_of_safety"
            label = f"Factor of safety by {title}"
            if same != key:
                found[key] = work.keep(found[same], name, label=label)
                continue
            if asked and not duties[1:]:
                duties[0][0].state(work, key, duties[0][1], symbol(f"n_{mark}"), title)
            lead = "" if asked and not duties[1:] else title
            found[key] = work.result(
                name, f"n_{mark}", _factor(work, key, duties), label=label, lead=lead
            )
        n = work.keep(found[aim.criterion], "actual_factor_of_safety")
        advice = "It will not last as long as asked: enlarge it, or improve its finish or notch."
        work.check("actual_factor_of_safety", n, at_least=aim.factor or 1, advice=advice)
    work.answer(n, *(_distinct(found, duties, aim) if asked else ()))
    return n


def _factor(work: Work, key: str, duties: list[Duty]) -> Expr:
    if not duties[1:]:
        limits, swing = duties[0]
        return limits.factor(key, swing)
    title, mark = CRITERIA[key]
    bending, torsion = (
        work.result(
            f"{key}_{what}_factor",
            f"n_{what[0]}{mark}",
            limits.factor(key, swing),
            lead=f"{title}, {what} alone",
        )
        for what, (limits, swing) in zip(("bending", "torsion"), duties, strict=True)
    )
    return 1 / sqrt(1 / bending**2 + 1 / torsion**2)


def strengths_needed(work: Work, duty: Duty, aim: Aim) -> dict[str, Symbol]:
    """The ultimate strength by each criterion, from limits that are fractions of it."""
    limits, swing = duty
    found = {}
    why = "Each strength is its fraction of σ_u, so each criterion solves for σ_u."
    with work.step("Ultimate strength needed", why=why):
        for key, (title, mark) in CRITERIA.items():
            if not limits.lacks(key, swing):
                formula, label = (
                    aim.times(limits.usage(key, swing)),
                    f"Ultimate strength by {title}",
                )
                found[key] = work.result(
                    f"{key}_strength", f"σ_u{mark}", formula, STRESS, label=label, lead=title
                )
    work.answer(*(s for key, s in found.items() if key in aim.criterion or "modified" not in key))
    return found
