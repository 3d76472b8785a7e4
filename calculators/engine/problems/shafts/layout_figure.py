"""A shaft with its pulleys and gears, and its torque, load and bending moment diagrams."""

import itertools
import math

from calculators.engine.drawing import Beam, Figure, Label, Point, View, bare_value, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.shafts.bending import Bending, Plane
from calculators.engine.problems.shafts.member_forces import Station
from calculators.engine.problems.shafts.members import Member, force_angle
from calculators.engine.problems.shafts.torque_flow import Flow
from calculators.engine.quantities import numeral

_CURVE_POINTS = 16
_N_M = 1000
_WHEEL_RADII = {"pulley": 22, "gear": 16, "coupling": 8}


def shaft_ends(members: list[Member], span: Symbol | None) -> tuple[float, float]:
    positions = [0, *(member.position.value for member in members)]
    if span is None:
        return 0, max(positions) or 1
    return min(positions), max(*positions, span.value)


def layout_figure(members: list[Member], span: Symbol | None) -> Figure:
    """The arrangement alone, for a question."""
    forces = [
        (force_angle(member).value, f"{member.kind.capitalize()} {number}")
        for number, member in enumerate(members, 1)
        if member.kind in ("pulley", "gear") or member.force
    ]
    return Figure("The shaft. Distances in mm.", arrangement(members, span), *end_view(forces))


def diagrams_figure(
    stations: list[Station], span: Symbol | None, flow: Flow | None, bending: Bending
) -> Figure:
    members = [station.member for station in stations]
    ends, shaft = shaft_ends(members, span), arrangement(members, span)
    if flow:
        shaft.diagram("Torque (N·m)", *torque_diagram(flow, ends))
    forces = [(angle.value, F.symbol) for station in stations for F, angle in station.forces]
    forces += [(0, W.symbol) for member in members if (W := member.weight) and W.value]
    loaded = [plane for plane in bending.planes if plane.loaded]
    views = [shaft, *end_view(forces), *(plane_diagrams(p, bending, ends) for p in loaded)]
    if len(loaded) > 1:
        views.append(resultant_diagram(bending, ends))
    return Figure("The shaft, with its torque, loads and bending moments. Distances in mm.", *views)


def arrangement(members: list[Member], span: Symbol | None) -> Beam:
    beam = Beam("Arrangement", *shaft_ends(members, span))
    beam.bearing(0, "A", "pin" if span else "fixed")
    if span:
        beam.bearing(span.value, "B", "roller")
    for number, member in enumerate(members, 1):
        name, x = f"{member.kind.capitalize()} {number}", member.position.value
        name = name if len(members) < 4 else str(number)
        if member.kind == "load":
            beam.load(x, name, up=math.cos(math.radians(force_angle(member).value)) < -0.01)
        else:
            beam.wheel(x, name, radius=_WHEEL_RADII[member.kind])
    distances = [member.position for member in members] + ([span] if span else [])
    if len(distances) > 5:
        beam.spans(sorted({0, *(distance.value for distance in distances)}))
        return beam
    for distance in sorted((one for one in distances if one.value), key=lambda x: abs(x.value)):
        beam.horizontal((0, 0), (distance.value, 0), distance)
    return beam


def end_view(forces: list[tuple[float, str]]) -> list[View]:
    """The directions of the forces, seen along the shaft."""
    names: dict[float, list[str]] = {}
    for angle, name in forces:
        names.setdefault(angle % 360, []).append(name)
    view = View("Directions of the forces, seen along the shaft", height=60)
    view.circle((0, 0), 0.45, fill="hatch")
    view.centre_cross((0, 0), 1)
    for angle, group in names.items():
        lines = [", ".join(group[start : start + 2]) for start in range(0, len(group), 2)]
        view.force(polar((0, 0), 0.45, angle - 90), angle - 90, "\n".join(lines), length=38)
    return [view] if names else []


def torque_diagram(
    flow: Flow, ends: tuple[float, float]
) -> tuple[list[Point], list[tuple[float, float, Label]]]:
    points, torque = [(ends[0], 0.0)], 0.0
    ordinates: list[tuple[float, float, Label]] = []
    for (x, change), (following, _) in itertools.pairwise(flow.changes):
        torque += change / _N_M
        level = abs(torque) if abs(torque) > 1e-6 * flow.greatest.value / _N_M else 0
        if following > x:
            points += [(x, points[-1][1]), (x, level), (following, level)]
            ordinates += [((x + following) / 2, level, bare_value(level))] if level else []
    return [*points, (points[-1][0], 0), (ends[1], 0)], ordinates


def plane_diagrams(plane: Plane, bending: Bending, ends: tuple[float, float]) -> Beam:
    seen = "" if plane.name == "vertical" else " (rightward forces drawn down)"
    beam = Beam(f"{plane.name.capitalize()} plane{seen}", *ends)
    for place, load in plane.loads.items():
        if load.value:
            beam.load(place.at, _magnitude(load), up=load < 0)
    for place in bending.bearings:
        reaction = plane.reactions.get(place)
        if reaction and reaction.value:
            beam.reaction(place.at, _magnitude(reaction), up=reaction > 0)
        else:
            beam.bearing(place.at, place.mark, "pin" if reaction else "fixed")
    points = [(place.at, M.value / _N_M) for place, M in plane.moments.items()]
    beam.diagram(f"Bending moment M_{plane.letter} (N·m)", points)
    return beam


def _magnitude(force: Symbol) -> str:
    """The arrow shows the sense, so a negative force is labelled as its opposite."""
    size = Symbol("", abs(force.value), force.kind)
    return f"{'−' if force < 0 else ''}{force.symbol} = {size}"


def resultant_diagram(bending: Bending, ends: tuple[float, float]) -> Beam:
    corners = [
        (place.at, *(plane.moments[place].value / _N_M for plane in bending.planes))
        for place in bending.resultants
    ]
    points: list[Point] = []
    for start, end in itertools.pairwise(corners):
        for step in range(_CURVE_POINTS + 1):
            x, *parts = (
                a + (b - a) * step / _CURVE_POINTS for a, b in zip(start, end, strict=True)
            )
            points.append((x, math.hypot(*parts)))
    ordinates = [
        (
            place.at,
            M.value / _N_M,
            f"M = {numeral(M.value / _N_M)}"
            if place is bending.critical
            else bare_value(M.value / _N_M),
        )
        for place, M in bending.resultants.items()
        if M.value
    ]
    beam = Beam("Both planes together", *ends, shaft=False)
    beam.diagram("Resultant bending moment (N·m)", points, ordinates)
    return beam
