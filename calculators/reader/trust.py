"""The last word on each filled field: keep it, ask the student to confirm it, or leave it empty.

A wrong value is far worse than an empty field, so a field is kept only at good odds.
"""

import math
from typing import Any

from calculators.engine.inputs import ChoiceInput, Input, QuantityInput
from calculators.engine.quantities import kinds
from calculators.reader.filling import Filling
from calculators.reader.matching import LONG_SHOT, Match
from calculators.reader.numbers import Form, Value
from calculators.reader.options import Cue
from calculators.reader.passage import Passage
from calculators.reader.ranking import Candidate
from calculators.reader.rows import Cell
from calculators.reader.trials import Trial, idle_options
from calculators.reader.weights import Evidence, weigh

# The log-odds of being right at which a field is filled, and at which it needs no confirming.
KEPT, SURE = 1.5, 3.0
# Shares of a field's name that the words around a value cover.
_NAMED, _WELL_NAMED = 0.3, 0.95
# The least log-odds for a field by itself, and the weight at which a contrary word rules it out.
_LEAST_SCORE, _DENIED = -0.5, 0.85


def trusted(
    passage: Passage, candidate: Candidate, rivals: list[Candidate]
) -> tuple[Filling, list[str]]:
    """The filling without its guesses, and the names of the fields that are still doubtful."""
    cells = candidate.filling.cells
    odds = {name: weigh("trust", one) for name, one in grounds(passage, candidate, rivals).items()}
    kept = {name for name in odds if odds[name] >= KEPT}
    filling = candidate.filling.without(cells.keys() - kept)
    # By identity, since rows may have been renumbered.
    unsure = {
        id(cells[name]) for name in odds if odds[name] < SURE or _is_inferred(candidate, name)
    }
    return filling, [name for name, cell in filling.cells.items() if id(cell) in unsure]


def _is_inferred(candidate: Candidate, name: str) -> bool:
    """A number that the question does not state, or a guess at its sketch, as every row is."""
    cell = candidate.filling.cells[name]
    if "-" in name:
        return True
    if cell.match:
        return cell.typed != cell.match.offer.typed or cell.match.value.extreme is not None
    return isinstance(candidate.filling.declaration(name), QuantityInput)


def grounds(passage: Passage, candidate: Candidate, rivals: list[Candidate]) -> dict[str, Evidence]:
    """The evidence that each filled field is right; none for a field that is surely to go.

    `rivals` are the other types that the question might be. Evidence named `kind_...` may count
    either way.
    """
    trial, filling = candidate.trial, candidate.filling
    unused = [value for value in filling.unused(passage) if value.form is Form.FIGURES]
    idle, found = idle_options(trial), {}
    for name, cell in filling.cells.items():
        if name in idle or _is_baseless(cell):
            continue
        declared = filling.declaration(name)
        if "-" in name:
            own = _of_row(trial, name, unused)
        elif cell.match and isinstance(declared, QuantityInput):
            own = _of_number(trial, cell.match, unused) | {"cue_agrees": cell.cue is not None}
        else:
            own = _of_option(trial, declared, cell.cue)
        found[name] = own | _of_type(candidate, rivals, name)
        found[name] |= {
            "refused": name in trial.refused,
            "kind_at_default": _is_default(declared, cell.typed),
        }
    return found


def _is_baseless(cell: Cell) -> bool:
    """No witness, not even the solver, makes up for words that say nothing or say otherwise."""
    if cell.match is None or cell.cue:
        return False
    value, slot, reasons = cell.match.value, cell.match.slot, cell.match.reasons
    # A load "in double shear" is still the load, but a shear stress is not the tensile one.
    has_mode = slot.declared.kind is kinds.STRESS and "pressure" not in slot.name_ideas
    facets = ("level", "pair", "mode") if has_mode else ("level", "pair")
    denial = max(reasons.get(f"differs_{facet}", 0) for facet in facets)
    if weigh("field", reasons) < _LEAST_SCORE or denial > _DENIED:
        return True
    if slot.is_length:
        # "600 mm beyond the block" is measured from some other place than the field is.
        return "beyond" in value.after and "beyond" not in slot.vocabulary
    if not slot.is_plain or value.unit:
        return False
    counts_another = value.is_count and reasons["counts_another"] and not reasons["next_word"]
    return reasons["cover"] < (_WELL_NAMED if counts_another else _NAMED)


