// Runs the README's three workflows in Firefox and compares the page's output with the CLI's. Requires Firefox, a
// build and, on Linux, an X server such as xvfb-run. The page is loaded from a local `spotbeam serve` or from a file.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { serveSite } from "../test/support/browser.js";
import { launchFirefox, TIMEOUT_MS } from "./firefox/browser.js";
import {
  clickButton,
  countRenderedBeams,
  fillTextbox,
  getTextContents,
  selectServiceArea,
  withPage,
} from "./firefox/page-actions.js";
import { CLI_PATH } from "./setup.js";

const tempDirectory = mkdtempSync(join(tmpdir(), "spotbeam-firefox-"));
const downloadDirectory = join(tempDirectory, "downloads");
mkdirSync(downloadDirectory);

/** Runs the CLI with `formatCommandLine` and --json, and returns the parsed output. */
function runCliJson(commandLine) {
  const args = [CLI_PATH, ...commandLine.split(" "), "--json"];
  return JSON.parse(
    execFileSync(process.execPath, args, { cwd: tempDirectory, encoding: "utf8", stdio: "pipe" }),
  );
}

const parseDigits = (text) => Number(text.replace(/\D/g, ""));

/**
 * Waits for the single download to complete and returns its text. An incomplete download is an empty file plus a
 * `.part` file.
 */
async function waitForDownloadedText() {
  for (const deadline = Date.now() + TIMEOUT_MS; Date.now() < deadline; await sleep(100)) {
    const [path, ...others] = readdirSync(downloadDirectory).map((name) => join(downloadDirectory, name));
    if (!path || path.endsWith(".part") || others.length > 0) continue;
    if (statSync(path, { throwIfNoEntry: false })?.size) return readFileSync(path, "utf8");
  }
  throw new Error("Firefox saved no file.");
}

/** Asserts that `page` shows a map and a capacity for each of `schemes`, and the same `verdict`. */
async function assertComparison(page, { schemes, verdict }) {
  assert.deepEqual(
    await countRenderedBeams(page),
    schemes.map(({ beams }) => beams),
  );
  assert.deepEqual(
    (await getTextContents(page, ".scheme-card dl > :last-child dd")).map(parseDigits),
    schemes.map(({ capacity }) => Math.round(capacity.totalGbps)),
  );
  assert.match((await getTextContents(page, ".verdict"))[0], new RegExp(`\\(${verdict.best}\\) is best`));
}

const workflows = {
  "see the beams over Mexico and South America": (browser, url) =>
    withPage(browser, url, async (page) => {
      for (const [name, region] of [
        ["Mexico", "mexico"],
        ["South America", "south-america"],
      ]) {
        const { beams } = runCliJson(`plan --region ${region}`);
        await selectServiceArea(page, name);
        assert.equal(parseDigits((await getTextContents(page, ".headline"))[0]), beams);
        assert.deepEqual(await countRenderedBeams(page), [beams]);
      }
    }),

  "export a plan": (browser, url) =>
    withPage(browser, url, async (page) => {
      runCliJson("plan --region mexico --slot 100W --out mexico.geojson");
      await selectServiceArea(page, "Mexico");
      await fillTextbox(page, "Orbital slot", "100W");
      await clickButton(page, "Export");
      await clickButton(page, "GeoJSON");
      const expected = readFileSync(join(tempDirectory, "mexico.geojson"), "utf8");
      assert.ok((await waitForDownloadedText()) === expected, "the page's GeoJSON is not the command's");
    }),

  async "compare three and four colours, in the page and from a file"(browser, url) {
    const comparison = runCliJson("compare --region south-america --reuse 3,4 --out compare.html");
    await withPage(browser, url, async (page) => {
      await selectServiceArea(page, "South America");
      await clickButton(page, "Compare");
      await assertComparison(page, comparison);
    });
    await withPage(browser, pathToFileURL(join(tempDirectory, "compare.html")).href, (page) =>
      assertComparison(page, comparison),
    );
  },
};

let [passCount, browser, site] = [0];
try {
  browser = await launchFirefox(downloadDirectory);
  site = await serveSite();
  console.log(await browser.version());
  for (const [title, workflow] of Object.entries(workflows)) {
    try {
      await workflow(browser, site.url);
      passCount++;
    } catch (error) {
      console.log(`FAILED ${title}: ${error.stack}`);
    }
  }
} catch (error) {
  console.log(`FAILED to start: ${error.message}`);
} finally {
  await Promise.all([browser?.close(), site?.stop()]);
  rmSync(tempDirectory, { recursive: true, force: true });
}
const failureCount = Object.keys(workflows).length - passCount;
console.log(`${passCount} passed, ${failureCount} failed`);
process.exitCode = failureCount > 0 ? 1 : 0;
