// npm run docs: regenerates the generated pages and figures with the built CLI.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { buildReferencePage } from "./reference.js";

function runCli(...args) {
  execFileSync(process.execPath, ["dist/cli/spotbeam.js", ...args], {
    stdio: ["ignore", "ignore", "inherit"],
  });
}

writeFileSync("docs/reference.md", buildReferencePage());
runCli("reproduce", "--out", "docs/validation.md", "--figures", "docs/img");
runCli("antenna", "--out", "docs/img/antenna.svg");
runCli("antenna", "--preset", "cornejo-ka", "--antenna", "feeds", "--out", "docs/img/feeds.svg");
runCli("fleet", "--out", "docs/img/fleet.svg");
