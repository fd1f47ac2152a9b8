// OGC GeoPackage 1.4.

import type { Database, SqlValue } from "sql.js";
import initSqlJs from "sql.js/dist/sql-wasm-inline.js";
import { InputError } from "../../base/input-error.js";
import { checkLimit } from "../../base/input-validation.js";
import { findCoordinateSystem } from "../../geo/crs/crs.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { mapFileMessages } from "../../i18n/catalogs/inputs/map-files.js";
import { emitWarning, type ReadOptions, type SourceFile, wrapParserErrors } from "../source-file.js";
import type { Layer, LayerFeature } from "./layer.js";

// SQLite write-ahead log: "Database File Format", section 4.

const WAL_MAGIC = 0x377f0682;
const [WAL_HEADER_BYTES, FRAME_HEADER_BYTES] = [32, 24];

/**
 * Returns a copy of `database` with the log's committed frames applied. Each frame holds one page. Frames are valid
 * up to the last commit whose salts match the header and whose cumulative checksum is correct; later frames are
 * stale.
 */
function applyWriteAheadLog(database: Uint8Array, { name, bytes }: SourceFile): Uint8Array {
  const log = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < WAL_HEADER_BYTES || (log.getUint32(0) & ~1) !== WAL_MAGIC)
    return new Uint8Array(database);
  const isLittleEndian = log.getUint32(0) === WAL_MAGIC;
  const pageBytes = log.getUint32(8);
  let [checksum1, checksum2] = [0, 0];
  const addToChecksum = (start: number, length: number) => {
    for (let offset = start; offset < start + length; offset += 8) {
      checksum1 = (checksum1 + log.getUint32(offset, isLittleEndian) + checksum2) >>> 0;
      checksum2 = (checksum2 + log.getUint32(offset + 4, isLittleEndian) + checksum1) >>> 0;
    }
  };
  addToChecksum(0, 24);

  const frameBytes = FRAME_HEADER_BYTES + pageBytes;
  let [end, length] = [WAL_HEADER_BYTES, database.length];
  for (
    let offset = WAL_HEADER_BYTES;
    pageBytes % 512 === 0 && offset + frameBytes <= bytes.length;
    offset += frameBytes
  ) {
    addToChecksum(offset, 8);
    addToChecksum(offset + FRAME_HEADER_BYTES, pageBytes);
    const hasMatchingSalt = log.getBigUint64(offset + 8) === log.getBigUint64(16);
    if (
      !hasMatchingSalt ||
      checksum1 !== log.getUint32(offset + 16) ||
      checksum2 !== log.getUint32(offset + 20)
    )
      break;
    const pagesAfterCommit = log.getUint32(offset + 4);
    if (pagesAfterCommit > 0) [end, length] = [offset + frameBytes, pagesAfterCommit * pageBytes];
  }
  checkLimit("bytes", length, name);
  const patched = new Uint8Array(length);
  patched.set(database.subarray(0, length));
  for (let offset = WAL_HEADER_BYTES; offset < end; offset += frameBytes) {
    const start = (log.getUint32(offset) - 1) * pageBytes;
    if (start >= 0 && start + pageBytes <= length)
      patched.set(bytes.subarray(offset + FRAME_HEADER_BYTES, offset + frameBytes), start);
  }
  return patched;
}

// Well-known binary: OGC Simple Feature Access 1.2.1, section 8.

const WKB_TYPES = ["", "Point", "LineString", "Polygon"];

/**
 * Parses WKB `bytes` as GeoJSON. Calls `countVertices` before parsing the coordinates. Throws RangeError on corrupt
 * input.
 */
export function parseWkb(
  bytes: Uint8Array,
  name: string,
  countVertices: (vertexCount: number) => void,
): unknown {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let offset = 0;

  function readGeometry(depth: number): unknown {
    checkLimit("levels of nesting", depth, name);
    const isLittleEndian = view.getUint8(offset++) === 1;
    const readUint32 = () => {
      offset += 4;
      return view.getUint32(offset - 4, isLittleEndian);
    };
    const readList = <T>(readItem: () => T, isVertexList = false) => {
      const length = readUint32();
      if (4 * length > bytes.length - offset)
        throw new RangeError(`element count ${length} exceeds the geometry's size`);
      if (isVertexList) countVertices(length);
      return Array.from({ length }, readItem);
    };
    // ISO adds 1000 for Z, 2000 for M and 3000 for ZM. Older writers set the high bits instead.
    const code = readUint32();
    const iso = code & 0xffff;
    const extraDimensions = Math.ceil(Math.floor(iso / 1000) / 2) + (code >>> 31) + ((code >>> 30) & 1);
    const readPosition = () => {
      const xy = [view.getFloat64(offset, isLittleEndian), view.getFloat64(offset + 8, isLittleEndian)];
      offset += 16 + 8 * extraDimensions;
      return xy;
    };
    const readLineString = () => readList(readPosition, true);
    const type = iso % 1000;
    if (type >= 4 && type <= 7)
      return { type: "GeometryCollection", geometries: readList(() => readGeometry(depth + 1)) };
    if (!WKB_TYPES[type])
      throw new RangeError(`geometry type ${type} is a curve or a surface: convert it to linear geometry`);
    if (type > 1)
      return { type: WKB_TYPES[type], coordinates: type === 2 ? readLineString() : readList(readLineString) };
    countVertices(1);
    const coordinates = readPosition();
    return coordinates.every(Number.isNaN) ? null : { type: "Point", coordinates };
  }

  return readGeometry(1);
}

