import { type Direction, normalizeDirection } from "../../base/direction.js";
import { type AntennaSettings, getDiameterInWavelengths } from "../settings.js";

/** The axes of a reflector in the satellite frame. The reflector is offset toward `east`. */
export interface ReflectorFrame {
  readonly east: Direction;
  readonly north: Direction;
  readonly boresight: Direction;
}

export function createReflectorFrame(boresight: Direction): ReflectorFrame {
  const { u, v, w } = boresight;
  const east = normalizeDirection(w, 0, -u);
  return { east, north: { u: v * east.w, v: w * east.u - u * east.w, w: -v * east.u }, boresight };
}

/** Converts a direction from the satellite frame to the reflector frame. */
export function toReflectorFrame(
  { east, north, boresight }: ReflectorFrame,
  { u, v, w }: Direction,
): Direction {
  const projectOnAxis = (axis: Direction) => axis.u * u + axis.v * v + axis.w * w;
  return { u: projectOnAxis(east), v: projectOnAxis(north), w: projectOnAxis(boresight) };
}

/**
 * An offset paraboloid z = (x² + y²) / 4F and its feed. Lengths are in wavelengths, and the aperture is a disc
 * centred on (`centerOffset`, 0). Angles are measured at the focus, from the direction of the vertex.
 */
export interface OffsetReflector {
  readonly diameter: number;
  readonly focalLength: number;
  /** The distances from the paraboloid axis to the lower rim (h) and to the aperture centre (H). */
  readonly clearance: number;
  readonly centerOffset: number;
  /** ψS and ψB: half the angle that the reflector subtends, and its bisector. */
  readonly halfAngleRad: number;
  readonly bisectorRad: number;
  readonly lowerRimRad: number;
  readonly upperRimRad: number;
  /** ψf: the feed points at the surface point that projects onto the aperture centre. */
  readonly feedAngleRad: number;
  /** The feed's attenuation at ψS from its axis, relative to its peak. */
  readonly feedTaperDb: number;
}

/**
 * Computes the reflector geometry (Cornejo 2018, eqs. 2 to 9). The paper's arctangents for ψS and ψB are replaced by
 * equivalent sums that are also valid beyond 90°.
 */
export function createOffsetReflector(settings: AntennaSettings): OffsetReflector {
  const diameter = getDiameterInWavelengths(settings);
  const focalLength = settings.focalRatio * diameter;
  const clearance = settings.clearanceRatio * diameter;
  const centerOffset = clearance + diameter / 2;
  const computeFocalAngle = (x: number) => 2 * Math.atan(x / (2 * focalLength));
  const lowerRimRad = computeFocalAngle(clearance);
  const upperRimRad = computeFocalAngle(clearance + diameter);
  return {
    diameter,
    focalLength,
    clearance,
    centerOffset,
    halfAngleRad: (upperRimRad - lowerRimRad) / 2,
    bisectorRad: (upperRimRad + lowerRimRad) / 2,
    lowerRimRad,
    upperRimRad,
    feedAngleRad: computeFocalAngle(centerOffset),
    feedTaperDb: settings.edgeTaperDb,
  };
}

/** Returns the height of the paraboloid above its vertex at (`x`, `y`). */
export function computeSurfaceHeight({ focalLength }: OffsetReflector, x: number, y: number): number {
  return (x * x + y * y) / (4 * focalLength);
}

/** Returns the attenuation of a Gaussian feed at `offAxisRad`, relative to its peak. */
export function computeFeedLevelDb(
  { feedTaperDb, halfAngleRad }: OffsetReflector,
  offAxisRad: number,
): number {
  return feedTaperDb * (offAxisRad / halfAngleRad) ** 2;
}
