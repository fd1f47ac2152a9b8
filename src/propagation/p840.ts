// The double-Debye model of the permittivity of water, at the 273.75 K that the Recommendation specifies.
const TEMPERATURE_TERM = 300 / 273.75 - 1;
const STATIC_PERMITTIVITY = 77.66 + 103.3 * TEMPERATURE_TERM;
const INTERMEDIATE_PERMITTIVITY = 0.0671 * STATIC_PERMITTIVITY;
const HIGH_FREQUENCY_PERMITTIVITY = 3.52;
const PRINCIPAL_GHZ = 20.2 - 146 * TEMPERATURE_TERM + 316 * TEMPERATURE_TERM ** 2;
const SECONDARY_GHZ = 39.8 * PRINCIPAL_GHZ;

/** Returns the zenith cloud attenuation for the columnar liquid water `liquidKgM2` (ITU-R P.840-9). */
export function computeZenithCloudDb(frequencyGhz: number, liquidKgM2: number): number {
  const principal = frequencyGhz / PRINCIPAL_GHZ;
  const secondary = frequencyGhz / SECONDARY_GHZ;
  const first = (STATIC_PERMITTIVITY - INTERMEDIATE_PERMITTIVITY) / (1 + principal ** 2);
  const second = (INTERMEDIATE_PERMITTIVITY - HIGH_FREQUENCY_PERMITTIVITY) / (1 + secondary ** 2);
  const real = first + second + HIGH_FREQUENCY_PERMITTIVITY;
  const imaginary = first * principal + second * secondary;
  const correction =
    0.1522 * Math.exp(-((frequencyGhz + 23.9589) ** 2) / 3299.1) +
    11.51 * Math.exp(-((frequencyGhz - 219.2096) ** 2) / 2.7595e6) -
    10.4912;
  return ((0.819 * frequencyGhz * imaginary) / (imaginary ** 2 + (2 + real) ** 2)) * correction * liquidKgM2;
}
