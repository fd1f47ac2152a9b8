import type { RunOptions } from "../../base/progress.js";
import { reportMessages as messages } from "../../i18n/catalogs/results/report.js";
import { type ModeledPlan, type Plan, toModeledPlan } from "../../plan/types.js";
import { resolveScenario } from "../../scenario/resolve.js";
import { type AntennaDescription, describeAntenna } from "../../study/describe-antenna.js";
import { createDocument, createHeading, createNote, createParagraph } from "../document.js";
import {
  type AntennaSection,
  buildPlannedAntennaSection,
  buildReflectorSections,
} from "../documents/antenna-report.js";
import { listAssumptions } from "../documents/plan-description.js";
import { buildPerSatellite, type DraftBlock, type DraftContext } from "./draft-context.js";

const toTitledDocument = ({ title, body }: AntennaSection) => createDocument(createHeading(title), body);

/**
 * Describes the reflector required by the narrowest beams. It differs from the scenario's if beams have individual
 * widths.
 */
async function buildReflectorBlocks(
  { scenario, beams }: ModeledPlan,
  description: AntennaDescription,
  runOptions: RunOptions,
) {
  const beamwidthDeg = beams.reduce((min, beam) => Math.min(min, beam.beamwidthDeg), Infinity);
  const isMixed = beams.some((beam) => beam.beamwidthDeg !== beamwidthDeg);
  const layout = { beams: null, sizesDeg: null, maxBeams: null };
  const reflector =
    Math.abs(beamwidthDeg / description.beamwidthDeg - 1) < 1e-3
      ? description
      : await describeAntenna(
          resolveScenario(scenario, { antenna: { model: "ideal", beamwidthDeg }, layout }),
          {},
          runOptions,
        );
  const [dimensions, ...otherSections] = buildReflectorSections(reflector).map(toTitledDocument);
  return {
    reflector,
    dimensions: createDocument(
      dimensions,
      isMixed && createNote(messages.ofNarrowest({ width: beamwidthDeg })),
    ),
    more: otherSections.flat(),
  };
}

/** Describes the physical antenna of `plan` or, for the ideal model, the closest equivalent reflector. */
async function buildAntennaBlocks(plan: ModeledPlan, runOptions: RunOptions): Promise<DraftBlock[]> {
  const antenna = await describeAntenna(plan.scenario, {}, runOptions);
  const { planned, warningCodes } = antenna;
  if (planned)
    return [
      ...toTitledDocument(buildPlannedAntennaSection(planned, warningCodes)),
      { kind: "chart", antenna, caption: messages.plannedCaption() },
      ...(planned.model === "feeds"
        ? (await buildReflectorBlocks(plan, antenna, runOptions)).dimensions
        : []),
    ];
  const {
    reflector,
    dimensions,
    more: otherSections,
  } = await buildReflectorBlocks(plan, antenna, runOptions);
  return [
    ...dimensions,
    { kind: "chart", antenna: reflector, caption: messages.antennaCaption() },
    ...otherSections,
  ];
}

export async function buildAntennaSection(draftContext: DraftContext) {
  const { scenario, plans, run: runOptions } = draftContext;
  const [kind] = listAssumptions(scenario);
  const buildPart = (plan: Plan) => buildAntennaBlocks(toModeledPlan(plan), runOptions);
  const isShared = scenario.antenna.model === "ideal";
  return [
    createParagraph(kind),
    ...(await (isShared ? buildPart(plans[0]) : buildPerSatellite(draftContext, buildPart))),
  ];
}
