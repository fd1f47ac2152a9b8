import { InputError } from "../../base/input-error.js";
import { checkOptionNames } from "../../base/input-validation.js";
import { round, sumBy } from "../../base/numbers.js";
import { roundGbps, wrapLongitude } from "../../base/units.js";
import type { Bounds } from "../../geo/polygon/polygon.js";
import { allocationMessages } from "../../i18n/catalogs/engine/allocation.js";
import { fleetMessages as messages } from "../../i18n/catalogs/studies/fleet.js";
import { createWarningFields } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import type { FleetPlacement } from "../../plan/types.js";
import { migrateScenario } from "../../scenario/migrate.js";
import { createLayer, resolveScenario } from "../../scenario/resolve.js";
import {
  omitSavedAllocations,
  readSavedAllocations,
  withSavedAllocations,
} from "../../scenario/saved-allocation.js";
import type { Scenario, ScenarioInput } from "../../scenario/schema.js";
import { assertNoFootprints } from "../../scenario/sections/operator.js";
import { slotSchema } from "../../scenario/value-schemas.js";
import { runJobs, type StudyRunOptions } from "../jobs.js";
import { getPlacementSettings } from "../optimize/lattice-search.js";
import { parseSweepValues } from "../sweep/parse-ranges.js";
import { measureSatellite } from "./measure-satellite.js";
import { computeBeamLimit, MAX_SATELLITE_COUNT, partitionServiceArea } from "./partition.js";
import type { Fleet, FleetOptions, SatelliteSummary } from "./types.js";

function assertPartitionable({ layout }: Scenario): void {
  if (layout.beams) throw new InputError(messages.noOwnBeams());
  if (layout.sizesDeg || layout.maxBeams !== undefined)
    throw new InputError(
      allocationMessages.notInFleet({ key: layout.sizesDeg ? "layout.sizesDeg" : "layout.maxBeams" }),
    );
  if (layout.edits.length > 0) throw new InputError(messages.noEdits());
}

function parseSlotsDeg(slots: NonNullable<FleetOptions["slots"]>): number[] {
  const values = typeof slots === "string" ? parseSweepValues(slots, "fleet.slotsDeg") : slots;
  if (values.length < 1 || values.length > MAX_SATELLITE_COUNT)
    throw new InputError(messages.slotCount({ count: values.length, max: MAX_SATELLITE_COUNT }));
  return values.map((value) => {
    const { data } = slotSchema.safeParse(value);
    if (typeof data === "number") return data;
    throw new InputError(messages.badSlot({ slot: JSON.stringify(value) }));
  });
}

function* generateFleetWarnings(
  satellites: readonly SatelliteSummary[],
  separationDeg: number,
): Generator<Message> {
  for (const [i, { slotDeg }] of satellites.slice(1).entries()) {
    const previousSlotDeg = satellites[i].slotDeg;
    if (Math.abs(wrapLongitude(slotDeg - previousSlotDeg)) < separationDeg - 1e-6)
      yield messages.tooClose({ west: previousSlotDeg, east: slotDeg, separation: separationDeg });
  }
  for (const { satellite, warnings, warningCodes } of satellites)
    for (const [i, warning] of warningCodes.entries())
      yield satellites.every((other) => other.warnings.includes(warnings[i]))
        ? warning
        : messages.ofSatellite({ satellite, warning });
}

/**
 * Partitions the service area among the fewest satellites that satisfy the limits in `options`, and includes their
 * mutual interference.
 */
