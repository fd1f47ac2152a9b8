import { hasService } from "../demand/site-demand.js";
import { designMessages } from "../i18n/catalogs/studies/design.js";
import { resolveScenario } from "../scenario/resolve.js";
import type { Scenario } from "../scenario/schema.js";
import type { DesignFindings, DesignLimits, DesignMetrics, DesignOptions } from "./types.js";

interface LimitDefinition {
  readonly flag: string;
  readonly figure: keyof DesignMetrics & ("beams" | "diameterM" | "reflectors" | "powerW" | "dcPowerW");
  readonly unit: string;
  /** Valid range of the limit's value. */
  readonly min: number;
  readonly max: number;
  readonly isInteger?: boolean;
}

// biome-ignore format: a limit to a line reads as a table
export const DESIGN_LIMITS: Readonly<Record<keyof DesignLimits, LimitDefinition>> = {
  maxBeams: { flag: "--max-beams", figure: "beams", unit: "", min: 1, max: 3000, isInteger: true },
  maxDiameterM: { flag: "--max-diameter", figure: "diameterM", unit: "m", min: 0.15, max: 50 },
  maxReflectors: { flag: "--max-reflectors", figure: "reflectors", unit: "", min: 0, max: 1000, isInteger: true },
  maxPowerW: { flag: "--max-power", figure: "powerW", unit: "W", min: 1, max: 1e6 },
  maxDcPowerW: { flag: "--max-dc-power", figure: "dcPowerW", unit: "W", min: 1, max: 1e6 },
};

export const DESIGN_LIMIT_NAMES = Object.keys(DESIGN_LIMITS) as (keyof DesignLimits)[];

/**
 * Default limits, typical of a large satellite. Without limits, narrower beams and more power would always score
 * higher. `searchAtLowestAssumedPower` lowers the power's.
 */
export const ASSUMED_LIMITS = { maxBeams: 300, maxDiameterM: 6, maxReflectors: 4, maxDcPowerW: 25_000 };

/** Returns the options that were specified for the design with `findings`. An assumed limit has another label. */
export function getSpecifiedOptions({ checks, keep, slotsDeg }: DesignFindings): DesignOptions {
  const limits = DESIGN_LIMIT_NAMES.flatMap((name) => {
    const { code } = designMessages[DESIGN_LIMITS[name].figure]();
    const limit = checks.find(({ nameCode }) => nameCode.code === code)?.limit;
    return limit == null ? [] : [[name, limit]];
  });
  const slots = slotsDeg?.map((deg) => `${Math.abs(deg)}${deg < 0 ? "W" : "E"}`).join(",");
  return { ...Object.fromEntries(limits), ...(keep && { keep }), ...(slots && { slots }) };
}

/** Returns the value of the limit `name` in the design with `findings`, or undefined unless it was assumed. */
export function getAssumedLimit({ checks }: DesignFindings, name: keyof DesignLimits): number | undefined {
  const label = designMessages[DESIGN_LIMITS[name].figure]();
  const key = JSON.stringify(designMessages.assumed({ label }));
  return checks.find(({ nameCode }) => JSON.stringify(nameCode) === key)?.limit ?? undefined;
}

/** Returns whether the user described no terminal for the sites of `scenario`. */
export function needsStandardKits({ terminal, demand }: Scenario, fixedKeys: ReadonlySet<string>): boolean {
  const defaults = resolveScenario().terminal;
  return (
    hasService(demand) &&
    (["diameterM", "powerW", "kits"] as const).every(
      (key) => terminal[key] === defaults[key] && !fixedKeys.has(`terminal.${key}`),
    )
  );
}
