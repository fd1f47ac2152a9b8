import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formatNumber } from "../../src/base/text.js";
import { gateways } from "../../src/plan/gateways.js";
import { plan } from "../../src/plan/plan.js";
import { REALISTIC_SETTINGS } from "../../src/scenario/model-defaults.js";
import { preset } from "../../src/scenario/presets.js";
import { resolveScenario } from "../../src/scenario/resolve.js";
import { describeAntenna } from "../../src/study/describe-antenna.js";

const page = readFileSync(new URL("../../docs/terabit.md", import.meta.url), "utf8");
const design = preset("latin-america-terabit");
const formatRow = (...cells) => `| ${cells.join(" | ")} |`;

test("optimistic preset reaches 1 Tb/s, and docs/terabit.md matches its results", async () => {
  const { summary, beams } = await plan(design);
  const { capacity, ciTotal, demand } = summary;
  expect(capacity.totalGbps).toBeGreaterThanOrEqual(1000);
  expect(beams.every((beam) => beam.meetsTarget)).toBe(true);
  expect(summary.warnings).toEqual([]);
  for (const line of [
    formatRow("capacity in clear sky", `${formatNumber(capacity.totalGbps)} Gb/s`),
    formatRow("beams", `${summary.beams}, from a ${summary.diameterM.toFixed(2)} m reflector`),
    formatRow("radio power per beam", `${(capacity.powerW / summary.beams).toFixed(1)} W`),
    `| ${[ciTotal.worstDb, ciTotal.p5Db, ciTotal.medianDb].map((db) => formatNumber(db, 1)).join(", ")} dB |`,
    formatRow("gateways needed and placed", capacity.gatewaysNeeded),
    formatRow(
      "demand that the beams carry",
      `${formatNumber(demand.carriedGbps)} of ${formatNumber(demand.demandGbps)} Gb/s`,
    ),
  ])
    expect(page).toContain(line);
});

test("required gateways are placed and meet their target", async () => {
  const link = await gateways(design);
  expect(link.warningCodes).toEqual([{ code: "weather.estimated" }]);
  expect(page).toContain(formatRow("gateways needed and placed", link.gateways.length));
  const minCiDb = Math.min(...link.gateways.map((gateway) => gateway.ciTotalDb));
  expect(page).toContain(formatRow("lowest total C/I at a gateway", `${formatNumber(minCiDb, 1)} dB`));
});

test("feeds fit on four reflectors", async () => {
  expect((await describeAntenna(design)).feeds.at(-1)).toMatchObject({ reflectors: 4, fits: true });
});

// This plan is too slow for a test, so bench/terabit.js verifies it against the page.
test("realistic preset uses the realistic model, and its documented power and gateways are within 25 kW", () => {
  const scenario = resolveScenario(preset("latin-america-terabit-realistic"));
  expect(scenario).toMatchObject({
    ...REALISTIC_SETTINGS,
    antenna: { model: "array" },
    link: { ...REALISTIC_SETTINGS.link, overheadPercent: 0 },
    terminal: { pointingLossDb: 0 },
  });
  expect(page).toContain("**It is a gross rate.**");
  const { link, gateways, layout } = scenario;
  const working = Number(/\| (\d+) working and/.exec(page)[1]);
  expect(
    (link.totalPowerW + 2 * gateways.downlinkPowerW * working) / link.amplifierEfficiency,
  ).toBeLessThanOrEqual(25_000);
  expect(page).toContain(`${formatNumber(link.totalPowerW)} W of radio power`);
  expect(page).toContain(`| beams | ${layout.maxBeams}, from an array`);
});
