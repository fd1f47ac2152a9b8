import { useEffect } from "preact/hooks";
import { createTranslator } from "../../i18n/format-context.js";
import { Button } from "../../ui/button.js";
import { Checkbox } from "../../ui/choices.js";
import { isDrawingAdditive } from "./draw.js";
import { activeTool } from "./edits.js";

const t = createTranslator("plan.toolHint", {
  draw: [
    "Click each corner, then the first again.",
    "Haga clic en cada vértice y de nuevo en el primero.",
    "Clique em cada vértice e de novo no primeiro.",
  ],
  adds: ["Keep the present area", "Conservar el área actual", "Manter a área atual"],
  move: [
    "Click where beam {beam} is to point.",
    "Haga clic adonde debe apuntar el haz {beam}.",
    "Clique para onde o feixe {beam} deve apontar.",
  ],
  cancel: ["Cancel", "Cancelar", "Cancelar"],
});

function cancelTool(): void {
  activeTool.value = undefined;
}

/** Renders instructions for the active tool, and a cancel button. */
export function ToolHint() {
  const currentTool = activeTool.value;
  useEffect(() => {
    const onKeyDown = ({ key }: KeyboardEvent) => key === "Escape" && cancelTool();
    addEventListener("keydown", onKeyDown);
    return () => {
      removeEventListener("keydown", onKeyDown);
      cancelTool();
    };
  }, []);
  if (!currentTool) return null;
  return (
    <div class="map-overlay">
      <div class="banner card" role="status" ref={(banner) => banner?.scrollIntoView({ block: "nearest" })}>
        <p>{currentTool.name === "draw" ? t("draw") : t("move", { beam: currentTool.beam.beam })}</p>
        {currentTool.name === "draw" && (
          <Checkbox
            label={t("adds")}
            checked={isDrawingAdditive.value}
            onChange={(isOn) => {
              isDrawingAdditive.value = isOn;
            }}
          />
        )}
        <Button label={t("cancel")} onClick={cancelTool} />
      </div>
    </div>
  );
}
