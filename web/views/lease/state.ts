import { batch, computed, signal } from "@preact/signals";
import {
  extractOffer,
  hasService,
  type Lease,
  withFootprints,
  withOffer,
  withoutOffer,
} from "../../engine/api/model.js";
import { createJob } from "../../engine/job.js";
import { createWorkerProxy } from "../../engine/worker-queue.js";
import { fieldTasks } from "../../map/context.js";
import { replaceScenario, scenario } from "../../state/scenario.js";
import { type OpenRequest, showError } from "../../state/view-status.js";
import type * as Tasks from "./tasks.js";

export const tasks = createWorkerProxy<typeof Tasks>("views/lease", "field");

/** The first input that the lease still lacks. None of them is ever guessed. */
export const missingInput = computed(() => {
  const { operator, satellite, demand } = scenario.value;
  if (!operator.beams) return "footprints";
  if (satellite.longitudeDeg === "auto") return "slot";
  if (operator.beams.some((beam) => (beam.bandwidthMhz ?? operator.bandwidthMhz) === undefined))
    return "band";
  return hasService(demand) ? undefined : "sites";
});

type Drawing = Pick<Lease, "slotDeg" | "contours">;

/** Its result is the lease, or only the contours while there are no sites. */
export const leaseJob = createJob<{ lease?: Lease; drawing?: Drawing }>();

export function updateLease(): void {
  const [input, missing] = [scenario.value, missingInput.value];
  leaseJob.start(async (runOptions) => {
    if (missing === "sites") return { drawing: await fieldTasks.traceFootprints(input, runOptions) };
    return missing ? {} : { lease: await tasks.computeLease(input, runOptions) };
  });
}

interface OpenedFiles extends Tasks.FootprintReading {
  readonly files: readonly File[];
  readonly choices: Tasks.ReadingChoices;
  /** The JSON of `operator.beams` once these files were read. */
  readonly beamsJson?: string;
}

const lastOpenedFiles = signal<OpenedFiles>();
const beamsJson = computed(() => JSON.stringify(scenario.value.operator.beams));

/** The operator's files and how they were read. Undefined once an undo or another scenario replaces the footprints. */
export const openedFiles = computed(() =>
  lastOpenedFiles.value?.beamsJson === beamsJson.value ? lastOpenedFiles.value : undefined,
);

/** Reads `files` together, and makes them the offer's footprints unless they are refused. */
export async function readOperatorFiles(
  files: readonly File[],
  choices: Tasks.ReadingChoices = {},
): Promise<void> {
  try {
    if (files.length === 0) return removeOffer();
    const reading = await tasks.readFootprintFiles({ files, ...choices });
    batch(() => {
      if (reading.contents) replaceScenario(withFootprints(scenario.peek(), reading.contents));
      lastOpenedFiles.value = { ...reading, files, choices, beamsJson: beamsJson.value };
    });
  } catch (error) {
    showError(error);
  }
}

/** Adds `files` to those already opened. A file replaces one of the same name. */
export function addOperatorFiles(files: readonly File[]): Promise<void> {
  const opened = openedFiles.peek();
  const otherFiles = opened?.files.filter(({ name }) => !files.some((file) => file.name === name)) ?? [];
  return readOperatorFiles([...otherFiles, ...files], opened?.choices);
}

/** Takes the footprints among `files`. Returns the request to open the rest, as sites if they are tables. */
export async function openDroppedFiles(files: readonly File[]): Promise<OpenRequest | undefined> {
  const isFootprintFile = await tasks.detectFootprintFiles(files);
  const otherFiles = files.filter((_, index) => !isFootprintFile[index]);
  if (otherFiles.length < files.length)
    await addOperatorFiles(files.filter((_, index) => isFootprintFile[index]));
  if (otherFiles.length === 0) return undefined;
  const isTable = otherFiles.every(({ name }) => /\.(csv|tsv|xlsx|ods)$/i.test(name));
  return { files: otherFiles, targetKey: isTable ? "demand.sites" : undefined };
}

export function removeOffer(): void {
  lastOpenedFiles.value = undefined;
  replaceScenario(withoutOffer(scenario.peek(), scenario.peek().lease.otherOffer));
}

/** Makes the current offer the other one, and the other one, if any, the current. */
export function swapOffers(): void {
  const current = scenario.peek();
  const { otherOffer } = current.lease;
  const offer = current.operator.beams && extractOffer(current);
  replaceScenario(otherOffer ? withOffer(current, otherOffer, offer) : withoutOffer(current, offer));
}
