import { isRecord } from "../../base/objects.js";
import { computeDigest } from "../../base/text.js";

// Detects edits to a saved plan's features, which are otherwise ignored because the plan is rebuilt from its
// scenario.

/** Sorts the entries of `record` by key, because other programs may reorder properties. */
function sortEntries(record: unknown): unknown {
  return isRecord(record) ? Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)) : record;
}

/** Yields the JSON array of the contents of `features`, one feature at a time. */
function* serializeContents(features: readonly unknown[]): Generator<string> {
  yield "[";
  for (const [index, feature] of features.entries()) {
    if (index > 0) yield ",";
    yield JSON.stringify(
      isRecord(feature) ? [sortEntries(feature.geometry), sortEntries(feature.properties)] : null,
    );
  }
  yield "]";
}

/** Computes the `spotbeam.featuresDigest` of a saved file. */
export function computeFeaturesDigest(features: readonly unknown[]): string {
  return computeDigest(serializeContents(features));
}

/**
 * Returns whether the features of a parsed plan `file` differ from those saved. Without a digest, compares only the
 * feature count.
 */
export function hasEditedFeatures(file: unknown): boolean {
  if (!isRecord(file) || !isRecord(file.spotbeam) || !Array.isArray(file.features)) return false;
  const { featuresDigest: savedDigest, summary } = file.spotbeam;
  if (savedDigest !== undefined) return savedDigest !== computeFeaturesDigest(file.features);
  const areContours = file.features.some((feature) => feature?.properties?.level_db !== undefined);
  return isRecord(summary) && !areContours && summary.beams !== file.features.length;
}
