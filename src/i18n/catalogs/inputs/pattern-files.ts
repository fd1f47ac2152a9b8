import { defineCatalog } from "../../message.js";

/** Reading antenna patterns. Those in lower case follow a place in a file. */
export const patternFileMessages = defineCatalog("patternsRead", {
  notPattern: [
    '{name} is neither a GRASP .cut nor a table headed "angle_deg" and "gain_db". For other headers, use {@--column} angle=… and {@--column} gain=….',
    '{name} no es un .cut de GRASP ni una tabla con los encabezados "angle_deg" y "gain_db". Para otros encabezados, use {@--column} angle=… y {@--column} gain=….',
    '{name} não é um .cut do GRASP nem uma tabela com os cabeçalhos "angle_deg" e "gain_db". Para outros cabeçalhos, use {@--column} angle=… e {@--column} gain=….',
  ],
  notSample: [
    "{text} is not an angle and a gain.",
    "{text} no es un ángulo y una ganancia.",
    "{text} não é um ângulo e um ganho.",
  ],
  looksLinear: [
    "{name} has gains from {low} to {high}, which look like ratios and not dB. Say which with {@--column} {linear} or {@--column} {decibels}.",
    "{name} tiene ganancias de {low} a {high}, que parecen razones y no dB. Indique cuál es con {@--column} {linear} o {@--column} {decibels}.",
    "{name} tem ganhos de {low} a {high}, que parecem razões e não dB. Indique qual é com {@--column} {linear} ou {@--column} {decibels}.",
  ],
  negativeRatio: [
    "{name}: {header} has negative values, so it is no ratio. If it is in dB, use {@--column} {decibels}.",
    "{name}: {header} tiene valores negativos, así que no es una razón. Si está en dB, use {@--column} {decibels}.",
    "{name}: {header} tem valores negativos, logo não é uma razão. Se estiver em dB, use {@--column} {decibels}.",
  ],
  onlyCross: [
    "{name} has only the cross-polar gain, {header}. Export the co-polar gain too.",
    "{name} solo tiene la ganancia contrapolar, {header}. Exporte también la copolar.",
    "{name} só tem o ganho de polarização cruzada, {header}. Exporte também o copolar.",
  ],
  crossIsStronger: [
    "{name}: {header} is stronger than the column called co-polar, and was taken as the co-polar gain. Check the export's reference polarisation.",
    "{name}: {header} es más fuerte que la columna llamada copolar, y se tomó como ganancia copolar. Revise la polarización de referencia de la exportación.",
    "{name}: {header} é mais forte que a coluna chamada copolar, e foi tomada como ganho copolar. Confira a polarização de referência da exportação.",
  ],
  shapeOnly: [
    "{name}: {header} is not a gain, so it gives only the beam's shape. The peak gain follows from the beamwidth.",
    "{name}: {header} no es una ganancia, así que solo da la forma del haz. La ganancia máxima se deduce del ancho de haz.",
    "{name}: {header} não é um ganho, por isso dá só a forma do feixe. O ganho máximo decorre da largura do feixe.",
  ],
  recentered: [
    "{name} has its peak at {angle}°, so its angles are measured from there.",
    "{name} tiene su máximo en {angle}°, así que sus ángulos se miden desde allí.",
    "{name} tem o máximo em {angle}°, por isso seus ângulos são medidos a partir dali.",
  ],
  fewAngles: [
    "{name} has too few angles. Give at least three, from the axis outward.",
    "{name} tiene muy pocos ángulos. Indique al menos tres, desde el eje hacia fuera.",
    "{name} tem poucos ângulos. Indique pelo menos três, do eixo para fora.",
  ],
  noAxis: [
    "{name} starts at {angle}°. Give the gain on the axis, at 0°, too.",
    "{name} empieza en {angle}°. Incluya también la ganancia en el eje, a 0°.",
    "{name} começa em {angle}°. Inclua também o ganho no eixo, a 0°.",
  ],
  stray: [
    "{name} has {gain} dB at {angle}°. Give angles in degrees, and gains in dB up to 100.",
    "{name} tiene {gain} dB a {angle}°. Use ángulos en grados y ganancias en dB de hasta 100.",
    "{name} tem {gain} dB a {angle}°. Use ângulos em graus e ganhos em dB de até 100.",
  ],
  twoGains: [
    "{name} has two gains at {angle}°. Give one cut, at one frequency.",
    "{name} tiene dos ganancias a {angle}°. Use un solo corte, a una sola frecuencia.",
    "{name} tem dois ganhos a {angle}°. Use um só corte, em uma só frequência.",
  ],
  noSuchPlace: [
    "{name} does not state its frequencies, so {@--where} frequency={frequency} must be an index in the file, from 1 to {count}.",
    "{name} no indica sus frecuencias, así que {@--where} frequency={frequency} debe ser un índice del archivo, de 1 a {count}.",
    "{name} não informa suas frequências, por isso {@--where} frequency={frequency} deve ser um índice do arquivo, de 1 a {count}.",
  ],
  noSuchFrequency: [
    "{name} has no cut for {@--where} frequency={frequency}. It has {choices}.",
    "{name} no tiene ningún corte para {@--where} frequency={frequency}. Tiene {choices}.",
    "{name} não tem corte para {@--where} frequency={frequency}. Tem {choices}.",
  ],
  noSuchPlane: [
    "{name} has no cut for {@--where} phi={phi}. It has φ = {phis}.",
    "{name} no tiene ningún corte para {@--where} phi={phi}. Tiene φ = {phis}.",
    "{name} não tem corte para {@--where} phi={phi}. Tem φ = {phis}.",
  ],
  firstFrequency: [
    "{name} has {count} frequencies, and the first is used. Pick another with {@--where} frequency={next}.",
    "{name} tiene {count} frecuencias, y se usa la primera. Elija otra con {@--where} frequency={next}.",
    "{name} tem {count} frequências, e a primeira é usada. Escolha outra com {@--where} frequency={next}.",
  ],
  onePlane: [
    "{name} has cuts at φ = {phis}, and that at {phi}° stands for all. Pick another with {@--where} phi={next}.",
    "{name} tiene cortes en φ = {phis}, y el de {phi}° representa a todos. Elija otro con {@--where} phi={next}.",
    "{name} tem cortes em φ = {phis}, e o de {phi}° representa todos. Escolha outro com {@--where} phi={next}.",
  ],

  readCut: [
    "{name}: read the gain (dBi) as the power of both field components.",
    "{name}: la ganancia (dBi) se leyó como la potencia de ambas componentes del campo.",
    "{name}: o ganho (dBi) foi lido como a potência das duas componentes do campo.",
  ],
  notGrasp: [
    "{name} is not a GRASP cut, in which a line of text is followed by V_INI V_INC V_NUM C ICOMP ICUT NCOMP.",
    "{name} no es un corte de GRASP, en el que a una línea de texto sigue V_INI V_INC V_NUM C ICOMP ICUT NCOMP.",
    "{name} não é um corte do GRASP, em que uma linha de texto é seguida de V_INI V_INC V_NUM C ICOMP ICUT NCOMP.",
  ],
  nearField: [
    "NCOMP is 3, a near field. Export the far field.",
    "NCOMP es 3, un campo cercano. Exporte el campo lejano.",
    "NCOMP é 3, um campo próximo. Exporte o campo distante.",
  ],
  components: [
    "NCOMP is {count}, not 2. Export the far field.",
    "NCOMP es {count}, no 2. Exporte el campo lejano.",
    "NCOMP é {count}, não 2. Exporte o campo distante.",
  ],
  ratios: [
    "ICOMP is {code}, and ratios hold no gain. Export linear, circular or θ and φ components.",
    "ICOMP es {code}, y los cocientes no contienen ganancia. Exporte componentes lineales, circulares o θ y φ.",
    "ICOMP é {code}, e razões não contêm ganho. Exporte componentes lineares, circulares ou θ e φ.",
  ],
  notPolar: [
    "ICUT is {code}, not a polar cut. Export cuts that sweep θ.",
    "ICUT es {code}, no un corte polar. Exporte cortes que barran θ.",
    "ICUT é {code}, não um corte polar. Exporte cortes que varram θ.",
  ],
  noAngles: ["the cut has no angles.", "el corte no tiene ángulos.", "o corte não tem ângulos."],
  extraRows: [
    "there are more rows than the cut's V_NUM says.",
    "hay más filas de las que indica el V_NUM del corte.",
    "há mais linhas do que indica o V_NUM do corte.",
  ],
  endsEarly: [
    "{name} ends after {count} of a cut's {stated} rows. Is it truncated?",
    "{name} termina tras {count} de las {stated} filas de un corte. ¿Está incompleto?",
    "{name} termina após {count} das {stated} linhas de um corte. Está incompleto?",
  ],
  notComplex: [
    "{text} is not the four numbers of two complex components.",
    "{text} no son los cuatro números de dos componentes complejas.",
    "{text} não são os quatro números de duas componentes complexas.",
  ],
});
