import { defineCatalog } from "../../message.js";

export const contourMessages = defineCatalog("contours", {
  tracing: ["Tracing the contours", "Trazando los contornos", "Traçando os contornos"],
  outOfRange: [
    "A contour level of {level} dB is out of range. Give 0.01 to 60 dB below the peak.",
    "Un contorno de {level} dB está fuera de rango. Indique de 0.01 a 60 dB bajo el máximo.",
    "Um contorno de {level} dB está fora da faixa. Informe de 0.01 a 60 dB abaixo do pico.",
  ],
  neverFalls: [
    "This pattern does not fall to {level} dB on the Earth. Choose a higher level.",
    "Este diagrama no baja a {level} dB en la Tierra. Elija un nivel más alto.",
    "Este diagrama não cai a {level} dB na Terra. Escolha um nível mais alto.",
  ],
  tooLarge: [
    "Down to {level} dB, with their side lobes, the contours of {beams:beam|beams} have over {max:0} vertices. Choose fewer or higher levels in {@--contours}, or a smaller area.",
    "Hasta {level} dB, con sus lóbulos laterales, los contornos de {beams:haz|haces} tienen más de {max:0} vértices. Elija menos niveles o más altos en {@--contours}, o un área menor.",
    "Até {level} dB, com os lóbulos laterais, os contornos de {beams:feixe|feixes} têm mais de {max:0} vértices. Escolha menos níveis ou níveis mais altos em {@--contours}, ou uma área menor.",
  ],
});

