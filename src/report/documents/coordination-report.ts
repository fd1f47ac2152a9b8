import { maxBy } from "../../base/numbers.js";
import type { Check } from "../../coordination/check.js";
import { LINK_NAMES } from "../../coordination/link-bands.js";
import type { Coordination, NeighborResult, OffAxisResult, PfdResult } from "../../coordination/types.js";
import { bandMessages, coordinationMessages } from "../../i18n/catalogs/engine/coordination.js";
import { coordinationReportMessages as messages } from "../../i18n/catalogs/results/coordination-report.js";
import { formatMessage, truncateList } from "../../i18n/format-message.js";
import type { Message, Text } from "../../i18n/message.js";
import { formatBand } from "../../regulation/limit-source.js";
import {
  ASSUMED_SEPARATION_DEG,
  requiresCoordination,
  TRIGGER_PERCENT,
} from "../../regulation/noise-rise.js";
import type { Scenario } from "../../scenario/schema.js";
import { type Column, createTable } from "../column.js";
import {
  BAND_CONDITION_COLUMNS,
  describeCoordinates,
  MASK_COLUMNS,
  NEIGHBOR_COLUMNS,
  NOISE_RISE_COLUMNS,
  PFD_COLUMNS,
  REACH_COLUMNS,
  SPILL_OVER_COLUMNS,
} from "../columns/coordination-columns.js";
import {
  createDetails,
  createDocument,
  createFigureBlock,
  createHeading,
  createNote,
  createParagraph,
  createTableBlock,
  type Document,
} from "../document.js";
import { describeAntennaKind } from "./plan-description.js";

const MAX_COUNTRY_ROWS = 10;
const PATTERN_NAMES = { "appendix-8": messages.appendix8(), s465: "ITU-R S.465-6", s580: "ITU-R S.580-6" };

/** Returns the neighbor's `name`, or its localized slot if it has no custom name. */
function getNeighborName({ name, longitudeDeg }: NeighborResult): Text {
  const slot = coordinationMessages.slot({ slot: longitudeDeg });
  return name === formatMessage(slot) ? slot : name;
}

/** Builds a table of `neighbors`. The first column must be the neighbor's name. */
function createNeighborTable(
  [name, ...rest]: readonly Column<NeighborResult>[],
  neighbors: readonly NeighborResult[],
) {
  return createTable([{ ...name, shown: getNeighborName }, ...rest], neighbors);
}

function describeLimitsVerdict(checks: readonly Check[]): Message {
  const checksWithLimit = checks.filter(({ passes, isTrigger }) => passes !== null && !isTrigger);
  if (checksWithLimit.length === 0) return messages.noLimits();
  const getExcess = ({ value, limit }: Check) => (value ?? 0) - (limit ?? 0);
  const worst = maxBy(checksWithLimit, getExcess);
  const exceededCount = checksWithLimit.filter(({ passes }) => !passes).length;
  const values = { count: checksWithLimit.length, db: Math.abs(getExcess(worst)), name: worst.nameCode };
  return exceededCount > 0
    ? messages.overLimits({ ...values, over: exceededCount })
    : messages.withinLimits(values);
}

/** Summarizes the coordination result, with the most serious finding first: an exceeded limit, then a neighbour. */
export function describeCoordinationVerdict({
  checks,
  neighbors,
  neighborsAssumed,
}: Coordination): Message[] {
  const unlisted = checks.filter(({ passes, source, isTrigger }) => passes === null && !source && !isTrigger);
  const names = neighbors.filter(requiresCoordination).map(getNeighborName);
  const limitLines = [
    describeLimitsVerdict(checks),
    ...(unlisted.length > 0
      ? [messages.someUnlisted({ names: unlisted.map(({ nameCode }) => nameCode) })]
      : []),
  ];
  const neighborLines = [
    names.length > 0
      ? messages[neighborsAssumed ? "wouldNeedCoordination" : "needsCoordination"]({
          count: names.length,
          all: neighbors.length,
          names: truncateList(names),
        })
      : messages.noCoordination(),
    ...(neighborsAssumed ? [messages.assumed({ deg: ASSUMED_SEPARATION_DEG })] : []),
  ];
  const isOverLimit = checks.some(({ passes, isTrigger }) => passes === false && !isTrigger);
  return names.length > 0 && !isOverLimit
    ? [...neighborLines, ...limitLines]
    : [...limitLines, ...neighborLines];
}

function buildBandsPart({ bands, bandConditions }: Coordination): Document {
  return createDocument(
    createHeading(bandMessages.title()),
    createParagraph(
      ...LINK_NAMES.map((link) =>
        bandMessages.linkBand({ link: bandMessages[link](), bands: bands[link].map(formatBand) }),
      ),
    ),
    bandConditions.length > 0 && createTableBlock(createTable(BAND_CONDITION_COLUMNS, bandConditions)),
  );
}

