// Reads an operator's footprints from tables, GIS files and GXT files, and joins them by beam name.
import { InputError } from "../../base/input-error.js";
import { sumBy } from "../../base/numbers.js";
import { cloneJson } from "../../base/objects.js";
import { reportProgress } from "../../base/progress.js";
import { wrapLongitude } from "../../base/units.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { footprintMessages as messages } from "../../i18n/catalogs/inputs/footprints.js";
import { mapFileMessages } from "../../i18n/catalogs/inputs/map-files.js";
import { formatMessage, joinSentences } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import {
  FOOTPRINT_UNITS,
  type FootprintUnit,
  MAX_CONTOUR_COUNT,
  MAX_FOOTPRINT_BEAM_COUNT,
  MAX_FOOTPRINT_VERTEX_COUNT,
  type OperatorBeam,
  SLOT_TOLERANCE_DEG,
} from "../../scenario/sections/operator.js";
import { decodeText } from "../containers/encoding.js";
import { decompressFile } from "../containers/gzip-reader.js";
import { extractZip } from "../containers/zip-reader.js";
import { REGION_EXTENSIONS } from "../extensions.js";
import { parseGxt, parseGxtNumber } from "../regions/gxt-reader.js";
import { detectFormat, isAuxiliaryFile, readLayers } from "../regions/layer-reader.js";
import {
  emitImportReport,
  getExtension,
  getFileStem,
  type ReadOptions,
  type SourceFile,
} from "../source-file.js";
import { readBeamTable, type TableBeam } from "./beam-table.js";
import { type Diagram, detectQuantity, resolveUnit, toBeamName } from "./diagram.js";
import { joinBeams, QUANTITY_LABELS, type ResolvedDiagram, toBeamKey } from "./join-beams.js";
import { readLayerDiagrams } from "./layer-diagrams.js";

export interface FootprintOptions extends ReadOptions {
  /** The unit of the contours whose files do not settle it. */
  readonly unit?: FootprintUnit;
  /** Whether peaks that share a contour are spot beams, each with a band of its own. */
  readonly spots?: boolean;
}

export interface FootprintFiles {
  /** The value of `operator.beams`. */
  readonly beams: OperatorBeam[];
  /** Present if a file gives the slot. */
  readonly slotDeg?: number;
  /** A typical downlink frequency, present if the files' names say that they are of Ku band or C band. */
  readonly frequencyGhz?: number;
  /** How each file was read: in English, and as a message code with values. */
  readonly files: { readonly name: string; readonly text: string; readonly message: Message }[];
}

/** The content of one input file, which may be an archive. */
interface FileParts {
  readonly name: string;
  readonly diagrams: Diagram[];
  readonly rows: TableBeam[];
  readonly slotsDeg: number[];
}

const MAX_FOOTPRINT_MB = 50;
const BAND_FREQUENCIES_GHZ: [RegExp, number | undefined][] = [
  [/(?<![a-z])ka(?![a-z])/i, undefined],
  [/(?<![a-z])ku(?![a-z])/i, 11.95],
  [/(?<![a-z])(c[ _-]?band|banda[ _-]c)(?![a-z])/i, 3.95],
];

