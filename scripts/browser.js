import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const EXECUTABLE_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const APPLICATION_PATHS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe",
];

/** Returns the path of an installed Chrome or Chromium, or `undefined`. */
export function findBrowser() {
  const pathCandidates = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((directory) => EXECUTABLE_NAMES.map((command) => join(directory, command)));
  return [
    process.env.SPOTBEAM_BROWSER,
    ...pathCandidates,
    ...APPLICATION_PATHS,
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

function runCommand(command, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, args, { stdio: "inherit", env }).status === 0;
}

/**
 * Returns the path of a browser for the tests. If none is installed, installs Debian's (as root) or else
 * Playwright's.
 */
export function ensureBrowser() {
  const existingPath = findBrowser();
  if (existingPath) return existingPath;
  if (existsSync("/etc/debian_version") && process.getuid?.() === 0) {
    console.error("No Chrome or Chromium was found. Installing Debian's chromium.");
    runCommand("apt-get", "update", "-qq");
    runCommand("apt-get", "install", "-y", "-qq", "--no-install-recommends", "chromium", "fonts-dejavu-core");
  }
  if (!findBrowser()) {
    console.error("No Chrome or Chromium was found. Installing Playwright's Chromium.");
    runCommand(process.execPath, "node_modules/playwright-core/cli.js", "install", "chromium");
  }
  const installedPath = findBrowser();
  if (!installedPath)
    throw new Error("No browser could be installed. Set SPOTBEAM_BROWSER to the path of Chrome.");
  return installedPath;
}

/** Returns the options that launch the browser with background networking disabled. */
function getLaunchOptions() {
  const offlineFlags = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
  ];
  return { executablePath: ensureBrowser(), args: offlineFlags };
}

/** Vitest's global setup: launches the one browser that all test files share, and returns its teardown. */
export default async function shareBrowser() {
  const server = await chromium.launchServer({ ...getLaunchOptions(), host: "127.0.0.1" });
  process.env.SPOTBEAM_BROWSER_ENDPOINT = server.wsEndpoint();
  return () => server.close();
}

/** Connects to the shared browser if `shareBrowser` started one, and otherwise launches a browser. */
export function launchBrowser() {
  const endpoint = process.env.SPOTBEAM_BROWSER_ENDPOINT;
  return endpoint ? chromium.connect(endpoint) : chromium.launch(getLaunchOptions());
}
