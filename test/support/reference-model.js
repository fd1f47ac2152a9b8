// A reference implementation of the model that shares no code with the engine.
import bessel from "bessel";

const radians = (deg) => (deg * Math.PI) / 180;

/** Returns the unit vector from the satellite at `slotDeg` to (`lon`, `lat`), and the elevation at that point. */
export function computeReferenceLineOfSight(slotDeg, lon, lat) {
  const [a, b] = [6378.137, 6356.752314245];
  const reducedLatitude = Math.atan((b / a) * Math.tan(radians(lat)));
  const east = radians(lon - slotDeg);
  const ray = [
    a * Math.cos(reducedLatitude) * Math.sin(east),
    b * Math.sin(reducedLatitude),
    42164.17 - a * Math.cos(reducedLatitude) * Math.cos(east),
  ];
  const vector = ray.map((value) => value / Math.hypot(...ray));
  const up = [
    Math.cos(radians(lat)) * Math.sin(east),
    Math.sin(radians(lat)),
    -Math.cos(radians(lat)) * Math.cos(east),
  ];
  const sine = -vector.reduce((sum, value, i) => sum + value * up[i], 0);
  return { vector, elevationDeg: (Math.asin(sine) * 180) / Math.PI };
}

export function computeAxisVector({ axis: [u, v] }) {
  return [u, v, Math.sqrt(1 - u * u - v * v)];
}

/** Returns the pedestal pattern's power gain for `beam` toward the unit `vector`. */
export function computeReferenceGain({ scenario: { antenna } }, beam, vector) {
  const chord = Math.hypot(...computeAxisVector(beam).map((value, i) => value - vector[i]));
  const u = ((Math.PI * 70) / antenna.beamwidthDeg) * Math.sin(2 * Math.asin(chord / 2));
  if (u < 1e-3) return 1;
  const lambda = (m) => (2 ** m * [1, 1, 2, 6, 24, 120][m] * bessel.besselj(u, m)) / u ** m;
  const edge = 10 ** (-antenna.edgeTaperDb / 20);
  const rest = (1 - edge) / (antenna.rolloff + 1);
  return ((edge * lambda(1) + rest * lambda(antenna.rolloff + 1)) / (edge + rest)) ** 2;
}

export function computeReferenceCiDb(plan, beam, vector) {
  const interferers =
    beam.interferers === "all"
      ? plan.beams.filter((other) => other !== beam && other.color === beam.color)
      : beam.interferers.map((number) => plan.beams[number - 1]);
  const interference = interferers.reduce((sum, other) => sum + computeReferenceGain(plan, other, vector), 0);
  return 10 * Math.log10(computeReferenceGain(plan, beam, vector) / interference);
}
