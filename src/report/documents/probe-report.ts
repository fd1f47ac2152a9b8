import { sumBy } from "../../base/numbers.js";
import { footprintReportMessages } from "../../i18n/catalogs/results/footprint-report.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import { probeReportMessages as messages } from "../../i18n/catalogs/results/probe-report.js";
import { joinSentences } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import type { Probe } from "../../plan/probe/probe.js";
import type { Plan } from "../../plan/types.js";
import { describeScheme } from "../../study/comparison-cases.js";
import { type Column, createTable } from "../column.js";
import { describePolarization } from "../columns/display-values.js";
import { createProbeColumns, getUnservedReason } from "../columns/probe-columns.js";
import {
  createDetails,
  createDocument,
  createHeading,
  createNote,
  createParagraph,
  createTableBlock,
  type Document,
} from "../document.js";
import { buildDownlinkBudgetPart, buildEndToEndLinkPart } from "./link-budget.js";
import { describeAntennaKind, listAssumptions, summarizeAssumptions } from "./plan-description.js";
import { buildVerdictPart } from "./service-report.js";

/** Above this count, each probe gets one table row instead of a detailed report. */
const MAX_DETAILED_PROBES = 3;

/** The assumptions that the headline already names, or that differ between probes. */
const PROBE_KEYS = ["antenna.model", "antenna.frequencyGhz", "rain.climate"];

/** Builders of the link report's parts, in order, shared with the web inspector. A part may be empty. */
const LINK_PART_BUILDERS: readonly ((plan: Plan, probe: Probe) => Document)[] = [
  buildDownlinkBudgetPart,
  (_plan, probe) => buildEndToEndLinkPart(probe),
];

export function buildLinkReport(plan: Plan, probe: Probe): Document {
  return LINK_PART_BUILDERS.flatMap((buildPart) => buildPart(plan, probe));
}

function getInterfererName({ beam, satellite, neighbor }: Probe["contributions"][number]): Message {
  if (neighbor !== undefined) return messages.neighbor({ name: neighbor });
  return satellite ? messages.beamOfSatellite({ beam, satellite }) : messages.beamNumber({ beam });
}

function buildInterfererPart({
  ciDb,
  ciNeighborsDb,
  contributions,
  interferers,
  satellite,
}: Probe): Document {
  if (ciDb === null) return [createParagraph(messages.noInterferer())];
  const isPartialList = interferers === "all" || sumBy(contributions, ({ fraction }) => fraction) < 0.999;
  const hasOtherSatellites = contributions.some(
    (other) => other.neighbor !== undefined || other.satellite !== satellite,
  );
  const columns: Column<Probe["contributions"][number]>[] = [
    {
      key: "beam",
      label: isPartialList ? labels.strongestInterferers() : labels.interferer(),
      value: getInterfererName,
    },
    { key: "gain_db", label: labels.gain(), unit: "dB", decimals: 1, value: ({ gainDb }) => gainDb },
    {
      key: "share_percent",
      label: labels.share(),
      unit: "%",
      decimals: 1,
      value: ({ fraction }) => 100 * fraction,
    },
  ];
  return [
    createHeading(messages.coPolar({ db: ciDb }), 3),
    createTableBlock(
      createTable(columns, contributions),
      hasOtherSatellites && messages.afterDish(),
      ciNeighborsDb !== null && messages.neighborsAlone({ db: ciNeighborsDb }),
    ),
  ];
}

function formatLocationName({ name, lat, lon }: Probe): string {
  return name ? `${name} (${lat}, ${lon})` : `${lat}, ${lon}`;
}

function describeServingBeam(plan: Plan, probe: Probe): Message | false {
  const { beam, gainDb, beamName: name, satelliteGOverTDbK: dbk } = probe;
  if (beam === null) return false;
  const { color, polarization, bandwidthMhz: mhz } = plan.beams[beam - 1];
  if (name)
    return joinSentences(
      footprintReportMessages.servingBeam({ name, eirp: probe.eirpDbw ?? 0, mhz, db: -(gainDb ?? 0) }),
      typeof dbk === "number" && footprintReportMessages.servingGOverT({ dbk }),
    );
  if (color === null || polarization === null) return false;
  return messages.beam({ beam, color, polarization: describePolarization(polarization), db: -(gainDb ?? 0) });
}

