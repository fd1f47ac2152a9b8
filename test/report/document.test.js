import { expect, test } from "vitest";
import { toCsv } from "../../src/formats/results/csv-writer.js";
import { labels } from "../../src/i18n/catalogs/results/labels.js";
import { ENGLISH_FORMAT_CONTEXT } from "../../src/i18n/format-message.js";
import { createFacts, createFileTable, createLedger, createTable } from "../../src/report/column.js";
import { BEAM_COLUMNS } from "../../src/report/columns/beam-columns.js";
import {
  createDocument,
  createFactList,
  createHeading,
  createParagraph,
  createTableBlock,
} from "../../src/report/document.js";
import { formatDocument } from "../../src/report/render/terminal.js";

const COLUMNS = [
  { key: "name", label: labels.name(), value: (row) => row.name },
  {
    key: "power_w",
    label: labels.power(),
    unit: "W",
    decimals: 1,
    fileDecimals: 3,
    value: (row) => row.powerW,
  },
  { key: "rain_db", label: labels.rain(), unit: "dB", value: () => null },
  { key: "zone", label: "Zone", isOptional: true, value: () => null },
  { key: "ok", label: labels.meetsTarget(), isTotal: true, value: (row) => row.powerW > 10 },
];
const ROWS = [
  { name: "=a\u001b[2J{name}", powerW: 1234.56789 },
  { name: "B", powerW: Number.NaN },
];

test("one column list renders a localized table, fact list and ledger after a JSON round trip", () => {
  const document = createDocument(
    createHeading(labels.beams()),
    createTableBlock(createTable(COLUMNS, ROWS)),
    createParagraph(false),
    createFactList(createFacts(COLUMNS.slice(1), ROWS[0])),
    createTableBlock(createLedger("", COLUMNS.slice(1), [["A", ROWS[0]]])),
  );
  expect(
    formatDocument(JSON.parse(JSON.stringify(document)), { ...ENGLISH_FORMAT_CONTEXT, language: "es" }).split(
      "\n",
    ),
  ).toEqual([
    "Haces",
    "Nombre        Potencia W  Cumple",
    "────────────  ──────────  ──────",
    "=a [2J{name}     1,234.6  sí",
    "B                      –  no",
    "",
    "Potencia  1,234.6 W",
    "Cumple    sí",
    "",
    "                  A",
    "──────────  ───────  ─",
    "  Potencia  1,234.6  W",
    "Cumple           sí",
  ]);
});

test("file table uses keys as headers and omits empty columns only if optional", () => {
  expect(toCsv(createFileTable(COLUMNS, ROWS))).toBe(
    "name,power_w,rain_db,ok\n'=a\u001b[2J{name},1234.568,,true\nB,,,false\n",
  );
});

test("beam column names are unique and fit the shapefile limit of 10 characters", () => {
  const gisNames = BEAM_COLUMNS.map(({ key, gisName = key }) => gisName);
  expect(gisNames.filter((name) => name.length > 10)).toEqual([]);
  expect(new Set(gisNames).size).toBe(BEAM_COLUMNS.length);
  expect(new Set(BEAM_COLUMNS.map(({ key }) => key)).size).toBe(BEAM_COLUMNS.length);
});
