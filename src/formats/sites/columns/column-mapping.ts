// User-requested columns, and reporting of the resulting column mappings.
import { InputError } from "../../../base/input-error.js";
import { normalizeSearchText } from "../../../base/text.js";
import { columnMessages, columnRoleLabels } from "../../../i18n/catalogs/inputs/table-columns.js";
import {
  emitImportReport,
  formatQuotedList,
  type ImportReport,
  quoteText,
  type ReadOptions,
} from "../../source-file.js";

export type ColumnRole = keyof typeof columnRoleLabels;
const COLUMN_ROLES = Object.keys(columnRoleLabels) as ColumnRole[];

/** Parses a column role. Also accepts Spotbeam's output column names, such as `altitude_m`, and unabbreviated names. */
function parseColumnRole(text: string): ColumnRole {
  const normalized = normalizeSearchText(text.replace(/([a-z])([A-Z])/g, "$1 $2"))
    .replace(/ (m|mm h|km|mbps|deg|w|mhz|dbi?)$/, "")
    .replace(/^latitude$/, "lat")
    .replace(/^(longitude|lng|long)$/, "lon")
    .replace("colour", "color")
    .replace(" ", "_");
  const role = COLUMN_ROLES.find((candidate) => candidate === normalized);
  if (role) return role;
  throw new InputError(columnMessages.unknownMeaning({ meaning: quoteText(text), choices: COLUMN_ROLES }));
}

function findHeaderIndex(headers: readonly unknown[], header: string): number {
  const texts = headers.map((candidate) => String(candidate ?? ""));
  if (texts.includes(header)) return texts.indexOf(header);
  const position = Number(/^#(\d+)$/.exec(header)?.[1]);
  if (position >= 1) return position <= texts.length ? position - 1 : -1;
  return normalizeSearchText(header) === ""
    ? -1
    : texts.findIndex((candidate) => normalizeSearchText(candidate) === normalizeSearchText(header));
}

export function getRequestedHeaders({ columns = [] }: ReadOptions, role: ColumnRole): string[] {
  return columns.filter(([key]) => parseColumnRole(key) === role).map(([, header]) => header.trim());
}

/** Returns the column and unit of the first of `choices` present in `headers`. */
export function findColumn(
  headers: readonly unknown[],
  choices: readonly string[],
): { column: number; unit?: string } | undefined {
  for (const choice of choices) {
    const [, header = choice, unit] = /^(.+):\s*([^:]+)$/.exec(choice) ?? [];
    if (findHeaderIndex(headers, choice) >= 0) return { column: findHeaderIndex(headers, choice) };
    if (findHeaderIndex(headers, header) >= 0) return { column: findHeaderIndex(headers, header), unit };
  }
  return undefined;
}

/** Returns the column requested for `role`: null if explicitly disabled, undefined if unspecified. */
export function getRequestedColumn(
  { name, headers }: { name: string; headers: readonly string[] },
  role: ColumnRole,
  units: readonly string[],
  options: ReadOptions,
): { column: number; unit?: string } | null | undefined {
  const choices = getRequestedHeaders(options, role);
  if (choices.length === 0) return undefined;
  const match = findColumn(headers, choices);
  if (!match && choices.some((choice) => /^(|none)$/i.test(choice))) return null;
  if (!match)
    throw new InputError(
      columnMessages.noSuchColumn({
        name,
        header: quoteText(choices[0]),
        meaning: role,
        choices: formatQuotedList(headers, 30),
      }),
    );
  const unit = units.find((candidate) => candidate.toLowerCase() === match.unit?.toLowerCase());
  if (match.unit === undefined || unit) return { column: match.column, unit };
  throw new InputError(
    columnMessages.unknownUnit({
      meaning: role,
      unit: quoteText(match.unit),
      choices: units.length > 0 ? units : "–",
    }),
  );
}

/**
 * Formats the --column argument that selects `column`: by header, or by position if the header is empty or
 * duplicated.
 */
export function formatColumnOption(
  headers: readonly string[],
  role: ColumnRole,
  column: number,
  unit?: string,
): string {
  const header = headers[column];
  const text = `${role}=${header !== "" && headers.indexOf(header) === column ? header : `#${column + 1}`}${unit ? `:${unit}` : ""}`;
  return /^[\p{L}\w=:.-]+$/u.test(text) ? text : `"${text}"`;
}

export interface ColumnMapping {
  readonly meaning: ColumnRole;
  readonly column: number;
  readonly unit?: string;
  readonly units: readonly string[];
  /** Additional columns of the same value, such as a latitude's minutes and hemisphere. */
  readonly auxiliaryColumns?: readonly number[];
  /** Display text of the unit, if different from its symbol. */
  readonly displayUnit?: string;
}

/** Reports `mappings` and the unused columns through `options.onRead`. */
export function reportColumnMappings(
  table: Omit<NonNullable<ImportReport["table"]>, "taken">,
  mappings: readonly ColumnMapping[],
  options: ReadOptions,
): void {
  const { name, headers } = table;
  const usedColumns = new Set(
    mappings.flatMap(({ column, auxiliaryColumns: helpers = [] }) => [column, ...helpers]),
  );
  const formatHeader = (column: number) =>
    headers[column] === "" ? `#${column + 1}` : quoteText(headers[column]);
  const parts = mappings.map(
    ({ meaning: role, column, auxiliaryColumns: helpers = [], unit, displayUnit: shownUnit = unit }) => {
      const values = {
        meaning: columnRoleLabels[role](),
        header: [column, ...helpers].map(formatHeader).join(" + "),
      };
      return shownUnit
        ? columnMessages.takenIn({ ...values, unit: shownUnit })
        : columnMessages.taken(values);
    },
  );
  const unusedHeaders = headers.filter((header, column) => header !== "" && !usedColumns.has(column));
  const message =
    parts.length === 0
      ? columnMessages.tookNone({
          name,
          others: [...headers.keys()].slice(0, 12).map(formatHeader).join(", "),
        })
      : unusedHeaders.length > 0
        ? columnMessages.tookSome({ name, parts, others: formatQuotedList(unusedHeaders) })
        : columnMessages.tookAll({ name, parts });
  emitImportReport(options, message, {
    ...table,
    taken: mappings.map(({ meaning: role, column, unit, units }) => ({ meaning: role, column, unit, units })),
  });
}
