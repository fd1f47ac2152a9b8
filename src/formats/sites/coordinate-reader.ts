import { parseAngleDeg } from "../../base/units.js";
import { columnRoleLabels } from "../../i18n/catalogs/inputs/table-columns.js";
import { rowMessages } from "../../i18n/catalogs/inputs/table-rows.js";
import type { Message } from "../../i18n/message.js";
import { type Records, toCellText } from "../regions/layer.js";
import { quoteText } from "../source-file.js";
import {
  type Axis,
  type AxisColumn,
  HEMISPHERE_PATTERNS,
  splitCoordinatePair,
} from "./columns/axis-columns.js";
import { isBlank, normalizeNumberText, parseLocalizedNumber } from "./number-parser.js";

const DECIMAL_NUMBER = /^-?\d+(\.\d+)?$/;
/** Concatenated degrees, minutes and seconds, as in Mexico's older censuses: 1021746 is 102°17′46″. */
export const PACKED_DMS = /^(-?\d{1,3})([0-5]\d)([0-5]\d(?:\.\d+)?)$/;

/** A number with several thousands separators, such as -9.123.456. */
export const GROUPED_NUMBER = /^[-−]?\d{1,3}([.,]\d{3}){2,}$/;

function describeInvalidAngle(text: string, axis: Axis): Message {
  const values = { text: quoteText(text), axis: columnRoleLabels[axis]() };
  if (GROUPED_NUMBER.test(text)) return rowMessages.groupedCell(values);
  const isOtherAxis = parseAngleDeg(text, axis === "lat" ? "lon" : "lat") !== null;
  return isOtherAxis
    ? rowMessages.otherAxis(values)
    : rowMessages.notAnAngle({ ...values, side: axis === "lat" ? "S" : "W" });
}

export function createCoordinateReader(
  records: Records,
  axisColumn: AxisColumn,
  isPacked: boolean,
  decimalSeparator?: string,
) {
  const { column, minutes, seconds, hemisphere, half, isGrid } = axisColumn;
  const axis = axisColumn.meaning as Axis;
  const readComponent = (record: number, columnIndex?: number) =>
    columnIndex === undefined
      ? "0"
      : toCellText(records.getCell(record, columnIndex)).replace(/[°'′"″]+$/, "") || "0";
  return (record: number): number | Message => {
    const cell = records.getCell(record, column);
    let text = toCellText(cell);
    if (half !== undefined) text = splitCoordinatePair(text)[half] ?? text;
    if (isPacked) text = text.replace(PACKED_DMS, "$1 $2 $3");
    if (minutes !== undefined && text !== "")
      text = [column, minutes, ...(seconds === undefined ? [] : [seconds])]
        .map((columnIndex) => readComponent(record, columnIndex))
        .join(" ")
        .replace(/\.0+ /g, " ");
    let angle: number | null = DECIMAL_NUMBER.test(text) ? Number(text) : null;
    if (angle === null && isBlank(text)) return rowMessages.missing({ axis: columnRoleLabels[axis]() });
    angle ??=
      parseAngleDeg(normalizeNumberText(text), axis) ??
      (isGrid ? parseLocalizedNumber(text, decimalSeparator) : null);
    if (angle === null) return describeInvalidAngle(text, axis);
    if (hemisphere === undefined) return angle;
    const hemisphereText = toCellText(records.getCell(record, hemisphere));
    const [isHemisphere, isPositive] = HEMISPHERE_PATTERNS[axis].exec(hemisphereText) ?? [];
    if (isHemisphere ? isPositive && angle < 0 : angle > 0)
      return describeInvalidAngle(`${text} ${hemisphereText || "?"}`, axis);
    return isPositive ? angle : -Math.abs(angle) + 0;
  };
}

/**
 * Applies the header's hemisphere to `angles` in place. Under "Longitud Oeste", 99 is west; so is −99, unless the
 * column is mostly positive and therefore measured westward.
 */
export function applyHeaderHemisphere(
  angles: number[],
  rows: readonly number[],
  records: Records,
  { column, unit, units, hemisphere }: AxisColumn,
): void {
  if (unit === units[0] || hemisphere !== undefined) return;
  const hasLetter = (i: number) => /[a-z]/i.test(toCellText(records.getCell(rows[i], column)));
  const countWithSign = (sign: number) =>
    angles.filter((angle, i) => angle * sign > 0 && !hasLetter(i)).length;
  const shouldNegate = countWithSign(1) >= countWithSign(-1);
  for (let i = 0; shouldNegate && i < angles.length; i++) if (!hasLetter(i)) angles[i] = -angles[i] + 0;
}

export function validateCoordinateRange(lat: number, lon: number): Message | undefined {
  if (Math.abs(lat) > 360)
    return rowMessages.noDecimalMark({ axis: columnRoleLabels.lat(), value: lat, max: 90 });
  if (Math.abs(lat) > 90)
    return (Math.abs(lon) <= 90 ? rowMessages.beyondPoleSwapped : rowMessages.beyondPole)({ lat });
  return Math.abs(lon) > 360
    ? rowMessages.noDecimalMark({ axis: columnRoleLabels.lon(), value: lon, max: 360 })
    : undefined;
}
