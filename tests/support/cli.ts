import { spawnSync } from "node:child_process";

export const cli = (args, input) =>
  spawnSync(process.execPath, ["dist/cli.js", ...args], { encoding: "utf8", input });
