// The result of a lease: its answer, the sites that fail, and other offers for the same sites.

import { sumBy } from "../../../base/numbers.js";
import type { Design } from "../../../design/types.js";
import { baseMessages } from "../../../i18n/catalogs/base.js";
import { serviceMessages } from "../../../i18n/catalogs/engine/service.js";
import { footprintReportMessages } from "../../../i18n/catalogs/results/footprint-report.js";
import { labels } from "../../../i18n/catalogs/results/labels.js";
import { verdictMessages } from "../../../i18n/catalogs/results/verdict.js";
import { leaseMessages as messages } from "../../../i18n/catalogs/studies/lease.js";
import { joinSentences, truncateList } from "../../../i18n/format-message.js";
import type { Message } from "../../../i18n/message.js";
import { isOverloadReason } from "../../../lease/overload.js";
import type { Lease, OfferLease } from "../../../lease/types.js";
import { hasReturnLink } from "../../../scenario/sections/operator.js";
import { type Column, createLedger, createTable, liftColumns } from "../../column.js";
import { describeKitCount } from "../../columns/display-values.js";
import { describeSiteFailure, LEASED_BEAM_COLUMNS } from "../../columns/lease-columns.js";
import { floorAvailability, STATE_SERVICE_COLUMNS, withOwnColumns } from "../../columns/service-columns.js";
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
import { deriveServiceFacts, type FailureGroup } from "../../plan-facts.js";
import { describeRemedy } from "../service-report.js";

const MAX_NAMED_SITES = 5;
const MAX_NAMED_BEAMS = 4;
const MAX_FAILING_SITE_ROWS = 40;

type Lines = (Message | false)[];

const isClearSky = ({ sites }: OfferLease) =>
  sites.every(({ availabilityPercent }) => availabilityPercent === null);

const isForwardOnly = ({ forwardOnlySiteCount, service }: OfferLease) =>
  forwardOnlySiteCount === service.passing;

/** Returns the number of sites served and the band to lease. */
export function describeLeaseVerdict(lease: OfferLease): Message {
  const {
    service: { passing, sites },
    total,
    scenario,
  } = lease;
  if (passing === 0) return messages.noneServed({ sites });
  const band = {
    forward: total.forwardMhz,
    beams: lease.beams.filter(({ siteCount }) => siteCount > 0).length,
  };
  return joinSentences(
    isClearSky(lease)
      ? messages.servedInClearSky({ passing, sites })
      : messages.served({ passing, sites, percent: scenario.rain.availabilityPercent }),
    total.returnMhz > 0
      ? messages.leaseBothWays({ ...band, back: total.returnMhz })
      : messages.leaseForward(band),
    isForwardOnly(lease) && messages.returnNotJudged(),
  );
}

export function describeLeaseCost({
  cost,
  scenario,
  service,
  unpricedSiteCount,
}: OfferLease): Message | false {
  if (!cost || service.passing === 0) return false;
  const { equipment, monthly, total } = cost;
  const { months } = scenario.lease;
  if (equipment === null) return messages.bandCost({ monthly: monthly ?? 0, total, months });
  return joinSentences(
    monthly === null ? messages.kitCost({ equipment }) : messages.cost({ total, months, monthly, equipment }),
    unpricedSiteCount > 0 && messages.someUnpriced({ count: unpricedSiteCount }),
  );
}

