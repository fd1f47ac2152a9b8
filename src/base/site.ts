/** A tabulated two-dimensional pattern, relative to the beam axis. */
export interface PatternGrid {
  readonly name?: string;
  /** The first column and row, and the step between samples, in direction cosines from the axis. */
  readonly westU: number;
  readonly southV: number;
  readonly step: number;
  readonly columns: number;
  /**
   * The field relative to its on-axis value, in rows from south to north and columns from west to east. Real and
   * imaginary parts are interleaved, and are null where the field is unknown.
   */
  readonly co: (number | null)[];
  readonly cross?: (number | null)[];
  readonly peakGainDbi?: number;
}

/** A named location: a terminal, a gateway, a beam's aim point or a demand point. */
export interface Site {
  /** The user's own identifier, as text so that leading zeros are kept. */
  id?: string;
  name?: string;
  lat: number;
  lon: number;
  /** A beam's reuse colour, from 1. */
  color?: number;
  /** Per-beam half-power beamwidth, RF power and bandwidth, which override the scenario's. */
  beamwidthDeg?: number;
  powerW?: number;
  bandwidthMhz?: number;
  /** Per-beam channels or time slots, numbered from 1, which override `color`. */
  channels?: number[];
  timeSlots?: number[];
  /** A per-beam two-dimensional pattern. */
  pattern?: PatternGrid;
  population?: number;
  /** The committed forward rate of a site. */
  committedMbps?: number;
  committedReturnMbps?: number;
  /** The diameter of this site's dish and the power of its amplifier, which override the scenario's terminal. */
  dishM?: number;
  bucW?: number;
  altitudeM?: number;
  /** The rain rate exceeded for 0.01 % of the year. */
  rainRateMmH?: number;
  rainHeightKm?: number;
  /** The other columns of the user's table as text, by header. No computation reads them. */
  attributes?: Record<string, string>;
}

/** Sites with the input file's columns preserved as text. */
export interface SiteList {
  readonly sites: Site[];
  readonly extraColumns: {
    readonly headers: readonly string[];
    /** Returns one cell per header for the site at `siteIndex`. */
    getCells(siteIndex: number): string[];
  };
}

/** Concatenates `lists`, merging columns with equal headers. Missing columns are filled with "". */
export function concatSiteLists(lists: readonly SiteList[]): SiteList {
  if (lists.length === 1) return lists[0];
  const headers = [...new Set(lists.flatMap(({ extraColumns }) => extraColumns.headers))];
  const getCells = (siteIndex: number) => {
    let [list, index] = [0, siteIndex];
    while (index >= lists[list].sites.length) index -= lists[list++].sites.length;
    const { extraColumns } = lists[list];
    const cells = extraColumns.getCells(index);
    return headers.map((header) => cells[extraColumns.headers.indexOf(header)] ?? "");
  };
  return { sites: lists.flatMap(({ sites }) => sites), extraColumns: { headers, getCells } };
}

export function createSiteList(sites: Site[]): SiteList {
  return { sites, extraColumns: { headers: [], getCells: () => [] } };
}
