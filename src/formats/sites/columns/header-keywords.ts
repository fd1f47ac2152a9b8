// Column header keywords in English, Spanish and Portuguese. Each pattern is an alternation of complete lowercase,
// unaccented tokens. See header-matching.ts for the matching rules.
import { fromDb } from "../../../base/units.js";

export interface Unit {
  /** The symbol for display and for the `columns` option. */
  readonly symbol: string;
  readonly words: string;
  /** Converts `value` to the scenario's unit. */
  readonly convert?: (value: number) => number;
}

export interface QuantityKeywords {
  /** Keywords that identify the quantity. */
  readonly core: string;
  /** Keywords that identify it only together with one of its units. */
  readonly weak?: string;
  /** Keywords that identify it only if enough of the column's values satisfy `isTypical`. */
  readonly ambiguous?: string;
  readonly isTypical?: (value: number) => boolean;
  /** Keywords of other headers in whose presence an `ambiguous` keyword or a bare unit has another meaning. */
  readonly otherContext?: string;
  /** Whether one of its units identifies it without a keyword. */
  readonly isIdentifiedByUnit?: boolean;
  /** Keywords of a related quantity, which lower a match to a partial one. */
  readonly related?: string;
  /** Keywords of which the header must have one. */
  readonly required?: string;
  /** Keywords that qualify it without changing the quantity. */
  readonly qualifiers?: string;
  /** Keywords that indicate a different quantity. */
  readonly exclusions?: string;
  /** The first is the default if the header declares no unit. */
  readonly units?: readonly Unit[];
  /** Full spellings, used to detect typos by edit distance. */
  readonly spellings?: readonly string[];
  /** The valid values, in the first unit. */
  readonly range: readonly [low: number, high: number];
}

/** The unit of an unscaled count. It is selectable but not displayed. */
export const UNSCALED = "x1";

const createScaler = (factor: number) => (value: number) => value * factor;

export const FACILITY_KEYWORDS =
  "sites?|sitios?|places?|lugar|local|location|station|estacion|estacao|gateway|terminal|label|etiqueta|" +
  "schools?|escuelas?|escolas?|colegio|plantel|sede|estab\\w*|instit\\w*|facility|teleport|telepuerto|teleporto|" +
  "cen edu|centro(?! pob\\w*)|educativ[ao]|escolar|trabajo|salud|saude|health|entidade|ie|iiee|ee|rbd|ct|unidad|unidade|" +
  "clinic|clinica|hospital|posta|ipress|fantasia|cliente|customer|point|punto|ponto";
export const SETTLEMENT_KEYWORDS =
  "city|town|village|locality|ciudad|cidade|localidad|localidade|loc|capital|centro pob\\w*|ccpp|cpob|cen pob|cp|poblado|" +
  "pueblo|comunidad|comunidade|paraje|povoado|asentamiento|nomloc|nomcp";

const POSITION_KEYWORDS = `cent(?:er|re|ro)|centroide?|geo|gps|pos|posicion|ubicacion|geometry|aim|beam|mun|municipio|inmueble|${FACILITY_KEYWORDS}|${SETTLEMENT_KEYWORDS}`;
const NON_POSITION_KEYWORDS =
  "km|max|maximum|length|name|nombre|error|span|delta|sat|satellite|satelite|slot|orbital";
const PER_SECOND = "(?:per |por )?(?:s|sec|second|seg|segundo)";
/** Returns the spellings of a data rate unit with the SI prefix `letter`, whose full name is `prefix`. */
const listRateSpellings = (letter: string, prefix: string) =>
  `${letter} ?bps|(?:${letter}|${prefix})bits?(?: ${PER_SECOND})?|${letter}b ${PER_SECOND}`;
