import { InputError } from "../../base/input-error.js";
import { checkLimit } from "../../base/input-validation.js";
import { computeRingAreaKm2 } from "../../geo/orbit/ellipsoid.js";
import { createContainmentTest } from "../../geo/polygon/point-in-polygon.js";
import type { Polygon, Position, Ring } from "../../geo/polygon/polygon.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { mapFileMessages } from "../../i18n/catalogs/inputs/map-files.js";
import type { Message } from "../../i18n/message.js";
import { decodeText } from "../containers/encoding.js";
import { closeAlongHorizon, isOnHorizon } from "../results/gxt-horizon.js";
import {
  countMatches,
  createInputError,
  emitWarning,
  getFileStem,
  quoteText,
  type ReadOptions,
  type SourceFile,
} from "../source-file.js";
import type { Layer, LayerFeature } from "./layer.js";

export interface GxtSection {
  /** Uppercase. */
  readonly title: string;
  /** Source location for error messages. */
  readonly location: Message;
  /** Lowercase keys, excluding point entries. */
  readonly keys: Map<string, string>;
  /** Sorted by point number. */
  readonly points: Position[];
}

/** Parses a GXT number. Returns NaN if `text` is not numeric. */
export function parseGxtNumber(text = ""): number {
  return /\d/.test(text) ? Number(text.replace(",", ".").replace("−", "-")) : Number.NaN;
}

