import { defineCatalog } from "../../message.js";

/** The search for the lattice with the fewest beams. */
// biome-ignore format: a message to a line reads as a table
export const optimizeMessages = defineCatalog("optimize", {
  starting: ["Starting", "Inicial", "Inicial"],
  optimized: ["Optimised", "Optimizado", "Otimizado"],
  savedBeams: [
    "{after:beam|beams} in place of {before:0}: {saved:0} fewer, or {part:share}.",
    "{after:haz|haces} en vez de {before:0}: {saved:0} menos, o el {part:share}.",
    "{after:feixe|feixes} em vez de {before:0}: {saved:0} a menos, ou {part:share}.",
  ],
  noSaving: [
    "No lattice that was tried needs fewer beams than the starting plan's {before:0}.",
    "Ninguna malla probada necesita menos haces que los {before:0} del plan inicial.",
    "Nenhuma grade testada precisa de menos feixes que os {before:0} do plano inicial.",
  ],
  capacityChange: ["Capacity {change}.", "La capacidad {change}.", "A capacidade {change}."],
  carriedChange: ["The demand carried {change}.", "La demanda atendida {change}.", "A demanda atendida {change}."],
  falls: ["falls by {gbps:gbps}, or {part:share}", "baja {gbps:gbps}, o el {part:share}", "cai {gbps:gbps}, ou {part:share}"],
  rises: ["rises by {gbps:gbps}", "sube {gbps:gbps}", "sobe {gbps:gbps}"],
  stays: ["stays the same", "no cambia", "não muda"],
  columnsNote: [
    "C/I is the total, over the served area. Capacity and the demand carried are in clear sky.",
    "La C/I es la total, en el área servida. La capacidad y la demanda atendida son con cielo despejado.",
    "A C/I é a total, na área atendida. A capacidade e a demanda atendida são em céu claro.",
  ],
  again: [
    "To get this plan again, add these settings:",
    "Para repetir este plan, añada estos ajustes:",
    "Para repetir este plano, acrescente estes ajustes:",
  ],
  placement: [
    "From {slot:slot}, with the lattice turned {deg}° and shifted {east} spacings east and {north} north.",
    "Desde {slot:slot}, con la malla girada {deg}° y desplazada {east} espaciados al este y {north} al norte.",
    "A partir de {slot:slot}, com a grade girada {deg}° e deslocada {east} espaçamentos a leste e {north} ao norte.",
  ],
  tryingSlots: ["Trying slots", "Probando posiciones", "Testando posições"],
  searching: ["Searching lattices", "Probando mallas", "Testando grades"],
  breakingTies: ["Breaking ties by C/I", "Desempatando por C/I", "Desempatando pela C/I"],
  ownBeams: [
    "Your own beams lie on no lattice, so there is none to optimise. Leave out {@layout.beams}.",
    "Sus haces no siguen una malla que se pueda optimizar. Quite {@layout.beams}.",
    "Seus feixes não seguem uma grade que se possa otimizar. Retire {@layout.beams}.",
  ],
  h3: [
    "H3 cells are fixed to the Earth, and cannot be shifted or turned. Optimise the satellite or the ground grid.",
    "Las celdas H3 están fijas a la Tierra y no se pueden desplazar ni girar. Optimice la malla del satélite o la del terreno.",
    "As células H3 são fixas na Terra e não podem ser deslocadas nem giradas. Otimize a grade do satélite ou a do solo.",
  ],
  edits: [
    "Edits name beams of the present lattice, which optimising would move. Clear {@layout.edits} first, and edit the result.",
    "Sus cambios son de haces de la malla actual, que se movería al optimizar. Borre antes {@layout.edits} y edite el resultado.",
    "Suas edições são de feixes da grade atual, que a otimização moveria. Limpe antes {@layout.edits} e edite o resultado.",
  ],
});
