import { defineCatalog } from "../../message.js";

/** The summary of a feeder link. */
// biome-ignore format: a message to a line reads as a table
export const gatewayReportMessages = defineCatalog("gatewayReport", {
  headline: [
    "{count:gateway|gateways} from {slot:slot} at {ghz} GHz, with {width}° beams from a {diameter:2} m reflector",
    "{count:gateway|gateways} desde {slot:slot} a {ghz} GHz, con haces de {width}° de un reflector de {diameter:2} m",
    "{count:gateway|gateways} a partir de {slot:slot} a {ghz} GHz, com feixes de {width}° de um refletor de {diameter:2} m",
  ],
  lowest: [
    "The lowest total C/I is {db:1} dB, at {name}. The {target} dB target is met at {meeting:0} of {count:0}.",
    "La menor C/I total es de {db:1} dB, en {name}. El objetivo de {target} dB se cumple en {meeting:0} de {count:0}.",
    "A menor C/I total é de {db:1} dB, em {name}. A meta de {target} dB é cumprida em {meeting:0} de {count:0}.",
  ],
  coPolar: ["Co-polar", "Copolar", "Copolar"],
  crossPolar: ["Cross-polar", "Contrapolar", "Cruzada"],
  scanLoss: [
    "Scan loss is included, and reaches {db:1} dB.",
    "Se incluye la pérdida por barrido, que llega a {db:1} dB.",
    "A perda de varredura está incluída, e chega a {db:1} dB.",
  ],
  noNeighbors: ["No other operator's satellite counts on the feeder link.", "En el enlace de conexión no se consideran satélites de otros operadores.", "No enlace de alimentação não se consideram satélites de outras operadoras."],
  noScanLoss: [
    "No scan loss is counted: the antenna is ideal (see {@antenna.model}).",
    "No se cuenta la pérdida por barrido: la antena es ideal (vea {@antenna.model}).",
    "A perda de varredura não é contada: a antena é ideal (veja {@antenna.model}).",
  ],
  clearSky: ["C/I is clear-sky.", "La C/I es con cielo despejado.", "A C/I é para céu claro."],
  clearSkyPointing: [
    "C/I is clear-sky, at its lowest within {deg}° of pointing error.",
    "La C/I es con cielo despejado, y la menor dentro de {deg}° de error de apuntamiento.",
    "A C/I é para céu claro, e a menor dentro de {deg}° de erro de apontamento.",
  ],
  fade: [
    "Rain is the fade at {percent} % availability, on the {ghz} GHz downlink.",
    "La lluvia es la atenuación al {percent} % de disponibilidad, en el enlace descendente de {ghz} GHz.",
    "A chuva é a atenuação a {percent} % de disponibilidade, no enlace de descida de {ghz} GHz.",
  ],
  unknownRain: [
    "No rain rate is given for {count:site|sites}, so no availability is shown there: meeting the C/I target says nothing about rain. Set {@rain.rateMmH} or {@rain.rateMap}.",
    "Falta la tasa de lluvia de {count:sitio|sitios}, así que allí no se da la disponibilidad: cumplir el objetivo de C/I no dice nada de la lluvia. Indique {@rain.rateMmH} o {@rain.rateMap}.",
    "Falta a taxa de chuva de {count:local|locais}, por isso a disponibilidade não é calculada ali: cumprir a meta de C/I nada diz sobre a chuva. Informe {@rain.rateMmH} ou {@rain.rateMap}.",
  ],
  ownAvailability: [
    "A site's availability is the share of the year in which its own uplink survives the weather, with no spare.",
    "La disponibilidad de un sitio es la parte del año en que su enlace ascendente supera la atenuación atmosférica, sin gateway de reserva.",
    "A disponibilidade de um local é a parte do ano em que seu enlace de subida suporta a atenuação atmosférica, sem gateway de reserva.",
  ],
  network: [
    "Gateways: {working:0} working and {spares:0} spare.",
    "Gateways: {working:0} en servicio y {spares:0} de reserva.",
    "Gateways: {working:0} em serviço e {spares:0} de reserva.",
  ],
  capped: [
    "The beams need {needed:0}, so only {part:share} of their spectrum is fed.",
    "Los haces necesitan {needed:0}, así que solo se alimenta el {part:share} de su espectro.",
    "Os feixes precisam de {needed:0}, por isso só {part:share} do espectro é alimentado.",
  ],
  networkAvailability: [
    "Over a year {percent:3} % of the traffic has a gateway, with rain correlated between the sites and instant switching.",
    "En un año, el {percent:3} % del tráfico tiene gateway, con lluvia correlacionada entre los sitios y conmutación instantánea.",
    "Em um ano, {percent:3} % do tráfego tem gateway, com chuva correlacionada entre os locais e comutação instantânea.",
  ],
  networkClearSky: [
    "Their rain is not known, so their availability is not either.",
    "Sin datos de lluvia, no se puede calcular su disponibilidad.",
    "Sem dados de chuva, não é possível calcular sua disponibilidade.",
  ],
  gateway: ["Gateway", "Gateway", "Gateway"],
  gatewayNumber: ["Gateway {gateway}", "Gateway {gateway}", "Gateway {gateway}"],
  spare: ["Spare", "Reserva", "Reserva"],
  beams: ["Beams", "Haces", "Feixes"],
  climate: ["Source of the rain rate", "Origen de la tasa de lluvia", "Origem da taxa de chuva"],
  uplinkCn: ["Uplink C/N", "C/N ascendente", "C/N de subida"],
  margin: ["Fade margin", "Margen", "Margem"],
  availability: ["Availability", "Disponibilidad", "Disponibilidade"],
  mapTitle: ["{count:gateway|gateways} from {slot:slot}", "{count:gateway|gateways} desde {slot:slot}", "{count:gateway|gateways} a partir de {slot:slot}"],
  meetsKey: ["Meets the C/I target", "Cumple el objetivo de C/I", "Cumpre a meta de C/I"],
  spareKey: ["Spare", "De reserva", "De reserva"],
  missesKey: ["Below the C/I target", "Bajo el objetivo de C/I", "Abaixo da meta de C/I"],
  circles: [
    "Each circle reaches one beamwidth, {width}°, from its gateway.",
    "Cada círculo llega a un ancho de haz, {width}°, de su gateway.",
    "Cada círculo chega a uma largura de feixe, {width}°, do seu gateway.",
  ],
  countAndSites: [
    "{@gateways.count} places gateways, but your own sites are given too. Leave out {@gateways.count}, or the sites ({clear}).",
    "{@gateways.count} ubica gateways, pero también hay sitios propios. Quite {@gateways.count}, o los sitios ({clear}).",
    "{@gateways.count} posiciona gateways, mas também há locais próprios. Retire {@gateways.count}, ou os locais ({clear}).",
  ],
});
