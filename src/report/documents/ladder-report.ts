import { round } from "../../base/numbers.js";
import { roundGbps } from "../../base/units.js";
import { endToEndLinkMessages as messages } from "../../i18n/catalogs/engine/end-to-end-link.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import type { Message } from "../../i18n/message.js";
import type { LadderStep, Plan } from "../../plan/types.js";
import { type Column, createTable } from "../column.js";
import { createTableBlock, type Document } from "../document.js";
import { derivePlanFacts } from "../plan-facts.js";

const PAPER_INTERFERER_COUNT = 6;

/** Returns the label of `step`, marked as unchanged if the scenario uses the paper's setting. */
export function describeLadderStep({ scenario }: Plan, step: LadderStep["step"]): Message {
  const { antenna, interference, allocation, neighbors = [] } = scenario;
  const text = step === "atmosphere" ? messages.atmosphereStep() : messages[step]();
  if (step === "interferers" && neighbors.length > 0) return messages.andNeighbors({ step: text });
  const isUnchanged =
    (step === "antenna" && antenna.model === "ideal") ||
    (step === "interferers" &&
      interference.interferers === PAPER_INTERFERER_COUNT &&
      allocation.mode === "uniform");
  return isUnchanged ? messages.unchanged({ step: text }) : text;
}

/** Returns the ladder's note on rain, or false if `plan` has no rain capacity. */
export function describeLadderInRain(plan: Plan): Message | false {
  const { rain } = derivePlanFacts([plan]);
  return (
    rain !== null &&
    messages.ladderInRain({
      percent: rain.availabilityPercent,
      rain: rain.capacityGbps,
      carried: rain.carriedGbps,
    })
  );
}

export function buildLadderPart(plan: Plan): Document {
  const { ladder } = plan.summary;
  if (!ladder) return [];
  const getPreviousStep = (row: LadderStep) => ladder[ladder.indexOf(row) - 1];
  // Changes are computed from the rounded values, so the column adds up.
  const getRoundedGbps = ({ gbps }: LadderStep) => (gbps < 0.1 ? gbps : round(gbps, 1));
  // biome-ignore format: a column to a line reads as a table
  const columns: Column<LadderStep>[] = [
    { key: "step", label: messages.ladder(), value: (row) => describeLadderStep(plan, row.step) },
    { key: "gbps", label: labels.capacity(), unit: "Gb/s", decimals: 1, value: getRoundedGbps },
    { key: "change_gbps", label: messages.change(), unit: "Gb/s", decimals: 1, value: (row) => (getPreviousStep(row) ? roundGbps(getRoundedGbps(row) - getRoundedGbps(getPreviousStep(row))) : null) },
    { key: "ci_p5_db", label: labels.ciTotal(), unit: "dB", decimals: 1, value: (row) => row.ciP5Db },
    { key: "cni_p5_db", label: "C/(N+I)", unit: "dB", decimals: 1, value: (row) => row.cniP5Db },
  ];
  return [createTableBlock(createTable(columns, ladder), messages.ladderNote(), describeLadderInRain(plan))];
}
