import { InputError } from "../../base/input-error.js";
import { gridMessages } from "../../i18n/catalogs/inputs/grids.js";
import { decodeText } from "../containers/encoding.js";
import { quoteText, type SourceFile } from "../source-file.js";
import { AXES_LINE, MAX_GRID_POINTS } from "./grd-writer.js";

const MAX_SETS = 5000;
const MAX_HEADER_LINES = 1000;

/** One raw set of a GRASP grid. */
export interface GrdSet {
  /** X of the first column, Y of the first row, and the step sizes. */
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  readonly columns: number;
  readonly rows: number;
  /** The two field components, with interleaved real and imaginary parts. NaN outside a row's limits. */
  readonly fields: readonly [Float64Array, Float64Array];
}

export interface Grd {
  /** GRASP's ICOMP and IGRID. */
  readonly components: number;
  readonly kind: number;
  /** Frequencies listed in the header. */
  readonly frequenciesGhz: readonly number[];
  /** Whether the header contains `AXES_LINE`. */
  readonly hasSpotbeamAxes: boolean;
  readonly sets: readonly GrdSet[];
}

/** Parses a Fortran number, which omits the E of a three-digit exponent (0.123-100) and may write D for E. */
function parseFortranNumber(token: string): number {
  if (!/^[-+.\d]/.test(token) || /^0[box]/i.test(token)) return Number.NaN;
  return Number(token) || Number(token.replace(/d/i, "E").replace(/(?<=[\d.])([-+]\d{3})$/, "E$1"));
}

/** Parses the first 64 Fortran numbers in `line` of a GRASP file. Any other token is NaN. */
export function parseNumbers(line = ""): number[] {
  return line
    .trim()
    .split(/[\s,]+/, 64)
    .map(parseFortranNumber);
}

/** Sequential reader of non-empty lines. */
class LineReader {
  number = 0;
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly name: string,
  ) {}

  next(): string | undefined {
    while (this.at < this.text.length) {
      const end = this.text.indexOf("\n", this.at);
      const line = this.text.slice(this.at, end < 0 ? undefined : end).trim();
      this.at = end < 0 ? this.text.length : end + 1;
      this.number++;
      if (line !== "") return line;
    }
    return undefined;
  }

  /** Reads a line of `count` finite numbers. `expected` names them in error messages. */
  numbers(expected: string, count: number, isValid: (numbers: number[]) => boolean = () => true): number[] {
    const { name } = this;
    const line = this.next();
    if (line === undefined)
      throw new InputError(gridMessages.cutShort({ name, line: this.number, expected }));
    const numbers = parseNumbers(line);
    if (numbers.length === count && numbers.every(Number.isFinite) && isValid(numbers)) return numbers;
    throw new InputError(gridMessages.badLine({ name, line: this.number, text: quoteText(line), expected }));
  }
}

const areIntegers = (numbers: number[]) => numbers.every(Number.isInteger);

/** Reads the header up to "++++". Frequencies follow a line such as "FREQUENCIES [GHz]:". */
function readHeader(lines: LineReader, name: string): Pick<Grd, "frequenciesGhz" | "hasSpotbeamAxes"> {
  const frequenciesGhz: number[] = [];
  let hasSpotbeamAxes = false;
  let unitsPerGhz = 0;
  for (let line = lines.next(); !line?.startsWith("++++"); line = lines.next()) {
    if (line === undefined || lines.number > MAX_HEADER_LINES)
      throw new InputError(gridMessages.notGrid({ name }));
    hasSpotbeamAxes ||= line === AXES_LINE;
    const title = /^FREQUENC(?:IES|Y)\s*(?:\[(\w+)\])?\s*:/i.exec(line);
    const numbers = parseNumbers(line.slice(title?.[0].length).replace(/[kMG]?Hz/gi, " ")).filter(
      Number.isFinite,
    );
    const unit = /([kMG]?)Hz/i.exec(line)?.[1].toUpperCase() ?? "G";
    if (title) unitsPerGhz = 1000 ** ["G", "M", "K", ""].indexOf(unit);
    else if (!/^[\d.]/.test(line)) unitsPerGhz = 0;
    if (unitsPerGhz > 0) frequenciesGhz.push(...numbers.map((frequency) => frequency / unitsPerGhz));
  }
  return { frequenciesGhz, hasSpotbeamAxes };
}

