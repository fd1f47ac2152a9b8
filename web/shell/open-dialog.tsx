import { useEffect, useState } from "preact/hooks";
import { InputError } from "../engine/api/model.js";
import { joinSentences } from "../engine/api/text.js";
import { useJob } from "../engine/job.js";
import { createWorkerProxy } from "../engine/worker-queue.js";
import { createTranslator } from "../i18n/format-context.js";
import { openResult } from "../state/url-sync.js";
import { type OpenRequest, openRequest, showError, viewFileOpener } from "../state/view-status.js";
import type * as Tasks from "../studies/tasks.js";
import { Dialog } from "../ui/containers.js";
import { ErrorMessage } from "../ui/status.js";

const studyTasks = createWorkerProxy<typeof Tasks>("studies", "plan");

/** Opens `file` in its view if it is a saved design, fleet or lease. Returns false for any other file. */
async function tryOpenResult([file, ...otherFiles]: readonly File[]): Promise<boolean> {
  // Parse errors are ignored here, because the general file reader reports them.
  const saved =
    otherFiles.length === 0 &&
    /json$/i.test(file.name) &&
    (await studyTasks.readResultFile(file).catch(() => undefined));
  if (!saved) return false;
  openResult(saved.scenario, saved.parameters);
  if (saved.warnings.length > 0) showError(new InputError(joinSentences(...saved.warnings)));
  return true;
}

/** Opens the files of `request` that need no form. Returns the request for the rest: `request` itself if that is all. */
async function routeFiles(request: OpenRequest): Promise<OpenRequest | undefined> {
  if (await tryOpenResult(request.files)) return undefined;
  const openInView = viewFileOpener.peek();
  const remaining = openInView ? await openInView(request.files) : request;
  return remaining?.files.length === request.files.length && !remaining.targetKey ? request : remaining;
}

const t = createTranslator("files.openDialog", {
  drop: ["Drop to open", "Suelte para abrir", "Solte para abrir"],
  kinds: [
    "A scenario or plan, a region, a table of sites, or an antenna pattern",
    "Un escenario o plan, una región, una tabla de sitios o un diagrama de antena",
    "Um cenário ou plano, uma região, uma tabela de locais ou um diagrama de antena",
  ],
});

/** Accepts files dropped anywhere on the page. */
export function DropTarget() {
  const [isDragOver, setDragOver] = useState(false);
  useEffect(() => {
    const listenerController = new AbortController();
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDragOver(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
      if (event.type === "drop") openRequest.value = { files: [...event.dataTransfer.files] };
    };
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, onDrag, listenerController);
    return () => listenerController.abort();
  }, []);
  return (
    <div class="drop-target" hidden={!isDragOver}>
      <strong>{t("drop")}</strong>
      {t("kinds")}
    </div>
  );
}

function closeDialog(): void {
  openRequest.value = undefined;
}

function OpenDialogContent({ request }: { request: OpenRequest }) {
  const { result, error } = useJob(async () => {
    const remaining = request.targetKey ? request : await routeFiles(request);
    if (remaining === request) return import("../files/file-form.js");
    openRequest.value = remaining;
    return undefined;
  }, []);
  const formModule = result.value;
  return (
    <Dialog title={request.files.map(({ name }) => name).join(", ")} onClose={closeDialog}>
      {!formModule && !error.value && <progress />}
      {formModule && <formModule.FileForm {...request} onDone={closeDialog} />}
      {error.value && <ErrorMessage error={error.value} />}
    </Dialog>
  );
}

export function OpenDialog() {
  return openRequest.value ? <OpenDialogContent key={openRequest.value} request={openRequest.value} /> : null;
}
