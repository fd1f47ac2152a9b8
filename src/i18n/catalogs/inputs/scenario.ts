import { defineCatalog } from "../../message.js";

export const listMessages = defineCatalog("lists", {
  ambiguous: [
    'Does "{text}" have decimal commas? If so, write "{decimals}". If each comma separates two values, write "{wholes}".',
    '¿Tiene "{text}" comas decimales? Si es así, escriba "{decimals}". Si cada coma separa dos valores, escriba "{wholes}".',
    '"{text}" tem vírgulas decimais? Se sim, escreva "{decimals}". Se cada vírgula separa dois valores, escreva "{wholes}".',
  ],
  notNumbers: [
    '{setting:setting} takes a list of numbers, such as 3; 4.5; 6, and "{text}" is not one.',
    '{setting:setting} requiere una lista de números, como 3; 4.5; 6, y "{text}" no lo es.',
    '{setting:setting} requer uma lista de números, como 3; 4.5; 6, e "{text}" não é uma.',
  ],
});

/** What can be wrong with a scenario or its link. */
// biome-ignore format: a message to a line reads as a table
export const scenarioMessages = defineCatalog("scenario", {
  notAnObject: [
    "A scenario must be an object, such as {example}.",
    "Un escenario debe ser un objeto, como {example}.",
    "Um cenário deve ser um objeto, como {example}.",
  ],
  twins: [
    "{first:key} and {second:key} say the same thing. Give only one.",
    "{first:key} y {second:key} dicen lo mismo. Indique solo uno.",
    "{first:key} e {second:key} dizem a mesma coisa. Indique só um.",
  ],
  isGeoJson: [
    "This is GeoJSON, not a scenario. Put a shape in {key:key}; an exported plan has its scenario in {member}.",
    "Esto es GeoJSON, no un escenario. Ponga la forma en {key:key}; un plan exportado guarda su escenario en {member}.",
    "Isto é GeoJSON, não um cenário. Ponha a forma em {key:key}; um plano exportado guarda seu cenário em {member}.",
  ],
  unknownKey: ["Unknown key \"{typed}\".", "Clave desconocida: \"{typed}\".", "Chave desconhecida: \"{typed}\"."],
  unknownKeyNear: [
    "Unknown key \"{typed}\". The nearest known key is \"{nearest}\".",
    "Clave desconocida: \"{typed}\". La más parecida es \"{nearest}\".",
    "Chave desconhecida: \"{typed}\". A mais parecida é \"{nearest}\".",
  ],
  scanLossReplaced: [
    "This scenario used scanLoss, which overstated C/I and was removed. It now uses real feeds, so its figures differ.",
    "Este escenario usaba scanLoss, que sobrestimaba la C/I y se eliminó. Ahora usa alimentadores reales, por lo que sus cifras cambian.",
    "Este cenário usava scanLoss, que superestimava a C/I e foi removido. Agora usa alimentadores reais, por isso os números mudam.",
  ],
  scanLossDropped: [
    "This scenario used scanLoss, which was removed. Real feeds cannot keep its pattern, so no scan loss is counted. To count it, set {@antenna.model} to feeds.",
    "Este escenario usaba scanLoss, que se eliminó. Los alimentadores reales no conservan su diagrama, así que no se cuenta la pérdida por barrido. Para contarla, ponga {@antenna.model} en feeds.",
    "Este cenário usava scanLoss, que foi removido. Alimentadores reais não mantêm o seu diagrama, então a perda de varredura não é contada. Para contá-la, defina {@antenna.model} como feeds.",
  ],
  laterVersion: [
    "This scenario has version {version}, from a later Spotbeam. Upgrade to open it.",
    "Este escenario usa el formato {version}, de una versión más reciente de Spotbeam. Actualice para abrirlo.",
    "Este cenário usa o formato {version}, de uma versão mais recente do Spotbeam. Atualize para abri-lo.",
  ],
  unknownPreset: [
    "Unknown preset \"{name}\". Choose {choices}.",
    "No existe el ejemplo \"{name}\". Elija {choices}.",
    "Não existe o exemplo \"{name}\". Escolha {choices}.",
  ],

  refused: [
    "{key:key}{within} is {value}, but {requirement}.",
    "{key:key}{within} es {value}, pero {requirement}.",
    "{key:key}{within} é {value}, mas {requirement}.",
  ],
  missing: ["missing", "un valor ausente", "um valor ausente"],
  mustBe: ["must be {kind}", "debe ser {kind}", "deve ser {kind}"],
  or: ["{first} or {second}", "{first} o {second}", "{first} ou {second}"],
  numberInRange: ["a number from {low} to {high}", "un número de {low} a {high}", "um número de {low} a {high}"],
  wholeInRange: ["a whole number from {low} to {high}", "un número entero de {low} a {high}", "um número inteiro de {low} a {high}"],
  longitude: [
    "a longitude such as -100, 100W or 260E, or \"auto\"",
    "una longitud como -100, 100O o 260E, o \"auto\"",
    "uma longitude como -100, 100O ou 260L, ou \"auto\"",
  ],
  boolean: ["true or false", "true o false", "true ou false"],
  number: ["a number", "un número", "um número"],
  string: ["text", "texto", "texto"],
  array: ["a list", "una lista", "uma lista"],
  object: ["an object", "un objeto", "um objeto"],
  file: ["a file", "un archivo", "um arquivo"],
  tooShort: [
    "must have a length of at least {min}",
    "debe tener una longitud de al menos {min}",
    "deve ter um comprimento de pelo menos {min}",
  ],
  tooLong: ["must have a length of at most {max}", "debe tener una longitud de {max} como máximo", "deve ter um comprimento de no máximo {max}"],
  gainForEachAngle: ["must have a gain for each angle", "debe tener una ganancia por cada ángulo", "deve ter um ganho para cada ângulo"],
  risingAngles: ["must have angles that rise from 0", "debe tener ángulos que crezcan desde 0", "deve ter ângulos que cresçam a partir de 0"],
  wholeRows: ["must have whole rows of values", "debe tener filas completas de valores", "deve ter linhas completas de valores"],
  invalid: ["is not valid ({detail})", "no es válido ({detail})", "não é válido ({detail})"],

  tooLargeForLink: [
    "This scenario is too large for a link. Share its scenario file.",
    "Este escenario es demasiado grande para un enlace. Comparta su archivo de escenario.",
    "Este cenário é grande demais para um link. Compartilhe o arquivo do cenário.",
  ],
  linkTooLarge: [
    "This link holds more than {megabytes} MB, the limit.",
    "Este enlace contiene más de {megabytes} MB, el límite.",
    "Este link contém mais de {megabytes} MB, o limite.",
  ],
  laterLink: [
    "This link is from a later Spotbeam. Upgrade to open it.",
    "Este enlace es de una versión más reciente de Spotbeam. Actualice para abrirlo.",
    "Este link é de uma versão mais recente do Spotbeam. Atualize para abri-lo.",
  ],
  damagedLink: [
    "This link is corrupt or truncated. Ask for it again, or for the scenario file.",
    "Este enlace está dañado o incompleto. Pídalo de nuevo, o pida el archivo del escenario.",
    "Este link está danificado ou incompleto. Peça-o de novo, ou peça o arquivo do cenário.",
  ],
  neighborLongitude: [
    "must be a longitude such as -77, 77W or 283E",
    "debe ser una longitud como -77, 77O o 283E",
    "deve ser uma longitude como -77, 77O ou 283L",
  ],
  anglesRise: ["must have angles that rise", "debe tener ángulos crecientes", "deve ter ângulos crescentes"],
  ituSymbol: [
    "must be an ITU symbol of one to three letters, such as MEX or B",
    "debe ser un símbolo de la UIT de una a tres letras, como MEX o B",
    "deve ser um símbolo da UIT de uma a três letras, como MEX ou B",
  ],
  plainName: [
    "must be 1 to 30 characters with no accents",
    "debe tener de 1 a 30 caracteres sin acentos",
    "deve ter de 1 a 30 caracteres sem acentos",
  ],
});

