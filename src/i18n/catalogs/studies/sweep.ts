import { defineCatalog } from "../../message.js";

/** A sweep over settings, and its verdict. */
// biome-ignore format: a message to a line reads as a table
export const sweepMessages = defineCatalog("sweep", {
  capacity: ["the most capacity", "la mayor capacidad", "a maior capacidade"],
  beams: ["the fewest beams", "el mínimo de haces", "o mínimo de feixes"],
  ci: ["the highest C/I", "la mayor C/I", "a maior C/I"],
  power: ["the least power", "la menor potencia", "a menor potência"],
  diameter: ["the smallest reflector", "el menor reflector", "o menor refletor"],
  carried: ["the most demand carried", "la mayor demanda atendida", "a maior demanda atendida"],
  served: ["the most area served", "la mayor área servida", "a maior área atendida"],

  someBeams: ["{value} {count:?beam|beams}", "{value} {count:?haz|haces}", "{value} {count:?feixe|feixes}"],
  someDiameter: ["{value} m of reflector", "{value} m de reflector", "{value} m de refletor"],
  someCi: ["{value} dB of C/I", "{value} dB de C/I", "{value} dB de C/I"],
  somePower: ["{value} W", "{value} W", "{value} W"],
  carriedTitle: ["Demand carried (Gb/s)", "Demanda atendida (Gb/s)", "Demanda atendida (Gb/s)"],
  carriedTradeTitle: ["Carried against beams (Gb/s)", "Atendida según los haces (Gb/s)", "Atendida por nº de feixes (Gb/s)"],
  someCapacity: ["{value}", "{value}", "{value}"],
  someCarried: ["{value} carried", "{value} atendidos", "{value} atendidos"],
  rate: ["{gbps:gbps}", "{gbps:gbps}", "{gbps:gbps}"],
  exactRate: ["{value} {unit}", "{value} {unit}", "{value} {unit}"],
  someServed: ["{value} % served", "{value} % servido", "{value} % atendido"],
  atLeast: ["at least {amount}", "al menos {amount}", "pelo menos {amount}"],
  atMost: ["at most {amount}", "como máximo {amount}", "no máximo {amount}"],
  overArea: ["{limit} over {percent} % of the served area", "{limit} en el {percent} % del área servida", "{limit} em {percent} % da área atendida"],
  and: ["{first} and {second}", "{first} y {second}", "{first} e {second}"],
  bestOutageInRain: [
    "In rain, that plan has no link over {part:share} of the served area.",
    "Con lluvia, ese plan se queda sin enlace en el {part:share} del área servida.",
    "Com chuva, esse plano fica sem enlace em {part:share} da área atendida.",
  ],
  idealBound: [
    "With the ideal antenna, capacity and C/I are upper bounds.",
    "Con la antena ideal, la capacidad y la C/I son cotas superiores.",
    "Com a antena ideal, a capacidade e a C/I são limites superiores.",
  ],
  chooseWithin: [
    "For {goal} with {limits}, choose {settings}.",
    "Para {goal} con {limits}, elija {settings}.",
    "Para {goal} com {limits}, escolha {settings}.",
  ],
  noPlan: ["No plan has {limits}.", "Ningún plan tiene {limits}.", "Nenhum plano tem {limits}."],
  blocks: [
    "The limit of {limit} blocks: the nearest is {nearest}, at {settings}.",
    "Lo impide el límite de {limit}: lo más cercano es {nearest}, con {settings}.",
    "A restrição é o limite de {limit}: o mais próximo é {nearest}, com {settings}.",
  ],
  blocksAlone: [
    "The limit of {limit} blocks: within the other limits, the nearest is {nearest}, at {settings}.",
    "Lo impide el límite de {limit}: dentro de los demás límites, lo más cercano es {nearest}, con {settings}.",
    "A restrição é o limite de {limit}: dentro dos outros limites, o mais próximo é {nearest}, com {settings}.",
  ],
  bestFigures: [
    "{beams:beam|beams} from a {diameter:2} m reflector give {gbps:gbps} with {watts:0} W, and {db:2} dB of total C/I over {percent} % of the served area.",
    "{beams:haz|haces} de un reflector de {diameter:2} m dan {gbps:gbps} con {watts:0} W, y {db:2} dB de C/I total en el {percent} % del área servida.",
    "{beams:feixe|feixes} de um refletor de {diameter:2} m dão {gbps:gbps} com {watts:0} W, e {db:2} dB de C/I total em {percent} % da área atendida.",
  ],

  pareto: ["Pareto-optimal", "Óptimo de Pareto", "Ótimo de Pareto"],
  rainOutage: ["Out in rain", "Corte con lluvia", "Corte com chuva"],
  dcPower: ["DC power", "Potencia CC", "Potência CC"],
  inLimits: ["In limits", "En los límites", "Nos limites"],
  remark: ["Remark", "Nota", "Nota"],
  best: ["best", "el mejor", "o melhor"],
  refused: ["refused", "rechazado", "recusado"],
  fails: ["fails on {figures}", "incumple en {figures}", "descumpre em {figures}"],
  columnsNote: [
    "C/I is the total that {percent} % of the served area reaches, despite any pointing error. Capacity and demand carried are in clear sky.",
    "La C/I es la total que alcanza el {percent} % del área servida, pese al error de apuntamiento. La capacidad y la demanda atendida son con cielo despejado.",
    "A C/I é a total que {percent} % da área atendida alcança, apesar do erro de apontamento. A capacidade e a demanda atendida são em céu claro.",
  ],
  rainOutageNote: [
    "Out in rain: the share of the served area with no link under the fade for its availability.",
    "Corte con lluvia: la parte del área servida sin enlace con la atenuación que corresponde a su disponibilidad.",
    "Corte com chuva: a parcela da área atendida sem enlace com a atenuação que corresponde à sua disponibilidade.",
  ],
  paretoNote: [
    "Pareto-optimal: no other plan is as good in every figure and better in one.",
    "Óptimo de Pareto: ningún otro plan lo iguala en todo y lo mejora en algo.",
    "Ótimo de Pareto: nenhum outro plano o iguala em tudo e o supera em algo.",
  ],
  isRefused: ["{settings} is refused: {reason}", "Se rechaza {settings}: {reason}", "{settings} é recusado: {reason}"],
  manyRefused: [
    "{count:plan|plans} are refused in all. The CSV and the JSON give each reason.",
    "Se rechazan {count:plan|planes} en total. El CSV y el JSON dan cada motivo.",
    "{count:plano|planos} são recusados ao todo. O CSV e o JSON dão cada motivo.",
  ],

  ciTitle: ["Total C/I over {percent} % (dB)", "C/I total en el {percent} % (dB)", "C/I total em {percent} % (dB)"],
  tradeTitle: ["Capacity against beams (Gb/s)", "Capacidad según los haces (Gb/s)", "Capacidade por nº de feixes (Gb/s)"],
  capacityTitle: ["Clear-sky capacity (Gb/s)", "Capacidad sin lluvia (Gb/s)", "Capacidade sem chuva (Gb/s)"],
  limit: ["limit", "límite", "limite"],
  marks: ["● Pareto-optimal ○ dominated ◎ best", "● óptimo de Pareto ○ dominado ◎ mejor", "● ótimo de Pareto ○ dominado ◎ melhor"],

  sweeping: ["Sweeping", "Calculando los planes", "Calculando os planos"],
  nothingVaries: [
    "A sweep needs a key to vary: give {@--vary} a setting and its values.",
    "Un barrido necesita algo que variar: indique en {@--vary} un ajuste y sus valores.",
    "Uma varredura precisa de algo a variar: indique em {@--vary} um ajuste e seus valores.",
  ],
  variedTwice: [
    "{@--vary} names {key:key} twice. Join its values with commas.",
    "{@--vary} nombra {key:key} dos veces. Una sus valores con comas.",
    "{@--vary} cita {key:key} duas vezes. Junte seus valores com vírgulas.",
  ],
  unknownKey: [
    "There is no scenario key \"{name}\". Did you mean {nearest:key}?",
    "No existe la clave \"{name}\". ¿Quiso decir {nearest:key}?",
    "Não existe a chave \"{name}\". Você quis dizer {nearest:key}?",
  ],
  unknownGoal: [
    "There is no goal \"{name}\". Did you mean {nearest}?",
    "No existe el objetivo \"{name}\". ¿Quiso decir {nearest}?",
    "Não existe o objetivo \"{name}\". Você quis dizer {nearest}?",
  ],
  unknownLimit: [
    "There is no limit \"{name}\". Did you mean {nearest}?",
    "No existe el límite \"{name}\". ¿Quiso decir {nearest}?",
    "Não existe o limite \"{name}\". Você quis dizer {nearest}?",
  ],
  limitNotNumber: [
    "{limit} is {value}, but must be a number.",
    "{limit} es {value}, pero debe ser un número.",
    "{limit} é {value}, mas deve ser um número.",
  ],
  badCiArea: [
    "C/I is read over {percent} % of the area, but that must be a whole number from 1 to 100.",
    "La C/I se lee en el {percent} % del área, pero debe ser un número entero de 1 a 100.",
    "A C/I é lida em {percent} % da área, mas isso deve ser um número inteiro de 1 a 100.",
  ],
  noValues: [
    "{key:key} has no values to try. Give a list, such as 3,4, or a range, such as 1:5:2.",
    "{key:key} no tiene valores que probar. Escriba una lista, como 3; 4, o un intervalo, como 1:5:2.",
    "{key:key} não tem valores a testar. Digite uma lista, como 3; 4, ou um intervalo, como 1:5:2.",
  ],
  range: ["{key:key}: the range {range}", "{key:key}: el intervalo {range}", "{key:key}: o intervalo {range}"],
  zeroStep: [
    "{range} needs a step that is not zero. Write first:last:step, as in 0.3:0.5:0.05.",
    "{range} necesita un paso distinto de cero. Escriba primero:último:paso, como 0.3:0.5:0.05.",
    "{range} precisa de um passo diferente de zero. Escreva primeiro:último:passo, como 0.3:0.5:0.05.",
  ],
  combinations: ["This sweep of {sizes} values", "Este barrido de {sizes} valores", "Esta varredura de {sizes} valores"],
  tooManyPlans: [
    "{what} makes {count:0} plans, and the limit is {limit:0}. Take longer steps, or vary fewer settings.",
    "{what} da {count:0} planes, y el límite es {limit:0}. Use pasos mayores o menos ajustes.",
    "{what} dá {count:0} planos, e o limite é {limit:0}. Use passos maiores ou menos ajustes.",
  ],
  tooManyBeams: [
    "This sweep's {count:0} plans hold about {beams:0} beams, and the limit is {limit:0}. Try fewer values, or wider beams.",
    "Los {count:0} planes de este barrido suman unos {beams:0} haces, y el límite es {limit:0}. Pruebe con menos valores o haces más anchos.",
    "Os {count:0} planos desta varredura somam cerca de {beams:0} feixes, e o limite é {limit:0}. Tente menos valores ou feixes mais largos.",
  ],
  allRefused: [
    "Every plan of the sweep is refused. The first: {reason}",
    "Ningún plan del barrido es válido. El primero: {reason}",
    "Nenhum plano da varredura é válido. O primeiro: {reason}",
  ],
});
