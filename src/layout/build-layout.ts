import { InputError } from "../base/input-error.js";
import { extendObject } from "../base/objects.js";
import type { RunOptions } from "../base/progress.js";
import type { Message } from "../i18n/message.js";
import type { Scenario } from "../scenario/schema.js";
import { resolveMission, resolveServiceArea } from "../system/mission.js";
import type { Arrangement, Layout, Mission } from "../system/types.js";
import { arrangeBeams, assignColors, tileArea } from "./arrangement.js";
import { isExportedRow, withExportedRows } from "./exported-beams.js";

/** A scenario that can be tiled directly: its beamwidth and interferer count are resolved. */
export interface LayoutRequest {
  readonly scenario: Scenario;
  readonly warnings: readonly Message[];
  /** Set if the input's `layout.beams` is the exported table of `scenario`, which then omits those beams. */
  readonly exportedRows?: Parameters<typeof withExportedRows>[1];
}

/** Returns the request for `input` without `layout.beams`, if those beams are that request's exported table. */
async function findExportedRequest(
  input: Scenario,
  runOptions: RunOptions,
): Promise<LayoutRequest | undefined> {
  const { beams: rows, ...layout } = input.layout;
  const isOffGrid = layout.edits.length > 0 || layout.sizesDeg || layout.maxBeams !== undefined;
  if (!isOffGrid || !rows?.every(isExportedRow)) return undefined;
  try {
    const request = await resolveLayoutRequest({ ...input, layout }, runOptions);
    const isExport = withExportedRows(await buildRequestedLayout(request, runOptions), rows);
    return isExport && { ...request, exportedRows: rows };
  } catch (error) {
    // The scenario is invalid without these beams, so they cannot be its export.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Resolves the keys of `input` that others determine: the interferer count and the beamwidth. */
export async function resolveLayoutRequest(input: Scenario, runOptions: RunOptions): Promise<LayoutRequest> {
  if (input.operator.beams) return { scenario: input, warnings: [] };
  const exported = await findExportedRequest(input, runOptions);
  if (exported) return exported;
  const { allocation, interference, layout } = input;
  const scenario: Scenario =
    allocation.mode === "uniform"
      ? input
      : { ...input, interference: { ...interference, interferers: "all" } };
  if (!layout.sizesDeg && layout.maxBeams === undefined) return { scenario, warnings: [] };
  const { resolveBeamwidth } = await import("./sizes/resolve-beamwidth.js");
  const countBeams = async (candidate: Scenario) =>
    (await buildRequestedLayout({ scenario: candidate, warnings: [] }, {})).arrangement.beams.length;
  return resolveBeamwidth(scenario, countBeams, runOptions);
}

/** Combines `mission` and `arrangement` with the warnings and the exported rows of `request`. */
export function createLayout(
  { warnings, exportedRows }: LayoutRequest,
  mission: Mission,
  arrangement: Arrangement,
): Layout {
  const layout = extendObject(mission, {
    arrangement: extendObject(arrangement, { warnings: [...warnings, ...arrangement.warnings] }),
  });
  if (!exportedRows) return layout;
  const { scenario } = layout;
  return extendObject(layout, {
    scenario: { ...scenario, layout: { ...scenario.layout, beams: [...exportedRows] } },
    arrangement: withExportedRows(layout, exportedRows) ?? layout.arrangement,
  });
}

async function buildRequestedLayout(request: LayoutRequest, runOptions: RunOptions): Promise<Layout> {
  const mission = await resolveMission(request.scenario, await resolveServiceArea(request.scenario));
  if (request.scenario.operator.beams)
    return (await import("./footprint-cells.js")).buildFootprintLayout(mission, runOptions);
  const tiling = await tileArea(mission, runOptions);
  return createLayout(request, mission, arrangeBeams(tiling, assignColors(tiling, mission), mission));
}

/** Builds the cells and colors of `scenario` as `plan` does, for callers that need no gains or no summary. */
export async function buildLayout(scenario: Scenario, runOptions: RunOptions = {}): Promise<Layout> {
  return buildRequestedLayout(await resolveLayoutRequest(scenario, runOptions), runOptions);
}
