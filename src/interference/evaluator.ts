import { getObjectId } from "../base/cache.js";
import { computeChord } from "../base/direction.js";
import { InputError } from "../base/input-error.js";
import { sumBy } from "../base/numbers.js";
import { ORBIT_RADIUS_KM, traceLineOfSight } from "../geo/orbit/line-of-sight.js";
import { planMessages } from "../i18n/catalogs/engine/plan.js";
import { getIntervalWidth } from "../system/carriers.js";
import type { BeamGain, Transmitter } from "../system/types.js";
import { type InterfererCount, InterfererSelector } from "./interferer-selector.js";
import { createOtherSatelliteView } from "./other-satellite.js";
import type { OtherSatellite } from "./power-sums.js";
import { type BeamSource, type Isolation, Receiver, type SpectrumPiece } from "./receiver.js";
import { type BeamGroup, computeSpectrumBlocks, type SpectrumBlock } from "./spectrum-blocks.js";

/** Returns the maximum carrier power. Ratios to it are exactly invariant when equal powers are scaled together. */
function getReferencePowerW({ carriers }: Transmitter): number {
  return carriers.reduce((max, { powerW }) => Math.max(max, powerW), 0) || 1;
}

/**
 * Returns every number that the C/I of an isolated `transmitter` depends on. Gain tables and computed patterns are
 * identified by object id.
 */
function computeTransmitterSignature(transmitter: Transmitter): number[] {
  const { beams, carriers } = transmitter;
  const referenceW = getReferencePowerW(transmitter);
  const numbers = [beams.length, carriers.length];
  for (const { axis, widthRad, pattern, peakGain } of beams) {
    numbers.push(axis.u, axis.v, widthRad, peakGain);
    if (pattern.kind === "radial") numbers.push(getObjectId(pattern.table), pattern.widening);
    else numbers.push(getObjectId(pattern), 0);
  }
  for (const { beam, polarization, bandMhz, frame, powerW } of carriers)
    numbers.push(beam, polarization, bandMhz[0], bandMhz[1], frame[0], frame[1], powerW / referenceW);
  return numbers;
}

/** Receive-side settings of the earth stations that a satellite serves. */
export interface Reception {
  readonly isolation: Isolation;
  /** Number of nearest co-channel beams included per satellite and spectrum piece. */
  readonly interferers: InterfererCount;
  /** "per-beam" weights each beam by the path loss to its centre, as in Cornejo et al. */
  readonly pathLoss: "common" | "per-beam";
}

/** Other satellites, and the dish pattern that discriminates against them. */
export interface ExternalSources {
  readonly satellites: readonly Transmitter[];
  readonly dishDbi: (offAxisDeg: number) => number;
}

/** Computes gain and interference for the terminals of one satellite. Shared by cells, probes, fields and gateways. */
export interface Evaluator {
  createReceiver(beam: number, count?: InterfererCount): Receiver;
  /**
   * Returns the same-satellite interferers of `beam` on any part of its spectrum, nearest first unless the count is
   * "all".
   */
  getInterferers(beam: number): readonly number[];
  /** Whether the interferer count includes every co-channel beam. */
  readonly countsAll: boolean;
  /** Throws `InputError` if the number of interfering pairs exceeds `MAX_PAIR_COUNT`. */
  checkSize(): void;
  /**
   * Returns a cache key: evaluators with equal signatures give equal results. Undefined if other satellites are
   * included.
   */
  computeSignature(): number[] | undefined;
}

/** About 30 seconds of computation. */
const MAX_PAIR_COUNT = 30_000_000;
/** Number of opposite-polarisation beams included per co-channel interferer. The rest add less than 0.01 dB. */
const OPPOSITE_PER_INTERFERER = 3;

/**
 * Returns the path-loss weight at a beam's centre. Undefined for common path loss, or for a neighbour's beam, which
 * has no centre.
 */
