import { fstatSync, readFileSync, statSync, writeFileSync } from "node:fs";
import type { Command } from "commander";
import { InputError } from "../base/input-error.js";
import { reportProgress } from "../base/progress.js";
import { getExtension } from "../formats/source-file.js";
import type { Formats } from "../formats/study-writers.js";
import { cliMessages } from "../i18n/catalogs/cli.js";
import { outputMessages } from "../i18n/catalogs/output.js";
import type { Text } from "../i18n/message.js";
import { isSameFile, registerOutputPaths } from "../node/input-files.js";
import { checkWritable, describeWriteError, type FileContent, saveFiles } from "../node/save-files.js";
import { createNote, type Document, withoutDetails } from "../report/document.js";
import { formatDocument } from "../report/render/terminal.js";
import { encodeFigure, getFigureContext, withFigureFlags } from "./figure-output.js";
import { cliFormatContext, localizeMessage } from "./format-context.js";
import { clearProgress, printWarning, showProgress } from "./terminal.js";
import { getHelp } from "./usage.js";

type ExportKind = "plan" | "fleet" | "lease";

/** The kind of GeoJSON export of each command whose export is also a valid scenario input. */
const EXPORT_KIND_BY_COMMAND: Partial<Record<string, ExportKind>> = {
  plan: "plan",
  optimize: "plan",
  design: "plan",
  fleet: "fleet",
  lease: "lease",
};

function detectExportKind(path: string): ExportKind | undefined {
  try {
    if (!statSync(path).isFile()) return undefined;
    const { summary, lease } = JSON.parse(readFileSync(path, "utf8").trimStart()).spotbeam;
    if (lease) return "lease";
    return "satellites" in summary ? "fleet" : "plan";
  } catch {
    return undefined;
  }
}

/** Returns whether `path` is the command's scenario file and is an export of the same kind that the command writes. */
function isInPlaceRewrite(command: Command, path: string): boolean {
  const [scenarioFile] = command.args;
  const kind = EXPORT_KIND_BY_COMMAND[command.name()];
  if (!kind || scenarioFile === undefined || !isSameFile(scenarioFile, path)) return false;
  return getExtension(path).endsWith("json") && detectExportKind(path) === kind;
}

/**
 * Checks that each `--out` path is writable and registers it so that it is rejected as an input. Runs before the
 * action.
 */
function checkOutputs(command: Command): void {
  const { out = [] } = command.opts<{ out?: string[] }>();
  for (const path of out) checkWritable(path);
  registerOutputPaths(out.filter((path) => !isInPlaceRewrite(command, path)));
}

const TERMINATION_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Saves `files`. On a termination signal, temporary files are removed before the process exits. */
async function saveOutputs(files: ReadonlyMap<string, FileContent>): Promise<void> {
  if (files.size === 0) return;
  const abortController = new AbortController();
  const abort = () => abortController.abort();
  for (const signal of TERMINATION_SIGNALS) process.on(signal, abort);
  try {
    await saveFiles(files, abortController.signal);
  } finally {
    for (const signal of TERMINATION_SIGNALS) process.off(signal, abort);
  }
}

async function writeStdoutChunk(text: string): Promise<void> {
  const { stdout } = process;
  // Node's stdout stream for a file does not detect a partial write caused by a full disk.
  if (fstatSync(stdout.fd).isFile()) return writeFileSync(stdout.fd, text);
  await new Promise<void>((resolve, reject) =>
    stdout.write(text, (error) => (error ? reject(error) : resolve())),
  );
}

/** Writes `text` to stdout with backpressure. EPIPE, as when piped to `head`, is ignored. */
async function writeStdout(text: string | AsyncIterable<string>): Promise<void> {
  try {
    for await (const chunk of typeof text === "string" ? [text] : text) await writeStdoutChunk(chunk);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EPIPE") return;
    const cause = describeWriteError(error);
    throw cause ? new InputError(outputMessages.cannotPrint({ cause })) : error;
  }
}

