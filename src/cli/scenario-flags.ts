import { delimiter } from "node:path";
import { type Command, Option } from "commander";
import { InputError } from "../base/input-error.js";
import { isRecord } from "../base/objects.js";
import type { ReadOptions } from "../formats/source-file.js";
import { cliMessages } from "../i18n/catalogs/cli.js";
import { allocationMessages } from "../i18n/catalogs/engine/allocation.js";
import { footprintMessages } from "../i18n/catalogs/inputs/footprints.js";
import { readItuMaps } from "../node/input-files.js";
import { inlineFiles, readScenarioFile } from "../node/scenario-files.js";
import {
  hasFootprints,
  needsRainEstimate,
  PAPER_SETTINGS,
  REALISTIC_SETTINGS,
} from "../scenario/model-defaults.js";
import { findOverriddenKeys } from "../scenario/overridden-keys.js";
import { parseValue } from "../scenario/parse-values.js";
import { preset } from "../scenario/presets.js";
import { createLayer, createSettingLayer, mergeScenarios, resolveScenario } from "../scenario/resolve.js";
import type { Scenario, ScenarioInput } from "../scenario/schema.js";
import { FOOTPRINT_UNITS, type FootprintUnit } from "../scenario/sections/operator.js";
import { SHORTHANDS, type Shorthand } from "../scenario/shorthands.js";
import { registerKeyFlag } from "./format-context.js";
import { appendOptionValue } from "./output.js";
import { printError, printWarning, showProgress } from "./terminal.js";
import { getHelp } from "./usage.js";

const FOOTPRINT_COMMANDS = ["plan", "probe", "map", "report", "lease"];

/** Adds the scenario argument, the `shorthands` for scenario keys, and the file reading flags. */
export function withScenarioFlags(command: Command, shorthands: readonly Shorthand[] = SHORTHANDS): Command {
  command
    .argument("[scenario]", getHelp("scenario"))
    .optionsGroup(getHelp("scenarioTitle"))
    .option("--preset <name>", getHelp("preset"))
    .option("--region <name|file>", getHelp("region"), appendOptionValue);
  registerKeyFlag(command, "regions", "--region");
  const hasFootprintFlags = FOOTPRINT_COMMANDS.includes(command.name());
  for (const { flag, key, helpKey } of shorthands) {
    if (key.startsWith("operator.") && !hasFootprintFlags) continue;
    command.option(flag, getHelp(helpKey));
    registerKeyFlag(command, key, flag);
  }
  if (shorthands.some(({ key }) => key === "link.model"))
    command
      .option("--realistic", getHelp("realistic"))
      .addOption(new Option("--paper", getHelp("paper")).conflicts("realistic"));
  if (shorthands.some(({ key }) => key === "rain.rateMap"))
    command.option("--itu-maps <path>", getHelp("ituMaps"), appendOptionValue);
  if (hasFootprintFlags) {
    command
      .option("--footprints <file>", getHelp("footprints"), appendOptionValue)
      .addOption(new Option("--footprint-unit <unit>", getHelp("footprintUnit")).choices(FOOTPRINT_UNITS))
      .option("--footprint-spots", getHelp("footprintSpots"));
    registerKeyFlag(command, "operator.beams", "--footprints");
  }
  // Neighboring satellites affect only the user link.
  if (shorthands.some(({ key }) => key === "link.totalPowerW")) {
    command.option("--neighbor <slot|file>", getHelp("neighbor"), appendOptionValue);
    registerKeyFlag(command, "neighbors", "--neighbor");
  }
  return command
    .option("--set <key=value>", getHelp("set"), appendOptionValue)
    .optionsGroup(getHelp("readingFilesTitle"))
    .option("--crs <system>", getHelp("crs"))
    .option("--where <attribute=value>", getHelp("where"), appendOptionValue)
    .option("--split-by <attribute>", getHelp("splitBy"))
    .option("--column <meaning=header>", getHelp("column"), appendOptionValue)
    .option("--skip-bad-rows", getHelp("skipBadRows"))
    .option("--grd-turn <deg>", getHelp("grdTurn"), Number)
    .option("--grd-mirror", getHelp("grdMirror"))
    .option("--grd-origin <lat,lon>", getHelp("grdOrigin"));
}

