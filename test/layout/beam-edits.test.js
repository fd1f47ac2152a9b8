import { expect, test } from "vitest";
import { plan, probe } from "../../src/index.js";

const CITY = { lat: 19.43, lon: -99.13 };
const createMexicoScenario = (edits, overrides = {}) => ({
  regions: ["mexico"],
  satellite: { longitudeDeg: -100 },
  layout: { edits },
  ...overrides,
});

test("edit applies to the same location after a slot change", async () => {
  for (const longitudeDeg of [-100, -101]) {
    const result = await plan(
      createMexicoScenario([{ ...CITY, off: true }], { satellite: { longitudeDeg } }),
    );
    expect((await probe(result, [CITY]))[0].beam).toBeNull();
  }
});

test.each(["satellite", "ground"])(
  "aimAt on the %s grid leaves other cells unchanged and disabled cells unserved",
  async (grid) => {
    const planOnGrid = (edits) => plan(createMexicoScenario([], { layout: { grid, edits } }));
    const off = { ...CITY, off: true };
    const before = await planOnGrid([off]);
    const [{ beam }] = await probe(before, [{ lat: 19.43, lon: -100.9 }]);
    const { lat, lon } = before.beams[beam - 1].center;
    const aimAt = { lat: (lat + CITY.lat) / 2, lon: (lon + CITY.lon) / 2 };
    const after = await planOnGrid([off, { lat, lon, aimAt }]);
    const getOtherOutlines = ({ beams }) => beams.toSpliced(beam - 1, 1).map(({ outline }) => outline);
    expect(getOtherOutlines(after)).toEqual(getOtherOutlines(before));
    expect(after.beams[beam - 1].center.lon).toBeCloseTo(aimAt.lon, 4);
    expect(after.beams[beam - 1].servedKm2).toBeLessThan(before.beams[beam - 1].servedKm2);
    expect((await probe(after, [CITY]))[0].beam).toBeNull();
    expect(after.edits).toEqual([
      { beam: null, status: "applied" },
      { beam, status: "applied" },
    ]);
  },
);

test("edits report the collides, no-cell and no-room statuses", async () => {
  const { edits, summary } = await plan(
    createMexicoScenario([
      { ...CITY, color: 1 },
      { lat: 19.44, lon: -99.14, color: 2 },
      { lat: 0, lon: -100, off: true },
      { lat: 28, lon: -106, aimAt: { lat: 23, lon: -102 } },
    ]),
  );
  expect(edits.map(({ status }) => status)).toEqual(["collides", "collides", "no-cell", "no-room"]);
  expect(summary.warnings.filter((text) => text.startsWith("The edit"))).toHaveLength(4);
});

test("edit overrides one beam's width, power and bandwidth without changing its outline", async () => {
  const [before, after] = [
    await plan(createMexicoScenario([])),
    await plan(createMexicoScenario([{ ...CITY, beamwidthDeg: 0.16, powerW: 40, bandwidthMhz: 100 }])),
  ];
  const index = after.edits[0].beam - 1;
  expect(after.beams[index]).toMatchObject({
    beamwidthDeg: 0.16,
    powerW: 40,
    bandwidthMhz: 100,
    outline: before.beams[index].outline,
  });
  expect(after.beams[index].eirpDbw - before.beams[index].eirpDbw).toBeCloseTo(10 * Math.log10(4 * 2), 2);
});
