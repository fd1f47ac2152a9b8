import type { Text } from "../i18n/message.js";

/** A value in a file. */
export type Cell = string | number | boolean | null;
/** A value in a table: a cell, or a message that is formatted on display. */
export type Value = Cell | Text;

export interface Heading {
  /** Column name in a spreadsheet, in snake_case. */
  readonly key: string;
  /** Display title. */
  readonly title: Text;
  readonly unit?: string;
  /** Decimal places for display. A spreadsheet gets full precision. */
  readonly decimals?: number;
}

export interface RowStyle {
  /** Overrides the columns' `decimals`. */
  readonly decimals?: number;
  /** If true, the row is emphasized as a total or a result. */
  readonly isTotal?: boolean;
  /** If true, the row is a term of the next total. */
  readonly isIndented?: boolean;
}

/** A table independent of renderer and language. JSON-serializable, so a worker can return it. */
export interface Table {
  readonly columns: readonly Heading[];
  readonly rows: readonly (readonly Value[])[];
  /** One per row. */
  readonly rowStyles?: readonly (RowStyle | null)[];
}

/** Returns whether the column at index `column` is numeric, and so right-aligned. */
export function isNumeric({ columns, rows }: Table, column: number): boolean {
  return columns[column].decimals !== undefined || rows.some((row) => typeof row[column] === "number");
}

/** Replaces control characters, bidirectional controls, line separators and lone surrogates in `text` with spaces. */
export function replaceControlCharacters(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}\p{Cs}\ufffe\uffff]/gu, " ");
}
