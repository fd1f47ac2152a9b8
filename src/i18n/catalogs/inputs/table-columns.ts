import { defineCatalog } from "../../message.js";

/** What a column can be taken for. Each key is what `--column` calls it. */
export const columnRoleLabels = defineCatalog("meaning", {
  name: ["name", "nombre", "nome"],
  id: ["id", "identificador", "identificador"],
  slot: ["orbital longitude", "longitud orbital", "longitude orbital"],
  lat: ["latitude", "latitud", "latitude"],
  lon: ["longitude", "longitud", "longitude"],
  wkt: ["geometry", "geometría", "geometria"],
  population: ["population", "población", "população"],
  committed: ["committed rate", "tasa garantizada", "taxa garantida"],
  committed_return: ["return rate", "retorno garantizado", "retorno garantido"],
  dish: ["dish diameter", "diámetro de la antena", "diâmetro da antena"],
  buc: ["BUC power", "potencia del BUC", "potência do BUC"],
  altitude: ["altitude", "altitud", "altitude"],
  rain_rate: ["rain rate", "intensidad de lluvia", "taxa de chuva"],
  rain_height: ["rain height", "altura de la lluvia", "altura da chuva"],
  color: ["colour", "color", "cor"],
  beamwidth: ["beamwidth", "ancho de haz", "largura de feixe"],
  power: ["power", "potencia", "potência"],
  bandwidth: ["bandwidth", "ancho de banda", "largura de banda"],
  channels: ["channels", "canales", "canais"],
  time_slots: ["time slots", "ranuras de tiempo", "intervalos de tempo"],
  angle: ["angle", "ángulo", "ângulo"],
  gain: ["gain", "ganancia", "ganho"],
  phi: ["plane φ", "plano φ", "plano φ"],
  frequency: ["frequency", "frecuencia", "frequência"],
});

/** Which column of a user's table is taken for what. */
export const columnMessages = defineCatalog("columnsRead", {
  taken: ["{meaning} from {header}", "{meaning} de {header}", "{meaning} de {header}"],
  takenIn: [
    "{meaning} from {header} ({unit})",
    "{meaning} de {header} ({unit})",
    "{meaning} de {header} ({unit})",
  ],
  tookAll: ["{name}: read {parts}.", "{name}: se leyó {parts}.", "{name}: leu-se {parts}."],
  tookSome: [
    "{name}: read {parts}. Not used: {others}.",
    "{name}: se leyó {parts}. Sin usar: {others}.",
    "{name}: leu-se {parts}. Sem uso: {others}.",
  ],
  tookNone: [
    "{name}: used none of the columns {others}.",
    "{name}: no se usó ninguna de las columnas {others}.",
    "{name}: não foi usada nenhuma das colunas {others}.",
  ],
  nearTaken: [
    "{name}: {header} was taken as the {meaning}, though its header only nearly says so. Confirm it with {@--column} {choice}, or name another column.",
    "{name}: {header} se tomó como {meaning}, aunque su encabezado solo se le parece. Confírmelo con {@--column} {choice}, o indique otra columna.",
    "{name}: {header} foi tomada como {meaning}, embora o cabeçalho seja apenas parecido. Confirme com {@--column} {choice}, ou indique outra coluna.",
  ],
  nearLeft: [
    "{name}: {header} may be the {meaning}, but was not used. If it is, take it with {@--column} {choice}.",
    "{name}: {header} podría ser {meaning}, pero no se usó. Si lo es, tómela con {@--column} {choice}.",
    "{name}: {header} pode ser {meaning}, mas não foi usada. Se for, use {@--column} {choice}.",
  ],
  compete: [
    "{name}: {header} was taken as the {meaning}, and not {other}. To change that, use {@--column} {choice}.",
    "{name}: como {meaning} se tomó {header}, y no {other}. Para cambiarlo, use {@--column} {choice}.",
    "{name}: como {meaning} foi tomada {header}, e não {other}. Para mudar, use {@--column} {choice}.",
  ],
  bytesOrBits: [
    "{name}: {text} is written in bytes a second, which is often a slip for bits and is eight times as much. Add {@--column} {bits} for bits, or {@--column} {bytes} for bytes.",
    "{name}: {text} está escrito en bytes por segundo, que a menudo es un error por bits y es ocho veces más. Añada {@--column} {bits} para bits, o {@--column} {bytes} para bytes.",
    "{name}: {text} está escrito em bytes por segundo, o que muitas vezes é um engano por bits e vale oito vezes mais. Acrescente {@--column} {bits} para bits, ou {@--column} {bytes} para bytes.",
  ],
  ambiguous: [
    "{name}: either {header} or {other} could be the {meaning}, and their values differ. Choose with {@--column} {choice} or {@--column} {otherChoice}.",
    "{name}: tanto {header} como {other} podrían indicar {meaning}, y sus valores difieren. Elija con {@--column} {choice} o {@--column} {otherChoice}.",
    "{name}: tanto {header} quanto {other} podem indicar {meaning}, e os valores diferem. Escolha com {@--column} {choice} ou {@--column} {otherChoice}.",
  ],
  noHeaderRow: [
    "{name} has no header row. Add one, or say where latitude and longitude are, as in {@--column} {lat} {@--column} {lon}.",
    "{name} no tiene fila de encabezado. Añada una, o indique dónde están la latitud y la longitud, como en {@--column} {lat} {@--column} {lon}.",
    "{name} não tem linha de cabeçalho. Acrescente uma, ou indique onde estão a latitude e a longitude, como em {@--column} {lat} {@--column} {lon}.",
  ],
  noAxes: [
    '{name} has no header that names latitude and longitude. Its columns are {headers}. Head two of them "lat" and "lon", or choose them with {@--column} lat=… and {@--column} lon=….',
    '{name} no tiene encabezados de latitud y longitud. Sus columnas son {headers}. Titule dos de ellas "lat" y "lon", o elíjalas con {@--column} lat=… y {@--column} lon=….',
    '{name} não tem cabeçalhos de latitude e longitude. Suas colunas são {headers}. Chame duas delas de "lat" e "lon", ou escolha-as com {@--column} lat=… e {@--column} lon=….',
  ],
  unknownMeaning: [
    "{@--column} cannot choose {meaning}. It chooses {choices}.",
    "{@--column} no puede elegir {meaning}. Elige {choices}.",
    "{@--column} não pode escolher {meaning}. Escolhe {choices}.",
  ],
  noSuchColumn: [
    "{name} has no column {header} for {@--column} {meaning}. It has {choices}. For files with different headers, give one choice for each.",
    "{name} no tiene la columna {header} para {@--column} {meaning}. Tiene {choices}. Si los archivos tienen encabezados distintos, indique uno para cada archivo.",
    "{name} não tem a coluna {header} para {@--column} {meaning}. Tem {choices}. Se os arquivos têm cabeçalhos diferentes, indique um para cada arquivo.",
  ],
  unknownUnit: [
    "{@--column} {meaning} has no unit {unit}. Its units: {choices}.",
    "{@--column} {meaning} no tiene la unidad {unit}. Sus unidades: {choices}.",
    "{@--column} {meaning} não tem a unidade {unit}. Suas unidades: {choices}.",
  ],
});
