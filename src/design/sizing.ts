// Builds a screened lattice as a plan would, and corrects its channels with the exact verdicts.
import { buildAntenna } from "../antenna/antenna.js";
import { createDirection } from "../base/direction.js";
import { InputError } from "../base/input-error.js";
import { round, sumBy } from "../base/numbers.js";
import { extendObject } from "../base/objects.js";
import type { RunOptions } from "../base/progress.js";
import { fromDb } from "../base/units.js";
import { intersectsEarth, projectToGround } from "../geo/orbit/line-of-sight.js";
import type { Cell } from "../grid/cell.js";
import type { CellKey } from "../grid/grid.js";
import { samplePathInterior } from "../grid/path.js";
import { designMessages as messages } from "../i18n/catalogs/studies/design.js";
import { arrangeBeams, assignColors, type TiledArea, tileArea } from "../layout/arrangement.js";
import type { SatelliteContext } from "../metrics/satellite-context.js";
import { createLayer, resolveScenario } from "../scenario/resolve.js";
import type { Mission } from "../system/types.js";
import { countPassing, type JudgedBeam, judgeBeams, measureBeamNeed } from "./beam-needs.js";
import {
  type ChannelBudget,
  computeUserPowerW,
  countGateways,
  createChannelBudget,
  findConflicts,
  planChannels,
  spreadChannels,
} from "./channel-plan.js";
import { computeCoverageThreshold } from "./lattice-fit.js";
import { compareDesigns } from "./ranking.js";
import { buildWithinEmissionLimits, computeFluxExcessDb, FLUX_MARGIN_DB } from "./regulatory-limits.js";
import { createBeamRateTest, listOccupiedCells, type ScreenedLattice, sumDemandMbps } from "./screening.js";
import { createCandidate, toCandidateSettings } from "./search-space.js";
import { TYPICAL_MBPS_PER_MHZ } from "./slot-sites.js";
import { measureHardware, sumVerdicts } from "./trial.js";
import { applySettings, type DesignSettings, type Solution, type Tender } from "./types.js";

/** What varies between the builds of one lattice. */
interface Payload {
  /** Zero-based channels of each cell that has a beam. */
  readonly channels: ReadonlyMap<CellKey, readonly number[]>;
  readonly densityWMhz: number;
  readonly spares?: number;
}

export interface SizedDesign {
  readonly solution: Solution;
  readonly screened: ScreenedLattice;
  readonly payload: Payload;
  readonly context: SatelliteContext;
  readonly judged: readonly JudgedBeam[];
  rebuild(change: Partial<Payload>): Promise<SizedDesign>;
}

const MAX_ROUND_COUNT = 5;
/** A lattice that passes less than this share of its estimate is sized again with more channels. */
const MIN_BUILT_SHARE = 0.97;
const CHANNEL_SUM_FACTOR = 1.1;
const MAX_FLUX_ATTEMPTS = 3;
const EXTRA_SPARE_COUNT = 2;
const MIN_CHANNEL_POWER_W = 0.001;

/** Returns a ground position that identifies `cell` in `layout.edits`: its center, if that is on the Earth. */
function locateCell({ axis, ground, points }: Cell, slotDeg: number) {
  let direction = axis;
  if (!intersectsEarth(axis)) {
    const [u, v] = points.length > 0 ? [points[0].u, points[0].v] : samplePathInterior(ground, 1, 0);
    direction = createDirection(u, v);
  }
  const [lon, lat] = projectToGround(slotDeg, direction);
  return { lat: round(lat, 4), lon: round(lon, 4) };
}

/** Returns the settings that give each cell of `tiling` its part of `payload`, or no beam. */
function toPayloadSettings(
  { scenario, slotDeg }: Mission,
  tiling: TiledArea,
  siteCounts: ReadonlyMap<CellKey, number> | undefined,
  { channels, densityWMhz, spares }: Payload,
): DesignSettings {
  const countSites = ({ key }: Cell) => siteCounts?.get(key) ?? 0;
  const minCount = Math.min(...tiling.cells.filter(({ key }) => channels.has(key)).map(countSites));
  // `layout.coverage` removes the cells with fewer sites than any beam has, so they need no edits.
  const retained = tiling.cells.filter((cell) => countSites(cell) >= minCount);
  const channelW = (densityWMhz * scenario.link.bandwidthMhz) / scenario.allocation.channels;
  const computePowerW = (count: number) =>
    Math.min(
      scenario.link.maxPowerPerBeamW ?? Infinity,
      round(count * Math.max(MIN_CHANNEL_POWER_W, Math.floor(1000 * channelW) / 1000), 3),
    );
  return {
    ...(siteCounts && {
      "layout.coverage": computeCoverageThreshold(
        sumBy(retained, countSites),
        sumBy(tiling.cells, countSites),
      ),
      "layout.coverageOf": "sites",
    }),
    ...(spares !== undefined && { "gateways.spares": spares }),
    "link.totalPowerW": round(
      sumBy(channels.values(), ({ length }) => computePowerW(length)),
      3,
    ),
    "layout.edits": retained.map((cell) => {
      const list = channels.get(cell.key);
      const position = locateCell(cell, slotDeg);
      return list
        ? { ...position, powerW: computePowerW(list.length), channels: list.map((channel) => channel + 1) }
        : { ...position, off: true };
    }),
  };
}

