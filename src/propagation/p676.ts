import { memoize } from "../base/cache.js";
import { type AirState, computeStandardAir, computeVaporPressureHpa } from "./p835.js";

// The spectroscopic data of ITU-R P.676-13, Annex 1.

/** Table 1: the frequency of each oxygen line in GHz, then a1 to a6. */
const OXYGEN_LINES: readonly (readonly number[])[] = [
  [50.474214, 0.975, 9.651, 6.69, 0, 2.566, 6.85],
  [50.987745, 2.529, 8.653, 7.17, 0, 2.246, 6.8],
  [51.50336, 6.193, 7.709, 7.64, 0, 1.947, 6.729],
  [52.021429, 14.32, 6.819, 8.11, 0, 1.667, 6.64],
  [52.542418, 31.24, 5.983, 8.58, 0, 1.388, 6.526],
  [53.066934, 64.29, 5.201, 9.06, 0, 1.349, 6.206],
  [53.595775, 124.6, 4.474, 9.55, 0, 2.227, 5.085],
  [54.130025, 227.3, 3.8, 9.96, 0, 3.17, 3.75],
  [54.67118, 389.7, 3.182, 10.37, 0, 3.558, 2.654],
  [55.221384, 627.1, 2.618, 10.89, 0, 2.56, 2.952],
  [55.783815, 945.3, 2.109, 11.34, 0, -1.172, 6.135],
  [56.264774, 543.4, 0.014, 17.03, 0, 3.525, -0.978],
  [56.363399, 1331.8, 1.654, 11.89, 0, -2.378, 6.547],
  [56.968211, 1746.6, 1.255, 12.23, 0, -3.545, 6.451],
  [57.612486, 2120.1, 0.91, 12.62, 0, -5.416, 6.056],
  [58.323877, 2363.7, 0.621, 12.95, 0, -1.932, 0.436],
  [58.446588, 1442.1, 0.083, 14.91, 0, 6.768, -1.273],
  [59.164204, 2379.9, 0.387, 13.53, 0, -6.561, 2.309],
  [59.590983, 2090.7, 0.207, 14.08, 0, 6.957, -0.776],
  [60.306056, 2103.4, 0.207, 14.15, 0, -6.395, 0.699],
  [60.434778, 2438, 0.386, 13.39, 0, 6.342, -2.825],
  [61.150562, 2479.5, 0.621, 12.92, 0, 1.014, -0.584],
  [61.800158, 2275.9, 0.91, 12.63, 0, 5.014, -6.619],
  [62.41122, 1915.4, 1.255, 12.17, 0, 3.029, -6.759],
  [62.486253, 1503, 0.083, 15.13, 0, -4.499, 0.844],
  [62.997984, 1490.2, 1.654, 11.74, 0, 1.856, -6.675],
  [63.568526, 1078, 2.108, 11.34, 0, 0.658, -6.139],
  [64.127775, 728.7, 2.617, 10.88, 0, -3.036, -2.895],
  [64.67891, 461.3, 3.181, 10.38, 0, -3.968, -2.59],
  [65.224078, 274, 3.8, 9.96, 0, -3.528, -3.68],
  [65.764779, 153, 4.473, 9.55, 0, -2.548, -5.002],
  [66.302096, 80.4, 5.2, 9.06, 0, -1.66, -6.091],
  [66.836834, 39.8, 5.982, 8.58, 0, -1.68, -6.393],
  [67.369601, 18.56, 6.818, 8.11, 0, -1.956, -6.475],
  [67.900868, 8.172, 7.708, 7.64, 0, -2.216, -6.545],
  [68.431006, 3.397, 8.652, 7.17, 0, -2.492, -6.6],
  [68.960312, 1.334, 9.65, 6.69, 0, -2.773, -6.65],
  [118.750334, 940.3, 0.01, 16.64, 0, -0.439, 0.079],
  [368.498246, 67.4, 0.048, 16.4, 0, 0, 0],
  [424.76302, 637.7, 0.044, 16.4, 0, 0, 0],
  [487.249273, 237.4, 0.049, 16, 0, 0, 0],
  [715.392902, 98.1, 0.145, 16, 0, 0, 0],
  [773.83949, 572.3, 0.141, 16.2, 0, 0, 0],
  [834.145546, 183.1, 0.145, 14.7, 0, 0, 0],
];

