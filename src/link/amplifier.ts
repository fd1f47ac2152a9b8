export interface AmplifierSettings {
  readonly amplifier: keyof typeof CURVES;
  readonly backoffDb: number;
  readonly intermodulationDb?: number;
}

const BACKOFFS_DB = [2, 2.5, 3, 3.5, 4, 5, 6, 7, 8];

/**
 * C/IM in dB at the band centre for each of `BACKOFFS_DB`, under multicarrier load. The values are simulated by
 * passing Gaussian noise through each transfer curve, not measured.
 */
const CURVES = {
  /** An ideal limiter: the upper bound for a lineariser. */
  limiter: [13.6, 15.1, 16.8, 18.4, 20.2, 24.1, 28.8, 34.3, 41.4],
  /** r / (1 + r⁴)^¼: a solid-state amplifier, or a linearised tube. */
  rapp: [12.7, 13.9, 15.1, 16.3, 17.6, 20.2, 22.9, 25.8, 28.8],
  /** An unlinearised tube, with Saleh's standard coefficients 2.1587, 1.1517, 4.0033 and 9.1040. */
  saleh: [12.5, 13.8, 15.0, 16.0, 16.9, 18.5, 19.9, 21.1, 22.3],
};

/** Returns the carrier-to-intermodulation ratio of the satellite amplifier. */
export function computeIntermodulationDb({
  amplifier,
  backoffDb,
  intermodulationDb,
}: AmplifierSettings): number {
  if (intermodulationDb !== undefined) return intermodulationDb;
  const curve = CURVES[amplifier];
  const upperIndex = Math.max(
    1,
    BACKOFFS_DB.findIndex((step) => step >= backoffDb),
  );
  const fraction =
    (backoffDb - BACKOFFS_DB[upperIndex - 1]) / (BACKOFFS_DB[upperIndex] - BACKOFFS_DB[upperIndex - 1]);
  return curve[upperIndex - 1] + fraction * (curve[upperIndex] - curve[upperIndex - 1]);
}
