import { InputError } from "../base/input-error.js";
import type { ReuseScheme } from "../grid/reuse.js";
import { layoutMessages } from "../i18n/catalogs/engine/layout.js";
import type { Message } from "../i18n/message.js";
import type { Resources } from "../system/types.js";

/**
 * Converts the one-based `color` to a zero-based index. Throws `InputError` naming `beam` if `scheme` has no such
 * color.
 */
export function toColorIndex(
  color: number | undefined,
  scheme: ReuseScheme,
  beam: Message,
): number | undefined {
  if (color === undefined || color <= scheme.colors) return color && color - 1;
  throw new InputError(
    layoutMessages.noSuchColor({ beam, color, scheme: scheme.name, colors: scheme.colors }),
  );
}

/** Returns the defined power and spectrum fields of a custom beam or an edit. */
export function pickResourceOverrides({
  powerW,
  bandwidthMhz,
  channels,
  timeSlots,
}: Partial<Resources>): Partial<Resources> {
  const entries = Object.entries({ powerW, bandwidthMhz, channels, timeSlots });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
