// npm start: prints the default plan and serves the planner. With arguments, runs that command.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { CLI_PATH, ensureBuild } from "./setup.js";

async function runCli(...args) {
  const child = spawn(process.execPath, [CLI_PATH, ...args], {
    stdio: "inherit",
    // npm runs scripts from the package root, but the user's paths are relative to the invocation directory.
    cwd: process.env.INIT_CWD,
  });
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
  const [status] = await once(child, "exit");
  if (status !== 0) process.exit(status ?? 130);
}

// PowerShell drops the "--" of "npm start -- plan --region peru". npm then consumes the flags and forwards only their
// values.
const consumedFlag = [
  "region",
  "preset",
  "slot",
  "beamwidth",
  "reuse",
  "set",
  "at",
  "points",
  "vary",
  "out",
  "port",
].find((flag) => process.env[`npm_config_${flag}`] === "true");
if (consumedFlag) {
  console.error(
    `npm took --${consumedFlag} for itself. Write "npm start -- …", and in PowerShell "npm.cmd start -- …".`,
  );
  process.exit(2);
}

ensureBuild();
const args = process.argv.slice(2);
if (args.length === 0 || /^--(port|host)\b/.test(args[0])) {
  await runCli("plan");
  console.log();
  await runCli("serve", ...args);
} else {
  await runCli(...args);
}
