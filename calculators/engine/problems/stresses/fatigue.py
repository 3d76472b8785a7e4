"""Design for a fluctuating load: endurance limit, size, factor of safety, strength and life."""

from dataclasses import replace

from calculators.engine.formula import Symbol, sqrt
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.stresses import FAMILY
from calculators.engine.problems.stresses.criteria import (
    CRITERIA,
    Swing,
    chosen_criterion,
    require_strength,
    usual_criterion,
)
from calculators.engine.problems.stresses.cycles import (
    Bar,
    Cycle,
    loadings,
    read_bar,
    read_cycle,
    stated_cycles,
)
from calculators.engine.problems.stresses.endurance import factors_sentence
from calculators.engine.problems.stresses.fatigue_design import (
    Aim,
    Duty,
    design_size,
    factors_of_safety,
    strengths_needed,
)
from calculators.engine.problems.stresses.fatigue_figure import (
    life_figure,
    lines_figure,
    part_figure,
    wave_figure,
)
from calculators.engine.problems.stresses.fatigue_inputs import Given
from calculators.engine.problems.stresses.fatigue_limits import (
    Strength,
    life,
    part_strengths,
    relative_limits,
    scaled_limits,
)
from calculators.engine.problems.stresses.strength import design_factor, material_sentence
from calculators.engine.quantities.kinds import STRESS
from calculators.engine.work import Work


def method(work: Work, given: Given) -> None:
    nouns, kinds = stated_cycles(given), loadings(work, given)
    if nouns == ["stress"] and not knows_strength(given):
        find_strength(work, given, read_cycle(work, given, "stress", kinds[0]))
        return
    by_distortion = bool(nouns[1:]) and given.combined_theory == "von_mises"
    strengths = part_strengths(work, given, kinds, first_only=by_distortion)
    work.answer(strengths[0].endurance, "fatigue_strength")
    if not nouns:
        work.answer("corrected_shear_endurance_limit", "shear_fatigue_strength")
        draw_life(work, given, strengths[0], None)
        return
    cycles = [read_cycle(work, given, *pair) for pair in zip(nouns, kinds, strict=True)]
    found = carry_cycles(work, given, cycles, strengths)
    if found or given.cycles:
        draw_life(work, given, strengths[0], found)


def knows_strength(given: Given) -> bool:
    return any(map(given.states, ("ultimate_strength", "yield_strength", "endurance_limit")))


def carry_cycles(
    work: Work, given: Given, cycles: list[Cycle], strengths: list[Strength]
) -> tuple[Symbol, Symbol] | None:
    """Sizes or rates the part. Returns a finite life with its reversed stress, if one is found."""
    limits = [strength.limits for strength in strengths]
    criterion = chosen_criterion(work, given.criterion, limits[0].yielding is not None)
    for cycle in cycles:
        own = limits[-1] if cycle.loading == "torsion" else limits[0]
        require_strength(work, criterion, own, cycle.swing)
    aim, designed = Aim(criterion, given.factor_of_safety, given.criterion is None), False
    stresses = [cycles[0].swing]
    if cycles[0].noun != "stress":
        bar = read_bar(work, given, cycles[-1].loading == "torsion")
        designed = not given.states(bar.name)
        if designed:
            duties = [(own, cycle.swing) for own, cycle in zip(limits, cycles, strict=False)]
            size = design_size(
                work, bar, cycles, duties, replace(aim, factor=design_factor(work, given))
            )
        else:
            size = work.keep(getattr(given, bar.name))
        stresses = section_stresses(work, bar, size, cycles)
        span = given.span if cycles[0].noun == "load" else None
        work.figure(
            part_figure, bar, size, cycles, span, bool(span) and given.support == "cantilever"
        )
    held = stresses if len(stresses) == len(limits) else [equivalent_stresses(work, *stresses)]
    duties = list(zip(limits, held, strict=True))
    n = factors_of_safety(work, duties, aim, asked=not designed)
    if aim.factor and not designed:
        load_multiplier(work, n, aim.factor)
    warn_of_yield(work, duties)
    work.conclude(f"The {CRITERIA[criterion][0]} criterion governs.")
    work.figure(wave_figure, cycles, stresses)
    work.figure(lines_figure, duties, criterion == "modified_goodman")
    if designed or cycles[1:] or limits[0].ultimate is None:
        return None
    return life(work, stresses[0], strengths[0].endurance, limits[0].ultimate)