const DATA_RATE_UNITS: Unit[] = [
  { symbol: "Mbps", words: `${listRateSpellings("m", "mega")}|mbs|megas` },
  { symbol: "kbps", words: `${listRateSpellings("k", "kilo")}|kbs`, convert: createScaler(1e-3) },
  { symbol: "Gbps", words: listRateSpellings("g", "giga"), convert: createScaler(1e3) },
  { symbol: "bps", words: `bps|bits? ${PER_SECOND}`, convert: createScaler(1e-6) },
  { symbol: "MByte/s", words: `(?:m|mega) ?bytes? ${PER_SECOND}`, convert: createScaler(8) },
  { symbol: "kByte/s", words: `(?:k|kilo) ?bytes? ${PER_SECOND}`, convert: createScaler(8e-3) },
];
/** "MB/s" means megabytes, but is as often typed for megabits. In "MBPS" and "MB/S", the case says nothing. */
export const BYTE_RATE_SYMBOL = /(?<![A-Za-z])([kKmMG])i?B(?:ps| ?\/ ?s(?:e[cg])?)(?![a-z])/;
export const FORWARD_KEYWORDS =
  "forward|fwd|down(?: ?(?:load|link|stream))?|dl|outbound|rx|bajada|descarga|descendente|ida|descida|recepcion|recepcao";
export const RETURN_KEYWORDS =
  "return|rtn|up(?: ?(?:load|link|stream))?|ul|inbound|tx|subida|carga|ascendente|retorno|regreso|volta|envio";
const NON_RATE_KEYWORDS =
  "rain|faded?|price|precio|preco|cost|costo|custo|usd|allowance|quota|cuota|franquia|" +
  // A rate per person, as in "Mbps per capita" or "kbps/alumno", is not the site's rate.
  "(?:per|por|[kmg]?bps|s) (?:student|pupil|user|subscriber|capita|person|household|alumno|estudiante|aluno|usuario|habitante|persona|pessoa|hogar)";
const RATE_KEYWORDS = {
  core: "committed|guaranteed|cir|comprometid[ao]s?|garantizad[ao]s?|garantid[ao]s?",
  weak: "speed|velocidad|velocidade|download|upload|bajada|subida",
  isIdentifiedByUnit: true,
  // The rates in a table of results are achieved, not required.
  otherContext: "modcod|ci total|passes",
  related:
    "mir|pir|max|maxim(?:um|[ao])|peak|pico|burst|rafaga|current|actual|atual|existing|existente|measured|medid[ao]|" +
    "carried|offered|achieved|available|clear",
  qualifiers: `rate|information|speed|bandwidth|tasa|taxa|velocidad|velocidade|ancho|largura|banda|min|minim(?:um|[ao])|${FORWARD_KEYWORDS}|${RETURN_KEYWORDS}`,
  units: DATA_RATE_UNITS,
  spellings: ["committed"],
  range: [0, 1e6],
} as const;
const METER_KEYWORDS = "m|msnm|masl|mts?|metros|met(?:er|re)s";
const LONGITUDE_UNITS: Unit[] = [
  { symbol: "E", words: "e|east|l?este" },
  { symbol: "W", words: "w|o|west|oeste" },
];
const POWER_UNITS: Unit[] = [
  { symbol: "W", words: "w|watts?|vatios" },
  { symbol: "kW", words: "kw", convert: createScaler(1000) },
  { symbol: "dBW", words: "dbw", convert: fromDb },
  { symbol: "dBm", words: "dbm", convert: (dbm) => fromDb(dbm - 30) },
];
const RAIN_KEYWORDS = "rain|rainfall|lluvias?|chuvas?";