/** Returns the total C/I and the rates of `probe`, or false if it has no beam. */
function describeSignal({ scenario }: Plan, { ciTotalDb, rateMbps, rateInRainMbps }: Probe): Message | false {
  if (rateMbps === null) return false;
  const gbps = rateMbps / 1000;
  return joinSentences(
    ciTotalDb !== null && messages.totalCi({ db: ciTotalDb }),
    rateInRainMbps === null
      ? messages.rate({ gbps })
      : messages.rateInRain({
          gbps,
          rain: rateInRainMbps / 1000,
          percent: scenario.rain.availabilityPercent,
        }),
  );
}

/** Builds the C/I, rate, verdict, look angles and serving beam of `probe`, with its link budgets as details. */
export function buildProbeDetails(plan: Plan, probe: Probe): Document {
  const lookAngles = { azimuth: probe.azimuthDeg, elevation: probe.elevationDeg, range: probe.slantRangeKm };
  return createDocument(
    createParagraph(describeSignal(plan, probe)),
    buildVerdictPart(plan, probe),
    createParagraph(
      probe.satellite !== undefined &&
        messages.fromSatellite({ satellite: probe.satellite, slot: plan.summary.slotDeg }),
      messages.look(lookAngles),
      describeServingBeam(plan, probe),
    ),
    createDetails(
      probe.pfdTotalDbwM2Mhz !== null &&
        createParagraph(messages.flux({ pfd: probe.pfdDbwM2Mhz ?? 0, total: probe.pfdTotalDbwM2Mhz })),
      buildLinkReport(plan, probe),
    ),
  );
}

function buildLocationReport(plan: Plan, probe: Probe): Document {
  const [locationName, reason] = [formatLocationName(probe), getUnservedReason(plan, probe)];
  return createDocument(
    createHeading(reason ? messages.notServed({ place: locationName, reason }) : locationName),
    buildProbeDetails(plan, probe),
    probe.beam !== null && !probe.beamName && createDetails(buildInterfererPart(probe)),
  );
}

/** Returns a headline such as "71 beams from 70°W at 20 GHz, 4 colours (4F1P), ideal antenna". */
function getProbeHeadline(plans: readonly Plan[]): Message {
  const [{ summary, scenario }] = plans;
  const beams = sumBy(plans, (plan) => plan.summary.beams);
  if (summary.reuse === null)
    return footprintReportMessages.headlineWithKind({ beams, slot: summary.slotDeg });
  const values = {
    beams,
    ghz: scenario.antenna.frequencyGhz,
    reuse: describeScheme(summary.reuse),
    antenna: describeAntennaKind(scenario),
  };
  if (plans.length === 1) return messages.headline({ ...values, slot: summary.slotDeg });
  const slots = plans.map((plan) => messages.slot({ slot: plan.summary.slotDeg }));
  return messages.fleetHeadline({ ...values, count: plans.length, slots });
}

/**
 * Builds full link budgets for up to `MAX_DETAILED_PROBES` probes, or else a table followed by `summary`. If `probes`
 * is empty, shows only `summary`.
 */
export function buildProbeReport(
  plans: readonly Plan[],
  probes: readonly Probe[],
  summary: Document,
): Document {
  const [plan] = plans;
  const isDetailed = probes.length > 0 && probes.length <= MAX_DETAILED_PROBES;
  const hasRates = !isDetailed || probes.some(({ rateMbps }) => rateMbps);
  return createDocument(
    probes.length > MAX_DETAILED_PROBES && createTableBlock(createTable(createProbeColumns(plan), probes)),
    isDetailed
      ? probes.flatMap((probe) => buildLocationReport(plans[(probe.satellite ?? 1) - 1], probe))
      : summary,
    createParagraph(getProbeHeadline(plans), hasRates && messages.wholeBeam()),
    hasRates &&
      createDocument(
        createNote(summarizeAssumptions(plan.scenario, false, PROBE_KEYS)),
        createDetails(createNote(...listAssumptions(plan.scenario))),
      ),
  );
}
