import { defineCatalog } from "../../message.js";

/** Reading outlines and scenarios. Those in lower case follow a place in a file: "a.shp, feature 4: ". */
export const mapFileMessages = defineCatalog("mapsRead", {
  unknownFormat: [
    "{name} is in no format that Spotbeam reads. Give GeoJSON, TopoJSON, KML, KMZ, a shapefile, a GeoPackage, WKT, GXT, CSV, XLSX, ODS or DBF.",
    "{name} no está en un formato que Spotbeam lea. Use GeoJSON, TopoJSON, KML, KMZ, un shapefile, un GeoPackage, WKT, GXT, CSV, XLSX, ODS o DBF.",
    "{name} não está em um formato que o Spotbeam leia. Use GeoJSON, TopoJSON, KML, KMZ, um shapefile, um GeoPackage, WKT, GXT, CSV, XLSX, ODS ou DBF.",
  ],
  emptyArchive: [
    "{name} holds no shapefile, KML, GeoJSON, GeoPackage or table.",
    "{name} no contiene ningún shapefile, KML, GeoJSON, GeoPackage ni tabla.",
    "{name} não contém shapefile, KML, GeoJSON, GeoPackage nem tabela.",
  ],
  partialResponse: [
    "{name} is incomplete: the server stopped at its limit. Query a smaller area, or fetch the remaining pages.",
    "{name} está incompleto: el servidor se detuvo al llegar a su límite. Consulte un área menor o descargue las páginas restantes.",
    "{name} está incompleto: o servidor parou ao atingir seu limite. Consulte uma área menor ou baixe as páginas restantes.",
  ],
  innerArchive: [
    "Unzip it, and give an archive from inside.",
    "Descomprímalo y use uno de los archivos comprimidos que contiene.",
    "Descompacte-o e use um dos arquivos compactados que ele contém.",
  ],
  partOfShapefile: [
    "{name} is part of a shapefile. Give its .shp too.",
    "{name} es parte de un shapefile. Incluya también su .shp.",
    "{name} faz parte de um shapefile. Inclua também o .shp.",
  ],
  onlySidecar: [
    "{name} goes with another file of the same name. Give that one too.",
    "{name} acompaña a otro archivo del mismo nombre. Incluya también ese.",
    "{name} acompanha outro arquivo de mesmo nome. Inclua-o também.",
  ],
  noAttribute: [
    "{name} has no attribute {attribute} for {flag:setting}. Choose from {choices}.",
    "{name} no tiene el atributo {attribute} para {flag:setting}. Elija entre {choices}.",
    "{name} não tem o atributo {attribute} para {flag:setting}. Escolha entre {choices}.",
  ],
  noAttributes: [
    "{name} has no attribute {attribute} for {flag:setting}. It has no attributes at all.",
    "{name} no tiene el atributo {attribute} para {flag:setting}. No tiene ningún atributo.",
    "{name} não tem o atributo {attribute} para {flag:setting}. Não tem atributo algum.",
  ],
  noValue: [
    "{name} has no feature whose {attribute} is {value}. {@--where} can pick {choices}.",
    "{name} no tiene ninguna entidad cuyo {attribute} sea {value}. {@--where} puede elegir {choices}.",
    "{name} não tem feição cujo {attribute} seja {value}. {@--where} pode escolher {choices}.",
  ],
  layerLeftOut: [
    '{name} has no attribute "{attribute}", and is left out.',
    '{name} no tiene el atributo "{attribute}", y se omite.',
    '{name} não tem o atributo "{attribute}", e fica de fora.',
  ],
  tooManyRegions: [
    "{name} has {count:value|values} of {attribute}, and {@--split-by} makes at most {max:region|regions}. Narrow it with {@--where}.",
    "{name} tiene {count:valor|valores} de {attribute}, y {@--split-by} crea como máximo {max:región|regiones}. Filtre con {@--where}.",
    "{name} tem {count:valor|valores} de {attribute}, e {@--split-by} cria no máximo {max:região|regiões}. Restrinja com {@--where}.",
  ],
  allLayers: [
    "{name} has the layers {titles}, and all are served. Pick one with {@--where} layer=NAME.",
    "{name} tiene las capas {titles}, y se sirven todas. Elija una con {@--where} layer=NOMBRE.",
    "{name} tem as camadas {titles}, e todas são atendidas. Escolha uma com {@--where} layer=NOME.",
  ],
  moreWarnings: [
    "{name}: and {count:0} more such warnings.",
    "{name}: y {count:0} avisos más de este tipo.",
    "{name}: e mais {count:0} avisos desse tipo.",
  ],
  splitNeedsFile: [
    "{@--split-by} divides a file of regions, and none is given. Add {@regions} FILE.",
    "{@--split-by} divide un archivo de regiones, y no se indicó ninguno. Añada {@regions} ARCHIVO.",
    "{@--split-by} divide um arquivo de regiões, e nenhum foi indicado. Acrescente {@regions} ARQUIVO.",
  ],
  whereNeedsFile: [
    "{@--where} picks only from files, so the regions stay whole.",
    "{@--where} solo elige dentro de archivos, así que las regiones quedan enteras.",
    "{@--where} só escolhe dentro de arquivos, por isso as regiões ficam inteiras.",
  ],

  featuresNotList: [
    '{name}: "features" must be a list.',
    '{name}: "features" debe ser una lista.',
    '{name}: "features" deve ser uma lista.',
  ],
  notGeoJson: [
    '{name} is JSON, but neither GeoJSON nor TopoJSON nor a list of records: it has no "type".',
    '{name} es JSON, pero no es GeoJSON, TopoJSON ni una lista de registros: no tiene "type".',
    '{name} é JSON, mas não é GeoJSON, TopoJSON nem uma lista de registros: não tem "type".',
  ],
  mayBeScenario: [
    "If it is a scenario, give it as the command's argument.",
    "Si es un escenario, páselo como argumento del comando.",
    "Se for um cenário, passe-o como argumento do comando.",
  ],
  noFeatureTable: [
    "{name} has no table of features. Save a vector layer to it.",
    "{name} no tiene ninguna tabla de entidades. Guarde en él una capa vectorial.",
    "{name} não tem tabela de feições. Salve nele uma camada vetorial.",
  ],
  stillOpen: [
    "{name} was left open by a program such as QGIS, which keeps its latest edits in a -wal file beside it. That file was not given, so edits may be missing: close the program first, or give both files.",
    "{name} quedó abierto en un programa como QGIS, que guarda los últimos cambios en un archivo -wal aparte. Ese archivo no se incluyó y pueden faltar cambios: cierre antes el programa, o incluya ambos archivos.",
    "{name} ficou aberto em um programa como o QGIS, que guarda as últimas edições em um arquivo -wal à parte. Esse arquivo não foi incluído e podem faltar edições: feche antes o programa, ou inclua os dois arquivos.",
  ],
  kmlCoordinates: [
    "the coordinates {text} are not longitude,latitude[,height]. Use decimal points, and spaces between positions.",
    "las coordenadas {text} no son longitud,latitud[,altura]. Use punto decimal, y espacios entre posiciones.",
    "as coordenadas {text} não são longitude,latitude[,altura]. Use ponto decimal, e espaços entre as posições.",
  ],
  networkLinks: [
    "{name} links to other files, which are not read. Save their contents from Google Earth.",
    "{name} enlaza a otros archivos, que no se leen. Guarde su contenido desde Google Earth.",
    "{name} aponta para outros arquivos, que não são lidos. Salve o conteúdo deles no Google Earth.",
  ],
  notShapefile: ["{name} is not a shapefile.", "{name} no es un shapefile.", "{name} não é um shapefile."],
  exportAgain: [
    "{cause}. Export the shapefile again.",
    "{cause}. Exporte de nuevo el shapefile.",
    "{cause}. Exporte o shapefile de novo.",
  ],
  shapeType: [
    "it has shape type {type}, which is no point, line or polygon",
    "tiene el tipo de forma {type}, que no es punto, línea ni polígono",
    "tem o tipo de forma {type}, que não é ponto, linha nem polígono",
  ],
  fewVertices: [
    "it has fewer vertices than it states",
    "tiene menos vértices de los que declara",
    "tem menos vértices do que declara",
  ],
  partsOutOfOrder: [
    "its parts are out of order",
    "sus partes están desordenadas",
    "suas partes estão fora de ordem",
  ],
  truncated: ["the file is truncated", "el archivo está incompleto", "o arquivo está incompleto"],
  shortRecord: ["its record is too short", "su registro es demasiado corto", "seu registro é curto demais"],
  dbfRows: [
    "{name} has {shapes} shapes, but its .dbf has {rows} rows. Export the shapefile again.",
    "{name} tiene {shapes} formas, pero su .dbf tiene {rows} filas. Exporte de nuevo el shapefile.",
    "{name} tem {shapes} formas, mas seu .dbf tem {rows} linhas. Exporte o shapefile de novo.",
  ],
  notWkt: [
    "{text} is not valid WKT. Write a point, line or polygon, as in POLYGON((-100 20, -99 20, -99 21, -100 20)).",
    "{text} no es WKT válido. Escriba un punto, una línea o un polígono, como POLYGON((-100 20, -99 20, -99 21, -100 20)).",
    "{text} não é WKT válido. Escreva um ponto, uma linha ou um polígono, como POLYGON((-100 20, -99 20, -99 21, -100 20)).",
  ],
  notGxt: [
    "{text} is not GXT, which has [sections] of key=value lines.",
    "{text} no es GXT, que tiene [secciones] de líneas clave=valor.",
    "{text} não é GXT, que tem [seções] de linhas chave=valor.",
  ],
  gxtPoint: [
    "the point {text} is not longitude;latitude.",
    "el punto {text} no es longitud;latitud.",
    "o ponto {text} não é longitude;latitude.",
  ],
  gxtRange: [
    "a point is out of the range of longitude;latitude.",
    "un punto está fuera del rango de longitud;latitud.",
    "um ponto está fora da faixa de longitude;latitude.",
  ],
  gxtPoints: [
    "[{title}] has {count} of its {stated} points. Is the file truncated?",
    "[{title}] tiene {count} de sus {stated} puntos. ¿Está incompleto el archivo?",
    "[{title}] tem {count} dos seus {stated} pontos. O arquivo está incompleto?",
  ],
  gxtOutlines: [
    "the diagram has {count} of its {stated} outlines. Is the file truncated?",
    "el diagrama tiene {count} de sus {stated} contornos. ¿Está incompleto el archivo?",
    "o diagrama tem {count} dos seus {stated} contornos. O arquivo está incompleto?",
  ],
  gxtDiagrams: [
    "{name} has {count} of its {stated} diagrams. Is it truncated?",
    "{name} tiene {count} de sus {stated} diagramas. ¿Está incompleto?",
    "{name} tem {count} dos seus {stated} diagramas. Está incompleto?",
  ],
  gxtContours: [
    "{name} has contours at {gains} dB, and the widest is served. Pick one with {@--where} gain={first}.",
    "{name} tiene contornos a {gains} dB, y se sirve el más amplio. Elija uno con {@--where} gain={first}.",
    "{name} tem contornos a {gains} dB, e o mais amplo é atendido. Escolha um com {@--where} gain={first}.",
  ],

  noScenarioFile: [
    'There is no scenario file "{path}". For the region, write {@regions} {path}.',
    'No existe el archivo de escenario "{path}". Para la región, escriba {@regions} {path}.',
    'Não existe o arquivo de cenário "{path}". Para a região, escreva {@regions} {path}.',
  ],
  mapNotScenario: [
    "{name} holds shapes or places, not a scenario. To serve them, write {@regions} {name}.",
    "{name} contiene formas o lugares, no un escenario. Para servirlos, escriba {@regions} {name}.",
    "{name} contém formas ou locais, não um cenário. Para atendê-los, escreva {@regions} {name}.",
  ],
  notScenario: [
    '{name} is not a scenario, which has keys and values: { "regions": ["mexico"] }.',
    '{name} no es un escenario, que tiene claves y valores: { "regions": ["mexico"] }.',
    '{name} não é um cenário, que tem chaves e valores: { "regions": ["mexico"] }.',
  ],
  fleetAsOne: [
    "{name} holds a fleet, and its scenario is planned here as one satellite. The fleet command or view rebuilds it.",
    "{name} contiene una flota, y aquí su escenario se planifica como un solo satélite. El comando o la vista de flota la reconstruye.",
    "{name} contém uma frota, e aqui o cenário é planejado como um só satélite. O comando ou a visualização de frota a reconstrói.",
  ],
});
