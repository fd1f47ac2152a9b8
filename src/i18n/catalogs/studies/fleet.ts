import { defineCatalog } from "../../message.js";

export const fleetMessages = defineCatalog("fleet", {
  trying: [
    "Trying {count:satellite|satellites}",
    "Probando {count:satélite|satélites}",
    "Testando {count:satélite|satélites}",
  ],
  measuring: ["Measuring satellites", "Evaluando los satélites", "Avaliando os satélites"],
  ofSatellite: [
    "Satellite {satellite}: {warning}",
    "Satélite {satellite}: {warning}",
    "Satélite {satellite}: {warning}",
  ],
  notAFleet: [
    "This saved fleet is damaged: it does not give a slot and a box for each satellite.",
    "Esta flota guardada está dañada: no da una posición orbital y un recuadro para cada satélite.",
    "Esta frota salva está danificada: não dá uma posição orbital e um retângulo para cada satélite.",
  ],
  forSight: [
    "Fewer satellites could not see all of the service area, whatever they carried. To leave out its far ends, set {@layout.within}.",
    "Menos satélites no verían toda el área de servicio, sea cual sea su carga útil. Para omitir sus extremos, indique {@layout.within}.",
    "Menos satélites não veriam toda a área de serviço, qualquer que fosse a carga. Para omitir os extremos, informe {@layout.within}.",
  ],
  tooClose: [
    "{west:slot} and {east:slot} are less than {separation}° apart, so a terminal can hardly tell them apart.",
    "{west:slot} y {east:slot} están a menos de {separation}°, así que un terminal apenas los distingue.",
    "{west:slot} e {east:slot} estão a menos de {separation}°, por isso um terminal mal os distingue.",
  ],
  noOwnBeams: [
    "A fleet lays out each satellite's beams itself. Leave out {@layout.beams}.",
    "Una flota dispone por sí misma los haces de cada satélite. Quite {@layout.beams}.",
    "Uma frota dispõe por si mesma os feixes de cada satélite. Remova {@layout.beams}.",
  ],
  noEdits: [
    "Edits name beams of one satellite, and a fleet lays out others. Clear {@layout.edits} first.",
    "Las ediciones nombran haces de un satélite, y una flota dispone otros. Borre antes {@layout.edits}.",
    "As edições nomeiam feixes de um satélite, e uma frota dispõe outros. Limpe antes {@layout.edits}.",
  ],
  slotCount: [
    "{count} slots are given, but a fleet takes from 1 to {max}.",
    "Se dan {count} posiciones orbitales, pero una flota admite de 1 a {max}.",
    "Foram dadas {count} posições orbitais, mas uma frota aceita de 1 a {max}.",
  ],
  badSlot: [
    "The slot {slot} is no longitude. Write it like -100, 100W or 260E.",
    "La posición {slot} no es una longitud. Escríbala como -100, 100W o 260E.",
    "A posição {slot} não é uma longitude. Escreva-a como -100, 100W ou 260E.",
  ],
  badSeparation: [
    "The separation is given as {separation}, but must be from 0.1° to 180°.",
    "La separación indicada es {separation}, pero debe estar entre 0,1° y 180°.",
    "A separação informada é {separation}, mas deve estar entre 0,1° e 180°.",
  ],
  badMaxBeams: [
    "The most beams on a satellite is given as {given}, but must be a whole number from 1.",
    "El máximo de haces por satélite indicado es {given}, pero debe ser un entero desde 1.",
    "O máximo de feixes por satélite informado é {given}, mas deve ser um inteiro a partir de 1.",
  ],
  badMaxPower: [
    "The most power on a satellite is given as {given}, but must be a number of watts above 0.",
    "La potencia máxima por satélite indicada es {given}, pero debe ser un número de vatios mayor que 0.",
    "A potência máxima por satélite informada é {given}, mas deve ser um número de watts maior que 0.",
  ],
  beamLimit: [
    "the limit of {count:beam|beams} on a satellite",
    "el límite de {count:haz|haces} por satélite",
    "o limite de {count:feixe|feixes} por satélite",
  ],
  powerLimit: [
    "the power limit of {power} W on a satellite",
    "el límite de potencia de {power} W por satélite",
    "o limite de potência de {power} W por satélite",
  ],
  poweredBeams: [
    "{limit} ({count:beam|beams} of {power} W)",
    "{limit} ({count:haz|haces} de {power} W)",
    "{limit} ({count:feixe|feixes} de {power} W)",
  ],
  totalOverLimit: [
    "{@link.totalPowerW} gives each satellite {total} W, above {limit}. Lower it, or give {@link.powerPerBeamW}.",
    "{@link.totalPowerW} da a cada satélite {total} W, lo que supera {limit}. Redúzcala o indique {@link.powerPerBeamW}.",
    "{@link.totalPowerW} dá a cada satélite {total} W, o que excede {limit}. Reduza-a ou informe {@link.powerPerBeamW}.",
  ],
  beamOverLimit: [
    "One beam takes {power} W, above {limit}. Raise the limit, or lower {@link.powerPerBeamW}.",
    "Un haz consume {power} W, lo que supera {limit}. Aumente el límite o reduzca {@link.powerPerBeamW}.",
    "Um feixe consome {power} W, o que excede {limit}. Aumente o limite ou reduza {@link.powerPerBeamW}.",
  ],
  noneSees: [
    "No fleet of up to {max} satellites sees the service area above {elevation}°. Lower the minimum elevation.",
    "Ninguna flota de hasta {max} satélites ve el área de servicio por encima de {elevation}°. Reduzca la elevación mínima.",
    "Nenhuma frota de até {max} satélites vê a área de serviço acima de {elevation}°. Reduza a elevação mínima.",
  ],
  tooManySatellites: [
    "About {beams:beam|beams} under {limit} take more than {max} satellites, the most in a fleet. Raise that limit, or use wider beams.",
    "Unos {beams:haz|haces} con {limit} requieren más de {max} satélites, el máximo de una flota. Aumente ese límite o use haces más anchos.",
    "Cerca de {beams:feixe|feixes} com {limit} exigem mais de {max} satélites, o máximo de uma frota. Aumente esse limite ou use feixes mais largos.",
  ],
  crowded: [
    "The separation blocks this fleet: {count} satellites {separation}° apart do not fit in the arc that sees the service area. Lower the separation, or raise {limit}.",
    "La separación impide esta flota: {count} satélites a {separation}° no caben en el arco que ve el área de servicio. Reduzca la separación o aumente {limit}.",
    "A separação impede esta frota: {count} satélites a {separation}° não cabem no arco que vê a área de serviço. Reduza a separação ou aumente {limit}.",
  ],
  tooSmall: [
    "The service area is too small to share among {slots:slot}. Give fewer slots.",
    "El área de servicio es demasiado pequeña para repartirla entre {slots:slot}. Indique menos posiciones.",
    "A área de serviço é pequena demais para dividir entre {slots:slot}. Informe menos posições.",
  ],
  tooFewSlots: [
    "From {slots:slot} the service area takes {beams:beam|beams}, {max:0} of them on one satellite, which breaks {limit}. Raise that limit, or give at least {needed} slots.",
    "Desde {slots:slot} el área de servicio requiere {beams:haz|haces}, {max:0} de ellos en un satélite, lo que supera {limit}. Aumente ese límite o indique al menos {needed} posiciones.",
    "De {slots:slot} a área de serviço exige {beams:feixe|feixes}, {max:0} deles em um satélite, o que excede {limit}. Aumente esse limite ou informe pelo menos {needed} posições.",
  ],
});

