import { computeRelativeGain } from "../antenna/patterns/pattern.js";
import { createWeakCache } from "../base/cache.js";
import { createDirection } from "../base/direction.js";
import { maxBy, sumBy } from "../base/numbers.js";
import { mapInBatches, type RunOptions } from "../base/progress.js";
import { fromDb, toDb } from "../base/units.js";
import { serviceMessages } from "../i18n/catalogs/engine/service.js";
import { computeUplinkInterference, type TerminalSamples } from "../interference/uplink.js";
import { computeIntermodulationDb } from "../link/amplifier.js";
import { combineRatiosDb, type LinkTerms } from "../link/budget.js";
import {
  createReturnChannel,
  createReturnLink,
  type ReturnChannel,
  type ReturnLink,
  type UplinkPath,
} from "../link/return-link.js";
import { sampleCell } from "../metrics/cell-samples.js";
import { createNeighborUplinkModel } from "../metrics/neighbor-interference.js";
import type { SatelliteContext } from "../metrics/satellite-context.js";
import { computeAirMass } from "../propagation/slant-path.js";
import { getCellSky } from "../system/conditions.js";
import type { BeamFeeder } from "../system/types.js";

const NEAR_SAMPLE_COUNT = 48;
const FAR_SAMPLE_COUNT = 4;
/** No terminal reaches the nominal density in a null of its own beam, so a lower relative gain counts as this. */
const MIN_SERVED_GAIN = 0.01;

/** A part of a beam's return band with one set of interferers, and its five terms at the nominal density. */
export interface BeamReturnChannel extends ReturnChannel {
  readonly bandwidthMhz: number;
  readonly terms: LinkTerms;
}

/** The return link of a satellite's beams. In every method, `gain` is relative to the axis of `beam`. */
export interface ReturnPaths {
  readonly link: ReturnLink;
  getPieces(beam: number): readonly BeamReturnChannel[];
  /** Returns the whole return band of `beam`, with the terms of its worst piece. */
  getChannel(beam: number): BeamReturnChannel;
  createUplinkPath(beam: number, gain: number, rangeKm: number, atmosphereLossDb: number): UplinkPath;
  /** Returns the uplink C/N0 for an EIRP of 0 dBW. */
  computeUnitCn0DbHz(beam: number, gain: number, rangeKm: number, atmosphereLossDb: number): number;
}

/** Samples the terminals of `beam`. Power control makes each one's power inversely proportional to its beam's gain. */
function sampleTerminals({ beams }: SatelliteContext, beam: number, count: number): TerminalSamples {
  const { cell, pattern, axis, peakGain } = beams[beam];
  const samples = sampleCell(cell, count, beam);
  // A user-defined beam may serve none of the area.
  if (samples.length === 0) return { us: [axis.u], vs: [axis.v], weights: [1 / peakGain] };
  // A cell with only points returns all of them, regardless of `count`.
  const step = Math.ceil(samples.length / (2 * count));
  const selected = samples.filter((_, i) => i % step === 0);
  const totalShare = sumBy(selected, ({ share }) => share);
  const directions = { us: [] as number[], vs: [] as number[], weights: [] as number[] };
  for (const { u, v, share } of selected) {
    const gain = computeRelativeGain(pattern, axis, u, v, createDirection(u, v).w);
    directions.us.push(u);
    directions.vs.push(v);
    directions.weights.push(share / totalShare / (Math.max(MIN_SERVED_GAIN, gain) * peakGain));
  }
  return directions;
}

