import type { FieldName } from "../engine/api/model.js";
import {
  CELL_FILLS,
  type CellFill,
  type CellFillName,
  FIELD_FILLS,
  type MapFillName,
} from "../engine/api/report.js";
import { fillMessages } from "../engine/api/text.js";

/** A way to color the plan: by a per-beam value, by a continuous field, or by neither. */
export interface Fill extends Omit<CellFill, "getBeamValue"> {
  readonly getBeamValue?: CellFill["getBeamValue"];
  /** The engine's name for a fill that colors each cell. */
  readonly cells?: MapFillName;
  readonly field?: FieldName;
}

const createCellFill = (cells: CellFillName): Fill => ({ ...CELL_FILLS[cells], cells });
const RENAMED_CELL_FILLS = ["ci-worst", "ci-total-center", "ci-total-worst"] as const;
type OtherCellFill = Exclude<CellFillName, (typeof RENAMED_CELL_FILLS)[number]>;
const otherCellFills = (Object.keys(CELL_FILLS) as CellFillName[]).filter(
  (name) => !RENAMED_CELL_FILLS.some((renamed) => renamed === name),
);
type OtherField = Exclude<FieldName, "ci" | "ci-total">;
const createFieldFill = (field: FieldName): Fill => ({ ...FIELD_FILLS[field], field });
const otherFields = (Object.keys(FIELD_FILLS) as FieldName[]).filter(
  (field) => field !== "ci" && field !== "ci-total",
);

/**
 * The engine's fills. C/I fill names are stored in links, and have the form "kind-location" to match the legend's two
 * selectors.
 */
const FILL_TABLE = {
  reuse: { label: fillMessages.reuse(), cells: "reuse" as const },
  "ci-lowest": createCellFill("ci-worst"),
  "ci-field": createFieldFill("ci"),
  "total-center": createCellFill("ci-total-center"),
  "total-lowest": createCellFill("ci-total-worst"),
  "total-field": createFieldFill("ci-total"),
  ...(Object.fromEntries(otherFields.map((field) => [field, createFieldFill(field)])) as Record<
    OtherField,
    Fill
  >),
  ...(Object.fromEntries(otherCellFills.map((name) => [name, createCellFill(name)])) as Record<
    OtherCellFill,
    Fill
  >),
  none: { label: fillMessages.outlines() },
};

export type FillName = keyof typeof FILL_TABLE;
export const FILLS: Readonly<Record<FillName, Fill>> = FILL_TABLE;

/** Returns whether the fill `name` needs antenna patterns, which an operator's footprints do not give. */
export function needsPatterns(name: FillName): boolean {
  return isCiFill(name) || name === "pfd-total";
}

export function isCiFill(name: FillName): boolean {
  return /^(ci|total)-(center|lowest|field)$/.test(name);
}
