import { defineCatalog } from "../../message.js";

export const weatherMessages = defineCatalog("weather", {
  offMap: [
    "Some places lie off {key:setting}, so it is not used for them. A plan keeps only its own part of a map: give the whole map again.",
    "Algunos lugares quedan fuera de {key:setting}, que no se usa para ellos. Un plan guarda solo su parte de un mapa: cargue de nuevo el mapa completo.",
    "Alguns lugares ficam fora de {key:setting}, que não é usado para eles. Um plano guarda só a sua parte de um mapa: informe de novo o mapa inteiro.",
  ],
  estimated: [
    "The rain rate is an estimate, within about 20 % of the ITU's map at nine towns of ten.",
    "La intensidad de lluvia es una estimación: en nueve de cada diez localidades difiere del mapa de la UIT en un 20 % o menos, aproximadamente.",
    "A taxa de chuva é uma estimativa: em nove de cada dez localidades, difere do mapa da UIT em até cerca de 20 %.",
  ],
  noEstimate: [
    "There is no climate estimate outside Latin America. Places there have the standard atmosphere, and no rain unless you give it in {@rain.rateMmH} or {@rain.rateMap}.",
    "No hay estimación del clima fuera de América Latina. Allí se usa la atmósfera estándar, sin lluvia salvo que la indique en {@rain.rateMmH} o {@rain.rateMap}.",
    "Não há estimativa do clima fora da América Latina. Ali usa-se a atmosfera padrão, sem chuva, a menos que você a informe em {@rain.rateMmH} ou {@rain.rateMap}.",
  ],
  standardAtmosphere: [
    "With no climate, gases and scintillation are those of the standard atmosphere, with no cloud. The humid tropics lose about twice as much to gases in Ka band. In Latin America, {@rain.climate} can give an estimate.",
    "Sin datos climáticos, los gases y el centelleo son los de la atmósfera estándar, sin nubes. En banda Ka, el trópico húmedo pierde cerca del doble por gases. En América Latina, {@rain.climate} puede dar una estimación.",
    "Sem dados climáticos, os gases e a cintilação são os da atmosfera padrão, sem nuvens. Na banda Ka, o trópico úmido perde cerca do dobro por gases. Na América Latina, {@rain.climate} pode dar uma estimativa.",
  ],
  fixedLossFarOff: [
    'At {frequency} GHz the gases of the standard atmosphere take {itu:1} dB straight up, but this plan counts a fixed {fixed} dB. Set {@link.atmosphere} to "itu", or change {@link.zenithLossDb}.',
    'A {frequency} GHz los gases de la atmósfera estándar atenúan {itu:1} dB en el cenit, pero este plan cuenta {fixed} dB fijos. Ponga {@link.atmosphere} en "itu" o cambie {@link.zenithLossDb}.',
    'Em {frequency} GHz os gases da atmosfera padrão atenuam {itu:1} dB no zênite, mas este plano conta {fixed} dB fixos. Defina {@link.atmosphere} como "itu" ou altere {@link.zenithLossDb}.',
  ],
  availabilityRange: [
    "ITU-R P.618 gives rain fade for availabilities from 95 to 99.999 %. At {availability} % it is extrapolated.",
    "La UIT-R P.618 da la atenuación por lluvia para disponibilidades del 95 al 99,999 %. Al {availability} % se extrapola.",
    "A UIT-R P.618 dá a atenuação por chuva para disponibilidades de 95 a 99,999 %. Em {availability} % ela é extrapolada.",
  ],
  rainFrequencyRange: [
    "ITU-R P.618 gives rain fade up to 55 GHz. At {frequency} GHz it is extrapolated.",
    "La UIT-R P.618 da la atenuación por lluvia hasta 55 GHz. A {frequency} GHz se extrapola.",
    "A UIT-R P.618 dá a atenuação por chuva até 55 GHz. Em {frequency} GHz ela é extrapolada.",
  ],
  depolarizationFrequencyRange: [
    "ITU-R P.618 gives depolarisation from 6 GHz. At {frequency} GHz it is extrapolated.",
    "La UIT-R P.618 da la despolarización desde 6 GHz. A {frequency} GHz se extrapola.",
    "A UIT-R P.618 dá a despolarização a partir de 6 GHz. Em {frequency} GHz ela é extrapolada.",
  ],
  depolarizationElevationRange: [
    "ITU-R P.618 gives depolarisation up to 60° of elevation. Above that it is extrapolated.",
    "La UIT-R P.618 da la despolarización hasta 60° de elevación. Por encima se extrapola.",
    "A UIT-R P.618 dá a despolarização até 60° de elevação. Acima disso ela é extrapolada.",
  ],
  lowElevation: [
    "The ITU's methods for gases, cloud and scintillation hold from 5° of elevation. Below that, gases and cloud are extrapolated, and scintillation is taken at 5°, which is too little.",
    "Los métodos de la UIT para gases, nubes y centelleo valen desde 5° de elevación. Por debajo, los gases y las nubes se extrapolan y el centelleo se toma a 5°, lo que lo subestima.",
    "Os métodos da UIT para gases, nuvens e cintilação valem a partir de 5° de elevação. Abaixo disso, gases e nuvens são extrapolados e a cintilação é tomada a 5°, o que a subestima.",
  ],
  scintillationFrequencyRange: [
    "ITU-R P.618 gives scintillation from 4 to 55 GHz. At {frequency} GHz it is extrapolated.",
    "La UIT-R P.618 da el centelleo de 4 a 55 GHz. A {frequency} GHz se extrapola.",
    "A UIT-R P.618 dá a cintilação de 4 a 55 GHz. Em {frequency} GHz ela é extrapolada.",
  ],
  oxygenBand: [
    "{frequency} GHz is in or near the oxygen band, where the loss is only rough: it is scaled from a sum through the standard atmosphere.",
    "{frequency} GHz está en la banda del oxígeno o cerca de ella, donde la pérdida es solo aproximada: se escala a partir de una integración en la atmósfera estándar.",
    "{frequency} GHz está na banda do oxigênio ou perto dela, onde a perda é só aproximada: ela é estimada a partir de uma integração na atmosfera padrão.",
  ],
});
