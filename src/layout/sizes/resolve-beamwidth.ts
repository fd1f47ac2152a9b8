import { InputError } from "../../base/input-error.js";
import { round } from "../../base/numbers.js";
import { type RunOptions, reportProgressAndYield } from "../../base/progress.js";
import { allocationMessages as messages } from "../../i18n/catalogs/engine/allocation.js";
import type { Message } from "../../i18n/message.js";
import { DEFAULT_BEAMWIDTH_DEG, DEFAULT_SPACING, type Scenario } from "../../scenario/schema.js";
import { SERVICE_RADIUS_WIDTHS } from "../tiling.js";

/** Valid range of `antenna.beamwidthDeg`. */
const [MIN_WIDTH_DEG, MAX_WIDTH_DEG] = [0.02, 10];
/** Lattice corners are 1/√3 spacings from their axes, and must be within the service radius. */
const MAX_MIXED_SPACING = round(Math.floor(100 * SERVICE_RADIUS_WIDTHS * Math.sqrt(3)) / 100, 2);
/** Number of cells that the fine scan below the first estimate may tile. */
const SCAN_CELL_BUDGET = 25_000;

/** Counts the beams of a scenario's lattice. */
export type BeamCounter = (scenario: Scenario) => Promise<number>;

function withWidth(scenario: Scenario, beamwidthDeg: number): Scenario {
  const { frequencyGhz, beamwidthDeg: _width, diameterM: _diameter, ...antenna } = scenario.antenna;
  return { ...scenario, antenna: { frequencyGhz, beamwidthDeg, ...antenna } };
}

/** Returns `scenario` with the `width` that `key` implies, and a warning if that replaces a value of the user's. */
function replaceWidth(scenario: Scenario, width: number, key: string) {
  const { beamwidthDeg = DEFAULT_BEAMWIDTH_DEG, diameterM } = scenario.antenna;
  const isReplaced = diameterM !== undefined || ![DEFAULT_BEAMWIDTH_DEG, width].includes(beamwidthDeg);
  const other = diameterM === undefined ? "antenna.beamwidthDeg" : "antenna.diameterM";
  return {
    scenario: withWidth(scenario, width),
    warnings: isReplaced ? [messages.widthReplaced({ key, width, other })] : [],
  };
}

function checkConflicts({ layout }: Scenario, isMixed: boolean): void {
  const key = layout.sizesDeg ? "layout.sizesDeg" : "layout.maxBeams";
  const choosesWidth = isMixed || !layout.sizesDeg;
  const conflictingKey =
    (layout.beams && "layout.beams") ||
    (choosesWidth && layout.spacingDeg !== undefined && "layout.spacingDeg") ||
    (((isMixed && layout.grid !== "satellite") || (choosesWidth && layout.grid === "h3")) && "layout.grid");
  if (conflictingKey) throw new InputError(messages.conflict({ key, other: conflictingKey }));
  const { spacing = DEFAULT_SPACING } = layout;
  if (isMixed && spacing > SERVICE_RADIUS_WIDTHS * Math.sqrt(3))
    throw new InputError(messages.sizesLeaveGaps({ spacing, max: MAX_MIXED_SPACING }));
}

/**
 * Returns the minimum width, to three significant digits, whose lattice has at most `maxBeams` beams.
 *
 * The count is roughly inversely proportional to the width squared, which gives a first estimate in a few steps. It
 * is not monotonic, because coastlines cross cell boundaries, so narrower widths are then scanned until the count
 * clearly exceeds `maxBeams`.
 */
async function findMinWidthDeg(
  maxBeams: number,
  countBeamsAtWidth: (widthDeg: number) => Promise<number>,
): Promise<number> {
  const requiredCount = await countBeamsAtWidth(MAX_WIDTH_DEG);
  const roundWidth = (widthDeg: number) => Number(widthDeg.toPrecision(3));
  let best = requiredCount <= maxBeams ? MAX_WIDTH_DEG : undefined;
  let [widthDeg, count, minCount] = [MAX_WIDTH_DEG, requiredCount, requiredCount];
  const tryNarrowerWidth = async (factor: number) => {
    const lastDigitStep = 10 ** (Math.floor(Math.log10(widthDeg * 0.9999)) - 2);
    widthDeg = Math.max(MIN_WIDTH_DEG, roundWidth(Math.min(widthDeg * factor, widthDeg - lastDigitStep)));
    count = await countBeamsAtWidth(widthDeg);
    minCount = Math.min(minCount, count);
    if (count <= maxBeams) best = widthDeg;
  };
  const countTolerance = 2 + 0.6 * Math.sqrt(maxBeams);
  const fineStep = Math.max(0.002, maxBeams / SCAN_CELL_BUDGET / 20);
  while (widthDeg > MIN_WIDTH_DEG && count <= maxBeams + countTolerance) {
    const previous = { widthDeg, count };
    const stride = Math.max(0.5, Math.sqrt((count + countTolerance) / maxBeams));
    const isStride = stride < 0.97;
    await tryNarrowerWidth(isStride ? stride : maxBeams < 10 ? 0.99 : 1 - fineStep);
    if (!isStride || count <= maxBeams) continue;
    // The coarse step overshot, so the scan restarts from the previous width.
    [widthDeg, count] = [previous.widthDeg, previous.count];
    await tryNarrowerWidth(0.97);
  }
  if (best === undefined)
    throw new InputError(messages.tooFewEqualBeams({ max: maxBeams, width: MAX_WIDTH_DEG, min: minCount }));
  return best;
}

/**
 * Returns `scenario` with the beamwidth implied by `layout.sizesDeg` or `layout.maxBeams`. With several sizes it is
 * the narrowest, which needs the largest reflector.
 */
export async function resolveBeamwidth(
  scenario: Scenario,
  countBeams: BeamCounter,
  runOptions: RunOptions,
): Promise<{ scenario: Scenario; warnings: Message[] }> {
  const { sizesDeg, maxBeams = Infinity, ...lattice } = scenario.layout;
  const isMixed = new Set(sizesDeg).size > 1;
  checkConflicts(scenario, isMixed);
  const countBeamsAtWidth = async (widthDeg: number) => {
    // The count does not depend on the pattern, and a reflector's would be solved at each width.
    const antenna = { ...scenario.antenna, pattern: "pedestal" as const };
    const count = await countBeams(
      withWidth({ ...scenario, antenna, layout: { ...lattice, edits: [] } }, widthDeg),
    );
    await reportProgressAndYield(runOptions, messages.sizing(), Math.min(1, count / maxBeams));
    return count;
  };
  if (sizesDeg) {
    const width = Math.min(...sizesDeg);
    const requiredCount = isMixed ? 0 : await countBeamsAtWidth(width);
    if (requiredCount > maxBeams)
      throw new InputError(messages.tooFewBeams({ max: maxBeams, min: requiredCount, width }));
    return replaceWidth(scenario, width, "layout.sizesDeg");
  }
  return replaceWidth(scenario, await findMinWidthDeg(maxBeams, countBeamsAtWidth), "layout.maxBeams");
}
