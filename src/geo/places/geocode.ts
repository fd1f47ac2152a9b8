import { InputError } from "../../base/input-error.js";
import type { Site } from "../../base/site.js";
import { parseAngleDeg } from "../../base/units.js";
import { placeMessages } from "../../i18n/catalogs/inputs/places.js";
import { findTown, type TownMatch } from "./town-search.js";

/** Returns every parse of `text` as two angles. A comma may be a separator or a decimal mark. */
function parseAnglePairs(text: string, first: "lat" | "lon", second: "lat" | "lon"): [number, number][] {
  // Separators are tried from least to most ambiguous, and the first that gives two angles is used.
  for (const separator of [/[;/]/g, /,\s+/g, /(?<=[NSEWOL])\s*,?\s*(?=[-+−\d])/gi, /\s+/g, /,/g]) {
    const pairs = [...text.matchAll(separator)].flatMap(({ index, 0: delimiter }): [number, number][] => {
      const a = parseAngleDeg(text.slice(0, index), first);
      const b = parseAngleDeg(text.slice(index + delimiter.length), second);
      return a === null || b === null ? [] : [[a, b]];
    });
    if (pairs.length > 0) return pairs;
  }
  return [];
}

function parseCoordinates(text: string): Site | undefined {
  const latFirst = parseAnglePairs(text, "lat", "lon");
  // Longitude-first parsing can only succeed here with hemisphere letters, which are unambiguous.
  const pairs =
    latFirst.length > 0 ? latFirst : parseAnglePairs(text, "lon", "lat").map(([lon, lat]) => [lat, lon]);
  if (pairs.length === 0) return undefined;
  if (pairs.length > 1) throw new InputError(placeMessages.ambiguousCoordinates({ text }));
  const [[lat, lon]] = pairs;
  if (Math.abs(lat) > 90) {
    const isSwapped = Math.abs(lon) <= 90;
    throw new InputError(
      isSwapped
        ? placeMessages.swapped({ text, lat, corrected: `${lon},${lat}` })
        : placeMessages.beyondPole({ text, lat }),
    );
  }
  if (Math.abs(lon) > 360) throw new InputError(placeMessages.beyondTurn({ text, lon }));
  return { lat, lon };
}

const MAX_QUERY_LENGTH = 200;

/**
 * Resolves `text` as coordinates, latitude first ("19.43,-99.13", "19°26'N 99°8'W"), or as a town name ("Lima",
 * "Córdoba, AR", "Guadalajara, Jalisco"). The most populous match is selected, with a much higher weight for
 * `preferredCountries`.
 */
export async function geocodeLocation(
  text: string,
  preferredCountries: readonly string[] = [],
): Promise<{ site: Site; town?: TownMatch }> {
  const query = text
    .trim()
    .replace(/^[([](.*)[)\]]$/, "$1")
    .trim();
  if (query.length > MAX_QUERY_LENGTH)
    throw new InputError(placeMessages.tooLong({ start: query.slice(0, 40) }));
  const site = parseCoordinates(query);
  if (site) return { site };
  if (!/\p{L}{2}/u.test(query)) throw new InputError(placeMessages.notAPlace({ text }));
  const town = await findTown(query, preferredCountries);
  const { name, lat, lon, altitudeM } = town;
  return { site: { name, lat, lon, ...(altitudeM !== undefined && { altitudeM }) }, town };
}
