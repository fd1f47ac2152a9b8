import { defineCatalog } from "../../message.js";

/** Neighbours, the names of the checks, and what any plan may be warned of. */
// biome-ignore format: a message to a line reads as a table
export const coordinationMessages = defineCatalog("coordination", {
  searchingFlux: ["Searching for the highest flux", "Buscando el flujo máximo", "Buscando o fluxo máximo"],
  searchingCountries: ["Measuring the spill-over", "Midiendo el desbordamiento", "Medindo o transbordamento"],
  tracing: ["Measuring the contours", "Midiendo los contornos", "Medindo os contornos"],
  measuringNeighbors: ["Measuring the neighbours", "Evaluando los satélites vecinos", "Avaliando os satélites vizinhos"],
  overLimit: [
    "The flux density is {db:1} dB over the limit of {rule} on {band}, at {lat:1}, {lon:1}. Lower the power or widen the beams; the coordination checks give the details.",
    "La densidad de flujo supera en {db:1} dB el límite de {rule} en {band}, en {lat:1}; {lon:1}. Baje la potencia o ensanche los haces; las comprobaciones de coordinación dan el detalle.",
    "A densidade de fluxo excede em {db:1} dB o limite de {rule} em {band}, em {lat:1}; {lon:1}. Reduza a potência ou alargue os feixes; as verificações de coordenação dão os detalhes.",
  ],
  feederOverLimit: [
    "The feeder downlink's flux density is {db:1} dB over the limit of {rule} on {band}, at {lat:1}, {lon:1}. Lower {@gateways.downlinkPowerW}.",
    "La densidad de flujo del enlace descendente de conexión supera en {db:1} dB el límite de {rule} en {band}, en {lat:1}; {lon:1}. Baje {@gateways.downlinkPowerW}.",
    "A densidade de fluxo do enlace de descida de alimentação excede em {db:1} dB o limite de {rule} em {band}, em {lat:1}; {lon:1}. Reduza {@gateways.downlinkPowerW}.",
  ],
  overMask: [
    "The terminals' off-axis EIRP density is {db:1} dB over the mask of {rule}. Use larger dishes, or lower {@terminal.nominalCnDb}.",
    "La densidad de PIRE fuera del eje de los terminales supera en {db:1} dB la máscara de {rule}. Use antenas mayores, o baje {@terminal.nominalCnDb}.",
    "A densidade de EIRP fora do eixo dos terminais excede em {db:1} dB a máscara de {rule}. Use antenas maiores, ou reduza {@terminal.nominalCnDb}.",
  ],
  gatewayOverMask: [
    "The gateways' off-axis EIRP density is {db:1} dB over the mask of {rule}. Lower {@gateways.powerW}.",
    "La densidad de PIRE fuera del eje de los gateways supera en {db:1} dB la máscara de {rule}. Baje {@gateways.powerW}.",
    "A densidade de EIRP fora do eixo dos gateways excede em {db:1} dB a máscara de {rule}. Reduza {@gateways.powerW}.",
  ],
  uniformLowered: [
    "The uniform plan is {db:1} dB over the flux limit of {rule} on {band}. An allocation must keep that limit, so it starts from the uniform plan at {lowerDb:1} dB less power, and is compared with it.",
    "El plan uniforme supera en {db:1} dB el límite de flujo de {rule} en {band}. Una asignación debe cumplirlo, así que parte del plan uniforme con {lowerDb:1} dB menos de potencia, y se compara con él.",
    "O plano uniforme excede em {db:1} dB o limite de fluxo de {rule} em {band}. Uma alocação deve cumpri-lo, então parte do plano uniforme com {lowerDb:1} dB a menos de potência, e é comparada com ele.",
  ],
  sameSlot: [
    "{count:neighbour is|neighbours are} within {deg}° of our own slot, {slot:slot}: {names}. A terminal's dish cannot tell such satellites apart. Check {@neighbors} and {@satellite.longitudeDeg}.",
    "{count:vecino está|vecinos están} a menos de {deg}° de nuestra posición, {slot:slot}: {names}. La antena de un terminal no distingue esos satélites. Revise {@neighbors} y {@satellite.longitudeDeg}.",
    "{count:vizinho está|vizinhos estão} a menos de {deg}° da nossa posição, {slot:slot}: {names}. A antena de um terminal não distingue esses satélites. Confira {@neighbors} e {@satellite.longitudeDeg}.",
  ],
  unseen: [
    "{count:neighbour is|neighbours are} below the horizon of every cell, and {count:?does|do} not interfere: {names}. A slot in the west needs a W or a minus sign.",
    "{count:vecino está|vecinos están} bajo el horizonte de todas las celdas, y no {count:?interfiere|interfieren}: {names}. Una posición al oeste lleva una O o un signo menos.",
    "{count:vizinho está|vizinhos estão} abaixo do horizonte de todas as células, e não {count:?interfere|interferem}: {names}. Uma posição a oeste leva um O ou um sinal de menos.",
  ],
  ruleFromMemory: ["{rule} (from memory, unverified)", "{rule} (de memoria, sin verificar)", "{rule} (de memória, sem verificação)"],
  bandFromMemory: ["{rule} (its band is from memory)", "{rule} (su banda es de memoria)", "{rule} (sua banda é de memória)"],
  band: ["{low}–{high} GHz", "{low}–{high} GHz", "{low}–{high} GHz"],
  ownMask: ["your own mask", "su propia máscara", "sua própria máscara"],
  slot: ["{slot:slot}", "{slot:slot}", "{slot:slot}"],
  userPfd: ["User downlink flux, {band}", "Flujo del enlace de usuario, {band}", "Fluxo do enlace de usuário, {band}"],
  feederPfd: ["Feeder downlink flux, {band}", "Flujo del enlace de conexión, {band}", "Fluxo do enlace de alimentação, {band}"],
  terminalMask: ["Terminal off-axis EIRP, {ghz} GHz", "PIRE fuera del eje del terminal, {ghz} GHz", "EIRP fora do eixo do terminal, {ghz} GHz"],
  gatewayMask: ["Gateway off-axis EIRP, {ghz} GHz", "PIRE fuera del eje del gateway, {ghz} GHz", "EIRP fora do eixo do gateway, {ghz} GHz"],
  arc: ["Separation from {name}", "Separación de {name}", "Separação de {name}"],
  deltaTFromDown: ["ΔT/T from {name}, downlink", "ΔT/T desde {name}, descendente", "ΔT/T de {name}, descida"],
  deltaTFromUp: ["ΔT/T from {name}, uplink", "ΔT/T desde {name}, ascendente", "ΔT/T de {name}, subida"],
  deltaTIntoDown: ["ΔT/T into {name}, downlink", "ΔT/T hacia {name}, descendente", "ΔT/T para {name}, descida"],
  deltaTIntoUp: ["ΔT/T into {name}, uplink", "ΔT/T hacia {name}, ascendente", "ΔT/T para {name}, subida"],
  noArticle21: ["no Article 21 limit", "sin límite del Artículo 21", "sem limite do Artigo 21"],
  notListed: ["no limit listed here; one may exist", "sin límite en esta lista; puede existir", "sem limite nesta lista; pode existir"],
  feederNotChecked: [
    "The feeder downlink is not checked, because its gateways cannot be placed. {reason}",
    "No se comprueba el enlace descendente de conexión, porque no se pueden ubicar sus gateways. {reason}",
    "O enlace de descida de alimentação não é verificado, porque seus gateways não podem ser posicionados. {reason}",
  ],
  unnamedFiling: [
    "The GXT files hold placeholders for the names that are not given: {@coordination.administration} and {@coordination.satelliteName}.",
    "Los archivos GXT llevan valores provisionales en los nombres que falten: {@coordination.administration} y {@coordination.satelliteName}.",
    "Os arquivos GXT levam valores provisórios nos nomes que faltarem: {@coordination.administration} e {@coordination.satelliteName}.",
  ],
  beyondNeedsField: [
    "{@--beyond-cells} extends a field. Add one, such as {@--field} pfd-total.",
    "{@--beyond-cells} extiende un campo. Añada uno, como {@--field} pfd-total.",
    "{@--beyond-cells} estende um campo. Acrescente um, como {@--field} pfd-total.",
  ],
  badNeighbor: [
    '"{text}" is not a neighbour. Write its slot, and if you like a name and its EIRP density in dBW/MHz: 77W, 77W:38 or Star=77W:38.',
    '"{text}" no es un vecino. Escriba su posición y, si quiere, un nombre y su densidad de PIRE en dBW/MHz: 77W, 77W:38 o Star=77W:38.',
    '"{text}" não é um vizinho. Escreva sua posição e, se quiser, um nome e sua densidade de EIRP em dBW/MHz: 77W, 77W:38 ou Star=77W:38.',
  ],
  noNeighborTable: [
    "{name} has no table of neighbours. It needs a column headed longitude or slot, and a row for each satellite.",
    "{name} no tiene una tabla de vecinos. Necesita una columna titulada longitud o posición, y una fila por satélite.",
    "{name} não tem uma tabela de vizinhos. Precisa de uma coluna com o título longitude ou posição, e uma linha por satélite.",
  ],
  unreadNeighborColumns: [
    "{name}: these columns are not read: {columns}. A neighbour has {known}.",
    "{name}: estas columnas no se leen: {columns}. Un vecino tiene {known}.",
    "{name}: estas colunas não são lidas: {columns}. Um vizinho tem {known}.",
  ],
});

