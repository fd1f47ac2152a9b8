// Extracts a table's data rows, given its header row.
import { checkLimit } from "../../base/input-validation.js";
import { rowMessages } from "../../i18n/catalogs/inputs/table-rows.js";
import { getRow, type Row, type Sheet } from "../containers/rows.js";
import type { TableLayer } from "../regions/layer.js";
import { emitWarning, type ReadOptions } from "../source-file.js";
import { formatRowNumbers } from "./invalid-rows.js";
import { parseLocalizedNumber } from "./number-parser.js";

const NOTE_ROW = /^(#|\*|\d\/ |(source|fuente|fonte|not[ae]s?|elaboraci[oó]n)\b.*:)/i;
/** Humanitarian Exchange Language tags, which follow the header in files from HDX. */
const HXL_TAG = /^#[a-z]\w*( ?\+\w+)*$/i;
const UNIT_CELL =
  /^(-|[°º%]|°[NSEWO]|\([^()]*\)|\[[^[\]]*\]|deg(rees?)?|grados|graus|msnm|[a-z]{1,2}(\/[a-z]+)?|db[imw]?(\/[a-z]+)?|[kmg](hz|bps|b(it)?\/s)|units?|text|count|people)$/i;

export const getNonEmptyCells = (row: Row) => row.filter((cell) => cell !== "").map(String);

/** Merges a two-row header, such as "Name" and "Coordinates" above "Latitude" and "Longitude". */
function mergeHeaderRows(header: Row, above: Row = []): string[] {
  const isSpanning =
    getNonEmptyCells(above).length > 1 &&
    above.some((cell, column) => cell !== "" && (header[column] ?? "") === "");
  return Array.from({ length: Math.max(header.length, isSpanning ? above.length : 0) }, (_, column) => {
    const [lower, upper] = [String(header[column] ?? ""), isSpanning ? String(above[column] ?? "") : ""];
    const isRepeated = lower !== "" && header.indexOf(lower) !== header.lastIndexOf(lower);
    if (isRepeated && getNonEmptyCells(above).length > 1)
      return `${above.findLast((cell, index) => index <= column && cell !== "") ?? ""} ${lower}`.trim();
    return lower === "" || /^(total|\d{4})$/i.test(lower) ? `${upper} ${lower}`.trim() : lower;
  });
}

/**
 * Creates a layer from the rows after `headerIndex`, skipping notes, units and repeated headers with a warning. With
 * `isHeaderless`, that row is the first record.
 */
export function createTableLayer(
  { name, title, rows }: Sheet,
  headerIndex: number,
  options: ReadOptions,
  isHeaderless = false,
): TableLayer {
  const header = getRow(rows, headerIndex);
  const headers = isHeaderless
    ? header.map(() => "")
    : mergeHeaderRows(header, headerIndex > 0 ? getRow(rows, headerIndex - 1) : []);
  const dataRows: number[] = [];
  const skippedRowNumbers: number[] = [];
  let units: string[] | undefined;
  for (let i = isHeaderless ? headerIndex : headerIndex + 1; i < rows.count; i++) {
    const first = rows.getCell(i, 0);
    const isDataRow = i > headerIndex + 1 && first !== header[0] && first !== "" && rows.getCell(i, 1) !== "";
    const row = isDataRow ? undefined : getRow(rows, i);
    const nonEmptyCells = row && getNonEmptyCells(row);
    if (nonEmptyCells?.length === 0) continue;
    if (
      nonEmptyCells &&
      i === headerIndex + 1 &&
      nonEmptyCells.every((cell) => UNIT_CELL.test(cell) && parseLocalizedNumber(cell) === null)
    )
      units = row?.map(String);
    else if (
      !nonEmptyCells ||
      isHeaderless ||
      !(
        (nonEmptyCells.length === 1 && NOTE_ROW.test(nonEmptyCells[0])) ||
        (i === headerIndex + 1 && nonEmptyCells.every((cell) => HXL_TAG.test(cell))) ||
        header.every((cell, column) => cell === rows.getCell(i, column))
      )
    ) {
      dataRows.push(i);
      continue;
    }
    skippedRowNumbers.push(i + 1);
  }
  if (skippedRowNumbers.length > 0)
    emitWarning(options, rowMessages.notes({ name, rows: formatRowNumbers(skippedRowNumbers) }));
  checkLimit("rows", dataRows.length, name);
  return {
    name,
    title,
    records: {
      headers,
      units,
      count: dataRows.length,
      getCell: (record, column) => rows.getCell(dataRows[record], column),
    },
    getRowNumber: (record) => dataRows[record] + 1,
    getRecordError: (record) => {
      if (rows.length(dataRows[record]) <= headers.length) return undefined;
      const cells = getRow(rows, dataRows[record]).findLastIndex((cell) => cell !== "") + 1;
      return cells > headers.length
        ? rowMessages.tooManyCells({ cells, headers: headers.length })
        : undefined;
    },
  };
}
