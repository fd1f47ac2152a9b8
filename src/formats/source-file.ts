import { InputError } from "../base/input-error.js";
import type { RunOptions } from "../base/progress.js";
import { containerMessages } from "../i18n/catalogs/inputs/containers.js";
import { formatMessage } from "../i18n/format-message.js";
import type { Message } from "../i18n/message.js";
import type { InlineRegion } from "../scenario/value-schemas.js";

/** A file from disk, drag-and-drop or an archive. Its extension selects the format. */
export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The purpose of a table, which determines the columns to read. */
export type TableUse = "region" | "places" | "gateways" | "beams" | "demand" | "pattern";

/** Describes how a file was interpreted. Emitted after column selection and before row validation. */
export interface ImportReport {
  /** English description of the column mappings, their units and the unused columns. */
  readonly text: string;
  /** `text` as a message code with values. */
  readonly message: Message;
  readonly table?: {
    readonly name: string;
    readonly headers: readonly string[];
    readonly firstRows: readonly (readonly string[])[];
    /** The roles that `columns` can assign in this table. */
    readonly meanings: readonly string[];
    /** `column` is zero-based. `units` lists the alternatives to `unit` that `columns` accepts. */
    readonly taken: readonly { meaning: string; column: number; unit?: string; units: readonly string[] }[];
  };
}

export interface ReadOptions extends RunOptions {
  /** The CRS of files that declare none: an EPSG code, a PROJ string or WKT. */
  readonly crs?: string;
  /** Feature filter. Values of one attribute are combined with OR, and different attributes with AND. */
  readonly where?: readonly (readonly [attribute: string, value: string])[];
  /** Creates one region per distinct value of this attribute. */
  readonly splitBy?: string;
  /**
   * Assigns columns to roles: `["lat", "NU_LATITUDE"]`. "#3" is the third column, "" disables the role, and a unit
   * may follow a colon, as in "ALT:ft". With several entries for one role, the first header present in the file is
   * used.
   */
  readonly columns?: readonly (readonly [meaning: string, header: string])[];
  /** Skips and counts rows with missing coordinates or invalid values instead of throwing. */
  readonly skipBadRows?: boolean;
  /** If omitted, all recognized columns are read. */
  readonly use?: TableUse;
  /** The scenario's regions, used to warn about swapped or unsigned coordinates. */
  readonly serviceArea?: readonly (string | InlineRegion)[];
  /** Returns the scenario's orbital slot, to select the gateways and neighbors of a worldwide catalogue. */
  readonly getSlotDeg?: () => Promise<number>;
  /** Whether the scenario sets a committed rate for all sites, so that a demand table needs only coordinates. */
  readonly hasCommonRate?: boolean;
  /** Orientation of a GRASP grid. By default u is east, v is north and the origin is nadir. */
  readonly grid?: {
    /** Whether u points west. Applied before `turnDeg`, which is counterclockwise on a map. */
    readonly mirror?: boolean;
    readonly turnDeg?: number;
    /** For beam import: the ground point at the grid origin as "lat,lon", and the satellite's orbital slot. */
    readonly origin?: string;
    readonly slotDeg?: number;
  };
  /** Called with each warning in English. */
  readonly onWarning?: (message: string) => void;
  /** Called with each warning as a message code with values, for localization. */
  readonly onWarningCode?: (message: Message) => void;
  readonly onRead?: (report: ImportReport) => void;
}

export function emitWarning(options: ReadOptions, message: Message): void {
  options.onWarning?.(formatMessage(message));
  options.onWarningCode?.(message);
}

export function emitImportReport(
  options: ReadOptions,
  message: Message,
  table?: ImportReport["table"],
): void {
  options.onRead?.({ text: formatMessage(message), message, table });
}

/** Creates an `InputError` for `cause`, prefixed with `location`: "sites.csv, row 4: …". */
export function createInputError(location: Message | string, cause: Message): InputError {
  return new InputError(containerMessages.at({ place: location, cause }));
}

/** Returns whether the `where` filter `attribute` selects a cut or set of a GRASP file. */
export function isCutAttribute(attribute: string): boolean {
  return /^(frequency|phi|set)$/i.test(attribute);
}

/** Returns the lowercase extension of `name` without the dot, or "" if it has none. */
export function getExtension(name: string): string {
  return /\.([a-z\d]{1,10})$/i.exec(name)?.[1].toLowerCase() ?? "";
}

/** Returns the name of the content of a gzip file: "a.csv" for "a.csv.gz". */
export function removeGzipExtension(name: string): string {
  return name.replace(/\.gz(ip)?$/i, "");
}

/** Returns `name` without its directory and extension. */
export function getFileStem(name: string): string {
  return (name.split(/[/\\]/).pop() ?? "").replace(/(.)\.[a-z\d]{1,10}$/i, "$1");
}

/** Quotes `text` for a message, truncated to 40 characters. */
export function quoteText(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 39)}…` : text}"`;
}

/** Formats the first `maxCount` distinct `items` as a quoted list for a message. */
export function formatQuotedList(items: Iterable<string>, maxCount = 12): string {
  const uniqueItems = [...new Set(items)];
  return (
    uniqueItems.slice(0, maxCount).map(quoteText).join(", ") + (uniqueItems.length > maxCount ? ", …" : "")
  );
}

/** Runs a third-party `parse` function and rethrows its errors as `InputError`. */
export async function wrapParserErrors<T>(
  name: string | Message,
  format: string,
  parse: () => T | Promise<T>,
): Promise<T> {
  try {
    return await parse();
  } catch (error) {
    if (error instanceof InputError || (error instanceof Error && error.name === "AbortError")) throw error;
    const [cause] = String(error instanceof Error ? error.message : error).split("\n");
    throw new InputError(
      containerMessages.invalid({ name, format, cause: cause.slice(0, 160).replace(/[.:]$/, "") }),
    );
  }
}

/** Counts the matches of the global `pattern` in `text` without storing them, for limit checks before parsing. */
export function countMatches(text: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

export function isZip({ bytes }: SourceFile): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9;
}
