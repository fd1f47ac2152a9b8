// Cell fills and site markers for service results.

import { endToEndLinkMessages } from "../../i18n/catalogs/engine/end-to-end-link.js";
import { serviceMessages as messages } from "../../i18n/catalogs/engine/service.js";
import type { SatelliteContext } from "../../metrics/satellite-context.js";
import type { Beam } from "../../plan/types.js";
import type { Scenario } from "../../scenario/schema.js";
import { FAILURE_REASONS, type FailureReason } from "../../service/verdict.js";
import { REASON_TEXTS } from "../columns/service-columns.js";

const PASSING_COLOR = "#14213d";
const CLEAR_SKY_COLOR = "#7a4a12";
const FAILING_COLORS: Readonly<Record<FailureReason, string>> = {
  "not-visible": "#7a7a7a",
  "no-beam": "#7a7a7a",
  "no-link": "#00e0f0",
  availability: "#e8112d",
  overload: "#a12bf0",
  "return-rate": "#ff8c00",
  "return-overload": "#ff5fc8",
};

/** Returns the groups of passing sites, followed by one group per failure reason, which is drawn on top. */
export async function groupSitesByVerdict(satelliteContext: SatelliteContext) {
  const { sites } = await (await import("../../service/evaluate-service.js")).evaluateService(
    satelliteContext,
  );
  const { climate, availabilityPercent: percent } = satelliteContext.scenario.rain;
  const getPositionsByReason = (reason: FailureReason | null, candidates = sites) =>
    candidates.filter((site) => site.reason === reason).map(({ lat, lon }) => ({ lat, lon }));
  // A site without rain data is evaluated in clear sky only, and is shown without an availability.
  const withRain = sites.filter(({ availabilityPercent }) => availabilityPercent !== null);
  const withoutRain = sites.filter(({ availabilityPercent }) => availabilityPercent === null);
  return [
    {
      label: messages.passingInClearSky(),
      color: withRain.length > 0 ? CLEAR_SKY_COLOR : PASSING_COLOR,
      sites: getPositionsByReason(null, withoutRain),
    },
    {
      label: messages[climate === "estimate" ? "passingEstimated" : "passingAt"]({ percent }),
      color: PASSING_COLOR,
      sites: getPositionsByReason(null, withRain),
    },
    ...FAILURE_REASONS.toReversed().map((reason) => ({
      label: messages.failsBy({ reason: REASON_TEXTS[reason] }),
      color: FAILING_COLORS[reason],
      sites: getPositionsByReason(reason),
    })),
  ];
}

export const SERVICE_FILLS = {
  load: {
    label: messages.load(),
    unit: "%",
    scale: {
      edges: [25, 50, 100, 200, 500],
      colors: ["#4393c3", "#92c5de", "#d1e5f0", "#f4a582", "#d6604d", "#a50f26"],
    },
    getBeamValue: ({ sites, load = 0 }: Beam) => (sites ? 100 * load : null),
    missing: messages.noSites(),
    notes: () => [messages.loadNote()],
  },
  availability: {
    label: messages.lowestAvailability(),
    unit: "%",
    scale: {
      edges: [98, 99, 99.5, 99.7, 99.9, 99.95],
      colors: ["#440154", "#443983", "#31688e", "#21918c", "#35b779", "#90d743", "#fde725"],
    },
    getBeamValue: (beam: Beam) => beam.lowestAvailabilityPercent,
    missing: messages.noSitesOrRain(),
    notes: ({ rain }: Scenario) => [
      messages.availabilityNote({ percent: rain.availabilityPercent }),
      rain.climate === "estimate" && endToEndLinkMessages.estimateNote(),
    ],
  },
};