const quantityKeywords = {
  lat: {
    core: "lat|latitud[eo]?|lat(?:dec|dd|deg|gms)|nlat",
    qualifiers: POSITION_KEYWORDS,
    exclusions: NON_POSITION_KEYWORDS,
    units: [
      { symbol: "N", words: "n|north|norte" },
      { symbol: "S", words: "s|south|sur|sul" },
    ],
    spellings: ["latitude", "latitud"],
    range: [-90, 90],
  },
  lon: {
    core: "lon|lng|long|longitud[eo]?|long?(?:dec|dd|deg|gms)|nlong?",
    qualifiers: POSITION_KEYWORDS,
    exclusions: NON_POSITION_KEYWORDS,
    units: LONGITUDE_UNITS,
    spellings: ["longitude", "longitud"],
    range: [-360, 360],
  },
  slot: {
    core: "long?|longitude?|slot|position|location|posicion|posicao",
    qualifiers: "sat|satell?ite|orbit|orbita|orbital|nominal|nom|geo|gso|geostationary|geoestacionaria",
    exclusions: "node|nodo|drift|tolerance|tolerancia|km",
    units: LONGITUDE_UNITS,
    range: [-360, 360],
  },
  altitude: {
    core: "altitude?|alt|ele|cota|msnm|masl|a?msl|sea level|nivel del mar|nivel do mar",
    weak: "z|elevation|elevacion|elevacao|elev",
    // An elevation angle is at most 90, and few buildings are taller than 90 m.
    ambiguous: "height|altura|elevation|elevacion|elevacao|elev",
    isTypical: (altitudeM) => altitudeM > 90,
    // In Argentina, "altura" after "calle" is a house number.
    otherContext: "building|calle",
    qualifiers: `${POSITION_KEYWORDS}|ground|terrain|terreno|media|mean|above|asl|s ?n ?m|sobre|acima|height|altura`,
    exclusions: `${RAIN_KEYWORDS}|deg|degrees|grados|graus|angle|angulo|antenn?a|tower|torre|mast|mastil|building|edificio|edificacao|predio|roof|techo|mode|name|nombre|id|min|max`,
    units: [
      { symbol: "m", words: METER_KEYWORDS },
      { symbol: "km", words: "km", convert: createScaler(1000) },
      { symbol: "ft", words: "ft|feet|pies|pes", convert: createScaler(0.3048) },
    ],
    spellings: ["altitude", "altitud", "elevacion"],
    range: [-500, 9000],
  },
  rain_rate: {
    core: `${RAIN_KEYWORDS}|rainrate|r 0 ?01|r 001`,
    weak: "precipitation|precipitacion|precipitacao|precip",
    qualifiers: "rate|tasa|taxa|intensity|intensidad|intensidade|(?:r )?0 ?01|itu|uit",
    exclusions:
      "height|altura|km|db|mbps|gbps|fade|margin|source|attenuation|atenuacion|atenuacao|ann?ual|year|zone|zona",
    units: [{ symbol: "mm/h", words: "mm ?(?:per |por )?(?:h|hr|hour|hora)(?: 1)?" }],
    range: [0, 300],
  },
  rain_height: {
    core: `(?:${RAIN_KEYWORDS}) (?:height|altitude)|(?:altura|height) (?:de la |d[ae] |of )?(?:${RAIN_KEYWORDS})`,
    units: [
      { symbol: "km", words: "km" },
      { symbol: "m", words: METER_KEYWORDS, convert: createScaler(1e-3) },
    ],
    range: [0, 10],
  },
  population: {
    core: "population|poblacion|populacao|pop|pob|pobl|po[bp]tot(?:al)?|totpo[bp]|people|inhabitants|residents|habitantes|hab|personas|pessoas|moradores|p total|[a-z]{3} general(?= \\d{4})",
    weak: "po[bp](?:fem|mas|urb|rur|est)\\w*",
    qualifiers:
      "tot|total|\\d{2}|\\d{4}|max|est|estimated?|estimad[ao]s?|estimativa|censad[ao]s?|censo|census|residentes?|resident|" +
      "proyectada|proyeccion|projetada|projected|n|no|number|numero|qt|qtd|cantidad",
    exclusions:
      "\\d\\d? (?:a )?\\d\\d?|dens\\w*|km|pct|percent|porcentaje|percentual|rank|growth|tasa|taxa|year|source|name|nombre|nom|centro",
    units: [
      { symbol: UNSCALED, words: "units|unidades" },
      { symbol: "x1000", words: "thousands?|miles|mil|milhares|x 1000|000s?", convert: createScaler(1e3) },
      { symbol: "x1000000", words: "millions?|millones|milhoes", convert: createScaler(1e6) },
    ],
    spellings: ["population", "poblacion", "populacao", "habitantes"],
    range: [0, 1e10],
  },
  committed: {
    ...RATE_KEYWORDS,
    // A header with both directions is a pair of rates.
    exclusions: `${NON_RATE_KEYWORDS}|(?<!(?:${FORWARD_KEYWORDS}) .*)(?:${RETURN_KEYWORDS})(?!.* (?:${FORWARD_KEYWORDS}))`,
  },
  committed_return: {
    ...RATE_KEYWORDS,
    required: RETURN_KEYWORDS,
    exclusions: `${NON_RATE_KEYWORDS}|${FORWARD_KEYWORDS}`,
  },
  dish: {
    core: "dish|plato|(?:diametro|tamano|tamanho) (?:de la |d[ae] )?antena|antenna (?:diameter|size)",
    weak: "antenn?a",
    qualifiers: "diameter|size|diametro|terminal|vsat",
    exclusions: "height|altura|gain|ganancia|ganho|type|tipo|id|count|cantidad|model|modelo",
    units: [
      { symbol: "m", words: METER_KEYWORDS },
      { symbol: "cm", words: "cm", convert: createScaler(0.01) },
    ],
    range: [0.1, 20],
  },
  buc: {
    core: "buc",
    qualifiers: "power|potencia|terminal",
    units: POWER_UNITS,
    range: [0.01, 1000],
  },
  color: {
    core: "colou?r|cor",
    qualifiers:
      "reuse|reuso|id|index|indice|no|n|nr|number|numero|code|codigo|beam|haz|feixe|freq|frequency|frecuencia",
    exclusions: "marker|icon|label|fill|stroke|line|hex|rgb|raca",
    range: [1, 49],
  },
  beamwidth: {
    core: "beamwidth|beam width|hpbw|ancho del? haz|largura d[eo] feixe",
    qualifiers: "half power|3 db|beam",
    units: [{ symbol: "°", words: "deg|degrees?|grados|graus" }],
    spellings: ["beamwidth"],
    range: [0.02, 20],
  },
  power: {
    core: "power|potencia",
    qualifiers: "rf|tx|transmit|beam|haz|feixe",
    exclusions:
      "e ?i ?r ?p|p ?i ?r ?e|erp|isotrop\\w*|radiated|i?r?radiada|half|flux|dc|density|densidad|densidade",
    units: POWER_UNITS,
    range: [1e-9, 1e7],
  },
  bandwidth: {
    core: "bandwidth|band width|ancho de banda|largura de banda",
    weak: "bw",
    qualifiers: "beam|haz|feixe",
    exclusions: `deg|${DATA_RATE_UNITS.map(({ words }) => words).join("|")}`,
    units: [
      { symbol: "MHz", words: "mhz" },
      { symbol: "GHz", words: "ghz", convert: createScaler(1000) },
      { symbol: "kHz", words: "khz", convert: createScaler(1e-3) },
    ],
    spellings: ["bandwidth"],
    range: [1e-4, 40_000],
  },
  channels: { core: "channels|canales|canais", range: [1, 512] },
  time_slots: { core: "time ?slots|ranuras(?: de tiempo)?|intervalos de t[i]?empo", range: [1, 512] },
} satisfies Record<string, QuantityKeywords>;

/** The quantities that a column can hold. */
export type ColumnQuantity = keyof typeof quantityKeywords;
export const QUANTITY_KEYWORDS: Readonly<Record<ColumnQuantity, QuantityKeywords>> = quantityKeywords;
