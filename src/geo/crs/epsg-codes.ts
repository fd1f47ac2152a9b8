// Parameters are from the EPSG Geodetic Parameter Dataset (IOGP). scripts/check-gdal.js tests each against GDAL.

/** Modern datums are within 2 m of WGS84. Legacy datums use a shift that is accurate to tens of metres. */
const MODERN_DATUM = "+ellps=GRS80";
/**
 * `code` is the EPSG code of the datum's geographic system. `names` matches its WKT name, reduced to letters and
 * digits.
 */
export const LEGACY_DATUMS = [
  { code: 4248, names: /provisionals(outh)?american|psad56/, ellipsoid: "intl", shift: "-288,175,-376" },
  { code: 4618, names: /southamerican(datum)?1969|sad69/, ellipsoid: "aust_SA", shift: "-57,1,-41" },
  { code: 4267, names: /northamerican(datum)?1927|nad27/, ellipsoid: "clrk66", shift: "-8,160,176" },
  { code: 4221, names: /campoinchauspe/, ellipsoid: "intl", shift: "-148,136,90" },
  { code: 4218, names: /bogota/, ellipsoid: "intl", shift: "307,304,-318" },
  { code: 4225, names: /corregoalegre/, ellipsoid: "intl", shift: "-206,172,-6" },
  { code: 4247, names: /lacanoa/, ellipsoid: "intl", shift: "-273.5,110.6,-357.9" },
  { code: 4309, names: /yacare/, ellipsoid: "intl", shift: "-155,171,37" },
];
const [PSAD56, SAD69, NAD27, CAMPO_INCHAUSPE] = LEGACY_DATUMS.map(
  ({ ellipsoid, shift }) => `+ellps=${ellipsoid} +towgs84=${shift}`,
);

export const LONGITUDE_LATITUDE = "+proj=longlat +datum=WGS84";

type Entry = [code: number, definition: string];

function createEntries(codes: number[], definition: string): Entry[] {
  return codes.map((code) => [code, definition]);
}

/** Returns entries with consecutive codes from `code`, for zones `first` to `last`. */
function createZoneEntries(
  code: number,
  first: number,
  last: number,
  definition: (zone: number) => string,
): Entry[] {
  return Array.from({ length: last - first + 1 }, (_, i) => [code + i, definition(first + i)]);
}

const defineUtmNorth = (datum: string) => (zone: number) => `+proj=utm +zone=${zone} ${datum}`;
const defineUtmSouth = (datum: string) => defineUtmNorth(`+south ${datum}`);
const defineArgentinaZone = (datum: string) => (zone: number) =>
  `+proj=tmerc +lat_0=-90 +lon_0=${3 * zone - 75} +x_0=${zone}500000 +y_0=0 ${datum}`;
const defineColombiaZone = (zone: number) =>
  `+proj=tmerc +lat_0=4.596200416667 +lon_0=${3 * zone - 83.077507916667} +x_0=1000000 +y_0=1000000 ${MODERN_DATUM}`;
const BRAZIL_POLYCONIC = "+proj=poly +lat_0=0 +lon_0=-54 +x_0=5000000 +y_0=10000000";

