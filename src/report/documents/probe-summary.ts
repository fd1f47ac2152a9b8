import { hasService } from "../../demand/site-demand.js";
import { baseMessages } from "../../i18n/catalogs/base.js";
import { serviceMessages } from "../../i18n/catalogs/engine/service.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import {
  probeSummaryMessages as messages,
  probeReportMessages,
} from "../../i18n/catalogs/results/probe-report.js";
import { joinSentences } from "../../i18n/format-message.js";
import type { Message, MessageValue } from "../../i18n/message.js";
import type { Probe } from "../../plan/probe/probe.js";
import type { Scenario } from "../../scenario/schema.js";
import type { FailureReason } from "../../service/verdict.js";
import { type Column, createTable } from "../column.js";
import { createDocument, createParagraph, createTableBlock, type Document } from "../document.js";
import { describeFailures } from "./service-report.js";

const MAX_LISTED_NAMES = 5;

/** Counts the probes with one outcome and stores the first `MAX_LISTED_NAMES` names. */
class OutcomeGroup {
  count = 0;
  private readonly first: string[] = [];

  add({ name, lat, lon }: Probe): void {
    if (this.count++ < MAX_LISTED_NAMES) this.first.push(name ?? `(${lat}, ${lon})`);
  }

  names(): MessageValue {
    const remainingCount = this.count - this.first.length;
    return remainingCount > 0
      ? baseMessages.andMore({ names: this.first, more: remainingCount })
      : this.first;
  }
}

type Distribution = {
  readonly label: Message | string;
  readonly unit: string;
  readonly decimals: number;
  readonly values: number[];
};

function buildDistributionTable(distributions: readonly Distribution[]) {
  const rows = distributions
    .filter(({ values }) => values.length > 0)
    .map((distribution) => ({ ...distribution, sorted: new Float64Array(distribution.values).sort() }));
  const createQuantileColumn = (
    key: string,
    label: Message | string,
    quantile: number,
  ): Column<(typeof rows)[number]> => ({
    key,
    label,
    decimals: 1,
    value: ({ sorted }) => sorted[Math.floor(quantile * (sorted.length - 1))],
  });
  const table = createTable<(typeof rows)[number]>(
    [
      { key: "figure", label: messages.atServedPlaces(), value: ({ label }) => label },
      createQuantileColumn("lowest", labels.worst(), 0),
      createQuantileColumn("p5", "5 %", 0.05),
      createQuantileColumn("median", labels.median(), 0.5),
      { key: "unit", label: "", value: ({ unit }) => unit },
    ],
    rows,
  );
  return (
    rows.length > 0 && createTableBlock({ ...table, rowStyles: rows.map(({ decimals }) => ({ decimals })) })
  );
}

/** Returns an accumulator that counts streamed probes and builds a short summary document. */
export function createProbeSummarizer({ satellite, rain, demand }: Scenario) {
  const [belowElevation, outside, noLink, rainOutages] = [
    new OutcomeGroup(),
    new OutcomeGroup(),
    new OutcomeGroup(),
    new OutcomeGroup(),
  ];
  const ci: Distribution = { label: labels.ciTotal(), unit: "dB", decimals: 1, values: [] };
  const rate: Distribution = { label: labels.rate(), unit: "Mb/s", decimals: 0, values: [] };
  const rateInRain: Distribution = { label: labels.rateInRain(), unit: "Mb/s", decimals: 0, values: [] };
  const failing: Partial<Record<FailureReason, number>> = {};
  let probeCount = 0;
  let passing = 0;

  function addProbe(probe: Probe): void {
    probeCount++;
    if (probe.reason) failing[probe.reason] = (failing[probe.reason] ?? 0) + 1;
    else passing++;
    if (probe.beam === null)
      (probe.elevationDeg < satellite.minElevationDeg ? belowElevation : outside).add(probe);
    else if (!probe.rateMbps) noLink.add(probe);
    else {
      rate.values.push(probe.rateMbps);
      if (probe.ciTotalDb !== null) ci.values.push(probe.ciTotalDb);
      if (probe.rateInRainMbps !== null) rateInRain.values.push(probe.rateInRainMbps);
      if (probe.rateInRainMbps === 0) rainOutages.add(probe);
    }
  }

  function buildDocument(): Document {
    const describeUnserved = (group: OutcomeGroup, reason: Message) =>
      group.count > 0 && messages.unserved({ count: group.count, reason, names: group.names() });
    const [served, withRain] = [rate.values.length, rateInRain.values.length];
    return createDocument(
      createParagraph(
        probeReportMessages.served({ served, places: probeCount }),
        describeUnserved(
          belowElevation,
          probeReportMessages.belowElevation({ deg: satellite.minElevationDeg }),
        ),
        describeUnserved(outside, probeReportMessages.outside()),
        describeUnserved(noLink, messages.linkTooWeak()),
      ),
      served > 0 &&
        createParagraph(
          withRain === 0
            ? probeReportMessages.noRain()
            : messages.rainKnownAt({ count: withRain, served, percent: rain.availabilityPercent }),
          rainOutages.count > 0 &&
            probeReportMessages.outInRain({ count: rainOutages.count, names: rainOutages.names() }),
        ),
      served > 0 &&
        createParagraph(
          joinSentences(
            serviceMessages.probedCounts({ passing, places: probeCount }),
            describeFailures(failing),
          ),
          !hasService(demand) && serviceMessages.eachAlone(),
        ),
      buildDistributionTable([ci, rate, rateInRain]),
    );
  }

  return { add: addProbe, document: buildDocument };
}
