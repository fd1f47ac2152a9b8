import type { Cut } from "../../antenna/patterns/cut-pattern.js";
import { InputError } from "../../base/input-error.js";
import { round } from "../../base/numbers.js";
import type { PatternGrid } from "../../base/site.js";
import { fromDb, toDb } from "../../base/units.js";
import { patternFileMessages } from "../../i18n/catalogs/inputs/pattern-files.js";
import { emitWarning, getExtension, type ReadOptions, type SourceFile } from "../source-file.js";
import { getPeakGainDb, type PatternSamples } from "./cut-selection.js";

const FLOOR_DB = -200;
/** A lower peak is treated as a relative level, not a reflector's absolute gain. */
const MIN_PEAK_GAIN_DBI = 10;

/**
 * Returns a function that interpolates `samples` (ascending angles) linearly in power, or returns undefined out of
 * range.
 */
function createPowerInterpolator(samples: PatternSamples): (angleDeg: number) => number | undefined {
  let next = 1;
  return (angleDeg) => {
    while (next < samples.length && samples[next][0] < angleDeg) next++;
    if (next >= samples.length) return undefined;
    const [[from, before], [to, after]] = [samples[next - 1], samples[next]];
    const fraction = (angleDeg - from) / (to - from);
    return fromDb(before) * (1 - fraction) + fromDb(after) * fraction;
  };
}

/** Converts `samples` to a one-sided cut, averaging the power of both sides where they overlap. */
function averageSides(samples: PatternSamples, name: string): PatternSamples {
  const getSide = (sign: number): PatternSamples =>
    samples
      .filter(([angle]) => angle * sign >= 0)
      .map(([angle, gain]): [number, number] => [Math.abs(angle), gain])
      .sort(([a], [b]) => a - b);
  const [longerSide, shorterSide] = [getSide(1), getSide(-1)].sort(
    (a, b) => (b.at(-1)?.[0] ?? 0) - (a.at(-1)?.[0] ?? 0),
  );
  if (longerSide.length < 3) throw new InputError(patternFileMessages.fewAngles({ name }));
  if (longerSide[0][0] > 0) {
    if (shorterSide.length === 0)
      throw new InputError(patternFileMessages.noAxis({ name, angle: longerSide[0][0] }));
    const onAxis = toDb((fromDb(longerSide[0][1]) + fromDb(shorterSide[0][1])) / 2);
    for (const side of [longerSide, shorterSide]) side.unshift([0, onAxis]);
  }
  const interpolateShorterSide = createPowerInterpolator(shorterSide);
  return longerSide.map(([angle, gain]) => [
    angle,
    toDb((fromDb(gain) + (interpolateShorterSide(angle) ?? fromDb(gain))) / 2),
  ]);
}

/** A peak within this margin of the gain at 0° is treated as ripple on an on-axis beam. */
const RIPPLE_DB = 0.02;

/**
 * Returns the beam axis angle: the sample nearest to the midpoint of the two half-power points, which also handles
 * flat or concave peaks. Returns 0 if either half-power point is missing.
 */
function findAxisDeg(inputSamples: PatternSamples): number {
  const samples = inputSamples.toSorted(([a], [b]) => a - b);
  const peakDb = getPeakGainDb(samples);
  if (samples.some(([angle, gain]) => angle === 0 && gain >= peakDb - RIPPLE_DB)) return 0;
  const peak = samples.findIndex(([, gain]) => gain === peakDb);
  const [before, after] = [-1, 1].map((step) => {
    let i = peak;
    while (samples[i + step] && samples[i + step][1] > peakDb - 3) i += step;
    if (!samples[i + step]) return Number.NaN;
    const [[inside, high], [outside, low]] = [samples[i], samples[i + step]];
    return inside + ((outside - inside) * (high - peakDb + 3)) / (high - low);
  });
  const middle = (before + after) / 2;
  if (!(Math.abs(middle) > (after - before) / 50)) return 0;
  return samples.reduce(
    (nearest, [angle]) => (Math.abs(angle - middle) < Math.abs(nearest - middle) ? angle : nearest),
    0,
  );
}

function normalizeCut(
  inputSamples: PatternSamples,
  isGain: boolean,
  name: string,
  options: ReadOptions,
): Cut {
  const referenceDb = isGain ? 0 : getPeakGainDb(inputSamples);
  // GRASP angles accumulate floating-point error, so round them to make the on-axis angle exactly 0.
  const samples = inputSamples.map(([angle, gain]): [number, number] => [
    round(angle > 180 ? angle - 360 : angle, 6),
    Math.max(gain - referenceDb, 2 * FLOOR_DB),
  ]);
  const outlier = samples.find(([angle, gain]) => !(Math.abs(angle) <= 180 && gain <= 100));
  if (outlier)
    throw new InputError(patternFileMessages.stray({ name, gain: round(outlier[1], 3), angle: outlier[0] }));
  const byAngle = new Map<number, number>();
  for (const [angle, gain] of samples) {
    if (Math.abs((byAngle.get(angle) ?? gain) - gain) > 0.01)
      throw new InputError(patternFileMessages.twoGains({ name, angle }));
    byAngle.set(angle, gain);
  }
  const axisDeg = findAxisDeg([...byAngle]);
  if (axisDeg !== 0) emitWarning(options, patternFileMessages.recentered({ name, angle: axisDeg }));
  const centered = [...byAngle].map(([angle, gain]): [number, number] => [round(angle - axisDeg, 6), gain]);
  const side = averageSides(
    centered.filter(([angle]) => Math.abs(angle) <= 180),
    name,
  );
  const peakDb = side.reduce((maxGain, [, gain]) => Math.max(maxGain, gain), 2 * FLOOR_DB);
  return {
    name: name.split(/[/\\]/).pop(),
    anglesDeg: side.map(([angle]) => angle),
    gainsDb: side.map(([, gain]) => round(Math.max(gain - peakDb, FLOOR_DB), 4)),
    ...(peakDb >= MIN_PEAK_GAIN_DBI ? { peakGainDbi: round(peakDb, 4) } : {}),
  };
}

/** Reads a GRASP `.cut` or `.grd` file, or an angle/gain table, as an `antenna.pattern` value. */
export async function readPattern(file: SourceFile, options: ReadOptions = {}): Promise<Cut | PatternGrid> {
  if (getExtension(file.name) === "grd")
    return (await import("./grd-reader.js")).readGridPattern(file, options);
  const { samples, isGain } =
    getExtension(file.name) === "cut"
      ? { samples: (await import("./cut-reader.js")).readGraspCut(file, options), isGain: true }
      : await (await import("./pattern-table.js")).readPatternTable(file, options);
  return normalizeCut(samples, isGain, file.name, options);
}
