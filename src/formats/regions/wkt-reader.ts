import { wktToGeoJSON } from "betterknown";
import { checkLimit } from "../../base/input-validation.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { mapFileMessages } from "../../i18n/catalogs/inputs/map-files.js";
import type { Message } from "../../i18n/message.js";
import { decodeText } from "../containers/encoding.js";
import { countMatches, createInputError, getFileStem, quoteText, type SourceFile } from "../source-file.js";
import type { Layer, LayerFeature } from "./layer.js";

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:E[-+]?\d+)?`;
const POSITION = new RegExp(`(?<=[(,])(${NUMBER}) (${NUMBER})(?: ${NUMBER}){0,2}(?=[),])`, "g");

function countPositions(value: unknown): number {
  if (typeof value === "number") return 0.5;
  return value instanceof Object
    ? Object.values(value).reduce<number>((sum, child) => sum + countPositions(child), 0)
    : 0;
}

/** Parses one WKT geometry, using its SRID as `crs` if present. `location` identifies it in error messages. */
export function parseWktFeature(text: string, location: Message): LayerFeature {
  const [prefix = "", srid] = /^\s*SRID\s*=\s*(-?\d+)\s*;/i.exec(text) ?? [];
  // The parser requires normalized whitespace and fails on Z values that the type does not declare.
  let positionCount = 0;
  const normalized = text
    .slice(prefix.length)
    .toUpperCase()
    .replace(/\s+/g, " ")
    .replace(/ ?([(),]) ?/g, "$1")
    .replace(/(POINT|STRING|GON|TION) ?(ZM|Z|M)\b/g, "$1")
    .replace(POSITION, (_, x, y) => {
      positionCount++;
      return `${Number(x).toFixed(9)} ${Number(y).toFixed(9)}`;
    })
    .trim();
  let geometry: unknown;
  try {
    geometry = wktToGeoJSON(normalized);
  } catch {
    geometry = undefined;
  }
  const isComplete =
    geometry !== undefined &&
    countPositions(geometry) === positionCount &&
    (positionCount > 0 || /EMPTY\)*$/.test(normalized));
  if (!isComplete) {
    throw createInputError(location, mapFileMessages.notWkt({ text: quoteText(text.trim()) }));
  }
  return { type: "Feature", geometry, properties: {}, crs: Number(srid) > 0 ? `EPSG:${srid}` : undefined };
}

/** Reads a sequence of WKT geometries as one layer. */
export function readWkt({ name, bytes }: SourceFile): Layer[] {
  const text = decodeText(bytes).replace(/^[ \t]*#.*/gm, "");
  checkLimit("vertices", countMatches(text, /,/g), name);
  const features: LayerFeature[] = [];
  let [depth, start, line, firstLine] = [0, 0, 1, 0];
  const parseUpTo = (end: number) => {
    const geometryText = text.slice(start, end).replace(/^[\s,;"]+/, "");
    if (geometryText !== "")
      features.push(parseWktFeature(geometryText, containerMessages.line({ name, line: firstLine || line })));
    checkLimit("rows", features.length, name);
    [start, firstLine] = [end, 0];
  };
  for (const { 0: token, index } of text.matchAll(/[()\n]|EMPTY/gi)) {
    if (token === "\n") line++;
    else if (token === "(") checkLimit("levels of nesting", ++depth, name);
    else if (token === ")") depth--;
    if (token === "(") firstLine ||= line;
    else if (token !== "\n" && depth <= 0) parseUpTo(index + token.length);
  }
  parseUpTo(text.length);
  return [{ name, title: getFileStem(name), features }];
}
