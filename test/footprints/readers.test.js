import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readFootprints } from "../../src/formats/footprints/footprint-reader.js";
import { computeLineOfSight } from "../../src/geo/orbit/line-of-sight.js";
import { inlineFiles } from "../../src/node/scenario-files.js";
import { resolveScenario } from "../../src/scenario/resolve.js";
import { getFootprints } from "../../src/system/footprints/footprints.js";

const SLOT_DEG = -63;
const readExample = (name) => ({ name, bytes: readFileSync(`examples/footprints/${name}`) });
const createFile = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });

/** Reads `files`, and returns a function from a position to its beam and levels. */
async function createLookup(files, options) {
  const { beams } = await readFootprints(files, options);
  const footprints = getFootprints(
    resolveScenario({ satellite: { longitudeDeg: SLOT_DEG }, operator: { beams, bandwidthMhz: 250 } }),
  );
  return (lon, lat, beamName) => {
    const { u, v } = computeLineOfSight(SLOT_DEG, lon, lat);
    const beam =
      footprints.beams.find(({ name }) => name === beamName) ?? footprints.beams[footprints.findBeam(u, v)];
    return (
      beam && { name: beam.name, eirp: beam.eirp.getLevelDb(u, v), gOverT: beam.gOverT?.getLevelDb(u, v) }
    );
  };
}

function createCircle(lon, lat, radiusDeg, count = 48) {
  return Array.from({ length: count + 1 }, (_, i) => {
    const angle = (2 * Math.PI * (i % count)) / count;
    return [lon + radiusDeg * Math.cos(angle), lat + radiusDeg * Math.sin(angle)];
  });
}

const createGeoJson = (name, features) =>
  createFile(
    name,
    JSON.stringify({
      type: "FeatureCollection",
      features: features.map(([properties, geometry]) => ({ type: "Feature", properties, geometry })),
    }),
  );
const toPolygon = (...coordinates) => ({ type: "Polygon", coordinates });
const toLine = (coordinates) => ({ type: "LineString", coordinates });
const createPlacemark = (name, ring, extra = "") =>
  `<Placemark><name>${name}</name>${extra}<Polygon><outerBoundaryIs><LinearRing><coordinates>${ring.join(" ")}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>`;
const createKml = (name, title, body) =>
  createFile(name, `<kml><Document><name>${title}</name>${body}</Document></kml>`);

/** `boresights` and `contours` hold pairs of a gain and its geometry. Section numbers have gaps. */
function createGxt(name, { direction = "E", boresights, contours }) {
  const sections = [
    `[GeoMain]\nlong_nom=${SLOT_DEG}\nn_diag=1\n[COHeader]\nbeam_id=B001\nemi_rcp=${direction}\npolar_disc=C`,
    ...boresights.map(([gain, point], i) => `[B${i + 1}]\ngain=${gain}\np=${point.join(";")}`),
    ...contours.map(
      ([gain, points], i) =>
        `[C${2 * i + 1}]\ngain=${gain}\n${points.map((point, k) => `p${k + 1}=${point.join(";")}`).join("\n")}`,
    ),
  ];
  return createFile(name, sections.join("\n"));
}

const createSpot = (peak, inner, outer) => ({
  boresights: [[peak, [-70, 0]]],
  contours: [
    [inner, createCircle(-70, 0, 1)],
    [outer, createCircle(-70, 0, 2)],
  ],
});

