import { strToU8, Zip, ZipDeflate } from "fflate";
import { InputError } from "../../base/input-error.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { toCell } from "../../report/column.js";
import type { Table } from "../../report/table.js";
import { toColumnLetters } from "./rows.js";

// Office Open XML (ECMA-376), part 1, section 18: the minimal subset that Excel and LibreOffice require.

type WorkbookCell = string | number | boolean | null | undefined;

export interface WorkbookSheet {
  /** Truncated and deduplicated as Excel requires. */
  readonly name: string;
  /** A bold, frozen first row. */
  readonly header?: readonly string[];
  /** Displayed decimal places per column. Cells keep full precision. */
  readonly decimals?: readonly (number | undefined)[];
  /**
   * Iterated once, so it may be a generator. Strings are stored as text: "007" keeps its zeros and "=A1" is not a
   * formula.
   */
  readonly rows: Iterable<readonly WorkbookCell[]>;
}

type SheetLayout = Pick<WorkbookSheet, "header" | "decimals">;

const MAX_SHEET_ROWS = 1_048_576;
const MAX_CELL_CHARACTERS = 32_767;
/** Rows per compression batch. The first batch determines the column widths. */
const BATCH_ROWS = 1000;
const MAX_DECIMALS = 9;
const BOLD_STYLE = 1;
const FIRST_DECIMALS_STYLE = 2;

const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN_NAMESPACE = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS_NAMESPACE = `${SCHEMAS}/officeDocument/2006/relationships`;

/**
 * Escapes XML metacharacters. Control characters, and underscores that would start such an escape, are encoded as
 * _xHHHH_.
 */
function escapeCellText(text: string): string {
  if (/^[\da-z ,./-]*$/i.test(text)) return text;
  return text
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(
      /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/giu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    );
}

function serializeRow(
  cells: readonly WorkbookCell[],
  row: number,
  getStyleIndex: (column: number) => number,
): string {
  let xml = `<row r="${row}">`;
  for (let column = 0; column < cells.length; column++) {
    const cell = cells[column];
    if (
      cell === null ||
      cell === undefined ||
      cell === "" ||
      (typeof cell === "number" && !Number.isFinite(cell))
    )
      continue;
    const style = getStyleIndex(column);
    xml += `<c r="${toColumnLetters(column)}${row}"${style ? ` s="${style}"` : ""}`;
    if (typeof cell === "boolean") xml += ` t="b"><v>${Number(cell)}</v></c>`;
    else if (typeof cell === "number") xml += `><v>${cell}</v></c>`;
    else
      xml += ` t="inlineStr"><is><t xml:space="preserve">${escapeCellText(cell.slice(0, MAX_CELL_CHARACTERS))}</t></is></c>`;
  }
  return `${xml}</row>`;
}

