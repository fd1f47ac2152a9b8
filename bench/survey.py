"""The cell survey of a phased array as an engineer would write it in numpy. bench/survey.js runs this.

Usage: survey.py JOB.json nearest|bilinear
In each cell it sums every co-channel beam at 48 samples, at 16 pointing offsets of each, and along the edge of the
cell grown by the pointing error. Only those sums are timed: not starting Python, or tabulating the array factor.
The nearest table entry is fastest, and biases a minimum by tenths of a dB. Bilinear lookup is as accurate as Spotbeam.
"""

import json
import sys
import time
from pathlib import Path

import numpy as np

job = json.loads(Path(sys.argv[1]).read_text())
axes, colors = np.array(job["axes"]), np.array(job["colors"])
diameter, pitch = 70 / job["beamwidthDeg"], job["pitch"]
row_pitch = pitch * np.sqrt(3) / 2
periods = np.array([2 / pitch, 1 / row_pitch])
is_bilinear = sys.argv[2] == "bilinear"
# The nearest entry is then within about 0.1 dB on the slope of a main lobe. Interpolation allows a smaller table.
steps_per_unit = (24 if is_bilinear else 64) * diameter


def tabulate_array_power():
    """Returns the squared array factor over a quarter period, with one row per u."""
    xs = np.arange(-int(diameter / pitch), int(diameter / pitch) + 1)
    ys = np.arange(-int(diameter / 2 / row_pitch), int(diameter / 2 / row_pitch) + 1)
    parabola = 1 - 4 * ((xs[:, None] * pitch / 2) ** 2 + (ys * row_pitch) ** 2) / diameter**2
    pedestal = 10 ** (-job["edgeTaperDb"] / 20)
    is_element = ((xs[:, None] + ys) % 2 == 0) & (parabola >= 0)
    weights = is_element * (pedestal + (1 - pedestal) * np.maximum(parabola, 0) ** job["rolloff"])
    us, vs = ((np.arange(int(period / 2 * steps_per_unit) + 3) + (0 if is_bilinear else 0.5)) / steps_per_unit for period in periods)
    voltage = np.cos(np.pi * pitch * np.outer(us, xs)) @ weights @ np.cos(2 * np.pi * row_pitch * np.outer(ys, vs))
    return ((voltage / weights.sum()) ** 2).astype(np.float32)


def compute_table_positions(points, beams, axis):
    """Returns the fractional table index along `axis` for each pair of point and beam, folded into half a period."""
    offsets = np.abs(np.subtract.outer(points[:, axis], beams[:, axis]))
    np.minimum(offsets, np.float32(periods[axis] * steps_per_unit) - offsets, out=offsets)
    return np.abs(offsets, out=offsets)


def look_up_power(points, beams):
    """Returns the power of each of `beams` at each of `points`."""
    x, y = (compute_table_positions(points, beams, axis) for axis in (0, 1))
    indices = x.astype(np.int32) * table.shape[1] + y.astype(np.int32)
    if not is_bilinear:
        return table.take(indices)
    x -= np.floor(x)
    y -= np.floor(y)
    # One gather returns a table cell's value, its two slopes and its twist.
    terms = bilinear_terms.take(indices, axis=0)
    return terms[..., 0] + x * terms[..., 1] + y * (terms[..., 2] + x * terms[..., 3])


def create_cell_offsets():
    """Returns the positions to evaluate relative to a beam's axis, as complex numbers u + iv."""
    differences = np.subtract.outer(axes @ [1, 1j], axes @ [1, 1j])
    differences = differences[differences != 0]
    step = differences[np.abs(differences).argmin()]
    corners = step / np.sqrt(3) * np.exp(1j * np.radians(30 + 60 * np.arange(6)))
    shifts = np.radians(job["pointingErrorDeg"]) * np.exp(2j * np.pi * np.arange(16) / 16)
    spiral = np.arange(48) + 0.5
    samples = abs(step) / 2 * np.sqrt(spiral / 48) * np.exp(2.4j * spiral)
    middles = (corners + np.roll(corners, 1)) / 2
    sides = middles[:, None] + np.outer(corners - middles, np.linspace(-1, 1, 9))
    edge = sides + (abs(shifts[0]) * middles / np.abs(middles))[:, None]
    return np.concatenate([samples, np.add.outer(samples, shifts).ravel(), edge.ravel(), np.add.outer(corners, shifts).ravel()])


table, offsets = tabulate_array_power(), create_cell_offsets()
if is_bilinear:
    slopes = np.roll(table, -1, 0) - table
    bilinear_terms = np.stack([table, slopes, np.roll(table, -1, 1) - table, np.roll(slopes, -1, 1) - slopes], -1).reshape(-1, 4)
offsets = (np.column_stack([offsets.real, offsets.imag]) * steps_per_unit).astype(np.float32)
scaled_axes = (axes * steps_per_unit).astype(np.float32)
worst_db = []

started = time.perf_counter()
for beam in range(len(axes)):
    others = np.flatnonzero(colors == colors[beam])
    beams = scaled_axes[np.concatenate([[beam], others[others != beam]])]
    ratios = []
    # Blocks that stay in the processor's cache are faster than whole cells.
    for first in range(0, len(offsets), 256):
        points = scaled_axes[beam] + offsets[first : first + 256]
        # The element pattern is common to all beams, so it cancels in C/I.
        power = look_up_power(points, beams)
        ratios.append(power[:, 0] / power[:, 1:].sum(1))
    worst_db.append(float(10 * np.log10(np.concatenate(ratios).min())))
print(json.dumps({"ms": 1000 * (time.perf_counter() - started), "worstDb": worst_db}))