describe("the three forms of the example satellite", () => {
  test.each([
    [["eirp.kml", "gt.geojson", "peaks.csv"], undefined],
    [["relative-gxt.zip", "peaks.csv"], -63],
  ])("%j is within 0.3 dB of the Gaussian beams", async (names, slotDeg) => {
    const files = names.map(readExample);
    expect((await readFootprints(files)).slotDeg).toBe(slotDeg);
    const [lookUpTable, lookUp] = [await createLookup([readExample("beams.csv")]), await createLookup(files)];
    const errors = [];
    for (let lon = -80; lon < -66; lon += 0.23)
      for (let lat = -7; lat < 13; lat += 0.19) {
        const [expected, served] = [lookUpTable(lon, lat), lookUp(lon, lat)];
        if (served) expect(expected).toBeDefined();
        const actual = expected && lookUp(lon, lat, expected.name);
        if (actual?.eirp > -Infinity && actual.gOverT > -Infinity)
          errors.push(Math.abs(actual.eirp - expected.eirp), Math.abs(actual.gOverT - expected.gOverT));
      }
    expect(errors.length).toBeGreaterThan(4000);
    expect(Math.max(...errors)).toBeLessThan(0.3);
  });

  test("without a peak, the level is flat inside the innermost contour", async () => {
    const lookUp = await createLookup(["eirp.kml", "gt.geojson"].map(readExample));
    expect(lookUp(-76, 5.9)).toEqual({ name: "CO2", eirp: expect.closeTo(61, 3), gOverT: 15.5 });
    expect(lookUp(-72.91, 11.54)).toBeUndefined();
  });

  test("a shaped beam with two peaks and open contours", async () => {
    const lookUp = await createLookup([readExample("wide-ku.geojson")]);
    expect(Math.abs(lookUp(-77.04, -12.05).eirp - 48.84)).toBeLessThan(0.3);
    expect(Math.abs(lookUp(-73.25, -3.75).eirp - 46.52)).toBeLessThan(0.3);
    expect(lookUp(-66.4, -22.1).eirp).toBeGreaterThan(46);
    expect(lookUp(-66.4, -22.3)).toBeUndefined();
    expect((await readFootprints([readExample("wide-ku.geojson")])).frequencyGhz).toBe(11.95);
  });

  test("each file is described", async () => {
    const { files } = await readFootprints(["beams.csv", "eirp.kml"].map(readExample));
    expect(files.map(({ text }) => text)).toEqual([
      "beams.csv: 6 Gaussian beams, out to 6 dB below the peak.",
      "eirp.kml: EIRP contours of 6 beams, from 52.5 to 61.5 dBW.",
    ]);
  });
});

describe("KML with one beam a file and no unit", () => {
  const file = createKml(
    "map.kml",
    "Andes",
    [
      createPlacemark("Gain 48", createCircle(-70, 0, 8)),
      createPlacemark("Gain 50", createCircle(-70, 0, 6)),
      createPlacemark("Gain 52", createCircle(-70, 0, 4)),
      createPlacemark("Gain 52", createCircle(-72, 0, 0.5)),
      createPlacemark("Gain 50", createCircle(-68, 0, 0.5)),
      "<Placemark><Point><coordinates>-70,3</coordinates></Point></Placemark>",
    ].join(""),
  );

  test("asks for the unit", () => expect(readFootprints([file])).rejects.toThrow(/--footprint-unit/));

  test("takes the next lower level in a dip, and no label for a peak", async () => {
    const lookUp = await createLookup([file], { unit: "dbw" });
    expect(lookUp(-72, 0)).toMatchObject({ name: "Andes", eirp: 50 });
    expect(lookUp(-68, 0).eirp).toBe(48);
    expect(lookUp(-70, 3).eirp).toBeLessThanOrEqual(52);
  });

  test("reads a KMZ, nested folders and levels in descriptions", async () => {
    const createFolder = (beam, lon) =>
      `<Folder><name>${beam}</name><Folder><name>EIRP</name>${createPlacemark("Contour 1", createCircle(lon, 0, 1), "<description><![CDATA[<b>Level:</b> 55,5 dBW]]></description>")}</Folder></Folder>`;
    const { bytes } = createKml("doc.kml", "Sat", createFolder("West", -75) + createFolder("East", -70));
    const lookUp = await createLookup([{ name: "sat.kmz", bytes: zipSync({ "doc.kml": bytes }) }]);
    expect([lookUp(-75, 0), lookUp(-70, 0)]).toMatchObject([
      { name: "West", eirp: 55.5 },
      { name: "East", eirp: 55.5 },
    ]);
  });
});