def _is_default(declared: Input[Any], typed: str) -> bool:
    return str(declared.default).lower() == typed.lower()


def _of_type(candidate: Candidate, rivals: list[Candidate], name: str) -> Evidence:
    """A doubt about the type touches only what the other types would fill differently."""
    typed = candidate.filling.cells[name].typed
    leads = [
        candidate.score - rival.score
        for rival in rivals
        if name not in rival.filling.cells or rival.filling.cells[name].typed != typed
    ]
    return {
        "type_in_doubt": math.exp(-min(leads) / 2) if leads else 0,
        "type_unnamed": max(0, 1 - candidate.evidence["wording"] / 10) * bool(rivals),
    }


def _of_number(trial: Trial, match: Match, unused: list[Value]) -> Evidence:
    slot, reasons, solves = match.slot, match.reasons, trial.solution is not None
    plain_score = weigh("field", reasons)
    margin = min(match.margin, plain_score - LONG_SHOT)
    stand_ins = [slot.general] if slot.general else [r for r in slot.rivals if r.general is slot]
    return {
        "kind_number": 1,
        "kind_length": slot.is_length,
        "kind_plain": slot.is_plain,
        "kind_shared": match.is_shared,
        "score": min(6, plain_score),
        "score_to_two": min(2, plain_score),
        "margin_to_one": min(1, margin),
        "margin": min(4, margin),
        "cover": reasons["cover"],
        "doubt_of_words": slot.is_length and match.lead_in_words < 0.05,
        "doubt_of_move": match.is_displaced,
        "counts_another": reasons["counts_another"],
        "topic_unsaid": reasons.get("topic_unsaid", 0),
        "doubt_of_general": reasons.get("general_for_part", 0),
        "solves": solves,
        "solves_as_main": solves and slot.is_main,
        "main": slot.is_main,
        "needed": slot.declared.required or match.score > plain_score + 0.01,
        "ignored": slot.name in trial.ignored,
        "converted": match.offer.converted,
        "unusual": reasons.get("unusual", 0),
        "warned": bool(trial.solution and trial.solution.warnings),
        "unused_alike": min(2, sum(value.kind is match.value.kind for value in unused)),
        "doubt_of_part": bool(stand_ins)
        and (not slot.is_main or any(s.is_main for s in stand_ins)),
    }


def _of_option(trial: Trial, declared: Input[Any], cue: Cue | None) -> Evidence:
    return {
        "kind_option": 1,
        "kind_flag": not isinstance(declared, ChoiceInput | QuantityInput),
        "kind_implied": isinstance(declared, QuantityInput),
        "kind_inferred": cue is None,
        "kind_optional": declared.default is None,
        "option_main": declared.name in trial.filling.problem.main,
        "option_solves": trial.solution is not None,
        "option_exact": bool(cue and cue.at.exact),
        "option_words": min(3, cue.strength) if cue else 0,
        "contested": bool(cue and cue.contested),
    }


def _of_row(trial: Trial, name: str, unused: list[Value]) -> Evidence:
    cells = trial.filling.cells
    cell, rows = cells[name], {other.split("-")[1] for other in cells if "-" in other}
    return {
        "kind_row": 1,
        "kind_row_words": cell.match is None,
        "kind_row_common": sum(one.start == cell.start for one in cells.values()) > 1,
        "row_alone": len(rows) == 1,
        "row_doubt_of_many": len(rows) > 2 and sum("-" in other for other in cells) > 3 * len(rows),
        "row_solves": trial.solution is not None,
        "row_score": min(4, cell.match.score, cell.match.margin) if cell.match else 0,
        "row_unused": min(2, len(unused)),
    }
