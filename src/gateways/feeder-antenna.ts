import { type Antenna, buildAntenna } from "../antenna/antenna.js";
import { getScanModel } from "../antenna/reflector/scan-loss.js";
import { memoize } from "../base/cache.js";
import { createDirection, type Direction } from "../base/direction.js";
import { fromDb, radians } from "../base/units.js";
import { listPositions, type ServiceArea } from "../geo/area/service-area.js";
import { computeLineOfSight } from "../geo/orbit/line-of-sight.js";
import type { Scenario } from "../scenario/schema.js";
import type { AntennaSummary } from "../system/antennas/types.js";
import { toBeamShape } from "../system/beam-models.js";
import { FULL_FRAME } from "../system/carriers.js";
import {
  type BeamShape,
  computeBoresight,
  createIdealBeamFactory,
  EARTH_CHORD,
} from "../system/ideal-beams.js";
import type { BeamGain, Transmitter } from "../system/types.js";

/** Properties that the feeder antenna inherits from a physical user antenna: the model and the zone count. */
export type UserAntenna = Pick<AntennaSummary, "model"> & { readonly zones: { readonly length: number } };

/** The satellite's feeder antenna. */
export interface FeederAntenna {
  readonly antenna: Antenna;
  /** Estimates a beam's gain and width inexpensively, for ranking many candidate sites. */
  estimateBeam(axis: Direction): Omit<BeamShape, "pattern">;
  /** Creates the beams toward `axes` with the scenario's antenna model. */
  createBeams(axes: readonly Direction[]): BeamShape[];
}

/** Returns the directions of the points of `area` above `minElevationDeg`, or nadir if there are none. */
function listVisibleDirections(area: ServiceArea, slotDeg: number, minElevationDeg: number): Direction[] {
  const directions = listPositions(area.parts)
    .map(([lon, lat]) => computeLineOfSight(slotDeg, lon, lat))
    .filter(({ sinElevation }) => sinElevation >= Math.sin(radians(minElevationDeg)));
  return directions.length === 0 ? [createDirection(0, 0)] : directions;
}

/**
 * Builds a feeder antenna with the user antenna's model, shape and taper, and the band, size, roll-off and XPD of
 * `scenario.gateways`. `userAntenna` is undefined for the ideal model.
 */
export async function buildFeederAntenna(
  scenario: Scenario,
  area: ServiceArea,
  slotDeg: number,
  userAntenna: UserAntenna | undefined,
): Promise<FeederAntenna> {
  const { frequencyGhz, beamwidthDeg, rolloff, xpdDb } = scenario.gateways;
  const overrides = {
    pattern: "pedestal",
    diameterM: undefined,
    frequencyGhz,
    beamwidthDeg,
    rolloff,
    xpdDb,
  } as const;
  const settings = { ...scenario.antenna, ...overrides };
  const design = { model: userAntenna?.model ?? "ideal", zones: userAntenna?.zones.length ?? 1 };
  return memoizedFeederAntenna(settings, design, area, slotDeg, scenario.satellite.minElevationDeg);
}

/** Returns a function that weakens and widens an ideal beam as a reflector aimed at the center of `directions` would. */
function createScanLossEstimator(settings: Scenario["antenna"], directions: readonly Direction[]) {
  const computeScan = getScanModel(settings);
  const [u, v] = computeBoresight(directions);
  return (beam: BeamShape): BeamShape => {
    const { lossDb, widening } = computeScan(beam.axis.u - u, beam.axis.v - v);
    return { ...beam, peakGain: beam.peakGain / fromDb(lossDb), scanLossDb: lossDb, widening };
  };
}

const memoizedFeederAntenna = memoize(4, createFeederAntenna);

async function createFeederAntenna(
  settings: Scenario["antenna"] & { beamwidthDeg: number },
  { model, zones }: { model: UserAntenna["model"]; zones: number },
  area: ServiceArea,
  slotDeg: number,
  minElevationDeg: number,
): Promise<FeederAntenna> {
  const { beamwidthDeg } = settings;
  const directions = model === "ideal" ? [] : listVisibleDirections(area, slotDeg, minElevationDeg);
  const applyScanLoss =
    model === "feeds" ? createScanLossEstimator(settings, directions) : (beam: BeamShape) => beam;
  // Only the ideal model evaluates these patterns off their axes.
  const createShape = await createIdealBeamFactory(
    settings,
    [beamwidthDeg],
    model === "ideal" ? EARTH_CHORD : 0,
  );
  const estimateBeam = (axis: Direction) => applyScanLoss(createShape(axis, beamwidthDeg));
  const antenna = await buildAntenna(settings);
  if (model === "ideal") return { antenna, estimateBeam, createBeams: (axes) => axes.map(estimateBeam) };
  const { createFeederBeamSynthesizer } = await import("./feeder-beams.js");
  const synthesizeBeams = createFeederBeamSynthesizer(settings, { model, zones }, directions);
  return {
    antenna,
    estimateBeam,
    createBeams: (axes) => synthesizeBeams(axes).map((beam, i) => toBeamShape(beam, axes[i], beamwidthDeg)),
  };
}

/**
 * Converts feeder `beams` to a `Transmitter`. Each beam uses all of `bandwidthMhz` in both polarizations, at equal
 * power.
 */
export function createFeederTransmitter(
  slotDeg: number,
  beams: readonly BeamGain[],
  bandwidthMhz: number,
): Transmitter {
  const carriers = [...beams.keys()].flatMap((beam) =>
    ([0, 1] as const).map((polarization) => ({
      beam,
      polarization,
      bandMhz: [0, bandwidthMhz] as const,
      frame: FULL_FRAME,
      powerW: 1,
    })),
  );
  return { slotDeg, beams, carriers };
}
