import type { HornPattern } from "../../antenna/feeds/horn-pattern.js";
import { type BeamPointing, createHornPatternFactory } from "../../antenna/feeds/horn-pattern.js";
import { computeBlur, computeTableHalfSize } from "../../antenna/feeds/horn-solver.js";
import { computeScannedGain } from "../../antenna/reflector/displaced-feed.js";
import { createReflectorFrame, toReflectorFrame } from "../../antenna/reflector/offset-geometry.js";
import type { AntennaSettings } from "../../antenna/settings.js";
import { computeChord, createDirection } from "../../base/direction.js";
import { InputError } from "../../base/input-error.js";
import { maxBy, round, sumBy } from "../../base/numbers.js";
import { mapInBatches, type RunOptions } from "../../base/progress.js";
import { computeWavelengthM, radians, toDb } from "../../base/units.js";
import { antennaMessages } from "../../i18n/catalogs/engine/antenna.js";
import { createReflectorForWidth, groupIndices, sizeHorns } from "./horns.js";
import type { BeamRequest, Horn, SynthesizedAntenna, SynthesizedBeam } from "./types.js";
import { partitionIntoZones, summarizeZones, type Zone } from "./zones.js";

/** Maximum ray deviation in λ/D. Beyond it a beam is about twenty times its nominal width. */
const MAX_BLUR = 16;
/** Memory limit for the co-polar patterns of all beams. Cross-polar patterns, if needed, use the same amount again. */
const MAX_MEGABYTES = 250;
const BYTES_PER_SAMPLE = 8;
const SCAN_LOSS_WARNING_DB = 3;

interface FeedOptions {
  readonly zones: number;
  /** Defaults to one per color. */
  readonly reflectorsPerZone?: number;
}

/** Throws `InputError` before solving if a beam cannot be focused or the patterns would exceed `MAX_MEGABYTES`. */
function checkSolvable(
  settings: AntennaSettings,
  requests: readonly BeamRequest[],
  aims: readonly BeamPointing[],
): void {
  const getScanChord = (index: number) => computeChord(aims[index].axis, aims[index].frame.boresight);
  const bytes = sumBy(
    groupIndices(requests.keys(), (index) => requests[index].widthDeg),
    (members) => {
      const outermostIndex = maxBy(members, getScanChord);
      const reflector = createReflectorForWidth(settings, requests[outermostIndex].widthDeg);
      const blur = computeBlur(
        reflector,
        toReflectorFrame(aims[outermostIndex].frame, aims[outermostIndex].axis),
      );
      if (!(blur <= MAX_BLUR)) {
        const beamwidths = getScanChord(outermostIndex) / radians(requests[outermostIndex].widthDeg);
        const maxBeamwidths = (beamwidths * MAX_BLUR) / blur;
        throw new InputError(
          antennaMessages.scannedTooFar({ beam: outermostIndex + 1, beamwidths, max: maxBeamwidths }),
        );
      }
      // Blur is proportional to the scan angle.
      const getHalfSize = (index: number) =>
        computeTableHalfSize(reflector, (blur * getScanChord(index)) / (getScanChord(outermostIndex) || 1));
      return sumBy(members, (index) => BYTES_PER_SAMPLE * (2 * getHalfSize(index) + 1) ** 2);
    },
  );
  if (bytes > MAX_MEGABYTES * 2 ** 20) {
    const megabytes = bytes / 2 ** 20;
    throw new InputError(
      antennaMessages.tooManyPatterns({ beams: requests.length, megabytes, max: MAX_MEGABYTES }),
    );
  }
}

/**
 * Places a horn for each of `requests` at its best focus on its zone's reflectors. Returns a function that solves one
 * beam on demand. `canInterpolate` should be false if only a few beams will be solved.
 */
export function createHornBeamSolver(
  settings: AntennaSettings,
  requests: readonly BeamRequest[],
  zones: readonly Zone[],
  reflectorsPerZone?: number,
  canInterpolate = true,
): (index: number) => SynthesizedBeam & { horn: Horn } {
  const aims = new Array<BeamPointing & { zone: number }>(requests.length);
  zones.forEach(({ boresight, members }, zone) => {
    const frame = createReflectorFrame(boresight);
    for (const index of members) aims[index] = { axis: requests[index].axis, frame, zone };
  });
  checkSolvable(settings, requests, aims);
  const horns = sizeHorns(settings, requests, zones, reflectorsPerZone);
  const solvers = new Array<() => { pattern: HornPattern; boresightGain: number }>(requests.length);
  for (const members of groupIndices(requests.keys(), (i) => `${requests[i].widthDeg} ${horns[i].taperDb}`)) {
    const [first] = members;
    const reflector = {
      ...createReflectorForWidth(settings, requests[first].widthDeg),
      feedTaperDb: horns[first].taperDb,
    };
    const boresightGain = computeScannedGain(reflector, createDirection(0, 0));
    const solvePattern = createHornPatternFactory(
      reflector,
      members.map((index) => aims[index]),
      canInterpolate,
    );
    members.forEach((index, i) => {
      solvers[index] = () => ({ pattern: solvePattern(i), boresightGain });
    });
  }
  return (index) => {
    const { pattern, boresightGain } = solvers[index]();
    const scanLossDb = Math.max(0, toDb(boresightGain / pattern.axisGain));
    return { pattern, peakGain: pattern.axisGain, scanLossDb, zone: aims[index].zone, horn: horns[index] };
  };
}