/** Tiles the lattice of `screened`, and returns a function that builds and judges it with a payload. */
async function createBuilder(tender: Tender, screened: ScreenedLattice, runOptions: RunOptions) {
  const { slot, widthDeg, spacing, placement } = screened.lattice;
  const placementEntries = Object.entries(placement).map(([key, value]) => [`layout.${key}`, value]);
  const latticeSettings = {
    ...toCandidateSettings(tender, { ...createCandidate(slot.mission.slotDeg, widthDeg), spacing }),
    ...Object.fromEntries(placementEntries.filter(([key]) => !tender.fixedKeys.includes(key))),
    ...slot.settings,
  };
  const scenario = resolveScenario(tender.scenario, createLayer(Object.entries(latticeSettings)));
  const latticeMission = extendObject(slot.mission, {
    scenario,
    antenna: await buildAntenna(scenario.antenna),
  });
  const tiling = await tileArea(latticeMission, runOptions);
  const coloring = assignColors(tiling, latticeMission);
  const siteCounts = screened.budget.coversArea
    ? undefined
    : new Map(listOccupiedCells(screened.lattice).map(({ key, sites }) => [key, sites.length]));

  async function build(payload: Payload): Promise<SizedDesign> {
    const settings = toPayloadSettings(latticeMission, tiling, siteCounts, payload);
    const mission = extendObject(latticeMission, { scenario: applySettings(scenario, settings) });
    const layout = extendObject(mission, { arrangement: arrangeBeams(tiling, coloring, mission) });
    const { context, reductions } = await buildWithinEmissionLimits(tender, layout, runOptions);
    const hardware = measureHardware(context, tender.limits);
    const judged = judgeBeams(context);
    return {
      solution: {
        settings: { ...latticeSettings, ...settings, ...reductions },
        ...sumVerdicts(judged),
        carriedGbps: null,
        ...hardware,
      },
      screened,
      payload,
      context,
      judged,
      rebuild: (change) => build({ ...payload, ...change }),
    };
  }
  return { build, tiledKeys: new Set(tiling.cells.map(({ key }) => key)) };
}

function isOverloaded({ verdict }: JudgedBeam): boolean {
  return verdict.failures.some((failure) => failure?.reason.endsWith("overload"));
}

/** Returns the budget of `screened` at a lower density, which powers `CHANNEL_SUM_FACTOR` times its channels. */
function widenBudget(tender: Tender, { lattice, budget, densityWMhz }: ScreenedLattice): ChannelBudget {
  const factor = budget.maxChannelSum / Math.ceil(CHANNEL_SUM_FACTOR * budget.maxChannelSum);
  return createChannelBudget(tender, lattice.slot.mission, factor * densityWMhz, budget.reuseDistanceRad);
}

/**
 * Returns the best of a few builds of `screened`, or undefined if it has no beam. Each round replaces the estimated
 * needs with the measured ones, and plans the channels again. Throws `InputError` if it exceeds a limit.
 */
export async function sizeLattice(
  tender: Tender,
  screened: ScreenedLattice,
  runOptions: RunOptions,
): Promise<SizedDesign | undefined> {
  const { build, tiledKeys } = await createBuilder(tender, screened, runOptions);
  // A site outside the service area may be in a cell that cannot have a beam.
  const cells = screened.cells
    .filter(({ key }) => tiledKeys.has(key))
    .map((cell) => ({ ...cell, minMhz: 0 }));
  const cellsByKey = new Map(cells.map((cell) => [cell.key, cell]));
  const conflicts = findConflicts(cells, screened.budget.reuseDistanceRad);
  const seenCounts = new Set<string>();
  let best: SizedDesign | undefined;
  async function runRounds(budget: ChannelBudget): Promise<void> {
    for (let roundIndex = 0; roundIndex < MAX_ROUND_COUNT; roundIndex++) {
      const plan = planChannels(cells, conflicts, budget);
      if (!plan?.beams) break;
      const counts = plan.channels.map(({ length }) => length);
      if (seenCounts.size === seenCounts.add(counts.join()).size) break;
      const bandsMhz = counts.filter((count) => count > 0).map((count) => count * budget.channelMhz);
      const powerW = computeUserPowerW(tender, countGateways(tender.scenario, bandsMhz));
      const lists = spreadChannels(cells, plan.channels, budget);
      const sized = await build({
        channels: new Map(cells.flatMap(({ key }, i) => (counts[i] > 0 ? [[key, lists[i]]] : []))),
        densityWMhz: Math.min(screened.maxDensityWMhz, powerW / sumBy(bandsMhz, (mhz) => mhz)),
      });
      if (!best || compareDesigns(sized.solution, best.solution) < 0) best = sized;
      if (!sized.judged.some(isOverloaded)) break;

      for (const [beam, judged] of sized.judged.entries()) {
        const cell = cellsByKey.get(sized.context.beams[beam].cell.key);
        if (!cell) continue;
        const need = measureBeamNeed(judged.problem, sized.context.scenario);
        // A bandwidth that was overloaded once is not tried again, so the rounds converge.
        if (isOverloaded(judged)) cell.minMhz = sized.context.links[beam].bandwidthMhz;
        const bandwidthMhz = Math.max(cell.minMhz, need.largest.bandwidthMhz);
        cell.need = { ...need, largest: { ...need.largest, bandwidthMhz } };
      }
    }
  }
  await runRounds(screened.budget);
  // The screened density may power no spare channel, so a need above its estimate removes the whole cell.
  const hasLostSites = (best?.solution.passing ?? 0) < MIN_BUILT_SHARE * screened.score.passing;
  if (hasLostSites && cells.some(({ minMhz }) => minMhz > 0)) await runRounds(widenBudget(tender, screened));
  return best;
}

