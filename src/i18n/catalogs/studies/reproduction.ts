import { defineCatalog } from "../../message.js";

/** Published figures beside computed ones. */
// biome-ignore format: a message to a line reads as a table
export const reproductionMessages = defineCatalog("reproduction", {
  solving: ["Solving the reflectors", "Calculando los reflectores", "Calculando os refletores"],
  planning: ["Laying out beams", "Trazando los haces", "Traçando os feixes"],
  quantity: ["Quantity", "Magnitud", "Grandeza"],
  unit: ["Unit", "Unidad", "Unidade"],
  published: ["Published", "Publicado", "Publicado"],
  computed: ["Computed", "Calculado", "Calculado"],
  difference: ["Difference", "Diferencia", "Diferença"],
  check: ["Check", "Comprobación", "Verificação"],
  note: ["Note", "Nota", "Nota"],
  exact: ["exact", "exacto", "exato"],
  within: ["within {tolerance}", "dentro de {tolerance}", "dentro de {tolerance}"],
  not: ["NOT {limit}", "NO {limit}", "NÃO {limit}"],
  inferred: ["inferred", "inferido", "inferido"],
  guessed: ["guessed inputs", "datos supuestos", "dados supostos"],
  misprint: ["misprint", "errata", "erro de impressão"],
  notReproducible: ["not reproducible", "no reproducible", "não reproduzível"],
  inEnglish: [
    "The quantities and methods are given in English, as in their sources.",
    "Las magnitudes y los métodos se dan en inglés, como en sus fuentes.",
    "As grandezas e os métodos são dados em inglês, como nas suas fontes.",
  ],
  agreeing: [
    "{agreeing} of {checked} checked figures agree.",
    "Coinciden {agreeing} de {checked} cifras comprobadas.",
    "{agreeing} de {checked} valores verificados coincidem.",
  ],
  unchecked: [
    "{count} more are shown unchecked: {misprints} misprints, {inferred} from another inferred set-up, {guessed} with guessed inputs, and {unknown} that their source does not give enough to reproduce.",
    "Se muestran {count} más sin comprobar: {misprints} erratas, {inferred} de otra configuración inferida, {guessed} con datos supuestos y {unknown} que su fuente no permite reproducir.",
    "Outros {count} são mostrados sem verificação: {misprints} erros de impressão, {inferred} de outra configuração inferida, {guessed} com dados supostos e {unknown} que sua fonte não permite reproduzir.",
  ],
});

// biome-ignore format: a message to a line reads as a table
export const publishedTitles = defineCatalog("published", {
  offsetReflector: ["Table 1: the offset reflector", "Tabla 1: el reflector offset", "Tabela 1: o refletor offset"],
  equalTapers: ["Table 2: edge illumination with equal tapers", "Tabla 2: iluminación del borde con atenuaciones iguales", "Tabela 2: iluminação da borda com atenuações iguais"],
  balancedTapers: ["Table 3: balanced edge illumination", "Tabla 3: iluminación equilibrada del borde", "Tabela 3: iluminação equilibrada da borda"],
  crossPolar: ["Table 4 and Figure 2: cross-polar discrimination", "Tabla 4 y figura 2: discriminación contrapolar", "Tabela 4 e figura 2: discriminação de polarização cruzada"],
  beamsByArea: ["Table 5: beams by area", "Tabla 5: haces por área", "Tabela 5: feixes por área"],
  feederLink: ["Table 6: the Q-band feeder link", "Tabla 6: el enlace de conexión en banda Q", "Tabela 6: o enlace de alimentação em banda Q"],
  userLink: ["Table 7: the Ka-band user link", "Tabla 7: el enlace de usuario en banda Ka", "Tabela 7: o enlace de usuário em banda Ka"],
  downlinkSir: ["Geostationary Ka-band downlink SIR", "SIR del enlace descendente geoestacionario en banda Ka", "SIR do enlace de descida geoestacionário em banda Ka"],
  uplinkSir: ["Geostationary Ka-band uplink SIR", "SIR del enlace ascendente geoestacionario en banda Ka", "SIR do enlace de subida geoestacionário em banda Ka"],
  downlinkBudgets: ["Geostationary Ka-band downlink budgets", "Balances del enlace descendente geoestacionario en banda Ka", "Balanços do enlace de descida geoestacionário em banda Ka"],
  uplinkBudgets: ["Geostationary Ka-band uplink budgets", "Balances del enlace ascendente geoestacionario en banda Ka", "Balanços do enlace de subida geoestacionário em banda Ka"],
  bothLinks: ["Uplink and downlink together", "Enlaces ascendente y descendente juntos", "Enlaces de subida e de descida juntos"],
  specificAttenuation: ["Specific attenuation of rain", "Atenuación específica de la lluvia", "Atenuação específica da chuva"],
  rainFade: ["Rain fade", "Desvanecimiento por lluvia", "Desvanecimento por chuva"],
  rainCrossPolar: ["Cross-polar discrimination in rain", "Discriminación contrapolar con lluvia", "Discriminação de polarização cruzada com chuva"],
  gases: ["Gases on a slant path", "Gases en un trayecto oblicuo", "Gases em um percurso inclinado"],
  cloud: ["Cloud", "Nubes", "Nuvens"],
  scintillation: ["Scintillation", "Centelleo", "Cintilação"],
  totalAttenuation: ["Total attenuation", "Atenuación total", "Atenuação total"],
  satelliteCapacity: ["Capacity of satellites in service", "Capacidad de satélites en servicio", "Capacidade de satélites em serviço"],
  jupiterBeams: ["The beams of Jupiter 3", "Los haces de Jupiter 3", "Os feixes do Jupiter 3"],
  diversity: ["Two-site diversity (ITU-R P.618, section 2.2.4.1)", "Diversidad de dos emplazamientos (UIT-R P.618, sección 2.2.4.1)", "Diversidade de dois locais (UIT-R P.618, seção 2.2.4.1)"],
});
