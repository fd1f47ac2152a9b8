// Reads an operator's table of beams. It may hold whole Gaussian beams, or only the peaks of contours.
import * as z from "zod";
import { normalizeSearchText } from "../../base/text.js";
import { parseAngleDeg } from "../../base/units.js";
import { footprintMessages as messages } from "../../i18n/catalogs/inputs/footprints.js";
import {
  FOOTPRINT_RANGES,
  type GaussianLevels,
  MAX_FOOTPRINT_BEAM_COUNT,
  type OperatorBeam,
} from "../../scenario/sections/operator.js";
import { type NumberColumn, readEquipmentRows } from "../sites/equipment-reader.js";
import { isBlank } from "../sites/number-parser.js";
import { quoteText, type ReadOptions, type SourceFile } from "../source-file.js";
import type { Quantity } from "./diagram.js";

export interface TableBeam {
  readonly file: string;
  readonly settings: Omit<OperatorBeam, Quantity>;
  readonly peaksDb: Partial<Record<Quantity, number>>;
  readonly center?: { readonly lat: number; readonly lon: number };
  readonly shape?: Omit<GaussianLevels, "peakDb">;
}

function createColumn(
  header: string,
  pattern: RegExp,
  [low, high]: readonly [number, number],
  unit?: RegExp,
) {
  return { header, pattern, schema: z.number().min(low).max(high), unit, isOptional: true };
}

const { eirp, gOverT, widthDeg, bandwidthMhz, sfdDbwM2, inputBackoffDb } = FOOTPRINT_RANGES;
const DEGREES = / ?[°º]$/;
const PEAK = "(peak|max|maxim[ao]|pico)?";
const DEG = "(deg|grados|graus)?";

// biome-ignore format: a column to a line reads as a table
const COLUMNS: readonly NumberColumn[] = [
  { ...createColumn("lat", RegExp(`^(cent(er|re))?(lat|latitude?)${DEG}$`), [-90, 90]), parse: (text: string) => parseAngleDeg(text, "lat") },
  { ...createColumn("lon", RegExp(`^(cent(er|re))?(lon|lng|long|longitude?)${DEG}$`), [-360, 360]), parse: (text: string) => parseAngleDeg(text, "lon") },
  createColumn("beamwidth_deg", RegExp(`^((beam)?width|hpbw|ancho(del?haz)?|largura(d[eo]feixe)?)${DEG}$`), widthDeg, DEGREES),
  createColumn("major_deg", RegExp(`^(major(axis)?|ejemayor|eixomaior)${DEG}$`), widthDeg, DEGREES),
  createColumn("minor_deg", RegExp(`^(minor(axis)?|ejemenor|eixomenor)${DEG}$`), widthDeg, DEGREES),
  createColumn("tilt_deg", RegExp(`^(tilt|rotation|orientation|giro|rotacion|orientacion|rotacao|orientacao)${DEG}$`), [-360, 360], DEGREES),
  createColumn("peak_eirp_dbw", RegExp(`^${PEAK}(eirp|pire)(de)?${PEAK}(dbw)?$`), eirp, / ?dBW$/i),
  createColumn("peak_g_over_t_db_k", RegExp(`^${PEAK}g(over)?t(de)?${PEAK}(dbk)?$`), gOverT, / ?dB\/K$/i),
  createColumn("bandwidth_mhz", /^((bandwidth|anchodebanda|larguradebanda|bw)(mhz)?|(band|banda)?mhz)$/, bandwidthMhz, / ?MHz$/i),
  createColumn("sfd_dbw_m2", /^sfd(dbwm[2²]?)?$/, sfdDbwM2),
  createColumn("input_backoff_db", /^(inputbackoff|ibo)(db)?$/, inputBackoffDb, / ?dB$/i),
].map((column) => ({ ...column, hasThousands: column.header === "bandwidth_mhz" }));

const POLARIZATIONS: [NonNullable<OperatorBeam["polarization"]>, RegExp][] = [
  ["lhcp", /^(l|lh|lhc|lhcp|lcp|left.*|(circular )?(izquierda|esquerda))$/],
  ["rhcp", /^(r|rh|rhc|rhcp|rcp|right.*|(circular )?(derecha|direita))$/],
  ["circular", /^(c|cp|circular|[lr]hcp [lr]hcp)$/],
  ["horizontal", /^(h|(line[a-z]+ )?horizontal)$/],
  ["vertical", /^(v|(line[a-z]+ )?vertical)$/],
  ["linear", /^(linear|lineal|h v|v h)$/],
];

export async function readBeamTable(file: SourceFile, options: ReadOptions): Promise<TableBeam[]> {
  const rows = await readEquipmentRows(
    file,
    {
      columns: COLUMNS,
      maxRowCount: MAX_FOOTPRINT_BEAM_COUNT,
      namePattern: /^((beam|spot|haz|feixe)(id|name)?|(name|nombre|nome)(delhaz|dofeixe)?|id)$/,
      textColumn: { header: "polarization", pattern: /^pol(ari[sz]a(tion|cion|cao))?$/ },
      anyOf: ["peak_eirp_dbw", "peak_g_over_t_db_k", "bandwidth_mhz"],
    },
    options,
  );
  const names = new Set<string>();
  return rows.map(({ name: cellName, values, text, createError }, index) => {
    const name = cellName || String(index + 1);
    if (names.has(name)) throw createError(messages.repeatedBeam({ beam: quoteText(name) }));
    names.add(name);
    const [lat, lon, width, majorDeg = width, minorDeg = width, tiltDeg, eirp, gOverT, ...others] =
      values.map((value) => (Number.isNaN(value) ? undefined : value));
    const [bandwidthMhz, sfdDbwM2, inputBackoffDb] = others;
    const center = lat !== undefined && lon !== undefined ? { lat, lon } : undefined;
    const shape =
      center && majorDeg && minorDeg ? { ...center, majorDeg, minorDeg, tiltDeg: tiltDeg ?? 0 } : undefined;
    if ((majorDeg ?? minorDeg) && (!shape || (majorDeg !== minorDeg && tiltDeg === undefined)))
      throw createError(messages.incompleteShape());
    if ((sfdDbwM2 === undefined) !== (inputBackoffDb === undefined))
      throw createError(messages.incompleteFlux());
    const polarization = POLARIZATIONS.find(([, pattern]) => pattern.test(normalizeSearchText(text)))?.[0];
    if (!polarization && !isBlank(text))
      throw createError(messages.badPolarization({ text: quoteText(text) }));
    return {
      file: file.name,
      settings: { name, bandwidthMhz, polarization, sfdDbwM2, inputBackoffDb },
      peaksDb: { eirp, gOverT },
      center,
      shape,
    };
  });
}
