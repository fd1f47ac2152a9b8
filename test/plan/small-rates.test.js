import { expect, test } from "vitest";
import { ENGLISH_FORMAT_CONTEXT, formatRateValue } from "../../src/i18n/format-message.js";
import { design, plan } from "../../src/index.js";
import { formatTableCell } from "../../src/report/render/format-value.js";

const SITES = [-34, -33, -32, -31].map((lat) => ({ lat, lon: -56, committedMbps: 0.04 }));

test("rates of a few kb/s are summed before they are rounded", async () => {
  const { summary, beams } = await plan({ regions: ["uruguay"], demand: { sites: SITES } });
  expect(summary.demand).toMatchObject({ demandGbps: 0.00016, carriedGbps: 0.00016 });
  expect(beams.length - summary.demand.emptyBeams).toBe(beams.filter((beam) => beam.sites > 0).length);
});

test("design fails a small demand that it does not carry", async () => {
  const { checks } = await design(
    { regions: ["belize"], terminal: { diameterM: 0.1 }, demand: { takeUpPercent: 0.001 } },
    { maxBeams: 3, maxPowerW: 1 },
  );
  expect(checks[0]).toMatchObject({ value: 0, passes: false });
  expect(checks[0].limit).toBeGreaterThan(0);
});

test.each([
  [27.66, "27.7 Gb/s", "27.66"],
  [0.03, "30 Mb/s", "0.03"],
  [0.0025, "2.5 Mb/s", "2.5 Mb/s"],
  [0.00016, "160 kb/s", "160 kb/s"],
  [0, "0.0 Gb/s", "0.00"],
])("%f Gb/s is %s in a sentence and %s in a table", (gbps, inSentence, inTable) => {
  expect(formatRateValue(gbps, ENGLISH_FORMAT_CONTEXT)).toBe(inSentence);
  const table = { columns: [{ unit: "Gb/s", decimals: 2 }], rows: [[gbps]] };
  expect(formatTableCell(table, 0, 0, ENGLISH_FORMAT_CONTEXT)).toBe(inTable);
});
