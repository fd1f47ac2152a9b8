import { defineCatalog } from "../../message.js";

export const footprintMessages = defineCatalog("footprints", {
  vertexLimit: [
    "must have at most {max} contour vertices",
    "debe tener como máximo {max} vértices de contorno",
    "deve ter no máximo {max} vértices de contorno",
  ],
  area: ["Footprint area", "Área de las huellas", "Área das coberturas"],
  noFootprints: [
    "This needs an operator's footprints: give them with {key:setting}.",
    "Hacen falta las huellas de un operador: indíquelas con {key:setting}.",
    "São necessárias as coberturas de uma operadora: informe-as com {key:setting}.",
  ],
  noSlot: [
    "The footprints do not give the satellite's slot: set {key:setting}.",
    "Las huellas no indican la posición orbital del satélite: defina {key:setting}.",
    "As coberturas não informam a posição orbital do satélite: defina {key:setting}.",
  ],
  noBand: [
    "The footprints do not give the band over which the EIRP of {beams} is spread: set {key:setting}, in MHz.",
    "Las huellas no indican en qué ancho de banda se reparte la PIRE de {beams}: defina {key:setting}, en MHz.",
    "As coberturas não informam em que largura de banda se distribui a EIRP de {beams}: defina {key:setting}, em MHz.",
  ],
  notVisible: [
    "Beam {beam} is beyond the horizon of a satellite at {slot:slot}: check {key:setting}.",
    "El haz {beam} queda más allá del horizonte de un satélite en {slot:slot}: revise {key:setting}.",
    "O feixe {beam} fica além do horizonte de um satélite em {slot:slot}: verifique {key:setting}.",
  ],
  eirp: ["EIRP", "PIRE", "EIRP"],
  gOverT: ["G/T", "G/T", "G/T"],
  fileRead: ["{name}: {contents}", "{name}: {contents}", "{name}: {contents}"],
  gaussianBeams: [
    "{count:Gaussian beam|Gaussian beams}, out to 6 dB below the peak.",
    "{count:haz gaussiano|haces gaussianos}, hasta 6 dB bajo el pico.",
    "{count:feixe gaussiano|feixes gaussianos}, até 6 dB abaixo do pico.",
  ],
  peakTable: [
    "peaks or bands of {count:beam|beams}.",
    "picos o anchos de banda de {count:haz|haces}.",
    "picos ou larguras de banda de {count:feixe|feixes}.",
  ],
  absoluteContours: [
    "{quantity} contours of {count:beam|beams}, from {low} to {high} {unit}.",
    "Contornos de {quantity} de {count:haz|haces}, de {low} a {high} {unit}.",
    "Contornos de {quantity} de {count:feixe|feixes}, de {low} a {high} {unit}.",
  ],
  relativeContours: [
    "{quantity} contours of {count:beam|beams}, from {low} to {high} dB relative to the peak.",
    "Contornos de {quantity} de {count:haz|haces}, de {low} a {high} dB respecto al pico.",
    "Contornos de {quantity} de {count:feixe|feixes}, de {low} a {high} dB em relação ao pico.",
  ],
  slotRead: ["Slot {slot:slot}.", "Posición {slot:slot}.", "Posição {slot:slot}."],
  frequencyRead: [
    "The footprints' names give their band, so the downlink is at {frequency} GHz. To change it, set {@antenna.frequencyGhz}.",
    "Los nombres de las huellas indican su banda, así que el enlace descendente va a {frequency} GHz. Para cambiarlo, defina {@antenna.frequencyGhz}.",
    "Os nomes das coberturas indicam a banda, então o enlace de descida fica em {frequency} GHz. Para mudar, defina {@antenna.frequencyGhz}.",
  ],
  otherSlot: [
    "The footprints are for {fileSlot:slot}, but {@satellite.longitudeDeg} is {slot:slot}.",
    "Las huellas son para {fileSlot:slot}, pero {@satellite.longitudeDeg} es {slot:slot}.",
    "As coberturas são para {fileSlot:slot}, mas {@satellite.longitudeDeg} é {slot:slot}.",
  ],
  conflictingSlots: [
    "{name} is for {slot:slot}, but {otherName} is for {otherSlot:slot}. Give the files of one satellite.",
    "{name} es para {slot:slot}, pero {otherName} es para {otherSlot:slot}. Indique los archivos de un solo satélite.",
    "{name} é para {slot:slot}, mas {otherName} é para {otherSlot:slot}. Informe os arquivos de um só satélite.",
  ],
  noUnit: [
    "{name} does not say what its levels, from {low} to {high}, are. Set {@--footprint-unit}: dbw for EIRP, dbk for G/T, or relative for dB below the peak.",
    "{name} no dice qué son sus niveles, de {low} a {high}. Defina {@--footprint-unit}: dbw para PIRE, dbk para G/T o relative para dB bajo el pico.",
    "{name} não diz o que são seus níveis, de {low} a {high}. Defina {@--footprint-unit}: dbw para EIRP, dbk para G/T ou relative para dB abaixo do pico.",
  ],
  badUnit: [
    "{@--footprint-unit} must be dbw, dbk or relative.",
    "{@--footprint-unit} debe ser dbw, dbk o relative.",
    "{@--footprint-unit} deve ser dbw, dbk ou relative.",
  ],
  positiveRelative: [
    "{name} has levels from {low} to {high}, but a level relative to the peak cannot be positive. Check {@--footprint-unit}.",
    "{name} tiene niveles de {low} a {high}, pero un nivel relativo al pico no puede ser positivo. Revise {@--footprint-unit}.",
    "{name} tem níveis de {low} a {high}, mas um nível relativo ao pico não pode ser positivo. Verifique {@--footprint-unit}.",
  ],
  wrongUnit: [
    "{name}: {text} is not an EIRP in dBW, a G/T in dB/K or a level relative to the peak.",
    "{name}: {text} no es una PIRE en dBW, una G/T en dB/K ni un nivel relativo al pico.",
    "{name}: {text} não é uma EIRP em dBW, uma G/T em dB/K nem um nível relativo ao pico.",
  ],
  levelOutOfRange: [
    "{name}: the {quantity} of beam {beam} has the level {level}, but must be from {low} to {high}. Check {@--footprint-unit}.",
    "{name}: la {quantity} del haz {beam} tiene el nivel {level}, pero debe estar entre {low} y {high}. Revise {@--footprint-unit}.",
    "{name}: a {quantity} do feixe {beam} tem o nível {level}, mas deve ficar entre {low} e {high}. Verifique {@--footprint-unit}.",
  ],
  noPeak: [
    "{name}: the {quantity} contours of beam {beam} are relative to a peak that no file gives. Add to {@operator.beams} a table with the columns beam and {header}.",
    "{name}: los contornos de {quantity} del haz {beam} son relativos a un pico que ningún archivo indica. Añada a {@operator.beams} una tabla con las columnas beam y {header}.",
    "{name}: os contornos de {quantity} do feixe {beam} são relativos a um pico que nenhum arquivo informa. Acrescente a {@operator.beams} uma tabela com as colunas beam e {header}.",
  ],
  peakBelowContour: [
    "{name}: beam {beam} has a contour of {quantity} at {level}, above the table's peak of {peak}.",
    "{name}: el haz {beam} tiene un contorno de {quantity} en {level}, por encima del pico de {peak} de la tabla.",
    "{name}: o feixe {beam} tem um contorno de {quantity} em {level}, acima do pico de {peak} da tabela.",
  ],
  noContours: [
    '{name} has no contour with a level. The level belongs in an attribute such as eirp, gt or level, or in a name such as "52 dBW".',
    '{name} no tiene ningún contorno con nivel. El nivel va en un atributo como pire, gt o nivel, o en un nombre como "52 dBW".',
    '{name} não tem nenhum contorno com nível. O nível vai em um atributo como eirp, gt ou nivel, ou em um nome como "52 dBW".',
  ],
  noGain: ["the contour has no gain.", "el contorno no tiene gain.", "o contorno não tem gain."],
  unlabeled: [
    "{name}: left out {count:outline|outlines} with no level.",
    "{name}: se omite lo que no tiene nivel: {count:contorno|contornos}.",
    "{name}: fica de fora o que não tem nível: {count:contorno|contornos}.",
  ],
  noEirp: [
    "No beam has an EIRP footprint. Give EIRP contours, or a table with lat, lon, beamwidth_deg and peak_eirp_dbw.",
    "Ningún haz tiene huella de PIRE. Indique contornos de PIRE o una tabla con lat, lon, beamwidth_deg y peak_eirp_dbw.",
    "Nenhum feixe tem cobertura de EIRP. Informe contornos de EIRP ou uma tabela com lat, lon, beamwidth_deg e peak_eirp_dbw.",
  ],
  beamsWithoutEirp: [
    "Left out, with no EIRP footprint: {beams}.",
    "Se omiten, por no tener huella de PIRE: {beams}.",
    "Ficam de fora, por não terem cobertura de EIRP: {beams}.",
  ],
  unmatchedNames: [
    "The G/T of {receive} and the EIRP of {transmit} cannot be joined. Give each beam the same name in both files.",
    "No se puede unir la G/T de {receive} con la PIRE de {transmit}. Dé a cada haz el mismo nombre en ambos archivos.",
    "Não é possível unir a G/T de {receive} à EIRP de {transmit}. Dê a cada feixe o mesmo nome nos dois arquivos.",
  ],
  conflictingFiles: [
    "{first} and {second} describe beam {beam} differently. Keep one, or rename a beam.",
    "{first} y {second} describen el haz {beam} de forma distinta. Deje uno o cambie el nombre de un haz.",
    "{first} e {second} descrevem o feixe {beam} de formas diferentes. Deixe um ou renomeie um feixe.",
  ],
  splitIntoSpots: [
    "{beam} was read as {count} spot beams, each with a band of its own.",
    "{beam} se leyó como {count} haces puntuales, cada uno con su propio ancho de banda.",
    "{beam} foi lido como {count} feixes pontuais, cada um com sua própria largura de banda.",
  ],
  sharedBand: [
    "{beam} has {count} peaks, and was read as one beam with one band. If they are spot beams, set {@--footprint-spots}.",
    "{beam} tiene {count} picos y se leyó como un solo haz con una sola banda. Si son haces puntuales, use {@--footprint-spots}.",
    "{beam} tem {count} picos e foi lido como um só feixe com uma só banda. Se forem feixes pontuais, use {@--footprint-spots}.",
  ],
  otherFrequency: [
    "The footprints' names give a band near {fileFrequency} GHz, but {@antenna.frequencyGhz} is {frequency} GHz.",
    "Los nombres de las huellas indican una banda cercana a {fileFrequency} GHz, pero {@antenna.frequencyGhz} es {frequency} GHz.",
    "Os nomes das coberturas indicam uma banda próxima de {fileFrequency} GHz, mas {@antenna.frequencyGhz} é {frequency} GHz.",
  ],
  unusedBand: [
    "The footprints give every beam's band, so the {band} MHz of {@operator.bandwidthMhz} is not used.",
    "Las huellas dan la banda de cada haz, así que no se usan los {band} MHz de {@operator.bandwidthMhz}.",
    "As coberturas dão a banda de cada feixe, então os {band} MHz de {@operator.bandwidthMhz} não são usados.",
  ],
  repeatedBeam: [
    "the beam {beam} is repeated.",
    "el haz {beam} está repetido.",
    "o feixe {beam} está repetido.",
  ],
  incompleteShape: [
    "a beam needs lat, lon, and either beamwidth_deg or major_deg, minor_deg and tilt_deg.",
    "un haz necesita lat, lon y beamwidth_deg, o bien major_deg, minor_deg y tilt_deg.",
    "um feixe precisa de lat, lon e beamwidth_deg, ou então major_deg, minor_deg e tilt_deg.",
  ],
  incompleteFlux: [
    "give both sfd_dbw_m2 and input_backoff_db, or neither.",
    "indique sfd_dbw_m2 e input_backoff_db, o ninguno de los dos.",
    "informe sfd_dbw_m2 e input_backoff_db, ou nenhum dos dois.",
  ],
  badPolarization: [
    "the polarisation is {text}, but must be LHCP, RHCP, circular, H, V or linear.",
    "la polarización es {text}, pero debe ser LHCP, RHCP, circular, H, V o lineal.",
    "a polarização é {text}, mas deve ser LHCP, RHCP, circular, H, V ou linear.",
  ],
  tooLarge: [
    "{name}: footprint files may have at most {max} MB together.",
    "{name}: los archivos de huellas pueden sumar como máximo {max} MB.",
    "{name}: os arquivos de cobertura podem somar no máximo {max} MB.",
  ],
  tooDetailed: [
    "{name}: footprints may have at most {beams:0} beams, {contours:0} contours a beam and {vertices:0} vertices.",
    "{name}: las huellas pueden tener como máximo {beams:0} haces, {contours:0} contornos por haz y {vertices:0} vértices.",
    "{name}: as coberturas podem ter no máximo {beams:0} feixes, {contours:0} contornos por feixe e {vertices:0} vértices.",
  ],
  someForwardOnly: [
    "With no G/T, only the forward link is judged in {beams}.",
    "Sin G/T, solo se evalúa el enlace de ida en {beams}.",
    "Sem G/T, só o enlace de ida é avaliado em {beams}.",
  ],
  unsupported: [
    "{name} needs an antenna, a power or side lobes, which footprints do not give. With {@operator.beams}, use plan, probe, map, report or lease.",
    "{name} necesita una antena, una potencia o lóbulos laterales, que las huellas no dan. Con {@operator.beams}, use plan, probe, map, report o lease.",
    "{name} precisa de uma antena, uma potência ou lóbulos laterais, que as coberturas não fornecem. Com {@operator.beams}, use plan, probe, map, report ou lease.",
  ],
  unsupportedFigure: [
    "Footprints cannot give {name}: they hold only EIRP and G/T, out to the last contour.",
    "Las huellas no permiten calcular {name}: solo contienen PIRE y G/T, hasta el último contorno.",
    "As coberturas não permitem calcular {name}: só contêm EIRP e G/T, até o último contorno.",
  ],
});
