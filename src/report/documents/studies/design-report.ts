import { round } from "../../../base/numbers.js";
import { selectRateUnit } from "../../../base/units.js";
import type { Check } from "../../../coordination/check.js";
import type { Design } from "../../../design/types.js";
import { labels } from "../../../i18n/catalogs/results/labels.js";
import { reportMessages } from "../../../i18n/catalogs/results/report.js";
import { reportSummaryMessages } from "../../../i18n/catalogs/results/report-summary.js";
import { designMessages as messages } from "../../../i18n/catalogs/studies/design.js";
import { joinSentences, truncateList } from "../../../i18n/format-message.js";
import type { Message, MessageValue, Text } from "../../../i18n/message.js";
import { getSettingLabel } from "../../../i18n/setting-labels.js";
import type { Kit } from "../../../link/kits.js";
import type { Beam } from "../../../plan/types.js";
import { describeScheme } from "../../../study/comparison-cases.js";
import { type Column, createTable, pickColumns } from "../../column.js";
import { describeKit } from "../../columns/display-values.js";
import { floorAvailability, SITE_COLUMNS, withOwnColumns } from "../../columns/service-columns.js";
import {
  type Block,
  createDetails,
  createDocument,
  createHeading,
  createNote,
  createParagraph,
  createTableBlock,
  type Document,
} from "../../document.js";
import { derivePlanFacts } from "../../plan-facts.js";
import type { Table } from "../../table.js";
import { listAssumptions } from "../plan-description.js";
import { buildFailingStateTable } from "../service-report.js";
import {
  describeDesignedSystem,
  describeDesignVerdict,
  listAdvice,
  listDesignCaveats,
  listFailures,
  summarizeDesignAssumptions,
} from "./design-answer.js";

const CHOICE_LABELS: Readonly<Record<string, Message>> = {
  array: messages.array(),
  feeds: messages.feeds(),
  uniform: messages.uniform(),
  power: messages.power(),
  band: messages.band(),
  hopping: messages.hopping(),
  quick: messages.quick(),
  auto: messages.asNeeded(),
  sized: messages.sizedPerBeam(),
  standard: messages.standardKits(),
};
/** Unit for each key suffix. */
const UNITS_BY_SUFFIX = { Deg: "°", Db: " dB", Percent: " %", W: " W" };

function describeSettingValue(key: string, setting: unknown): Message {
  const value = setting as MessageValue;
  if (key === "satellite.longitudeDeg") return messages.slot({ slot: value });
  if (key === "reuse") return describeScheme(String(value));
  if (key === "gateways.sites")
    return messages.plain({ value: truncateList(value as string[], MAX_TABLE_ROWS), unit: "" });
  if (key === "terminal.kits" && Array.isArray(setting))
    return messages.plain({ value: (setting as Kit[]).map(({ name }) => describeKit(name)), unit: "" });
  if (key === "layout.coverage") return messages.busiestCells({ part: value });
  const [, unit = ""] = Object.entries(UNITS_BY_SUFFIX).find(([suffix]) => key.endsWith(suffix)) ?? [];
  if (Array.isArray(value)) return messages.pair({ first: value[0], second: value[1], unit });
  if (key === "link.totalPowerW") return messages.plain({ value: round(Number(value), 1), unit });
  return CHOICE_LABELS[String(value)] ?? messages.plain({ value, unit });
}

/** Settings that another row states, or that only reproduce the lattice. */
const OMITTED_KEYS = ["layout.coverageOf", "layout.edits", "layout.offset", "layout.rotationDeg"];

const SETTING_LABELS: Readonly<Record<string, Message>> = {
  "layout.coverage": messages.cellsKept(),
  "gateways.sites": reportMessages.gateways(),
};

const SETTING_COLUMNS: readonly Column<[string, unknown]>[] = [
  {
    key: "setting",
    label: messages.setting(),
    value: ([key]) => SETTING_LABELS[key] ?? getSettingLabel(key),
  },
  {
    key: "value",
    label: messages.value(),
    value: ([key, value]) => describeSettingValue(key, value),
  },
];

