// Independent reference model of an exported plan's downlink. It shares only the MODCOD table with src.
import { MODCODS } from "../../src/link/modcods.js";

const RAD = Math.PI / 180;
const [EQUATOR_KM, FLATTENING, ORBIT_KM] = [6378.137, 1 / 298.257223563, 42164.17];
const fromDb = (db) => 10 ** (db / 10);

/** Returns the direction and range from `slotDeg` to (`lon`, `lat`), and the sine of the elevation there. */
function computeLineOfSight(slotDeg, lon, lat) {
  const e2 = FLATTENING * (2 - FLATTENING);
  const [sinLat, cosLat, east] = [Math.sin(lat * RAD), Math.cos(lat * RAD), (lon - slotDeg) * RAD];
  const normalKm = EQUATOR_KM / Math.sqrt(1 - e2 * sinLat ** 2);
  const up = [cosLat * Math.sin(east), sinLat, -cosLat * Math.cos(east)];
  const path = [normalKm * up[0], normalKm * (1 - e2) * sinLat, ORBIT_KM + normalKm * up[2]];
  const rangeKm = Math.hypot(...path);
  const direction = path.map((km) => km / rangeKm);
  return { direction, rangeKm, sinElevation: -direction.reduce((sum, x, i) => sum + x * up[i], 0) };
}

/** Evaluates the Bessel function of `order` at `x` by its integral form, for which equal steps converge rapidly. */
function bessel(order, x) {
  const steps = 12 + Math.ceil(0.7 * x);
  let sum = 0;
  for (let k = 0; k < steps; k++) {
    const angle = (Math.PI * (k + 0.5)) / steps;
    sum += Math.cos(order * angle - x * Math.sin(angle));
  }
  return sum / steps;
}

/** Returns the gain at `angleRad` of the default pattern: a 12.39 dB pedestal taper with a roll-off of 2. */
function computeGain(widthDeg, angleRad) {
  const x = Math.max(1e-2, (70 * Math.PI * Math.sin(angleRad)) / widthDeg);
  const pedestal = 10 ** (-12.39 / 20);
  const taper = (1 - pedestal) / 3;
  const field =
    ((pedestal * 2 * bessel(1, x)) / x + (taper * 48 * bessel(3, x)) / x ** 3) / (pedestal + taper);
  return 0.65 * ((70 * Math.PI) / widthDeg) ** 2 * field ** 2;
}

/** Parses the beams of a plan's GeoJSON, with zero-based blocks. */
export function parseBeams({ features }) {
  return features
    .map(({ properties }) => properties)
    .filter((beam) => beam.axis_u !== undefined)
    .map((beam) => ({
      axis: [beam.axis_u, beam.axis_v, Math.sqrt(1 - beam.axis_u ** 2 - beam.axis_v ** 2)],
      widthDeg: beam.beamwidth_deg,
      powerW: beam.power_w,
      demandGbps: beam.demand_gbps,
      capacityGbps: beam.capacity_gbps,
      blocks: (beam.channels ?? beam.time_slots ?? String(beam.reuse_color))
        .split(",")
        .map((block) => block - 1),
    }));
}

/** Returns a sample with every beam's gain and the serving beam's index, or −1 if none is within `serviceRadius`. */
export function createSample(beams, slotDeg, lon, lat, serviceRadius = 0.6) {
  const { direction, rangeKm, sinElevation } = computeLineOfSight(slotDeg, lon, lat);
  const angles = beams.map(
    ({ axis }) => 2 * Math.asin(Math.hypot(...axis.map((x, i) => x - direction[i])) / 2),
  );
  const offsets = angles.map((angle, i) => angle / RAD / beams[i].widthDeg);
  const nearest = Math.min(...offsets);
  return {
    beam: nearest <= serviceRadius ? offsets.indexOf(nearest) : -1,
    gains: angles.map((angle, i) => computeGain(beams[i].widthDeg, angle)),
    weight: Math.cos(lat * RAD),
    rangeKm,
    sinElevation,
  };
}