export async function fleet(
  input: ScenarioInput = {},
  options: FleetOptions = {},
  runOptions: StudyRunOptions = {},
): Promise<Fleet> {
  assertNoFootprints(input, "fleet");
  checkOptionNames("fleet", options, ["maxBeams", "maxPowerW", "slots", "separationDeg"]);
  const scenario = resolveScenario(input);
  assertPartitionable(scenario);
  const stored = scenario.fleet;
  const { maxBeams = stored.maxBeams, maxPowerW = stored.maxPowerW } = options;
  const { slots = stored.slotsDeg, separationDeg = stored.separationDeg } = options;
  if (!(Number.isFinite(separationDeg) && separationDeg >= 0.1 && separationDeg <= 180))
    throw new InputError(messages.badSeparation({ separation: String(separationDeg) }));
  const beamLimit = computeBeamLimit(scenario, { maxBeams, maxPowerW });
  const slotsDeg = slots === undefined ? undefined : parseSlotsDeg(slots);
  const overrides = { fleet: { maxBeams, maxPowerW, slotsDeg, separationDeg } };
  const partition = await partitionServiceArea(
    resolveScenario(scenario, overrides),
    { ...beamLimit, slotsDeg, separationDeg },
    runOptions,
  );

  const placements = partition.satellites.map(({ scenario: { satellite, layout } }) => ({
    slotDeg: satellite.longitudeDeg as number,
    within: layout.within as Bounds,
    rotationDeg: layout.rotationDeg,
    offset: layout.offset,
  }));
  return measureFleet(
    partition.scenario,
    placements,
    partition.isVisibilityLimited ? [messages.forSight()] : [],
    runOptions,
  );
}

type SavedFleet = Pick<Fleet, "scenario"> & { readonly summary: { readonly satellites: readonly unknown[] } };

/**
 * Restores a fleet from `file`: its parsed GeoJSON, or only the `spotbeam` member, which has no allocation. The
 * satellites keep their slots and bounding boxes.
 */
export async function openFleet(
  file: SavedFleet | { readonly spotbeam: SavedFleet },
  runOptions: StudyRunOptions = {},
): Promise<Fleet> {
  const saved = "spotbeam" in file ? file.spotbeam : file;
  const scenario = withSavedAllocations(resolveScenario(saved.scenario), readSavedAllocations(file));
  const satellites = saved.summary?.satellites;
  if (!Array.isArray(satellites) || satellites.length < 1 || satellites.length > MAX_SATELLITE_COUNT)
    throw new InputError(messages.notAFleet());
  const placements = satellites.map((member: SatelliteSummary) => {
    const { satellite, layout } = resolveScenario(
      createLayer([...Object.entries(member?.settings ?? {}), ["layout.within", member?.within]]),
    );
    if (satellite.longitudeDeg === "auto" || !layout.within) throw new InputError(messages.notAFleet());
    return {
      slotDeg: satellite.longitudeDeg,
      within: layout.within,
      rotationDeg: layout.rotationDeg,
      offset: layout.offset,
    };
  });
  return measureFleet(scenario, placements, migrateScenario(saved.scenario).warnings, runOptions);
}

async function measureFleet(
  scenario: Scenario,
  placements: readonly FleetPlacement[],
  notes: readonly Message[],
  runOptions: StudyRunOptions,
): Promise<Fleet> {
  const members = placements.map((_, index) => ({ scenario, places: placements, index }));
  const measured = await runJobs(
    { name: "measureSatellite", run: measureSatellite },
    members,
    messages.measuring(),
    runOptions,
  );
  const satellites = measured.map(({ plan, alone }, i) => ({
    satellite: i + 1,
    within: plan.scenario.layout.within as Bounds,
    settings: getPlacementSettings(plan),
    ...plan.summary,
    alone,
  }));
  const worstCiValuesDb = satellites.flatMap(({ ciTotal }) => ciTotal.worstDb ?? []);
  const summary = {
    satellites,
    maxBeams: computeBeamLimit(scenario, scenario.fleet).maxBeams,
    beams: sumBy(satellites, ({ beams }) => beams),
    powerW: round(
      sumBy(satellites, ({ capacity }) => capacity.powerW),
      3,
    ),
    capacityGbps: roundGbps(sumBy(satellites, ({ capacity }) => capacity.totalGbps)),
    ciTotalWorstDb: worstCiValuesDb.length > 0 ? Math.min(...worstCiValuesDb) : null,
    ...createWarningFields([...notes, ...generateFleetWarnings(satellites, scenario.fleet.separationDeg)]),
  };
  return { scenario: omitSavedAllocations(scenario), summary, plans: measured.map(({ plan }) => plan) };
}
