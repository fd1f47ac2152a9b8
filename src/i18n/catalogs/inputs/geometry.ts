import { defineCatalog } from "../../message.js";

/** Checking, placing and repairing geometry. Those in lower case follow a place in a file. */
export const geometryMessages = defineCatalog("geometry", {
  placing: ["Placing {name}", "Ubicando {name}", "Posicionando {name}"],
  repairing: ["Repairing {name}", "Reparando {name}", "Reparando {name}"],
  joining: ["Joining {name}", "Uniendo {name}", "Unindo {name}"],
  notList: [
    "{what} must be a list, nested as GeoJSON has it for this type.",
    "{what} debe ser una lista, anidada como pide GeoJSON para este tipo.",
    "{what} deve ser uma lista, aninhada como o GeoJSON pede para este tipo.",
  ],
  eachPosition: ["each position", "cada posición", "cada posição"],
  eachPath: ["each ring or line", "cada anillo o línea", "cada anel ou linha"],
  eachPolygon: ["each polygon", "cada polígono", "cada polígono"],
  tooDeep: [
    "the coordinates are nested too deep for this type of geometry.",
    "las coordenadas tienen demasiados niveles para este tipo de geometría.",
    "as coordenadas têm níveis demais para este tipo de geometria.",
  ],
  notNumbers: [
    "the position [{parts}] is not two numbers.",
    "la posición [{parts}] no son dos números.",
    "a posição [{parts}] não são dois números.",
  ],
  noType: [
    'this is not GeoJSON, whose objects have a "type".',
    'esto no es GeoJSON, cuyos objetos tienen un "type".',
    'isto não é GeoJSON, cujos objetos têm um "type".',
  ],
  unknownType: [
    '"{type}" is not a GeoJSON type.',
    '"{type}" no es un tipo de GeoJSON.',
    '"{type}" não é um tipo de GeoJSON.',
  ],
  winds: [
    "A ring winds round the Earth more than three times. Redraw it.",
    "Un anillo da más de tres vueltas a la Tierra. Dibújelo de nuevo.",
    "Um anel dá mais de três voltas na Terra. Desenhe-o de novo.",
  ],
  nothingToServe: [
    "{name} has no polygon or point to serve.",
    "{name} no tiene ningún polígono ni punto que servir.",
    "{name} não tem polígono nem ponto a atender.",
  ],
  linesAreOpen: [
    "Its lines are open: end an outline where it began, or draw a polygon.",
    "Sus líneas están abiertas: termine el contorno donde empezó, o dibuje un polígono.",
    "Suas linhas estão abertas: termine o contorno onde ele começou, ou desenhe um polígono.",
  ],
  unusedFeatures: [
    "{name}: {count:feature|features} of {total} had no polygon, closed line or point to use.",
    "{name}: {count:entidad|entidades} de {total} sin polígono, línea cerrada ni punto que usar.",
    "{name}: {count:feição|feições} de {total} sem polígono, linha fechada nem ponto a usar.",
  ],
  openLines: [
    "{name}: left out {count:open line|open lines}.",
    "{name}: se {count:?omitió|omitieron} {count:línea abierta|líneas abiertas}.",
    "{name}: {count:linha aberta ficou|linhas abertas ficaram} de fora.",
  ],
  longEdge: [
    "{name} has an edge of over 180° of longitude, taken the short way round. For the long way, add a vertex on it.",
    "{name} tiene un lado de más de 180° de longitud, que se tomó por el camino corto. Para el largo, añádale un vértice.",
    "{name} tem uma aresta de mais de 180° de longitude, tomada pelo caminho curto. Para o longo, acrescente-lhe um vértice.",
  ],

  offTheEarth: [
    "the position {position} is not on the Earth in this coordinate system. Is the system right?",
    "la posición {position} no está en la Tierra en este sistema de coordenadas. ¿Es correcto el sistema?",
    "a posição {position} não fica na Terra neste sistema de coordenadas. O sistema está correto?",
  ],
  givenInDegrees: [
    "the position {position} is not in degrees, though {@--crs} {given} is. Give the file's projected system.",
    "la posición {position} no está en grados, aunque {@--crs} {given} sí. Indique el sistema proyectado del archivo.",
    "a posição {position} não está em graus, embora {@--crs} {given} esteja. Indique o sistema projetado do arquivo.",
  ],
  namedInDegrees: [
    "the position {position} is not in degrees, though the coordinate system is. Name the right system in the file, or name none and use {@--crs}.",
    "la posición {position} no está en grados, aunque el sistema de coordenadas sí. Indique el sistema correcto en el archivo, o no indique ninguno y use {@--crs}.",
    "a posição {position} não está em graus, embora o sistema de coordenadas esteja. Indique o sistema correto no arquivo, ou não indique nenhum e use {@--crs}.",
  ],
  noSystem: [
    "the position {position} is not in degrees, and no coordinate system is named. Name it with {@--crs}, such as {@--crs} EPSG:6372.",
    "la posición {position} no está en grados, y no se indica un sistema de coordenadas. Indíquelo con {@--crs}, por ejemplo EPSG:6372.",
    "a posição {position} não está em graus, e nenhum sistema de coordenadas é indicado. Indique-o com {@--crs}, por exemplo EPSG:6372.",
  ],
  outOfRange: [
    "the position {position} is out of the range of longitude and latitude.",
    "la posición {position} está fuera del rango de longitud y latitud.",
    "a posição {position} está fora da faixa de longitude e latitude.",
  ],
  readAsDegrees: [
    "{name} was read as degrees: its coordinates are too small for the projection given.",
    "{name} se leyó en grados: sus coordenadas son demasiado pequeñas para la proyección indicada.",
    "{name} foi lido em graus: suas coordenadas são pequenas demais para a projeção indicada.",
  ],
  unknownOwnSystem: [
    '{name} names a coordinate system that Spotbeam does not know, or cannot place correctly: "{text}". Give its PROJ string with {@--crs}, as in "+proj=utm +zone=14 +datum=WGS84", or save the file in EPSG:4326.',
    '{name} indica un sistema de coordenadas que Spotbeam no conoce o no puede ubicar bien: "{text}". Indique su cadena PROJ con {@--crs}, como "+proj=utm +zone=14 +datum=WGS84", o guarde el archivo en EPSG:4326.',
    '{name} indica um sistema de coordenadas que o Spotbeam não conhece ou não consegue posicionar bem: "{text}". Indique sua string PROJ com {@--crs}, como "+proj=utm +zone=14 +datum=WGS84", ou salve o arquivo em EPSG:4326.',
  ],
  invalidProjParameter: [
    'The PROJ string has an invalid parameter: "{parameter}". Write values as in "+lon_0=-74.08", "+zone=18 +south" or "+units=m".',
    'La cadena PROJ tiene un parámetro no válido: "{parameter}". Escriba los valores como en "+lon_0=-74.08", "+zone=18 +south" o "+units=m".',
    'A string PROJ tem um parâmetro inválido: "{parameter}". Escreva os valores como em "+lon_0=-74.08", "+zone=18 +south" ou "+units=m".',
  ],
  unknownGivenSystem: [
    '{@--crs} gives a coordinate system that Spotbeam does not know, or cannot place correctly: "{text}". Give its PROJ string or WKT, as in "+proj=utm +zone=14 +datum=WGS84", or save the file in EPSG:4326.',
    '{@--crs} indica un sistema de coordenadas que Spotbeam no conoce o no puede ubicar bien: "{text}". Indique su cadena PROJ o su WKT, como "+proj=utm +zone=14 +datum=WGS84", o guarde el archivo en EPSG:4326.',
    '{@--crs} indica um sistema de coordenadas que o Spotbeam não conhece ou não consegue posicionar bem: "{text}". Indique sua string PROJ ou seu WKT, como "+proj=utm +zone=14 +datum=WGS84", ou salve o arquivo em EPSG:4326.',
  ],
});

