import { type ReactNode, useState } from "react";
import type { DraftState } from "../../model/draft.ts";
import { IconButton } from "../shared/Icon.tsx";
import { Finder } from "./Finder.tsx";
import { networkOf } from "./network.ts";
import { isCrowded } from "./scene.ts";

interface Props {
  readonly states: readonly DraftState[];
  readonly drawing: boolean;
  readonly onFind: (id: number) => void;
}

export function Footer({ states, drawing, onFind }: Props): ReactNode {
  const [finding, setFinding] = useState(false);
  const searchable = isCrowded(states);
  const hint = drawing
    ? "Click to add a state. Drag between states to link. Click either to edit."
    : !networkOf(states).sparse && "Weak and unused edges are hidden. Point at a state for all.";
  return (
    <div className="graph-footer">
      {finding && searchable ? (
        <Finder states={states} onFind={onFind} onClose={() => setFinding(false)} />
      ) : (
        <p className="hint">{hint}</p>
      )}
      {searchable && (
        <IconButton
          icon="find"
          label="Find a state"
          aria-pressed={finding}
          onClick={() => setFinding(!finding)}
        />
      )}
    </div>
  );
}
