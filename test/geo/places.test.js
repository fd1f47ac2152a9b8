import { describe, expect, test } from "vitest";
import { sumBy } from "../../src/base/numbers.js";
import { loadServedTowns } from "../../src/demand/towns.js";
import { getServiceArea } from "../../src/geo/area/service-area.js";
import { computeDistanceKm } from "../../src/geo/orbit/ellipsoid.js";
import { loadNearestTownFinder } from "../../src/geo/places/nearest-town.js";
import { loadStateFinder } from "../../src/geo/places/state-lookup.js";
import { listStates, loadStateTowns, STATES } from "../../src/geo/places/states.js";
import { findTown, formatTownName, suggestTowns } from "../../src/geo/places/town-search.js";
import { loadTowns } from "../../src/geo/places/towns.js";

const countRegionPopulation = async (...regions) =>
  sumBy(await loadServedTowns(await getServiceArea(regions)), (town) => town.population);

describe("population is counted once", () => {
  // Millions, from each country's latest census or official estimate.
  test.each([
    [["Ciudad de México, MX"], 9.21],
    [["La Habana, CU"], 2.13],
    [["Querétaro, MX"], 2.37],
    [["Yucatán, MX"], 2.32],
    [["Baja California, MX"], 3.77],
    [["HK"], 7.41],
  ])("%s matches the official population", async (regions, millions) => {
    expect((await countRegionPopulation(...regions)) / 1e6 / millions).toBeGreaterThan(0.92);
    expect((await countRegionPopulation(...regions)) / 1e6 / millions).toBeLessThan(1.04);
  });

  test("borough retains its population, and a duplicate town counts once", async () => {
    expect((await findTown("Iztapalapa")).countedPopulation).toBe(1_815_786);
    const duplicates = (await loadTowns("BR")).filter(({ name }) => name.startsWith("Jaboatão"));
    expect(duplicates.filter((town) => town.countedPopulation > 0)).toHaveLength(1);
  });

  test("state inside a served country adds no population", async () => {
    expect(await countRegionPopulation("Jalisco", "mexico")).toBe(await countRegionPopulation("mexico"));
  });
});

describe("town search", () => {
  test.each([
    ["Querétaro", 20.59, -100.39],
    ["Durango", 24.02, -104.66],
    ["Pachuca", 20.12, -98.73],
    ["León", 21.12, -101.68],
    ["Acapulco", 16.85, -99.91],
    ["Xalapa", 19.53, -96.92],
    ["Taxco", 18.56, -99.61],
    ["Guadalajara, Jalisco", 20.67, -103.39],
    ["Juárez", 31.72, -106.46],
    ["Ciudad de México", 19.43, -99.13],
    ["León, Nicaragua", 12.44, -86.88],
    ["Lima", -12.04, -77.03],
    ["Tucumán", -26.82, -65.22],
    ["Campinas, SP, Brasil", -22.91, -47.06],
  ])("resolves %s with Mexico preferred", async (text, lat, lon) => {
    const town = await findTown(text, ["MX"]);
    expect(Math.hypot(town.lat - lat, town.lon - lon)).toBeLessThan(0.1);
    expect(await findTown(formatTownName(town))).toEqual(town);
  });

  test.each([
    ["Jalisco", "Zapopan", "state"],
    ["Sonora", "Hermosillo", "state"],
    ["Baja California", "Tijuana", "state"],
    ["Sinaloa, MX", "Culiacán", "state"],
    ["Antioquia", "Medellín", "state"],
    ["Colombia", "Bogotá", "country"],
    ["Brasil", "São Paulo", "country"],
    ["Guanajuato", "Guanajuato", undefined],
    ["Buenos Aires", "Buenos Aires", undefined],
    ["Guadalajara Jalisco", "Guadalajara", undefined],
    ["La Paz Baja California Sur México", "La Paz", undefined],
    ["Ciudad de Belice, Belize, Belice", "Belize City", undefined],
  ])("resolves %s to %s", async (text, name, largestOf) => {
    for (const preferred of [[], ["MX"]]) {
      const town = await findTown(text, preferred);
      expect([town.name, town.largestOf]).toEqual([name, largestOf]);
    }
  });

  test("the name of each Mexican state resolves to a town in it", async () => {
    for (const { name } of listStates("MX")) expect((await findTown(name, ["MX"])).state).toBe(name);
  });

  test("the country México outranks the state", async () => {
    expect((await findTown("México")).name).toBe("Mexico City");
  });

  test("a town found by name has its own altitude", async () => {
    expect(Math.abs((await findTown("Cusco")).altitudeM - 3400)).toBeLessThan(100);
  });

  test("suggests towns by prefix, with their states", async () => {
    const towns = await suggestTowns("guadal", ["MX"], 5);
    expect(towns).toHaveLength(5);
    expect(towns[0]).toMatchObject({ name: "Guadalajara", state: "Jalisco", population: 1_385_629 });
    expect((await suggestTowns("Guadalupe, zac", ["MX"], 5))[0].state).toBe("Zacatecas");
  });

  test("wrong state throws and suggests the correct one", async () => {
    await expect(findTown("Monterrey, Yucatán", ["MX"])).rejects.toThrow("Monterrey, Nuevo León, MX");
  });
});

