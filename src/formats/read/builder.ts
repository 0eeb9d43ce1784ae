import { DEFAULT_ALPHA, type Draft } from "../../model/draft.ts";
import { sizeProblem } from "../../model/limits.ts";
import { InputError } from "./reading.ts";

export interface ActionEntry {
  readonly name: string;
  cost: string;
  readonly next: Record<number, string>;
}

export interface StateEntry {
  readonly id: number;
  readonly name: string;
  initial: string;
  reward: string;
  mayStop?: string;
  readonly actions: Map<string, ActionEntry>;
}

/** Collects a model's states in the order that they appear, and stops at the limits. */
export class DraftBuilder {
  private readonly byName = new Map<string, StateEntry>();
  private transitions = 0;

  get states(): StateEntry[] {
    return [...this.byName.values()];
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  state(name: string): StateEntry {
    const entry = this.byName.get(name) ?? {
      id: this.byName.size,
      name,
      initial: "",
      reward: "",
      actions: new Map(),
    };
    this.byName.set(name, entry);
    this.checkSize();
    return entry;
  }

  action(state: StateEntry, name: string): ActionEntry {
    const entry = state.actions.get(name) ?? { name, cost: "", next: {} };
    state.actions.set(name, entry);
    return entry;
  }

  setProbability(action: ActionEntry, target: StateEntry, text: string): void {
    if (!(target.id in action.next)) this.transitions++;
    action.next[target.id] = text;
    this.checkSize();
  }

  /** β is uniform if the input gave none. */
  finish(): Draft {
    const { states } = this;
    const uniform =
      states.every((state) => state.initial === "") && (states.length === 1 ? "1" : `1/${states.length}`);
    return {
      name: "",
      description: "",
      alpha: DEFAULT_ALPHA,
      positions: {},
      states: states.map(({ id, name, initial, reward, mayStop, actions }) => ({
        id,
        name,
        initial: uniform || initial || "0",
        reward: reward || "0",
        ...(mayStop && mayStop !== "1" && { mayStop }),
        actions: [...actions.values()].map((action) => ({ ...action, cost: action.cost || "0" })),
      })),
    };
  }

  private checkSize(): void {
    const problem = sizeProblem(this.byName.size, this.transitions);
    if (problem) throw new InputError(problem);
  }
}