/** Returns the kits, and what the verdict leaves out. */
export function describeLeaseTerms(lease: OfferLease): Lines {
  const { service, forwardOnlySiteCount, noReturnRateSiteCount, movedSiteCount } = lease;
  if (service.passing === 0) return [];
  const fullBeams = lease.beams.filter(({ upgradedSiteCount }) => upgradedSiteCount > 0);
  return [
    serviceMessages.kitCounts({
      kits: service.kits.map(describeKitCount),
    }),
    fullBeams.length > 0 &&
      messages.upgraded({
        count: sumBy(fullBeams, (beam) => beam.upgradedSiteCount),
        beams: truncateList(
          fullBeams.map(({ name }) => name),
          MAX_NAMED_BEAMS,
        ),
      }),
    movedSiteCount > 0 && messages.moved({ count: movedSiteCount }),
    forwardOnlySiteCount > 0 &&
      !isForwardOnly(lease) &&
      messages.forwardOnly({ count: forwardOnlySiteCount }),
    noReturnRateSiteCount > 0 && messages.noReturnRate({ count: noReturnRateSiteCount }),
    !isClearSky(lease) &&
      service.clearSkySites > 0 &&
      serviceMessages.someInClearSky({ count: service.clearSkySites }),
  ];
}

/** Returns the band that each beam needs whose sites fail by `reason`. */
function describeOverloads({ overloads, sites }: OfferLease, reason: FailureGroup["reason"]): Message {
  const beamNames = new Set(sites.map((site) => site.reason === reason && site.beamName));
  const beams = overloads
    .filter(({ name }) => beamNames.has(name))
    .map(({ name, direction, requiredMhz, bandwidthMhz }) =>
      messages[`${direction}Overload`]({ name, required: requiredMhz, band: bandwidthMhz }),
    );
  return messages.overloads({ beams: truncateList(beams, MAX_NAMED_BEAMS) });
}

/** A customer cannot add beams, band or gateways, so those failures have no remedy other than a kit. */
function describeFailureGroup(
  lease: OfferLease,
  group: FailureGroup,
  isGatewayBelowTarget: boolean,
): Message {
  const { reason, cause, siteCount: count, remediedSiteCount } = group;
  if (reason === "no-beam") return messages.outside({ count });
  if (cause === "gateway")
    return messages.gatewayOutages({ count, percent: lease.scenario.operator.gatewayAvailabilityPercent });
  const isOverload = isOverloadReason(reason);
  return joinSentences(
    verdictMessages[cause ?? reason]({ count }),
    isOverload && describeOverloads(lease, reason),
    isGatewayBelowTarget && reason === "availability"
      ? verdictMessages.operatorGatewayBelowTarget()
      : (!isOverload || remediedSiteCount > 0) && describeRemedy(group),
  );
}

/** Returns one line for each cause of failure, most frequent first, then the uncertainty. */
export function describeLeaseFailures(lease: OfferLease): Lines {
  const { failureGroups, uncertainSiteCount, isGatewayBelowTarget } = deriveServiceFacts(
    lease.sites,
    lease.scenario,
  );
  return [
    ...failureGroups.map((group) => describeFailureGroup(lease, group, isGatewayBelowTarget)),
    uncertainSiteCount > 0 && serviceMessages.uncertainSites({ count: uncertainSiteCount }),
  ];
}

export function describeLeaseAssumptions(lease: OfferLease): Message {
  const { antenna, terminal, operator, demand, rain } = lease.scenario;
  const isEstimated =
    rain.climate === "estimate" &&
    !rain.rateMap &&
    rain.rateMmH === undefined &&
    !demand.sites?.every(({ rainRateMmH }) => rainRateMmH !== undefined);
  const isRainUnknown = lease.service.clearSkySites > 0 && isClearSky(lease);
  const hasReturn = hasReturnLink(lease.scenario);
  const bandsMhz = new Set(operator.beams?.map(({ bandwidthMhz }) => bandwidthMhz ?? operator.bandwidthMhz));
  const [mhz = 0] = bandsMhz;
  const [down, forward, percent] = [antenna.frequencyGhz, operator.forwardCiDb, demand.returnRatePercent];
  return joinSentences(
    messages.assumptions({
      slot: lease.slotDeg,
      frequencies: hasReturn
        ? messages.bothFrequencies({ down, up: terminal.uplinkFrequencyGhz })
        : messages.downlinkFrequency({ down }),
      band: bandsMhz.size === 1 ? messages.oneBand({ mhz }) : messages.ownBands(),
      backoff: operator.backoffDb,
      ratios: hasReturn
        ? footprintReportMessages.bothRatios({ forward, back: operator.returnCiDb })
        : messages.forwardRatio({ forward }),
      gateway: operator.gatewayAvailabilityPercent,
      contention: demand.contention,
      rain: messages[isRainUnknown ? "noRain" : isEstimated ? "estimatedRain" : "ownRain"](),
    }),
    !isClearSky(lease) &&
      (hasReturn && percent !== undefined
        ? messages.clearSkyForwardRate({ percent })
        : messages.clearSkyRates()),
  );
}

