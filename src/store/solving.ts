import type { Remote } from "comlink";
import { budgetToProve } from "../analysis/second-opinion.ts";
import { type Model, transitionCount } from "../model/model.ts";
import { type Client, connect, reasonOf } from "../worker/client.ts";
import type { Engine, Update } from "../worker/engine.ts";
import { currentAlpha } from "./alpha-axis.ts";
import { type Built, finishBuilding, useBuilt } from "./building.ts";
import { currentDraft, motionOf, useDocument } from "./document.ts";
import { type Result, type Shown, showAt, useResults, withUpdate } from "./results.ts";

const REST_MS = 120;

let client: Client | null = null;
let engine: Remote<Engine> | null = null;
let lastRequest = 0;
/** The models whose answers may still be shown. */
const requested = new Map<number, Model>();

const fail = (error: unknown): void =>
  useResults.setState({ failure: `The solver failed (${reasonOf(error)}).` });

/** Asks the worker something. Null if there is no worker, or the answer is no longer wanted. */
export async function ask<T>(question: (engine: Remote<Engine>) => Promise<T | null>): Promise<T | null> {
  if (!engine) return null;
  try {
    return await question(engine);
  } catch (error) {
    fail(error);
    return null;
  }
}

/** A drag edits faster than a large model is solved. Cancelling at each edit would then show nothing until it ended. */
const DRAG_PATIENCE_MS = 1000;
let unanswered: ReturnType<typeof setTimeout> | null = null;
let waiting = false;

function awaitAnswer(): void {
  if (unanswered) clearTimeout(unanswered);
  unanswered = setTimeout(takeNextRequest, DRAG_PATIENCE_MS);
}

function takeNextRequest(): void {
  if (unanswered) clearTimeout(unanswered);
  unanswered = null;
  if (waiting) requestSolve();
}

function solve(model: Model): void {
  const request = ++lastRequest;
  requested.set(request, model);
  awaitAnswer();
  // A HiGHS solve that is under way cannot be interrupted, and takes longer the larger the model.
  client?.expectLife(4000 + transitionCount(model) + 20 * model.states.length);
  void ask((worker) => worker.solve(request, model, currentAlpha()));
}

async function buildInWorker({ key, source }: Built): Promise<void> {
  awaitAnswer();
  const made = await ask((worker) => worker.build(source));
  const now = useBuilt.getState();
  if (!made || now.key !== key || now.status === "cancelled") return;
  if (now.source === source) {
    waiting = false;
    takeNextRequest();
    finishBuilding(made);
  } else if (made.model && waiting) solve(made.model);
  else takeNextRequest();
}

function requestSolve(): void {
  const built = useBuilt.getState();
  waiting = unanswered !== null && motionOf(useDocument.getState()) !== null;
  if (!engine || waiting) return;
  if (built.status === "working") void buildInWorker(built);
  else {
    void ask((worker) => worker.cancel("build"));
    if (built.model) solve(built.model);
  }
}

function receive(update: Update): void {
  const model = requested.get(update.request);
  if (!model) return;
  for (const request of requested.keys()) if (request < update.request) requested.delete(request);
  if (update.request === lastRequest && update.chain) takeNextRequest();
  useResults.setState({ failure: null });
  showAt(currentDraft().alpha, withUpdate(useResults.getState().result, model, update));
}

let opinionAsked = false;
let restTimer: ReturnType<typeof setTimeout> | undefined;

/** Replays the rule on screen, and has HiGHS solve at its α. */
async function check(shown: Shown): Promise<void> {
  const { result, solution, alpha, exact } = shown;
  const isShown = (): boolean => useResults.getState().shown === shown;
  const replayed = await ask((worker) => worker.replay(result.request, solution));
  if (replayed === null || !isShown()) return;
  useResults.setState({ verdict: { of: shown, replayed, opinion: null } });
  opinionAsked = true;
  const opinion = await ask((worker) =>
    worker.secondOpinion(result.request, solution, exact ? null : budgetToProve(alpha)),
  );
  if (opinion && isShown()) useResults.setState({ verdict: { of: shown, replayed, opinion } });
}

async function askForStandIn(result: Result, alphaText: string): Promise<void> {
  const reply = await ask((worker) => worker.standIn(result.request, currentAlpha()));
  if (reply && useResults.getState().result === result && currentDraft().alpha === alphaText)
    showAt(alphaText, { ...result, standIn: { alphaText, ...reply } });
}

function atRest(): void {
  const { result, shown, obstacle } = useResults.getState();
  const { alpha } = currentDraft();
  if (result?.stage !== "done" || obstacle) return;
  if (shown?.result === result && shown.alphaText === alpha) void check(shown);
  else if (result.standIn?.alphaText !== alpha) void askForStandIn(result, alpha);
}

function waitForRest(): void {
  clearTimeout(restTimer);
  if (opinionAsked) void ask((worker) => worker.cancel("opinion"));
  opinionAsked = false;
  restTimer = setTimeout(atRest, REST_MS);
}

/** Starts the worker, or replaces one that has failed. The model is untouched. */
export function restartSolver(): void {
  client?.close();
  engine = null;
  useResults.setState({ loading: 0, failure: null });
  try {
    client = connect({
      onProgress: (share) => useResults.setState({ loading: engine ? null : share }),
      onUpdate: receive,
      onFailure: (failure) => useResults.setState({ failure }),
      onReady(ready) {
        engine = ready;
        useResults.setState({ loading: null });
        requestSolve();
      },
    });
  } catch (error) {
    fail(error);
  }
}

/** Ties the results to the document: a new model is solved, and a new α is read from the curve. */
export function startSolving(): void {
  useBuilt.subscribe((now, before) => {
    if (now.key !== before.key) {
      requested.clear();
      showAt(currentDraft().alpha, null);
    }
    requestSolve();
  });
  useDocument.subscribe((now, before) => {
    if (now.key !== before.key || now.draft.alpha === before.draft.alpha) return;
    showAt(now.draft.alpha);
    waitForRest();
  });
  useResults.subscribe((now, before) => {
    if (now.result !== before.result) waitForRest();
  });
  restartSolver();
}
