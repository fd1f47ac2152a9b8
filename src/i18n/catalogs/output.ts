import { defineCatalog } from "../message.js";

/** Writing files and standard output, and serving the page. */
export const outputMessages = defineCatalog("output", {
  writing: ["Writing the file", "Escribiendo el archivo", "Gravando o arquivo"],
  cannotWrite: [
    "Cannot write {path}: {cause}.",
    "No se puede escribir {path}: {cause}.",
    "Não é possível gravar {path}: {cause}.",
  ],
  cannotPrint: [
    "Cannot write to standard output: {cause}.",
    "No se puede escribir en la salida estándar: {cause}.",
    "Não é possível gravar na saída padrão: {cause}.",
  ],
  noDirectory: ["its directory does not exist", "su directorio no existe", "o diretório não existe"],
  denied: ["permission is denied", "no hay permiso", "não há permissão"],
  busy: [
    "another program has it open",
    "otro programa lo tiene abierto",
    "outro programa está com ele aberto",
  ],
  readOnlyDisk: ["the disk is read-only", "el disco es de solo lectura", "o disco é somente leitura"],
  diskFull: ["the disk is full", "el disco está lleno", "o disco está cheio"],
  tooLarge: [
    "the file is larger than the system allows",
    "el archivo es más grande de lo que el sistema permite",
    "o arquivo é maior do que o sistema permite",
  ],
  nameTooLong: ["the name is too long", "el nombre es demasiado largo", "o nome é longo demais"],
  linkLoop: [
    "it is a link that leads back to itself",
    "es un enlace que lleva a sí mismo",
    "é um link que leva a si mesmo",
  ],
  notAFile: [
    "it is a directory or a device, not a file",
    "es un directorio o un dispositivo, no un archivo",
    "é um diretório ou um dispositivo, não um arquivo",
  ],
  wouldOverwriteInput: [
    "{path} is an input of this command, and writing {output} would destroy it. Give {@--out} another name.",
    "{path} es una entrada de este comando, y escribir {output} la destruiría. Dé otro nombre a {@--out}.",
    "{path} é uma entrada deste comando, e gravar {output} a destruiria. Dê outro nome a {@--out}.",
  ],
  contoursNeedFile: [
    "{@--contours} shapes an exported map. Add a file, such as {@--out} contours.geojson.",
    "{@--contours} se aplica a un mapa exportado. Añada un archivo, como {@--out} contornos.geojson.",
    "{@--contours} se aplica a um mapa exportado. Acrescente um arquivo, como {@--out} contornos.geojson.",
  ],
  notANumber: [
    '{flag} takes a number, and "{text}" is not one.',
    '{flag} requiere un número, y "{text}" no lo es.',
    '{flag} recebe um número, e "{text}" não é um.',
  ],
  wholeNumberNeeded: [
    "{flag} is {given}, but must be a whole number from {min} to {max}.",
    "{flag} es {given}, pero debe ser un número entero de {min} a {max}.",
    "{flag} é {given}, mas deve ser um número inteiro de {min} a {max}.",
  ],
  plannerNotBuilt: [
    'The web planner is not built. Run "npm run build" first.',
    'El planificador web no está compilado. Ejecute antes "npm run build".',
    'O planejador web não foi compilado. Execute antes "npm run build".',
  ],
  hostEmpty: [
    "{@--host} is empty. Give an address of this computer, such as 127.0.0.1.",
    "{@--host} está vacío. Dé una dirección de este equipo, como 127.0.0.1.",
    "{@--host} está vazio. Informe um endereço deste computador, como 127.0.0.1.",
  ],
  portNeedsRights: [
    "Port {port} needs more rights. Choose a {@--port} above 1023.",
    "El puerto {port} requiere más permisos. Elija un {@--port} mayor que 1023.",
    "A porta {port} exige mais permissões. Escolha uma {@--port} acima de 1023.",
  ],
  cannotListen: [
    'Cannot listen on "{host}" ({code}). Give {@--host} an address of this computer.',
    'No se puede escuchar en "{host}" ({code}). Dé a {@--host} una dirección de este equipo.',
    'Não é possível escutar em "{host}" ({code}). Informe em {@--host} um endereço deste computador.',
  ],
  portsInUse: [
    "Ports {first} to {last} are in use. Choose another {@--port}, or 0 for any.",
    "Los puertos {first} a {last} están ocupados. Elija otro {@--port}, o 0 para cualquiera.",
    "As portas {first} a {last} estão em uso. Escolha outra {@--port}, ou 0 para qualquer uma.",
  ],
  otherPort: [
    "Port {asked} is in use, so this is {port}.",
    "El puerto {asked} está ocupado, así que se usa el {port}.",
    "A porta {asked} está em uso, então será usada a {port}.",
  ],
  plannerAt: [
    "The planner is at {url} (Ctrl+C stops it)",
    "El planificador está en {url} (Ctrl+C lo detiene)",
    "O planejador está em {url} (Ctrl+C o encerra)",
  ],
});