/** Builds the table of the beams to lease, with their total. `hasClearSky` adds the clear-sky sums. */
export function buildLeasedBeamTable({ beams, total }: OfferLease, hasClearSky = false): Block | false {
  const leasedBeams = beams.filter(({ siteCount }) => siteCount > 0);
  const rows = [...leasedBeams, ...(leasedBeams.length > 1 ? [{ ...total, name: labels.total() }] : [])];
  const columns = LEASED_BEAM_COLUMNS.filter(({ key }) => hasClearSky || !key.includes("clear"));
  const rowStyles = rows.map((_, index) => ({ isTotal: index === leasedBeams.length }));
  return (
    rows.length > 0 &&
    createTableBlock({ ...createTable(columns, rows), rowStyles }, hasClearSky && messages.leaseMethod())
  );
}

// biome-ignore format: a column to a line reads as a table
const FAILING_SITE_COLUMNS: readonly Column<OfferLease["sites"][number]>[] = [
  { key: "name", label: labels.place(), value: (site) => site.name },
  { key: "lat", label: labels.lat(), decimals: 2, value: (site) => site.lat },
  { key: "lon", label: labels.lon(), decimals: 2, value: (site) => site.lon },
  { key: "beam_name", label: labels.beam(), value: (site) => site.beamName },
  { key: "availability_percent", label: serviceMessages.availability(), unit: "%", decimals: 3, value: (site) => floorAvailability(site.availabilityPercent) },
  { key: "reason", label: serviceMessages.reason(), value: describeSiteFailure },
];

/** Builds the tables of the failing sites and of their states. `note` follows the former if it is truncated. */
export function buildFailureTables(
  { sites, service }: OfferLease,
  note: (shown: number, count: number) => Message,
): Document {
  const failing = sites.filter(({ reason }) => reason !== null);
  if (failing.length === 0) return [];
  return createDocument(
    createTableBlock(
      createTable(withOwnColumns(FAILING_SITE_COLUMNS, failing), failing.slice(0, MAX_FAILING_SITE_ROWS)),
      failing.length > MAX_FAILING_SITE_ROWS && note(MAX_FAILING_SITE_ROWS, failing.length),
    ),
    service.states.length > 1 &&
      createTableBlock(
        createTable(
          STATE_SERVICE_COLUMNS,
          service.states.filter((state) => state.passing < state.sites),
        ),
      ),
  );
}

/** One column of the comparison: a lease, or a design. */
interface Option {
  readonly service: Pick<OfferLease["service"], "sites" | "passing">;
  readonly beamCount: number;
  readonly lease?: OfferLease;
  readonly exclusiveSiteCount?: number;
  readonly dcPowerW?: number | null;
}

