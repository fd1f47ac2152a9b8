// Chooses the cells that get a beam, and their channels. Every channel has the same power, so a beam's share of the
// power is its share of the channels.
import { clamp, sumBy } from "../base/numbers.js";
import { packBeams } from "../gateways/beam-assignment.js";
import type { Scenario } from "../scenario/schema.js";
import { computeFeederPowerW } from "../system/satellite.js";
import type { Mission } from "../system/types.js";
import type { BeamNeed } from "./beam-needs.js";
import { type KnapsackLimits, relaxKnapsack, solveKnapsack } from "./knapsack.js";
import type { Tender } from "./types.js";

export interface CandidateCell {
  /** The beam axis, in the satellite's (u, v) plane. */
  readonly center: readonly [u: number, v: number];
  readonly need: BeamNeed;
}

export interface ChannelBudget {
  readonly maxBeams: number;
  /** Whether every cell must get a beam, even if none of its sites can pass. */
  readonly coversArea: boolean;
  readonly channelMhz: number;
  /** The number of distinct channels, over both polarizations if both are used. */
  readonly channelCount: number;
  readonly maxChannelsPerBeam: number;
  /** The maximum of the beams' channel counts summed, which the power and the gateways limit. */
  readonly maxChannelSum: number;
  /** Beams closer than this share no channel. */
  readonly reuseDistanceRad: number;
}

interface ChannelPlan {
  /** Zero-based channels of each cell. A cell with none has no beam. */
  readonly channels: readonly (readonly number[])[];
  readonly passing: number;
  readonly kitCost: number;
  readonly beams: number;
  /** Whether `maxChannelSum` denied any cell a channel. */
  readonly isPowerLimited: boolean;
}

/** Covers the change in a beam's load when its neighbors' channels change. */
const LOAD_MARGIN = 1.02;
/** Covers the load at the high end of the rain estimate's error, where power is left for it. */
const RAIN_HEADROOM = 1.1;
/** Beams do not pack into gateways with 100 % utilization. */
const GATEWAY_UTILIZATION = 0.97;
const SPREAD_PASS_COUNT = 2;

function getMaxWorkingGateways({ link, gateways }: Scenario): number {
  if (link.model !== "end-to-end") return Infinity;
  const { maxCount = Infinity, sites, spares } = gateways;
  return Math.max(1, Math.min(maxCount, sites?.length ?? Infinity) - (spares === "auto" ? 0 : spares));
}

function getGatewayMhz({ link, gateways }: Scenario): number {
  return link.model === "end-to-end" ? 2 * gateways.bandwidthMhz : Infinity;
}

/** Returns the RF power that the limits leave for the user beams, with `gatewayCount` working gateways. */
export function computeUserPowerW({ scenario, limits }: Tender, gatewayCount: number): number {
  const { maxPowerW = Infinity, maxDcPowerW = Infinity } = limits;
  const feederPowerW = computeFeederPowerW(scenario, gatewayCount);
  return Math.min(maxPowerW, maxDcPowerW * scenario.link.amplifierEfficiency - feederPowerW);
}

/** Returns the number of working gateways that beams of `bandsMhz` get. */
export function countGateways(scenario: Scenario, bandsMhz: readonly number[]): number {
  return Math.min(
    getMaxWorkingGateways(scenario),
    new Set(packBeams(bandsMhz, getGatewayMhz(scenario))).size,
  );
}

/** Returns the largest total bandwidth that the gateways can feed and the limits can power at `densityWMhz`. */
function computeMaxTotalMhz(tender: Tender, densityWMhz: number): number {
  const gatewayMhz = GATEWAY_UTILIZATION * getGatewayMhz(tender.scenario);
  let maxMhz = 0;
  for (let count = 1; count <= getMaxWorkingGateways(tender.scenario); count++) {
    const poweredMhz = computeUserPowerW(tender, count) / densityWMhz;
    maxMhz = Math.max(maxMhz, Math.min(poweredMhz, count * gatewayMhz));
    if (poweredMhz <= count * gatewayMhz || count >= (tender.limits.maxBeams ?? Infinity)) break;
  }
  return maxMhz;
}

