// Brute-force pfd for plans with the Gaussian pattern. It shares no code with the engine.
import { computeAxisVector, computeReferenceLineOfSight } from "../support/reference-model.js";

const toDb = (ratio) => 10 * Math.log10(ratio);

function computeRangeM(slotDeg, lon, lat) {
  const [a, b] = [6_378_137, 6_356_752.314];
  const reduced = Math.atan((b / a) * Math.tan((lat * Math.PI) / 180));
  const east = ((lon - slotDeg) * Math.PI) / 180;
  const ring = a * Math.cos(reduced);
  return Math.hypot(42_164_170 - ring * Math.cos(east), ring * Math.sin(east), b * Math.sin(reduced));
}

/** Returns a function from (lon, lat) to the elevation and the maximum sub-band pfd, in dB(W/m²) per MHz. */
export function createReferencePfd({ beams, summary, scenario }) {
  const transmitters = beams.map((beam) => ({
    axis: computeAxisVector(beam),
    widthRad: (beam.beamwidthDeg * Math.PI) / 180,
    subBand: beam.subBand,
    // A dual-polarised beam has half its bandwidth in each polarisation, and the two densities add.
    eirp:
      (0.65 *
        ((70 * Math.PI) / beam.beamwidthDeg) ** 2 *
        beam.powerW *
        (beam.polarization === "both" ? 2 : 1)) /
      beam.bandwidthMhz,
  }));
  return (lon, lat) => {
    const {
      vector: [x, y, z],
      elevationDeg,
    } = computeReferenceLineOfSight(summary.slotDeg, lon, lat);
    const sums = [0, 0, 0, 0, 0];
    for (const { axis, widthRad, subBand, eirp } of transmitters) {
      const squared = (axis[0] - x) ** 2 + (axis[1] - y) ** 2 + (axis[2] - z) ** 2;
      sums[subBand] += eirp * 0.5 ** ((4 * squared) / widthRad ** 2);
    }
    const spreading = 4 * Math.PI * computeRangeM(summary.slotDeg, lon, lat) ** 2;
    return { elevationDeg, pfd: toDb(Math.max(...sums) / spreading) - scenario.link.outputLossDb };
  };
}

/** Returns the maximum of `evaluate` on a longitude-latitude grid with spacing `stepDeg`. */
export function findGridMaximum([west, south, east, north], stepDeg, evaluate) {
  let maximum = -Infinity;
  for (let lat = south; lat <= north; lat += stepDeg)
    for (let lon = west; lon <= east; lon += stepDeg) maximum = Math.max(maximum, evaluate(lon, lat));
  return maximum;
}
