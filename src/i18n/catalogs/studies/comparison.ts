import { defineCatalog } from "../../message.js";

/** Reuse schemes side by side, and the verdict on them. */
// biome-ignore format: a message to a line reads as a table
export const comparisonMessages = defineCatalog("comparison", {
  comparing: ["Comparing schemes", "Comparando los esquemas", "Comparando os esquemas"],
  notAList: [
    "The schemes to compare must be a list, such as [3, \"4F2P\"].",
    "Los esquemas que se comparan deben ser una lista, como [3, \"4F2P\"].",
    "Os esquemas a comparar devem ser uma lista, como [3, \"4F2P\"].",
  ],
  tooFew: [
    "A comparison needs at least two different reuse schemes, such as 3,4, or two antennas, such as ideal,feeds.",
    "Una comparación necesita al menos dos esquemas de reúso distintos, como 3 y 4, o dos antenas, como ideal y feeds.",
    "Uma comparação precisa de ao menos dois esquemas de reúso diferentes, como 3 e 4, ou duas antenas, como ideal e feeds.",
  ],
  columnsNote: [
    "C/I is co-polar, except where it says total. \"All\" counts every interferer. Band is each beam's, and capacity is in clear sky.",
    "La C/I es copolar, salvo la total. «Todos» cuenta todos los interferentes. La banda es la de cada haz, y la capacidad es con cielo despejado.",
    "A C/I é copolar, exceto a total. “Todos” conta todos os interferentes. A banda é a de cada feixe, e a capacidade é em céu claro.",
  ],
  interiorCenterNote: [
    "Centre is the median over the inner beams, which have all six nearest interferers.",
    "Centro es la mediana de los haces interiores, que tienen sus seis interferentes más cercanos.",
    "Centro é a mediana dos feixes internos, que têm os seis interferentes mais próximos.",
  ],
  dualPolarizationNote: [
    "In a scheme such as 4F2P, each beam uses both polarisations.",
    "En un esquema como 4F2P, cada haz usa las dos polarizaciones.",
    "Em um esquema como 4F2P, cada feixe usa as duas polarizações.",
  ],
  centerNote: [
    "Centre is the median over the beams, and includes edge beams, which have fewer near interferers.",
    "Centro es la mediana de los haces, e incluye los del borde, que tienen menos interferentes cercanos.",
    "Centro é a mediana dos feixes, e inclui os da borda, que têm menos interferentes próximos.",
  ],
  targetNote: [
    "On target is the share of the served area whose total C/I reaches {target} dB, despite any pointing error.",
    "«Cumple» es la parte del área servida cuya C/I total llega a {target} dB, pese al error de apuntamiento.",
    "“Cumpre” é a parcela da área atendida cuja C/I total chega a {target} dB, apesar do erro de apontamento.",
  ],

  wholeAreaNote: [
    "Of whole area is the same as a share of all the service area.",
    "«De toda el área» es la misma medida, respecto a toda el área de servicio.",
    "“De toda a área” é a mesma medida, em relação a toda a área de serviço.",
  ],
  best: ["{reuse} is best.", "El mejor esquema es el de {reuse}.", "O melhor esquema é o de {reuse}."],
  scheme: ["{colors:colour|colours} ({reuse})", "{colors:color|colores} ({reuse})", "{colors:cor|cores} ({reuse})"],
  pair: ["{reuse}, {antenna}", "{reuse}, {antenna}", "{reuse}, {antenna}"],
  bestBuilt: ["Best of those that can be built: {name}.", "Lo mejor que puede construirse: {name}.", "O melhor que pode ser construído: {name}."],
  idealIsReference: [
    "The ideal antenna is only a reference, and cannot win.",
    "La antena ideal es solo una referencia, y no puede elegirse.",
    "A antena ideal é só uma referência, e não pode ser escolhida.",
  ],
  tradeAntenna: [
    "Against {rival}, it has {capacity} capacity.",
    "Frente a {rival}, tiene {capacity} capacidad.",
    "Em relação a {rival}, tem {capacity} capacidade.",
  ],
  notAModel: [
    '"{name}" is not an antenna model. Choose from {choices}.',
    '"{name}" no es un modelo de antena. Elija entre {choices}.',
    '"{name}" não é um modelo de antena. Escolha entre {choices}.',
  ],
  capacity: [
    "Capacity decides: it carries most, {gbps:gbps}, and meets the {target} dB target over {reach:share} of the served area.",
    "Decide la capacidad: es el que más transporta, {gbps:gbps}, y cumple el objetivo de {target} dB en el {reach:share} del área servida.",
    "A capacidade decide: é o que mais transporta, {gbps:gbps}, e cumpre a meta de {target} dB em {reach:share} da área atendida.",
  ],
  target: [
    "The C/I target decides: {rival} carries more, {rivalGbps:gbps} against {gbps:gbps}, but meets the {target} dB target over only {rivalReach:share} of the served area, against {reach:share}.",
    "Decide el objetivo de C/I: {rival} transporta más, {rivalGbps:gbps} frente a {gbps:gbps}, pero cumple los {target} dB solo en el {rivalReach:share} del área servida, frente al {reach:share}.",
    "A meta de C/I decide: {rival} transporta mais, {rivalGbps:gbps} contra {gbps:gbps}, mas cumpre os {target} dB em só {rivalReach:share} da área atendida, contra {reach:share}.",
  ],
  interference: [
    "C/I decides: no scheme meets the {target} dB target over {needed} % of the served area, and this one comes closest, with {reach:share}.",
    "Decide la C/I: ningún esquema cumple los {target} dB en el {needed} % del área servida, y este es el que más se acerca, con el {reach:share}.",
    "A C/I decide: nenhum esquema cumpre os {target} dB em {needed} % da área atendida, e este é o que chega mais perto, com {reach:share}.",
  ],
  countsPointing: [
    "That counts {deg}° of pointing error.",
    "Incluye {deg}° de error de apuntamiento.",
    "Inclui {deg}° de erro de apontamento.",
  ],
  ofWholeArea: [
    "Of the whole service area, {best} serves {whole:share} at the target.",
    "De toda el área de servicio, {best} sirve el {whole:share} cumpliendo el objetivo.",
    "De toda a área de serviço, {best} atende {whole:share} cumprindo a meta.",
  ],
  tradeBand: [
    "Against {rival}, it gives each beam {band} band.",
    "Frente a {rival}, da a cada haz {band} banda.",
    "Em relação a {rival}, dá a cada feixe {band} banda.",
  ],
  tradeCapacity: [
    "Against {rival}, it gives each beam {band} band and has {capacity} capacity.",
    "Frente a {rival}, da a cada haz {band} banda y tiene {capacity} capacidad.",
    "Em relação a {rival}, dá a cada feixe {band} banda e tem {capacity} capacidade.",
  ],
  tradeCi: [
    "Its co-polar C/I is {center} at a cell's centre and {worst} at the worst place.",
    "Su C/I copolar es {center} en el centro de la celda y {worst} en el peor lugar.",
    "Sua C/I copolar é {center} no centro da célula e {worst} no pior local.",
  ],
  sameAmount: ["the same", "la misma", "a mesma"],
  more: ["{percent:0} % more", "un {percent:0} % más de", "{percent:0} % mais"],
  less: ["{percent:0} % less", "un {percent:0} % menos de", "{percent:0} % menos"],
  higher: ["{db:1} dB higher", "{db:1} dB mayor", "{db:1} dB maior"],
  lower: ["{db:1} dB lower", "{db:1} dB menor", "{db:1} dB menor"],
});

export const ignoredColorMessages = defineCatalog("setAside", {
  colors: [
    "{reuse} has only {available:colour|colours}, so the colour set by hand on {count:beam|beams} ({colors}) is set aside for that scheme.",
    "{reuse} solo tiene {available:color|colores}, así que en ese esquema se omite el color fijado a mano en {count:haz|haces} ({colors}).",
    "{reuse} tem só {available:cor|cores}, então nesse esquema a cor definida à mão em {count:feixe|feixes} ({colors}) é ignorada.",
  ],
});
