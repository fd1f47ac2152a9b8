// Overrides for engine messages that suggest a CLI flag value. They refer to the file preview's menus instead.
import type { Translations } from "../engine/api/text.js";

const AXIS_DIRECTION_ADVICE: Translations = [
  "If so, choose which direction is positive, in the menu of each coordinate's column.",
  "Si es así, elija qué sentido es positivo, en el menú de la columna de cada coordenada.",
  "Nesse caso, escolha qual sentido é positivo, no menu da coluna de cada coordenada.",
];

/** Keyed by engine message code. An override can use that message's placeholders. */
export const FILE_ADVICE: Readonly<Record<string, Translations>> = {
  "columnsRead.nearTaken": [
    "{name}: {header} was taken as the {meaning}, though its header only nearly says so. If that is wrong, change it in the column's menu.",
    "{name}: {header} se tomó como {meaning}, aunque su encabezado solo se le parece. Si no lo es, cámbielo en el menú de la columna.",
    "{name}: {header} foi tomada como {meaning}, embora o cabeçalho seja apenas parecido. Se não for, mude no menu da coluna.",
  ],
  "columnsRead.nearLeft": [
    "{name}: {header} may be the {meaning}, but was not used. If it is, choose that in the column's menu.",
    "{name}: {header} podría ser {meaning}, pero no se usó. Si lo es, elíjalo en el menú de la columna.",
    "{name}: {header} pode ser {meaning}, mas não foi usada. Se for, escolha isso no menu da coluna.",
  ],
  "columnsRead.compete": [
    "{name}: {header} was taken as the {meaning}, and not {other}. To use another column, choose “{meaning}” in its menu.",
    "{name}: como {meaning} se tomó {header}, y no {other}. Para usar otra columna, elija «{meaning}» en su menú.",
    "{name}: como {meaning} foi tomada {header}, e não {other}. Para usar outra coluna, escolha “{meaning}” no menu dela.",
  ],
  "columnsRead.ambiguous": [
    "{name}: is the {meaning} in {header} or in {other}? Choose “{meaning}” in the menu of the right column.",
    "{name}: ¿qué columna indica {meaning}, {header} o {other}? Elija «{meaning}» en el menú de la correcta.",
    "{name}: qual coluna indica {meaning}, {header} ou {other}? Escolha “{meaning}” no menu da correta.",
  ],
  "columnsRead.bytesOrBits": [
    "{name}: {text} is written in bytes a second, which is often a slip for bits and is eight times as much. Choose the unit in the column's menu.",
    "{name}: {text} está escrito en bytes por segundo, que a menudo es un error por bits y es ocho veces más. Elija la unidad en el menú de la columna.",
    "{name}: {text} está escrito em bytes por segundo, o que muitas vezes é um engano por bits e vale oito vezes mais. Escolha a unidade no menu da coluna.",
  ],
  "columnsRead.noHeaderRow": [
    "{name} has no header row. Choose latitude and longitude in the menus of their columns.",
    "{name} no tiene fila de encabezado. Elija la latitud y la longitud en los menús de sus columnas.",
    "{name} não tem linha de cabeçalho. Escolha a latitude e a longitude nos menus das suas colunas.",
  ],
  "columnsRead.noAxes": [
    "{name} has no header that names latitude and longitude. Choose them in the menus of their columns.",
    "{name} no tiene encabezados de latitud y longitud. Elíjalas en los menús de sus columnas.",
    "{name} não tem cabeçalhos de latitude e longitude. Escolha-as nos menus das suas colunas.",
  ],
  "rowsRead.noDemand": [
    "{name} has no column of rates or of people. Give every site one rate below, or choose “committed rate” or “population” in a column's menu.",
    "{name} no tiene una columna de tasas ni de población. Dé abajo la misma tasa a todos los sitios, o elija «tasa garantizada» o «población» en el menú de una columna.",
    "{name} não tem uma coluna de taxas nem de população. Dê abaixo a mesma taxa a todos os locais, ou escolha “taxa garantida” ou “população” no menu de uma coluna.",
  ],
  "rowsRead.noRate": [
    "{name}: no committed rate for {count:site|sites}, counted as 0. Give a default below.",
    "{name}: falta la tasa garantizada de {count:sitio|sitios}, que se cuenta como 0. Indique abajo una tasa por defecto.",
    "{name}: falta a taxa garantida de {count:local|locais}, contada como 0. Informe abaixo uma taxa padrão.",
  ],
  "rowsRead.alternativeLayers": [
    "{name}: {first} and {second} list the same places, which would be counted twice. To pick one, choose “layer” in {@--where}.",
    "{name}: {first} y {second} enumeran los mismos lugares, que se contarían dos veces. Para usar una, elija «layer» en {@--where}.",
    "{name}: {first} e {second} listam os mesmos locais, que seriam contados duas vezes. Para usar uma, escolha “layer” em {@--where}.",
  ],
  "rowsRead.packedEast": [
    "{name}: its longitudes have no sign, and were read as east. For west, choose “west is +” in their column's menu.",
    "{name}: sus longitudes no tienen signo, y se leyeron como este. Para el oeste, elija «oeste es +» en el menú de su columna.",
    "{name}: suas longitudes não têm sinal, e foram lidas como leste. Para oeste, escolha “oeste é +” no menu da coluna.",
  ],
  "rowsRead.readWith": AXIS_DIRECTION_ADVICE,
  "rowsRead.readWithBoth": AXIS_DIRECTION_ADVICE,
  "rowsRead.readSwapped": [
    "If so, choose “longitude” in the menu of the latitude's column. That swaps the two.",
    "Si es así, elija «longitud» en el menú de la columna de latitud. Eso intercambia las dos.",
    "Nesse caso, escolha “longitude” no menu da coluna de latitude. Isso troca as duas.",
  ],
  "rowsRead.readLatLon": [
    "If so, type latlon as its {@--crs}.",
    "Si es así, escriba latlon como su {@--crs}.",
    "Nesse caso, digite latlon como o seu {@--crs}.",
  ],
  "mapsRead.allLayers": [
    "{name} has the layers {titles}, and all are served. To pick one, choose “layer” in {@--where}.",
    "{name} tiene las capas {titles}, y se atienden todas. Para usar una, elija «layer» en {@--where}.",
    "{name} tem as camadas {titles}, e todas são atendidas. Para usar uma, escolha “layer” em {@--where}.",
  ],
  "mapsRead.gxtContours": [
    "{name} has contours at {gains} dB, and the widest is served. To pick one, choose “gain” in {@--where}.",
    "{name} tiene contornos a {gains} dB, y se atiende el más amplio. Para usar uno, elija «gain» en {@--where}.",
    "{name} tem contornos a {gains} dB, e o mais amplo é atendido. Para usar um, escolha “gain” em {@--where}.",
  ],
  "patternsRead.notPattern": [
    '{name} is neither a GRASP .cut nor a table headed "angle_deg" and "gain_db". If it is a table, give its columns those headers.',
    '{name} no es un .cut de GRASP ni una tabla con los encabezados "angle_deg" y "gain_db". Si es una tabla, ponga esos encabezados a sus columnas.',
    '{name} não é um .cut do GRASP nem uma tabela com os cabeçalhos "angle_deg" e "gain_db". Se for uma tabela, dê esses cabeçalhos às suas colunas.',
  ],
  "patternsRead.looksLinear": [
    "{name} has gains from {low} to {high}, which look like ratios and not dB. Choose their unit in the column's menu.",
    "{name} tiene ganancias de {low} a {high}, que parecen razones y no dB. Elija su unidad en el menú de la columna.",
    "{name} tem ganhos de {low} a {high}, que parecem razões e não dB. Escolha a unidade no menu da coluna.",
  ],
  "patternsRead.negativeRatio": [
    "{name}: {header} has negative values, so it is no ratio. If it is in dB, choose that unit in the column's menu.",
    "{name}: {header} tiene valores negativos, así que no es una razón. Si está en dB, elija esa unidad en el menú de la columna.",
    "{name}: {header} tem valores negativos, logo não é uma razão. Se estiver em dB, escolha essa unidade no menu da coluna.",
  ],
};
