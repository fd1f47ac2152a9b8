import { BUILT_IN_REGIONS } from "../../geo/places/countries.js";
import { footprintReportMessages } from "../../i18n/catalogs/results/footprint-report.js";
import { mapMessages as messages } from "../../i18n/catalogs/results/maps.js";
import type { Message } from "../../i18n/message.js";
import type { SatelliteContext } from "../../plan/plan-context.js";
import { isOutsideRow } from "../../plan/summary/region-summary.js";
import type { Plan } from "../../plan/types.js";
import type { Scenario } from "../../scenario/schema.js";
import { describeScheme } from "../../study/comparison-cases.js";
import { describeRegion } from "../columns/display-values.js";
import { describeAntennaKind } from "../documents/plan-description.js";
import { intersectMessages } from "./shading.js";

/** The data of one satellite shown in a map heading. */
export interface MapCaption {
  readonly scenario: Scenario;
  readonly slotDeg: number;
  /** Null with footprints. */
  readonly reuse: string | null;
  /** One per beam. */
  readonly widthsDeg: readonly (number | null)[];
  readonly regions: readonly { readonly name: string }[];
}

const MAX_REGION_NAMES = 3;

export function createPlanCaption({ scenario, summary, beams }: Plan): MapCaption {
  const { slotDeg, reuse } = summary;
  const regions = summary.regions.filter((region) => !isOutsideRow(region));
  return { scenario, slotDeg, reuse, regions, widthsDeg: beams.map((beam) => beam.beamwidthDeg) };
}

export function createContextCaption({
  scenario,
  beams,
  slotDeg,
  scheme,
  area,
}: SatelliteContext): MapCaption {
  const widthsDeg = beams.map((beam) => beam.widthDeg);
  return {
    scenario,
    slotDeg,
    reuse: scenario.operator.beams ? null : scheme.name,
    regions: area.regions,
    widthsDeg,
  };
}

export function describeMapArea([{ regions }]: readonly MapCaption[]): Message {
  // Each satellite of a fleet lists all regions.
  const names = regions.map(({ name }) => name);
  if (names.join() === BUILT_IN_REGIONS.map(({ name }) => name).join())
    return messages.region({ name: "Latin America" });
  if (names.length > MAX_REGION_NAMES)
    return messages.manyRegions({ first: names[0], count: names.length - 1 });
  return messages.list({ items: names.map(describeRegion) });
}

function describeWidthRange(widthsDeg: readonly number[]): Message {
  const [minDeg, maxDeg] = [Math.min, Math.max].map((reducer) =>
    Number(widthsDeg.reduce((a, b) => reducer(a, b)).toPrecision(3)),
  );
  return minDeg === maxDeg ? messages.width({ deg: minDeg }) : messages.widths({ min: minDeg, max: maxDeg });
}

/** Returns the scheme, the beams and slots, the frequency and the antenna of one satellite or a fleet. */
function listMapSettings(captions: readonly MapCaption[]): Message[] {
  const [{ scenario, slotDeg, reuse }] = captions;
  const widthsDeg = captions.flatMap((caption) => caption.widthsDeg);
  const beams = widthsDeg.length;
  if (reuse === null)
    return [
      footprintReportMessages.headlineWithKind({ beams, slot: slotDeg }),
      messages.frequency({ ghz: scenario.antenna.frequencyGhz }),
    ];
  const slots = captions.map((caption) => messages.meridian({ lon: caption.slotDeg }));
  return [
    captions.length === 1
      ? messages.setUp({ beams, width: describeWidthRange(widthsDeg.filter((deg) => deg !== null)), slotDeg })
      : messages.fleetSetUp({ beams, count: captions.length, slots }),
    describeScheme(reuse),
    messages.frequency({ ghz: scenario.antenna.frequencyGhz }),
    describeAntennaKind(scenario),
  ];
}

/** Returns a message such as "63 beams of 0.32° from 112°W, 4 colours (4F1P), 20 GHz, ideal antenna". */
export function describeMapConfiguration(captions: readonly MapCaption[]): Message {
  return messages.list({ items: listMapSettings(captions) });
}

/**
 * Returns the heading of side-by-side maps, which has what all `captions` share, and a title for each map, which has
 * what differs.
 */
export function createSharedHeading(title: Message, captions: readonly MapCaption[]) {
  const rows = captions.map((caption) => [describeMapArea([caption]), ...listMapSettings([caption])]);
  const shared = intersectMessages(rows);
  const isShared = rows[0].map((message) => shared.includes(message));
  return {
    title: isShared[0] ? messages.titled({ title, place: shared[0] }) : title,
    subtitle: messages.list({ items: shared.slice(Number(isShared[0])) }),
    panelTitles: rows.map((row, index) =>
      messages.panel({
        letter: index < 26 ? String.fromCharCode(97 + index) : index + 1,
        title: row.filter((_, i) => !isShared[i]),
      }),
    ),
  };
}

export function createMapHeading(
  title: Message,
  captions: readonly MapCaption[],
): { title: Message; subtitle: Message } {
  return {
    title: messages.titled({ title, place: describeMapArea(captions) }),
    subtitle: describeMapConfiguration(captions),
  };
}