/** Builds the table of the settings that the search chose, and of the gateway sites that follow from them. */
export function buildChosenSettingsTable({ settings, plan: { summary, scenario } }: Design): Block {
  const { powerW } = summary.capacity;
  const hasSizedBeams = "layout.edits" in settings;
  const gatewayNames = summary.gateways?.sites.flatMap(({ name }) => name ?? []) ?? [];
  const rows = Object.entries({
    // The user may have fixed these.
    "satellite.longitudeDeg": summary.slotDeg,
    "antenna.model": summary.antenna.model,
    ...settings,
    ...(hasSizedBeams && { "allocation.mode": "sized" }),
    ...(gatewayNames.length > 0 && { "gateways.sites": gatewayNames }),
  }).filter(([key]) => !OMITTED_KEYS.includes(key) && !(hasSizedBeams && key === "layout.coverage"));
  return createTableBlock(
    createTable(SETTING_COLUMNS, rows),
    powerW < 0.99 * (scenario.link.totalPowerW ?? 0) && messages.unspent({ spent: powerW }),
  );
}

const MAX_TABLE_ROWS = 8;
/** Rates are rounded for output, so an uncovered share of the demand below this may be rounding error. */
const MIN_UNCOVERED_SHARE = 1e-3;
const DECIMALS_BY_UNIT: Readonly<Record<string, number>> = {
  "": 0,
  W: 0,
  dB: 1,
  "Gb/s": 2,
  "Mb/s": 1,
  "kb/s": 1,
  m: 2,
  "%": 3,
};

function describeCheckResult({ passes, remarkCode }: Check): Text {
  if (passes === null) return remarkCode ?? messages.noLimit();
  return passes ? messages.met() : messages.notMet();
}

/** Message codes of the metrics whose limit is a lower bound. All other limits are upper bounds. */
const LOWER_BOUND_CODES = [
  messages.passing,
  messages.carried,
  messages.availability,
  messages.userFlux,
  messages.feederFlux,
].map((name) => name().code);

function getBoundSymbol({ limit, nameCode }: Check): Text {
  if (limit === null) return "";
  return LOWER_BOUND_CODES.includes(nameCode.code) ? "≥" : "≤";
}

/** Converts a rate check to the unit that suits its limit. */
function withDisplayUnit(check: Check): Check {
  if (check.unit !== "Gb/s" || !check.limit) return check;
  const { unit, factor } = selectRateUnit(check.limit);
  return { ...check, unit, limit: factor * check.limit, value: check.value && factor * check.value };
}

function createCheckTable(rawChecks: readonly Check[]): Table {
  const checks = rawChecks.map(withDisplayUnit);
  const columns: Column<Check>[] = [
    { key: "name", label: messages.requirement(), value: (check) => check.nameCode },
    { key: "bound", label: "", value: getBoundSymbol },
    { key: "limit", label: messages.asked(), decimals: 0, value: (check) => check.limit },
    {
      key: "value",
      label: messages.achieved(),
      decimals: 0,
      value: ({ value, unit }) => (unit === "%" ? floorAvailability(value) : value),
    },
    { key: "unit", label: "", value: (check) => check.unit },
    { key: "result", label: messages.result(), value: describeCheckResult },
  ];
  return {
    ...createTable(columns, checks),
    rowStyles: checks.map(({ unit }) => ({ decimals: DECIMALS_BY_UNIT[unit] })),
  };
}

const OVERLOAD_COLUMNS: readonly Column<Beam<never>>[] = [
  { key: "beam", label: labels.beam(), value: (beam) => beam.beam },
  { key: "lat", label: labels.lat(), decimals: 1, value: (beam) => beam.center?.lat ?? null },
  { key: "lon", label: labels.lon(), decimals: 1, value: (beam) => beam.center?.lon ?? null },
  { key: "demand", label: labels.demand(), unit: "Gb/s", decimals: 2, value: (beam) => beam.demandGbps },
  {
    key: "capacity",
    label: labels.capacity(),
    unit: "Gb/s",
    decimals: 2,
    value: (beam) => beam.capacityGbps,
  },
];

/** Builds the demand that an area design leaves out, with its most overloaded beams. */
function buildUnservedDemandPart({ plan, checks }: Design): Document {
  const outsideGbps = (checks[0].limit ?? 0) - plan.summary.demand.demandGbps;
  const getDeficitGbps = (beam: Beam<never>) => beam.demandGbps - beam.capacityGbps;
  const overloaded = plan.beams
    .filter((beam) => getDeficitGbps(beam) > 0)
    .sort((a, b) => getDeficitGbps(b) - getDeficitGbps(a));
  const hasOutside = outsideGbps > MIN_UNCOVERED_SHARE * plan.summary.demand.demandGbps;
  return createDocument(
    (hasOutside || overloaded.length > 0) && createHeading(messages.whoIsLeftOut()),
    createParagraph(
      hasOutside && messages.outsideBeams({ gbps: outsideGbps }),
      overloaded.length > 0 && messages.overloaded({ count: overloaded.length }),
    ),
    overloaded.length > 0 &&
      createTableBlock(createTable(OVERLOAD_COLUMNS, overloaded.slice(0, MAX_TABLE_ROWS))),
  );
}

