import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";
import { expect, onTestFinished, test } from "vitest";
import { sumBy } from "../../src/base/numbers.js";
import { plan } from "../../src/plan/plan.js";
import {
  clickMap,
  findSeriousViolations,
  getMapFeatures,
  getViewNames,
  showView,
  waitUntilIdle,
} from "../support/browser.js";
import {
  clickButton,
  createShareHash,
  exportFile,
  fillTextbox,
  formatFixed,
  getBeamCount,
  getButton,
  getTableRows,
  getTextbox,
  MEXICO,
  selectRadio,
  setUpSharedPlanner,
} from "./page-actions.js";

const CUBA = { regions: ["CU"] };

const planner = setUpSharedPlanner();
let page;

test.each([
  ["light", { width: 1100, height: 680 }],
  ["dark", { width: 360, height: 740 }],
])(
  "no view has serious axe-core violations or horizontal overflow: %s, %j",
  async (colorScheme, viewport) => {
    page = await planner.open(createShareHash(CUBA), { colorScheme, viewport });
    await clickMap(page, [-79, 22]);
    await selectRadio(page, "C/I");
    await clickButton(page, "Beams");
    await page.evaluate(() => {
      for (const details of document.querySelectorAll("details")) details.open = true;
    });
    // Records where the dialog's buttons are in the first frame in which it is open.
    await page.evaluate(() => {
      window.getButtonTops = () =>
        [...document.querySelectorAll("dialog[open] button")].map(
          (button) => button.getBoundingClientRect().top,
        );
      const recordFirstFrame = () => {
        window.firstButtonTops = window.getButtonTops();
        if (window.firstButtonTops.length === 0) requestAnimationFrame(recordFirstFrame);
      };
      recordFirstFrame();
    });
    await clickButton(page, "Export");
    await page.getByRole("button", { name: "GeoTIFF" }).waitFor();
    const [firstTops, tops] = await page.evaluate(() => [window.firstButtonTops, window.getButtonTops()]);
    expect(firstTops).toEqual(tops);
    expect(await findSeriousViolations(page)).toEqual([]);
    await page.keyboard.press("Escape");
    for (const view of await getViewNames(page)) {
      await showView(page, view);
      expect(await findSeriousViolations(page), view).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBe(viewport.width);
      const mapHeights = await page
        .locator(".map")
        .evaluateAll((maps) => maps.map(({ clientHeight }) => clientHeight));
      // On a phone the maps of a comparison are stacked, so their heights add up.
      const isStacked = viewport.width < 800;
      if (mapHeights.length > 0)
        expect(isStacked ? sumBy(mapHeights, Number) : Math.min(...mapHeights), view).toBeGreaterThanOrEqual(
          viewport.height / 2,
        );
      if (["plan", "compare"].includes(view))
        expect(await page.getByRole("combobox", { name: "Service area" }).isVisible(), view).toBe(true);
    }
  },
);

test("invalid value shows a localized error at its control and keeps the last valid plan", async () => {
  page = await planner.open(createShareHash(MEXICO), { locale: "pt-BR" });
  const beams = await getBeamCount(page);
  const getFieldError = (name) =>
    page
      .locator(".field", { has: getTextbox(page, name) })
      .getByRole("alert")
      .innerText();
  await fillTextbox(page, "Largura do feixe", "40");
  expect(await getFieldError("Largura do feixe")).toBe("Digite um número de 0,02 a 20.");

  await fillTextbox(page, "Posição orbital", "60,5 L");
  expect(await getFieldError("Posição orbital")).toMatch(
    /^México fica abaixo do horizonte a partir de 60,5°L\. As posições de \d+°O a \d+°O veem tudo acima de 10°\.$/,
  );
  expect(await getBeamCount(page)).toBe(beams);
  expect(await getMapFeatures(page, "cells")).toHaveLength(beams);

  await page.getByLabel("Idioma").selectOption("es");
  expect(await getFieldError("Ancho de haz")).toBe("Escriba un número de 0,02 a 20.");
  await clickButton(page, "Deshacer el cambio");
  expect(await page.locator(".error-banner").count()).toBe(0);
  expect(await page.locator(".warnings").count()).toBe(0);
  expect(await page.locator(".panel").innerText()).toMatch(/Supuestos: antena ideal, 20\sGHz/);
});

