import { round } from "../../../base/numbers.js";
import { formatNumber } from "../../../base/text.js";
import { reproductionMessages as messages } from "../../../i18n/catalogs/studies/reproduction.js";
import type { Message, Text } from "../../../i18n/message.js";
import type { Basis, PublishedRow, PublishedTable } from "../../../validation/published-table.js";
import type { Reproduction } from "../../../validation/reproduce.js";
import { type Column, createFileTable, createTable } from "../../column.js";
import {
  createHeading,
  createNote,
  createParagraph,
  createTableBlock,
  type Document,
} from "../../document.js";
import type { Table } from "../../table.js";

const BASIS_LABELS: Record<Basis, Text> = {
  stated: "",
  inferred: messages.inferred(),
  guessed: messages.guessed(),
  misprint: messages.misprint(),
  "not reproducible": messages.notReproducible(),
};

function describeAgreement({ agrees, tolerance }: PublishedRow): Text {
  if (agrees === null) return "";
  const limit = tolerance
    ? messages.within({ tolerance: Number(tolerance.toPrecision(3)) })
    : messages.exact();
  return agrees ? limit : messages.not({ limit });
}

/** Returns the decimal places of a computed value: one more than the published value, or 0 for a count. */
const getComputedDecimals = ({ decimals }: PublishedRow) => (decimals === 0 ? 0 : decimals + 1);

function formatSignedDifference(row: PublishedRow): string {
  const decimals = getComputedDecimals(row);
  return (round(row.difference, decimals) > 0 ? "+" : "") + formatNumber(row.difference, decimals);
}

/** Values use the source's decimal point in every language, so they can be compared with the source. */
// biome-ignore format: a column to a line reads as a table
const PUBLISHED_COLUMNS: readonly Column<PublishedRow>[] = [
  { key: "quantity", label: messages.quantity(), value: (row) => row.quantity },
  { key: "unit", label: messages.unit(), value: (row) => row.unit },
  { key: "published", label: messages.published(), decimals: 0, value: (row) => row.published, shown: (row) => formatNumber(row.published, row.decimals) },
  { key: "computed", label: messages.computed(), decimals: 0, value: (row) => row.computed, shown: (row) => formatNumber(row.computed, getComputedDecimals(row)) },
  { key: "difference", label: messages.difference(), decimals: 0, value: (row) => row.difference, shown: formatSignedDifference },
  { key: "tolerance", label: "", only: "file", value: (row) => row.tolerance },
  { key: "agrees", label: messages.check(), value: (row) => row.agrees, shown: describeAgreement },
  { key: "basis", label: messages.note(), value: (row) => row.basis, shown: (row) => BASIS_LABELS[row.basis] },
];

export function createPublishedTable({ rows }: PublishedTable): Table {
  return createTable(PUBLISHED_COLUMNS, rows);
}

/** Builds one table of all comparisons, for spreadsheet export. */
export function createReproductionTable({ tables }: Reproduction): Table {
  return createFileTable(
    [
      { key: "table", label: "", value: (row: PublishedRow & { id: string }) => row.id },
      ...PUBLISHED_COLUMNS,
    ],
    tables.flatMap(({ id, rows }) => rows.map((row) => ({ id, ...row }))),
  );
}

export function summarizeReproduction({ checked, agreeing, tables }: Reproduction): Message[] {
  const unchecked = tables.flatMap(({ rows }) => rows).filter(({ agrees }) => agrees === null);
  const countByBasis = (basis: Basis) => unchecked.filter((row) => row.basis === basis).length;
  return [
    messages.agreeing({ agreeing, checked }),
    messages.unchecked({
      count: unchecked.length,
      misprints: countByBasis("misprint"),
      inferred: countByBasis("inferred"),
      guessed: countByBasis("guessed"),
      unknown: countByBasis("not reproducible"),
    }),
  ];
}

/** Wraps `text` at 100 characters per line. */
export function wrapProse(text: string): string {
  return text.replace(/(.{1,100})(?: |$)/g, "$1\n").trimEnd();
}

export function buildReproductionReport(reproduction: Reproduction): Document {
  return [
    ...reproduction.tables.flatMap((table) => [
      createHeading(table.titleCode),
      createNote(...wrapProse(`${table.source}. ${table.method}`).split("\n")),
      createTableBlock(createPublishedTable(table)),
    ]),
    createNote(messages.inEnglish()),
    createParagraph(...summarizeReproduction(reproduction)),
  ];
}
