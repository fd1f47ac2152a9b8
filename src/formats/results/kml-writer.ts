import type { Polygon } from "../../geo/polygon/polygon.js";
import type { GainContour } from "../../plan/contours/gain-contours.js";
import type { Plan } from "../../plan/types.js";
import { escapeMarkup } from "../../report/charts/svg.js";
import {
  type AreaFeature,
  type Attribute,
  buildPlanFeatures,
  getFeaturePolygons,
  getFeatureStyle,
} from "./plan-features.js";

/** Converts a #rrggbb `color` and `opacity` to KML's aabbggrr. */
function toKmlColor(color: string, opacity: number): string {
  const alpha = Math.round(opacity * 255)
    .toString(16)
    .padStart(2, "0");
  return alpha + color.slice(5, 7) + color.slice(3, 5) + color.slice(1, 3);
}

function serializeStyle(color: number | null, isContour: boolean): string {
  const { fill, stroke, "fill-opacity": opacity } = getFeatureStyle(color, isContour);
  return `<Style id="color${color}"><LineStyle><color>${toKmlColor(stroke, 1)}</color></LineStyle><PolyStyle><color>${toKmlColor(fill, opacity)}</color></PolyStyle></Style>`;
}

function serializeSimpleField({ key, type }: Attribute): string {
  const kmlType =
    typeof type === "number" ? "double" : { text: "string", boolean: "bool", integer: "int" }[type];
  return `<SimpleField name="${key}" type="${kmlType}"/>`;
}

function serializePolygon(rings: Polygon): string {
  const boundaries = rings.map((ring, i) => {
    const boundaryTag = i === 0 ? "outerBoundaryIs" : "innerBoundaryIs";
    return `<${boundaryTag}><LinearRing><coordinates>${ring.join(" ")}</coordinates></LinearRing></${boundaryTag}>`;
  });
  return `<Polygon><tessellate>1</tessellate>${boundaries.join("")}</Polygon>`;
}

function serializePlacemark(feature: AreaFeature, schemaId: string): string {
  const { name, ...properties } = feature.properties;
  const { beam, level_db: level, reuse_color: color } = properties;
  const title = `${name ?? `Beam ${beam}`}${level === undefined ? "" : `, ${level} dB`}`;
  const data = Object.entries(properties)
    .filter(([, value]) => value !== null)
    .map(
      ([key, value]) =>
        `<SimpleData name="${key}">${escapeMarkup(String(typeof value === "boolean" ? Number(value) : value))}</SimpleData>`,
    );
  const polygons = getFeaturePolygons(feature).map(serializePolygon);
  const geometry =
    polygons.length === 1 ? polygons[0] : `<MultiGeometry>${polygons.join("")}</MultiGeometry>`;
  return `<Placemark><name>${escapeMarkup(title)}</name><styleUrl>#color${color}</styleUrl><ExtendedData><SchemaData schemaUrl="#${schemaId}">${data.join("")}</SchemaData></ExtendedData>${geometry}</Placemark>`;
}

/**
 * Serializes `plan` as KML 2.2 with one folder per reuse color. In a KMZ, GDAL finds a schema only inside its layer,
 * so with `isForKmz` each folder is a Document with its own schema.
 */
export function toKml(plan: Plan, contours: readonly GainContour[] | undefined, isForKmz: boolean): string {
  const { attributes, features } = buildPlanFeatures(plan, contours);
  const colors = [...new Set(plan.beams.map(({ color }) => color))].sort((a, b) => (a ?? 0) - (b ?? 0));
  const fields = attributes.filter(({ key }) => key !== "name").map(serializeSimpleField);
  const serializeSchema = (id: string) => `<Schema name="${id}" id="${id}">${fields.join("")}</Schema>`;
  const title = plan.summary.regions.slice(0, 5).map(({ name }) => name);
  const folders = colors.flatMap((color) => {
    const [tag, id] = isForKmz ? ["Document", `beam${color}`] : ["Folder", "beam"];
    const colorFeatures = features.filter(({ properties }) => properties.reuse_color === color);
    return [
      `<${tag}><name>${color ? `Colour ${color}` : "Beams"}</name>${isForKmz ? serializeSchema(id) : ""}`,
      ...colorFeatures.map((feature) => serializePlacemark(feature, id)),
      `</${tag}>`,
    ];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>',
    `<name>${escapeMarkup(title.join(", "))}</name>`,
    ...colors.map((color) => serializeStyle(color, !!contours)),
    ...(isForKmz ? [] : [serializeSchema("beam")]),
    ...folders,
    "</Document></kml>\n",
  ].join("\n");
}
