import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { servePage } from "../scripts/served-page.ts";
import { cli } from "./support/cli.ts";

const PAPER = "tests/fixtures/cases/paper.json";

test("solve prints a readable answer key", () => {
  const { stdout, stderr, status } = cli(["solve", PAPER]);
  expect([status, stderr]).toEqual([0, ""]);
  for (const part of ["47/15", "129/574", "157/82", "Stop in 1."]) expect(stdout).toContain(part);
});

test("solve --json gives one solution for each α", () => {
  const { curve, solutions } = JSON.parse(
    cli(["solve", PAPER, "--json", "--alpha", "3", "--alpha", "3/2"]).stdout,
  );
  expect(curve.points.map((point) => point.alpha)).toEqual([1, 19 / 14, 157 / 82, 3.5]);
  expect(solutions.map((solution) => solution.exactValue)).toEqual(["47/15", "237/80"]);
  expect(solutions[0]).toMatchObject({
    alpha: 3,
    value: 47 / 15,
    attained: true,
    expectedTime: 3,
    multiplier: 1 / 15,
  });
  expect(solutions[0].states[1]).toEqual({
    name: "2",
    stop: 129 / 574,
    stopped: 43 / 260,
    running: { continue: 89 / 156 },
  });
});

test.each([
  [["solve"], 2, /FILE/],
  [["solve", PAPER, "--fast"], 2, /--fast/],
  [["solve", PAPER, "--alpha", "many"], 2, /not a number/],
  [["resolve"], 2, /resolve/],
  [["--port", "http"], 2, /--port/],
  [["solve", PAPER, "--alpha", "0.5"], 1, /at least 1/],
  [["solve", "missing.json"], 1, /no such file/],
])("%j exits with %d and no stack trace", (args, code, message) => {
  const { stdout, stderr, status } = cli(args);
  expect([status, stdout]).toEqual([code, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test("the server listens on loopback and serves only the page", async () => {
  const { url, stop } = await servePage();
  const statusOf = (path) =>
    new Promise((resolve) => get(url, { path }, (response) => resolve(response.resume().statusCode)));
  try {
    expect(new URL(url).hostname).toBe("127.0.0.1");
    expect(await Promise.all(["/", "/cli.js", "/../cli.js", "/%2e%2e/cli.js"].map(statusOf))).toEqual([
      200, 404, 404, 404,
    ]);
  } finally {
    stop();
  }
});

test("convert and solve take tables, with notices apart from the result", () => {
  const counts = "tests/fixtures/inputs/counts.csv";
  expect(cli(["convert", counts, "--to", "csv"])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("--normalize"),
  });
  const { stdout, stderr } = cli(["convert", counts, "--to", "csv", "--normalize"]);
  expect(stdout).toBe(
    "state,action,initial,reward,cost,a,b\na,continue,1/2,0,0,1/3,2/3\nb,continue,1/2,0,0,0.2,0.8\n",
  );
  expect(stderr).toContain("Normalised");
  const sheet = cli(["convert", PAPER, "--to", "csv"]).stdout;
  expect(
    JSON.parse(cli(["solve", "-", "--json", "--alpha", "3"], sheet).stdout).solutions[0].exactValue,
  ).toBe("47/15");
  expect(cli(["convert", PAPER, "--to", "pdf"]).status).toBe(2);
});

describe("output that is lost", () => {
  const RESULTS = [`solve ${PAPER}`, `solve ${PAPER} --json`, `convert ${PAPER} --to tikz`];
  const inShell = (command, before = "") =>
    spawnSync("sh", ["-c", `${before} exec "$0" dist/cli.js ${command}`, process.execPath], {
      encoding: "utf8",
      timeout: 60_000,
    });

  test.skipIf(!existsSync("/dev/full")).each([...RESULTS, "--help", "--version", "--port 0"])(
    "on a full disk fails %s",
    (command) => {
      const { status, stderr } = inShell(`${command} > /dev/full`);
      expect(status).toBe(1);
      expect(stderr).toMatch(/^The output could not be written: .*no space left.*\n$/);
    },
  );

  test.skipIf(process.platform === "win32").each(RESULTS.slice(1))("midway fails %s", (command) => {
    const folder = mkdtempSync(join(tmpdir(), "output-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, "result");
    expect(inShell(`${command} > "${file}"`).status).toBe(0);
    expect(readFileSync(file, "utf8")).toBe(cli(command.split(" ")).stdout);
    expect(inShell(`${command} > "${file}"`, "ulimit -f 1;")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("could not be written"),
    });
  });

  test.each(RESULTS)("in a closed pipe ends %s quietly", async (command) => {
    const child = spawn(process.execPath, ["dist/cli.js", ...command.split(" ")]);
    child.stdout.destroy();
    const [[status], stderr] = await Promise.all([once(child, "exit"), text(child.stderr)]);
    expect([status, stderr]).toEqual([0, ""]);
  });
});