/** Table 2: the frequency of each water vapour line in GHz, then b1 to b6. */
const VAPOR_LINES: readonly (readonly number[])[] = [
  [22.23508, 0.1079, 2.144, 26.38, 0.76, 5.087, 1],
  [67.80396, 0.0011, 8.732, 28.58, 0.69, 4.93, 0.82],
  [119.99594, 0.0007, 8.353, 29.48, 0.7, 4.78, 0.79],
  [183.310087, 2.273, 0.668, 29.06, 0.77, 5.022, 0.85],
  [321.22563, 0.047, 6.179, 24.04, 0.67, 4.398, 0.54],
  [325.152888, 1.514, 1.541, 28.23, 0.64, 4.893, 0.74],
  [336.227764, 0.001, 9.825, 26.93, 0.69, 4.74, 0.61],
  [380.197353, 11.67, 1.048, 28.11, 0.54, 5.063, 0.89],
  [390.134508, 0.0045, 7.347, 21.52, 0.63, 4.81, 0.55],
  [437.346667, 0.0632, 5.048, 18.45, 0.6, 4.23, 0.48],
  [439.150807, 0.9098, 3.595, 20.07, 0.63, 4.483, 0.52],
  [443.018343, 0.192, 5.048, 15.55, 0.6, 5.083, 0.5],
  [448.001085, 10.41, 1.405, 25.64, 0.66, 5.028, 0.67],
  [470.888999, 0.3254, 3.597, 21.34, 0.66, 4.506, 0.65],
  [474.689092, 1.26, 2.379, 23.2, 0.65, 4.804, 0.64],
  [488.490108, 0.2529, 2.852, 25.86, 0.69, 5.201, 0.72],
  [503.568532, 0.0372, 6.731, 16.12, 0.61, 3.98, 0.43],
  [504.482692, 0.0124, 6.731, 16.12, 0.61, 4.01, 0.45],
  [547.67644, 0.9785, 0.158, 26, 0.7, 4.5, 1],
  [552.02096, 0.184, 0.158, 26, 0.7, 4.5, 1],
  [556.935985, 497, 0.159, 30.86, 0.69, 4.552, 1],
  [620.700807, 5.015, 2.391, 24.38, 0.71, 4.856, 0.68],
  [645.766085, 0.0067, 8.633, 18, 0.6, 4, 0.5],
  [658.00528, 0.2732, 7.816, 32.1, 0.69, 4.14, 1],
  [752.033113, 243.4, 0.396, 30.86, 0.68, 4.352, 0.84],
  [841.051732, 0.0134, 8.177, 15.9, 0.33, 5.76, 0.45],
  [859.965698, 0.1325, 8.055, 30.6, 0.68, 4.09, 0.84],
  [899.303175, 0.0547, 7.914, 29.85, 0.68, 4.53, 0.9],
  [902.611085, 0.0386, 8.429, 28.65, 0.7, 5.1, 0.95],
  [906.205957, 0.1836, 5.11, 24.08, 0.7, 4.7, 0.53],
  [916.171582, 8.4, 1.441, 26.73, 0.7, 5.15, 0.78],
  [923.112692, 0.0079, 10.293, 29, 0.7, 5, 0.8],
  [970.315022, 9.009, 1.919, 25.5, 0.64, 4.94, 0.67],
  [987.926764, 134.6, 0.257, 29.85, 0.68, 4.55, 0.9],
  [1780, 17506, 0.952, 196.3, 2, 24.15, 5],
];

/** Returns the shape factor at frequency `f` of a spectral line at `f0`, given its `width` and line `mixing`. */
function computeLineShape(f: number, f0: number, width: number, mixing: number): number {
  const below = f0 - f;
  const above = f0 + f;
  const belowNorm = below * below + width * width;
  const aboveNorm = above * above + width * width;
  return (
    (f * ((width - mixing * below) * aboveNorm + (width - mixing * above) * belowNorm)) /
    (f0 * belowNorm * aboveNorm)
  );
}

/** Each line's factors that depend only on `t`. A site's paths share one temperature, so the last is kept. */
const lineFactors = {
  t: Number.NaN,
  t08: Number.NaN,
  oxygenStrengths: new Float64Array(OXYGEN_LINES.length),
  vaporStrengths: new Float64Array(VAPOR_LINES.length),
  vaporAirWidths: new Float64Array(VAPOR_LINES.length),
  vaporSelfWidths: new Float64Array(VAPOR_LINES.length),
};

function getLineFactors(t: number): typeof lineFactors {
  if (lineFactors.t === t) return lineFactors;
  const logT = Math.log(t);
  lineFactors.t = t;
  lineFactors.t08 = Math.exp(0.8 * logT);
  for (let i = 0; i < OXYGEN_LINES.length; i++)
    lineFactors.oxygenStrengths[i] = OXYGEN_LINES[i][1] * Math.exp(OXYGEN_LINES[i][2] * (1 - t));
  for (let i = 0; i < VAPOR_LINES.length; i++) {
    const line = VAPOR_LINES[i];
    lineFactors.vaporStrengths[i] = line[1] * Math.exp(line[2] * (1 - t));
    lineFactors.vaporAirWidths[i] = line[3] * 1e-4 * Math.exp(line[4] * logT);
    lineFactors.vaporSelfWidths[i] = line[3] * 1e-4 * line[5] * Math.exp(line[6] * logT);
  }
  return lineFactors;
}

