/** Returns the mean rain height for the 0 °C isotherm height `isothermKm` (ITU-R P.839-4). */
export function computeRainHeightKm(isothermKm: number): number {
  return isothermKm + 0.36;
}

/** Estimates the rain height from `latDeg`, for use without a map (ITU-R P.839-2). */
export function estimateRainHeightKm(latDeg: number): number {
  return Math.max(0, Math.min(5, 5 - 0.075 * (latDeg - 23), 5 + 0.1 * (latDeg + 21)));
}
