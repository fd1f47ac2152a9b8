/** The state of the atmosphere at one height. */
export interface AirState {
  /** The total pressure: dry air and water vapour. */
  readonly pressureHpa: number;
  readonly temperatureK: number;
  readonly vaporGM3: number;
}

/** The height in km at which each layer starts, and its temperature gradient in K/km. */
const LAYERS = [
  [0, -6.5],
  [11, 0],
  [20, 1],
  [32, 2.8],
  [47, 0],
  [51, -2.8],
  [71, -2],
] as const;
/** g M / R for dry air, in K/km. */
const HYDROSTATIC_K_KM = 34.1632;

/** Returns the mean annual global reference atmosphere at `heightKm`, up to 85 km (ITU-R P.835). */
export function computeStandardAir(heightKm: number): AirState {
  let temperatureK = 288.15;
  let pressureHpa = 1013.25;
  for (let i = 0; i < LAYERS.length && (i === 0 || heightKm > LAYERS[i][0]); i++) {
    const [baseKm, gradient] = LAYERS[i];
    const depthKm = Math.min(heightKm, LAYERS[i + 1]?.[0] ?? Infinity) - baseKm;
    const topK = temperatureK + gradient * depthKm;
    pressureHpa *=
      gradient === 0
        ? Math.exp((-HYDROSTATIC_K_KM * depthKm) / temperatureK)
        : (temperatureK / topK) ** (HYDROSTATIC_K_KM / gradient);
    temperatureK = topK;
  }
  return { pressureHpa, temperatureK, vaporGM3: 7.5 * Math.exp(-heightKm / 2) };
}

export function computeVaporPressureHpa({ vaporGM3, temperatureK }: Omit<AirState, "pressureHpa">): number {
  return (vaporGM3 * temperatureK) / 216.7;
}

/** Returns the wet term of the radio refractivity (ITU-R P.453). */
export function computeWetRefractivity(air: AirState): number {
  return (computeVaporPressureHpa(air) / air.temperatureK) * (72 + 3.75e5 / air.temperatureK);
}
