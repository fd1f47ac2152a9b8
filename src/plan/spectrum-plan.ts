import { InputError } from "../base/input-error.js";
import { round } from "../base/numbers.js";
import { parseReuse } from "../grid/reuse.js";
import { planMessages } from "../i18n/catalogs/engine/plan.js";
import { computeBandEdgesGhz } from "../link/downlink.js";
import { assertNoFootprints } from "../scenario/sections/operator.js";
import { createCarriers } from "../system/carriers.js";
import { type Plan, toModeledPlan } from "./types.js";

/** A contiguous range of a beam's spectrum, in one polarisation. */
export interface SpectrumUse {
  readonly beam: number;
  readonly polarization: "RHCP" | "LHCP";
  /** Channel or time-slot range, numbered as in `Beam`. Null for a colour's sub-band. */
  readonly firstBlock: number | null;
  readonly lastBlock: number | null;
  readonly startGhz: number;
  readonly endGhz: number;
  /** Active interval, as fractions of the hopping frame from 0 to 1. */
  readonly frameStart: number;
  readonly frameEnd: number;
  /** Power while active. */
  readonly powerW: number;
}

/** Returns the frequency plan or hopping schedule of `plan`: each beam's frequency ranges and active intervals. */
export function spectrumPlan(plan: Plan): SpectrumUse[] {
  if (!Array.isArray(plan?.beams)) throw new InputError(planMessages.notAPlan());
  assertNoFootprints(plan.scenario, "spectrumPlan");
  const { link, allocation, antenna, reuse } = plan.scenario;
  const [lowGhz] = computeBandEdgesGhz(antenna.frequencyGhz, link);
  const bandPlan = { scheme: parseReuse(reuse), link, allocation };
  return toModeledPlan(plan).beams.flatMap((beam, index) =>
    createCarriers(index, beam.color - 1, beam, bandPlan).map(
      ({ polarization, bandMhz, frame, powerW }): SpectrumUse => {
        const count = beam.timeSlots ? allocation.timeSlots : beam.channels && allocation.channels;
        const [from, to] = beam.timeSlots ? frame : bandMhz.map((edge) => edge / link.bandwidthMhz);
        return {
          beam: beam.beam,
          polarization: polarization === 0 ? "RHCP" : "LHCP",
          firstBlock: count ? Math.round((polarization + from) * count) + 1 : null,
          lastBlock: count ? Math.round((polarization + to) * count) : null,
          startGhz: round(lowGhz + bandMhz[0] / 1000, 9),
          endGhz: round(lowGhz + bandMhz[1] / 1000, 9),
          frameStart: round(frame[0], 9),
          frameEnd: round(frame[1], 9),
          powerW: round(powerW, 9),
        };
      },
    ),
  );
}
