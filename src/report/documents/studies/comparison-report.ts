import { parseReuse } from "../../../grid/reuse.js";
import { baseMessages } from "../../../i18n/catalogs/base.js";
import { comparisonMessages as messages } from "../../../i18n/catalogs/studies/comparison.js";
import { joinSentences } from "../../../i18n/format-message.js";
import type { Message } from "../../../i18n/message.js";
import type { ModeledPlan } from "../../../plan/types.js";
import type { Comparison } from "../../../study/compare.js";
import {
  getComparisonCases,
  hasMixedAntennaModels,
  selectCenterCiKey,
} from "../../../study/comparison-cases.js";
import { createFileTable, createTable, pickColumns } from "../../column.js";
import { toDisplayPercent } from "../../columns/display-values.js";
import { PLAN_COLUMNS } from "../../columns/summary-columns.js";
import {
  createDetails,
  createDocument,
  createNote,
  createParagraph,
  createTableBlock,
  type Document,
} from "../../document.js";
import { hasRainResults } from "../../plan-facts.js";
import type { Table } from "../../table.js";
import { describeAntennaHardware } from "../antenna-summary.js";
import { getPlanHeadline, listAssumptions, summarizeAssumptions } from "../plan-description.js";

const FILE_KEYS = [
  "reuse",
  "beam_bandwidth_mhz",
  "ci_center_db",
  "ci_worst_db",
  "ci_median_db",
  "ci_all_worst_db",
  "ci_total_worst_db",
  "meets_target_percent",
  "capacity_gbps",
  "rain_capacity_gbps",
  "gateways_needed",
  "beams",
  "ci_p5_db",
  "meets_target_area_percent",
  "ci_interior_center_db",
  "meets_target_pointing_percent",
];

const getSummaries = (plans: readonly ModeledPlan[]) => plans.map(({ summary }) => summary);
const hasInteriorCenter = (plans: readonly ModeledPlan[]) =>
  selectCenterCiKey(plans) === "ciInteriorCenterDb";

/** Returns whether coverage gaps make the on-target fraction of the whole area differ from that of the served area. */
function hasDistinctAreaFraction(plans: readonly ModeledPlan[]): boolean {
  return getSummaries(plans).some(
    (plan) =>
      toDisplayPercent(plan.meetsTargetAreaFraction) !== toDisplayPercent(plan.meetsTargetPointingFraction),
  );
}

function withAntennaKey(keys: readonly string[], plans: readonly ModeledPlan[]): readonly string[] {
  return plans.every(({ summary }) => summary.antenna.model === "ideal")
    ? keys
    : keys.toSpliced(1, 0, "antenna");
}

/** Builds the comparison table. `isWide` adds two columns, for which the web page has room and a terminal does not. */
export function createComparisonTable(plans: readonly ModeledPlan[], isWide = false): Table {
  const keys = [
    "reuse",
    "beam_bandwidth_mhz",
    hasInteriorCenter(plans) ? "ci_interior_center_db" : "ci_center_db",
    "ci_worst_db",
    ...(isWide ? ["ci_p5_db", "ci_median_db"] : []),
    "ci_all_worst_db",
    "ci_total_worst_db",
    "meets_target_pointing_percent",
    ...(hasDistinctAreaFraction(plans) ? ["meets_target_area_percent"] : []),
    "capacity_gbps",
    "rain_capacity_gbps",
    "gateways_needed",
  ];
  return createTable(pickColumns(PLAN_COLUMNS, withAntennaKey(keys, plans)), getSummaries(plans));
}

export function createComparisonFileTable(plans: readonly ModeledPlan[]): Table {
  return createFileTable(pickColumns(PLAN_COLUMNS, withAntennaKey(FILE_KEYS, plans)), getSummaries(plans));
}

/** Returns the notes that define the table's columns. */
export function getComparisonNotes(plans: readonly ModeledPlan[]): Message[] {
  return [
    messages.columnsNote(),
    ...(getSummaries(plans).some(({ reuse }) => parseReuse(reuse).polarization === "dual")
      ? [messages.dualPolarizationNote()]
      : []),
    hasInteriorCenter(plans) ? messages.interiorCenterNote() : messages.centerNote(),
    messages.targetNote({ target: plans[0].scenario.interference.targetDb }),
    ...(hasDistinctAreaFraction(plans) ? [messages.wholeAreaNote()] : []),
  ];
}

/** Returns the warnings of `plans`. A warning that does not apply to every scheme is prefixed with its scheme. */
export function collectSchemeWarnings(plans: readonly ModeledPlan[]): Message[] {
  const [summaries, cases] = [getSummaries(plans), getComparisonCases(plans)];
  return summaries.flatMap(({ warnings, warningCodes }, planIndex) =>
    warningCodes.flatMap((text, index) =>
      // A setting that one antenna model ignores is used by another.
      text.code === "antenna.onlyFor" && hasMixedAntennaModels(plans)
        ? []
        : summaries.every((other) => other.warnings.includes(warnings[index]))
          ? text
          : baseMessages.about({ subject: cases[planIndex].label, text }),
    ),
  );
}

/** Returns the hardware of each physical antenna, followed by the assumptions of all `plans`. */
export function listComparisonAssumptions(plans: readonly ModeledPlan[]): Message[] {
  const cases = getComparisonCases(plans);
  const antennas = plans.flatMap(({ summary }, index) => {
    const parts = describeAntennaHardware(summary.antenna, summary.warningCodes);
    return parts.length > 0
      ? [baseMessages.about({ subject: cases[index].label, text: joinSentences(...parts) })]
      : [];
  });
  const [, ...link] = listAssumptions(plans[0].scenario);
  const notes = [...plans.map(({ scenario }) => listAssumptions(scenario)[0]), ...link];
  return [...antennas, ...new Map(notes.map((message) => [message.code, message])).values()];
}

export function buildComparisonReport({ plans, verdict }: Comparison): Document {
  const [best, reason, ...tradeOffs] = verdict.textCodes;
  const variedKeys = hasMixedAntennaModels(plans) ? ["antenna.model"] : [];
  return createDocument(
    createParagraph(joinSentences(best, reason), ...tradeOffs),
    createParagraph(getPlanHeadline(plans[0])),
    createTableBlock(createComparisonTable(plans), ...getComparisonNotes(plans)),
    createNote(summarizeAssumptions(plans[0].scenario, !plans.some(hasRainResults), variedKeys)),
    createDetails(createNote(...listComparisonAssumptions(plans))),
  );
}