/** Splits `text` at its first "=". `flag` and `example` are used in the error message. */
export function splitAssignment(text: string, flag: string, example: string): [key: string, value: string] {
  const separatorIndex = text.indexOf("=");
  if (separatorIndex < 1) throw new InputError(cliMessages.notAssignment({ flag, text, example }));
  return [text.slice(0, separatorIndex).trim(), text.slice(separatorIndex + 1)];
}

interface ScenarioSourceOptions {
  /** The list that was passed to `withScenarioFlags`. */
  readonly shorthands?: readonly Shorthand[];
  /** Command-specific defaults, which the preset overrides. */
  readonly defaults?: ScenarioInput;
  /** Whether the command reads files outside the scenario, to which `--where` may apply. */
  readonly hasOtherFiles?: boolean;
  /** Whether the command loads a fleet file as a fleet, which suppresses the warning. */
  readonly opensFleets?: boolean;
  /** Replaces `resolveScenario`, for a command whose defaults depend on the keys that are set. */
  readonly resolve?: (input: ScenarioInput) => Scenario;
}

/**
 * Bounds the heap while a site list is evaluated. Planning retains the objects of some allocation sites, so V8 would
 * pretenure the same objects for every site, where they are temporary; and it would let the heap grow to four times
 * its live size.
 */
function configureHeapForSites(): void {
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  setFlagsFromString("--no-allocation-site-pretenuring");
  setFlagsFromString("--heap-growing-percent=40");
}

/** Returns the file reading options from the flags of `command`. */
export function getReadOptions(command: Command): ReadOptions {
  const { crs, where, splitBy, column, skipBadRows, grdTurn, grdMirror, grdOrigin } = command.opts<{
    crs?: string;
    where?: string[];
    splitBy?: string;
    column?: string[];
    skipBadRows?: boolean;
    grdTurn?: number;
    grdMirror?: boolean;
    grdOrigin?: string;
  }>();
  return {
    crs,
    where: where?.map((text) => splitAssignment(text, "--where", "state=Yucatán")),
    splitBy,
    columns: column?.map((text) => splitAssignment(text, "--column", "lat=NU_LATITUDE")),
    skipBadRows,
    grid: { turnDeg: grdTurn, mirror: grdMirror, origin: grdOrigin },
    onProgress: showProgress,
    onWarningCode: printWarning,
    onRead({ message }) {
      configureHeapForSites();
      printError(message);
    },
  };
}

/** Returns the scenario entries that the flag of `key` sets. `--committed 20/5` sets the return rate too. */
function parseFlag(key: string, text: string): (readonly [key: string, value: unknown])[] {
  const rates = key === "demand.committedMbps" ? text.split("/") : [];
  if (rates.length !== 2) return [[key, parseValue(text)]];
  return [key, "demand.committedReturnMbps"].map((rateKey, i) => [rateKey, parseValue(rates[i].trim())]);
}

/** Throws `InputError` if another setting of `scenario` overrides one of the command line's `entries`. */
function checkIgnoredFlags(
  scenario: Record<string, unknown>,
  entries: readonly (readonly [string, unknown])[],
): void {
  // As one layer, both keys of a mutually exclusive pair are an error.
  mergeScenarios(createLayer(entries.filter(([key]) => key.includes("."))));
  const [overridden] = findOverriddenKeys(
    scenario,
    entries.map(([key]) => key),
  );
  if (overridden) throw new InputError(allocationMessages.conflict(overridden));
}