describe("GXT", () => {
  test("absolute levels take the quantity and the beam from the file's name, even with no positive G/T", async () => {
    const lookUp = await createLookup([
      createGxt("Amazon_EIRP.gxt", createSpot(52.4, 52, 48)),
      createGxt("Amazon_GT.gxt", createSpot(-1.2, -2, -6)),
    ]);
    expect(lookUp(-70, 0)).toEqual({
      name: "Amazon",
      eirp: expect.closeTo(52.4, 3),
      gOverT: expect.closeTo(-1.2, 3),
    });
  });

  test("positive levels with no quantity in the name are not taken for EIRP", () =>
    expect(readFootprints([createGxt("Amazon.gxt", createSpot(15, 14, 12))])).rejects.toThrow(
      /--footprint-unit/,
    ));

  test("one diagram of 93 overlapping spots gives 93 beams", async () => {
    const centers = Array.from({ length: 93 }, (_, i) => [-80 + 2 * (i % 10), -10 + 2 * Math.floor(i / 10)]);
    const createDiagram = (name, peak, points) =>
      createGxt(name, {
        boresights: points.map((point) => [peak, point]),
        contours: points.flatMap((point) => [
          [peak - 1, createCircle(...point, 0.7, 24)],
          [peak - 4, createCircle(...point, 1.4, 24)],
        ]),
      });
    const files = [
      createDiagram("Ka_EIRP.gxt", 60, centers),
      createDiagram("Ka_GT.gxt", 15, centers.toReversed()),
    ];
    expect((await readFootprints(files)).beams).toHaveLength(93);
    expect((await createLookup(files))(-77.1, -10)).toEqual({
      name: "Ka 2",
      eirp: expect.closeTo(60 - (0.9 / 0.7) ** 2, 1),
      gOverT: expect.closeTo(15 - (0.9 / 0.7) ** 2, 1),
    });
  });

  test("three spots inside one contour stay one beam, with a warning", async () => {
    const file = createGeoJson("andes_eirp.json", [
      [{ name: "46 dBW" }, toPolygon(createCircle(-70, 0, 6))],
      ...[-73, -70, -67].map((lon) => [{ name: "59 dBW" }, toPolygon(createCircle(lon, 0, 1))]),
    ]);
    const warnings = [];
    const { beams } = await readFootprints([file], { onWarning: (text) => warnings.push(text) });
    expect(beams).toHaveLength(1);
    expect(warnings).toEqual([expect.stringMatching(/3 peaks, and was read as one beam with one band/)]);
  });

  test("with the spots option, shared contours are cut midway, and no level exceeds the whole diagram's", async () => {
    const createDiagram = (name, unit, levels) =>
      createGeoJson(name, [
        [{ name: `${levels[0]} ${unit}` }, toPolygon(createCircle(-70, 0, 6))],
        [{ name: `${levels[1]} ${unit}` }, toPolygon(createCircle(-70, 0, 5))],
        ...[-73, -70, -67].map((lon) => [
          { name: `${levels[2]} ${unit}` },
          toPolygon(createCircle(lon, 0, 1)),
        ]),
      ]);
    const files = [
      createDiagram("andes_eirp.json", "dBW", [50, 55, 59]),
      createDiagram("andes_gt.json", "dB/K", [2, 7, 11]),
    ];
    const [lookUpWhole, lookUp] = [await createLookup(files), await createLookup(files, { spots: true })];
    expect([-73, -70, -67].map((lon) => lookUp(lon, 0))).toEqual(
      [1, 2, 3].map((number) => ({ name: `andes ${number}`, eirp: 59, gOverT: 11 })),
    );
    expect(lookUp(-67, 0, "andes 1").eirp).toBe(-Infinity);
    for (let i = 0; i < 2000; i++) {
      const [lon, lat] = [-77 + 14 * ((i * 0.7548777) % 1), -7 + 14 * ((i * 0.5698403) % 1)];
      const [whole, spot] = [lookUpWhole(lon, lat), lookUp(lon, lat)];
      expect(spot === undefined).toBe(whole === undefined);
      if (whole) expect(spot.eirp).toBeLessThan(whole.eirp + 0.3);
    }
  });

  test("a band or a frequency that the files contradict gives a warning", async () => {
    const listWarnings = async (name, antenna) => {
      const warnings = [];
      const operator = { beams: [`examples/footprints/${name}`], bandwidthMhz: 36 };
      await inlineFiles({ operator, antenna }, { onWarning: (text) => warnings.push(text) });
      return warnings.join(" ");
    };
    expect(await listWarnings("beams.csv", {})).toMatch(/36 MHz .* is not used/);
    expect(await listWarnings("wide-ku.geojson", { frequencyGhz: 20 })).toMatch(
      /near 11\.95 GHz, but .* is 20 GHz/,
    );
    expect(await listWarnings("wide-ku.geojson", { frequencyGhz: 10.95 })).toBe("");
  });

  test("a boresight in dBi is no EIRP: relative contours in a .txt file need a table of peaks", async () => {
    const file = createGxt("filing.txt", createSpot(59.63, -2, -4));
    await expect(readFootprints([file])).rejects.toThrow(/peak_eirp_dbw/);
    const lookUp = await createLookup([file, createFile("peaks.csv", "beam,peak_eirp_dbw\nb1,65")]);
    expect(lookUp(-70, 0).eirp).toBeCloseTo(65, 3);
    expect(lookUp(-69, 0).eirp).toBeCloseTo(63, 1);
  });

  test("a contour that ends on the horizon is closed on the side of the peak", async () => {
    const arc = Array.from({ length: 41 }, (_, i) => [SLOT_DEG - 80 + 4 * i, -20]);
    const lookUp = await createLookup([
      createGxt("Global_EIRP.gxt", { boresights: [[40, [-63, 20]]], contours: [[36, arc]] }),
    ]);
    expect(lookUp(-63, 60).eirp).toBeGreaterThan(36);
    expect(lookUp(-63, -30)).toBeUndefined();
  });
});

