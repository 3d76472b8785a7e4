"""The five theories of failure, each as the simple tension that a stress state is equal to."""

from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, greatest, least, sqrt


@dataclass(frozen=True)
class Theory:
    key: str
    author: str
    measure: str
    subscript: str

    @property
    def title(self) -> str:
        return f"{self.measure.capitalize()} theory ({self.author})"


THEORIES = (
    Theory("rankine", "Rankine", "maximum principal stress", "R"),
    Theory("tresca", "Tresca", "maximum shear stress", "T"),
    Theory("saint_venant", "St Venant", "maximum principal strain", "SV"),
    Theory("haigh", "Haigh", "maximum strain energy", "H"),
    Theory("von_mises", "von Mises", "distortion energy", "VM"),
)


def in_plane_stress(key: str, s1: Symbol, s2: Symbol, mu: Symbol) -> Expr:
    """The equivalent stress when the third principal stress is zero."""
    return {
        "rankine": greatest(abs(s1), abs(s2)),
        "tresca": greatest(s1 - s2, abs(s1), abs(s2)),
        "saint_venant": greatest(abs(s1 - mu * s2), abs(s2 - mu * s1)),
        "haigh": sqrt(s1**2 + s2**2 - 2 * mu * s1 * s2),
        "von_mises": sqrt(s1**2 + s2**2 - s1 * s2),
    }[key]


def in_triaxial_stress(key: str, s1: Symbol, s2: Symbol, s3: Symbol, mu: Symbol) -> Expr:
    """The equivalent stress of three principal stresses, in any order."""
    turns = ((s1, s2, s3), (s2, s3, s1), (s3, s1, s2))
    return {
        "rankine": greatest(abs(s1), abs(s2), abs(s3)),
        "tresca": greatest(s1, s2, s3) - least(s1, s2, s3),
        "saint_venant": greatest(*(abs(a - mu * (b + c)) for a, b, c in turns)),
        "haigh": sqrt(s1**2 + s2**2 + s3**2 - 2 * mu * (s1 * s2 + s2 * s3 + s3 * s1)),
        "von_mises": sqrt(((s1 - s2) ** 2 + (s2 - s3) ** 2 + (s3 - s1) ** 2) / 2),
    }[key]


def in_bar(key: str, sigma: Expr, tau: Expr, mu: Symbol) -> Expr:
    """The equivalent stress of one normal stress (its magnitude) with shear."""
    root = sqrt(sigma**2 + 4 * tau**2)
    return {
        "rankine": (sigma + root) / 2,
        "tresca": root,
        "saint_venant": ((1 - mu) * sigma + (1 + mu) * root) / 2,
        "haigh": sqrt(sigma**2 + 2 * (1 + mu) * tau**2),
        "von_mises": sqrt(sigma**2 + 3 * tau**2),
    }[key]


def shear_at_limit(key: str, sigma: Expr, limit: Symbol, mu: Symbol) -> Expr:
    """`in_bar` turned round: the shear that brings the equivalent stress up to the limit."""
    return {
        "rankine": sqrt(limit * (limit - sigma)),
        "tresca": sqrt(limit**2 - sigma**2) / 2,
        "saint_venant": sqrt((limit - sigma) * (limit + mu * sigma)) / (1 + mu),
        "haigh": sqrt((limit**2 - sigma**2) / (2 * (1 + mu))),
        "von_mises": sqrt((limit**2 - sigma**2) / 3),
    }[key]
