import { getNominalBeamwidthDeg } from "../../antenna/settings.js";
import { InputError } from "../../base/input-error.js";
import { checkOptionNames } from "../../base/input-validation.js";
import { round, sumBy } from "../../base/numbers.js";
import { findNearestWord } from "../../base/text.js";
import { computeNadirRadiusKm, estimateBeamCount } from "../../grid/grid.js";
import { sweepMessages as messages } from "../../i18n/catalogs/studies/sweep.js";
import { formatMessage } from "../../i18n/format-message.js";
import { getSpacingDeg } from "../../layout/tiling.js";
import { createLayer, mergeScenarios, resolveScenario } from "../../scenario/resolve.js";
import { DEFAULT_SPACING, listScenarioKeys, type ScenarioInput } from "../../scenario/schema.js";
import { assertNoFootprints } from "../../scenario/sections/operator.js";
import { resolveServiceArea } from "../../system/mission.js";
import { computeSweepOutcome, runJobs, type StudyRunOptions, type SweptPlan } from "../jobs.js";
import {
  CRITERIA,
  findBestRowIndex,
  findBlockers,
  findViolatedLimits,
  isDominant,
  usesDemandCriterion,
} from "./criteria.js";
import { checkPlanCount, parseSweepValues } from "./parse-ranges.js";
import type { Sweep, SweepMetrics, SweepOptions, SweepRow } from "./types.js";

type RowSettings = SweepRow["settings"];

/** Corresponds to a few minutes of computation. */
const MAX_TOTAL_BEAM_COUNT = 2_000_000;
/** The engine rejects a plan above this beam count immediately, so it adds no work. */
const ENGINE_BEAM_LIMIT = 100_000;

function assertKnownName(
  createMessage: typeof messages.unknownKey,
  name: string,
  knownNames: readonly string[],
): void {
  if (knownNames.includes(name)) return;
  const nearest =
    knownNames.find((other) => other.endsWith(`.${name}`)) ?? findNearestWord(name, knownNames).word;
  throw new InputError(createMessage({ name, nearest }));
}

function checkOptions({ vary, limits = {}, goal, ciAreaPercent }: Required<SweepOptions>): void {
  if (Object.keys(vary ?? {}).length === 0) throw new InputError(messages.nothingVaries());
  const paths = listScenarioKeys().map(({ path }) => path);
  for (const key of Object.keys(vary)) assertKnownName(messages.unknownKey, key, paths);
  assertKnownName(
    messages.unknownGoal,
    goal,
    CRITERIA.map((criterion) => criterion.goal),
  );
  for (const [limit, value] of Object.entries(limits)) {
    assertKnownName(
      messages.unknownLimit,
      limit,
      CRITERIA.map((criterion) => criterion.limit),
    );
    if (value !== undefined && !Number.isFinite(value))
      throw new InputError(messages.limitNotNumber({ limit, value: String(value) }));
  }
  if (!Number.isInteger(ciAreaPercent) || ciAreaPercent < 1 || ciAreaPercent > 100)
    throw new InputError(messages.badCiArea({ percent: String(ciAreaPercent) }));
}

function generateCombinations(vary: SweepOptions["vary"]): RowSettings[] {
  const axes = Object.entries(vary).map(([key, specified]) => {
    const values = typeof specified === "string" ? parseSweepValues(specified, key) : specified;
    if (!(values?.length > 0)) throw new InputError(messages.noValues({ key }));
    return { key, values };
  });
  const sizes = axes.map(({ values }) => values.length);
  checkPlanCount(
    sizes.reduce((product, size) => product * size),
    messages.combinations({ sizes: sizes.join(" × ") }),
  );
  return axes.reduce<RowSettings[]>(
    (rows, { key, values }) => rows.flatMap((row) => values.map((value) => ({ ...row, [key]: value }))),
    [{}],
  );
}

/** Returns the unvalidated scenario that reproduces a sweep row: `input` with the row's `settings` applied. */
export function createRowScenario(input: ScenarioInput, settings: RowSettings): ScenarioInput {
  const layer = createLayer(Object.entries(settings));
  if ("regions" in layer) layer.regions = [layer.regions].flat();
  return mergeScenarios(input, layer) as ScenarioInput;
}

