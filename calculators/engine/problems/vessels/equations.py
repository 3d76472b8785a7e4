"""The design equations of a thick cylinder, each a theory of failure applied at the bore."""

from calculators.engine.formula import Expr, Symbol, sqrt

# Each equation's title, and what it rests on.
EQUATIONS = {
    "lame": ("Lamé's equation", "the maximum principal stress, for a brittle material"),
    "clavarino": ("Clavarino's equation", "the maximum strain, for a ductile, closed cylinder"),
    "birnie": ("Birnie's equation", "the maximum strain, for a ductile, open cylinder"),
    "tresca": ("Tresca's equation", "the maximum shear stress, for a ductile material"),
    "barlow": ("Barlow's equation", "the hoop stress on the outer diameter, for oil and gas pipe"),
}


def margin(equation: str, sigma: Symbol, p: Symbol, mu: Symbol) -> Expr:
    """The denominator of the thickness. Unless it is positive, no wall holds the pressure."""
    if equation in ("clavarino", "birnie"):
        return sigma - (1 + mu) * p
    return sigma - 2 * p if equation == "tresca" else sigma - p


def thickness(equation: str, ri: Symbol, sigma: Symbol, p: Symbol, mu: Symbol) -> Expr:
    below = margin(equation, sigma, p, mu)
    if equation == "barlow":
        return p * ri / below
    above = {
        "lame": sigma + p,
        "clavarino": sigma + (1 - 2 * mu) * p,
        "birnie": sigma + (1 - mu) * p,
        "tresca": sigma,
    }[equation]
    return ri * (sqrt(above / below) - 1)


def pressure(equation: str, K: Symbol, sigma: Symbol, po: Symbol, mu: Symbol) -> Expr:
    """The pressure that brings the bore to σ, where the hoop stress is K p − (K + 1) p_o."""
    per_pressure = {
        "lame": K,
        "clavarino": K + mu * (3 - K) / 2,
        "birnie": K + mu,
        "tresca": K + 1,
    }[equation]
    relief = (K + 1) * (1 - mu / 2) * po if equation == "clavarino" else (K + 1) * po
    return (sigma + relief if po.value else sigma) / per_pressure


def equivalent(equation: str, hoop: Symbol, radial: Symbol, along: Symbol, mu: Symbol) -> Expr:
    return {
        "lame": hoop,
        "clavarino": hoop - mu * (radial + along),
        "birnie": hoop - mu * radial,
        "tresca": hoop - radial,
    }[equation]
