import { round } from "../../base/numbers.js";
import { wrapLongitude } from "../../base/units.js";
import { serviceMessages } from "../../i18n/catalogs/engine/service.js";
import { leaseMessages as messages } from "../../i18n/catalogs/studies/lease.js";
import type { Message } from "../../i18n/message.js";
import type { Lease, LeasedSite, OfferLease } from "../../lease/types.js";
import { MAP_COLORS } from "../charts/palette.js";
import type { FigureContext } from "../charts/svg.js";
import { describeKit } from "../columns/display-values.js";
import { describeSiteFailure } from "../columns/lease-columns.js";
import { describeLeaseAssumptions, describeLeaseVerdict } from "../documents/studies/lease-report.js";
import { renderMapSvg } from "./map-svg.js";
import type { MapPanel } from "./panel.js";
import { createSiteLegendKey, type SiteGroup } from "./site-marks.js";

/** Cool colors mark the sites that pass, by kit, and warm ones those that fail. */
const KIT_COLORS = ["#56b4e9", "#0072b2", "#009e73", "#5e4fa2", "#7fcdbb", "#35597a", "#41ab5d", "#9e9ac8"];
const FAILURE_COLORS: Readonly<Record<string, string>> = {
  "not-visible": "#636363",
  "no-beam": "#999999",
  "no-link": "#7a4a12",
  forward: "#ff8c00",
  return: "#e8112d",
  gateway: "#882255",
  "return-rate": "#e6c200",
  overload: "#d01c8b",
  "return-overload": "#f7a1cf",
};
const FOOTPRINT_COLOR = "#c9d3df";

/** Returns the passing sites of `lease` by kit, then the failing ones by cause. A kit has one color in both offers. */
export function groupLeasedSites({ sites, scenario, slotDeg }: OfferLease): SiteGroup[] {
  const kitNames = [
    ...new Set([
      ...(scenario.terminal.kits ?? []).map(({ name }) => name),
      ...sites.flatMap(({ kit }) => kit ?? []),
    ]),
  ];
  const getFailureKey = ({ reason, cause }: LeasedSite) => (reason === "availability" ? cause : reason);
  const createGroup = (label: Message, color: string, members: readonly LeasedSite[]) => ({
    label,
    color,
    sites: members.map(({ lat, lon }) => ({ lat, lon: slotDeg + wrapLongitude(lon - slotDeg) })),
  });
  return [
    ...kitNames.map((name, index) =>
      createGroup(
        describeKit(name),
        KIT_COLORS[index % KIT_COLORS.length],
        sites.filter(({ kit, reason }) => !reason && kit === name),
      ),
    ),
    ...Object.entries(FAILURE_COLORS).map(([key, color]) => {
      const members = sites.filter((site) => getFailureKey(site) === key);
      return createGroup(
        serviceMessages.failsBy({ reason: (members[0] && describeSiteFailure(members[0])) ?? "" }),
        color,
        members,
      );
    }),
  ].filter((group) => group.sites.length > 0);
}

/** Returns the legend label of the contours of `lease`, with their range of levels. */
export function describeContours({ contours }: Pick<OfferLease, "contours">): Message {
  const levelsDb = contours.map(({ levelDb }) => round(levelDb, 1)).sort((a, b) => a - b);
  return messages.contourKey({ low: levelsDb[0], high: levelsDb[levelsDb.length - 1] });
}

function createLeasePanel(lease: OfferLease, title: Message): MapPanel {
  const groups = groupLeasedSites(lease);
  return {
    title,
    subtitle: describeLeaseVerdict(lease),
    areas: lease.outlines.map(({ name, polygons }) => ({ polygons, label: name, color: FOOTPRINT_COLOR })),
    isOverlapping: true,
    lines: lease.contours.map(({ line, isOutermost }) => ({
      points: line,
      color: isOutermost ? MAP_COLORS.guide : MAP_COLORS.border,
      style: "thin",
    })),
    marks: groups.flatMap(({ sites, color }) => sites.map(({ lon, lat }) => ({ lon, lat, color }))),
    fitsMarks: true,
    legend: {
      keys: [
        ...groups.map(createSiteLegendKey),
        { label: describeContours(lease), color: MAP_COLORS.guide, mark: "line" },
      ],
      notes: [describeLeaseAssumptions(lease)],
    },
  };
}

/** Renders the contours and the sites of `lease` as a standalone SVG, beside those of its other offer. */
export function renderLeaseMap(lease: Lease, formatContext?: FigureContext, panelWidth?: number): string {
  const { other, slotDeg } = lease;
  if (!other)
    return renderMapSvg([createLeasePanel(lease, messages.title({ slot: slotDeg }))], formatContext, {
      panelWidth,
    });
  const panels = [
    createLeasePanel(lease, messages.thisOffer({ slot: slotDeg })),
    createLeasePanel(other, messages.otherOffer({ slot: other.slotDeg })),
  ];
  return renderMapSvg(panels, formatContext, { shared: { title: messages.comparison() } });
}
