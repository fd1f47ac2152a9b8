import { defineCatalog } from "../../message.js";

// biome-ignore format: a label to a line reads as a table
export const serviceMessages = defineCatalog("service", {
  judging: ["Judging the sites", "Evaluando los sitios", "Avaliando os locais"],
  measuringReturn: ["Measuring the return link", "Midiendo el enlace de retorno", "Medindo o enlace de retorno"],

  sites: ["Sites", "Sitios", "Locais"],
  passing: ["Pass", "Cumplen", "Cumprem"],
  passingSites: ["Sites that pass", "Sitios que cumplen", "Locais que cumprem"],
  passes: ["Passes", "Cumple", "Cumpre"],
  reason: ["Fails by", "Falla por", "Falha por"],
  state: ["State", "Estado o provincia", "Estado ou província"],
  noState: ["In no listed state", "En ningún estado listado", "Em nenhum estado listado"],
  load: ["Load", "Carga", "Carga"],
  rainLoad: ["Load in rain", "Carga con lluvia", "Carga com chuva"],
  availability: ["Availability", "Disponibilidad", "Disponibilidade"],
  lowestAvailability: ["Lowest availability", "Disponibilidad mínima", "Disponibilidade mínima"],
  returnCapacity: ["Return capacity", "Capacidad de retorno", "Capacidade de retorno"],
  returnRate: ["Return rate", "Tasa de retorno", "Taxa de retorno"],
  climateSource: ["Rain data", "Datos de lluvia", "Dados de chuva"],

  notVisible: ["Out of sight", "Sin visibilidad", "Sem visada"],
  noBeam: ["No beam", "Sin haz", "Sem feixe"],
  noLink: ["No link", "Sin enlace", "Sem enlace"],
  unavailable: ["Low availability", "Poca disponibilidad", "Baixa disponibilidade"],
  overload: ["Overloaded beam", "Haz sobrecargado", "Feixe sobrecarregado"],

  isAttributable: [
    "Service: {passing:0} of {sites:site|sites} {passing:?gets its|get their} forward rate for {percent} % of the year.",
    "Servicio: {passing:0} de {sites:sitio|sitios} {passing:?recibe|reciben} su tasa de ida el {percent} % del año.",
    "Serviço: {passing:0} de {sites:local|locais} {passing:?recebe|recebem} a sua taxa de ida em {percent} % do ano.",
  ],
  countsInClearSky: [
    "Service: {passing:0} of {sites:site|sites} {passing:?gets its|get their} forward rate in clear sky (no rain data).",
    "Servicio: {passing:0} de {sites:sitio|sitios} {passing:?recibe|reciben} su tasa de ida con cielo despejado (sin datos de lluvia).",
    "Serviço: {passing:0} de {sites:local|locais} {passing:?recebe|recebem} a sua taxa de ida em céu claro (sem dados de chuva).",
  ],
  bothWays: [
    "Each also keeps its return link and a working gateway.",
    "Cada uno conserva además su enlace de retorno y un gateway en servicio.",
    "Cada um mantém também o enlace de retorno e um gateway em serviço.",
  ],
  someInClearSky: [
    "{count:site has|sites have} no rain data, and {count:?is|are} judged in clear sky alone.",
    "{count:sitio no tiene|sitios no tienen} datos de lluvia, y se {count:?evalúa|evalúan} solo con cielo despejado.",
    "{count:local não tem|locais não têm} dados de chuva, e {count:?é avaliado|são avaliados} só em céu claro.",
  ],
  noGatewayRain: [
    "Rain at the gateways is not known, so a site's availability leaves it out and is too high. Give {@rain.climate}, {@rain.rateMmH}, or each gateway's own rain rate.",
    "No se conoce la lluvia en los gateways, así que la disponibilidad de un sitio la omite y es demasiado alta. Indique {@rain.climate}, {@rain.rateMmH} o la tasa de lluvia de cada gateway.",
    "A chuva nos gateways não é conhecida, então a disponibilidade de um local a omite e fica alta demais. Informe {@rain.climate}, {@rain.rateMmH} ou a taxa de chuva de cada gateway.",
  ],
  shortOfSpares: [
    "{count:site misses|sites miss} {percent} % only by the time that {count:?its gateway is|their gateways are} out. More spares, in {@gateways.spares}, would shorten that time.",
    "{count:sitio no alcanza|sitios no alcanzan} el {percent} % solo por el tiempo en que {count:?su gateway está|sus gateways están} fuera de servicio. Más reservas, en {@gateways.spares}, acortarían ese tiempo.",
    "{count:local não alcança|locais não alcançam} {percent} % só pelo tempo em que {count:?o seu gateway fica|os seus gateways ficam} fora de serviço. Mais reservas, em {@gateways.spares}, encurtariam esse tempo.",
  ],
  failing: ["{count:site fails|sites fail}. {reasons:sentences}", "{count:sitio falla|sitios fallan}. {reasons:sentences}", "{count:local falha|locais falham}. {reasons:sentences}"],
  reasonCount: ["{reason}: {count:0}.", "{reason}: {count:0}.", "{reason}: {count:0}."],
  busiest: [
    "The busiest is beam {beam}, at {percent:0} % load in clear sky.",
    "El más cargado es el haz {beam}, con {percent:0} % de carga con cielo despejado.",
    "O mais carregado é o feixe {beam}, com {percent:0} % de carga em céu claro.",
  ],
  moreStates: [
    "These have the most failing sites, of {count:0} states in all.",
    "Son los que tienen más sitios que fallan, de {count:0} estados en total.",
    "São os que têm mais locais que falham, de {count:0} estados ao todo.",
  ],
  committedDemand: [
    "Demand: {gbps:gbps}, from committed rates at a contention of {contention}:1.",
    "Demanda: {gbps:gbps}, de las tasas garantizadas con una contención de {contention}:1.",
    "Demanda: {gbps:gbps}, das taxas garantidas com contenção de {contention}:1.",
  ],
  uncommitted: [
    "A site with none asks for {takeUp} % of its people times {mbps} Mb/s.",
    "Un sitio sin tasa pide el {takeUp} % de sus habitantes por {mbps} Mb/s.",
    "Um local sem taxa pede {takeUp} % dos seus habitantes vezes {mbps} Mb/s.",
  ],
  probedCounts: [
    "{passing:0} of {places:place|places} {passing:?passes|pass}.",
    "{passing:0} de {places:lugar|lugares} {passing:?cumple|cumplen}.",
    "{passing:0} de {places:lugar|lugares} {passing:?cumpre|cumprem}.",
  ],
  eachAlone: [
    "Each is judged alone on its beam. To count their load together, give them as {@demand.sites} too.",
    "Cada uno se evalúa solo en su haz. Para sumar su carga, délos también como {@demand.sites}.",
    "Cada um é avaliado sozinho no seu feixe. Para somar a carga, informe-os também como {@demand.sites}.",
  ],
  loadNote: ["Demand over the rate at each site, summed, in clear sky. Over 100 %, the beam is overloaded.", "Suma de la demanda entre la tasa de cada sitio, con cielo despejado. Sobre 100 %, el haz está sobrecargado.", "Soma da demanda sobre a taxa de cada local, em céu claro. Acima de 100 %, o feixe está sobrecarregado."],
  availabilityNote: ["That of each beam's worst site. {percent} % is asked for.", "La del peor sitio de cada haz. Se pide el {percent} %.", "A do pior local de cada feixe. Pede-se {percent} %."],
  failsBy: ["Fail: {reason}", "Fallan: {reason}", "Falham: {reason}"],
  noSitesToWrite: [
 "{@--sites-out} needs sites to judge: give {@demand.sites}, or {@demand.committedMbps} for the listed towns.",
 "{@--sites-out} necesita sitios que evaluar: indique {@demand.sites}, o {@demand.committedMbps} para las localidades listadas.",
 "{@--sites-out} precisa de locais para avaliar: informe {@demand.sites}, ou {@demand.committedMbps} para as localidades listadas.",
 ],
  sitesOutExtension: ["{path}: {@--sites-out} writes {choices}.", "{path}: {@--sites-out} escribe {choices}.", "{path}: {@--sites-out} grava {choices}."],
  sitesOutTaken: ["{path} is given twice. {@--sites-out} needs a file of its own.", "{path} aparece dos veces. {@--sites-out} necesita un archivo propio.", "{path} aparece duas vezes. {@--sites-out} precisa de um arquivo próprio."],
  noSites: ["No sites", "Sin sitios", "Sem locais"],
  noSitesOrRain: ["No sites, or no rain data", "Sin sitios o sin datos de lluvia", "Sem locais ou sem dados de chuva"],
  passingInClearSky: ["Pass in clear sky", "Cumplen con cielo despejado", "Cumprem em céu claro"],
  townsLeftOut: [
    "Places of more than {people:0} people are left out of the demand and of the people counted.",
    "Los lugares de más de {people:0} habitantes quedan fuera de la demanda y de los habitantes contados.",
    "Os lugares com mais de {people:0} habitantes ficam fora da demanda e dos habitantes contados.",
  ],

  siteAvailability: ["Available for {percent:3} % of the year, against {asked} % asked for.", "Disponible el {percent:3} % del año, frente al {asked} % pedido.", "Disponível em {percent:3} % do ano, contra {asked} % pedidos."],
  siteAlwaysAvailable: ["Available for at least {percent} % of the year, where the ITU's method ends.", "Disponible al menos el {percent} % del año, donde termina el método de la UIT.", "Disponível em pelo menos {percent} % do ano, onde termina o método da UIT."],
  passingAt: ["Pass at {percent} %", "Cumplen al {percent} %", "Cumprem a {percent} %"],
  passingEstimated: ["Pass at {percent} %, estimated climate", "Cumplen al {percent} %, clima estimado", "Cumprem a {percent} %, clima estimado"],
  sitePasses: ["The site passes.", "El sitio cumple.", "O local cumpre."],
  sitePassesInClearSky: ["The site passes in clear sky.", "El sitio cumple con cielo despejado.", "O local cumpre em céu claro."],
  siteFails: ["The site fails: {reason}.", "El sitio falla: {reason}.", "O local falha: {reason}."],
  siteLoad: ["The plan's sites load its beam to {percent:0} %.", "Los sitios del plan cargan su haz al {percent:0} %.", "Os locais do plano carregam o seu feixe a {percent:0} %."],
  siteAlone: ["It is judged alone on its beam, as the plan has no sites.", "Se evalúa solo en su haz, pues el plan no tiene sitios.", "É avaliado sozinho no seu feixe, pois o plano não tem locais."],
});