export function createChannelBudget(
  tender: Tender,
  { scenario, scheme }: Mission,
  densityWMhz: number,
  reuseDistanceRad: number,
): ChannelBudget {
  const { link, allocation } = scenario;
  const channelMhz = link.bandwidthMhz / allocation.channels;
  const maxBeamMhz = Math.min(getGatewayMhz(scenario), (link.maxPowerPerBeamW ?? Infinity) / densityWMhz);
  return {
    maxBeams: tender.limits.maxBeams ?? Infinity,
    coversArea: tender.fixedKeys.includes("layout.coverage"),
    channelMhz,
    channelCount: (scheme.crossPolarized ? 2 : 1) * allocation.channels,
    maxChannelsPerBeam: Math.floor(maxBeamMhz / channelMhz),
    maxChannelSum: Math.floor(computeMaxTotalMhz(tender, densityWMhz) / channelMhz),
    reuseDistanceRad,
  };
}

type Centered = Pick<CandidateCell, "center">;

function computeDistanceSquared({ center: a }: Centered, { center: b }: Centered): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2;
}

/** Returns, for each of `cells`, the indices of those within `distanceRad`, itself included. */
export function findConflicts(cells: readonly Centered[], distanceRad: number): number[][] {
  const conflicts = cells.map((_, index) => [index]);
  for (let i = 0; i < cells.length; i++)
    for (let j = 0; j < i; j++) {
      if (computeDistanceSquared(cells[i], cells[j]) >= distanceRad ** 2) continue;
      conflicts[i].push(j);
      conflicts[j].push(i);
    }
  return conflicts;
}

/** Returns the number of channels that a load of `bandwidthMhz` needs. */
function countChannels(bandwidthMhz: number, { channelMhz }: ChannelBudget): number {
  return Math.max(1, Math.ceil((LOAD_MARGIN * bandwidthMhz) / channelMhz));
}

/** A cell as an item of the knapsack problem. Its value is its passing sites, and its weight its channel count. */
function toKnapsackItem(passing: number, bandwidthMhz: number, budget: ChannelBudget) {
  const weight = countChannels(bandwidthMhz, budget);
  return { value: weight > Math.min(budget.channelCount, budget.maxChannelsPerBeam) ? 0 : passing, weight };
}

function toKnapsackLimits({ maxChannelSum, maxBeams }: ChannelBudget, cellCount: number): KnapsackLimits {
  return { maxWeight: maxChannelSum, maxCount: Math.min(maxBeams, cellCount) };
}

/** Returns an upper bound on the passing sites of `planChannels`. A bound below `minPassing` is not tightened. */
export function computePassingBound(
  needs: readonly { readonly passing: number; readonly bandwidthMhz: number }[],
  budget: ChannelBudget,
  minPassing: number,
): number {
  const items = needs.map(({ passing, bandwidthMhz }) => toKnapsackItem(passing, bandwidthMhz, budget));
  return relaxKnapsack(items, toKnapsackLimits(budget, needs.length), minPassing).bound;
}

/** Serves each cell in `order`, a list of indices, if it can still have its channels. */
function planInOrder(
  cells: readonly CandidateCell[],
  conflicts: readonly (readonly number[])[],
  budget: ChannelBudget,
  order: readonly number[],
): ChannelPlan | undefined {
  const { channelCount, maxChannelSum } = budget;
  const channels = cells.map((): number[] => []);
  const isBlocked = new Uint8Array(cells.length * channelCount);
  let [channelSum, beams, isPowerLimited] = [0, 0, false];

  /** Gives cell `index` its lowest free channels until it has `count`. Returns false, and adds none, if it cannot. */
  function growTo(index: number, count: number): boolean {
    const missingCount = count - channels[index].length;
    if (missingCount <= 0) return true;
    const isNew = channels[index].length === 0;
    if (isNew && beams >= budget.maxBeams) return false;
    if (count > budget.maxChannelsPerBeam || channelSum + missingCount > maxChannelSum) {
      isPowerLimited = true;
      return false;
    }
    const free: number[] = [];
    for (let channel = 0; channel < channelCount && free.length < missingCount; channel++)
      if (!isBlocked[index * channelCount + channel]) free.push(channel);
    if (free.length < missingCount) return false;
    for (const other of conflicts[index])
      for (const channel of free) isBlocked[other * channelCount + channel] = 1;
    channels[index].push(...free);
    channelSum += missingCount;
    beams += Number(isNew);
    return true;
  }

  const options = order.map((index) => {
    const { passing, largest, cheapest } = cells[index].need;
    const minCount = countChannels(largest.bandwidthMhz, budget);
    const extraCount = Math.max(0, countChannels(cheapest.bandwidthMhz, budget) - minCount);
    const saving = extraCount && (largest.kitCost - cheapest.kitCost) / extraCount;
    return { index, passing, minCount, extraCount, saving, cheapest };
  });
  if (budget.coversArea && !cells.every((_, index) => growTo(index, 1))) return undefined;
  const served = options.filter((cell) => growTo(cell.index, cell.minCount));

  let kitCost = 0;
  for (const { index, minCount, extraCount, saving, cheapest } of served.sort(
    (a, b) => b.saving - a.saving,
  )) {
    let addedCount = extraCount;
    while (!growTo(index, minCount + addedCount)) addedCount >>= 1;
    kitCost += cheapest.kitCost + saving * (extraCount - addedCount);
  }
  const plan = { passing: sumBy(served, ({ passing }) => passing), kitCost, beams, isPowerLimited };
  if (!isPowerLimited)
    for (const { index, cheapest } of served)
      growTo(index, countChannels(RAIN_HEADROOM * cheapest.bandwidthMhz, budget));
  return { ...plan, channels };
}

