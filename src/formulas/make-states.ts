import { formatCount, formatDecimal } from "../model/display.ts";
import type { Clauses, FormulaAction, Formulas, Move } from "../model/formulas.ts";
import { LIMITS, sizeProblem } from "../model/limits.ts";
import type { Action, State } from "../model/model.ts";
import { asAmount, quote } from "../model/number-text.ts";
import {
  add,
  divide,
  floor,
  isWhole,
  negate,
  ONE,
  type Rational,
  ratio,
  toNumber,
  ZERO,
} from "../model/rational.ts";
import { describeSum, type Problem } from "../model/validate.ts";
import { missesByDust } from "./cells.ts";
import { problemAt } from "./check-formulas.ts";
import { FormulaError } from "./error.ts";
import { evaluate, type Scope } from "./evaluate.ts";
import { type Field, fieldsOf, type Path } from "./fields.ts";
import { namesIn } from "./parse.ts";
import type { Work } from "./work.ts";

/** A state as it is found: the values of the variables, or null for an end. */
interface Found {
  readonly name: string;
  readonly point: readonly number[] | null;
  reward: Rational;
  mayStop: boolean;
  actions: { readonly name: string; readonly cost: Rational; readonly row: Chances }[];
}

type Chances = Map<Found, Rational>;

/** A fault in a field, found while making states. */
export class StateFault extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.message);
    this.problem = problem;
  }
}

/** The same for the same name, so that a state keeps its id while parameters change. 48 bits make a clash unheard of. */
function idOfName(name: string): number {
  let [high, low] = [0x811c9dc5, 0x9e3779b9];
  for (let k = 0; k < name.length; k++) {
    high = Math.imul(high ^ name.charCodeAt(k), 0x01000193);
    low = Math.imul((low << 13) ^ (low >>> 19) ^ name.charCodeAt(k), 0x85ebca6b);
  }
  return ((high ^ (high >>> 16)) & 0xffff) * 2 ** 32 + (low >>> 0);
}

/** What finding a state and filing a move cost, in operations. */
const STATE_WORK = 40;
const MOVE_WORK = 6;

class StateMaker {
  private readonly formulas: Formulas;
  private readonly parameters: Scope;
  private readonly work: Work;
  private readonly fields: ReadonlyMap<Path, Field>;
  private readonly found = new Map<string, Found>();
  /** Rows that no variable affects are worked out once. */
  private readonly sharedRows = new Map<string, Chances | undefined>();
  private scope: Map<string, Rational>;
  private current: Found | null = null;
  /** The names after "for" that are in force. */
  private readonly counting: string[] = [];
  private transitions = 0;

  constructor(formulas: Formulas, parameters: Scope, work: Work) {
    this.formulas = formulas;
    this.parameters = parameters;
    this.work = work;
    this.fields = new Map(
      fieldsOf(formulas).map((field) => [field.path, { ...field, text: field.text.trim() }]),
    );
    this.scope = new Map(parameters);
    for (const [k, action] of formulas.actions.entries())
      if (this.isSameEverywhere(`actions.${k}.moves`, action))
        this.sharedRows.set(`actions.${k}.moves`, undefined);
  }

  *make(): Generator<null, State[]> {
    const initial = this.rowOf("start", "Start", this.formulas.start);
    for (const state of this.found.values()) {
      this.fill(state);
      yield null;
    }
    const endOrder = (state: Found): number =>
      this.formulas.ends.findIndex(({ name }) => name === state.name);
    const ordered = [...this.found.values()].sort((a, b) => {
      const [first, second] = [a.point, b.point];
      if (!first || !second) return endOrder(a) - endOrder(b);
      const differs = first.findIndex((value, k) => value !== second[k]);
      return first[differs] - second[differs];
    });
    const indices = new Map(ordered.map((state, index) => [state, index]));
    const rows = new Map<Chances, Pick<Action, "targets" | "probabilities">>();
    function indexed(row: Chances): Pick<Action, "targets" | "probabilities"> {
      const targets =
        rows.get(row)?.targets ?? Array.from(row.keys(), (to) => indices.get(to) ?? 0).sort((a, b) => a - b);
      const done = rows.get(row) ?? {
        targets,
        probabilities: targets.map((to) => row.get(ordered[to]) ?? ZERO),
      };
      rows.set(row, done);
      return done;
    }
    return ordered.map((state) => ({
      ...state,
      id: idOfName(state.name),
      initial: initial.get(state) ?? ZERO,
      actions: state.actions.map(({ name, cost, row }) => ({ name, cost, ...indexed(row) })),
    }));
  }

