import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import loadHighs from "highs";
import { answerKey } from "../../src/analysis/answer-key.ts";
import { writeJson } from "../../src/formats/write/json.ts";
import { writeLp } from "../../src/formats/write/lp.ts";
import type { Draft } from "../../src/model/draft.ts";
import { ratio } from "../../src/model/rational.ts";
import { floatCurve } from "../../src/solver/float-curve.ts";
import { programOf } from "../../src/solver/program.ts";
import { binomialTree, fairWalk, slipperyGrid } from "./course-models.ts";
import { benchDraft, figure, freshModel, middle, printTable, timed } from "./shared.ts";

const REPEATS = 5;
const SIZES = [200, 500, 1000, 2000];

/** The first run only warms the JIT. */
const typical = (run: () => number): number => middle(Array.from({ length: REPEATS + 1 }, run).slice(1));

function commandLineMs(draft: Draft): number {
  const folder = mkdtempSync(join(tmpdir(), "bench-"));
  const file = join(folder, "model.json");
  writeFileSync(file, writeJson(draft));
  try {
    const args = ["dist/cli.js", "solve", file, "--json"];
    return typical(() => timed(() => execFileSync(process.execPath, args, { maxBuffer: 1e8 })).ms);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const SOLVE_ONCE = `
  import { readFileSync } from "node:fs";
  import loadHighs from "highs";
  const [highs, text] = [await loadHighs(), readFileSync(0, "utf8")];
  const start = performance.now();
  highs.solve(text, { output_flag: false });
  console.log(String(performance.now() - start));`;

/** Like the command line, this one runs on code that has not been optimised yet. */
const firstSolveMs = (input: string): number =>
  typical(() => Number(execFileSync(process.execPath, ["--input-type=module", "-e", SOLVE_ONCE], { input })));

export async function benchCourses(): Promise<void> {
  const highs = await loadHighs();
  const startUp = commandLineMs(benchDraft(2));
  const drafts = [binomialTree, slipperyGrid, fairWalk].flatMap((build) => SIZES.map(build));
  const rows = drafts.map((draft) => {
    const alpha = ratio(Math.round(100 * Number(draft.alpha)), 100);
    const text = writeLp(freshModel(draft), alpha);
    const cold = typical(() => timed(() => highs.solve(text, { output_flag: false })).ms);
    const onFreshModel = (work: (model: ReturnType<typeof freshModel>) => unknown): number =>
      typical(() => {
        const model = freshModel(draft);
        return timed(() => work(model)).ms;
      });
    const first = firstSolveMs(text);
    const inColdSolves = (ms: number, unit = cold): string => `${figure(ms)} (${(ms / unit).toFixed(1)}×)`;
    return {
      Model: draft.name,
      States: draft.states.length.toLocaleString("en-US"),
      "One cold solve": figure(cold),
      "Whole curve": inColdSolves(onFreshModel((model) => [...floatCurve(programOf(model))])),
      "Checked answer": inColdSolves(onFreshModel((model) => answerKey(highs, model, [alpha]))),
      Proved: answerKey(highs, freshModel(draft), [alpha]).answers[0].exactValue ? "yes" : "no",
      "New process: cold solve": figure(first),
      "New process: solve": inColdSolves(commandLineMs(draft) - startUp, first),
    };
  });
  printTable(`Course models, in milliseconds (× is in cold solves; start-up took ${figure(startUp)})`, rows);
}