function createComparisonColumns(months: number): Column<Option>[] {
  // biome-ignore format: a column to a line reads as a table
  const leaseColumns: Column<OfferLease>[] = [
    { key: "forward_mhz", label: messages.forward(), unit: "MHz", decimals: 1, value: ({ total }) => total.forwardMhz },
    { key: "return_mhz", label: messages.return(), unit: "MHz", decimals: 1, value: ({ total }) => total.returnMhz || null },
    { key: "monthly", label: messages.monthly(), decimals: 0, value: ({ cost }) => cost?.monthly || null },
    { key: "equipment", label: messages.equipment(), decimals: 0, value: ({ cost }) => cost?.equipment || null },
    // A total without the band would make that offer look the cheaper one.
    { key: "total", label: messages.totalCost({ months }), decimals: 0, value: ({ cost }) => (cost?.monthly ? cost.total : null) },
    { key: "per_site", label: messages.costPerSite(), decimals: 0, value: ({ cost, service }) => (cost?.monthly ? cost.total / service.passing : null) },
  ];
  // biome-ignore format: a column to a line reads as a table
  return [
    { key: "passing", label: messages.servedSites(), decimals: 0, value: ({ service }) => service.passing },
    { key: "failing", label: messages.unservedSites(), decimals: 0, value: ({ service }) => service.sites - service.passing },
    { key: "exclusive", label: messages.onlyHere(), decimals: 0, value: (option) => option.exclusiveSiteCount ?? null },
    { key: "beams", label: labels.beams(), decimals: 0, value: (option) => option.beamCount },
    ...liftColumns(leaseColumns, (option: Option) => option.lease),
    { key: "dc_power_w", label: messages.dcPower(), unit: "W", decimals: 0, value: (option) => option.dcPowerW ?? null },
  ];
}

/** Builds the table of `lease` beside its other offer and `design`. Returns false if there is neither. */
export function buildOfferComparison(lease: Lease, design?: Design): Block | false {
  const { other } = lease;
  const toOption = (offer: OfferLease, rival?: OfferLease): Option => ({
    service: offer.service,
    beamCount: offer.beams.filter(({ siteCount }) => siteCount > 0).length,
    lease: offer,
    exclusiveSiteCount:
      rival && offer.sites.filter(({ reason }, i) => !reason && rival.sites[i].reason).length,
  });
  const cases: [Message, Option][] = [[messages.thisOffer({ slot: lease.slotDeg }), toOption(lease, other)]];
  if (other) cases.push([messages.otherOffer({ slot: other.slotDeg }), toOption(other, lease)]);
  const summary = design?.plan.summary;
  if (summary?.service)
    cases.push([
      messages.ownSatellite({ slot: summary.slotDeg }),
      { service: summary.service, beamCount: summary.beams, dcPowerW: summary.capacity.dcPowerW },
    ]);
  if (cases.length === 1) return false;
  const offers = other ? [lease, other] : [lease];
  return createTableBlock(
    createLedger(messages.comparison(), createComparisonColumns(lease.scenario.lease.months), cases),
    offers.some(({ cost, unpricedSiteCount }) => cost && unpricedSiteCount > 0) && messages.withoutKits(),
    // The verdict states the first offer's omissions.
    other &&
      other.forwardOnlySiteCount > 0 &&
      baseMessages.about({
        subject: cases[1][0],
        text: messages.forwardOnly({ count: other.forwardOnlySiteCount }),
      }),
  );
}

function listFailingNames({ sites }: OfferLease): Message | false {
  const names = sites
    .filter(({ reason }) => reason)
    .map(({ name, lat, lon }) => name ?? messages.position({ lat, lon }));
  return names.length > 0 && messages.failingNames({ names: truncateList(names, MAX_NAMED_SITES) });
}

/** Builds everything that follows the verdict: cost, kits, the comparison, beams, failures and assumptions. */
export function buildLeaseDetails(
  lease: Lease,
  { design, omitsCost }: { design?: Design; omitsCost?: boolean } = {},
): Document {
  return createDocument(
    createParagraph(!omitsCost && describeLeaseCost(lease), ...describeLeaseTerms(lease)),
    buildOfferComparison(lease, design),
    buildLeasedBeamTable(lease),
    createParagraph(listFailingNames(lease), ...describeLeaseFailures(lease)),
    createNote(describeLeaseAssumptions(lease)),
    createDetails(
      buildLeasedBeamTable(lease, true),
      buildFailureTables(lease, (shown, count) => messages.firstFailing({ shown, count })),
    ),
  );
}

export function buildLeaseReport(lease: Lease): Document {
  return createDocument(createHeading(describeLeaseVerdict(lease), 1), buildLeaseDetails(lease));
}
