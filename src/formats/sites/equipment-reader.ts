// Reads the two tables that describe equipment: kits, and a modem's waveforms.
import type * as z from "zod";
import { InputError } from "../../base/input-error.js";
import { fromDb } from "../../base/units.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { equipmentMessages as messages } from "../../i18n/catalogs/inputs/equipment.js";
import type { Message } from "../../i18n/message.js";
import { createKit, type Kit } from "../../link/kits.js";
import type { Modcod } from "../../link/modcods.js";
import { kitSchema, MAX_KIT_COUNT, MAX_MODCOD_COUNT, modcodSchema } from "../../scenario/sections/link.js";
import type { Row } from "../containers/rows.js";
import { getLeadingRows, readSheets } from "../containers/sheet-reader.js";
import { getRecordLocation, type TableLayer, toCellText } from "../regions/layer.js";
import {
  emitWarning,
  formatQuotedList,
  quoteText,
  type ReadOptions,
  type SourceFile,
} from "../source-file.js";
import { normalizeHeader } from "./columns/header-matching.js";
import {
  AMBIGUOUS_SEPARATOR,
  inferDecimalSeparator,
  isBlank,
  parseLocalizedNumber,
} from "./number-parser.js";
import { createTableLayer } from "./table-body.js";
import { TOTAL_LABEL } from "./table-points.js";

export interface NumberColumn {
  readonly header: string;
  /** Matches a header without case, accents, punctuation or spaces. */
  readonly pattern: RegExp;
  readonly schema: z.ZodNumber;
  /** Matches a unit that a cell may carry. */
  readonly unit?: RegExp;
  /** Parses a cell that is not a plain number. */
  readonly parse?: (text: string) => number | null;
  readonly isOptional?: boolean;
  /** Whether 1,200 and 1.200 mean twelve hundred if no other cell settles the decimal separator. */
  readonly hasThousands?: boolean;
}

interface TableDefinition {
  readonly columns: readonly NumberColumn[];
  readonly maxRowCount: number;
  readonly namePattern?: RegExp;
  readonly textColumn?: Pick<NumberColumn, "header" | "pattern">;
  /** For a table whose columns are all optional: the headers of which it needs at least one. */
  readonly anyOf?: readonly string[];
}

interface EquipmentRow {
  /** Empty if the table has none. */
  readonly name: string;
  /** In the order of the columns. NaN where an optional value is absent. */
  readonly values: readonly number[];
  /** The cell of `textColumn`. Empty if the table has none. */
  readonly text: string;
  createError(cause: Message): InputError;
}

const NAME_PATTERN =
  /^(kit|modcod|waveform|model|modelo|(kit|modcod|waveform)?(name|nombre|nome)(del?kit|dokit)?)$/;

// biome-ignore format: a column to a line reads as a table
const KIT_COLUMNS: readonly NumberColumn[] = [
  { header: "dish_m", pattern: /^(dish|antenna|antena|plato|diameter|diametro|(dish|antenna)diameter|diametro(dela|da|de)?antena)m?$/, schema: kitSchema.shape.diameterM, unit: / ?m$/i },
  { header: "buc_w", pattern: /^(buc|power|potencia|amplifier|amplificador|bucpower|potencia(del|do)?buc)w?$/, schema: kitSchema.shape.powerW, unit: / ?w$/i },
  { header: "price", pattern: /^(price|cost|precio|costo|preco|custo)([a-z]{3}|r|us)?$/, schema: kitSchema.shape.price.unwrap(), unit: /^(US|R)?[$€] ?| ?€$/, isOptional: true, hasThousands: true },
];

// biome-ignore format: a column to a line reads as a table
const MODCOD_COLUMNS: readonly NumberColumn[] = [
  { header: "threshold_db", pattern: /^(threshold|umbral|limiar|esn[0o])(db)?$/, schema: modcodSchema.shape.thresholdDb, unit: / ?dB$/i },
  { header: "bits_per_symbol", pattern: /^bits?(per|por)?(symbol|simbolo)$/, schema: modcodSchema.shape.bitsPerSymbol },
];

const compactHeader = (header: unknown) => normalizeHeader(header).replaceAll(" ", "");

/** Returns a function that parses the cell of a record in `column`. It returns a message if the cell is invalid. */
function createCellParser({ records }: TableLayer, column: number, definition: NumberColumn) {
  const { schema, unit, isOptional, hasThousands, parse } = definition;
  const cells = Array.from({ length: records.count }, (_, record) => {
    const cell = column < 0 ? "" : records.getCell(record, column);
    return typeof cell === "number" ? cell : toCellText(cell).replace(unit ?? "", "");
  });
  const separator = cells.map((cell) => inferDecimalSeparator(String(cell))).find(Boolean);
  return (record: number): number | Message => {
    const cell = cells[record];
    if (isOptional && isBlank(cell)) return Number.NaN;
    const isGrouped = hasThousands && !separator && AMBIGUOUS_SEPARATOR.test(String(cell));
    const value =
      typeof cell === "number"
        ? cell
        : (parseLocalizedNumber(isGrouped ? cell.replace(/[.,]/, "") : cell, separator) ??
          parse?.(cell) ??
          null);
    if (value !== null && schema.safeParse(value).success) return value;
    return messages.badValue({
      header: records.headers[column],
      text: quoteText(toCellText(records.getCell(record, column))),
      low: schema.minValue ?? 0,
      high: schema.maxValue ?? 0,
    });
  };
}