  private isSameEverywhere(list: Path, { moves, repeat }: FormulaAction): boolean {
    const { variables, shorthands } = this.formulas;
    const local = [...variables, ...shorthands.map(({ name }) => name)];
    return (
      !repeat &&
      moves.every(({ end, to }) => end !== null || variables.every((_, v) => to[v]?.trim())) &&
      [...this.fields.values()].every(
        ({ path, text }) =>
          !path.startsWith(`${list}.`) || !namesIn(text).some((name) => local.includes(name)),
      )
    );
  }

  /** Names the state at fault, and the copy of a repeated move. */
  private fault(path: Path, reason: string, label = this.fields.get(path)?.label ?? "Formulas"): StateFault {
    const point = this.current?.point ?? [];
    const values = [
      ...point.map((value, k) => `${this.formulas.variables[k]} = ${formatDecimal(value)}`),
      ...this.counting.map((name) => `${name} = ${formatDecimal(toNumber(this.scope.get(name) ?? ZERO))}`),
    ];
    const told = values.length
      ? `In ${values.join(", ")} ${reason[0].toLowerCase()}${reason.slice(1)}`
      : reason;
    return new StateFault(problemAt(path, label, told));
  }

  private guarded<T>(path: Path, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof FormulaError ? this.fault(path, error.message) : error;
    }
  }

  private charge(path: Path, operations: number): void {
    this.guarded(path, () => this.work.spend(operations));
  }

  private textAt(path: Path): string {
    return this.fields.get(path)?.text ?? "";
  }

  private value(path: Path, blank: Rational): Rational {
    const text = this.textAt(path);
    return text ? this.guarded(path, () => evaluate(text, this.scope, this.work)) : blank;
  }

  private amount(path: Path): Rational {
    const { value, error } = asAmount({ value: this.value(path, ZERO), rounding: 0 }, this.textAt(path));
    if (!value) throw this.fault(path, error);
    return value;
  }

  /** Calls `visit` for each copy that applies, with what it adds to an action's name. */
  private forEachCopy(path: Path, { repeat }: Clauses, visit: (suffix: string) => void): void {
    const applies = (): boolean => this.value(`${path}.when`, ONE).n !== 0n;
    if (!repeat) {
      if (applies()) visit("");
      return;
    }
    const first = -floor(negate(this.value(`${path}.repeat.first`, ZERO)));
    const last = floor(this.value(`${path}.repeat.last`, ZERO));
    if (last < first) return;
    this.charge(`${path}.repeat.last`, MOVE_WORK * Number(last - first + 1n));
    if (Math.abs(Number(first)) > LIMITS.magnitude)
      throw this.fault(`${path}.repeat.first`, "The range must start at a number of at most 1e15 in size.");
    const hidden = this.scope.get(repeat.name);
    this.counting.push(repeat.name);
    for (let j = first; j <= last; j++) {
      this.scope.set(repeat.name, { n: j, d: 1n });
      if (applies()) visit(` ${j}`);
    }
    this.counting.pop();
    if (hidden) this.scope.set(repeat.name, hidden);
    else this.scope.delete(repeat.name);
  }

  private targetOf(path: Path, { end }: Move): Found {
    const coordinate = (variable: string, v: number): number => {
      if (!this.textAt(`${path}.to.${v}`)) return this.current?.point?.[v] ?? 0;
      const value = this.value(`${path}.to.${v}`, ZERO);
      const number = toNumber(value);
      if (isWhole(value) && Math.abs(number) <= LIMITS.magnitude) return Number(value.n / value.d);
      const reason = `The new ${variable} is ${formatDecimal(number)}. It must be a whole number, and at most 1e15 in size.`;
      throw this.fault(`${path}.to.${v}`, reason);
    };
    const point = end === null ? this.formulas.variables.map(coordinate) : null;
    const name = point?.join(",") ?? end ?? "";
    let state = this.found.get(name);
    if (state) return state;
    if (this.found.size === LIMITS.states) {
      const reason = `This move makes more states than the limit of ${formatCount(LIMITS.states)}. Bound the variables with a condition, or lower a parameter.`;
      throw this.fault(`${path}.${end === null ? "to.0" : "chance"}`, reason);
    }
    state = { name, point, reward: ZERO, mayStop: true, actions: [] };
    this.found.set(name, state);
    return state;
  }

  private rowOf(list: Path, label: string, moves: readonly Move[]): Chances {
    const row: Chances = new Map();
    let total = ZERO;
    for (const [k, move] of moves.entries()) {
      const [path, field] = [`${list}.${k}`, `${list}.${k}.chance`];
      this.charge(field, MOVE_WORK);
      this.forEachCopy(path, move, () => {
        const chance = this.value(field, ONE);
        if (chance.n < 0n)
          throw this.fault(field, `The chance is ${formatDecimal(toNumber(chance))}, which is negative.`);
        if (chance.n === 0n) return;
        const target = this.targetOf(path, move);
        this.guarded(field, () => {
          this.work.spend(this.formulas.variables.length);
          const earlier = row.get(target);
          row.set(target, earlier ? this.work.settle(add(earlier, chance)) : chance);
          total = this.work.settle(add(total, chance));
        });
      });
    }
    if (missesByDust(total)) {
      this.work.rounded = true;
      for (const [target, chance] of row) row.set(target, divide(chance, total));
    } else if (total.n !== total.d) {
      const advice = row.size
        ? "They must sum to 1."
        : "No move applies there. Add one, or give the action a condition.";
      throw this.fault(list, `The chances sum to ${describeSum(total)}. ${advice}`, label);
    }
    return row;
  }

  private fill(state: Found): void {
    const { variables, shorthands, actions, ends } = this.formulas;
    this.current = state;
    this.scope = new Map(this.parameters);
    if (!state.point) {
      const k = ends.findIndex(({ name }) => name === state.name);
      state.reward = this.amount(`ends.${k}.reward`);
      return;
    }
    this.charge("reward", STATE_WORK + this.scope.size + this.fields.size);
    for (const [k, value] of state.point.entries()) this.scope.set(variables[k], ratio(value));
    for (const [k, { name }] of shorthands.entries())
      this.scope.set(name, this.value(`shorthands.${k}.value`, ZERO));
    state.mayStop = this.value("mayStop", ONE).n !== 0n;
    if (state.mayStop) state.reward = this.amount("reward");

    const names = new Set<string>();
    for (const [k, action] of actions.entries()) {
      const [path, list] = [`actions.${k}`, `actions.${k}.moves`];
      this.forEachCopy(path, action, (suffix) => {
        this.charge(`${path}.cost`, action.name.length / 8);
        const name = action.name + suffix;
        const label = `Action ${quote(name)}`;
        if (names.has(name))
          throw this.fault(`${path}.name`, "Two actions have this name. Rename one.", label);
        names.add(name);
        const row = this.sharedRows.get(list) ?? this.rowOf(list, label, action.moves);
        if (this.sharedRows.has(list)) this.sharedRows.set(list, row);
        this.transitions += row.size;
        const tooLarge = sizeProblem(0, this.transitions);
        if (tooLarge)
          throw new StateFault(problemAt(list, label, `${tooLarge} Shorten a range, or lower a parameter.`));
        state.actions.push({ name, cost: this.amount(`${path}.cost`), row });
      });
    }
  }
}

/** The states that the start reaches, in order. The formulas must have passed `checkFormulas`. Throws a StateFault. */
export const makeStates = (formulas: Formulas, parameters: Scope, work: Work): Generator<null, State[]> =>
  new StateMaker(formulas, parameters, work).make();
