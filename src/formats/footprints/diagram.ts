// The EIRP or G/T contours of one beam in one file, and the rules that determine their unit.
import { InputError } from "../../base/input-error.js";
import type { Position } from "../../geo/polygon/polygon.js";
import { footprintMessages as messages } from "../../i18n/catalogs/inputs/footprints.js";
import type { FootprintUnit } from "../../scenario/sections/operator.js";

export type Quantity = "eirp" | "gOverT";

export interface Diagram {
  readonly file: string;
  /** Candidate names of the beam, best first. Later ones are used if another file has the same name. */
  readonly names: readonly string[];
  /** Whether the beam has only the name of its file or document. */
  readonly isNamedByFile: boolean;
  /** From a unit, an attribute, a folder or a file name. */
  readonly quantity?: Quantity;
  /** Whether the levels carry dBW or dB/K, or are declared relative. */
  readonly scale?: "absolute" | "relative";
  /** From a GXT header. Operators that store absolute levels in GXT do not set it reliably. */
  readonly direction?: Quantity;
  readonly contours: { levelDb: number; points: Position[] }[];
  readonly peaks: { levelDb: number; lon: number; lat: number }[];
}

const QUANTITY_WORDS = {
  eirp: /(?<![a-z])(eirp|pire|dbw)(?![a-z])/i,
  gOverT: /(?<![a-z])(g[/_-]?t|g[ _]?over[ _]?t|db[/_-]?k)(?![a-z])/i,
};
const GENERIC_WORDS =
  /(?<![a-z])(contours?|contornos?|footprints?|huellas?|pegadas?|coberturas?|labels?|peaks?|relative|up-?link|down-?link|polygons?|lines|points|doc)(?![a-z])/gi;

/** Returns the quantity of the first of `texts` that names exactly one. */
export function detectQuantity(...texts: readonly string[]): Quantity | undefined {
  return texts
    .map((text) => (["eirp", "gOverT"] as const).filter((quantity) => QUANTITY_WORDS[quantity].test(text)))
    .find((quantities) => quantities.length === 1)?.[0];
}

/** Returns `title` without the words that describe its content, so that "andes_eirp" and "andes_gt" are one beam. */
export function toBeamName(title: string): string {
  return title
    .replace(/\.km[lz]$/i, "")
    .replace(
      new RegExp(
        Object.values(QUANTITY_WORDS)
          .map(({ source }) => source)
          .join("|"),
        "gi",
      ),
      "",
    )
    .replace(GENERIC_WORDS, "")
    .replace(/\(\s*\)|\[\s*\]/g, "")
    .replace(/([\s_.-])[\s_.-]+/g, "$1")
    .replace(/^[\s_.-]+|[\s_.-]+$/g, "");
}

/** A peak of absolute levels is at most this far above the innermost contour. */
const MAX_PEAK_GAP_DB = 4;
/** A boresight value this far above the innermost contour is a gain in dBi. */
const MIN_GAIN_GAP_DB = 25;

/** Returns whether G/T contours with no positive level are relative, or undefined if `diagram` does not determine it. */
function isRelativeGOverT({ contours, peaks }: Diagram, hasTablePeak: boolean): boolean | undefined {
  const peakDb = Math.max(...peaks.map(({ levelDb }) => levelDb));
  const gapDb = peakDb - Math.max(...contours.map(({ levelDb }) => levelDb));
  if (peakDb === 0) return hasTablePeak || undefined;
  if (gapDb >= MIN_GAIN_GAP_DB) return true;
  return gapDb > 0 && gapDb <= MAX_PEAK_GAP_DB ? false : undefined;
}

/**
 * Returns the quantity of `diagram` and whether its levels are relative to the peak. `unit` applies only where the
 * file does not determine them. Throws `InputError` if neither does.
 */
export function resolveUnit(
  diagram: Diagram,
  unit: FootprintUnit | undefined,
  hasTableGOverT: boolean,
): { quantity: Quantity; isRelative: boolean } {
  const { file: name, quantity, direction, scale, contours } = diagram;
  const levelsDb = contours.map(({ levelDb }) => levelDb);
  const range = { name, low: Math.min(...levelsDb), high: Math.max(...levelsDb) };
  if (range.high > 0) {
    const resolved =
      quantity ?? (unit && ({ dbw: "eirp", dbk: "gOverT", relative: undefined } as const)[unit]);
    if (resolved && scale !== "relative") return { quantity: resolved, isRelative: false };
    throw new InputError(
      (unit ?? scale) === "relative" ? messages.positiveRelative(range) : messages.noUnit(range),
    );
  }
  // No satellite has an EIRP of 0 dBW or less.
  if (quantity === "eirp") return { quantity, isRelative: true };
  if (quantity) {
    const isRelative = scale
      ? scale === "relative"
      : unit && unit !== "dbw"
        ? unit === "relative"
        : isRelativeGOverT(diagram, hasTableGOverT);
    if (isRelative !== undefined) return { quantity, isRelative };
  } else if (unit === "dbk" && scale !== "relative") return { quantity: "gOverT", isRelative: false };
  else if (direction || unit === "relative" || scale === "relative")
    return { quantity: direction ?? "eirp", isRelative: true };
  throw new InputError(messages.noUnit(range));
}
