"""A pair of spur gears by the Lewis equation, with Buckingham's checks."""

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.drive import design_torque
from calculators.engine.problems.factors import scaled
from calculators.engine.problems.gears import FAMILY, tooth_loads, wheels
from calculators.engine.problems.gears.module_size import module_for_centres, module_for_teeth
from calculators.engine.problems.gears.spur_figure import spur_figure
from calculators.engine.problems.gears.spur_inputs import (
    Given,
    finds_module,
    has_dynamic_data,
    has_wear_data,
    question,
)
from calculators.engine.problems.gears.standards import FEWEST_TEETH, MODULES
from calculators.engine.problems.gears.tooth_loads import Loads, Running
from calculators.engine.problems.gears.wheels import Pair, Stresses, Teeth
from calculators.engine.work import Work

_CHECKS = ("bending", "endurance", "wear")
_CURES = "Harder teeth, or a smaller tooth error, are the cure."
# The usual face width, in modules.
_NARROWEST, _WIDEST = 8, 16


def method(work: Work, given: Given) -> None:
    if given.form_factor is None and given.form_factor_method == "table":
        message = "The table is for 20° full-depth teeth only. Use the formula."
        work.require(given.tooth_system == "full_depth_20", message, "form_factor_method")
    T = design_torque(work, given)
    mean: Expr | None = T
    if T and given.service_factor.value != 1 and (rated := work.symbol_of("mean_torque")):
        mean = rated.called("T_mean")
    stresses = wheels.bending_stresses(work, given)
    a, limit = given.centre_distance, float(MODULES[-1])
    fits_teeth = a and not (given.pinion_teeth or given.gear_teeth)
    m: Symbol | None
    if a and not fits_teeth:
        teeth = wheels.teeth_as_given(work, given, stresses)
        m = wheels.module_from_centres(work, given, a, teeth)
    elif a:
        i, d0 = wheels.pinion_from_centres(work, given, a)
        m = given_module(work, given, T, stresses)
        if m is None and T and stresses:
            m = module_for_centres(work, given, T, i, d0, stresses)
        # The teeth are rounded up, so anything over nine of them will do.
        limit = min(limit, 0.9999 * d0.value / (FEWEST_TEETH - 1))
    else:
        teeth = wheels.teeth_as_given(work, given, stresses)
        m = given_module(work, given, T, stresses)
        if m is None and T:
            m = module_for_teeth(work, given, T, teeth)
    assert m is not None
    for trial in work.trials(m, until=_CHECKS, tabulate=summary(given), limit=limit, advice=_CURES):
        if fits_teeth:
            teeth = wheels.teeth_to_fit(work, given, i, d0 / trial, stresses)
        work_pair(work, given, teeth, trial, mean)


def given_module(
    work: Work, given: Given, T: Symbol | None, stresses: Stresses | None
) -> Symbol | None:
    """None where the module is to be found, and can be."""
    if given.module:
        return work.keep(given.module)
    need(T, "module", "Give the module, or the power (or torque) to find it from.")
    message = "Give the allowable stress to find the module, or the module to find the stress."
    need(stresses, "pinion_allowable_bending", message)
    return None


def summary(given: Given) -> list[str]:
    """The results that sum up a trial."""
    shown = {
        "bending_factor_of_safety": True,
        "dynamic_load": has_dynamic_data(given),
        "static_strength": given.states("flexural_endurance_limit"),
        "wear_factor_of_safety": has_wear_data(given),
    }
    return [name for name, present in shown.items() if present]


