import { createDirection } from "../../base/direction.js";
import { round, sumBy } from "../../base/numbers.js";
import { wrapLongitude } from "../../base/units.js";
import { UNLISTED_POPULATION_SHARE } from "../../demand/population.js";
import { computeTotalAreaKm2 } from "../../geo/area/service-area.js";
import { hasSwappedAxes } from "../../geo/area/slot-selection.js";
import { computeVisibleFraction } from "../../geo/area/visible-area.js";
import { traceLineOfSight } from "../../geo/orbit/line-of-sight.js";
import { coordinationMessages } from "../../i18n/catalogs/engine/coordination.js";
import { planMessages as messages } from "../../i18n/catalogs/engine/plan.js";
import { truncateList, type Warnings } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import { createOtherSatelliteView } from "../../interference/other-satellite.js";
import type { SatelliteContext } from "../../metrics/satellite-context.js";
import { DEFAULT_SPACING } from "../../scenario/schema.js";
import { generateAntennaWarnings } from "../../system/beam-models.js";
import { computePeakPowerW } from "../../system/carriers.js";
import type { Summary } from "../types.js";

/** Satellites closer than this are co-located: no terminal dish can discriminate between them. */
const SAME_SLOT_DEG = 0.5;

/**
 * Yields warnings for neighbour slots that are probably input errors: co-located with the planned satellite, or not
 * visible from any cell, as when 77W is entered as 77.
 */
function* getNeighborWarnings({ system, slotDeg, beams }: SatelliteContext): Generator<Message> {
  const isVisible = (eastDeg: number) => {
    const computeView = createOtherSatelliteView(eastDeg, () => 0);
    return beams.some(({ cell: { rim } }) => {
      for (let i = 0; i < rim.length; i += 2)
        if (computeView(traceLineOfSight(createDirection(rim[i], rim[i + 1]))).dishGain > 0) return true;
      return false;
    });
  };
  const filterNames = (predicate: (eastDeg: number) => boolean) =>
    system.neighbors
      .filter((other) => predicate(round(wrapLongitude(other.slotDeg - slotDeg), 9)))
      .map(({ name }) => name);
  const colocated = filterNames((eastDeg) => Math.abs(eastDeg) < SAME_SLOT_DEG);
  if (colocated.length > 0)
    yield coordinationMessages.sameSlot({
      count: colocated.length,
      names: truncateList(colocated),
      deg: SAME_SLOT_DEG,
      slot: slotDeg,
    });
  const invisible = filterNames((eastDeg) => !isVisible(eastDeg));
  if (invisible.length > 0)
    yield coordinationMessages.unseen({ count: invisible.length, names: truncateList(invisible) });
}

/** Adjacent states overlap by less than this along their borders. */
const OVERLAP_WARNING_FRACTION = 0.05;
const MAX_LISTED_REGIONS = 3;

function* getElevationMaskWarnings({ scenario, slotDeg, area, visible }: SatelliteContext) {
  const mask = { elevation: scenario.satellite.minElevationDeg, slot: slotDeg };
  const hidden = area.regions
    .map(({ name }, region) => ({ name, visibleFraction: computeVisibleFraction(area, visible, region) }))
    .filter(({ visibleFraction }) => visibleFraction < 1);
  if (hidden.length > MAX_LISTED_REGIONS) yield messages.regionsHidden({ count: hidden.length, ...mask });
  else
    for (const { name, visibleFraction } of hidden)
      yield (scenario.layout.within ? messages.regionPartHidden : messages.regionHidden)({
        part: 1 - visibleFraction,
        name,
        ...mask,
      });
  if (
    scenario.satellite.longitudeDeg === "auto" &&
    visible.areaKm2 < computeTotalAreaKm2(area) / 2 &&
    hasSwappedAxes(area)
  )
    yield messages.swappedArea();
}

/** Returns whether user-defined beams lie off the grid. Beams exported from a plan keep its cells. */
function hasOffGridBeams({ scenario, arrangement }: SatelliteContext): boolean {
  return scenario.layout.beams !== undefined && !("getColors" in arrangement.grid);
}

