import { round } from "../base/numbers.js";
import { formatMessage } from "../i18n/format-message.js";
import type { Text } from "../i18n/message.js";
import type { Fact } from "./document.js";
import type { Cell, Heading, Table, Value } from "./table.js";

/** Defines one value of a row type for every output: display tables, fact lists and files. */
export interface Column<Row> {
  /** Column name in files, in snake_case. */
  readonly key: string;
  /** Shapefile field name of at most 10 characters, if `key` is longer. */
  readonly gisName?: string;
  /** Field type in typed file formats. Defaults to a real number. */
  readonly type?: "text" | "boolean" | "integer";
  /** Display label, without the unit. */
  readonly label: Text;
  readonly unit?: string;
  /** Decimal places for display. */
  readonly decimals?: number;
  /** Decimal places in files. If omitted, the number is written at full precision. */
  readonly fileDecimals?: number;
  /** Restricts the column to files (display tables must stay narrow) or to display. */
  readonly only?: "file" | "person";
  /** If true, the column is written to files only when some row has a value. */
  readonly isOptional?: boolean;
  /** If true, the value is emphasized in a ledger or a fact list. */
  readonly isTotal?: boolean;
  /** Returns the value, or null if not applicable. Messages are written to files in English. */
  readonly value: (row: Row) => Value;
  /** Returns the display value where it differs from `value`: "100°W" for −100. */
  readonly shown?: (row: Row) => Value;
}

export function toHeading<Row>({ key, label, unit, decimals }: Column<Row>): Heading {
  return { key, title: label, unit, decimals };
}

function getDisplayValue<Row>({ shown: displayValue, value }: Column<Row>, row: Row): Value {
  return (displayValue ?? value)(row);
}

function selectDisplayColumns<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Column<Row>[] {
  return columns.filter(
    (column) =>
      column.only !== "file" &&
      (rows.length === 0 || rows.some((row) => getDisplayValue(column, row) !== null)),
  );
}

/** Builds a display table of `rows`, omitting columns whose values are all null. */
export function createTable<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Table {
  const displayColumns = selectDisplayColumns(columns, rows);
  return {
    columns: displayColumns.map(toHeading),
    rows: rows.map((row) => displayColumns.map((column) => getDisplayValue(column, row))),
  };
}

/** Returns one `Fact` per column of `row`, omitting null values. */
export function createFacts<Row>(columns: readonly Column<Row>[], row: Row): Fact[] {
  return selectDisplayColumns(columns, [row]).map((column) => {
    const { label, unit, decimals, isTotal } = column;
    return { label, value: getDisplayValue(column, row), unit, decimals, isTotal };
  });
}

/**
 * Builds a transposed table, as in a link budget: one row per element of `columns` and one column per element of
 * `cases`.
 */
export function createLedger<Row>(
  title: Text,
  columns: readonly Column<Row>[],
  cases: readonly (readonly [title: Text, row: Row])[],
): Table {
  const lines = selectDisplayColumns(
    columns,
    cases.map(([, row]) => row),
  );
  const hasTotals = lines.some(({ isTotal }) => isTotal);
  return {
    columns: [
      { key: "line", title },
      ...cases.map(([name], i) => ({ key: `case_${i + 1}`, title: name, decimals: 2 })),
      { key: "unit", title: "" },
    ],
    rows: lines.map((line) => [
      line.label,
      ...cases.map(([, row]) => getDisplayValue(line, row)),
      line.unit ?? "",
    ]),
    rowStyles: lines.map(({ decimals, isTotal }) => ({
      decimals,
      isTotal,
      isIndented: hasTotals && !isTotal,
    })),
  };
}

/** Returns the `columns` to write to a file of `rows`. */
export function selectFileColumns<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Column<Row>[] {
  return columns.filter(
    ({ only, isOptional, value }) =>
      only !== "person" && (!isOptional || rows.some((row) => value(row) !== null)),
  );
}

/** Converts `value` to a file cell. Messages are formatted in English and non-finite numbers become null. */
export function toCell(value: Value, decimals?: number): Cell {
  if (typeof value === "object") return value && formatMessage(value);
  if (typeof value !== "number") return value;
  if (!Number.isFinite(value)) return null;
  return decimals === undefined ? value : round(value, decimals);
}

function getFileDecimals<Row>({ type, fileDecimals }: Column<Row>): number | undefined {
  return type === "integer" ? 0 : fileDecimals;
}

export function getFileCell<Row>(column: Column<Row>, row: Row): Cell {
  return toCell(column.value(row), getFileDecimals(column));
}

/** Builds a table of all file columns of `rows`, for CSV or XLSX output. */
export function createFileTable<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Table {
  const exportedColumns = selectFileColumns(columns, rows);
  const cells = rows.map(() => new Array<Cell>(exportedColumns.length).fill(null));
  // By column, so that a large table reads each column's definition once.
  for (const [index, column] of exportedColumns.entries()) {
    const { value } = column;
    const decimals = getFileDecimals(column);
    for (let i = 0; i < rows.length; i++) cells[i][index] = toCell(value(rows[i]), decimals);
  }
  return {
    columns: exportedColumns.map(toHeading),
    rows: cells,
  };
}

/** Converts columns of `Part` to columns of `Row`. Values are null where `getPart` returns null or undefined. */
export function liftColumns<Row, Part>(
  columns: readonly Column<Part>[],
  getPart: (row: Row) => Part | null | undefined,
): Column<Row>[] {
  const liftAccessor = (getValue: (part: Part) => Value) => (row: Row) => {
    const part = getPart(row);
    return part == null ? null : getValue(part);
  };
  return columns.map(({ value, shown: displayValue, ...column }) => ({
    ...column,
    value: liftAccessor(value),
    shown: displayValue && liftAccessor(displayValue),
  }));
}

/** Returns the columns named by `keys`, in that order, with `only` cleared. Throws on an unknown key. */
export function pickColumns<Row>(columns: readonly Column<Row>[], keys: readonly string[]): Column<Row>[] {
  return keys.map((key) => {
    const column = columns.find((candidate) => candidate.key === key);
    if (!column) throw new Error(`No column has the key ${key}.`);
    return { ...column, only: undefined };
  });
}
