import type { Direction } from "../base/direction.js";
import { type AxisSearch, createAxisSearch } from "../grid/axis-search.js";
import type { BeamGain } from "../system/types.js";
import type { BeamSource } from "./receiver.js";
import type { BeamGroup } from "./spectrum-blocks.js";

export type InterfererCount = number | "all";

const UNLISTED = -1;

/**
 * Selects the interfering beams of one satellite, and adds each once to a receiver's sources. It runs for every cell
 * and uses plain loops, because V8 repeatedly recompiles `map` and `filter` here.
 */
export class InterfererSelector {
  private readonly searches = new Map<BeamGroup, AxisSearch>();
  /** Index of each beam in `sources`, valid between `beginReceiver` and `endReceiver`. */
  private readonly sourceIndices: Int32Array;
  /** The last entry created for each beam. Receivers with the same `scale` share it. */
  private readonly entries: (BeamSource | undefined)[];
  private sources: BeamSource[] = [];
  private first = 0;
  private scale = 0.5;

  constructor(
    private readonly satellite: number,
    private readonly beams: readonly BeamGain[],
    private readonly strengths: Float64Array,
  ) {
    this.sourceIndices = new Int32Array(beams.length).fill(UNLISTED);
    this.entries = Array.from(beams, () => undefined);
  }

  /** Returns the `count` beams of `group` whose axes are nearest to `direction`, omitting `excludedBeam`. */
  nearest(group: BeamGroup, direction: Direction, count: InterfererCount, excludedBeam = -1): BeamGroup {
    const selected: number[] = [];
    if (count === "all" || group.length === 0) {
      if (excludedBeam < 0) return group;
      for (let i = 0; i < group.length; i++) if (group[i] !== excludedBeam) selected.push(group[i]);
      return selected;
    }
    for (const index of this.getAxisSearch(group)(direction, count + 1))
      if (group[index] !== excludedBeam && selected.length < count) selected.push(group[index]);
    // A copy has no excess capacity, and a plan retains one array per beam.
    return selected.slice();
  }

  /** Starts filling `sources` for a receiver. Strengths are multiplied by `scale`. */
  beginReceiver(sources: BeamSource[], scale = 1): void {
    this.sources = sources;
    this.first = sources.length;
    this.scale = scale;
  }

  /** Returns the index of `beam` in `sources`, appending it on first use. */
  getSourceIndex(beam: number): number {
    if (this.sourceIndices[beam] === UNLISTED)
      this.sourceIndices[beam] = this.sources.push(this.getEntry(beam)) - 1;
    return this.sourceIndices[beam];
  }

  list(group: BeamGroup, indices: number[]): void {
    for (let i = 0; i < group.length; i++) indices.push(this.getSourceIndex(group[i]));
  }

  end(): void {
    for (let i = this.first; i < this.sources.length; i++)
      this.sourceIndices[this.sources[i].beam] = UNLISTED;
  }

  private getEntry(beam: number): BeamSource {
    const strength = this.strengths[beam] * this.scale;
    const previous = this.entries[beam];
    if (previous !== undefined && previous.strength === strength) return previous;
    const { axis, pattern, widthRad } = this.beams[beam];
    const entry = { satellite: this.satellite, beam, axis, pattern, widthRad, strength };
    this.entries[beam] = entry;
    return entry;
  }

  private getAxisSearch(group: BeamGroup): AxisSearch {
    const cachedSearch = this.searches.get(group);
    if (cachedSearch) return cachedSearch;
    const search = createAxisSearch(group.map((beam) => this.beams[beam].axis));
    this.searches.set(group, search);
    return search;
  }
}
