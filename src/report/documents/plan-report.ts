import { computeMaxDiameterM } from "../../antenna/settings.js";
import { sumBy } from "../../base/numbers.js";
import { computeNadirRadiusKm, estimateBeamCount } from "../../grid/grid.js";
import { footprintReportMessages } from "../../i18n/catalogs/results/footprint-report.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import { planReportMessages as messages } from "../../i18n/catalogs/results/plan-report.js";
import { joinSentences } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import { isModeledPlan, type ModeledPlan, type Plan, type RegionSummary } from "../../plan/types.js";
import { hasFootprintArea } from "../../system/footprints/footprints.js";
import { type Column, createTable, pickColumns } from "../column.js";
import { BEAM_COLUMNS } from "../columns/beam-columns.js";
import { COUNTRY_COLUMNS, REGION_COLUMNS } from "../columns/summary-columns.js";
import {
  createDetails,
  createDocument,
  createHeading,
  createParagraph,
  createTableBlock,
  type Document,
} from "../document.js";
import { hasRainResults } from "../plan-facts.js";
import type { Table, Value } from "../table.js";
import { buildAllocationPart, buildSizesPart } from "./allocation-report.js";
import { buildAntennaPart } from "./antenna-summary.js";
import { buildGatewayPart } from "./gateway-report.js";
import { buildLadderPart } from "./ladder-report.js";
import { buildAssumptionsPart, describeAntennaKind, getPlanHeadlineWithScheme } from "./plan-description.js";
import { buildCapacityPart, buildDemandPart, buildInterferencePart } from "./plan-metrics.js";
import { buildServicePart } from "./service-report.js";

/** Marks every block of the part that `buildPart` returns as a detail. */
const asDetails = (buildPart: (plan: Plan) => Document) => (plan: Plan) => createDetails(buildPart(plan));

/**
 * Builders of the parts that follow the verdict and the beam counts, in order, shared by the CLI and the web totals. A
 * part that does not apply is empty.
 */
// biome-ignore format: a part to a line
export const PLAN_PART_BUILDERS: readonly ((plan: Plan) => Document)[] = [
  buildInterferencePart,
  buildCapacityPart,
  asDetails(buildAntennaPart),
  asDetails(buildGatewayPart),
  asDetails(buildDemandPart),
  asDetails(buildSizesPart),
  asDetails(buildAllocationPart),
  asDetails(buildLadderPart),
];

const BEAM_COUNT_COLUMNS = pickColumns(REGION_COLUMNS, ["region", "beams", "beams_by_area"]);

const FOOTPRINT_BEAM_COLUMNS = pickColumns(BEAM_COLUMNS, [
  "name",
  "eirp_dbw",
  "bandwidth_mhz",
  "capacity_gbps",
  "sites",
  "passing_sites",
]).map((column) => ({ ...column, only: undefined }));

function createRegionTable(
  { summary: { regions, areaKm2, beamwidthDeg } }: Plan,
  columns: readonly Column<RegionSummary>[],
): Table {
  const table = createTable(columns, regions);
  if (regions.length === 1) return table;
  const sumRegions = (metric: Exclude<keyof RegionSummary, "name">) =>
    sumBy(regions, (region) => region[metric] ?? 0);
  // The paper sums the per-region counts, which would count overlapping areas twice.
  const hasOverlap = sumRegions("areaKm2") > areaKm2 * 1.001;
  const totals: Record<string, Value> = {
    region: labels.total(),
    area_km2: areaKm2,
    beams_by_area:
      beamwidthDeg === null
        ? null
        : hasOverlap
          ? estimateBeamCount(areaKm2, computeNadirRadiusKm(beamwidthDeg))
          : sumRegions("beamsByArea"),
    beams: sumRegions("beams"),
    capacity_gbps: sumRegions("capacityGbps"),
    population: sumRegions("population"),
  };
  return {
    ...table,
    rows: [...table.rows, table.columns.map(({ key }) => totals[key] ?? "")],
    rowStyles: [...regions.map(() => null), { isTotal: true }],
  };
}

/** Returns the reflector or array diameter, in meters, required by the narrowest beam. */
export function getPlanDiameterM({ summary, beams }: ModeledPlan): number {
  return computeMaxDiameterM(
    summary,
    beams.map(({ beamwidthDeg }) => beamwidthDeg),
  );
}

function describeConfiguration(plan: ModeledPlan): Message {
  const { summary, scenario, beams } = plan;
  const { model } = summary.antenna;
  const sentence = (model === "array" ? messages.setUpOfArray : messages.setUp)({
    reuse: summary.reuse,
    ghz: scenario.antenna.frequencyGhz,
    diameter: getPlanDiameterM(plan),
    antenna: describeAntennaKind({ ...scenario, antenna: { ...scenario.antenna, model } }),
    covered: summary.coveredFraction,
  });
  return joinSentences(
    sentence,
    beams.some(({ beamwidthDeg }) => beamwidthDeg !== beams[0].beamwidthDeg) && messages.largestAperture(),
  );
}

/** Builds the configuration sentence and the table of beams per region. */
export function buildRegionsPart(plan: Plan): Document {
  if (!isModeledPlan(plan))
    return createDocument(
      !hasFootprintArea(plan.scenario) &&
        createParagraph(footprintReportMessages.covered({ part: plan.summary.coveredFraction })),
      createTableBlock(createRegionTable(plan, REGION_COLUMNS)),
    );
  return [
    createParagraph(describeConfiguration(plan)),
    createTableBlock(createRegionTable(plan, REGION_COLUMNS), messages.byAreaNote(), messages.sharedNote()),
  ];
}

/** Builds the carried demand of a plan that was fitted to its demand, and the way to its frequency plan. */
function buildCarriedDemandPart({ summary: { allocation, demand } }: Plan): Document {
  if (!allocation || demand.demandGbps === 0) return [];
  const isAllocated = allocation.mode !== "uniform";
  return [
    createParagraph(
      joinSentences(
        messages.carriedOfDemand({ carried: demand.carriedGbps, demand: demand.demandGbps }),
        isAllocated && messages.uniformCarried({ gbps: allocation.uniformCarriedGbps }),
      ),
      isAllocated && messages.frequencyPlan(),
    ),
  ];
}

/** Builds the summary of `plan`. With `details`, the table of regions has every column. */
export function buildPlanReport(plan: Plan, { countries = false, details = false } = {}): Document {
  const servicePart = buildServicePart(plan);
  return createDocument(
    servicePart,
    createHeading(getPlanHeadlineWithScheme(plan), 1),
    plan.scenario.operator.beams && createTableBlock(createTable(FOOTPRINT_BEAM_COLUMNS, plan.beams)),
    details
      ? buildRegionsPart(plan)
      : servicePart.length === 0 &&
          !plan.scenario.operator.beams &&
          createTableBlock(createRegionTable(plan, BEAM_COUNT_COLUMNS), messages.byAreaNote()),
    countries && createTableBlock(createTable(COUNTRY_COLUMNS, plan.summary.countries)),
    buildCarriedDemandPart(plan),
    ...PLAN_PART_BUILDERS.map((buildPart) => buildPart(plan)),
    buildAssumptionsPart(plan.scenario, !hasRainResults(plan)),
  );
}
