import type { Polarization } from "../../grid/reuse.js";
import { baseMessages } from "../../i18n/catalogs/base.js";
import { serviceMessages } from "../../i18n/catalogs/engine/service.js";
import { footprintMessages } from "../../i18n/catalogs/inputs/footprints.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import { formatMessage } from "../../i18n/format-message.js";
import type { Message, Text } from "../../i18n/message.js";
import type { NamedCount } from "../../service/service-summary.js";

/** Returns a message that translates a built-in region or country `name`. A user-defined name is unchanged. */
export function describeRegion(name: string): Message {
  if (name === formatMessage(footprintMessages.area())) return footprintMessages.area();
  return name === formatMessage(labels.noRegion()) ? labels.noRegion() : baseMessages.region({ name });
}

export function describeCountry(iso: string | null): Message {
  return iso === null ? labels.noCountry() : baseMessages.country({ iso });
}

/** Returns the kit `name` with localized decimals if it is a size, such as "0.74 m, 3 W". Any other is unchanged. */
export function describeKit(name: string): Message {
  const [dish, power] = name.match(/\d+(\.\d+)?/g)?.map(Number) ?? [];
  const size = power !== undefined && serviceMessages.kitSize({ dish, power });
  return size && formatMessage(size) === name ? size : baseMessages.text({ text: name });
}

export function describeKitCount({ name, count }: NamedCount): Message {
  return serviceMessages.kitCount({ name: describeKit(name), count });
}

export function describePolarization(polarization: Polarization): Text {
  return polarization === "both" ? labels.bothPolarizations() : polarization;
}

/** Converts `fraction` to a percentage with one decimal. Never rounds up to 100 or down to 0. */
export function toDisplayPercent(fraction: number): number {
  if (fraction >= 1 || fraction <= 0) return 100 * fraction;
  return Math.min(99.9, Math.max(0.1, Math.round(1000 * fraction) / 10));
}
