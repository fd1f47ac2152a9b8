import type { Warnings } from "../i18n/format-message.js";
import type { Language, Text } from "../i18n/message.js";
import type { Table, Value } from "./table.js";

/** A labeled value. */
export interface Fact {
  readonly label: Text;
  readonly value: Value;
  readonly unit?: string;
  readonly decimals?: number;
  /** If true, the value is emphasized as a total or a result. */
  readonly isTotal?: boolean;
}

type BlockContent =
  | { readonly kind: "heading"; readonly text: Text; readonly level: 1 | 2 | 3 }
  /** Each line is a separate statement. A note is small print, and its lines may be joined. */
  | { readonly kind: "paragraph" | "note"; readonly lines: readonly Text[] }
  | { readonly kind: "facts"; readonly facts: readonly Fact[] }
  /** `notes` define the columns. */
  | { readonly kind: "table"; readonly table: Table; readonly notes: readonly Text[] }
  /** A complete, already localized SVG document. Omitted from terminal output. */
  | { readonly kind: "figure"; readonly svg: string; readonly caption: Text }
  | { readonly kind: "warnings"; readonly warnings: readonly Text[] };

/** A block with `isDetail` is printed only with `--details`, and is collapsed on the page. */
export type Block = BlockContent & { readonly isDetail?: boolean };

/** A human-readable result, independent of language and output format. JSON-serializable. */
export type Document = readonly Block[];

/** False, null or undefined marks a part to omit. */
type Optional<Part> = Part | false | null | undefined;

function filterPresent<Part>(parts: readonly Optional<Part>[]): Part[] {
  return parts.filter((part): part is Part => Boolean(part));
}

function isEmpty(block: Block): boolean {
  if (block.kind === "facts") return block.facts.length === 0;
  if (block.kind === "warnings") return block.warnings.length === 0;
  return "lines" in block && block.lines.length === 0;
}

/** Concatenates blocks and documents, omitting empty ones. */
export function createDocument(...parts: readonly Optional<Block | Document>[]): Document {
  return filterPresent(parts)
    .flat()
    .filter((block) => !isEmpty(block));
}

/** Concatenates `parts` like `createDocument`, and marks every block as a detail. */
export function createDetails(...parts: readonly Optional<Block | Document>[]): Document {
  return createDocument(...parts).map((block) => ({ ...block, isDetail: true }));
}

export function withoutDetails(document: Document): Document {
  return document.filter(({ isDetail }) => !isDetail);
}

export function createHeading(text: Text, level: 1 | 2 | 3 = 2): Block {
  return { kind: "heading", text, level };
}

export function createParagraph(...lines: readonly Optional<Text>[]): Block {
  return { kind: "paragraph", lines: filterPresent(lines) };
}

export function createNote(...lines: readonly Optional<Text>[]): Block {
  return { kind: "note", lines: filterPresent(lines) };
}

export function createFactList(facts: readonly Optional<Fact>[]): Block {
  return { kind: "facts", facts: filterPresent(facts) };
}

export function createTableBlock(table: Table, ...notes: readonly Optional<Text>[]): Block {
  return { kind: "table", table, notes: filterPresent(notes) };
}

export function createFigureBlock(svg: string, caption: Text): Block {
  return { kind: "figure", svg, caption };
}

export function createWarningList(warnings: readonly Text[]): Block {
  return { kind: "warnings", warnings };
}

export interface Section<Part = Block> {
  /** Language-independent identifier, such as `maps`, `antenna` or `assumptions`. */
  readonly key: string;
  readonly title: Text;
  readonly body: readonly Part[];
  /** Annexes follow the other sections, start on a new page and have letters instead of numbers. */
  readonly isAnnex?: boolean;
}

/** A complete, JSON-serializable report. Its warnings also appear as a section. */
export interface Report<Part = Block> extends Warnings {
  readonly language: Language;
  /** Locale for number formatting, such as `es-MX`. */
  readonly locale: string;
  readonly title: Text;
  readonly subtitle: Text;
  /** The first page: key figures, a map and a non-technical summary. */
  readonly summary: Document;
  readonly sections: readonly Section<Part>[];
  /** Tables too long to print. Included only in XLSX output. */
  readonly lists: readonly { readonly title: Text; readonly table: Table }[];
}

export interface ReportOptions {
  /** `en` (default), `es` or `pt`. A region subtag, as in `es-MX`, selects the number format. */
  readonly language?: string;
  /** Overrides the title derived from the name of the service area. */
  readonly title?: string;
}