/** Reports the rain outage of an area design, which optimizes clear-sky capacity and not the requested availability. */
function buildRainPart({ goal, plan: { summary, scenario } }: Design): Document {
  if (goal === "sites") return [];
  const [percent, outageFraction] = [
    scenario.rain.availabilityPercent,
    summary.capacity.rainOutageFraction ?? 0,
  ];
  return [
    createParagraph(
      messages.notForRain({ percent }),
      outageFraction > 0 && reportSummaryMessages.areaOutInRain({ part: outageFraction, percent }),
      reportSummaryMessages.returnInRain(),
      messages.toRequireRain(),
    ),
  ];
}

function buildFailurePart(design: Design): Document {
  if (design.goal === "demand") return design.relaxations.length > 0 ? buildUnservedDemandPart(design) : [];
  const { service } = derivePlanFacts([design.plan]);
  if (!service || service.passing === service.sites) return [];
  return [createHeading(messages.whoIsLeftOut()), createParagraph(...listFailures(service, design))];
}

/** A report joins the lines of a paragraph, so `hasSeparateParagraphs` gives each change its own. */
function buildAdvicePart(design: Design, hasSeparateParagraphs = false): Document {
  const advice = listAdvice(design);
  if (advice.length === 0) return [];
  return [
    createHeading(messages.whatToChange()),
    ...(hasSeparateParagraphs ? advice.map((line) => createParagraph(line)) : [createParagraph(...advice)]),
    createNote(messages.adviceMethod()),
  ];
}

/** Builds the requirements beside the achieved values, and how the design compares with the others tried. */
function buildRequirementsPart({ checks, goal, bestUniform, trials }: Design): Document {
  return createDocument(
    createHeading(messages.requirements()),
    createTableBlock(
      createCheckTable(checks),
      messages.bestOfTrials({ trials }),
      bestUniform &&
        (goal === "sites"
          ? messages.uniformSites({ passing: bestUniform.passing ?? 0 })
          : messages.uniformDemand({ carried: bestUniform.carriedGbps ?? 0 })),
    ),
  );
}

/** Builds what follows the verdict: the system, who fails, where and why, and what to change. */
export function buildDesignAnswer(design: Design): Document {
  const { service } = derivePlanFacts([design.plan]);
  return createDocument(
    createParagraph(...(service ? listDesignCaveats(service, design) : [])),
    createParagraph(...describeDesignedSystem(design)),
    buildRainPart(design),
    buildFailurePart(design),
    buildAdvicePart(design),
  );
}

/** Builds the tables of a design: its requirements, its failures by state, and at most `maxSiteCount` failing sites. */
export function buildDesignTables(design: Design, maxSiteCount = Infinity): Document {
  const { service } = derivePlanFacts([design.plan]);
  const stateTable = service && buildFailingStateTable(service);
  const failing = (design.plan.sites ?? []).filter(({ reason }) => reason !== null);
  const listedSites = failing.slice(0, maxSiteCount);
  const columns = pickColumns(SITE_COLUMNS, ["name", "state", "reason", "availability_percent"]);
  return createDocument(
    buildRequirementsPart(design),
    stateTable && [createHeading(reportMessages.sitesByState()), stateTable],
    failing.length > 0 && [
      createHeading(reportMessages.failingSites()),
      createTableBlock(
        createTable(withOwnColumns(columns, listedSites), listedSites),
        failing.length > maxSiteCount &&
          joinSentences(
            messages.firstSites({ shown: maxSiteCount, count: failing.length }),
            messages.allSitesOut(),
          ),
      ),
    ],
  );
}

/** Builds the report's section on the design. The first page has its verdict and its failures. */
export function buildDesignSection(design: Design): Document {
  return createDocument(
    buildRequirementsPart(design),
    buildRainPart(design),
    design.goal === "demand" && buildFailurePart(design),
    buildAdvicePart(design, true),
    createHeading(messages.chosen()),
    buildChosenSettingsTable(design),
  );
}

export function buildDesignReport(design: Design): Document {
  return createDocument(
    createHeading(describeDesignVerdict(design), 1),
    buildDesignAnswer(design),
    createNote(summarizeDesignAssumptions(design)),
    createDetails(
      buildDesignTables(design, MAX_TABLE_ROWS),
      createHeading(messages.chosen()),
      buildChosenSettingsTable(design),
      createNote(...listAssumptions(design.plan.scenario)),
    ),
  );
}
