import { defineCatalog } from "../../message.js";

export const gatewayCountMessages = defineCatalog("gatewayCount", {
  tooFew: [
    "Only {fit:gateway fits|gateways fit} at least {distanceKm:0} km apart on the service area's towns that see {slotDeg:slot} above {minElevationDeg}°, not the {count:0} asked for. Ask for {fit} ({@gateways.count}), or allow a shorter distance ({@gateways.minDistanceKm}).",
    "Solo {fit:?cabe|caben} {fit:gateway|gateways} a {distanceKm:0} km o más entre sí en las localidades del área que ven {slotDeg:slot} a más de {minElevationDeg}°, y no los {count:0} pedidos. Pida {fit} ({@gateways.count}) o permita menos distancia ({@gateways.minDistanceKm}).",
    "Só {fit:?cabe|cabem} {fit:gateway|gateways} a {distanceKm:0} km ou mais entre si nas cidades da área que veem {slotDeg:slot} acima de {minElevationDeg}°, e não os {count:0} pedidos. Peça {fit} ({@gateways.count}) ou permita uma distância menor ({@gateways.minDistanceKm}).",
  ],
  tooFewForNeed: [
    "Only {fit:gateway fits|gateways fit} at least {distanceKm:0} km apart on the service area's towns that see {slotDeg:slot} above {minElevationDeg}°, not the {count:0} needed. Give each more band ({@gateways.bandwidthMhz}), or allow a shorter distance ({@gateways.minDistanceKm}).",
    "Solo {fit:?cabe|caben} {fit:gateway|gateways} a {distanceKm:0} km o más entre sí en las localidades del área que ven {slotDeg:slot} a más de {minElevationDeg}°, y no los {count:0} necesarios. Asigne más ancho de banda a cada uno ({@gateways.bandwidthMhz}) o permita menos distancia ({@gateways.minDistanceKm}).",
    "Só {fit:?cabe|cabem} {fit:gateway|gateways} a {distanceKm:0} km ou mais entre si nas cidades da área que veem {slotDeg:slot} acima de {minElevationDeg}°, e não os {count:0} necessários. Atribua mais largura de banda a cada um ({@gateways.bandwidthMhz}) ou permita uma distância menor ({@gateways.minDistanceKm}).",
  ],
});

