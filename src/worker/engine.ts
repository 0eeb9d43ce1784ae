import type { Highs } from "highs";
import { type Deadlines, deadlineValues } from "../analysis/deadline.ts";
import { type DeterministicRules, deterministicRules } from "../analysis/deterministic.ts";
import { type Assessment, assessRule, type MarkovRule } from "../analysis/markov-rule.ts";
import type { Rule } from "../analysis/rule.ts";
import { type Simulation, simulate } from "../analysis/simulate.ts";
import { replayAgrees, type SecondOpinion, secondOpinion } from "../analysis/verify.ts";
import { inFloats, type Model } from "../model/model.ts";
import type { Rational } from "../model/rational.ts";
import type { Curve, Piece } from "../solver/curve.ts";
import { exactCurve, isExactCurveAffordable } from "../solver/exact-curve.ts";
import { floatCurve } from "../solver/float-curve.ts";
import { type HighsProgram, loadProgram } from "../solver/highs.ts";
import { programOf } from "../solver/program.ts";
import type { Solution } from "../solver/solution.ts";
import { Scheduler } from "./scheduler.ts";

/** The kinds of job that follow a solve. Each runs one at a time. */
export type Lane = "opinion" | "deterministic" | "deadline" | "simulation";

export type Stage = "tracing" | "proving" | "done";

/** What has been found since the last update for this request. */
export interface Update {
  readonly request: number;
  readonly stage: Stage;
  /** HiGHS's answer at the α of the request, ahead of the curve. */
  readonly first?: Solution;
  readonly pieces?: readonly Piece<number>[];
  readonly exact?: Curve<Rational>;
}

interface Loaded {
  readonly request: number;
  readonly model: Model;
  readonly program: HighsProgram;
}

/** Work that ends sooner than this is sent whole, so that a small model is drawn once. */
const FIRST_UPDATE_MS = 25;
const UPDATE_MS = 400;
/** A proof that takes real time waits this long, so that it does not compete with drawing the picture. */
const PICTURE_MS = 60;
const PROVED_AT_ONCE_STATES = 8;

/** What the worker does. Jobs about an earlier request than the last one solved answer null. */
export class Engine {
  private readonly highs: Highs;
  private readonly report: (update: Update) => void;
  private readonly scheduler = new Scheduler();
  private loaded: Loaded | null = null;

  constructor(highs: Highs, report: (update: Update) => void) {
    this.highs = highs;
    this.report = report;
  }

  async solve(request: number, model: Model, alpha: number): Promise<void> {
    this.scheduler.cancelAll();
    await this.scheduler.run("solve", this.solveInStages(request, model, alpha));
  }

  async replay(request: number, solution: Solution): Promise<boolean | null> {
    return this.loaded?.request === request ? replayAgrees(this.loaded.model, solution) : null;
  }

  secondOpinion(request: number, solution: Solution, alpha: Rational): Promise<SecondOpinion | null> {
    return this.about(request, "opinion", ({ model, program }) =>
      secondOpinion(model, program, solution, alpha),
    );
  }

  deterministicRules(request: number): Promise<DeterministicRules | null> {
    return this.about(request, "deterministic", ({ model }) => deterministicRules(model));
  }

  deadlines(request: number, horizon: number): Promise<Deadlines | null> {
    return this.about(request, "deadline", ({ model }) => deadlineValues(model, horizon));
  }

  simulate(
    request: number,
    rule: Rule,
    alpha: number,
    runs: number,
    seed: number,
  ): Promise<Simulation | null> {
    return this.about(request, "simulation", ({ model }) =>
      simulate(inFloats(model), rule, alpha, runs, seed),
    );
  }

  async assess(request: number, stages: MarkovRule<Rational>): Promise<Assessment | null> {
    return this.loaded?.request === request ? assessRule(this.loaded.model, stages) : null;
  }

  cancel(lane: Lane): void {
    this.scheduler.cancel(lane);
  }

  dispose(): void {
    this.loaded?.program.dispose();
    this.loaded = null;
  }

  private async about<T>(
    request: number,
    lane: Lane,
    job: (loaded: Loaded) => Generator<unknown, T>,
  ): Promise<T | null> {
    return this.loaded?.request === request ? this.scheduler.run(lane, job(this.loaded)) : null;
  }

  private *solveInStages(request: number, model: Model, alpha: number): Generator<unknown, void> {
    let due = performance.now() + FIRST_UPDATE_MS;
    this.dispose();
    this.loaded = { request, model, program: loadProgram(this.highs, model) };
    const vertex = this.loaded.program.solve(alpha)?.solution;
    let first = vertex && replayAgrees(model, vertex) ? vertex : undefined;

    const program = programOf(model);
    const curve: Piece<number>[] = [];
    let sent = 0;
    const send = (stage: Stage): void => {
      this.report({ request, stage, first, pieces: curve.slice(sent) });
      [first, sent, due] = [undefined, curve.length, performance.now() + UPDATE_MS];
    };
    for (const piece of floatCurve(program)) {
      if (piece) curve.push(piece);
      if (performance.now() > due) send("tracing");
      yield null;
    }
    const affordable = isExactCurveAffordable(program, curve);
    send(affordable ? "proving" : "done");
    if (!affordable) return;
    if (program.size > PROVED_AT_ONCE_STATES) yield new Promise((done) => setTimeout(done, PICTURE_MS));
    this.report({ request, stage: "done", exact: yield* exactCurve(program) });
  }
}
