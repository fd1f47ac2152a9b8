import type { Text } from "../engine/api/text.js";
import type { JobState } from "../engine/job.js";
import { createTranslator, formatError, localizeMessage } from "../i18n/format-context.js";
import { Button } from "./button.js";

const t = createTranslator("ui.status", {
  working: ["Working…", "Calculando…", "Calculando…"],
  stop: ["Stop", "Detener", "Parar"],
});

/** Renders the progress of `job`, which appears after a delay, or its error. */
export function JobStatus({ job, canStop = true }: { job: JobState; canStop?: boolean }) {
  const [error, progress] = [job.error.value, job.progress.value];
  if (!job.running.value) return error ? <ErrorMessage error={error} /> : null;
  const stage = progress ? localizeMessage(progress.stageCode ?? progress.stage) : t("working");
  return (
    <div class="progress">
      <span>{stage}</span>
      {progress ? (
        <progress key="known" aria-label={stage} value={progress.fraction} />
      ) : (
        <progress aria-label={stage} />
      )}
      {canStop && <Button label={t("stop")} onClick={job.stop} />}
    </div>
  );
}

/** Renders only the progress of `job`. Used for a view's `shownWork`, whose error the shell displays. */
export function JobProgress({ job, canStop = false }: { job: JobState; canStop?: boolean }) {
  return job.running.value ? <JobStatus job={job} canStop={canStop} /> : null;
}

export function ErrorMessage({ error }: { error: Error }) {
  return (
    <p class="error-text" role="alert">
      {formatError(error)}
    </p>
  );
}

export function Warnings({ warnings }: { warnings: readonly Text[] }) {
  if (warnings.length === 0) return null;
  return (
    <ul class="warnings">
      {[...new Set(warnings.map(localizeMessage))].map((warning) => (
        <li key={warning}>{warning}</li>
      ))}
    </ul>
  );
}