export const planMessages = defineCatalog("plan", {
  layingOut: ["Laying out beams", "Disponiendo los haces", "Dispondo os feixes"],
  measuringCells: ["Measuring cells", "Midiendo las celdas", "Medindo as células"],
  computingField: ["Computing the field", "Calculando el campo", "Calculando o campo"],
  probing: ["Probing", "Sondeando", "Sondando"],
  notAPlan: [
    "This needs a plan: pass what plan() resolves to.",
    "Se necesita un plan: pase el resultado de plan().",
    "É preciso um plano: passe o resultado de plan().",
  ],
  unknownField: [
    'Unknown field "{name}". Choose one of {choices}.',
    'Campo desconocido "{name}". Elija uno de {choices}.',
    'Campo desconhecido "{name}". Escolha um de {choices}.',
  ],
  unknownProjection: [
    'Unknown projection "{name}". Choose lonlat or mercator.',
    'Proyección desconocida "{name}". Elija lonlat o mercator.',
    'Projeção desconhecida "{name}". Escolha lonlat ou mercator.',
  ],
  badBounds: [
    "The bounds {bounds} are out of range. Give west, south, east and north; east may pass 180°.",
    "Los límites {bounds} están fuera de rango. Indique oeste, sur, este y norte; el este puede pasar de 180°.",
    "Os limites {bounds} estão fora do intervalo. Informe oeste, sul, leste e norte; o leste pode passar de 180°.",
  ],
  badWidth: [
    "A width of {width} is out of range. A field has at most {max:0} pixels, so give a whole number from 1 to {widest:0}.",
    "Un ancho de {width} está fuera de rango. Un campo tiene como máximo {max:0} píxeles: indique un entero de 1 a {widest:0}.",
    "Uma largura de {width} está fora do intervalo. Um campo tem no máximo {max:0} pixels: informe um inteiro de 1 a {widest:0}.",
  ],
  tooManyPairs: [
    "{beams:0} beams and their interferers make {pairs:0} pairs, and the limit is {max:0}. Lower {@interference.interferers}, to 60 for example: the summary still estimates the figures with all.",
    "{beams:0} haces y sus interferentes forman {pairs:0} pares, y el límite es {max:0}. Reduzca {@interference.interferers}, por ejemplo a 60: el resumen sigue estimando las cifras con todos.",
    "{beams:0} feixes e seus interferentes formam {pairs:0} pares, e o limite é {max:0}. Reduza {@interference.interferers}, por exemplo para 60: o resumo ainda estima os valores com todos.",
  ],
  tooManyPieces: [
    "The beams' own bandwidths cut the band into {count:0} pieces, too many for this many beams. Round the bandwidths to fewer values.",
    "Los anchos de banda de los haces cortan la banda en {count:0} tramos, demasiados para tantos haces. Redondéelos a menos valores.",
    "As larguras de banda dos feixes cortam a faixa em {count:0} trechos, demais para tantos feixes. Arredonde-as para menos valores.",
  ],
  bandTooWide: [
    "Beam {beam} has {band} MHz, but {scheme} gives a beam at most {max} MHz. Give it less, or raise {@link.bandwidthMhz}.",
    "El haz {beam} tiene {band} MHz, pero {scheme} da a un haz como máximo {max} MHz. Dele menos o aumente {@link.bandwidthMhz}.",
    "O feixe {beam} tem {band} MHz, mas {scheme} dá a um feixe no máximo {max} MHz. Dê-lhe menos ou aumente {@link.bandwidthMhz}.",
  ],
  noSuchBlock: [
    "Beam {beam} has block {block}, but there are only {max} under {scheme}. Change the block, or raise {key:setting}.",
    "El haz {beam} tiene el bloque {block}, pero con {scheme} solo hay {max}. Cambie el bloque o aumente {key:setting}.",
    "O feixe {beam} tem o bloco {block}, mas com {scheme} só há {max}. Mude o bloco ou aumente {key:setting}.",
  ],
  channelsAndSlots: [
    "Beam {beam} has both channels and time slots. Give it one or the other.",
    "El haz {beam} tiene canales y ranuras de tiempo. Indique solo una de las dos cosas.",
    "O feixe {beam} tem canais e intervalos de tempo. Informe só uma das duas coisas.",
  ],
  noPowerLeft: [
    "The beams' own powers add up to {own} W, which leaves nothing of the total of {total} W for the other {count:beam|beams}. Raise {@link.totalPowerW}, or lower those powers.",
    "Las potencias propias de los haces suman {own} W, y del total de {total} W no queda nada para {count:haz|haces} más. Aumente {@link.totalPowerW} o reduzca esas potencias.",
    "As potências próprias dos feixes somam {own} W, e do total de {total} W não sobra nada para mais {count:feixe|feixes}. Aumente {@link.totalPowerW} ou reduza essas potências.",
  ],
  overTotalPower: [
    "The beams' own powers add up to {own} W, and are used as given, although {@link.totalPowerW} is {total} W.",
    "Las potencias propias de los haces suman {own} W y se usan tal cual, aunque {@link.totalPowerW} es {total} W.",
    "As potências próprias dos feixes somam {own} W e são usadas assim, embora {@link.totalPowerW} seja {total} W.",
  ],
  regionsHidden: [
    "Parts of {count} regions are below {elevation}° of elevation from {slot:slot}, and are not served.",
    "Partes de {count} regiones quedan por debajo de {elevation}° de elevación desde {slot:slot} y no reciben servicio.",
    "Partes de {count} regiões ficam abaixo de {elevation}° de elevação de {slot:slot} e não são atendidas.",
  ],
  regionPartHidden: [
    "Of the part of {name:region} that this satellite has, {part:share} is below {elevation}° of elevation from {slot:slot}, and is not served.",
    "De la parte de {name:region} que tiene este satélite, el {part:share} queda por debajo de {elevation}° de elevación desde {slot:slot} y no recibe servicio.",
    "Da parte de {name:region} que cabe a este satélite, {part:share} fica abaixo de {elevation}° de elevação de {slot:slot} e não é atendido.",
  ],
  regionHidden: [
    "{part:share} of {name:region} is below {elevation}° of elevation from {slot:slot}, and is not served.",
    "El {part:share} de {name:region} queda por debajo de {elevation}° de elevación desde {slot:slot} y no recibe servicio.",
    "{part:share} de {name:region} fica abaixo de {elevation}° de elevação de {slot:slot} e não é atendido.",
  ],
  swappedArea: [
    "With latitude and longitude swapped, one satellite would see all of it. Are they swapped?",
    "Con la latitud y la longitud intercambiadas, un satélite lo vería todo. ¿Están intercambiadas?",
    "Com a latitude e a longitude trocadas, um satélite veria tudo. Elas estão trocadas?",
  ],
  overlap: [
    "{name:region} overlaps an earlier region, which is given the beams and people of the ground that they share.",
    "{name:region} se superpone con una región anterior, que recibe los haces y la población del terreno común.",
    "{name:region} se sobrepõe a uma região anterior, que fica com os feixes e a população do terreno comum.",
  ],
  rateOffMap: [
    "{@rain.rateMmH} applies only off the rain map. To use it everywhere, remove {@rain.rateMap}.",
    "{@rain.rateMmH} solo se aplica fuera del mapa de lluvia. Para usarla en todas partes, quite {@rain.rateMap}.",
    "{@rain.rateMmH} só vale fora do mapa de chuva. Para usá-la em toda parte, remova {@rain.rateMap}.",
  ],
  heightOffMap: [
    "{@rain.heightKm} applies only off the height map. To use it everywhere, remove {@rain.heightMap}.",
    "{@rain.heightKm} solo se aplica fuera del mapa de alturas. Para usarla en todas partes, quite {@rain.heightMap}.",
    "{@rain.heightKm} só vale fora do mapa de alturas. Para usá-la em toda parte, remova {@rain.heightMap}.",
  ],
  noGridForOwn: [
    "The grid and the spacing do not apply to your own beams.",
    "La malla y el espaciado no se aplican a sus propios haces.",
    "A grade e o espaçamento não se aplicam aos seus próprios feixes.",
  ],
  noPlacementForOwn: [
    "The rotation and offset do not apply to your own beams.",
    "La rotación y el desplazamiento no se aplican a sus propios haces.",
    "A rotação e o deslocamento não se aplicam aos seus próprios feixes.",
  ],
  noPlacementForH3: [
    "The rotation and offset do not apply to the H3 grid.",
    "La rotación y el desplazamiento no se aplican a la malla H3.",
    "A rotação e o deslocamento não se aplicam à grade H3.",
  ],
  ownAllKept: [
    "Your own beams are all kept, whatever {@layout.coverage} is.",
    "Se conservan todos sus haces, sea cual sea {@layout.coverage}.",
    "Todos os seus feixes são mantidos, seja qual for {@layout.coverage}.",
  ],
  strays: [
    "{count:town or site|towns or sites} of the service area {count:?is|are} in no beam's cell.",
    "{count:localidad o sitio|localidades o sitios} del área de servicio no {count:?está|están} en la celda de ningún haz.",
    "{count:localidade ou local|localidades ou locais} da área de serviço não {count:?está|estão} na célula de nenhum feixe.",
  ],
  partlyCovered: [
    "These beams cover {part:share} of the service area.",
    "Estos haces cubren el {part:share} del área de servicio.",
    "Estes feixes cobrem {part:share} da área de serviço.",
  ],
  peopleLeftOut: [
    "{part:share} of the people at your demand sites are in no beam's cell.",
    "El {part:share} de las personas de sus sitios de demanda no está en la celda de ningún haz.",
    "{part:share} das pessoas dos seus locais de demanda não estão na célula de nenhum feixe.",
  ],
  unlistedPeople: [
    "The coverage assumes that {part:share} of the people live outside listed towns, spread evenly. For a count, give a population grid as {@demand.sites}.",
    "La cobertura supone que el {part:share} de la población vive fuera de las localidades listadas, repartida por igual. Para contarla, indique una malla de población en {@demand.sites}.",
    "A cobertura supõe que {part:share} da população vive fora das localidades listadas, distribuída por igual. Para contá-la, informe uma grade populacional em {@demand.sites}.",
  ],
  areaInPlaceOfPeople: [
    "No people are listed in this part of the service area, so the coverage is a share of its area.",
    "No hay población registrada en esta parte del área de servicio, así que la cobertura es una parte de su superficie.",
    "Não há população registrada nesta parte da área de serviço, por isso a cobertura é uma parte da sua superfície.",
  ],
  h3Size: [
    "H3 resolution {resolution} is the nearest in size. Its cells would fit a beamwidth of {width}°.",
    "La resolución H3 {resolution} es la de tamaño más próximo. Sus celdas corresponden a un ancho de haz de {width}°.",
    "A resolução H3 {resolution} é a de tamanho mais próximo. Suas células correspondem a uma largura de feixe de {width}°.",
  ],
  h3Seam: [
    "An H3 pentagon forces a seam: {count:pair|pairs} of neighbouring cells break the colour pattern.",
    "Un pentágono de H3 impone una discontinuidad: el patrón de colores se rompe en {count:par|pares} de celdas vecinas.",
    "Um pentágono do H3 impõe uma descontinuidade: o padrão de cores se quebra em {count:par|pares} de células vizinhas.",
  ],
  patternEnds: [
    "The pattern ends at {angle}° from its axis. Beams farther apart than that use the ITU-R S.672 envelope.",
    "El diagrama termina a {angle}° de su eje. Los haces más separados usan la envolvente UIT-R S.672.",
    "O diagrama termina a {angle}° do eixo. Os feixes mais afastados usam a envoltória UIT-R S.672.",
  ],
  outage: [
    "No MODCOD closes over {part:share} of the served area. A probe there shows by how much.",
    "Ningún MODCOD cierra en el {part:share} del área servida. Un sondeo allí muestra cuánto margen falta.",
    "Nenhum MODCOD fecha em {part:share} da área atendida. Uma sondagem ali mostra quanta margem falta.",
  ],
});