/** Returns `count` samples in a box, from the R2 low-discrepancy sequence. */
export function createSamples([west, south, east, north], count, beams, slotDeg) {
  return Array.from({ length: count }, (_, n) => {
    const [x, y] = [(0.31 + n * 0.754877666) % 1, (0.17 + n * 0.569840291) % 1];
    return createSample(beams, slotDeg, west + x * (east - west), south + y * (north - south));
  });
}

/**
 * Returns a function that evaluates the beams' powers and blocks at `samples`. `blocks` is the count per
 * polarization. Other link parameters are the defaults: 20 GHz, a 0.6 m dish at 240 K, 2 dB output loss and 1 dB
 * margin.
 */
export function createReferenceEvaluator(
  samples,
  { bandwidthMhz, blocks, isHopping = false, targetDb = 14.5 },
) {
  const wavelengthM = 299792458 / 20e9;
  const dishGain = 0.6 * ((Math.PI * 0.6) / wavelengthM) ** 2;
  const leak = fromDb(-27.25) + fromDb(-30);
  const ladder = MODCODS.map(({ thresholdDb, bitsPerSymbol }) => [
    fromDb(thresholdDb + 1),
    bitsPerSymbol,
  ]).sort((a, b) => b[1] - a[1]);
  const findBitsPerSymbol = (cni) => {
    for (const step of ladder) if (cni >= step[0]) return step[1];
    return 0;
  };
  const baud = (1e6 * bandwidthMhz) / 1.1 / (isHopping ? 1 : blocks);
  const served = samples.filter(({ beam }) => beam >= 0);
  const noisesW = served.map(
    ({ rangeKm, sinElevation }) =>
      (fromDb(-228.6 + 2 + 0.26 / sinElevation) *
        240 *
        baud *
        ((4000 * Math.PI * rangeKm) / wavelengthM) ** 2) /
      dishGain,
  );
  const maxInterference = fromDb(-targetDb);

  return (beams) => {
    const blockPowersW = beams.map(({ powerW, blocks: beamBlocks }) =>
      isHopping ? powerW : powerW / beamBlocks.length,
    );
    const beamsByBlock = Array.from({ length: 2 * blocks }, () => []);
    for (const [i, beam] of beams.entries()) for (const block of beam.blocks) beamsByBlock[block].push(i);
    const [rates, weights] = [beams.map(() => 0), beams.map(() => 0)];
    const placeGbps = [];
    let [totalWeight, onTarget, linked] = [0, 0, 0];
    for (let p = 0; p < served.length; p++) {
      const { beam, gains, weight } = served[p];
      const carrierW = blockPowersW[beam] * gains[beam];
      let [worst, bits] = [0, 0];
      for (const block of beams[beam].blocks) {
        let otherW = 0;
        for (const i of beamsByBlock[block]) if (i !== beam) otherW += blockPowersW[i] * gains[i];
        for (const i of beamsByBlock[(block + blocks) % (2 * blocks)])
          otherW += leak * blockPowersW[i] * gains[i];
        const interference = otherW / carrierW + 0.01;
        worst = Math.max(worst, interference);
        bits += findBitsPerSymbol(1 / (interference + noisesW[p] / carrierW));
      }
      placeGbps[p] = (bits * baud) / (isHopping ? blocks : 1) / 1e9;
      rates[beam] += weight * placeGbps[p];
      weights[beam] += weight;
      totalWeight += weight;
      if (worst <= maxInterference) onTarget += weight;
      if (bits > 0) linked += weight;
    }
    const capacities = rates.map((rate, i) => (weights[i] > 0 ? rate / weights[i] : beams[i].capacityGbps));
    return {
      capacities,
      placeGbps,
      carriedGbps: capacities.reduce((sum, gbps, i) => sum + Math.min(gbps, beams[i].demandGbps), 0),
      onTarget: onTarget / totalWeight,
      linked: linked / totalWeight,
    };
  };
}

export function createBoxRegion([west, south, east, north]) {
  const ring = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  return { type: "Polygon", coordinates: [ring] };
}
