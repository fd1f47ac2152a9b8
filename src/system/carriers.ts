import { InputError } from "../base/input-error.js";
import { round, sumBy } from "../base/numbers.js";
import type { ReuseScheme } from "../grid/reuse.js";
import { planMessages } from "../i18n/catalogs/engine/plan.js";
import type { Scenario } from "../scenario/schema.js";
import type { Carrier, Interval, Resources } from "./types.js";

/** Settings that determine how the spectrum is partitioned. */
export interface BandPlan {
  readonly scheme: ReuseScheme;
  readonly link: Pick<Scenario["link"], "bandwidthMhz">;
  readonly allocation: Pick<Scenario["allocation"], "channels" | "timeSlots">;
}

export const FULL_FRAME: Interval = [0, 1];
/** Exported bandwidths are rounded to three decimals. */
const TOLERANCE_MHZ = 1e-3;

/** Returns the runs of consecutive `blocks`, as intervals in [0, 1] of one polarization. */
function findBlockRuns(
  blocks: readonly number[],
  blocksPerPolarization: number,
  scheme: ReuseScheme,
  beam: number,
  key: string,
) {
  const maxBlock = scheme.crossPolarized ? 2 * blocksPerPolarization : blocksPerPolarization;
  const runs: { polarization: 0 | 1; part: [number, number] }[] = [];
  let previous = Number.NaN;
  for (const block of [...new Set(blocks)].sort((a, b) => a - b)) {
    if (block > maxBlock)
      throw new InputError(
        planMessages.noSuchBlock({ beam: beam + 1, block, max: maxBlock, scheme: scheme.name, key }),
      );
    const index = (block - 1) % blocksPerPolarization;
    if (block === previous + 1 && index > 0)
      runs[runs.length - 1].part[1] = (index + 1) / blocksPerPolarization;
    else
      runs.push({
        polarization: block > blocksPerPolarization ? 1 : 0,
        part: [index / blocksPerPolarization, (index + 1) / blocksPerPolarization],
      });
    previous = block;
  }
  return runs;
}

/** Creates the carriers of `beam`, with its power distributed uniformly over its spectrum. */
export function createCarriers(beam: number, color: number, resources: Resources, plan: BandPlan): Carrier[] {
  const { scheme, allocation } = plan;
  const { powerW, channels, timeSlots } = resources;
  const totalMhz = plan.link.bandwidthMhz;
  if (channels && timeSlots) throw new InputError(planMessages.channelsAndSlots({ beam: beam + 1 }));
  if (timeSlots) {
    return findBlockRuns(timeSlots, allocation.timeSlots, scheme, beam, "allocation.timeSlots").map(
      ({ polarization, part }) => ({ beam, polarization, bandMhz: [0, totalMhz], frame: part, powerW }),
    );
  }
  if (channels) {
    const runs = findBlockRuns(channels, allocation.channels, scheme, beam, "allocation.channels");
    const totalShare = sumBy(runs, ({ part }) => part[1] - part[0]);
    return runs.map(({ polarization, part: [low, high] }) => ({
      beam,
      polarization,
      bandMhz: [low * totalMhz, high * totalMhz],
      frame: FULL_FRAME,
      powerW: (powerW * (high - low)) / totalShare,
    }));
  }

  const maxMhz = totalMhz * scheme.bandShare;
  const { bandwidthMhz = maxMhz } = resources;
  if (bandwidthMhz > maxMhz + TOLERANCE_MHZ) {
    throw new InputError(
      planMessages.bandTooWide({
        beam: beam + 1,
        band: bandwidthMhz,
        max: round(maxMhz, 3),
        scheme: scheme.name,
      }),
    );
  }
  const subBand = color % scheme.subBands;
  const fillRatio = bandwidthMhz > maxMhz - TOLERANCE_MHZ ? 1 : bandwidthMhz / maxMhz;
  const bandMhz: Interval = [
    (subBand / scheme.subBands) * totalMhz,
    ((subBand + fillRatio) / scheme.subBands) * totalMhz,
  ];
  const polarizations: (0 | 1)[] =
    scheme.polarization === "dual" ? [0, 1] : [color < scheme.subBands ? 0 : 1];
  return polarizations.map((polarization) => ({
    beam,
    polarization,
    bandMhz,
    frame: FULL_FRAME,
    powerW: powerW / polarizations.length,
  }));
}

export function getIntervalWidth([low, high]: Interval): number {
  return high - low;
}

/** Returns the total bandwidth of `carriers`, weighted by duty cycle. */
export function computeMeanBandwidthMhz(carriers: readonly Carrier[]): number {
  return sumBy(carriers, ({ bandMhz, frame }) => getIntervalWidth(bandMhz) * getIntervalWidth(frame));
}

/** Returns the maximum total RF power of `carriers` over the frame. */
export function computePeakPowerW(carriers: readonly Carrier[]): number {
  const starts = [...new Set(carriers.map(({ frame }) => frame[0]))];
  const sumActivePower = (time: number) =>
    sumBy(carriers, ({ frame, powerW }) => (frame[0] <= time && time < frame[1] ? powerW : 0));
  return Math.max(0, ...starts.map(sumActivePower));
}