/** Parses the INI sections of a GXT file. */
function parseGxtSections(text: string, name: string): GxtSection[] {
  checkLimit("vertices", countMatches(text, /\n/g), name);
  const sections: (Omit<GxtSection, "points"> & { indexedPoints: [number, Position][] })[] = [];
  for (const [index, raw] of text.split("\n").entries()) {
    const line = raw.trim();
    if (line === "" || /^[;#]/.test(line)) continue;
    const location = containerMessages.line({ name, line: index + 1 });
    const title = /^\[ *(\w+) *\]/.exec(line)?.[1].toUpperCase();
    if (title) {
      sections.push({ title, location, keys: new Map(), indexedPoints: [] });
      continue;
    }
    const [, key, rest] = /^(\w+)\s*[=:](.*)$/s.exec(line) ?? [];
    const section = sections.at(-1);
    if (!key || !section) throw createInputError(location, mapFileMessages.notGxt({ text: quoteText(line) }));
    const value = rest
      .replace(/\s[;#] ?\p{L}.*/su, "")
      .trim()
      .replace(/^(["'])(.*)\1$/s, "$2");
    if (/^p\d*$/i.test(key)) {
      const point = value.split(";").map((part) => parseGxtNumber(part));
      if (point.length !== 2 || !point.every(Number.isFinite))
        throw createInputError(location, mapFileMessages.gxtPoint({ text: quoteText(value) }));
      section.indexedPoints.push([Number(key.slice(1)), [point[0], point[1]]]);
    } else {
      section.keys.set(key.toLowerCase(), value);
    }
  }
  return sections.map(({ indexedPoints: numbered, ...section }) => {
    const declaredCount = parseGxtNumber(section.keys.get("n_point"));
    if (declaredCount > numbered.length)
      throw createInputError(
        section.location,
        mapFileMessages.gxtPoints({ title: section.title, count: numbered.length, stated: declaredCount }),
      );
    return { ...section, points: numbered.sort(([a], [b]) => a - b).map(([, point]) => point) };
  });
}

/** A header section with its boresight and shape sections. */
interface Diagram {
  readonly header?: GxtSection;
  readonly boresights: GxtSection[];
  readonly shapes: GxtSection[];
}

function groupDiagrams(sections: readonly GxtSection[]): Diagram[] {
  const diagrams: Diagram[] = [];
  for (const section of sections) {
    const isHeader = /^(CO|SA)HEADER/.test(section.title);
    const list = /^B\d+$/.test(section.title) ? "boresights" : /^(C|SR)\d+$/.test(section.title) && "shapes";
    if (isHeader || (list && diagrams.length === 0))
      diagrams.push({ header: isHeader ? section : undefined, boresights: [], shapes: [] });
    if (list) diagrams[diagrams.length - 1][list].push(section);
  }
  for (const { header, shapes } of diagrams) {
    const declaredCount = parseGxtNumber(header?.keys.get("n_cont") ?? header?.keys.get("n_rgn"));
    // An editor that deletes an outline keeps the count and the other sections' numbers.
    const lastNumber = Number(shapes.at(-1)?.title.replace(/\D+/, "") ?? 0);
    if (header && declaredCount > Math.max(shapes.length, lastNumber))
      throw createInputError(
        header.location,
        mapFileMessages.gxtOutlines({ count: shapes.length, stated: declaredCount }),
      );
  }
  return diagrams;
}

function isClosed(points: Ring): boolean {
  return String(points[0]) === String(points.at(-1));
}

/**
 * Returns the innermost of the closed `rings` around each boresight of a diagram with several. Such a ring is a spot
 * beam, although inside another beam's contour it looks like a hole.
 */
function findNestedSpots(rings: readonly Ring[], boresights: readonly Position[]): Polygon[] {
  if (boresights.length < 2) return [];
  const candidates = rings
    .map((ring) => [...ring, ring[0]])
    .map((ring) => ({
      ring,
      areaKm2: Math.abs(computeRingAreaKm2(ring)),
      contains: createContainmentTest([[ring]]),
    }))
    .sort((a, b) => a.areaKm2 - b.areaKm2);
  const spots = new Set(
    boresights.map(([lon, lat]) => candidates.find(({ contains }) => contains(lon, lat))),
  );
  // A ring around a smaller one may have real holes, so only its nesting decides.
  return candidates.flatMap((spot, rank) =>
    spots.has(spot) &&
    !candidates.slice(0, rank).some(({ ring }) => ring.every(([lon, lat]) => spot.contains(lon, lat)))
      ? [[spot.ring]]
      : [],
  );
}

/** Builds one geometry from all `contours` of a gain level, since some may be holes or end on the horizon. */
function buildLevelGeometry(
  contours: readonly GxtSection[],
  slotDeg: number,
  boresights: readonly Position[],
): unknown {
  const lines = contours.map(({ points }) => points).filter((points) => points.length > 1);
  const isOpen = (line: Ring) =>
    !isClosed(line) && isOnHorizon(slotDeg, line[0]) && isOnHorizon(slotDeg, line[line.length - 1]);
  if (!lines.some(isOpen))
    return { type: "MultiPolygon", coordinates: [lines, ...findNestedSpots(lines, boresights)] };
  if (lines.some((line) => line.some(([lon, lat]) => Math.abs(lon) > 360 || Math.abs(lat) > 90)))
    throw createInputError(contours[0].location, mapFileMessages.gxtRange());
  const closed = lines.filter((line) => !isOpen(line));
  return {
    type: "MultiPolygon",
    coordinates: [
      ...closeAlongHorizon(slotDeg, lines.filter(isOpen), closed, boresights),
      ...findNestedSpots(closed, boresights),
    ],
  };
}

function toDiagramFeatures(
  { header, boresights, shapes }: Diagram,
  index: number,
  slotDeg: number,
): LayerFeature[] {
  const sharedProperties = { diagram: index + 1, ...Object.fromEntries(header?.keys ?? []) };
  const features: LayerFeature[] = [];
  const levels = new Map<number, GxtSection[]>();
  for (const shape of shapes) {
    const { title, keys, points } = shape;
    if (title.startsWith("C")) {
      const gain = parseGxtNumber(keys.get("gain"));
      if (!levels.get(gain)?.push(shape)) levels.set(gain, [shape]);
    } else {
      const isDiscrete = /^y/i.test(keys.get("discrete") ?? "") || points.length === 1;
      const geometry = isDiscrete
        ? { type: "MultiPoint", coordinates: points }
        : { type: "Polygon", coordinates: [points] };
      features.push({
        type: "Feature",
        geometry,
        properties: { ...sharedProperties, rgn_name: keys.get("rgn_name") },
      });
    }
  }
  const boresightPoints = boresights.flatMap(({ points }) => points);
  for (const [gain, contours] of levels) {
    const properties = { ...sharedProperties, gain: Number.isNaN(gain) ? null : gain };
    features.push({
      type: "Feature",
      geometry: buildLevelGeometry(contours, slotDeg, boresightPoints),
      properties,
    });
  }
  return features;
}

/** Parses the diagrams of a GXT file. `slotDeg` is NaN if the file gives no slot. */
export function parseGxt(text: string, name: string): { diagrams: Diagram[]; slotDeg: number } {
  const sections = parseGxtSections(text, name);
  const main = sections.find(({ title }) => title === "GEOMAIN")?.keys;
  const diagrams = groupDiagrams(sections);
  if (parseGxtNumber(main?.get("n_diag")) > diagrams.length)
    throw new InputError(
      mapFileMessages.gxtDiagrams({
        name,
        count: diagrams.length,
        stated: parseGxtNumber(main?.get("n_diag")),
      }),
    );
  return { diagrams, slotDeg: parseGxtNumber(main?.get("long_nom")) };
}

/** Reads an ITU GXT file as one feature per service region and one per gain level of each diagram. */
export function readGxt({ name, bytes }: SourceFile, options: ReadOptions): Layer[] {
  const { diagrams, slotDeg } = parseGxt(decodeText(bytes), name);
  const features = diagrams.flatMap((diagram, i) => toDiagramFeatures(diagram, i, slotDeg));
  const gains = [...new Set(features.map(({ properties }) => properties.gain ?? null))].filter(
    (gain) => gain !== null,
  );
  if (
    gains.length > 1 &&
    options.splitBy === undefined &&
    !options.where?.some(([key]) => /^gain$/i.test(key))
  )
    emitWarning(
      options,
      mapFileMessages.gxtContours({ name, gains: gains.slice(0, 12).map(String), first: String(gains[0]) }),
    );
  return [{ name, title: getFileStem(name), features, crs: "EPSG:4326" }];
}