// Both sums use the Recommendation's symbols: t is 300 K divided by the temperature, e is the vapour pressure and p
// is the dry air pressure.

/** Returns the specific attenuation of dry air: 44 oxygen lines and a continuum (ITU-R P.676-13, Annex 1). */
export function computeOxygenDbKm(f: number, air: AirState): number {
  const t = 300 / air.temperatureK;
  const e = computeVaporPressureHpa(air);
  const p = air.pressureHpa - e;
  const { t08, oxygenStrengths } = getLineFactors(t);
  let lineSum = 0;
  for (let i = 0; i < OXYGEN_LINES.length; i++) {
    const line = OXYGEN_LINES[i];
    const broadened = line[3] * 1e-4 * (p * (line[4] === 0 ? t08 : t ** (0.8 - line[4])) + 1.1 * e * t);
    const width = Math.sqrt(broadened * broadened + 2.25e-6);
    const mixing = (line[5] + line[6] * t) * 1e-4 * (p + e) * t08;
    lineSum += oxygenStrengths[i] * computeLineShape(f, line[0], width, mixing);
  }
  const d = 5.6e-4 * (p + e) * t08;
  const continuum =
    f *
    p *
    t *
    t *
    (6.14e-5 / (d * (1 + (f / d) ** 2)) + (1.4e-12 * p * t * Math.sqrt(t)) / (1 + 1.9e-5 * f * Math.sqrt(f)));
  return 0.182 * f * (1e-7 * p * t * t * t * lineSum + continuum);
}

/** Returns the specific attenuation of water vapour: 35 lines (ITU-R P.676-13, Annex 1). */
export function computeVaporDbKm(f: number, air: AirState): number {
  const t = 300 / air.temperatureK;
  const { vaporStrengths, vaporAirWidths, vaporSelfWidths } = getLineFactors(t);
  const e = computeVaporPressureHpa(air);
  const p = air.pressureHpa - e;
  let lineSum = 0;
  for (let i = 0; i < VAPOR_LINES.length; i++) {
    const f0 = VAPOR_LINES[i][0];
    const broadened = p * vaporAirWidths[i] + e * vaporSelfWidths[i];
    const width = 0.535 * broadened + Math.sqrt(0.217 * broadened * broadened + (2.1316e-12 * f0 * f0) / t);
    lineSum += vaporStrengths[i] * computeLineShape(f, f0, width, 0);
  }
  return 0.182 * f * 0.1 * e * t * t * t * Math.sqrt(t) * lineSum;
}

const integrateOxygenHeightKm = memoize(16, (f: number) => {
  const layerKm = 0.25;
  let lossDb = 0;
  for (let km = layerKm / 2; km < 85; km += layerKm)
    lossDb += computeOxygenDbKm(f, computeStandardAir(km)) * layerKm;
  return lossDb / computeOxygenDbKm(f, computeStandardAir(0));
});

/**
 * Returns the equivalent height of oxygen at surface density. The Recommendation reads it from a file that may not be
 * redistributed. From 10 to 51.5 GHz this is a linear fit to that file. Elsewhere it is integrated over thin layers
 * of the standard atmosphere.
 */
function computeOxygenHeightKm(f: number, temperatureK: number): number {
  if (f >= 10 && f <= 51.5) return 5.128 + 0.027 * (temperatureK - 288.15);
  return integrateOxygenHeightKm(f);
}

function computeVaporHeightKm(f: number): number {
  return (
    5.6585e-5 * f +
    1.8348 +
    2.6846 / ((f - 22.23508) ** 2 + 2.7649) +
    5.8905 / ((f - 183.310087) ** 2 + 4.9219) +
    2.981 / ((f - 325.152888) ** 2 + 3.0748)
  );
}

/** Returns the zenith gaseous attenuation for the surface conditions `air` (ITU-R P.676-13, Annex 2). */
export function computeZenithGasDb(frequencyGhz: number, air: AirState): number {
  return (
    computeOxygenDbKm(frequencyGhz, air) * computeOxygenHeightKm(frequencyGhz, air.temperatureK) +
    computeVaporDbKm(frequencyGhz, air) * computeVaporHeightKm(frequencyGhz)
  );
}