/** Adds the co-polar gain diagrams of a GXT file, and its slot, to `parts`. */
function addGxt(file: SourceFile, parts: FileParts): void {
  const { diagrams, slotDeg } = parseGxt(decodeText(file.bytes), file.name);
  const stem = getFileStem(file.name);
  const quantity = detectQuantity(stem);
  if (Math.abs(slotDeg) <= 360) parts.slotsDeg.push(wrapLongitude(slotDeg));
  for (const { header, boresights, shapes } of diagrams) {
    const getKey = (key: string) => header?.keys.get(key) ?? "";
    const sections = shapes.filter(({ title }) => title.startsWith("C"));
    if (sections.length === 0 || /^x/i.test(getKey("polar_disc"))) continue;
    const contours = sections.map(({ keys, points, location }) => {
      const levelDb = parseGxtNumber(keys.get("gain"));
      const isValid =
        !Number.isNaN(levelDb) && points.every(([lon, lat]) => Math.abs(lon) <= 360 && Math.abs(lat) <= 90);
      if (isValid) return { levelDb, points };
      const cause = Number.isNaN(levelDb) ? messages.noGain() : mapFileMessages.gxtRange();
      throw new InputError(containerMessages.at({ place: location, cause }));
    });
    // An operator that names the quantity in the file's name names the beam there too.
    const isNamedByFile = (quantity !== undefined && diagrams.length === 1) || !getKey("beam_id");
    const fileName = toBeamName(stem.replace(/[_-][ER]$/, "")) || stem;
    parts.diagrams.push({
      file: file.name,
      names: (isNamedByFile ? [fileName, getKey("beam_id")] : [getKey("beam_id"), fileName]).filter(Boolean),
      isNamedByFile,
      quantity,
      direction: /^r/i.test(getKey("emi_rcp"))
        ? "gOverT"
        : /^e/i.test(getKey("emi_rcp"))
          ? "eirp"
          : undefined,
      contours,
      peaks: boresights.flatMap(({ keys, points }) =>
        points.map(([lon, lat]) => ({ levelDb: parseGxtNumber(keys.get("gain")) || 0, lon, lat })),
      ),
    });
  }
}

/** Adds the content of `file` to `parts`. `siblings` may hold the other parts of a shapefile. */
async function addFile(
  file: SourceFile,
  siblings: readonly SourceFile[],
  parts: FileParts,
  options: ReadOptions,
) {
  if (file.bytes.length === 0) throw new InputError(containerMessages.empty({ name: file.name }));
  const format = detectFormat(file);
  if (format === "gxt") addGxt(file, parts);
  else if (format === "table") parts.rows.push(...(await readBeamTable(file, options)));
  else {
    const layers = await readLayers([file, ...siblings.filter(isAuxiliaryFile)], options);
    for (const layer of layers) {
      const stem = layers.length > 1 ? layer.title : getFileStem(file.name);
      if ("features" in layer) parts.diagrams.push(...(await readLayerDiagrams(layer, stem, options)));
    }
  }
}

function checkSize(files: readonly SourceFile[], name: string): void {
  if (sumBy(files, ({ bytes }) => bytes.length) > MAX_FOOTPRINT_MB * 2 ** 20)
    throw new InputError(messages.tooLarge({ name, max: MAX_FOOTPRINT_MB }));
}

async function readFileParts(file: SourceFile, siblings: readonly SourceFile[], options: ReadOptions) {
  const { name } = file;
  const parts: FileParts = { name, diagrams: [], rows: [], slotsDeg: [] };
  if (getExtension(name) === "zip") {
    const entries = extractZip(
      file,
      (path) => REGION_EXTENSIONS.includes(getExtension(path)) && !/\.zip$/i.test(path),
    );
    checkSize(entries, name);
    const isNote = (entry: SourceFile) => getExtension(entry.name) === "txt" && detectFormat(entry) !== "gxt";
    for (const entry of entries.filter((item) => !isAuxiliaryFile(item) && !isNote(item))) {
      reportProgress(options, containerMessages.correction({ name: entry.name }), 0);
      await addFile(entry, entries, parts, options);
    }
  } else await addFile(file, siblings, parts, options);
  if (parts.diagrams.length + parts.rows.length === 0) throw new InputError(messages.noContours({ name }));
  return parts;
}

function checkCounts(parts: readonly FileParts[]): void {
  const diagrams = parts.flatMap((part) => part.diagrams);
  const isOverLimit =
    diagrams.length > 2 * MAX_FOOTPRINT_BEAM_COUNT ||
    diagrams.some(({ contours, peaks }) => Math.max(contours.length, peaks.length) > MAX_CONTOUR_COUNT) ||
    sumBy(diagrams, ({ contours }) => sumBy(contours, ({ points }) => points.length)) >
      MAX_FOOTPRINT_VERTEX_COUNT;
  if (isOverLimit)
    throw new InputError(
      messages.tooDetailed({
        name: parts[parts.length - 1].name,
        beams: MAX_FOOTPRINT_BEAM_COUNT,
        contours: MAX_CONTOUR_COUNT,
        vertices: MAX_FOOTPRINT_VERTEX_COUNT,
      }),
    );
}

