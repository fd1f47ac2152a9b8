import { defineCatalog, type Message, type Text, type Translations } from "../../message.js";

export const placeMessages = defineCatalog("places", {
  didYouMean: [' Did you mean "{word}"?', ' ¿Quiso decir "{word}"?', ' Você quis dizer "{word}"?'],
  unknownRegion: [
    'Unknown region "{name}".{hint} Give a built-in region, a country\'s name or ISO code, a state as in "Jalisco, MX", or a file.',
    'Región desconocida: "{name}".{hint} Indique una región incluida, el nombre o código ISO de un país, un estado como "Jalisco, MX", o un archivo.',
    'Região desconhecida: "{name}".{hint} Informe uma região incluída, o nome ou código ISO de um país, um estado como "Bahia, BR", ou um arquivo.',
  ],
  regionIsFile: [
    'Unknown region "{name}". If it is a file, read it first, with loadScenario from "spotbeam/node" or by dropping it on the page.',
    'Región desconocida: "{name}". Si es un archivo, léalo antes, con loadScenario de "spotbeam/node" o soltándolo en la página.',
    'Região desconhecida: "{name}". Se for um arquivo, leia-o antes, com loadScenario de "spotbeam/node" ou soltando-o na página.',
  ],
  codeFor: ["{code} for {name:region}", "{code} para {name:region}", "{code} para {name:region}"],
  severalCountries: [
    '"{text}" names more than one country. Write {first} or {second}.',
    '"{text}" nombra más de un país. Escriba {first} o {second}.',
    '"{text}" designa mais de um país. Escreva {first} ou {second}.',
  ],
  severalStates: [
    '"{text}" names more than one state or province. Write one of {choices}.',
    '"{text}" nombra más de un estado o provincia. Escriba uno de estos: {choices}.',
    '"{text}" designa mais de um estado ou província. Escreva um destes: {choices}.',
  ],
  noStates: [
    'Unknown region "{text}". States are built in for Latin America only, and {country:region} has none. Give its outline as a file.',
    'Región desconocida: "{text}". Solo se incluyen estados de América Latina, y no hay ninguno de {country:region}. Indique su contorno en un archivo.',
    'Região desconhecida: "{text}". Só há estados da América Latina incluídos, e nenhum de {country:region}. Forneça o contorno em um arquivo.',
  ],
  taken: [
    '"{text}" is taken for {name}.',
    '"{text}" se interpreta como {name}.',
    '"{text}" foi entendido como {name}.',
  ],
  takenWithPeople: [
    '"{text}" is taken for {name} ({people:0} people).',
    '"{text}" se interpreta como {name} ({people:0} habitantes).',
    '"{text}" foi entendido como {name} ({people:0} habitantes).',
  ],
  takenAsLargest: [
    '"{text}" is taken for {name} ({people:0} people), {largest}.',
    '"{text}" se interpreta como {name} ({people:0} habitantes), {largest}.',
    '"{text}" foi entendido como {name} ({people:0} habitantes), {largest}.',
  ],
  stateAlternative: [
    'It is also a state, whose most populous city is "{query}" ({people:0} people).',
    'También es un estado, cuya ciudad más poblada es "{query}" ({people:0} habitantes).',
    'Também é um estado, cuja cidade mais populosa é "{query}" ({people:0} habitantes).',
  ],
  namesakeAlternative: [
    'For the larger town of that name, write "{query}" ({people:0} people).',
    'Para la localidad más grande con ese nombre, escriba "{query}" ({people:0} habitantes).',
    'Para a localidade maior com esse nome, escreva "{query}" ({people:0} habitantes).',
  ],
  largestOfState: [
    "the state's most populous city",
    "la ciudad más poblada del estado",
    "a cidade mais populosa do estado",
  ],
  largestOfCountry: [
    "the country's most populous city",
    "la ciudad más poblada del país",
    "a cidade mais populosa do país",
  ],
  inCountry: ["{name}, {country:country}", "{name}, {country:country}", "{name}, {country:country}"],
  unknownTown: [
    'No listed town is called "{text}".{hint} A place can also be given as "19.43,-99.13".',
    'Ninguna localidad de la lista se llama "{text}".{hint} Un lugar también puede darse como "19.43,-99.13".',
    'Nenhuma localidade da lista se chama "{text}".{hint} Um lugar também pode ser dado como "19.43,-99.13".',
  ],
  ambiguousCoordinates: [
    '"{text}" can be read in more than one way. Separate latitude from longitude with a semicolon, as in "19,43; -99,13".',
    '"{text}" se puede leer de más de una forma. Separe la latitud de la longitud con punto y coma, como en "19,43; -99,13".',
    '"{text}" pode ser lido de mais de uma forma. Separe a latitude da longitude com ponto e vírgula, como em "19,43; -99,13".',
  ],
  beyondPole: [
    '"{text}": latitude {lat} is beyond 90°.',
    '"{text}": la latitud {lat} pasa de 90°.',
    '"{text}": a latitude {lat} passa de 90°.',
  ],
  swapped: [
    '"{text}": latitude {lat} is beyond 90°. Are latitude and longitude swapped? Latitude comes first: "{corrected}".',
    '"{text}": la latitud {lat} pasa de 90°. ¿Están intercambiadas la latitud y la longitud? La latitud va primero: "{corrected}".',
    '"{text}": a latitude {lat} passa de 90°. A latitude e a longitude estão trocadas? A latitude vem primeiro: "{corrected}".',
  ],
  beyondTurn: [
    '"{text}": longitude {lon} is beyond 360°.',
    '"{text}": la longitud {lon} pasa de 360°.',
    '"{text}": a longitude {lon} passa de 360°.',
  ],
  tooLong: [
    '"{start}…" is too long to be a place.',
    '"{start}…" es demasiado largo para ser un lugar.',
    '"{start}…" é longo demais para ser um lugar.',
  ],
  notAPlace: [
    '"{text}" is not a place. Give latitude and longitude, as in "19.43,-99.13", or a town\'s name.',
    '"{text}" no es un lugar. Indique latitud y longitud, como en "19.43,-99.13", o el nombre de una localidad.',
    '"{text}" não é um lugar. Informe latitude e longitude, como em "19.43,-99.13", ou o nome de uma localidade.',
  ],
});

