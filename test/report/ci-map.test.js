import { area, booleanPointInPolygon, multiPolygon } from "@turf/turf";
import { expect, test } from "vitest";
import { createPlanLayers, traceBelowTarget } from "../../src/maplibre/index.js";
import { traceAreaBelowTarget } from "../../src/plan/contours/below-target.js";
import { plan } from "../../src/plan/plan.js";
import { probe } from "../../src/plan/probe/probe.js";
import { MAP_COLORS } from "../../src/report/charts/palette.js";
import { renderMap } from "../../src/report/report.js";
import { preset } from "../../src/scenario/presets.js";

const planMexico = (reuse, overrides) =>
  plan({ regions: ["mexico"], reuse, antenna: { beamwidthDeg: 0.6 }, ...overrides });
const [threeColors, fourColors] = [await planMexico(3), await planMexico(4)];
const getText = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => text).join(" ");
const countShadedLayers = (svg) => svg.split(`" fill="${MAP_COLORS.belowTarget}"/><g stroke=`).length - 1;

test.each([
  ["no pointing error", {}],
  ["pointing error", { satellite: { pointingErrorDeg: 0.05 } }],
  ["a ground grid", { layout: { grid: "ground" } }],
  ["a target that only the cell centers meet", { interference: { targetDb: 19 } }],
])(
  "shaded area of a saved plan equals the fraction that misses the target, with %s",
  async (_, overrides) => {
    const saved = JSON.parse(JSON.stringify(await planMexico(3, overrides)));
    const { areaKm2, meetsTargetPointingFraction } = saved.summary;
    const shadedFraction = area(multiPolygon(await traceAreaBelowTarget(saved))) / 1e6 / areaKm2;
    expect(meetsTargetPointingFraction).toBeLessThan(0.95);
    expect(Math.abs(shadedFraction - (1 - meetsTargetPointingFraction))).toBeLessThan(0.01);
  },
);

test("a location is shaded exactly if its probe is below the target", async () => {
  const shaded = multiPolygon(await traceAreaBelowTarget(threeColors));
  const sites = Array.from({ length: 300 }, (_, i) => ({
    lon: -104 + (i % 15) / 3,
    lat: 20 + Math.floor(i / 15) / 3,
  }));
  const isBelowTarget = (await probe(threeColors, sites)).map(({ ciTotalDb }) =>
    Math.abs(ciTotalDb - 14.5) < 0.1 ? undefined : ciTotalDb < 14.5,
  );
  expect(isBelowTarget).toContain(true);
  for (const [i, { lon, lat }] of sites.entries())
    if (isBelowTarget[i] !== undefined)
      expect(booleanPointInPolygon([lon, lat], shaded)).toBe(isBelowTarget[i]);
});

test("map does not claim 100 % on target if the minimum C/I misses the target", async () => {
  const targetDb = fourColors.summary.ciTotal.worstDb + 0.002;
  const svg = await renderMap(await planMexico(4, { interference: { targetDb } }), {
    fill: "ci-total-worst",
  });
  expect(getText(svg)).toContain("Below the target: 0.1 % of the served area");
});

test("side-by-side maps share one scale, and only the failing scheme is shaded", async () => {
  const svg = await renderMap([threeColors, fourColors], { fill: "ci-total-worst" });
  expect(getText(svg)).toMatch(/\(a\) 3 colours \(3F1P\).*\(b\) 4 colours \(4F1P\) 100 % on target/);
  expect(svg.match(/▲14\.5/g)).toHaveLength(1);
  expect(countShadedLayers(svg)).toBe(1);
});

test("co-polar map neither marks nor shades the target, which applies to total C/I", async () => {
  const svg = await renderMap(threeColors, { fill: "ci-worst" });
  expect(svg).not.toContain("▲");
  expect(svg).not.toContain(MAP_COLORS.belowTarget);
});

test("caption and labels can be omitted separately, and the legend remains", async () => {
  const [withoutCaption, withoutLabels] = [
    getText(await renderMap(fourColors, { caption: false })),
    getText(await renderMap(fourColors, { labels: false })),
  ];
  expect(withoutCaption).toMatch(/ 17 .*4: sub-band 4/);
  expect(withoutCaption).not.toMatch(/Mexico|Natural Earth|share a frequency/);
  expect(withoutLabels).toMatch(/Mexico.*4: sub-band 4.*Natural Earth/);
  expect(withoutLabels).not.toContain(" 17 ");
});

test("invalid arguments throw InputError", async () => {
  await expect(renderMap(fourColors, { fill: "ci" })).rejects.toThrow(/"ci" is not a fill.*ci-total-worst/);
  await expect(renderMap(fourColors, { colour: 1 })).rejects.toMatchObject({ name: "InputError" });
  await expect(renderMap([])).rejects.toMatchObject({ name: "InputError" });
  expect(() => createPlanLayers({ regions: ["mexico"] })).toThrow(
    expect.objectContaining({ name: "InputError" }),
  );
});

test("MapLibre layers are plain JSON, and their legend has every color drawn", async () => {
  const options = { fill: "ci-total-worst", language: "es" };
  const result = createPlanLayers(threeColors, {
    ...options,
    belowTarget: await traceBelowTarget(threeColors),
  });
  const { sources, layers, legend } = result;
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  expect(new Set(layers.map(({ source }) => source))).toEqual(new Set(Object.keys(sources)));
  const cellColors = sources["spotbeam-cells"].data.features.map(({ properties }) => properties.color);
  expect(cellColors).toHaveLength(threeColors.beams.length);
  expect(legend.entries.map(({ color }) => color)).toEqual(
    expect.arrayContaining([...cellColors, MAP_COLORS.belowTarget]),
  );
  expect(legend.title).toBe("C/I total mínima de cada celda (dB)");
  expect(JSON.stringify(createPlanLayers(threeColors, options))).not.toContain(MAP_COLORS.belowTarget);
});

test("interior center C/I agrees with Cornejo 2018, Table 7, and is null with no full tier", async () => {
  const { summary } = await plan({ ...preset("cornejo-ka"), reuse: 4 });
  // The paper does not state the position of its beam, which changes the path loss by about 0.1 dB.
  expect(Math.abs(summary.ciInteriorCenterDb - 18.95)).toBeLessThan(0.15);
  expect((await plan({ regions: ["uruguay"] })).summary.ciInteriorCenterDb).toBeNull();
});