/** Returns a fast estimate of the beam count, using the paper's area formula. */
async function estimateScenarioBeamCount(input: ScenarioInput): Promise<number> {
  try {
    const scenario = resolveScenario(input);
    const { antenna, layout } = scenario;
    const radiusKm = computeNadirRadiusKm(
      getSpacingDeg(layout, getNominalBeamwidthDeg(antenna)) / DEFAULT_SPACING,
    );
    const area = await resolveServiceArea(scenario);
    const areaKm2 = sumBy(area.regions, (region) => region.areaKm2);
    const beams = layout.beams?.length ?? estimateBeamCount(areaKm2, radiusKm);
    return beams < ENGINE_BEAM_LIMIT ? beams : 0;
  } catch (error) {
    if (error instanceof InputError) return 0;
    throw error;
  }
}

async function checkTotalBeamCount(inputs: readonly ScenarioInput[]): Promise<void> {
  let beams = 0;
  for (const input of inputs) beams += await estimateScenarioBeamCount(input);
  if (beams <= MAX_TOTAL_BEAM_COUNT) return;
  throw new InputError(
    messages.tooManyBeams({
      count: inputs.length,
      beams: Number(beams.toPrecision(2)),
      limit: MAX_TOTAL_BEAM_COUNT,
    }),
  );
}

function computeSweepMetrics({ summary, ciPercentilesDb }: SweptPlan, ciAreaPercent: number): SweepMetrics {
  const { regions } = summary;
  const getWeight = ({ areaKm2 }: (typeof regions)[number]) => areaKm2 || 1e-9;
  const visibleFraction =
    sumBy(regions, (region) => getWeight(region) * region.visibleFraction) / sumBy(regions, getWeight);
  return {
    beams: summary.beams,
    diameterM: summary.diameterM,
    ciTotalDb: ciPercentilesDb[100 - ciAreaPercent] ?? ciPercentilesDb.at(-1) ?? 0,
    powerW: summary.capacity.powerW,
    capacityGbps: summary.capacity.totalGbps,
    servedPercent: round(100 * visibleFraction * summary.coveredFraction, 4),
    carriedGbps: summary.demand.carriedGbps,
  };
}

/**
 * Plans every combination of the values in `options.vary`, marks the Pareto-optimal rows, and selects the best row
 * within `options.limits`.
 */
export async function sweep(
  input: ScenarioInput,
  options: SweepOptions,
  runOptions: StudyRunOptions = {},
): Promise<Sweep> {
  assertNoFootprints(input, "sweep");
  checkOptionNames("sweep", options, ["vary", "limits", "ciAreaPercent", "goal"]);
  const { vary, limits = {}, ciAreaPercent = 95, goal = "capacity" } = options;
  checkOptions({ vary, limits, ciAreaPercent, goal });
  const combinations = generateCombinations(vary);
  const inputs = combinations.map((settings) => createRowScenario(input, settings));
  await checkTotalBeamCount(inputs);

  const outcomes = await runJobs(
    { name: "computeSweepOutcome", run: computeSweepOutcome },
    inputs,
    messages.sweeping(),
    runOptions,
  );
  const rowMetrics = outcomes.map((outcome) =>
    "summary" in outcome ? computeSweepMetrics(outcome, ciAreaPercent) : null,
  );
  const includeDemand = usesDemandCriterion({ goal, limits, keys: Object.keys(vary) });
  const ciLimitsDb = inputs.map(
    (rowInput, i) =>
      limits.minCiTotalDb ?? (rowMetrics[i] ? resolveScenario(rowInput).interference.targetDb : Infinity),
  );
  const rows = outcomes.map((outcome, i): SweepRow => {
    const figures = rowMetrics[i];
    return {
      settings: combinations[i],
      figures,
      isPareto:
        figures !== null && !rowMetrics.some((other) => other && isDominant(other, figures, includeDemand)),
      brokenLimits: figures ? findViolatedLimits(figures, { ...limits, minCiTotalDb: ciLimitsDb[i] }) : [],
      refusal: "errorReason" in outcome ? formatMessage(outcome.errorReason) : null,
      refusalCode: "errorReason" in outcome ? outcome.errorReason : null,
      summary: "summary" in outcome ? outcome.summary : null,
    };
  });
  const reason = rows[0].refusalCode;
  if (reason && rows.every(({ refusal }) => refusal)) throw new InputError(messages.allRefused({ reason }));
  const best = findBestRowIndex(rows, goal);
  return {
    keys: Object.keys(vary),
    limits: { ...limits, minCiTotalDb: best === null ? Math.min(...ciLimitsDb) : ciLimitsDb[best] },
    ciAreaPercent,
    goal,
    best,
    blockers: findBlockers(rows),
    rows,
  };
}