/** PROJ definitions by EPSG code, or by Esri code from 54000 up. */
export const PROJ_DEFINITIONS: ReadonlyMap<number, string> = new Map([
  ...createEntries(
    [
      4326, 4979, 4674, 4170, 4269, 4258, 4283, 7844, 4167, 4617, 4483, 6365, 4686, 4189, 4190, 4694, 5340,
      5354, 5360, 5365, 5373, 5381,
    ],
    LONGITUDE_LATITUDE,
  ),
  ...LEGACY_DATUMS.map(
    ({ code, ellipsoid, shift }): Entry => [code, `+proj=longlat +ellps=${ellipsoid} +towgs84=${shift}`],
  ),

  ...createEntries(
    [3857, 900913, 102100],
    "+proj=merc +a=6378137 +b=6378137 +lon_0=0 +x_0=0 +y_0=0 +nadgrids=@null",
  ),
  [3395, "+proj=merc +lon_0=0 +x_0=0 +y_0=0 +datum=WGS84"],
  [6933, "+proj=cea +lat_ts=30 +lon_0=0 +x_0=0 +y_0=0 +datum=WGS84"],
  [4087, "+proj=eqc +lat_ts=0 +lat_0=0 +lon_0=0 +x_0=0 +y_0=0 +datum=WGS84"],
  [54009, "+proj=moll +lon_0=0 +x_0=0 +y_0=0 +datum=WGS84"],
  [102033, `+proj=aea +lat_0=-32 +lon_0=-60 +lat_1=-5 +lat_2=-42 +x_0=0 +y_0=0 ${SAD69}`],
  ...createEntries(
    [6372, 6362],
    `+proj=lcc +lat_0=12 +lon_0=-102 +lat_1=17.5 +lat_2=29.5 +x_0=2500000 +y_0=0 ${MODERN_DATUM}`,
  ),
  [5880, `${BRAZIL_POLYCONIC} ${MODERN_DATUM}`],
  [29101, `${BRAZIL_POLYCONIC} ${SAD69}`],
  [5641, `+proj=merc +lat_ts=-2 +lon_0=-43 +x_0=5000000 +y_0=10000000 ${MODERN_DATUM}`],
  [9377, `+proj=tmerc +lat_0=4 +lon_0=-73 +k=0.9992 +x_0=5000000 +y_0=2000000 ${MODERN_DATUM}`],
  [5367, `+proj=tmerc +lat_0=0 +lon_0=-84 +k=0.9999 +x_0=500000 +y_0=0 ${MODERN_DATUM}`],
  [5070, `+proj=aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5 +x_0=0 +y_0=0 ${MODERN_DATUM}`],
  [3978, `+proj=lcc +lat_0=49 +lon_0=-95 +lat_1=49 +lat_2=77 +x_0=0 +y_0=0 ${MODERN_DATUM}`],
  [3035, `+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 ${MODERN_DATUM}`],
  [2154, `+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000 ${MODERN_DATUM}`],
  ...createZoneEntries(3114, 1, 5, defineColombiaZone),
  ...[5343, 22171, 22181].flatMap((code) => createZoneEntries(code, 1, 7, defineArgentinaZone(MODERN_DATUM))),
  ...createZoneEntries(22191, 1, 7, defineArgentinaZone(CAMPO_INCHAUSPE)),

  ...createZoneEntries(32601, 1, 60, defineUtmNorth("+datum=WGS84")),
  ...createZoneEntries(32701, 1, 60, defineUtmSouth("+datum=WGS84")),
  // SIRGAS 2000 and 1995, then Mexico, Chile, Uruguay and Peru.
  ...createZoneEntries(31965, 11, 22, defineUtmNorth(MODERN_DATUM)),
  ...createZoneEntries(31977, 17, 25, defineUtmSouth(MODERN_DATUM)),
  ...createZoneEntries(31986, 17, 22, defineUtmNorth(MODERN_DATUM)),
  ...createZoneEntries(31992, 17, 25, defineUtmSouth(MODERN_DATUM)),
  ...[6366, 4484].flatMap((code) => createZoneEntries(code, 11, 16, defineUtmNorth(MODERN_DATUM))),
  ...createEntries([5839], defineUtmSouth(MODERN_DATUM)(17)),
  ...createEntries([5362, 5387], defineUtmSouth(MODERN_DATUM)(18)),
  ...createEntries([5361, 5389], defineUtmSouth(MODERN_DATUM)(19)),
  ...createZoneEntries(5382, 21, 22, defineUtmSouth(MODERN_DATUM)),
  // NAD83 and ETRS89.
  ...createZoneEntries(26901, 1, 23, defineUtmNorth(MODERN_DATUM)),
  ...createZoneEntries(25828, 28, 37, defineUtmNorth(MODERN_DATUM)),
  ...createZoneEntries(26710, 10, 19, defineUtmNorth(NAD27)),
  ...createZoneEntries(24817, 17, 21, defineUtmNorth(PSAD56)),
  ...createZoneEntries(24877, 17, 22, defineUtmSouth(PSAD56)),
  ...createZoneEntries(29168, 18, 22, defineUtmNorth(SAD69)),
  ...createZoneEntries(29187, 17, 25, defineUtmSouth(SAD69)),
]);
