import { labels } from "../../../i18n/catalogs/results/labels.js";
import { optimizeMessages as messages } from "../../../i18n/catalogs/studies/optimize.js";
import { joinSentences } from "../../../i18n/format-message.js";
import type { Message } from "../../../i18n/message.js";
import type { Summary } from "../../../plan/types.js";
import type { Optimum } from "../../../study/optimize/optimize.js";
import { type Column, createTable, pickColumns } from "../../column.js";
import { PLAN_COLUMNS } from "../../columns/summary-columns.js";
import { createDocument, createParagraph, createTableBlock, type Document } from "../../document.js";
import type { Table } from "../../table.js";
import { buildAssumptionsPart, getPlanHeadline } from "../plan-description.js";

/** A smaller relative change in a rate is reported as none. */
const MIN_CHANGE_FRACTION = 0.0005;

const OPTIMUM_COLUMNS: readonly Column<Summary<never> & { name: Message }>[] = [
  { key: "plan", label: labels.plan(), value: (row) => row.name },
  ...pickColumns(PLAN_COLUMNS, [
    "slot_deg",
    "beams",
    "covered_percent",
    "ci_total_worst_db",
    "ci_total_p5_db",
    "power_w",
    "capacity_gbps",
    "carried_gbps",
  ]),
];

export function createOptimumTable({ plan, start }: Optimum): Table {
  return createTable(OPTIMUM_COLUMNS, [
    { ...start, name: messages.starting() },
    { ...plan.summary, name: messages.optimized() },
  ]);
}

function describeChange(beforeGbps: number, afterGbps: number): Message {
  const gbps = Math.abs(afterGbps - beforeGbps);
  if (gbps <= MIN_CHANGE_FRACTION * beforeGbps) return messages.stays();
  return afterGbps > beforeGbps
    ? messages.rises({ gbps })
    : messages.falls({ gbps, part: gbps / beforeGbps });
}

export function describeOptimumSaving({
  plan,
  start: { beams: before },
  beamsSaved: saved,
}: Optimum): Message {
  if (saved <= 0) return messages.noSaving({ before });
  return messages.savedBeams({ after: plan.summary.beams, before, saved, part: saved / before });
}

/** Describes the change in capacity and carried demand. Each removed beam also removes its bandwidth and power. */
export function describeOptimumCost({ plan: { summary }, start }: Optimum): Message {
  return joinSentences(
    messages.capacityChange({ change: describeChange(start.capacity.totalGbps, summary.capacity.totalGbps) }),
    start.demand.demandGbps > 0 &&
      messages.carriedChange({
        change: describeChange(start.demand.carriedGbps, summary.demand.carriedGbps),
      }),
  );
}

export function buildOptimumReport(optimum: Optimum): Document {
  const flags = Object.entries(optimum.settings).map(([key, value]) =>
    Array.isArray(value) ? `--set "${key}=${JSON.stringify(value)}"` : `--set ${key}=${value}`,
  );
  return createDocument(
    createParagraph(
      describeOptimumSaving(optimum),
      describeOptimumCost(optimum),
      getPlanHeadline(optimum.plan),
    ),
    createTableBlock(createOptimumTable(optimum), messages.columnsNote()),
    createParagraph(messages.again(), `  ${flags.join(" ")}`),
    buildAssumptionsPart(optimum.plan.scenario, true),
  );
}
