// Aggregate power flux density of all beams of a satellite, in both polarisations and in free space.

import type { GainTable } from "../antenna/patterns/pattern.js";
import { computeChord, type Direction } from "../base/direction.js";
import { fromDb, radians, toDb } from "../base/units.js";
import { type LineOfSight, traceLineOfSight } from "../geo/orbit/line-of-sight.js";
import { createPowerWriter } from "../interference/sources.js";
import { computeBandEdgesGhz } from "../link/downlink.js";
import type { BandGhz } from "../regulation/limit-source.js";
import type { Carrier, Satellite, Transmitter } from "../system/types.js";

/** A downlink transmitter with the parameters needed to compute flux on the ground. */
export interface Emission extends Transmitter {
  /** Carrier frequencies are offsets from the lower edge. */
  readonly bandGhz: BandGhz;
  readonly outputLossDb: number;
  readonly pointingErrorRad: number;
}

export function createUserEmission({ slotDeg, beams, carriers, scenario }: Satellite): Emission {
  const { antenna, link, satellite } = scenario;
  return {
    slotDeg,
    beams,
    carriers,
    bandGhz: computeBandEdgesGhz(antenna.frequencyGhz, link),
    outputLossDb: link.outputLossDb,
    pointingErrorRad: radians(satellite.pointingErrorDeg),
  };
}

/** A frequency interval at one instant: the active beams and the mean power density of each. */
export interface SpectrumWindow {
  readonly beams: readonly number[];
  readonly wattsPerMhz: readonly number[];
}

function createWindow(
  carriers: readonly Carrier[],
  lowMhz: number,
  widthMhz: number,
  time: number,
): SpectrumWindow {
  const densities = new Map<number, number>();
  for (const { beam, bandMhz, frame, powerW } of carriers) {
    const overlapMhz = Math.min(bandMhz[1], lowMhz + widthMhz) - Math.max(bandMhz[0], lowMhz);
    if (overlapMhz < 1e-7 || time < frame[0] || time >= frame[1]) continue;
    const density = (powerW * overlapMhz) / (bandMhz[1] - bandMhz[0]) / widthMhz;
    densities.set(beam, (densities.get(beam) ?? 0) + density);
  }
  return { beams: [...densities.keys()], wattsPerMhz: [...densities.values()] };
}

/**
 * Returns the windows of width `referenceMhz` within `rangeGhz` that can contain the maximum power at some location.
 *
 * Power in a sliding window peaks when its lower edge aligns with the start of a carrier or its upper edge with the
 * end of one. The second case applies only to windows spanning several carriers. In time, power increases only when a
 * carrier starts, so a hopping beam counts at peak power, not mean power.
 */
export function listSpectrumWindows(
  { carriers, bandGhz }: Emission,
  rangeGhz: BandGhz = bandGhz,
  referenceMhz = 1,
): SpectrumWindow[] {
  const [low, high] = rangeGhz.map((ghz) => (ghz - bandGhz[0]) * 1000);
  const widthMhz = Math.min(referenceMhz, high - low);
  const clampStart = (mhz: number) => Math.max(low, Math.min(high - widthMhz, mhz));
  const starts = new Set(carriers.map(({ bandMhz }) => clampStart(bandMhz[0])));
  if (referenceMhz > 1) for (const { bandMhz } of carriers) starts.add(clampStart(bandMhz[1] - widthMhz));
  const times = [...new Set(carriers.map(({ frame }) => frame[0]))];
  return [...starts]
    .flatMap((start) => times.map((time) => createWindow(carriers, start, widthMhz, time)))
    .filter(({ beams }) => beams.length > 0);
}

/** Returns the loss in dB from EIRP in watts, before output loss, to flux at `rangeKm`. */
function computeSpreadingLossDb({ outputLossDb }: Emission, rangeKm: number): number {
  return outputLossDb + toDb(4 * Math.PI * (rangeKm * 1000) ** 2);
}

export interface FluxMeter {
  /** Sets the location that the other methods evaluate. */
  moveTo(sight: LineOfSight): void;
  /** Returns the maximum flux density over `windows`, in dB(W/m²) per MHz. */
  pfdDbwM2Mhz(windows: readonly SpectrumWindow[]): number;
  /** Returns the maximum single-beam gain, in dBi and relative to that beam's peak. */
  gains(): { dbi: number; relativeDb: number };
}

