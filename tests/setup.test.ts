import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import lock from "../package-lock.json" with { type: "json" };
import { isInRange } from "../scripts/check-node.cjs";

const SUPPORTED = ["20.19.0", "20.20.2", "22.12.0", "22.20.1", "24.0.0", "25.1.0", "26.0.0"];
const UNSUPPORTED = ["12.22.12", "18.20.4", "20.18.3", "21.7.3", "22.11.0", "23.11.0"];

function checkAs(version) {
  const pretend = `Object.defineProperty(process.versions, "node", { value: "${version}" })`;
  return spawnSync(
    process.execPath,
    ["--import", `data:text/javascript,${pretend}`, "scripts/check-node.cjs"],
    {
      encoding: "utf8",
    },
  );
}

test.each(SUPPORTED)("set-up goes ahead on Node %s", (version) => {
  expect(checkAs(version)).toMatchObject({ status: 0, stdout: "", stderr: "" });
});

test.each(UNSUPPORTED)("set-up stops on Node %s, and says what it needs", (version) => {
  const { status, stderr } = checkAs(version);
  expect(status).toBe(1);
  for (const part of [version, "20.19 or a later 20", "22.12 or a later 22", "24 or later"])
    expect(stderr).toContain(part);
});

test("the stated range of Node is the one that the direct dependencies share", () => {
  const ranges = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })
    .map((name) => lock.packages[`node_modules/${name}`].engines?.node)
    .filter((range) => range && range !== "*");
  for (const version of [...SUPPORTED, ...UNSUPPORTED])
    expect(isInRange(version, manifest.engines.node), version).toBe(
      ranges.every((range) => isInRange(version, range)),
    );
});
