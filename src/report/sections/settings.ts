// Determines which scenario settings affect the result, and the source of each value.

import { getNominalBeamwidthDeg } from "../../antenna/settings.js";
import { isRecord } from "../../base/objects.js";
import { baseMessages } from "../../i18n/catalogs/base.js";
import {
  choiceMessages,
  reportSourceMessages as messages,
} from "../../i18n/catalogs/results/report-sources.js";
import { truncateList } from "../../i18n/format-message.js";
import type { Message, Text } from "../../i18n/message.js";
import type { Beam } from "../../plan/types.js";
import { resolveScenario } from "../../scenario/resolve.js";
import type { Scenario } from "../../scenario/schema.js";
import { FOOTPRINT_KEYS, hasReturnLink } from "../../scenario/sections/operator.js";
import { describeRegion } from "../columns/display-values.js";
import { hasRainResults } from "../plan-facts.js";
import type { ReportSubject } from "./subject.js";

export interface ReportSetting {
  readonly key: string;
  readonly value: Text;
  readonly source: Message;
  readonly origin: "chosen" | "default" | "computed";
}

/** Keys whose defaults have a published source. All other defaults are Spotbeam's assumptions. */
const PAPER_DEFAULT_KEYS =
  /^(antenna\.(frequencyGhz|beamwidthDeg|edgeTaperDb|xpdDb)|interference\.(interferers|adjacentDb|targetDb)|gateways\.(count|minDistanceKm|frequencyGhz|beamwidthDeg|xpdDb|adjacentDb|targetDb))$/;
const THREE_GPP_DEFAULT_KEYS = /^(terminal\.(powerW|uplinkFrequencyGhz)|link\.satelliteNoiseTemperatureK)$/;

/** Unit for each key suffix. */
// biome-ignore format: a table
const UNITS_BY_SUFFIX = Object.entries({
  Ghz: "GHz", Mhz: "MHz", Mbps: "Mb/s", PerSubscriber: "Mb/s", Mbd: "MBd", MmH: "mm/h", Db: "dB", Deg: "°", Km: "km",
  Percent: "%", Wavelengths: "λ", M: "m", W: "W", K: "K",
});

/** Returns patterns that match the keys with no effect on this result. */
function getUnusedKeyPatterns({ scenario, plans, fleet }: ReportSubject): RegExp[] {
  const { antenna, link, layout, allocation, demand, gateways } = scenario;
  const isEndToEnd = hasReturnLink(scenario);
  const models = plans.map(({ summary }) => summary.antenna?.model);
  const isAllCommitted =
    demand.committedMbps !== undefined || demand.sites?.every((site) => site.committedMbps !== undefined);
  const hasNominalWidth = ({ beamwidthDeg }: Beam) =>
    beamwidthDeg !== null && Math.abs(beamwidthDeg / getNominalBeamwidthDeg(antenna) - 1) < 1e-3;
  const rules: [isUnused: unknown, keys: RegExp][] = [
    [true, /^(version|allocation\.saved|lease\..*)$/],
    [!scenario.operator.beams, /^operator\./],
    [!fleet, /^fleet\./],
    [antenna.model !== "ideal", /^antenna\.(pattern|rolloff)$/],
    [antenna.pattern !== "pedestal", /^antenna\.rolloff$/],
    [antenna.pattern !== "s672", /^antenna\.sideLobeDb$/],
    [!models.includes("feeds"), /^antenna\.(zones|reflectorsPerZone)$/],
    [models.every((model) => model === "array"), /^antenna\.(focalRatio|clearanceRatio)$/],
    [!plans.some(({ beams }) => beams.some(hasNominalWidth)), /^antenna\.(beamwidthDeg|diameterM)$/],
    [layout.beams, /^layout\.(grid|spacing|spacingDeg|rotationDeg|offset|coverage|coverageOf)$/],
    [fleet, /^layout\.(rotationDeg|offset)$/],
    [layout.coverage === 1, /^layout\.coverageOf$/],
    [isEndToEnd, /^(link\.atmosphere|gateways\.count)$/],
    [isEndToEnd || link.atmosphere === "itu", /^link\.zenithLossDb$/],
    [!isEndToEnd, /^(link\.(amplifier|backoffDb|intermodulationDb|levelControl)|terminal\.bursts)$/],
    [
      !isEndToEnd,
      /^gateways\.(maxCount|spares|rolloff|xpdDb|adjacentDb|targetDb|noiseTemperatureK|powerControlDb|minCnDb)$/,
    ],
    [link.intermodulationDb !== undefined, /^link\.amplifier$/],
    [gateways.sites, /^gateways\.(count|minDistanceKm)$/],
    [isAllCommitted, /^demand\.(takeUpPercent|mbpsPerSubscriber)$/],
    [!isEndToEnd && !plans.some(hasRainResults), /^rain\.availabilityPercent$/],
    [!plans[0].sites, /^demand\.contention$/],
    [!plans.some(({ beams }) => beams.some(({ channels }) => channels)), /^allocation\.channels$/],
    [!plans.some(({ beams }) => beams.some(({ timeSlots }) => timeSlots)), /^allocation\.timeSlots$/],
    [
      allocation.mode === "uniform" && !layout.sizesDeg,
      /^allocation\.(headroomPercent|fadeMarginDb|effort)$/,
    ],
    [allocation.mode !== "hopping", /^allocation\.litBeams$/],
  ];
  return rules.flatMap(([isUnused, keys]) => (isUnused ? keys : []));
}

