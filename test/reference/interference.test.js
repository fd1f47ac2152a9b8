import { expect, test } from "vitest";
import { plan } from "../../src/index.js";
import { createBoxRegion } from "../support/regions.js";

// Co-polar C/I of an interior beam at nadir, from an independent numpy and scipy calculation: centre, then minimum.
const SCHEMES = [
  [3, 6],
  [4, 6],
  [7, 6],
  [3, 60],
  [4, 60],
];
const TABLE = [
  [Math.sqrt(3) / 2, 0, [11.38, 9.94], [21.76, 9.27], [16.63, 16.63], [10.21, 7.89], [16.33, 8.11]],
  [Math.sqrt(3) / 2, 1, [15.25, 12.73], [18.66, 16.85], [22.82, 22.65], [14.59, 12.0], [17.99, 15.83]],
  [Math.sqrt(3) / 2, 2, [22.8, 11.6], [25.09, 23.65], [25.65, 25.65], [20.29, 11.19], [22.22, 20.64]],
  [1, 0, [21.76, 7.9], [18.98, 9.3], [52.99, 13.49], [16.33, 6.48], [17.01, 7.98]],
  [1, 2, [25.09, 16.58], [34.98, 21.61], [43.73, 24.43], [22.22, 15.29], [27.43, 19.17]],
];

const cases = TABLE.flatMap(([spacing, rolloff, ...values]) =>
  values.map(([center, lowest], i) => ({
    spacing,
    rolloff,
    reuse: SCHEMES[i][0],
    interferers: SCHEMES[i][1],
    center,
    lowest,
  })),
);

test.each(cases)(
  "C/I matches the reference for spacing $spacing, n = $rolloff, $reuse colours, $interferers interferers",
  async (row) => {
    const { beams } = await plan({
      regions: [createBoxRegion(-17, -17, 17, 17)],
      satellite: { longitudeDeg: 0 },
      antenna: { rolloff: row.rolloff },
      layout: { spacing: row.spacing },
      reuse: row.reuse,
      interference: { interferers: row.interferers },
    });
    const nadir = beams.find(({ axis }) => axis[0] === 0 && axis[1] === 0);
    expect(Math.abs(nadir.ciCenterDb - row.center)).toBeLessThan(row.center > 50 ? 0.1 : 0.02);
    expect(Math.abs(nadir.ciWorstDb - row.lowest)).toBeLessThan(0.03);
  },
);
