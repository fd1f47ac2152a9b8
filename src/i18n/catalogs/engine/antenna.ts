import { defineCatalog } from "../../message.js";

/** What the engine says while it builds an antenna. */
export const antennaMessages = defineCatalog("antenna", {
  solving: ["Solving the feeds", "Calculando los alimentadores", "Calculando os alimentadores"],
  thePattern: ["The pattern", "El diagrama", "O diagrama"],
  neverFalls: [
    "{name} never falls 3 dB below its peak: it ends at {endDeg}°. Give a cut that covers the main lobe.",
    "{name} nunca cae 3 dB bajo su máximo: termina en {endDeg}°. Use un corte que cubra el lóbulo principal.",
    "{name} nunca cai 3 dB abaixo do máximo: termina em {endDeg}°. Use um corte que cubra o lóbulo principal.",
  ],
  peaksOffAxis: [
    "{name} peaks {angleDeg}° off its axis. Give angles from the beam's own axis, and the co-polar gain.",
    "{name} tiene su máximo a {angleDeg}° de su eje. Indique los ángulos desde el eje del haz, y la ganancia copolar.",
    "{name} tem seu máximo a {angleDeg}° do eixo. Indique os ângulos a partir do eixo do feixe, e o ganho copolar.",
  ],
  widthMismatch: [
    "{name} is {widthDeg}° wide, but beams are laid out for {nominalDeg}°. The pattern is used as it stands: leave out the beamwidth and the diameter to lay beams out for it.",
    "{name} mide {widthDeg}° de ancho, pero los haces se trazan para {nominalDeg}°. El diagrama se usa tal cual: omita el ancho de haz y el diámetro para trazar los haces según él.",
    "{name} tem {widthDeg}° de largura, mas os feixes são traçados para {nominalDeg}°. O diagrama é usado como está: omita a largura do feixe e o diâmetro para traçar os feixes de acordo com ele.",
  ],
  averaged: [
    "In a plan, the reflector's pattern is averaged over azimuth. Its XPD, {xpdDb:1} dB, is a linear feed's, which is the cautious figure, and its efficiency, {efficiency:2}, has no ohmic or surface loss. They replace {@antenna.xpdDb} and {@antenna.efficiency}.",
    "En un plan, el diagrama del reflector se promedia en acimut. Su XPD, {xpdDb:1} dB, es la de un alimentador lineal, que es el valor conservador, y su eficiencia, {efficiency:2}, no incluye pérdidas óhmicas ni de superficie. Sustituyen a {@antenna.xpdDb} y {@antenna.efficiency}.",
    "Em um plano, usa-se a média do diagrama do refletor em azimute. Sua XPD, {xpdDb:1} dB, é a de um alimentador linear, que é o valor conservador, e sua eficiência, {efficiency:2}, não inclui perdas ôhmicas nem de superfície. Elas substituem {@antenna.xpdDb} e {@antenna.efficiency}.",
  ],
  widthOutOfRange: [
    "A {diameterM} m reflector at {frequencyGhz} GHz makes beams {widthDeg}° wide. Beams must be {narrowest}° to {widest}° wide, which takes a diameter between {min} and {max} m.",
    "Un reflector de {diameterM} m a {frequencyGhz} GHz forma haces de {widthDeg}°. Los haces deben medir de {narrowest}° a {widest}°, lo que exige un diámetro entre {min} y {max} m.",
    "Um refletor de {diameterM} m a {frequencyGhz} GHz forma feixes de {widthDeg}°. Os feixes devem ter de {narrowest}° a {widest}°, o que exige um diâmetro entre {min} e {max} m.",
  ],
  cutsEnd: [
    "The pattern ends at {endDeg}° from its axis. Beyond that, the ITU-R S.672 envelope is used.",
    "El diagrama termina a {endDeg}° de su eje. Más allá se usa la envolvente UIT-R S.672.",
    "O diagrama termina a {endDeg}° do eixo. Além desse ângulo, usa-se a envoltória UIT-R S.672.",
  ],
  notAFeed: [
    '"{feed}" is not a kind of feed. Choose linear or circular.',
    '"{feed}" no es un tipo de alimentador. Elija linear o circular.',
    '"{feed}" não é um tipo de alimentador. Escolha linear ou circular.',
  ],
  noSuchBeam: [
    'There is no beam "{beam}". Give a number from 1 to {count}.',
    'No existe el haz "{beam}". Indique un número de 1 a {count}.',
    'Não existe o feixe "{beam}". Indique um número de 1 a {count}.',
  ],
  hornsCollide: [
    "Beams {first} and {second} are {apartDeg:3}° apart on one reflector. That leaves {room:2} wavelengths for each horn, and a horn needs at least {min}. Raise {@antenna.reflectorsPerZone} or {@antenna.focalRatio}, move the beams apart, or set {@antenna.model} to array.",
    "Los haces {first} y {second} están a {apartDeg:3}° en un mismo reflector. Quedan {room:2} longitudes de onda para cada bocina, y una bocina necesita al menos {min}. Aumente {@antenna.reflectorsPerZone} o {@antenna.focalRatio}, separe los haces o ponga {@antenna.model} en array.",
    "Os feixes {first} e {second} estão a {apartDeg:3}° em um mesmo refletor. Restam {room:2} comprimentos de onda para cada corneta, e uma corneta precisa de pelo menos {min}. Aumente {@antenna.reflectorsPerZone} ou {@antenna.focalRatio}, afaste os feixes ou defina {@antenna.model} como array.",
  ],
  scannedTooFar: [
    "Beam {beam} is {beamwidths:0} beamwidths from its reflector's boresight. Past about {max:0}, no horn can focus a beam on this reflector. Raise {@antenna.zones} or {@antenna.focalRatio}, use wider beams, or set {@antenna.model} to array.",
    "El haz {beam} está a {beamwidths:0} anchos de haz del eje de su reflector. Más allá de unos {max:0}, ninguna bocina enfoca un haz con este reflector. Aumente {@antenna.zones} o {@antenna.focalRatio}, use haces más anchos o ponga {@antenna.model} en array.",
    "O feixe {beam} está a {beamwidths:0} larguras de feixe do eixo do seu refletor. A partir de cerca de {max:0}, nenhuma corneta focaliza um feixe com este refletor. Aumente {@antenna.zones} ou {@antenna.focalRatio}, use feixes mais largos ou defina {@antenna.model} como array.",
  ],
  tooManyPatterns: [
    "The solved patterns of {beams:0} horns would take {megabytes:0} MB, and the limit is {max} MB. Use fewer beams, raise {@antenna.zones}, or set {@antenna.model} to array.",
    "Los diagramas calculados de {beams:0} bocinas ocuparían {megabytes:0} MB, y el límite es de {max} MB. Use menos haces, aumente {@antenna.zones} o ponga {@antenna.model} en array.",
    "Os diagramas calculados de {beams:0} cornetas ocupariam {megabytes:0} MB, e o limite é de {max} MB. Use menos feixes, aumente {@antenna.zones} ou defina {@antenna.model} como array.",
  ],
  tooManyZones: [
    "{zones} zones need at least as many beams, and this plan has {beams}. Lower {@antenna.zones}.",
    "{zones} zonas necesitan al menos otros tantos haces, y este plan tiene {beams}. Reduzca {@antenna.zones}.",
    "{zones} zonas precisam de pelo menos o mesmo número de feixes, e este plano tem {beams}. Reduza {@antenna.zones}.",
  ],
  outerBeams: [
    "The outermost feeds lose {lossDb:1} dB of gain, and their coma lobes cost more than that in C/I. Raising {@antenna.zones} or {@antenna.focalRatio} would help.",
    "Los alimentadores más alejados pierden {lossDb:1} dB de ganancia, y sus lóbulos de coma cuestan aún más en C/I. Ayudaría aumentar {@antenna.zones} o {@antenna.focalRatio}.",
    "Os alimentadores mais afastados perdem {lossDb:1} dB de ganho, e seus lóbulos de coma custam ainda mais em C/I. Ajudaria aumentar {@antenna.zones} ou {@antenna.focalRatio}.",
  ],
  fewerReflectors: [
    "The plan uses {reflectors} of the {asked} reflectors that {@antenna.reflectorsPerZone} allows, because the others would give the horns no more room. On a lattice, room grows only at 3, 4, 7, 9, 12, … reflectors a zone.",
    "El plan usa {reflectors} de los {asked} reflectores que permite {@antenna.reflectorsPerZone}, porque los demás no darían más espacio a las bocinas. En una malla, el espacio solo crece con 3, 4, 7, 9, 12, … reflectores por zona.",
    "O plano usa {reflectors} dos {asked} refletores que {@antenna.reflectorsPerZone} permite, porque os demais não dariam mais espaço às cornetas. Em uma grade, o espaço só cresce com 3, 4, 7, 9, 12, … refletores por zona.",
  ],
  feedsChosen: [
    "Feeds were chosen: they hold the {target} dB target over {share:share} of the served area, and {required} % is asked.",
    "Se eligieron alimentadores: cumplen el objetivo de {target} dB en el {share:share} del área servida, y se pide el {required} %.",
    "Foram escolhidos alimentadores: cumprem a meta de {target} dB em {share:share} da área atendida, e pede-se {required} %.",
  ],
  minZones: [
    "Feeds in {zones:zone|zones} hold the {target} dB target over {share:share} of the served area. That is the fewest zones that reach {required} %.",
    "Los alimentadores en {zones:zona|zonas} cumplen el objetivo de {target} dB en el {share:share} del área servida. Es el menor número de zonas que llega al {required} %.",
    "Os alimentadores em {zones:zona|zonas} cumprem a meta de {target} dB em {share:share} da área atendida. É o menor número de zonas que chega a {required} %.",
  ],
  noZonesHold: [
    "No number of zones up to {zones}, the limit, holds the {target} dB target over {required} % of the served area. This plan has {zones}, which hold it over about {percent} %. Raise {@antenna.focalRatio} or {@layout.spacing}, use more colours, or set {@antenna.model} to array.",
    "Ningún número de zonas hasta {zones}, el límite, cumple el objetivo de {target} dB en el {required} % del área servida. Este plan tiene {zones}, que lo cumplen en cerca del {percent} %. Aumente {@antenna.focalRatio} o {@layout.spacing}, use más colores o ponga {@antenna.model} en array.",
    "Nenhum número de zonas até {zones}, o limite, cumpre a meta de {target} dB em {required} % da área atendida. Este plano tem {zones}, que a cumprem em cerca de {percent} %. Aumente {@antenna.focalRatio} ou {@layout.spacing}, use mais cores ou defina {@antenna.model} como array.",
  ],
  arrayChosen: [
    "An array was chosen, because feeds in {zones:zone|zones} would hold the {target} dB target over only about {percent} % of the served area, and {required} % is asked.",
    "Se eligió un arreglo, porque los alimentadores en {zones:zona|zonas} cumplirían el objetivo de {target} dB solo en cerca del {percent} % del área servida, y se pide el {required} %.",
    "Foi escolhido um arranjo, porque os alimentadores em {zones:zona|zonas} cumpririam a meta de {target} dB em apenas cerca de {percent} % da área atendida, e pede-se {required} %.",
  ],
  arrayForOneZone: [
    "An array was chosen, because feeds in one zone would hold the {target} dB target over far less than the required {required} % of the served area.",
    "Se eligió un arreglo, porque los alimentadores en una zona cumplirían el objetivo de {target} dB en mucho menos del {required} % exigido del área servida.",
    "Foi escolhido um arranjo, porque os alimentadores em uma zona cumpririam a meta de {target} dB em muito menos que os {required} % exigidos da área atendida.",
  ],
  arrayForAnyZones: [
    "An array was chosen, because feeds in no number of zones up to {zones}, the limit, hold the {target} dB target over {required} % of the served area. With {zones} they reach about {percent} %.",
    "Se eligió un arreglo, porque con ningún número de zonas hasta {zones}, el límite, los alimentadores cumplen el objetivo de {target} dB en el {required} % del área servida. Con {zones} llegan a cerca del {percent} %.",
    "Foi escolhido um arranjo, porque com nenhum número de zonas até {zones}, o limite, os alimentadores cumprem a meta de {target} dB em {required} % da área atendida. Com {zones} chegam a cerca de {percent} %.",
  ],
  arrayForUnbuildable: [
    "An array was chosen, because feeds cannot be built. {cause}",
    "Se eligió un arreglo, porque los alimentadores no pueden construirse. {cause}",
    "Foi escolhido um arranjo, porque os alimentadores não podem ser construídos. {cause}",
  ],
  feederUnbuildable: [
    "The antenna for the gateways cannot be built with a {@gateways.beamwidthDeg} of {widthDeg}°. Its beams are numbered as the gateways are. {cause}",
    "La antena de los gateways no puede construirse con {@gateways.beamwidthDeg} de {widthDeg}°. Sus haces se numeran como los gateways. {cause}",
    "A antena dos gateways não pode ser construída com {@gateways.beamwidthDeg} de {widthDeg}°. Seus feixes são numerados como os gateways. {cause}",
  ],
  onlyFor: [
    "{key:setting} has no effect, because it applies only when {@antenna.model} is {model}.",
    "{key:setting} no tiene efecto, porque solo se aplica cuando {@antenna.model} es {model}.",
    "{key:setting} não tem efeito, porque só se aplica quando {@antenna.model} é {model}.",
  ],
  ownPatternsUnused: [
    "The beams' own patterns are not used, because {@antenna.model} is not ideal.",
    "No se usan los diagramas propios de los haces, porque {@antenna.model} no es ideal.",
    "Os diagramas próprios dos feixes não são usados, porque {@antenna.model} não é ideal.",
  ],
  tooFewElements: [
    "Elements {pitch} wavelengths apart are too few to form a beam of {widthDeg:2}°. Lower {@antenna.elementPitchWavelengths} to {max} or less.",
    "Con elementos a {pitch} longitudes de onda no hay suficientes para formar un haz de {widthDeg:2}°. Reduzca {@antenna.elementPitchWavelengths} a {max} o menos.",
    "Com elementos a {pitch} comprimentos de onda não há elementos suficientes para formar um feixe de {widthDeg:2}°. Reduza {@antenna.elementPitchWavelengths} para {max} ou menos.",
  ],
  tooManyElements: [
    "This array would have about {elements:0} elements, and the limit is {max:0}. Use wider beams, or raise {@antenna.elementPitchWavelengths}.",
    "Este arreglo tendría unos {elements:0} elementos, y el límite es {max:0}. Use haces más anchos o aumente {@antenna.elementPitchWavelengths}.",
    "Este arranjo teria cerca de {elements:0} elementos, e o limite é {max:0}. Use feixes mais largos ou aumente {@antenna.elementPitchWavelengths}.",
  ],
  outsideElement: [
    "Elements {pitch} wavelengths wide send almost nothing toward beam {beam}. Lower {@antenna.elementPitchWavelengths} to {max} or less.",
    "Los elementos de {pitch} longitudes de onda casi no radian hacia el haz {beam}. Reduzca {@antenna.elementPitchWavelengths} a {max} o menos.",
    "Os elementos de {pitch} comprimentos de onda quase não irradiam na direção do feixe {beam}. Reduza {@antenna.elementPitchWavelengths} para {max} ou menos.",
  ],
  gratingLobes: [
    "With elements {pitch} wavelengths apart, grating lobes of {beams:beam|beams} reach the Earth. They interfere where they fall on beams of the same colour, and the figures count them only among the interferers that {@interference.interferers} takes in: set it to all. A pitch of {clearPitch} keeps them off the Earth.",
    "Con elementos a {pitch} longitudes de onda, los lóbulos de difracción de {beams:haz|haces} llegan a la Tierra. Interfieren donde caen sobre haces del mismo color, y las cifras solo los cuentan entre los interferentes que abarca {@interference.interferers}: póngalo en all. Un paso de {clearPitch} los mantiene fuera de la Tierra.",
    "Com elementos a {pitch} comprimentos de onda, os lóbulos de difração de {beams:feixe|feixes} chegam à Terra. Eles interferem onde caem sobre feixes da mesma cor, e os números só os contam entre os interferentes que {@interference.interferers} abrange: defina-o como all. Um passo de {clearPitch} os mantém fora da Terra.",
  ],
});
