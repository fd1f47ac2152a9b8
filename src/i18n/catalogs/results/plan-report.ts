import { defineCatalog } from "../../message.js";

/** The summary of a plan. */
// biome-ignore format: a message to a line reads as a table
export const planReportMessages = defineCatalog("planReport", {
  headline: [
    "{beams:beam|beams} of {width}° from {slot:slot}, {layout}",
    "{beams:haz|haces} de {width}° desde {slot:slot}, {layout}",
    "{beams:feixe|feixes} de {width}° a partir de {slot:slot}, {layout}",
  ],
  widths: ["{min}° to {max}", "{min}° a {max}", "{min}° a {max}"],
  widthAndSlot: ["of {width}° from {slot:slot}", "de {width}° desde {slot:slot}", "de {width}° a partir de {slot:slot}"],
  ownBeams: ["aimed by you", "apuntados por usted", "apontados por você"],
  satelliteGrid: ["on the satellite grid", "en la malla del satélite", "na grade do satélite"],
  groundGrid: ["on the ground grid", "en la malla del terreno", "na grade do solo"],
  h3Grid: ["on the H3 grid at resolution {resolution}", "en la malla H3 de resolución {resolution}", "na grade H3 de resolução {resolution}"],
  setUp: [
    "Reuse {reuse}, {ghz} GHz, {diameter:2} m reflector, {antenna}. The cells cover {covered:share} of the visible service area.",
    "Reúso {reuse}, {ghz} GHz, reflector de {diameter:2} m, {antenna}. Las celdas cubren el {covered:share} del área de servicio visible.",
    "Reúso {reuse}, {ghz} GHz, refletor de {diameter:2} m, {antenna}. As células cobrem {covered:share} da área de serviço visível.",
  ],
  setUpOfArray: [
    "Reuse {reuse}, {ghz} GHz, {diameter:2} m {antenna}. The cells cover {covered:share} of the visible service area.",
    "Reúso {reuse}, {ghz} GHz, {antenna} de {diameter:2} m. Las celdas cubren el {covered:share} del área de servicio visible.",
    "Reúso {reuse}, {ghz} GHz, {antenna} de {diameter:2} m. As células cobrem {covered:share} da área de serviço visível.",
  ],
  largestAperture: [
    "The diameter is the one that the narrowest beams need.",
    "El diámetro es el que necesitan los haces más estrechos.",
    "O diâmetro é o que os feixes mais estreitos exigem.",
  ],

  ciTitle: ["C/I over the served area, dB", "C/I en el área servida, dB", "C/I na área atendida, dB"],
  ciNearest: [
    "Co-polar, {count:interferer|interferers}",
    "Copolar, {count:interferente|interferentes}",
    "Copolar, {count:interferente|interferentes}",
  ],
  ciAll: ["Co-polar, all interferers", "Copolar, todos los interferentes", "Copolar, todos os interferentes"],
  ciTotal: ["Total, with the other channels", "Total, con los demás canales", "Total, com os outros canais"],
  nominalPercentiles: [
    "The percentiles leave the pointing error out.",
    "Los percentiles omiten el error de apuntamiento.",
    "Os percentis omitem o erro de apontamento.",
  ],

  capacityInRain: [
    "Capacity: {gbps:gbps} in clear sky and {rain:gbps} in rain at {percent} % availability.",
    "Capacidad: {gbps:gbps} con cielo despejado y {rain:gbps} con lluvia, al {percent} % de disponibilidad.",
    "Capacidade: {gbps:gbps} em céu claro e {rain:gbps} com chuva, a {percent} % de disponibilidade.",
  ],
  takes: [
    "It takes {watts:0} W of radio power and {gateways:gateway|gateways}, and uses the band {times:1} times.",
    "Requiere {watts:0} W de radiofrecuencia y {gateways:gateway|gateways}, y usa la banda {times:1} veces.",
    "Exige {watts:0} W de radiofrequência e {gateways:gateway|gateways}, e usa a banda {times:1} vezes.",
  ],
  outageInRain: [
    "In that rain no link closes over {part:share} of the served area.",
    "Con esa lluvia ningún enlace cierra en el {part:share} del área servida.",
    "Com essa chuva nenhum enlace fecha em {part:share} da área atendida.",
  ],
  returnInRain: [
    "The figures in rain are for the forward link. Rain may cut the return link over more ground.",
    "Las cifras con lluvia son del enlace de ida. La lluvia puede cortar el de retorno en un área mayor.",
    "Os valores com chuva são do enlace de ida. A chuva pode cortar o de retorno em uma área maior.",
  ],
  outage: [
    "No link closes over {part:share} of the served area, even in clear sky.",
    "Ningún enlace cierra en el {part:share} del área servida, ni con cielo despejado.",
    "Nenhum enlace fecha em {part:share} da área atendida, nem em céu claro.",
  ],
  allBeamsOut: [
    "In that rain every beam is out: no link closes anywhere.",
    "Con esa lluvia se cortan todos los haces: ningún enlace cierra.",
    "Com essa chuva todos os feixes caem: nenhum enlace fecha.",
  ],
  beamsOut: [
    "In that rain {count:0} of {beams:beam|beams} {count:?is|are} out over the whole cell: {names}.",
    "Con esa lluvia {count:?se corta|se cortan} en toda su celda {count:0} de {beams:haz|haces}: {names}.",
    "Com essa chuva {count:?cai|caem} em toda a célula {count:0} de {beams:feixe|feixes}: {names}.",
  ],

  demand: [
    "Demand: {gbps:gbps} from {people:0} people {where}, at {takeUp} % take-up and {mbps} Mb/s each.",
    "Demanda: {gbps:gbps} de {people:0} habitantes {where}, con {takeUp} % de abonados y {mbps} Mb/s cada uno.",
    "Demanda: {gbps:gbps} de {people:0} habitantes {where}, com {takeUp} % de assinantes e {mbps} Mb/s cada.",
  ],
  towns: ["in listed towns", "en localidades listadas", "em cidades listadas"],
  sites: ["at your sites", "en sus sitios", "nos seus locais"],
  uncovered: [
    "Another {people:0} people of the service area are in no cell, and their demand is not counted.",
    "Otros {people:0} habitantes del área de servicio no están en ninguna celda, y su demanda no se cuenta.",
    "Outros {people:0} habitantes da área de serviço não estão em nenhuma célula, e sua demanda não é contada.",
  ],
  sitesOutside: [
    "That leaves out the {gbps:gbps} of {count:site|sites} with no beam.",
    "Eso no incluye los {gbps:gbps} de {count:sitio|sitios} sin haz.",
    "Isso não inclui os {gbps:gbps} de {count:local|locais} sem feixe.",
  ],
  carried: [
    "The beams carry {gbps:gbps} of it in clear sky: {overloaded:0} overloaded.",
    "Los haces atienden {gbps:gbps} de esa demanda con cielo despejado; sobrecargados: {overloaded:0}.",
    "Os feixes atendem {gbps:gbps} dela em céu claro; sobrecarregados: {overloaded:0}.",
  ],
  emptyBeams: ["{count:beam has|beams have} no demand.", "{count:haz no tiene|haces no tienen} demanda.", "{count:feixe não tem|feixes não têm} demanda."],
  carriedInRain: ["In rain they carry {gbps:gbps}.", "Con lluvia atienden {gbps:gbps}.", "Com chuva atendem {gbps:gbps}."],
  lastPeople: [
    "{count:beam holds|beams hold} 95 % of the people, and the rest take {rest:0} more.",
    "El 95 % de la gente está en {count:haz|haces}, y el resto requiere {rest:0} más.",
    "95 % das pessoas estão em {count:feixe|feixes}, e o resto exige mais {rest:0}.",
  ],
  withScheme: ["{headline}, in {scheme}", "{headline}, con {scheme}", "{headline}, com {scheme}"],
  byAreaNote: [
    "By area: the paper's estimate, the region's area over one cell's.",
    "Por área: la estimación del artículo, el área de la región dividida por la de una celda.",
    "Por área: a estimativa do artigo, a área da região dividida pela de uma célula.",
  ],
  sharedNote: [
    "Incl. shared: every beam that touches the region.",
    "Con compartidos: todos los haces que tocan la región.",
    "Com compartilhados: todos os feixes que tocam a região.",
  ],
  onTarget: [
    "C/I: {part:share} of the area meets the {target} dB target.",
    "C/I: el {part:share} del área cumple el objetivo de {target} dB.",
    "C/I: {part:share} da área cumpre a meta de {target} dB.",
  ],
  unserved: ["{part:share} has no beam.", "El {part:share} no tiene haz.", "{part:share} não tem feixe."],
  minimum: ["The minimum is {db:1} dB.", "El mínimo es de {db:1} dB.", "O mínimo é de {db:1} dB."],
  center: [
    "At a cell's centre, co-polar C/I is {db:1} dB.",
    "En el centro de una celda, la C/I copolar es de {db:1} dB.",
    "No centro de uma célula, a C/I copolar é de {db:1} dB.",
  ],
  meetsServed: [
    "Of the served area alone, {part:share} meets the target.",
    "Si solo se cuenta el área servida, el {part:share} cumple el objetivo.",
    "Contando só a área atendida, {part:share} cumpre a meta.",
  ],
  beamsMeeting: [
    "{count:0} of {beams:beam|beams} {count:?meets|meet} the target all over the cell.",
    "{count:0} de {beams:haz|haces} {count:?cumple|cumplen} el objetivo en toda su celda.",
    "{count:0} de {beams:feixe|feixes} {count:?cumpre|cumprem} a meta em toda a célula.",
  ],
  capacity: ["Capacity: {gbps:gbps} in clear sky.", "Capacidad: {gbps:gbps} con cielo despejado.", "Capacidade: {gbps:gbps} em céu claro."],
  idealAntennaBound: ["That is the ideal antenna's upper bound.", "Es la cota superior de la antena ideal.", "É o limite superior da antena ideal."],
  downlinkBound: ["That is the downlink's upper bound.", "Es la cota superior del enlace descendente.", "É o limite superior do enlace de descida."],
  returnCapacity: ["Return: {gbps:gbps} in clear sky.", "Retorno: {gbps:gbps} con cielo despejado.", "Retorno: {gbps:gbps} em céu claro."],
  carriedOfDemand: [
    "The beams carry {carried:gbps} of the {demand:gbps} demanded, in clear sky.",
    "Con cielo despejado, los haces atienden {carried:gbps} de una demanda de {demand:gbps}.",
    "Em céu claro, os feixes atendem {carried:gbps} de uma demanda de {demand:gbps}.",
  ],
  uniformCarried: ["A uniform allocation carries {gbps:gbps}.", "Una asignación uniforme atiende {gbps:gbps}.", "Uma alocação uniforme atende {gbps:gbps}."],
  frequencyPlan: [
    "{@--spectrum-out} writes the frequency plan.",
    "{@--spectrum-out} guarda el plan de frecuencias.",
    "{@--spectrum-out} grava o plano de frequências.",
  ],
});
