"""The baseline for bench/feeds.js: each beam's horn solved in its own place, and summed afresh for each direction.

python3 feeds.py JOB STRIDE measures every STRIDE-th cell, and prints its C/I and the time scaled to all the cells.
Lengths are in wavelengths. It shares no code with Spotbeam.
"""
import json
import sys
import time

import numpy as np

job = json.load(open(sys.argv[1]))
D = 70 / job["beamwidthDeg"]
F = job["focalRatio"] * D
LOW = job["clearanceRatio"] * D
H = LOW + D / 2
HALF_ANGLE = np.arctan((LOW + D) / (2 * F)) - np.arctan(LOW / (2 * F))

# Gauss-Legendre in radius by equal steps in azimuth.
nodes, weights = np.polynomial.legendre.leggauss(30)
rho, phi = [a.ravel() for a in np.meshgrid((nodes + 1) / 2, np.arange(60) * np.pi / 30)]
AREA = rho * np.tile(weights, 60)
x, y = H + D / 2 * rho * np.cos(phi), D / 2 * rho * np.sin(phi)
SURFACE = np.stack([x, y, (x * x + y * y) / (4 * F)], 1)
NORMALS = np.stack([-x / (2 * F), -y / (2 * F), np.ones_like(x)], 1)
CENTER = np.array([H, 0, H * H / (4 * F)])


def unit(v):
    return v / np.linalg.norm(v, axis=-1, keepdims=True)


def direction(uv):
    uv = np.atleast_2d(uv)
    return np.column_stack([uv, np.sqrt(1 - (uv**2).sum(1))])


boresight = direction(job["boresight"])[0]
east = unit(np.array([boresight[2], 0, -boresight[0]]))
FRAME = np.stack([east, np.cross(boresight, east), boresight])


def best_focus(axis, taper_db):
    feed, root = np.array([0, 0, F]), np.sqrt(AREA * 10 ** (-taper_db * rho**2 / 20))
    for _ in range(6):
        rays = SURFACE - feed
        path = np.linalg.norm(rays, axis=1) - SURFACE @ axis
        terms = np.column_stack([unit(rays), np.ones_like(path)])
        feed = feed + np.linalg.lstsq(terms * root[:, None], path * root, rcond=None)[0][:3]
    return feed


def currents(axis, taper_db):
    feed = best_focus(axis, taper_db)
    aim = unit(CENTER - feed)
    first = unit(np.array([aim[2], 0, -aim[0]]))
    path = np.linalg.norm(SURFACE - feed, axis=1)
    s = (SURFACE - feed) / path[:, None]
    e = first - (s @ first / (1 + s @ aim))[:, None] * (s + aim)
    level = lambda angle: 10 ** (-taper_db / 20 * (angle / HALF_ANGLE) ** 2)
    angles = np.linspace(0, np.pi, 2000)
    power = (level(angles) ** 2 * np.sin(angles)).sum()
    amplitude = AREA * level(np.arccos(np.minimum(1, s @ aim))) / path / np.sqrt(power)
    return np.cross(NORMALS, np.cross(s, e)) * (amplitude * np.exp(-2j * np.pi * path))[:, None]


def gain(current, toward):
    u, v, w = toward.T
    co = np.stack([1 - u * u / (1 + w), -u * v / (1 + w), -u], 1)
    return np.abs(((np.exp(2j * np.pi * (toward @ SURFACE.T)) @ current) * co).sum(1)) ** 2


# 127 places over the hexagon, the centre first. A coarser mesh misses the lowest C/I by more than 0.1 dB.
corners = [np.array([np.cos(a), np.sin(a)]) for a in np.radians(30 + 60 * np.arange(7))]
mesh = [(0, 0)] + [i * a + j * b for a, b in zip(corners, corners[1:]) for i in range(1, 7) for j in range(7 - i)]
MESH = np.array(mesh) * np.radians(job["spacingDeg"]) / np.sqrt(3) / 6

beams = job["beams"]
cells = range(0, len(beams), int(sys.argv[2]))
needed = {other for cell in cells for other in [cell, *beams[cell]["interferers"]]}
start = time.perf_counter()
solved = {i: currents(FRAME @ direction(beams[i]["axis"])[0], beams[i]["taperDb"]) for i in needed}
solving = time.perf_counter() - start
results = []
for cell in cells:
    toward = direction(beams[cell]["axis"] + MESH) @ FRAME.T
    others = sum(gain(solved[other], toward) for other in beams[cell]["interferers"])
    ci = 10 * np.log10(gain(solved[cell], toward) / others)
    results.append({"cell": cell, "centerDb": ci[0], "lowestDb": ci.min()})
measuring = time.perf_counter() - start - solving
print(json.dumps({"ms": 1000 * len(beams) * (solving / len(needed) + measuring / len(cells)), "cells": results}))
