import {
  createReportFormatContext,
  LEASE_FORMATS,
  LEASED_SITE_FORMATS,
  sizeResolvedLease,
} from "../../engine/api/compute.js";
import {
  type FootprintUnit,
  InputError,
  type Lease,
  type RunOptions,
  type Scenario,
} from "../../engine/api/model.js";
import type { FootprintFiles } from "../../engine/api/report.js";
import { footprintMessages, type Message } from "../../engine/api/text.js";

export interface FootprintReading {
  /** Absent if the files are refused. */
  readonly contents?: FootprintFiles;
  readonly errorReason?: Message;
  /** How each file was read, and the warnings. */
  readonly reports: readonly Message[];
  readonly warnings: readonly Message[];
}

/** What the user says of the files, where they do not settle it. */
export interface ReadingChoices {
  readonly unit?: FootprintUnit;
  readonly spots?: boolean;
}

export async function readFootprintFiles({
  files,
  unit,
  spots,
}: ReadingChoices & { files: readonly File[] }): Promise<FootprintReading> {
  const { readFootprints } = await import("../../../src/formats/footprints/footprint-reader.js");
  const sources = await Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const [reports, warnings]: Message[][] = [[], []];
  try {
    const contents = await readFootprints(sources, {
      unit,
      spots,
      onRead: ({ message }) => reports.push(message),
      onWarningCode: (warning) => warnings.push(warning),
    });
    return { contents, reports, warnings };
  } catch (error) {
    if (error instanceof InputError) return { errorReason: error.reason, reports, warnings };
    throw error;
  }
}

const getStem = ({ name }: File) => name.replace(/\.[^.]*$/, "");

/** Returns, for each of `files`, whether it holds footprints, even if they cannot be used without a unit or a peak. */
export async function detectFootprintFiles(files: readonly File[]): Promise<boolean[]> {
  const notFootprintsCode = footprintMessages.noContours({ name: "" }).code;
  const isShapefile = (file: File) =>
    files.some((other) => getStem(other) === getStem(file) && /\.shp$/i.test(other.name));
  const detect = async (file: File) => {
    // A saved plan has polygons with levels among their attributes.
    if (/json$/i.test(file.name) && /"spotbeam"\s*:/.test(await file.text())) return false;
    const group = isShapefile(file) ? files.filter((other) => getStem(other) === getStem(file)) : [file];
    const { errorReason } = await readFootprintFiles({ files: group });
    return (
      !errorReason || (errorReason.code.startsWith("footprints.") && errorReason.code !== notFootprintsCode)
    );
  };
  return Promise.all(files.map(detect));
}

export function computeLease(scenario: Scenario, runOptions: RunOptions) {
  return sizeResolvedLease(scenario, runOptions);
}

export function writeLeaseFile(
  {
    lease,
    name,
    isSiteTable,
    language = "en",
  }: {
    lease: Lease;
    name: string;
    isSiteTable?: boolean;
    language?: string;
  },
  runOptions: RunOptions,
) {
  return (isSiteTable ? LEASED_SITE_FORMATS : LEASE_FORMATS).write(
    lease,
    name,
    createReportFormatContext(language),
    runOptions,
  );
}
