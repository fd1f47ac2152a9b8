import { createDirection } from "../base/direction.js";
import { radians } from "../base/units.js";
import { traceLineOfSight } from "../geo/orbit/line-of-sight.js";
import { publishedTitles as titles } from "../i18n/catalogs/studies/reproduction.js";
import { CiDistribution } from "../interference/ci-distribution.js";
import { MIN_CI_DB } from "../interference/receiver.js";
import { computeUplinkInterference } from "../interference/uplink.js";
import { resolveScenario } from "../scenario/resolve.js";
import { buildBeamCluster, generateHexagonCells, toLatticePoint } from "./beam-cluster.js";
import { createPublishedRow, createTitleFields, type PublishedTable } from "./published-table.js";

/** 3GPP TR 38.821, section 6.1.1: set 1, geostationary, Ka band, with the central beam at 45° elevation. */
const ANTENNA = { frequencyGhz: 20, diameterM: 5, rolloff: 0 };
const LATTICE = { spacing: Math.sqrt(3) * Math.sin(radians(0.1765 / 2)), centerU: 0.107 };
const INNER_BEAM_COUNT = 19;
const PERCENTILES = [5, 50, 95];
const CASES = [
  { reuse: "1F1P", rings: 4, sirDb: [-3.0, -1.0, 1.2] },
  { reuse: "3F1P", rings: 6, sirDb: [8.4, 9.0, 9.2] },
  { reuse: "2F2P", rings: 6, sirDb: [9.7, 10.0, 10.2] },
];

/**
 * Returns uniformly distributed user positions in a cell, in spacings from its centre: a finer lattice, rotated so
 * that its corners align with the cell's.
 */
function generateUserPositions(ringCount: number): number[][] {
  return generateHexagonCells(ringCount).map(([q, r]) =>
    toLatticePoint(q, r)
      .map((coordinate) => coordinate / (Math.sqrt(3) * (ringCount + 1 / 2)))
      .reverse(),
  );
}
const USER_POSITIONS = generateUserPositions(20);
const UPLINK_USER_RINGS = 8;

/** The satellite's receive aperture has the same beamwidth as its transmit aperture. */
const UPLINK_ANTENNA = { frequencyGhz: 30, diameterM: 3.33, rolloff: 0 };
const UPLINK_MEDIANS_DB = [-1.3, 8.3, 9.3];

async function computeUplinkMedianDb({ reuse, rings: ringCount }: (typeof CASES)[number]): Promise<number> {
  const idealIsolation = { xpdDb: 100 };
  const scenario = resolveScenario({
    antenna: { ...UPLINK_ANTENNA, ...idealIsolation },
    terminal: idealIsolation,
    reuse,
    interference: { interferers: "all" },
  });
  const { beams, evaluator } = await buildBeamCluster(scenario, { rings: ringCount, ...LATTICE });
  const users = generateUserPositions(UPLINK_USER_RINGS);
  const samples = beams.map(({ axis }) =>
    users.map(([x, y]) =>
      traceLineOfSight(createDirection(axis.u + x * LATTICE.spacing, axis.v + y * LATTICE.spacing)),
    ),
  );
  const terminals = samples.map((sights) => ({
    us: sights.map(({ u }) => u),
    vs: sights.map(({ v }) => v),
    weights: sights.map(({ rangeKm }) => 1 / (users.length * rangeKm ** 2)),
  }));
  const distribution = new CiDistribution();
  for (const [index, beam] of beams.slice(0, INNER_BEAM_COUNT).entries()) {
    const receiver = evaluator.createReceiver(index);
    const [interference] = computeUplinkInterference(beam, receiver, (other) => terminals[other]);
    for (const { u, v, rangeKm } of samples[index])
      distribution.add((interference * rangeKm ** 2) / receiver.moveTo(u, v).gain, 1);
  }
  return distribution.computePercentilesDb(MIN_CI_DB)[50];
}

export async function createUplinkCalibrationTable(): Promise<PublishedTable> {
  const computed = await Promise.all(CASES.map(computeUplinkMedianDb));
  return {
    id: "3gpp-uplink-calibration",
    ...createTitleFields(titles.uplinkSir()),
    source: "3GPP TR 38.821 V16.2.0, Table 6.1.1.2-2, as transcribed in ns-3",
    method:
      "The downlink's lattice, with a 3.33 m uniform aperture at 30 GHz. As in an end-to-end plan, each interfering terminal is averaged over its cell, where 3GPP draws it at random and adds shadowing. So only the medians compare, and ours are a little higher.",
    rows: CASES.map(({ reuse }, i) =>
      createPublishedRow({
        quantity: `SIR, ${reuse}, median`,
        unit: "dB",
        published: UPLINK_MEDIANS_DB[i],
        computed: computed[i],
        decimals: 1,
        tolerance: 0.7,
      }),
    ),
  };
}

async function computeSirPercentilesDb({
  reuse,
  rings: ringCount,
}: (typeof CASES)[number]): Promise<number[]> {
  const scenario = resolveScenario({ antenna: ANTENNA, reuse, interference: { interferers: "all" } });
  const { beams, evaluator } = await buildBeamCluster(scenario, { rings: ringCount, ...LATTICE });
  const distribution = new CiDistribution();
  for (const [index, { axis }] of beams.slice(0, INNER_BEAM_COUNT).entries()) {
    const receiver = evaluator.createReceiver(index);
    for (const [x, y] of USER_POSITIONS)
      distribution.add(
        receiver.moveTo(axis.u + x * LATTICE.spacing, axis.v + y * LATTICE.spacing).coPolar,
        1,
      );
  }
  return distribution.computePercentilesDb(MIN_CI_DB);
}

export async function createDownlinkCalibrationTable(): Promise<PublishedTable> {
  const computed = await Promise.all(CASES.map(computeSirPercentilesDb));
  return {
    id: "3gpp-calibration",
    ...createTitleFields(titles.downlinkSir()),
    source: "3GPP TR 38.821 V16.2.0, Table 6.1.1.2-1, as transcribed in ns-3",
    method:
      "A 5 m uniform aperture at 20 GHz makes 61 beams in one colour, or 127 in three or four, round 45° of elevation. Every co-channel beam interferes, the polarisations are perfectly isolated, and users are spread evenly over the inner 19 cells. The C/I evaluator is the one that every plan uses.",
    rows: CASES.flatMap(({ reuse, sirDb }, i) =>
      PERCENTILES.map((percentile, j) =>
        createPublishedRow({
          quantity: `SIR, ${reuse}, ${percentile}th percentile`,
          unit: "dB",
          published: sirDb[j],
          computed: computed[i][percentile],
          decimals: 1,
          tolerance: 0.3,
        }),
      ),
    ),
  };
}