def work_pair(work: Work, given: Given, teeth: Teeth, m: Symbol, T: Expr | None) -> None:
    pair = wheels.proportions(work, given, teeth, m)
    run = tooth_loads.running(work, given, pair.dp)
    loads = tooth_loads.loads_from_torque(work, given, T, pair.dp, run) if T else None
    sized = finds_module(given) or given.face_width or given.states("face_width_ratio")
    if loads and teeth.sigma and not sized:
        with work.step("Face width", why="Lewis's equation is solved for the width."):
            load = scaled(given.factor_of_safety, loads.effective)
            b = work.size("face_width", "b", load / (teeth.sigma * m * teeth.Y))
        work.answer(b)
        shown, limit = summary(given), _WIDEST * m.value
        for trial in work.trials(b, until=_CHECKS, tabulate=shown, limit=limit, advice=_CURES):
            work_teeth(work, given, pair, trial, run, loads)
    else:
        with work.step("Face width", why="It is usually 8 to 16 modules."):
            stated = given.face_width
            b = (
                work.keep(stated)
                if stated
                else work.size("face_width", "b", given.face_width_ratio * m)
            )
        work_teeth(work, given, pair, b, run, loads)
        answer(work, given, pair, b, driven=bool(loads))
    if not _NARROWEST <= round((b / m).value, 6) <= _WIDEST:
        work.warn(f"The face width is outside the usual {_NARROWEST} to {_WIDEST} modules.")


def work_teeth(
    work: Work, given: Given, pair: Pair, b: Symbol, run: Running | None, loads: Loads | None
) -> None:
    """The strengths, the load that they allow if none is given, and the checks."""
    beam = tooth_loads.beam_strength(work, pair, b)
    rating = loads is None
    if rating:
        wear = tooth_loads.wear_strength(work, given, pair, b)
        if run and (beam or wear):
            loads = tooth_loads.rate(work, given, [s for s in (beam, wear) if s], run)
    if loads:
        tooth_loads.check_bending(work, given, pair, b, loads.effective, beam)
    Ft, v = loads.tangential if loads else None, run.v if run else None
    dynamic = tooth_loads.dynamic_load(work, given, b, Ft, v)
    tooth_loads.check_endurance(work, given, pair, b, dynamic)
    if not rating:
        wear = tooth_loads.wear_strength(work, given, pair, b)
    greatest = dynamic or (loads.effective if loads else None)
    tooth_loads.check_wear(work, given, pair, b, greatest, wear)
    work.figure(spur_figure, pair, b, loads)


def answer(work: Work, given: Given, pair: Pair, b: Symbol, *, driven: bool) -> None:
    if finds_module(given):
        sizes = pair.m, b, pair.teeth.pinion, pair.teeth.gear, pair.dp, pair.dg
        work.answer(*(size for size in sizes if size and not given.states(size.name)))
    elif driven:
        work.answer("bending_stress", "bending_factor_of_safety", "wear_factor_of_safety")
    elif pair.teeth.sigma:
        work.answer("beam_strength")
    else:
        work.answer(pair.dp, pair.dg, pair.centres)
    work.answer("dynamic_load", "static_strength", "wear_strength")


PROBLEM = Problem(
    slug="spur-gear",
    title="Spur gears",
    family=FAMILY,
    rank=1,
    summary="Module, face width or power by the Lewis equation, with dynamic load and wear.",
    synonyms=(
        "spur gear",
        "spur pinion",
        "pinion and gear",
        "Lewis equation",
        "beam strength",
        "Buckingham",
        "involute teeth",
        "straight teeth",
    ),
    given=Given,
    main=(
        "power",
        "speed",
        "pinion_teeth",
        "speed_ratio",
        "pinion_allowable_bending",
        "gear_allowable_bending",
        "module",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Module for 12 kW",
            {
                "power": "12 kW",
                "speed": "480 rpm",
                "pinion_teeth": "20",
                "speed_ratio": "3",
                "pinion_allowable_bending": "140 MPa",
                "gear_allowable_bending": "85 MPa",
            },
        ),
        Example(
            "Power of a given pair",
            {
                "speed": "960 rpm",
                "pinion_teeth": "21",
                "gear_teeth": "50",
                "module": "4 mm",
                "face_width": "45 mm",
                "pinion_ultimate_strength": "600 MPa",
                "hardness": "300",
                "service_factor": "1.25",
                "factor_of_safety": "1.5",
                "form_factor_method": "table",
                "cut": "accurate",
            },
        ),
        Example(
            "Given centres, with dynamic load and wear",
            {
                "power": "15 kW",
                "speed": "600 rpm",
                "speed_ratio": "2.5",
                "centre_distance": "280 mm",
                "pinion_allowable_bending": "110 MPa",
                "tooth_error": "0.02 mm",
                "flexural_endurance_limit": "250 MPa",
                "surface_endurance_limit": "680 MPa",
            },
        ),
    ),
)