function serializeSheetStart(
  { header, decimals }: SheetLayout,
  firstRows: (readonly WorkbookCell[])[],
): string {
  const widths: number[] = [];
  for (const row of [header ?? [], ...firstRows]) {
    row.forEach((cell, column) => {
      const displayText =
        typeof cell === "number" ? cell.toFixed(decimals?.[column] ?? 4) : String(cell ?? "");
      widths[column] = Math.min(60, Math.max(widths[column] ?? 8, displayText.length + 2));
    });
  }
  const columns = widths.map(
    (width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`,
  );
  const frozenPaneXml =
    '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
  return `${XML_DECLARATION}<worksheet ${MAIN_NAMESPACE}>${header ? frozenPaneXml : ""}${columns.length > 0 ? `<cols>${columns.join("")}</cols>` : ""}<sheetData>${header ? serializeRow(header, 1, () => BOLD_STYLE) : ""}`;
}

/**
 * Creates a streaming sheet writer that passes XML to `write` in chunks, to avoid building one string for a million
 * rows.
 */
function createSheetWriter(sheet: SheetLayout, write: (xml: string, isLast: boolean) => void) {
  const getStyleIndex = (column: number) => {
    const decimals = sheet.decimals?.[column];
    return decimals === undefined ? 0 : FIRST_DECIMALS_STYLE + Math.min(decimals, MAX_DECIMALS);
  };
  let batch: (readonly WorkbookCell[])[] = [];
  let lastRow = sheet.header ? 1 : 0;
  let isStarted = false;
  const flushBatch = (isLast: boolean) => {
    const start = isStarted ? "" : serializeSheetStart(sheet, batch);
    const xml = batch.map((cells) => serializeRow(cells, ++lastRow, getStyleIndex)).join("");
    if (lastRow > MAX_SHEET_ROWS)
      throw new InputError(containerMessages.tooManySheetRows({ max: MAX_SHEET_ROWS }));
    [batch, isStarted] = [[], true];
    write(start + xml + (isLast ? "</sheetData></worksheet>" : ""), isLast);
  };
  return {
    add(rows: WorkbookSheet["rows"]) {
      for (const row of rows) if (batch.push(row) === BATCH_ROWS) flushBatch(false);
    },
    end: () => flushBatch(true),
  };
}

function serializeStyles(): string {
  const formats = Array.from({ length: MAX_DECIMALS + 1 }, (_, decimals) => ({
    id: 164 + decimals,
    code: (0).toFixed(decimals),
  }));
  const serializeFont = (bold: string) => `<font>${bold}<sz val="11"/><name val="Calibri"/></font>`;
  return [
    `<styleSheet ${MAIN_NAMESPACE}><numFmts count="${formats.length}">`,
    ...formats.map(({ id, code }) => `<numFmt numFmtId="${id}" formatCode="${code}"/>`),
    `</numFmts><fonts count="2">${serializeFont("")}${serializeFont("<b/>")}</fonts>`,
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
    '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>',
    `<cellXfs count="${formats.length + 2}"><xf numFmtId="0" fontId="0"/><xf numFmtId="0" fontId="1" applyFont="1"/>`,
    ...formats.map(({ id }) => `<xf numFmtId="${id}" fontId="0" applyNumberFormat="1"/>`),
    '</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
  ].join("");
}

/** Returns valid sheet names: at most 31 characters, none of \ / ? * [ ] :, and unique ignoring case. */
function sanitizeSheetNames(names: readonly string[]): string[] {
  const usedNames = new Set<string>();
  return names.map((name, index) => {
    const sanitized =
      name
        .replace(/[\\/?*[\]:\p{Cc}]/gu, "-")
        .slice(0, 31)
        .replace(/^'+|'+$/g, "")
        .trim() || `${index + 1}`;
    let unique = sanitized;
    for (let suffix = 2; usedNames.has(unique.toLowerCase()); suffix++)
      unique = `${sanitized.slice(0, 26)} ${suffix}`;
    usedNames.add(unique.toLowerCase());
    return unique;
  });
}

/** Builds the workbook's structural XML parts, keyed by path. */
function buildPackageParts(names: readonly string[]): Record<string, string> {
  const serializeRelationships = (targets: string[][]) =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets.map(([type, path], i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONSHIPS_NAMESPACE}/${type}" Target="${path}"/>`).join("")}</Relationships>`;
  const workbookParts = [
    ...names.map((_, i) => ["worksheet", `worksheets/sheet${i + 1}.xml`]),
    ["styles", "styles.xml"],
  ];
  const overrides = [["sheet.main", "workbook.xml"], ...workbookParts].map(
    ([type, path]) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const sheetElements = names.map(
    (name, i) => `<sheet name="${escapeCellText(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
  );
  return {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${overrides.join("")}</Types>`,
    "_rels/.rels": serializeRelationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${MAIN_NAMESPACE} xmlns:r="${RELATIONSHIPS_NAMESPACE}"><sheets>${sheetElements.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": serializeRelationships(workbookParts),
    "xl/styles.xml": serializeStyles(),
  };
}

/** Creates a streaming workbook writer. Write each sheet in the order of `names`, then call `bytes`. */
function createWorkbookWriter(names: readonly string[]) {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const openEntry = (path: string) => {
    const entry = Object.assign(new ZipDeflate(path, { level: 3 }), { mtime: new Date(2000, 0, 1, 12) });
    zip.add(entry);
    return (xml: string, isLast: boolean) => entry.push(strToU8(xml), isLast);
  };
  for (const [path, xml] of Object.entries(buildPackageParts(sanitizeSheetNames(names))))
    openEntry(path)(XML_DECLARATION + xml, true);
  let sheetCount = 0;
  return {
    addSheet: (layout: SheetLayout) =>
      createSheetWriter(layout, openEntry(`xl/worksheets/sheet${++sheetCount}.xml`)),
    bytes(): Uint8Array {
      zip.end();
      const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
      let offset = 0;
      for (const chunk of chunks) {
        bytes.set(chunk, offset);
        offset += chunk.length;
      }
      return bytes;
    },
  };
}

/** Serializes `sheets` as an XLSX workbook. The output is deterministic. */
export function toXlsx(sheets: readonly WorkbookSheet[]): Uint8Array {
  const workbook = createWorkbookWriter(sheets.map(({ name }) => name));
  for (const sheet of sheets) {
    const writer = workbook.addSheet(sheet);
    writer.add(sheet.rows);
    writer.end();
  }
  return workbook.bytes();
}

/** Serializes `tables` as a workbook with one named sheet each. Headers are the column keys, as in CSV. */
export function tablesToXlsx(tables: Readonly<Record<string, Table>>): Uint8Array {
  return toXlsx(
    Object.entries(tables).map(([name, { columns, rows }]) => ({
      name,
      header: columns.map(({ key }) => key),
      decimals: columns.map(({ decimals }) => decimals),
      rows: rows.map((row) => row.map((value) => toCell(value))),
    })),
  );
}

/** Serializes a stream of row batches, `tables`, as a workbook with one sheet called `name`. */
export async function batchesToXlsx(name: string, tables: AsyncIterable<Table>): Promise<Uint8Array> {
  const workbook = createWorkbookWriter([name]);
  let sheet: ReturnType<typeof workbook.addSheet> | undefined;
  for await (const { columns, rows } of tables) {
    sheet ??= workbook.addSheet({
      header: columns.map(({ key }) => key),
      decimals: columns.map(({ decimals }) => decimals),
    });
    sheet.add(rows.map((row) => row.map((value) => toCell(value))));
  }
  (sheet ?? workbook.addSheet({})).end();
  return workbook.bytes();
}
