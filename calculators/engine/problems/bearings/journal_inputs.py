"""What a question on a journal bearing may state, and its wording."""

from calculators.engine.inputs import Choice, Inputs, OptionalQuantity, Quantity
from calculators.engine.phrases import facts, listed, sentences, stating
from calculators.engine.quantities import kinds
from calculators.engine.quantities.kinds import LENGTH, PRESSURE, TEMPERATURE

SIZE, FILM, HEAT = "Size and pressure", "Oil film and friction", "Heat"


class Given(Inputs):
    load = OptionalQuantity(
        "Load",
        "W",
        kinds.FORCE,
        also=("radial load", "load on the journal", "supports a load", "P", "F"),
        help="Leave it empty to find the safe load.",
    )
    speed = OptionalQuantity("Speed", "N", kinds.SPEED, also=("journal speed", "running at", "n"))
    diameter = OptionalQuantity(
        "Journal diameter",
        "d",
        LENGTH,
        usual=(8, 1000),
        also=("shaft diameter", "diameter of the journal", "D"),
        help="Leave it empty to find it from the allowable pressure.",
        hints=("first of two sizes",),
    )
    length = OptionalQuantity(
        "Bearing length",
        "l",
        LENGTH,
        usual=(5, 1500),
        also=("long", "length of the bearing", "L"),
        hints=("second of two sizes",),
    )
    length_ratio = OptionalQuantity(
        "Length over diameter",
        "r_l",
        usual=(0.2, 4),
        also=("l/d", "L/D", "length to diameter ratio", "times the diameter"),
        group=SIZE,
    )
    bearing_pressure = OptionalQuantity(
        "Bearing pressure",
        "p",
        PRESSURE,
        usual=(0.05, 40),
        also=("unit bearing pressure", "unit load", "pressure on the projected area"),
        help="In place of the load.",
        group=SIZE,
    )
    allowable_pressure = OptionalQuantity(
        "Allowable bearing pressure",
        "p_a",
        PRESSURE,
        usual=(0.05, 40),
        also=("maximum bearing pressure", "permissible bearing pressure", "pressure is limited to"),
        help="About 0.7 to 1.4 MPa for pumps and motors.",
        group=SIZE,
    )
    viscosity = OptionalQuantity(
        "Viscosity of the oil",
        "Z",
        kinds.VISCOSITY,
        also=("absolute viscosity", "dynamic viscosity", "viscosity", "η"),
        help="Absolute, at the running temperature. 1 Pa·s = 1 kg/(m·s) = 1000 cP.",
    )
    diametral_clearance = OptionalQuantity(
        "Diametral clearance",
        "c",
        LENGTH,
        usual=(0.005, 2),
        also=("clearance", "c_d"),
        help="Twice the radial clearance.",
    )
    clearance_ratio = Quantity(
        "Clearance over diameter",
        "ψ",
        default="0.001",
        limits=(1e-5, 0.1),
        also=("c/d", "clearance ratio", "diametral clearance ratio"),
        hints=("ratio of the diameter to the diametral clearance",),
        help="Used if the clearance is empty.",
        group=FILM,
    )
    friction_coefficient = OptionalQuantity(
        "Coefficient of friction", "μ", usual=(3e-4, 0.1), also=("f",), group=FILM
    )
    friction_method = Choice(
        "Friction by",
        {
            "mckee": "McKee's equation (Khurmi & Gupta)",
            "petroff": "Petroff's equation (light load)",
            "raimondi_boyd": "Raimondi and Boyd's table (Bhandari)",
        },
        cues={
            "mckee": ("McKee",),
            "petroff": ("Petroff", "Petrov", "lightly loaded", "concentric"),
            "raimondi_boyd": ("Raimondi", "Boyd", "minimum oil film thickness", "flow variable"),
        },
        group=FILM,
    )
    leakage_factor = Quantity(
        "End leakage factor",
        "k",
        default="0.002",
        allow="zero",
        usual=(0, 0.01),
        also=("leakage factor", "correction factor for end leakage"),
        when={"friction_method": ("mckee",)},
        group=FILM,
    )
    design_characteristic_number = OptionalQuantity(
        "Advised ZN/p",
        "λ_d",
        usual=(0.5, 150),
        also=("ZN/p", "design value of ZN/p", "operating value of ZN/p"),
        help="From the data book, in Pa·s, rpm and MPa: 28 for pumps and motors.",
        group=FILM,
    )
    sommerfeld_number = Quantity(
        "Sommerfeld number to work at",
        "S_0",
        default="0.2383",
        usual=(0.003, 20),
        also=("Sommerfeld number",),
        help="To find the load or viscosity. Divide Khurmi & Gupta's 14.3 × 10⁶ by 60 × 10⁶.",
        group=FILM,
    )
    minimum_film_thickness = OptionalQuantity(
        "Minimum film thickness",
        "h_0",
        LENGTH,
        usual=(0.001, 0.5),
        also=("minimum oil film thickness", "h_min"),
        help="To find the viscosity or the load.",
        group=FILM,
    )
    heat_transfer_coefficient = OptionalQuantity(
        "Heat dissipation coefficient",
        "C",
        kinds.HEAT_TRANSFER,
        also=("heat transfer coefficient", "energy dissipation coefficient"),
        help="140 to 420 in still air; 490 to 1400 if well ventilated.",
        group=HEAT,
    )
    area_ratio = Quantity(
        "Cooling area over projected area",
        "r_A",
        default="1",
        also=("times the projected area",),
        group=HEAT,
        quiet=True,
    )
    ambient_temperature = OptionalQuantity(
        "Ambient temperature",
        "t_a",
        TEMPERATURE,
        allow="signed",
        also=("room temperature", "atmospheric temperature", "surrounding air"),
        hints=("room at", "air at"),
        group=HEAT,
    )
    oil_temperature = OptionalQuantity(
        "Oil temperature",
        "t_o",
        TEMPERATURE,
        also=("operating temperature", "temperature of the oil film", "running temperature"),
        group=HEAT,
        hints=("oil at",),
    )
    oil_temperature_rise = OptionalQuantity(
        "Allowed rise of the cooling oil",
        "Δt",
        kinds.TEMPERATURE_RISE,
        also=("rise in temperature of the oil", "temperature rise is limited to"),
        group=HEAT,
    )
    specific_heat = Quantity(
        "Specific heat of the oil",
        "c_p",
        kinds.SPECIFIC_HEAT,
        default="1900",
        also=("specific heat",),
        group=HEAT,
    )
    heat_dissipated = OptionalQuantity(
        "Heat dissipated",
        "Q_d",
        kinds.POWER,
        unit="W",
        usual=(1, 1e5),
        also=("capable of dissipating", "can dissipate", "heat dissipating capacity"),
        help="With the speed empty, to find the greatest speed.",
        group=HEAT,
    )


