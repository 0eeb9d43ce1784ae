import { spawnSync } from "node:child_process";
import { workbook } from "../../tests/support/workbook.ts";
import { figure, printTable } from "./shared.ts";

const HEAP_MB = 512;
const REPORT = `data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))`;

const upTo = (count: number): number[] => [...Array(count).keys()];

/** A ring on which each state moves to the next four. */
const ring = (size: number): number[][] =>
  upTo(size).map((i) => upTo(size).map((j) => ((j - i + size) % size < 4 ? 0.25 : 0)));
const edges = (size: number, each: number): [number, number, number][] =>
  upTo(size).flatMap((i) => upTo(each).map((k): [number, number, number] => [i, (i + k) % size, 1 / each]));

/** Each makes an input at full size, or at a quarter of that. */
const INPUTS: Record<string, (isFull: boolean) => string | Uint8Array> = {
  "Matrix as CSV": (isFull) => ring(isFull ? 2000 : 1000).join("\n"),
  "List of edges": (isFull) => `from,to,p\n${edges(2000, isFull ? 100 : 25).join("\n")}`,
  "NumPy script": (isFull) => `P = np.array(${JSON.stringify(ring(isFull ? 2000 : 1000))})`,
  "R script": (isFull) =>
    `P <- matrix(c(${ring(isFull ? 2000 : 1000)}), ${isFull ? 2000 : 1000}, byrow = TRUE)`,
  Mermaid: (isFull) =>
    `stateDiagram-v2\n${edges(2000, isFull ? 100 : 25)
      .map(([i, j, p]) => `s${i} --> s${j}: ${p}`)
      .join("\n")}`,
  DOT: (isFull) =>
    `digraph {\n${edges(isFull ? 600 : 150, 25)
      .map(([i, j, p]) => `s${i} -> s${j} [label=${p}]`)
      .join("\n")}\n}`,
  Workbook: (isFull) => workbook({ Chain: ring(isFull ? 800 : 400) }),
  "Blank lines": (isFull) => `${"\n".repeat(isFull ? 19e6 : 4.75e6)}1`,
};

function measured(input: string | Uint8Array): { seconds: number; megabytes: number } {
  const args = [
    `--max-old-space-size=${HEAP_MB}`,
    "--import",
    REPORT,
    "dist/cli.js",
    "convert",
    "-",
    "--to",
    "json",
  ];
  const { status, stderr } = spawnSync(process.execPath, args, {
    input,
    encoding: "utf8",
    stdio: ["pipe", "ignore", "pipe"],
  });
  if (status !== 0) throw new Error(`The input was not read: ${stderr.slice(0, 500)}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trimEnd().split("\n").at(-1) ?? "");
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

export function benchReading(): void {
  const start = measured("1").seconds;
  const rows = Object.entries(INPUTS).map(([name, make]) => {
    const input = make(true);
    const [quarter, full] = [measured(make(false)), measured(input)];
    return {
      Input: name,
      "Size, MB": figure(input.length / 1e6),
      "A quarter of it": figure(1000 * (quarter.seconds - start)),
      "All of it": figure(1000 * (full.seconds - start)),
      "Peak memory, MB": figure(full.megabytes),
    };
  });
  printTable(
    `Reading: processor time of convert --to json, less ${figure(1000 * start)} ms to start, in a ${HEAP_MB} MB heap`,
    rows,
  );
}
