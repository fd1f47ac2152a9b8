// Joins the diagrams and table rows of all files into beams, by name.
import { InputError } from "../../base/input-error.js";
import { round } from "../../base/numbers.js";
import { normalizeSearchText } from "../../base/text.js";
import { wrapLongitude } from "../../base/units.js";
import { computeBounds, type Position } from "../../geo/polygon/polygon.js";
import { computePathArea } from "../../grid/path.js";
import { footprintMessages as messages } from "../../i18n/catalogs/inputs/footprints.js";
import { type ContourLevels, FOOTPRINT_RANGES, type OperatorBeam } from "../../scenario/sections/operator.js";
import { emitWarning, formatQuotedList, quoteText, type ReadOptions } from "../source-file.js";
import type { TableBeam } from "./beam-table.js";
import type { Diagram, Quantity } from "./diagram.js";
import { type Contour, countSpots, getDistanceDeg, MIN_SPOT_COUNT, splitBeam } from "./spots.js";

export interface ResolvedDiagram extends Diagram {
  readonly quantity: Quantity;
  readonly isRelative: boolean;
}

export const QUANTITY_LABELS = { eirp: messages.eirp(), gOverT: messages.gOverT() };
/** About 1 m. */
const POSITION_DECIMALS = 5;
/** Rings whose bounds and areas differ by less than this fraction are the same ring. */
const COINCIDENCE_TOLERANCE = 1e-3;

/** Returns the key by which names are joined: "Beam 01", "beam_1" and "1" are one beam. */
export function toBeamKey(name: string): string {
  const key = normalizeSearchText(name).replace(/^(beam|spot|haz|feixe) ?(?=\d)| |(?<!\d)0+(?=\d)/g, "");
  return key || name;
}

/** Rounds `points`, drops repeats, and closes the line if only one ordinary segment is missing. */
function cleanLine(points: readonly Position[]): Position[] {
  const line = points
    .map(
      ([lon, lat]): Position => [round(wrapLongitude(lon), POSITION_DECIMALS), round(lat, POSITION_DECIMALS)],
    )
    .filter((point, i, all) => i === 0 || getDistanceDeg(point, all[i - 1]) > 0);
  let [length, maxSegment] = [0, 0];
  for (let i = 1; i < line.length; i++) {
    const segment = getDistanceDeg(line[i], line[i - 1]);
    [length, maxSegment] = [length + segment, Math.max(maxSegment, segment)];
  }
  const gap = line.length > 0 ? getDistanceDeg(line[0], line[line.length - 1]) : 0;
  return gap > 0 && gap <= 1.5 * maxSegment && gap < length / 4 ? [...line, line[0]] : line;
}

/** Keeps the highest of coincident rings: a fill and its outline, or the hole of a band and the next band's edge. */
function dropCoincident(contours: readonly Contour[]): Contour[] {
  const shapes = contours.map(({ points }) => ({
    bounds: computeBounds([points]),
    area: Math.abs(computePathArea(points.flat())),
  }));
  return contours.filter(({ levelDb }, i) => {
    const { bounds, area } = shapes[i];
    const toleranceDeg = COINCIDENCE_TOLERANCE * (bounds[2] - bounds[0] + bounds[3] - bounds[1]);
    return !shapes.some(
      (other, k) =>
        (contours[k].levelDb > levelDb || (contours[k].levelDb === levelDb && k < i)) &&
        Math.abs(other.area - area) <= COINCIDENCE_TOLERANCE * area &&
        other.bounds.every((edge, side) => Math.abs(edge - bounds[side]) <= toleranceDeg),
    );
  });
}

/** Returns the absolute levels of `diagram`. `row` supplies the peak. */
function toContourLevels(diagram: ResolvedDiagram, beam: string, row?: TableBeam): ContourLevels {
  const { file: name, quantity, isRelative } = diagram;
  const tablePeakDb = row?.peaksDb[quantity];
  const values = { name, beam: quoteText(beam), quantity: QUANTITY_LABELS[quantity] };
  if (isRelative && tablePeakDb === undefined) {
    const header = quantity === "eirp" ? "peak_eirp_dbw" : "peak_g_over_t_db_k";
    throw new InputError(messages.noPeak({ ...values, header }));
  }
  const offsetDb = isRelative ? (tablePeakDb ?? 0) : 0;
  const contours = dropCoincident(
    diagram.contours
      .map(({ levelDb, points }) => ({ levelDb: round(levelDb + offsetDb, 6), points: cleanLine(points) }))
      .filter(({ points }) => points.length > 1),
  );
  if (contours.length === 0) throw new InputError(messages.noContours({ name }));
  const levelsDb = contours.map(({ levelDb }) => levelDb);
  // The boresights of relative contours hold 0 or a gain in dBi, so only their differences count.
  const boresightDb = isRelative ? Math.max(...diagram.peaks.map(({ levelDb }) => levelDb)) : 0;
  const peaks = diagram.peaks
    .map((peak) => ({ ...peak, levelDb: round(peak.levelDb - boresightDb + offsetDb, 6) }))
    .filter(({ levelDb }) => levelDb >= Math.min(...levelsDb));
  if (tablePeakDb !== undefined && tablePeakDb < Math.max(...levelsDb))
    throw new InputError(
      messages.peakBelowContour({ ...values, peak: tablePeakDb, level: Math.max(...levelsDb) }),
    );
  if (peaks.length === 0 && row?.center && tablePeakDb !== undefined)
    peaks.push({ ...row.center, levelDb: tablePeakDb });
  const [low, high] = FOOTPRINT_RANGES[quantity];
  const level = [...levelsDb, ...peaks.map(({ levelDb }) => levelDb)].find((db) => db < low || db > high);
  if (level !== undefined) throw new InputError(messages.levelOutOfRange({ ...values, level, low, high }));
  return peaks.length > 0 ? { peaks, contours } : { peakDb: tablePeakDb, contours };
}

