import { createDirection } from "../base/direction.js";
import { clamp } from "../base/numbers.js";
import { computeGroundJacobianKm2, traceLineOfSight } from "../geo/orbit/line-of-sight.js";
import type { Cell } from "../grid/cell.js";
import { samplePathInterior } from "../grid/path.js";
import type { Receiver } from "../interference/receiver.js";
import type { Downlink } from "../link/downlink.js";
import type { Fade } from "../propagation/slant-path.js";

/**
 * Returns the rate of a terminal that uses the whole beam at the position of `receiver`, summed over spectrum pieces.
 */
export function computeRateMbps(
  receiver: Receiver,
  link: Downlink,
  peakGain: number,
  rangeKm: number,
  sinElevation: number,
  rain?: Fade | null,
): number {
  const { pieces } = receiver;
  const gain = receiver.gain * peakGain;
  let rate = 0;
  for (let i = 0; i < pieces.length; i++)
    rate += pieces[i].meanMhz * link.rateMbps(gain, rangeKm, sinElevation, pieces[i].total, rain);
  return rate / link.bandwidthMhz;
}

/** A point that represents part of a cell's served area. */
export interface Sample {
  readonly u: number;
  readonly v: number;
  readonly rangeKm: number;
  readonly sinElevation: number;
  /** Fraction of the cell's served area. */
  share: number;
}

const SAMPLES_PER_PLAN = 8000;
const MIN_SAMPLES_PER_CELL = 48;
const MAX_SAMPLES_PER_CELL = 1024;

export function computeSamplesPerCell(cellCount: number): number {
  return clamp(Math.ceil(SAMPLES_PER_PLAN / cellCount), MIN_SAMPLES_PER_CELL, MAX_SAMPLES_PER_CELL);
}

/** Number of values per sample in `createSampleRows`. */
const SAMPLE_STRIDE = 5;

/**
 * Returns about `count` samples as flat rows of u, v, range, sine of elevation and share, which avoids one object per
 * sample.
 */
export function createSampleRows({ ground, points }: Cell, count: number, seed: number): number[] {
  if (ground.length === 0)
    return points.flatMap(({ u, v, rangeKm, sinElevation }) => [
      u,
      v,
      rangeKm,
      sinElevation,
      1 / points.length,
    ]);
  const scattered = samplePathInterior(ground, count, seed);
  const coordinates = scattered.length > 0 ? scattered : ground[0].slice(0, 2);
  const rows = new Array<number>((SAMPLE_STRIDE * coordinates.length) / 2);
  let total = 0;
  for (let i = 0, row = 0; i < coordinates.length; i += 2, row += SAMPLE_STRIDE) {
    const sight = traceLineOfSight(createDirection(coordinates[i], coordinates[i + 1]));
    const areaScale = computeGroundJacobianKm2(sight);
    rows[row] = sight.u;
    rows[row + 1] = sight.v;
    rows[row + 2] = sight.rangeKm;
    rows[row + 3] = sight.sinElevation;
    rows[row + 4] = areaScale;
    total += areaScale;
  }
  for (let row = 0; row < rows.length; row += SAMPLE_STRIDE) rows[row + 4] /= total;
  return rows;
}

export function countSampleRows(rows: readonly number[]): number {
  return rows.length / SAMPLE_STRIDE;
}

/** Returns samples distributed over the served area of `cell`, or its points if it has no area. */
export function sampleCell(cell: Cell, count: number, seed: number): Sample[] {
  const rows = createSampleRows(cell, count, seed);
  const samples: Sample[] = [];
  for (let i = 0; i < rows.length; i += SAMPLE_STRIDE)
    samples.push({
      u: rows[i],
      v: rows[i + 1],
      rangeKm: rows[i + 2],
      sinElevation: rows[i + 3],
      share: rows[i + 4],
    });
  return samples;
}

/** Column offsets in a row of `createSampleRows`. */
const U = 0;
const V = 1;
const RANGE_KM = 2;
const SIN_ELEVATION = 3;
const SHARE = 4;

