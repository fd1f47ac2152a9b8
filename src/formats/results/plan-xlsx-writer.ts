import type { GainContour } from "../../plan/contours/gain-contours.js";
import type { Plan } from "../../plan/types.js";
import { createFileTable } from "../../report/column.js";
import { BEAM_COLUMNS } from "../../report/columns/beam-columns.js";
import { COUNTRY_COLUMNS, REGION_COLUMNS } from "../../report/columns/summary-columns.js";
import type { Table } from "../../report/table.js";
import { tablesToXlsx } from "../containers/xlsx-writer.js";
import { buildPlanFeatures, getFeaturePolygons } from "./plan-features.js";

/** Builds a table with one row per vertex, because a full outline exceeds the cell length limit. */
function buildContourVertexTable(plan: Plan, contours: readonly GainContour[]): Table {
  let ringNumber = 0;
  return {
    columns: ["beam", "level_db", "ring", "is_hole", "lon", "lat"].map((key) => ({ key, title: key })),
    rows: buildPlanFeatures(plan, contours).features.flatMap((feature) => {
      const { beam, level_db: levelDb } = feature.properties;
      return getFeaturePolygons(feature).flatMap((polygon) =>
        polygon.flatMap((vertices, index) => {
          ringNumber++;
          return vertices.map(([lon, lat]) => [beam, levelDb, ringNumber, index > 0, lon, lat]);
        }),
      );
    }),
  };
}

/** Serializes `plan` as a workbook. Beams are first because beam import reads the first sheet. */
export function toPlanXlsx(plan: Plan, contours?: readonly GainContour[]): Uint8Array {
  return tablesToXlsx({
    beams: createFileTable(BEAM_COLUMNS, plan.beams),
    regions: createFileTable(REGION_COLUMNS, plan.summary.regions),
    countries: createFileTable(COUNTRY_COLUMNS, plan.summary.countries),
    ...(contours && { contours: buildContourVertexTable(plan, contours) }),
  });
}
