import { booleanPointInPolygon } from "@turf/turf";
import fc from "fast-check";
import proj4 from "proj4";
import { expect, test } from "vitest";
import { plan, probe, toGeoJSON } from "../../src/index.js";
import { getPlanContext } from "../../src/plan/plan-context.js";
import { computeReferenceCiDb, computeReferenceLineOfSight } from "../support/reference-model.js";
import { createPolygonRegion } from "../support/regions.js";

const PROPERTY_OPTIONS = { numRuns: Number(process.env.SPOTBEAM_TEST_RUNS ?? 30) };
const createRangeArbitrary = (min, max) =>
  fc.noBias(fc.integer({ min: min * 1000, max: max * 1000 })).map((value) => value / 1000);
const wrapLon = (lon) => ((((lon + 180) % 360) + 360) % 360) - 180;
const unitSquare = fc.array(fc.tuple(createRangeArbitrary(0, 1), createRangeArbitrary(0, 1)), {
  minLength: 150,
  maxLength: 150,
});

/**
 * Returns an arbitrary of scenarios with an irregular visible region, which often crosses the elevation mask, the
 * horizon or 180°.
 */
const createScenarioArbitrary = (grids) =>
  fc
    .record({
      slot: createRangeArbitrary(-180, 180),
      east: createRangeArbitrary(-62, 62),
      lat: createRangeArbitrary(-55, 55),
      radii: fc.array(createRangeArbitrary(0.15, 1), { minLength: 3, maxLength: 12 }),
      beamwidthDeg: createRangeArbitrary(0.15, 1.2),
      size: createRangeArbitrary(6, 22),
      minElevationDeg: fc.constantFrom(0, 5, 10),
      rolloff: fc.constantFrom(0, 1, 2),
      grid: fc.constantFrom(...grids),
      spacing: fc.oneof(fc.constant(Math.sqrt(3) / 2), createRangeArbitrary(0.6, 1.3)),
      rotationDeg: createRangeArbitrary(0, 60),
      offset: fc.tuple(createRangeArbitrary(-1, 1), createRangeArbitrary(-1, 1)),
      reuse: fc.constantFrom("1", "3", "4", "7", "9", "12", "13", "4F2P", "2F2P"),
    })
    .map(({ slot, east, lat, radii, size, beamwidthDeg, minElevationDeg, rolloff, reuse, ...layout }) => {
      const corners = radii.map((radius, i) => {
        const angle = (2 * Math.PI * i) / radii.length;
        const distanceDeg = radius * size * beamwidthDeg;
        return [slot + east + distanceDeg * Math.cos(angle), lat + distanceDeg * Math.sin(angle)];
      });
      return {
        regions: [createPolygonRegion(corners)],
        satellite: { longitudeDeg: slot, minElevationDeg },
        antenna: { beamwidthDeg, rolloff },
        layout,
        reuse,
      };
    });

function samplePointsInside(ring, fractions) {
  const [lons, lats] = [ring.map(([lon]) => lon), ring.map(([, lat]) => lat)];
  const interpolateRange = (values, fraction) =>
    Math.min(...values) + fraction * (Math.max(...values) - Math.min(...values));
  return fractions
    .map(([x, y]) => [interpolateRange(lons, x), interpolateRange(lats, y)])
    .filter((point) => booleanPointInPolygon(point, { type: "Polygon", coordinates: [ring] }));
}

/** Returns points just inside each corner of `ring`, to detect missed slivers. */
function samplePointsNearCorners(ring) {
  const centroid = [0, 1].map(
    (k) => ring.slice(1).reduce((sum, point) => sum + point[k], 0) / (ring.length - 1),
  );
  return ring
    .map((point) => point.map((value, k) => value + 0.005 * (centroid[k] - value)))
    .filter((point) => booleanPointInPolygon(point, { type: "Polygon", coordinates: [ring] }));
}

const ALL_GRIDS = ["satellite", "ground", "h3"];

test("each visible point of the service area lies in exactly one exported cell", async () => {
  await fc.assert(
    fc.asyncProperty(createScenarioArbitrary(ALL_GRIDS), unitSquare, async (scenario, fractions) => {
      const result = await plan(scenario);
      const { features } = toGeoJSON(result);
      const [ring] = scenario.regions[0].geometry.coordinates;
      const { longitudeDeg, minElevationDeg } = scenario.satellite;
      const visible = [...samplePointsInside(ring, fractions), ...samplePointsNearCorners(ring)].filter(
        ([lon, lat]) =>
          computeReferenceLineOfSight(longitudeDeg, lon, lat).elevationDeg >
          Math.max(0.3, minElevationDeg + 0.01),
      );
      const probes = await probe(
        result,
        visible.map(([lon, lat]) => ({ lon: wrapLon(lon), lat })),
      );
      for (const { lon, lat, beam } of probes) {
        expect(features.filter((cell) => booleanPointInPolygon([lon, lat], cell))).toHaveLength(1);
        expect(beam).not.toBeNull();
      }
      expect(result.summary.coveredFraction).toBe(1);
      const [region] = result.summary.regions;
      const servedKm2 = result.beams.reduce((sum, beam) => sum + beam.servedKm2, 0);
      expect(Math.abs(servedKm2 / region.areaKm2 - region.visibleFraction)).toBeLessThan(0.01);
    }),
    PROPERTY_OPTIONS,
  );
});