// This build embeds its WebAssembly, so it works offline from a single HTML file.

/** Offset of the journal mode in the SQLite header. Closing a GeoPackage resets it to 1. */
const JOURNAL_MODE_OFFSET = 18;
const WAL_MODE = 2;
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];

function* queryRows(database: Database, query: string): Generator<Record<string, SqlValue>> {
  const statement = database.prepare(query);
  while (statement.step()) yield statement.getAsObject();
}

/** Selects only tables: a view executes a query that may not terminate. */
const LAYERS_QUERY = `
  SELECT g.table_name AS title, g.column_name AS geometry, s.*
  FROM gpkg_geometry_columns g
  JOIN sqlite_master m ON m.name = g.table_name COLLATE NOCASE AND m.type = 'table'
  LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id`;
const METADATA_TABLES_QUERY = `
  SELECT name FROM sqlite_master WHERE type = 'table' AND name IN ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')`;

async function resolveLayerCrs({
  organization,
  organization_coordsys_id: code,
  definition,
  definition_12_063: wkt2Definition,
}: Record<string, SqlValue>): Promise<string | undefined> {
  const crsCode = `${organization}:${code}`;
  if (await findCoordinateSystem(crsCode)) return crsCode;
  // GDAL represents an unknown CRS as a local one. A CRS that WKT 1 cannot express is in the WKT 2 extension's column.
  return [definition, wkt2Definition].find(
    (text): text is string =>
      typeof text === "string" && Number(code) > 0 && !/^(undefined|LOCAL_CS|ENGCRS|$)/i.test(text),
  );
}

async function readFeatureTables(database: Database, file: string): Promise<Layer[]> {
  const tables =
    [...queryRows(database, METADATA_TABLES_QUERY)].length === 2
      ? [...queryRows(database, LAYERS_QUERY)]
      : [];
  if (tables.length === 0) throw new InputError(mapFileMessages.noFeatureTable({ name: file }));
  const layers: Layer[] = [];
  let [rowCount, vertexCount] = [0, 0];
  const countVertices = (addedCount: number) => {
    vertexCount += addedCount;
    checkLimit("vertices", vertexCount, file);
  };
  for (const table of tables) {
    const title = String(table.title);
    const name = tables.length > 1 ? `${file} [${title}]` : file;
    const features: LayerFeature[] = [];
    let geometryColumn: string | undefined;
    for (const row of queryRows(database, `SELECT * FROM "${title.replaceAll('"', '""')}"`)) {
      checkLimit("rows", ++rowCount, file);
      // SQL column names are case-insensitive.
      geometryColumn ??= Object.keys(row).find(
        (key) => key.toLowerCase() === String(table.geometry).toLowerCase(),
      );
      const { [geometryColumn ?? ""]: blob, ...properties } = row;
      const geometry = await wrapParserErrors(
        containerMessages.feature({ name, feature: features.length + 1 }),
        "WKB",
        () =>
          blob instanceof Uint8Array
            ? parseWkb(blob.subarray(8 + ENVELOPE_BYTES[(blob[3] >> 1) & 7]), file, countVertices)
            : null,
      );
      features.push({ type: "Feature", geometry, properties });
    }
    layers.push({ name, title, features, crs: await resolveLayerCrs(table) });
  }
  return layers;
}

export async function readGeoPackage(
  { name, bytes }: SourceFile,
  options: ReadOptions,
  siblingFiles: readonly SourceFile[],
): Promise<Layer[]> {
  const { Database } = await initSqlJs();
  const log = siblingFiles.find((file) => file.name.toLowerCase() === `${name.toLowerCase()}-wal`);
  if (!log && bytes[JOURNAL_MODE_OFFSET] === WAL_MODE)
    emitWarning(options, mapFileMessages.stillOpen({ name }));
  // SQLite may modify the input array.
  const copy = log ? applyWriteAheadLog(bytes, log) : new Uint8Array(bytes);
  const database = new Database(copy.fill(1, JOURNAL_MODE_OFFSET, JOURNAL_MODE_OFFSET + 2));
  try {
    return await wrapParserErrors(name, "GeoPackage", () => readFeatureTables(database, name));
  } finally {
    database.close();
  }
}
