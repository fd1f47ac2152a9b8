// XLSX (ECMA-376) and ODS (OpenDocument 1.3). SheetJS has no size limits, so the XML is checked before it is parsed.
import { type CellObject, read, SSF, utils, type WorkSheet } from "@e965/xlsx";
import { zipSync } from "fflate";
import { checkLimit } from "../../base/input-validation.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import {
  countMatches,
  emitWarning,
  formatQuotedList,
  type ReadOptions,
  type SourceFile,
  wrapParserErrors,
} from "../source-file.js";
import { createArrayRows, MAX_PREAMBLE_ROWS, type Sheet, type SheetCell } from "./rows.js";
import { extractZip } from "./zip-reader.js";

const CONTENT_TYPES_PATH = "[Content_Types].xml";
const EMPTY_CONTENT_TYPES =
  '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"></Types>';
const STANDARD_PART_TYPES = {
  "xl/workbook.xml": "sheet.main",
  "xl/styles.xml": "styles",
  "xl/sharedStrings.xml": "sharedStrings",
};
const ODS_CONTENT_PATH = "content.xml";

function checkExtent(rowCount: number, cellCount: number, name: string): void {
  checkLimit("rows", rowCount - MAX_PREAMBLE_ROWS, name);
  checkLimit("cells", cellCount, name);
}

/** Checks the limits of an XLSX sheet, and removes the markup on which the parser would allocate or search per cell. */
function prepareXlsxSheet(xml: string, name: string): string {
  const compactXml = xml
    // Formatting often extends empty cells and rows to the sheet's last row.
    .replace(/<(\w+:)?(c|row) (?=[^<>]*\br=)[^<>]*\/>|<(\w+:)?(dimension|hyperlink) [^<>]*\/>/g, "")
    .replace(/<(\w+:)?row (?=[^<>]*\br=)[^<>]*><\/(\w+:)?row>/g, "")
    .replaceAll(' t="array"', "");
  let [rowCount, columnCount] = [countMatches(compactXml, /<(\w+:)?row[\s>]/g), 0];
  for (const [, letters, rowNumber] of compactXml.matchAll(/\sr=["']([A-Z]+)?(\d+)["']/g)) {
    rowCount = Math.max(rowCount, Number(rowNumber));
    if (letters) columnCount = Math.max(columnCount, utils.decode_col(letters) + 1);
  }
  checkExtent(rowCount, rowCount * columnCount, name);
  return compactXml;
}

/** Checks the limits of an ODS document after run-length expansion. Trailing empty rows and cells do not count. */
function checkOdsExtent(xml: string, name: string): void {
  let [rowEnd, rowRepeat, columnEnd, filledColumnEnd, cellCount] = [0, 1, 0, 0, 0];
  for (const [tag, element] of xml.matchAll(/<table:(?:covered-)?(table(?:-row|-cell)?)(?=[\s/>])[^<>]*>/g)) {
    const repeat = Number(/number-(?:rows|columns)-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);
    if (element === "table") rowEnd = 0;
    else if (element === "table-row")
      [rowEnd, rowRepeat, columnEnd, filledColumnEnd] = [rowEnd + repeat, repeat, 0, 0];
    else {
      columnEnd += repeat;
      if (tag.endsWith("/>") && !tag.includes("value")) continue;
      cellCount += (columnEnd - filledColumnEnd) * rowRepeat;
      filledColumnEnd = columnEnd;
      checkExtent(rowEnd, cellCount, name);
    }
  }
}

/** Returns the visibility of each ODS sheet, which is a property of its style. */
function listOdsHiddenFlags(xml: string): boolean[] {
  const hiddenStyles = Array.from(
    xml.matchAll(/<style:style [^<>]*?style:name="([^"]*)"[^<>]*>\s*<[^<>]*table:display="false"/g),
    ([, style]) => style,
  );
  return Array.from(xml.matchAll(/<table:table\s[^<>]*>/g), ([tag]) =>
    hiddenStyles.includes(/table:style-name="([^"]*)"/.exec(tag)?.[1] ?? ""),
  );
}

/** Returns the package's content types, with any standard part that its writer did not declare. */
function completeContentTypes(parts: Readonly<Record<string, Uint8Array>>): string {
  const xml =
    CONTENT_TYPES_PATH in parts ? new TextDecoder().decode(parts[CONTENT_TYPES_PATH]) : EMPTY_CONTENT_TYPES;
  const overrides = Object.entries(STANDARD_PART_TYPES).flatMap(([path, type]) =>
    path in parts && !xml.includes(path)
      ? `<Override PartName="/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`
      : [],
  );
  return xml.replace("</Types>", `${overrides.join("")}$&`);
}

