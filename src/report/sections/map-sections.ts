import { sumBy } from "../../base/numbers.js";
import { footprintReportMessages } from "../../i18n/catalogs/results/footprint-report.js";
import { mapMessages } from "../../i18n/catalogs/results/maps.js";
import { reportMessages as messages } from "../../i18n/catalogs/results/report.js";
import { reportSummaryMessages as plainWords } from "../../i18n/catalogs/results/report-summary.js";
import type { Message } from "../../i18n/message.js";
import { getPlanContexts } from "../../plan/plan-context.js";
import type { Beam, Plan } from "../../plan/types.js";
import { getCellPolygons } from "../../plan/types.js";
import {
  type Block,
  createDocument,
  createFigureBlock,
  createParagraph,
  type Document,
} from "../document.js";
import type { CellFillName } from "../map/fills.js";
import { renderMapSvg } from "../map/map-svg.js";
import { addOverlays } from "../map/overlays.js";
import { renderComparisonMap, renderPlanMap } from "../map/plan-map.js";
import { hasSiteKits } from "../plan-facts.js";
import type { DraftContext } from "./draft-context.js";

/** Width of a half-row map, in SVG units. */
const SMALL_MAP_WIDTH = 400;
const [DEFAULT_CELL_COLOR, OVERLOADED_CELL_COLOR] = ["#b5d6ee", "#f0a15c"];

/** Builds a small map with cells colored by the fill named `cells`. */
async function buildCellMap(
  { plans, formatContext }: DraftContext,
  cells: CellFillName,
  caption: Message,
): Promise<Block> {
  return createFigureBlock(
    await renderPlanMap(plans, formatContext, { cells, sites: false, figureWidth: SMALL_MAP_WIDTH }),
    caption,
  );
}

/** Selects the fill of the main map. Reuse colors are meaningless if beams have individual channels or time slots. */
function selectMainFill(plans: readonly Plan[]): { cells?: CellFillName; caption: Message } {
  if (plans.length > 1) return { caption: messages.fleetCaption() };
  const { beams, scenario } = plans[0];
  if (scenario.operator.beams) return { caption: footprintReportMessages.method() };
  if (beams.some(({ timeSlots }) => timeSlots))
    return { cells: "time-share", caption: messages.blocksCaption() };
  if (beams.some(({ channels }) => channels)) return { cells: "band", caption: messages.blocksCaption() };
  return { caption: messages.cellsCaption() };
}

/** Builds the first-page map. It highlights failing sites or, if there are no sites, overloaded beams. */
export async function buildOverviewMap({
  plans,
  formatContext,
  run: runOptions,
}: DraftContext): Promise<Block> {
  const hasSites = plans.some(({ sites }) => sites);
  const isOverloaded = ({ demandGbps, capacityGbps }: Beam) => !hasSites && demandGbps > capacityGbps;
  const overloadedCount = plans.flatMap(({ beams }) => beams).filter(isOverloaded).length;
  const count = sumBy(plans, ({ beams }) => beams.length) - overloadedCount;
  const keys = [
    {
      color: DEFAULT_CELL_COLOR,
      label: overloadedCount > 0 ? plainWords.withRoom() : plainWords.beamKey(),
      count,
    },
    { color: OVERLOADED_CELL_COLOR, label: plainWords.withoutRoom(), count: overloadedCount },
  ].flatMap(({ color, ...values }) =>
    values.count > 0 ? { color, label: mapMessages.counted(values) } : [],
  );
  const panel = {
    title: plainWords.mapTitle(),
    areas: plans.flatMap(({ beams }) =>
      beams.map((beam) => ({
        polygons: getCellPolygons(beam),
        color: isOverloaded(beam) ? OVERLOADED_CELL_COLOR : DEFAULT_CELL_COLOR,
      })),
    ),
    // A site that cannot see the satellite may be on another continent.
    fitsMarks: plans.every(({ summary }) => !summary.service?.failing["not-visible"]),
    legend: { keys },
  };
  const svg = renderMapSvg(
    [await addOverlays(panel, await getPlanContexts({ plans }, runOptions))],
    formatContext,
    { panelWidth: SMALL_MAP_WIDTH },
  );
  return createFigureBlock(svg, hasSites ? plainWords.mapOfSites() : plainWords.mapOfBeams());
}

async function buildRainPart(draftContext: DraftContext): Promise<Document> {
  const capacities = draftContext.plans.map(({ summary }) => summary.capacity);
  if (draftContext.plans.some(hasSiteKits) || capacities.some(({ rainGbps }) => rainGbps === null)) return [];
  const percent = draftContext.scenario.rain.availabilityPercent;
  const [rain, clear] = [
    sumBy(capacities, (capacity) => capacity.rainGbps ?? 0),
    sumBy(capacities, (capacity) => capacity.totalGbps),
  ];
  return [
    createParagraph(messages.inRain({ percent, rain, clear })),
    await buildCellMap(draftContext, "rain", messages.rainCaption()),
  ];
}

export async function buildMapsSection(draftContext: DraftContext): Promise<Document> {
  const { plans, formatContext } = draftContext;
  const beams = plans.flatMap((plan) => plan.beams);
  const hasDemand = beams.some(({ demandGbps }) => demandGbps > 0);
  const { cells, caption } = selectMainFill(plans);
  return createDocument(
    createFigureBlock(
      await renderPlanMap(plans, formatContext, { cells, states: true, sites: false }),
      caption,
    ),
    !draftContext.scenario.operator.beams &&
      (await buildCellMap(draftContext, "ci-total-worst", messages.ciCaption())),
    !plans.some(hasSiteKits) && (await buildCellMap(draftContext, "capacity", messages.capacityCaption())),
    hasDemand &&
      (await buildCellMap(draftContext, plans[0].sites ? "load" : "demand", messages.demandCaption())),
    beams.some(({ lowestAvailabilityPercent }) => lowestAvailabilityPercent != null) &&
      (await buildCellMap(draftContext, "availability", messages.availabilityCaption())),
    await buildRainPart(draftContext),
  );
}

/** Builds the maps of the beams' power, width and scan loss, where those vary. */
export async function buildPayloadMaps(draftContext: DraftContext): Promise<Document> {
  const beams = draftContext.plans.flatMap((plan) => plan.beams);
  const hasVariation = (getValue: (beam: Beam) => number | null) =>
    beams.some((beam) => getValue(beam) !== getValue(beams[0]));
  return createDocument(
    hasVariation(({ powerW }) => powerW) &&
      (await buildCellMap(draftContext, "power", messages.powerCaption())),
    hasVariation(({ beamwidthDeg }) => beamwidthDeg) &&
      (await buildCellMap(draftContext, "width", messages.widthCaption())),
    hasVariation(({ scanLossDb }) => scanLossDb) &&
      (await buildCellMap(draftContext, "scan-loss", messages.scanCaption())),
  );
}

/** Builds the comparison table and verdict, and the C/I maps of the options on one scale. */
export async function buildComparisonSection(draftContext: DraftContext): Promise<Document> {
  const { compared, formatContext } = draftContext;
  if (!compared) return [];
  const plans = compared.cases.map(({ plan }) => plan);
  const svg = await renderComparisonMap(plans, formatContext, { cells: "ci-total-worst", sites: false });
  return createDocument(
    compared.document,
    createParagraph(messages.restIsOfBest({ name: compared.best })),
    createFigureBlock(svg, messages.ciCaption()),
  );
}