/**
 * Returns the plan with the most passing sites, or undefined if the area must be covered and cannot be.
 *
 * 1. The cells with the most sites are taken or, if the power limits them, the solution of the knapsack problem.
 * 2. Each gets the channels that its load needs with the largest kits. One that cannot have them is skipped, because
 *    an overloaded beam fails all its sites.
 * 3. The remaining channels go where they allow the largest saving in kits, and then to headroom for rain.
 */
export function planChannels(
  cells: readonly CandidateCell[],
  conflicts: readonly (readonly number[])[],
  budget: ChannelBudget,
): ChannelPlan | undefined {
  const items = cells
    .map(({ need }, index) => ({ index, ...toKnapsackItem(need.passing, need.largest.bandwidthMhz, budget) }))
    .filter(({ index }) => cells[index].need.passing > 0)
    .sort((a, b) => b.value - a.value || a.weight - b.weight);
  const toIndices = (list: typeof items) => list.map(({ index }) => index);
  const greedy = planInOrder(cells, conflicts, budget, toIndices(items));
  if (!greedy?.isPowerLimited || greedy.passing === sumBy(items, ({ value }) => value)) return greedy;
  const selected = new Set(solveKnapsack(items, toKnapsackLimits(budget, cells.length)));
  // The other cells follow, to replace a selected one whose neighbors leave it too few channels.
  const order = items.toSorted((a, b) => Number(selected.has(b)) - Number(selected.has(a)));
  const optimal = planInOrder(cells, conflicts, budget, toIndices(order));
  return optimal && optimal.passing > greedy.passing ? { ...optimal, isPowerLimited: true } : greedy;
}

/** Returns `channels` with each cell moved to as many channels, those whose other users are farthest away. */
export function spreadChannels(
  cells: readonly Centered[],
  channels: ChannelPlan["channels"],
  { channelCount, reuseDistanceRad }: ChannelBudget,
): number[][] {
  const spread = channels.map((list) => [...list]);
  const beams = [...cells.keys()].filter((index) => channels[index].length > 0);
  for (let pass = 0; pass < SPREAD_PASS_COUNT; pass++)
    for (const index of beams) {
      const couplings = new Float64Array(channelCount);
      for (const other of beams) {
        if (other === index) continue;
        const ratio = reuseDistanceRad ** 2 / computeDistanceSquared(cells[index], cells[other]);
        // Side lobes fall with about the cube of the angle. Rounding keeps the order the same in every engine.
        const coupling = ratio > 1 ? Infinity : clamp(Math.round(1e6 * ratio * Math.sqrt(ratio)), 1, 1e6);
        for (const channel of spread[other]) couplings[channel] += coupling;
      }
      spread[index] = [...couplings.keys()]
        .filter((channel) => couplings[channel] < Infinity)
        .sort((a, b) => couplings[a] - couplings[b])
        .slice(0, channels[index].length)
        .sort((a, b) => a - b);
    }
  return spread;
}