/** The four links, and the regulatory conditions on parts of their bands. */
// biome-ignore format: a message to a line reads as a table
export const bandMessages = defineCatalog("bands", {
  title: ["Bands", "Bandas", "Faixas"],
  link: ["Link", "Enlace", "Enlace"],
  band: ["Band", "Banda", "Faixa"],
  condition: ["Condition in ITU Region 2", "Condición en la Región 2 de la UIT", "Condição na Região 2 da UIT"],
  linkBand: ["{link}: {bands}.", "{link}: {bands}.", "{link}: {bands}."],
  userDownlink: ["User downlink", "Enlace descendente de usuario", "Enlace de descida do usuário"],
  userUplink: ["User uplink", "Enlace ascendente de usuario", "Enlace de subida do usuário"],
  feederDownlink: ["Feeder downlink", "Enlace descendente de conexión", "Enlace de descida de alimentação"],
  feederUplink: ["Feeder uplink", "Enlace ascendente de conexión", "Enlace de subida de alimentação"],
  closed: ["closed to all emissions", "cerrada a toda emisión", "vedada a qualquer emissão"],
  broadcastingPlan: ["in the broadcasting plan, and not under the coordination arc", "en el plan de radiodifusión, fuera del arco de coordinación", "no plano de radiodifusão, fora do arco de coordenação"],
  yieldsToBroadcasting: ["yields to broadcasting satellites", "no tiene prioridad frente a los satélites de radiodifusión", "não tem prioridade sobre os satélites de radiodifusão"],
  noPriority: ["no priority over non-geostationary networks", "sin prioridad sobre las redes no geoestacionarias", "sem prioridade sobre as redes não geoestacionárias"],
  notHighDensity: ["allowed, but not identified for many small terminals", "permitida, pero no identificada para muchos terminales pequeños", "permitida, mas não identificada para muitos terminais pequenos"],
  notFccPrimary: ["not a primary FCC band for geostationary networks", "no es banda primaria de la FCC para redes geoestacionarias", "não é faixa primária da FCC para redes geoestacionárias"],
  inClosedBand: [
    "{link}: {band} is closed to all emissions ({rule}). Change that link's frequency or bandwidth.",
    "{link}: la banda de {band} está cerrada a toda emisión ({rule}). Cambie la frecuencia o el ancho de banda de ese enlace.",
    "{link}: a faixa de {band} é vedada a qualquer emissão ({rule}). Altere a frequência ou a largura de banda desse enlace.",
  ],
});
