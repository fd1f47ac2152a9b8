import { defineCatalog } from "../../message.js";

/** The names of what can colour a map or mark its sites, and what its legend says of them. */
export const fillMessages = defineCatalog("fills", {
  reuse: ["Reuse colours", "Colores de reúso", "Cores de reúso"],
  outlines: ["Cell outlines", "Contornos de las celdas", "Contornos das células"],
  ciCenter: [
    "Co-polar C/I at each cell’s centre",
    "C/I copolar en el centro de cada celda",
    "C/I copolar no centro de cada célula",
  ],
  ciWorst: [
    "Lowest co-polar C/I in each cell",
    "C/I copolar mínima de cada celda",
    "Menor C/I copolar de cada célula",
  ],
  ciTotalCenter: [
    "Total C/I at each cell’s centre",
    "C/I total en el centro de cada celda",
    "C/I total no centro de cada célula",
  ],
  ciTotalWorst: [
    "Lowest total C/I in each cell",
    "C/I total mínima de cada celda",
    "Menor C/I total de cada célula",
  ],
  capacity: [
    "Clear-sky capacity per beam",
    "Capacidad por haz con cielo despejado",
    "Capacidade por feixe em céu claro",
  ],
  rain: ["Capacity per beam in rain", "Capacidad por haz con lluvia", "Capacidade por feixe com chuva"],
  people: ["People per beam", "Habitantes por haz", "Habitantes por feixe"],
  demand: ["Demand over capacity", "Demanda sobre capacidad", "Demanda sobre capacidade"],

  ci: ["Co-polar C/I", "C/I copolar", "C/I copolar"],
  ciTotal: ["Total C/I", "C/I total", "C/I total"],
  gain: ["Gain relative to the peak", "Ganancia relativa al máximo", "Ganho relativo ao pico"],
  eirp: ["EIRP", "PIRE", "EIRP"],
  pfd: ["Power flux density", "Densidad de flujo de potencia", "Densidade de fluxo de potência"],
  pfdTotal: [
    "Power flux density of all beams",
    "Densidad de flujo de todos los haces",
    "Densidade de fluxo de todos os feixes",
  ],
  elevation: ["Elevation", "Elevación", "Elevação"],
  rate: ["Clear-sky rate", "Tasa con cielo despejado", "Taxa em céu claro"],

  noValue: ["no value", "sin valor", "sem valor"],
  noInterferer: ["no interferer", "sin interferentes", "sem interferentes"],
  nobody: ["nobody listed", "sin habitantes listados", "sem habitantes listados"],
  noRain: ["no rain rate is set", "falta la tasa de lluvia", "falta a taxa de chuva"],
  noDemand: ["no listed demand", "sin demanda registrada", "sem demanda registrada"],

  fromNearest: [
    "From the nearest {count:co-channel beam|co-channel beams}.",
    "Con {count:haz cocanal, el más cercano|haces cocanal, los más cercanos}.",
    "Com {count:feixe cocanal, o mais próximo|feixes cocanal, os mais próximos}.",
  ],
  fromAll: ["From every co-channel beam.", "De todos los haces cocanal.", "De todos os feixes cocanal."],
  target: [
    "▲ is the target, {targetDb} dB.",
    "▲ es el objetivo, {targetDb} dB.",
    "▲ é a meta, {targetDb} dB.",
  ],
  targetOfTotal: [
    "The {targetDb} dB target applies to total C/I, which is lower.",
    "El objetivo de {targetDb} dB se aplica a la C/I total, que es menor.",
    "A meta de {targetDb} dB vale para a C/I total, que é menor.",
  ],
  belowTarget: ["Area below the target", "Área por debajo del objetivo", "Área abaixo da meta"],
  belowTargetShare: [
    "Below the target: {share:share} of the served area",
    "Por debajo del objetivo: {share:share} del área servida",
    "Abaixo da meta: {share:share} da área atendida",
  ],
  belowTargetSiteShare: [
    "Below the target: {share:share} of the sites",
    "Por debajo del objetivo: {share:share} de los sitios",
    "Abaixo da meta: {share:share} dos locais",
  ],
  targetInCell: [
    "Blue cells meet the {targetDb} dB target (▲) everywhere; amber ones do not.",
    "Las celdas azules cumplen el objetivo de {targetDb} dB (▲) en todo punto; las de color ámbar, no.",
    "As células azuis cumprem a meta de {targetDb} dB (▲) em todos os pontos; as de cor âmbar, não.",
  ],
  sameColor: [
    "Cells of one colour share a frequency, so they interfere with each other.",
    "Las celdas de un mismo color comparten frecuencia, y por eso se interfieren.",
    "Células da mesma cor usam a mesma frequência, e por isso interferem entre si.",
  ],
  withoutPointing: [
    "Without the pointing error.",
    "Sin el error de apuntamiento.",
    "Sem o erro de apontamento.",
  ],
  ownBlocks: [
    "Beams have their own channels or time slots, so a colour is not a sub-band.",
    "Los haces tienen canales o ranuras de tiempo propios, así que un color no es una subbanda.",
    "Os feixes têm canais ou intervalos de tempo próprios, e uma cor não é uma sub-banda.",
  ],
  pointing: [
    "With {deg}° of pointing error.",
    "Con {deg}° de error de apuntamiento.",
    "Com {deg}° de erro de apontamento.",
  ],
  towns: [
    "People in listed towns.",
    "Habitantes de las localidades listadas.",
    "Habitantes das cidades listadas.",
  ],
  overloaded: [
    "Beams over 100 % are overloaded.",
    "Por encima del 100 %, el haz está sobrecargado.",
    "Acima de 100 %, o feixe está sobrecarregado.",
  ],
  bound: [
    "An upper bound for the downlink.",
    "Cota superior del enlace descendente.",
    "Limite superior do enlace de descida.",
  ],
  onePolarization: [
    "Of the serving beam alone, in one polarisation.",
    "Solo del haz servidor, en una polarización.",
    "Só do feixe servidor, em uma polarização.",
  ],

  regionSites: ["sites to serve", "sitios a servir", "locais a atender"],
});
