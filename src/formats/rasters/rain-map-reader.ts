import { InputError } from "../../base/input-error.js";
import { checkLimit } from "../../base/input-validation.js";
import { sumBy } from "../../base/numbers.js";
import { rasterMessages } from "../../i18n/catalogs/inputs/raster-files.js";
import { joinSentences } from "../../i18n/format-message.js";
import type { RainMap } from "../../propagation/rain-map.js";
import { decodeText } from "../containers/encoding.js";
import { countMatches, getExtension, isZip, quoteText, type SourceFile } from "../source-file.js";

/** The ITU files have no header, so each is identified by its dimensions. ITU-Rpy's arrays have the same layout. */
const RAIN_MAP_FORMATS = {
  rateMap: {
    file: "R001.TXT",
    pathPattern: /(^|[/\\])(r001\.txt|v\d_r001\.npz)$/i,
    source: "ITU-R P.837-7",
    stepDeg: 0.125,
    westDeg: -180,
    startsNorth: false,
    maxValue: 300,
  },
  heightMap: {
    file: "h0.txt",
    pathPattern: /(^|[/\\])(h0\.txt|v4_esa0height\.npz)$/i,
    source: "ITU-R P.839-4",
    stepDeg: 1.5,
    westDeg: 0,
    startsNorth: true,
    maxValue: 10,
  },
};

/** A key of a scenario's `rain` section. */
export type RainMapKey = keyof typeof RAIN_MAP_FORMATS;
export type RainMaps = Partial<Record<RainMapKey, RainMap>>;

const RAIN_MAP_KEYS: readonly RainMapKey[] = ["rateMap", "heightMap"];
/** The ITU's download of P.837 is three archives deep, and a user may archive it once more. */
const MAX_ARCHIVE_DEPTH = 4;
const ITU_ARCHIVE_PATTERN = /p\.?83[79][^/\\]*\.zip$/i;

const loadZipReader = () => import("../containers/zip-reader.js");
const getRowCount = (key: RainMapKey) => 180 / RAIN_MAP_FORMATS[key].stepDeg + 1;
const findKeyByPath = (path: string) =>
  RAIN_MAP_KEYS.find((key) => RAIN_MAP_FORMATS[key].pathPattern.test(path));

/** Returns whether `path`, in a directory or an archive, names a map or one of the ITU's archives. */
export function isRainMapPath(path: string): boolean {
  return findKeyByPath(path) !== undefined || ITU_ARCHIVE_PATTERN.test(path);
}

/** A matrix whose rows are parsed on demand. */
interface Matrix {
  readonly rowCount: number;
  readonly columnCount: number;
  readRow(row: number): ArrayLike<string | number>;
}

function parseTextMatrix({ bytes }: SourceFile): Matrix {
  const text = decodeText(bytes);
  const columnCount = countMatches(/\S.*/.exec(text)?.[0] ?? "", /[^\s,;]+/g);
  let lines: string[] | undefined;
  return {
    rowCount: countMatches(text, /\S.*/g),
    columnCount,
    readRow(row) {
      lines ??= text.match(/\S.*/g) ?? [];
      return lines[row].split(/[\s,;]+/, columnCount + 2).filter((token) => token !== "");
    },
  };
}

/** Parses the array `arr_0` of a NumPy archive: format 1.0, two dimensions, little-endian floats. */
async function parseNumpyMatrix(archive: SourceFile): Promise<Matrix> {
  const [entry] = await (await loadZipReader()).extractZip(archive, (path) => path === "arr_0.npy");
  const bytes = entry?.bytes ?? new Uint8Array();
  const dataOffset = 10 + bytes[8] + 256 * bytes[9];
  const header = /'descr': '<f([48])', 'fortran_order': (True|False), 'shape': \((\d+), (\d+)\)/.exec(
    decodeText(bytes.subarray(10, dataOffset)),
  );
  const [itemSize, , rowCount, columnCount] = (header ?? []).slice(1).map(Number);
  if (!header || bytes.length !== dataOffset + itemSize * rowCount * columnCount)
    throw new InputError(rasterMessages.notNumpyMap({ name: archive.name }));
  const view = new DataView(bytes.buffer, bytes.byteOffset + dataOffset);
  const [rowStride, columnStride] = header[2] === "True" ? [1, rowCount] : [columnCount, 1];
  const readValue = (index: number) =>
    itemSize === 8 ? view.getFloat64(8 * index, true) : view.getFloat32(4 * index, true);
  return {
    rowCount,
    columnCount,
    readRow: (row) =>
      new Float64Array(columnCount).map((_, column) => readValue(row * rowStride + column * columnStride)),
  };
}

