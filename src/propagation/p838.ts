import { sumBy } from "../base/numbers.js";
import { radians } from "../base/units.js";

/** Returns the function Σ a exp(−((x − b)/c)²) + `slope` x + `constant`, where x is log10 of the frequency in GHz. */
function createGaussianFit(
  terms: readonly [a: number, b: number, c: number][],
  slope: number,
  constant: number,
) {
  return (x: number) =>
    sumBy(terms, ([a, b, c]) => a * Math.exp(-(((x - b) / c) ** 2))) + slope * x + constant;
}

// ITU-R P.838-3, Tables 1 to 4.
const logKHorizontal = createGaussianFit(
  [
    [-5.3398, -0.10008, 1.13098],
    [-0.35351, 1.2697, 0.454],
    [-0.23789, 0.86036, 0.15354],
    [-0.94158, 0.64552, 0.16817],
  ],
  -0.18961,
  0.71147,
);
const logKVertical = createGaussianFit(
  [
    [-3.80595, 0.56934, 0.81061],
    [-3.44965, -0.22911, 0.51059],
    [-0.39902, 0.73042, 0.11899],
    [0.50167, 1.07319, 0.27195],
  ],
  -0.16398,
  0.63297,
);
const alphaHorizontal = createGaussianFit(
  [
    [-0.14318, 1.82442, -0.55187],
    [0.29591, 0.77564, 0.19822],
    [0.32177, 0.63773, 0.13164],
    [-5.3761, -0.9623, 1.47828],
    [16.1721, -3.2998, 3.4399],
  ],
  0.67849,
  -1.95537,
);
const alphaVertical = createGaussianFit(
  [
    [-0.07771, 2.3384, -0.76284],
    [0.56727, 0.95545, 0.54039],
    [-0.20238, 1.1452, 0.26809],
    [-48.2991, 0.791669, 0.116226],
    [48.5833, 0.791459, 0.116479],
  ],
  -0.053739,
  0.83433,
);

/** The polarisation tilt that represents circular polarisation. Horizontal is 0° and vertical is 90°. */
export const CIRCULAR_TILT_DEG = 45;

export interface RainPath {
  readonly frequencyGhz: number;
  readonly elevationDeg: number;
  readonly tiltDeg: number;
}

function computeCoefficients(frequencyGhz: number) {
  const x = Math.log10(frequencyGhz);
  return {
    frequencyGhz,
    kHorizontal: 10 ** logKHorizontal(x),
    kVertical: 10 ** logKVertical(x),
    alphaHorizontal: alphaHorizontal(x),
    alphaVertical: alphaVertical(x),
  };
}

/** The coefficients of the last two frequencies: every site asks for its downlink and its uplink in turn. */
let recentCoefficients: ReturnType<typeof computeCoefficients>[] = [];

function getCoefficients(frequencyGhz: number) {
  const cached = recentCoefficients.find((entry) => entry.frequencyGhz === frequencyGhz);
  if (cached) return cached;
  recentCoefficients = [computeCoefficients(frequencyGhz), ...recentCoefficients.slice(0, 1)];
  return recentCoefficients[0];
}

/** Returns γ = k R^α (ITU-R P.838-3, equations 1 to 5). */
export function computeSpecificAttenuationDbKm(path: RainPath, rateMmH: number): number {
  const coefficients = getCoefficients(path.frequencyGhz);
  const polarizationFactor = Math.cos(radians(path.elevationDeg)) ** 2 * Math.cos(radians(2 * path.tiltDeg));
  const horizontal = (coefficients.kHorizontal * (1 + polarizationFactor)) / 2;
  const vertical = (coefficients.kVertical * (1 - polarizationFactor)) / 2;
  const k = horizontal + vertical;
  return (
    k * rateMmH ** ((horizontal * coefficients.alphaHorizontal + vertical * coefficients.alphaVertical) / k)
  );
}
