import { round } from "../../base/numbers.js";
import { wrapLongitude } from "../../base/units.js";
import type { Position, Ring } from "../../geo/polygon/polygon.js";
import type { GainContour } from "../../plan/contours/gain-contours.js";
import type { Beam, Plan } from "../../plan/types.js";
import { getCellPolygons } from "../../plan/types.js";
import { splitAtHorizon } from "./gxt-horizon.js";

function formatSection(title: string, keys: Record<string, string | number>, points?: Ring): string[] {
  const entries = points ? { ...keys, n_point: points.length } : keys;
  return [
    `[${title}]`,
    ...Object.entries(entries).map(([key, value]) => `${key}=${value}`),
    ...(points ?? []).map((point, i) => `p${i + 1}=${formatPoint(point)}`),
  ];
}

function formatPoint([lon, lat]: Position): string {
  return [wrapLongitude(lon), lat].map((angle) => round(angle, 4).toFixed(4)).join(";");
}

/**
 * Formats a beam's cell as a service area. `emi_rcp=E` marks a transmit beam. The ID is the beam number, as filings
 * need short names.
 */
function formatServiceArea({ beam, ...cell }: Beam): string[] {
  // GXT regions have no holes, so a cell includes any smaller cells inside it.
  const outerRings = getCellPolygons(cell).map(([outer]) => outer);
  return [
    ...formatSection("SAHeader", {
      beam_id: `B${beam}`,
      emi_rcp: "E",
      reason: "C",
      srv_area: `A${beam}`,
      area_no: 1,
      n_rgn: outerRings.length,
    }),
    ...outerRings.flatMap((ring, i) =>
      formatSection(`SR${i + 1}`, { rgn_name: `A${beam}${i > 0 ? `_${i + 1}` : ""}`, discrete: "N" }, ring),
    ),
  ];
}

/**
 * Formats a beam's gain `contours`. `polar_disc=C` means co-polar. Boresight and contour gains are relative to the
 * peak.
 */
function formatGainDiagram(
  { beam, center }: Beam,
  contours: readonly GainContour[],
  slotDeg: number,
): string[] {
  const lines = contours.flatMap(({ levelDb, polygons }) =>
    polygons
      .flat()
      .flatMap((ring) => splitAtHorizon(slotDeg, ring))
      .map((line) => ({ levelDb, line })),
  );
  return [
    ...formatSection("COHeader", {
      beam_id: `B${beam}`,
      emi_rcp: "E",
      polar_disc: "C",
      reason: "C",
      n_bore: center ? 1 : 0,
      n_cont: lines.length,
    }),
    ...(center ? formatSection("B1", { gain: "0.00", p: formatPoint([center.lon, center.lat]) }) : []),
    ...lines.flatMap(({ levelDb, line }, i) =>
      formatSection(`C${i + 1}`, { gain: levelDb.toFixed(2) }, line),
    ),
  ];
}

/** Serializes a plan as ITU GXT with one diagram per beam: its gain `contours` if given, otherwise its cell. */
export function toGxt({ beams, summary, scenario }: Plan, contours?: readonly GainContour[]): string {
  const contoursByBeam = beams.map((): GainContour[] => []);
  for (const contour of contours ?? []) contoursByBeam[contour.beam - 1].push(contour);
  const diagrams = contours
    ? beams
        .filter((_, i) => contoursByBeam[i].length > 0)
        .map((beam) => formatGainDiagram(beam, contoursByBeam[beam.beam - 1], summary.slotDeg))
    : beams.map(formatServiceArea);
  return [
    ...formatSection("FormatInfo", { format_ver: 1 }),
    ...formatSection("GeoMain", {
      adm: scenario.coordination?.administration?.toUpperCase() ?? "XXX",
      sat_name: scenario.coordination?.satelliteName ?? "SPOTBEAM",
      long_nom: summary.slotDeg.toFixed(2),
      n_diag: diagrams.length,
    }),
    ...diagrams.flat(),
    "",
  ].join("\r\n");
}