function computePathWeight(
  { axis, widthRad }: Omit<BeamGain, "pattern">,
  pathLoss: Reception["pathLoss"],
): number | undefined {
  if (pathLoss === "common" || widthRad === Infinity) return undefined;
  return (ORBIT_RADIUS_KM / traceLineOfSight(axis).rangeKm) ** 2;
}

/** Returns the on-axis received level of `beam` per W/MHz, in units common to all beams. */
export function computeBeamStrength(
  beam: Omit<BeamGain, "pattern">,
  pathLoss: Reception["pathLoss"],
): number {
  return beam.peakGain * (computePathWeight(beam, pathLoss) ?? 1);
}

function computeStrengths(
  { beams, carriers }: Transmitter,
  pathLoss: Reception["pathLoss"],
  referenceW: number,
): Float64Array {
  const strengths = new Float64Array(beams.length);
  for (const { beam, powerW, bandMhz } of carriers)
    strengths[beam] ||=
      (computeBeamStrength(beams[beam], pathLoss) * (powerW / referenceW)) / getIntervalWidth(bandMhz);
  return strengths;
}

/** Returns, for each beam of the first satellite, the blocks on which it transmits. */
function groupBlocksByBeam(blocks: readonly SpectrumBlock[], beamCount: number): SpectrumBlock[][] {
  const blocksByBeam = new Array<SpectrumBlock[]>(beamCount).fill([]);
  for (const block of blocks) {
    for (const beam of block.same[0]) {
      // Most beams have one block, and `push` would allocate capacity for 17.
      if (blocksByBeam[beam].length === 0) blocksByBeam[beam] = [block];
      else blocksByBeam[beam].push(block);
    }
  }
  return blocksByBeam;
}

/** A spectrum piece whose interferer lists are under construction. */
interface MutablePiece extends SpectrumPiece {
  readonly same: number[];
  readonly opposite: number[];
}

function createEmptyPieces(blocks: readonly SpectrumBlock[]): MutablePiece[] {
  const pieces: MutablePiece[] = [];
  for (const { meanMhz, isMirrored } of blocks)
    pieces.push({ meanMhz, same: [], opposite: [], isMirrored, total: 0.5 });
  return pieces;
}