/** A service area that cannot be served. */
// biome-ignore format: a message to a line reads as a table
export const serviceAreaMessages = defineCatalog("serviceArea", {
  wholeArea: ["The service area", "El área de servicio", "A área de serviço"],
  belowHorizon: [
    "{name:region} is below the horizon from {slot:slot}.",
    "{name:region} queda bajo el horizonte desde {slot:slot}.",
    "{name:region} fica abaixo do horizonte a partir de {slot:slot}.",
  ],
  belowElevation: [
    "{name:region} is below {deg}° of elevation from {slot:slot}.",
    "{name:region} queda por debajo de {deg}° de elevación desde {slot:slot}.",
    "{name:region} fica abaixo de {deg}° de elevação a partir de {slot:slot}.",
  ],
  slotsThatSee: [
    "Slots from {west:slot} to {east:slot} see all of it above {deg}°.",
    "Las posiciones de {west:slot} a {east:slot} ven todo a más de {deg}°.",
    "As posições de {west:slot} a {east:slot} veem tudo acima de {deg}°.",
  ],
  noSlotSees: [
    "No slot sees all of it above {deg}°; {slot:slot} comes closest.",
    "Ninguna posición ve todo a más de {deg}°; {slot:slot} es la que más se acerca.",
    "Nenhuma posição vê tudo acima de {deg}°; {slot:slot} é a que chega mais perto.",
  ],
  swapped: ["Are latitude and longitude swapped?", "¿Están intercambiadas la latitud y la longitud?", "A latitude e a longitude estão trocadas?"],
  emptyBox: [
    "{@layout.within} [{box}] holds none of the regions. Its order is west, south, east, north.",
    "{@layout.within} [{box}] no contiene ninguna de las regiones. Su orden es oeste, sur, este, norte.",
    "{@layout.within} [{box}] não contém nenhuma das regiões. Sua ordem é oeste, sul, leste, norte.",
  ],
});