/** Returns one sentence on the rows, the contours and the slot of a file. */
function describeFile({ name, rows, slotsDeg }: FileParts, diagrams: readonly ResolvedDiagram[]): Message {
  const contents = (["eirp", "gOverT"] as const).flatMap((quantity) =>
    [false, true].flatMap((isRelative) => {
      const group = diagrams.filter(
        (diagram) => diagram.quantity === quantity && diagram.isRelative === isRelative,
      );
      const levelsDb = [...new Set(group.flatMap(({ contours }) => contours.map(({ levelDb }) => levelDb)))];
      if (group.length === 0) return [];
      return (isRelative ? messages.relativeContours : messages.absoluteContours)({
        quantity: QUANTITY_LABELS[quantity],
        count: group.length,
        low: Math.min(...levelsDb),
        high: Math.max(...levelsDb),
        unit: quantity === "eirp" ? "dBW" : "dB/K",
      });
    }),
  );
  const describeRows = rows.some(({ shape }) => shape) ? messages.gaussianBeams : messages.peakTable;
  return messages.fileRead({
    name,
    contents: joinSentences(
      rows.length > 0 && describeRows({ count: rows.length }),
      ...contents,
      slotsDeg.length > 0 && messages.slotRead({ slot: slotsDeg[0] }),
    ),
  });
}

function findSlotDeg(parts: readonly FileParts[]): number | undefined {
  const [first, ...others] = parts.flatMap(({ name, slotsDeg }) => slotsDeg.map((slot) => ({ name, slot })));
  const other = others.find(({ slot }) => Math.abs(wrapLongitude(slot - first.slot)) > SLOT_TOLERANCE_DEG);
  if (other)
    throw new InputError(
      messages.conflictingSlots({ ...first, otherName: other.name, otherSlot: other.slot }),
    );
  return first?.slot;
}

/** Returns the frequency of the band that the files name, if they name exactly one. */
function findFrequencyGhz(parts: readonly FileParts[]): number | undefined {
  const titles = parts.flatMap(({ name, diagrams }) => [
    getFileStem(name),
    ...diagrams.flatMap(({ names }) => names),
  ]);
  const bands = BAND_FREQUENCIES_GHZ.filter(([pattern]) => titles.some((title) => pattern.test(title)));
  return bands.length === 1 ? bands[0][1] : undefined;
}

/** Reads all of an operator's `inputFiles` together. It never guesses a unit, and leaves the slot and band unset. */
export async function readFootprints(
  inputFiles: readonly SourceFile[],
  options: FootprintOptions = {},
): Promise<FootprintFiles> {
  const { unit } = options;
  if (unit !== undefined && !FOOTPRINT_UNITS.includes(unit)) throw new InputError(messages.badUnit());
  if (inputFiles.length === 0) throw new InputError(containerMessages.noFile());
  const files = inputFiles.map((file) => decompressFile(file));
  checkSize(files, files[0].name);
  const mainFiles = files.filter((file) => !isAuxiliaryFile(file));
  if (mainFiles.length === 0) throw new InputError(mapFileMessages.partOfShapefile({ name: files[0].name }));
  const parts: FileParts[] = [];
  for (const file of mainFiles) {
    parts.push(await readFileParts(file, files, options));
    checkCounts(parts);
  }

  const rows = parts.flatMap((part) => part.rows);
  const receiveKeys = new Set(
    rows
      .filter(({ peaksDb }) => peaksDb.gOverT !== undefined)
      .map(({ settings }) => toBeamKey(settings.name)),
  );
  const diagramsByFile = parts.map(({ diagrams }) =>
    diagrams.map((diagram) => {
      const hasTableGOverT = diagram.names.some((name) => receiveKeys.has(toBeamKey(name)));
      return { ...diagram, ...resolveUnit(diagram, unit, hasTableGOverT) };
    }),
  );
  const reports = parts.map((part, i) => {
    const message = describeFile(part, diagramsByFile[i]);
    emitImportReport(options, message);
    return { name: part.name, text: formatMessage(message), message };
  });
  return cloneJson({
    slotDeg: findSlotDeg(parts),
    frequencyGhz: findFrequencyGhz(parts),
    beams: joinBeams(diagramsByFile.flat(), rows, options),
    files: reports,
  });
}
