import { defineCatalog } from "../../message.js";

/** What a terminal gets at a place. */
// biome-ignore format: a message to a line reads as a table
export const probeReportMessages = defineCatalog("probeReport", {
  headline: [
    "{beams:beam|beams} from {slot:slot} at {ghz} GHz, {reuse}, {antenna}",
    "{beams:haz|haces} desde {slot:slot} a {ghz} GHz, {reuse}, {antenna}",
    "{beams:feixe|feixes} a partir de {slot:slot} a {ghz} GHz, {reuse}, {antenna}",
  ],
  misses: ["the link misses by {db:2} dB", "al enlace le faltan {db:2} dB", "faltam {db:2} dB ao enlace"],
  belowHorizon: ["below the horizon", "bajo el horizonte", "abaixo do horizonte"],
  belowElevation: ["below {deg}° of elevation", "bajo {deg}° de elevación", "abaixo de {deg}° de elevação"],
  outside: ["outside every cell", "fuera de toda celda", "fora de todas as células"],
  outsideContours: ["outside the operator's contours", "fuera de los contornos del operador", "fora dos contornos da operadora"],
  notServed: ["{place} is not served: {reason}", "{place} no tiene servicio: {reason}", "{place} não tem serviço: {reason}"],
  totalCi: ["Total C/I: {db:1} dB.", "C/I total: {db:1} dB.", "C/I total: {db:1} dB."],
  rate: ["Rate: {gbps:gbps} in clear sky.", "Tasa: {gbps:gbps} con cielo despejado.", "Taxa: {gbps:gbps} em céu claro."],
  rateInRain: [
    "Rate: {gbps:gbps} in clear sky and {rain:gbps} in rain at {percent} % availability.",
    "Tasa: {gbps:gbps} con cielo despejado y {rain:gbps} con lluvia, con {percent} % de disponibilidad.",
    "Taxa: {gbps:gbps} em céu claro e {rain:gbps} com chuva, com {percent} % de disponibilidade.",
  ],
  look: [
    "Azimuth {azimuth:2}°, elevation {elevation:2}°, range {range:0} km",
    "Azimut {azimuth:2}°, elevación {elevation:2}°, distancia {range:0} km",
    "Azimute {azimuth:2}°, elevação {elevation:2}°, distância {range:0} km",
  ],
  beam: [
    "Beam {beam} (colour {color}, {polarization}), {db:2} dB below its peak",
    "Haz {beam} (color {color}, {polarization}), {db:2} dB bajo su máximo",
    "Feixe {beam} (cor {color}, {polarization}), {db:2} dB abaixo do pico",
  ],
  flux: [
    "Flux density {total:1} dBW/m²/MHz from all beams in both polarisations, and {pfd:1} from this beam in one",
    "Densidad de flujo de {total:1} dBW/m²/MHz de todos los haces en ambas polarizaciones, y {pfd:1} de este haz en una",
    "Densidade de fluxo de {total:1} dBW/m²/MHz de todos os feixes nas duas polarizações, e {pfd:1} deste feixe em uma",
  ],
  beamNumber: ["beam {beam}", "haz {beam}", "feixe {beam}"],
  beamOfSatellite: ["beam {beam} of satellite {satellite}", "haz {beam} del satélite {satellite}", "feixe {beam} do satélite {satellite}"],
  neighbor: ["neighbour {name}", "vecino {name}", "vizinho {name}"],
  ciNeighbors: ["C/I from neighbours", "C/I de los vecinos", "C/I dos vizinhos"],
  neighborsAlone: ["The neighbours alone give {db:2} dB.", "Solo con los satélites vecinos, la C/I es de {db:2} dB.", "Só com os satélites vizinhos, a C/I é de {db:2} dB."],
  afterDish: [
    "Another satellite's gain includes the dish's discrimination against it.",
    "La ganancia de otro satélite incluye la discriminación de la antena del terminal.",
    "O ganho de outro satélite inclui a discriminação da antena do terminal.",
  ],
  fromSatellite: ["Satellite {satellite}, at {slot:slot}", "Satélite {satellite}, en {slot:slot}", "Satélite {satellite}, em {slot:slot}"],
  fleetHeadline: [
    "{beams:beam|beams} on {count:satellite|satellites} ({slots}) at {ghz} GHz, {reuse}, {antenna}",
    "{beams:haz|haces} en {count:satélite|satélites} ({slots}) a {ghz} GHz, {reuse}, {antenna}",
    "{beams:feixe|feixes} em {count:satélite|satélites} ({slots}) a {ghz} GHz, {reuse}, {antenna}",
  ],
  slot: ["{slot:slot}", "{slot:slot}", "{slot:slot}"],
  noInterferer: [
    "No other beam has this colour, so there is no co-polar interference.",
    "Ningún otro haz tiene este color, así que no hay interferencia copolar.",
    "Nenhum outro feixe tem esta cor, então não há interferência copolar.",
  ],
  coPolar: ["Co-polar C/I is {db:2} dB:", "La C/I copolar es de {db:2} dB:", "A C/I copolar é de {db:2} dB:"],
  clearOnly: [
    "Clear sky only: no rain rate is known here (see {@rain.rateMmH} and {@rain.rateMap}).",
    "Solo cielo despejado: aquí no se conoce la tasa de lluvia (vea {@rain.rateMmH} y {@rain.rateMap}).",
    "Só céu claro: a taxa de chuva aqui não é conhecida (veja {@rain.rateMmH} e {@rain.rateMap}).",
  ],
  fade: [
    "The fade is for {percent} % availability, with R0.01 = {rate:1} mm/h.",
    "La atenuación es para el {percent} % de disponibilidad, con R0.01 = {rate:1} mm/h.",
    "A atenuação é para {percent} % de disponibilidade, com R0,01 = {rate:1} mm/h.",
  ],
  missesInRain: [
    "In it the link misses by {db:2} dB: an outage.",
    "Con esa atenuación, al enlace le faltan {db:2} dB: se corta.",
    "Com essa atenuação, faltam {db:2} dB ao enlace: há interrupção.",
  ],
  seaLevel: [
    "A place counts as at sea level, which overstates the fade on high ground, unless a file of places gives its altitude_m.",
    "Se supone cada lugar al nivel del mar, lo que sobrestima la atenuación en tierras altas, salvo que un archivo de lugares dé su altitude_m.",
    "Supõe-se cada local ao nível do mar, o que superestima a atenuação em terras altas, a menos que um arquivo de locais dê sua altitude_m.",
  ],
  served: [
    "{served:0} of {places:place|places} served in clear sky.",
    "{served:0} de {places:lugar|lugares} con servicio con cielo despejado.",
    "{served:0} de {places:local|locais} com serviço em céu claro.",
  ],
  outInRain: [
    "In that rain {count:0} of them {count:?gets|get} nothing: {names}.",
    "Con esa lluvia {count:0} de ellos no {count:?recibe|reciben} nada: {names}.",
    "Com essa chuva {count:0} deles não {count:?recebe|recebem} nada: {names}.",
  ],
  noRain: [
    "No rain rate is known (see {@rain.rateMmH} and {@rain.rateMap}).",
    "No se conoce la tasa de lluvia (vea {@rain.rateMmH} y {@rain.rateMap}).",
    "Nenhuma taxa de chuva é conhecida (veja {@rain.rateMmH} e {@rain.rateMap}).",
  ],
  wholeBeam: [
    "A rate is the whole beam's, if all its terminals stood at that place.",
    "Una tasa es la de todo el haz, si todos sus terminales estuvieran en ese lugar.",
    "Uma taxa é a do feixe inteiro, se todos os seus terminais estivessem nesse local.",
  ],
  swapped: [
    "{given} has no beam, but {swapped} has. Are latitude and longitude swapped?",
    "{given} no tiene haz, pero {swapped} sí. ¿Están invertidas la latitud y la longitud?",
    "{given} não tem feixe, mas {swapped} tem. A latitude e a longitude estão trocadas?",
  ],
  moreSwapped: [
    "The same holds for {count:more place|more places}.",
    "Lo mismo ocurre con {count:lugar más|lugares más}.",
    "O mesmo vale para mais {count:local|locais}.",
  ],
});

