import { cellToLatLng, getHexagonAreaAvg, latLngToCell } from "h3-js";
import { InputError } from "../../base/input-error.js";
import { round } from "../../base/numbers.js";
import { mapInBatches, type RunOptions, reportProgressAndYield } from "../../base/progress.js";
import { radians } from "../../base/units.js";
import { EQUATORIAL_RADIUS_KM } from "../../geo/orbit/ellipsoid.js";
import { baseMessages } from "../../i18n/catalogs/base.js";
import { outputMessages } from "../../i18n/catalogs/output.js";
import { pixelToPosition } from "../../plan/contours/field-contours.js";
import type { Field } from "../../plan/field/field.js";
import { toCsv } from "./csv-writer.js";

/** Returns the column key for a field's name and unit, such as `ci_total_db`. */
function getFieldKey({ field, unit }: Field): string {
  const suffix = { "°": "deg", "Mb/s": "mbps", "dBW/m²/MHz": "dbw_m2_mhz" }[unit] ?? unit.toLowerCase();
  return `${field.replaceAll("-", "_")}_${suffix}`;
}

/** Returns the finest H3 resolution whose cells contain at least `pixels` field pixels at the equator. */
function findFinestResolution({ bounds: [west, , east], width }: Field, pixels: number): number {
  const pixelKm2 = (EQUATORIAL_RADIUS_KM * radians((east - west) / width)) ** 2;
  let resolution = 0;
  while (resolution < 15 && getHexagonAreaAvg(resolution + 1, "km2") >= pixels * pixelKm2) resolution++;
  return resolution;
}

/** Serializes `field` as one row per H3 cell, with the mean, minimum and maximum of the pixels centered in it. */
export async function toFieldCsv(
  field: Field,
  runOptions: RunOptions,
  resolution = findFinestResolution(field, 8),
): Promise<string> {
  const maxResolution = findFinestResolution(field, 2);
  if (!Number.isInteger(resolution) || resolution < 0 || resolution > maxResolution) {
    throw new InputError(
      baseMessages.unsuitedResolution({ resolution, width: field.width, finest: maxResolution }),
    );
  }
  const cells = new Map<string, { sum: number; pixels: number; low: number; high: number }>();
  for (let y = 0; y < field.height; y++) {
    await reportProgressAndYield(runOptions, outputMessages.writing(), y / field.height);
    for (let x = 0; x < field.width; x++) {
      const value = field.values[y * field.width + x];
      if (!Number.isFinite(value)) continue;
      const [lon, lat] = pixelToPosition(field, x + 0.5, y + 0.5);
      const id = latLngToCell(lat, lon, resolution);
      const cell = cells.get(id) ?? { sum: 0, pixels: 0, low: value, high: value };
      if (cell.pixels++ === 0) cells.set(id, cell);
      cell.sum += value;
      cell.low = Math.min(cell.low, value);
      cell.high = Math.max(cell.high, value);
    }
  }
  const key = getFieldKey(field);
  return toCsv({
    columns: ["h3", "lat", "lon", key, `min_${key}`, `max_${key}`, "pixels"].map((name) => ({
      key: name,
      title: name,
    })),
    rows: await mapInBatches(
      [...cells],
      outputMessages.writing(),
      runOptions,
      ([id, { sum, pixels, low, high }]) => [
        id,
        ...cellToLatLng(id).map((angle) => round(angle, 5)),
        ...[sum / pixels, low, high].map((value) => round(value, 3)),
        pixels,
      ],
    ),
  });
}
