import { sumBy } from "../../base/numbers.js";
import { computeAreaKm2 } from "../../geo/orbit/ellipsoid.js";
import { BUILT_IN_REGIONS, COUNTRIES, getCountryOutline, LATIN_AMERICA } from "../../geo/places/countries.js";
import { cliMessages } from "../../i18n/catalogs/cli.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import { getPresetDescription, PRESETS } from "../../scenario/presets.js";
import { type Column, createTable } from "../column.js";
import { describeRegion } from "../columns/display-values.js";
import {
  createDocument,
  createFactList,
  createParagraph,
  createTableBlock,
  type Document,
} from "../document.js";

/** Returns the regions, countries and presets that can be selected by name. */
export function getRegionCatalog() {
  const latinAmerica = {
    id: LATIN_AMERICA,
    name: "Latin America",
    countries: BUILT_IN_REGIONS.flatMap((region) => region.countries),
  };
  return {
    regions: [...BUILT_IN_REGIONS, latinAmerica].map(({ id, name, countries }) => ({
      id,
      name,
      areaKm2: Math.round(sumBy(countries, (iso) => computeAreaKm2(getCountryOutline(iso)))),
      countries,
    })),
    countries: COUNTRIES.map(({ iso, name }) => ({ iso, name })),
    presets: PRESETS.map(({ name, description }) => ({ name, description })),
  };
}

export function buildRegionCatalogReport({ countries: listCountries = false }): Document {
  const { regions, countries, presets } = getRegionCatalog();
  const columns: Column<(typeof regions)[number]>[] = [
    { key: "id", label: "--region", value: ({ id }) => id },
    { key: "name", label: labels.name(), value: ({ name }) => describeRegion(name) },
    { key: "area_km2", label: labels.area(), unit: "km²", decimals: 0, value: (region) => region.areaKm2 },
    {
      key: "countries",
      label: cliMessages.territories(),
      decimals: 0,
      value: (region) => region.countries.length,
    },
  ];
  return createDocument(
    createTableBlock(createTable(columns, regions)),
    createParagraph(cliMessages.regionsNote({ count: countries.length })),
    listCountries &&
      createFactList(countries.map(({ iso, name }) => ({ label: iso, value: describeRegion(name) }))),
    presets.map(({ name }) => createParagraph(`--preset ${name}`, getPresetDescription(name))),
  );
}
