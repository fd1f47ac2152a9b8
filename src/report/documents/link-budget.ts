import { fromDb, toDb } from "../../base/units.js";
import {
  endToEndLinkMessages,
  endToEndLinkMessages as messages,
} from "../../i18n/catalogs/engine/end-to-end-link.js";
import { serviceMessages } from "../../i18n/catalogs/engine/service.js";
import { footprintReportMessages } from "../../i18n/catalogs/results/footprint-report.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import { budgetMessages } from "../../i18n/catalogs/results/link-budget.js";
import { probeReportMessages } from "../../i18n/catalogs/results/probe-report.js";
import { joinSentences } from "../../i18n/format-message.js";
import type { Message, Text } from "../../i18n/message.js";
import { BOLTZMANN_DB, type Hop, LINK_TERMS } from "../../link/budget.js";
import type { Probe, ProbeBudget, ProbeLink } from "../../plan/probe/types.js";
import type { Plan } from "../../plan/types.js";
import { type Column, createLedger } from "../column.js";
import { type Block, createTableBlock, type Document } from "../document.js";

/**
 * Link budget rows from amplifier power to data rate. Values are signed, so each total is the sum of the rows above
 * it.
 */
// biome-ignore format: a column to a line reads as a table
const BUDGET_COLUMNS: readonly Column<ProbeBudget>[] = [
  { key: "power_dbw", label: budgetMessages.power(), unit: "dBW", decimals: 2, value: (link) => link.powerDbw },
  { key: "output_loss_db", label: budgetMessages.outputLoss(), unit: "dB", decimals: 2, value: (link) => link.outputLossDb && -link.outputLossDb },
  { key: "gain_dbi", label: budgetMessages.gain(), unit: "dBi", decimals: 2, value: (link) => link.gainDbi },
  { key: "eirp_dbw", label: labels.eirp(), unit: "dBW", decimals: 2, isTotal: true, value: (link) => link.eirpDbw },
  { key: "free_space_db", label: budgetMessages.freeSpace(), unit: "dB", decimals: 2, value: (link) => -link.freeSpaceLossDb },
  { key: "atmosphere_db", label: budgetMessages.atmosphere(), unit: "dB", decimals: 2, value: (link) => -link.atmosphereLossDb },
  { key: "rain_db", label: labels.rain(), unit: "dB", decimals: 2, value: (link) => -link.rainDb },
  { key: "g_over_t_db_k", label: budgetMessages.gOverT(), unit: "dB/K", decimals: 2, value: (link) => link.gOverTDbK },
  { key: "boltzmann_db", label: budgetMessages.boltzmann(), unit: "dB", decimals: 2, value: () => BOLTZMANN_DB },
  { key: "noise_bandwidth_dbhz", label: budgetMessages.noiseBandwidth(), unit: "dBHz", decimals: 2, value: (link) => -toDb(link.symbolRateMbd * 1e6) },
  { key: "cn_db", label: "C/N", unit: "dB", decimals: 2, isTotal: true, value: (link) => link.cnDb },
  { key: "ci_total_db", label: labels.ciTotal(), unit: "dB", decimals: 2, isTotal: true, value: (link) => link.ciTotalDb },
  { key: "upstream_db", label: endToEndLinkMessages.upstream(), unit: "dB", decimals: 2, isTotal: true, value: (link) => link.upstreamDb ?? null },
  { key: "cni_db", label: "C/(N+I)", unit: "dB", decimals: 2, isTotal: true, value: (link) => link.cniDb },
  { key: "threshold_db", label: budgetMessages.threshold(), unit: "dB", decimals: 2, value: (link) => -link.thresholdDb },
  { key: "margin_db", label: budgetMessages.margin(), unit: "dB", decimals: 2, value: (link) => -link.marginDb },
  { key: "left_over_db", label: budgetMessages.leftOver(), unit: "dB", decimals: 2, isTotal: true, value: (link) => link.cniDb - link.thresholdDb - link.marginDb },
  { key: "modcod", label: "MODCOD", isTotal: true, value: (link) => link.modcod ?? budgetMessages.noneCloses() },
  { key: "bits_per_symbol", label: budgetMessages.efficiency(), unit: "bit/symbol", decimals: 3, value: (link) => link.bitsPerSymbol },
  { key: "symbol_rate_mbd", label: budgetMessages.symbolRate(), unit: "MBd", decimals: 1, value: (link) => link.symbolRateMbd },
  { key: "overhead_percent", label: serviceMessages.overhead(), unit: "%", decimals: 1, value: (link) => link.overheadPercent ?? null },
  { key: "fed_share", label: endToEndLinkMessages.fedShare(), decimals: 3, value: (link) => link.fedShare ?? null },
  { key: "rate_mbps", label: labels.rate(), unit: "Mb/s", decimals: 1, isTotal: true, value: (link) => link.rateMbps },
];

