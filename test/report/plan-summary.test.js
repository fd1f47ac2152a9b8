import { describe, expect, test } from "vitest";
import { formatMessage } from "../../src/i18n/format-message.js";
import { coordinate, plan } from "../../src/index.js";
import { withoutDetails } from "../../src/report/document.js";
import { describeCoordinationVerdict } from "../../src/report/documents/coordination-report.js";
import { buildPlanReport } from "../../src/report/documents/plan-report.js";
import { describeServiceVerdict } from "../../src/report/documents/service-report.js";
import { deriveServiceFacts } from "../../src/report/plan-facts.js";
import { formatDocument } from "../../src/report/render/terminal.js";
import { PAPER_SETTINGS, REALISTIC_SETTINGS } from "../../src/scenario/model-defaults.js";
import { resolveScenario } from "../../src/scenario/resolve.js";

/** Returns what `spotbeam plan` writes to stdout and stderr, apart from progress. */
async function printPlan(scenario) {
  const result = await plan(scenario);
  return [
    formatDocument(withoutDetails(buildPlanReport(result))),
    "Add --details for more.",
    ...result.summary.warnings.map((warning) => `spotbeam: warning: ${warning}`),
  ].join("\n");
}

const countWords = (text) => text.split(/\s+/).length;

describe("word limits", () => {
  test.each([{ regions: ["mexico"] }, { regions: ["south-america"] }, {}])(
    "default plan of %j has at most 130 words and no warning",
    async (scenario) => {
      const text = await printPlan(scenario);
      expect(countWords(text)).toBeLessThanOrEqual(130);
      expect(text).not.toContain("warning");
      expect(text).toMatch(/4 colours \(4F1P\)\nRegion +Beams[\s\S]*\nC\/I: 100 % of the area/);
      expect(text.match(/.*Gb\/s.*/g)).toEqual([expect.stringContaining("the ideal antenna's upper bound")]);
    },
  );

  test("realistic plan has at most 200 words, warnings included", async () => {
    const text = await printPlan({ ...REALISTIC_SETTINGS, regions: ["belize"] });
    expect(countWords(text)).toBeLessThanOrEqual(200);
    expect(text).not.toContain("bound");
  });

  test("plan with failing sites opens with its verdict, in at most 200 words", async () => {
    const text = await printPlan({
      regions: ["belize"],
      demand: { committedMbps: 20, committedReturnMbps: 5 },
      rain: { availabilityPercent: 99.9 },
    });
    expect(countWords(text)).toBeLessThanOrEqual(200);
    expect(text).toMatch(
      /^\d+ of \d+ sites pass(es)? at 99.9 % availability.*\n\d+ sites? lose.* in rain\. No kit is enough while the gateways/,
    );
  });
});

test("paper's model without rain data names neither an availability nor a return link", async () => {
  const text = await printPlan({ ...PAPER_SETTINGS, regions: ["belize"], demand: { committedMbps: 5 } });
  expect(text).toMatch(/^\d+ of \d+ sites pass in clear sky, counting only the downlink/);
  expect(text).not.toMatch(/availability|99\.7|return|gateway/i);
});

describe("verdict", () => {
  const createSites = (count, fields) =>
    Array(count).fill({
      beam: 1,
      availabilityPercent: 99,
      reason: null,
      kit: "small",
      remedyKit: null,
      ...fields,
    });
  const formatVerdict = (...groups) =>
    describeServiceVerdict(
      deriveServiceFacts(
        groups.flat(),
        resolveScenario({
          rain: { availabilityPercent: 99.5 },
          link: { model: "end-to-end" },
        }),
      ),
    ).map((line) => formatMessage(line));
  const RETURN_OUTAGE = { reason: "availability", cause: "return" };

  test("gives the two largest causes, each with its own remedy, and counts the rest", () => {
    expect(
      formatVerdict(
        createSites(10, {}),
        createSites(2, { reason: "overload", cause: "forward" }),
        createSites(48, RETURN_OUTAGE),
        createSites(900, { ...RETURN_OUTAGE, remedyKit: "0.98 m, 3 W" }),
        createSites(7, { reason: "no-beam", beam: null }),
      ),
    ).toEqual([
      "10 of 967 sites pass at 99.5 % availability, forward and return.",
      "948 sites lose the return link in rain. The 0.98 m, 3 W kit would keep 900 of them.",
      "7 sites are outside every beam. That takes more beams, with their power.",
      "2 more fail for other reasons.",
    ]);
  });

  test("does not offer a site its own kit as the remedy", () => {
    const overload = { reason: "overload", cause: "forward" };
    const [, line] = formatVerdict(
      createSites(5, { ...overload, remedyKit: "small" }),
      createSites(2, { ...overload, remedyKit: "large" }),
    );
    expect(line).toBe("7 sites are in overloaded beams. Larger kits would keep them all (2 with large).");
  });
});

test("coordination's headline names a neighbour that needs coordination, though every limit is met", async () => {
  const getHeadline = async (longitudeDeg) => {
    const scenario = { regions: ["belize"], satellite: { longitudeDeg: -88 }, neighbors: [{ longitudeDeg }] };
    return formatMessage(describeCoordinationVerdict(await coordinate(scenario))[0]);
  };
  expect(await getHeadline(-86)).toBe("Coordination is called for with 1 of 1 neighbour: 86°W.");
  expect(await getHeadline(-40)).toMatch(/^The plan is within all the listed limits/);
});
