import { antennaReportMessages as messages } from "../../i18n/catalogs/results/antenna-report.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import type { Message } from "../../i18n/message.js";
import type { Plan } from "../../plan/types.js";
import type { AntennaSummary } from "../../system/antennas/types.js";
import { type Column, createTable } from "../column.js";
import {
  createDocument,
  createHeading,
  createParagraph,
  createTableBlock,
  type Document,
} from "../document.js";

const ZONE_COLUMNS: Column<AntennaSummary["zones"][number] & { zone: number }>[] = [
  { key: "zone", label: messages.zone(), decimals: 0, value: ({ zone }) => zone },
  { key: "beams", label: labels.beams(), decimals: 0, value: ({ beams }) => beams },
  { key: "boresight_u", label: messages.boresightU(), decimals: 4, value: ({ boresight }) => boresight[0] },
  { key: "boresight_v", label: messages.boresightV(), decimals: 4, value: ({ boresight }) => boresight[1] },
];

/** Describes the hardware of `antenna`, or returns [] for the ideal model. Messages in `warnings` are not repeated. */
export function describeAntennaHardware(antenna: AntennaSummary, warnings: readonly Message[]): Message[] {
  const { model, zones, choice } = antenna;
  if (model === "ideal") return [];
  const parts =
    model === "feeds"
      ? messages.ofFeeds({
          reflectors: antenna.reflectors ?? 0,
          zones: zones.length,
          hornMm: 1000 * (antenna.hornDiameterM ?? 0),
          taperDb: antenna.edgeTaperDb ?? 0,
        })
      : messages.ofArray({ elements: antenna.elements ?? 0, pitch: antenna.elementPitchWavelengths ?? 0 });
  const isNew = choice && !warnings.some(({ code }) => code === choice.code);
  return [parts, messages.greatestLoss({ lossDb: antenna.maxScanLossDb }), ...(isNew ? [choice] : [])];
}

export function buildAntennaHardwareDocument(
  antenna: AntennaSummary,
  warnings: readonly Message[],
): Document {
  const rows = antenna.zones.map((zone, index) => ({ ...zone, zone: index + 1 }));
  return createDocument(
    createParagraph(...describeAntennaHardware(antenna, warnings)),
    rows.length > 1 && createTableBlock(createTable(ZONE_COLUMNS, rows)),
  );
}

export function buildAntennaPart({ summary }: Plan): Document {
  const parts = summary.antenna ? buildAntennaHardwareDocument(summary.antenna, summary.warningCodes) : [];
  return parts.length > 0 ? createDocument(createHeading(messages.antenna()), parts) : [];
}
