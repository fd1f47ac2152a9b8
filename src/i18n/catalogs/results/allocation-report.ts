import { defineCatalog } from "../../message.js";

/** How an allocation, its spectrum plan and a comparison of allocations are told. */
// biome-ignore format: a short message to a line reads as a table
export const allocationReportMessages = defineCatalog("allocationReport", {
  uniform: ["Uniform", "Uniforme", "Uniforme"],
  power: ["Power", "Potencia", "Potência"],
  band: ["Band and power", "Banda y potencia", "Banda e potência"],
  hopping: ["Beam hopping", "Salto de haz", "Salto de feixe"],
  mode: ["Allocation", "Asignación", "Alocação"],
  bound: ["Upper bound", "Cota superior", "Limite superior"],
  ofDemand: ["Of the demand", "De la demanda", "Da demanda"],
  overloaded: ["Overloaded beams", "Haces sobrecargados", "Feixes sobrecarregados"],
  boundNote: [
    "Every interferer counts. The bound is what these beams would carry if none interfered with another: no allocation can exceed it.",
    "Cuentan todos los interferentes. La cota es lo que atenderían estos haces si ninguno interfiriera con otro: ninguna asignación la supera.",
    "Todos os interferentes contam. O limite é o que estes feixes atenderiam se nenhum interferisse em outro: nenhuma alocação o supera.",
  ],
  targetNote: [
    "On target is the share of the served area with {target} dB of total C/I or more.",
    "«Cumple» es la parte del área servida con {target} dB de C/I total o más.",
    "“Cumpre” é a parte da área atendida com {target} dB de C/I total ou mais.",
  ],
  powerRange: ["A beam has {min} to {max} W.", "Cada haz tiene de {min} a {max} W.", "Cada feixe tem de {min} a {max} W."],
  channelRange: [
    "A beam has {minCount} to {maxCount} of {count:channel|channels} of {mhz} MHz, and {min} to {max} W.",
    "Cada haz tiene de {minCount} a {maxCount} de {count:canal|canales} de {mhz} MHz, y de {min} a {max} W.",
    "Cada feixe tem de {minCount} a {maxCount} de {count:canal|canais} de {mhz} MHz, e de {min} a {max} W.",
  ],
  slotRange: [
    "A beam has {minCount} to {maxCount} of {count:time slot|time slots}. At most {lit:0} are lit at once, at {watts} W each, counted once per polarisation.",
    "Cada haz tiene de {minCount} a {maxCount} de {count:ranura|ranuras}. Hay {lit:0} iluminados a la vez como máximo, con {watts} W cada uno, contados una vez por polarización.",
    "Cada feixe tem de {minCount} a {maxCount} de {count:intervalo|intervalos}. Há no máximo {lit:0} iluminados ao mesmo tempo, com {watts} W cada, contados uma vez por polarização.",
  ],
  unspent: [
    "Of the {total:0} W available, {watts:0} W would carry no more within the limits, and are left unspent.",
    "De los {total:0} W disponibles, {watts:0} W no atenderían más dentro de los límites, y quedan sin usar.",
    "Dos {total:0} W disponíveis, {watts:0} W não atenderiam mais dentro dos limites, e ficam sem uso.",
  ],
  colorsReplaced: [
    "A beam's colour and sub-band are those of the uniform plan, and no longer say what it sends on.",
    "El color y la subbanda de un haz son los del plan uniforme, y ya no indican en qué transmite.",
    "A cor e a sub-banda de um feixe são as do plano uniforme, e já não indicam em que ele transmite.",
  ],
  sizedByDemand: ["sized by the demand", "con tamaños según la demanda", "com tamanhos conforme a demanda"],

  width: ["Beamwidth", "Ancho de haz", "Largura do feixe"],
  beamPower: ["Power of the beam", "Potencia del haz", "Potência do feixe"],
  whileLit: ["Of one polarisation, while it is lit.", "De una polarización, mientras está activa.", "De uma polarização, enquanto está ativa."],
  beamBand: ["Band of the beam", "Banda del haz", "Banda do feixe"],
  bothCounted: ["Both polarisations count.", "Cuentan ambas polarizaciones.", "As duas polarizações contam."],
  timeShare: ["Time share", "Fracción de tiempo", "Fração de tempo"],
  timeShareNote: [
    "A beam that is always lit in both polarisations has 200 %.",
    "Un haz siempre iluminado en ambas polarizaciones tiene el 200 %.",
    "Um feixe sempre iluminado nas duas polarizações tem 200 %.",
  ],
  wantsMore: ["Demand not fully met", "Demanda atendida parcialmente", "Demanda parcialmente atendida"],
  unmet: ["Unmet demand", "Demanda no atendida", "Demanda não atendida"],
  met: ["Demand met", "Demanda atendida", "Demanda atendida"],

  frequencyPlan: ["Frequency plan", "Plan de frecuencias", "Plano de frequências"],
  schedule: ["Hopping schedule", "Programa de saltos", "Programa de saltos"],
  beamAxis: ["Beam number", "Número de haz", "Número do feixe"],
  density: ["Power density, dBW/MHz", "Densidad de potencia, dBW/MHz", "Densidade de potência, dBW/MHz"],
  timeSlot: ["time slot", "ranura", "intervalo"],
  firstBlock: ["First block", "Primer bloque", "Primeiro bloco"],
  lastBlock: ["Last block", "Último bloque", "Último bloco"],
  from: ["From", "Desde", "De"],
  to: ["To", "Hasta", "Até"],
  frameFrom: ["Frame from", "Trama desde", "Quadro de"],
  frameTo: ["Frame to", "Trama hasta", "Quadro até"],
  fileTaken: [
    "{path} is named for two outputs. Give each a file of its own.",
    "{path} se indica para dos salidas. Dé a cada una su propio archivo.",
    "{path} foi indicado para duas saídas. Dê a cada uma seu próprio arquivo.",
  ],

  comparing: ["Comparing allocations", "Comparando asignaciones", "Comparando alocações"],
  tooFewModes: [
    "A comparison of allocations needs a list of two or more of: uniform, power, band, hopping.",
    "Una comparación de asignaciones necesita una lista de dos o más de: uniform, power, band, hopping.",
    "Uma comparação de alocações precisa de uma lista de dois ou mais de: uniform, power, band, hopping.",
  ],
  oneAtATime: [
    "Compare one thing at a time: give several values to {@allocation.mode} or to {key:setting}, and one at most to the other.",
    "Compare una cosa a la vez: dé varios valores a {@allocation.mode} o a {key:setting}, y uno como máximo al otro.",
    "Compare uma coisa de cada vez: dê vários valores a {@allocation.mode} ou a {key:setting}, e no máximo um ao outro.",
  ],
  best: [
    "{mode} carries most: {gbps:gbps} of the {demand:gbps} asked for.",
    "{mode} atiende más: {gbps:gbps} de los {demand:gbps} pedidos.",
    "{mode} atende mais: {gbps:gbps} dos {demand:gbps} pedidos.",
  ],
  simplest: [
    "{mode} is the simplest of those that carry most, to within 1 %: {gbps:gbps} of the {demand:gbps} asked for.",
    "{mode} es el más sencillo de los que más atienden, con un margen del 1 %: {gbps:gbps} de los {demand:gbps} pedidos.",
    "{mode} é o mais simples dos que mais atendem, com margem de 1 %: {gbps:gbps} dos {demand:gbps} pedidos.",
  ],
  overUniform: [
    "That is {percent:0} % more than the uniform plan's {gbps:gbps}.",
    "Es un {percent:0} % más que los {gbps:gbps} del plan uniforme.",
    "São {percent:0} % a mais que os {gbps:gbps} do plano uniforme.",
  ],
  minPower: [
    "{mode} carries as much with {watts:0} W in place of {other:0} W.",
    "{mode} atiende lo mismo con {watts:0} W en lugar de {other:0} W.",
    "{mode} atende o mesmo com {watts:0} W em vez de {other:0} W.",
  ],
  needsPower: [
    "It needs amplifiers that share power among the beams.",
    "Necesita amplificadores que compartan la potencia entre los haces.",
    "Exige amplificadores que compartilhem a potência entre os feixes.",
  ],
  needsBand: [
    "It needs a channeliser, and amplifiers that share power among the beams.",
    "Necesita un canalizador y amplificadores que compartan la potencia entre los haces.",
    "Exige um canalizador e amplificadores que compartilhem a potência entre os feixes.",
  ],
  needsHopping: [
    "It needs a payload that switches beams, and terminals that receive in bursts.",
    "Necesita una carga útil que conmute haces y terminales que reciban en ráfagas.",
    "Exige uma carga útil que comute feixes e terminais que recebam em rajadas.",
  ],
  getFrequencyPlan: [
    "For its frequency plan, run plan with {@allocation.mode} {mode} and {@--spectrum-out}.",
    "Para obtener su plan de frecuencias, ejecute plan con {@allocation.mode} {mode} y {@--spectrum-out}.",
    "Para obter o plano de frequências, execute plan com {@allocation.mode} {mode} e {@--spectrum-out}.",
  ],
});
