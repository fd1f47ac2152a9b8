import { signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import type { RunOptions } from "../engine/api/model.js";
import type { Table } from "../engine/api/report.js";
import { createJob, type Job } from "../engine/job.js";
import { getStaleLabel, isViewStale, showError } from "../state/view-status.js";
import { Button } from "../ui/button.js";
import { JobProgress } from "../ui/status.js";

/** Downloads `content` as `name`. If `isStale` is true, the file name gets an "out-of-date" prefix. */
export function saveFile(
  name: string,
  content: string | Uint8Array | Blob,
  isStale = isViewStale.peek(),
): void {
  const stalePrefix = isStale ? `${getStaleLabel().replaceAll(" ", "-")}-` : "";
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: stalePrefix + name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function saveTable(name: string, table: Table): Promise<void> {
  const { toCsv } = await import("../../src/formats/results/csv-writer.js");
  saveFile(name, toCsv(table));
}

const activeDownloads = signal<readonly { name: string; job: Job<void> }[]>([]);

/**
 * Generates a file with `createContent` and saves it as `name`. Each download has a separate job, so it continues
 * after its dialog closes and no other download supersedes it.
 */
export function startDownload(
  name: string,
  createContent: (runOptions: RunOptions) => Promise<string | Uint8Array | Blob>,
  isStale = isViewStale.peek(),
): void {
  const file = { name, job: createJob<void>() };
  activeDownloads.value = [...activeDownloads.value, file];
  file.job.start(async (runOptions) => {
    try {
      saveFile(name, await createContent(runOptions), isStale);
    } catch (error) {
      if (!runOptions.signal?.aborted) showError(error);
    }
    activeDownloads.value = activeDownloads.value.filter((other) => other !== file);
  });
}

interface DownloadableFile {
  readonly name: string;
  readonly createContent: Parameters<typeof startDownload>[1];
}

/** The files of the mounted `DownloadButton`s. The export dialog offers them too. */
export const shownFiles = signal<readonly { readonly current: DownloadableFile }[]>([]);

/** Renders a button that downloads a file of the active view's result. */
export function DownloadButton({ label, ...file }: DownloadableFile & { label: string }) {
  const fileRef = useRef(file);
  fileRef.current = file;
  useEffect(() => {
    shownFiles.value = [...shownFiles.value, fileRef];
    return () => {
      shownFiles.value = shownFiles.value.filter((other) => other !== fileRef);
    };
  }, []);
  return (
    <Button icon="download" label={label} onClick={() => startDownload(file.name, file.createContent)} />
  );
}

/** Renders the active downloads with their progress. */
export function Downloads() {
  return (
    <>
      {activeDownloads.value.map(({ name, job }) => (
        <div class="banner card download-progress" key={job}>
          <strong>{name}</strong>
          <JobProgress job={job} canStop />
        </div>
      ))}
    </>
  );
}
