// Registry of site markers. `spotbeam map` and the web page both draw every group.
import type { Site } from "../../base/site.js";
import { hasService } from "../../demand/site-demand.js";
import { fillMessages as messages } from "../../i18n/catalogs/results/fills.js";
import { mapMessages } from "../../i18n/catalogs/results/maps.js";
import type { Message } from "../../i18n/message.js";
import type { SatelliteContext } from "../../plan/plan-context.js";
import { MAP_COLORS } from "../charts/palette.js";
import type { LegendKey } from "./panel.js";
import { groupSitesByVerdict } from "./service-marks.js";

export interface SiteGroup {
  readonly label: Message;
  readonly color: string;
  readonly sites: readonly Site[];
}

/** Returns no groups, or empty ones, if not applicable. Later groups are drawn over earlier ones. */
type SiteMarker = (satelliteContext: SatelliteContext) => SiteGroup[] | Promise<SiteGroup[]>;

const SITE_MARKERS: readonly SiteMarker[] = [
  // The points of a built-in region only correct its simplified coastline.
  ({ area }) => {
    const customParts = area.parts.filter(
      ({ region }) => !area.regions[region].state && area.regions[region].countries.length === 0,
    );
    return [
      {
        label: messages.regionSites(),
        color: MAP_COLORS.ink,
        sites: customParts.flatMap(({ points }) => points),
      },
    ];
  },
  (satelliteContext) =>
    hasService(satelliteContext.scenario.demand) ? groupSitesByVerdict(satelliteContext) : [],
];

/** Returns the non-empty groups of sites visible from the satellites in `satelliteContexts`. */
export async function collectSiteGroups(
  satelliteContexts: readonly SatelliteContext[],
): Promise<SiteGroup[]> {
  const byLabel = new Map<string, SiteGroup>();
  for (const satelliteContext of satelliteContexts) {
    for (const group of (await Promise.all(SITE_MARKERS.map((marker) => marker(satelliteContext)))).flat()) {
      const key = JSON.stringify(group.label);
      const visibleSites = group.sites.filter(({ lon, lat }) => satelliteContext.visible.isVisible(lon, lat));
      byLabel.set(key, { ...group, sites: [...(byLabel.get(key)?.sites ?? []), ...visibleSites] });
    }
  }
  return [...byLabel.values()].filter(({ sites }) => sites.length > 0);
}

export function createSiteLegendKey({ label, color, sites }: SiteGroup): LegendKey {
  return { label: mapMessages.counted({ label, count: sites.length }), color, mark: "dot" };
}
