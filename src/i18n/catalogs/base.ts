import { defineCatalog } from "../message.js";

export const baseMessages = defineCatalog("base", {
  /** Text that needs no translation, where a message is called for. */
  text: ["{text}", "{text}", "{text}"],
  sentences: ["{parts:sentences}", "{parts:sentences}", "{parts:sentences}"],
  yes: ["yes", "sí", "sim"],
  no: ["no", "no", "não"],
  warning: ["warning: {text}", "aviso: {text}", "aviso: {text}"],
  /** Values that a table's cell holds as a message, so that they follow the language. */
  region: ["{name:region}", "{name:region}", "{name:region}"],
  slot: ["{slot:slot}", "{slot:slot}", "{slot:slot}"],
  optionsNeeded: [
    "{name} needs an object of options: {choices}.",
    "{name} necesita un objeto de opciones: {choices}.",
    "{name} precisa de um objeto de opções: {choices}.",
  ],
  unknownOption: [
    '{name} has no option "{option}". It takes {choices}.',
    '{name} no tiene la opción "{option}". Acepta {choices}.',
    '{name} não tem a opção "{option}". Aceita {choices}.',
  ],
  country: ["{iso:country}", "{iso:country}", "{iso:country}"],
  about: ["{subject}: {text}", "{subject}: {text}", "{subject}: {text}"],
  andMore: ["{names} and {more:0} more", "{names} y {more:0} más", "{names} e mais {more:0}"],
  rounded0: ["{value:0}", "{value:0}", "{value:0}"],
  rounded1: ["{value:1}", "{value:1}", "{value:1}"],
  rounded2: ["{value:2}", "{value:2}", "{value:2}"],
  unknownExtension: [
    "{path}: the extension picks the format. Choose {choices}.",
    "{path}: la extensión determina el formato. Elija {choices}.",
    "{path}: a extensão determina o formato. Escolha {choices}.",
  ],
  unsuitedResolution: [
    "An H3 resolution of {resolution} does not suit a field {width} pixels wide. Give a whole number from 0 to {finest}, or raise {@--width}.",
    "Una resolución H3 de {resolution} no sirve para un campo de {width} píxeles de ancho. Indique un número entero de 0 a {finest}, o aumente {@--width}.",
    "Uma resolução H3 de {resolution} não serve para um campo de {width} pixels de largura. Informe um número inteiro de 0 a {finest}, ou aumente {@--width}.",
  ],
});
