import { expect, test } from "vitest";
import { geocodeLocation } from "../../src/geo/places/geocode.js";
import { createTownMatchMessage } from "../../src/geo/places/town-search.js";
import { formatMessage } from "../../src/i18n/format-message.js";

const findSite = async (...query) => (await geocodeLocation(...query)).site;

test.each([
  "19.5,-99.25",
  "19.5, -99.25",
  " 19.5 -99.25 ",
  "(19.5, −99.25)",
  "19,5; -99,25",
  "19,5, -99,25",
  "19,5 -99,25",
  "19,5,-99,25",
  "19.5N 99.25W",
  "19.5N99.25W",
  "19.5 N, 99.25 O",
  "N 19.5 W 99.25",
  "N19.5,W99.25",
  "99.25W 19.5N",
  "19°30'N 99°15'W",
  `19° 30' 0" N 99° 15' 0" W`,
  "19 30 N 99 15 W",
])("parses %s as 19.5°N 99.25°W", async (text) => {
  expect(await findSite(text)).toEqual({ lat: 19.5, lon: -99.25 });
});

test.each([
  ["-99.13,19.43", 'swapped? Latitude comes first: "19.43,-99.13"'],
  ["19,43,99", "more than one way"],
  ["10,400", "beyond 360°"],
  ["19.43", "not a place"],
  ["", "not a place"],
  ["1,".repeat(5000), "too long"],
  ["Guadalajra", 'Did you mean "Guadalajara"'],
])("invalid location %# throws a descriptive InputError", async (text, message) => {
  await expect(findSite(text, ["MX"])).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining(message),
  });
});

test("a town in a preferred country takes precedence over a larger one with the same name", async () => {
  expect((await findSite("cordoba")).lat).toBeCloseTo(-31.4, 1);
  expect((await findSite("cordoba", ["MX"])).lat).toBeCloseTo(18.9, 1);
});

test.each([
  [
    "Guanajuato",
    ["MX"],
    /Guanajuato, Mexico .* also a state, whose most populous city is "León de los Aldama, Guanajuato, MX"/,
  ],
  ["Cartagena", ["CL"], /Chile .* larger town of that name, write "Cartagena, Bolívar, CO"/],
  ["Puebla", ["MX"], /Puebla, Mexico \([\d,]+ people\)\.$/],
])("the match of %s names any more populous place that it could mean", async (text, countries, expected) => {
  const { town } = await geocodeLocation(text, countries);
  expect(formatMessage(createTownMatchMessage(text, town))).toMatch(expected);
});
