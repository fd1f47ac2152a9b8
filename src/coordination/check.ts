import { formatMessage } from "../i18n/format-message.js";
import type { Message, Text } from "../i18n/message.js";
import type { LimitSource } from "../regulation/limit-source.js";

/** A value of a plan compared with its limit. */
export interface Check {
  /** The name in English. */
  readonly name: string;
  /** The name as a message code with values. */
  readonly nameCode: Message;
  /** Null if no limit applies, in which case `passes` is also null. */
  readonly limit: number | null;
  readonly value: number | null;
  readonly unit: string;
  readonly passes: boolean | null;
  /** True for a threshold that triggers coordination with a neighbour instead of prohibiting operation. */
  readonly isTrigger?: boolean;
  /** The source of a regulatory limit. */
  readonly source?: LimitSource;
  /** The reason that no limit applies. */
  readonly remarkCode?: Text;
  readonly remark?: string;
}

export function createCheck(name: Message, fields: Omit<Check, "name" | "nameCode" | "remark">): Check {
  return {
    name: formatMessage(name),
    nameCode: name,
    ...fields,
    ...(fields.remarkCode && { remark: formatMessage(fields.remarkCode) }),
  };
}
