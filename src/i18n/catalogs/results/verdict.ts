import { defineCatalog } from "../../message.js";

/** The verdict on a plan's sites: how many pass, why the others fail, and what would keep them. */
// biome-ignore format: a message to a line reads as a table
export const verdictMessages = defineCatalog("verdict", {
  passing: [
    "{passing:0} of {sites:site|sites} {passing:?passes|pass} {weather}, {links}.",
    "{passing:0} de {sites:sitio|sitios} {passing:?cumple|cumplen} {weather}, {links}.",
    "{passing:0} de {sites:local|locais} {passing:?é atendido|são atendidos} {weather}, {links}.",
  ],
  atAvailability: ["at {percent} % availability", "con {percent} % de disponibilidad", "com {percent} % de disponibilidade"],
  inClearSky: ["in clear sky", "con cielo despejado", "em céu claro"],
  bothLinks: ["forward and return", "en ida y retorno", "na ida e no retorno"],
  downlink: ["counting only the downlink", "contando solo el enlace descendente", "contando só o enlace de descida"],

  "not-visible": ["From {count:site|sites}, the satellite is too low in the sky.", "Desde {count:sitio|sitios}, el satélite queda demasiado bajo en el cielo.", "Em {count:local|locais}, o satélite fica baixo demais no céu."],
  "no-beam": ["{count:site is|sites are} outside every beam.", "{count:sitio queda|sitios quedan} fuera de todos los haces.", "{count:local fica|locais ficam} fora de todos os feixes."],
  "no-link": ["{count:site has|sites have} no link even in clear sky.", "{count:sitio no tiene|sitios no tienen} enlace ni con cielo despejado.", "{count:local não tem|locais não têm} enlace nem em céu claro."],
  availability: ["{count:site loses|sites lose} the downlink in rain.", "{count:sitio pierde|sitios pierden} el enlace descendente con lluvia.", "{count:local perde|locais perdem} o enlace de descida com chuva."],
  forward: ["{count:site loses|sites lose} the forward link in rain.", "{count:sitio pierde|sitios pierden} el enlace de ida con lluvia.", "{count:local perde|locais perdem} o enlace de ida com chuva."],
  return: ["{count:site loses|sites lose} the return link in rain.", "{count:sitio pierde|sitios pierden} el enlace de retorno con lluvia.", "{count:local perde|locais perdem} o enlace de retorno com chuva."],
  gateway: ["{count:site falls|sites fall} short through rain at the gateway.", "{count:sitio no cumple|sitios no cumplen} por la lluvia en el gateway.", "{count:local fica|locais ficam} abaixo da meta por causa da chuva no gateway."],
  overload: ["{count:site is in an overloaded beam|sites are in overloaded beams}.", "{count:sitio está en un haz sobrecargado|sitios están en haces sobrecargados}.", "{count:local está em um feixe sobrecarregado|locais estão em feixes sobrecarregados}."],
  "return-rate": ["{count:site|sites} cannot send at the committed return rate.", "{count:sitio no alcanza|sitios no alcanzan} la tasa de retorno garantizada.", "{count:local não alcança|locais não alcançam} a taxa de retorno garantida."],
  "return-overload": ["{count:site is in a beam whose|sites are in beams whose} return band is overloaded.", "{count:sitio está en un haz|sitios están en haces} con la banda de retorno sobrecargada.", "{count:local está em um feixe|locais estão em feixes} com a banda de retorno sobrecarregada."],
  worstStateRows: ["The {shown:0} with the most failures, of {count:0} states or provinces where sites fail.", "Los {shown:0} con más fallos, de {count:0} estados o provincias con sitios que no cumplen.", "Os {shown:0} com mais falhas, de {count:0} estados ou províncias com locais não atendidos."],
  otherFailures: ["{count:0} more {count:?fails for another reason|fail for other reasons}.", "{count:0} más {count:?falla por otra causa|fallan por otras causas}.", "Mais {count:0} {count:?falha por outra causa|falham por outras causas}."],

  all: ["{count:?it|them all}", "{count:?ese sitio|todos}", "{count:?esse local|todos}"],
  some: ["{count:0} of them", "{count:0} de ellos", "{count:0} deles"],
  oneKit: ["The {kit} kit would keep {sites}.", "El kit {kit} recuperaría {sites}.", "O kit {kit} recuperaria {sites}."],
  severalKits: ["Larger kits would keep {sites} ({count:0} with {kit}).", "Con kits mayores se recuperarían {sites} ({count:0} con {kit}).", "Kits maiores recuperariam {sites} ({count:0} com {kit})."],
  neighborKits: ["Larger kits elsewhere in the beam would keep {sites}.", "Con kits mayores en el resto del haz se recuperarían {sites}.", "Kits maiores no resto do feixe recuperariam {sites}."],
  needsSlot: ["That takes another orbital slot.", "Hace falta otra posición orbital.", "É preciso outra posição orbital."],
  needsBeams: ["That takes more beams, with their power.", "Hacen falta más haces, con su potencia.", "São necessários mais feixes, com sua potência."],
  needsBandwidth: ["That takes more bandwidth, or narrower beams.", "Hace falta más ancho de banda, o haces más estrechos.", "É preciso mais banda, ou feixes mais estreitos."],
  needsSpares: ["That takes more spare gateways.", "Hacen falta más gateways de reserva.", "São necessários mais gateways de reserva."],
  operatorGateway: ["{count:site falls|sites fall} short through outages of the operator's gateway.", "{count:sitio no cumple|sitios no cumplen} por los cortes del gateway del operador.", "{count:local fica|locais ficam} abaixo da meta pelas interrupções do gateway da operadora."],
  operatorGatewayBelowTarget: ["No kit or beam is enough while {@operator.gatewayAvailabilityPercent} is below the target.", "Ningún kit ni haz basta mientras {@operator.gatewayAvailabilityPercent} no alcance el objetivo.", "Nenhum kit ou feixe basta enquanto {@operator.gatewayAvailabilityPercent} não atingir a meta."],
  gatewayBelowTarget: ["No kit is enough while the gateways miss the target too: add a spare in a drier place.", "Ningún kit basta mientras los gateways tampoco alcancen el objetivo: añada uno de reserva en un lugar más seco.", "Nenhum kit basta enquanto os gateways também não atingirem a meta: acrescente um de reserva em um lugar mais seco."],
  needsSignal: ["No kit tried is enough: that takes a stronger beam or less interference.", "Ningún kit probado basta: hace falta un haz más potente o menos interferencia.", "Nenhum kit testado basta: é preciso um feixe mais forte ou menos interferência."],
  needsLowerTarget: ["No kit tried is enough: that takes a stronger beam or a lower target.", "Ningún kit probado basta: hace falta un haz más potente o un objetivo menor.", "Nenhum kit testado basta: é preciso um feixe mais forte ou uma meta menor."],
});
