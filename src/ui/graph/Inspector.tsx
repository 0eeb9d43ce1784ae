import { type ReactNode, useEffect, useRef, useState } from "react";
import { readsAsFormula } from "../../formulas/parse.ts";
import { actionOf, type DraftState, stateById } from "../../model/draft.ts";
import { removeState, removeTransition, setCell } from "../../model/edits.ts";
import { parseAmount, parseProbability, quote } from "../../model/number-text.ts";
import { compare, ONE } from "../../model/rational.ts";
import { hasFormulas, isFormula } from "../../model/row.ts";
import { edit, endGesture, useDocument } from "../../store/document.ts";
import { beginRebalance } from "../../store/rebalancing.ts";
import { LabelledField } from "../shared/CommitField.tsx";
import { IconButton } from "../shared/Icon.tsx";
import { shorten } from "../shared/text.ts";
import { drawTransition, type Inspected } from "./drawing.ts";
import type { Scene } from "./scene.ts";
import { focusNode } from "./use-gestures.ts";

type OnChange = (target: Inspected | null) => void;

function StateFields({
  state,
  scene,
  onChange,
}: {
  state: DraftState;
  scene: Scene;
  onChange: OnChange;
}): ReactNode {
  const [target, setTarget] = useState(state.id);
  function commit(field: "name" | "reward", text: string, error: string | undefined): string | undefined {
    if (!error) edit((draft) => setCell(draft, state.id, "", field, text));
    return error;
  }
  const nameError = (name: string): string | undefined =>
    name === ""
      ? "A state needs a name."
      : scene.nodes.some((node) => node.state.id !== state.id && node.state.name === name)
        ? `There is already a state named ${quote(name)}.`
        : undefined;
  return (
    <>
      <LabelledField
        label="Reward r"
        value={state.reward}
        onCommit={(text) =>
          commit(
            "reward",
            text,
            isFormula(text) && readsAsFormula(text) ? undefined : parseAmount(text).error,
          )
        }
      />
      <LabelledField
        label="Name"
        value={state.name}
        onCommit={(text) => commit("name", text, nameError(text))}
      />
      <div>
        <button type="button" onClick={() => onChange(drawTransition(state.id, target))}>
          Add a move to
        </button>
        <select
          aria-label="Target of the new move"
          value={target}
          onChange={(event) => setTarget(Number(event.target.value))}
        >
          {scene.nodes.map(({ state: { id, name } }) => (
            <option key={id} value={id}>
              {shorten(name, 30)}
            </option>
          ))}
        </select>
      </div>
      <button
        type="button"
        disabled={scene.nodes.length === 1}
        onClick={() => {
          edit((draft) => removeState(draft, state.id));
          onChange(null);
        }}
      >
        Delete state
      </button>
    </>
  );
}

function TransitionFields({
  state,
  to,
  onChange,
}: {
  state: DraftState;
  to: number;
  onChange: OnChange;
}): ReactNode {
  const actions = state.actions.filter(({ next }) => to in next);
  function commit(action: string, text: string): string | undefined {
    const parsed = parseProbability(text);
    const row = actionOf(state, action)?.next ?? {};
    // Nothing is scaled to fit a formula, and a formula is not scaled.
    if (hasFormulas(row) || (isFormula(text) && readsAsFormula(text)))
      return void edit((draft) => setCell(draft, state.id, action, to, text));
    if (!parsed.value) return parsed.error;
    if (compare(parsed.value, ONE) > 0) return "A probability is at most 1.";
    beginRebalance(state, action, to)(text);
    endGesture();
  }
  function remove(action: string): void {
    edit((draft) => removeTransition(draft, state.id, action, to));
    if (actions.length === 1) onChange(null);
  }
  return (
    <>
      {actions.map(({ name, next }) => (
        <LabelledField
          key={name}
          label={state.actions.length > 1 ? `Probability, ${shorten(name, 8)}` : "Probability"}
          value={next[to]}
          onCommit={(text) => commit(name, text)}
        />
      ))}
      {actions.some(({ next }) => !hasFormulas(next)) && (
        <p className="hint">The rest of the row is scaled to fit.</p>
      )}
      {actions.map(({ name }) => (
        <button type="button" key={name} onClick={() => remove(name)}>
          Delete move{actions.length > 1 && ` of ${shorten(name, 12)}`}
        </button>
      ))}
    </>
  );
}

/** Edits a state or a transition in place. It takes the corner of the graph furthest from them. */
export function Inspector({
  target,
  scene,
  onChange,
}: {
  target: Inspected;
  scene: Scene;
  onChange: OnChange;
}): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.querySelector("input")?.focus({ preventScroll: true }), []);
  const [from, to] = [target.id, target.to ?? target.id].map((id) =>
    scene.nodes.find(({ state }) => state.id === id),
  );
  const typed = useDocument(({ draft }) => stateById(draft, target.id));
  if (!from || !to || !typed) return null;
  const title =
    target.to === undefined
      ? `State ${shorten(from.state.name, 16)}`
      : `Move ${shorten(from.state.name, 9)} → ${shorten(to.state.name, 9)}`;
  const corner = {
    [from.y + to.y > scene.height ? "top" : "bottom"]: 44,
    [from.x + to.x > scene.width ? "left" : "right"]: 12,
  };

  function close(): void {
    onChange(null);
    focusNode(target.id);
  }

  return (
    <div
      ref={box}
      className="inspector"
      role="dialog"
      aria-label={title}
      style={corner}
      onKeyDown={(event) => event.key === "Escape" && close()}
    >
      <div>
        <b>{title}</b>
        <IconButton icon="close" label="Close" onClick={close} />
      </div>
      {target.to === undefined ? (
        <StateFields state={typed} scene={scene} onChange={onChange} />
      ) : (
        <TransitionFields state={typed} to={target.to} onChange={onChange} />
      )}
    </div>
  );
}
