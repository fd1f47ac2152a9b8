import { withoutSiteAttributes } from "../../demand/site-demand.js";
import { type Lease, toLeaseSummary } from "../../lease/types.js";
import { createFileTable, getFileCell } from "../../report/column.js";
import { LEASED_BEAM_COLUMNS } from "../../report/columns/lease-columns.js";
import type { Table } from "../../report/table.js";
import { computeFeaturesDigest } from "./features-digest.js";
import { serializeGeoJson } from "./geojson-writer.js";
import { type AreaFeature, getFeatureStyle, toAreaGeometry } from "./plan-features.js";

const NOTHING_LEASED = { siteCount: 0, forwardClearMhz: 0, returnClearMhz: 0, forwardMhz: 0, returnMhz: 0 };

/**
 * Serializes `lease` with one feature for each of the operator's beams. The foreign member `spotbeam` holds the
 * footprints and the sites, so the file reopens without their files.
 */
export function serializeLeaseGeoJson(lease: Lease): string {
  const beamsByName = new Map(lease.beams.map((beam) => [beam.name, beam]));
  const features = lease.outlines.map(({ name, polygons }, index): AreaFeature => {
    const beam = beamsByName.get(name) ?? { name, ...NOTHING_LEASED };
    const cells = LEASED_BEAM_COLUMNS.map((column) => [column.key, getFileCell(column, beam)]);
    return {
      type: "Feature",
      properties: { ...Object.fromEntries(cells), ...getFeatureStyle(index + 1, true) },
      geometry: toAreaGeometry(polygons),
    };
  });
  const spotbeam = {
    scenario: withoutSiteAttributes(lease.scenario),
    lease: toLeaseSummary(lease),
    featuresDigest: computeFeaturesDigest(features),
  };
  const collection = { type: "FeatureCollection" as const, features, spotbeam };
  return serializeGeoJson(collection);
}

export function createLeasedBeamTable({ beams }: Lease): Table {
  return createFileTable(LEASED_BEAM_COLUMNS, beams);
}