def has_film(given: Given) -> bool:
    """Whether the viscosity is known, or can be found."""
    return any(map(given.states, ("viscosity", "minimum_film_thickness", "sommerfeld_number")))


def question(given: Given) -> str:
    duty = listed(
        stating("is {} in diameter", given.diameter),
        stating("is {} long", given.length),
        stating("has a length of {} times its diameter", given.length_ratio),
        stating("carries {}", given.load),
        stating("works at a pressure of {}", given.bearing_pressure),
        stating("runs at {}", given.speed),
    )
    ratio = given.clearance_ratio if given.states("clearance_ratio") else None
    film = facts(
        stating("the allowable pressure is {}", given.allowable_pressure),
        stating("the oil's viscosity is {}", given.viscosity),
        stating("the diametral clearance is {}", given.diametral_clearance),
        stating("the clearance ratio is {}", ratio),
        stating("the minimum film thickness is {}", given.minimum_film_thickness),
        stating("the coefficient of friction is {}", given.friction_coefficient),
        stating("the advised ZN/p is {}", given.design_characteristic_number),
    )
    heat = facts(
        stating("the oil is at {}", given.oil_temperature),
        stating("the air is at {}", given.ambient_temperature),
        stating("the heat dissipation coefficient is {}", given.heat_transfer_coefficient),
        stating("the bearing can dissipate {}", given.heat_dissipated),
        stating("the cooling oil may warm by {}", given.oil_temperature_rise),
    )
    method = {
        "petroff": "Use Petroff's equation.",
        "raimondi_boyd": "Use Raimondi and Boyd's data.",
    }
    return sentences(
        f"A full journal bearing {duty}.",
        film,
        heat,
        method.get(given.friction_method, ""),
        f"Find {_wanted(given)}.",
    )


def _wanted(given: Given) -> str:
    film = has_film(given)
    rubs = film or bool(given.friction_coefficient)
    tabled = given.friction_method == "raimondi_boyd"
    cooled = bool(given.heat_transfer_coefficient)
    unloaded = not (given.load or given.bearing_pressure or given.friction_method == "petroff")
    asked = {
        "the diameter": not given.diameter,
        "the length": not (given.length or (given.diameter and given.length_ratio)),
        "the safe load": unloaded,
        "the greatest speed": given.heat_dissipated and not given.speed,
        "the viscosity needed": film and not given.viscosity,
        "the coefficient of friction": film and not given.friction_coefficient,
        "the minimum film thickness": tabled and given.viscosity,
        "the oil flow": tabled and film,
        "the film's rise in temperature": tabled and film,
        "the power lost in friction": rubs and given.speed,
        "the friction torque": rubs and not (given.speed or given.heat_dissipated),
        "the cooling needed": cooled and given.oil_temperature,
        "the bearing's temperature": cooled and not given.oil_temperature,
        "the flow of cooling oil": given.oil_temperature_rise,
    }
    return listed(*(text for text, wanted in asked.items() if wanted)) or "the bearing pressure"
