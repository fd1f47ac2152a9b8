import { useEffect } from "preact/hooks";
import { Downloads } from "../files/downloads.js";
import { notification } from "../state/view-status.js";
import { CloseButton } from "../ui/containers.js";

const NOTIFICATION_TIMEOUT_MS = 4000;

function dismissNotification(): void {
  notification.value = undefined;
}

/** Renders the active downloads and the latest notification. The modal export dialog renders its own instance. */
export function Notifications() {
  const current = notification.value;
  useEffect(() => {
    const timer =
      current && !current.isError && !current.isPersistent
        ? setTimeout(dismissNotification, NOTIFICATION_TIMEOUT_MS)
        : undefined;
    return () => clearTimeout(timer);
  }, [current]);
  return (
    <div class="notices" role="status">
      <Downloads />
      {current && (
        <div class={current.isError ? "banner card error-banner" : "banner card"}>
          <p>{current.text()}</p>
          <CloseButton onClick={dismissNotification} />
        </div>
      )}
    </div>
  );
}
