import { buildAntenna } from "../antenna/antenna.js";
import { createDirection } from "../base/direction.js";
import { createLatticeColoring, parseReuse } from "../grid/reuse.js";
import { createEvaluator } from "../interference/evaluator.js";
import { getReception } from "../metrics/satellite-context.js";
import type { Scenario } from "../scenario/schema.js";
import { createCarriers } from "../system/carriers.js";
import { createIdealBeamFactory } from "../system/ideal-beams.js";

/** Converts axial coordinates (`q`, `r`) to a point, in spacings, on a lattice whose rows run east. */
export function toLatticePoint(q: number, r: number): [x: number, y: number] {
  return [q + r / 2, (r * Math.sqrt(3)) / 2];
}

/** Returns the axial coordinates of a central cell and `ringCount` surrounding rings, innermost first. */
export function generateHexagonCells(ringCount: number): [q: number, r: number][] {
  const getRingIndex = ([q, r]: [number, number]) => Math.max(Math.abs(q), Math.abs(r), Math.abs(q + r));
  const steps = Array.from({ length: 2 * ringCount + 1 }, (_, i) => i - ringCount);
  return steps
    .flatMap((q) => steps.map((r): [number, number] => [q, r]))
    .filter((cell) => getRingIndex(cell) <= ringCount)
    .sort((a, b) => getRingIndex(a) - getRingIndex(b));
}

/**
 * Builds a hexagonal cluster of beams centred on (`centerU`, 0), for studies without a service area. Beam 0 is the
 * central beam.
 */
export async function buildBeamCluster(
  scenario: Scenario,
  { rings: ringCount, spacing, centerU }: { rings: number; spacing: number; centerU: number },
) {
  const antenna = await buildAntenna(scenario.antenna);
  const scheme = parseReuse(scenario.reuse);
  const getColor = createLatticeColoring(scheme.colors);
  const cells = generateHexagonCells(ringCount);
  const { beamwidthDeg } = antenna;
  const createBeam = await createIdealBeamFactory(
    scenario.antenna,
    [beamwidthDeg],
    2 * (ringCount + 1) * spacing,
  );
  const beams = cells.map(([q, r]) => {
    const [x, y] = toLatticePoint(q, r);
    return createBeam(createDirection(centerU + x * spacing, y * spacing), beamwidthDeg);
  });
  const carriers = cells.flatMap(([q, r], beam) =>
    createCarriers(beam, getColor(q, r), { powerW: 1 }, { ...scenario, scheme }),
  );
  const reception = { ...getReception({ scenario, antenna }), pathLoss: "common" } as const;
  return { beams, evaluator: createEvaluator({ slotDeg: 0, beams, carriers }, reception) };
}