export interface OutputOptions {
  json?: boolean;
  details?: boolean;
  out?: string[];
}

export function appendOptionValue(value: string, previous: string[] = []): string[] {
  return [...previous, value];
}

/** The commands that print no summary, and therefore have no `--details`. */
const COMMANDS_WITHOUT_SUMMARY = ["map", "regions", "report", "reproduce", "serve"];

/**
 * Adds `--json`, `--details`, `--out` restricted to `extensions`, and the figure flags if those include SVG. Output
 * paths are validated before the action runs.
 */
export function withOutputFlags(command: Command, extensions: readonly string[] = []): Command {
  command.optionsGroup(getHelp("outputTitle")).option("--json", getHelp("json"));
  if (!COMMANDS_WITHOUT_SUMMARY.includes(command.name())) command.option("--details", getHelp("details"));
  if (extensions.length === 0) return command;
  const choices = extensions.map((extension) => `.${extension}`).join(", ");
  command
    .hook("preAction", checkOutputs)
    .option("--out <file>", getHelp("out", { list: choices }), (path, previous?: string[]) => {
      if (extensions.includes(getExtension(path))) return appendOptionValue(path, previous);
      throw new InputError(cliMessages.wrongExtension({ path, command: command.name(), choices }));
    });
  return extensions.includes("svg") ? withFigureFlags(command) : command;
}

export interface CommandResult {
  /** The value that `--json` prints, or an async iterable of JSON text chunks for large output. */
  readonly json: unknown;
  /** Returns the human-readable output. */
  readonly text: () => Document | string | Promise<Document>;
  /** A function if the warnings are available only after the result has been written. */
  readonly warnings?: readonly Text[] | (() => Promise<readonly Text[]>);
  /** Returns the content for the `--out` file at `path`. */
  readonly file?: (path: string) => Promise<FileContent> | FileContent;
}

function toPlainText(text: Document | string, { details }: OutputOptions): string {
  if (typeof text === "string") return text;
  const isComplete = details || !text.some(({ isDetail }) => isDetail);
  return formatDocument(
    isComplete ? text : [...withoutDetails(text), createNote(cliMessages.seeDetails())],
    cliFormatContext,
  );
}

function serializeJson(json: unknown): string | AsyncIterable<string> {
  return Symbol.asyncIterator in Object(json)
    ? (json as AsyncIterable<string>)
    : `${JSON.stringify(json, null, 2)}\n`;
}

/** Generates every `--out` file before replacing any, then prints the result and its warnings. */
export async function outputResult(
  options: OutputOptions,
  { json, text, warnings = [], file }: CommandResult,
): Promise<void> {
  const files = new Map<string, FileContent>();
  if (file)
    for (const path of options.out ?? []) {
      reportProgress({ onProgress: showProgress }, outputMessages.writing(), 0);
      files.set(path, await file(path));
    }
  await saveOutputs(files);
  const output = options.json ? serializeJson(json) : `${toPlainText(await text(), options)}\n`;
  clearProgress();
  await writeStdout(output);
  clearProgress();
  const resolvedWarnings = typeof warnings === "function" ? await warnings() : warnings;
  for (const warning of new Set(resolvedWarnings.map(localizeMessage))) printWarning(warning);
  if (!options.json)
    for (const path of files.keys())
      process.stderr.write(`${localizeMessage(cliMessages.wrote({ path }))}\n`);
}

/** Returns the extensions that `--out` accepts: `extensions`, plus PNG if SVG is included. */
export function getOutputExtensions({ extensions }: Pick<Formats<never>, "extensions">): readonly string[] {
  return extensions.includes("svg") ? [...extensions, "png"] : extensions;
}

export async function renderResultFile<Result>(
  formats: Formats<Result>,
  result: Result,
  path: string,
): Promise<string | Uint8Array> {
  const isPng = getExtension(path) === "png";
  const content = await formats.write(result, isPng ? "figure.svg" : path, getFigureContext());
  return isPng ? encodeFigure(String(content), path) : content;
}
