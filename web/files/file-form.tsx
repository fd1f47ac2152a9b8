import { useEffect, useRef, useState } from "preact/hooks";
import { InputError } from "../engine/api/model.js";
import type { FileContents, ReadOptions } from "../engine/api/report.js";
import { useJob } from "../engine/job.js";
import { createWorkerProxy } from "../engine/worker-queue.js";
import { createTranslator, localizeMessage } from "../i18n/format-context.js";
import { localizeSettingLabel } from "../i18n/setting-help.js";
import { scenario, setScenarioKey } from "../state/scenario.js";
import { type OpenRequest, showNotification } from "../state/view-status.js";
import { Button } from "../ui/button.js";
import { Section } from "../ui/containers.js";
import { NumberField } from "../ui/number-field.js";
import { ErrorMessage, JobStatus, Warnings } from "../ui/status.js";
import { getActionLabel, IMPORT_ACTIONS, type ImportAction, inferTableUse } from "./import-actions.js";
import { ImportTotals } from "./import-totals.js";
import { CrsField, FeatureFilter, GridFields, SkipBadRows, WhereField } from "./read-options.js";
import { TablePreview } from "./table-preview.js";
import type * as Tasks from "./tasks.js";

const t = createTranslator("files.fileForm", {
  opened: ["Opened {name}", "Se abrió {name}", "{name} foi aberto"],
});

const fileTasks = createWorkerProxy<typeof Tasks>("files", "plan");
const MAX_PREVIEW_COUNT = 3;

/** Reads `files`, previews the result, prompts for ambiguous read options and applies the contents to the scenario. */
export function FileForm({ files, targetKey, onDone }: OpenRequest & { onDone: () => void }) {
  const requestedActions = IMPORT_ACTIONS.filter(({ keys }) => keys.includes(targetKey ?? ""));
  const [options, setOptions] = useState<ReadOptions>({ use: requestedActions[0]?.tableUse });
  const [applyError, setApplyError] = useState<Error>();
  /** The action selected while the file is parsed again for it, and the warnings already displayed at that time. */
  const pendingAction = useRef<{ use: ImportAction; displayedWarnings: readonly string[] }>(undefined);
  const [commonRateMbps, setCommonRateMbps] = useState(scenario.value.demand.committedMbps);
  const hasCommonRate = options.use === "demand" && commonRateMbps !== undefined;
  const job = useJob(
    (runOptions) =>
      fileTasks.readFiles(
        { files, options: { ...options, hasCommonRate }, scenario: scenario.value },
        runOptions,
      ),
    [options, hasCommonRate],
  );
  const result = job.error.value ? undefined : job.result.value;
  const { contents, errorReason, readings = [], attributes } = result ?? {};
  const tables = readings.flatMap(({ table }) => table ?? []);
  const hasLocationColumns = tables.some(
    ({ meanings }) => meanings.includes("name") || meanings.includes("lat"),
  );
  // A table that is invalid for one action can be valid for another.
  const applicableActions = IMPORT_ACTIONS.filter(
    (action) =>
      (hasLocationColumns &&
        (options.use || !contents) &&
        action.tableUse &&
        action.tableUse !== "pattern") ||
      (contents && action.isApplicable(contents)),
  );
  const actions = requestedActions.some((action) => applicableActions.includes(action))
    ? requestedActions
    : applicableActions;

  const applyAction = (action: ImportAction, fileContents: FileContents) => {
    try {
      action.apply(fileContents);
      if (hasCommonRate && commonRateMbps !== scenario.value.demand.committedMbps)
        setScenarioKey("demand.committedMbps", commonRateMbps);
      showNotification(t("opened", { name: files[0].name }));
      onDone();
    } catch (cause) {
      setApplyError(cause as Error);
    }
  };
  const selectAction = (action: ImportAction) => {
    const isParsedForAction =
      !contents?.attributes ||
      action.tableUse === options.use ||
      (action.tableUse === "region" && !options.use);
    if (contents && isParsedForAction) return applyAction(action, contents);
    pendingAction.current = { use: action, displayedWarnings: contents?.warnings ?? [] };
    setOptions({ ...options, use: action.tableUse });
  };
  useEffect(() => {
    const pending = pendingAction.current;
    pendingAction.current = undefined;
    if (!contents) return;
    if (pending) {
      if (contents.warnings.every((warning) => pending.displayedWarnings.includes(warning)))
        applyAction(pending.use, contents);
      return;
    }
    const canSkipPreview =
      actions.length === 1 &&
      contents.warnings.length === 0 &&
      tables.length === 0 &&
      !contents.sites &&
      !options.grid &&
      !options.where;
    if (canSkipPreview && (!targetKey || actions === requestedActions)) applyAction(actions[0], contents);
  }, [result]);

  const error = errorReason && new InputError(errorReason);
  const diagnosticText = [error?.message, ...(contents?.warnings ?? [])].join(" ");
  const likelyUse =
    options.use ?? inferTableUse(tables.flatMap(({ taken }) => taken.map(({ meaning }) => meaning)));
  const primaryAction = actions.find(({ tableUse }) => likelyUse && tableUse === likelyUse) ?? actions[0];
  const optionProps = { options, onChange: setOptions };
  return (
    <Section>
      <JobStatus job={job} canStop={false} />
      {tables.slice(0, MAX_PREVIEW_COUNT).map((table) => (
        <TablePreview key={table.name} table={table} {...optionProps} />
      ))}
      {readings.slice(0, MAX_PREVIEW_COUNT).map(({ text, message }) => (
        <p key={text} class="note">
          {localizeMessage(message)}
        </p>
      ))}
      {error && <ErrorMessage error={error} />}
      {(options.crs !== undefined || diagnosticText.includes("--crs")) && <CrsField {...optionProps} />}
      {(options.skipBadRows !== undefined || diagnosticText.includes("--skip-bad-rows")) && (
        <SkipBadRows {...optionProps} />
      )}
      {/\.grd$/i.test(files[0].name) && <GridFields {...optionProps} />}
      {attributes && <FeatureFilter attributes={attributes} {...optionProps} />}
      {contents && <ImportTotals contents={contents} commonRateMbps={hasCommonRate ? commonRateMbps : 0} />}
      {contents && <Warnings warnings={contents.warningCodes} />}
      {(hasCommonRate || diagnosticText.includes("--committed")) && (
        <NumberField
          label={localizeSettingLabel("demand.committedMbps")}
          unit="Mb/s"
          value={commonRateMbps}
          low={0}
          high={1e6}
          onChange={(rateMbps) => void setCommonRateMbps(rateMbps)}
          onClear={() => setCommonRateMbps(undefined)}
        />
      )}
      {!attributes && (options.where || diagnosticText.includes("--where")) && (
        <WhereField {...optionProps} />
      )}
      {applyError && <ErrorMessage error={applyError} />}
      <div class="row">
        {actions.map((action) => (
          <Button
            key={action.name}
            kind={action === primaryAction ? "primary" : "plain"}
            label={getActionLabel(action.name)}
            disabled={job.running.value || (!contents && action.tableUse === options.use)}
            onClick={() => selectAction(action)}
          />
        ))}
      </div>
    </Section>
  );
}
