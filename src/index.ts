// The public API. Every later release must keep each name, so add names sparingly.

export { InputError } from "./base/input-error.js";
export type { Progress, RunOptions } from "./base/progress.js";
export type { Site } from "./base/site.js";
export type { Check } from "./coordination/check.js";
export type { Coordination } from "./coordination/types.js";
export { design } from "./design/design.js";
export type { Design, DesignOptions } from "./design/types.js";
export { writeCoordination } from "./formats/coordination-writers.js";
export { antennaGrid } from "./formats/patterns/grd-writer.js";
export { readFiles, readFootprints, writeField, writePlan } from "./formats/registry.js";
export {
  type FleetGeoJSON,
  fleetToGeoJSON,
  type PlanGeoJSON,
  toGeoJSON,
} from "./formats/results/geojson-writer.js";
export { writeLease, writeReport } from "./formats/study-writers.js";
export type { FeederLink, Gateway } from "./gateways/result-types.js";
export { sizeLease } from "./lease/size-lease.js";
export type { Lease } from "./lease/types.js";
export type { LinkBudget } from "./link/budget.js";
export { coordinate } from "./plan/coordinate.js";
export { type Field, type FieldName, type FieldOptions, field } from "./plan/field/field.js";
export { gateways } from "./plan/gateways.js";
export { plan } from "./plan/plan.js";
export { type Probe, probe } from "./plan/probe/probe.js";
export { type SpectrumUse, spectrumPlan } from "./plan/spectrum-plan.js";
export { type StateSummary, states } from "./plan/states.js";
export { type Beam, isModeledPlan, type ModeledPlan, type Plan, type Summary } from "./plan/types.js";
export type { Report, ReportOptions } from "./report/document.js";
export { type MapOptions, renderMap, report } from "./report/report.js";
export { preset } from "./scenario/presets.js";
export { paper, realistic } from "./scenario/realistic.js";
export type { Scenario, ScenarioInput } from "./scenario/schema.js";
export type { JudgedSite } from "./service/evaluate-service.js";
export { type Comparison, compare } from "./study/compare.js";
export { type AllocationComparison, compareAllocations } from "./study/compare-allocations.js";
export { type AntennaDescription, describeAntenna } from "./study/describe-antenna.js";
export { fleet, openFleet } from "./study/fleet/fleet.js";
export type { Fleet, FleetOptions } from "./study/fleet/types.js";
export type { StudyRunOptions } from "./study/jobs.js";
export { type OptimizeOptions, type Optimum, optimize } from "./study/optimize/optimize.js";
export { sweep } from "./study/sweep/sweep.js";
export type { Sweep, SweepOptions } from "./study/sweep/types.js";
