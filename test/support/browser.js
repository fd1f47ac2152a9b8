import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { launchBrowser } from "../../scripts/browser.js";
import { CLI_PATH } from "../../scripts/setup.js";

/** Long enough for software WebGL on a loaded machine. Only a failing test reaches it. */
const TIMEOUT_MS = 90_000;

/** Starts the built `spotbeam serve` with `args`, and returns its `url` and a `stop` function. */
export async function serveSite(args = ["--port", "0"], command = CLI_PATH) {
  const server = spawn(process.execPath, [command, "serve", ...args]);
  let stderr = "";
  server.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  const closed = once(server, "close");
  const [firstOutput] = await Promise.race([once(server.stdout, "data"), closed]);
  const url = /http:\S+/.exec(firstOutput)?.[0];
  if (!url) throw new Error(`spotbeam serve did not start:\n${stderr}`);
  const stopServer = async () => {
    server.kill();
    await closed;
    return { stderr };
  };
  return { url, stop: stopServer };
}

/** Simulates a browser without WebGL: `getContext` returns null for WebGL contexts. */
function disableWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind.includes("webgl") ? null : getContext.call(this, kind, ...rest);
  };
}

/**
 * Starts a browser and the site for one test file. `open(address, options)` returns an idle page in a new profile,
 * with its uncaught errors in `faults` and its network request URLs in `requests`.
 */
export async function startPlanner(command = CLI_PATH) {
  const [browser, site] = await Promise.all([launchBrowser(), serveSite(undefined, command)]);
  async function openPage(address = "", { hasWebGl = true, ...options } = {}) {
    const page = await browser.newPage({
      viewport: { width: 1100, height: 680 },
      locale: "en-US",
      reducedMotion: "reduce",
      ...options,
    });
    Object.assign(page, { faults: [], requests: [] }).setDefaultTimeout(TIMEOUT_MS);
    page.on("pageerror", (error) => page.faults.push(error.stack ?? error.message));
    page.on("console", (message) => message.type() === "error" && page.faults.push(message.text()));
    page
      .context()
      .on("request", (request) => /^(blob|data):/.test(request.url()) || page.requests.push(request.url()));
    if (!hasWebGl) await page.addInitScript(disableWebGl);
    await page.goto(new URL(address, site.url).href);
    await waitUntilIdle(page);
    return page;
  }
  return { url: site.url, open: openPage, close: () => Promise.all([browser.close(), site.stop()]) };
}

/**
 * Waits until no job is running and every map is rendered for five consecutive frames, because one job may start
 * another.
 */
export async function waitUntilIdle(page) {
  await page.waitForFunction(async () => {
    const isDrawn = ({ map }) => (map ? map.loaded() && !map.isMoving() : document.querySelector(".no-map"));
    for (let idleFrameCount = 0; idleFrameCount < 5; ) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const isIdle = document.querySelector("main > *") && document.querySelector(".busy-line[hidden]");
      const queryAll = (selector) => [...document.querySelectorAll(selector)];
      idleFrameCount =
        isIdle && queryAll(".map").every(isDrawn) && queryAll(".chart").every((chart) => chart.firstChild)
          ? idleFrameCount + 1
          : 0;
    }
    return true;
  });
}

/** Clicks the first map at `position`, a `[longitude, latitude]` pair. */
export async function clickMap(page, position) {
  const map = page.locator(".map").first();
  const { x, y } = await map.evaluate(
    (container, lonLat) => ({ ...container.map.project(lonLat) }),
    position,
  );
  await map.locator("canvas").click({ position: { x, y } });
}

/** Returns the features of `source` in the map at `index`. */
export function getMapFeatures(page, source, index = 0) {
  return page
    .locator(".map")
    .nth(index)
    .evaluate(async ({ map }, id) => (await map.getSource(id).getData()).features, source);
}

/** Clicks `button` and returns the name and bytes of the downloaded file. */
export async function downloadFile(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return { name: file.suggestedFilename(), bytes: await buffer(await file.createReadStream()) };
}

/** Returns the serious and critical axe-core violations on `page`. */
export async function findSeriousViolations(page) {
  await page.evaluate(
    readFileSync(new URL("../../node_modules/axe-core/axe.min.js", import.meta.url), "utf8"),
  );
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
    );
}

/** Returns the directory names of the views, in navigation order. */
export function getViewNames(page) {
  return page.locator("nav [data-view]").evaluateAll((entries) => entries.map(({ dataset }) => dataset.view));
}

/** Clicks the navigation entry of the view `name`, first opening its menu if it has one. */
export async function showView(page, name) {
  const entry = page.locator(`nav [data-view="${name}"]`);
  const menu = await entry.getAttribute("popovertarget");
  if (menu) await page.locator(`nav > [popovertarget="${menu}"]`).click();
  await entry.click();
  await waitUntilIdle(page);
}