/** Column offsets in a row of receiver results. With several spectrum pieces, the total I/C of each follows. */
const GAIN = 0;
const CO_POLAR = 1;
const TOTAL = 2;

/**
 * Receiver results at each sample of a cell. Stored as flat numeric rows, because many cells are cached between
 * plans.
 */
export class SampledCell {
  readonly count: number;
  private readonly piecesMhz: number[] = [];
  /** Column of the first piece's total I/C. A single piece reuses the `TOTAL` column. */
  private readonly firstPiece: number;
  private readonly stride: number;
  private readonly rows: number[];

  /** `samples` is the output of `createSampleRows`. */
  constructor(
    private readonly samples: readonly number[],
    receiver: Receiver,
  ) {
    const { pieces } = receiver;
    for (const { meanMhz } of pieces) this.piecesMhz.push(meanMhz);
    const firstPiece = pieces.length === 1 ? TOTAL : TOTAL + 1;
    const stride = firstPiece + pieces.length;
    this.count = countSampleRows(samples);
    this.firstPiece = firstPiece;
    this.stride = stride;
    const rows = new Array<number>(this.count * stride);
    const directions = { us: [] as number[], vs: [] as number[] };
    for (let i = 0; i < this.count; i++) {
      directions.us.push(this.u(i));
      directions.vs.push(this.v(i));
    }
    receiver.forEachPosition(directions, (sample) => {
      const row = sample * stride;
      rows[row + GAIN] = receiver.gain;
      rows[row + CO_POLAR] = receiver.coPolar;
      rows[row + TOTAL] = receiver.total;
      for (let piece = 0; piece < pieces.length; piece++)
        rows[row + firstPiece + piece] = pieces[piece].total;
    });
    this.rows = rows;
  }

  u(sample: number): number {
    return this.samples[sample * SAMPLE_STRIDE + U];
  }

  v(sample: number): number {
    return this.samples[sample * SAMPLE_STRIDE + V];
  }

  /** Returns the fraction of the cell's served area that `sample` represents. */
  share(sample: number): number {
    return this.samples[sample * SAMPLE_STRIDE + SHARE];
  }

  /** Returns the co-polar I/C at `sample`, as a power ratio. */
  coPolar(sample: number): number {
    return this.rows[sample * this.stride + CO_POLAR];
  }

  total(sample: number): number {
    return this.rows[sample * this.stride + TOTAL];
  }

  /** Returns the centroid of the served area. */
  computeCentroid(): { u: number; v: number } {
    const centroid = { u: 0, v: 0 };
    for (let i = 0; i < this.count; i++) {
      centroid.u += this.u(i) * this.share(i);
      centroid.v += this.v(i) * this.share(i);
    }
    return centroid;
  }

  /** Returns the clear-sky C/(N+I) at `sample` on the worst piece, as a ratio. */
  computeCni(sample: number, link: Downlink, peakGain: number): number {
    const { samples, rows } = this;
    const offset = sample * SAMPLE_STRIDE;
    const row = sample * this.stride;
    return link.computeCni(
      rows[row + GAIN] * peakGain,
      samples[offset + RANGE_KM],
      samples[offset + SIN_ELEVATION],
      rows[row + TOTAL],
    );
  }

  /** Returns the result of `computeRateMbps` for a receiver at `sample`. */
  rateMbps(sample: number, link: Downlink, peakGain: number, rain?: Fade | null): number {
    const { samples, rows, piecesMhz } = this;
    const row = sample * this.stride;
    const gain = rows[row + GAIN] * peakGain;
    const rangeKm = samples[sample * SAMPLE_STRIDE + RANGE_KM];
    const sinElevation = samples[sample * SAMPLE_STRIDE + SIN_ELEVATION];
    let rate = 0;
    for (let piece = 0; piece < piecesMhz.length; piece++) {
      const total = rows[row + this.firstPiece + piece];
      rate += piecesMhz[piece] * link.rateMbps(gain, rangeKm, sinElevation, total, rain);
    }
    return rate / link.bandwidthMhz;
  }
}
