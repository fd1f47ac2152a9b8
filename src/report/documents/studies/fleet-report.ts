import { sumBy } from "../../../base/numbers.js";
import { formatShortList } from "../../../base/text.js";
import { baseMessages } from "../../../i18n/catalogs/base.js";
import { labels } from "../../../i18n/catalogs/results/labels.js";
import { fleetReportMessages as messages } from "../../../i18n/catalogs/studies/fleet.js";
import { joinSentences, truncateList } from "../../../i18n/format-message.js";
import type { Message } from "../../../i18n/message.js";
import type { Fleet, SatelliteSummary } from "../../../study/fleet/types.js";
import { type Column, createTable, pickColumns } from "../../column.js";
import { describeCountry } from "../../columns/display-values.js";
import { PLAN_COLUMNS } from "../../columns/summary-columns.js";
import { createDocument, createParagraph, createTableBlock, type Document } from "../../document.js";
import { buildAssumptionsPart, describeAntennaKind } from "../plan-description.js";

const MIN_CAPACITY_LOSS_FRACTION = 0.001;

/** Returns the ISO codes of a satellite's countries, in descending order of beam count. */
const getCountryCodes = ({ countries }: SatelliteSummary) => countries.flatMap(({ iso }) => iso ?? []);
const [servedFractionColumn, onTargetColumn, areaFractionColumn] = pickColumns(PLAN_COLUMNS, [
  "meets_target_percent",
  "meets_target_pointing_percent",
  "meets_target_area_percent",
]);

// biome-ignore format: a column to a line reads as a table
export const SATELLITE_COLUMNS: readonly Column<SatelliteSummary>[] = [
  { key: "satellite", label: labels.satellite(), type: "integer", decimals: 0, value: (row) => row.satellite },
  ...pickColumns(PLAN_COLUMNS, ["slot_deg", "beams", "power_w", "ci_total_worst_db"]),
  { key: "alone_ci_total_worst_db", label: labels.alone(), unit: "dB", decimals: 1, value: (row) => row.alone.ciTotal.worstDb },
  // Rounded down, so only a fraction of 1 gives 100.
  { ...servedFractionColumn, only: "file", value: (row) => Math.floor(1000 * row.meetsTargetFraction + 1e-9) / 10 },
  { ...onTargetColumn, only: "person" },
  ...pickColumns(PLAN_COLUMNS, ["capacity_gbps"]),
  { key: "alone_capacity_gbps", label: labels.alone(), unit: "Gb/s", decimals: 1, value: (row) => row.alone.capacityGbps },
  { key: "countries", label: labels.countries(), type: "text", value: (row) => formatShortList(getCountryCodes(row), 4), shown: (row) => baseMessages.text({ text: truncateList(getCountryCodes(row).map(describeCountry), 2) }) },
  { ...areaFractionColumn, only: "file" },
  { ...onTargetColumn, only: "file" },
];

/** Returns a headline such as "3 satellites carry 871 beams of 0.32°, with room for 300 on each". */
export function getFleetHeadline({ summary: { satellites, beams, maxBeams } }: Fleet): Message {
  const width = Number(satellites[0].beamwidthDeg.toPrecision(4));
  return messages.headline({ count: satellites.length, beams, width, max: maxBeams });
}

/** Describes the fleet's capacity and its loss to inter-satellite interference. */
export function describeFleetCapacity({
  scenario,
  summary: { satellites, capacityGbps, powerW },
}: Fleet): Message[] {
  const capacity = messages.capacity({
    gbps: capacityGbps,
    watts: powerW,
    antenna: describeAntennaKind(scenario),
  });
  if (satellites.length === 1) return [capacity];
  const lostGbps = sumBy(satellites, ({ alone }) => alone.capacityGbps) - capacityGbps;
  const dish = scenario.terminal.diameterM;
  return [
    capacity,
    lostGbps <= MIN_CAPACITY_LOSS_FRACTION * capacityGbps
      ? messages.littleCost({ dish, part: MIN_CAPACITY_LOSS_FRACTION })
      : messages.cost({ dish, gbps: lostGbps }),
  ];
}

/** Defines the table's columns, and gives the on-target share of the whole area for each satellite that has gaps. */
export function getFleetNote({ scenario, summary }: Fleet): Message {
  const gaps = summary.satellites
    .filter((row) => row.meetsTargetPointingFraction - row.meetsTargetAreaFraction >= 0.0005)
    .map(({ satellite, meetsTargetAreaFraction: part }) => messages.ofWholeArea({ satellite, part }));
  const note = messages.columnsNote({ target: scenario.interference.targetDb });
  return gaps.length > 0 ? joinSentences(note, ...gaps) : note;
}

export function buildFleetReport(fleet: Fleet): Document {
  return createDocument(
    createParagraph(getFleetHeadline(fleet), ...describeFleetCapacity(fleet)),
    createTableBlock(createTable(SATELLITE_COLUMNS, fleet.summary.satellites), getFleetNote(fleet)),
    buildAssumptionsPart(fleet.scenario, true),
  );
}
