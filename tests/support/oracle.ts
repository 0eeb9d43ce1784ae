// Answers by other methods than the product's: GLPK on the LP with y in it, and plain Gaussian elimination.
import Fraction from "fraction.js";
import GLPK from "glpk.js/node";

const glpk = await GLPK();

export const fraction = ({ n, d }) => new Fraction(n, d);
const float = (value) => fraction(value).valueOf();

function reached(model, uses) {
  const seen = new Set(model.states.flatMap((state, i) => (state.initial.n > 0n ? [i] : [])));
  for (const i of seen) {
    for (const [a, action] of model.states[i].actions.entries())
      if (uses(i, a)) for (const j of action.targets) seen.add(j);
  }
  return seen;
}

/** Whether action a of state i keeps to the states from which the process can be made to end. */
function safetyIn({ states, discount }) {
  let alive = new Set(states.keys());
  const isSafe = (i, a) => states[i].actions[a].targets.every((j) => alive.has(j));
  for (let before = -1; before !== alive.size; ) {
    before = alive.size;
    const ending = new Set();
    const leadsOut = ({ targets }) => float(discount) < 1 || targets.some((j) => ending.has(j));
    for (const _round of states)
      for (const [i, { mayStop, actions }] of states.entries())
        if (mayStop || actions.some((action, a) => isSafe(i, a) && leadsOut(action))) ending.add(i);
    alive = ending;
  }
  return isSafe;
}

/**
 * Maximises the value, or the terms `goal.vars` among points worth at least `goal.floor`. A null α is no budget.
 * −Infinity if there is no point, and Infinity if there is no bound.
 */
function maximise(model, alpha, allowed, goal) {
  const isSafe = safetyIn(model);
  const balance = model.states.map((state, i) => new Map([[`y${i}`, Number(state.mayStop)]]));
  const objective = model.states.map((state, i) => ({ name: `y${i}`, coef: float(state.reward) }));
  const time = [{ name: "moves", coef: -1 }];
  for (const i of allowed) {
    for (const [a, { cost, targets, probabilities }] of model.states[i].actions.entries()) {
      if (!isSafe(i, a)) continue;
      const name = `x${i}_${a}`;
      objective.push({ name, coef: -float(cost) });
      time.push({ name, coef: 1 });
      balance[i].set(name, 1);
      for (const [k, j] of targets.entries())
        balance[j].set(name, (balance[j].get(name) ?? 0) - float(model.discount) * float(probabilities[k]));
    }
  }
  const fixed = (level) => ({ type: glpk.GLP_FX, lb: level, ub: level });
  const atMost = (level) => ({ type: glpk.GLP_UP, lb: 0, ub: level });
  const rows = [
    ...balance.map((row, i) => ({
      vars: [...row].map(([name, coef]) => ({ name, coef })),
      bnds: fixed(float(model.states[i].initial)),
    })),
    { vars: time, bnds: fixed(0) },
    ...(alpha ? [{ vars: [{ name: "moves", coef: 1 }], bnds: atMost(float(alpha) - 1) }] : []),
    ...(goal?.floor === undefined
      ? []
      : [{ vars: objective, bnds: { type: glpk.GLP_LO, lb: goal.floor, ub: 0 } }]),
  ];
  const { result } = glpk.solve(
    {
      name: "oracle",
      objective: { direction: glpk.GLP_MAX, name: "value", vars: goal?.vars ?? objective },
      subjectTo: rows.map((row, k) => ({ ...row, name: `row${k}` })),
    },
    { msglev: glpk.GLP_MSG_OFF, presol: false },
  );
  if (result.status === glpk.GLP_NOFEAS) return Number.NEGATIVE_INFINITY;
  if (result.status === glpk.GLP_UNBND) return Number.POSITIVE_INFINITY;
  if (result.status !== glpk.GLP_OPT) throw new Error(`GLPK status ${result.status}`);
  return result.z;
}