function readSet(
  lines: LineReader,
  name: string,
  [shiftX, shiftY]: number[],
  previousPointCount: number,
): GrdSet {
  const [xs, ys, xe, ye] = lines.numbers("XS YS XE YE", 4, ([a, b, c, d]) => a !== c && b !== d);
  const [columns, rows, hasLimits] = lines.numbers(
    "NX NY KLIMIT",
    3,
    (n) => areIntegers(n) && n[0] > 1 && n[1] > 1 && (n[2] === 0 || n[2] === 1),
  );
  const pointCount = previousPointCount + columns * rows;
  if (pointCount > MAX_GRID_POINTS)
    throw new InputError(gridMessages.tooManyPoints({ name, points: pointCount, max: MAX_GRID_POINTS }));
  const [first, second] = [0, 1].map(() => new Float64Array(2 * columns * rows).fill(Number.NaN));
  const isValidRowRange = (n: number[]) =>
    areIntegers(n) && n[1] >= 0 && (n[1] === 0 || (n[0] > 0 && n[0] + n[1] <= columns + 1));
  for (let row = 0; row < rows; row++) {
    const [start, count] = hasLimits ? lines.numbers("IS IN", 2, isValidRowRange) : [1, columns];
    for (let i = 0, offset = 2 * (row * columns + start - 1); i < count; i++, offset += 2) {
      [first[offset], first[offset + 1], second[offset], second[offset + 1]] = lines.numbers(
        "Re F1, Im F1, Re F2, Im F2",
        4,
      );
    }
  }
  const [dx, dy] = [(xe - xs) / (columns - 1), (ye - ys) / (rows - 1)];
  return { x: xs + dx * shiftX, y: ys + dy * shiftY, dx, dy, columns, rows, fields: [first, second] };
}

/** Parses a far-field GRASP `.grd` file. */
export function parseGrd({ name, bytes }: SourceFile): Grd {
  let lineCount = 0;
  for (let offset = bytes.indexOf(10); offset >= 0; offset = bytes.indexOf(10, offset + 1)) {
    // Allow 10 % over one line per point, for set headers and row limits.
    if (++lineCount > 1.1 * MAX_GRID_POINTS)
      throw new InputError(gridMessages.tooLong({ name, max: MAX_GRID_POINTS }));
  }
  const lines = new LineReader(decodeText(bytes), name);
  const header = readHeader(lines, name);
  lines.numbers("KTYPE = 1", 1, ([type]) => type === 1);
  const [count, components, fields, kind] = lines.numbers(
    "NSET ICOMP NCOMP IGRID",
    4,
    (n) => areIntegers(n) && n[0] > 0,
  );
  if (fields === 3) throw new InputError(gridMessages.nearField({ name }));
  if (fields !== 2 || ![1, 2, 3, 4, 9].includes(Math.abs(components)))
    throw new InputError(gridMessages.noGain({ name, components, fields }));
  if (![1, 4, 5, 6, 7].includes(kind)) throw new InputError(gridMessages.unknownGrid({ name, kind }));
  if (count > MAX_SETS) throw new InputError(gridMessages.tooManySets({ name, sets: count, max: MAX_SETS }));
  const shifts = Array.from({ length: count }, () => lines.numbers("IX IY", 2, areIntegers));
  let pointCount = 0;
  const sets = shifts.map((shift) => {
    const set = readSet(lines, name, shift, pointCount);
    pointCount += set.columns * set.rows;
    return set;
  });
  if (lines.next() !== undefined) throw new InputError(gridMessages.extraLines({ name, line: lines.number }));
  return { ...header, components: Math.abs(components), kind, sets };
}
