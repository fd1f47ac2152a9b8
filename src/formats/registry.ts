// File formats shared by the CLI, the library and the web app. Each is loaded lazily.

import { type RunOptions, reportProgressAndYield } from "../base/progress.js";
import type { Design } from "../design/types.js";
import { type DesignFindings, splitPlanAndFindings } from "../design/types.js";
import { outputMessages } from "../i18n/catalogs/output.js";
import type { GainContour } from "../plan/contours/gain-contours.js";
import type { Field } from "../plan/field/field.js";
import type { Plan } from "../plan/types.js";
import {
  type FIELD_EXTENSIONS,
  type PLAN_EXTENSIONS,
  selectWriter,
  type WriterOutput,
} from "./extensions.js";
import type { FileContents } from "./file-contents.js";
import type { FootprintFiles, FootprintOptions } from "./footprints/footprint-reader.js";
import { getFileStem, type ReadOptions, type SourceFile } from "./source-file.js";

export type { FileContents };

/** Reads an operator's footprint `files`, joined by beam name, for `operator.beams`. */
export async function readFootprints(
  files: readonly SourceFile[],
  options?: FootprintOptions,
): Promise<FootprintFiles> {
  return (await import("./footprints/footprint-reader.js")).readFootprints(files, options);
}

type PlanWriter = (
  plan: Plan,
  contours: GainContour[] | undefined,
  stem: string,
  findings?: DesignFindings,
) => WriterOutput;

export interface PlanFileOptions {
  /** Writes each beam's gain contours at these levels below its peak instead of its cell. */
  readonly contourLevelsDb?: readonly number[];
}

export interface FieldFileOptions {
  /** GeoJSON contour levels, in the field's unit. Defaults to round values spanning its range. */
  readonly levels?: readonly number[];
  /** H3 resolution for CSV. Defaults to the finest whose cells contain at least eight pixels. */
  readonly h3Resolution?: number;
}

const writePlanGeoJson: PlanWriter = async (plan, contours, _stem, findings) => {
  const { serializeGeoJson, buildPlanCollection } = await import("./results/geojson-writer.js");
  return serializeGeoJson(buildPlanCollection(plan, contours, findings));
};

const PLAN_WRITERS: Record<(typeof PLAN_EXTENSIONS)[number], PlanWriter> = {
  geojson: writePlanGeoJson,
  json: writePlanGeoJson,
  kml: async (plan, contours) => (await import("./results/kml-writer.js")).toKml(plan, contours, false),
  kmz: async (plan, contours) =>
    (await import("./containers/zip-writer.js")).createZip({
      "doc.kml": (await import("./results/kml-writer.js")).toKml(plan, contours, true),
    }),
  csv: async (plan, contours) => (await import("./results/plan-features.js")).toPlanCsv(plan, contours),
  xlsx: async (plan, contours) => (await import("./results/plan-xlsx-writer.js")).toPlanXlsx(plan, contours),
  zip: async (plan, contours, stem) =>
    (await import("./results/shapefile-writer.js")).toShapefileZip(
      plan,
      contours,
      stem.replace(/\.shp$/i, ""),
    ),
  gxt: async (plan, contours) => (await import("./results/gxt-writer.js")).toGxt(plan, contours),
};

const writeFieldTiff = async (field: Field) => (await import("./results/geotiff-writer.js")).toGeoTiff(field);

const FIELD_WRITERS: Record<
  (typeof FIELD_EXTENSIONS)[number],
  (field: Field, options: FieldFileOptions, runOptions: RunOptions) => WriterOutput
> = {
  tif: writeFieldTiff,
  tiff: writeFieldTiff,
  geojson: async (field, { levels }, runOptions) =>
    (await import("./results/geojson-writer.js")).serializeGeoJson(
      await (await import("./results/field-geojson-writer.js")).buildFieldContours(field, runOptions, levels),
    ),
  csv: async (field, { h3Resolution }, runOptions) =>
    (await import("./results/field-csv-writer.js")).toFieldCsv(field, runOptions, h3Resolution),
};

/**
 * Serializes a plan or design in the format selected by the extension of `fileName`. A design's GeoJSON includes its
 * findings.
 */
export async function writePlan(
  result: Plan | Design,
  fileName: string,
  { contourLevelsDb }: PlanFileOptions = {},
  runOptions: RunOptions = {},
): WriterOutput {
  const write = selectWriter(fileName, PLAN_WRITERS);
  const { plan, findings } = splitPlanAndFindings(result);
  const contours = contourLevelsDb?.length
    ? await (await import("../plan/contours/gain-contours.js")).traceGainContours(
        plan,
        contourLevelsDb,
        runOptions,
      )
    : undefined;
  await reportProgressAndYield(runOptions, outputMessages.writing(), 0);
  return write(plan, contours, getFileStem(fileName), findings);
}

/** Serializes `field` in the format selected by the extension of `fileName`. */
export async function writeField(
  field: Field,
  fileName: string,
  options: FieldFileOptions = {},
  runOptions: RunOptions = {},
): WriterOutput {
  return selectWriter(fileName, FIELD_WRITERS)(field, options, runOptions);
}

/** Detects the content type of `files` and parses them. Pass the components of an unzipped shapefile together. */
export async function readFiles(
  files: readonly SourceFile[],
  options: ReadOptions = {},
): Promise<FileContents> {
  return (await import("./file-contents.js")).readFileContents(files, options);
}
