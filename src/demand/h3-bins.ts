import { cellToParent, latLngToCell } from "h3-js";
import { round } from "../base/numbers.js";
import type { Site } from "../base/site.js";
import { wrapLongitude } from "../base/units.js";

/** H3 resolution with cells of about 5 km². */
const MAX_RESOLUTION = 7;

interface Bin {
  population: number;
  /** Population-weighted centroid. */
  lon: number;
  lat: number;
}

/**
 * Creates an accumulator that bins population into H3 cells, at the finest resolution that needs at most
 * `maxBinCount` bins. Memory use is bounded for any input size.
 */
export function createH3Bins(maxBinCount: number) {
  let resolution = MAX_RESOLUTION;
  let bins = new Map<string, Bin>();

  function mergeIntoBin(cell: string, source: Bin): void {
    const bin = bins.get(cell);
    if (!bin) {
      bins.set(cell, source);
      return;
    }
    bin.population += source.population;
    const weight = source.population / bin.population;
    bin.lon += weight * wrapLongitude(source.lon - bin.lon);
    bin.lat += weight * (source.lat - bin.lat);
  }

  return {
    add(lon: number, lat: number, population: number): void {
      if (population > 0) mergeIntoBin(latLngToCell(lat, lon, resolution), { population, lon, lat });
      while (bins.size > maxBinCount && resolution > 0) {
        const previousBins = bins;
        bins = new Map();
        resolution--;
        for (const [cell, bin] of previousBins) mergeIntoBin(cellToParent(cell, resolution), bin);
      }
    },
    /** Returns one site per bin at its population-weighted centroid, which keeps the sites of coastal cells on land. */
    result(): { resolution: number; sites: Site[] } {
      const sites = [...bins.values()].map(({ population, lon, lat }) => ({
        lat: round(lat, 4),
        lon: round(wrapLongitude(lon), 4),
        population: round(population, 3),
      }));
      return { resolution, sites };
    },
  };
}
