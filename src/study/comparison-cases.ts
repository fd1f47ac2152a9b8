import { parseReuse } from "../grid/reuse.js";
import { antennaReportMessages } from "../i18n/catalogs/results/antenna-report.js";
import { comparisonMessages } from "../i18n/catalogs/studies/comparison.js";
import type { Message, Text } from "../i18n/message.js";
import type { ModeledPlan, Plan, Summary } from "../plan/types.js";
import type { Scenario } from "../scenario/schema.js";

type AntennaModelName = Scenario["antenna"]["model"];

export const ANTENNA_MODELS: readonly AntennaModelName[] = ["ideal", "feeds", "array", "auto"];

/** Partitions `items` into reuse schemes and antenna models. */
export function partitionComparisonItems<Item extends string | number>(
  items: readonly Item[],
): { reuses: Item[]; models: AntennaModelName[] } {
  const findModel = (item: Item) => ANTENNA_MODELS.find((model) => model === item);
  return {
    reuses: items.filter((item) => !findModel(item)),
    models: [...new Set(items.flatMap((item) => findModel(item) ?? []))],
  };
}

export function hasMixedAntennaModels(plans: readonly Plan[]): boolean {
  return plans.some(({ scenario }) => scenario.antenna.model !== plans[0].scenario.antenna.model);
}

/** Returns the display name of the scheme `reuse`, such as "4 colours (4F1P)". */
export function describeScheme(reuse: string): Message {
  return comparisonMessages.scheme({ colors: parseReuse(reuse).colors, reuse });
}

/**
 * Returns the summary key of the center C/I by which `plans` are compared: that of interior beams if every plan has
 * one, otherwise that of all beams.
 */
export function selectCenterCiKey(plans: readonly ModeledPlan[]) {
  const hasInteriorBeams = plans.every(({ summary }) => summary.ciInteriorCenterDb !== null);
  return (hasInteriorBeams ? "ciInteriorCenterDb" : "ciCenterDb") satisfies keyof Summary<never>;
}

/** Returns, for each of `plans`, a distinguishing machine-readable `name` and a display `label`. */
export function getComparisonCases(plans: readonly ModeledPlan[]): { name: string; label: Text }[] {
  const hasOneReuse = plans.every(({ summary }) => summary.reuse === plans[0].summary.reuse);
  return plans.map(({ scenario, summary: { reuse } }) => {
    if (!hasMixedAntennaModels(plans)) return { name: reuse, label: describeScheme(reuse) };
    const { model } = scenario.antenna;
    const antenna = antennaReportMessages[model]();
    if (hasOneReuse) return { name: model, label: antenna };
    return {
      name: `${reuse} ${model}`,
      label: comparisonMessages.pair({ reuse: describeScheme(reuse), antenna }),
    };
  });
}