/** The summary of a fleet. */
// biome-ignore format: a message to a line reads as a table
export const fleetReportMessages = defineCatalog("fleetReport", {
  headline: [
    "{count:satellite carries|satellites carry} {beams:beam|beams} of {width}°, with room for {max:0} {count:?in all|on each}",
    "{count:satélite lleva|satélites llevan} {beams:haz|haces} de {width}°, con capacidad para {max:0} {count:?en total|en cada uno}",
    "{count:satélite leva|satélites levam} {beams:feixe|feixes} de {width}°, com capacidade para {max:0} {count:?no total|em cada um}",
  ],
  columnsNote: [
    "On target is the share of a satellite's served area with {target} dB of total C/I, despite any pointing error. Alone: with the other satellites silent.",
    "«Cumple» es la parte del área servida por un satélite con {target} dB de C/I total, pese al error de apuntamiento. Solo: con los demás satélites apagados.",
    "“Cumpre” é a parcela da área atendida por um satélite com {target} dB de C/I total, apesar do erro de apontamento. Sozinho: com os outros satélites desligados.",
  ],
  ofWholeArea: [
    "Satellite {satellite} serves {part:share} of its whole area at the target.",
    "El satélite {satellite} sirve el {part:share} de toda su área cumpliendo el objetivo.",
    "O satélite {satellite} atende {part:share} de toda a sua área cumprindo a meta.",
  ],
  capacity: [
    "Capacity: {gbps:gbps} in clear sky, from {watts:0} W of radio power ({antenna}).",
    "Capacidad: {gbps:gbps} con cielo despejado, con {watts:0} W de radiofrecuencia ({antenna}).",
    "Capacidade: {gbps:gbps} em céu claro, com {watts:0} W de radiofrequência ({antenna}).",
  ],
  cost: [
    "Interference between the satellites, into a {dish} m dish (ITU-R S.465), costs {gbps:gbps}.",
    "La interferencia entre satélites, en una antena de {dish} m (UIT-R S.465), cuesta {gbps:gbps}.",
    "A interferência entre satélites, em uma antena de {dish} m (UIT-R S.465), custa {gbps:gbps}.",
  ],
  littleCost: [
    "Interference between the satellites, into a {dish} m dish (ITU-R S.465), costs less than {part:share} of it.",
    "La interferencia entre satélites, en una antena de {dish} m (UIT-R S.465), cuesta menos del {part:share} de esa capacidad.",
    "A interferência entre satélites, em uma antena de {dish} m (UIT-R S.465), custa menos de {part:share} dessa capacidade.",
  ],
});
