"""The data of a fillet-welded lap joint, and the question that they make."""

from calculators.engine.inputs import Flag, OptionalChoice, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problems.welds import fillets
from calculators.engine.problems.welds.fatigue import RepeatedLoad, reversed_sentence
from calculators.engine.problems.welds.material import lacks_factor, material_sentences
from calculators.engine.quantities.kinds import COUNT, FORCE, LENGTH

_BASES = {
    "tension": "Tension on the throat",
    "shear": "Shear on the throat",
    "maximum_shear": "Shear on the plane of greatest shear, at 67.5°",
}
_STRESSES = (
    "allowable_tension",
    "allowable_shear",
    "yield_strength",
    "ultimate_strength",
    "shear_strength",
)


class LapJoint(fillets.Fillet, RepeatedLoad):
    transverse_welds = Quantity(
        "Transverse welds",
        "n_t",
        COUNT,
        default="0",
        allow="zero",
        limits=(0, 2),
        also=("transverse fillet", "transverse fillet weld", "transverse weld", "end weld"),
        implied={"1": ("transverse fillet", "transverse weld", "end weld")},
        help="Across the load: 1 for a single transverse fillet, 2 for a double.",
        quiet=True,
        hints=("end fillet",),
    )
    parallel_welds = Quantity(
        "Parallel welds",
        "n_p",
        COUNT,
        default="0",
        allow="zero",
        limits=(0, 4),
        also=("parallel fillet", "parallel fillet welds", "longitudinal fillet", "side welds"),
        implied={
            "2": (
                "parallel fillet welds",
                "parallel fillets",
                "side welds",
                "each parallel fillet",
                "longitudinal fillet welds",
            )
        },
        help="Along the load. “Parallel fillets” or “double parallel fillet” means 2.",
        quiet=True,
        hints=("side fillets",),
    )
    plate_width = OptionalQuantity(
        "Plate width", "b", LENGTH, usual=(10, 3000), also=("wide", "width of the plate", "w")
    )
    plate_thickness = OptionalQuantity(
        "Plate thickness", "t", LENGTH, usual=(1, 100), also=("thick", "thickness of the plate")
    )
    load = OptionalQuantity(
        "Load",
        "P",
        FORCE,
        usual=(200, 1e7),
        also=("tensile force", "pull", "axial load", "static load", "force", "F", "W"),
        help="Leave it empty for the safe load, or for a joint as strong as the plate.",
    )
    transverse_length = OptionalQuantity(
        "Length of each transverse weld",
        "l_t",
        LENGTH,
        usual=(5, 5000),
        also=("l_1", "length of the transverse weld", "length of the end weld"),
        help="The effective length, if the question states it.",
        group=fillets.WELD,
        hints=("end fillet",),
    )
    parallel_length = OptionalQuantity(
        "Length of each parallel weld",
        "l_p",
        LENGTH,
        usual=(5, 5000),
        also=("l_2", "length of the parallel fillet", "length of each side weld", "overlap"),
        help="The effective length, if the question states it.",
        group=fillets.WELD,
        hints=("side fillet", "along the weld"),
    )
    allowable_per_length = fillets.allowable_per_length()
    end_allowance = fillets.end_allowance(
        "12.5 mm", "Added to each run: 12.5 mm in Khurmi & Gupta, 15 mm in Bhandari."
    )
    full_width_transverse = Flag(
        "The transverse weld counts over the full width",
        also=("full width of the plate", "entire width"),
        help="Bhandari's way. Khurmi & Gupta take the allowance off the width.",
    )
    transverse_basis = OptionalChoice(
        "A transverse weld fails by",
        _BASES,
        cues={
            "shear": ("shear on the throat", "all welds in shear"),
            "maximum_shear": ("plane of maximum shear", "67.5"),
        },
        help="Left empty: tension if a tensile stress is known, otherwise shear.",
    )


def unknown_of(given: LapJoint) -> str:
    """What is to be designed: "parallel" or "transverse" for that length, "size", or nothing."""
    if given.parallel_welds.value and not given.states("parallel_length"):
        return "parallel"
    if not given.parallel_welds.value and not given.states("transverse_length"):
        return "transverse"
    stressed = any(map(given.states, _STRESSES)) and not given.states("allowable_per_length")
    return "size" if stressed and given.states("load") and not given.states("weld_size") else ""


def question(given: LapJoint) -> str:
    plate = listed(
        stating("{} wide", given.plate_width), stating("{} thick", given.plate_thickness)
    )
    welds = listed(_welds(given, "transverse"), _welds(given, "parallel"))
    basis = given.transverse_basis if given.transverse_welds.value else None
    return sentences(
        sentences("A plate", plate, f"is lapped on another plate and joined to it by {welds}."),
        stating("The size of the welds is {}.", given.weld_size),
        stating("The joint carries a pull of {}.", given.load),
        stating("The allowable load per unit length of weld is {}.", given.allowable_per_length),
        material_sentences(given),
        reversed_sentence(given),
        f"Judge a transverse weld by {_BASES[basis].lower()}." if basis else "",
        _task(given),
    )


def _welds(given: LapJoint, kind: str) -> str:
    count, length = getattr(given, f"{kind}_welds"), getattr(given, f"{kind}_length")
    if count.value == 0:
        return ""
    if count.value == 1:
        return sentences(f"1 {kind} fillet weld", stating("{} long", length))
    return sentences(f"{count} {kind} fillet welds", stating("each {} long", length))


def _task(given: LapJoint) -> str:
    unknown = unknown_of(given)
    both = " for static and for fatigue loading" if given.loading == "fatigue" else ""
    if unknown in ("parallel", "transverse"):
        duty = "" if given.load else ", if the joint is to be as strong as the plate"
        allowance = f"Allow {given.end_allowance} on each run for starting and stopping."
        task = f"Find the length of each {unknown} weld{both}{duty}."
        return sentences(task, allowance if given.end_allowance.value else "")
    if unknown == "size":
        return f"Find the size of the welds{both}."
    if given.load is None:
        return f"Find the safe load{both}."
    if lacks_factor(given):
        return f"Find the stress in the welds, and the factor of safety{both}."
    limited = any(map(given.states, (*_STRESSES, "allowable_per_length")))
    return f"Check the joint{both}." if limited else "Find the stress in the welds."
