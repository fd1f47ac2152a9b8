#!/usr/bin/env node
import { type Command, CommanderError, Option, program } from "commander";
import { version } from "../../package.json";
import { InputError } from "../base/input-error.js";
import { cliMessages } from "../i18n/catalogs/cli.js";
import { LANGUAGES } from "../i18n/message.js";
import { setActiveCommand } from "./format-context.js";
import { clearProgress, printError } from "./terminal.js";
import { getHelp, localizeBuiltInHelp, toUsageMessage, withExamples } from "./usage.js";

/** In the order shown in the help. */
const COMMAND_NAMES = [
  "plan",
  "design",
  "lease",
  "report",
  "compare",
  "probe",
  "map",
  "antenna",
  "gateways",
  "coordinate",
  "sweep",
  "optimize",
  "fleet",
  "reproduce",
  "regions",
  "serve",
];
const commandModules = import.meta.glob<Command>("./commands/*.ts", { import: "command" });

const EXIT_INVALID_INPUT = 2;

function createLanguageOption(): Option {
  return new Option("--language <code>", getHelp("language")).choices(LANGUAGES);
}

async function runCli(): Promise<void> {
  program
    .name("spotbeam")
    .description(getHelp("spotbeamCommand"))
    .version(version, "-V, --version", getHelp("version"))
    .addOption(createLanguageOption())
    .hook("preSubcommand", (_, command) => setActiveCommand(command))
    .exitOverride()
    .configureOutput({ outputError: () => {} });
  localizeBuiltInHelp(program);
  withExamples(program, [
    "spotbeam plan --region mexico",
    "spotbeam compare --region south-america --reuse 3,4",
    "spotbeam serve",
  ]);
  // Load only the requested command, to reduce startup time.
  for (const name of COMMAND_NAMES.includes(process.argv[2]) ? [process.argv[2]] : COMMAND_NAMES) {
    const command = await commandModules[`./commands/${name}.ts`]();
    command.addOption(createLanguageOption().helpGroup(getHelp("outputTitle")));
    program.addCommand(command.copyInheritedSettings(program));
  }
  await program.parseAsync();
}

// `writeStdout` reports stdout errors. Errors on stderr cannot be reported.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

runCli().catch((error: unknown) => {
  clearProgress();
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0 && error.code !== "commander.help") printError(toUsageMessage(error));
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_INVALID_INPUT;
  } else if (error instanceof InputError) {
    printError(error.reason);
    process.exitCode = EXIT_INVALID_INPUT;
  } else if (error instanceof Error && error.name === "AbortError") {
    printError(cliMessages.stopped());
    process.exitCode = 130;
  } else {
    throw error;
  }
});
