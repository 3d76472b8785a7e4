"""A notched part, with the stress across its critical section."""

from dataclasses import dataclass, field

from calculators.engine.drawing import Axis, Figure, Plot, Point, View, arc_points
from calculators.engine.formula import Symbol
from calculators.engine.problems.stresses.bar_figure import twist_arrow

_SAMPLES = [n / 30 for n in range(31)]


@dataclass
class Notch:
    shape: str
    loading: str
    Kt: Symbol
    # The dimensions that are known, by input name.
    sizes: dict[str, Symbol] = field(default_factory=dict)
    load: Symbol | None = None
    nominal: Symbol | None = None
    peak: Symbol | None = None

    @property
    def has_hole(self) -> bool:
        return self.shape.endswith("hole")


def notch_figure(notch: Notch) -> Figure:
    title = "Part, with the stress across its weakest section"
    view = View(title, height=125)
    (_plate if notch.has_hole else _bar)(view, notch)
    if notch.loading == "axial":
        view.force((1.9, 0), "right", notch.load or notch.nominal or "F", length=22)
        view.force((-1.9, 0), "left", length=22)
    elif notch.loading == "bending":
        view.moment((1.8, 0), notch.load or "M", clockwise=True, side="right", sweep=130, radius=22)
        view.moment((-1.8, 0), side="left", sweep=130, radius=22)
    else:
        twist_arrow(view, 1.3, 0.75, notch.load or "T")
    if thickness := notch.sizes.get("thickness"):
        view.note((-1.3, -0.7), f"Thickness t = {thickness}", 270)
    caption = (
        "The stress peaks at the edge. Dimensions in mm; the curve up to the peak is a sketch."
    )
    if notch.loading == "torsion":
        caption += " The shear is plotted sideways: it acts round the axis."
    return Figure(caption, view, _stress_plot(notch))


def _shares(notch: Notch) -> list[float]:
    """Stress over nominal stress, from the point farthest from the notch to its edge."""
    Kt = max(notch.Kt.value, 1)
    power = 2 * Kt + 1
    # The mean over a net section is the nominal stress; far from an ellipse, so is the stress.
    base = 1 if notch.shape == "elliptical_hole" else (power + 1 - Kt) / power
    shares = [base + (Kt - base) * u**power for u in _SAMPLES]
    if notch.loading == "axial":
        return shares
    return [u * share for u, share in zip(_SAMPLES, shares, strict=True)]


def _profile(view: View, notch: Notch, far: float, edge: float, sign: float = 1) -> Point:
    """Draws the stress between these two heights, and returns its peak."""
    shares = _shares(notch)
    scale = sign * 1.1 / shares[-1]
    curve = [(s * scale, far + (edge - far) * u) for u, s in zip(_SAMPLES, shares, strict=True)]
    view.polygon([(0, far), *curve, (0, edge)], fill="light", pen="thin")
    for x, y in curve[6::8]:
        if abs(x) > 0.15:
            view.vector((0, y), (x, y), pen="thin")
    return curve[-1]


def _plate(view: View, notch: Notch) -> None:
    width = notch.sizes.get("width")
    across = notch.sizes.get("hole_diameter") or notch.sizes.get("hole_width")
    along = notch.sizes.get("hole_length")
    a = min(max(across.value / width.value, 0.08), 0.9) if across and width else 0.3
    b = min(max(a * along.value / across.value, 0.03), 1.2) if across and along else a
    view.rect(-1.9, -1, 1.9, 1)
    peak = _profile(view, notch, 1, a)
    _profile(view, notch, -1, -a)
    view.polygon([(b * x, a * y) for x, y in arc_points((0, 0), 1)])
    view.centre_line((-1.9, 0), (1.9, 0))
    view.label(peak, _peak_symbol(notch), 20)
    if width:
        view.vertical((-1.9, -1), (-1.9, 1), width, "left")
    if across:
        offset = 16 + 45 * b
        view.aligned((0, -a), (0, a), across, offset=offset, diameter=along is None)
    if along:
        view.horizontal((-b, 0), (b, 0), along, "above")


def _bar(view: View, notch: Notch) -> None:
    neck, r, is_round = 0.7, 0.2, notch.shape == "round_bar"
    top = [(-1.9, 1.0), (-r, 1.0), *arc_points((0, neck + r), r, 180, 360), (r, 1.0), (1.9, 1.0)]
    view.polygon([*top, *((x, -y) for x, y in reversed(top))])
    if is_round:
        with view.mirrored(x=0):
            view.line((r, -1), (r, 1), pen="thin")
    peak = _profile(view, notch, 0, neck)
    _profile(view, notch, 0, -neck, 1 if notch.loading == "axial" else -1)
    view.centre_line((-1.9, 0), (1.9, 0))
    view.note(peak, _peak_symbol(notch), 110)
    if size := notch.sizes.get("diameter" if is_round else "width"):
        view.vertical((0, -neck), (0, neck), size, "left", diameter=is_round)


def _peak_symbol(notch: Notch) -> str:
    return notch.peak.symbol if notch.peak else "Peak"


def _stress_plot(notch: Notch) -> Plot:
    unit = notch.nominal.value if notch.nominal else 1
    across = "From the hole to the side" if notch.has_hole else "From the notch to the axis"
    up = Axis("Stress", "MPa") if notch.nominal else Axis("Stress over nominal stress")
    plot = Plot("Stress across the section", Axis(across, "%"), up, height=140)
    curve = [(100 * (1 - u), unit * s) for u, s in zip(_SAMPLES, _shares(notch), strict=True)]
    plot.area([(100, 0), *curve, (0, 0)])
    plot.curve(curve)
    peak = f"{notch.peak.symbol} = {notch.peak}\n" if notch.peak else ""
    plot.point(curve[-1], f"{peak}K_t = {notch.Kt}", -15)
    nominal = f"Nominal {notch.nominal.symbol} = {notch.nominal}" if notch.nominal else "Nominal"
    if notch.loading == "axial":
        plot.curve([(0, unit), (100, unit)], nominal, pen="dashed")
    else:
        plot.line((0, unit), (100, 0), pen="dashed")
        plot.point((0, unit), nominal, 0, fill="white")
    return plot
