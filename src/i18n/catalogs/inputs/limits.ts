import { defineCatalog } from "../../message.js";

/** One for each limit on a file. */
export const limitMessages = defineCatalog("limits", {
  bytes: [
    "{name} is over the limit of 200 MB, unzipped. Clip it to the area that you need.",
    "{name} supera el límite de 200 MB, sin comprimir. Recórtelo al área que necesita.",
    "{name} passa do limite de 200 MB, descompactado. Recorte-o para a área de que precisa.",
  ],
  yaml: [
    "{name} is over the limit of 5 MB of YAML. Name large inputs as files, or use JSON.",
    "{name} supera el límite de 5 MB de YAML. Indique los datos grandes como archivos, o use JSON.",
    "{name} passa do limite de 5 MB de YAML. Indique os dados grandes como arquivos, ou use JSON.",
  ],
  yamlValues: [
    "{name} is over the limit of {max:0} YAML values. Name large inputs as files, or use JSON.",
    "{name} supera el límite de {max:0} valores de YAML. Indique los datos grandes como archivos, o use JSON.",
    "{name} passa do limite de {max:0} valores de YAML. Indique os dados grandes como arquivos, ou use JSON.",
  ],
  keys: [
    "{name} is over the limit of {max:0} keys in one object. Check that it is a scenario.",
    "{name} supera el límite de {max:0} claves en un objeto. Compruebe que sea un escenario.",
    "{name} passa do limite de {max:0} chaves em um objeto. Verifique se é um cenário.",
  ],
  vertices: [
    "{name} is over the limit of {max:0} vertices. Simplify it: a beam is tens of kilometres wide.",
    "{name} supera el límite de {max:0} vértices. Simplifíquelo: un haz mide decenas de kilómetros.",
    "{name} passa do limite de {max:0} vértices. Simplifique-o: um feixe mede dezenas de quilômetros.",
  ],
  crossings: [
    "{name} is over the limit of {max:0} crossings of edges. Are its vertices in order? Give separate places as points.",
    "{name} supera el límite de {max:0} cruces de lados. ¿Están en orden sus vértices? Indique los lugares sueltos como puntos.",
    "{name} passa do limite de {max:0} cruzamentos de arestas. Os vértices estão em ordem? Indique locais isolados como pontos.",
  ],
  rows: [
    "{name} is over the limit of {max:0} rows. Split it, or keep only the rows that you need.",
    "{name} supera el límite de {max:0} filas. Divídalo, o conserve solo las filas que necesita.",
    "{name} passa do limite de {max:0} linhas. Divida-o, ou mantenha só as linhas de que precisa.",
  ],
  cells: [
    "{name} is over the limit of {max:0} cells. Delete the columns that you do not need.",
    "{name} supera el límite de {max:0} celdas. Borre las columnas que no necesita.",
    "{name} passa do limite de {max:0} células. Apague as colunas de que não precisa.",
  ],
  elements: [
    "{name} is over the limit of {max:0} XML elements in one placemark, or outside them. Save it as a GeoPackage, a shapefile or CSV.",
    "{name} supera el límite de {max:0} elementos XML en una marca de posición, o fuera de ellas. Guárdelo como GeoPackage, shapefile o CSV.",
    "{name} passa do limite de {max:0} elementos XML em um marcador, ou fora deles. Salve-o como GeoPackage, shapefile ou CSV.",
  ],
  nesting: [
    "{name} is over the limit of {max:0} levels of nesting. Flatten it.",
    "{name} supera el límite de {max:0} niveles de anidación. Reduzca los niveles.",
    "{name} passa do limite de {max:0} níveis de aninhamento. Reduza os níveis.",
  ],
});
