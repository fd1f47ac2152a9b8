import { defineCatalog } from "../../message.js";

/** What is said while a GRASP grid is read or written. */
export const gridMessages = defineCatalog("grids", {
  correction: ["Reading the grid", "Leyendo la malla", "Lendo a grade"],
  notGrid: [
    "{name} is not a GRASP grid, in which some lines of text end with one that starts ++++.",
    "{name} no es una malla de GRASP, en la que unas líneas de texto terminan con una que empieza por ++++.",
    "{name} não é uma grade do GRASP, em que algumas linhas de texto terminam com uma que começa por ++++.",
  ],
  badLine: [
    "{name}, line {line}: {text} is not a valid {expected}. Export the grid again.",
    "{name}, línea {line}: {text} no es un {expected} válido. Exporte la malla de nuevo.",
    "{name}, linha {line}: {text} não é um {expected} válido. Exporte a grade novamente.",
  ],
  cutShort: [
    "{name} ends at line {line}, before {expected}. Is it truncated?",
    "{name} termina en la línea {line}, antes de {expected}. ¿Está incompleto?",
    "{name} termina na linha {line}, antes de {expected}. Está incompleto?",
  ],
  extraLines: [
    "{name}, line {line}: there are more values than NSET, NX and NY say. Export the grid again.",
    "{name}, línea {line}: hay más valores de los que indican NSET, NX y NY. Exporte la malla de nuevo.",
    "{name}, linha {line}: há mais valores do que NSET, NX e NY indicam. Exporte a grade novamente.",
  ],
  nearField: [
    "{name} is a near field: NCOMP is 3. Export the far field.",
    "{name} es un campo cercano: NCOMP es 3. Exporte el campo lejano.",
    "{name} é um campo próximo: NCOMP é 3. Exporte o campo distante.",
  ],
  noGain: [
    "{name} has ICOMP {components} and NCOMP {fields}, which hold no gain. Export two linear, circular or θ and φ components.",
    "{name} tiene ICOMP {components} y NCOMP {fields}, que no contienen la ganancia. Exporte dos componentes lineales, circulares o θ y φ.",
    "{name} tem ICOMP {components} e NCOMP {fields}, que não contêm o ganho. Exporte duas componentes lineares, circulares ou θ e φ.",
  ],
  unknownGrid: [
    "{name} has IGRID {kind}. Export a grid in u and v (1), azimuth and elevation (4 to 6), or θ and φ (7).",
    "{name} tiene IGRID {kind}. Exporte una malla en u y v (1), acimut y elevación (4 a 6) o θ y φ (7).",
    "{name} tem IGRID {kind}. Exporte uma grade em u e v (1), azimute e elevação (4 a 6) ou θ e φ (7).",
  ],
  tooManyPoints: [
    "{name} takes at least {points:0} points, and the limit is {max:0}. Use fewer sets, or a smaller or coarser grid: six points to a beamwidth are enough.",
    "{name} ocupa al menos {points:0} puntos, y el límite es {max:0}. Use menos conjuntos, o una malla menor o más gruesa: bastan seis puntos por ancho de haz.",
    "{name} ocupa pelo menos {points:0} pontos, e o limite é {max:0}. Use menos conjuntos, ou uma grade menor ou mais grossa: bastam seis pontos por largura de feixe.",
  ],
  tooLong: [
    "{name} is over the limit of {max:0} points. Use fewer sets, or a smaller or coarser grid: six points to a beamwidth are enough.",
    "{name} supera el límite de {max:0} puntos. Use menos conjuntos, o una malla menor o más gruesa: bastan seis puntos por ancho de haz.",
    "{name} excede o limite de {max:0} pontos. Use menos conjuntos, ou uma grade menor ou mais grossa: bastam seis pontos por largura de feixe.",
  ],
  tooManyToWrite: [
    "One grid holds at most {max:0} beams, and this plan has {beams:0}. Give {@--beam} one beam's number, or plan a smaller area.",
    "Una malla admite como máximo {max:0} haces, y este plan tiene {beams:0}. Indique en {@--beam} el número de un haz, o planifique un área menor.",
    "Uma grade comporta no máximo {max:0} feixes, e este plano tem {beams:0}. Indique em {@--beam} o número de um feixe, ou planeje uma área menor.",
  ],
  tooManySets: [
    "{name} has {sets:0} sets, and the limit is {max:0}.",
    "{name} tiene {sets:0} conjuntos, y el límite es {max:0}.",
    "{name} tem {sets:0} conjuntos, e o limite é {max:0}.",
  ],
  noBeam: [
    "{name} holds no beam: its field is zero, over 100 dBi, or strongest behind the antenna.",
    "{name} no contiene un haz: su campo es nulo, supera los 100 dBi o es más fuerte detrás de la antena.",
    "{name} não contém um feixe: seu campo é nulo, passa de 100 dBi ou é mais forte atrás da antena.",
  ],
  noMainLobe: [
    "{name} ends before it falls 3 dB below its peak on every side. Give a grid that covers the main lobe.",
    "{name} termina antes de caer 3 dB bajo su máximo por todos los lados. Use una malla que cubra el lóbulo principal.",
    "{name} termina antes de cair 3 dB abaixo do máximo em todos os lados. Use uma grade que cubra o lóbulo principal.",
  ],
  tooCoarse: [
    "{name} has samples {stepDeg:3}° apart, across a beam about {widthDeg:3}° wide. Export at least four points to a beamwidth.",
    "{name} tiene muestras cada {stepDeg:3}°, en un haz de unos {widthDeg:3}° de ancho. Exporte al menos cuatro puntos por ancho de haz.",
    "{name} tem amostras a cada {stepDeg:3}°, em um feixe de cerca de {widthDeg:3}° de largura. Exporte pelo menos quatro pontos por largura de feixe.",
  ],
  mixedSets: [
    "{name} has {sets} sets and {frequencies} frequencies, and does not say which set is which. Export one frequency.",
    "{name} tiene {sets} conjuntos y {frequencies} frecuencias, y no indica cuál es cuál. Exporte una sola frecuencia.",
    "{name} tem {sets} conjuntos e {frequencies} frequências, e não indica qual é qual. Exporte uma só frequência.",
  ],
  noSuchSet: [
    "{name} has no {attribute} {value}. For {@--where}, give an index in the file, from 1 to {count}.",
    "{name} no tiene {attribute} {value}. En {@--where}, indique un índice del archivo, de 1 a {count}.",
    "{name} não tem {attribute} {value}. Em {@--where}, indique um índice do arquivo, de 1 a {count}.",
  ],
  firstFrequency: [
    "{name} has {count} frequencies, and the first, {frequencyGhz} GHz, is used. Pick another with {@--where} frequency=2.",
    "{name} tiene {count} frecuencias, y se usa la primera, {frequencyGhz} GHz. Elija otra con {@--where} frequency=2.",
    "{name} tem {count} frequências, e a primeira, {frequencyGhz} GHz, é usada. Escolha outra com {@--where} frequency=2.",
  ],
  firstSet: [
    "{name} has {count} beams, and the first is the pattern of every beam. Pick another with {@--where} set=2, or give the file as {@layout.beams} to keep them all.",
    "{name} tiene {count} haces, y el primero es el diagrama de todos. Elija otro con {@--where} set=2, o use el archivo como {@layout.beams} para conservarlos todos.",
    "{name} tem {count} feixes, e o primeiro é o diagrama de todos. Escolha outro com {@--where} set=2, ou use o arquivo como {@layout.beams} para manter todos.",
  ],
  convention: [
    "{name} does not say which way its axes point. Its u is taken as east and its v as north. {@--grd-turn} and {@--grd-mirror} change that.",
    "{name} no indica hacia dónde apuntan sus ejes. Se toma u como el este y v como el norte. {@--grd-turn} y {@--grd-mirror} lo cambian.",
    "{name} não indica para onde apontam seus eixos. Toma-se u como leste e v como norte. {@--grd-turn} e {@--grd-mirror} mudam isso.",
  ],
  origin: [
    "The origin of {name} is taken as the point under the satellite. If it is the antenna's boresight, name that place with {@--grd-origin}.",
    "El origen de {name} se toma como el punto bajo el satélite. Si es el eje de la antena, indique ese lugar con {@--grd-origin}.",
    "A origem de {name} é tomada como o ponto sob o satélite. Se for o eixo da antena, indique esse lugar com {@--grd-origin}.",
  ],
  needsSlot: [
    "{name} gives its beams as directions from the satellite, so it needs a fixed slot. Set {@satellite.longitudeDeg}.",
    "{name} da sus haces como direcciones desde el satélite, así que necesita una posición orbital fija. Indique {@satellite.longitudeDeg}.",
    "{name} dá seus feixes como direções a partir do satélite, por isso precisa de uma posição orbital fixa. Defina {@satellite.longitudeDeg}.",
  ],
  missesEarth: [
    "{name} peaks {angleDeg:1}° from the Earth's centre, and so misses the Earth. Check {@--grd-origin}, or export the grid without that set.",
    "{name} tiene su máximo a {angleDeg:1}° del centro de la Tierra, y no la alcanza. Revise {@--grd-origin} o exporte la malla sin ese conjunto.",
    "{name} tem seu máximo a {angleDeg:1}° do centro da Terra, e não a atinge. Verifique {@--grd-origin} ou exporte a grade sem esse conjunto.",
  ],
  badTurn: [
    "{@--grd-turn} must be an angle in degrees, such as 90.",
    "{@--grd-turn} debe ser un ángulo en grados, como 90.",
    "{@--grd-turn} deve ser um ângulo em graus, como 90.",
  ],
  badOrigin: [
    "{@--grd-origin} must be the latitude and longitude of a place that the satellite sees, such as 23.6,-102.5.",
    "{@--grd-origin} debe ser la latitud y la longitud de un lugar que el satélite vea, como 23.6,-102.5.",
    "{@--grd-origin} deve ser a latitude e a longitude de um lugar que o satélite veja, como 23.6,-102.5.",
  ],
});
