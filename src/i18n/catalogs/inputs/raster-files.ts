import { defineCatalog } from "../../message.js";

/** Reading population rasters and the ITU's rain maps. */
export const rasterMessages = defineCatalog("rastersRead", {
  read: [
    "{name}: read {people:person|people} from {width:0} × {height:0} pixels, as people per pixel.",
    "{name}: se leyeron {people:persona|personas} de {width:0} × {height:0} píxeles, como personas por píxel.",
    "{name}: foram lidas {people:pessoa|pessoas} de {width:0} × {height:0} pixels, como pessoas por pixel.",
  ],
  scaled: [
    "Its values were multiplied by {scale}, and {offset} was added.",
    "Sus valores se multiplicaron por {scale}, y se les sumó {offset}.",
    "Seus valores foram multiplicados por {scale}, e somou-se {offset}.",
  ],
  noData: [
    "The value {value} is no data.",
    "El valor {value} indica que no hay dato.",
    "O valor {value} indica ausência de dado.",
  ],
  masked: ["Its mask was applied.", "Se aplicó su máscara.", "Sua máscara foi aplicada."],
  density: [
    "{name} seems to hold people per km², but was read as people per pixel, so its totals would be wrong. Give the raster of population counts.",
    "{name} parece contener personas por km², pero se leyó como personas por píxel, y sus totales serían erróneos. Use el ráster de conteo de población.",
    "{name} parece conter pessoas por km², mas foi lido como pessoas por pixel, e seus totais ficariam errados. Use o raster de contagem da população.",
  ],
  undeclaredNoData: [
    "{name} has pixels of {value}, the largest value of its type, and declares no no-data value. They were counted as people. If they are gaps, give its .aux.xml too, or mark them with gdal_translate -a_nodata {value}.",
    "{name} tiene píxeles de {value}, el mayor valor de su tipo, y no declara un valor sin dato. Se contaron como personas. Si son huecos, incluya también su .aux.xml, o márquelos con gdal_translate -a_nodata {value}.",
    "{name} tem pixels de {value}, o maior valor do seu tipo, e não declara um valor sem dado. Foram contados como pessoas. Se forem lacunas, inclua também o .aux.xml, ou marque-os com gdal_translate -a_nodata {value}.",
  ],
  noPlace: [
    "{name} is a TIFF with no georeferencing. Export it as a GeoTIFF, or give its world file too.",
    "{name} es un TIFF sin georreferenciación. Expórtelo como GeoTIFF, o incluya también su archivo .tfw.",
    "{name} é um TIFF sem georreferenciamento. Exporte-o como GeoTIFF, ou inclua também o arquivo .tfw.",
  ],
  bands: [
    "{name} has {count} bands. Give one, of people per pixel: gdal_translate -b 1 takes the first.",
    "{name} tiene {count} bandas. Use una sola, de personas por píxel: gdal_translate -b 1 toma la primera.",
    "{name} tem {count} bandas. Use uma só, de pessoas por pixel: gdal_translate -b 1 extrai a primeira.",
  ],
  crowded: [
    "{name} has {people} people in a pixel. Set its no-data value: gdal_translate -a_nodata does.",
    "{name} tiene {people} personas en un píxel. Defina su valor sin dato con gdal_translate -a_nodata.",
    "{name} tem {people} pessoas em um pixel. Defina o valor sem dado com gdal_translate -a_nodata.",
  ],
  offTheEarth: [
    "{name} has people off the Earth, at {position}. Name its coordinate system with {@--crs}.",
    "{name} tiene población fuera de la Tierra, en {position}. Indique su sistema de coordenadas con {@--crs}.",
    "{name} tem população fora da Terra, em {position}. Indique seu sistema de coordenadas com {@--crs}.",
  ],
  storage: [
    "{name} is stored in a way that Spotbeam does not read. Rewrite it: gdal_translate -ot Float32 -co COMPRESS=DEFLATE {name} people.tif",
    "{name} está almacenado de una forma que Spotbeam no lee. Reescríbalo: gdal_translate -ot Float32 -co COMPRESS=DEFLATE {name} people.tif",
    "{name} está armazenado de uma forma que o Spotbeam não lê. Regrave-o: gdal_translate -ot Float32 -co COMPRESS=DEFLATE {name} people.tif",
  ],
  severalRasters: [
    "{name} holds {count} rasters. Give one, or join them with gdal_merge.",
    "{name} contiene {count} rásteres. Use uno, o únalos con gdal_merge.",
    "{name} contém {count} rasters. Use um, ou junte-os com gdal_merge.",
  ],

  noRainMap: ["{name} holds no {file}.", "{name} no contiene {file}.", "{name} não contém {file}."],
  noItuMaps: [
    "{name} holds neither of the ITU's maps: R001.TXT of P.837 or h0.txt of P.839, or ITU-Rpy's v7_r001.npz or v4_esa0height.npz.",
    "{name} no contiene ningún mapa de la UIT: R001.TXT de P.837 o h0.txt de P.839, ni v7_r001.npz o v4_esa0height.npz de ITU-Rpy.",
    "{name} não contém nenhum mapa da UIT: R001.TXT da P.837 ou h0.txt da P.839, nem v7_r001.npz ou v4_esa0height.npz do ITU-Rpy.",
  ],
  notNumpyMap: [
    "{name} is not one of ITU-Rpy's maps, which hold one complete two-dimensional array of floats named arr_0.",
    "{name} no es un mapa de ITU-Rpy, que contiene una sola matriz completa de números de coma flotante llamada arr_0.",
    "{name} não é um mapa do ITU-Rpy, que contém uma única matriz completa de números de ponto flutuante chamada arr_0.",
  ],
  notRainMap: [
    "{name} is not {source}'s {file}, which has {rows} rows of {columns} numbers and no header.",
    "{name} no es el {file} de {source}, que tiene {rows} filas de {columns} números y ningún encabezado.",
    "{name} não é o {file} da {source}, que tem {rows} linhas de {columns} números e nenhum cabeçalho.",
  ],
  otherRainMap: [
    "It is the size of {file}, which goes with {key:setting}.",
    "Tiene el tamaño de {file}, que corresponde a {key:setting}.",
    "Tem o tamanho de {file}, que corresponde a {key:setting}.",
  ],
  rainRow: [
    "{name}, row {row} does not have {columns} numbers. Is it corrupt?",
    "{name}, la fila {row} no tiene {columns} números. ¿Está dañado?",
    "{name}, a linha {row} não tem {columns} números. Está danificado?",
  ],
  rainValue: [
    "{name}, row {row}, column {column}: {text} is not a number from 0 to {max}. Give {file}, not the latitudes or longitudes beside it.",
    "{name}, fila {row}, columna {column}: {text} no es un número de 0 a {max}. Use {file}, no las latitudes o longitudes que lo acompañan.",
    "{name}, linha {row}, coluna {column}: {text} não é um número de 0 a {max}. Use {file}, não as latitudes ou longitudes que o acompanham.",
  ],
});
