// Engine entry point: tables, charts and files of a computed result.
export type { CoordinationResult } from "../../../src/formats/coordination-writers.js";
export type { FootprintFiles } from "../../../src/formats/footprints/footprint-reader.js";
export type { FileContents } from "../../../src/formats/registry.js";
export type { ImportReport, ReadOptions, TableUse } from "../../../src/formats/source-file.js";
export {
  ALLOCATION_FORMATS,
  COMPARISON_FORMATS,
  GATEWAY_FORMATS,
  SERVICE_FORMATS,
  SPECTRUM_FORMATS,
  SWEEP_FORMATS,
} from "../../../src/formats/study-writers.js";
export { createPatternPanel, createPlannedAntennaPanels } from "../../../src/report/charts/antenna-charts.js";
export { type ColorScale, getClassIndex } from "../../../src/report/charts/color-scale.js";
export { renderOffAxisChart } from "../../../src/report/charts/off-axis-chart.js";
export { getReuseColor, MAP_COLORS } from "../../../src/report/charts/palette.js";
export { type Panel, renderPlotSvg } from "../../../src/report/charts/plot.js";
export { createReflectorPanel } from "../../../src/report/charts/reflector-panel.js";
export { renderSpectrumChart } from "../../../src/report/charts/spectrum-chart.js";
export { TEXT_COLOR } from "../../../src/report/charts/svg.js";
export {
  createSweepLabels,
  createSweepPanels,
  selectAxisKey,
} from "../../../src/report/charts/sweep-chart.js";
export {
  type Column,
  createFacts,
  createFileTable,
  createTable,
  pickColumns,
} from "../../../src/report/column.js";
export { BEAM_COLUMNS } from "../../../src/report/columns/beam-columns.js";
export { describeCoordinates } from "../../../src/report/columns/coordination-columns.js";
export {
  describeCountry,
  describePolarization,
  describeRegion,
} from "../../../src/report/columns/display-values.js";
export { GATEWAY_COLUMNS } from "../../../src/report/columns/gateway-columns.js";
export { SITE_CARD_COLUMNS } from "../../../src/report/columns/lease-columns.js";
export { createProbeColumns } from "../../../src/report/columns/probe-columns.js";
export {
  createSiteColumns,
  SITE_COLUMNS,
  STATE_SERVICE_COLUMNS,
  withOwnColumns,
} from "../../../src/report/columns/service-columns.js";
export {
  COUNTRY_COLUMNS,
  REGION_COLUMNS,
  STATE_COLUMNS,
  toSettingCell,
} from "../../../src/report/columns/summary-columns.js";
export type { Block, Document, Fact, Report, ReportOptions } from "../../../src/report/document.js";
export { createModesTable, getModesNotes } from "../../../src/report/documents/allocation-report.js";
export {
  type AntennaSection,
  buildPlannedAntennaSection,
  buildReflectorSections,
  createPatternTable,
} from "../../../src/report/documents/antenna-report.js";
export {
  buildCoordinationDetails,
  describeCoordinationVerdict,
  getCoordinationHeadline,
} from "../../../src/report/documents/coordination-report.js";
export { describeGatewayNetwork, getGatewayNotes } from "../../../src/report/documents/gateway-report.js";
export { describeLadderInRain, describeLadderStep } from "../../../src/report/documents/ladder-report.js";
export {
  describeAntennaKind,
  describeBeamwidths,
  listAssumptions,
  summarizeAssumptions,
} from "../../../src/report/documents/plan-description.js";
export { PLAN_PART_BUILDERS } from "../../../src/report/documents/plan-report.js";
export { buildLinkReport } from "../../../src/report/documents/probe-report.js";
export {
  buildServicePart,
  buildVerdictPart,
  describeServiceVerdict,
} from "../../../src/report/documents/service-report.js";
export {
  collectSchemeWarnings,
  createComparisonTable,
  getComparisonNotes,
  listComparisonAssumptions,
} from "../../../src/report/documents/studies/comparison-report.js";
export {
  describeDesignVerdict,
  summarizeDesignAssumptions,
} from "../../../src/report/documents/studies/design-answer.js";
export {
  buildChosenSettingsTable,
  buildDesignAnswer,
  buildDesignTables,
} from "../../../src/report/documents/studies/design-report.js";
export {
  describeFleetCapacity,
  getFleetHeadline,
  getFleetNote,
  SATELLITE_COLUMNS,
} from "../../../src/report/documents/studies/fleet-report.js";
export {
  buildLeaseDetails,
  describeLeaseCost,
  describeLeaseVerdict,
} from "../../../src/report/documents/studies/lease-report.js";
export {
  createOptimumTable,
  describeOptimumCost,
  describeOptimumSaving,
} from "../../../src/report/documents/studies/optimum-report.js";
export {
  createSweepTable,
  getSweepNotes,
  summarizeSweepAssumptions,
} from "../../../src/report/documents/studies/sweep-report.js";
export {
  describeBestMetrics,
  describeSweepBound,
  describeSweepVerdict,
} from "../../../src/report/documents/studies/sweep-verdict.js";
export {
  CELL_FILLS,
  type CellFill,
  type CellFillName,
  FIELD_FILLS,
  isTotalCiFill,
  type MapFillName,
} from "../../../src/report/map/fills.js";
export { createGatewayLegendKeys, getGatewayColor } from "../../../src/report/map/gateway-map.js";
export { describeContours, groupLeasedSites } from "../../../src/report/map/lease-map.js";
export type { LegendKey, MapLegend } from "../../../src/report/map/panel.js";
export {
  type CellColoring,
  createBelowTargetKeys,
  createCellColoring,
  formatEdgeLabels,
  getFillNotes,
  getLegendTitle,
} from "../../../src/report/map/shading.js";
export {
  derivePlanFacts,
  hasRainResults,
  type PlanFacts,
  type ServiceFacts,
} from "../../../src/report/plan-facts.js";
export { formatColumnHeading, formatFact, formatTableCell } from "../../../src/report/render/format-value.js";
export type { Reportable } from "../../../src/report/sections/subject.js";
export { isNumeric, type Table, type Value } from "../../../src/report/table.js";
