"""Every kind of quantity that a problem can take or give."""

from . import units
from .kind import Kind

LENGTH = Kind("length", "mm", "mm", units.LENGTH, (1e-3, 1e5))
# A length that is typed and shown in metres.
DISTANCE = Kind("length", "mm", "m", units.LENGTH, (10, 1e7), ((1e3, "m"),))
AREA = Kind("area", "mm²", "mm²", units.AREA, (1e-2, 1e9), ((1e6, "m²"),))
SECTION_MODULUS = Kind("section modulus", "mm³", "mm³", units.LENGTH_CUBED, (0.1, 1e10))
SECOND_MOMENT = Kind("second moment of area", "mm⁴", "mm⁴", units.LENGTH_FOURTH, (1e-2, 1e13))
VOLUME = Kind("volume", "mm³", "mm³", units.VOLUME, (1, 1e13), ((1e6, "litre"), (1e9, "m³")))

FORCE = Kind("force", "N", "N", units.FORCE, (0.5, 5e7), ((1e3, "kN"), (1e6, "MN")))
STRESS = Kind("stress", "MPa", "MPa", units.STRESS, (0.5, 4000))
PRESSURE = Kind("pressure", "MPa", "MPa", units.STRESS, (5e-3, 1000))
MODULUS = Kind("modulus", "MPa", "GPa", units.STRESS, (500, 7e5), ((1e3, "GPa"),))
_TORQUES = ((1e3, "N·m"), (1e7, "kN·m"))
TORQUE = Kind("torque", "N·mm", "N·m", units.TORQUE, (50, 5e9), _TORQUES)
MOMENT = Kind("moment", "N·mm", "N·m", units.TORQUE, (50, 5e9), _TORQUES)
STIFFNESS = Kind("stiffness", "N/mm", "N/mm", units.FORCE_PER_LENGTH, (0.02, 1e8))
FORCE_PER_LENGTH = Kind("force per length", "N/mm", "N/mm", units.FORCE_PER_LENGTH, (1e-3, 1e5))
ANGULAR_STIFFNESS = Kind("angular stiffness", "N·mm/rad", "N·mm/rad", units.ANGULAR_STIFFNESS)

MASS = Kind("mass", "kg", "kg", units.MASS, (1e-3, 5e6))
DENSITY = Kind("density", "kg/m³", "kg/m³", units.DENSITY, (300, 23000))
MASS_PER_LENGTH = Kind("mass per length", "kg/m", "kg/m", units.MASS_PER_LENGTH, (5e-3, 5000))
INERTIA = Kind("moment of inertia", "kg·m²", "kg·m²", units.INERTIA, (1e-6, 1e7))

POWER = Kind("power", "W", "kW", units.POWER, (10, 5e7), ((1e3, "kW"), (1e6, "MW")))
SPEED = Kind("rotational speed", "rpm", "rpm", units.SPEED, (0.5, 1e5))
ANGULAR_VELOCITY = Kind("angular velocity", "rad/s", "rad/s", units.ANGULAR_VELOCITY, (0.05, 1e4))
ANGULAR_ACCELERATION = Kind("angular acceleration", "rad/s²", "rad/s²", units.ANGULAR_ACCELERATION)
VELOCITY = Kind("linear speed", "m/s", "m/s", units.VELOCITY, (1e-4, 200))
ACCELERATION = Kind("acceleration", "m/s²", "m/s²", units.ACCELERATION, (1e-3, 1e4))
ANGLE = Kind("angle", "degree", "°", units.ANGLE, (0.01, 7200), ((0, "°"),))
ANGLE_PER_LENGTH = Kind("twist per length", "°/m", "°/m", units.ANGLE_PER_LENGTH, (0.01, 30))
ENERGY = Kind("energy", "J", "J", units.ENERGY, (1e-3, 1e10), ((1e3, "kJ"), (1e6, "MJ")))
TIME = Kind("time", "s", "s", units.TIME, (1e-3, 4e9), ((3600, "h"),))
FREQUENCY = Kind("frequency", "Hz", "Hz", units.FREQUENCY, (1e-4, 1e5))

TEMPERATURE = Kind("temperature", "°C", "°C", units.TEMPERATURE, (0, 1200))
TEMPERATURE_RISE = Kind("temperature rise", "°C", "°C", units.TEMPERATURE_RISE, (0, 1200))
VISCOSITY = Kind("viscosity", "Pa·s", "Pa·s", units.VISCOSITY, (2e-4, 3))
HEAT_TRANSFER = Kind(
    "heat transfer coefficient", "W/(m²·°C)", "W/(m²·°C)", units.HEAT_TRANSFER, (2, 2e4)
)
SPECIFIC_HEAT = Kind("specific heat", "J/(kg·°C)", "J/(kg·°C)", units.SPECIFIC_HEAT, (100, 6000))
FLOW = Kind("flow", "mm³/s", "mm³/s", units.FLOW, None, ((1e6 / 60, "litre/min"),))
MASS_FLOW = Kind("mass flow", "kg/s", "kg/s", units.MASS_FLOW, None, ((0, "kg/min"),))
PV = Kind("pv value", "MPa·m/s", "MPa·m/s", units.PV, (0.01, 200))
EXPANSION = Kind("coefficient of expansion", "/°C", "/°C", units.EXPANSION, (5e-7, 3e-4))

NUMBER = Kind("plain number", "", "", units.NUMBER)
COUNT = Kind("whole number", "", "", units.COUNT, whole=True)
FRACTION = Kind("fraction", "", "", units.RATIO, None, ((0, "%"),))

ALL = tuple(value for value in tuple(globals().values()) if isinstance(value, Kind))
