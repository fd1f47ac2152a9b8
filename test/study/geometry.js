// Reference geometry for the study tests. It shares no code with the engine.
import { bbox, booleanPointInPolygon } from "@turf/turf";

const [SEMI_MAJOR_AXIS_KM, SEMI_MINOR_AXIS_KM, ORBIT_RADIUS_KM] = [6378.137, 6356.752314245, 42164.17];
export const RAD_PER_DEG = Math.PI / 180;

const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);
export const subtractVectors = (a, b) => a.map((x, i) => x - b[i]);
export const computeAngleDeg = (a, b) =>
  Math.acos(Math.min(1, dot(a, b) / Math.hypot(...a) / Math.hypot(...b))) / RAD_PER_DEG;

/** Returns the Earth-fixed position of the satellite at `slotDeg`, in km. */
export const computeSatellitePosition = (slotDeg) => [
  ORBIT_RADIUS_KM * Math.cos(slotDeg * RAD_PER_DEG),
  ORBIT_RADIUS_KM * Math.sin(slotDeg * RAD_PER_DEG),
  0,
];

export function computeGroundPosition(lon, lat) {
  const reduced = Math.atan((SEMI_MINOR_AXIS_KM / SEMI_MAJOR_AXIS_KM) * Math.tan(lat * RAD_PER_DEG));
  return [
    SEMI_MAJOR_AXIS_KM * Math.cos(reduced) * Math.cos(lon * RAD_PER_DEG),
    SEMI_MAJOR_AXIS_KM * Math.cos(reduced) * Math.sin(lon * RAD_PER_DEG),
    SEMI_MINOR_AXIS_KM * Math.sin(reduced),
  ];
}

/** Converts direction cosines (`u`, `v`) at `slotDeg` to an Earth-fixed direction. */
export function computeRayDirection(slotDeg, [u, v]) {
  const [w, cos, sin] = [
    Math.sqrt(1 - u * u - v * v),
    Math.cos(slotDeg * RAD_PER_DEG),
    Math.sin(slotDeg * RAD_PER_DEG),
  ];
  return [-w * cos - u * sin, -w * sin + u * cos, v];
}

function intersectEllipsoid(slotDeg, axis) {
  const [from, ray] = [computeSatellitePosition(slotDeg), computeRayDirection(slotDeg, axis)];
  const [p, d] = [from, ray].map(([x, y, z]) => [
    x / SEMI_MAJOR_AXIS_KM,
    y / SEMI_MAJOR_AXIS_KM,
    z / SEMI_MINOR_AXIS_KM,
  ]);
  const range = (-dot(p, d) - Math.sqrt(dot(p, d) ** 2 - dot(d, d) * (dot(p, p) - 1))) / dot(d, d);
  const [x, y, z] = from.map((start, i) => start + range * ray[i]);
  return [
    Math.atan2(y, x) / RAD_PER_DEG,
    Math.atan(
      (z * SEMI_MAJOR_AXIS_KM * SEMI_MAJOR_AXIS_KM) /
        (SEMI_MINOR_AXIS_KM * SEMI_MINOR_AXIS_KM * Math.hypot(x, y)),
    ) / RAD_PER_DEG,
  ];
}

/**
 * Returns the outline of the 7 or 19 cells around `center` (u, v) on a lattice of 0.32° beams, rotated by `turnDeg`
 * and scaled by `shrink`.
 */
export function createCellClusterPolygon({ rings, slotDeg, center, turnDeg, shrink }) {
  const spacing = 0.32 * RAD_PER_DEG * (Math.sqrt(3) / 2);
  const corners = new Map();
  for (let q = -rings; q <= rings; q++) {
    for (let r = Math.max(-rings, -q - rings); r <= Math.min(rings, rings - q); r++) {
      for (let corner = 30; corner < 360; corner += 60) {
        const x = q + r / 2 + Math.cos(corner * RAD_PER_DEG) / Math.sqrt(3);
        const y = (r * Math.sqrt(3)) / 2 + Math.sin(corner * RAD_PER_DEG) / Math.sqrt(3);
        const key = `${Math.round(x * 100)} ${Math.round(y * 100)}`;
        corners.set(key, { x, y, cells: (corners.get(key)?.cells ?? 0) + 1 });
      }
    }
  }
  const rim = [...corners.values()]
    .filter(({ cells }) => cells < 3)
    .sort((a, b) => Math.atan2(a.y, a.x) - Math.atan2(b.y, b.x));
  const [cos, sin] = [Math.cos, Math.sin].map(
    (applyTrig) => applyTrig(turnDeg * RAD_PER_DEG) * spacing * shrink,
  );
  const ring = rim.flatMap((from, i) =>
    Array.from({ length: 8 }, (_, step) => {
      const to = rim[(i + 1) % rim.length];
      const [x, y] = ["x", "y"].map((axis) => from[axis] + ((to[axis] - from[axis]) * step) / 8);
      return intersectEllipsoid(slotDeg, [center[0] + x * cos - y * sin, center[1] + x * sin + y * cos]);
    }),
  );
  return { type: "Polygon", coordinates: [[...ring, ring[0]]] };
}

/** Returns the vertices of `polygons`, and a grid of interior points at `stepDeg`. */
export function samplePolygons(polygons, stepDeg) {
  return polygons.flatMap((coordinates) => {
    const polygon = { type: "Polygon", coordinates };
    const [west, south, east, north] = bbox(polygon);
    const points = [...coordinates[0]];
    for (let lon = west; lon < east; lon += stepDeg)
      for (let lat = south; lat < north; lat += stepDeg)
        if (booleanPointInPolygon([lon, lat], polygon)) points.push([lon, lat]);
    return points;
  });
}

/**
 * Returns the `points` that are not inside the half-power circle of any beam whose satellite is at 10° elevation or
 * more.
 */
export function findUncoveredPoints(plans, points) {
  const satellites = plans.map(({ summary: { slotDeg, beamwidthDeg }, beams }) => ({
    position: computeSatellitePosition(slotDeg),
    // Toward the limb, a step in (u, v) corresponds to an angle up to 1.2 % larger.
    minCosine: Math.cos((beamwidthDeg / 2) * 1.012 * RAD_PER_DEG),
    axes: beams.map(({ axis }) => computeRayDirection(slotDeg, axis)),
  }));
  return points.filter(([lon, lat]) => {
    const groundPosition = computeGroundPosition(lon, lat);
    const up = [
      groundPosition[0],
      groundPosition[1],
      (groundPosition[2] * SEMI_MAJOR_AXIS_KM * SEMI_MAJOR_AXIS_KM) /
        (SEMI_MINOR_AXIS_KM * SEMI_MINOR_AXIS_KM),
    ];
    return !satellites.some(({ position, minCosine, axes }) => {
      const [x, y, z] = subtractVectors(groundPosition, position);
      const minProjection = minCosine * Math.hypot(x, y, z);
      return (
        computeAngleDeg(up, [-x, -y, -z]) <= 80 &&
        axes.some((axis) => axis[0] * x + axis[1] * y + axis[2] * z >= minProjection)
      );
    });
  });
}
