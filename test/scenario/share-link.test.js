import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/base/input-error.js";
import { resolveScenario } from "../../src/scenario/resolve.js";
import { fromShareCode, toShareCode } from "../../src/scenario/share-link.js";

const encodeShareCode = (text) => `1.${deflateRawSync(text).toString("base64url")}`;

test("a share code from the first release decodes", () => {
  const code =
    "1.FY3BCsIwEAX_5Z1TMSoU9iyee5ceIt3WQNxAsqlIyI959cck1xmYqdg5ZR8FZA0Sbz5KBt0xcfp9MXdWMoNwvtkJBk6URRyo4sHu9faLPq-8gY6HSzMI7hOLdsuL116qCE5Bgz0ZhP4ZxtEgritIU-E2t_YH";
  expect(fromShareCode(code)).toMatchObject({
    regions: ["Perú"],
    reuse: "3F1P",
    antenna: { beamwidthDeg: 0.4 },
    layout: { edits: [{ lat: -12, lon: -77, off: true }] },
  });
});

test("any scenario round-trips through a URL-safe share code", () => {
  const siteArbitrary = fc.record({
    name: fc.string({ unit: "grapheme" }),
    lat: fc.integer({ min: -90, max: 90 }),
    lon: fc.integer({ min: -180, max: 180 }),
  });
  fc.assert(
    fc.property(
      fc.array(siteArbitrary, { minLength: 1, maxLength: 800, size: "max" }),
      fc.double({ min: 0.02, max: 10, noNaN: true }),
      (sites, beamwidthDeg) => {
        const scenario = resolveScenario({ demand: { sites }, antenna: { beamwidthDeg } });
        const code = toShareCode(scenario);
        expect(encodeURIComponent(code)).toBe(code);
        expect(fromShareCode(code)).toEqual(scenario);
      },
    ),
    { numRuns: 20 },
  );
});

test("truncated or invalid share codes throw", () => {
  const code = toShareCode(resolveScenario());
  for (let length = 0; length < code.length - 2; length += 7)
    expect(() => fromShareCode(code.slice(0, length))).toThrow(/corrupt or truncated/);
  expect(() => fromShareCode(encodeShareCode("[1]"))).toThrow(InputError);
  expect(() => fromShareCode(encodeShareCode('{"reuse":5}'))).toThrow(/No hexagonal lattice/);
  expect(() => fromShareCode("2.abc")).toThrow(/later Spotbeam/);
});

test("a share code that inflates beyond the size limit throws", () => {
  expect(() => fromShareCode(encodeShareCode(Buffer.alloc(33 * 2 ** 20, " ")))).toThrow(/more than 32 MB/);
});
