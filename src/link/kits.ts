import type { Site } from "../base/site.js";

/** A terminal's dish and amplifier. */
export interface Kit {
  readonly name: string;
  readonly diameterM: number;
  readonly powerW: number;
  /** In the user's currency. */
  readonly price?: number;
}

/** Returns a kit named after its size, such as "0.74 m, 3 W". */
export function createKit(diameterM: number, powerW: number): Kit {
  return { name: `${diameterM} m, ${powerW} W`, diameterM, powerW };
}

/** Typical Ka-band terminals, smallest first. */
export const STANDARD_KITS: readonly Kit[] = [
  createKit(0.74, 3),
  createKit(0.98, 3),
  createKit(1.2, 4),
  createKit(1.8, 5),
];

interface KitSettings {
  readonly diameterM: number;
  readonly powerW: number;
  readonly kits?: readonly Kit[];
}

/** Returns whether `kit` is at least as large as `other` in both dish and amplifier, and larger in one. */
export function isLargerKit(kit: Kit, other: Kit): boolean {
  return (
    kit.diameterM >= other.diameterM &&
    kit.powerW >= other.powerW &&
    (kit.diameterM > other.diameterM || kit.powerW > other.powerW)
  );
}

/**
 * Returns a function that lists the kits available to a site, cheapest first, or in their given order without prices.
 * A site's `dishM` and `bucW` replace the dish and the amplifier of every kit. Equal sites share one list.
 */
export function createKitLister(
  terminal: KitSettings,
): (site: Pick<Site, "dishM" | "bucW">) => readonly Kit[] {
  const kits = (terminal.kits ?? [createKit(terminal.diameterM, terminal.powerW)]).toSorted(
    (a, b) => (a.price ?? 0) - (b.price ?? 0),
  );
  const overriddenLists = new Map<string, readonly Kit[]>();
  return ({ dishM, bucW }) => {
    if (dishM === undefined && bucW === undefined) return kits;
    const key = `${dishM} ${bucW}`;
    const list =
      overriddenLists.get(key) ??
      kits
        .map(({ diameterM, powerW }) => [dishM ?? diameterM, bucW ?? powerW])
        .map(
          ([diameterM, powerW]) =>
            kits.find((kit) => kit.diameterM === diameterM && kit.powerW === powerW) ??
            createKit(diameterM, powerW),
        )
        .filter(({ name }, index, all) => all.findIndex((kit) => kit.name === name) === index);
    overriddenLists.set(key, list);
    return list;
  };
}
