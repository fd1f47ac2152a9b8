import { cropRainMaps } from "../engine/api/compute.js";
import {
  computeBounds,
  type Design,
  type FieldName,
  InputError,
  type Plan,
  type RunOptions,
  type Scenario,
} from "../engine/api/model.js";
import type { FileContents, ImportReport, ReadOptions } from "../engine/api/report.js";
import type { Message } from "../engine/api/text.js";
import { getCachedPlan } from "../engine/plan-cache.js";

const loadFormatRegistry = () => import("../../src/formats/registry.js");
const FIELD_WIDTH_PIXELS = 2000;

type PlanSource = { plan: Plan } | { scenario: Scenario };

function getPlan(source: PlanSource, runOptions: RunOptions): Plan | Promise<Plan> {
  return "plan" in source ? source.plan : getCachedPlan(source.scenario, runOptions);
}

export async function writePlanFile(
  request: PlanSource & { design?: Design; name: string; contourLevelsDb?: number[] },
  runOptions: RunOptions,
) {
  const { design, name, contourLevelsDb } = request;
  return (await loadFormatRegistry()).writePlan(design ?? (await getPlan(request, runOptions)), name, {
    contourLevelsDb,
  });
}

export async function writeFieldFile(
  request: PlanSource & { name: string; field: FieldName },
  runOptions: RunOptions,
) {
  const { field } = await import("../../src/plan/field/field.js");
  const values = await field(
    await getPlan(request, runOptions),
    { field: request.field, width: FIELD_WIDTH_PIXELS },
    runOptions,
  );
  return (await loadFormatRegistry()).writeField(values, request.name, {}, runOptions);
}

interface FileResult {
  readonly contents?: FileContents;
  /**
   * The reason why `contents` is absent. The other fields hold the partial result, so that the user can correct the
   * options.
   */
  readonly errorReason?: Message;
  readonly readings: readonly ImportReport[];
  readonly attributes?: FileContents["attributes"];
}

export async function readFiles(
  { files, options, scenario }: { files: readonly File[]; options: ReadOptions; scenario: Scenario },
  runOptions: RunOptions,
): Promise<FileResult> {
  const sources = await Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const { readFileContents } = await import("../../src/formats/file-contents.js");
  const readings: ImportReport[] = [];
  const serviceArea = options.use === "demand" || options.use === "beams" ? scenario.regions : undefined;
  const { longitudeDeg } = scenario.satellite;
  const grid = { ...options.grid, slotDeg: longitudeDeg === "auto" ? undefined : longitudeDeg };
  const getSlotDeg = async () => (await import("../../src/system/mission.js")).findScenarioSlotDeg(scenario);
  let attributes: FileContents["attributes"];
  let fileContents: FileContents;
  try {
    fileContents = await readFileContents(
      sources,
      {
        ...options,
        ...runOptions,
        serviceArea,
        grid,
        getSlotDeg,
        onRead: (reading) => readings.push(reading),
      },
      (allAttributes) => {
        attributes = allAttributes;
      },
    );
  } catch (error) {
    if (error instanceof InputError) return { errorReason: error.reason, readings, attributes };
    throw error;
  }
  if (!fileContents.rainMaps) return { contents: fileContents, readings, attributes };
  // Crop the map: the global grid has four million values, and the scenario is sent to a worker on every change.
  const bounds = computeBounds(
    (await getCachedPlan(scenario, runOptions)).beams.map(({ outline }) => outline),
  );
  return {
    contents: { ...fileContents, rainMap: undefined, rainMaps: cropRainMaps(fileContents.rainMaps, bounds) },
    readings,
  };
}
