import { defineCatalog } from "../../message.js";

/** The rows of a user's table of places. Those in lower case follow "sites.csv, row 4: ". */
export const rowMessages = defineCatalog("rowsRead", {
  noRows: [
    "{name} has a header, but no rows under it.",
    "{name} tiene encabezado, pero ninguna fila debajo.",
    "{name} tem cabeçalho, mas nenhuma linha abaixo dele.",
  ],
  noTable: [
    '{name} has no header that names latitude and longitude, with rows under it. Head the columns "lat" and "lon".',
    '{name} no tiene encabezados de latitud y longitud con filas debajo. Titule las columnas "lat" y "lon".',
    '{name} não tem cabeçalhos de latitude e longitude com linhas abaixo. Chame as colunas de "lat" e "lon".',
  ],
  noPoints: [
    "{name} has no points. Give a table with lat and lon columns, or a file of points.",
    "{name} no tiene puntos. Use una tabla con columnas lat y lon, o un archivo de puntos.",
    "{name} não tem pontos. Use uma tabela com colunas lat e lon, ou um arquivo de pontos.",
  ],
  noPoint: [
    "{name}: left out {count:feature|features} with no position.",
    "{name}: se {count:?omitió|omitieron} {count:entidad|entidades} sin ubicación.",
    "{name}: {count:feição sem posição ficou|feições sem posição ficaram} de fora.",
  ],
  whereKeepsAll: [
    '{name} has no column "{attribute}", so {@--where} keeps all of it.',
    '{name} no tiene la columna "{attribute}", así que {@--where} lo conserva entero.',
    '{name} não tem a coluna "{attribute}", por isso {@--where} o mantém inteiro.',
  ],
  notes: [
    "{name}: left out notes, units or a repeated header in row {rows}.",
    "{name}: se omitieron notas, unidades o un encabezado repetido en la fila {rows}.",
    "{name}: ficaram de fora notas, unidades ou um cabeçalho repetido na linha {rows}.",
  ],
  totals: [
    "{name}: left out {count:total or subtotal|totals or subtotals}, in {count:?row|rows} {rows}.",
    "{name}: se {count:?omitió|omitieron} {count:total o subtotal|totales o subtotales}, en {count:?la fila|las filas} {rows}.",
    "{name}: {count:total ou subtotal ficou|totais ou subtotais ficaram} de fora, {count:?na linha|nas linhas} {rows}.",
  ],
  packed: [
    "{name}: its coordinates were read as degrees, minutes and seconds run together, so {text} is {angle}. If they are metres, name their system with {@--crs}.",
    "{name}: sus coordenadas se leyeron como grados, minutos y segundos sin separar: {text} es {angle}. Si son metros, indique su sistema con {@--crs}.",
    "{name}: suas coordenadas foram lidas como graus, minutos e segundos sem separação: {text} é {angle}. Se forem metros, indique o sistema com {@--crs}.",
  ],
  packedEast: [
    "{name}: its longitudes have no sign, and were read as east. For west, use {@--column} {choice}.",
    "{name}: sus longitudes no tienen signo, y se leyeron como este. Para el oeste, use {@--column} {choice}.",
    "{name}: suas longitudes não têm sinal, e foram lidas como leste. Para oeste, use {@--column} {choice}.",
  ],
  severalZones: [
    "{name} has rows in the zones {zones}, but all were placed in one system. Read one zone at a time, with {@--where} {header}=… and its {@--crs}.",
    "{name} tiene filas en las zonas {zones}, pero todas se ubicaron con un solo sistema. Lea una zona a la vez, con {@--where} {header}=… y su {@--crs}.",
    "{name} tem linhas nos fusos {zones}, mas todas foram posicionadas com um só sistema. Leia um fuso por vez, com {@--where} {header}=… e o seu {@--crs}.",
  ],
  colorsFromZero: [
    "{name} numbers its colours from 0. They are numbered from 1 here, so each is one higher.",
    "{name} numera sus colores desde 0. Aquí se numeran desde 1, así que se suma 1 a cada uno.",
    "{name} numera as cores a partir de 0. Aqui elas começam em 1, por isso soma-se 1 a cada uma.",
  ],
  groupedColumn: [
    "{name} has coordinates such as {text}: a spreadsheet took the decimal mark for a thousands separator, in the whole column. Open the original file again, and import those columns as text.",
    "{name} tiene coordenadas como {text}: una hoja de cálculo tomó el separador decimal por el de miles, en toda la columna. Vuelva a abrir el archivo original e importe esas columnas como texto.",
    "{name} tem coordenadas como {text}: uma planilha tomou o separador decimal pelo de milhares, em toda a coluna. Abra de novo o arquivo original e importe essas colunas como texto.",
  ],
  alternativeLayers: [
    "{name}: {first} and {second} list the same places, which would be counted twice. Choose one, as in {@--where} {choice}.",
    "{name}: {first} y {second} enumeran los mismos lugares, que se contarían dos veces. Elija una, como en {@--where} {choice}.",
    "{name}: {first} e {second} listam os mesmos locais, que seriam contados duas vezes. Escolha uma, como em {@--where} {choice}.",
  ],
  repeatedGateways: [
    "{name}: left out {count:row|rows} at the position of an earlier gateway.",
    "{name}: se {count:?omitió|omitieron} {count:fila|filas} con la ubicación de un gateway anterior.",
    "{name}: {count:linha|linhas} com a posição de um gateway anterior {count:?ficou|ficaram} de fora.",
  ],
  notGeostationary: [
    "{name}: left out {count:satellite|satellites} in other orbits than the geostationary one.",
    "{name}: se {count:?omitió|omitieron} {count:satélite|satélites} de órbita no geoestacionaria.",
    "{name}: {count:satélite|satélites} de órbita não geoestacionária {count:?ficou|ficaram} de fora.",
  ],
  nearestNeighbors: [
    "{name}: kept the nearest {count:0} of {total:0} satellites. The others are at least {separationDeg:0}° away.",
    "{name}: se conservaron los {count:0} satélites más cercanos de {total:0}. Los demás están a {separationDeg:0}° o más.",
    "{name}: foram mantidos os {count:0} satélites mais próximos de {total:0}. Os outros estão a {separationDeg:0}° ou mais.",
  ],

  groupedCell: [
    "{text} is not a {axis}. A spreadsheet took its decimal mark for a thousands separator.",
    "{text} no es una {axis}. Una hoja de cálculo tomó su separador decimal por el de miles.",
    "{text} não é uma {axis}. Uma planilha tomou o seu separador decimal pelo de milhares.",
  ],
  belowHorizon: [
    "the satellite at {slot:slot} is below the horizon at latitude {lat}, longitude {lon}.",
    "el satélite en {slot:slot} queda bajo el horizonte en la latitud {lat}, longitud {lon}.",
    "o satélite em {slot:slot} fica abaixo do horizonte na latitude {lat}, longitude {lon}.",
  ],
  tooManyCells: [
    "it has {cells} cells under {headers} headers. Quote cells that hold the separator, or separate with semicolons.",
    "tiene {cells} celdas bajo {headers} encabezados. Ponga entre comillas las celdas que contienen el separador, o separe con punto y coma.",
    "tem {cells} células sob {headers} cabeçalhos. Ponha entre aspas as células que contêm o separador, ou separe com ponto e vírgula.",
  ],
  missing: ["the {axis} is missing.", "falta la {axis}.", "falta a {axis}."],
  zeroZero: [
    "0, 0 is far from the other places, and stands for a missing one.",
    "0, 0 queda lejos de los demás lugares, e indica que falta la ubicación.",
    "0, 0 fica longe dos outros locais, e indica que falta a posição.",
  ],
  otherAxis: [
    "{text} is not a {axis}. Are latitude and longitude swapped?",
    "{text} no es una {axis}. ¿Están intercambiadas la latitud y la longitud?",
    "{text} não é uma {axis}. A latitude e a longitude estão trocadas?",
  ],
  notAnAngle: [
    "{text} is not a {axis}. Write it as -19.43, 19,43 {side} or 19°25'48\"{side}.",
    "{text} no es una {axis}. Escríbala como -19.43, 19,43 {side} o 19°25'48\"{side}.",
    "{text} não é uma {axis}. Escreva-a como -19.43, 19,43 {side} ou 19°25'48\"{side}.",
  ],
  beyondPole: [
    "latitude {lat} is beyond 90°.",
    "la latitud {lat} pasa de 90°.",
    "a latitude {lat} passa de 90°.",
  ],
  beyondPoleSwapped: [
    "latitude {lat} is beyond 90°. Are latitude and longitude swapped?",
    "la latitud {lat} pasa de 90°. ¿Están intercambiadas la latitud y la longitud?",
    "a latitude {lat} passa de 90°. A latitude e a longitude estão trocadas?",
  ],
  noDecimalMark: [
    "{axis} {value} is beyond {max}°. Is its decimal mark missing?",
    "la {axis} {value} pasa de {max}°. ¿Le falta el separador decimal?",
    "a {axis} {value} passa de {max}°. Falta o separador decimal?",
  ],
  eitherMark: [
    "{header} {text} could be about {small} or {large}. Write the column without thousands separators, or with other than three decimals.",
    "{header} {text} podría ser cerca de {small} o {large}. Escriba la columna sin separador de miles, o con un número de decimales distinto de tres.",
    "{header} {text} pode ser cerca de {small} ou {large}. Escreva a coluna sem separador de milhares, ou com um número de decimais diferente de três.",
  ],
  outOfRange: [
    "{header} is {text}, but must be a number from {low} to {high:0}, or empty.",
    "{header} es {text}, pero debe ser un número de {low} a {high:0}, o quedar vacío.",
    "{header} é {text}, mas deve ser um número de {low} a {high:0}, ou ficar vazio.",
  ],
  outOfRangeIn: [
    "{header} is {text}, but must be a number from {low} to {high:0} {unit}, or empty.",
    "{header} es {text}, pero debe ser un número de {low} a {high:0} {unit}, o quedar vacío.",
    "{header} é {text}, mas deve ser um número de {low} a {high:0} {unit}, ou ficar vazio.",
  ],
  notWhole: [
    "{header} is {text}, but must be a whole number from {low} to {high}, or empty.",
    "{header} es {text}, pero debe ser un número entero de {low} a {high}, o quedar vacío.",
    "{header} é {text}, mas deve ser um número inteiro de {low} a {high}, ou ficar vazio.",
  ],
  notBlocks: [
    '{header} is {text}, but must list whole numbers from 1 to {high}, as in "1,2,5" or "1-4". In a spreadsheet, format the column as text.',
    '{header} es {text}, pero debe listar números enteros de 1 a {high}, como "1,2,5" o "1-4". En una hoja de cálculo, dé a la columna formato de texto.',
    '{header} é {text}, mas deve listar números inteiros de 1 a {high}, como "1,2,5" ou "1-4". Em uma planilha, formate a coluna como texto.',
  ],

  offerSkip: [
    "{count:row|rows} of {total:0} cannot be used. Correct {count:?it|them}, or leave {count:?it|them} out with {@--skip-bad-rows}.",
    "{count:fila|filas} de {total:0} no se {count:?puede|pueden} usar. {count:?Corríjala|Corríjalas}, u {count:?omítala|omítalas} con {@--skip-bad-rows}.",
    "{count:linha|linhas} de {total:0} não {count:?pode ser usada|podem ser usadas}. {count:?Corrija-a|Corrija-as}, ou {count:?ignore-a|ignore-as} com {@--skip-bad-rows}.",
  ],
  skipped: [
    "{name}: skipped {count:row|rows} of {total:0}: {count:?row|rows} {rows}.",
    "{name}: se {count:?omitió|omitieron} {count:fila|filas} de {total:0}: {count:?la fila|las filas} {rows}.",
    "{name}: {count:linha ignorada|linhas ignoradas} de {total:0}: {count:?a linha|as linhas} {rows}.",
  ],
  skippedPeople: [
    "That leaves out {people:person|people}.",
    "Con ello {people:?queda|quedan} fuera {people:persona|personas}.",
    "Com isso, {people:pessoa fica|pessoas ficam} de fora.",
  ],
  firstSkipped: ["In the first, {cause}", "En la primera, {cause}", "Na primeira, {cause}"],

  offArea: [
    "{name}: {share:share} of the places are outside the service area, and would be inside if {place} were read as {other}.",
    "{name}: el {share:share} de los lugares queda fuera del área de servicio, y quedaría dentro si {place} se leyera como {other}.",
    "{name}: {share:share} dos locais ficam fora da área de serviço, e ficariam dentro se {place} fosse lido como {other}.",
  ],
  atSea: [
    "{name} lies at sea, and would lie on land if {place} were read as {other}.",
    "{name} cae en el mar, y caería en tierra si {place} se leyera como {other}.",
    "{name} fica no mar, e ficaria em terra se {place} fosse lido como {other}.",
  ],
  askSwapped: [
    "Are latitude and longitude swapped?",
    "¿Están intercambiadas la latitud y la longitud?",
    "A latitude e a longitude estão trocadas?",
  ],
  askSigns: [
    "Is the minus sign of south or west missing?",
    "¿Falta el signo menos del sur o del oeste?",
    "Falta o sinal de menos do sul ou do oeste?",
  ],
  readLatLon: [
    "If so, read it with {@--crs} latlon.",
    "Si es así, léalo con {@--crs} latlon.",
    "Nesse caso, leia-o com {@--crs} latlon.",
  ],
  correctFile: [
    "If so, correct the file.",
    "Si es así, corrija el archivo.",
    "Nesse caso, corrija o arquivo.",
  ],
  readWith: [
    "If so, read it with {@--column} {choice}.",
    "Si es así, léalo con {@--column} {choice}.",
    "Nesse caso, leia-o com {@--column} {choice}.",
  ],
  readSwapped: [
    "If so, swap them with {@--column} {lat} {@--column} {lon}.",
    "Si es así, intercámbielas con {@--column} {lat} {@--column} {lon}.",
    "Nesse caso, troque-as com {@--column} {lat} {@--column} {lon}.",
  ],
  readWithBoth: [
    "If so, read it with {@--column} {first} {@--column} {second}.",
    "Si es así, léalo con {@--column} {first} {@--column} {second}.",
    "Nesse caso, leia-o com {@--column} {first} {@--column} {second}.",
  ],

  noDemand: [
    "{name} has no column of rates or of people. Give every site one rate with {@--committed} RATE, in Mb/s, or choose a column with {@--column} committed=… or {@--column} population=….",
    "{name} no tiene una columna de tasas ni de población. Dé la misma tasa a todos los sitios con {@--committed} TASA, en Mb/s, o elija una columna con {@--column} committed=… o {@--column} population=….",
    "{name} não tem uma coluna de taxas nem de população. Dê a mesma taxa a todos os locais com {@--committed} TAXA, em Mb/s, ou escolha uma coluna com {@--column} committed=… ou {@--column} population=….",
  ],
  noRate: [
    "{name}: no committed rate for {count:site|sites}, counted as 0. Give a default with {@--committed} RATE.",
    "{name}: falta la tasa garantizada de {count:sitio|sitios}, que se cuenta como 0. Indique una predeterminada con {@--committed} TASA.",
    "{name}: falta a taxa garantida de {count:local|locais}, contada como 0. Informe uma taxa padrão com {@--committed} TAXA.",
  ],
  attributesDropped: [
    "{name} has more than {max:0} cells, so lists of its sites keep only their ids and names.",
    "{name} tiene más de {max:0} celdas, así que las listas de sus sitios solo conservan identificadores y nombres.",
    "{name} tem mais de {max:0} células, por isso as listas dos seus locais mantêm só identificadores e nomes.",
  ],
  allZero: [
    "{name} has no people in it: every value is 0 or missing.",
    "{name} no tiene población: todos los valores son 0 o faltan.",
    "{name} não tem população: todos os valores são 0 ou estão ausentes.",
  ],
  noPopulation: [
    "{name}: no population for {count:site|sites}, counted as 0.",
    "{name}: falta la población de {count:sitio|sitios}, que se cuenta como 0.",
    "{name}: falta a população de {count:local|locais}, contada como 0.",
  ],
  binning: ["Binning {name}", "Agrupando {name}", "Agrupando {name}"],
  binned: [
    "{name}: {sites:site was|sites were} gathered in {cells:H3 cell|H3 cells} of resolution {resolution}.",
    "{name}: se agruparon {sites:sitio|sitios} en {cells:celda H3|celdas H3} de resolución {resolution}.",
    "{name}: {sites:local foi agrupado|locais foram agrupados} em {cells:célula H3|células H3} de resolução {resolution}.",
  ],
});
