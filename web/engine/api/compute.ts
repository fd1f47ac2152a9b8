// Engine entry point for workers only: computations and the data that they load.
export { withoutSiteAttributes } from "../../../src/demand/site-demand.js";
export { design } from "../../../src/design/design.js";
export { runJob } from "../../../src/design/job-registry.js";
export { getSpecifiedOptions } from "../../../src/design/limits.js";
export { COORDINATION_FORMATS } from "../../../src/formats/coordination-writers.js";
export { antennaGrid } from "../../../src/formats/patterns/grd-writer.js";
export {
  FLEET_FORMATS,
  LEASE_FORMATS,
  LEASED_SITE_FORMATS,
  writeReport,
} from "../../../src/formats/study-writers.js";
export { clipServiceArea } from "../../../src/geo/area/clip-area.js";
export { getServiceArea } from "../../../src/geo/area/service-area.js";
export { computeElevationContour } from "../../../src/geo/orbit/line-of-sight.js";
export { COUNTRIES, getCountryOutline } from "../../../src/geo/places/countries.js";
export { loadTowns } from "../../../src/geo/places/towns.js";
export { createContainmentTest } from "../../../src/geo/polygon/point-in-polygon.js";
export { roundRing } from "../../../src/geo/polygon/polygon.js";
export { buildLayout } from "../../../src/layout/build-layout.js";
export { sizeResolvedLease } from "../../../src/lease/size-lease.js";
export { traceBelowTarget } from "../../../src/maplibre/plan-layers.js";
export { coordinate } from "../../../src/plan/coordinate.js";
export { computeFeederLink } from "../../../src/plan/gateways.js";
export { plan, planWithoutLadder } from "../../../src/plan/plan.js";
export { getPlanContext } from "../../../src/plan/plan-context.js";
export { probe } from "../../../src/plan/probe/probe.js";
export { cropRainMaps } from "../../../src/propagation/rain-map.js";
export { createFillScale } from "../../../src/report/map/shading.js";
export { createReportFormatContext } from "../../../src/report/render/report-format-context.js";
export { buildReportDraft } from "../../../src/report/sections/draft-report.js";
export { compare } from "../../../src/study/compare.js";
export { compareAllocations } from "../../../src/study/compare-allocations.js";
export { describeAntenna } from "../../../src/study/describe-antenna.js";
export { fleet, openFleet } from "../../../src/study/fleet/fleet.js";
export { optimize } from "../../../src/study/optimize/optimize.js";
export { createRowScenario, sweep } from "../../../src/study/sweep/sweep.js";
export { getFootprints, listFootprintContours } from "../../../src/system/footprints/footprints.js";
