import { computeRelativeGain } from "../../antenna/patterns/pattern.js";
import { computeChord } from "../../base/direction.js";
import { round } from "../../base/numbers.js";
import { computeWavelengthM, radians, toDb } from "../../base/units.js";
import { createAxisSearch } from "../../grid/axis-search.js";
import type { BeamModel, ShapedLayout } from "../../system/types.js";

/** A beam's gain on a square grid centred on its axis, in dB relative to the on-axis gain. Rows run south to north. */
export interface GainMap {
  /** Grid step, in direction cosines. */
  readonly step: number;
  /** Number of steps from the axis to an edge. */
  readonly half: number;
  readonly coDb: readonly number[];
  /** Null if the pattern has no cross-polar field. */
  readonly crossDb: readonly number[] | null;
  /** Outlines of the beam's cell, then of the nearest co-channel cells, each as u, v, u, v, … */
  readonly cells: readonly (readonly number[])[];
}

/** Antenna properties of one beam of a plan. */
export interface BeamView {
  readonly beam: number;
  /** 1-based. Only with the `feeds` model. */
  readonly zone: number | null;
  readonly reflector: number | null;
  readonly axis: readonly [u: number, v: number];
  /** Distance from the axis to the reflector's or array's boresight. */
  readonly scanBeamwidths: number;
  /** On-axis gain. */
  readonly peakGainDbi: number;
  readonly scanLossDb: number;
  readonly hornDiameterM: number | null;
  readonly edgeTaperDb: number | null;
  /** Ratio of the on-axis gain to the peak cross-polar gain. */
  readonly xpdDb: number;
  readonly map: GainMap;
}

const MAP_RADIUS_BEAMWIDTHS = 3.5;
/** Maximum factor by which the map is enlarged for a widened beam. */
const MAX_MAP_SCALE = 2.5;
const MAP_HALF_STEPS = 56;
const FLOOR_DB = -80;
const NEIGHBOR_CELL_COUNT = 6;

function computeGainMap({ beams }: ShapedLayout, beam: BeamModel): GainMap {
  const { axis, pattern, widthRad, widening } = beam;
  const step =
    (MAP_RADIUS_BEAMWIDTHS * widthRad * Math.min(MAX_MAP_SCALE, Math.sqrt(widening))) / MAP_HALF_STEPS;
  const size = 2 * MAP_HALF_STEPS + 1;
  const sampleGainsDb = (computeGain: (u: number, v: number) => number) =>
    Array.from({ length: size * size }, (_, i) => {
      const [u, v] = [
        axis.u + step * ((i % size) - MAP_HALF_STEPS),
        axis.v + step * (Math.floor(i / size) - MAP_HALF_STEPS),
      ];
      return u * u + v * v < 1 ? round(Math.max(FLOOR_DB, toDb(computeGain(u, v))), 2) : FLOOR_DB;
    });
  const coChannelBeams = beams.filter((other) => other !== beam && other.color === beam.color);
  const nearest = createAxisSearch(coChannelBeams.map((other) => other.axis))(axis, NEIGHBOR_CELL_COUNT).map(
    (i) => coChannelBeams[i],
  );
  return {
    step,
    half: MAP_HALF_STEPS,
    coDb: sampleGainsDb((u, v) => computeRelativeGain(pattern, axis, u, v, Math.sqrt(1 - u * u - v * v))),
    crossDb:
      pattern.kind === "planar" && pattern.computeCrossGain
        ? sampleGainsDb(pattern.computeCrossGain.bind(pattern))
        : null,
    cells: [beam, ...nearest].map(({ cell }) => cell.rim.map((coordinate) => round(coordinate, 7))),
  };
}

/** Returns the distance from the beam's `axis` to the boresight of its `zone`, in units of its `widthDeg`. */
export function computeScanBeamwidths(
  { axis, widthDeg, zone = 0 }: BeamModel,
  zones: readonly { boresight: readonly number[] }[],
) {
  const [u, v] = zones[zone].boresight;
  return computeChord(axis, { u, v, w: Math.sqrt(1 - u * u - v * v) }) / radians(widthDeg);
}

export function createBeamView(layout: ShapedLayout, index: number, scanBeamwidths: number): BeamView {
  const beam = layout.beams[index];
  const { axis, zone, horn } = beam;
  const map = computeGainMap(layout, beam);
  return {
    beam: index + 1,
    zone: zone === undefined ? null : zone + 1,
    reflector: horn ? horn.reflector + 1 : null,
    axis: [round(axis.u, 9), round(axis.v, 9)],
    scanBeamwidths: round(scanBeamwidths, 2),
    peakGainDbi: round(toDb(beam.peakGain), 3),
    scanLossDb: round(beam.scanLossDb, 3),
    hornDiameterM: horn
      ? round(horn.diameterWavelengths * computeWavelengthM(layout.scenario.antenna.frequencyGhz), 5)
      : null,
    edgeTaperDb: horn?.taperDb ?? null,
    xpdDb: map.crossDb ? 0 - map.crossDb.reduce((max, db) => Math.max(max, db)) : layout.antenna.xpdDb,
    map,
  };
}
