import { effect } from "@preact/signals";
import { render } from "preact";
import { App } from "./shell/app.js";
import { replan } from "./state/scenario.js";
import { startUrlSync } from "./state/url-sync.js";
import "./styles/index.css";

void startUrlSync().then(() => {
  effect(replan);
  render(<App />, document.getElementById("app") as HTMLElement);
});
