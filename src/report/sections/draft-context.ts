import type { RunOptions } from "../../base/progress.js";
import type { Site } from "../../base/site.js";
import type { Coordination, OffAxisResult } from "../../coordination/types.js";
import { reportMessages } from "../../i18n/catalogs/results/report.js";
import type { FormatContext } from "../../i18n/format-message.js";
import type { Text } from "../../i18n/message.js";
import { getPlanContexts } from "../../plan/plan-context.js";
import type { StateSummary } from "../../plan/states.js";
import type { Plan } from "../../plan/types.js";
import type { JudgedSite } from "../../service/evaluate-service.js";
import type { AntennaDescription } from "../../study/describe-antenna.js";
import { type Block, createHeading } from "../document.js";
import type { ReportSubject } from "./subject.js";

/** An unrendered chart. Rendering needs a DOM, which web workers lack. */
export type ChartBlock = { readonly kind: "chart"; readonly caption: Text } & (
  | { readonly antenna: AntennaDescription }
  | { readonly offAxis: OffAxisResult }
);

export type DraftBlock = Block | ChartBlock;

/** Input shared by all section builders. */
export interface DraftContext extends ReportSubject {
  /** Regulatory checks, one per satellite. */
  readonly screenings: readonly Coordination[];
  /** Per-state beam summaries, one array per satellite. */
  readonly states: readonly (readonly StateSummary[])[];
  /** Formats the text of maps and charts. */
  readonly formatContext: FormatContext;
  readonly run: RunOptions;
}

/**
 * Calls `buildPart` for each plan. In a fleet, each non-empty result is placed under a heading that names the
 * satellite.
 */
export async function buildPerSatellite(
  { plans }: ReportSubject,
  buildPart: (plan: Plan, index: number) => readonly DraftBlock[] | Promise<readonly DraftBlock[]>,
): Promise<readonly DraftBlock[]> {
  if (plans.length === 1) return buildPart(plans[0], 0);
  const blocks: DraftBlock[] = [];
  for (const [i, plan] of plans.entries()) {
    const part = await buildPart(plan, i);
    if (part.length === 0) continue;
    blocks.push(
      createHeading(reportMessages.satellite({ satellite: i + 1, slot: plan.summary.slotDeg })),
      ...part.map((block) => (block.kind === "heading" ? createHeading(block.text, 3) : block)),
    );
  }
  return blocks;
}

/** Returns the sites whose demand is counted: the user's sites, or else the built-in towns. */
export async function getDemandSites({ plans, run: runOptions }: DraftContext): Promise<Site[]> {
  return (await getPlanContexts({ plans }, runOptions)).flatMap(
    ({ settlements }): readonly Site[] => settlements,
  );
}

/** Converts `evaluatedSites` to probe inputs, restoring the user-supplied altitude and rain rate from `inputSites`. */
export function toInputSites(evaluatedSites: readonly JudgedSite[], inputSites: readonly Site[]): Site[] {
  const sitesByPosition = new Map(inputSites.map((site) => [`${site.lat} ${site.lon}`, site]));
  return evaluatedSites.map(({ name, lat, lon }) => ({
    ...sitesByPosition.get(`${lat} ${lon}`),
    lat,
    lon,
    name: name ?? undefined,
  }));
}
