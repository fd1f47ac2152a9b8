import fc from "fast-check";
import { expect, test } from "vitest";
import { createH3Bins } from "../../src/demand/h3-bins.js";

const sumPopulation = (sites, getWeight = () => 1) =>
  sites.reduce((sum, site) => sum + site.population * getWeight(site), 0);

test("binning preserves total population and centroid within the bin limit", () => {
  const createAngleArbitrary = (min, max) => fc.double({ min, max, noNaN: true });
  const site = fc.record({
    lon: createAngleArbitrary(-101, -99),
    lat: createAngleArbitrary(19, 21),
    population: fc.integer({ min: 1, max: 1e6 }),
  });
  fc.assert(
    fc.property(fc.array(site, { minLength: 1, maxLength: 200, size: "max" }), (inputSites) => {
      const bins = createH3Bins(20);
      for (const { lon, lat, population } of inputSites) bins.add(lon, lat, population);
      const { sites } = bins.result();
      expect(sites.length).toBeLessThanOrEqual(20);
      expect(sumPopulation(sites)).toBe(sumPopulation(inputSites));
      expect(sumPopulation(sites, ({ lat }) => lat) / sumPopulation(sites)).toBeCloseTo(
        sumPopulation(inputSites, ({ lat }) => lat) / sumPopulation(inputSites),
        3,
      );
    }),
  );
});

test("the centroid of points on both sides of 180° is at the antimeridian", () => {
  const bins = createH3Bins(10);
  bins.add(179.9999, -17, 1);
  bins.add(-179.9997, -17, 1);
  expect(bins.result().sites).toEqual([{ lat: -17, lon: -179.9999, population: 2 }]);
});
