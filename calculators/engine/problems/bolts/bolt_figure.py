"""A bolt through its plates, its thread enlarged, and the bolt of uniform strength."""

from calculators.engine.drawing import Figure, View, break_points
from calculators.engine.formula import Symbol
from calculators.engine.problems.bolts.sizing import Bolt
from calculators.engine.problems.bolts.threads import thread_of

# The views are drawn for a bolt of unit diameter.
_TEETH = 5


def size_label(bolt: Bolt | None) -> str:
    if bolt is None:
        return "Bolt"
    thread = thread_of(bolt.d.value)
    return f"Bolt d = {thread.name if thread else bolt.d}"


def bolt_figure(
    bolt: Bolt | None,
    *,
    tension: Symbol | None,
    shear: Symbol | None,
    planes: int,
    t: Symbol | None,
    h: Symbol | None,
) -> Figure:
    view = View("Section")
    plate = min(max(t.value / bolt.d.value, 0.3), 2) if t and bolt else 0.9
    nut = min(max(h.value / bolt.d.value, 0.3), 2) if h and bolt else 0.8
    grip = plate * (planes + 1)
    for layer in range(planes + 1):
        low, high, side = layer * plate, (layer + 1) * plate, 1 if layer % 2 else -1
        far, near = (3 if shear else 2) * side, -(1.5 if shear else 2) * side
        outline = [(near, high), (near, low), *break_points((far, low), (far, high))]
        view.polygon(outline, fill="hatch" if layer % 2 else "backhatch")
        if shear:
            label = shear if layer == 1 else f"{shear.symbol}/2" if planes == 2 else shear.symbol
            view.force((far, (low + high) / 2), 90 - 90 * side, label, length=22)
    tip = grip + nut + 0.5
    view.rect(-0.56, 0, 0.56, grip)
    view.rod((0, 0), (0, tip), 1)
    view.thread((0, grip - 0.3 * plate), (0, tip), 1)
    view.nut((0, 0), "down", 1, height=0.7)
    view.nut((0, grip), "up", 1, height=nut)
    view.centre_line((0, -0.7), (0, tip))
    if tension:
        view.force((0, tip), "up", tension, length=24)
        view.force((0, -0.7), "down", tension.symbol, length=24)
    if t:
        view.vertical((2.4, plate), (2.4, 2 * plate), t, "inside")
    if h:
        view.vertical((-0.9, grip), (-0.9, grip + nut), h, "left")
    view.note((0.85, -0.35), size_label(bolt), -20)
    caption = "The bolt and its plates; a load shown is that on the whole joint. Dimensions in mm."
    return Figure(caption, view, *([thread_view(bolt)] if bolt else []))


def thread_view(bolt: Bolt) -> View:
    view = View("Thread, enlarged", height=110)
    core = min(bolt.dc.value / bolt.d.value, 0.95) / 2
    pitch = 1.63 * (0.5 - core)
    count = max(_TEETH, round(1.2 / pitch))
    steps = range(2 * count + 1)
    top = [(i * pitch / 2, 0.5 if i % 2 else core) for i in steps]
    bottom = [(i * pitch / 2, -core if i % 2 else -0.5) for i in steps]
    end = count * pitch
    view.polygon([*top, *reversed(bottom)])
    for crest, opposite in zip(top[1::2], bottom[2::2], strict=False):
        view.line(crest, opposite, pen="thin")
    view.centre_line((0, 0), (end, 0))
    view.vertical((pitch / 2, 0.5), (0, -0.5), bolt.d, "left", diameter=True)
    view.vertical((end, core), (end - pitch / 2, -core), bolt.dc, diameter=True)
    if bolt.pitch:
        view.horizontal(top[3], top[5], bolt.pitch, "above")
    return view


def uniform_strength_figure(bolt: Bolt, hole: Symbol) -> Figure:
    view, bore = View("Section"), min(hole.value / bolt.d.value, 0.9) / 2
    core = bolt.dc.value / bolt.d.value / 2
    half = [(-0.7, bore), (-0.7, 0.85), (0, 0.85), (0, 0.5), (4, 0.5), (4, 0)]
    half += [(2.5 + 0.6 * bore, 0), (2.5, bore)]
    view.polygon([*half[:5], *((x, -y) for x, y in reversed(half[:5]))], fill="hatch")
    view.polygon([(-0.7, bore), (2.5, bore), half[6], (2.5, -bore), (-0.7, -bore)])
    with view.mirrored(y=0):
        view.line((2.7, 0.5), (2.7, core), (4, core), pen="thin")
    view.centre_line((-0.7, 0), (4, 0))
    view.vertical((-0.7, -bore), (-0.7, bore), hole, "left", diameter=True)
    view.vertical((4, -core), (4, core), bolt.dc, diameter=True)
    view.vertical((4, -0.5), (4, 0.5), bolt.d, diameter=True)
    return Figure("Bolt of uniform strength, drilled as far as its thread. Dimensions in mm.", view)
