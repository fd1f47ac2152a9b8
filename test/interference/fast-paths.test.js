import fc from "fast-check";
import { expect, test } from "vitest";
import { assembleWasm } from "../../scripts/wasm.js";
import { createGainTable, interpolateGain } from "../../src/antenna/patterns/pattern.js";
import { createDirection } from "../../src/base/direction.js";
import { radians } from "../../src/base/units.js";
import { createBatchPower } from "../../src/interference/batch-power.js";
import { createEmptyBatch, createSimdKernels } from "../../src/interference/simd.js";
import committed from "../../src/interference/simd.json";
import { packSources, sumPowerToward } from "../../src/interference/sources.js";
import { createBesselPattern } from "./reference-model.js";

const createRangeArbitrary = (min, max) =>
  fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);

test("simd.json equals the output of `node scripts/wasm.js` for simd.wat", async () => {
  expect(committed.base64).toBe(await assembleWasm());
});

test("gain table interpolates a pattern accurately through its nulls", () => {
  const pattern = createBesselPattern({ beamwidthDeg: 0.3, rolloff: 0, edgeTaperDb: 0 });
  const { gains, stepsPerChord } = createGainTable(pattern, 0.3, 0.1);
  for (let steps = 0.37; steps < gains.length - 1; steps++) {
    const exact = pattern(2 * Math.asin(steps / stepsPerChord / 2));
    expect(Math.abs(Math.sqrt(interpolateGain(gains, steps)) - Math.sqrt(exact))).toBeLessThan(1e-5);
  }
});

test("gain table does not treat an envelope discontinuity as a null", () => {
  const { gains } = createGainTable((angleRad) => (angleRad < 0.01 ? 1 : 1e-3), 1, 0.03);
  for (let steps = 0; steps < gains.length; steps += 0.1)
    expect(interpolateGain(gains, steps)).toBeGreaterThan(0.999e-3);
});

test("SIMD and polynomial fit match the scalar loop for arbitrary beams and cells", () => {
  const beamwidthRad = radians(0.3);
  const tables = [
    createBesselPattern({ beamwidthDeg: 0.3, rolloff: 0, edgeTaperDb: 0 }),
    createBesselPattern({ beamwidthDeg: 0.3, rolloff: 2, edgeTaperDb: 12.39 }),
    createBesselPattern({ beamwidthDeg: 0.3, rolloff: 2, edgeTaperDb: 30 }),
    (angleRad) => 10 ** (-1.2 * (angleRad / beamwidthRad) ** 2),
  ].map((pattern) => createGainTable(pattern, 0.3, 0.1));
  const simds = tables.map(({ gains }) => createSimdKernels(gains, 80));
  expect(simds).not.toContain(null);
  const beam = fc.record({
    axis: fc
      .tuple(createRangeArbitrary(0.07, 0.13), createRangeArbitrary(-0.03, 0.03))
      .map(([u, v]) => createDirection(u, v)),
    strength: createRangeArbitrary(0.05, 1),
    widening: createRangeArbitrary(1, 1.5),
  });
  const sizes = fc.tuple(createRangeArbitrary(0.1, 2.2), createRangeArbitrary(0.1, 2.2));
  fc.assert(
    fc.property(
      fc.nat(3),
      fc.array(beam, { minLength: 1, maxLength: 80, size: "max" }),
      sizes,
      (kind, beams, size) => {
        const { gains } = tables[kind];
        const sources = packSources(
          beams.map((source) => ({ ...source, pattern: { table: tables[kind], widening: source.widening } })),
          [...beams.keys()],
        );
        const box = [0.1, 0, 0.1 + size[0] * beamwidthRad, size[1] * beamwidthRad];
        const batch = { ...createEmptyBatch(21 * 21), count: 21 * 21 };
        const exact = batch.u.map((_, i) => {
          const { u, v, w } = createDirection(
            box[0] + ((box[2] - box[0]) * (i % 21)) / 20,
            (box[3] * Math.floor(i / 21)) / 20,
          );
          [batch.u[i], batch.v[i], batch.w[i]] = [u, v, w];
          return sumPowerToward(gains, sources, u, v, w);
        });
        for (const region of [null, { box, beamwidthRad, directions: 1e6 }]) {
          const out = new Float64Array(batch.count);
          createBatchPower(gains, simds[kind], sources, region)(batch, out);
          // A sum below −60 dB gives a C/I above 40 dB in any cell.
          const errorsDb = out.map((power, i) =>
            exact[i] > 1e-6 ? Math.abs(10 * Math.log10(power / exact[i])) : 0,
          );
          expect(Math.max(...errorsDb)).toBeLessThan(0.013);
        }
      },
    ),
    { numRuns: 300 },
  );
});
