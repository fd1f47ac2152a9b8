// User actions and queries shared by the browser tests.
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { resolveScenario } from "../../src/scenario/resolve.js";
import { toShareCode } from "../../src/scenario/share-link.js";
import { downloadFile, startPlanner, waitUntilIdle } from "../support/browser.js";

export const MEXICO = { regions: ["mexico"] };
/** The options of a page that needs no map. Software WebGL nearly doubles the cost of a page. */
export const WITHOUT_WEBGL = { hasWebGl: false };

/**
 * Starts one planner for a test file. After each test, closes the pages that it opened and asserts that they had no
 * errors.
 */
export function setUpSharedPlanner() {
  let planner;
  const openPages = [];
  beforeAll(async () => {
    planner = await startPlanner();
  });
  afterEach(async () => {
    const pages = openPages.splice(0);
    for (const page of pages) await page.close();
    expect(pages.flatMap(({ faults }) => faults)).toEqual([]);
  });
  afterAll(() => planner.close());
  return {
    get url() {
      return planner.url;
    },
    async open(url, options) {
      const page = await planner.open(url, options);
      openPages.push(page);
      return page;
    },
  };
}

export const createShareHash = (scenario) => `#scenario=${toShareCode(resolveScenario(scenario))}`;
export const getButton = (page, name) => page.getByRole("button", { name, exact: true });
export const getTextbox = (page, name) => page.getByRole("textbox", { name, exact: true });
export const formatFixed = (value, decimals = 0) =>
  value
    .toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
    .replace("-", "−");

export async function clickButton(page, name) {
  await getButton(page, name).click();
  await waitUntilIdle(page);
}

export async function selectRadio(page, name) {
  await page.getByRole("radio", { name, exact: true }).check();
  await waitUntilIdle(page);
}

export async function fillTextbox(page, name, text) {
  await getTextbox(page, name).fill(text);
  await getTextbox(page, name).press("Enter");
  await waitUntilIdle(page);
}

export async function getBeamCount(page) {
  return Number((await page.locator(".headline").first().innerText()).replace(/\D/g, ""));
}

/** Returns the text of each body cell of `table`, by row. */
export function getTableRows(table) {
  return table
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map(({ cells }) => [...cells].map((cell) => cell.textContent)));
}

export async function openFile(page, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), getButton(page, "Open").click()]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
  await waitUntilIdle(page);
}

/**
 * Clicks the button `name` in the export dialog and returns the downloaded bytes. `occurrence` is "first" for the
 * plan's button and "last" for the field's.
 */
export async function exportFile(page, name, occurrence = "first") {
  await clickButton(page, "Export");
  const file = await downloadFile(page, getButton(page, name)[occurrence]());
  await getButton(page.getByRole("dialog"), "Close").first().click();
  return file.bytes;
}