function getRainNotes({ scenario: { rain } }: Plan, { rainRateMmH, rainBudget, climate }: Probe): Message[] {
  if (rainRateMmH === null || !rainBudget || !climate.source) return [probeReportMessages.clearOnly()];
  const fade = joinSentences(
    probeReportMessages.fade({ percent: rain.availabilityPercent, rate: rainRateMmH }),
    rainBudget.modcod === null && probeReportMessages.missesInRain({ db: rainBudget.shortfallDb }),
  );
  const source = endToEndLinkMessages.climate({
    source: endToEndLinkMessages[climate.source](),
    height: climate.altitudeM,
  });
  const isHeightUnknown = climate.altitudeM === 0 && rain.climate === "none";
  return [fade, isHeightUnknown ? probeReportMessages.seaLevel() : source];
}

function getAtmosphereNote({ atmosphere, rainDb }: Probe): Message | false {
  if (!atmosphere || rainDb === null) return false;
  const { totalDb: total, gasDb: gas, cloudDb: cloud, scintillationDb: scintillation } = atmosphere;
  return endToEndLinkMessages.atmosphere({ total, gas, cloud, scintillation, rain: rainDb });
}

/** Builds the downlink budget table of `probe`, with a rain column if rain data is available. */
export function buildDownlinkBudgetPart(plan: Plan, probe: Probe): Document {
  const { budget, rainBudget } = probe;
  if (!budget) return [];
  const cases: [Text, ProbeBudget][] = [[budgetMessages.clearSky(), budget]];
  if (rainBudget) cases.push([labels.inRain(), rainBudget]);
  const terminal = joinSentences(
    budgetMessages.terminal({ gain: budget.terminalGainDbi, kelvin: budget.noiseTemperatureK }),
    rainBudget && budgetMessages.noiseInRain({ kelvin: rainBudget.noiseTemperatureK }),
  );
  const { model, atmosphere } = plan.scenario.link;
  const isItu = model === "end-to-end" || atmosphere === "itu";
  const labelOverrides: Record<string, Message | undefined> = {
    rain_db: isItu ? endToEndLinkMessages.weatherLine() : undefined,
    ci_total_db: plan.scenario.operator.beams && footprintReportMessages.assumedCi(),
  };
  const columns = BUDGET_COLUMNS.map((column) => ({
    ...column,
    label: labelOverrides[column.key] ?? column.label,
  }));
  return [
    createTableBlock(
      createLedger(budgetMessages.title(), columns, cases),
      terminal,
      ...getRainNotes(plan, probe),
      isItu && getAtmosphereNote(probe),
    ),
  ];
}

// biome-ignore format: a column to a line reads as a table
const HOP_COLUMNS: readonly Column<Hop>[] = [
  { key: "frequency_ghz", label: messages.frequency(), unit: "GHz", decimals: 1, isTotal: true, value: (hop) => hop.frequencyGhz },
  { key: "eirp_dbw", label: labels.eirp(), unit: "dBW", decimals: 2, value: (hop) => hop.eirpDbw },
  { key: "free_space_db", label: budgetMessages.freeSpace(), unit: "dB", decimals: 2, value: (hop) => -hop.freeSpaceLossDb },
  { key: "atmosphere_db", label: budgetMessages.atmosphere(), unit: "dB", decimals: 2, value: (hop) => -hop.atmosphereLossDb },
  { key: "g_over_t_db_k", label: messages.gOverT(), unit: "dB/K", decimals: 2, value: (hop) => hop.gOverTDbK },
  { key: "boltzmann_db", label: budgetMessages.boltzmann(), unit: "dB", decimals: 2, value: () => BOLTZMANN_DB },
  { key: "noise_bandwidth_dbhz", label: budgetMessages.noiseBandwidth(), unit: "dBHz", decimals: 2, value: (hop) => -toDb(hop.symbolRateMbd * 1e6) },
  { key: "cn_db", label: "C/N", unit: "dB", decimals: 2, isTotal: true, value: (hop) => hop.cnDb },
];

