import { type Command, type CommanderError, Help, type Option } from "commander";
import { cliMessages } from "../i18n/catalogs/cli.js";
import "../i18n/catalogs/help.js";
import type { helpMessages } from "../i18n/catalogs/help.js";
import { joinSentences } from "../i18n/format-message.js";
import type { Message, Text } from "../i18n/message.js";
import { cliFormatContext, localizeMessage } from "./format-context.js";

/** Returns the help text `key` in the language of `--language`. */
export function getHelp<Key extends keyof typeof helpMessages>(
  key: Key,
  ...[values]: Parameters<(typeof helpMessages)[Key]>
): string {
  return localizeMessage({ code: `help.${key}`, values });
}

/** Translates the text that Commander itself adds to the help of `program`, which its commands inherit. */
export function localizeBuiltInHelp(program: Command): void {
  const labels: Partial<Record<string, string>> = {
    "Usage:": getHelp("usageTitle"),
    "Arguments:": getHelp("argumentsTitle"),
    "Options:": getHelp("optionsTitle"),
    "Commands:": getHelp("commandsTitle"),
    "choices:": getHelp("choices"),
    "default:": getHelp("default"),
  };
  const localizeLabel = (label: string) => labels[label] ?? label;
  program
    .helpOption("-h, --help", getHelp("help"))
    .helpCommand("help [command]", getHelp("help"))
    .configureHelp({
      styleTitle: localizeLabel,
      optionDescription: (option: Option) =>
        new Help().optionDescription(option).replace(/\b(choices|default):/g, localizeLabel),
    });
}

export function withExamples(command: Command, examples: readonly string[]): Command {
  return command.addHelpText(
    "after",
    `\n${localizeMessage(cliMessages.examples())}\n${examples.map((line) => `  ${line}`).join("\n")}`,
  );
}

/** Message factories by Commander error code. */
const USAGE_ERROR_MESSAGES: Partial<Record<string, (quoted: { first: string; second: string }) => Message>> =
  {
    "commander.unknownOption": cliMessages.unknownOption,
    "commander.unknownCommand": cliMessages.unknownCommand,
    "commander.optionMissingArgument": cliMessages.optionMissingArgument,
    "commander.invalidArgument": cliMessages.invalidArgument,
    "commander.conflictingOption": cliMessages.conflictingOption,
    "commander.excessArguments": cliMessages.excessArguments,
  };

/**
 * Converts a Commander error to a translatable message. Commander's messages are English only, so values are parsed
 * from their quotes.
 */
export function toUsageMessage({ code, message }: CommanderError): Text {
  const createMessage = USAGE_ERROR_MESSAGES[code];
  if (!createMessage || cliFormatContext.language === "en") return message.replace(/^error: /, "");
  const [first = "", second = ""] = [...message.matchAll(/'([^']*)'/g)].map(([, quoted]) => quoted);
  const suggestions = /Did you mean (?:one of )?(.*)\?/.exec(message)?.[1];
  const allowed = /Allowed choices are (.*)\./.exec(message)?.[1];
  return joinSentences(
    createMessage({ first, second }),
    suggestions && cliMessages.didYouMean({ choices: suggestions }),
    allowed && cliMessages.allowedChoices({ choices: allowed }),
  );
}