interface BeamParts extends Partial<Record<Quantity, ResolvedDiagram>> {
  readonly name: string;
  row?: TableBeam;
}

/** Returns `first` completed by `second`, a row of another table. Throws `InputError` if they disagree. */
function mergeRows(first: TableBeam, second: TableBeam): TableBeam {
  function mergeValues<Values extends object>(a: Values, b: Values): Values {
    const given = Object.entries(b).filter(([key, value]) => value !== undefined && key !== "name");
    const existing = new Map(Object.entries(a));
    if (given.some(([key, value]) => (existing.get(key) ?? value) !== value))
      throw new InputError(
        messages.conflictingFiles({
          first: first.file,
          second: second.file,
          beam: quoteText(first.settings.name),
        }),
      );
    return { ...a, ...Object.fromEntries(given) };
  }
  return {
    file: first.file,
    settings: mergeValues(first.settings, second.settings),
    peaksDb: mergeValues(first.peaksDb, second.peaksDb),
    center: first.center ?? second.center,
    shape:
      first.shape && second.shape ? mergeValues(first.shape, second.shape) : (first.shape ?? second.shape),
  };
}

function groupByBeam(diagrams: readonly ResolvedDiagram[], rows: readonly TableBeam[]): BeamParts[] {
  const beams = new Map<string, BeamParts>();
  const getParts = (name: string) => {
    const parts = beams.get(toBeamKey(name)) ?? { name };
    beams.set(toBeamKey(name), parts);
    return parts;
  };
  for (const row of rows) {
    const parts = getParts(row.settings.name);
    parts.row = parts.row ? mergeRows(parts.row, row) : row;
  }
  const counts = new Map<string, number>();
  const toCountKey = (quantity: Quantity, name: string) => `${quantity} ${toBeamKey(name)}`;
  for (const { names, quantity } of diagrams)
    for (const key of new Set(names.map((name) => toCountKey(quantity, name))))
      counts.set(key, (counts.get(key) ?? 0) + 1);
  // EIRP comes first, so that a G/T diagram can take whichever of its names exists.
  for (const diagram of diagrams.toSorted((a, b) => a.quantity.localeCompare(b.quantity))) {
    const { names, quantity } = diagram;
    const unique = names.filter((name) => counts.get(toCountKey(quantity, name)) === 1);
    const partner = diagrams.find(
      (other) => other.quantity !== quantity && other.isNamedByFile && other.names.at(-1) === names.at(-1),
    );
    const partnerName = diagram.isNamedByFile
      ? partner?.names.find((name) => beams.has(toBeamKey(name)))
      : undefined;
    const parts = getParts(
      unique.find((name) => beams.has(toBeamKey(name))) ?? partnerName ?? unique[0] ?? names[0],
    );
    const previous = parts[quantity];
    if (previous && JSON.stringify(previous.contours) !== JSON.stringify(diagram.contours))
      throw new InputError(
        messages.conflictingFiles({
          first: previous.file,
          second: diagram.file,
          beam: quoteText(parts.name),
        }),
      );
    parts[quantity] = diagram;
  }
  const all = [...beams.values()];
  // Files that describe one beam between them need not agree on its name.
  const isOneBeam =
    (["row", "eirp", "gOverT"] as const).every((key) => all.filter((parts) => parts[key]).length <= 1) &&
    diagrams.every(({ isNamedByFile }) => isNamedByFile);
  return isOneBeam ? [Object.assign({}, ...all.toReversed())] : all;
}

/** Returns the beams of `diagrams` and `rows`. Contours take precedence over a table's Gaussian shape. */
export function joinBeams(
  diagrams: readonly ResolvedDiagram[],
  rows: readonly TableBeam[],
  options: ReadOptions & { readonly spots?: boolean },
): OperatorBeam[] {
  const withoutEirp: BeamParts[] = [];
  const beams = groupByBeam(diagrams, rows).flatMap((parts) => {
    const { name, row } = parts;
    const [eirp, gOverT] = (["eirp", "gOverT"] as const).map((quantity) => {
      const [diagram, peakDb] = [parts[quantity], row?.peaksDb[quantity]];
      if (diagram) return toContourLevels(diagram, name, row);
      return row?.shape && peakDb !== undefined ? { peakDb, ...row.shape } : undefined;
    });
    if (!eirp) withoutEirp.push(parts);
    const spots = eirp ? splitBeam({ ...row?.settings, name, eirp, gOverT }, options.spots) : [];
    if (spots.length > 1)
      emitWarning(options, messages.splitIntoSpots({ beam: quoteText(name), count: spots.length }));
    else if (eirp && countSpots(eirp) >= MIN_SPOT_COUNT)
      emitWarning(options, messages.sharedBand({ beam: quoteText(name), count: countSpots(eirp) }));
    return spots;
  });
  if (beams.length === 0) throw new InputError(messages.noEirp());
  const forwardOnly = beams.filter(({ gOverT }) => !gOverT).map(({ name }) => name);
  const listNames = (parts: readonly BeamParts[]) =>
    formatQuotedList(
      parts.map(({ name }) => name),
      4,
    );
  const unmatched = withoutEirp.filter(({ gOverT }) => gOverT);
  if (unmatched.length > 0 && forwardOnly.length > 0)
    throw new InputError(
      messages.unmatchedNames({ receive: listNames(unmatched), transmit: formatQuotedList(forwardOnly, 4) }),
    );
  if (withoutEirp.length > 0)
    emitWarning(options, messages.beamsWithoutEirp({ beams: listNames(withoutEirp) }));
  return beams;
}
