import bessel from "bessel";

/** Returns the pedestal pattern computed directly from Bessel functions, independently of the engine. */
export function createBesselPattern({ beamwidthDeg, rolloff, edgeTaperDb }) {
  const pedestal = 10 ** (-edgeTaperDb / 20);
  const taper = (1 - pedestal) / (rolloff + 1);
  const lambda = (m, u) =>
    u < 0.01 ? 1 - (u * u) / (4 * (m + 1)) : ([1, 1, 2, 6][m] * 2 ** m * bessel.besselj(u, m)) / u ** m;
  return (angleRad) => {
    const u = ((Math.PI * 70) / beamwidthDeg) * Math.sin(angleRad);
    return ((pedestal * lambda(1, u) + taper * lambda(rolloff + 1, u)) / (pedestal + taper)) ** 2;
  };
}

/**
 * Returns a function that computes C/I and gain for a beam number and direction, by direct summation over all beams.
 */
export function createReferenceModel({ scenario, beams }, pattern = createBesselPattern(scenario.antenna)) {
  const { antenna, terminal, interference } = scenario;
  const computePower = ({ axis: [u, v], widening, scanLossDb }, direction) => {
    const chord = Math.hypot(u - direction.u, v - direction.v, Math.sqrt(1 - u * u - v * v) - direction.w);
    return 10 ** (-scanLossDb / 10) * pattern((2 * Math.asin(chord / 2)) / widening);
  };
  const sumPowers = (sources, direction) =>
    sources.reduce((total, beam) => total + computePower(beam, direction), 0);
  const leak = 10 ** (-antenna.xpdDb / 10) + 10 ** (-terminal.xpdDb / 10);
  return (number, direction) => {
    const serving = beams[number - 1];
    const sameBand = beams.filter((beam) => beam !== serving && beam.subBand === serving.subBand);
    const isInterferer = ({ beam, color }) =>
      serving.interferers === "all" ? color === serving.color : serving.interferers.includes(beam);
    const carrier = computePower(serving, direction);
    const coPolar = sumPowers(sameBand.filter(isInterferer), direction) / carrier;
    const opposite = sameBand.filter(({ color }) => color !== serving.color);
    const crossPolar =
      serving.polarization === "both" ? 1 + coPolar : sumPowers(opposite, direction) / carrier;
    const total = coPolar + leak * crossPolar + 10 ** (-interference.adjacentDb / 10);
    return {
      ci: -10 * Math.log10(coPolar),
      "ci-total": -10 * Math.log10(total),
      gain: 10 * Math.log10(carrier) + serving.scanLossDb,
    };
  };
}
