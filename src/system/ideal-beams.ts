import { type Antenna, buildAntenna } from "../antenna/antenna.js";
import { createGainTable, type GainTable } from "../antenna/patterns/pattern.js";
import { createWeakCache } from "../base/cache.js";
import type { Direction } from "../base/direction.js";
import { fromDb, radians } from "../base/units.js";
import { computeBoundingBox } from "../grid/path.js";
import type { Scenario } from "../scenario/schema.js";
import type { BeamModel } from "./types.js";

type Settings = Scenario["antenna"];
/** Antenna-dependent properties of a beam. */
export type BeamShape = Pick<
  BeamModel,
  "axis" | "widthRad" | "pattern" | "peakGain" | "scanLossDb" | "widening"
>;

/** Angular diameter of the Earth from orbit, as a chord, with a margin for pointing error. */
export const EARTH_CHORD = 0.33;
/** Patterns with a closed form for any width. Solved and imported patterns are scaled instead. */
const ANALYTIC_PATTERNS: readonly unknown[] = ["pedestal", "gaussian", "s672"];
/**
 * Above this number of distinct widths, beams share and scale tables whose widths differ by the factor `WIDTH_STEP`.
 */
const MAX_TABLE_COUNT = 24;
const WIDTH_STEP = 1.1;

const tableCache = createWeakCache<Antenna, { table: GainTable; maxChord: number }>();

function getGainTable(antenna: Antenna, maxChord: number): GainTable {
  return tableCache(
    antenna,
    () => ({ table: createGainTable(antenna.pattern, antenna.beamwidthDeg, maxChord), maxChord }),
    (entry) => entry.maxChord >= maxChord,
  ).table;
}

/** Returns the boresight of a single reflector for `axes`: the center of their bounding box. */
export function computeBoresight(axes: readonly Pick<Direction, "u" | "v">[]): [u: number, v: number] {
  const [west, south, east, north] = computeBoundingBox(axes.map(({ u, v }) => [u, v]));
  return [(west + east) / 2, (south + north) / 2];
}

/**
 * Returns a factory for the paper's radial beams in any of `widthsDeg`. Peak gain is inversely proportional to the
 * width squared. `maxChord` is the maximum off-axis angle at which gain is evaluated.
 */
export async function createIdealBeamFactory(
  settings: Settings,
  widthsDeg: readonly number[],
  maxChord: number,
): Promise<(axis: Direction, widthDeg: number) => BeamShape> {
  const nominal = await buildAntenna(settings);
  const widths = new Set(widthsDeg);
  const getTableWidthDeg = (widthDeg: number) => {
    if (!ANALYTIC_PATTERNS.includes(settings.pattern)) return nominal.beamwidthDeg;
    if (widths.size <= MAX_TABLE_COUNT) return widthDeg;
    const steps = Math.round(Math.log(widthDeg / nominal.beamwidthDeg) / Math.log(WIDTH_STEP));
    return Math.min(10, Math.max(0.02, nominal.beamwidthDeg * WIDTH_STEP ** steps));
  };
  const withBeamwidth = (beamwidthDeg: number): Settings =>
    beamwidthDeg === nominal.beamwidthDeg ? settings : { ...settings, diameterM: undefined, beamwidthDeg };
  const antennas = new Map<number, Antenna>();
  let minScale = 1;
  for (const widthDeg of widths) {
    const nearestDeg = getTableWidthDeg(widthDeg);
    minScale = Math.min(minScale, widthDeg / nearestDeg);
    if (!antennas.has(nearestDeg)) antennas.set(nearestDeg, await buildAntenna(withBeamwidth(nearestDeg)));
  }
  const tableChord = Math.min(1.4, maxChord / minScale);
  const sizes = new Map(
    [...antennas].map(([widthDeg, antenna]) => [
      widthDeg,
      { antenna, table: getGainTable(antenna, tableChord) },
    ]),
  );

  return (axis, widthDeg) => {
    const size = sizes.get(getTableWidthDeg(widthDeg));
    if (!size) throw new Error(`No table was made for a width of ${widthDeg}°.`);
    const { antenna, table } = size;
    const scale = widthDeg / getTableWidthDeg(widthDeg);
    return {
      axis,
      widthRad: radians(widthDeg),
      pattern: { kind: "radial", table, widening: scale },
      peakGain: fromDb(antenna.peakGainDbi) / scale ** 2,
      scanLossDb: 0,
      widening: 1,
    };
  };
}
