// Pattern column headers: handwritten, HFSS ("dB(RealizedGainRHCP) []") and CST ("Abs(Copol)[dBi]").
import { hasKeyword, normalizeHeader } from "../sites/columns/header-matching.js";

/** "relative" is a decibel quantity other than gain, such as dBW. "field" is an amplitude, such as V/m. */
export const GAIN_UNITS = ["dB", "dBi", "linear", "relative", "field"] as const;
export type GainUnit = (typeof GAIN_UNITS)[number];

export interface GainHeader {
  readonly column: number;
  /** "hand" is a circular or Ludwig-3 component, which may be co-polar. "part" is Eθ or Eφ. */
  readonly role: "co" | "cross" | "hand" | "total" | "part";
  /** Undefined if the header declares no unit. */
  readonly unit?: GainUnit;
  /** HFSS can export one column per plane and frequency: "… - Freq='20GHz' Phi='90deg'". */
  readonly phiDeg?: number;
  readonly frequency?: number;
}

const PHI_ASSIGNMENT = /(?:phi|φ)\s*=\s*'?(-?[\d.]+)/i;
const FREQUENCY_ASSIGNMENT = /fre[qc]\w*\s*=\s*'?([\d.]+)/i;
const CO_POLAR_KEYWORDS = "co|co ?pol(?:ar)?|cpol";
const CROSS_POLAR_KEYWORDS = "cross|cross ?pol(?:ar)?|x ?pol(?:ar)?|cx|xp|contrapolar|cruzad[ao]";
const POLARIZATION_KEYWORDS = "[lr]hcp|[lr]cp|left|right|l 3 [xy]|horiz\\w*|verti\\w*";
const LEVEL_KEYWORDS =
  "gain|ganancia|ganho|directivity|directividad|diretividade|dir|level|nivel|db|dbic?|dbw|dbm|eirp|pire|abs|mag|magnitude|amplitude?|power|potencia";
const NON_LEVEL_KEYWORDS = "phase|fase|c?ang|arg|ax|axial|ar|xpd|mask|envelope|limit";

/** Normalizes `header` after removing HFSS's list of fixed variables. */
function normalizePatternHeader(header: unknown): string {
  return normalizeHeader(
    typeof header === "string"
      ? header.replace(/ - \w+=.*/, "").replace(/dB(?=\d|[A-Z][a-z]|\(|ic\b)/g, "db")
      : header,
  );
}

function detectGainUnit(header: string, normalizedHeader: string): GainUnit | undefined {
  const isDecibels = /\bdb|\bd b/.test(normalizedHeader);
  const isField =
    /\br ?e ?(total|theta|phi|[lr]hcp|l 3|[xyz]\b)/.test(normalizedHeader) ||
    hasKeyword(normalizedHeader, "v|mv|m v|field|campo");
  if (isField) return isDecibels ? "relative" : "field";
  if (hasKeyword(normalizedHeader, "eirp|pire|dbw|dbm|d bm|db [wmk]|db ?[uμµ]?v|normali[sz]\\w*|relativ\\w*"))
    return isDecibels || hasKeyword(normalizedHeader, "eirp|pire") ? "relative" : undefined;
  if (isDecibels) return hasKeyword(normalizedHeader, "dbic?") ? "dBi" : "dB";
  // HFSS and CST mark a linear ratio with empty brackets.
  return hasKeyword(normalizedHeader, "lin|linear|lineal|ratio|veces|vezes|times") || /\[\s*\]/.test(header)
    ? "linear"
    : undefined;
}

export function parseGainHeader(header: unknown, column: number): GainHeader {
  const [text, normalizedHeader] = [String(header ?? ""), normalizePatternHeader(header)];
  const defaultRole =
    hasKeyword(normalizedHeader, "theta|phi|θ|φ") && !PHI_ASSIGNMENT.test(text.replace(/ - \w+=.*/, ""))
      ? "part"
      : "total";
  const role = hasKeyword(normalizedHeader, CROSS_POLAR_KEYWORDS)
    ? "cross"
    : hasKeyword(normalizedHeader, CO_POLAR_KEYWORDS)
      ? "co"
      : hasKeyword(normalizedHeader, POLARIZATION_KEYWORDS)
        ? "hand"
        : defaultRole;
  const [phiDeg, frequency] = [PHI_ASSIGNMENT, FREQUENCY_ASSIGNMENT]
    .map((pattern) => pattern.exec(text)?.[1])
    .map((match) => (match === undefined ? undefined : Number(match)));
  return { column, role, unit: detectGainUnit(text, normalizedHeader), phiDeg, frequency };
}

/** Finds the angle, frequency and gain columns in the header `row`. `angles` lists θ first. */
export function parsePatternHeaders(row: readonly unknown[]) {
  const titles = row.map(normalizePatternHeader);
  const findColumns = (keywords: string) =>
    [...titles.keys()].filter((column) => hasKeyword(titles[column], keywords));
  const levels = [...titles.keys()].filter(
    (column) =>
      hasKeyword(
        titles[column],
        [LEVEL_KEYWORDS, CO_POLAR_KEYWORDS, CROSS_POLAR_KEYWORDS, POLARIZATION_KEYWORDS].join("|"),
      ) || PHI_ASSIGNMENT.test(String(row[column])),
  );
  const isLevel = (column: number) =>
    levels.includes(column) || hasKeyword(titles[column], NON_LEVEL_KEYWORDS);
  const angles = [
    "angle|angulo|theta|θ|off axis",
    "az|azimuth|azimute?|el|elevation|elevacion|elevacao",
    "phi|φ",
  ].flatMap((keywords) => findColumns(keywords).filter((column) => !isLevel(column)));
  return {
    angles: [...new Set(angles)],
    frequency: findColumns("freq|frequency|frecuencia|frequencia").find((column) => !isLevel(column)),
    gains: levels
      .filter(
        (column) =>
          !hasKeyword(titles[column], NON_LEVEL_KEYWORDS) && !/^(re|im)\(/.test(String(row[column])),
      )
      .map((column) => parseGainHeader(row[column], column)),
  };
}