def section_stresses(work: Work, bar: Bar, size: Symbol, cycles: list[Cycle]) -> list[Swing]:
    names = (("mean_stress", "stress_amplitude"), ("mean_shear_stress", "shear_amplitude"))
    found = []
    with work.step("Mean stress and amplitude", why="These are the nominal stresses at this size."):
        for cycle, (mean_name, amplitude_name) in zip(cycles, names, strict=False):
            letter = "τ" if cycle.loading == "torsion" else "σ"
            mean = bar.stress(cycle.loading, cycle.swing.mean, size)
            amplitude = bar.stress(cycle.loading, cycle.swing.amplitude, size)
            m = work.result(mean_name, f"{letter}_m", mean, STRESS)
            found.append(Swing(m, work.result(amplitude_name, f"{letter}_a", amplitude, STRESS)))
    return found


def equivalent_stresses(work: Work, normal: Swing, shear: Swing) -> Swing:
    mean = sqrt(normal.mean**2 + 3 * shear.mean**2)
    amplitude = sqrt(normal.amplitude**2 + 3 * shear.amplitude**2)
    why = "Distortion energy (Bhandari) joins the two means, and the two amplitudes."
    with work.step("Equivalent stresses", why=why):
        return Swing(
            work.result("equivalent_mean_stress", "σ_em", mean, STRESS),
            work.result("equivalent_amplitude", "σ_ea", amplitude, STRESS),
        )


def load_multiplier(work: Work, n: Symbol, asked: Symbol) -> None:
    with work.step("Safe load", why="Every load may be multiplied by this, and still be safe."):
        label = "Factor by which all loads may be multiplied"
        work.answer(work.result("load_multiplier", "λ", n / asked, label=label))


def warn_of_yield(work: Work, duties: list[Duty]) -> None:
    for limits, stress in duties:
        if limits.yielding and stress.mean + stress.amplitude > limits.yielding * (1 + 1e-9):
            work.warn(f"The peak stress is above {limits.yielding}: the part yields at first load.")


def find_strength(work: Work, given: Given, cycle: Cycle) -> None:
    fractions = relative_limits(work, given, cycle.loading)
    aim = Aim(given.criterion or "goodman", design_factor(work, given))
    if fractions.lacks(aim.criterion, cycle.swing):
        work.warn(f"{CRITERIA[aim.criterion][0]} needs the ratio of yield to ultimate strength.")
    found = strengths_needed(work, (fractions, cycle.swing), aim)
    limits = scaled_limits(work, fractions, found.get(aim.criterion, found["goodman"]))
    work.figure(wave_figure, [cycle], [cycle.swing])
    work.figure(
        lines_figure, [(limits, cycle.swing)], bool(limits.yielding) and "modified" in aim.criterion
    )


def draw_life(
    work: Work, given: Given, strength: Strength, found: tuple[Symbol, Symbol] | None
) -> None:
    wanted = (given.cycles, strength.limits.endurance) if given.cycles else None
    work.figure(life_figure, strength.endurance, strength.limits.ultimate, found or wanted)


def cycle_phrase(given: Given, noun: str) -> str:
    high, low = getattr(given, f"maximum_{noun}"), getattr(given, f"minimum_{noun}")
    words = {
        "stress": f"{given.loading or 'bending'} stress",
        "load": "transverse load" if given.span else "axial load",
        "moment": "bending moment",
    }.get(noun, noun)
    if low is None:
        return f"a completely reversed {words} of {high}"
    return f"{'an' if words[0] == 'a' else 'a'} {words} that varies from {low} to {high}"


