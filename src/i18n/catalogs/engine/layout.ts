import { defineCatalog } from "../../message.js";

export const layoutMessages = defineCatalog("layout", {
  beam: ["Beam {beam}", "El haz {beam}", "O feixe {beam}"],
  namedBeam: ["Beam {beam} ({name})", "El haz {beam} ({name})", "O feixe {beam} ({name})"],
  editedBeam: ["The beam of edit {edit}", "El haz de la edición {edit}", "O feixe da edição {edit}"],
  swapped: [
    "Are latitude and longitude swapped?",
    "¿Están intercambiadas la latitud y la longitud?",
    "A latitude e a longitude estão trocadas?",
  ],
  moveIt: [
    "Move it, or choose another slot.",
    "Muévalo o elija otra posición orbital.",
    "Mova-o ou escolha outra posição orbital.",
  ],
  aimedBelowHorizon: [
    "{beam} is aimed at latitude {lat}, longitude {lon}, below the horizon from {slot:slot}. {hint}",
    "{beam} apunta a la latitud {lat}, longitud {lon}, bajo el horizonte desde {slot:slot}. {hint}",
    "{beam} aponta para a latitude {lat}, longitude {lon}, abaixo do horizonte de {slot:slot}. {hint}",
  ],
  sameAim: [
    "Beams {first} and {second} are aimed at the same place. Move or remove one.",
    "Los haces {first} y {second} apuntan al mismo lugar. Mueva o quite uno.",
    "Os feixes {first} e {second} apontam para o mesmo lugar. Mova ou remova um.",
  ],
  noSuchColor: [
    "{beam} has colour {color}, but {scheme} has only {colors}. Change the colour or the scheme.",
    "{beam} tiene el color {color}, pero {scheme} solo tiene {colors}. Cambie el color o el esquema.",
    "{beam} tem a cor {color}, mas {scheme} só tem {colors}. Mude a cor ou o esquema.",
  ],
  everyBeamOff: [
    "Every beam is switched off. Leave at least one on.",
    "Todos los haces están apagados. Deje al menos uno encendido.",
    "Todos os feixes estão desligados. Deixe pelo menos um ligado.",
  ],
  editInNoCell: [
    "The edit at latitude {lat}, longitude {lon} is in no beam's cell, so it does nothing.",
    "La edición en la latitud {lat}, longitud {lon} no está en la celda de ningún haz, así que no tiene efecto.",
    "A edição na latitude {lat}, longitude {lon} não está na célula de nenhum feixe, por isso não tem efeito.",
  ],
  editCollides: [
    "The edit at latitude {lat}, longitude {lon} shares its cell with another edit. Where they differ, the later one applies.",
    "La edición en la latitud {lat}, longitud {lon} comparte su celda con otra. Donde difieren, vale la más reciente.",
    "A edição na latitude {lat}, longitude {lon} compartilha a célula com outra. Onde diferem, vale a mais recente.",
  ],
  editHasNoRoom: [
    "The edit at latitude {lat}, longitude {lon} aims its beam where other cells take all the ground, so the beam is not moved.",
    "La edición en la latitud {lat}, longitud {lon} apunta su haz a donde otras celdas ocupan todo el terreno, así que el haz no se mueve.",
    "A edição na latitude {lat}, longitude {lon} aponta o feixe para onde outras células ocupam todo o terreno, por isso o feixe não é movido.",
  ],
  nobodyToCover: [
    "{@layout.coverageOf} is set to people, but no listed town or site with people is in the service area. Give {@demand.sites}, or cover a share of the area.",
    "{@layout.coverageOf} cuenta personas, pero no hay localidades ni sitios con población en el área de servicio. Indique {@demand.sites} o cubra una parte del área.",
    "{@layout.coverageOf} conta pessoas, mas não há localidades nem locais com população na área de serviço. Informe {@demand.sites} ou cubra uma parte da área.",
  ],
  tooManyBeams: [
    "This plan needs about {count:0} beams, and the limit is {max:0}. Use wider beams or a smaller area.",
    "Este plan necesita unos {count:0} haces, y el límite es {max:0}. Use haces más anchos o un área menor.",
    "Este plano precisa de cerca de {count:0} feixes, e o limite é {max:0}. Use feixes mais largos ou uma área menor.",
  ],
  notAScheme: [
    '"{text}" is not a reuse scheme. Write it like 3, 4F1P, 4F2P or 2F2P.',
    '"{text}" no es un esquema de reutilización. Escríbalo como 3, 4F1P, 4F2P o 2F2P.',
    '"{text}" não é um esquema de reúso. Escreva-o como 3, 4F1P, 4F2P ou 2F2P.',
  ],
  tooManyColors: [
    "Reuse {text} has more than {max} colours, the limit.",
    "La reutilización {text} tiene más de {max} colores, que es el límite.",
    "O reúso {text} tem mais de {max} cores, que é o limite.",
  ],
  noSuchReuse: [
    "No hexagonal lattice has a reuse of {count}. Choose 1, 3, 4, 7, 9, 12, 13, … (i² + ij + j²), or 2F2P.",
    "Ninguna malla hexagonal tiene una reutilización de {count}. Elija 1, 3, 4, 7, 9, 12, 13, … (i² + ij + j²) o 2F2P.",
    "Nenhuma grade hexagonal tem um reúso de {count}. Escolha 1, 3, 4, 7, 9, 12, 13, … (i² + ij + j²) ou 2F2P.",
  ],
});
