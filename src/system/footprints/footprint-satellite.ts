// An operator's footprints as the beams, carriers and links of a `Satellite`.
import { fromDb, radians } from "../../base/units.js";
import { createDownlink } from "../../link/downlink.js";
import { FULL_FRAME } from "../carriers.js";
import { computeBeamAtmospheres } from "../conditions.js";
import type { BeamModel, Carrier, Layout, Satellite } from "../types.js";
import { getFootprints } from "./footprints.js";

/**
 * Builds the satellite of a footprint `layout`. Only the product of power and gain is known, so each beam has 1 W and
 * a gain equal to its EIRP. Side lobes are unknown, so no two beams share a band, and `getReception` supplies the
 * operator's C/I.
 */
export function buildFootprintSatellite(layout: Layout): Satellite {
  const { operator, antenna, link, terminal } = layout.scenario;
  const footprints = getFootprints(layout.scenario).beams;
  const beams = layout.arrangement.beams.map((beam, i): BeamModel => {
    const { axis, peakDb, contours, getLevelDb } = footprints[i].eirp;
    // A traced cell may overlap the outermost contour by its tolerance.
    const edgeDb = Math.min(...contours.map(({ levelDb }) => levelDb));
    return {
      ...beam,
      axis,
      widthRad: radians(beam.widthDeg),
      pattern: { kind: "planar", computeGain: (u, v) => fromDb(Math.max(edgeDb, getLevelDb(u, v)) - peakDb) },
      peakGain: fromDb(peakDb - operator.backoffDb),
      scanLossDb: 0,
      widening: 1,
    };
  });
  let edgeMhz = 0;
  const carriers = footprints.map(({ bandwidthMhz }, beam): Carrier => {
    const startMhz = edgeMhz;
    edgeMhz += bandwidthMhz;
    return { beam, polarization: 0, bandMhz: [startMhz, edgeMhz], frame: FULL_FRAME, powerW: 1 };
  });
  const atmosphere = computeBeamAtmospheres(layout);
  const links = footprints.map(({ bandwidthMhz }, i) =>
    createDownlink(
      {
        frequencyGhz: antenna.frequencyGhz,
        powerW: 1,
        bandShare: 1,
        link: { ...link, bandwidthMhz, outputLossDb: 0 },
        terminal,
      },
      atmosphere?.[i],
    ),
  );
  const resources = footprints.map(({ bandwidthMhz }) => ({ powerW: 1, bandwidthMhz }));
  return { ...layout, beams, warnings: [], resources, carriers, atmosphere, links, crossPolarized: false };
}
