import { InputError } from "../base/input-error.js";
import { sumBy } from "../base/numbers.js";
import type { RunOptions } from "../base/progress.js";
import { getCellWeight } from "../grid/cell.js";
import { computeTargetFraction, estimateCellTargetFraction } from "../metrics/measure-cells.js";
import { createSatelliteContext, type SatelliteContext } from "../metrics/satellite-context.js";
import { REQUIRED_AREA_SHARE, selectAntenna } from "../system/antennas/select-antenna.js";
import { synthesizeAntenna } from "../system/antennas/synthesize-antenna.js";
import type { BeamRequest, SynthesizedBeam } from "../system/antennas/types.js";
import { buildRealBeamModels, toBeamModels } from "../system/beam-models.js";
import { computeBoresight } from "../system/ideal-beams.js";
import { resolveBeamResources, withResources } from "../system/satellite.js";
import type { Layout, ShapedLayout } from "../system/types.js";

/** Smaller plans solve every horn in about the time that screening would take. */
const MIN_SCREENED_BEAM_COUNT = 40;
const SCREENED_CELL_COUNT = 4;
const SAMPLES_PER_SCREENED_CELL = 16;
/** Feeds are rejected below this mean share. Reaching `REQUIRED_AREA_SHARE` from it takes several dB more C/I. */
const MIN_SCREENED_SHARE = 0.5;

/** Returns the context of `layout` with `beams`, alone in orbit, at the scenario's power and spectrum. */
function createContext(layout: Layout, beams: readonly SynthesizedBeam[]): SatelliteContext {
  const shaped = { ...layout, beams: toBeamModels(layout, beams), warnings: [] };
  return createSatelliteContext({
    satellites: [withResources(shaped, resolveBeamResources(layout))],
    neighbors: [],
  });
}

/** Returns the beams at evenly spaced quantiles of the served area, in order of scan angle. */
function selectScreenedBeams({ arrangement: { beams }, visible }: Layout): number[] {
  const [u, v] = computeBoresight(beams.map(({ cell }) => cell.axis));
  const cells = beams
    .map(({ cell }, beam) => ({
      beam,
      scan: Math.hypot(cell.axis.u - u, cell.axis.v - v),
      weight: getCellWeight(cell, visible),
    }))
    .sort((a, b) => a.scan - b.scan);
  const step = sumBy(cells, ({ weight }) => weight) / SCREENED_CELL_COUNT;
  const selected: number[] = [];
  let cumulativeWeight = 0;
  for (const { beam, weight } of cells) {
    cumulativeWeight += weight;
    while (cumulativeWeight > (selected.length + 0.5) * step) selected.push(beam);
  }
  return selected;
}

/** Solves a few horns, and returns whether their cells fall far short of the C/I target. */
async function isOneZoneInfeasible(layout: Layout, requests: readonly BeamRequest[]): Promise<boolean> {
  const screened = requests.length >= MIN_SCREENED_BEAM_COUNT ? selectScreenedBeams(layout) : [];
  if (screened.length === 0) return false;
  const { antenna } = layout.scenario;
  const { approximateFeedBeams } = await import("../system/antennas/feed-beams.js");
  try {
    const context = createContext(
      layout,
      approximateFeedBeams(antenna, requests, screened, antenna.reflectorsPerZone),
    );
    const share = sumBy(screened, (beam) =>
      estimateCellTargetFraction(context, beam, SAMPLES_PER_SCREENED_CELL),
    );
    return share / screened.length < MIN_SCREENED_SHARE;
  } catch (error) {
    // The full evaluation reports why the feeds cannot be built.
    if (error instanceof InputError) return false;
    throw error;
  }
}

/**
 * Shapes the beams of `layout` with a feed or array antenna. `auto` scores each candidate using only this satellite's
 * beams, at the scenario's power and spectrum, so external interference does not affect the choice.
 */
export async function withRealAntenna(layout: Layout, runOptions: RunOptions): Promise<ShapedLayout> {
  const { scenario, arrangement } = layout;
  const requests = arrangement.beams.map(({ cell, widthDeg, color }) => ({
    axis: cell.axis,
    widthDeg,
    color,
  }));
  const selectedAntenna = await selectAntenna(scenario.antenna, {
    beams: requests.length,
    targetDb: scenario.interference.targetDb,
    buildAntenna: (design) => synthesizeAntenna(scenario.antenna, requests, design, runOptions),
    measureShare: (candidate) =>
      computeTargetFraction(createContext(layout, candidate.beams), REQUIRED_AREA_SHARE, runOptions),
    isOneZoneInfeasible: () => isOneZoneInfeasible(layout, requests),
  });
  return buildRealBeamModels(layout, selectedAntenna);
}
