import { existsSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { InputError } from "../base/input-error.js";
import { isRecord } from "../base/objects.js";
import { parseAngleDeg, wrapLongitude } from "../base/units.js";
import type { FootprintOptions } from "../formats/footprints/footprint-reader.js";
import {
  emitImportReport,
  emitWarning,
  getExtension,
  isCutAttribute,
  type ReadOptions,
  removeGzipExtension,
} from "../formats/source-file.js";
import { findRegions } from "../geo/places/countries.js";
import { coordinationMessages } from "../i18n/catalogs/engine/coordination.js";
import { footprintMessages } from "../i18n/catalogs/inputs/footprints.js";
import { mapFileMessages } from "../i18n/catalogs/inputs/map-files.js";
import { withDefaults } from "../scenario/model-defaults.js";
import { parseList } from "../scenario/parse-values.js";
import { mergeScenarios, resolveScenario } from "../scenario/resolve.js";
import type { Scenario } from "../scenario/schema.js";
import { SLOT_TOLERANCE_DEG } from "../scenario/sections/operator.js";
import {
  readBeamsFile,
  readDemandFile,
  readFootprintFiles,
  readGatewaysFile,
  readNeighborsFile,
  readPatternFile,
  readRainMapFile,
  readRegionsFile,
  readSourceFile,
} from "./input-files.js";

/** A downlink within this fraction of a band's typical frequency is in that band. */
const BAND_TOLERANCE = 0.2;

type ScenarioLayer = Record<string, unknown>;

type FileParser = (path: string, options: ReadOptions) => Promise<unknown>;

function createEquipmentParser(reader: "readKits" | "readModcods"): FileParser {
  return async (path, options) =>
    (await import("../formats/sites/equipment-reader.js"))[reader](await readSourceFile(path), options);
}

/** The keys other than `regions` that accept a file path. @script The JSON Schema is built from them. */
export const FILE_KEYS: [section: string, key: string, read: FileParser][] = [
  ["layout", "beams", readBeamsFile],
  ["gateways", "sites", readGatewaysFile],
  ["demand", "sites", readDemandFile],
  ["terminal", "kits", createEquipmentParser("readKits")],
  ["terminal", "modcods", createEquipmentParser("readModcods")],
  ["link", "modcods", createEquipmentParser("readModcods")],
  ["antenna", "pattern", readPatternFile],
  ["rain", "rateMap", (path) => readRainMapFile(path, "rateMap")],
  ["rain", "heightMap", (path) => readRainMapFile(path, "heightMap")],
];

const TABLE_FILE_PATTERN = /\.(csv|tsv|txt|xlsx?|ods)$/i;
const PATTERN_NAMES = ["pedestal", "gaussian", "s672", "reflector"];

function resolveFilePath(name: string, directory: string): string {
  if (isAbsolute(name) || directory === ".") return name;
  // Convert backslashes so that a scenario written on Windows opens on any platform.
  return join(directory, existsSync(join(directory, name)) ? name : name.replaceAll("\\", "/"));
}

/** Returns whether `value` of `key` is a file path. Other strings are left to schema validation. */
function isFileReference(key: string, value: unknown, directory: string): value is string {
  if (typeof value !== "string" || value === "" || (key === "kits" && value === "standard")) return false;
  if (/[/\\]/.test(value) || (key !== "regions" && key !== "pattern")) return true;
  if (key === "regions" ? findRegions(value) : PATTERN_NAMES.includes(value)) return false;
  return getExtension(value) !== "" || existsSync(resolveFilePath(value, directory));
}

/** Returns `scenario` with each file path replaced by the result of `replace`. One file may yield several regions. */
async function mapFileReferences(
  scenario: ScenarioLayer,
  directory: string,
  replace: (path: string, read: FileParser, regions?: unknown) => unknown,
): Promise<ScenarioLayer> {
  const result = { ...scenario };
  if (Array.isArray(scenario.regions)) {
    const regions: unknown[] = [];
    for (const region of scenario.regions) {
      const isFile = isFileReference("regions", region, directory);
      regions.push(isFile ? await replace(resolveFilePath(region, directory), readRegionsFile) : [region]);
    }
    result.regions = regions.flat();
  }
  if (typeof scenario.neighbors === "string" || Array.isArray(scenario.neighbors)) {
    const neighbors: unknown[] = [];
    for (const item of [scenario.neighbors].flat()) {
      if (typeof item !== "string" && typeof item !== "number") neighbors.push([item]);
      else if (TABLE_FILE_PATTERN.test(String(item)))
        neighbors.push(
          await replace(resolveFilePath(String(item), directory), readNeighborsFile, result.regions),
        );
      else neighbors.push(parseNeighbors(String(item)));
    }
    result.neighbors = neighbors.flat();
  }
  for (const [name, key, read] of FILE_KEYS) {
    const section = result[name];
    if (!isRecord(section) || !isFileReference(key, section[key], directory)) continue;
    result[name] = {
      ...section,
      [key]: await replace(resolveFilePath(section[key], directory), read, result.regions),
    };
  }
  return result;
}

/** Returns the paths in `operator.beams`, or undefined if it does not name files. */
function getFootprintPaths({ operator }: ScenarioLayer): string[] | undefined {
  const paths = isRecord(operator) ? [operator.beams].flat() : [];
  return paths.length > 0 && paths.every((path) => typeof path === "string") ? paths : undefined;
}

/** Returns `scenario` with its footprint files read. Their slot and frequency apply where it sets none. */
async function inlineFootprints(scenario: ScenarioLayer, options: FootprintOptions): Promise<ScenarioLayer> {
  const paths = getFootprintPaths(scenario);
  if (!paths) return scenario;
  const { beams, slotDeg, frequencyGhz } = await readFootprintFiles(paths, options);
  const slot = getExplicitSlotDeg(scenario);
  if (
    slot !== undefined &&
    slotDeg !== undefined &&
    Math.abs(wrapLongitude(slot - slotDeg)) > SLOT_TOLERANCE_DEG
  )
    emitWarning(options, footprintMessages.otherSlot({ slot, fileSlot: slotDeg }));
  const band = isRecord(scenario.operator) ? scenario.operator.bandwidthMhz : undefined;
  if (typeof band === "number" && beams.every(({ bandwidthMhz = band }) => bandwidthMhz !== band))
    emitWarning(options, footprintMessages.unusedBand({ band }));
  const frequency = isRecord(scenario.antenna) ? scenario.antenna.frequencyGhz : undefined;
  if (frequencyGhz && frequency === undefined)
    emitImportReport(options, footprintMessages.frequencyRead({ frequency: frequencyGhz }));
  if (
    frequencyGhz &&
    typeof frequency === "number" &&
    Math.abs(frequency / frequencyGhz - 1) > BAND_TOLERANCE
  )
    emitWarning(options, footprintMessages.otherFrequency({ frequency, fileFrequency: frequencyGhz }));
  return mergeScenarios(withDefaults(scenario, frequencyGhz ? { antenna: { frequencyGhz } } : {}), {
    satellite: { longitudeDeg: slot ?? slotDeg },
    operator: { beams },
  });
}

/** Reads a scenario file without validating it. Referenced paths are rebased to the working directory but not read. */
export async function readScenarioFile(path: string, options: ReadOptions = {}): Promise<ScenarioLayer> {
  if (!existsSync(path) && findRegions(path)) throw new InputError(mapFileMessages.noScenarioFile({ path }));
  const { readScenario } = await import("../formats/scenario-reader.js");
  const scenario = await readScenario(await readSourceFile(path), options);
  const beams = getFootprintPaths(scenario)?.map((name) => resolveFilePath(name, dirname(path)));
  const rebased =
    beams && isRecord(scenario.operator)
      ? { ...scenario, operator: { ...scenario.operator, beams } }
      : scenario;
  return mapFileReferences(rebased, dirname(path), (file) => file);
}

function isRegionList(value: unknown): value is NonNullable<ReadOptions["serviceArea"]> {
  return (
    Array.isArray(value) &&
    value.every((region) => typeof region === "string" || (isRecord(region) && "type" in region))
  );
}

function getExplicitSlotDeg({ satellite }: ScenarioLayer): number | undefined {
  const { longitudeDeg } = resolveScenario({ satellite }).satellite;
  return longitudeDeg === "auto" ? undefined : longitudeDeg;
}

/** Returns `input` with each file path replaced by the file's parsed content. */
export async function inlineFiles(
  input: ScenarioLayer,
  options: ReadOptions = {},
  {
    hasOtherFiles,
    footprints,
  }: { hasOtherFiles?: boolean; footprints?: Pick<FootprintOptions, "unit" | "spots"> } = {},
): Promise<ScenarioLayer> {
  const scenario = await inlineFootprints(input, { ...options, ...footprints });
  const isGridFile = (path: unknown) =>
    typeof path === "string" && getExtension(removeGzipExtension(path)) === "grd";
  const hasPatternFile =
    (isRecord(scenario.antenna) && isFileReference("pattern", scenario.antenna.pattern, ".")) ||
    (isRecord(scenario.layout) && isGridFile(scenario.layout.beams));
  const where = options.where?.filter(([attribute]) => !(hasPatternFile && isCutAttribute(attribute)));
  const regions = Array.isArray(scenario.regions) ? scenario.regions : [];
  if (!regions.some((region) => isFileReference("regions", region, "."))) {
    if (options.splitBy !== undefined) throw new InputError(mapFileMessages.splitNeedsFile());
    const hasTableFile =
      [scenario.gateways, scenario.demand].some(
        (section) => isRecord(section) && isFileReference("sites", section.sites, "."),
      ) ||
      (isRecord(scenario.layout) && isFileReference("beams", scenario.layout.beams, ".")) ||
      [scenario.neighbors].flat().some((item) => typeof item === "string" && TABLE_FILE_PATTERN.test(item));
    if (where?.length && !hasOtherFiles && !hasTableFile)
      emitWarning(options, mapFileMessages.whereNeedsFile());
  }
  const hasCommonRate = isRecord(scenario.demand) && scenario.demand.committedMbps !== undefined;
  return mapFileReferences(scenario, ".", (path, read, inlinedRegions) => {
    if (isGridFile(path))
      return read(path, { ...options, grid: { ...options.grid, slotDeg: getExplicitSlotDeg(scenario) } });
    // Gateway sites may lie outside the service area.
    const serviceArea =
      read !== readGatewaysFile && isRegionList(inlinedRegions) ? inlinedRegions : undefined;
    const getSlotDeg = async () => {
      const { findScenarioSlotDeg } = await import("../system/mission.js");
      const within = isRecord(scenario.layout) ? scenario.layout.within : undefined;
      return findScenarioSlotDeg(
        resolveScenario({ regions: inlinedRegions, satellite: scenario.satellite, layout: { within } }),
      );
    };
    return read(
      path,
      read === readPatternFile ? options : { ...options, where, serviceArea, hasCommonRate, getSlotDeg },
    );
  });
}

/** Parses `text` as a list of neighbours, each in the form "77W", "77W:38" (with EIRP density) or "Star=77W:38". */
function parseNeighbors(text: string): Scenario["neighbors"] {
  const items = parseList(text);
  if (items.length === 0) throw new InputError(coordinationMessages.badNeighbor({ text }));
  return items.map((item) => {
    const [, name, slot = "", density] =
      /^(?:(.+)=)?([^:=]+)(?::\s*([-+]?\d+(?:[.,]\d+)?))?$/.exec(item) ?? [];
    const longitudeDeg = parseAngleDeg(slot, "lon");
    if (longitudeDeg === null) throw new InputError(coordinationMessages.badNeighbor({ text: item }));
    return {
      ...(name && { name: name.trim() }),
      longitudeDeg,
      ...(density && { eirpDbwMhz: Number(density.replace(",", ".")) }),
    };
  });
}
