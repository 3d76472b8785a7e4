"""What a question states of an eccentrically loaded group, and where that puts its rivets."""

from dataclasses import dataclass

from calculators.engine.errors import InputError, need
from calculators.engine.formula import Expr, cos, degrees, number, sin
from calculators.engine.inputs import Choice, Inputs, OptionalQuantity, Quantity, Rows
from calculators.engine.problems.rivets.diameter import (
    STATED,
    Riveted,
    When,
    hole_diameter_input,
    rivet_diameter_input,
    series_input,
)
from calculators.engine.problems.rivets.strength import optional_thickness_input
from calculators.engine.quantities.kinds import ANGLE, COUNT, FORCE, LENGTH

GRID: When = {"pattern": ("grid",)}
CIRCLE: When = {"pattern": ("circle",)}
RIVETS: When = {"fastener": ("rivet",)}
LINE_OF_LOAD = "Line of the load"
SPACINGS = (10, 2000)


class Position(Inputs):
    x = Quantity("Distance to the right", "X_#", LENGTH, allow="signed")
    y = Quantity("Distance up", "Y_#", LENGTH, allow="signed")


class RivetGroup(Riveted):
    pattern = Choice(
        "Pattern",
        {"grid": "Rows and columns", "circle": "On a circle", "custom": "Each by its position"},
        cues={
            "grid": ("vertical row", "horizontal row", "corners of a square", "rectangle"),
            "circle": ("pitch circle", "bolt circle", "on a circle", "PCD"),
            "custom": ("coordinates", "triangle"),
        },
    )
    columns = Quantity(
        "Columns",
        "n_x",
        COUNT,
        default="1",
        limits=(1, 10),
        also=("vertical rows", "vertical lines", "in a horizontal line"),
        hints=("rivets in a horizontal line", "bolts in a horizontal row", "columns"),
        implied={"2": ("corners of a square", "corners of a rectangle")},
        help="Rivets counted from left to right.",
        when=GRID,
    )
    rows = Quantity(
        "Rows",
        "n_y",
        COUNT,
        default="1",
        limits=(1, 12),
        also=("horizontal rows", "in each column", "in a vertical line"),
        hints=(
            "rivets in a vertical line",
            "bolts in a vertical row",
            "rivets in each row",
            "rivets in a vertical row",
        ),
        implied={"2": ("corners of a square", "corners of a rectangle")},
        help="Rivets counted from bottom to top.",
        when=GRID,
    )
    column_spacing = OptionalQuantity(
        "Distance between columns",
        "s_x",
        LENGTH,
        usual=SPACINGS,
        also=("horizontal spacing", "horizontal pitch", "gauge"),
        hints=(
            "side of the square",
            "rectangle wide",
            "vertical rows apart",
            "horizontal line apart",
            "first of two sizes",
            "distance between the vertical rows",
            "pitch both ways",
        ),
        when=GRID,
    )
    row_spacing = OptionalQuantity(
        "Distance between rows",
        "s_y",
        LENGTH,
        usual=SPACINGS,
        also=("vertical spacing", "vertical pitch", "pitch"),
        hints=(
            "side of the square",
            "rectangle high",
            "vertical line apart",
            "horizontal rows apart",
            "centres in a vertical line",
            "second of two sizes",
            "rivet spacing",
            "pitch both ways",
        ),
        when=GRID,
    )
    rivet_count = OptionalQuantity(
        "Rivets on the circle",
        "N",
        COUNT,
        limits=(2, 40),
        also=("number of rivets", "number of bolts", "equally spaced"),
        hints=("rivets on a circle",),
        help="The first is level with the centre, on its right.",
        when=CIRCLE,
    )
    pitch_circle_diameter = OptionalQuantity(
        "Pitch circle diameter",
        "D",
        LENGTH,
        usual=(20, 4000),
        also=("PCD", "bolt circle diameter", "circle of diameter"),
        when=CIRCLE,
    )
    rivets = Rows(
        "Positions of the rivets",
        Position,
        "rivet",
        help="From any origin that suits the figure.",
        when={"pattern": ("custom",)},
    )
    load = OptionalQuantity(
        "Load",
        "P",
        FORCE,
        usual=(100, 5e6),
        also=("eccentric load", "force", "W", "F"),
        help="Leave it empty to find the safe load.",
    )
    load_distance = Quantity(
        "Distance of the load",
        "L",
        LENGTH,
        allow="signed",
        also=("e", "eccentricity", "overhang", "from the centre of gravity", "from the centroid"),
        hints=(
            "from the centre of the rivets",
            "from the centre of the bolts",
            "from the middle of the line",
            "line of action at a distance",
            "beyond the rivets",
        ),
        help="Horizontally to the right; negative to the left.",
    )
    measured_from = Choice(
        "That distance is measured from",
        {"centroid": "The centroid", "left": "The leftmost rivet", "right": "The rightmost rivet"},
        cues={
            "centroid": ("centre of gravity", "centroid", "eccentricity"),
            "left": ("from the farthest rivet", "from the left"),
            "right": (
                "from the nearest rivet",
                "from the nearer",
                "from the right",
                "beyond the right",
            ),
        },
        group=LINE_OF_LOAD,
    )
    load_angle = Quantity(
        "Angle of the load from straight down",
        "α",
        ANGLE,
        default="0",
        allow="signed",
        limits=(-360, 360),
        also=("inclined to the vertical", "inclination", "θ"),
        help="Positive towards the right. “30° to the horizontal” is 60°.",
        group=LINE_OF_LOAD,
        quiet=True,
    )
    load_height = Quantity(
        "Height of the load above the centroid",
        "h",
        LENGTH,
        default="0",
        allow="signed",
        also=("above the centre of gravity", "vertical offset"),
        help="Of its point of application. It matters only for an inclined load.",
        group=LINE_OF_LOAD,
    )
    fastener = Choice(
        "Fastener",
        {
            "rivet": "Rivets",
            "bolt": "Bolts sheared through the thread",
            "bolt_shank": "Bolts sheared through the shank",
        },
        cues={
            "rivet": ("rivet", "riveted"),
            "bolt": ("bolt", "bolted", "core diameter"),
            "bolt_shank": ("shank", "fitted bolts", "unthreaded", "threads are not in shear"),
        },
        group="The fasteners",
    )
    shear_planes = Quantity(
        "Shear planes of each",
        "j",
        COUNT,
        default="1",
        limits=(1, 2),
        also=("double shear", "single shear"),
        help="2 for double shear.",
        group="The fasteners",
        quiet=True,
        implied={"2": ("double shear",)},
    )
    rivet_diameter = rivet_diameter_input(RIVETS)
    hole_diameter = hole_diameter_input(RIVETS)
    bolt_diameter = OptionalQuantity(
        "Nominal bolt diameter",
        "d",
        LENGTH,
        usual=(3, 60),
        also=("bolt size", "M", "diameter of the bolts"),
        help="12 for M12. Leave it empty if it is asked for.",
        group=STATED,
        when={"fastener": ("bolt", "bolt_shank")},
    )
    plate_thickness = optional_thickness_input("For crushing: the thinner plate.")
    rivet_series = series_input("structural", RIVETS)


