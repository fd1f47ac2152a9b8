import { formatMessage } from "../i18n/format-message.js";
import type { Message } from "../i18n/message.js";

/** An error caused by invalid user input rather than a bug. The message states the cause and the fix. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** `message` as a code with values, for translation. */
  readonly reason: Message;

  constructor(reason: Message | string = "", options?: ErrorOptions) {
    super(formatMessage(reason), options);
    this.reason = typeof reason === "string" ? { code: "base.text", values: { text: reason } } : reason;
  }
}