/** Probing many places at once. */
// biome-ignore format: a message to a line reads as a table
export const probeSummaryMessages = defineCatalog("probeSummary", {
  sayWhere: [
    'Say where to probe: {@--at} "19.43,-99.13", {@--at} Lima or {@--points} FILE.',
    'Indique dónde sondear: {@--at} "19.43,-99.13", {@--at} Lima o {@--points} ARCHIVO.',
    'Indique onde sondar: {@--at} "19.43,-99.13", {@--at} Lima ou {@--points} ARQUIVO.',
  ],
  unserved: ["{count:0} not served, {reason}: {names}.", "{count:0} sin servicio, {reason}: {names}.", "{count:0} sem serviço, {reason}: {names}."],
  linkTooWeak: ["where the link does not close", "donde el enlace no cierra", "onde o enlace não fecha"],
  rainKnownAt: [
    "A rain rate is known at {count:0} of the {served:0} served. Rain is the fade at {percent} % availability.",
    "La tasa de lluvia se conoce en {count:0} de los {served:0} con servicio. La lluvia es la atenuación al {percent} % de disponibilidad.",
    "A taxa de chuva é conhecida em {count:0} dos {served:0} com serviço. A chuva é a atenuação a {percent} % de disponibilidade.",
  ],
  atServedPlaces: ["At the places served", "En los lugares con servicio", "Nos locais com serviço"],
  addOut: [
    "For a row on each place, add a file such as {@--out} served.csv.",
    "Para tener una fila por lugar, añada un archivo como {@--out} servicio.csv.",
    "Para ter uma linha por local, acrescente um arquivo como {@--out} servico.csv.",
  ],
});