describe("GeoJSON", () => {
  test("pairs of files with levels in names, collections, labels, and a low contour around overlapping spots", async () => {
    const createPair = (name, unit, low, high, suffix) =>
      createGeoJson(name, [
        [
          { name: `Contour ${low} ${unit}` },
          { type: "GeometryCollection", geometries: [toLine(createCircle(-70, 0, 6))] },
        ],
        [{ name: `Outer ${high} ${unit}${suffix}` }, toPolygon(createCircle(-71, 0, 1.5))],
        [{ name: `Outer ${high} ${unit}${suffix}` }, toPolygon(createCircle(-69.5, 0, 1.4))],
        [{ name: `${high} ${unit}` }, { type: "Point", coordinates: [-70, 4] }],
      ]);
    const lookUp = await createLookup([
      createPair("andes_eirp.json", "dBW", 46, 59, ""),
      createPair("andes_gt.json", "dB/K", -2, 11, " S2"),
    ]);
    for (const lon of [-72, -70.2, -68.5])
      expect(lookUp(lon, 0)).toEqual({ name: "andes", eirp: 59, gOverT: 11 });
    expect(lookUp(-70, 4).eirp).toBeLessThan(57);
    expect(lookUp(-70, 6.1)).toBeUndefined();
  });

  test("bands with holes, repeated outlines and lines in pieces equal plain contours", async () => {
    const [outer, inner] = [createCircle(-70, 0, 4), createCircle(-70, 0, 2)];
    const lookUps = await Promise.all(
      [
        [
          [50, toLine(outer)],
          [54, toLine(inner)],
        ],
        [
          [50, toPolygon(outer, inner.toReversed())],
          [54, toPolygon(inner)],
          [54, toLine(inner)],
        ],
        [
          [50, toLine(outer.slice(0, 20))],
          [50, toLine(outer.slice(19).reverse())],
          [54, toLine(inner.slice(1))],
        ],
      ].map((contours) =>
        createLookup([
          createGeoJson(
            "a.geojson",
            contours.map(([eirp, geometry]) => [{ eirp }, geometry]),
          ),
        ]),
      ),
    );
    for (const lookUp of lookUps)
      expect([lookUp(-70, 0).eirp, lookUp(-70, 3).eirp]).toEqual([54, expect.closeTo(53, 1)]);
  });

  test("a hole in the outermost contour has no service", async () => {
    const lookUp = await createLookup([
      createGeoJson("a.geojson", [
        [{ eirp: 50 }, toPolygon(createCircle(-70, 0, 4), createCircle(-70, 0, 1))],
      ]),
    ]);
    expect([lookUp(-70, 0), lookUp(-70, 2).eirp]).toEqual([undefined, 50]);
  });
});

describe("invalid input", () => {
  const createContour = (name, properties) =>
    createGeoJson(name, [[properties, toPolygon(createCircle(-70, 0, 1))]]);

  test.each([
    ["a density", [createContour("a.json", { name: "30 dBW/MHz" })], /not an EIRP in dBW/],
    ["no level", [createContour("a.json", { name: "Peru" })], /no contour with a level/],
    ["only G/T", [readExample("gt.geojson")], /No beam has an EIRP/],
    [
      "names that differ",
      [readExample("eirp.kml"), createContour("a.json", { beam: "X", gt: 9 })],
      /cannot be joined/,
    ],
    [
      "one beam twice",
      [readExample("eirp.kml"), createContour("a.json", { beam: "CO1", eirp: 50 })],
      /describe beam "CO1" differently/,
    ],
    [
      "an ellipse with no tilt",
      [createFile("a.csv", "lat,lon,major_deg,minor_deg,peak_eirp_dbw\n0,-70,1,2,60")],
      /row 2.*tilt_deg/,
    ],
    [
      "a truncated archive",
      [{ name: "a.zip", bytes: readExample("relative-gxt.zip").bytes.subarray(0, 9000) }],
      /a\.zip/,
    ],
    ["a huge file", [{ name: "a.kml", bytes: new Uint8Array(51 * 2 ** 20) }], /at most 50 MB/],
  ])("%s throws InputError", (_, files, pattern) =>
    expect(readFootprints(files)).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringMatching(pattern),
    }),
  );

  test("the slot and the band are never guessed", async () => {
    const { beams } = await readFootprints([readExample("eirp.kml")]);
    expect(() => getFootprints(resolveScenario({ operator: { beams, bandwidthMhz: 250 } }))).toThrow(
      /longitudeDeg/,
    );
    expect(() =>
      getFootprints(resolveScenario({ operator: { beams }, satellite: { longitudeDeg: -63 } })),
    ).toThrow(/operator.bandwidthMhz/);
  });
});