export function createFluxMeter(emission: Emission): FluxMeter {
  const { beams } = emission;
  const writeGains = createPowerWriter(
    beams.map(({ axis, pattern, widthRad, peakGain }) => ({ axis, pattern, widthRad, strength: peakGain })),
  );
  const gains = new Float64Array(beams.length);
  const peaks = Float64Array.from(beams, ({ peakGain }) => peakGain);
  let lossDb = 0;
  return {
    moveTo({ u, v, w, rangeKm }) {
      writeGains(u, v, w, 1, gains, 0);
      lossDb = computeSpreadingLossDb(emission, rangeKm);
    },
    pfdDbwM2Mhz(windows) {
      let maxValue = fromDb(-300);
      for (let k = 0; k < windows.length; k++) {
        const { beams: activeBeams, wattsPerMhz } = windows[k];
        let sum = 0;
        for (let i = 0; i < activeBeams.length; i++) sum += wattsPerMhz[i] * gains[activeBeams[i]];
        if (sum > maxValue) maxValue = sum;
      }
      return toDb(maxValue) - lossDb;
    },
    gains() {
      let maxValue = 0;
      let maxRelative = 0;
      for (let i = 0; i < gains.length; i++) {
        if (gains[i] > maxValue) maxValue = gains[i];
        if (gains[i] > maxRelative * peaks[i]) maxRelative = gains[i] / peaks[i];
      }
      return { dbi: toDb(maxValue), relativeDb: toDb(maxRelative) };
    },
  };
}

/**
 * Returns an emission whose flux in any direction is at least that of `emission` within a chord of `radius` of it.
 * Returns undefined unless every pattern is radial.
 */
export function createEnvelopeEmission(emission: Emission, radius: number): Emission | undefined {
  const patterns = emission.beams.map(({ pattern }) => pattern);
  if (!patterns.every((pattern) => pattern.kind === "radial")) return undefined;
  const minWidening = patterns.reduce((min, { widening }) => Math.min(min, widening), Infinity);
  const createEnvelope = (table: GainTable): GainTable => {
    const tailMaxima = table.gains.map(Math.abs);
    for (let i = tailMaxima.length - 2; i >= 0; i--)
      tailMaxima[i] = Math.max(tailMaxima[i], tailMaxima[i + 1]);
    // One more step covers the interpolation.
    const shift = 1 + Math.ceil((radius * table.stepsPerChord) / minWidening);
    return { ...table, gains: tailMaxima.map((_, i) => tailMaxima[Math.max(0, i - shift)]) };
  };
  const envelopes = new Map(
    [...new Set(patterns.map(({ table }) => table))].map((table) => [table, createEnvelope(table)]),
  );
  const beams = emission.beams.map((beam, i) => ({
    ...beam,
    pattern: { ...patterns[i], table: envelopes.get(patterns[i].table) as GainTable },
  }));
  return { ...emission, beams };
}

/** A Gaussian main lobe is exp(−HALF_POWER (angle / width)²). */
const HALF_POWER = 4 * Math.LN2;
/** Beyond this many beamwidths a main lobe is 27 dB below its peak. */
const CUTOFF_WIDTHS = 1.5;

interface MainLobe {
  readonly axis: Direction;
  readonly widthRad: number;
  readonly eirp: number;
}

/**
 * Returns the summed main-lobe EIRP on each axis of `lobes`. They must be sorted by u, so that each is compared only
 * with those in a strip.
 */
function sumMainLobes(lobes: readonly MainLobe[]): number[] {
  const us = lobes.map(({ axis }) => axis.u);
  const vs = lobes.map(({ axis }) => axis.v);
  const sums = lobes.map(() => 0);
  for (let lobeIndex = 0; lobeIndex < lobes.length; lobeIndex++) {
    const { axis, widthRad, eirp } = lobes[lobeIndex];
    const { u, v } = axis;
    const cutoff = CUTOFF_WIDTHS * widthRad;
    let i = lobeIndex;
    while (i > 0 && u - us[i - 1] <= cutoff) i--;
    for (; i < us.length && us[i] - u <= cutoff; i++) {
      if (Math.abs(vs[i] - v) < cutoff)
        sums[i] += eirp * Math.exp(-HALF_POWER * (computeChord(axis, lobes[i].axis) / widthRad) ** 2);
    }
  }
  return sums;
}

/**
 * Estimates the flux density on each beam's axis, maximized over `windows`, in dB(W/m²) per MHz.
 *
 * Only main lobes are summed, approximated as Gaussian. The true peak lies between axes and includes side lobes, so
 * it can be about 2 dB higher.
 */
export function estimateAxisPfds(emission: Emission, windows: readonly SpectrumWindow[]): Float64Array {
  const { beams } = emission;
  const maxEirps = new Float64Array(beams.length);
  for (const window of windows) {
    const lobes = window.beams
      .map((index, i) => {
        const { axis, widthRad, peakGain } = beams[index];
        return { index, axis, widthRad, eirp: window.wattsPerMhz[i] * peakGain };
      })
      .sort((a, b) => a.axis.u - b.axis.u);
    const sums = sumMainLobes(lobes);
    for (const [i, { index }] of lobes.entries()) maxEirps[index] = Math.max(maxEirps[index], sums[i]);
  }
  return maxEirps.map((eirp, i) =>
    eirp > 0
      ? toDb(eirp) - computeSpreadingLossDb(emission, traceLineOfSight(beams[i].axis).rangeKm)
      : -Infinity,
  );
}
