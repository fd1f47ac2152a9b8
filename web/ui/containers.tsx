import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { createTranslator } from "../i18n/format-context.js";
import { Button, Icon } from "./button.js";

const t = createTranslator("ui.containers", {
  close: ["Close", "Cerrar", "Fechar"],
});

export function CloseButton({ onClick }: { onClick: () => void }) {
  return <Button kind="icon" icon="close" label={t("close")} onClick={onClick} />;
}

export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      <header>
        <h2>{title}</h2>
        <CloseButton onClick={() => dialog.current?.close()} />
      </header>
      {children}
    </dialog>
  );
}

/** Renders an always visible section of a panel. */
export function Section({ title, children }: { title?: string; children: ComponentChildren }) {
  return (
    <section class="section">
      {title && <h2>{title}</h2>}
      {children}
    </section>
  );
}

/** Renders a collapsible section of a panel. `children` are mounted only while it is open. */
export function CollapsibleSection({
  title,
  hint,
  isInitiallyOpen = false,
  children,
}: {
  title: string;
  hint?: string;
  isInitiallyOpen?: boolean;
  children: ComponentChildren;
}) {
  const [isOpen, setOpen] = useState(isInitiallyOpen);
  return (
    <details class="collapsible" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <span class="collapsible-title">{title}</span>
        <span class="collapsible-hint">{hint}</span>
        <Icon name="down" />
      </summary>
      {isOpen && <div class="collapsible-body">{children}</div>}
    </details>
  );
}
