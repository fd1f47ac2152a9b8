// Builds a PROJ string from a projection name and parameters in WKT or GeoTIFF. proj4 can parse WKT, but it silently
// drops unexpected parameters, which causes errors of hundreds of kilometres.
import { LEGACY_DATUMS } from "./epsg-codes.js";

/** Angles in degrees and lengths in metres, keyed by PROJ parameter name. */
export type ProjectionParameters = Partial<
  Record<"lat_0" | "lon_0" | "lat_1" | "lat_2" | "k" | "x_0" | "y_0" | "alpha" | "gamma" | "h_0", number>
>;

export interface Datum {
  readonly datumName?: string;
  readonly semiMajorM: number;
  /** 0 for a sphere. */
  readonly inverseFlattening: number;
  readonly toWgs84?: readonly number[];
  readonly primeMeridianDeg?: number;
}

type ProjectionMethod = (
  input: ProjectionParameters,
) => [name: string, parameters: Record<string, number | undefined>];

const createPassThroughMethod =
  (name: string): ProjectionMethod =>
  (input) => [name, input];
/** Creates a cylindrical method, whose single standard parallel is the latitude of true scale. */
const createCylindricalMethod =
  (name: string, defaultLatDeg?: number): ProjectionMethod =>
  ({ lat_1, k, ...rest }) => [name, { ...rest, lat_ts: lat_1 ?? defaultLatDeg, k: lat_1 ? undefined : k }];
const createConicMethod =
  (name: string): ProjectionMethod =>
  ({ lat_0 = 0, lat_1 = lat_0, lat_2 = lat_1, ...rest }) => [name, { ...rest, lat_0, lat_1, lat_2 }];
const createObliqueMethod =
  (name: string): ProjectionMethod =>
  ({ lon_0, alpha, gamma = alpha, ...rest }) =>
    alpha === 90 && gamma === 90
      ? ["somerc", { ...rest, lon_0 }]
      : [name, { ...rest, lonc: lon_0, alpha, gamma }];
const convertPolarParameters: ProjectionMethod = ({ lat_0, lat_1 = lat_0 ?? 90, ...rest }) => [
  "stere",
  { ...rest, lat_0: 90 * Math.sign(lat_1), lat_ts: lat_1 },
];

/** Methods by OGC, Esri and EPSG name, reduced to lower-case letters and digits. */
const METHODS: [names: RegExp, method: ProjectionMethod][] = [
  [/^(transversemercator|gausskruger)$/, createPassThroughMethod("tmerc")],
  [/^mercator(1sp|2sp|variant[ab])?$/, createCylindricalMethod("merc")],
  [/^lambert(conformalconic|conicconformal)([12]sp)?$/, createConicMethod("lcc")],
  [/^albers(conicequalarea|equalarea)?$/, createConicMethod("aea")],
  [/^equidistantconic$/, createConicMethod("eqdc")],
  [/^(lambert)?cylindricalequalarea$/, createCylindricalMethod("cea", 0)],
  [/^behrmann$/, createCylindricalMethod("cea", 30)],
  [/^(equidistantcylindrical(spherical)?|equirectangular|platecarree)$/, createCylindricalMethod("eqc", 0)],
  [/^lambertazimuthalequalarea$/, createPassThroughMethod("laea")],
  [/^(modified)?azimuthalequidistant$/, createPassThroughMethod("aeqd")],
  [/^(american)?polyconic$/, createPassThroughMethod("poly")],
  [/^cassini(soldner)?$/, createPassThroughMethod("cass")],
  [/^(double|oblique)stereographic$/, createPassThroughMethod("sterea")],
  [/^stereographic$/, createPassThroughMethod("stere")],
  [/^(polarstereographic(variant[ab])?|stereographic(north|south)pole)$/, convertPolarParameters],
  [
    /^(hotineobliquemercator(azimuthcenter|variantb)|rectifiedskeworthomorphiccenter)$/,
    createObliqueMethod("omerc"),
  ],
  [
    /^(hotineobliquemercator(azimuthnaturalorigin|varianta)?|rectifiedskeworthomorphicnaturalorigin)$/,
    createObliqueMethod("omerc +no_uoff"),
  ],
  [/^(colombiaurban|igacplanocartesiano)$/, createPassThroughMethod("col_urban")],
  [/^mollweide$/, createPassThroughMethod("moll")],
  [/^sinusoidal$/, createPassThroughMethod("sinu")],
  [/^robinson$/, createPassThroughMethod("robin")],
  [/^equalearth$/, createPassThroughMethod("eqearth")],
];

export function normalizeCrsName(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, "");
}

/**
 * Formats the PROJ parameters of the ellipsoid and of the shift to WGS84, which is `toWgs84` or the known shift for
 * `datumName`.
 */
export function formatDatum({
  datumName = "",
  semiMajorM,
  inverseFlattening,
  toWgs84,
  primeMeridianDeg,
}: Datum): string {
  const shift =
    toWgs84?.join(",") ?? LEGACY_DATUMS.find(({ names }) => names.test(normalizeCrsName(datumName)))?.shift;
  const shape = inverseFlattening > 0 ? `+rf=${inverseFlattening}` : `+b=${semiMajorM}`;
  return `+a=${semiMajorM} ${shape}${shift ? ` +towgs84=${shift}` : ""}${primeMeridianDeg ? ` +pm=${primeMeridianDeg}` : ""}`;
}

/** Returns the PROJ string, or undefined if `method` is not in `METHODS` and is therefore unverified. */
export function formatProjection(
  method: string,
  input: ProjectionParameters,
  datum: string,
  metersPerUnit: number,
): string | undefined {
  const match = METHODS.find(([names]) => names.test(normalizeCrsName(method)));
  if (!match) return undefined;
  const [name, parameters] = match[1](input);
  const definedParameters = Object.entries({ lat_0: 0, lon_0: 0, x_0: 0, y_0: 0, ...parameters }).filter(
    ([, value]) => value !== undefined,
  );
  return `+proj=${name} ${definedParameters.map(([key, value]) => `+${key}=${value}`).join(" ")} ${datum} +to_meter=${metersPerUnit}`;
}
