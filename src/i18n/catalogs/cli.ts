import { defineCatalog } from "../message.js";

/** What only the command line says. */
export const cliMessages = defineCatalog("cli", {
  wrote: ["Wrote {path}", "Se escribió {path}", "Gravado {path}"],
  seeDetails: ["Add --details for more.", "Añada --details para ver más.", "Use --details para ver mais."],
  stopped: ["Stopped.", "Detenido.", "Interrompido."],
  wrongExtension: [
    "{path}: the extension picks the format, and {command} writes {choices}.",
    "{path}: la extensión determina el formato, y {command} escribe {choices}.",
    "{path}: a extensão determina o formato, e {command} grava {choices}.",
  ],
  notAssignment: [
    '{flag} {text}: write a key, "=" and a value, as in {flag} {example}.',
    '{flag} {text}: escriba una clave, "=" y un valor, como en {flag} {example}.',
    '{flag} {text}: escreva uma chave, "=" e um valor, como em {flag} {example}.',
  ],
  regionsNote: [
    "Any of {count:0} countries also works, by ISO code or by name in English, Spanish or Portuguese.",
    "También vale cualquiera de {count:0} países, por su código ISO o su nombre en inglés, español o portugués.",
    "Também vale qualquer um de {count:0} países, pelo código ISO ou pelo nome em inglês, espanhol ou português.",
  ],
  territories: ["Countries and territories", "Países y territorios", "Países e territórios"],
  fileInTheWay: ["a file has that name", "un archivo tiene ese nombre", "um arquivo tem esse nome"],
  badBeam: [
    '--beam takes the number of a beam or all, not "{text}".',
    '--beam admite el número de un haz o all, no "{text}".',
    '--beam aceita o número de um feixe ou all, não "{text}".',
  ],
  cannotCreateDirectory: [
    "--figures {directory}: cannot create that directory ({cause}). Name another.",
    "--figures {directory}: no se puede crear ese directorio ({cause}). Indique otro.",
    "--figures {directory}: não é possível criar esse diretório ({cause}). Indique outro.",
  ],
  unknownOption: [
    "unknown option '{first}'",
    "opción desconocida: '{first}'",
    "opção desconhecida: '{first}'",
  ],
  unknownCommand: [
    "unknown command '{first}'",
    "comando desconocido: '{first}'",
    "comando desconhecido: '{first}'",
  ],
  optionMissingArgument: [
    "option '{first}' needs a value",
    "la opción '{first}' necesita un valor",
    "a opção '{first}' precisa de um valor",
  ],
  invalidArgument: [
    "option '{first}' does not take '{second}'",
    "la opción '{first}' no admite '{second}'",
    "a opção '{first}' não aceita '{second}'",
  ],
  conflictingOption: [
    "'{first}' cannot be used with '{second}'",
    "'{first}' no se puede usar con '{second}'",
    "'{first}' não pode ser usada com '{second}'",
  ],
  excessArguments: [
    "too many arguments for '{first}'",
    "demasiados argumentos para '{first}'",
    "argumentos demais para '{first}'",
  ],
  didYouMean: ["(Did you mean {choices}?)", "(¿Quiso decir {choices}?)", "(Você quis dizer {choices}?)"],
  allowedChoices: ["(Choose {choices}.)", "(Elija {choices}.)", "(Escolha {choices}.)"],
  examples: ["Examples:", "Ejemplos:", "Exemplos:"],
});
