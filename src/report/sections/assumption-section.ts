import { reportSourceMessages as messages } from "../../i18n/catalogs/results/report-sources.js";
import { leaseMessages } from "../../i18n/catalogs/studies/lease.js";
import type { Message } from "../../i18n/message.js";
import { getSettingLabel } from "../../i18n/setting-labels.js";
import { hasReturnLink } from "../../scenario/sections/operator.js";
import { type Column, createTable } from "../column.js";
import {
  type Block,
  createDocument,
  createHeading,
  createParagraph,
  createTableBlock,
  type Document,
} from "../document.js";
import { listAssumptions } from "../documents/plan-description.js";
import { listReportSettings, type ReportSetting } from "./settings.js";
import type { ReportSubject } from "./subject.js";

const SETTING_COLUMNS: readonly Column<ReportSetting>[] = [
  { key: "setting", label: messages.setting(), value: ({ key }) => getSettingLabel(key) },
  { key: "value", label: messages.value(), value: ({ value }) => value },
  { key: "source", label: messages.source(), value: ({ source }) => source },
  { key: "key", label: messages.key(), value: ({ key }) => key },
];

/** Top-level scenario keys under each heading. Unlisted keys belong to the first group. */
const SETTING_GROUPS: readonly (readonly [Message, readonly string[]])[] = [
  [messages.area(), []],
  [messages.antenna(), ["antenna", "layout"]],
  [messages.link(), ["link", "interference", "allocation"]],
  [messages.terminal(), ["terminal"]],
  [messages.demand(), ["demand", "rain"]],
  [messages.gateways(), ["gateways"]],
  [messages.regulation(), ["coordination", "neighbors"]],
];

/** Builds the table of `settings`, with those that the user chose in bold. */
export function buildSettingTable(settings: readonly ReportSetting[]): Block {
  const rowStyles = settings.map(({ origin }) => ({ isTotal: origin === "chosen" }));
  return createTableBlock({ ...createTable(SETTING_COLUMNS, settings), rowStyles });
}

/** Lists every setting that affects the result with its source, followed by the methods and data sets. */
export function buildAssumptionSection(subject: ReportSubject): Document {
  const { scenario } = subject;
  const settings = listReportSettings(subject);
  const getGroupIndex = ({ key }: ReportSetting) =>
    Math.max(
      0,
      SETTING_GROUPS.findIndex(([, prefixes]) => prefixes.includes(key.split(".")[0])),
    );
  const isEndToEnd = scenario.link.model === "end-to-end";
  return createDocument(
    createParagraph(...listAssumptions(scenario)),
    createParagraph(messages.intro()),
    ...SETTING_GROUPS.map(([title], groupIndex) => {
      const rows = settings.filter((setting) => getGroupIndex(setting) === groupIndex);
      return rows.length > 0 ? [createHeading(title), buildSettingTable(rows)] : [];
    }),
    createHeading(messages.methods()),
    createParagraph(
      scenario.operator.beams ? leaseMessages.footprintMethod() : messages.model(),
      hasReturnLink(scenario) && messages.returnModel(),
      messages.rainModel(),
      (isEndToEnd || scenario.link.atmosphere === "itu") && messages.atmosphereModel(),
    ),
    scenario.rain.climate === "estimate" && createParagraph(messages.climateData()),
    createParagraph(messages.placeData()),
  );
}
