import GLPK, { type LP } from "glpk.js/node";
import loadHighs from "highs";
import { writeLp } from "../../src/formats/write/lp.ts";
import { inFloats, type Model } from "../../src/model/model.ts";
import { ratio, toNumber } from "../../src/model/rational.ts";
import { chainOf } from "../../src/solver/chain.ts";
import { reachOf } from "../../src/solver/curve.ts";
import { floatAnswerAt } from "../../src/solver/curves.ts";
import { floatCurve } from "../../src/solver/float-curve.ts";
import { balanceEntries, programOf } from "../../src/solver/program.ts";
import { Engine } from "../../src/worker/engine.ts";
import { benchModel, figure, middle, printTable, timed } from "./shared.ts";

const GRID_POINTS = 200;
const ALPHA = 2;

const highs = await loadHighs();
const glpk = await GLPK();

function glpkProgram(model: Model, alpha: number): LP {
  const { states } = inFloats(model);
  const program = programOf(model);
  const balances = states.map((_, i) => [{ name: `y${i}`, coef: 1 }]);
  for (const [k, { rows, values }] of program.columns.map(balanceEntries).entries()) {
    for (const [entry, row] of rows.entries())
      balances[row].push({ name: `x${k}`, coef: toNumber(values[entry]) });
  }
  const costs = program.columns.map(({ index, state, action }) => ({
    name: `x${index}`,
    coef: -states[state].actions[action].cost,
  }));
  return {
    name: "bench",
    objective: {
      direction: glpk.GLP_MAX,
      name: "value",
      vars: [...states.map(({ reward }, i) => ({ name: `y${i}`, coef: reward })), ...costs],
    },
    subjectTo: [
      ...balances.map((vars, i) => ({
        name: `row${i}`,
        vars,
        bnds: { type: glpk.GLP_FX, lb: states[i].initial, ub: states[i].initial },
      })),
      {
        name: "budget",
        vars: costs.map(({ name }) => ({ name, coef: 1 })),
        bnds: { type: glpk.GLP_UP, lb: 0, ub: alpha - 1 },
      },
    ],
  };
}

/** What the worker does after an edit: until the answer at α, the whole float curve, and the proof if there is one. */
async function workerTimes(model: Model): Promise<{ answer: number; curve: number; proof: number | null }> {
  const start = performance.now();
  const times = { answer: 0, curve: 0, proof: null as number | null };
  const engine = new Engine(highs, ({ stage, exact, pieces = [] }) => {
    const ms = performance.now() - start;
    if (reachOf(pieces) > ALPHA) times.answer ||= ms;
    if (stage === "proving") times.curve = ms;
    if (exact?.length) times.proof = ms;
  });
  await engine.solve(1, model, ALPHA);
  engine.dispose();
  return times;
}

async function measure(
  states: number,
  repeats: number,
  sampled: number,
): Promise<Record<string, string | number>> {
  const model = benchModel(states);
  const text = writeLp(model, ratio(ALPHA));
  const [walks, colds, workers]: [number[], number[], Awaited<ReturnType<typeof workerTimes>>[]] = [
    [],
    [],
    [],
  ];
  for (let run = 0; run <= repeats; run++) {
    const fresh = benchModel(states);
    walks.push(timed(() => [...floatCurve(programOf(fresh))]).ms);
    colds.push(timed(() => highs.solve(text, { output_flag: false })).ms);
    workers.push(await workerTimes(benchModel(states)));
  }
  // The first run of each only warms the JIT.
  const [walk, cold, answer, worker, proof] = [
    walks,
    colds,
    workers.map((w) => w.answer),
    workers.map((w) => w.curve),
    workers.map((w) => w.proof ?? Number.NaN),
  ].map((ms) => middle(ms.slice(1)));

  const curve = [...floatCurve(programOf(model))].filter((piece) => piece !== null);
  const end = Math.max(ALPHA, curve.at(-1)?.from ?? 1);
  const grid = { highs: 0, glpk: 0 };
  for (let point = 0; point < sampled; point++) {
    const thousandths = Math.round(1000 * (1 + ((end - 1) * (point + 0.5)) / sampled));
    const [lpText, lp] = [writeLp(model, ratio(thousandths, 1000)), glpkProgram(model, thousandths / 1000)];
    const byHighs = timed(() => highs.solve(lpText, { output_flag: false }).ObjectiveValue);
    const byGlpk = timed(() => glpk.solve(lp, { msglev: glpk.GLP_MSG_OFF, presol: true }).result.z);
    const ours =
      floatAnswerAt(model, { chain: chainOf(programOf(model)), rounded: curve }, thousandths / 1000)?.solution
        .value ?? Number.NaN;
    if (![byHighs, byGlpk].every(({ result }) => Math.abs(result - ours) < 1e-6))
      throw new Error(`The solvers disagree at ${states} states.`);
    grid.highs += (byHighs.ms * GRID_POINTS) / sampled;
    grid.glpk += (byGlpk.ms * GRID_POINTS) / sampled;
  }
  const scaled = sampled < GRID_POINTS ? ` (scaled from ${sampled})` : "";
  return {
    States: figure(states),
    Pieces: curve.length,
    "One cold solve": figure(cold),
    "Whole curve": `${figure(walk)} (${(walk / cold).toFixed(1)}×)`,
    "Worker: answer": figure(answer),
    "Worker: curve": `${figure(worker)} (${(worker / cold).toFixed(1)}×)`,
    "Worker: proof": Number.isNaN(proof) ? "–" : figure(proof),
    "Grid, highs": figure(grid.highs) + scaled,
    "Grid, glpk.js": figure(grid.glpk) + scaled,
  };
}

export async function benchSolver(): Promise<void> {
  const rows = [
    await measure(4, 41, 200),
    await measure(20, 41, 200),
    await measure(200, 15, 200),
    await measure(1000, 5, 10),
  ];
  printTable("Solver, in milliseconds (× is in cold solves)", rows);
}