export function createEvaluator(
  transmitter: Transmitter,
  reception: Reception,
  external?: ExternalSources,
): Evaluator {
  const { isolation, interferers, pathLoss } = reception;
  const satellites = [transmitter, ...(external?.satellites ?? [])];
  const views =
    external?.satellites.map(({ slotDeg }) =>
      createOtherSatelliteView(slotDeg - transmitter.slotDeg, external.dishDbi),
    ) ?? [];
  const referenceW = getReferencePowerW(transmitter);
  const strengths = satellites.map((satellite) => computeStrengths(satellite, pathLoss, referenceW));
  const selectors = satellites.map(({ beams }, i) => new InterfererSelector(i, beams, strengths[i]));
  const blocks = computeSpectrumBlocks(satellites);
  const blocksByBeam = groupBlocksByBeam(blocks, transmitter.beams.length);

  const interfererCache: BeamGroup[][] = [];
  /** Returns the same-satellite interferers of `beam`, for each of its blocks. */
  function getLocalInterferers(beam: number, count: InterfererCount): BeamGroup[] {
    const isCacheable = count !== "all" && count === interferers;
    if (isCacheable && interfererCache[beam]) return interfererCache[beam];
    const groups = new Array<BeamGroup>(blocksByBeam[beam].length);
    for (let i = 0; i < groups.length; i++)
      groups[i] = selectors[0].nearest(
        blocksByBeam[beam][i].same[0],
        transmitter.beams[beam].axis,
        count,
        beam,
      );
    if (isCacheable) interfererCache[beam] = groups;
    return groups;
  }

  /** Adds the serving beam to `sources`, and its same-satellite interferers to each of `pieces`. */
  function addLocalSources(
    beam: number,
    count: InterfererCount,
    sources: BeamSource[],
    pieces: MutablePiece[],
  ): void {
    const [selector] = selectors;
    const localInterferers = getLocalInterferers(beam, count);
    const oppositeCount = count === "all" ? count : Math.max(6, count) * OPPOSITE_PER_INTERFERER;
    selector.beginReceiver(sources);
    const serving = selector.getSourceIndex(beam);
    for (let i = 0; i < pieces.length; i++) {
      const { same, opposite } = blocksByBeam[beam][i];
      selector.list(localInterferers[i], pieces[i].same);
      if (opposite[0] === same[0]) {
        pieces[i].opposite.push(serving);
        selector.list(localInterferers[i], pieces[i].opposite);
      } else
        selector.list(
          selector.nearest(opposite[0], transmitter.beams[beam].axis, oppositeCount),
          pieces[i].opposite,
        );
    }
    selector.end();
  }

  /**
   * Adds the interferers of another `satellite`, selected by proximity to the serving beam's centre as seen from that
   * satellite.
   */
  function addExternalSources(
    satellite: number,
    beam: number,
    count: InterfererCount,
    sources: BeamSource[],
    pieces: MutablePiece[],
  ): OtherSatellite {
    const selector = selectors[satellite];
    const view = views[satellite - 1];
    const serving = transmitter.beams[beam];
    const first = sources.length;
    const hasPathLoss = computePathWeight(satellites[satellite].beams[0], pathLoss) !== undefined;
    const direction = view(traceLineOfSight(serving.axis));
    selector.beginReceiver(sources, hasPathLoss ? 1 : (computePathWeight(serving, pathLoss) ?? 1));
    for (const [i, { same, opposite }] of blocksByBeam[beam].entries()) {
      const inSame = selector.nearest(same[satellite], direction, count);
      const inOpposite =
        opposite[satellite] === same[satellite]
          ? inSame
          : selector.nearest(opposite[satellite], direction, count);
      selector.list(inSame, pieces[i].same);
      selector.list(inOpposite, pieces[i].opposite);
    }
    selector.end();
    return { first, end: sources.length, view, hasPathLoss };
  }

  function createReceiver(beam: number, count = interferers): Receiver {
    const sources: BeamSource[] = [];
    const others: OtherSatellite[] = [];
    const pieces = createEmptyPieces(blocksByBeam[beam]);
    addLocalSources(beam, count, sources, pieces);
    for (let satellite = 1; satellite < satellites.length; satellite++)
      others.push(addExternalSources(satellite, beam, count, sources, pieces));
    return new Receiver(sources, pieces, isolation, others);
  }

  return {
    createReceiver,
    getInterferers(beam) {
      const lists = getLocalInterferers(beam, interferers);
      if (lists.length === 1) return lists[0];
      const computeChordToBeam = (other: number) =>
        Math.fround(computeChord(transmitter.beams[beam].axis, transmitter.beams[other].axis));
      return [...new Set(lists.flat())].sort(
        (a, b) => computeChordToBeam(a) - computeChordToBeam(b) || a - b,
      );
    },
    countsAll:
      interferers === "all" ||
      (satellites.length === 1 && blocks.every(({ same }) => same[0].length <= interferers + 1)),
    computeSignature() {
      if (satellites.length > 1) return undefined;
      const numbers = computeTransmitterSignature(transmitter);
      numbers.push(interferers === "all" ? -1 : interferers, Number(pathLoss === "common"));
      numbers.push(isolation.leak, isolation.terminalLeak, isolation.adjacent);
      return numbers;
    },
    checkSize() {
      const countInterferers = (group: BeamGroup) =>
        Math.min(group.length, interferers === "all" ? Infinity : interferers);
      const pairCount = sumBy(blocks, ({ same }) => same[0].length * countInterferers(same[0]));
      if (pairCount > MAX_PAIR_COUNT)
        throw new InputError(
          planMessages.tooManyPairs({
            beams: transmitter.beams.length,
            pairs: pairCount,
            max: MAX_PAIR_COUNT,
          }),
        );
    },
  };
}
