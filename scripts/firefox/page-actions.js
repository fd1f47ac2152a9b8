// Puppeteer actions and queries for the planner page.
import assert from "node:assert/strict";
import { waitUntilIdle } from "../../test/support/browser.js";
import { TIMEOUT_MS } from "./browser.js";

/** Opens `url` in a new tab, calls `callback(page)`, and fails if the page had an uncaught error. */
export async function withPage(browser, url, callback) {
  const page = await browser.newPage();
  const pageErrors = [];
  page.setDefaultTimeout(TIMEOUT_MS);
  page.on("pageerror", (error) => pageErrors.push(error.message));
  try {
    await page.goto(url);
    await waitUntilIdle(page);
    await callback(page);
    assert.deepEqual(pageErrors, []);
  } finally {
    await page.close();
  }
}

export async function clickButton(page, name) {
  await page
    .locator(`::-p-xpath(//*[self::button or self::a or self::label][normalize-space()="${name}"])`)
    .click();
  await waitUntilIdle(page);
}

export async function selectServiceArea(page, name) {
  const select = 'select[aria-label="Service area"]';
  const value = await page.$eval(
    select,
    ({ options }, optionText) => [...options].find(({ text }) => text === optionText)?.value,
    name,
  );
  assert.ok(value, `the list of service areas has no ${name}`);
  await page.select(select, value);
  await waitUntilIdle(page);
}

export async function fillTextbox(page, label, text) {
  const textbox = await page.waitForSelector(
    `::-p-xpath(//input[@id=//label[normalize-space()="${label}"]/@for])`,
  );
  await textbox.evaluate((input) => input.select());
  await textbox.type(text);
  await textbox.press("Enter");
  await waitUntilIdle(page);
}

export function getTextContents(page, selector) {
  return page.$$eval(selector, (elements) => elements.map(({ textContent }) => textContent));
}

/** Returns the number of beams with rendered cells, for each map on `page`. */
export async function countRenderedBeams(page) {
  assert.ok(
    !(await page.$(".no-map")),
    "Firefox has no WebGL 2. On Linux with no screen, run this under xvfb-run.",
  );
  return page.$$eval(".map", (containers) =>
    containers.map(
      ({ map }) =>
        new Set(map.queryRenderedFeatures({ layers: ["cells/0"] }).map(({ properties }) => properties.beam))
          .size,
    ),
  );
}
