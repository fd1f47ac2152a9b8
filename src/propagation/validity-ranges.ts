import { round } from "../base/numbers.js";
import { weatherMessages } from "../i18n/catalogs/engine/weather.js";
import type { Message } from "../i18n/message.js";
import { computeZenithGasDb } from "./p676.js";
import { computeStandardAir } from "./p835.js";
import { MAX_RAIN_PERCENT, MIN_RAIN_PERCENT, MIN_SCINTILLATION_ELEVATION_DEG } from "./slant-path.js";

/** Converts `availabilityPercent` to the unavailable percentage of the year. */
export function toUnavailabilityPercent(availabilityPercent: number): number {
  return round(100 - availabilityPercent, 9);
}

const compactMessages = (messages: readonly (Message | false)[]) =>
  messages.filter((message) => message !== false);

interface RainMethodInputs {
  readonly frequencyGhz: number;
  readonly elevationDeg: number;
  readonly availabilityPercent: number;
  /** Whether the orthogonal polarisation is in use, so that the range of the depolarisation method applies. */
  readonly crossPolarized: boolean;
}

/** Returns a warning for each input outside the validity range of the rain methods. */
export function getRainRangeWarnings(inputs: RainMethodInputs): Message[] {
  const { frequencyGhz: frequency, availabilityPercent: availability, elevationDeg, crossPolarized } = inputs;
  const percent = toUnavailabilityPercent(availability);
  return compactMessages([
    (percent < MIN_RAIN_PERCENT || percent > MAX_RAIN_PERCENT) &&
      weatherMessages.availabilityRange({ availability }),
    frequency > 55 && weatherMessages.rainFrequencyRange({ frequency }),
    crossPolarized && frequency < 6 && weatherMessages.depolarizationFrequencyRange({ frequency }),
    crossPolarized && elevationDeg > 60 && weatherMessages.depolarizationElevationRange(),
  ]);
}

/** Returns a warning for each input outside the validity range of the gas, cloud and scintillation methods. */
export function getAtmosphereRangeWarnings(frequency: number, elevationDeg: number): Message[] {
  return compactMessages([
    elevationDeg < MIN_SCINTILLATION_ELEVATION_DEG && weatherMessages.lowElevation(),
    (frequency < 4 || frequency > 55) && weatherMessages.scintillationFrequencyRange({ frequency }),
    frequency > 51.5 && frequency < 70 && weatherMessages.oxygenBand({ frequency }),
  ]);
}

/** A warning is issued if the standard atmosphere's zenith loss exceeds the fixed loss by more than this. */
const FIXED_LOSS_TOLERANCE_DB = 0.5;

export function getFixedLossWarnings(frequency: number, fixed: number): Message[] {
  const itu = computeZenithGasDb(frequency, computeStandardAir(0));
  return itu - fixed > FIXED_LOSS_TOLERANCE_DB
    ? [weatherMessages.fixedLossFarOff({ frequency, itu, fixed })]
    : [];
}