/** Synthesizes the user beams from feed horns, with patterns computed by physical optics. */
export async function synthesizeFeedBeams(
  settings: AntennaSettings,
  requests: readonly BeamRequest[],
  options: FeedOptions,
  runOptions: RunOptions = {},
): Promise<SynthesizedAntenna> {
  if (options.zones > requests.length)
    throw new InputError(antennaMessages.tooManyZones({ zones: options.zones, beams: requests.length }));
  const zones = partitionIntoZones(
    requests.map(({ axis }) => axis),
    options.zones,
  );
  const solveBeam = createHornBeamSolver(settings, requests, zones, options.reflectorsPerZone);
  const beams = await mapInBatches(requests, antennaMessages.solving(), runOptions, (_, index) =>
    solveBeam(index),
  );
  const horns = beams.map(({ horn }) => horn);

  const smallestHorn = maxBy(horns, ({ taperDb }) => -taperDb);
  const reflectors = maxBy(horns, ({ reflector }) => reflector).reflector + 1;
  const maxScanLossDb = round(maxBy(beams, ({ scanLossDb }) => scanLossDb).scanLossDb, 3);
  const { reflectorsPerZone: requestedReflectors = 0 } = options;
  return {
    beams,
    summary: {
      model: "feeds",
      edgeTaperDb: smallestHorn.taperDb,
      hornsFit: smallestHorn.taperDb >= round(settings.edgeTaperDb, 3),
      reflectors,
      elements: null,
      elementPitchWavelengths: null,
      hornDiameterM: round(smallestHorn.diameterWavelengths * computeWavelengthM(settings.frequencyGhz), 5),
      maxScanLossDb,
      zones: summarizeZones(zones),
    },
    warnings: [
      ...(maxScanLossDb > SCAN_LOSS_WARNING_DB
        ? [antennaMessages.outerBeams({ lossDb: maxScanLossDb })]
        : []),
      ...(reflectors < requestedReflectors * zones.length
        ? [antennaMessages.fewerReflectors({ reflectors, asked: requestedReflectors * zones.length })]
        : []),
    ],
  };
}

/** Returns `beam` with its pattern translated by (`du`, `dv`). */
function translateBeam(beam: SynthesizedBeam, du: number, dv: number): SynthesizedBeam {
  const { pattern } = beam;
  return {
    ...beam,
    pattern: {
      kind: "planar",
      computeGain: (u, v) => pattern.computeGain(u - du, v - dv),
      computeCrossGain: (u, v) => pattern.computeCrossGain?.(u - du, v - dv) ?? 0,
    },
  };
}

/**
 * Approximates the beams of a one-zone antenna by solving only the horns at `solvedIndices`. A pattern varies slowly
 * with the horn position, so each other beam copies the nearest solved beam of its width. If there is none, it has no
 * side lobes, which understates interference.
 */
export function approximateFeedBeams(
  settings: AntennaSettings,
  requests: readonly BeamRequest[],
  solvedIndices: readonly number[],
  reflectorsPerZone?: number,
): SynthesizedBeam[] {
  const zones = partitionIntoZones(
    requests.map(({ axis }) => axis),
    1,
  );
  const solveBeam = createHornBeamSolver(settings, requests, zones, reflectorsPerZone, false);
  const solved = solvedIndices.map((index) => ({ ...requests[index], beam: solveBeam(index) }));
  return requests.map(({ axis, widthDeg }) => {
    const nearest = maxBy(solved, (other) =>
      other.widthDeg === widthDeg ? -computeChord(axis, other.axis) : -Infinity,
    );
    if (nearest.widthDeg !== widthDeg)
      return { ...nearest.beam, pattern: { kind: "planar", computeGain: () => 0 } };
    return translateBeam(nearest.beam, axis.u - nearest.axis.u, axis.v - nearest.axis.v);
  });
}
