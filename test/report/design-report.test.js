import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { getSpecifiedOptions } from "../../src/design/limits.js";
import { readSavedDesign } from "../../src/formats/saved-result-reader.js";
import { SERVICE_FORMATS } from "../../src/formats/study-writers.js";
import { formatMessage } from "../../src/i18n/format-message.js";
import { design, report, toGeoJSON, writePlan, writeReport } from "../../src/index.js";
import { withoutDetails } from "../../src/report/document.js";
import { listAdvice } from "../../src/report/documents/studies/design-answer.js";
import { buildDesignReport } from "../../src/report/documents/studies/design-report.js";
import { createReportFormatContext } from "../../src/report/render/report-format-context.js";
import { formatDocument } from "../../src/report/render/terminal.js";
import { extractPdfPageTexts } from "../support/pdf.js";
import "../../src/i18n/all-catalogs.js";

const FIXED_SCENARIO = {
  regions: ["uruguay"],
  satellite: { longitudeDeg: -56 },
  antenna: { model: "array", beamwidthDeg: 1 },
  link: { totalPowerW: 20 },
};
const fixedKeys = ["antenna", "layout", "reuse", "allocation", "link.totalPowerW", "gateways"];

const getText = (body) =>
  body.flatMap(({ lines = [] }) => lines.map((line) => formatMessage(line))).join(" ");
const getCheckRows = (result) =>
  buildDesignReport(result)
    .find(({ table }) => table?.columns.some(({ key }) => key === "bound"))
    .table.rows.map((row) => row.map((cell) => (cell?.code ? formatMessage(cell) : cell)));

describe("area design report", async () => {
  const result = await design(FIXED_SCENARIO, { keep: fixedKeys, maxBeams: 4 });

  test("states that availability is not optimized and reports the rain outage", () => {
    const text = getText(buildDesignReport(result));
    expect(result.plan.summary.capacity.rainOutageFraction).toBe(1);
    expect(text).toContain("does not seek the 99.7 % availability. On 100 % of the ground");
  });

  test("distinguishes lower from upper bounds and never rounds availability up to the limit", () => {
    const rows = getCheckRows(result);
    expect(rows.slice(0, 2).map((row) => row.slice(0, 2))).toEqual([
      ["Demand carried", "≥"],
      ["Beams", "≤"],
    ]);
    const failedCheck = { ...result.checks[0], unit: "%", limit: 99.5, value: 99.4998 };
    expect(getCheckRows({ ...result, checks: [failedCheck] })[0].slice(2, 4)).toEqual([99.5, 99.499]);
  });

  test("advice gives each measured gain, and names no change that was not measured", () => {
    const formatAdvice = (relaxations) => getText([{ lines: listAdvice({ ...result, relaxations }) }]);
    expect(
      formatAdvice([
        { name: "terminal.diameterM", kind: "equipment", from: 0.6, to: 0.75, unit: "m", gain: 0.25 },
        { name: "maxBeams", kind: "limit", from: 4, to: 5, unit: "", gain: 0 },
      ]),
    ).toBe(
      "Diameter of each user’s dish from 0.6 to 0.75 m: 250 Mb/s more is carried. No gain from: Beams from 4 to 5.",
    );
    expect(formatAdvice([])).toBe("");
    const relaxations = [
      { name: "maxBeams", kind: "limit", from: 4, to: 5, unit: "", gain: 1 },
      { name: "demand.contention", kind: "requirement", from: 1, to: 2, unit: "", gain: 9 },
    ];
    expect(getText([{ lines: listAdvice({ ...result, relaxations }, 1) }])).toMatch(/^Or lower.* 9/);
  });

  test("GeoJSON includes design metadata for a design but not for its plan", async () => {
    const { plan, ...designMetadata } = result;
    const bytes = new TextEncoder().encode(await writePlan(result, "d.geojson"));
    expect(readSavedDesign({ name: "d.geojson", bytes }).design).toEqual(designMetadata);
    expect(getSpecifiedOptions(designMetadata)).toEqual({ maxBeams: 4, keep: fixedKeys });
    expect(toGeoJSON(plan).spotbeam).not.toHaveProperty("design");
    expect(await writePlan(result, "d.csv")).toEqual(await writePlan(plan, "d.csv"));
  });
});

describe("tender design report", async () => {
  // One 0.3° beam cannot reach both Canelones and Artigas.
  const sites = Array.from({ length: 250 }, (_, i) => ({
    name: `School ${i}`,
    id: `00${i}`,
    attributes: { Código: `00${i}`, Nombre: `School ${i}`, Distrito: `D${i % 7}` },
    lat: (i < 130 ? -34.6 : -30.7) + i / 2000,
    lon: i < 130 ? -56 : -56.8,
    committedMbps: 1,
  }));
  const result = await design(
    {
      regions: ["uruguay"],
      antenna: { model: "array", beamwidthDeg: 0.3 },
      rain: { availabilityPercent: 99 },
      demand: { sites },
    },
    { keep: ["antenna", "reuse"], maxBeams: 1, maxPowerW: 100, slots: "56W" },
  );
  const ANSWER_PATTERN =
    /130 of 250 sites pass.*One satellite, at 56°W.*these kits: .*120 sites .*Artigas \(120\).*Beams from 1 to 2: 120 more sites pass/s;

  test("terminal summary gives verdict, equipment, failures and advice in that order", () => {
    expect(formatDocument(withoutDetails(buildDesignReport(result)))).toMatch(ANSWER_PATTERN);
    expect(getSpecifiedOptions(result).slots).toBe("56W");
  });

  test("PDF has the answer on page 1, a body of at most eight pages, and the user's columns in an annex", async () => {
    const pages = extractPdfPageTexts(await writeReport(await report(result), "r.pdf"));
    expect(pages[0]).toMatch(ANSWER_PATTERN);
    const bodyPageCount = pages.findLastIndex((page) => page.includes("Annex A."));
    expect(bodyPageCount).toBeGreaterThan(1);
    expect(bodyPageCount).toBeLessThanOrEqual(8);
    expect(pages.slice(bodyPageCount).join(" ")).toMatch(/00249 School 249 Artigas.{0,60} D4/);
  });

  test("Spanish site workbook has Spanish headers and reasons, and the user's columns", async () => {
    const writeXml = async (language) =>
      Object.values(
        unzipSync(await SERVICE_FORMATS.write(result.plan, "s.xlsx", createReportFormatContext(language))),
      )
        .map((part) => strFromU8(part))
        .join("");
    const [spanish, english] = [await writeXml("es"), await writeXml("en")];
    for (const text of ["Disponibilidad (%)", "Sin haz", "Código", "00249"])
      expect(spanish).toContain(`>${text}<`);
    for (const text of ["availability_percent", "no-beam"]) {
      expect(english).toContain(`>${text}<`);
      expect(spanish).not.toContain(`>${text}<`);
    }
  });
});
