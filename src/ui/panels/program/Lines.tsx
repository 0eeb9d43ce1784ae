import type { ReactNode } from "react";
import { indexById } from "../../../model/draft.ts";
import { hasBans, isDiscounted, type Model } from "../../../model/model.ts";
import { useView } from "../../../store/view.ts";
import { useWriters } from "../../shared/numbers.ts";
import { pointingAt, useIsPointed } from "../../shared/pointing.ts";
import { Tex } from "../../shared/Tex.tsx";
import { classes, shorten } from "../../shared/text.ts";
import { isLarge, type Line, notationFor } from "./notation.ts";

function Row({ line: { label, tex, state, filled, binding, partner } }: { line: Line }): ReactNode {
  const pointed = useIsPointed(state ?? -1);
  return (
    <li className={classes(pointed && "pointed")} {...(state === undefined ? {} : pointingAt(state))}>
      <span className="quiet">{state === undefined ? label : `state ${shorten(label, 12)}`}</span>
      <Tex source={tex} />
      <span className={partner ? "quiet" : "filled"}>{partner ? <Tex source={partner} /> : filled}</span>
      <span>{binding && <span className="badge strong">at its limit: {binding}</span>}</span>
    </li>
  );
}

export const Lines = ({ lines }: { lines: readonly Line[] }): ReactNode => (
  <ul className="program">
    {lines.map((line, k) => (
      <Row key={k} line={line} />
    ))}
  </ul>
);

/** The state whose rows stand for those of a large model. */
export const useSelectedState = ({ states }: Model): number =>
  useView((view) => indexById(states).get(view.selected ?? -1) ?? 0);

/** What the lines leave out or take for granted. */
export function Notes({
  model,
  byState = true,
  children,
}: {
  model: Model;
  byState?: boolean;
  children?: ReactNode;
}): ReactNode {
  const { either } = useWriters();
  return (
    <p className="hint">
      {isLarge(model) &&
        byState &&
        "This model is too large to write out. Select a state in the graph or the editor to see its row. "}
      {!notationFor(model).byName && "Subscripts number the states in the editor’s order. "}
      {hasBans(model) &&
        "Where stopping is not allowed, y and δ are 0, and r is shown as 0. An action that risks never ending is left out. "}
      {isDiscounted(model) &&
        `The discount γ = ${either(model.discount)} is multiplied into every probability. `}
      {children}
    </p>
  );
}
