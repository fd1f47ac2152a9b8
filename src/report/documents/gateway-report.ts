import { maxBy } from "../../base/numbers.js";
import type { FeederLink } from "../../gateways/result-types.js";
import { gatewayReportMessages as messages } from "../../i18n/catalogs/results/gateway-report.js";
import { joinSentences } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import type { Plan } from "../../plan/types.js";
import { createTable } from "../column.js";
import { GATEWAY_COLUMNS } from "../columns/gateway-columns.js";
import {
  createDetails,
  createDocument,
  createNote,
  createParagraph,
  createTableBlock,
  type Document,
} from "../document.js";

/** States the weather and the pointing error that the gateway table assumes. */
function describeConditions({
  gateways,
  frequencyGhz,
  pointingErrorDeg,
  availabilityPercent,
}: FeederLink): Message {
  return joinSentences(
    pointingErrorDeg > 0 ? messages.clearSkyPointing({ deg: pointingErrorDeg }) : messages.clearSky(),
    gateways.some(({ rainDb }) => rainDb !== null) &&
      messages.fade({ percent: availabilityPercent, ghz: frequencyGhz }),
  );
}

/** Returns the notes that define the gateway table's values, beginning with `describeConditions`. */
export function getGatewayNotes(link: FeederLink): Message[] {
  const { gateways, isAntennaIdeal } = link;
  const scanLossDb = Math.max(...gateways.map((gateway) => gateway.scanLossDb));
  const unknownRainCount = gateways.filter(({ rainDb }) => rainDb === null).length;
  return [
    describeConditions(link),
    isAntennaIdeal ? messages.noScanLoss() : messages.scanLoss({ db: scanLossDb }),
    ...(unknownRainCount < gateways.length ? [messages.ownAvailability()] : []),
    messages.noNeighbors(),
    ...(unknownRainCount > 0 ? [messages.unknownRain({ count: unknownRainCount })] : []),
  ];
}

/** Describes the gateway count and the network's availability. */
export function describeGatewayNetwork({
  working,
  spares,
  needed,
  fedFraction,
  availabilityPercent,
}: NonNullable<FeederLink["network"]>): Message[] {
  return [
    joinSentences(
      messages.network({ working, spares }),
      working < needed && messages.capped({ needed, part: fedFraction }),
    ),
    // Capped at 99.999, so it never displays as 100 %.
    availabilityPercent === null
      ? messages.networkClearSky()
      : messages.networkAvailability({ percent: Math.min(99.999, availabilityPercent) }),
  ];
}

export function buildGatewayPart({ summary: { gateways } }: Plan): Document {
  return gateways ? [createParagraph(...describeGatewayNetwork(gateways))] : [];
}

export function buildGatewayReport(link: FeederLink): Document {
  const { gateways, slotDeg: slot, frequencyGhz: ghz, beamwidthDeg: width, diameterM: diameter } = link;
  const count = gateways.length;
  const { name, ciTotalDb: db } = maxBy(gateways, ({ ciTotalDb }) => -ciTotalDb);
  const meetingTargetCount = gateways.filter(({ meetsTarget }) => meetsTarget).length;
  const [conditions, ...otherNotes] = getGatewayNotes(link);
  return createDocument(
    createParagraph(
      messages.headline({ count, slot, ghz, width, diameter }),
      ...(link.network ? describeGatewayNetwork(link.network) : []),
      messages.lowest({ db, name, target: link.targetDb, meeting: meetingTargetCount, count }),
    ),
    createTableBlock(createTable(GATEWAY_COLUMNS, gateways), conditions),
    createDetails(createNote(...otherNotes)),
  );
}