// biome-ignore format: a column to a line reads as a table
const TERM_COLUMNS: readonly Column<ProbeLink>[] = [
  ...LINK_TERMS.map((term): Column<ProbeLink> => ({ key: term, label: messages[term](), unit: "dB", decimals: 2, value: (link) => link[term] })),
  { key: "cni_db", label: "C/(N+I)", unit: "dB", decimals: 2, isTotal: true, value: (link) => link.cniDb },
  { key: "modcod", label: "MODCOD", isTotal: true, value: (link) => link.modcod ?? budgetMessages.noneCloses() },
  { key: "rate_mbps", label: labels.rate(), unit: "Mb/s", decimals: 1, isTotal: true, value: (link) => link.rateMbps },
];

function buildHopsTable(title: Text, { uplink, downlink }: { uplink: Hop; downlink: Hop | null }): Block {
  const cases: [Text, Hop][] = [[messages.up(), uplink]];
  if (downlink) cases.push([messages.down(), downlink]);
  return createTableBlock(createLedger(title, HOP_COLUMNS, cases));
}

function buildTermsTable(
  title: Text,
  clear: ProbeLink,
  inRain: ProbeLink | null,
  inGatewayRain: ProbeLink | null,
  note: Text | null,
): Block {
  const cases: [Text, ProbeLink][] = [[budgetMessages.clearSky(), clear]];
  if (inRain) cases.push([labels.inRain(), inRain]);
  if (inGatewayRain) cases.push([messages.gatewayInRain(), inGatewayRain]);
  const limits = joinSentences(
    clear.limitedBy && messages.limitedBy({ term: messages[clear.limitedBy]() }),
    inRain?.limitedBy &&
      inRain.limitedBy !== clear.limitedBy &&
      messages.limitedInRain({ term: messages[inRain.limitedBy]() }),
  );
  return createTableBlock(createLedger(title, TERM_COLUMNS, cases), limits, note);
}

/** Builds the budget tables of the forward and return links, with the limiting term of each. */
export function buildEndToEndLinkPart(probe: Probe): Document {
  const { forward, return: returnLink, forwardInGatewayRain: faded } = probe;
  if (!returnLink) return [];
  const carrierNote =
    returnLink.modcod === null
      ? null
      : messages.fastestCarrier({ rate: returnLink.symbolRateMbd, margin: returnLink.fadeMarginDb });
  // Footprints give only the user's uplink. One assumed ratio stands for the other terms.
  if (!forward) {
    const cases: [Text, ProbeLink][] = [[budgetMessages.clearSky(), returnLink]];
    if (probe.returnInRain) cases.push([labels.inRain(), probe.returnInRain]);
    const otherTerms: Column<ProbeLink> = {
      key: "other_terms_db",
      label: footprintReportMessages.assumedCi(),
      unit: "dB",
      decimals: 2,
      value: (link) => -toDb(fromDb(-link.cniDb) - fromDb(-link.uplinkCnDb)),
    };
    return [
      buildHopsTable(messages.back(), returnLink),
      createTableBlock(
        createLedger(messages.back(), TERM_COLUMNS.toSpliced(1, 0, otherTerms), cases),
        carrierNote,
      ),
    ];
  }
  return [
    buildHopsTable(messages.forwardHops(), forward),
    buildTermsTable(
      messages.forward(),
      forward,
      probe.forwardInRain,
      faded,
      faded && messages.gatewayFade({ fade: faded.fadeDb, control: faded.powerControlDb }),
    ),
    buildHopsTable(messages.backHops(), returnLink),
    buildTermsTable(messages.back(), returnLink, probe.returnInRain, null, carrierNote),
  ];
}
