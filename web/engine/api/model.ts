// Engine entry point: the scenario, result types and small helpers. It loads no data, so any thread can import it.
export type { FeedPolarization } from "../../../src/antenna/reflector/physical-optics.js";
export { memoize } from "../../../src/base/cache.js";
export { createDirection } from "../../../src/base/direction.js";
export { InputError } from "../../../src/base/input-error.js";
export { maxBy, round, sumBy } from "../../../src/base/numbers.js";
export { isRecord } from "../../../src/base/objects.js";
export type { Progress, RunOptions } from "../../../src/base/progress.js";
export { memoizeTask } from "../../../src/base/shared-task.js";
export type { Site } from "../../../src/base/site.js";
export { computeDigest, getNumberFormat } from "../../../src/base/text.js";
export { degrees, parseAngleDeg, radians, selectRateUnit, wrapLongitude } from "../../../src/base/units.js";
export { hasService } from "../../../src/demand/site-demand.js";
export {
  ASSUMED_LIMITS,
  DESIGN_LIMITS,
  getAssumedLimit,
  needsStandardKits,
} from "../../../src/design/limits.js";
export type { Design, DesignLimits, DesignOptions } from "../../../src/design/types.js";
export { FIELD_EXTENSIONS, PLAN_EXTENSIONS } from "../../../src/formats/extensions.js";
export type { FeederLink } from "../../../src/gateways/result-types.js";
export { fromMercatorY, toMercatorY } from "../../../src/geo/orbit/ellipsoid.js";
export {
  computeLimbDirection,
  computeLineOfSight,
  intersectsEarth,
  projectToGround,
} from "../../../src/geo/orbit/line-of-sight.js";
export type { TownMatch } from "../../../src/geo/places/town-search.js";
export {
  type Bounds,
  computeBounds,
  densifyRing,
  type Polygon,
  type Position,
  type Ring,
  shiftLongitude,
} from "../../../src/geo/polygon/polygon.js";
export { parseReuse } from "../../../src/grid/reuse.js";
export { extractOffer, withFootprints, withOffer, withoutOffer } from "../../../src/lease/offer.js";
export type { Lease, LeasedSite, OfferLease } from "../../../src/lease/types.js";
export { STANDARD_KITS } from "../../../src/link/kits.js";
export {
  BELOW_TARGET_STYLE,
  BELOW_TARGET_TOLERANCE,
  createCellEdgeStyle,
  createCellFeatures,
  createCellFillStyle,
  REUSE_OPACITY,
} from "../../../src/maplibre/cell-layers.js";
export type { Field, FieldName } from "../../../src/plan/field/field.js";
export { reprojectFieldToUv } from "../../../src/plan/field/satellite-view.js";
export type { Probe } from "../../../src/plan/probe/probe.js";
export {
  type Beam,
  getCellPolygons,
  getReproducingScenario,
  isModeledPlan,
  type ModeledPlan,
  type Plan,
  type Summary,
} from "../../../src/plan/types.js";
export { formatBand } from "../../../src/regulation/limit-source.js";
export { flattenScenario, formatCommandLine, SCENARIO_FILE } from "../../../src/scenario/command-line.js";
export { migrateScenario } from "../../../src/scenario/migrate.js";
export { FOOTPRINT_AREA } from "../../../src/scenario/model-defaults.js";
export {
  type ListOptions,
  parseList,
  parseNumberList,
  parseValue,
} from "../../../src/scenario/parse-values.js";
export { PRESETS } from "../../../src/scenario/presets.js";
export {
  detectModel,
  getImpliedSettings,
  getRealisticSettings,
  realistic,
  withoutRealisticModel,
} from "../../../src/scenario/realistic.js";
export {
  createLayer,
  createSettingLayer,
  getScenarioValue,
  resolveScenario,
} from "../../../src/scenario/resolve.js";
export {
  createSavedAllocations,
  omitSavedAllocations,
  withSavedAllocations,
} from "../../../src/scenario/saved-allocation.js";
export { listScenarioKeys, type Scenario, type ScenarioInput } from "../../../src/scenario/schema.js";
export {
  MAX_NEIGHBOR_COUNT,
  NEIGHBOR_PARAMETERS,
  type NeighborParameter,
} from "../../../src/scenario/sections/coordination.js";
export type { FootprintUnit } from "../../../src/scenario/sections/operator.js";
export {
  decodeLinkJson,
  encodeLinkJson,
  fromShareCode,
  MAX_URL_LENGTH,
  toShareCode,
} from "../../../src/scenario/share-link.js";
export { createRangeSchema, siteSchema, slotSchema } from "../../../src/scenario/value-schemas.js";
export type { PlannedAntenna } from "../../../src/study/antenna/planned-antenna.js";
export type { Comparison } from "../../../src/study/compare.js";
export {
  ANTENNA_MODELS,
  describeScheme,
  getComparisonCases,
  hasMixedAntennaModels,
  partitionComparisonItems,
} from "../../../src/study/comparison-cases.js";
export type { AntennaDescription } from "../../../src/study/describe-antenna.js";
export type { Fleet } from "../../../src/study/fleet/types.js";
export type { Job, StudyRunOptions } from "../../../src/study/jobs.js";
export type { OptimizeOptions, Optimum } from "../../../src/study/optimize/optimize.js";
export { CRITERIA } from "../../../src/study/sweep/criteria.js";
export { parseSweepValues } from "../../../src/study/sweep/parse-ranges.js";
export type { Sweep, SweepOptions, SweepRow } from "../../../src/study/sweep/types.js";
