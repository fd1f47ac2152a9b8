import type { Command } from "commander";
import { InputError } from "../base/input-error.js";
import { hasService } from "../demand/site-demand.js";
import { type Design, splitPlanAndFindings } from "../design/types.js";
import { PLAN_EXTENSIONS } from "../formats/extensions.js";
import { writePlan } from "../formats/registry.js";
import { getExtension } from "../formats/source-file.js";
import { SERVICE_FORMATS, SPECTRUM_FORMATS } from "../formats/study-writers.js";
import { cliMessages } from "../i18n/catalogs/cli.js";
import { serviceMessages } from "../i18n/catalogs/engine/service.js";
import { outputMessages } from "../i18n/catalogs/output.js";
import { allocationReportMessages } from "../i18n/catalogs/results/allocation-report.js";
import { isSameDestination } from "../node/input-files.js";
import type { Plan } from "../plan/types.js";
import { getReproducingScenario } from "../plan/types.js";
import { parseNumberList } from "../scenario/parse-values.js";
import type { Scenario } from "../scenario/schema.js";
import { withFigureFlags } from "./figure-output.js";
import { appendOptionValue, getOutputExtensions, type OutputOptions, withOutputFlags } from "./output.js";
import { showProgress } from "./terminal.js";
import { getHelp } from "./usage.js";

export interface PlanOutputOptions extends OutputOptions {
  contours?: number[];
}

/** Adds the output flags of a command whose result is a plan. */
export function withPlanOutputFlags(command: Command, extraExtensions: readonly string[] = []): Command {
  return withOutputFlags(command, [...PLAN_EXTENSIONS, "html", ...extraExtensions])
    .option("--contours <levels>", getHelp("contours"), (text) => parseNumberList(text, "--contours"))
    .hook("preAction", () => {
      const { contours, out = [] } = command.opts<PlanOutputOptions>();
      if (contours && out.every((path) => ["html", ...extraExtensions].includes(getExtension(path))))
        throw new InputError(outputMessages.contoursNeedFile());
    });
}

export async function renderPlanFile(
  plan: Plan | Design,
  path: string,
  options: PlanOutputOptions,
): Promise<string | Uint8Array> {
  if (getExtension(path) !== "html")
    return writePlan(plan, path, { contourLevelsDb: options.contours }, { onProgress: showProgress });
  const { buildPlanPage } = await import("./html-page.js");
  return buildPlanPage(getReproducingScenario(splitPlanAndFindings(plan).plan));
}

const SITE_EXTENSION_LIST = SERVICE_FORMATS.extensions.map((extension) => `.${extension}`).join(", ");

/** Adds `--sites-out`. Its path is appended to `--out`, so that it is validated and saved with those files. */
export function withSitesOutFlag(command: Command): Command {
  return command.option(
    "--sites-out <file>",
    getHelp("planSitesOut", { list: SITE_EXTENSION_LIST }),
    (path) => {
      if (!SERVICE_FORMATS.extensions.includes(getExtension(path)))
        throw new InputError(serviceMessages.sitesOutExtension({ path, choices: SITE_EXTENSION_LIST }));
      command.setOptionValue("out", appendOptionValue(path, command.getOptionValue("out")));
      return path;
    },
  );
}

/**
 * Throws `InputError` if `--sites-out` is set and `demand` has no sites, or its path is also the scenario file or
 * another output.
 */
export function checkSitesOut(command: Command, { demand }: Scenario): void {
  const { sitesOut: path, out = [] } = command.opts<{ sitesOut?: string; out?: string[] }>();
  if (path === undefined) return;
  if (!hasService(demand)) throw new InputError(serviceMessages.noSitesToWrite());
  if ([...out, ...command.args].filter((other) => isSameDestination(other, path)).length > 1)
    throw new InputError(serviceMessages.sitesOutTaken({ path }));
}

const SPECTRUM_EXTENSIONS = getOutputExtensions(SPECTRUM_FORMATS);
const SPECTRUM_EXTENSION_LIST = SPECTRUM_EXTENSIONS.map((extension) => `.${extension}`).join(", ");

/** Adds `--spectrum-out`. Its paths are appended to `--out`, so that they are validated and saved with those files. */
export function withSpectrumOutFlag(command: Command): Command {
  return withFigureFlags(command)
    .option(
      "--spectrum-out <file>",
      getHelp("planSpectrumOut", { list: SPECTRUM_EXTENSION_LIST }),
      (path, previous?: string[]) => {
        if (!SPECTRUM_EXTENSIONS.includes(getExtension(path)))
          throw new InputError(
            cliMessages.wrongExtension({ path, command: "--spectrum-out", choices: SPECTRUM_EXTENSION_LIST }),
          );
        command.setOptionValue("out", appendOptionValue(path, command.getOptionValue("out")));
        return appendOptionValue(path, previous);
      },
    )
    .hook("preAction", () => {
      const { spectrumOut = [], out = [] } = command.opts<{ spectrumOut?: string[]; out?: string[] }>();
      for (const path of spectrumOut) {
        if (out.filter((other) => isSameDestination(other, path)).length > 1)
          throw new InputError(allocationReportMessages.fileTaken({ path }));
      }
    });
}
