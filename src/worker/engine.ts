import type { Highs } from "highs";
import { standIn } from "../analysis/answer-key.ts";
import { type Deadlines, deadlineValues } from "../analysis/deadline.ts";
import { type DeterministicRules, deterministicRules } from "../analysis/deterministic.ts";
import { type Assessment, assessRule, type MarkovRule } from "../analysis/markov-rule.ts";
import type { Rule } from "../analysis/rule.ts";
import { type Sample, sampleAt, type Traced, trace } from "../analysis/sample.ts";
import { type SecondOpinion, secondOpinion } from "../analysis/second-opinion.ts";
import { type Simulation, simulate } from "../analysis/simulate.ts";
import { replayAgrees } from "../analysis/verify.ts";
import { withEnding } from "../analysis/with-ending.ts";
import { buildModel, type Source } from "../formulas/build.ts";
import { inFloats, type Model } from "../model/model.ts";
import type { Rational } from "../model/rational.ts";
import type { Validation } from "../model/validate.ts";
import { type Chain, chainOf } from "../solver/chain.ts";
import type { Curve, FloatPiece } from "../solver/curve.ts";
import { exactCurve } from "../solver/exact-curve.ts";
import { floatCurve } from "../solver/float-curve.ts";
import { type HighsProgram, type HighsRun, loadProgram } from "../solver/highs.ts";
import { programOf } from "../solver/program.ts";
import type { Solution } from "../solver/solution.ts";
import { Scheduler } from "./scheduler.ts";

/** The kinds of job beside a solve. Each runs one at a time. */
export type Lane = "build" | "sweep" | "opinion" | "deterministic" | "deadline" | "simulation";

const ABOUT_A_SOLVE: readonly Lane[] = ["opinion", "deterministic", "deadline", "simulation"];

export type Stage = "tracing" | "proving" | "done";

/** What has been found since the last update for this request. */
export interface Update {
  readonly request: number;
  readonly stage: Stage;
  /** Comes with the first update. */
  readonly chain?: Chain;
  readonly pieces?: readonly FloatPiece[];
  readonly exact?: Curve<Rational>;
}

interface Loaded {
  readonly request: number;
  readonly model: Model;
  /** Loaded when α first rests, which during a run of edits it does not. */
  program?: HighsProgram;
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

  build(source: Source): Promise<Validation | null> {
    return this.scheduler.run("build", buildModel(source));
  }

  sample(source: Source, alpha: number): Promise<Sample | "none" | null> {
    return this.scheduler.run("sweep", sampleAt(source, alpha));
  }

  trace(pin: number, source: Source): Promise<Traced | "none" | null> {
    return this.scheduler.run(`pin ${pin}`, trace(source));
  }

  async solve(request: number, model: Model, alpha: number): Promise<void> {
    for (const lane of ABOUT_A_SOLVE) this.scheduler.cancel(lane);
    await this.scheduler.run("solve", this.solveInStages(request, model, alpha));
  }

  async replay(request: number, solution: Solution): Promise<boolean | null> {
    return this.loaded?.request === request ? replayAgrees(this.loaded.model, solution) : null;
  }

  /** `unprovedAt` is the exact α of a solution that has no proof. */
  secondOpinion(
    request: number,
    solution: Solution,
    unprovedAt: Rational | null,
  ): Promise<SecondOpinion | null> {
    const solve = (loaded: Loaded): HighsRun => this.solveWithHighs(loaded, solution.alpha);
    return this.about(request, "opinion", function* (loaded) {
      return yield* secondOpinion(loaded.model, solve(loaded), solution, unprovedAt);
    });
  }

  /** For an α that the curve could not reach. */
  async standIn(request: number, alpha: number): Promise<{ solution: Solution | null } | null> {
    const { loaded } = this;
    if (loaded?.request !== request) return null;
    return { solution: standIn(loaded.model, this.solveWithHighs(loaded, alpha)) };
  }

  deterministicRules(request: number): Promise<DeterministicRules | null> {
    return this.about(request, "deterministic", ({ model }) => deterministicRules(model));
  }

  deadlines(request: number, horizon: number): Promise<Deadlines | null> {
    return this.about(request, "deadline", ({ model }) => deadlineValues(model, horizon));
  }

  /** The rule is for the model with its ending. */
  simulate(
    request: number,
    rule: Rule,
    alpha: number,
    runs: number,
    seed: number,
  ): Promise<Simulation | null> {
    return this.about(request, "simulation", ({ model }) =>
      simulate(inFloats(withEnding(model)), rule, alpha, runs, seed),
    );
  }

  async assess(request: number, stages: MarkovRule<Rational>): Promise<Assessment | null> {
    return this.loaded?.request === request ? assessRule(this.loaded.model, stages) : null;
  }

  cancel(lane: Lane): void {
    this.scheduler.cancel(lane);
  }

  dispose(): void {
    this.loaded?.program?.dispose();
    this.loaded = null;
  }

  private async about<T>(
    request: number,
    lane: Lane,
    job: (loaded: Loaded) => Generator<unknown, T>,
  ): Promise<T | null> {
    return this.loaded?.request === request ? this.scheduler.run(lane, job(this.loaded)) : null;
  }

  private solveWithHighs(loaded: Loaded, alpha: number): HighsRun {
    loaded.program ??= loadProgram(this.highs, loaded.model);
    return loaded.program.solve(alpha);
  }

  private *solveInStages(request: number, model: Model, alpha: number): Generator<unknown, void> {
    const start = performance.now();
    this.dispose();
    this.loaded = { request, model };
    const program = programOf(model);
    let chain: Chain | undefined = chainOf(program);
    let pieces: FloatPiece[] = [];
    let [due, answered] = [start + UPDATE_MS, false];
    const send = (stage: Stage): void => {
      this.report({ request, stage, chain, pieces });
      [chain, pieces, due] = [undefined, [], performance.now() + UPDATE_MS];
    };

    const walk = floatCurve(program);
    let step = walk.next();
    for (; !step.done; step = walk.next()) {
      if (step.value) pieces.push(step.value);
      // The answer at the α asked does not wait for the rest of the curve.
      if (!answered && (step.value?.to ?? 0) > alpha) [answered, due] = [true, start + FIRST_UPDATE_MS];
      if (performance.now() > due) send("tracing");
      yield null;
    }
    send("proving");
    if (program.size > PROVED_AT_ONCE_STATES) yield new Promise((done) => setTimeout(done, PICTURE_MS));
    this.report({ request, stage: "done", exact: yield* exactCurve(program, step.value) });
  }
}
