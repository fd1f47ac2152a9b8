import { useEffect } from "preact/hooks";
import { getReuseColor } from "../engine/api/report.js";
import type { Language } from "../engine/api/text.js";
import { createTranslator } from "../i18n/format-context.js";
import { LANGUAGE_NAMES, language } from "../i18n/language.js";
import { isDark, theme } from "../state/display.js";
import { canRedo, canUndo, redo, undo } from "../state/scenario.js";
import { chooseFiles } from "../state/view-status.js";
import { Button } from "../ui/button.js";
import { isExportDialogOpen } from "./export-dialog.js";
import { Navigation } from "./navigation.js";

const t = createTranslator("shell.header", {
  undo: ["Undo", "Deshacer", "Desfazer"],
  redo: ["Redo", "Rehacer", "Refazer"],
  open: ["Open", "Abrir", "Abrir"],
  export: ["Export", "Exportar", "Exportar"],
  language: ["Language", "Idioma", "Idioma"],
  light: ["Light theme", "Tema claro", "Tema claro"],
  dark: ["Dark theme", "Tema oscuro", "Tema escuro"],
});

function Logo() {
  return (
    <svg viewBox="0 0 24 24" aria-hidden="true">
      <circle cx="12" cy="7" r="6" fill={getReuseColor(2)} />
      <circle cx="6.5" cy="16.5" r="6" fill={getReuseColor(1)} />
      <circle cx="17.5" cy="16.5" r="6" fill={getReuseColor(3)} />
    </svg>
  );
}

export function Header({ current }: { current: string }) {
  const otherTheme = isDark.value ? "light" : "dark";
  useEffect(() => {
    document.querySelector("nav > [aria-current]")?.scrollIntoView({ block: "nearest", inline: "center" });
  }, [current]);
  return (
    <header class="app-header">
      <h1>
        <Logo />
        <span>Spotbeam</span>
      </h1>
      <Navigation current={current} />
      <div class="actions">
        <Button kind="icon" icon="undo" label={t("undo")} disabled={!canUndo.value} onClick={undo} />
        <Button kind="icon" icon="redo" label={t("redo")} disabled={!canRedo.value} onClick={redo} />
        <Button
          kind="icon"
          icon={isDark.value ? "sun" : "moon"}
          label={t(otherTheme)}
          onClick={() => {
            theme.value = otherTheme;
          }}
        />
        <select
          aria-label={t("language")}
          value={language.value}
          onChange={(event) => {
            language.value = event.currentTarget.value as Language;
          }}
        >
          {Object.entries(LANGUAGE_NAMES).map(([code, name]) => (
            <option key={code} value={code} title={name}>
              {code.toUpperCase()}
            </option>
          ))}
        </select>
        <Button icon="open" label={t("open")} onClick={() => chooseFiles()} />
        <Button
          kind="primary"
          icon="download"
          label={t("export")}
          onClick={() => {
            isExportDialogOpen.value = true;
          }}
        />
      </div>
    </header>
  );
}
