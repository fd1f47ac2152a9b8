import * as z from "zod";
import { isRecord } from "../base/objects.js";
import { withoutSiteAttributes } from "../demand/site-demand.js";
import { type Design, type DesignFindings, getRelaxationKind } from "../design/types.js";
import { leaseMessages } from "../i18n/catalogs/studies/lease.js";
import type { Message } from "../i18n/message.js";
import type { Lease } from "../lease/types.js";
import { isModeledPlan, type Plan } from "../plan/types.js";
import { resolveScenario } from "../scenario/resolve.js";
import { readSavedAllocations, withSavedAllocations } from "../scenario/saved-allocation.js";
import { kitSchema } from "../scenario/sections/link.js";
import { editSchema } from "../scenario/value-schemas.js";
import type { Fleet } from "../study/fleet/types.js";
import { decodeText } from "./containers/encoding.js";
import { parseJson } from "./containers/json-reader.js";
import { hasEditedFeatures } from "./results/features-digest.js";
import { getExtension, type SourceFile } from "./source-file.js";

const messageSchema = z.custom<Message>((value) => typeof (value as Message | null)?.code === "string");
const nullableNumberSchema = z.number().nullable();
const findingsSchema: z.ZodType<DesignFindings> = z.object({
  settings: z.record(
    z.string(),
    z.union([z.string(), z.number(), z.array(z.number()), z.array(editSchema), z.array(kitSchema)]),
  ),
  checks: z
    .array(
      z.object({
        name: z.string(),
        nameCode: messageSchema,
        limit: nullableNumberSchema,
        value: nullableNumberSchema,
        unit: z.string(),
        passes: z.boolean().nullable(),
        remarkCode: z.union([z.string(), messageSchema]).optional(),
      }),
    )
    .min(1),
  goal: z.enum(["sites", "demand"]),
  relaxations: z.array(
    z
      .object({
        name: z.string(),
        kind: z.enum(["limit", "equipment", "requirement"]).optional(),
        from: z.number(),
        to: z.number(),
        unit: z.string(),
        kits: z.union([z.literal("standard"), z.array(kitSchema)]).optional(),
        gain: z.number(),
      })
      .transform((entry) => ({ ...entry, kind: entry.kind ?? getRelaxationKind(entry.name) })),
  ),
  limitedBy: z.string().nullable(),
  bestUniform: z
    .object({
      passing: nullableNumberSchema,
      carriedGbps: nullableNumberSchema,
      beams: z.number(),
      dcPowerW: z.number(),
    })
    .nullable(),
  congestedSiteCount: z.number().optional(),
  outsideSiteCount: z.number().optional(),
  heavyRainLoad: z.number().optional(),
  keep: z.array(z.string()).optional(),
  slotsDeg: z.array(z.number()).optional(),
  trials: z.number(),
});
const recordSchema = z.record(z.string(), z.unknown());
const savedDesignSchema = z.object({
  spotbeam: z.object({ design: findingsSchema, scenario: recordSchema, summary: recordSchema }),
});

/** Returns the findings, scenario and summary of a saved design, or undefined if the file is not one. */
export function readSavedDesign({ name, bytes }: SourceFile) {
  if (!getExtension(name).endsWith("json")) return undefined;
  const text = decodeText(bytes);
  return text.includes('"relaxations"')
    ? savedDesignSchema.safeParse(parseJson(text, name)).data?.spotbeam
    : undefined;
}

/**
 * Summary keys that a design's findings depend on. Another release may compute different values from the same
 * scenario.
 */
const DESIGN_SUMMARY_KEYS = ["beams", "capacity", "demand", "service"] as const;

/** Relative difference that rounding alone can cause between releases. */
const FIGURE_TOLERANCE = 1e-3;

/** Returns whether `current` has every number of `saved`, to within rounding. It may have further members. */
function hasSameFigures(saved: unknown, current: unknown): boolean {
  if (typeof saved === "number")
    return (
      typeof current === "number" &&
      Math.abs(current - saved) <= (Number.isInteger(saved) ? 0 : FIGURE_TOLERANCE * Math.abs(saved))
    );
  if (!isRecord(saved)) return true;
  return (
    isRecord(current) && Object.entries(saved).every(([key, value]) => hasSameFigures(value, current[key]))
  );
}

/** Returns `saved` with `plan` as its plan, or undefined if its findings do not describe `plan`. */
export function restoreDesign(
  saved: z.infer<typeof savedDesignSchema>["spotbeam"],
  plan: Plan,
): Design | undefined {
  const isUpToDate =
    JSON.stringify(resolveScenario(saved.scenario)) ===
      JSON.stringify(resolveScenario(withoutSiteAttributes(plan.scenario))) &&
    DESIGN_SUMMARY_KEYS.every((key) => hasSameFigures(saved.summary[key], plan.summary[key]));
  return isUpToDate && isModeledPlan(plan) ? { ...saved.design, plan } : undefined;
}

type SavedFleet = Pick<Fleet, "scenario" | "summary">;

/**
 * Returns the unvalidated input of `openFleet`, or undefined if the file is not a saved fleet. `isEdited` is true if
 * its features were modified.
 */
export function readSavedFleet({
  name,
  bytes,
}: SourceFile): (SavedFleet & { isEdited: boolean }) | undefined {
  if (!getExtension(name).endsWith("json")) return undefined;
  const text = decodeText(bytes);
  if (!text.includes('"spotbeam"') || !text.includes('"satellites"')) return undefined;
  const file = parseJson(text, name) as { spotbeam?: Partial<SavedFleet> } | null;
  const { scenario, summary } = file?.spotbeam ?? {};
  return scenario && Array.isArray(summary?.satellites)
    ? {
        scenario: withSavedAllocations(scenario, readSavedAllocations(file)),
        summary,
        isEdited: hasEditedFeatures(file),
      }
    : undefined;
}

const savedLeaseSchema = z.object({
  spotbeam: z.object({
    scenario: recordSchema,
    lease: z.object({
      total: z.object({ siteCount: z.number(), forwardMhz: z.number(), returnMhz: z.number() }),
    }),
  }),
});
type SavedLease = z.infer<typeof savedLeaseSchema>["spotbeam"];

/** Returns the scenario and the totals of a saved lease, or undefined if the file is not one. */
export function readSavedLease({ name, bytes }: SourceFile): SavedLease | undefined {
  if (!getExtension(name).endsWith("json")) return undefined;
  const text = decodeText(bytes);
  return text.includes('"forwardClearMhz"')
    ? savedLeaseSchema.safeParse(parseJson(text, name)).data?.spotbeam
    : undefined;
}

/** Returns a warning if `lease` has the settings of `saved`, the file at `path`, but other figures. */
export function checkSavedLease(saved: SavedLease, lease: Lease, path: string): Message[] {
  const { siteCount, forwardMhz, returnMhz } = saved.lease.total;
  const isOutdated =
    !hasSameFigures(saved.lease.total, lease.total) &&
    JSON.stringify(resolveScenario(saved.scenario)) === JSON.stringify(lease.scenario);
  return isOutdated
    ? [leaseMessages.figuresChanged({ path, passing: siteCount, mhz: forwardMhz + returnMhz })]
    : [];
}
