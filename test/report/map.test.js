import { Resvg } from "@resvg/resvg-js";
import { DOMParser, onWarningStopParsing } from "@xmldom/xmldom";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createBoxPolygon } from "../../src/geo/polygon/polygon.js";
import { ENGLISH_FORMAT_CONTEXT, formatMessage } from "../../src/i18n/format-message.js";
import { field } from "../../src/plan/field/field.js";
import { plan } from "../../src/plan/plan.js";
import { createSequentialScale, getClassIndex } from "../../src/report/charts/color-scale.js";
import { MAP_COLORS } from "../../src/report/charts/palette.js";
import { createPlanCaption } from "../../src/report/map/caption.js";
import { CELL_FILLS } from "../../src/report/map/fills.js";
import { computeWrappedBounds, fitFrame } from "../../src/report/map/frame.js";
import { splitIntoInsets } from "../../src/report/map/insets.js";
import { renderMapSvg } from "../../src/report/map/map-svg.js";
import { renderPlanMap } from "../../src/report/map/plan-map.js";
import { createCellsPanel, createFieldPanel } from "../../src/report/map/plan-panels.js";
import { paper } from "../../src/scenario/realistic.js";

const parseSvg = (svg) =>
  new DOMParser({ onError: onWarningStopParsing }).parseFromString(svg, "image/svg+xml");
const getTexts = (svg) => Array.from(parseSvg(svg).getElementsByTagName("text"), (node) => node.textContent);
const createArea = (bounds, color) => ({ polygons: [createBoxPolygon(bounds)], color });

/**
 * Returns a function that reads the rendered color at a longitude and latitude, calibrated from the graticule labels.
 */
function createColorReader(svg) {
  const { pixels, width } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  const document = parseSvg(svg);
  let [left, top] = [0, 0];
  for (
    let node = document.getElementsByTagName("svg")[1].parentNode;
    node.tagName === "g";
    node = node.parentNode
  ) {
    const [x, y] = node
      .getAttribute("transform")
      .match(/[\d.]+/g)
      .map(Number);
    [left, top] = [left + x, top + y];
  }
  const createAxisScale = (pattern, attribute) => {
    const [a, b] = Array.from(document.getElementsByTagName("text"))
      .filter(({ textContent }) => pattern.test(textContent))
      .map((node) => ({
        deg: Number.parseFloat(node.textContent) * (/[WS]/.test(node.textContent) ? -1 : 1),
        at: Number(node.getAttribute(attribute)),
      }));
    return (deg) => a.at + ((deg - a.deg) * (b.at - a.at)) / (b.deg - a.deg);
  };
  const [x, y] = [createAxisScale(/^[\d.]+°[EW]$/, "x"), createAxisScale(/^[\d.]+°[NS]$/, "y")];
  return (lon, lat) => {
    const i = 4 * (Math.floor(top + y(lat)) * width + Math.floor(left + x(lon)));
    return `#${pixels.subarray(i, i + 3).toString("hex")}`;
  };
}

const mexico = await plan({ regions: ["mexico"] });

test("land, sea and areas are aligned with the graticule", () => {
  const getColorAt = createColorReader(
    renderMapSvg([
      {
        title: "",
        areas: [createArea([-79, -39, -76, -36], "#ff0000"), createArea([-39, 1, -36, 4], "#0000ff")],
      },
    ]),
  );
  expect(getColorAt(-77.5, -37.5)).toBe("#ff0000");
  expect(getColorAt(-37.5, 2.5)).toBe("#0000ff");
  expect(getColorAt(-47.9, -15.8), "Brasília").toBe(MAP_COLORS.land);
  expect(getColorAt(-47, -33), "the Atlantic").toBe(MAP_COLORS.sea);
});

test("areas on both sides of 180° are adjacent", () => {
  const svg = renderMapSvg([
    {
      title: "",
      areas: [createArea([161, -29, 179, -21], "#ff0000"), createArea([-179, -29, -171, -21], "#0000ff")],
    },
  ]);
  const getColorAt = createColorReader(svg);
  expect([getColorAt(177, -23), getColorAt(183, -23)]).toEqual(["#ff0000", "#0000ff"]);
  expect(getTexts(svg)).toEqual(expect.arrayContaining(["170°E", "180°", "170°W"]));
});

test("field uses the legend colors and is transparent outside the cells", async () => {
  const raster = await field(mexico, { field: "elevation", width: 400 });
  const scale = createSequentialScale([55, 60]);
  const svg = renderMapSvg([createFieldPanel([createPlanCaption(mexico)], raster, { levels: scale.edges })]);
  const getColorAt = createColorReader(svg);
  // Elevations from 112°W, by the spherical formula.
  expect(getColorAt(-107, 30.5)).toBe(scale.colors[getClassIndex(scale, 54)]);
  expect(getColorAt(-101, 21)).toBe(scale.colors[getClassIndex(scale, 62)]);
  expect(getColorAt(-92, 26)).toBe(MAP_COLORS.sea);
  expect(getTexts(svg)).toEqual(expect.arrayContaining(["Elevation: Mexico", "Elevation (°)", "55", "60"]));
});

test("plan map has beam labels, a legend and data credits, and is under 80 kB", () => {
  const svg = renderMapSvg([createCellsPanel([mexico], "reuse")]);
  expect(getTexts(svg)).toEqual(expect.arrayContaining(mexico.beams.map(({ beam }) => String(beam))));
  expect(svg).toContain("4: sub-band 4, RHCP");
  expect(svg).toContain("Natural Earth");
  expect(svg.length).toBeLessThan(80_000);
});

