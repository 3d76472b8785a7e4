"""The stresses and strains in the wall of a thin cylinder or sphere."""

from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, pi
from calculators.engine.quantities.kinds import LENGTH, STRESS, VOLUME
from calculators.engine.work import Work


@dataclass(frozen=True)
class Seam:
    """One way in which the shell can burst: its stress is p d / (divisor × t × efficiency)."""

    name: str
    letter: str
    divisor: int
    efficiency: Symbol

    def holding(self, t: Expr) -> Expr:
        plain = self.divisor * t
        return plain if self.efficiency.value == 1 else plain * self.efficiency


@dataclass(frozen=True)
class Shell:
    p: Symbol
    d: Symbol
    # Less any corrosion allowance.
    t: Symbol
    seams: tuple[Seam, ...]

    @property
    def is_sphere(self) -> bool:
        return len(self.seams) == 1


def wall_stresses(work: Work, shell: Shell, allowable: Symbol | None) -> list[Symbol]:
    """The hoop stress and, in a cylinder, the longitudinal one."""
    p, d, t = shell.p, shell.d, shell.t
    why = "The wall across any cut balances the pressure on the area that it encloses."
    with work.step("Stresses in the wall", why=why):
        stresses = [
            work.stress(
                f"{seam.name}_stress",
                seam.letter,
                p * d / seam.holding(t),
                allowable,
                lead=seam.name.capitalize(),
                advice="Use a thicker wall, or lower the pressure.",
            )
            for seam in shell.seams
        ]
    with work.step("Greatest shear", why="It is half the difference of two principal stresses."):
        if not shell.is_sphere:
            label, lead = "Maximum shear stress in the plate's plane", "In the plane of the plate"
            work.result(
                "maximum_shear_stress", "τ_max", p * d / (8 * t), STRESS, label=label, lead=lead
            )
        across = p * d / ((8 if shell.is_sphere else 4) * t)
        work.result(
            "absolute_maximum_shear_stress", "τ_abs", across, STRESS, lead="Across the wall"
        )
    return stresses


def change_in_size(
    work: Work, shell: Shell, stresses: list[Symbol], E: Symbol, mu: Symbol, L: Symbol | None
) -> None:
    p, d, t = shell.p, shell.d, shell.t
    with work.step(
        "Strains", why="Each stress stretches the solid plate and narrows it crosswise."
    ):
        solid = [
            stress
            if seam.efficiency.value == 1
            else work.result(
                f"plate_{seam.name}_stress",
                f"{seam.letter}0",
                p * d / (seam.divisor * t),
                STRESS,
                lead="Away from the joint",
            )
            for seam, stress in zip(shell.seams, stresses, strict=True)
        ]
        sh, sl = solid[0], solid[-1]
        hoop = work.result("hoop_strain", "ε_h", (sh - mu * sl) / E)
        if shell.is_sphere:
            along = work.keep(hoop, "longitudinal_strain")
        else:
            along = work.result("longitudinal_strain", "ε_l", (sl - mu * sh) / E)
        total = 3 * hoop if shell.is_sphere else 2 * hoop + along
        volumetric = work.result("volumetric_strain", "ε_v", total)
    with work.step("Change in dimensions", why="Each is a strain times the original size."):
        work.answer(work.result("change_in_diameter", "δ_d", hoop * d, LENGTH))
        if L is not None:
            work.answer(work.result("change_in_length", "δ_L", along * L, LENGTH))
        volume = pi / 6 * d**3 if shell.is_sphere else L and pi / 4 * d**2 * L
        if volume:
            work.answer(work.result("change_in_volume", "δ_V", volumetric * volume, VOLUME))