export const pageMessages = defineCatalog("page", {
  staleAnswer: [
    "This result is from earlier settings, which its plan would put back. Run it again first.",
    "Este resultado es de ajustes anteriores, y su plan los restauraría. Vuelva a calcularlo primero.",
    "Este resultado é de configurações anteriores, e seu plano as traria de volta. Calcule de novo primeiro.",
  ],
  noScenario: [
    "This link has no scenario, so it may be truncated. Ask for the whole link: this plan is not the one that was shared.",
    "Este enlace no trae escenario, así que puede estar cortado. Pida el enlace completo: este plan no es el que se compartió.",
    "Este link não traz cenário, então pode ter sido cortado. Peça o link inteiro: este plano não é o que foi compartilhado.",
  ],
  keptElsewhere: [
    "This address does not hold the data of {key:setting}, which was too large for a link and is not in this browser. Ask for the scenario file.",
    "Esta dirección no contiene los datos de {key:setting}, que no caben en un enlace ni están en este navegador. Pida el archivo del escenario.",
    "Este endereço não contém os dados de {key:setting}, que não cabem em um link nem estão neste navegador. Peça o arquivo do cenário.",
  ],
  notKept: [
    "This scenario is too large for a link, and the browser would not store it, so a reload would lose it. Export the scenario file.",
    "Este escenario no cabe en un enlace y el navegador no lo guarda, así que se perdería al recargar. Exporte el archivo del escenario.",
    "Este cenário não cabe em um link e o navegador não o guarda, então seria perdido ao recarregar. Exporte o arquivo do cenário.",
  ],
  editedFeatures: [
    "The features of {name} were changed after it was written. The plan is made again from the scenario and allocation in the file, without other changes. To keep moved or recoloured beams, give a table of their centres as {@layout.beams}.",
    "Las entidades de {name} se modificaron después de guardarlo. El plan se rehace con el escenario y la asignación del archivo, sin los demás cambios. Para conservar haces movidos o con otro color, dé una tabla de sus centros en {@layout.beams}.",
    "As feições de {name} foram alteradas depois de salvo. O plano é refeito com o cenário e a alocação do arquivo, sem as outras alterações. Para manter feixes movidos ou com outra cor, dê uma tabela de seus centros em {@layout.beams}.",
  ],
});
