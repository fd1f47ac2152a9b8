import { defineCatalog } from "../../message.js";

export const mapMessages = defineCatalog("maps", {
  titled: ["{title}: {place}", "{title}: {place}", "{title}: {place}"],
  withUnit: ["{title} ({unit})", "{title} ({unit})", "{title} ({unit})"],
  counted: ["{label} ({count:0})", "{label} ({count:0})", "{label} ({count:0})"],
  list: ["{items}", "{items}", "{items}"],
  region: ["{name:region}", "{name:region}", "{name:region}"],
  manyRegions: [
    "{first:region} and {count} other regions",
    "{first:region} y otras {count} regiones",
    "{first:region} e outras {count} regiões",
  ],
  setUp: [
    "{beams:beam|beams} of {width} from {slotDeg:slot}",
    "{beams:haz|haces} de {width} desde {slotDeg:slot}",
    "{beams:feixe|feixes} de {width} a partir de {slotDeg:slot}",
  ],
  width: ["{deg}°", "{deg}°", "{deg}°"],
  widths: ["{min}° to {max}°", "{min}° a {max}°", "{min}° a {max}°"],
  frequency: ["{ghz} GHz", "{ghz} GHz", "{ghz} GHz"],
  panel: ["({letter}) {title}", "({letter}) {title}", "({letter}) {title}"],
  panelCapacity: ["{gbps:gbps}", "{gbps:gbps}", "{gbps:gbps}"],
  panelMetrics: [
    "{share:share} on target, minimum {worstDb:1} dB, {gbps:gbps}",
    "{share:share} cumple, mínimo de {worstDb:1} dB, {gbps:gbps}",
    "{share:share} na meta, mínimo de {worstDb:1} dB, {gbps:gbps}",
  ],
  beam: ["Beam {beam}", "Haz {beam}", "Feixe {beam}"],
  unknownFill: [
    '"{name}" is not a fill. Choose from {choices}.',
    '"{name}" no es un relleno. Elija entre {choices}.',
    '"{name}" não é um preenchimento. Escolha entre {choices}.',
  ],
  beamPlan: ["Beam plan", "Plan de haces", "Plano de feixes"],
  reuseColor: ["Reuse colour", "Color de reúso", "Cor de reúso"],
  channel: [
    "{color}: sub-band {subBand}, {polarization}",
    "{color}: subbanda {subBand}, {polarization}",
    "{color}: sub-banda {subBand}, {polarization}",
  ],
  bothHands: ["RHCP and LHCP", "RHCP y LHCP", "RHCP e LHCP"],
  noPixel: ["No pixel has a value.", "Ningún píxel tiene valor.", "Nenhum pixel tem valor."],
  serviceArea: ["service area", "área de servicio", "área de serviço"],
  stateBorders: ["states and provinces", "estados y provincias", "estados e províncias"],
  mask: ["{deg}° of elevation", "{deg}° de elevación", "{deg}° de elevação"],
  credit: [
    "Coasts and borders: Natural Earth. Equirectangular projection, WGS 84. Made with Spotbeam.",
    "Costas y fronteras: Natural Earth. Proyección equirrectangular, WGS 84. Hecho con Spotbeam.",
    "Costas e fronteiras: Natural Earth. Projeção equirretangular, WGS 84. Feito com Spotbeam.",
  ],
  meridian: ["{lon:slot}", "{lon:slot}", "{lon:slot}"],
  fleet: ["Fleet", "Flota", "Frota"],
  satellite: ["Satellite", "Satélite", "Satélite"],
  satelliteKey: [
    "{satellite}: {slotDeg:slot}, {beams:beam|beams}",
    "{satellite}: {slotDeg:slot}, {beams:haz|haces}",
    "{satellite}: {slotDeg:slot}, {beams:feixe|feixes}",
  ],
  fleetSetUp: [
    "{beams:beam|beams} on {count:satellite|satellites} at {slots}",
    "{beams:haz|haces} en {count:satélite|satélites} en {slots}",
    "{beams:feixe|feixes} em {count:satélite|satélites} em {slots}",
  ],

  fleetIsPlaced: [
    '{path} is a fleet, whose satellites are already placed, so {key:setting} cannot change. Run "spotbeam fleet" again with it.',
    '{path} es una flota con sus satélites ya ubicados, así que {key:setting} no puede cambiar. Ejecute de nuevo "spotbeam fleet" con ese valor.',
    '{path} é uma frota com os satélites já posicionados, e {key:setting} não pode mudar. Execute de novo "spotbeam fleet" com esse valor.',
  ],
  othersCounted: [
    "Each satellite's figures count the beams of the others.",
    "Las cifras de cada satélite cuentan los haces de los demás.",
    "Os valores de cada satélite contam os feixes dos demais.",
  ],
  fleetLabels: [
    "Beam 2.1 is the first of satellite 2.",
    "El haz 2.1 es el primero del satélite 2.",
    "O feixe 2.1 é o primeiro do satélite 2.",
  ],
  seams: [
    "Where the cells of two satellites overlap, the lower figure is shown.",
    "Donde se solapan las celdas de dos satélites, se ve la cifra menor.",
    "Onde as células de dois satélites se sobrepõem, vê-se o valor menor.",
  ],

  field: ["Field", "Campo", "Campo"],
  pixels: ["Pixels", "Píxeles", "Pixels"],
  size: ["{width:0} × {height:0}", "{width:0} × {height:0}", "{width:0} × {height:0}"],
  inCell: ["With a value", "Con valor", "Com valor"],
  lowest: ["Lowest", "Mínimo", "Mínimo"],
  highest: ["Highest", "Máximo", "Máximo"],
  emptyField: [
    "No pixel's centre is in a cell, so the field is empty. Give a larger {@--width}.",
    "Ningún centro de píxel cae en una celda, así que el campo está vacío. Aumente {@--width}.",
    "Nenhum centro de pixel cai em uma célula, e o campo está vazio. Aumente {@--width}.",
  ],
  noCoChannel: [
    "No two beams share a colour, so there is no co-polar C/I to show. Try {@--field} ci-total.",
    "No hay dos haces del mismo color, así que no hay C/I copolar que mostrar. Pruebe {@--field} ci-total.",
    "Não há dois feixes da mesma cor, e portanto não há C/I copolar a mostrar. Tente {@--field} ci-total.",
  ],
  noCellValue: [
    'No beam of this plan has a value for "{title}": {why}.',
    'Ningún haz de este plan tiene valor para "{title}": {why}.',
    'Nenhum feixe deste plano tem valor para "{title}": {why}.',
  ],
  addOut: [
    "Add {@--out} map.png or {@--out} map.svg to save the map.",
    "Añada {@--out} mapa.png o {@--out} mapa.svg para guardar el mapa.",
    "Acrescente {@--out} mapa.png ou {@--out} mapa.svg para salvar o mapa.",
  ],
  badWidth: [
    "{@--width} {text}: give a whole number of pixels from 1 to {max:0}.",
    "{@--width} {text}: indique un número entero de píxeles, de 1 a {max:0}.",
    "{@--width} {text}: informe um número inteiro de pixels, de 1 a {max:0}.",
  ],
  badLevels: [
    "{@--levels} {text}: give up to {max} numbers in the field's unit, such as 14.5,20,25.",
    "{@--levels} {text}: indique hasta {max} números en la unidad del campo, como 14.5,20,25.",
    "{@--levels} {text}: informe até {max} números na unidade do campo, como 14.5,20,25.",
  ],
  badResolution: [
    "{@--h3-resolution} {text}: give a whole number from 0 to 15.",
    "{@--h3-resolution} {text}: indique un número entero de 0 a 15.",
    "{@--h3-resolution} {text}: informe um número inteiro de 0 a 15.",
  ],
  cellsAndField: [
    "{@--cells} and {@--field} each colour the map. Give only one.",
    "{@--cells} y {@--field} colorean el mapa. Indique solo uno.",
    "{@--cells} e {@--field} colorem o mapa. Informe só um.",
  ],
  schemesNeedCells: [
    "Several schemes side by side show the cells of one satellite. Give one scheme to map a field or a fleet.",
    "Varios esquemas lado a lado muestran las celdas de un satélite. Indique un solo esquema para el mapa de un campo o de una flota.",
    "Vários esquemas lado a lado mostram as células de um satélite. Informe um só esquema para o mapa de um campo ou de uma frota.",
  ],
  resolutionNeedsCsv: [
    "{@--h3-resolution} sets the cells of a field's CSV. Add {@--out} with a .csv file.",
    "{@--h3-resolution} fija las celdas del CSV de un campo. Añada {@--out} con un archivo .csv.",
    "{@--h3-resolution} define as células do CSV de um campo. Acrescente {@--out} com um arquivo .csv.",
  ],
  levelsNeedScale: [
    "{@--levels} divides a scale. Add {@--field} or {@--cells}, such as {@--field} ci.",
    "{@--levels} divide una escala. Añada {@--field} o {@--cells}, como {@--field} ci.",
    "{@--levels} divide uma escala. Acrescente {@--field} ou {@--cells}, como {@--field} ci.",
  ],
  formatNeedsField: [
    '{path}: this format holds a field. Add {@--field}, or write the cells with "spotbeam plan".',
    '{path}: este formato guarda un campo. Añada {@--field}, o escriba las celdas con "spotbeam plan".',
    '{path}: este formato guarda um campo. Acrescente {@--field}, ou grave as células com "spotbeam plan".',
  ],
});
