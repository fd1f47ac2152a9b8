import { defineCatalog } from "../../message.js";

export const equipmentMessages = defineCatalog("equipment", {
  noTable: [
    "{name} needs a header row with the columns {headers}.",
    "{name} necesita una fila de encabezados con las columnas {headers}.",
    "{name} precisa de uma linha de cabeçalho com as colunas {headers}.",
  ],
  badRowCount: [
    "{name} has {count:row|rows}, but must have from 1 to {max}.",
    "{name} tiene {count:fila|filas}, pero debe tener de 1 a {max}.",
    "{name} tem {count:linha|linhas}, mas deve ter de 1 a {max}.",
  ],
  ambiguousColumns: [
    "{name}: the columns {headers} could each be {header}. Keep one.",
    "{name}: cualquiera de las columnas {headers} podría ser {header}. Deje solo una.",
    "{name}: qualquer das colunas {headers} poderia ser {header}. Deixe só uma.",
  ],
  unusedColumns: [
    "{name}: not used: {headers}. The known columns are {known}.",
    "{name}: no se usa: {headers}. Las columnas conocidas son {known}.",
    "{name}: não se usa: {headers}. As colunas conhecidas são {known}.",
  ],
  badValue: [
    "{header} is {text}, but must be a number from {low} to {high}.",
    "{header} es {text}, pero debe ser un número de {low} a {high}.",
    "{header} é {text}, mas deve ser um número de {low} a {high}.",
  ],
  missingPrice: [
    "the price is missing. Give a price for every kit, or for none.",
    "falta el precio. Indique el precio de todos los kits, o de ninguno.",
    "falta o preço. Informe o preço de todos os kits, ou de nenhum.",
  ],
  repeatedName: [
    "an earlier kit is also named {name}.",
    "un kit anterior también se llama {name}.",
    "um kit anterior também se chama {name}.",
  ],
  beyondShannon: [
    "{bitsPerSymbol} bits a symbol at {thresholdDb} dB is beyond Shannon's limit. The threshold must be Es/N0, not Eb/N0.",
    "{bitsPerSymbol} bits por símbolo a {thresholdDb} dB supera el límite de Shannon. El umbral debe ser Es/N0, no Eb/N0.",
    "{bitsPerSymbol} bits por símbolo a {thresholdDb} dB excede o limite de Shannon. O limiar deve ser Es/N0, não Eb/N0.",
  ],
  distinctKitNames: [
    "must give each kit a different name",
    "debe dar a cada kit un nombre distinto",
    "deve dar a cada kit um nome diferente",
  ],
  priceForEachKit: [
    "must give a price for every kit, or for none",
    "debe dar el precio de todos los kits, o de ninguno",
    "deve dar o preço de todos os kits, ou de nenhum",
  ],
});
