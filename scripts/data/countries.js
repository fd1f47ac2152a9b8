// Builds data/countries.json from world-atlas (Natural Earth) and i18n-iso-countries.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { feature } from "topojson-client";
import { runnerImport } from "vite";
import { encodeOutline } from "./packing.js";

const require = createRequire(import.meta.url);
const atlas = require("world-atlas/countries-50m.json");
const codes = require("i18n-iso-countries/codes.json");
const { cleanPolygon } = (await runnerImport("./src/geo/polygon/shape.ts")).module;
const { union } = (await runnerImport("./src/geo/polygon/boolean-operations.ts")).module;
const { computeBounds } = (await runnerImport("./src/geo/polygon/polygon.ts")).module;
const { normalizeSearchText } = (await runnerImport("./src/base/text.ts")).module;

/** ISO 3166 codes for Natural Earth units that have no numeric code. Siachen has no ISO code. */
const ISO_BY_UNIT_NAME = {
  Somaliland: "SO",
  Kosovo: "XK",
  "N. Cyprus": "CY",
  "Indian Ocean Ter.": "AU",
  "Siachen Glacier": "IN",
};

/** Territories with their own ISO code that Natural Earth draws as part of another country. */
const OVERSEAS_TERRITORIES = [
  { within: "FR", iso: "GF", box: [-56, 1, -50, 7] },
  { within: "FR", iso: "GP", box: [-63, 15.5, -60, 17] },
  { within: "FR", iso: "MQ", box: [-62, 14, -60, 15.2] },
  { within: "FR", iso: "RE", box: [54, -23, 57, -20] },
  { within: "FR", iso: "YT", box: [44, -14, 46, -12] },
  { within: "NO", iso: "SJ", box: [-10, 74, 40, 82] },
  { within: "NO", iso: "SJ", box: [-10, 70, -7, 72] },
  { within: "AU", iso: "CX", box: [105, -11, 106.5, -10] },
  { within: "AU", iso: "CC", box: [96, -13, 97.5, -11] },
  { within: "NZ", iso: "TK", box: [-173, -10, -170, -8] },
  { within: "NL", iso: "BQ", box: [-70, 11, -62, 19] },
];

function getIsoCode(unit, [lon, lat]) {
  const iso = ISO_BY_UNIT_NAME[unit.properties.name] ?? codes.find((row) => row[2] === unit.id)[0];
  const containsPoint = ({ within, box }) =>
    within === iso && lon > box[0] && lat > box[1] && lon < box[2] && lat < box[3];
  return OVERSEAS_TERRITORIES.find(containsPoint)?.iso ?? iso;
}

/** Common names missing from the packages. */
const EXTRA_ALIASES = {
  US: ["EEUU", "EE. UU.", "EUA"],
  NL: ["Holanda", "Holland"],
  FK: ["Malvinas", "Falklands"],
};

function getCountryNames(iso) {
  return ["en", "es", "pt"]
    .flatMap((language) => [
      new Intl.DisplayNames(language, { type: "region" }).of(iso),
      require(`i18n-iso-countries/langs/${language}.json`).countries[iso] ?? [],
    ])
    .flat();
}

/** Outlines by ISO code. Gibraltar and Tuvalu are too small for the atlas and are represented by their towns. */
const outlines = { GI: [], TV: [] };
for (const unit of feature(atlas, atlas.objects.countries).features) {
  const { type, coordinates } = unit.geometry;
  for (const rings of type === "Polygon" ? [coordinates] : coordinates) {
    // Antarctica's outer ring only circles the pole; its coast is the second ring.
    const nonPolarRings = rings.filter((ring) => ring.some(([, lat]) => lat > -89.9));
    const rounded = nonPolarRings.map((ring) =>
      ring.map((p) => p.map((value) => Math.round(value * 1000) / 1000)),
    );
    const iso = getIsoCode(unit, rings[0][0]);
    outlines[iso] = [...(outlines[iso] ?? []), ...cleanPolygon(rounded)];
  }
}

const rows = Object.keys(outlines)
  .sort()
  .map((iso) => {
    const polygons = union(outlines[iso]);
    const names = getCountryNames(iso);
    const aliases = new Set(
      [iso, codes.find((row) => row[0] === iso)[1], ...names, ...(EXTRA_ALIASES[iso] ?? [])].map(
        normalizeSearchText,
      ),
    );
    const row = {
      name: names[0].replace("&", "and"),
      aliases: `|${[...aliases].join("|")}|`,
      bounds: polygons.length > 0 ? computeBounds(polygons.flat()) : [0, 0, 0, 0],
      outline: encodeOutline(polygons),
    };
    return `"${iso}":${JSON.stringify(row)}`;
  });
writeFileSync("data/countries.json", `{\n${rows.join(",\n")}\n}\n`);