function buildFluxPart(title: Text, pfd: PfdResult): Document {
  const unlimited = pfd.unlimited.map(({ bandGhz, isKnownFree }) =>
    messages.unlimited({
      band: formatBand(bandGhz),
      why: isKnownFree
        ? messages.marked({ text: coordinationMessages.noArticle21(), mark: "*" })
        : coordinationMessages.notListed(),
    }),
  );
  return createDocument(
    createHeading(title),
    createParagraph(
      messages.highest({ pfd: pfd.highestDbwM2Mhz, place: describeCoordinates(pfd) }),
      ...unlimited,
    ),
    pfd.limits.length > 0 && createTableBlock(createTable(PFD_COLUMNS, pfd.limits)),
  );
}

function buildSpillOverPart({ countries, contours }: Coordination): Document {
  const rest = countries.slice(MAX_COUNTRY_ROWS);
  return createDocument(
    createHeading(messages.spillOver()),
    countries.length > 0 &&
      createTableBlock(
        createTable(SPILL_OVER_COLUMNS, countries.slice(0, MAX_COUNTRY_ROWS)),
        messages.spillNote(),
        rest.length > 0 && messages.moreCountries({ count: rest.length, pfd: rest[0].highestPfdDbwM2Mhz }),
      ),
    createTableBlock(createTable(REACH_COLUMNS, contours), messages.reachNote()),
  );
}

function buildNeighborsPart({ neighbors }: Coordination, { coordination }: Scenario): Document {
  return createDocument(
    createHeading(messages.neighbors()),
    createTableBlock(createNeighborTable(NEIGHBOR_COLUMNS, neighbors), messages.ciNote()),
    neighbors.some(({ deltaTPercent }) => deltaTPercent !== null) &&
      createTableBlock(
        createNeighborTable(NOISE_RISE_COLUMNS, neighbors),
        messages.deltaTNote({ percent: TRIGGER_PERCENT, deg: coordination.stationKeepingDeg }),
      ),
  );
}

function buildStationPart(title: Text, station: OffAxisResult, { coordination }: Scenario): Document {
  const { diameterM: dish, frequencyGhz: ghz, inputDbwMhz: density, symbolRateMbd: rate, masks } = station;
  return createDocument(
    createHeading(title),
    createParagraph(
      messages.station({ dish, ghz, density, rate, pattern: PATTERN_NAMES[coordination.stationPattern] }),
      masks.length === 0 && messages.noMask({ ghz }),
    ),
    masks.length > 0 && createTableBlock(createTable(MASK_COLUMNS, masks), messages.maskNote()),
  );
}

/** Returns the margin to every listed limit, binding or advisory. */
export function listLimitMargins({ pfd, feederPfd, terminal, gateway }: Coordination) {
  return [...pfd.limits, ...(feederPfd?.limits ?? []), ...terminal.masks, ...gateway.masks];
}

/**
 * Builds the blocks that follow the verdict. `chartSvg` is the terminal off-axis chart, for formats that support
 * figures.
 */
export function buildCoordinationDetails(
  result: Coordination,
  scenario: Scenario,
  chartSvg?: string,
): Document {
  const { pfd, feederPfd, terminal, gateway } = result;
  return createDocument(
    buildBandsPart(result),
    buildFluxPart(messages.userFlux(), pfd),
    feederPfd && buildFluxPart(messages.feederFlux({ count: feederPfd.gateways }), feederPfd),
    createNote(messages.fluxNote({ deg: scenario.satellite.pointingErrorDeg })),
    buildNeighborsPart(result, scenario),
    buildSpillOverPart(result),
    gateway.masks.length > 0 && buildStationPart(messages.gateways(), gateway, scenario),
    buildStationPart(messages.terminals(), terminal, scenario),
    chartSvg !== undefined && createFigureBlock(chartSvg, messages.chartCaption()),
    createNote(
      listLimitMargins(result).some(({ isBinding }) => !isBinding) && messages.advisoryNote(),
      messages.evidenceNote(),
    ),
  );
}

export function getCoordinationHeadline({ beams, slotDeg }: Coordination, scenario: Scenario): Message {
  return messages.headline({ beams, slot: slotDeg, antenna: describeAntennaKind(scenario) });
}

export function buildCoordinationReport(
  result: Coordination,
  scenario: Scenario,
  chartSvg?: string,
): Document {
  return createDocument(
    createParagraph(...describeCoordinationVerdict(result)),
    createParagraph(getCoordinationHeadline(result, scenario), messages.screening()),
    createDetails(buildCoordinationDetails(result, scenario, chartSvg)),
  );
}
