import { defineCatalog } from "../../message.js";

/** How a plan's antenna is named and told of. */
// biome-ignore format: a message to a line reads as a table
export const antennaReportMessages = defineCatalog("antennaReport", {
  antenna: ["Antenna", "Antena", "Antena"],
  ideal: ["Ideal", "Ideal", "Ideal"],
  feeds: ["Feeds", "Alimentadores", "Alimentadores"],
  array: ["Array", "Arreglo", "Arranjo"],
  auto: ["Auto", "Auto", "Auto"],
  feedsKind: ["real feeds", "alimentadores reales", "alimentadores reais"],
  arrayKind: ["direct radiating array", "arreglo de radiación directa", "arranjo de radiação direta"],
  autoKind: ["real antenna", "antena real", "antena real"],
  ownKind: ["imported patterns", "diagramas importados", "diagramas importados"],
  feedsNote: [
    "Feeds: each beam is a linear horn's pattern by physical optics, with spillover, but with no ohmic or surface loss and no coupling between horns.",
    "Alimentadores: cada haz es el diagrama de una bocina lineal por óptica física, con desbordamiento, pero sin pérdidas óhmicas ni de superficie ni acoplamiento entre bocinas.",
    "Alimentadores: cada feixe é o diagrama de uma corneta linear por óptica física, com transbordamento, mas sem perdas ôhmicas ou de superfície nem acoplamento entre cornetas.",
  ],
  arrayNote: [
    "Array: every element has exactly its amplitude and phase, with no coupling and no failures.",
    "Arreglo: cada elemento tiene exactamente su amplitud y su fase, sin acoplamiento ni fallas.",
    "Arranjo: cada elemento tem exatamente sua amplitude e sua fase, sem acoplamento nem falhas.",
  ],
  autoNote: [
    "Real antenna: solved feeds or an array, built without error and with no coupling between horns or elements.",
    "Antena real: alimentadores calculados o un arreglo, construidos sin error y sin acoplamiento entre bocinas o elementos.",
    "Antena real: alimentadores calculados ou um arranjo, construídos sem erro e sem acoplamento entre cornetas ou elementos.",
  ],
  ownNote: [
    "Each beam's own pattern is used as its file gives it.",
    "Se usa el diagrama propio de cada haz tal como lo da su archivo.",
    "O diagrama próprio de cada feixe é usado como está em seu arquivo.",
  ],
  ofFeeds: [
    "A horn for each beam, on {reflectors:reflector|reflectors} in {zones:zone|zones}. The smallest horn is {hornMm:1} mm wide, and gives a taper of {taperDb:1} dB.",
    "Una bocina por haz, en {reflectors:reflector|reflectores} y {zones:zona|zonas}. La menor bocina mide {hornMm:1} mm y da una atenuación de {taperDb:1} dB.",
    "Uma corneta por feixe, em {reflectors:refletor|refletores} e {zones:zona|zonas}. A menor corneta mede {hornMm:1} mm e dá uma atenuação de {taperDb:1} dB.",
  ],
  ofArray: [
    "A direct radiating array of {elements:0} elements, {pitch:2} wavelengths apart.",
    "Un arreglo de radiación directa de {elements:0} elementos, separados {pitch:2} longitudes de onda.",
    "Um arranjo de radiação direta de {elements:0} elementos, separados por {pitch:2} comprimentos de onda.",
  ],
  greatestLoss: [
    "The greatest scan loss is {lossDb:1} dB.",
    "La mayor pérdida por barrido es de {lossDb:1} dB.",
    "A maior perda de varredura é de {lossDb:1} dB.",
  ],
  zone: ["Zone", "Zona", "Zona"],
  zones: ["Zones", "Zonas", "Zonas"],
  zoneNumber: ["Zone {zone}", "Zona {zone}", "Zona {zone}"],
  boresightU: ["Boresight u", "Eje u", "Eixo u"],
  boresightV: ["Boresight v", "Eje v", "Eixo v"],
  reflectors: ["Reflectors", "Reflectores", "Refletores"],
  hornsFitNote: [
    "Horns fit: whether horns that give the ideal antenna's taper could stand side by side, on a reflector for each colour.",
    "Caben las bocinas: si las que dan la atenuación de la antena ideal cabrían juntas, con un reflector por color.",
    "Cornetas cabem: se as que dão a atenuação da antena ideal caberiam lado a lado, com um refletor por cor.",
  ],
  bestDoesNotFit: [
    "Its horns would not fit side by side, so it cannot be built as it stands. Set {@antenna.model} to feeds to sweep with horns that do.",
    "Sus bocinas no cabrían juntas, así que no puede construirse tal cual. Ponga {@antenna.model} en feeds para barrer con bocinas que quepan.",
    "Suas cornetas não caberiam lado a lado, por isso não pode ser construído assim. Defina {@antenna.model} como feeds para varrer com cornetas que caibam.",
  ],
  hornsFit: ["Horns fit", "Caben las bocinas", "Cornetas cabem"],
});
