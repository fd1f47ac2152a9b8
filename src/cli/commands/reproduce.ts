import { mkdirSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { Command } from "commander";
import { InputError } from "../../base/input-error.js";
import { toCsv } from "../../formats/results/csv-writer.js";
import { getExtension } from "../../formats/source-file.js";
import { cliMessages } from "../../i18n/catalogs/cli.js";
import {
  buildReproductionReport,
  createReproductionTable,
} from "../../report/documents/studies/reproduction-report.js";
import { renderValidationPage } from "../../report/documents/studies/validation-page.js";
import { computeColorStudy } from "../../validation/paper-figures.js";
import { reproducePublishedTables } from "../../validation/reproduce.js";
import { getFigureContext, withFigureFlags } from "../figure-output.js";
import { type OutputOptions, outputResult, withOutputFlags } from "../output.js";
import { showProgress } from "../terminal.js";
import { getHelp, withExamples } from "../usage.js";

/** Creates the `--figures` directory. Runs before the output paths are checked, because one may be inside it. */
function createFigureDirectory(command: Command): void {
  const directory = command.opts<{ figures?: string }>().figures;
  if (directory === undefined) return;
  try {
    mkdirSync(directory, { recursive: true });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === "EEXIST" || code === "ENOTDIR" ? cliMessages.fileInTheWay() : String(code);
    throw new InputError(cliMessages.cannotCreateDirectory({ directory, cause }));
  }
}

/** Returns the SVG of each validation figure, keyed by its path in `directory`. */
async function renderFiguresByPath(directory: string): Promise<Map<string, string>> {
  const { renderValidationFigures } = await import("../../report/charts/validation-charts.js");
  const { caption, labels } = getFigureContext();
  const figures = Object.entries(await renderValidationFigures({ caption, labels }));
  return new Map(figures.map(([name, svg]) => [join(directory, `${name}.svg`), svg]));
}

function getRelativeUrl(pagePath: string, directory: string): string {
  return relative(dirname(pagePath), directory).split(sep).map(encodeURIComponent).join("/") || ".";
}

export const command = withOutputFlags(new Command("reproduce").hook("preAction", createFigureDirectory), [
  "md",
  "csv",
])
  .description(getHelp("reproduceCommand"))
  .option("--figures <directory>", getHelp("reproduceFigures"))
  .action(async ({ figures: directory, out = [], json }: OutputOptions & { figures?: string }) => {
    const figures =
      directory === undefined ? new Map<string, string>() : await renderFiguresByPath(directory);
    const reproduction = await reproducePublishedTables({ onProgress: showProgress });
    const renderReportFile = async (path: string) =>
      getExtension(path) === "csv"
        ? toCsv(createReproductionTable(reproduction))
        : renderValidationPage(
            reproduction,
            await computeColorStudy(),
            directory && getRelativeUrl(path, directory),
          );
    await outputResult(
      { json, out: [...out, ...figures.keys()] },
      {
        json: reproduction,
        text: () => buildReproductionReport(reproduction),
        file: (path) => figures.get(path) ?? renderReportFile(path),
      },
    );
    if (reproduction.agreeing < reproduction.checked) process.exitCode = 1;
  });

withExamples(withFigureFlags(command), [
  "spotbeam reproduce",
  "spotbeam reproduce --out validation.md --figures img",
]);
