/** A unit vector in the satellite frame: u east, v north, w toward the Earth's centre. */
export interface Direction {
  readonly u: number;
  readonly v: number;
  readonly w: number;
}

export function createDirection(u: number, v: number): Direction {
  return { u, v, w: Math.sqrt(1 - u * u - v * v) };
}

export function normalizeDirection(x: number, y: number, z: number): Direction {
  const length = Math.sqrt(x * x + y * y + z * z);
  return { u: x / length, v: y / length, w: z / length };
}

/**
 * Returns the Euclidean distance between the unit vectors `a` and `b`, 2 sin(θ/2). Unlike `acos`, it is accurate at
 * small angles.
 */
export function computeChord(a: Direction, b: Direction): number {
  return Math.sqrt((a.u - b.u) ** 2 + (a.v - b.v) ** 2 + (a.w - b.w) ** 2);
}

export function chordToAngleRad(chord: number): number {
  return 2 * Math.asin(chord / 2);
}

export function angleToChord(angleRad: number): number {
  return 2 * Math.sin(angleRad / 2);
}

/** Returns `count` evenly spaced directions at `halfAngleRad` from `axis`, counter-clockwise in (u, v). */
export function sampleCone(axis: Direction, halfAngleRad: number, count: number): Direction[] {
  const east = normalizeDirection(axis.w, 0, -axis.u);
  const north = { u: axis.v * east.w, v: axis.w * east.u - axis.u * east.w, w: -axis.v * east.u };
  const axialComponent = Math.cos(halfAngleRad);
  return Array.from({ length: count }, (_, step) => {
    const x = Math.sin(halfAngleRad) * Math.cos((2 * Math.PI * step) / count);
    const y = Math.sin(halfAngleRad) * Math.sin((2 * Math.PI * step) / count);
    return {
      u: axialComponent * axis.u + x * east.u + y * north.u,
      v: axialComponent * axis.v + y * north.v,
      w: axialComponent * axis.w + x * east.w + y * north.w,
    };
  });
}