/** The towns of Latin America that GeoNames lists under an English name. */
const TOWN_NAMES: Record<string, Translations> = {
  "Mexico City": ["Mexico City", "Ciudad de México", "Cidade do México"],
  "Guatemala City": ["Guatemala City", "Ciudad de Guatemala", "Cidade da Guatemala"],
  "Belize City": ["Belize City", "Ciudad de Belice", "Cidade de Belize"],
  "Panama City": ["Panama City", "Ciudad de Panamá", "Cidade do Panamá"],
  Havana: ["Havana", "La Habana", "Havana"],
  "Port of Spain": ["Port of Spain", "Puerto España", "Porto de Espanha"],
};
const townNames = defineCatalog("townNames", TOWN_NAMES);

export function listTownTranslations(name: string): readonly string[] {
  return TOWN_NAMES[name] ?? [];
}

export function localizeTownName(name: string): Text {
  return townNames[name]?.() ?? name;
}

export function describeLargestTown({ largestOf }: { readonly largestOf?: "state" | "country" }): Message {
  return largestOf === "state" ? placeMessages.largestOfState() : placeMessages.largestOfCountry();
}

export const stateMessages = defineCatalog("states", {
  counting: [
    "Counting the beams of each state",
    "Contando los haces de cada estado",
    "Contando os feixes de cada estado",
  ],
  state: ["State or province", "Estado o provincia", "Estado ou província"],
  wholeCountry: ["(no built-in states)", "(sin estados incluidos)", "(sem estados incluídos)"],
  noState: ["(in no state)", "(fuera de todo estado)", "(fora de qualquer estado)"],
  ownershipNote: [
    "A beam counts for the state that holds most of its cell's served ground. A small state may own none, and still needs the shared ones.",
    "Un haz cuenta para el estado que tiene la mayor parte del terreno servido de su celda. Un estado pequeño puede no tener ninguno, y aun así necesita los compartidos.",
    "Um feixe conta para o estado que tem a maior parte do terreno atendido de sua célula. Um estado pequeno pode não ter nenhum, e ainda assim precisa dos compartilhados.",
  ],
  source: [
    "States of Latin America as of about 2013, from Natural Earth. Towns from GeoNames, 2023 (CC BY 4.0).",
    "Estados de América Latina hacia 2013, de Natural Earth. Localidades de GeoNames, 2023 (CC BY 4.0).",
    "Estados da América Latina por volta de 2013, do Natural Earth. Cidades do GeoNames, 2023 (CC BY 4.0).",
  ],
});