export const gatewayMessages = defineCatalog("gateways", {
  placing: ["Placing the gateways", "Ubicando los gateways", "Posicionando os gateways"],
  spreading: ["Spreading the gateways", "Repartiendo los gateways", "Distribuindo os gateways"],
  raising: ["Raising the lowest C/I", "Elevando la menor C/I", "Elevando a menor C/I"],
  improving: ["Looking for drier sites", "Buscando sitios más secos", "Procurando locais mais secos"],
  tooManySites: [
    "{@gateways.sites} has {count:site|sites}. The limit is {max:0}.",
    "{@gateways.sites} tiene {count:sitio|sitios}. El límite es {max:0}.",
    "{@gateways.sites} tem {count:local|locais}. O limite é {max:0}.",
  ],
  hidden: [
    "{name} ({lat}, {lon}) is below the horizon from {slot:slot}. Leave it out, or choose another slot ({@satellite.longitudeDeg}).",
    "{name} ({lat}; {lon}) está bajo el horizonte desde {slot:slot}. Quítelo o elija otra posición ({@satellite.longitudeDeg}).",
    "{name} ({lat}; {lon}) está abaixo do horizonte de {slot:slot}. Retire-o ou escolha outra posição ({@satellite.longitudeDeg}).",
  ],
  hiddenIfNotSwapped: [
    "{name} ({lat}, {lon}) is below the horizon from {slot:slot}. Are latitude and longitude swapped?",
    "{name} ({lat}; {lon}) está bajo el horizonte desde {slot:slot}. ¿Están intercambiadas la latitud y la longitud?",
    "{name} ({lat}; {lon}) está abaixo do horizonte de {slot:slot}. A latitude e a longitude estão trocadas?",
  ],
  noTown: [
    "The service area has no listed town to put a gateway in. Give your own sites ({@gateways.sites}).",
    "El área de servicio no tiene ninguna localidad registrada para un gateway. Indique sus sitios ({@gateways.sites}).",
    "A área de serviço não tem nenhuma cidade registrada para um gateway. Informe seus locais ({@gateways.sites}).",
  ],
  noTownInSight: [
    "No town can hold a gateway. {why}",
    "Ninguna localidad puede alojar un gateway. {why}",
    "Nenhuma cidade pode receber um gateway. {why}",
  ],
  belowTarget: [
    "Below the {target} dB target for total C/I: {names}.",
    "Gateways por debajo del objetivo de {target} dB de C/I total: {names}.",
    "Gateways abaixo da meta de {target} dB de C/I total: {names}.",
  ],
  tooLow: [
    "Below {elevation}° of elevation: {names}.",
    "Gateways a menos de {elevation}° de elevación: {names}.",
    "Gateways abaixo de {elevation}° de elevação: {names}.",
  ],
  tooNear: [
    "Within {distance:0} km of another gateway: {names}.",
    "A menos de {distance:0} km de otro gateway: {names}.",
    "A menos de {distance:0} km de outro gateway: {names}.",
  ],
  weakUplink: [
    "These gateways' uplinks have a C/N under {min} dB in clear sky, before power control: {names}. Raise {@gateways.powerW} or {@gateways.diameterM}.",
    "El enlace ascendente de estos gateways tiene una C/N menor de {min} dB con cielo despejado, sin control de potencia: {names}. Aumente {@gateways.powerW} o {@gateways.diameterM}.",
    "O enlace de subida destes gateways tem C/N menor que {min} dB em céu claro, sem controle de potência: {names}. Aumente {@gateways.powerW} ou {@gateways.diameterM}.",
  ],
  tooFewToFeed: [
    "The beams need {needed:gateway|gateways} and have {working}, so only {part:share} of their spectrum is fed. Allow more gateways, or raise {@gateways.bandwidthMhz}.",
    "Los haces necesitan {needed:gateway|gateways} y tienen {working}, así que solo se alimenta el {part:share} de su espectro. Permita más gateways o aumente {@gateways.bandwidthMhz}.",
    "Os feixes precisam de {needed:gateway|gateways} e têm {working}, por isso só {part:share} do espectro é alimentado. Permita mais gateways ou aumente {@gateways.bandwidthMhz}.",
  ],
  beamWiderThanGateway: [
    "Some beams have more spectrum than one gateway carries, so only {part:share} of it is fed. Raise {@gateways.bandwidthMhz}.",
    "Algunos haces tienen más espectro del que admite un gateway, así que solo se alimenta el {part:share}. Aumente {@gateways.bandwidthMhz}.",
    "Alguns feixes têm mais espectro do que um gateway comporta, por isso só {part:share} é alimentado. Aumente {@gateways.bandwidthMhz}.",
  ],
  noRoomForSpares: [
    "The plan has {spares:spare gateway|spare gateways}, and {@gateways.spares} asks for {asked}. The limit on gateways, your list of sites or the towns leave room for no more.",
    "El plan tiene {spares:gateway de reserva|gateways de reserva}, y {@gateways.spares} pide {asked}. El límite de gateways, su lista de sitios o las localidades no dejan lugar para más.",
    "O plano tem {spares:gateway de reserva|gateways de reserva}, e {@gateways.spares} pede {asked}. O limite de gateways, a sua lista de locais ou as localidades não deixam lugar para mais.",
  ],
  wetSites: [
    "Too few dry towns fit, so weather puts these gateways out for over {percent} % of the year: {names}. Raise {@gateways.diameterM} or {@gateways.powerW}.",
    "No hay suficientes localidades secas, y el clima deja estos gateways fuera de servicio más del {percent} % del año: {names}. Aumente {@gateways.diameterM} o {@gateways.powerW}.",
    "Não há localidades secas suficientes, e o clima deixa estes gateways fora de serviço por mais de {percent} % do ano: {names}. Aumente {@gateways.diameterM} ou {@gateways.powerW}.",
  ],
  outsideArea: [
    "The service area has too few suitable towns, so these gateways are outside it: {names}.",
    "El área de servicio tiene pocas localidades aptas, así que estos gateways quedan fuera de ella: {names}.",
    "A área de serviço tem poucas cidades adequadas, por isso estes gateways ficam fora dela: {names}.",
  ],
  smallTowns: [
    "Too few large towns fit, so these gateways are in towns of under {people:0} people, which may have no fibre: {names}.",
    "No hay suficientes ciudades grandes, así que estos gateways quedan en localidades de menos de {people:0} habitantes, quizá sin fibra: {names}.",
    "Não há cidades grandes suficientes, por isso estes gateways ficam em localidades com menos de {people:0} habitantes, talvez sem fibra: {names}.",
  ],
  onIslands: [
    "Too few mainland towns fit, so these gateways are on islands: {names}.",
    "No hay suficientes localidades en tierra firme, así que estos gateways quedan en islas: {names}.",
    "Não há localidades suficientes no continente, por isso estes gateways ficam em ilhas: {names}.",
  ],
  tooHigh: [
    "Too few lower towns fit, so these gateways are above {altitude:0} m: {names}.",
    "No hay suficientes localidades más bajas, así que estos gateways quedan a más de {altitude:0} m: {names}.",
    "Não há localidades mais baixas suficientes, por isso estes gateways ficam acima de {altitude:0} m: {names}.",
  ],
  neverUp: [
    "{count:gateway is|gateways are} out all year: even in clear sky and at full power, the uplink is under {@gateways.minCnDb}. The capacity still counts the beams that {count:?it feeds|they feed}.",
    "{count:gateway está|gateways están} fuera de servicio todo el año: aun con cielo despejado y a plena potencia, el enlace ascendente queda por debajo de {@gateways.minCnDb}. La capacidad aún cuenta los haces que {count:?alimenta|alimentan}.",
    "{count:gateway fica|gateways ficam} fora de serviço o ano todo: mesmo em céu claro e com potência máxima, o enlace de subida fica abaixo de {@gateways.minCnDb}. A capacidade ainda conta os feixes que {count:?alimenta|alimentam}.",
  ],
  tooFewSpares: [
    "With {spares:spare gateway|spare gateways}, rain at the gateways takes {lost:3} % of the traffic. Their part of the outage allowed is {allowed:3} %.",
    "Con {spares:gateway de reserva|gateways de reserva}, la lluvia en los gateways hace perder el {lost:3} % del tráfico. Su parte de la indisponibilidad permitida es el {allowed:3} %.",
    "Com {spares:gateway de reserva|gateways de reserva}, a chuva nos gateways causa a perda de {lost:3} % do tráfego. A parte deles na indisponibilidade permitida é {allowed:3} %.",
  ],
});
