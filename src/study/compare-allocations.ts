import { InputError } from "../base/input-error.js";
import { maxBy } from "../base/numbers.js";
import { type RunOptions, reportProgress } from "../base/progress.js";
import { allocationReportMessages as messages } from "../i18n/catalogs/results/allocation-report.js";
import { formatMessage } from "../i18n/format-message.js";
import type { Message } from "../i18n/message.js";
import { planWithoutLadder } from "../plan/plan.js";
import { type ModeledPlan, toModeledPlan } from "../plan/types.js";
import { resolveScenario } from "../scenario/resolve.js";
import type { Scenario, ScenarioInput } from "../scenario/schema.js";
import { assertNoFootprints } from "../scenario/sections/operator.js";

type AllocationMode = Scenario["allocation"]["mode"];

export interface AllocationComparison {
  /** In the order of `modes`. Every plan, including the uniform one, counts all interferers. */
  readonly plans: readonly ModeledPlan[];
  readonly verdict: {
    /** The simplest mode whose carried traffic is within 1 % of the maximum. */
    readonly best: AllocationMode;
    readonly text: string;
    readonly textCodes: readonly Message[];
  };
}

/** In order of increasing payload complexity. */
const MODES: readonly AllocationMode[] = ["uniform", "power", "band", "hopping"];
const PAYLOAD_REQUIREMENTS = {
  uniform: null,
  power: messages.needsPower(),
  band: messages.needsBand(),
  hopping: messages.needsHopping(),
};
/** The search is heuristic, so smaller relative differences are not significant. */
const TIE_TOLERANCE = 0.01;
const MIN_REPORTED_POWER_SAVING = 0.1;

const getCarriedGbps = ({ summary }: ModeledPlan) => summary.demand.carriedGbps;
const getAllocationMode = ({ scenario }: ModeledPlan) => scenario.allocation.mode;

function computeAllocationVerdict(plans: readonly ModeledPlan[]): AllocationComparison["verdict"] {
  const maxGbps = Math.max(...plans.map(getCarriedGbps));
  const tied = plans.filter((plan) => getCarriedGbps(plan) >= (1 - TIE_TOLERANCE) * maxGbps);
  const bestPlan = maxBy(tied, (plan) => -MODES.indexOf(getAllocationMode(plan)));
  const minPowerPlan = maxBy(tied, ({ summary }) => -summary.capacity.powerW);
  const best = getAllocationMode(bestPlan);
  const { demand, allocation, capacity } = bestPlan.summary;
  const uniformGbps = allocation?.uniformCarriedGbps ?? 0;
  const minPowerW = minPowerPlan.summary.capacity.powerW;
  const textCodes = [
    (tied.length > 1 ? messages.simplest : messages.best)({
      mode: messages[best](),
      gbps: demand.carriedGbps,
      demand: demand.demandGbps,
    }),
    uniformGbps > 0 &&
      demand.carriedGbps > (1 + TIE_TOLERANCE) * uniformGbps &&
      messages.overUniform({ percent: 100 * (demand.carriedGbps / uniformGbps - 1), gbps: uniformGbps }),
    PAYLOAD_REQUIREMENTS[best],
    minPowerW < (1 - MIN_REPORTED_POWER_SAVING) * capacity.powerW &&
      messages.minPower({
        mode: messages[getAllocationMode(minPowerPlan)](),
        watts: minPowerW,
        other: capacity.powerW,
      }),
  ].filter((message): message is Message => Boolean(message));
  return { best, text: textCodes.map((message) => formatMessage(message)).join(" "), textCodes };
}

/** Plans the same beams under each allocation mode in `modes`, and reports which carries the most demand. */
export async function compareAllocations(
  input: ScenarioInput = {},
  modes: readonly AllocationMode[] = MODES,
  runOptions: RunOptions = {},
): Promise<AllocationComparison> {
  assertNoFootprints(input, "compareAllocations");
  if (!Array.isArray(modes) || new Set(modes).size < 2) throw new InputError(messages.tooFewModes());
  const scenarios = [...new Set(modes)].map((mode) =>
    resolveScenario(input, { allocation: { mode }, interference: { interferers: "all" } }),
  );
  const results: ModeledPlan[] = [];
  for (const [index, scenario] of scenarios.entries()) {
    let maxFraction = 0;
    const onProgress: RunOptions["onProgress"] = ({ fraction }) => {
      maxFraction = Math.max(maxFraction, fraction);
      reportProgress(runOptions, messages.comparing(), (index + maxFraction) / scenarios.length);
    };
    results.push(toModeledPlan(await planWithoutLadder(scenario, { ...runOptions, onProgress })));
  }
  // The other modes use the uniform plan as their baseline, so their baseline values and upper bound apply to it too.
  const sharedAllocation = results.find(({ summary }) => summary.allocation)?.summary.allocation;
  const plans = results.map((plan) =>
    plan.summary.allocation || !sharedAllocation
      ? plan
      : {
          ...plan,
          summary: {
            ...plan.summary,
            allocation: { ...sharedAllocation, mode: "uniform" as const, litBeams: null },
          },
        },
  );
  return { plans, verdict: computeAllocationVerdict(plans) };
}
