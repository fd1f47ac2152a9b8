import { defineCatalog } from "../../message.js";

// biome-ignore format: a message to a line
export const footprintReportMessages = defineCatalog("footprintReport", {
  kind: ["the operator's footprints", "las huellas del operador", "as coberturas da operadora"],
  headline: ["{beams:beam|beams} from {slot:slot}", "{beams:haz|haces} desde {slot:slot}", "{beams:feixe|feixes} de {slot:slot}"],
  headlineWithKind: ["{beams:beam|beams} from {slot:slot}, by the operator's footprints", "{beams:haz|haces} desde {slot:slot}, según las huellas del operador", "{beams:feixe|feixes} de {slot:slot}, segundo as coberturas da operadora"],
  backoff: ["{db} dB of EIRP back-off", "{db} dB de back-off de PIRE", "{db} dB de back-off de EIRP"],
  bothRatios: ["C/I of {forward} dB forward and {back} dB return", "C/I de {forward} dB de ida y {back} dB de retorno", "C/I de {forward} dB de ida e {back} dB de retorno"],
  forwardRatio: ["C/I of {forward} dB, the forward link alone (no G/T)", "C/I de {forward} dB, solo el enlace de ida (sin G/T)", "C/I de {forward} dB, só o enlace de ida (sem G/T)"],
  gateway: ["a gateway at {percent} %", "un gateway al {percent} %", "um gateway a {percent} %"],
  method: [
    "EIRP and G/T are the operator's, interpolated between contours, with no service beyond the outermost.",
    "La PIRE y la G/T son las del operador, interpoladas entre contornos, sin servicio fuera del contorno exterior.",
    "A EIRP e a G/T são as da operadora, interpoladas entre contornos, sem serviço além do mais externo.",
  ],
  givenTerms: [
    "Footprints say nothing of interference or of the gateway, so these are assumed: {terms}.",
    "Las huellas no incluyen datos de interferencia ni del gateway, así que se supone: {terms}.",
    "As coberturas nada dizem da interferência nem do gateway, então supõe-se: {terms}.",
  ],
  leaseChoosesKits: [
    "Here the kit is {kit}, unless a site gives its own. A lease chooses each site's kit, so it can serve more.",
    "Aquí el kit es de {kit}, salvo que el sitio indique el suyo. Un arriendo elige el kit de cada sitio, y puede atender más.",
    "Aqui o kit é de {kit}, a menos que o local informe o seu. Um aluguel escolhe o kit de cada local, e pode atender mais.",
  ],
  leaseFillsBeams: [
    "Here every site of an overloaded beam fails. A lease serves as many of them as fit.",
    "Aquí fallan todos los sitios de un haz sobrecargado. Un arriendo atiende a tantos como quepan.",
    "Aqui falham todos os locais de um feixe sobrecarregado. Um aluguel atende tantos quantos couberem.",
  ],
  wholeBand: ["It is for every beam's whole band, with a {dish} m dish.", "Corresponde a toda la banda de cada haz, con una antena de {dish} m.", "Corresponde a toda a banda de cada feixe, com uma antena de {dish} m."],
  carries: [
    "In clear weather its beams can carry {forward} to users with a {dish} m dish, if the whole band is theirs.",
    "Con buen tiempo, sus haces pueden entregar {forward} a usuarios con antena de {dish} m, si disponen de toda la banda.",
    "Com tempo bom, seus feixes podem entregar {forward} a usuários com antena de {dish} m, se dispuserem de toda a banda.",
  ],
  covered: ["The footprints cover {part:share} of the visible service area.", "Las huellas cubren el {part:share} del área de servicio visible.", "As coberturas abrangem {part:share} da área de serviço visível."],
  servingBeam: ["Beam {name}: EIRP {eirp:1} dBW in {mhz} MHz, {db:1} dB below its peak.", "Haz {name}: PIRE de {eirp:1} dBW en {mhz} MHz, {db:1} dB bajo su pico.", "Feixe {name}: EIRP de {eirp:1} dBW em {mhz} MHz, {db:1} dB abaixo do pico."],
  servingGOverT: ["The satellite's G/T is {dbk:1} dB/K.", "La G/T del satélite es de {dbk:1} dB/K.", "A G/T do satélite é de {dbk:1} dB/K."],
  assumedCi: ["All other terms, assumed", "Demás términos, supuestos", "Demais termos, supostos"],
  capacitySection: ["Capacity and demand", "Capacidad y demanda", "Capacidade e demanda"],
  peakEirp: ["Peak EIRP", "PIRE máxima", "EIRP máxima"],
  cellsCaption: [
    "Each cell is the ground where one beam has the highest EIRP density.",
    "Cada celda es el área donde un haz tiene la mayor densidad de PIRE.",
    "Cada célula é a área onde um feixe tem a maior densidade de EIRP.",
  ],
});
