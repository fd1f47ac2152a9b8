// Parses coordinate systems in well-known text: OGC 01-009, including the Esri dialect, and ISO 19162 (WKT 2).
import { degrees } from "../../base/units.js";
import { LONGITUDE_LATITUDE, PROJ_DEFINITIONS } from "./epsg-codes.js";
import { formatDatum, formatProjection, normalizeCrsName, type ProjectionParameters } from "./projections.js";

/** `KEYWORD["name", 1, CHILD[…]]`. */
interface WktNode {
  readonly keyword: string;
  readonly values: string[];
  readonly children: WktNode[];
}

const MAX_WKT_LENGTH = 20_000;
const PARAMETERS: [names: RegExp, key: keyof ProjectionParameters][] = [
  [/^(falseeasting|eastingat(falseorigin|projectioncentre))$/, "x_0"],
  [/^(falsenorthing|northingat(falseorigin|projectioncentre))$/, "y_0"],
  [/^(centralmeridian|longitudeof(natural|false|projection)?(origin|center|centre))$/, "lon_0"],
  [/^(centralparallel|latitudeof(natural|false|projection)?(origin|center|centre))$/, "lat_0"],
  [/^(standardparallel1|latitudeof(1st)?standardparallel)$/, "lat_1"],
  [/^(standardparallel2|latitudeof2ndstandardparallel)$/, "lat_2"],
  [/^scalefactor/, "k"],
  [/^azimuth/, "alpha"],
  [/^(rectifiedgridangle|xyplanerotation|anglefromrectifiedtoskewgrid)$/, "gamma"],
  [/^(height|projectionplaneoriginheight)$/, "h_0"],
];

function parseWkt(text: string): WktNode {
  const stack: WktNode[] = [{ keyword: "", values: [], children: [] }];
  for (const [token, quoted, keyword] of text.matchAll(
    /"((?:[^"]|"")*)"|(\w+)\s*[[(]|[\])]|[^\s,[\]()"]+/g,
  )) {
    const parent = stack[stack.length - 1];
    if (keyword) stack.push({ keyword: keyword.toUpperCase(), values: [], children: [] });
    if (keyword) parent.children.push(stack[stack.length - 1]);
    else if (token !== "]" && token !== ")") parent.values.push(quoted ?? token);
    else if (stack.length > 1) stack.pop();
  }
  return stack[0];
}

function findChild(node: WktNode | undefined, keywords: RegExp): WktNode | undefined {
  return node?.children.find(({ keyword }) => keywords.test(keyword));
}

/** Returns the first descendant of `root` that matches `keywords`, in breadth-first order. */
function findDescendant(root: WktNode | undefined, keywords: RegExp): WktNode | undefined {
  const queue = [...(root?.children ?? [])];
  for (const node of queue) {
    if (keywords.test(node.keyword)) return node;
    queue.push(...node.children);
  }
  return undefined;
}

/** Returns the size of the unit declared on `node`, in metres or radians. */
function getUnitScale(node: WktNode | undefined): number | undefined {
  const size = findChild(node, /UNIT$/)?.values[1];
  return size === undefined ? undefined : Number(size);
}

/** Converts the WKT `text` to a PROJ string. Returns undefined if any element that affects positions is unsupported. */
export function convertWktToProj(text: string): string | undefined {
  if (text.length > MAX_WKT_LENGTH) return undefined;
  const root = parseWkt(text);
  const projected = findDescendant(root, /^(PROJCS|PROJCRS|PROJECTEDCRS)$/);
  const geographic = findDescendant(projected ?? root, /^(GEOGCS|(BASE)?GEO[GD]CRS|GEOGRAPHICCRS)$/);
  const ellipsoid = findDescendant(geographic, /^(SPHEROID|ELLIPSOID)$/);
  if (!ellipsoid || findChild(geographic, /^DERIVINGCONVERSION$/)) return undefined;
  const degreesPerUnit = Number(
    degrees(
      getUnitScale(geographic) ?? getUnitScale(findChild(geographic, /^AXIS$/)) ?? Math.PI / 180,
    ).toFixed(9),
  );
  const meridian = findChild(geographic, /^PRIMEM/);
  const datum = formatDatum({
    datumName: findChild(geographic, /DATUM$|^ENSEMBLE$/)?.values[0],
    semiMajorM: Number(ellipsoid.values[1]) * (getUnitScale(ellipsoid) ?? 1),
    inverseFlattening: Number(ellipsoid.values[2]),
    toWgs84: findDescendant(geographic, /^TOWGS84$/)?.values.map(Number),
    primeMeridianDeg: Number(meridian?.values[1] ?? 0) * degrees(getUnitScale(meridian) ?? Math.PI / 180),
  });
  if (!projected) {
    if (degreesPerUnit !== 1) return undefined;
    return /^\+a=6378137 \+rf=298\.257\d*( \+towgs84=[0,]+)?$/.test(datum)
      ? LONGITUDE_LATITUDE
      : `+proj=longlat ${datum}`;
  }

  const conversion = findChild(projected, /^CONVERSION$/) ?? projected;
  const method = findChild(conversion, /^(PROJECTION|METHOD)$/)?.values[0] ?? "";
  // Web Mercator definitions declare the ellipsoid, although the projection is spherical.
  const isWebMercator = /auxiliary.sphere|pseudo.mercator|web.mercator|nadgrids=@null/i.test(text);
  const axes = projected.children.filter(({ keyword }) => keyword === "AXIS");
  if (!/stereo/i.test(method) && axes.some(({ values }) => /^(west|south)$/i.test(values[1])))
    return undefined;
  const metersPerUnit = getUnitScale(projected) ?? getUnitScale(axes[0]) ?? 1;
  const parameters: ProjectionParameters = {};
  for (const node of conversion.children.filter(({ keyword }) => keyword === "PARAMETER")) {
    const key = PARAMETERS.find(([names]) => names.test(normalizeCrsName(node.values[0] ?? "")))?.[1];
    const [value, unit] = [Number(node.values[1]), getUnitScale(node)];
    if (Number.isNaN(value) || (!key && value !== 0)) return undefined;
    if (key === "x_0" || key === "y_0" || key === "h_0") parameters[key] = value * (unit ?? metersPerUnit);
    else if (key)
      parameters[key] =
        key === "k" ? value : Number((value * (unit ? degrees(unit) : degreesPerUnit)).toFixed(11));
  }
  if (isWebMercator && /mercator/i.test(method) && !/transverse|oblique/i.test(method))
    return formatProjection("Mercator", parameters, "+a=6378137 +b=6378137 +nadgrids=@null", metersPerUnit);
  const code = Number(findChild(projected, /^(AUTHORITY|ID)$/)?.values[1]);
  return formatProjection(method, parameters, datum, metersPerUnit) ?? PROJ_DEFINITIONS.get(code);
}
