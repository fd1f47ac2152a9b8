import { coordinationMessages as messages } from "../i18n/catalogs/engine/coordination.js";
import type { BandGhz, LimitSource } from "../regulation/limit-source.js";
import { formatBand } from "../regulation/limit-source.js";
import { getCoordinationArcDeg, TRIGGER_PERCENT, TRIGGER_SOURCE } from "../regulation/noise-rise.js";
import { type Check, createCheck } from "./check.js";
import type { NeighborResult, OffAxisResult, PfdResult } from "./types.js";

const pickLimitSource = ({ rule, authority, evidence }: LimitSource): LimitSource => ({
  rule,
  authority,
  evidence,
});

export function createPfdChecks(
  { limits, unlimited }: PfdResult,
  createName: typeof messages.userPfd,
): Check[] {
  const formatUnit = (mhz: number) =>
    `dBW/m²/${mhz < 1 ? `${mhz * 1000} kHz` : mhz > 1 ? `${mhz} MHz` : "MHz"}`;
  return [
    ...limits
      .filter(({ isBinding }) => isBinding)
      .map((margin) =>
        createCheck(createName({ band: formatBand(margin.bandGhz) }), {
          limit: margin.limitDbwM2,
          value: margin.pfdDbwM2,
          unit: formatUnit(margin.referenceMhz),
          passes: margin.marginDb >= 0,
          source: pickLimitSource(margin),
        }),
      ),
    ...unlimited.map(({ bandGhz, isKnownFree, highestDbwM2Mhz }) =>
      createCheck(createName({ band: formatBand(bandGhz) }), {
        limit: null,
        value: highestDbwM2Mhz,
        unit: formatUnit(1),
        passes: null,
        remarkCode: isKnownFree ? messages.noArticle21() : messages.notListed(),
        ...(isKnownFree && { source: { rule: "RR Table 21-4", authority: "itu", evidence: "memory" } }),
      }),
    ),
  ];
}

export function createMaskChecks(
  { masks, frequencyGhz }: OffAxisResult,
  createName: typeof messages.terminalMask,
): Check[] {
  const [name, unit] = [createName({ ghz: frequencyGhz }), "dBW/MHz"];
  const binding = masks.filter(({ isBinding }) => isBinding);
  if (binding.length === 0)
    return [
      createCheck(name, { limit: null, value: null, unit, passes: null, remarkCode: messages.notListed() }),
    ];
  return binding.map((mask) =>
    createCheck(name, {
      limit: mask.limitDbwMhz,
      value: mask.eirpDbwMhz,
      unit,
      passes: mask.marginDb >= 0,
      source: pickLimitSource(mask),
    }),
  );
}

/** Returns the coordination triggers for `neighbor`. A check passes if no coordination is required. */
export function createNeighborChecks(neighbor: NeighborResult, downlinkBand: BandGhz): Check[] {
  const { name, isInArc } = neighbor;
  const arc = createCheck(messages.arc({ name }), {
    limit: getCoordinationArcDeg(downlinkBand),
    value: neighbor.separationDeg,
    unit: "°",
    passes: isInArc === null ? null : !isInArc,
    isTrigger: true,
    ...(isInArc === null
      ? { remarkCode: messages.notListed() }
      : { source: { ...TRIGGER_SOURCE, evidence: "memory" } }),
  });
  const rises = [
    [messages.deltaTFromDown, neighbor.deltaTPercent],
    [messages.deltaTFromUp, neighbor.uplinkDeltaTPercent],
    [messages.deltaTIntoDown, neighbor.causedDeltaTPercent],
    [messages.deltaTIntoUp, neighbor.causedUplinkDeltaTPercent],
  ] as const;
  const trigger = { limit: TRIGGER_PERCENT, unit: "%", isTrigger: true, source: TRIGGER_SOURCE };
  return [
    arc,
    ...rises.flatMap(([createName, value]) =>
      value === null
        ? []
        : createCheck(createName({ name }), { ...trigger, value, passes: value <= TRIGGER_PERCENT }),
    ),
  ];
}
