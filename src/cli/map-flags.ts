import { type Command, Option } from "commander";
import { InputError } from "../base/input-error.js";
import { FIELD_EXTENSIONS } from "../formats/extensions.js";
import { getExtension } from "../formats/source-file.js";
import { coordinationMessages } from "../i18n/catalogs/engine/coordination.js";
import { mapMessages } from "../i18n/catalogs/results/maps.js";
import { FIELD_NAMES, type FieldName, getFieldMetric } from "../plan/field/field-metrics.js";
import { CELL_FILLS, MAP_FILL_NAMES, type MapFillName } from "../report/map/fills.js";
import { parseList, parseValue } from "../scenario/parse-values.js";
import { FIGURE_EXTENSIONS, isFigurePath } from "./figure-output.js";
import { type OutputOptions, withOutputFlags } from "./output.js";
import { getHelp } from "./usage.js";

export interface MapOptions extends OutputOptions {
  field?: FieldName;
  cells?: MapFillName;
  /** One scheme, or several between commas. */
  reuse?: string;
  beyondCells?: boolean;
  states?: boolean;
  sites: boolean;
  width: number;
  title?: string;
  levels?: number[];
  h3Resolution?: number;
}

const MAX_LEVEL_COUNT = 20;
const MAX_WIDTH_PIXELS = 5000;

function parseWidth(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_WIDTH_PIXELS) return Number(text);
  throw new InputError(mapMessages.badWidth({ text, max: MAX_WIDTH_PIXELS }));
}

function parseLevels(text: string): number[] {
  const levels = [...new Set(parseList(text).map(parseValue))];
  if (levels.length <= MAX_LEVEL_COUNT && levels.every((level): level is number => Number.isFinite(level)))
    return levels.sort((a, b) => a - b);
  throw new InputError(mapMessages.badLevels({ text, max: MAX_LEVEL_COUNT }));
}

function parseResolution(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 15) return Number(text);
  throw new InputError(mapMessages.badResolution({ text }));
}

/** Throws `InputError` for a flag that would have no effect. Call it before computing the map. */
export function checkMapOptions({
  field,
  cells,
  out = [],
  levels,
  h3Resolution,
  beyondCells,
}: MapOptions): void {
  if (beyondCells && !field) throw new InputError(coordinationMessages.beyondNeedsField());
  if (field && cells) throw new InputError(mapMessages.cellsAndField());
  if (h3Resolution !== undefined && !out.some((path) => getExtension(path) === "csv"))
    throw new InputError(mapMessages.resolutionNeedsCsv());
  if (field !== undefined) getFieldMetric(field);
  else if (levels && (!cells || cells === "reuse" || CELL_FILLS[cells].category))
    throw new InputError(mapMessages.levelsNeedScale());
  else if (!out.every(isFigurePath)) {
    throw new InputError(
      mapMessages.formatNeedsField({ path: out.filter((path) => !isFigurePath(path))[0] }),
    );
  }
}

export function createCellsOption(): Option {
  return new Option("--cells <figure>", getHelp("cells")).choices(MAP_FILL_NAMES);
}

export function withMapFlags(command: Command): Command {
  command
    .optionsGroup(getHelp("mapGroupTitle"))
    .option("--field <name>", getHelp("mapField", { list: FIELD_NAMES.join(", ") }))
    .addOption(createCellsOption())
    .option("--beyond-cells", getHelp("mapBeyondCells"))
    .option("--width <pixels>", getHelp("mapWidth"), parseWidth, 1600)
    .option("--levels <values>", getHelp("mapLevels"), parseLevels)
    .option("--h3-resolution <level>", getHelp("mapH3Resolution"), parseResolution)
    .option("--states", getHelp("mapStates"))
    .option("--no-sites", getHelp("mapNoSites"))
    .option("--title <text>", getHelp("mapTitle"));

  return withOutputFlags(command, [...FIGURE_EXTENSIONS, ...FIELD_EXTENSIONS]);
}
