// ESRI Shapefile Technical Description (1998).

import { InputError } from "../../base/input-error.js";
import { checkLimit } from "../../base/input-validation.js";
import type { Position } from "../../geo/polygon/polygon.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { mapFileMessages } from "../../i18n/catalogs/inputs/map-files.js";
import type { Message } from "../../i18n/message.js";
import { readDbf } from "../containers/dbf-reader.js";
import { decodeText } from "../containers/encoding.js";
import { findGeometryColumn, findMatchingColumns } from "../sites/columns/header-matching.js";
import { createInputError, getFileStem, type ReadOptions, type SourceFile } from "../source-file.js";
import { createObjectRecords, type Layer, type LayerFeature } from "./layer.js";

const [POINT, POLYLINE, POLYGON, MULTIPOINT] = [1, 3, 5, 8];

/** A record error, thrown where the record index is not known. */
class CorruptRecordError extends RangeError {
  constructor(readonly reason: Message) {
    super(reason.code);
  }
}

/**
 * Returns the base shape type. Z variants add 10 to the type and M variants add 20; their extra values follow x and
 * y.
 */
function readShapeType(record: DataView): number {
  const type = record.getInt32(0, true);
  if (type === 0 || (type < 30 && [POINT, POLYLINE, POLYGON, MULTIPOINT].includes(type % 10)))
    return type % 10;
  throw new CorruptRecordError(mapFileMessages.shapeType({ type }));
}

function readVertexCount(record: DataView): number {
  const shapeType = readShapeType(record);
  const count = shapeType <= POINT ? shapeType : record.getUint32(shapeType === MULTIPOINT ? 36 : 40, true);
  if (count * 16 > record.byteLength) throw new CorruptRecordError(mapFileMessages.fewVertices());
  return count;
}

function parseGeometry(record: DataView): unknown {
  const shapeType = readShapeType(record);
  if (shapeType === 0) return null;
  const count = readVertexCount(record);
  const partCount = shapeType === POLYLINE || shapeType === POLYGON ? record.getUint32(36, true) : 0;
  const start = shapeType === POINT ? 4 : shapeType === MULTIPOINT ? 40 : 44 + 4 * partCount;
  const positions = Array.from(
    { length: count },
    (_, i): Position => [
      record.getFloat64(start + 16 * i, true),
      record.getFloat64(start + 16 * i + 8, true),
    ],
  );
  if (shapeType === POINT || shapeType === MULTIPOINT) return { type: "MultiPoint", coordinates: positions };
  const paths: Position[][] = [];
  for (let part = 0, from = 0; part < partCount; part++) {
    const to = part + 1 < partCount ? record.getUint32(48 + 4 * part, true) : count;
    if (to < from || to > count) throw new CorruptRecordError(mapFileMessages.partsOutOfOrder());
    paths.push(positions.slice(from, to));
    from = to;
  }
  // Outer rings and holes share one list; they are classified by containment later, as for all formats.
  return { type: shapeType === POLYGON ? "Polygon" : "MultiLineString", coordinates: paths };
}

/** Reads record offsets from the .shx. In-place edits leave obsolete records in the .shp. */
function readRecordOffsets({ bytes }: SourceFile): number[] | undefined {
  const index = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 100 || index.getInt32(0) !== 9994 || 2 * index.getUint32(24) !== bytes.length)
    return undefined;
  return Array.from(
    { length: Math.floor((bytes.length - 100) / 8) },
    (_, i) => 2 * index.getUint32(100 + 8 * i),
  );
}

function parseGeometries({ name, bytes }: SourceFile, recordOffsets?: readonly number[]): unknown[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 100 || view.getInt32(0) !== 9994)
    throw new InputError(mapFileMessages.notShapefile({ name }));
  const records: DataView[] = [];
  let feature = 0;
  try {
    const end = 2 * view.getUint32(24);
    for (
      let offset = 100, vertexCount = 0;
      recordOffsets ? feature < recordOffsets.length : offset < end;
      feature++
    ) {
      offset = recordOffsets?.[feature] ?? offset;
      const length = offset + 8 > bytes.length ? Number.POSITIVE_INFINITY : 2 * view.getUint32(offset + 4);
      if (offset + 8 + length > bytes.length) throw new CorruptRecordError(mapFileMessages.truncated());
      records.push(new DataView(bytes.buffer, bytes.byteOffset + offset + 8, length));
      vertexCount += readVertexCount(records[feature]);
      checkLimit("vertices", vertexCount, name);
      checkLimit("rows", records.length, name);
      offset += 8 + length;
    }
    return records.map((record, index) => {
      feature = index;
      return parseGeometry(record);
    });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const cause = error instanceof CorruptRecordError ? error.reason : mapFileMessages.shortRecord();
    throw createInputError(
      containerMessages.feature({ name, feature: feature + 1 }),
      mapFileMessages.exportAgain({ cause }),
    );
  }
}

/** Returns the file in `siblingFiles` that has the path of `file`, but with `extension`. */
function findSibling(file: SourceFile, extension: string, siblingFiles: readonly SourceFile[]) {
  const expectedName = file.name.toLowerCase().replace(/\w+$/, extension);
  return siblingFiles.find(({ name }) => name.toLowerCase() === expectedName);
}

/** Reads a DBF that has no .shp as a table of sites. */
export function readDbfTable(
  file: SourceFile,
  options: ReadOptions,
  siblingFiles: readonly SourceFile[],
): Layer[] {
  const { name } = file;
  const cpg = findSibling(file, "cpg", siblingFiles);
  const rows = readDbf(file, cpg && decodeText(cpg.bytes), options).filter((record) => record !== null);
  const records = createObjectRecords(rows);
  const hasLocation =
    options.columns?.length ||
    findMatchingColumns(records.headers, "lat").length > 0 ||
    findGeometryColumn(records.headers) >= 0;
  if (!hasLocation) throw new InputError(mapFileMessages.partOfShapefile({ name }));
  return [{ name, title: getFileStem(name), records, getRowNumber: (record) => record + 1 }];
}

export function readShapefile(
  file: SourceFile,
  options: ReadOptions,
  siblingFiles: readonly SourceFile[],
): Layer[] {
  const [shx, dbf, prj, cpg] = ["shx", "dbf", "prj", "cpg"].map((extension) =>
    findSibling(file, extension, siblingFiles),
  );
  const geometries = parseGeometries(file, shx && readRecordOffsets(shx));
  const records = dbf && readDbf(dbf, cpg && decodeText(cpg.bytes), options);
  if (records && records.length !== geometries.length) {
    throw new InputError(
      mapFileMessages.dbfRows({ name: file.name, shapes: geometries.length, rows: records.length }),
    );
  }
  const features = geometries.flatMap((geometry, i): LayerFeature[] =>
    records?.[i] === null ? [] : [{ type: "Feature", geometry, properties: records?.[i] ?? {} }],
  );
  return [
    {
      name: file.name,
      title: getFileStem(file.name),
      features,
      crs: (prj && decodeText(prj.bytes).trim()) || undefined,
    },
  ];
}