def part_phrase(given: Given) -> tuple[str, str]:
    """The bar, and its dimension that is to be found."""
    shape = given.section
    names = {"round": ["diameter"], "square": ["width"]}.get(shape, ["width", "thickness"])
    sizes = listed(*(stating(f"{name} {{}}", getattr(given, name)) for name in names))
    bar = f"A {'rectangular' if shape == 'rectangle' else shape} bar" + (sizes and f" of {sizes}")
    if given.span and given.support == "cantilever":
        bar += f", a cantilever {given.span} long and loaded at its end,"
    elif given.span:
        bar += f", simply supported over {given.span} and loaded at its middle,"
    return bar, "" if getattr(given, names[-1]) else names[-1]


def asked_phrase(given: Given, nouns: list[str], unknown: str) -> str:
    lasting = stating("for a life of {} cycles", given.cycles)
    if not nouns:
        return f"its fatigue strength {lasting}" if lasting else "its endurance limit"
    by = f"by the {CRITERIA[given.criterion][0]} criterion" if given.criterion else ""
    if not by and knows_strength(given):
        has_yield = given.yield_strength or (given.yield_ratio and given.ultimate_strength)
        by = f"by the {CRITERIA[usual_criterion(bool(has_yield))][0]} criterion"
    if unknown or not knows_strength(given):
        return sentences(f"the {unknown or 'least ultimate strength'}", lasting, by)
    return listed(
        sentences("the actual factor of safety", lasting, by),
        "by how much the loads may be multiplied" if given.factor_of_safety else "",
        "the life" if given.ultimate_strength and not nouns[1:] else "",
    )


def question(given: Given) -> str:
    nouns = stated_cycles(given)
    part, unknown = part_phrase(given) if set(nouns) - {"stress"} else ("A machine part", "")
    duty = listed(*(cycle_phrase(given, noun) for noun in nouns))
    loading = (given.loading or "bending").replace("_", " ")
    ratio = None if given.endurance_limit else given.endurance_ratio
    return sentences(
        f"{part} carries {duty or f'completely reversed {loading} loading'}.",
        material_sentence(
            given,
            stating("the endurance limit is {}", given.endurance_limit),
            stating("the yield strength is {} of the ultimate", given.yield_ratio),
            stating("the endurance limit is {} of the ultimate", ratio),
        ),
        factors_sentence(given),
        f"Find {asked_phrase(given, nouns, unknown)}.",
    )


PROBLEM = Problem(
    slug="fatigue",
    title="Design for fluctuating load",
    family=FAMILY,
    rank=2,
    summary="Endurance limit, size, factor of safety or life, by Soderberg, Goodman or Gerber.",
    synonyms=(
        "fatigue",
        "variable stresses",
        "fluctuating stress",
        "completely reversed load",
        "endurance limit",
        "Soderberg line",
        "Goodman diagram",
        "Gerber parabola",
        "S-N curve",
        "finite life",
        "mean stress and stress amplitude",
        "mean and alternating load",
    ),
    given=Given,
    main=(
        *("maximum_load", "minimum_load", "ultimate_strength", "yield_strength"),
        *("endurance_limit", "factor_of_safety", "criterion"),
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Rod under a varying pull",
            {
                "maximum_load": "160 kN",
                "minimum_load": "40 kN",
                "ultimate_strength": "620 MPa",
                "yield_strength": "420 MPa",
                "surface_factor": "0.8",
                "size_factor": "0.85",
                "factor_of_safety": "2",
            },
        ),
        Example(
            "Shaft in varying bending and torsion",
            {
                "maximum_moment": "600 N*m",
                "minimum_moment": "-200 N*m",
                "maximum_torque": "450 N*m",
                "minimum_torque": "150 N*m",
                "ultimate_strength": "580 MPa",
                "yield_strength": "390 MPa",
                "surface_finish": "machined",
                "size_factor": "0.85",
                "factor_of_safety": "1.8",
            },
        ),
        Example(
            "Cantilever for 200 000 cycles",
            {
                "maximum_load": "900 N",
                "span": "180 mm",
                "ultimate_strength": "560 MPa",
                "surface_finish": "machined",
                "size_factor": "0.85",
                "reliability": "90 %",
                "stress_concentration_factor": "1.6",
                "notch_sensitivity": "0.85",
                "cycles": "200000",
                "factor_of_safety": "1.5",
            },
        ),
    ),
)