const inPlay = (model) => reached(model, safetyIn(model));

export const supremum = (model, alpha) => maximise(model, alpha, inPlay(model));

/** The least E[τ] of the points worth at least `floor`; Infinity if no rule ends. */
export const leastTime = (model, floor) =>
  1 - maximise(model, null, inPlay(model), { vars: [{ name: "moves", coef: -1 }], floor });

/** Shrinks the optimal points to those whose flow β really reaches, and sees whether the value survives. */
export function isAttained(model, alpha) {
  const floor = supremum(model, alpha) - 1e-10;
  const isSafe = safetyIn(model);
  let allowed = inPlay(model);
  while (maximise(model, alpha, allowed) >= floor) {
    const within = allowed;
    allowed = reached(
      model,
      (i, a) =>
        within.has(i) &&
        isSafe(i, a) &&
        maximise(model, alpha, within, { vars: [{ name: `x${i}_${a}`, coef: 1 }], floor }) > 1e-6,
    );
    if (allowed.size === within.size) return true;
  }
  return false;
}

/** The value and E[τ] of going on by action a in state i with chance go[i][a]; null if that may never end, or breaks a ban. */
export function replay(model, go) {
  const states = [...reached(model, (i, a) => go[i][a].gt(0))];
  const stops = (i) => go[i].reduce((sum, chance) => sum.add(chance), new Fraction(0)).lt(1);
  if (states.some((i) => !model.states[i].mayStop && stops(i))) return null;
  const rows = states.map((j) => [
    ...states.map((i) => new Fraction(Number(i === j))),
    fraction(model.states[j].initial),
  ]);
  for (const [column, i] of states.entries()) {
    for (const [a, { targets, probabilities }] of model.states[i].actions.entries()) {
      for (const [k, j] of go[i][a].gt(0) ? targets.entries() : []) {
        const row = rows[states.indexOf(j)];
        row[column] = row[column].sub(go[i][a].mul(fraction(probabilities[k])).mul(fraction(model.discount)));
      }
    }
  }
  for (const k of states.keys()) {
    const pivot = rows[k][k];
    if (pivot.lte(0)) return null;
    rows[k] = rows[k].map((entry) => entry.div(pivot));
    for (const [r, row] of rows.entries()) {
      if (r !== k && !row[k].equals(0)) rows[r] = row.map((entry, c) => entry.sub(row[k].mul(rows[k][c])));
    }
  }
  let [value, time] = [new Fraction(0), new Fraction(1)];
  for (const [k, i] of states.entries()) {
    const reward = fraction(model.states[i].reward);
    const perVisit = model.states[i].actions.reduce(
      (sum, { cost }, a) => sum.sub(go[i][a].mul(reward.add(fraction(cost)))),
      reward,
    );
    value = value.add(rows[k].at(-1).mul(perVisit));
    time = go[i].reduce((sum, chance) => sum.add(chance.mul(rows[k].at(-1))), time);
  }
  return { value, time };
}

export const replaySolution = (model, solution) =>
  replay(
    model,
    solution.states.map(({ stopProbability, running }) => {
      const total = running.reduce((sum, x) => sum.add(fraction(x)), new Fraction(0));
      return running.map((x) =>
        x.n === 0n ? new Fraction(0) : fraction(x).div(total).mul(fraction(stopProbability).neg().add(1)),
      );
    }),
  );

/** The outcome of every deterministic stationary rule that keeps to the bans and ends for sure. */
export function deterministicOutcomes(model) {
  const choices = model.states.map(({ actions }) =>
    [-1, ...actions.keys()].map((chosen) => actions.map((_, a) => new Fraction(Number(a === chosen)))),
  );
  const rules = choices.reduce(
    (partial, options) => partial.flatMap((rule) => options.map((go) => [...rule, go])),
    [[]],
  );
  return rules.map((go) => replay(model, go)).filter(Boolean);
}
