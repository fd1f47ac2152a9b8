import { isRecord } from "../../base/objects.js";
import type { RunOptions } from "../../base/progress.js";
import type { Design } from "../../design/types.js";
import { allocationReportMessages } from "../../i18n/catalogs/results/allocation-report.js";
import { reportSummaryMessages } from "../../i18n/catalogs/results/report-summary.js";
import { joinSentences } from "../../i18n/format-message.js";
import type { Message, Text } from "../../i18n/message.js";
import type { Lease } from "../../lease/types.js";
import { plan } from "../../plan/plan.js";
import type { ModeledPlan, Plan } from "../../plan/types.js";
import type { Scenario, ScenarioInput } from "../../scenario/schema.js";
import type { Comparison } from "../../study/compare.js";
import type { AllocationComparison } from "../../study/compare-allocations.js";
import { getComparisonCases, hasMixedAntennaModels } from "../../study/comparison-cases.js";
import type { Fleet } from "../../study/fleet/types.js";
import type { Document } from "../document.js";
import { buildAllocationComparisonReport } from "../documents/allocation-report.js";
import { buildComparisonReport, collectSchemeWarnings } from "../documents/studies/comparison-report.js";

/** The input types that a report accepts. */
export type Reportable = ScenarioInput | Plan | Design | Fleet | Comparison | AllocationComparison | Lease;

/** A `Reportable` normalized for the section builders. */
export interface ReportSubject {
  readonly scenario: Scenario;
  /** One per satellite. For a comparison, only the best plan. */
  readonly plans: readonly Plan[];
  readonly warnings: readonly Message[];
  readonly fleet?: Fleet;
  readonly design?: Design;
  readonly compared?: {
    readonly cases: readonly { readonly label: Text; readonly plan: Plan }[];
    readonly best: Text;
    /** Non-technical explanation of why `best` was selected. */
    readonly reason: Message;
    readonly document: Document;
  };
}

/** Builds a subject from the plan `input`, recomputing it if it lacks the ladder, which studies omit. */
async function fromPlan(input: Plan, runOptions: RunOptions): Promise<ReportSubject> {
  const lacksLadder = input.scenario.link.model === "end-to-end" && !input.summary.ladder && !input.fleet;
  const completePlan = lacksLadder ? await plan(input.scenario, runOptions) : input;
  return {
    scenario: completePlan.scenario,
    plans: [completePlan],
    warnings: completePlan.summary.warningCodes,
  };
}

function describeBestReason({ plans, verdict }: Comparison, best: ModeledPlan): Message {
  const { bestByCapacity, bestByTarget, bestByInterference, idealIsNoOption } = reportSummaryMessages;
  const reason = {
    capacity: bestByCapacity({ part: best.summary.meetsTargetPointingFraction }),
    target: bestByTarget(),
    interference: bestByInterference(),
  }[verdict.decidedBy];
  const hasReference =
    hasMixedAntennaModels(plans) && plans.some(({ summary }) => summary.antenna.model === "ideal");
  return joinSentences(hasReference && idealIsNoOption(), reason);
}

async function fromComparison(
  comparison: Comparison | AllocationComparison,
  runOptions: RunOptions,
): Promise<ReportSubject> {
  const { plans, verdict } = comparison;
  const isSchemeComparison = "warningCodes" in comparison;
  const names = isSchemeComparison
    ? getComparisonCases(plans)
    : plans.map(({ scenario: { allocation } }) => ({
        name: allocation.mode,
        label: allocationReportMessages[allocation.mode](),
      }));
  const bestIndex = names.findIndex(({ name }) => name === verdict.best);
  const subject = await fromPlan(plans[bestIndex], runOptions);
  return {
    ...subject,
    warnings: isSchemeComparison
      ? [...comparison.warningCodes, ...collectSchemeWarnings(plans)]
      : subject.warnings,
    compared: {
      cases: names.map(({ label }, i) => ({ label, plan: plans[i] })),
      best: names[bestIndex].label,
      reason: isSchemeComparison
        ? describeBestReason(comparison, plans[bestIndex])
        : reportSummaryMessages.bestByDemand(),
      document: isSchemeComparison
        ? buildComparisonReport(comparison)
        : buildAllocationComparisonReport(comparison),
    },
  };
}

export async function resolveReportSubject(
  input: Exclude<Reportable, Lease>,
  runOptions: RunOptions,
): Promise<ReportSubject> {
  const hasKey = (key: string) => isRecord(input) && key in input;
  if (hasKey("plan") && hasKey("checks"))
    return { ...(await fromPlan((input as Design).plan, runOptions)), design: input as Design };
  if (hasKey("plans") && hasKey("verdict")) return fromComparison(input as Comparison, runOptions);
  if (hasKey("plans") && hasKey("summary")) {
    const fleet = input as Fleet;
    return { scenario: fleet.scenario, plans: fleet.plans, warnings: fleet.summary.warningCodes, fleet };
  }
  return fromPlan(
    hasKey("beams") && hasKey("summary") ? (input as Plan) : await plan(input as ScenarioInput, runOptions),
    runOptions,
  );
}
