import { defineCatalog } from "../../message.js";

/** About files as such: disks, archives, workbooks, JSON and text. */
export const containerMessages = defineCatalog("containers", {
  correction: ["Reading {name}", "Leyendo {name}", "Lendo {name}"],
  row: ["{name}, row {row}", "{name}, fila {row}", "{name}, linha {row}"],
  line: ["{name}, line {line}", "{name}, línea {line}", "{name}, linha {line}"],
  feature: ["{name}, feature {feature}", "{name}, entidad {feature}", "{name}, feição {feature}"],
  at: ["{place}: {cause}", "{place}: {cause}", "{place}: {cause}"],
  noFile: ["No file was given.", "No se indicó ningún archivo.", "Nenhum arquivo foi indicado."],
  empty: ["{name} is empty.", "{name} está vacío.", "{name} está vazio."],
  invalid: [
    "{name} is not valid {format} ({cause}). Correct it, or export it again.",
    "{name} no es {format} válido ({cause}). Corríjalo o expórtelo de nuevo.",
    "{name} não é {format} válido ({cause}). Corrija-o ou exporte-o de novo.",
  ],
  invalidJson: [
    "{place}: not valid JSON ({cause}). Correct it, or export it again.",
    "{place}: no es JSON válido ({cause}). Corríjalo o expórtelo de nuevo.",
    "{place}: não é JSON válido ({cause}). Corrija-o ou exporte-o de novo.",
  ],
  cannotRead: [
    "Cannot read {path}: {cause}.",
    "No se puede leer {path}: {cause}.",
    "Não é possível ler {path}: {cause}.",
  ],
  noSuchFile: ["there is no such file", "no existe ese archivo", "esse arquivo não existe"],
  nameTooLong: ["the name is too long", "el nombre es demasiado largo", "o nome é longo demais"],
  denied: ["permission is denied", "permiso denegado", "permissão negada"],
  busy: ["another program has it open", "otro programa lo tiene abierto", "outro programa o mantém aberto"],
  notFile: [
    "it is a directory or a device. Name a file",
    "es un directorio o un dispositivo. Indique un archivo",
    "é um diretório ou um dispositivo. Indique um arquivo",
  ],
  damagedZip: [
    "{name} is corrupt, truncated or not a zip. Download or save it again.",
    "{name} está dañado, incompleto o no es un zip. Descárguelo o guárdelo de nuevo.",
    "{name} está danificado, incompleto ou não é um zip. Baixe-o ou salve-o de novo.",
  ],
  password: [
    "{name} has a password. Unzip it first.",
    "{name} tiene contraseña. Descomprímalo primero.",
    "{name} tem senha. Descompacte-o primeiro.",
  ],
  notDeflate: [
    "{name} is compressed in a way other than Deflate. Unzip it first.",
    "{name} está comprimido con un método distinto de Deflate. Descomprímalo primero.",
    "{name} está compactado com um método diferente de Deflate. Descompacte-o primeiro.",
  ],
  damagedDbf: [
    "{name} is corrupt or truncated. Export it again.",
    "{name} está dañado o incompleto. Expórtelo de nuevo.",
    "{name} está danificado ou incompleto. Exporte-o de novo.",
  ],
  unknownEncoding: [
    "{name}: its .cpg names the unknown encoding {encoding}. Check the accents.",
    "{name}: su .cpg indica la codificación desconocida {encoding}. Revise los acentos.",
    "{name}: seu .cpg indica a codificação desconhecida {encoding}. Confira os acentos.",
  ],
  openQuote: [
    'a quotation mark is not closed where its cell ends. Write "" for one inside a cell.',
    'unas comillas no se cierran al final de su celda. Dentro de una celda, escríbalas como "".',
    'as aspas não se fecham no fim da célula. Dentro de uma célula, escreva-as como "".',
  ],
  oldWorkbook: [
    "{name} is an .xls workbook, or has a password. Save it as plain XLSX, ODS or CSV.",
    "{name} es un libro .xls, o tiene contraseña. Guárdelo como XLSX, ODS o CSV sin protección.",
    "{name} é uma planilha .xls, ou tem senha. Salve-a como XLSX, ODS ou CSV sem proteção.",
  ],
  hiddenSheets: [
    "{name}: left out the hidden sheets {titles}. Unhide a sheet to use it.",
    "{name}: se omitieron las hojas ocultas {titles}. Muestre una hoja para usarla.",
    "{name}: as abas ocultas {titles} foram ignoradas. Reexiba uma aba para usá-la.",
  ],
  uncachedFormulas: [
    "{name}: the formulas in {cells} have no stored value. Open the workbook in a spreadsheet program and save it.",
    "{name}: las fórmulas de {cells} no tienen valor guardado. Abra el libro en un programa de hojas de cálculo y guárdelo.",
    "{name}: as fórmulas em {cells} não têm valor salvo. Abra o arquivo em um programa de planilhas e salve-o.",
  ],
  mergedNumbers: [
    "{name}: the numbers in the merged cells {ranges} apply to their first row only. Unmerge them to give each row a value.",
    "{name}: los números de las celdas combinadas {ranges} solo se aplican a su primera fila. Sepárelas para dar un valor a cada fila.",
    "{name}: os números nas células mescladas {ranges} valem só para a primeira linha. Desfaça a mesclagem para dar um valor a cada linha.",
  ],
  corruptGzip: [
    "{name} is a corrupt or truncated gzip file. Download it again.",
    "{name} es un archivo gzip dañado o incompleto. Descárguelo de nuevo.",
    "{name} é um arquivo gzip danificado ou incompleto. Baixe-o de novo.",
  ],
  tooManySheetRows: [
    "A sheet of a workbook holds at most {max:0} rows. Write CSV instead.",
    "Una hoja de un libro admite como máximo {max:0} filas. Use CSV.",
    "Uma aba de planilha comporta no máximo {max:0} linhas. Use CSV.",
  ],
});
