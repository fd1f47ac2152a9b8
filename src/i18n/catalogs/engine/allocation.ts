import { defineCatalog } from "../../message.js";

/** What the allocator and the choice of beam sizes say. */
export const allocationMessages = defineCatalog("allocation", {
  allocating: [
    "Sharing out power and spectrum",
    "Asignando potencia y espectro",
    "Alocando potência e espectro",
  ],
  sizing: ["Choosing beam sizes", "Eligiendo los tamaños de haz", "Escolhendo os tamanhos de feixe"],
  noDemand: [
    "There is no demand in the service area, so the beams stay uniform. Give {@demand.sites}, or raise {@demand.takeUpPercent}.",
    "No hay demanda en el área de servicio, así que los haces quedan uniformes. Indique {@demand.sites} o aumente {@demand.takeUpPercent}.",
    "Não há demanda na área de serviço, então os feixes ficam uniformes. Informe {@demand.sites} ou aumente {@demand.takeUpPercent}.",
  ],
  noBetter: [
    "No allocation was found that keeps the limits and carries as much as the uniform plan, so the beams stay uniform.",
    "No se encontró una asignación que respete los límites y atienda tanto como el plan uniforme, así que los haces quedan uniformes.",
    "Não foi encontrada uma alocação que respeite os limites e atenda tanto quanto o plano uniforme, então os feixes ficam uniformes.",
  ],
  noBetterThanOwn: [
    "No allocation was found that keeps the limits and carries as much as your beams' own power and spectrum, so they keep those.",
    "No se encontró una asignación que respete los límites y atienda tanto como la potencia y el espectro propios de sus haces, así que los conservan.",
    "Não foi encontrada uma alocação que respeite os limites e atenda tanto quanto a potência e o espectro próprios dos seus feixes, então eles os mantêm.",
  ],
  returnNotSized: [
    "The allocation follows forward demand, and each beam gets the same share of the return band. That is too little for {count:site|sites}. Raise {@allocation.headroomPercent} or {@link.returnBandwidthMhz}.",
    "La asignación sigue la demanda de ida, y cada haz recibe la misma fracción de la banda de retorno. Eso no alcanza para {count:sitio|sitios}. Aumente {@allocation.headroomPercent} o {@link.returnBandwidthMhz}.",
    "A alocação segue a demanda de ida, e cada feixe recebe a mesma fração da banda de retorno. Isso não basta para {count:local|locais}. Aumente {@allocation.headroomPercent} ou {@link.returnBandwidthMhz}.",
  ],
  sizedForClearSky: [
    "With this allocation, {count:site fails|sites fail} with rain counted. To leave more room for a fade, set {@allocation.fadeMarginDb} and {@allocation.headroomPercent}.",
    "Con esta asignación, {count:sitio falla|sitios fallan} al contar la lluvia. Para dejar más margen ante un desvanecimiento, fije {@allocation.fadeMarginDb} y {@allocation.headroomPercent}.",
    "Com esta alocação, {count:local falha|locais falham} ao contar a chuva. Para deixar mais margem para um desvanecimento, defina {@allocation.fadeMarginDb} e {@allocation.headroomPercent}.",
  ],
  linksLost: [
    "This allocation leaves {count:town or site|towns or sites} with no link where the uniform plan has one. Allow more power or use fewer beam sizes, or set {@allocation.mode} to uniform.",
    "Esta asignación deja sin enlace {count:localidad o sitio|localidades o sitios} donde el plan uniforme sí lo tiene. Permita más potencia o use menos tamaños de haz, o ponga {@allocation.mode} en uniform.",
    "Esta alocação deixa sem enlace {count:localidade ou local|localidades ou locais} onde o plano uniforme tem enlace. Permita mais potência ou use menos tamanhos de feixe, ou defina {@allocation.mode} como uniform.",
  ],
  ownReplaced: [
    "The allocation replaces the power and spectrum that your beams were given. To keep them, leave {@allocation.mode} at uniform.",
    "La asignación sustituye la potencia y el espectro dados a sus haces. Para conservarlos, deje {@allocation.mode} en uniform.",
    "A alocação substitui a potência e o espectro dados aos seus feixes. Para mantê-los, deixe {@allocation.mode} em uniform.",
  ],
  tooManyBeams: [
    "{@allocation.mode} takes at most {max:0} beams, and this plan has {count:0}. Use wider beams or a smaller area.",
    "{@allocation.mode} admite {max:0} haces como máximo, y este plan tiene {count:0}. Use haces más anchos o un área menor.",
    "{@allocation.mode} aceita no máximo {max:0} feixes, e este plano tem {count:0}. Use feixes mais largos ou uma área menor.",
  ],
  tooManyBlocks: [
    "With {count:0} beams, {key:setting} can be {max} at most.",
    "Con {count:0} haces, {key:setting} puede ser {max} como máximo.",
    "Com {count:0} feixes, {key:setting} pode ser no máximo {max}.",
  ],
  powerWithSlots: [
    "Your beams have time slots, whose power cannot be allocated beam by beam. Set {@allocation.mode} to hopping or uniform.",
    "Sus haces tienen ranuras de tiempo, cuya potencia no se puede asignar haz por haz. Ponga {@allocation.mode} en hopping o uniform.",
    "Seus feixes têm intervalos de tempo, cuja potência não pode ser alocada feixe a feixe. Defina {@allocation.mode} como hopping ou uniform.",
  ],
  tooFewLit: [
    "{lit:lit beam|lit beams} in {slots:time slot|time slots} cannot give each of {count:0} beams a slot. Raise {@allocation.litBeams} to {min} or more.",
    "Con {lit:haz iluminado|haces iluminados} en {slots:ranura|ranuras} no hay una ranura para cada uno de los {count:0} haces. Suba {@allocation.litBeams} a {min} o más.",
    "Com {lit:feixe iluminado|feixes iluminados} em {slots:intervalo|intervalos} não há um intervalo para cada um dos {count:0} feixes. Aumente {@allocation.litBeams} para {min} ou mais.",
  ],
  ownPowerOverTotal: [
    "Your beams' own powers add up to {own} W, and {@link.totalPowerW} is {total}. Raise it to {own} or more.",
    "Las potencias propias de sus haces suman {own} W, y {@link.totalPowerW} es {total}. Súbala a {own} o más.",
    "As potências próprias dos seus feixes somam {own} W, e {@link.totalPowerW} é {total}. Aumente-a para {own} ou mais.",
  ],
  tooFewBeams: [
    "{max:beam|beams} cannot cover the area: it takes {min:0} of {width}°, the widest size. Raise {@layout.maxBeams} to {min} or more, or add a wider size to {@layout.sizesDeg}.",
    "Con {max:haz|haces} no se cubre el área: hacen falta {min:0} de {width}°, el tamaño más ancho. Suba {@layout.maxBeams} a {min} o más, o agregue un tamaño más ancho a {@layout.sizesDeg}.",
    "Com {max:feixe|feixes} não se cobre a área: são necessários {min:0} de {width}°, o tamanho mais largo. Aumente {@layout.maxBeams} para {min} ou mais, ou acrescente um tamanho mais largo a {@layout.sizesDeg}.",
  ],
  tooFewEqualBeams: [
    "{max:beam|beams} of this lattice cannot cover the area at any width up to {width}°. Raise {@layout.maxBeams} to {min} or more.",
    "Con {max:haz|haces} de esta malla no se cubre el área con ningún ancho hasta {width}°. Suba {@layout.maxBeams} a {min} o más.",
    "Com {max:feixe|feixes} desta grade não se cobre a área com nenhuma largura até {width}°. Aumente {@layout.maxBeams} para {min} ou mais.",
  ],
  conflict: [
    "{key:setting} cannot be used with {other:setting}. Leave one of them out.",
    "{key:setting} no puede usarse con {other:setting}. Quite uno de los dos.",
    "{key:setting} não pode ser usado com {other:setting}. Remova um dos dois.",
  ],
  sizesLeaveGaps: [
    "Beams of mixed sizes serve out to 0.6 of their width, so a spacing of {spacing} would leave gaps. Lower {@layout.spacing} to {max} or less.",
    "Los haces de tamaños mixtos sirven hasta 0,6 de su ancho, así que una separación de {spacing} dejaría huecos. Baje {@layout.spacing} a {max} o menos.",
    "Os feixes de tamanhos mistos atendem até 0,6 da sua largura, então um espaçamento de {spacing} deixaria lacunas. Reduza {@layout.spacing} para {max} ou menos.",
  ],
  widthReplaced: [
    "{key:setting} sets the beamwidth to {width}°, so {other:setting} is not used.",
    "{key:setting} fija el ancho de haz en {width}°, así que no se usa {other:setting}.",
    "{key:setting} fixa a largura do feixe em {width}°, por isso não se usa {other:setting}.",
  ],
  sizesWithoutDemand: [
    "There is no demand in the service area, so every beam has the widest size.",
    "No hay demanda en el área de servicio, así que todos los haces tienen el tamaño más ancho.",
    "Não há demanda na área de serviço, então todos os feixes têm o tamanho mais largo.",
  ],
  notOptimized: [
    "Optimising moves a lattice of one given width. Leave out {key:setting}, and give {@antenna.beamwidthDeg}.",
    "La optimización desplaza una malla de haces de un mismo ancho. Quite {key:setting} e indique {@antenna.beamwidthDeg}.",
    "A otimização desloca uma grade de feixes de mesma largura. Remova {key:setting} e informe {@antenna.beamwidthDeg}.",
  ],
  notInFleet: [
    "A fleet divides beams of one given width among its satellites. Leave out {key:setting}, and give {@antenna.beamwidthDeg}.",
    "Una flota reparte entre sus satélites haces de un solo ancho dado. Quite {key:setting} e indique {@antenna.beamwidthDeg}.",
    "Uma frota divide entre seus satélites feixes de uma única largura dada. Remova {key:setting} e informe {@antenna.beamwidthDeg}.",
  ],
});