describe("states", () => {
  test("count per country matches the official count", () => {
    expect(["MX", "BR", "AR", "CO", "EC", "GY"].map((iso) => listStates(iso).length)).toEqual([
      32, 27, 24, 33, 24, 10,
    ]);
    expect(new Set(STATES.map(({ id }) => id)).size).toBe(STATES.length);
  });

  test.each([
    ["Jalisco, MX", 78_588],
    ["amazonas, brasil", 1_559_256],
    ["MG, BR", 586_514],
    ["Mendoza", 148_827],
  ])("%s matches its official area", async (name, km2) => {
    expect((await getServiceArea([name])).regions[0].areaKm2 / km2).toBeCloseTo(1, 1);
  });

  test.each([
    ["Amazonas", '"Amazonas, BR", "Amazonas, CO"'],
    ["Jalizco, MX", 'Did you mean "Jalisco, MX"?'],
    ["Texas, US", "Latin America only"],
  ])("%s throws with a suggestion", (name, expectedMessage) =>
    expect(getServiceArea([name])).rejects.toThrow(expectedMessage),
  );

  test.each([
    ["Ambato", "Tungurahua"],
    ["Tena, EC", "Napo"],
    ["Juliaca", "Puno"],
    ["Callao", "Callao"],
    ["Georgetown, GY", "Demerara-Mahaica"],
    ["Rio Branco, AC", "Acre"],
  ])("%s is in %s", async (name, state) => expect((await findTown(name)).state).toBe(state));

  test("Natural Earth outlines agree with the GeoNames state of each town", async () => {
    const findState = await loadStateFinder();
    let [matchCount, townCount] = [0, 0];
    for (const state of STATES) {
      for (const { lon, lat } of await loadStateTowns(state)) {
        townCount++;
        if (findState(lon, lat) === state) matchCount++;
      }
    }
    expect(townCount).toBeGreaterThan(25_000);
    expect(matchCount / townCount).toBeGreaterThan(0.93);
    expect(findState(-110, 0)).toBeUndefined();
  });
});

test("nearest-town lookup returns the town and its altitude", async () => {
  const findNearestTown = await loadNearestTownFinder();
  expect(findNearestTown(-74.08, 4.61).altitudeM).toBeCloseTo(2600, -2.3);
  expect(findNearestTown(-89.62, 20.97).altitudeM).toBeLessThan(30);
  expect(computeDistanceKm({ lon: -100, lat: 0 }, findNearestTown(-100, 0).town)).toBeGreaterThan(900);
});
