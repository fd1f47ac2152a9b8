// Synthetic tenders: schools at seeded random positions around a country's small listed towns. None is a real school.
import { plan } from "../dist/lib/index.js";

const SITE_COUNT = 3000;

export const TENDERS = {
  peru: { committedMbps: 20, limits: { maxBeams: 60, maxDcPowerW: 5000, maxDiameterM: 3.5 } },
  mexico: { committedMbps: 20, limits: { maxBeams: 60, maxDcPowerW: 4000, maxDiameterM: 2.6 } },
  brazil: { committedMbps: 20, limits: { maxBeams: 100, maxDcPowerW: 8000, maxDiameterM: 2.6 } },
};

/** Returns a Park-Miller random number generator initialised with `seed`. */
function createRandomGenerator(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/**
 * Returns a scenario with `siteCount` schools in `region`, each within about 15 km of a town of at most 50,000
 * people.
 */
export async function createTenderScenario(region, siteCount = SITE_COUNT) {
  const { sites: towns } = await plan({
    regions: [region],
    antenna: { beamwidthDeg: 2 },
    demand: { committedMbps: 1, maxTownPopulation: 50_000 },
  });
  const nextRandom = createRandomGenerator(2018);
  const addJitter = (degrees) => Number((degrees + 0.27 * (nextRandom() - 0.5)).toFixed(4));
  const sites = Array.from({ length: siteCount }, (_, i) => {
    const { lat, lon } = towns[Math.floor(nextRandom() * towns.length)];
    return {
      name: `School ${i + 1}`,
      lat: addJitter(lat),
      lon: addJitter(lon),
      committedMbps: TENDERS[region].committedMbps,
    };
  });
  return { regions: [region], demand: { sites }, rain: { availabilityPercent: 99.5 } };
}
