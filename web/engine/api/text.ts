// Engine entry point: the message catalogs and their formatter.
export { coordinationMessages } from "../../../src/i18n/catalogs/engine/coordination.js";
export { endToEndLinkMessages } from "../../../src/i18n/catalogs/engine/end-to-end-link.js";
export { footprintMessages } from "../../../src/i18n/catalogs/inputs/footprints.js";
export {
  describeLargestTown,
  localizeTownName,
  stateMessages,
} from "../../../src/i18n/catalogs/inputs/places.js";
export { pageMessages, scenarioMessages } from "../../../src/i18n/catalogs/inputs/scenario.js";
export { columnRoleLabels } from "../../../src/i18n/catalogs/inputs/table-columns.js";
export { allocationReportMessages } from "../../../src/i18n/catalogs/results/allocation-report.js";
export { antennaReportMessages } from "../../../src/i18n/catalogs/results/antenna-report.js";
export { coordinationReportMessages } from "../../../src/i18n/catalogs/results/coordination-report.js";
export { fillMessages } from "../../../src/i18n/catalogs/results/fills.js";
export { labels } from "../../../src/i18n/catalogs/results/labels.js";
export { planReportMessages } from "../../../src/i18n/catalogs/results/plan-report.js";
export { designMessages } from "../../../src/i18n/catalogs/studies/design.js";
export { leaseMessages } from "../../../src/i18n/catalogs/studies/lease.js";
export { optimizeMessages } from "../../../src/i18n/catalogs/studies/optimize.js";
export { sweepMessages } from "../../../src/i18n/catalogs/studies/sweep.js";
export {
  type FormatContext,
  formatMessage,
  HEMISPHERE_LETTERS,
  joinSentences,
  truncateList,
} from "../../../src/i18n/format-message.js";
export {
  type Catalog,
  defineCatalog,
  LANGUAGES,
  type Language,
  type Message,
  type MessageValue,
  type PlaceholderCheck,
  type Text,
  type Translations,
} from "../../../src/i18n/message.js";
export { REGION_NAMES, translateRegionName } from "../../../src/i18n/region-names.js";
export { getSettingLabel } from "../../../src/i18n/setting-labels.js";