export async function readEquipmentRows(
  file: SourceFile,
  { columns: definitions, maxRowCount, namePattern = NAME_PATTERN, textColumn, anyOf }: TableDefinition,
  options: ReadOptions,
): Promise<EquipmentRow[]> {
  const required = definitions.filter(({ header, isOptional }) => anyOf?.includes(header) ?? !isOptional);
  const isHeader = (row: Row) =>
    required[anyOf ? "some" : "every"](({ pattern }) =>
      row.some((cell) => pattern.test(compactHeader(cell))),
    );
  const sheets = await readSheets(file, (leadingRows) => leadingRows.some(isHeader), options);
  const sheet = sheets.find(({ rows }) => getLeadingRows(rows).some(isHeader));
  if (!sheet)
    throw new InputError(
      messages.noTable({ name: file.name, headers: required.map(({ header }) => header) }),
    );
  const layer = createTableLayer(sheet, getLeadingRows(sheet.rows).findIndex(isHeader), options);
  const { name, records } = layer;
  if (records.count === 0 || records.count > maxRowCount)
    throw new InputError(messages.badRowCount({ name, count: records.count, max: maxRowCount }));

  const findColumns = (pattern: RegExp) =>
    [...records.headers.keys()].filter((column) => pattern.test(compactHeader(records.headers[column])));
  const [nameColumn = -1] = findColumns(namePattern);
  const [textIndex = -1] = textColumn ? findColumns(textColumn.pattern) : [];
  const columns = definitions.map(({ header, pattern }) => {
    const matches = findColumns(pattern);
    const headers = formatQuotedList(
      matches.map((column) => records.headers[column]),
      6,
    );
    if (matches.length > 1) throw new InputError(messages.ambiguousColumns({ name, header, headers }));
    return matches[0] ?? -1;
  });
  const unused = records.headers.filter(
    (header, i) => header !== "" && i !== nameColumn && i !== textIndex && !columns.includes(i),
  );
  if (unused.length > 0) {
    const known = ["name", ...[...definitions, textColumn ?? []].flat().map(({ header }) => header)];
    emitWarning(options, messages.unusedColumns({ name, headers: formatQuotedList(unused, 6), known }));
  }

  const parsers = definitions.map((definition, i) => createCellParser(layer, columns[i], definition));
  const dataRecords = Array.from({ length: records.count }, (_, record) => record).filter(
    (record) => !TOTAL_LABEL.test(toCellText(records.getCell(record, 0))),
  );
  if (dataRecords.length === 0)
    throw new InputError(messages.badRowCount({ name, count: 0, max: maxRowCount }));
  return dataRecords.map((record) => {
    const createError = (cause: Message) =>
      new InputError(containerMessages.at({ place: getRecordLocation(layer, record), cause }));
    const recordError = layer.getRecordError?.(record);
    if (recordError) throw createError(recordError);
    const values = parsers.map((parseCell) => {
      const value = parseCell(record);
      if (typeof value !== "number") throw createError(value);
      return value;
    });
    return {
      name: nameColumn < 0 ? "" : toCellText(records.getCell(record, nameColumn)),
      values,
      text: textIndex < 0 ? "" : toCellText(records.getCell(record, textIndex)),
      createError,
    };
  });
}

/** Reads kits from a table with the columns `dish_m` and `buc_w`, and optionally `name` and `price`. */
export async function readKits(file: SourceFile, options: ReadOptions = {}): Promise<Kit[]> {
  const rows = await readEquipmentRows(file, { columns: KIT_COLUMNS, maxRowCount: MAX_KIT_COUNT }, options);
  const hasPrices = rows.some(({ values: [, , price] }) => !Number.isNaN(price));
  const kits: Kit[] = [];
  for (const { name, values, createError } of rows) {
    const [diameterM, powerW, price] = values;
    const kit = { ...createKit(diameterM, powerW), ...(name && { name }), ...(hasPrices && { price }) };
    if (hasPrices && Number.isNaN(price)) throw createError(messages.missingPrice());
    if (kits.some((other) => other.name === kit.name))
      throw createError(messages.repeatedName({ name: quoteText(kit.name) }));
    kits.push(kit);
  }
  return kits;
}

/** Reads a modem's waveforms from a table with the columns `threshold_db` and `bits_per_symbol`, and optionally `name`. */
export async function readModcods(file: SourceFile, options: ReadOptions = {}): Promise<Modcod[]> {
  const rows = await readEquipmentRows(
    file,
    { columns: MODCOD_COLUMNS, maxRowCount: MAX_MODCOD_COUNT },
    options,
  );
  return rows.map(({ name, values: [thresholdDb, bitsPerSymbol], createError }) => {
    const modcod = { name: name || `${bitsPerSymbol} bit/symbol`, thresholdDb, bitsPerSymbol };
    if (bitsPerSymbol > Math.log2(1 + fromDb(thresholdDb)))
      throw createError(messages.beyondShannon({ bitsPerSymbol, thresholdDb }));
    return modcod;
  });
}
