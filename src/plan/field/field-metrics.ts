import { InputError } from "../../base/input-error.js";
import { degrees, toDb } from "../../base/units.js";
import type { LineOfSight } from "../../geo/orbit/line-of-sight.js";
import { planMessages } from "../../i18n/catalogs/engine/plan.js";
import { type Receiver, toCiDb } from "../../interference/receiver.js";
import type { Downlink } from "../../link/downlink.js";
import { computeRateMbps } from "../../metrics/cell-samples.js";

/** The quantity that a field computes for a terminal at each pixel. */
export interface FieldMetric {
  readonly unit: string;
  /** Whether the value depends on other beams. */
  readonly hasInterferers?: boolean;
  /** Whether all beams of the satellite are included, regardless of `interference.interferers`. */
  readonly isFlux?: boolean;
  computeValue(
    receiver: Receiver,
    sight: Pick<LineOfSight, "rangeKm" | "sinElevation">,
    peakGain: number,
    link: Downlink,
  ): number;
}

const FIELD_METRICS = {
  ci: {
    unit: "dB",
    hasInterferers: true,
    computeValue: (receiver) => toCiDb(receiver.coPolar) ?? Number.NaN,
  },
  "ci-total": { unit: "dB", hasInterferers: true, computeValue: (receiver) => -toDb(receiver.total) },
  gain: { unit: "dB", computeValue: (receiver) => toDb(receiver.gain) },
  eirp: { unit: "dBW", computeValue: (receiver, _, peak, link) => link.eirpDbw(toDb(receiver.gain * peak)) },
  pfd: {
    unit: "dBW/m²/MHz",
    computeValue: (receiver, sight, peak, link) =>
      link.pfdDbwM2Mhz(toDb(receiver.gain * peak), sight.rangeKm),
  },
  "pfd-total": {
    unit: "dBW/m²/MHz",
    hasInterferers: true,
    isFlux: true,
    computeValue: (receiver, sight, peak, link) =>
      link.pfdDbwM2Mhz(toDb(receiver.gain * peak * receiver.flux), sight.rangeKm),
  },
  elevation: { unit: "°", computeValue: (_, sight) => degrees(Math.asin(Math.min(1, sight.sinElevation))) },
  rate: {
    unit: "Mb/s",
    hasInterferers: true,
    computeValue: (receiver, sight, peak, link) =>
      computeRateMbps(receiver, link, peak, sight.rangeKm, sight.sinElevation),
  },
} satisfies Record<string, FieldMetric>;

export type FieldName = keyof typeof FIELD_METRICS;
export const FIELD_NAMES = Object.keys(FIELD_METRICS) as FieldName[];

export function getFieldMetric(name: FieldName): FieldMetric {
  if (FIELD_NAMES.includes(name)) return FIELD_METRICS[name];
  throw new InputError(planMessages.unknownField({ name: String(name), choices: FIELD_NAMES }));
}
