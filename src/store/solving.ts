import type { Remote } from "comlink";
import { budgetToProve } from "../analysis/second-opinion.ts";
import { type Model, transitionCount } from "../model/model.ts";
import { type Client, connect, reasonOf } from "../worker/client.ts";
import type { Engine, Update } from "../worker/engine.ts";
import { currentAlpha } from "./alpha-axis.ts";
import { finishBuilding, useBuilt } from "./building.ts";
import { currentDraft, useDocument } from "./document.ts";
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
const DRAG_PATIENCE_MS = 250;
let unanswered: { readonly request: number; readonly timer: ReturnType<typeof setTimeout> } | null = null;
let waiting = false;

function takeNextRequest(): void {
  clearTimeout(unanswered?.timer);
  unanswered = null;
  if (waiting) requestSolve();
}

function requestSolve(): void {
  const { model, source, status } = useBuilt.getState();
  waiting = unanswered !== null && useDocument.getState().gesture !== null;
  if (!engine || waiting) return;
  if (status === "working") {
    void ask((worker) => worker.build(source)).then((made) => made && finishBuilding(source, made));
    return;
  }
  void ask((worker) => worker.cancel("build"));
  if (!model) return;
  const request = ++lastRequest;
  requested.set(request, model);
  clearTimeout(unanswered?.timer);
  unanswered = { request, timer: setTimeout(takeNextRequest, DRAG_PATIENCE_MS) };
  // A HiGHS solve that is under way cannot be interrupted, and takes longer the larger the model.
  client?.expectLife(4000 + transitionCount(model) + 20 * model.states.length);
  void ask((worker) => worker.solve(request, model, currentAlpha()));
}

function receive(update: Update): void {
  const model = requested.get(update.request);
  if (!model) return;
  for (const request of requested.keys()) if (request < update.request) requested.delete(request);
  if (update.request === unanswered?.request) takeNextRequest();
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