function* getInputWarnings(context: SatelliteContext) {
  const {
    scenario: { rain, layout },
    area,
  } = context;
  for (const { name, areaKm2, sharedKm2 } of area.regions) {
    if (sharedKm2 > OVERLAP_WARNING_FRACTION * areaKm2) yield messages.overlap({ name });
  }
  if (rain.rateMap && rain.rateMmH !== undefined) yield messages.rateOffMap();
  if (rain.heightMap && rain.heightKm !== undefined) yield messages.heightOffMap();
  if (hasOffGridBeams(context) && (layout.grid !== "satellite" || layout.spacing !== DEFAULT_SPACING))
    yield messages.noGridForOwn();
}

function* getCoverageGapWarnings(
  { scenario, visible, arrangement }: SatelliteContext,
  summary: Omit<Summary, keyof Warnings>,
) {
  const unservedPointCount = visible.pointCount - sumBy(arrangement.beams, ({ cell }) => cell.points.length);
  if (unservedPointCount > 0 && scenario.layout.coverage === 1)
    yield messages.strays({ count: unservedPointCount });
  const isFreeForm =
    scenario.operator.beams || scenario.layout.beams || scenario.layout.edits.some(({ aimAt }) => aimAt);
  if (isFreeForm && summary.coveredFraction < 1)
    yield messages.partlyCovered({ part: summary.coveredFraction });
  const { source, population, coveredPopulation } = summary.demand;
  const { coverage, coverageOf, beams: customBeams } = scenario.layout;
  if (coverageOf === "people" && coverage < 1 && !customBeams) {
    if (coveredPopulation === 0) yield messages.areaInPlaceOfPeople();
    else if (source === "towns") yield messages.unlistedPeople({ part: UNLISTED_POPULATION_SHARE });
  }
  if (source === "sites" && coveredPopulation < population * 0.9999)
    yield messages.peopleLeftOut({ part: 1 - coveredPopulation / population });
}

function* getLayoutWarnings(context: SatelliteContext) {
  const {
    scenario: { layout },
    arrangement: { h3 },
    antenna,
  } = context;
  const hasGridTransform = layout.rotationDeg !== 0 || layout.offset.some((shift) => shift !== 0);
  if (hasGridTransform && (h3 || hasOffGridBeams(context)))
    yield h3 ? messages.noPlacementForH3() : messages.noPlacementForOwn();
  if (layout.beams && layout.coverage < 1) yield messages.ownAllKept();
  if (!h3) return;
  if (Math.abs(h3.fittingBeamwidthDeg / antenna.beamwidthDeg - 1) > 0.02) {
    yield messages.h3Size({ resolution: h3.resolution, width: h3.fittingBeamwidthDeg });
  }
  if (h3.seamPairs > 0) yield messages.h3Seam({ count: h3.seamPairs });
}

function* getPowerWarnings({ scenario: { link }, carriers }: SatelliteContext) {
  if (link.totalPowerW === undefined) return;
  const powerW = round(computePeakPowerW(carriers), 3);
  if (powerW > link.totalPowerW * 1.0001)
    yield messages.overTotalPower({ own: powerW, total: link.totalPowerW });
}

/** Returns the warnings that do not depend on measured results. */
export function getContextWarnings(context: SatelliteContext): Message[] {
  if (context.scenario.operator.beams)
    return [...context.area.warnings, ...getInputWarnings(context), ...getElevationMaskWarnings(context)];
  return [
    ...context.area.warnings,
    ...getInputWarnings(context),
    ...getElevationMaskWarnings(context),
    ...context.arrangement.warnings,
    ...getLayoutWarnings(context),
    ...generateAntennaWarnings(context),
    ...getPowerWarnings(context),
    ...getNeighborWarnings(context),
    ...context.warnings,
  ];
}

/** Returns the context warnings, plus those for coverage gaps and outage in `summary`. */
export function getPlanWarnings(
  context: SatelliteContext,
  summary: Omit<Summary, keyof Warnings>,
): Message[] {
  // The outage is for `terminal.diameterM`, which no site uses if the sites have kits.
  const outageFraction =
    summary.service && context.scenario.terminal.kits ? 0 : summary.capacity.outageFraction;
  return [
    ...getContextWarnings(context),
    ...getCoverageGapWarnings(context, summary),
    ...(outageFraction > 0 ? [messages.outage({ part: outageFraction })] : []),
  ];
}
