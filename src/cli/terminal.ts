import type { Progress } from "../base/progress.js";
import { baseMessages } from "../i18n/catalogs/base.js";
import type { Text } from "../i18n/message.js";
import { replaceControlCharacters } from "../report/table.js";
import { localizeMessage } from "./format-context.js";

const PROGRESS_DELAY_MS = 1000;
let lastProgressMs = 0;
let isProgressLineVisible = false;

/** Writes progress to stderr after the first `PROGRESS_DELAY_MS`. Updates are less frequent if stderr is not a TTY. */
export function showProgress({ stage, stageCode, fraction }: Progress): void {
  const { isTTY } = process.stderr;
  const now = performance.now();
  if (now < PROGRESS_DELAY_MS || now - lastProgressMs < (isTTY ? 100 : PROGRESS_DELAY_MS)) return;
  lastProgressMs = now;
  const text = `${replaceControlCharacters(localizeMessage(stageCode ?? stage))}… ${Math.floor(fraction * 100)} %`;
  process.stderr.write(isTTY ? `\r\x1b[K${text}` : `${text}\n`);
  isProgressLineVisible = isTTY;
}

export function clearProgress(): void {
  if (isProgressLineVisible) process.stderr.write("\r\x1b[K");
  isProgressLineVisible = false;
}

export function printError(message: Text): void {
  clearProgress();
  process.stderr.write(
    `spotbeam: ${localizeMessage(message).split("\n").map(replaceControlCharacters).join("\n")}\n`,
  );
}

export function printWarning(text: Text): void {
  printError(baseMessages.warning({ text }));
}