test("beam with no value is gray and listed in the legend", () => {
  const { areas, legend } = createCellsPanel(
    [{ ...mexico, beams: mexico.beams.with(0, { ...mexico.beams[0], ciCenterDb: null }) }],
    "ci-center",
  );
  expect(areas.filter(({ color }) => color === MAP_COLORS.none)).toEqual([areas[0]]);
  expect(legend.keys.map(({ label, color }) => [formatMessage(label), color])).toEqual([
    ["no interferer (1)", MAP_COLORS.none],
  ]);
});

test("user text is escaped", () => {
  const name = '<a href="x">&\u0001';
  const legend = { title: name, keys: [{ label: name, color: "#000" }] };
  const svg = renderMapSvg([{ title: name, subtitle: name, sites: [{ lon: 0, lat: 0, name }], legend }]);
  expect(parseSvg(svg).getElementsByTagName("a")).toHaveLength(0);
  // The site name appears twice, once as its halo.
  expect(getTexts(svg).filter((text) => text === '<a href="x">& ')).toHaveLength(6);
});

test("frame contains all input points and stays within valid latitudes", () => {
  const positionArbitrary = fc.tuple(fc.integer({ min: -260, max: 260 }), fc.integer({ min: -90, max: 90 }));
  fc.assert(
    fc.property(fc.array(positionArbitrary, { minLength: 1, maxLength: 6 }), (positions) => {
      const { bounds, height } = fitFrame(computeWrappedBounds(positions.map((position) => [position])), 600);
      expect(Math.max(-bounds[1], bounds[3])).toBeLessThan(90.5);
      expect(height).toBeLessThanOrEqual(700);
      for (const [lon, lat] of positions) {
        expect((lon - bounds[0] + 720) % 360).toBeLessThanOrEqual(bounds[2] - bounds[0]);
        expect(Math.min(lat - bounds[1], bounds[3] - lat)).toBeGreaterThan(-0.5);
      }
    }),
  );
});

test("hole in a cell is transparent", () => {
  const hole = createBoxPolygon([-106, -14, -102, -11])[0].toReversed();
  const getColorAt = createColorReader(
    renderMapSvg([
      {
        title: "",
        areas: [{ polygons: [[createBoxPolygon([-110, -20, -95, -5])[0], hole]], color: "#ff0000" }],
      },
    ]),
  );
  expect([getColorAt(-103, -12.5), getColorAt(-97, -17)]).toEqual([MAP_COLORS.sea, "#ff0000"]);
});

test("C/I map marks the target, states interferers and assumptions, and is localized", async () => {
  const text = getTexts(
    await renderPlanMap([mexico], ENGLISH_FORMAT_CONTEXT, { cells: "ci-total-worst" }),
  ).join(" ");
  expect(text).toMatch(/ideal antenna.*▲14\.5.*nearest 6 co-channel beams/);
  const spanish = await renderPlanMap(
    [mexico],
    { ...ENGLISH_FORMAT_CONTEXT, language: "es" },
    { cells: "ci-total-worst" },
  );
  expect(getTexts(spanish).join(" ")).toMatch(/antena ideal.*100°O.*objetivo/);
  expect(spanish).not.toMatch(/ beams? |Coasts/);
});

test.each(Object.keys(CELL_FILLS))("cell fill %s renders without undefined or NaN", (name) => {
  const svg = renderMapSvg([createCellsPanel([mexico], name)]);
  expect(getTexts(svg).join(" ")).toContain(formatMessage(CELL_FILLS[name].label));
  expect(svg).not.toMatch(/undefined|NaN/);
});

test("Easter Island is in an inset named after its town, and the main frame fits the mainland", async () => {
  const chile = await plan({ regions: ["CL"], antenna: { beamwidthDeg: 0.3 } });
  const { main, far } = splitIntoInsets(chile.beams.map(({ outline }) => outline));
  expect(main[0]).toBeGreaterThan(-85);
  expect(far.some(([west, , east]) => west < -109.4 && east > -109.4)).toBe(true);
  expect(getTexts(await renderPlanMap([chile], ENGLISH_FORMAT_CONTEXT))).toContain("Hanga Roa");
  expect(splitIntoInsets(mexico.beams.map(({ outline }) => outline)).far).toEqual([]);
});

test("all 3,000 sites are drawn and counted in the legend", async () => {
  const sites = Array.from({ length: 3000 }, (_, i) => ({
    lon: -104 + (i % 60) / 12,
    lat: 20 + Math.floor(i / 60) / 10,
    population: 9,
  }));
  const svg = await renderPlanMap(
    [await plan({ regions: ["mexico"], demand: { sites } })],
    ENGLISH_FORMAT_CONTEXT,
  );
  expect(new Set(svg.match(/M[\d.]+ [\d.]+h0/g)).size).toBe(3000);
  const counts = getTexts(svg).map((text) => Number(/\(([\d,]+)\)$/.exec(text)?.[1].replace(",", "") ?? 0));
  expect(counts.reduce((a, b) => a + b)).toBe(3000);
});

test("site without rain data is labeled as passing in clear sky only", async () => {
  const sites = [
    { lat: -33, lon: -56, rainRateMmH: 5 },
    { lat: -32, lon: -55 },
    { lat: -32.1, lon: -55 },
  ].map((site) => ({ ...site, committedMbps: 1 }));
  const texts = getTexts(
    await renderPlanMap([await plan(paper({ regions: ["UY"], demand: { sites } }))], ENGLISH_FORMAT_CONTEXT),
  );
  expect(texts).toEqual(expect.arrayContaining(["Pass in clear sky (2)", "Pass at 99.7 % (1)"]));
});
