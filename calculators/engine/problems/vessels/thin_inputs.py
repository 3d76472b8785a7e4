"""What a question on a thin cylinder or sphere states."""

from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.problems.stresses.endurance import Endurance
from calculators.engine.problems.stresses.strength import TensileMaterial, poisson_ratio
from calculators.engine.quantities.kinds import FRACTION, LENGTH, MODULUS, PRESSURE, VOLUME

PRESSURE_NAMES = ("p_i", "steam pressure", "fluid pressure", "working pressure", "gauge pressure")
BORE_NAMES = ("d_i", "D", "internal diameter", "inside diameter", "bore")
WALL_NAMES = ("thickness", "thick", "plate thickness", "thickness of the shell", "metal thickness")
_CYLINDER = {"shape": ("cylinder",)}
_FIND = "Leave it empty to find it."
_CHANGE = "Change in dimensions"


class Given(TensileMaterial, Endurance):
    shape = Choice(
        "Shape",
        {"cylinder": "Cylinder with closed ends", "sphere": "Sphere"},
        cues={
            "cylinder": ("cylindrical", "boiler", "pipe", "drum"),
            "sphere": ("sphere", "spherical"),
        },
    )
    pressure = OptionalQuantity(
        "Internal pressure", "p", PRESSURE, also=PRESSURE_NAMES, help=f"The greatest. {_FIND}"
    )
    inner_diameter = OptionalQuantity("Inner diameter", "d", LENGTH, also=BORE_NAMES, help=_FIND)
    wall_thickness = OptionalQuantity("Wall thickness", "t", LENGTH, also=WALL_NAMES, help=_FIND)
    water_head = OptionalQuantity(
        "Head of water",
        "H",
        LENGTH,
        unit="m",
        usual=(500, 3e6),
        also=("h", "pressure head", "under a head of"),
        help="In place of the pressure.",
        group="Pressure",
    )
    minimum_pressure = OptionalQuantity(
        "Minimum pressure",
        "p_min",
        PRESSURE,
        allow="zero",
        also=("pressure varies from", "pressure fluctuates from"),
        help="Only for a fluctuating pressure: the wall is then designed for fatigue.",
        group="Pressure",
    )
    capacity = OptionalQuantity(
        "Capacity",
        "V",
        VOLUME,
        unit="litre",
        also=("volume", "storage capacity"),
        help="In place of the diameter.",
        group="Capacity",
    )
    length_ratio = Quantity(
        "Length over diameter",
        "r_L",
        default="2",
        usual=(0.5, 20),
        group="Capacity",
        when=_CYLINDER,
        hints=("times as long as its diameter", "length times the diameter"),
    )
    joint_efficiency = Quantity(
        "Joint efficiency",
        "η",
        FRACTION,
        default="100 %",
        limits=(0.01, 1),
        also=("η_l", "efficiency of the longitudinal joint", "weld efficiency"),
        help="Of the longitudinal joint, or of a sphere's joints.",
    )
    circumferential_joint_efficiency = Quantity(
        "Circumferential joint efficiency",
        "η_c",
        FRACTION,
        default="100 %",
        limits=(0.01, 1),
        also=("efficiency of the circumferential joint", "girth joint", "ring seam"),
        when=_CYLINDER,
        quiet=True,
    )
    corrosion_allowance = Quantity(
        "Corrosion allowance",
        "c",
        LENGTH,
        default="0",
        allow="zero",
        usual=(0, 15),
        also=("C", "allowance for corrosion"),
        help="Boiler questions add 1 mm, and cast iron pipes 9 mm.",
        quiet=True,
        hints=("added for corrosion",),
    )
    elastic_modulus = OptionalQuantity(
        "Modulus of elasticity", "E", MODULUS, also=("Young's modulus",), group=_CHANGE
    )
    poisson_ratio = poisson_ratio(_CHANGE)
    length = OptionalQuantity(
        "Length", "L", LENGTH, also=("l", "long"), group=_CHANGE, when=_CYLINDER
    )
