import { InputError } from "../base/input-error.js";
import { modulo } from "../base/numbers.js";
import { layoutMessages } from "../i18n/catalogs/engine/layout.js";

export type Polarization = "RHCP" | "LHCP" | "both";

/** Assignment of sub-bands and polarizations to beams. */
export interface ReuseScheme {
  /** `nF1P`, `nF2P` or `2F2P`. */
  readonly name: string;
  /** The cluster size N. */
  readonly colors: number;
  readonly subBands: number;
  /** One polarization overall, both in every beam, or one per beam in alternation. */
  readonly polarization: "single" | "dual" | "alternating";
  /** Whether any beam uses the second polarization. */
  readonly crossPolarized: boolean;
  /** Ratio of a beam's spectrum to the bandwidth of one polarization. */
  readonly bandShare: number;
}

const MAX_COLOR_COUNT = 49;

/** Returns the (i, j) with i² + ij + j² = `colors`, if one exists. */
function findClusterShift(colors: number): [number, number] | undefined {
  for (let j = 0; 3 * j * j <= colors; j++) {
    const i = (Math.sqrt(4 * colors - 3 * j * j) - j) / 2;
    if (Number.isInteger(i) && i > 0) return [i, j];
  }
  return undefined;
}

export function parseReuse(text: string | number): ReuseScheme {
  const match = /^(\d+)(?:F([12])P)?$/i.exec(String(text).trim());
  if (!match) throw new InputError(layoutMessages.notAScheme({ text: String(text) }));
  const subBands = Number(match[1]);
  const polarizations = Number(match[2] ?? 1);
  const name = `${subBands}F${polarizations}P`;
  if (name === "2F2P")
    return { name, colors: 4, subBands, polarization: "alternating", crossPolarized: true, bandShare: 1 / 2 };
  if (subBands > MAX_COLOR_COUNT)
    throw new InputError(layoutMessages.tooManyColors({ text: String(text), max: MAX_COLOR_COUNT }));
  if (!findClusterShift(subBands)) {
    throw new InputError(layoutMessages.noSuchReuse({ count: subBands }));
  }
  const polarization = polarizations === 2 ? "dual" : "single";
  return {
    name,
    colors: subBands,
    subBands,
    polarization,
    crossPolarized: polarizations === 2,
    bandShare: polarizations / subBands,
  };
}

/** Returns the one-based sub-band and the polarization of the zero-based `color`. */
export function getColorChannel(
  scheme: ReuseScheme,
  color: number,
): { subBand: number; polarization: Polarization } {
  const subBand = (color % scheme.subBands) + 1;
  if (scheme.polarization === "dual") return { subBand, polarization: "both" };
  return { subBand, polarization: color < scheme.subBands ? "RHCP" : "LHCP" };
}

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

/**
 * Returns a function from axial coordinates (q, r) to a zero-based color: the cell's coset of the sublattice spanned
 * by (i, j) and (−j, i + j). That sublattice is also spanned by (columns, 0) and (shear, rows).
 */
export function createLatticeColoring(colors: number): (q: number, r: number) => number {
  const [i, j] = findClusterShift(colors) as [number, number];
  const rows = gcd(i, j);
  const columns = colors / rows;
  const isInSublattice = (q: number, r: number) =>
    (q * (i + j) + r * j) % colors === 0 && (r * i - q * j) % colors === 0;
  let shear = 0;
  while (!isInSublattice(shear, rows)) shear++;
  return (q, r) => modulo(q - shear * Math.floor(r / rows), columns) + columns * modulo(r, rows);
}
