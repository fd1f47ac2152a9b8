"""The C/I field as an engineer would write it in numpy. bench/field.js runs this.

Usage: field.py scipy|table DIRECTORY STRIDE
It reads the beams and points in DIRECTORY, computes every STRIDE-th cell, and writes C/I in dB beside them.
Only the sums are timed: not starting Python, reading, placing the points in cells, or writing.
"""

import json
import resource
import sys
import time
from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import factorial, j1, jv

method, directory, stride = sys.argv[1], Path(sys.argv[2]), int(sys.argv[3])
job = json.loads((directory / "job.json").read_text())
lon, lat = np.radians(np.fromfile(directory / "points.f64").reshape(-1, 2).T)


def directions(lon, lat):
    """Unit vectors from the satellite to places on the WGS84 ellipsoid: east, north and down."""
    e2, east = 6.69437999014e-3, lon - np.radians(job["slotDeg"])
    normal = 6378.137 / np.sqrt(1 - e2 * np.sin(lat) ** 2)
    across = normal * np.cos(lat)
    sight = np.stack([across * np.sin(east), normal * (1 - e2) * np.sin(lat), 42164.17 - across * np.cos(east)], 1)
    return sight / np.linalg.norm(sight, axis=1, keepdims=True)


def pattern(sine):
    """A parabolic taper on a pedestal, against the sine of the angle from the axis."""
    n, pedestal = job["rolloff"], 10 ** (-job["edgeTaperDb"] / 20)
    taper = (1 - pedestal) / (n + 1)
    u = np.maximum(np.pi * 70 / job["beamwidthDeg"] * sine, 1e-6)
    tapered = 2 ** (n + 1) * factorial(n + 1) * jv(n + 1, u) / u ** (n + 1)
    return ((pedestal * 2 * j1(u) / u + taper * tapered) / (pedestal + taper)) ** 2


def bessel_gains(cosines):
    return pattern(np.sqrt(np.maximum(0, 1 - cosines**2)))


def table_gains():
    """The nearest entry of a table by chord, with every step done in place."""
    steps_per_chord = 2048 / np.radians(job["beamwidthDeg"])
    chords = (np.arange(int(0.31 * steps_per_chord)) + 0.5) / steps_per_chord
    table = pattern(np.sin(2 * np.arcsin(chords / 2))).astype(np.float32)

    def gains(cosines):
        np.subtract(1 + 1e-15, cosines, out=cosines)
        np.sqrt(cosines, out=cosines)
        cosines *= np.sqrt(2) * steps_per_chord
        return table.take(cosines.astype(np.intp))

    return gains


points = directions(lon, lat)
uv, colors = np.array(job["axes"]), np.array(job["colors"])
axes = np.column_stack([uv, np.sqrt(1 - (uv**2).sum(1))])
serving = cKDTree(uv).query(points[:, :2])[1]
cells = np.split(np.argsort(serving, kind="stable"), np.cumsum(np.bincount(serving, minlength=len(axes)))[:-1])
ci_db = np.full(len(points), np.nan)
pairs = 0

started = time.perf_counter()
gains = bessel_gains if method == "scipy" else table_gains()
for beam in range(0, len(axes), stride):
    others = np.flatnonzero(colors == colors[beam])
    heard = axes[np.concatenate([[beam], others[others != beam]])].T.copy()
    # Blocks that stay in the processor's cache are quicker than whole cells.
    for first in range(0, len(cells[beam]), 128):
        block = cells[beam][first : first + 128]
        power = gains(points[block] @ heard)
        ci_db[block] = 10 * np.log10(power[:, 0] / power[:, 1:].sum(1))
        pairs += power.size
seconds = time.perf_counter() - started

ci_db.tofile(directory / f"{method}.f64")
peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
print(json.dumps({"seconds": seconds, "pairs": pairs, "peakMb": peak_mb}))