/** Returns `sized`, at a lower power if that exceeds a flux limit. Throws `InputError` if it still does. */
export async function enforceFluxLimit(sized: SizedDesign, runOptions: RunOptions): Promise<SizedDesign> {
  let current = sized;
  for (let attempt = 1; ; attempt++) {
    const excessDb = await computeFluxExcessDb(current.context, runOptions);
    if (excessDb === 0) return current;
    if (attempt === MAX_FLUX_ATTEMPTS)
      throw new InputError(messages.overFlux({ db: Math.max(0.1, excessDb) }));
    current = await current.rebuild({
      densityWMhz: current.payload.densityWMhz * fromDb(-excessDb - FLUX_MARGIN_DB),
    });
  }
}

/**
 * Counts the sites of the cells that have no beam, and would have too few free channels with any number of beams. Needs
 * are capped at `TYPICAL_MBPS_PER_MHZ`, since a lower efficiency is caused by the power and not by the demand.
 */
export function countCongestedSites({ screened: { lattice, cells, budget }, payload }: SizedDesign): number {
  const occupied = listOccupiedCells(lattice);
  const typicalMhz = new Map(occupied.map((cell) => [cell.key, sumDemandMbps(cell) / TYPICAL_MBPS_PER_MHZ]));
  const capped = cells.map(({ key, center, need }) => {
    const choice = {
      kitCost: 0,
      bandwidthMhz: Math.min(need.largest.bandwidthMhz, typicalMhz.get(key) ?? 0),
    };
    return { key, center, need: { passing: need.passing, largest: choice, cheapest: choice } };
  });
  const unlimited = { ...budget, maxBeams: Infinity, maxChannelSum: Infinity };
  const plan = planChannels(capped, findConflicts(capped, budget.reuseDistanceRad), unlimited);
  const congestedKeys = new Set(
    capped.flatMap(({ key, need }, i) => (need.passing > 0 && plan?.channels[i].length === 0 ? key : [])),
  );
  const exceedsBeamRate = createBeamRateTest(lattice.slot.mission.scenario);
  const unserved = occupied.filter(({ key }) => !payload.channels.has(key));
  return sumBy(unserved, (cell) =>
    congestedKeys.has(cell.key) || exceedsBeamRate(cell) ? cell.sites.length : 0,
  );
}

/** Counts the failing sites whose links would pass if their gateway never failed. */
function countGatewayFailures({ problem, verdict }: JudgedBeam): number {
  const beam = { ...problem.beam, gatewayAvailability: 1, gatewayFade: undefined };
  return sumBy(verdict.assignments, (assignment) =>
    Number(
      assignment.linkFailure?.reason === "availability" &&
        !problem.model.findFailure({ ...assignment, beam }),
    ),
  );
}

/** Returns `sized` with more spare gateways, if more sites then pass. They are not tried if fewer than `minPassing` could. */
export async function addSpares(
  sized: SizedDesign,
  { fixedKeys }: Tender,
  minPassing: number,
): Promise<SizedDesign> {
  if (!sized.context.gateways || fixedKeys.includes("gateways.spares")) return sized;
  const maxGain = sumBy(sized.judged, countGatewayFailures);
  if (maxGain === 0 || sumBy(sized.judged, countPassing) + maxGain < minPassing) return sized;
  try {
    const spared = await sized.rebuild({ spares: sized.solution.spares + EXTRA_SPARE_COUNT });
    return sumBy(spared.judged, countPassing) > sumBy(sized.judged, countPassing) ? spared : sized;
  } catch (error) {
    // `sized` is valid even if the extra spares cannot be built within the limits.
    if (error instanceof InputError) return sized;
    throw error;
  }
}
