import { defineCatalog } from "../../message.js";

/** What a result takes for granted. */
// biome-ignore format: a message to a line reads as a table
export const assumptionMessages = defineCatalog("assumption", {
  idealAntenna: ["ideal antenna", "antena ideal", "antena ideal"],
  idealAntennaNote: [
    "Ideal antenna: every beam has the same pattern and gain, however far it is scanned. No real antenna does that.",
    "Antena ideal: todos los haces tienen el mismo diagrama y la misma ganancia, sea cual sea su barrido. Ninguna antena real lo logra.",
    "Antena ideal: todos os feixes têm o mesmo diagrama e o mesmo ganho, seja qual for a varredura. Nenhuma antena real consegue isso.",
  ],
  downlinkOnly: [
    "Capacity is an upper bound for the forward downlink: it leaves out the feeder uplink, intermodulation and other operators' satellites.",
    "La capacidad es una cota superior del enlace descendente de ida: omite el enlace de conexión, la intermodulación y los satélites de otros operadores.",
    "A capacidade é um limite superior do enlace de descida de ida: omite o enlace de alimentação, a intermodulação e os satélites de outros operadores.",
  ],
  summary: ["Assumes: {items}.", "Supuestos: {items}.", "Premissas: {items}."],
  frequency: ["{ghz} GHz", "{ghz} GHz", "{ghz} GHz"],
  interferers: ["{count:interferer|interferers}", "{count:interferente|interferentes}", "{count:interferente|interferentes}"],
  neighbors: ["{count:neighbouring satellite|neighbouring satellites}", "{count:satélite vecino|satélites vecinos}", "{count:satélite vizinho|satélites vizinhos}"],
  pointingError: ["{deg}° pointing error", "error de apuntamiento de {deg}°", "erro de apontamento de {deg}°"],
  endToEnd: ["end-to-end link", "enlace de extremo a extremo", "enlace de ponta a ponta"],
  downlink: ["downlink only", "solo el enlace descendente", "só o enlace de descida"],
  estimatedRain: ["estimated rain", "lluvia estimada", "chuva estimada"],
  givenRain: ["your rain data", "sus datos de lluvia", "seus dados de chuva"],
  noRain: ["no rain", "sin lluvia", "sem chuva"],
});

/** The lines of a link budget. */
// biome-ignore format: a message to a line reads as a table
export const budgetMessages = defineCatalog("budget", {
  title: ["Link budget", "Balance del enlace", "Balanço do enlace"],
  clearSky: ["Clear sky", "Despejado", "Céu claro"],
  power: ["Power of the beam", "Potencia del haz", "Potência do feixe"],
  outputLoss: ["Output loss", "Pérdida de salida", "Perda de saída"],
  gain: ["Antenna gain toward here", "Ganancia hacia el sitio", "Ganho nesta direção"],
  freeSpace: ["Free space", "Espacio libre", "Espaço livre"],
  atmosphere: ["Clear atmosphere", "Atmósfera despejada", "Atmosfera em céu claro"],
  gOverT: ["Terminal G/T", "G/T del terminal", "G/T do terminal"],
  boltzmann: ["Boltzmann's constant", "Constante de Boltzmann", "Constante de Boltzmann"],
  noiseBandwidth: ["Noise bandwidth", "Ancho de banda de ruido", "Largura de banda de ruído"],
  threshold: ["Less the threshold", "Menos el umbral", "Menos o limiar"],
  margin: ["Less the margin", "Menos el margen", "Menos a margem"],
  leftOver: ["Left over", "Margen restante", "Margem restante"],
  noneCloses: ["none closes", "ninguno cierra", "nenhum fecha"],
  efficiency: ["Efficiency", "Eficiencia", "Eficiência"],
  symbolRate: ["Symbol rate", "Tasa de símbolos", "Taxa de símbolos"],
  terminal: [
    "The terminal has {gain:2} dBi of gain, and a noise temperature of {kelvin:0} K.",
    "El terminal tiene {gain:2} dBi de ganancia y {kelvin:0} K de temperatura de ruido.",
    "O terminal tem {gain:2} dBi de ganho e {kelvin:0} K de temperatura de ruído.",
  ],
  noiseInRain: ["Rain raises that to {kelvin:0} K.", "La lluvia la sube a {kelvin:0} K.", "A chuva a eleva para {kelvin:0} K."],
});