function buildReturnPaths(context: SatelliteContext, feeders: readonly BeamFeeder[]): ReturnPaths {
  const { scenario, beams, evaluator } = context;
  const { nominalCnDb } = scenario.terminal;
  const { bandwidthMhz, returnBandwidthMhz = bandwidthMhz, satelliteNoiseTemperatureK } = scenario.link;
  const link = createReturnLink(scenario);
  const intermodulationDb = computeIntermodulationDb(scenario.link);
  const adjacent = fromDb(-scenario.interference.adjacentDb);
  const samplesCache = new Array<TerminalSamples | undefined>(2 * beams.length).fill(undefined);
  const getTerminalSamples = (beam: number, isNear: boolean) => {
    const index = 2 * beam + Number(isNear);
    samplesCache[index] ??= sampleTerminals(context, beam, isNear ? NEAR_SAMPLE_COUNT : FAR_SAMPLE_COUNT);
    return samplesCache[index];
  };
  const computeNeighborInterference = createNeighborUplinkModel(context);

  function createPieces(beam: number): BeamReturnChannel[] {
    const receiver = evaluator.createReceiver(beam);
    const { hops, ciDb, fedShare } = feeders[beam];
    const external = adjacent + computeNeighborInterference(beam);
    return computeUplinkInterference(beams[beam], receiver, getTerminalSamples).map((interference, i) => {
      const otherTerms = {
        uplinkCiDb: -toDb(interference * beams[beam].peakGain + external),
        intermodulationDb,
        downlinkCnDb: hops.downlink.cnDb,
        downlinkCiDb: ciDb,
      };
      return {
        ...createReturnChannel(nominalCnDb, combineRatiosDb(Object.values(otherTerms))),
        bandwidthMhz: (fedShare * receiver.pieces[i].meanMhz * returnBandwidthMhz) / bandwidthMhz,
        terms: { uplinkCnDb: nominalCnDb, ...otherTerms },
      };
    });
  }
  const pieces: BeamReturnChannel[][] = [];
  function getPieces(beam: number) {
    pieces[beam] ??= createPieces(beam);
    return pieces[beam];
  }
  const createUplinkPath: ReturnPaths["createUplinkPath"] = (beam, gain, rangeKm, atmosphereLossDb) => ({
    gOverTDbK: toDb((gain * beams[beam].peakGain) / satelliteNoiseTemperatureK),
    rangeKm,
    atmosphereLossDb,
  });
  return {
    link,
    getPieces,
    getChannel: (beam) => ({
      ...maxBy(getPieces(beam), ({ otherTermsDb }) => -otherTermsDb),
      bandwidthMhz: sumBy(getPieces(beam), (piece) => piece.bandwidthMhz),
    }),
    createUplinkPath,
    computeUnitCn0DbHz: (...path) => link.computeCn0DbHz(0, createUplinkPath(...path)),
  };
}

const returnPathsCache = createWeakCache<SatelliteContext["evaluator"], ReturnPaths>();

/** Returns the cached return paths, or undefined unless `link.model` is "end-to-end". */
export function getReturnPaths(context: SatelliteContext): ReturnPaths | undefined {
  const { feeders, evaluator } = context;
  return feeders && returnPathsCache(evaluator, () => buildReturnPaths(context, feeders));
}

/**
 * Returns each beam's clear-sky return capacity, with its band fully occupied, at the mean spectral efficiency over
 * its served area. The scenario's terminal takes the most efficient carrier that gives `demand.committedReturnMbps`
 * or, where none does, the fastest.
 */
export async function computeReturnRatesMbps(
  context: SatelliteContext,
  runOptions: RunOptions,
): Promise<number[] | undefined> {
  const paths = getReturnPaths(context);
  if (!paths) return undefined;
  const { link } = paths;
  const { terminal, demand } = context.scenario;
  const eirpDbw = link.computeEirpDbw(terminal);
  return mapInBatches(
    context.beams,
    serviceMessages.measuringReturn(),
    runOptions,
    ({ cell, pattern, axis }, beam) => {
      const { zenithDb } = getCellSky(context, cell).uplink();
      let rateMbps = 0;
      for (const { u, v, rangeKm, sinElevation, share } of sampleCell(cell, NEAR_SAMPLE_COUNT, beam)) {
        const { w } = createDirection(u, v);
        const gain = Math.max(1e-20, computeRelativeGain(pattern, axis, u, v, w));
        const lossDb = zenithDb * computeAirMass(sinElevation);
        const cn0DbHz = eirpDbw + paths.computeUnitCn0DbHz(beam, gain, rangeKm, lossDb);
        for (const piece of paths.getPieces(beam)) {
          const carrier =
            link.findCarrierForRate(piece, cn0DbHz, demand.committedReturnMbps ?? 0) ??
            link.findFastestCarrier(piece, cn0DbHz);
          if (carrier)
            rateMbps += (share * piece.bandwidthMhz) / link.computeBandwidthMhz(1, carrier.waveform);
        }
      }
      return rateMbps;
    },
  );
}