/** Returns the maps of `SPOTBEAM_ITU_MAPS` as a layer. They never replace a rain rate or height that `layers` has. */
async function readEnvironmentMaps({ rain }: Record<string, unknown>): Promise<ScenarioInput> {
  const paths = process.env.SPOTBEAM_ITU_MAPS?.split(delimiter).filter(Boolean) ?? [];
  if (paths.length === 0) return {};
  const settings = isRecord(rain) ? rain : {};
  const { rateMap, heightMap } = await readItuMaps(paths);
  const needsRate = settings.rateMap === undefined && settings.rateMmH === undefined;
  const needsHeight = settings.heightMap === undefined && settings.heightKm === undefined;
  return {
    rain: { rateMap: needsRate ? rateMap : undefined, heightMap: needsHeight ? heightMap : undefined },
  };
}

/**
 * Returns the settings of `command`, with files inlined and without schema defaults. In increasing precedence:
 * preset, file, `--realistic` or `--paper`, flags, `--set`.
 */
export async function readScenarioInput(
  command: Command,
  { shorthands = SHORTHANDS, defaults = {}, hasOtherFiles, opensFleets }: ScenarioSourceOptions = {},
): Promise<ScenarioInput> {
  const options = command.opts<
    { preset?: string; region?: string[]; set?: string[] } & Record<string, string>
  >();
  const readOptions = getReadOptions(command);
  const flagEntries = shorthands.flatMap(({ flag, key }) => {
    const text = options[new Option(flag).attributeName()];
    return text === undefined ? [] : parseFlag(key, String(text));
  });
  const setEntries = (options.set ?? []).map((text) => {
    const [key, value] = splitAssignment(text, "--set", "antenna.beamwidthDeg=0.4");
    const parsed = parseValue(value);
    return [key, key === "regions" && typeof parsed === "string" ? [parsed] : parsed] as const;
  });
  const [file] = command.args;
  const { ituMaps, footprints, footprintUnit, footprintSpots } = command.opts<{
    ituMaps?: string[];
    footprints?: string[];
    footprintUnit?: FootprintUnit;
    footprintSpots?: boolean;
  }>();
  const layers = mergeScenarios(
    defaults,
    options.preset === undefined ? {} : preset(options.preset),
    file === undefined ? {} : await readScenarioFile(file, opensFleets ? {} : readOptions),
    options.realistic ? REALISTIC_SETTINGS : {},
    options.paper ? PAPER_SETTINGS : {},
    // `--dish` and `--buc` describe every site's terminal, so they replace the kits of a preset or a file.
    (options.dish ?? options.buc) === undefined ? {} : { terminal: { kits: null } },
    ituMaps ? { rain: await readItuMaps(ituMaps) } : {},
    createLayer([["regions", options.region], ["neighbors", options.neighbor], ...flagEntries]),
    footprints ? { operator: { beams: footprints } } : {},
    ...setEntries.map(([key, value]) => createSettingLayer(key, value)),
  );
  if ((options.footprintBand ?? footprintUnit ?? footprintSpots) !== undefined && !hasFootprints(layers))
    throw new InputError(footprintMessages.noFootprints({ key: "operator.beams" }));
  checkIgnoredFlags(layers, [...flagEntries, ...setEntries]);
  const usesEnvironmentMaps = !ituMaps && command.options.some(({ long }) => long === "--itu-maps");
  const environmentLayer = usesEnvironmentMaps ? await readEnvironmentMaps(layers) : {};
  return inlineFiles(mergeScenarios(layers, environmentLayer), readOptions, {
    hasOtherFiles,
    footprints: { unit: footprintUnit, spots: footprintSpots },
  });
}

/** Returns the validated scenario specified by `command`, with defaults applied. */
export async function readScenarioFromFlags(
  command: Command,
  sources: ScenarioSourceOptions = {},
): Promise<Scenario> {
  const input = await readScenarioInput(command, sources);
  const scenario = (sources.resolve ?? resolveScenario)(input);
  if (needsRainEstimate(input)) await (await import("../system/mission.js")).checkRainEstimate(scenario);
  return scenario;
}