test("slider, table sorting and beam selection work with the keyboard only", async () => {
  page = await planner.open(createShareHash(MEXICO));
  await page.getByRole("slider", { name: "Beamwidth" }).focus();
  for (let step = 0; step < 8; step++) await page.keyboard.press("ArrowRight");
  await waitUntilIdle(page);
  const { beams } = await plan({ ...MEXICO, antenna: { beamwidthDeg: 0.4 } });
  expect(await getBeamCount(page)).toBe(beams.length);

  const [topBeam, next] = beams.toSorted((a, b) => b.population - a.population);
  for (const name of ["Beams", "People", /^People/, String(topBeam.beam)])
    await getButton(page, name).press("Enter");
  await waitUntilIdle(page);
  expect((await getTableRows(page.locator(".drawer")))[0]).toContain(formatFixed(topBeam.population));
  expect(await page.locator(".inspector h2").first().innerText()).toBe(`Beam ${topBeam.beam}`);

  const pressKeys = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    await waitUntilIdle(page);
  };
  await pressKeys("ArrowUp", "ArrowDown", "ArrowDown", "ArrowUp", "Enter");
  expect(await page.locator(".inspector h2").first().innerText()).toBe(`Beam ${next.beam}`);
  await pressKeys("Tab");
  expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Next rows");
});

test("every layer renders in the globe projection", async () => {
  page = await planner.open(
    `${createShareHash({ ...CUBA, reuse: 3, interference: { targetDb: 17 } })}&projection=globe&fill=rate`,
  );
  await clickButton(page, "Layers");
  for (const layer of await page.locator(".menu").getByRole("checkbox").all()) await layer.check();
  await waitUntilIdle(page);
  const beams = await getBeamCount(page);
  for (const source of ["footprints-3", "footprints-4.3", "numbers"])
    expect(await getMapFeatures(page, source)).toHaveLength(beams);
  expect((await getMapFeatures(page, "below-target")).length).toBeGreaterThan(0);
  expect((await getMapFeatures(page, "elevation"))[0].properties.label).toBe("horizon");
  expect((await getMapFeatures(page, "towns"))[0].properties.label).toBe("Havana");
  expect(await page.locator(".legend").innerText()).toMatch(
    /Clear-sky rate \(Mb\/s\).*Below the target: \d/s,
  );
});

test("site works under a subpath, and a truncated share link shows an error", async () => {
  const serveSiteFile = sirv("dist/site");
  const server = createServer((request, response) => {
    request.url = request.url.startsWith("/tools/beams/")
      ? request.url.slice("/tools/beams".length)
      : "/nothing";
    serveSiteFile(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  page = await planner.open(`http://127.0.0.1:${server.address().port}/tools/beams/${createShareHash(CUBA)}`);
  const { beams } = await plan(CUBA);
  expect(await getMapFeatures(page, "cells")).toHaveLength(beams.length);

  await page.goto(page.url().slice(0, -40));
  await page.getByText("This link is corrupt or truncated.").waitFor();
  expect(await getBeamCount(page)).toBe(beams.length);
});

test("without WebGL the page shows a notice, and tables and downloads work", async () => {
  page = await planner.open(createShareHash(MEXICO), { hasWebGl: false });
  const { beams } = await plan(MEXICO);
  expect(await page.locator(".no-map").innerText()).toContain("no WebGL 2");
  expect((await getTableRows(page.locator(".drawer")))[0].slice(0, 2)).toEqual([
    "Mexico",
    String(beams.length),
  ]);
  expect(JSON.parse(await exportFile(page, "GeoJSON")).features).toHaveLength(beams.length);
  await clickButton(page, "Compare");
  expect(await page.locator(".verdict").innerText()).toContain("is best");
});