function flattenScenario(scenario: Scenario): Map<string, unknown> {
  return new Map(
    Object.entries(scenario).flatMap(([name, value]): [string, unknown][] =>
      isRecord(value)
        ? Object.entries(value).map(([key, nestedValue]) => [`${name}.${key}`, nestedValue])
        : [[name, value]],
    ),
  );
}

function describeSettingValue(key: string, value: unknown): Text {
  if (typeof value === "boolean") return value ? baseMessages.yes() : baseMessages.no();
  if (typeof value === "number") {
    if (key === "satellite.longitudeDeg" || key === "fleet.slotsDeg")
      return baseMessages.slot({ slot: value });
    const [, unit] = UNITS_BY_SUFFIX.find(([suffix]) => key.endsWith(suffix)) ?? [];
    const values = { value: Number(value.toPrecision(6)) };
    return unit === "°"
      ? messages.angle(values)
      : unit
        ? messages.quantity({ ...values, unit })
        : messages.number(values);
  }
  if (typeof value === "string") {
    const isChoice = !/\.(satelliteName|administration)$/.test(key) && Object.hasOwn(choiceMessages, value);
    return isChoice ? choiceMessages[value as "auto"]() : value;
  }
  if (!Array.isArray(value)) return messages.ownData();
  if (value.some((item) => typeof item === "object")) return messages.entries({ count: value.length });
  // Joins with semicolons, because a comma may be the decimal separator.
  return value
    .map((item) => describeSettingValue(key, item))
    .reduce((first, second) => messages.pair({ first, second }));
}

/** Returns the names of the served regions. */
function describeServiceArea({ plans }: ReportSubject): Message {
  const names = new Set(plans.flatMap(({ summary }) => summary.regions.map(({ name }) => name)));
  return baseMessages.text({ text: truncateList([...names].map(describeRegion)) });
}

/** Returns the settings of `scenario` whose keys pass `isUsed`, each with the source of its value. */
export function describeScenarioSettings(
  scenario: Scenario,
  isUsed: (key: string) => boolean,
): ReportSetting[] {
  // Footprints change the defaults of other keys.
  const defaults = flattenScenario(resolveScenario({ operator: { beams: scenario.operator.beams } }));
  defaults.delete("operator.beams");
  const hasOwnBands = scenario.operator.beams?.every(({ bandwidthMhz }) => bandwidthMhz !== undefined);
  const isOverridden = (key: string) => hasOwnBands && key === "operator.bandwidthMhz";
  const used = [...flattenScenario(scenario)].filter(
    ([key, actualValue]) =>
      actualValue !== undefined &&
      !(Array.isArray(actualValue) && actualValue.length === 0) &&
      isUsed(key) &&
      !isOverridden(key),
  );
  return used.map(([key, actualValue]): ReportSetting => {
    const defaultValue = defaults.get(key);
    const value = describeSettingValue(key, actualValue);
    if (key === "rain.climate" && actualValue === "estimate")
      return { key, value, origin: "computed", source: messages.estimated() };
    if (defaultValue !== undefined && JSON.stringify(actualValue) === JSON.stringify(defaultValue)) {
      const source = PAPER_DEFAULT_KEYS.test(key)
        ? messages.paper
        : THREE_GPP_DEFAULT_KEYS.test(key)
          ? messages.threeGpp
          : messages.assumed;
      return { key, value, origin: "default", source: source() };
    }
    const hasScalarDefault = defaultValue !== undefined && typeof defaultValue !== "object";
    const source = hasScalarDefault
      ? messages.chosenOver({ value: describeSettingValue(key, defaultValue) })
      : messages.chosen();
    return { key, value, origin: "chosen", source };
  });
}

export function listReportSettings(subject: ReportSubject): ReportSetting[] {
  const { scenario, plans, fleet } = subject;
  const unused = getUnusedKeyPatterns(subject);
  return describeScenarioSettings(
    scenario,
    (key) => !unused.some((keys) => keys.test(key)) && (!scenario.operator.beams || FOOTPRINT_KEYS.test(key)),
  ).map((setting) => {
    const { key } = setting;
    if (key === "regions") return { ...setting, value: describeServiceArea(subject) };
    if (key !== "satellite.longitudeDeg" || (scenario.satellite.longitudeDeg !== "auto" && !fleet))
      return setting;
    const value = describeSettingValue(
      key,
      plans.map(({ summary }) => summary.slotDeg),
    );
    return {
      key,
      value,
      origin: "computed",
      source: fleet ? messages.fleetSlots() : messages.bestElevation(),
    };
  });
}
