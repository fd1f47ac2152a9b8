import type { FeatureCollection } from "geojson";
import { withoutSiteAttributes } from "../../demand/site-demand.js";
import { type Design, type DesignFindings, splitPlanAndFindings } from "../../design/types.js";
import type { GainContour } from "../../plan/contours/gain-contours.js";
import type { Plan, Summary } from "../../plan/types.js";
import type { Scenario } from "../../scenario/schema.js";
import type { Fleet } from "../../study/fleet/types.js";
import { computeFeaturesDigest } from "./features-digest.js";
import { type AreaFeature, buildPlanFeatures, getFeatureStyle } from "./plan-features.js";

/** An RFC 7946 feature collection. The foreign member `spotbeam` suffices to reproduce the plan. */
export interface PlanGeoJSON extends FeatureCollection<AreaFeature["geometry"], AreaFeature["properties"]> {
  readonly spotbeam: {
    readonly scenario: Scenario;
    readonly summary: Summary;
    /** Used on load to detect modified features. */
    readonly featuresDigest: string;
    /** Present only in a saved design. */
    readonly design?: DesignFindings;
  };
}

/** Builds a collection with one feature per cell, or per contour if `contours` is given. */
export function buildPlanCollection(
  plan: Plan,
  contours?: readonly GainContour[],
  findings?: DesignFindings,
): PlanGeoJSON {
  const features = buildPlanFeatures(plan, contours).features.map((feature) => ({
    ...feature,
    properties: {
      ...feature.properties,
      ...getFeatureStyle(Number(feature.properties.reuse_color), !!contours),
    },
  }));
  return {
    type: "FeatureCollection",
    features,
    spotbeam: {
      scenario: withoutSiteAttributes(plan.scenario),
      summary: plan.summary,
      featuresDigest: computeFeaturesDigest(features),
      ...(findings && { design: findings }),
    },
  };
}

/** Converts a plan or a design to GeoJSON, with one feature per beam cell. */
export function toGeoJSON(result: Plan | Design): PlanGeoJSON {
  const { plan, findings } = splitPlanAndFindings(result);
  return buildPlanCollection(plan, undefined, findings);
}

/** Serializes a feature collection with one feature per line, for line-based diffs. */
export function serializeGeoJson({ type, features, ...foreignMembers }: FeatureCollection): string {
  const members = Object.entries(foreignMembers).map(
    ([key, value]) => `,\n"${key}":${JSON.stringify(value)}`,
  );
  const lines = features.map((feature) => `\n${JSON.stringify(feature)}`);
  return `{"type":"${type}","features":[${lines.join(",")}\n]${members.join("")}}\n`;
}

export interface FleetGeoJSON extends FeatureCollection<AreaFeature["geometry"], AreaFeature["properties"]> {
  readonly spotbeam: Pick<Fleet, "scenario" | "summary"> & { readonly featuresDigest: string };
}

/** Converts a fleet to GeoJSON with one feature per cell, colored by satellite. Beams are numbered per satellite. */
export function fleetToGeoJSON({ scenario, summary, plans }: Fleet): FleetGeoJSON {
  const features = plans.flatMap((plan, i) =>
    toGeoJSON(plan).features.map((feature) => ({
      ...feature,
      properties: {
        satellite: i + 1,
        slot_deg: plan.summary.slotDeg,
        ...feature.properties,
        ...getFeatureStyle(i + 1, false),
      },
    })),
  );
  return {
    type: "FeatureCollection",
    features,
    spotbeam: {
      scenario: withoutSiteAttributes(scenario),
      summary,
      featuresDigest: computeFeaturesDigest(features),
    },
  };
}

export function serializeFleetGeoJson(fleet: Fleet): string {
  return serializeGeoJson(fleetToGeoJSON(fleet));
}