test("co-channel beams are √N spacings apart in the lattice plane", async () => {
  await fc.assert(
    fc.asyncProperty(createScenarioArbitrary(["satellite", "ground"]), async (scenario) => {
      const result = await plan(scenario);
      const { beamwidthDeg } = scenario.antenna;
      const { grid, spacing } = scenario.layout;
      const colors = scenario.reuse === "2F2P" ? 4 : Number.parseInt(scenario.reuse, 10);
      const [west, south, east, north] = (await getPlanContext(result)).visible.bounds;
      const equalArea = proj4(
        `+proj=laea +lon_0=${wrapLon((west + east) / 2)} +lat_0=${(south + north) / 2} +ellps=WGS84 +units=km`,
      );
      const halfRad = (beamwidthDeg * Math.PI) / 360;
      const step = grid === "satellite" ? spacing * 2 * halfRad : spacing * 2 * 35786 * Math.tan(halfRad);
      // A ground cell whose centre is beyond the horizon has its beam aimed at the visible part.
      const beams = result.beams.filter(({ center }) => grid === "satellite" || center.elevationDeg > 8);
      const points = beams.map(({ axis, center }) =>
        grid === "satellite" ? axis : equalArea.forward([center.lon, center.lat]),
      );
      const computeSpacing = (i, j) =>
        Math.hypot(points[i][0] - points[j][0], points[i][1] - points[j][1]) / step;
      const violations = beams.flatMap((beam, i) =>
        beams.slice(0, i).filter((other, j) => {
          if (other.color !== beam.color) return false;
          // Every co-channel distance is √N times a distance of the base lattice.
          const squared = computeSpacing(i, j) ** 2 / colors;
          return squared < 0.999 || Math.abs(squared - Math.round(squared)) > 0.02;
        }),
      );
      expect(violations).toEqual([]);
      expect(new Set(result.beams.map(({ color }) => color)).size).toBeLessThanOrEqual(colors);
    }),
    PROPERTY_OPTIONS,
  );
});

test("ciWorstDb is a tight lower bound on C/I in the cell, to within 0.1 dB", async () => {
  await fc.assert(
    fc.asyncProperty(createScenarioArbitrary(ALL_GRIDS), unitSquare, async (scenario, fractions) => {
      const result = await plan(scenario);
      const stride = Math.ceil(result.beams.length / 12);
      for (const beam of result.beams.filter(
        ({ beam, ciWorstDb }) => beam % stride === 0 && ciWorstDb > -30 && ciWorstDb !== null,
      )) {
        const edge = beam.outline
          .slice(1)
          .flatMap((to, i) =>
            Array.from({ length: 8 }, (_, step) =>
              to.map((value, k) => value + ((beam.outline[i][k] - value) * step) / 8),
            ),
          );
        const minCiDb = Math.min(
          ...[...edge, ...samplePointsInside(beam.outline, fractions)].map(([lon, lat]) =>
            computeReferenceCiDb(
              result,
              beam,
              computeReferenceLineOfSight(result.summary.slotDeg, lon, lat).vector,
            ),
          ),
        );
        expect(minCiDb).toBeGreaterThan(beam.ciWorstDb - 0.1);
        if (beam.center?.elevationDeg > 15 && minCiDb > -10)
          expect(minCiDb).toBeLessThan(beam.ciWorstDb + 0.7);
      }
    }),
    PROPERTY_OPTIONS,
  );
});

test("probe at a cell centre matches the beam's centre values", async () => {
  await fc.assert(
    fc.asyncProperty(createScenarioArbitrary(ALL_GRIDS), async (scenario) => {
      const result = await plan(scenario);
      const beams = result.beams.filter(
        ({ center }) => center?.elevationDeg > scenario.satellite.minElevationDeg + 0.01,
      );
      const probes = await probe(
        result,
        beams.map(({ center }) => center),
      );
      for (const [i, beam] of beams.entries()) {
        expect(probes[i]).toMatchObject({ beam: beam.beam, interferers: beam.interferers, gainDb: 0 });
        expect(probes[i].ciDb ?? 0).toBeCloseTo(beam.ciCenterDb ?? 0, 1);
        expect(probes[i].ciTotalDb).toBeCloseTo(beam.ciTotalCenterDb, 2);
        expect(probes[i].eirpDbw).toBeCloseTo(beam.eirpDbw, 2);
      }
    }),
    PROPERTY_OPTIONS,
  );
});

test("worst C/I bounds every served point, and the plan is plain JSON", async () => {
  await fc.assert(
    fc.asyncProperty(createScenarioArbitrary(ALL_GRIDS), unitSquare, async (scenario, fractions) => {
      const result = await plan(scenario);
      const { ci, ciAll, ciTotal } = result.summary;
      const [ring] = scenario.regions[0].geometry.coordinates;
      const points = [...samplePointsInside(ring, fractions), ...samplePointsNearCorners(ring)].map(
        ([lon, lat]) => ({
          lon: wrapLon(lon),
          lat,
        }),
      );
      for (const { ciDb, ciTotalDb } of await probe(result, points)) {
        expect(ciDb ?? Infinity).toBeGreaterThan(ci.worstDb - 0.1);
        expect(ciTotalDb ?? Infinity).toBeGreaterThan(ciTotal.worstDb - 0.1);
      }
      expect(ciAll.worstDb ?? 0).toBeLessThanOrEqual((ci.worstDb ?? 0) + 0.05);
      expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    }),
    PROPERTY_OPTIONS,
  );
});
