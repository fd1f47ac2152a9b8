// Launches the installed Firefox and controls it through WebDriver BiDi.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import puppeteer from "puppeteer-core";

/** Long enough for software WebGL on a loaded machine. Only a failing check reaches it. */
export const TIMEOUT_MS = 120_000;

const EXECUTABLE_NAMES = ["firefox-esr", "firefox"];
const APPLICATION_PATHS = [
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
];

function findFirefox() {
  const pathCandidates = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((directory) => EXECUTABLE_NAMES.map((command) => join(directory, command)));
  const configuredPath = process.env.SPOTBEAM_FIREFOX;
  const executablePath = (configuredPath ? [configuredPath] : [...pathCandidates, ...APPLICATION_PATHS]).find(
    existsSync,
  );
  if (!executablePath)
    throw new Error("No Firefox was found. Install firefox-esr, or set SPOTBEAM_FIREFOX to its path.");
  return executablePath;
}

/** Launches headless Firefox with a new profile and DNS disabled. Downloads are saved in `downloadDirectory`. */
export function launchFirefox(downloadDirectory) {
  return puppeteer.launch({
    browser: "firefox",
    executablePath: findFirefox(),
    timeout: TIMEOUT_MS,
    defaultViewport: { width: 1100, height: 680 },
    extraPrefsFirefox: {
      "browser.download.dir": downloadDirectory,
      "browser.download.folderList": 2,
      "intl.accept_languages": "en-US",
      "network.dns.disabled": true,
      "network.proxy.type": 0,
      "ui.prefersReducedMotion": 1,
      // Without a GPU, Firefox disables WebGL unless software rendering is forced.
      "webgl.force-enabled": true,
    },
  });
}
