import { buildAntenna } from "../antenna/antenna.js";
import type { RunOptions } from "../base/progress.js";
import { degrees, fromDb, radians } from "../base/units.js";
import { publishedTitles as titles } from "../i18n/catalogs/studies/reproduction.js";
import { planWithoutLadder } from "../plan/plan.js";
import { preset } from "../scenario/presets.js";
import { resolveScenario } from "../scenario/resolve.js";
import type { ScenarioInput } from "../scenario/schema.js";
import { createPublishedRow, createTitleFields, type PublishedTable } from "./published-table.js";

/** Each satellite's differences from the preset `ka-today`. `createCapacityTable` says which are guessed. */
const SATELLITES = {
  kaSat: {
    regions: ["france", "germany", "spain", "italy"],
    satellite: { longitudeDeg: 9 },
    link: { bandwidthMhz: 2 * 237 },
  },
  sgdc: {
    regions: ["brazil"],
    satellite: { longitudeDeg: -74.9 },
    antenna: { beamwidthDeg: 0.7 },
    link: { bandwidthMhz: 500, returnBandwidthMhz: 250 },
  },
  viaSat: {
    regions: ["US"],
    satellite: { longitudeDeg: -115.1 },
    antenna: { beamwidthDeg: 0.35 },
    layout: { within: [-95, 30, -70, 45] },
    link: { bandwidthMhz: 1000 },
    gateways: { diameterM: 7 },
  },
} satisfies Record<string, ScenarioInput>;

/** Returns the clear-sky rates of the mean beam of `overrides`, applied to the preset `ka-today`. */
async function computeBeamRates(overrides: ScenarioInput, runOptions: RunOptions) {
  const { summary } = await planWithoutLadder(resolveScenario(preset("ka-today"), overrides), runOptions);
  const { totalGbps, returnGbps } = summary.capacity;
  const toBeamMbps = (gbps: number) => (1000 * gbps) / summary.beams;
  return { forwardMbps: toBeamMbps(totalGbps), bothMbps: toBeamMbps(totalGbps + (returnGbps ?? 0)) };
}

async function createCapacityTable(runOptions: RunOptions): Promise<PublishedTable> {
  const kaSat = await computeBeamRates(SATELLITES.kaSat, runOptions);
  const sgdc = await computeBeamRates(SATELLITES.sgdc, runOptions);
  const viaSat = await computeBeamRates(SATELLITES.viaSat, runOptions);
  // With 2F2P, a beam has half of each band.
  const sgdcBeamMhz = (SATELLITES.sgdc.link.bandwidthMhz + SATELLITES.sgdc.link.returnBandwidthMhz) / 2;
  const rows = [
    ["KA-SAT: a beam, forward", "Mb/s", 475, kaSat.forwardMbps, 0],
    ["SGDC-1: a beam, both ways (56 Gb/s in 67)", "Mb/s", Math.round(56_000 / 67), sgdc.bothMbps, 0],
    ["SGDC-1: 21 Gb/s in a lot of 9,661 MHz", "b/s/Hz", 21_000 / 9661, sgdc.bothMbps / sgdcBeamMhz, 2],
    ["SGDC-1: 12 Gb/s in a lot of 5,809 MHz", "b/s/Hz", 12_000 / 5809, sgdc.bothMbps / sgdcBeamMhz, 2],
    ["ViaSat-1: a beam, both ways (140 Gb/s in 72)", "Mb/s", Math.round(140_000 / 72), viaSat.bothMbps, 0],
  ] as const;
  return {
    id: "satellite-capacity",
    ...createTitleFields(titles.satelliteCapacity()),
    source: "Wikipedia (KA-SAT); Telebras, through the trade press (SGDC-1); SpaceNews (ViaSat-1)",
    method:
      "The mean beam in clear sky, with the preset ka-today. Published inputs: the three slots, KA-SAT's 237 MHz a beam " +
      "and four reflectors, and ViaSat-1's 7 m gateways. ViaSat-1's 72 beams are from memory. Every other input is " +
      "guessed: 60 W a beam, a 0.74 m dish of 3 W and DVB-S2X modems for all three; 0.5° beams over France, Germany, " +
      "Italy and Spain for KA-SAT; 0.7° beams of 250 MHz forward and 125 MHz return over Brazil for SGDC-1; and 0.35° " +
      "beams of 500 MHz each way over the eastern United States for ViaSat-1. No guess was adjusted to the result.",
    rows: rows.map(([quantity, unit, published, computed, decimals]) =>
      createPublishedRow({ quantity, unit, published, computed, decimals, basis: "guessed" }),
    ),
  };
}

const WIDTH_STEPS_PER_BEAMWIDTH = 10_000;

/** Returns the default antenna's peak gain, and its full width at a level in dB, for `beamwidthDeg`. */
async function measureAntenna(beamwidthDeg: number) {
  const antenna = await buildAntenna(resolveScenario({ antenna: { beamwidthDeg } }).antenna);
  const stepRad = radians(beamwidthDeg) / WIDTH_STEPS_PER_BEAMWIDTH;
  function findWidthDeg(levelDb: number): number {
    let angleRad = 0;
    while (antenna.pattern(angleRad) > fromDb(levelDb)) angleRad += stepRad;
    return 2 * degrees(angleRad);
  }
  return { peakGainDbi: antenna.peakGainDbi, findWidthDeg };
}

async function createBeamShapeTable(): Promise<PublishedTable> {
  // Widths are proportional to the nominal beamwidth, so one reference antenna gives the scale.
  const scale = 0.2 / (await measureAntenna(0.2)).findWidthDeg(-2);
  const user = await measureAntenna(0.157 * scale);
  const gateway = await measureAntenna(0.172 * scale);
  const rows = [
    ["User beam: peak gain", "dBi", 59.63, user.peakGainDbi, 2],
    ["User beam: width at −4 dB", "°", 0.22, user.findWidthDeg(-4), 3],
    ["Gateway beam: peak gain", "dBi", 57.65, gateway.peakGainDbi, 2],
  ] as const;
  return {
    id: "jupiter-3-beams",
    ...createTitleFields(titles.jupiterBeams()),
    source: "FCC filing SAT-LOA-20170621-00092; the widths are computed from its contours",
    method:
      "The ideal antenna, scaled to each beam's published width at −2 dB: 0.157° for the user beam and 0.172° for the " +
      "gateway beam. Its taper and efficiency are guessed: they are Spotbeam's defaults.",
    rows: rows.map(([quantity, unit, published, computed, decimals]) =>
      createPublishedRow({ quantity, unit, published, computed, decimals, basis: "guessed" }),
    ),
  };
}

/** Compares with satellites in service. Most of their inputs are unpublished, so no row has a tolerance. */
export async function createSatelliteTables(runOptions: RunOptions): Promise<PublishedTable[]> {
  return [await createCapacityTable(runOptions), await createBeamShapeTable()];
}
