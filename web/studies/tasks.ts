import { wrap } from "comlink";
import {
  compare,
  compareAllocations,
  design,
  fleet,
  getSpecifiedOptions,
  openFleet,
  optimize,
  sweep,
} from "../engine/api/compute.js";
import {
  computeDigest,
  type DesignOptions,
  type Job,
  migrateScenario,
  type RunOptions,
  resolveScenario,
  type Scenario,
  type StudyRunOptions,
} from "../engine/api/model.js";
import { designMessages, type Message, pageMessages } from "../engine/api/text.js";
import { getCachedPlan } from "../engine/plan-cache.js";
import { decodeStudyOutput, encodeStudyOutput } from "./result-codec.js";

export { runJob } from "../engine/api/compute.js";

/** Opens the saved fleet with `satellites`, which `openFleet` validates, or plans a new fleet if it is undefined. */
function openOrPlanFleet(
  scenario: Scenario,
  { satellites }: { satellites?: unknown[] },
  runOptions: StudyRunOptions,
) {
  return satellites
    ? openFleet({ scenario, summary: { satellites } }, runOptions)
    : fleet(scenario, {}, runOptions);
}

const compareSchemes = (scenario: Scenario, schemes: readonly string[], runOptions: RunOptions) =>
  compare(scenario, schemes, runOptions);

/** The page has one scenario for every view, so a design leaves out the offers of the Lease view. */
const designOwnSatellite = (scenario: Scenario, options: DesignOptions, runOptions: StudyRunOptions) =>
  design({ ...scenario, operator: {}, lease: {} }, options, runOptions);

/** A study listed here gets a stored result from `createStudy`. */
const STUDY_FUNCTIONS = {
  compare: compareSchemes,
  compareAllocations,
  design: designOwnSatellite,
  optimize,
  sweep,
  fleet: openOrPlanFleet,
};

export type StudyName = keyof typeof STUDY_FUNCTIONS;
export type StudyOptions<Name extends StudyName> = NonNullable<Parameters<(typeof STUDY_FUNCTIONS)[Name]>[1]>;
export type StudyResult<Name extends StudyName> = Awaited<ReturnType<(typeof STUDY_FUNCTIONS)[Name]>>;

/** Retyped so that indexing by a generic `Name` correlates the options with the result. */
const STUDIES: {
  [Name in StudyName]: (
    scenario: Scenario,
    options: StudyOptions<Name>,
    runOptions: StudyRunOptions,
  ) => Promise<StudyResult<Name>>;
} = STUDY_FUNCTIONS;

interface StudyRequest<Name extends StudyName> {
  readonly name: Name;
  readonly scenario: Scenario;
  readonly options: StudyOptions<Name>;
  readonly workerCount: number;
}

let runRemoteJob: (job: Job) => Promise<unknown>;

/** Sets the `port` through which the main thread dispatches jobs to other workers. Must be called before each study. */
export function setJobPort(port: MessagePort): void {
  runRemoteJob = wrap<(job: Job) => unknown>(port);
}

export async function runStudy<Name extends StudyName>(
  { name, scenario, options, workerCount }: StudyRequest<Name>,
  runOptions: RunOptions,
) {
  const pool = { size: workerCount, run: (job: Job) => runRemoteJob(job) };
  const result = await STUDIES[name](scenario, options, { ...runOptions, pool });
  return { result, code: encodeStudyOutput({ scenario, options, result }) };
}

/** Decodes the `code` that `runStudy` returned for the study `Name`. */
export async function restoreStudy<Name extends StudyName>(
  input: { scenario: Scenario; code: string },
  runOptions: RunOptions,
) {
  const output = await decodeStudyOutput(input, runOptions);
  return output as { options: StudyOptions<Name>; result: StudyResult<Name> } | undefined;
}

/** A saved result: its scenario, and the URL parameters that restore it in its view. */
interface ResultFile {
  readonly scenario: Scenario;
  readonly parameters: Readonly<Record<string, unknown>>;
  readonly warnings: readonly Message[];
}

/** Reads the saved design, fleet or lease in `file`. Returns undefined for any other file. */
export async function readResultFile(file: File, runOptions: RunOptions): Promise<ResultFile | undefined> {
  const { checkSavedLease, readSavedDesign, readSavedFleet, readSavedLease, restoreDesign } = await import(
    "../../src/formats/saved-result-reader.js"
  );
  const source = { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  const savedFleet = readSavedFleet(source);
  if (savedFleet) {
    const scenario = resolveScenario(savedFleet.scenario);
    const satellites = savedFleet.summary.satellites.map((satellite) => ({
      within: satellite?.within,
      settings: satellite?.settings,
    }));
    const digest = computeDigest(JSON.stringify(scenario));
    return {
      scenario,
      parameters: {
        view: "fleet",
        probe: "",
        "fleet.saved": { digest, satellites },
        "fleet.ran": true,
        "fleet.result": {},
      },
      warnings: [
        ...migrateScenario(savedFleet.scenario).warnings,
        ...(savedFleet.isEdited ? [pageMessages.editedFeatures({ name: file.name })] : []),
      ],
    };
  }
  const savedLease = readSavedLease(source);
  if (savedLease) {
    const [{ readFileContents }, { sizeResolvedLease }] = await Promise.all([
      import("../../src/formats/file-contents.js"),
      import("../../src/lease/size-lease.js"),
    ]);
    const { scenario: input, warningCodes } = await readFileContents([source], {});
    const lease = await sizeResolvedLease(resolveScenario(input), runOptions);
    return {
      scenario: lease.scenario,
      parameters: { view: "lease" },
      warnings: [...warningCodes, ...checkSavedLease(savedLease, lease, file.name)],
    };
  }
  const savedDesign = readSavedDesign(source);
  if (!savedDesign) return undefined;
  const { readFileContents } = await import("../../src/formats/file-contents.js");
  const { scenario: input, warningCodes } = await readFileContents([source], {});
  const scenario = resolveScenario(input);
  const options = getSpecifiedOptions(savedDesign.design);
  const result = restoreDesign(savedDesign, await getCachedPlan(scenario, runOptions));
  const storedResult = result ? { code: encodeStudyOutput({ scenario, options, result }), applied: {} } : {};
  return {
    scenario,
    parameters: { view: "design", design: options, "design.ran": false, "design.result": storedResult },
    warnings: [...warningCodes, ...(result ? [] : [designMessages.findingsOutdated({ path: file.name })])],
  };
}