@dataclass(frozen=True)
class Place:
    x: Expr
    y: Expr


def noun(given: RivetGroup) -> str:
    return "rivet" if given.fastener == "rivet" else "bolt"


def places(given: RivetGroup) -> list[Place]:
    """Each rivet from the pattern's own origin; a grid is numbered as a page is read."""
    if given.pattern == "circle":
        return _on_circle(given)
    if given.pattern == "grid":
        return _on_grid(given)
    found = [Place(rivet.x, rivet.y) for rivet in given.rivets]
    if len(found) < 2:
        raise InputError.at("rivets", "Give the positions of two rivets at least.")
    points = [(round(place.x.value, 6), round(place.y.value, 6)) for place in found]
    for index, point in enumerate(points):
        if (first := points.index(point)) < index:
            raise InputError.at(f"rivets-{index}-x", f"This is where rivet {first + 1} stands.")
    return found


def _on_circle(given: RivetGroup) -> list[Place]:
    count = int(need(given.rivet_count, "rivet_count", "Give the number on the circle.").value)
    D = need(given.pitch_circle_diameter, "pitch_circle_diameter", "Give the circle's diameter.")
    angles = [degrees(360 * i / count) for i in range(count)]
    return [Place(D / 2 * cos(angle), D / 2 * sin(angle)) for angle in angles]


def _on_grid(given: RivetGroup) -> list[Place]:
    if given.columns * given.rows < 2:
        raise InputError.at("rows", "One rivet cannot resist a moment. Give more rows or columns.")

    def line(count: Expr, name: str) -> list[Expr]:
        if count.value == 1:
            return [number(0)]
        spacing = need(getattr(given, name), name, "Give this distance, centre to centre.")
        return [i * spacing for i in range(int(count.value))]

    across, upward = line(given.columns, "column_spacing"), line(given.rows, "row_spacing")
    return [Place(x, y) for y in reversed(upward) for x in across]
