import { allocationReportMessages as messages } from "../../i18n/catalogs/results/allocation-report.js";
import type { Beam, Plan } from "../../plan/types.js";
import type { Scenario } from "../../scenario/schema.js";
import { createSequentialScale } from "../charts/color-scale.js";

/**
 * Fills for allocated resources and unmet demand. Powers and rates span orders of magnitude, so their classes are
 * logarithmic.
 */
export const RESOURCE_FILLS = {
  width: {
    label: messages.width(),
    unit: "°",
    minStep: 0.05,
    getBeamValue: (beam: Beam) => beam.beamwidthDeg,
  },
  power: {
    label: messages.beamPower(),
    unit: "W",
    scale: createSequentialScale([1, 2, 5, 10, 20, 50, 100, 200]),
    getBeamValue: (beam: Beam) => beam.powerW,
    notes: ({ allocation }: Scenario) => [allocation.mode === "hopping" && messages.whileLit()],
  },
  band: {
    label: messages.beamBand(),
    unit: "MHz",
    scale: createSequentialScale([100, 200, 500, 1000, 2000, 4000]),
    getBeamValue: (beam: Beam) => beam.bandwidthMhz,
    notes: ({ allocation }: Scenario) => [allocation.mode !== "hopping" && messages.bothCounted()],
  },
  "time-share": {
    label: messages.timeShare(),
    unit: "%",
    scale: createSequentialScale([2, 5, 10, 20, 50, 100]),
    getBeamValue: ({ timeSlots }: Beam, { scenario }: Plan) =>
      timeSlots && (100 * timeSlots.length) / scenario.allocation.timeSlots,
    notes: () => [messages.timeShareNote()],
  },
  unmet: {
    label: messages.unmet(),
    unit: "Gb/s",
    scale: createSequentialScale([0.01, 0.1, 0.3, 1, 3, 10]),
    getBeamValue: ({ demandGbps, capacityGbps }: Beam) =>
      demandGbps > capacityGbps ? demandGbps - capacityGbps : null,
    missing: messages.met(),
  },
};
