import fc from "fast-check";
import { expect, test } from "vitest";
import { parseList, parseNumberList } from "../../src/scenario/parse-values.js";
import { parseSweepValues } from "../../src/study/sweep/parse-ranges.js";

const parseContours = (text, options) => parseNumberList(text, "--contours", options);

test.each([
  ["2,4,6", [2, 4, 6]],
  ["3,6", [3, 6]],
  ["0.2,0.6", [0.2, 0.6]],
  ["3,4.3, 10", [3, 4.3, 10]],
  ["−3 −4.3", [-3, -4.3]],
  ["-3,-6", [-3, -6]],
  ["1,5; 2,5; 3,5", [1.5, 2.5, 3.5]],
  ["3,6;", [3.6]],
  ["0,5,10", [0, 5, 10]],
])("%s parses as %j", (text, values) => expect(parseContours(text)).toEqual(values));

test("ambiguous decimal commas throw an error with both interpretations, and both parse", () => {
  expect(() => parseSweepValues("1,5, 2,5, 3,5", "antenna.diameterM")).toThrow(
    /write "1.5; 2.5; 3.5"\..*write "1; 5; 2; 5; 3; 5"/,
  );
  for (const text of ["1,5 2,5", "0,05", "0,3:0,6:0,1", "80O,74,5 O, -60"])
    expect(() => parseList(text), text).toThrow("decimal commas");
  expect(() => parseContours("3,6", { writesDecimalComma: true })).toThrow('write "3.6"');
  expect(parseContours("2,4,6", { writesDecimalComma: true })).toEqual([2, 4, 6]);
  expect(parseSweepValues("0,3:0,5:0,1;", "x")).toEqual([0.3, 0.4, 0.5]);
  expect(parseSweepValues("1:3,5:7", "x")).toEqual([1, 2, 3, 5, 6, 7]);
  expect(parseList('[0,0],[0.5,0], "a;b", Costa Rica')).toEqual(["[0,0]", "[0.5,0]", '"a;b"', "Costa Rica"]);
  expect(() => parseContours("3,x")).toThrow('"3,x" is not one');
});

test("semicolon-separated numbers round-trip with either decimal separator", () => {
  const numbers = fc.array(
    fc.integer({ min: -99_999, max: 99_999 }).map((n) => n / 100),
    { minLength: 2 },
  );
  fc.assert(
    fc.property(
      numbers,
      fc.constantFrom(".", ","),
      fc.boolean(),
      (values, decimalSeparator, writesDecimalComma) => {
        expect(
          parseContours(values.join("; ").replaceAll(".", decimalSeparator), { writesDecimalComma }),
        ).toEqual(values);
      },
    ),
    { seed: 1 },
  );
});