const isNumpyArchive = ({ name }: SourceFile) => getExtension(name) === "npz";
const parseMatrix = async (file: SourceFile) =>
  isNumpyArchive(file) ? parseNumpyMatrix(file) : parseTextMatrix(file);

function findKeyByShape({ rowCount, columnCount }: Matrix): RainMapKey | undefined {
  return RAIN_MAP_KEYS.find((key) => rowCount === getRowCount(key) && columnCount === 2 * rowCount - 1);
}

/** Validates `matrix`, read from the file `name`, as the map `key`. */
function toRainMap(name: string, matrix: Matrix, key: RainMapKey): RainMap {
  const { file, source, stepDeg, westDeg, startsNorth, maxValue } = RAIN_MAP_FORMATS[key];
  const rows = getRowCount(key);
  const columns = 2 * rows - 1;
  const actualKey = findKeyByShape(matrix);
  if (actualKey !== key) {
    const hint =
      actualKey &&
      rasterMessages.otherRainMap({ file: RAIN_MAP_FORMATS[actualKey].file, key: `rain.${actualKey}` });
    throw new InputError(
      joinSentences(rasterMessages.notRainMap({ name, source, file, rows, columns }), hint),
    );
  }
  const values: number[] = new Array(rows * columns).fill(0.5);
  for (let row = 0; row < rows; row++) {
    const tokens = matrix.readRow(row);
    if (tokens.length !== columns)
      throw new InputError(rasterMessages.rainRow({ name, row: row + 1, columns }));
    const start = (startsNorth ? rows - 1 - row : row) * columns;
    for (let column = 0; column < columns; column++) {
      const value = Number(tokens[column]);
      values[start + column] = value;
      if (value >= 0 && value <= maxValue) continue;
      const text = quoteText(String(tokens[column]));
      throw new InputError(
        rasterMessages.rainValue({ name, row: row + 1, column: column + 1, text, max: maxValue, file }),
      );
    }
  }
  return { westDeg, southDeg: -90, stepDeg, columns, values };
}

/** Returns the map files in `archive` and in the ZIP archives nested in it, from the outermost level inward. */
async function extractMapFiles(archive: SourceFile): Promise<SourceFile[]> {
  const { extractZip } = await loadZipReader();
  const isNested = (path: string) => getExtension(path) === "zip";
  const mapFiles: SourceFile[] = [];
  let archives = [archive];
  for (let depth = 0; depth < MAX_ARCHIVE_DEPTH; depth++) {
    let entries: SourceFile[] = [];
    for (const parent of archives) {
      entries = entries.concat(await extractZip(parent, (path) => isNested(path) || isRainMapPath(path)));
      checkLimit(
        "bytes",
        sumBy(entries, ({ bytes }) => bytes.length),
        archive.name,
      );
    }
    mapFiles.push(...entries.filter(({ name }) => !isNested(name)));
    archives = entries.filter(({ name }) => isNested(name));
  }
  return mapFiles;
}

const isMapArchive = (file: SourceFile) => isZip(file) && !isNumpyArchive(file);

/** Reads the global ITU map `key`, of rain rate (mm/h) or 0 °C isotherm height (km), from a file or an archive. */
export async function readRainMap(input: SourceFile, key: RainMapKey): Promise<RainMap> {
  const file = isMapArchive(input)
    ? (await extractMapFiles(input)).find(({ name }) => findKeyByPath(name) === key)
    : input;
  if (!file)
    throw new InputError(rasterMessages.noRainMap({ name: input.name, file: RAIN_MAP_FORMATS[key].file }));
  return toRainMap(file.name, await parseMatrix(file), key);
}

/** Reads whichever of the two maps `input` holds. The result is empty if it holds neither. */
export async function findRainMaps(input: SourceFile): Promise<RainMaps> {
  const maps: RainMaps = {};
  for (const file of isMapArchive(input) ? await extractMapFiles(input) : [input]) {
    const matrix = await parseMatrix(file);
    const key = findKeyByShape(matrix) ?? findKeyByPath(file.name);
    if (key) maps[key] ??= toRainMap(file.name, matrix, key);
  }
  return maps;
}

/** Returns whether `file`, of unknown purpose, is to be searched by `findRainMaps`. */
export async function mayHoldRainMap(file: SourceFile): Promise<boolean> {
  if (isMapArchive(file)) return (await (await loadZipReader()).listZipPaths(file)).some(isRainMapPath);
  return ["txt", "npz"].includes(getExtension(file.name));
}
