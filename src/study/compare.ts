import { InputError } from "../base/input-error.js";
import { type RunOptions, reportProgress } from "../base/progress.js";
import { parseReuse } from "../grid/reuse.js";
import { comparisonMessages, ignoredColorMessages } from "../i18n/catalogs/studies/comparison.js";
import { createWarningFields, type Warnings } from "../i18n/format-message.js";
import type { Message } from "../i18n/message.js";
import { planWithoutLadder } from "../plan/plan.js";
import { type ModeledPlan, toModeledPlan } from "../plan/types.js";
import { resolveScenario } from "../scenario/resolve.js";
import type { Scenario, ScenarioInput } from "../scenario/schema.js";
import { assertNoFootprints } from "../scenario/sections/operator.js";
import { partitionComparisonItems } from "./comparison-cases.js";
import { computeComparisonVerdict, type Verdict } from "./comparison-verdict.js";

/**
 * Returns `scenario` without the colour overrides that exceed its scheme's colour count, and a warning if any were
 * removed.
 */
function removeUnavailableColors(scenario: Scenario): { scenario: Scenario; warnings: Message[] } {
  const { reuse, layout } = scenario;
  const colorCount = parseReuse(reuse).colors;
  const removedColors: number[] = [];
  const removeUnavailableColor = <Beam extends { color?: number }>(beam: Beam) => {
    const { color, ...rest } = beam;
    if (color === undefined || color <= colorCount) return beam;
    removedColors.push(color);
    return rest;
  };
  const edits = layout.edits.map(removeUnavailableColor);
  const beams = layout.beams?.map(removeUnavailableColor);
  if (removedColors.length === 0) return { scenario, warnings: [] };
  const colors = [...new Set(removedColors)].sort((a, b) => a - b);
  return {
    scenario: { ...scenario, layout: { ...layout, edits, ...(beams && { beams }) } },
    warnings: [
      ignoredColorMessages.colors({ reuse, available: colorCount, count: removedColors.length, colors }),
    ],
  };
}

/**
 * Its warnings list the overrides that were ignored so that every scheme could be planned. Each plan also has its own
 * warnings.
 */
export interface Comparison extends Warnings {
  /** In the order of `schemes`. */
  readonly plans: readonly ModeledPlan[];
  readonly verdict: Verdict;
}

/** The four schemes of Cornejo 2018, Table 7. */
export const PAPER_SCHEMES = ["3F1P", "3F2P", "4F1P", "4F2P"];

/**
 * Plans `input` under several reuse schemes, antenna models, or all combinations of both, and selects the best.
 * Examples of `schemes`: `[3, "4F2P"]`, `["ideal", "feeds", "array"]`, `[3, 4, "feeds"]`.
 */
export async function compare(
  input: ScenarioInput = {},
  schemes: readonly (string | number)[] = PAPER_SCHEMES,
  runOptions: RunOptions = {},
): Promise<Comparison> {
  assertNoFootprints(input, "compare");
  if (!Array.isArray(schemes)) throw new InputError(comparisonMessages.notAList());
  const { reuses, models } = partitionComparisonItems(schemes);
  const names = [...new Set(reuses.map((scheme) => parseReuse(scheme).name))];
  const withDefaultLayer = (layers: object[]) => (layers.length > 0 ? layers : [{}]);
  const cases = withDefaultLayer(models.map((model) => ({ antenna: { model } }))).flatMap((antenna) =>
    withDefaultLayer(names.map((reuse) => ({ reuse }))).map((reuse) => ({ ...antenna, ...reuse })),
  );
  if (cases.length < 2) throw new InputError(comparisonMessages.tooFew());
  const plans: ModeledPlan[] = [];
  const colorWarnings: Message[] = [];
  for (const [index, overrides] of cases.entries()) {
    const onProgress: RunOptions["onProgress"] = ({ fraction }) =>
      reportProgress(runOptions, comparisonMessages.comparing(), (index + fraction) / cases.length);
    const { scenario, warnings } = removeUnavailableColors(resolveScenario(input, overrides));
    colorWarnings.push(...warnings);
    plans.push(toModeledPlan(await planWithoutLadder(scenario, { ...runOptions, onProgress })));
  }
  return { plans, verdict: computeComparisonVerdict(plans), ...createWarningFields(colorWarnings) };
}
