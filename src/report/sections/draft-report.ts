import { InputError } from "../../base/input-error.js";
import { checkOptionNames } from "../../base/input-validation.js";
import { type RunOptions, reportProgressAndYield } from "../../base/progress.js";
import type { Coordination } from "../../coordination/types.js";
import { baseMessages } from "../../i18n/catalogs/base.js";
import { footprintReportMessages } from "../../i18n/catalogs/results/footprint-report.js";
import { reportMessages as messages } from "../../i18n/catalogs/results/report.js";
import { reportSummaryMessages } from "../../i18n/catalogs/results/report-summary.js";
import { createWarningFields } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import { isLease } from "../../lease/types.js";
import { coordinate } from "../../plan/coordinate.js";
import { type StateSummary, states } from "../../plan/states.js";
import type { Report, ReportOptions, Section } from "../document.js";
import { createDocument, createWarningList } from "../document.js";
import { describeAntennaKind, getPlanHeadline } from "../documents/plan-description.js";
import { buildDesignSection } from "../documents/studies/design-report.js";
import { buildFleetReport, getFleetHeadline } from "../documents/studies/fleet-report.js";
import { createPlanCaption, describeMapArea } from "../map/caption.js";
import { createReportFormatContext } from "../render/report-format-context.js";
import { buildAntennaSection } from "./antenna-section.js";
import { buildAssumptionSection } from "./assumption-section.js";
import { buildBudgetSection } from "./budget-section.js";
import type { DraftBlock, DraftContext } from "./draft-context.js";
import { buildBeamListSection, buildWorkbookLists } from "./lists.js";
import { buildComparisonSection, buildMapsSection } from "./map-sections.js";
import { buildServiceSection, buildSiteListSection } from "./service-section.js";
import { type Reportable, resolveReportSubject } from "./subject.js";
import { buildSummary } from "./summary.js";
import * as system from "./system-sections.js";

const MAX_TITLE_LENGTH = 160;

type SectionBody = readonly DraftBlock[];

/** A section that does not apply returns no blocks and is omitted. */
type SectionDefinition = readonly [
  key: string,
  title: Message,
  build: (draftContext: DraftContext) => SectionBody | Promise<SectionBody>,
];

/** The body, in order. Its length does not grow with the number of beams, sites or gateways. */
// biome-ignore format: a section to a line
const BODY_SECTIONS: readonly SectionDefinition[] = [
  ["design", messages.design(), ({ design }) => (design ? buildDesignSection(design) : [])],
  ["comparison", messages.comparison(), buildComparisonSection],
  ["fleet", messages.fleet(), ({ fleet }) => (fleet ? buildFleetReport(fleet) : [])],
  ["availability", messages.availability(), buildServiceSection],
  ["warnings", messages.warnings(), ({ warnings }) => createDocument(createWarningList(warnings))],
  ["maps", messages.maps(), buildMapsSection],
];

const ANNEXES: readonly SectionDefinition[] = [
  ["site-list", messages.siteTables(), buildSiteListSection],
  ["regions", messages.regions(), system.buildRegionsSection],
  ["capacity", messages.capacity(), system.buildCapacitySection],
  ["antenna", messages.antenna(), buildAntennaSection],
  ["frequencies", messages.frequencies(), system.buildFrequencySection],
  ["budgets", messages.budgets(), buildBudgetSection],
  ["gateways", messages.gateways(), system.buildGatewaySection],
  ["regulation", messages.regulation(), system.buildRegulationSection],
  ["ladder", messages.ladder(), system.buildLadderSection],
  ["assumptions", messages.assumptions(), buildAssumptionSection],
  ["beam-list", messages.beamList(), buildBeamListSection],
];

const SECTIONS = [...BODY_SECTIONS, ...ANNEXES];

/** The sections that need the antenna or the carriers, which footprints do not give. */
const PAYLOAD_SECTION_KEYS = ["antenna", "frequencies", "regulation"];

/** Builds a report with unformatted messages and unrendered charts. Maps are already rendered in `options.language`. */
export async function buildReportDraft(
  input: Reportable,
  options: ReportOptions,
  runOptions: RunOptions,
): Promise<Report<DraftBlock>> {
  checkOptionNames("report", options, ["language", "title"]);
  const { language: locale = "en", title } = options;
  if (title !== undefined && (typeof title !== "string" || title.length > MAX_TITLE_LENGTH))
    throw new InputError(messages.badTitle({ max: MAX_TITLE_LENGTH }));
  const formatContext = createReportFormatContext(locale);
  if (isLease(input)) {
    const draft = (await import("./lease-draft.js")).buildLeaseDraft(input, formatContext);
    return { ...draft, language: formatContext.language, locale, title: title?.trim() || draft.title };
  }
  const subject = await resolveReportSubject(input, runOptions);
  const { scenario, plans, fleet } = subject;

  const screenings: Coordination[] = [];
  const stateSummaries: StateSummary[][] = [];
  for (const plan of plans) {
    if (!scenario.operator.beams) screenings.push(await coordinate(plan.scenario, runOptions));
    stateSummaries.push(await states(plan, runOptions));
  }
  // Drop the screening warnings that duplicate the plan's.
  const screeningWarnings = screenings.flatMap(({ warningCodes }, i) =>
    warningCodes.filter(
      ({ code }) => !plans[i].summary.warningCodes.some((planWarning) => planWarning.code === code),
    ),
  );
  const allWarnings = createWarningFields([...subject.warnings, ...screeningWarnings]);
  const draftContext: DraftContext = {
    ...subject,
    warnings: allWarnings.warningCodes,
    screenings,
    states: stateSummaries,
    formatContext,
    run: runOptions,
  };

  const sections: Section<DraftBlock>[] = [];
  for (const [index, [key, name, buildSection]] of SECTIONS.entries()) {
    await reportProgressAndYield(runOptions, messages.writing(), index / SECTIONS.length);
    if (scenario.operator.beams && PAYLOAD_SECTION_KEYS.includes(key)) continue;
    const body = await buildSection(draftContext);
    const isDemandOnly = key === "capacity" && scenario.operator.beams;
    if (body.length > 0)
      sections.push({
        key,
        title: isDemandOnly ? footprintReportMessages.capacitySection() : name,
        body,
        isAnnex: index >= BODY_SECTIONS.length,
      });
  }
  const area = describeMapArea(plans.map(createPlanCaption));
  const headline = fleet ? getFleetHeadline(fleet) : getPlanHeadline(plans[0]);
  const configuration = reportSummaryMessages.subtitle({ headline, antenna: describeAntennaKind(scenario) });
  return {
    language: formatContext.language,
    locale,
    title: title?.trim() || reportSummaryMessages.title({ area }),
    subtitle: title?.trim() ? baseMessages.about({ subject: area, text: configuration }) : configuration,
    summary: await buildSummary(draftContext, 1 + sections.findIndex(({ key }) => key === "warnings")),
    sections,
    lists: buildWorkbookLists(draftContext),
    ...allWarnings,
  };
}