/** Parses `file`. Returns its sheets in order, and whether its dates count from 1904. */
async function parseWorkbook(file: SourceFile) {
  let odsHiddenFlags: boolean[] | undefined;
  const parts: Record<string, Uint8Array> = {};
  for (const { name, bytes } of extractZip(file, (path) => /\.(xml|rels)$|^mimetype$/.test(path))) {
    const path = name.slice(file.name.length + 1);
    parts[path] = bytes;
    if (path === ODS_CONTENT_PATH) {
      const xml = new TextDecoder().decode(bytes);
      checkOdsExtent(xml, file.name);
      odsHiddenFlags = listOdsHiddenFlags(xml);
      // The parser requires this optional part.
      parts["styles.xml"] ??= new TextEncoder().encode("<office:document-styles/>");
      // The parser drops the number of a self-closing cell, which is how GDAL writes it.
      parts[path] = new TextEncoder().encode(
        xml.replace(/(<table:table-cell (?=[^<>]*value-type)[^<>]*)\/>/g, "$1></table:table-cell>"),
      );
    } else if (/worksheets\/[^/]*$/.test(path)) {
      parts[path] = new TextEncoder().encode(prepareXlsxSheet(new TextDecoder().decode(bytes), file.name));
    }
  }
  const isOds = odsHiddenFlags !== undefined;
  return wrapParserErrors(file.name, isOds ? "ODS" : "XLSX", () => {
    if (!isOds) parts[CONTENT_TYPES_PATH] = new TextEncoder().encode(completeContentTypes(parts));
    const { SheetNames, Sheets, Workbook } = read(zipSync(parts, { level: 0 }), {
      dense: true,
      cellNF: true,
      cellHTML: false,
      // An ODS cell stores its displayed text. An XLSX cell is formatted on demand.
      cellText: isOds,
      // In XLSX, a formula with no stored value is a stub.
      sheetStubs: !isOds,
    });
    const sheets = SheetNames.map((title, i) => {
      if (!Sheets[title]) throw new RangeError(`sheet "${title}" is unreadable`);
      const isHidden = Boolean(odsHiddenFlags?.[i] ?? Workbook?.Sheets?.[i]?.Hidden);
      return { title, worksheet: Sheets[title], isHidden };
    });
    return { sheets, date1904: Boolean(Workbook?.WBProps?.date1904) };
  });
}

/** Built-in format 14 follows the reader's locale, so it is written as ISO 8601. */
const LOCALE_DATE_FORMAT = "m/d/yy";
/** Formats of codes and telephone numbers, such as 000000 and 00000\-000. */
const CODE_FORMAT = /^(\[\$[^\]]*\])?[\\("+ ]*00[0\\"()+/ -]*$/;

/**
 * Converts `cell` to a value. Dates, times, percentages, zero-padded codes and errors become their displayed text;
 * other numbers keep their full precision. A formula with no stored value becomes its source.
 */
function toSheetCell(cell: CellObject | undefined, date1904: boolean): SheetCell {
  if (!cell) return "";
  if (cell.t === "z" || cell.v === undefined || Number.isNaN(cell.v))
    return cell.f === undefined ? "" : `=${cell.f}`;
  if (cell.t === "e") return utils.format_cell(cell) || "#ERROR!";
  if (typeof cell.v !== "number") return String(cell.v).trim();
  const format = String(cell.z ?? "General");
  if (format === "General") return cell.v;
  const isText =
    SSF.is_date(format) || format.endsWith("0%") || (Number.isInteger(cell.v) && CODE_FORMAT.test(format));
  if (!isText) return cell.v;
  try {
    return (
      cell.w ||
      SSF.format(format === LOCALE_DATE_FORMAT ? "yyyy-mm-dd" : format, cell.v, { date1904 }) ||
      cell.v
    );
  } catch {
    return cell.v;
  }
}

/**
 * Copies the text of each merged range down its first column. Returns the ranges that hold a number: a copied
 * population or rate would be counted twice.
 */
function fillMergedCells(rows: SheetCell[][], worksheet: WorkSheet, name: string): string[] {
  const numericRanges: string[] = [];
  let filledCount = 0;
  for (const range of worksheet["!merges"] ?? []) {
    const { s: start, e: end } = range;
    const value = rows[start.r]?.[start.c] ?? "";
    if (end.r === start.r || value === "") continue;
    if (typeof value === "number") numericRanges.push(utils.encode_range(range));
    else
      for (let row = start.r + 1; row <= Math.min(end.r, rows.length - 1); row++) {
        checkLimit("cells", ++filledCount, name);
        rows[row][start.c] = value;
      }
  }
  return numericRanges;
}

function readRows(
  worksheet: WorkSheet,
  date1904: boolean,
  name: string,
  options: ReadOptions,
): SheetCell[][] {
  const uncachedCells: string[] = [];
  const cells: (CellObject[] | undefined)[] = worksheet["!data"] ?? [];
  const rows = Array.from(cells, (row = [], r) =>
    Array.from(row, (cell: CellObject | undefined, c) => {
      const value = toSheetCell(cell, date1904);
      if (cell?.f !== undefined && value === `=${cell.f}`) uncachedCells.push(utils.encode_cell({ r, c }));
      return value;
    }),
  );
  if (uncachedCells.length > 0)
    emitWarning(
      options,
      containerMessages.uncachedFormulas({ name, cells: formatQuotedList(uncachedCells, 5) }),
    );
  const numericRanges = fillMergedCells(rows, worksheet, name);
  if (numericRanges.length > 0)
    emitWarning(
      options,
      containerMessages.mergedNumbers({ name, ranges: formatQuotedList(numericRanges, 5) }),
    );
  return rows;
}

/** Reads the visible data sheets of an XLSX or ODS `file`. */
export async function readWorkbook(file: SourceFile, options: ReadOptions): Promise<Sheet[]> {
  const { sheets, date1904 } = await parseWorkbook(file);
  const dataSheets = sheets.filter(({ worksheet }) => worksheet["!data"]?.length);
  const hiddenTitles = dataSheets.flatMap(({ title, isHidden }) => (isHidden ? [title] : []));
  if (hiddenTitles.length > 0)
    emitWarning(
      options,
      containerMessages.hiddenSheets({ name: file.name, titles: formatQuotedList(hiddenTitles) }),
    );
  const visibleSheets = dataSheets.filter(({ isHidden }) => !isHidden);
  return visibleSheets.map(({ title, worksheet }) => {
    const name = visibleSheets.length > 1 ? `${file.name} [${title}]` : file.name;
    return { name, title, rows: createArrayRows(readRows(worksheet, date1904, name, options)) };
  });
}
