import bessel from "bessel";

/** Below this argument the series is exact to rounding error, while `bessel` loses precision. */
const SERIES_THRESHOLD = 4;
/** The series needs at most `MIN_TERM_COUNT` + `TERMS_PER_UNIT` × U terms for that. */
const MIN_TERM_COUNT = 6;
const TERMS_PER_UNIT = 2.5;

/** Evaluates Λm(U) = 2^m m! Jm(U) / U^m, the pattern of the aperture field (1 − r²)^(m − 1). It is 1 on the axis. */
export function besselLambda(order: number, u: number): number {
  if (u < SERIES_THRESHOLD) {
    let sum = 1;
    // The quotient does not depend on `sum`, so successive divisions overlap in the processor.
    for (let k = Math.ceil(MIN_TERM_COUNT + TERMS_PER_UNIT * u); k > 0; k--)
      sum = 1 - sum * ((u * u) / (4 * k * (k + order)));
    return sum;
  }
  let value = bessel.besselj(u, order);
  for (let m = 1; m <= order; m++) value *= (2 * m) / u;
  return value;
}

/**
 * Returns the relative power gain function of a parabolic taper on a pedestal (Cornejo 2018, eqs. 16 to 19,
 * corrected).
 */
export function createPedestalPattern(
  diameterInWavelengths: number,
  rolloff: number,
  edgeTaperDb: number,
): (offAxisRad: number) => number {
  const pedestal = 10 ** (-edgeTaperDb / 20);
  const taper = (1 - pedestal) / (rolloff + 1);
  return (offAxisRad) => {
    const u = Math.PI * diameterInWavelengths * Math.abs(Math.sin(offAxisRad));
    return ((pedestal * besselLambda(1, u) + taper * besselLambda(rolloff + 1, u)) / (pedestal + taper)) ** 2;
  };
}
