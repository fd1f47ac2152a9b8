import { sampleCone } from "../../base/direction.js";
import { radians, wrapLongitude } from "../../base/units.js";
import type { FeederLink, Gateway } from "../../gateways/result-types.js";
import { computeLineOfSight, projectToGround } from "../../geo/orbit/line-of-sight.js";
import type { Ring } from "../../geo/polygon/polygon.js";
import { gatewayReportMessages as messages } from "../../i18n/catalogs/results/gateway-report.js";
import { mapMessages } from "../../i18n/catalogs/results/maps.js";
import { ENGLISH_FORMAT_CONTEXT, type FormatContext } from "../../i18n/format-message.js";
import { SERIES_COLORS } from "../charts/plot.js";
import { renderMapSvg } from "./map-svg.js";

type GatewayMapInput = Pick<FeederLink, "slotDeg" | "beamwidthDeg" | "gateways">;

const [ACTIVE_COLOR, BELOW_TARGET_COLOR, SPARE_COLOR] = SERIES_COLORS;

export function getGatewayColor({ meetsTarget, isSpare }: Gateway): string {
  if (!meetsTarget) return BELOW_TARGET_COLOR;
  return isSpare ? SPARE_COLOR : ACTIVE_COLOR;
}

/** Returns a legend key for each color used by `gateways`. */
export function createGatewayLegendKeys(gateways: readonly Gateway[]) {
  const kinds = [
    { color: ACTIVE_COLOR, label: messages.meetsKey() },
    { color: SPARE_COLOR, label: messages.spareKey() },
    { color: BELOW_TARGET_COLOR, label: messages.missesKey() },
  ];
  return kinds.flatMap(({ color, label }) => {
    const count = gateways.filter((gateway) => getGatewayColor(gateway) === color).length;
    return count > 0 ? [{ color, label: mapMessages.counted({ label, count }) }] : [];
  });
}

/** Returns the ground outline within one beamwidth of a gateway beam's axis. */
function computeGatewayFootprint({ slotDeg, beamwidthDeg }: GatewayMapInput, { lon, lat }: Gateway): Ring {
  const cone = sampleCone(computeLineOfSight(slotDeg, lon, lat), radians(beamwidthDeg), 36);
  return [...cone, cone[0]].map((direction) => projectToGround(slotDeg, direction));
}

/** Renders the gateways and their footprints as a standalone SVG. */
export function renderGatewayMap(
  link: GatewayMapInput,
  formatContext: FormatContext = ENGLISH_FORMAT_CONTEXT,
  figureWidth?: number,
): string {
  const { slotDeg, gateways } = link;
  const panel = {
    title: messages.mapTitle({ count: gateways.length, slot: slotDeg }),
    areas: gateways.map((gateway) => ({
      polygons: [[computeGatewayFootprint(link, gateway)]],
      color: getGatewayColor(gateway),
    })),
    isOverlapping: true,
    sites: gateways.map(({ name, lon, lat }) => ({ name, lat, lon: slotDeg + wrapLongitude(lon - slotDeg) })),
    legend: {
      keys: createGatewayLegendKeys(gateways),
      notes: [messages.circles({ width: link.beamwidthDeg })],
    },
  };
  return renderMapSvg([panel], formatContext, { panelWidth: figureWidth });
}
